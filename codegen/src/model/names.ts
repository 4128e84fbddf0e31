export function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** Joins the words of `a_b` or `a-b`, keeping the capitals that they have. */
export function camelCase(words: string): string {
  return words
    .split(/[^A-Za-z0-9]+/)
    .filter(Boolean)
    .map((word, i) => (i === 0 ? word.charAt(0).toLowerCase() + word.slice(1) : capitalize(word)))
    .join('');
}

export function snakeCase(name: string): string {
  return name
    .replace(/([a-z0-9])([A-Z])/g, '$1_$2')
    .replace(/([A-Z])([A-Z][a-z])/g, '$1_$2')
    .toLowerCase();
}

export function constantCase(name: string): string {
  return snakeCase(name).toUpperCase();
}

function withoutPrefix(symbol: string): string {
  return symbol.replace(/^_(DMC_01|DMC(?=_[A-Z])|misc)_/, '').replace(/^_+/, '');
}

/** The parts of a symbol between its underscores, after the prefix and in lower case. */
export function wordsOf(symbol: string): string[] {
  return withoutPrefix(symbol).toLowerCase().split('_').filter(Boolean);
}

export function wrapperName(symbol: string): string {
  return camelCase(
    withoutPrefix(symbol).replace(/^[A-Z]+\d*(?=_|$)/, (word) => word.toLowerCase()),
  );
}

/** A wrapper's name in PascalCase. It is an identifier even where the name starts with a digit. */
export function wrapperTypeName(name: string): string {
  return /^\d/.test(name) ? `Dmc${name}` : capitalize(name);
}

export function pythonName(symbol: string): string {
  return withoutPrefix(symbol).toLowerCase();
}

/** Keywords of TypeScript and Python, and the names that a generated wrapper uses itself. */
export const RESERVED_NAMES: ReadonlySet<string> = new Set(
  `and arguments as assert async await break case catch class const continue debugger def default del
  delete do elif else enum eval except export extends false finally for from function global if
  implements import in instanceof interface is lambda let new nonlocal not null or package pass
  private protected public raise return self static super switch this throw true try typeof
  undefined var void while with yield
  address addresses card driver node params returned slot`.split(/\s+/),
);

/** Folded YAML text may hold line breaks, which no comment or table cell should. */
export function oneLine<T extends string | undefined>(text: T): T {
  return text?.replace(/\s+/g, ' ').trim() as T;
}
