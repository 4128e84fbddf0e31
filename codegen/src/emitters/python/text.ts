/** Python's literals, docstrings and line breaks. */
import type { Model } from '../../model/model.js';
import { methodName, variableName } from './names.js';

const WIDTH = 100;

/** JSON's escapes mean the same in Python. */
export function literal(value: string | number | boolean): string {
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  return JSON.stringify(value);
}

/** `head(a, b)tail` on one line if it fits at that depth, and otherwise spread out. */
export function bracketed(
  head: string,
  items: readonly string[],
  tail: string,
  depth: number,
): string {
  const indent = 4 * depth;
  const joined = items.join(', ');
  if (indent + head.length + joined.length + tail.length <= WIDTH) return head + joined + tail;
  const rows = indent + 4 + joined.length <= WIDTH ? [joined] : items.map((item) => `${item},`);
  return [head, ...rows.map((row) => `    ${row}`), tail].join('\n');
}

export function indented(text: string, depth: number): string {
  return text.replace(/^(?=.)/gm, '    '.repeat(depth));
}

function wrap(line: string, width: number): string {
  const margin = /^ */.exec(line)![0];
  const rows: string[] = [];
  for (const word of line.trim().split(' ')) {
    const last = rows.at(-1);
    if (last !== undefined && last.length + word.length < width)
      rows[rows.length - 1] += ` ${word}`;
    else rows.push(margin.repeat(last === undefined ? 1 : 2) + word);
  }
  return rows.join('\n');
}

/** Turns the spec's sentences, which use TypeScript's names, into Python's. */
export class Prose {
  readonly #names: ReadonlyMap<string, string>;

  constructor(names: Iterable<readonly [typescript: string, python: string]>) {
    this.#names = new Map([['null', 'None'], ...names]);
  }

  static of({ functions }: Model): Prose {
    const names = functions.flatMap((fn): [string, string][] => [
      ...fn.params.map(({ name }): [string, string] => [name, variableName(name)]),
      [fn.name, methodName(fn)],
    ]);
    return new Prose(names.filter(([name]) => /[A-Z]/.test(name)));
  }

  translate(text: string): string {
    const own = (name: string): string => this.#names.get(name) ?? name;
    return text.replace(/\w+\.\w+/g, own).replace(/\w+/g, own);
  }

  /** Indented to its depth. A paragraph can hold several lines, each of which is wrapped. */
  docstring(depth: number, ...paragraphs: (string | false | undefined)[]): string {
    const text = this.translate(paragraphs.filter(Boolean).join('\n\n'))
      .replaceAll('\\', '\\\\')
      .replace(/"(?="|$)/g, '\\"')
      .replaceAll('\0', '\\x00');
    const width = WIDTH - 4 * depth;
    const whole = `"""${text}"""`;
    if (whole.length <= width && !text.includes('\n')) return indented(whole, depth);
    const lines = `"""${text}`.split('\n').map((line) => wrap(line, width));
    return indented(`${lines.join('\n')}\n"""`, depth);
  }
}

/** Collects what a module uses, so that it imports nothing else. */
export class Imports {
  readonly #modules = new Map<string, Set<string>>();

  use(name: string, module: string): string {
    this.#modules.set(module, (this.#modules.get(module) ?? new Set<string>()).add(name));
    return name;
  }

  /** The standard library first, then the package, as isort has them. */
  toString(): string {
    const statements = (own: boolean): string =>
      [...this.#modules.keys()]
        .filter((module) => module.startsWith('.') === own)
        .sort()
        .map((module) => {
          const names = [...this.#modules.get(module)!].sort();
          const line = `from ${module} import ${names.join(', ')}`;
          return line.length <= WIDTH ? line : bracketed(`from ${module} import (`, names, ')', 0);
        })
        .join('\n');
    return [statements(false), statements(true)].filter(Boolean).join('\n\n');
  }
}
