import { isWord, type Token } from './c-tokens.js';
import { typeNamed } from './c-type-names.js';

/** Stands among the tokens where a branch of an `#if` begins or ends that may or may not count. */
export const UNDECIDED = '#?';

export interface Statement {
  readonly tokens: readonly Token[];
  /** It was not cut short by the end of the file or by the start of another. */
  readonly ended: boolean;
}

/** Whether a `{` after these tokens only wraps declarations: `extern "C"` or a namespace. */
function wraps(tokens: readonly Token[]): boolean {
  const last = tokens.slice(-4).filter(({ text }) => text !== UNDECIDED);
  return last.at(-1)?.text.startsWith('"C') || last.some(({ text }) => text === 'namespace');
}

/** A macro such as `__BEGIN_DECLS`, alone on its line. */
function isLoneMacro(tokens: readonly Token[], next: Token): boolean {
  const [only] = tokens;
  return (
    tokens.length === 1 && only!.line < next.line && /^[A-Z_]*(BEGIN|END)[A-Z_]*$/.test(only!.text)
  );
}

/** Whether a declaration has lost its semicolon, so that the next need not be lost with it. */
function startsAnother(tokens: readonly Token[], next: Token): boolean {
  const last = tokens.at(-1);
  return (
    last?.text === ')' &&
    last.line < next.line &&
    isWord(next.text) &&
    typeNamed([next.text]) !== undefined &&
    !tokens.slice(-8).some(({ text }) => /declspec|attribute/.test(text))
  );
}

/** Splits the tokens of a header into its declarations. */
export function* statements(source: Iterable<Token>): Generator<Statement> {
  let tokens: Token[] = [];
  let braces = 0;
  let isFunctionBody = false;
  function* finish(ended: boolean): Generator<Statement> {
    if (tokens.length > 0) yield { tokens, ended };
    tokens = [];
  }
  for (const token of source) {
    const { text } = token;
    if (braces > 0) {
      tokens.push(token);
      braces += Number(text === '{') - Number(text === '}');
      if (braces === 0 && isFunctionBody) yield* finish(true);
      continue;
    }
    if (isLoneMacro(tokens, token)) tokens = [];
    if (startsAnother(tokens, token)) yield* finish(false);
    if (text === ';' || text === '}') yield* finish(text === ';');
    else if (text === '{' && wraps(tokens)) {
      tokens = tokens.slice(
        0,
        Math.max(
          tokens.findLastIndex((other) => /^(extern|namespace)$/.test(other.text)),
          0,
        ),
      );
      yield* finish(false);
    } else if (text !== UNDECIDED || tokens.length > 0) {
      if (text === '{') [braces, isFunctionBody] = [1, tokens.at(-1)?.text === ')'];
      tokens.push(token);
    }
  }
  yield* finish(false);
}
