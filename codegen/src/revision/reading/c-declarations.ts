import { numberType, type BaseType } from '../../model/c-types.js';
import { SPEC_LIMITS } from '../../spec/limits.js';
import { evaluate } from './c-expression.js';
import { closerOf, isWord, splitAtCommas } from './c-tokens.js';
import { isBuiltInWord, STDCALL, typeNamed } from './c-type-names.js';
import { CHOOSE_A_BRANCH, Unparsable, type PrintedParam, type Prototype } from './document.js';

const NOISE = new Set(
  `extern "C" "C++" static inline __inline volatile register restrict __restrict FAR far _far __far
  NEAR _export __export noexcept IN OUT OPTIONAL __in __out __inout`.split(/\s+/),
);
const SAL_ANNOTATION = /^_(In|Out|Inout|Check_return|Success)(_\w*)?_$/;
const WITH_ARGUMENTS = new Set(['__declspec', '_declspec', '__attribute__', 'throw']);
/** How a macro for import and export is named, when another header defines it. */
const EXPORT_MACRO = /^[A-Z\d_]*(API|EXPORTS?|IMPORTS?|EXTERN|EXTERN_C|DLL)$/;
const OTHER_CONVENTION = /^_{0,2}(cdecl|CDECL|fastcall|vectorcall|WINAPIV)$/;

/** Drops the words that leave a call as it is. */
export function withoutNoise(words: readonly string[]): string[] {
  const kept: string[] = [];
  for (let i = 0; i < words.length; i++) {
    const word = words[i]!;
    const annotation = SAL_ANNOTATION.test(word);
    if ((WITH_ARGUMENTS.has(word) || annotation) && words[i + 1] === '(') {
      const end = closerOf(words, i + 1);
      if (end < 0) throw new Unparsable('Its brackets do not match.');
      const inside = words.slice(i, end).map((part) => part.replace(/^__(.*)__$/, '$1'));
      kept.push(...inside.filter((part) => OTHER_CONVENTION.test(part)));
      i = end;
    } else if (!annotation && !NOISE.has(word) && !STDCALL.includes(word)) kept.push(word);
  }
  return kept;
}

function checkConvention(words: readonly string[]): void {
  const other = words.find((word) => OTHER_CONVENTION.test(word));
  if (other) throw new Unparsable(`It is ${other}, and the bindings are all stdcall.`);
}

/** Reads the declarations of C, in the spec's types. Throws Unparsable for all that they lack. */
export class Declarations {
  /** A type that the spec cannot describe has the reason in its place. */
  readonly #typedefs = new Map<string, string | Unparsable>();

  isType(word: string): boolean {
    return this.#typedefs.has(word) || typeNamed([word]) !== undefined;
  }

  /** Takes what follows `typedef`. */
  typedef(words: readonly string[]): void {
    const [first = [], ...others] = splitAtCommas(withoutNoise(words));
    const base = first.slice(0, -1).filter((word) => word !== '*');
    for (const declarator of [first, ...others.map((other) => [...base, ...other])]) {
      const open = declarator.indexOf('(');
      const name = declarator.slice(0, open < 0 ? undefined : closerOf(declarator, open)).at(-1);
      if (!isWord(name)) continue;
      let type: string | Unparsable;
      try {
        const param = this.param(declarator);
        type = param.elements ? new Unparsable(`${name} is an array type.`) : param.type!;
      } catch (error) {
        if (!(error instanceof Unparsable)) throw error;
        type = new Unparsable(`The spec has no type for ${name}.`);
      }
      const earlier = this.#typedefs.get(name) ?? type;
      const clash = `${name} has several definitions. ${CHOOSE_A_BRANCH}`;
      const agree = earlier === type || typeof earlier === 'object';
      this.#typedefs.set(name, agree ? earlier : new Unparsable(clash));
    }
  }

  /** Takes a declaration that has a `(`, without noise. */
  prototype(words: readonly string[]): Omit<Prototype, 'line'> {
    if (words.includes('...')) throw new Unparsable('It takes a variable number of arguments.');
    checkConvention(words);
    const open = words.indexOf('(');
    const close = closerOf(words, open);
    const symbol = words[open - 1];
    if (close < 0) throw new Unparsable('Its brackets do not match.');
    if (!isWord(symbol) || open < 2 || close !== words.length - 1)
      throw new Unparsable('It is no prototype of the form TYPE NAME(PARAMETERS);');
    const head = words.slice(0, open - 1);
    while (head.length > 1 && EXPORT_MACRO.test(head[0]!) && !this.isType(head[0]!)) head.shift();
    const returned = this.#declarator(head);
    if (returned.name !== undefined) {
      const advice = `If it is a macro, give its text with --define ${returned.name}=TEXT.`;
      throw new Unparsable(`"${returned.name}" is unknown. ${advice}`);
    }
    return { symbol, returns: returned.type!, params: this.#params(words.slice(open + 1, close)) };
  }

  /** Takes one parameter, without noise. */
  param(words: readonly string[]): PrintedParam {
    const equals = words.indexOf('=');
    const declared = equals < 0 ? words : words.slice(0, equals);
    if (declared.includes('(')) return this.#callback(declared);
    const param = this.#declarator(declared);
    if (!/^(CSTR|CALLBACK|[UIF]\d+\*?)$/.test(param.type!))
      throw new Unparsable(`The spec has no type for ${param.type}.`);
    return param;
  }

  #params(words: readonly string[]): PrintedParam[] {
    if (words.length === 0 || (words.length === 1 && typeNamed(words) === 'void')) return [];
    const parts = splitAtCommas(words);
    if (parts.length > SPEC_LIMITS.params)
      throw new Unparsable(`It has more than the limit of ${SPEC_LIMITS.params} parameters.`);
    return parts.map((part) => this.param(part));
  }

  /** The spec knows one kind of function pointer: `void (*)(U16, U16)`. */
  #callback(words: readonly string[]): PrintedParam {
    checkConvention(words);
    const shape = /^void \( \* (?:(\w+) )?\) \( ([^()]*) \)$/i.exec(words.join(' '));
    const types = shape ? this.#params(shape[2]!.split(' ')).map(({ type }) => type) : [];
    if (types.join() !== 'U16,U16')
      throw new Unparsable('The spec has no type for a function pointer but void (*)(U16, U16).');
    return { type: 'CALLBACK', name: shape![1] };
  }

  #declarator(all: readonly string[]): PrintedParam {
    const words = all.filter((word) => word !== 'const');
    if (words.length === 0) throw new Unparsable('A parameter is empty.');
    let at = 1;
    while (isBuiltInWord(words[0]!) && isBuiltInWord(words[at] ?? '')) at++;
    const base = typeNamed(words.slice(0, at)) ?? this.#typedefs.get(words[0]!);
    if (base instanceof Unparsable) throw base;
    if (base === undefined) {
      const tagged = /^(struct|union|enum|class)$/.test(words[0]!);
      throw new Unparsable(
        `The spec has no type for ${words.slice(0, tagged ? 2 : at).join(' ')}.`,
      );
    }
    let stars = '';
    for (; words[at] === '*' || words[at] === '&'; at++) stars += '*';
    const name = isWord(words[at]) ? words[at++] : undefined;
    let elements: number | undefined;
    if (words[at] === '[' && closerOf(words, at) === words.length - 1) {
      elements = evaluate(words.slice(at + 1, -1), () => undefined);
      stars += '*';
    } else if (at < words.length || (name !== undefined && typeNamed([name]))) {
      throw new Unparsable(`"${words.join(' ')}" is not one type and one name.`);
    }
    const isText = base === 'I8' && stars === '*' && all.includes('const');
    const pointsToNumber = stars === '' || numberType(base as BaseType);
    if (!pointsToNumber) throw new Unparsable(`The spec has no type for ${base}${stars}.`);
    return { type: isText ? 'CSTR' : base + stars, name, elements };
  }
}
