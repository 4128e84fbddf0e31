import { numberType, type BaseType } from '../../model/c-types.js';
import { SPEC_LIMITS } from '../../spec/limits.js';
import { evaluate } from './c-expression.js';
import { closerOf, depthChange, isWord, splitAtCommas } from './c-tokens.js';
import { isBuiltInWord, STDCALL, typeNamed } from './c-type-names.js';
import {
  CHOOSE_A_BRANCH,
  Unparsable,
  type PrintedParam,
  type PrintedStruct,
  type Prototype,
} from './document.js';

const NOISE = new Set(
  `extern "C" "C++" static inline __inline volatile register restrict __restrict FAR far _far __far
  NEAR _export __export noexcept IN OUT OPTIONAL __in __out __inout`.split(/\s+/),
);
const SAL_ANNOTATION = /^_(In|Out|Inout|Check_return|Success)(_\w*)?_$/;
const WITH_ARGUMENTS = new Set(['__declspec', '_declspec', '__attribute__', 'throw']);
/** How a macro for import and export is named, when another header defines it. */
const EXPORT_MACRO = /^[A-Z\d_]*(API|EXPORTS?|IMPORTS?|EXTERN|EXTERN_C|DLL)$/;
/** Types that Delta's headers take from another header. A header's own typedef comes first. */
const UNDEFINED_TYPES = new Map([['Boolean', 'U8']]);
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

/** Splits `U16 a, *b` into `U16 a` and `U16 *b`. */
function declarators(words: readonly string[]): string[][] {
  const [first = [], ...others] = splitAtCommas(words);
  const base = first.slice(0, -1).filter((word) => word !== '*');
  return [first, ...others.map((other) => [...base, ...other])];
}

/** Splits the body of a struct at its own semicolons. */
function membersOf(body: readonly string[]): string[][] {
  const members: string[][] = [[]];
  let depth = 0;
  for (const word of body) {
    depth += depthChange(word);
    if (word === ';' && depth === 0) members.push([]);
    else members.at(-1)!.push(word);
  }
  return members.filter((member) => member.length > 0);
}

/** Reads the declarations of C, in the spec's types. Throws Unparsable for all that they lack. */
export class Declarations {
  /** A type that the spec cannot describe has the reason in its place. */
  readonly #typedefs = new Map<string, string | Unparsable>();
  /** The plain structs, by each name and by `struct TAG`. Their type is their first name. */
  readonly #structs = new Map<string, PrintedStruct>();

  get structs(): PrintedStruct[] {
    return [...new Set(this.#structs.values())];
  }

  isType(word: string): boolean {
    return this.#typedefs.has(word) || UNDEFINED_TYPES.has(word) || typeNamed([word]) !== undefined;
  }

  /** Takes what follows `typedef`. */
  typedef(words: readonly string[]): void {
    for (const declarator of declarators(withoutNoise(words))) {
      const open = declarator.indexOf('(');
      const name = declarator.slice(0, open < 0 ? undefined : closerOf(declarator, open)).at(-1);
      if (!isWord(name)) continue;
      let type: string | Unparsable;
      try {
        const param = this.param(declarator);
        // A truth value in a `char` has no sign to speak of.
        if (param.type === 'I8' && UNDEFINED_TYPES.has(name)) continue;
        type = param.elements ? new Unparsable(`${name} is an array type.`) : param.type!;
      } catch (error) {
        if (!(error instanceof Unparsable)) throw error;
        type = UNDEFINED_TYPES.get(name) ?? new Unparsable(`The spec has no type for ${name}.`);
      }
      const earlier = this.#typedefs.get(name) ?? type;
      const clash = `${name} has several definitions. ${CHOOSE_A_BRANCH}`;
      const agree = earlier === type || typeof earlier === 'object';
      this.#typedefs.set(name, agree ? earlier : new Unparsable(clash));
    }
  }

  /** Takes a struct's tag, what stands between its braces, and the typedef's names after them. */
  struct(tag: string | undefined, body: readonly string[], names: readonly string[]): void {
    const declared = splitAtCommas(names);
    const plainNames = declared.flatMap((words) => (words.length === 1 ? words : []));
    const name = plainNames[0] ?? tag;
    if (name === undefined) return;
    const fields = this.#fields(body);
    const refusal = new Unparsable(`${name} is a struct of more than plain numbers.`);
    const struct = fields && { name, fields };
    for (const key of [...plainNames, ...(tag ? [tag, `struct ${tag}`] : [])]) {
      if (struct) this.#structs.set(key, struct);
      else this.#typedefs.set(key, refusal);
    }
    for (const [star, pointer] of declared)
      if (star === '*' && pointer) this.#typedefs.set(pointer, struct ? `${name}*` : refusal);
  }

  /** The fields of a member that is a struct itself, or undefined for any other member. */
  #nested(member: readonly string[]): PrintedParam[] | undefined {
    const open = member.indexOf('{');
    const end = open < 0 ? Number(member[0] === 'struct') : closerOf(member, open);
    const inner =
      open < 0
        ? this.#structs.get(member.slice(0, end + 1).join(' '))?.fields
        : member[0] === 'struct' && this.#fields(member.slice(open + 1, end));
    if (!inner) return undefined;
    const names = member.slice(end + 1).filter((word) => word !== ',');
    if (!names.every(isWord)) return undefined;
    if (names.length === 0) return [...inner];
    return names.flatMap((outer) => inner.map((it) => ({ ...it, name: `${outer}_${it.name}` })));
  }

  #fields(body: readonly string[]): PrintedParam[] | undefined {
    try {
      let nests = false;
      const fields = membersOf(body).flatMap((member) => {
        const nested = this.#nested(member);
        nests ||= nested !== undefined;
        return nested ?? declarators(member).map((words) => this.param(words));
      });
      // With fields of several widths, a nested struct is padded differently from a flat one.
      if (nests && new Set(fields.map(({ type }) => type)).size > 1) return undefined;
      const isPlain = fields.every(({ type }) => /^[UIF]\d+$/.test(type!));
      return isPlain && fields.length > 0 && fields.length <= SPEC_LIMITS.params
        ? fields
        : undefined;
    } catch (error) {
      if (error instanceof Unparsable) return undefined;
      throw error;
    }
  }

  /** Takes a declaration that has a `(`, without noise. `unknownWord` stands before the symbol. */
  prototype(words: readonly string[]): Omit<Prototype, 'line'> & { unknownWord?: string } {
    if (words.includes('...')) throw new Unparsable('It takes a variable number of arguments.');
    checkConvention(words);
    const open = words.indexOf('(');
    const close = closerOf(words, open);
    const symbol = words[open - 1];
    if (close < 0) throw new Unparsable('Its brackets do not match.');
    if (!isWord(symbol) || open < 2 || close !== words.length - 1)
      throw new Unparsable('It is no prototype of the form TYPE NAME(PARAMETERS);');
    const head = words
      .slice(0, open - 1)
      .filter((word) => !EXPORT_MACRO.test(word) || this.isType(word));
    if (head.length === 0) throw new Unparsable('It has no return type.');
    const { type, name: unknownWord } = this.#declarator(head);
    const params = this.#params(words.slice(open + 1, close));
    return { symbol, returns: type!, params, unknownWord };
  }

  /** Takes one parameter, without noise. */
  param(words: readonly string[]): PrintedParam {
    const equals = words.indexOf('=');
    const declared = equals < 0 ? words : words.slice(0, equals);
    if (declared.includes('(')) return this.#callback(declared);
    const param = this.#declarator(declared);
    if (!/^(CSTR|CALLBACK|[UIF]\d+|(?!void\*)\w+\*)$/.test(param.type!))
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
    const tagged = /^(struct|union|enum|class)$/.test(words[0]!);
    if (tagged) at++;
    const written = words.slice(0, at).join(' ');
    const known =
      typeNamed(words.slice(0, at)) ?? this.#typedefs.get(written) ?? UNDEFINED_TYPES.get(written);
    if (known instanceof Unparsable && !this.#structs.has(written)) throw known;
    const isPointer = words[at] === '*' || words.at(-1) === ']';
    // A pointer to an unknown name may be to a struct from another header, which the spec knows.
    const foreign = !known && isPointer && isWord(written) && at === 1 ? written : undefined;
    const struct = this.#structs.get(written)?.name ?? foreign;
    const base = struct ?? (known as string | undefined);
    if (base === undefined) throw new Unparsable(`The spec has no type for ${written}.`);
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
    const pointsToNumber = stars === '' || struct || numberType(base as BaseType);
    if (!pointsToNumber) throw new Unparsable(`The spec has no type for ${base}${stars}.`);
    return { type: isText ? 'CSTR' : base + stars, name, elements };
  }
}
