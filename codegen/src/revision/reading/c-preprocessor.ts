import { evaluate } from './c-expression.js';
import { closerOf, isWord, spell, splitAtCommas, textsOf, type Token } from './c-tokens.js';
import { STDCALL, typeNamed } from './c-type-names.js';
import {
  CHOOSE_A_BRANCH,
  DOCUMENT_LIMITS,
  excerpt,
  Refusal,
  Unparsable,
  type Unreadable,
} from './document.js';

/** The text of each macro that the user sets; `false` for one that is not defined. */
export type Defines = ReadonlyMap<string, readonly string[] | false>;

/** Nothing stands for a condition that the file alone does not settle. */
type Truth = boolean | undefined;

interface Block {
  readonly line: number;
  /** Whether the present branch is compiled, and whether an earlier one was. */
  active: Truth;
  taken: Truth;
  /** The name in `#ifndef NAME`. Defining it makes the block an include guard or a default. */
  guard?: string;
}

interface Macro {
  /** More than one where undecided branches disagree. */
  readonly bodies: readonly (readonly string[])[];
  readonly params?: readonly string[];
  readonly certain: boolean;
}

const not = (a: Truth): Truth => (a === undefined ? a : !a);
const and = (a: Truth, b: Truth): Truth => (a === false || b === false ? false : a && b);
const MOST_BODIES = 8;

const argumentsEnd = (words: readonly string[], open: number): number =>
  words[open] === '(' ? closerOf(words, open) : -1;

/**
 * Follows `#if` and `#define`. A branch is skipped only when the file or the user rules it out;
 * otherwise all branches are read, and what they disagree on is reported.
 */
export class Preprocessor {
  readonly #blocks: Block[] = [];
  readonly #macros = new Map<string, Macro | false>();

  constructor(
    private readonly defines: Defines,
    private readonly unreadable: Unreadable[],
  ) {
    for (const [name, body] of defines)
      this.#macros.set(name, body && { bodies: [body], certain: true });
  }

  get active(): Truth {
    return this.#blocks.reduce<Truth>((all, { active }) => and(all, active), true);
  }

  /** Takes a line that starts with `#`. Tells whether it begins or ends an undecided branch. */
  directive(tokens: readonly Token[]): boolean {
    const [, keyword, ...rest] = textsOf(tokens);
    const { line } = tokens[0]!;
    if (keyword === 'if' || keyword === 'ifdef' || keyword === 'ifndef') {
      if (this.#blocks.length >= DOCUMENT_LIMITS.nesting) {
        const limit = DOCUMENT_LIMITS.nesting;
        throw new Refusal(`Line ${line}: #if blocks nest too deep; the limit is ${limit} levels.`);
      }
      const prefix = { if: [], ifdef: ['defined'], ifndef: ['!', 'defined'] }[keyword];
      const condition = [...prefix, ...rest];
      const guard = /^! defined (?:\( )?(\w+)(?: \))?$/.exec(condition.join(' '))?.[1];
      const active = this.#truth(condition);
      this.#blocks.push({ line, active, taken: active, guard });
      return active === undefined;
    }
    if (keyword === 'elif' || keyword === 'else' || keyword === 'endif')
      return this.#nextBranch(keyword, rest, tokens);
    const [name, ...body] = rest;
    if (this.active === false || !isWord(name) || this.defines.has(name)) return false;
    if (keyword === 'define') this.#define(name, body, takesArguments(tokens));
    if (keyword === 'undef' && this.active) this.#macros.set(name, false);
    else if (keyword === 'undef') this.#macros.delete(name);
    return false;
  }

  finish(): void {
    const reason = 'This #if has no #endif, so the file may be cut off.';
    for (const { line } of this.#blocks) this.unreadable.push({ line, reason, text: '#if' });
  }

  /**
   * Replaces macros by their text. `gist` reduces the text of one with several definitions to the
   * part on which they must agree.
   */
  expand(words: readonly string[], gist = (body: string[]): string[] => body): string[] {
    const { tokens, nesting } = DOCUMENT_LIMITS;
    let budget: number = tokens;
    const expand = (list: readonly string[], open: readonly string[]): string[] => {
      budget -= list.length;
      if (budget < 0 || open.length > nesting)
        throw new Unparsable(
          `It is past the limit of ${tokens} tokens or ${nesting} nested macros.`,
        );
      const result: string[] = [];
      for (let i = 0; i < list.length; i++) {
        const word = list[i]!;
        // A header may define `U16` or `PASCAL` anew for each platform; the meaning is the same.
        const isFixed = open.includes(word) || typeNamed([word]) || STDCALL.includes(word);
        const macro = !isFixed && this.#macros.get(word);
        const end = macro && macro.params ? argumentsEnd(list, i + 1) : i;
        if (!macro || end < 0) {
          result.push(word);
          continue;
        }
        const given = splitAtCommas(list.slice(i + 2, end));
        const filled = (part: string): string[] =>
          given[macro.params?.indexOf(part) ?? -1] ?? [part];
        const bodies = macro.bodies.map((body) => expand(body.flatMap(filled), [...open, word]));
        if (new Set(bodies.map((body) => gist(body).join(' '))).size > 1)
          throw new Unparsable(`${word} has several definitions. ${CHOOSE_A_BRANCH}`);
        result.push(...(bodies[0] ?? [word]));
        i = end;
      }
      return result;
    };
    return expand(words, []);
  }

  #nextBranch(keyword: string, condition: string[], tokens: readonly Token[]): boolean {
    const block = this.#blocks.at(-1);
    if (!block) {
      const reason = `This #${keyword} has no #if.`;
      this.unreadable.push({ line: tokens[0]!.line, reason, text: excerpt(spell(tokens)) });
      return false;
    }
    const undecided = block.active === undefined;
    if (keyword === 'endif') {
      this.#blocks.pop();
      return undecided;
    }
    const holds = keyword === 'else' || this.#truth(condition);
    block.active = and(not(block.taken), holds);
    block.taken = not(and(not(block.taken), not(holds)));
    block.guard = undefined;
    return undecided || block.active === undefined;
  }

  #define(name: string, rest: readonly string[], withParams: boolean): void {
    const close = withParams ? rest.indexOf(')') : -1;
    const params = withParams ? rest.slice(1, close).filter(isWord) : undefined;
    const body = rest.slice(close + 1);
    const block = this.#blocks.at(-1);
    if (block?.guard === name) block.active = true;
    const certain = this.active === true;
    const earlier = this.#macros.get(name);
    const others = earlier && !certain ? earlier.bodies : [];
    // A macro with no bodies is left as an unknown word, and stays so.
    const lost = earlier && !certain && (others.length === 0 || others.length >= MOST_BODIES);
    const bodies = lost || body.length > DOCUMENT_LIMITS.tokens ? [] : [...others, body];
    this.#macros.set(name, { bodies, params, certain: certain || (!!earlier && earlier.certain) });
  }

  #truth(condition: readonly string[]): Truth {
    const words: string[] = [];
    for (let i = 0; i < condition.length; i++) {
      const asked = condition[i] === 'defined';
      const bracketed = asked && condition[i + 1] === '(';
      const word = condition[i + Number(asked) + Number(bracketed)] ?? '';
      const macro = this.#macros.get(word);
      i += Number(asked) + 2 * Number(bracketed);
      if (macro === false) words.push('0');
      else if (macro?.certain) words.push(asked ? '1' : word);
      else words.push(asked || macro ? '?' : word);
    }
    try {
      const literals = (word: string): number | undefined =>
        /^(false|true)$/i.test(word) ? Number(word.toLowerCase() === 'true') : undefined;
      const value = evaluate(this.expand(words), literals);
      return value === undefined ? value : value !== 0;
    } catch (error) {
      if (error instanceof Unparsable) return undefined;
      throw error;
    }
  }
}

/** Whether a `#define` line is that of a macro like a function. */
export function takesArguments(tokens: readonly Token[]): boolean {
  return tokens[3]?.text === '(' && tokens[3].glued;
}
