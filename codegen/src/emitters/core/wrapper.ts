import { NUMBER_TYPES, numberType } from '../../model/c-types.js';
import type { CardFunction, Param } from '../../model/model.js';
import { constantCase } from '../../model/names.js';
import { literal, type Imports } from '../../output/typescript.js';
import { hasQuickCheck, quickCheck, shapeOf } from './quick-check.js';
import { listType, paramsTypeName } from './signatures.js';

const FFI = '@pci-dmc/ffi';

function addressName({ address }: CardFunction): string | false {
  return address.kind !== 'none' && (address.kind === 'list' ? 'addresses' : 'address');
}

/**
 * Writes the bodies of one chapter's wrappers. A body reads each argument once, checks it, calls
 * the driver, and decodes. A scalar call allocates nothing, which keeps it as fast as a bare one.
 */
export class WrapperWriter {
  readonly #signatures = new Map<string, string>();
  readonly #fullChecks = new Map<string, string>();
  readonly #scratch = new Map<string, string>();

  constructor(private readonly imports: Imports) {}

  /** The declarations that the bodies written so far refer to. */
  constants(): string {
    const declare = (entries: Map<string, string>): string =>
      [...entries].map(([name, value]) => `const ${name} = ${value};`).join('\n');
    const reason =
      '// Reused, because a new typed array costs more than the call that it is passed to.';
    return `${declare(this.#signatures)}\n\n${this.#scratch.size > 0 ? reason : ''}\n${declare(this.#scratch)}\n\n${[...this.#fullChecks.values()].join('\n\n')}`;
  }

  method(fn: CardFunction, name: string): string {
    const declared = [addressName(fn), fn.inputs.length > 0 && 'params'].filter(Boolean).join();
    const { alternative } = fn;
    if (!alternative) return `${name}(${declared}) {\n${this.#body(fn)}\n}`;
    const chosen = `${this.#helper('checks', 'hasKey')}(params, ${literal(alternative.param.name)})`;
    return `${name}(${declared}) {\nif (${chosen}) {\n${this.#body(alternative.form)}\n} else {\n${this.#body(fn)}\n}\n}`;
  }

  #body(fn: CardFunction): string {
    const call = constantCase(fn.typeName);
    const names = fn.inputs.map((input) => input.name);
    const address = addressName(fn);
    if (address || names.length > 0 || fn.returns !== 'void') {
      const signature = { name: fn.name, symbol: fn.symbol, params: names, shape: shapeOf(fn) };
      this.#signatures.set(call, literal(signature));
    }
    const lines = this.#readArguments(fn, call);
    const buffers = new Map(
      fn.outputs.map((output) => [output, this.#outputBuffer(fn, output, lines)]),
    );
    const invocation = `driver.${fn.symbol}(${fn.params.map((param) => buffers.get(param) ?? this.#argument(param)).join()})`;
    if (fn.returns === 'void') lines.push(`${invocation};`);
    else {
      const context = `(driver, ${call}, returned${address ? `, ${address}` : ''})`;
      lines.push(`const returned = ${invocation};`);
      if (fn.outputs.length > 0)
        lines.push(`if (returned !== 0) throw ${this.#helper('status', 'failure')}${context};`);
      else if (fn.remarks)
        lines.push(
          `return returned === 0 ? undefined : ${this.#helper('status', 'remarkOrThrow')}${context};`,
        );
      else lines.push(`if (returned !== 0) ${this.#helper('status', 'remarkOrThrow')}${context};`);
    }
    const results = fn.outputs.map((output) => [
      output.name,
      this.#decode(output, buffers.get(output)!),
    ]);
    if (results.length === 1) lines.push(`return ${results[0]![1]};`);
    if (results.length > 1)
      lines.push(`return {${results.map((entry) => entry.join(': ')).join()}};`);
    return lines.join('\n');
  }

  #helper(module: 'addresses' | 'checks' | 'marshal' | 'status', name: string): string {
    return this.imports.value(name, `../../calls/${module}.js`);
  }

  #readAddress({ address, params }: CardFunction, call: string): string[] {
    if (address.kind === 'none') return [];
    if (address.kind === 'list') {
      const read = this.#helper('addresses', address.sameNode ? 'slotList' : 'axisList');
      const counter = params.find(({ role }) => role === 'count');
      return [
        `const { card, ${address.sameNode ? 'node' : 'nodes'}, slots } = ${read}(${call}, addresses, ${address.min}, ${address.max});`,
        ...(counter ? [`const ${counter.name} = slots.length;`] : []),
      ];
    }
    const parts = { card: ['card'], node: ['card', 'node'], slot: ['card', 'node', 'slot'] }[
      address.kind
    ];
    const check =
      address.kind === 'slot'
        ? this.imports.value('checkSlot', '../slot-address.js')
        : this.#helper('addresses', address.kind === 'card' ? 'checkCard' : 'checkNode');
    return [
      `const { ${parts.join().replace('slot', 'slot = 0')} } = ${this.#helper('addresses', 'addressParts')}(${call}, address);`,
      `${check}(${call}, ${parts.join()});`,
    ];
  }

  #readArguments(fn: CardFunction, call: string): string[] {
    const address = this.#readAddress(fn, call);
    const names = fn.inputs.map((input) => input.name);
    if (names.length === 0) return address;
    const helper = (name: string): string => this.#helper('checks', name);
    const named = `${helper('namedParams')}(${call}, params);`;
    const checks = this.#checkInputs(fn, call);
    if (!hasQuickCheck(fn)) return [...address, `const { ${names.join()} } = ${named}`, ...checks];

    const full = `check${fn.typeName}Params`;
    const declared = [`params: ${paramsTypeName(fn)}`, ...names.map((name) => `${name}: number`)];
    const body = [named, ...checks].join('\n');
    this.#fullChecks.set(full, `function ${full}(${declared.join()}): void {\n${body}\n}`);
    return [
      // Read before any loop over keys, after which V8 no longer knows what a literal holds.
      `const { ${names.join()} } = params ?? {};`,
      ...address,
      `if (!(${quickCheck(fn, helper)})) ${full}(params, ${names.join()});`,
    ];
  }

  #checkInputs(fn: CardFunction, call: string): string[] {
    const check = (helper: string, name: string, ...rest: string[]): string =>
      `${this.#helper('checks', helper)}(${[call, literal(name), name, ...rest].join()})`;
    const lengths = fn.params
      .filter(({ role }) => role === 'length')
      .map((counter) => {
        const list = fn.inputs.find(
          ({ length }) =>
            length?.kind === 'counted' && length.param === counter.name && length.per === 1,
        )!;
        return `const ${counter.name} = ${check('lengthOf', list.name, ...this.#range(counter))};`;
      });
    const values = fn.inputs.map((param) => {
      const { name, meaning } = param;
      if (param.pointer) return this.#inputBuffer(param, call);
      switch (meaning.kind) {
        case 'number':
          return `${check(meaning.integer ? 'checkInteger' : 'checkNumber', name, ...this.#range(param))};`;
        case 'enum':
          return `${check('checkEnum', name, this.imports.value(meaning.enum.name, FFI), literal(meaning.enum.name))};`;
        case 'bits': {
          const masks = this.imports.value(`${meaning.bits.name}Mask`, FFI);
          return `const ${name}In = ${this.#helper('marshal', 'encodeBits')}(${call}, ${literal(name)}, ${name}, ${masks});`;
        }
        case 'bitList':
          return `const ${name}In = ${this.#helper('marshal', 'encodeBitList')}(${call}, ${literal(name)}, ${name}, ${meaning.first}, ${meaning.last});`;
        default:
          return `${check({ flag: 'checkFlag', text: 'checkText' }[meaning.kind as string] ?? 'checkCallback', name)};`;
      }
    });
    const relations = fn.inputs.flatMap(({ name, atMost, notMultipleOf }) => [
      ...(atMost === undefined ? [] : [`${check('checkAtMost', name, literal(atMost), atMost)};`]),
      ...(notMultipleOf === undefined
        ? []
        : [`${check('checkNotMultiple', name, literal(notMultipleOf))};`]),
    ]);
    return [...lengths, ...values, ...relations];
  }

  #range({ meaning }: Param): string[] {
    if (meaning.kind !== 'number') return [];
    const { min, max } = NUMBER_TYPES.I32;
    const named = new Map([
      [min, 'I32_MIN'],
      [max, 'I32_MAX'],
      [NUMBER_TYPES.U32.max, 'U32_MAX'],
    ]);
    return [meaning.min, meaning.max].map((bound) =>
      named.has(bound) ? this.#helper('checks', named.get(bound)!) : literal(bound),
    );
  }

  /** The elements in use, and those allocated. */
  #sizes({ length }: Param): [string, string] {
    if (length?.kind !== 'counted') return [literal(length!.count), literal(length!.allocate)];
    const count = length.per === 1 ? length.param : `Math.ceil(${length.param} / ${length.per})`;
    return [count, count];
  }

  #inputBuffer(param: Param, call: string): string {
    const [count, allocate] = this.#sizes(param);
    const buffer = `new ${numberType(param.type)!.typedArray}(${allocate})`;
    const args = [
      call,
      literal(param.name),
      param.name,
      buffer,
      ...(param.list ? [count] : []),
      ...this.#range(param),
    ];
    return `const ${param.name}In = ${this.#helper('marshal', param.list ? 'copyList' : 'copyOne')}(${args.join()});`;
  }

  #outputBuffer(fn: CardFunction, param: Param, lines: string[]): string {
    const { typedArray } = numberType(param.type)!;
    const [, allocate] = this.#sizes(param);
    if (allocate !== '1') {
      lines.push(`const ${param.name}Out = new ${typedArray}(${allocate});`);
      return `${param.name}Out`;
    }
    const ordinal = fn.outputs.filter(({ type }) => type === param.type).indexOf(param);
    const name = `${param.type}_OUT${ordinal > 0 ? `_${ordinal + 1}` : ''}`;
    this.#scratch.set(name, `new ${typedArray}(1)`);
    // Cleared, so that a library which writes nothing cannot return another axis's value.
    lines.push(`${name}[0] = 0;`);
    return name;
  }

  #argument({ name, role, pointer, meaning }: Param): string {
    if (role === 'card' || role === 'node' || role === 'slot') return pointer ? `${role}s` : role;
    if (pointer || meaning.kind === 'bits' || meaning.kind === 'bitList') return `${name}In`;
    return meaning.kind === 'flag' ? `${name} ? 1 : 0` : name;
  }

  #decode(param: Param, buffer: string): string {
    const { meaning } = param;
    const first = `${buffer}[0]!`;
    if (meaning.kind === 'flag') return `${buffer}[0] !== 0`;
    if (meaning.kind === 'bits')
      return `${this.imports.value(`decode${meaning.bits.name}`, FFI)}(${first})`;
    if (meaning.kind === 'bitList')
      return `${this.#helper('marshal', 'setBits')}(${first}, ${meaning.first})`;
    if (!param.list) return first;
    const used =
      param.length?.kind === 'unknown' ? `${buffer}.subarray(0, ${param.length.count})` : buffer;
    return `[...${used}]${listType(param) === 'number[]' ? '' : ` as ${listType(param)}`}`;
  }
}
