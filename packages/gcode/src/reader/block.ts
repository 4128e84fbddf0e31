/** Reads the words of one line, which G-code calls a block. It knows nothing of their meaning. */
import { fullWidthHint } from '@pci-dmc/core/internal';
import { printable, type Lines } from './lines.js';
import { refuseLine } from './problems.js';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
type Letter =
  | 'A'
  | 'B'
  | 'C'
  | 'D'
  | 'F'
  | 'G'
  | 'H'
  | 'I'
  | 'J'
  | 'K'
  | 'L'
  | 'M'
  | 'N'
  | 'O'
  | 'P'
  | 'Q'
  | 'R'
  | 'S'
  | 'T'
  | 'X'
  | 'Y'
  | 'Z';

/** The number by which a block knows each letter. */
export const WORD = Object.fromEntries([...ALPHABET].map((letter, i) => [letter, i])) as Readonly<
  Record<Letter, number>
>;

export const letterOf = (word: number): string => ALPHABET[word]!;

const byteOf = (character: string): number => character.charCodeAt(0);
const [OPEN, CLOSE, SEMICOLON, SLASH, PERCENT, COLON, PLUS, MINUS, POINT, ZERO, LOWER_A] = [
  ...'();/%:+-.0a',
].map(byteOf) as [
  number,
  number,
  number,
  number,
  number,
  number,
  number,
  number,
  number,
  number,
  number,
];
const LOWER_CASE_BIT = 32;
const MAX_NUMBER = 1e9;
/** Further digits are below what floating point holds. */
const MAX_DIVISOR = 1e15;

/** A space, a tab, or the Ctrl-Z with which DOS ends a file. */
const isBlank = (byte: number): boolean => byte === 32 || byte === 9 || byte === 26;

const EXPRESSIONS =
  'Parameters and expressions are not read. Have the CAM program write plain numbers.';
export const SUBROUTINES =
  'Subroutines and loops are not read. Have the CAM program write every move.';

/** One object serves all the lines of a file. */
export class Block {
  /** Such as `G1`, `G90.1` and `M3`, with no leading zeros. */
  readonly codes: string[] = [];
  /** The line is a `%`. */
  percent = false;
  /** A number has a space in it, which the standard passes over. */
  spacedNumber = false;
  readonly #values = new Float64Array(ALPHABET.length);
  /** One bit for each letter. */
  #given = 0;
  #taken = 0;
  #at = 0;

  constructor(
    private readonly lines: Lines,
    private readonly blockDelete: boolean,
  ) {}

  get empty(): boolean {
    return this.#given === 0 && this.codes.length === 0;
  }

  /** A word that nothing has taken. */
  get leftOver(): number | undefined {
    const left = this.#given & ~this.#taken;
    return left === 0 ? undefined : 31 - Math.clz32(left);
  }

  has(word: number): boolean {
    return (this.#given & (1 << word)) !== 0;
  }

  /** Gives a word's value, and notes that the word has found its use. */
  take(word: number): number | undefined {
    this.#taken |= 1 << word;
    return this.has(word) ? this.#values[word] : undefined;
  }

  /** Reads the current line. */
  read(): void {
    const { bytes, start, end } = this.lines;
    this.codes.length = this.#given = this.#taken = 0;
    this.percent = this.spacedNumber = false;
    for (this.#at = start; this.#at < end;) {
      const byte = bytes[this.#at++]!;
      const word = (byte | LOWER_CASE_BIT) - LOWER_A;
      if (word >= 0 && word < ALPHABET.length) this.#readWord(word);
      else if (isBlank(byte)) continue;
      else if (byte === OPEN) this.#skipComment();
      else if (byte === SEMICOLON) break;
      else if (!this.empty) this.#refuseCharacter(this.#at - 1);
      else if (byte === PERCENT) this.percent = true;
      else if (byte === COLON) this.#readWord(WORD.O);
      else if (byte !== SLASH) this.#refuseCharacter(this.#at - 1);
      else if (this.blockDelete) break;
    }
    this.take(WORD.N);
    this.take(WORD.O);
    const numbers = (1 << WORD.N) | (1 << WORD.O);
    if ((this.#given & ~numbers) === 0 && this.codes.length === 0) this.#given = 0;
    else if (this.percent) refuseLine('A % must stand on a line of its own.');
    else if (this.has(WORD.O)) refuseLine('A program number must stand on a line of its own.');
  }

  #readWord(word: number): void {
    const value = this.#readNumber(word);
    if (word === WORD.G || word === WORD.M) {
      const code = letterOf(word) + value;
      if (this.codes.includes(code)) refuseLine(`${code} is given twice. Remove one.`);
      this.codes.push(code);
    } else {
      if (this.has(word))
        refuseLine(`${letterOf(word)} is given twice. Remove one, or start a new line.`);
      this.#given |= 1 << word;
      this.#values[word] = value;
    }
  }

  #readNumber(word: number): number {
    const { bytes, end } = this.lines;
    let at = this.#at;
    while (at < end && isBlank(bytes[at]!)) at++;
    const negative = at < end && bytes[at] === MINUS;
    if (negative || (at < end && bytes[at] === PLUS)) at++;
    let whole = 0;
    let divisor = 0;
    let digits = 0;
    for (let spaced = false; at < end; at++) {
      const byte = bytes[at]!;
      if (isBlank(byte)) {
        spaced = digits > 0;
        continue;
      }
      if (byte >= ZERO && byte <= ZERO + 9) {
        digits++;
        if (divisor < MAX_DIVISOR) {
          whole = whole * 10 + (byte - ZERO);
          divisor *= 10;
        }
      } else if (byte === POINT && divisor === 0) divisor = 1;
      else break;
      if (spaced) this.spacedNumber = true;
    }
    if (digits === 0) this.#refuseBareLetter(word, at);
    this.#at = at;
    const value = whole / (divisor || 1);
    if (value > MAX_NUMBER) refuseLine(`The number after ${letterOf(word)} is too large.`);
    return negative ? 0 - value : value;
  }

  /** CAM programs put names in comments, and the names may have brackets of their own. */
  #skipComment(): void {
    const { bytes, end } = this.lines;
    for (let depth = 1; depth > 0; this.#at++) {
      if (this.#at === end) refuseLine('A comment is not closed. Add ")" on this line.');
      if (bytes[this.#at] === OPEN) depth++;
      else if (bytes[this.#at] === CLOSE) depth--;
    }
  }

  #textFrom(at: number): string {
    const { bytes, end } = this.lines;
    return printable(bytes.subarray(at, Math.min(end, at + 200)));
  }

  #refuseBareLetter(word: number, at: number): never {
    if (word === WORD.O || this.has(WORD.O)) refuseLine(SUBROUTINES);
    const rest = this.#textFrom(at);
    if (/^([#[,]|[^ -~])/.test(rest)) this.#refuseCharacter(at);
    if (/^[a-z]+\s*\[/i.test(rest)) refuseLine(EXPRESSIONS);
    refuseLine(
      /^[a-z]/i.test(rest)
        ? `"${this.#textFrom(this.#at - 1)
            .split(' ')[0]!
            .slice(0, 20)}" is not G-code. Put text in brackets, and a number after each letter.`
        : `${letterOf(word)} has no number after it.`,
    );
  }

  #refuseCharacter(at: number): never {
    const [character = '\ufffd'] = this.#textFrom(at);
    if ('#[]='.includes(character)) refuseLine(EXPRESSIONS);
    if (character === ',')
      refuseLine(
        'A comma has no place in G-code. Write numbers with a decimal point: 1.5, not 1,5.',
      );
    if (character === '\ufffd')
      refuseLine(
        `The byte 0x${this.lines.bytes[at]!.toString(16).padStart(2, '0')} is not G-code. Is the file damaged?`,
      );
    if (/\s/.test(character))
      refuseLine('The line has a special space. Type a plain one in its place.');
    refuseLine(
      `"${character}" is not G-code here.${fullWidthHint(character) || ' Remove it, or put it in a comment.'}`,
    );
  }
}
