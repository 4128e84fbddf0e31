import type { Unreadable } from './document.js';

export interface Token {
  readonly text: string;
  readonly line: number;
  /** It follows the token before it with no space between. */
  readonly glued: boolean;
}

export const isWord = (text: string | undefined): text is string =>
  text !== undefined && /^[A-Za-z_]/.test(text);

export const textsOf = (tokens: readonly Token[]): string[] => tokens.map(({ text }) => text);

export function spell(tokens: readonly Token[]): string {
  return tokens.map(({ text, glued }) => (glued ? text : ` ${text}`)).join('');
}

const TOKEN = /[A-Za-z_]\w*|\d[\w.]*|\.\.\.|&&|\|\||<<|>>|[<>=!]=|::|[^]/y;
const LONGEST_LITERAL = 1000;

/** The end of the quoted text at `start`. A quote with no partner on its line stands alone. */
function literalEnd(text: string, start: number): number {
  for (let at = start + 1; at < start + LONGEST_LITERAL && text[at] !== '\n'; at++) {
    if (text[at] === text[start]) return at + 1;
    if (text[at] === '\\' && text[at + 1] !== '\n') at++;
  }
  return start + 1;
}

/** The end of the `//` comment at `start`. As in C, a backslash carries it on to the next line. */
function lineCommentEnd(text: string, start: number): number {
  let end = text.indexOf('\n', start);
  while (end > 0 && text[end - 1] === '\\') end = text.indexOf('\n', end + 1);
  return end < 0 ? text.length : end;
}

/** The tokens of each line that has any, without comments, and with continued lines joined. */
export function* logicalLines(text: string, unreadable: Unreadable[]): Generator<Token[]> {
  let tokens: Token[] = [];
  let [at, line, lastEnd] = [0, 1, -1];
  const skipTo = (end: number): void => {
    for (; at < end; at++) if (text[at] === '\n') line++;
  };
  while (at < text.length) {
    const char = text[at]!;
    if (char === '\n' && tokens.length > 0) {
      yield tokens;
      tokens = [];
    }
    if (char <= ' ') skipTo(at + 1);
    else if (text.startsWith('\\\n', at)) skipTo(at + 2);
    else if (text.startsWith('//', at)) skipTo(lineCommentEnd(text, at));
    else if (text.startsWith('/*', at)) {
      const end = text.indexOf('*/', at + 2);
      if (end < 0) {
        const reason = 'This comment never ends, so it hides the rest of the file.';
        unreadable.push({ line, reason, text: '/*' });
      }
      skipTo(end < 0 ? text.length : end + 2);
    } else {
      TOKEN.lastIndex = at;
      const end =
        char === '"' || char === "'" ? literalEnd(text, at) : at + TOKEN.exec(text)![0].length;
      tokens.push({ text: text.slice(at, end), line, glued: at === lastEnd });
      at = lastEnd = end;
    }
  }
  if (tokens.length > 0) yield tokens;
}

const OPENERS = new Set(['(', '[', '{']);
const CLOSERS = new Set([')', ']', '}']);

/** How a token changes the depth of brackets. */
export function depthChange(text: string): number {
  return Number(OPENERS.has(text)) - Number(CLOSERS.has(text));
}

/** The index of the bracket that closes the one at `open`, or -1. */
export function closerOf(words: readonly string[], open: number): number {
  for (let i = open, depth = 0; i < words.length; i++) {
    depth += depthChange(words[i]!);
    if (depth === 0) return i;
  }
  return -1;
}

/** Splits at the commas that are outside all brackets. */
export function splitAtCommas(words: readonly string[]): string[][] {
  const parts: string[][] = [[]];
  let depth = 0;
  for (const word of words) {
    depth += depthChange(word);
    if (word === ',' && depth === 0) parts.push([]);
    else parts.at(-1)!.push(word);
  }
  return parts;
}
