/** The buffers behind a wrapper's pointers: how they are made, filled, checked and read. */
import { numberType } from '../../model/c-types.js';
import { countedCode } from '../../model/lengths.js';
import type { CardFunction, Param } from '../../model/model.js';
import { literal, type Imports } from '../../output/typescript.js';
import { boundsOf, helper } from './helpers.js';
import { listType } from './signatures.js';

/** The elements in use, and those allocated before any padding. */
function sizes({ length }: Param): [string, string] {
  if (length?.kind !== 'counted') return [literal(length!.count), literal(length!.allocate)];
  const count = countedCode(length, String, (all, per) => `Math.ceil(${all} / ${per})`);
  return [count, count];
}

/** Writes the buffer code of one chapter's wrappers. */
export class BufferWriter {
  /** The buffers that single outputs share, each with its initializer. */
  readonly scratch = new Map<string, string>();

  constructor(private readonly imports: Imports) {}

  /** The statement that checks an input and copies it to `nameIn`. */
  input(fn: CardFunction, param: Param, call: string): string {
    const { name, meaning, length } = param;
    const [count] = sizes(param);
    const copy = (how: string, ...rest: string[]): string => {
      const buffer = this.#allocation(fn, param);
      const args = [call, literal(name), name, buffer, ...rest];
      return `const ${name}In = ${helper(this.imports, 'marshal', how)}(${args.join()});`;
    };
    if (meaning.kind === 'struct') {
      const ranges = meaning.struct.fields.map(
        (it) => `${it.name}: [${boundsOf(it, this.imports)}]`,
      );
      const entries = length?.kind === 'counted' ? length.param : count;
      return copy('copyStructs', entries, `{${ranges.join()}}`);
    }
    const bounds = boundsOf(param, this.imports);
    if (!param.list) return copy('copyOne', ...bounds);
    return copy('copyList', count, ...bounds);
  }

  /** The name of an output's buffer. What prepares it is added to `lines`. */
  output(fn: CardFunction, param: Param, lines: string[]): string {
    if (param.alsoInput) return `${param.name}In`;
    if (sizes(param)[1] !== '1') {
      lines.push(`const ${param.name}Out = ${this.#allocation(fn, param)};`);
      return `${param.name}Out`;
    }
    const ordinal = fn.outputs.filter(({ type }) => type === param.type).indexOf(param);
    const name = `${param.type}_${fn.padded ? 'PADDED' : 'OUT'}${ordinal > 0 ? `_${ordinal + 1}` : ''}`;
    this.scratch.set(name, this.#allocation(fn, param));
    // Cleared, so that a library which writes nothing cannot return another axis's value.
    lines.push(`${name}[0] = 0;`);
    return name;
  }

  checkPadding(param: Param, buffer: string, call: string): string {
    const check = param.role === 'output' ? 'checkOutputPadding' : 'checkInputPadding';
    return `${helper(this.imports, 'padding', check)}(${call}, ${literal(param.c)}, ${buffer});`;
  }

  decode(fn: CardFunction, param: Param, buffer: string): string {
    const { meaning } = param;
    const first = `${buffer}[0]!`;
    const isLonger = fn.padded || param.length?.kind === 'unknown';
    const used = isLonger ? `${buffer}.subarray(0, ${sizes(param)[0]})` : buffer;
    if (meaning.kind === 'flag') return `${buffer}[0] !== 0`;
    if (meaning.kind === 'text') return `${helper(this.imports, 'marshal', 'decodeText')}(${used})`;
    if (meaning.kind === 'bits') {
      const decode = this.imports.value(`decode${meaning.bits.name}`, '@pci-dmc/ffi');
      return param.list ? `[...${used}].map(${decode})` : `${decode}(${first})`;
    }
    if (meaning.kind === 'bitList')
      return `${helper(this.imports, 'marshal', 'setBits')}(${first}, ${meaning.first})`;
    if (!param.list) return first;
    const isTuple = meaning.kind === 'number' && listType(param) !== 'number[]';
    return `[...${used}]${isTuple ? ` as ${listType(param)}` : ''}`;
  }

  #allocation({ padded }: CardFunction, param: Param): string {
    const size =
      sizes(param)[1] + (padded ? ` + ${helper(this.imports, 'padding', 'PADDING')}` : '');
    const buffer = `new ${numberType(param.type)!.typedArray}(${size})`;
    const isMarked = padded && param.role === 'output';
    return isMarked ? `${helper(this.imports, 'padding', 'markPadding')}(${buffer})` : buffer;
  }
}
