import { Declarations, withoutNoise } from './c-declarations.js';
import { evaluate } from './c-expression.js';
import { Preprocessor, takesArguments, type Defines } from './c-preprocessor.js';
import { statements, UNDECIDED } from './c-statements.js';
import {
  closerOf,
  depthChange,
  isWord,
  logicalLines,
  spell,
  splitAtCommas,
  textsOf,
  type Token,
} from './c-tokens.js';
import {
  CHOOSE_A_BRANCH,
  DOCUMENT_LIMITS,
  excerpt,
  Unparsable,
  type PrintedCode,
  type PrintedStruct,
  type Prototype,
  type Unreadable,
  type VendorDocument,
} from './document.js';

function isUndecidedInBrackets(words: readonly string[]): boolean {
  let depth = 0;
  return words.some((word) => (depth += depthChange(word)) > 0 && word === UNDECIDED);
}

/** The words that look like Delta's functions: an underscore before them, and a bracket after. */
function symbolsIn(words: readonly string[]): string[] {
  return words.filter(
    (word, i) => words[i + 1] === '(' && /^_(?!_|declspec|In_|Out_|Inout_)/.test(word),
  );
}

class HeaderReader {
  readonly prototypes: Prototype[] = [];
  readonly codes: PrintedCode[] = [];
  readonly unreadable: Unreadable[] = [];
  readonly #preprocessor: Preprocessor;
  readonly #declarations = new Declarations();
  readonly #doubtful: { prototype: Prototype; tokens: readonly Token[]; unknownWord: string }[] =
    [];
  readonly #constants = new Map<string, number | undefined>();
  /** Macros are valued at the end, since one may use another that comes later. */
  readonly #macros: { name: string; line: number; body: string[] }[] = [];

  constructor(text: string, defines: Defines) {
    this.#preprocessor = new Preprocessor(defines, this.unreadable);
    for (const { tokens, ended } of statements(this.#code(text))) {
      try {
        this.#statement(tokens, ended);
      } catch (error) {
        if (!(error instanceof Unparsable)) throw error;
        this.#refuse(tokens, ended, error.reason);
      }
    }
    this.#settleDoubtful();
    this.#preprocessor.finish();
    for (const { name, line, body } of this.#macros)
      this.codes.push({ name, line, value: this.#value(body) });
  }

  /** The tokens that are compiled, with a mark wherever an undecided branch begins or ends. */
  *#code(text: string): Generator<Token> {
    for (const tokens of logicalLines(text, this.unreadable)) {
      const [first, keyword, name] = tokens as [Token, Token?, Token?];
      if (first.text === '#' && this.#preprocessor.directive(tokens))
        yield { ...first, text: UNDECIDED };
      if (this.#preprocessor.active === false) continue;
      if (first.text !== '#') yield* tokens;
      else if (keyword?.text === 'define' && name && tokens.length > 3 && !takesArguments(tokens))
        this.#macros.push({ name: name.text, line: name.line, body: textsOf(tokens.slice(3)) });
    }
  }

  #refuse(tokens: readonly Token[], ended: boolean, reason: string): void {
    const shown = tokens.filter(({ text }) => text !== UNDECIDED);
    const called = symbolsIn(textsOf(shown));
    // Any other statement may have swallowed any number of functions.
    const isDefinition =
      ended && shown[shown.findIndex(({ text }) => text === '{') - 1]?.text === ')';
    const name = called.length === 1 || isDefinition ? called[0] : undefined;
    const text = excerpt(spell(shown.slice(0, DOCUMENT_LIMITS.tokens)));
    this.unreadable.push({ line: tokens[0]!.line, reason, text, name });
  }

  #statement(tokens: readonly Token[], ended: boolean): void {
    const written = textsOf(tokens);
    const body = written.indexOf('{');
    const head = body < 0 ? written : written.slice(0, body);
    if (body >= 0 && ended && head.at(-1) !== ')') {
      if (head.includes('enum')) this.#enumerators(tokens.slice(body + 1, closerOf(written, body)));
      if (symbolsIn(written).length > 0)
        throw new Unparsable('It runs into a structure or a class.');
      if (head.includes('struct')) this.#struct(written, body);
      return;
    }
    if (isUndecidedInBrackets(head))
      throw new Unparsable(`An #if decides a part of it. ${CHOOSE_A_BRANCH}`);
    const plain = head.filter((word) => word !== UNDECIDED);
    const words = withoutNoise(this.#preprocessor.expand(plain, withoutNoise));
    if (words.length === 0) return;
    if (body >= 0 && ended) throw new Unparsable('It is defined here, so no DLL exports it.');
    if (!ended) throw new Unparsable('It does not end with a semicolon.');
    const equals = words.indexOf('=');
    const open = words.indexOf('(');
    if (words[0] === 'typedef') this.#declarations.typedef(words.slice(1));
    else if (equals > 0 && (open < 0 || equals < open))
      this.#constant(words[equals - 1]!, this.#value(words.slice(equals + 1)), tokens[0]!.line);
    else if (open >= 0) this.#prototype(tokens, words);
    else if (!this.#isVariable(words)) throw new Unparsable('It is no declaration.');
  }

  #prototype(tokens: readonly Token[], words: readonly string[]): void {
    const { unknownWord, ...declared } = this.#declarations.prototype(words);
    const prototype = { line: tokens[0]!.line, ...declared };
    if (unknownWord === undefined) this.prototypes.push(prototype);
    else this.#doubtful.push({ prototype, tokens, unknownWord });
  }

  /** An undefined macro on a few lines is taken for the calling convention of all the others. */
  #settleDoubtful(): void {
    const areFew = this.#doubtful.length < this.prototypes.length;
    for (const { prototype, tokens, unknownWord: word } of this.#doubtful) {
      const advice = `If it is a macro, give its text with --define ${word}=TEXT.`;
      if (areFew && /^[A-Z\d_]+$/.test(word) && !word.includes('CDECL'))
        this.prototypes.push(prototype);
      else this.#refuse(tokens, true, `"${word}" is unknown. ${advice}`);
    }
    this.prototypes.sort((a, b) => a.line - b.line);
  }

  #struct(words: readonly string[], open: number): void {
    const close = closerOf(words, open);
    if (close < 0 || words.length > DOCUMENT_LIMITS.tokens) return;
    const tag = words[open - 1] === 'struct' ? undefined : words[open - 1];
    const names = words.includes('typedef') ? words.slice(close + 1) : [];
    this.#declarations.struct(tag, this.#preprocessor.expand(words.slice(open + 1, close)), names);
  }

  get structs(): PrintedStruct[] {
    return this.#declarations.structs;
  }

  #isVariable(words: readonly string[]): boolean {
    const declared = words.filter((word) => word !== 'const' && word !== '*').join(' ');
    return /^(\w+ ){1,3}\w+( \[[^[\]]*\])*$/.test(declared) && !/ _(DMC|misc)_/.test(declared);
  }

  #constant(name: string, value: number | undefined, line: number): void {
    if (!isWord(name)) return;
    this.#constants.set(name, value);
    this.codes.push({ name, value, line });
  }

  #enumerators(tokens: readonly Token[]): void {
    let next: number | undefined = 0;
    let at = 0;
    for (const part of splitAtCommas(textsOf(tokens))) {
      const [name, equals, ...given] = part.filter((word) => word !== UNDECIDED);
      // After an undecided branch, nobody can say how many members came before.
      if (part.includes(UNDECIDED)) next = undefined;
      if (name !== undefined) {
        const stated: number | undefined = equals === '=' ? this.#value(given) : undefined;
        const value: number | undefined = equals === undefined ? next : stated;
        this.#constant(name, value, tokens[at + part.indexOf(name)]!.line);
        next = value === undefined ? value : value + 1;
      }
      at += part.length + 1;
    }
  }

  #value(written: readonly string[]): number | undefined {
    try {
      const words = this.#preprocessor.expand(written);
      const isCast = (i: number): boolean =>
        words[i] === '(' && words[i + 2] === ')' && this.#declarations.isType(words[i + 1]!);
      const uncast = words.filter((_, i) => !isCast(i) && !isCast(i - 1) && !isCast(i - 2));
      return evaluate(uncast, (name) => this.#constants.get(name));
    } catch (error) {
      if (error instanceof Unparsable) return undefined;
      throw error;
    }
  }
}

/** Reads the prototypes and the named numbers of a C header. */
export function readHeader(text: string, defines: Defines = new Map()): VendorDocument {
  const { prototypes, structs, codes, unreadable } = new HeaderReader(text, defines);
  return { kind: 'header', prototypes, structs, codes, unreadable, examples: [], bareHeadings: [] };
}
