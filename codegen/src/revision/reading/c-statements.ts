import { isWord, textsOf, type Token } from './c-tokens.js';
import { isBuiltInWord, STDCALL, typeNamed } from './c-type-names.js';

/** Stands among the tokens where a branch of an `#if` begins or ends that may or may not count. */
export const UNDECIDED = '#?';

export interface Statement {
  readonly tokens: readonly Token[];
  /** It was not cut short by the end of the file or by the start of another. */
  readonly ended: boolean;
}

const BODY_OWNERS = new Set(['struct', 'union', 'enum', 'class', '=', ')']);
const LONGEST_HEAD = 64;

/**
 * Where `extern "C"`, `namespace x` or a macro for either begins, if the tokens end with it. The
 * braces after it only wrap declarations.
 */
function wrapperStart(tokens: readonly Token[]): number | undefined {
  const last = textsOf(tokens.slice(-LONGEST_HEAD));
  const keyword = last.findLastIndex((text) => text === 'namespace' || text === 'extern');
  const at = keyword >= 0 ? keyword : Math.max(last.length - 1, 0);
  if (last.slice(Math.max(keyword, 0)).some((text) => BODY_OWNERS.has(text))) return undefined;
  return tokens.length - last.length + at;
}

/** A macro such as `__BEGIN_DECLS`, alone on its line. */
function isLoneMacro(tokens: readonly Token[], nextLine: number): boolean {
  const [only] = tokens;
  if (tokens.length !== 1 || only!.line === nextLine) return false;
  return /^[A-Z_]+$/.test(only!.text) && /BEGIN|END/.test(only!.text);
}

/** Whether a line starts here with `TYPE NAME(`, which no parameter does. */
function startsPrototype(tokens: readonly Token[], at: number): boolean {
  const [before, first] = [tokens[at - 1]!, tokens[at]!];
  if (before.line === first.line || isBuiltInWord(before.text)) return false;
  const [type, name, open] = textsOf(tokens.slice(at, at + 4)).filter(
    (text) => !STDCALL.includes(text),
  );
  return typeNamed([type ?? '']) !== undefined && isWord(name) && open === '(';
}

/** Parts a declaration that has lost its end from the next, so that only the first is lost. */
function* separated(tokens: readonly Token[], ended: boolean): Generator<Statement> {
  let [start, typed] = [0, false];
  for (let at = 0; at < tokens.length && tokens[at]!.text !== '{'; at++) {
    if (typed && startsPrototype(tokens, at)) {
      yield { tokens: tokens.slice(start, at), ended: false };
      start = at;
    }
    typed ||= tokens[at]!.text === ')' || typeNamed([tokens[at]!.text]) !== undefined;
  }
  if (start < tokens.length) yield { tokens: tokens.slice(start), ended };
}

/** Splits the tokens of a header into its declarations. */
export function* statements(source: Iterable<Token>): Generator<Statement> {
  let tokens: Token[] = [];
  let braces = 0;
  let isFunctionBody = false;
  for (const token of source) {
    const { text } = token;
    if (braces > 0) {
      tokens.push(token);
      braces += Number(text === '{') - Number(text === '}');
      if (braces === 0 && isFunctionBody) yield* separated(tokens.splice(0), true);
      continue;
    }
    if (isLoneMacro(tokens, token.line)) tokens = [];
    const wrapper = text === '{' ? wrapperStart(tokens) : undefined;
    if (text === ';' || text === '}' || wrapper !== undefined) {
      yield* separated(tokens.splice(0).slice(0, wrapper), text === ';');
    } else if (text !== UNDECIDED || tokens.length > 0) {
      if (text === '{') [braces, isFunctionBody] = [1, tokens.at(-1)?.text === ')'];
      tokens.push(token);
    }
  }
  if (!isLoneMacro(tokens, Infinity)) yield* separated(tokens, false);
}
