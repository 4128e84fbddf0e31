import { measuredList } from '../../model/lengths.js';
import type { CardFunction, Param } from '../../model/model.js';
import { constantCase } from '../../model/names.js';
import { literal, type Imports } from '../../output/typescript.js';
import { BufferWriter } from './buffers.js';
import { boundsOf, helper, type HelperModule } from './helpers.js';
import { hasQuickCheck, quickCheck } from './quick-check.js';
import { paramsTypeName } from './signatures.js';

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
  /** By their text, since wrappers with the same parameters share one. */
  readonly #fullChecks = new Map<string, { name: string; code: string }>();
  readonly #buffers: BufferWriter;

  constructor(private readonly imports: Imports) {
    this.#buffers = new BufferWriter(imports);
  }

  /** The declarations that the bodies written so far refer to. */
  constants(): string {
    const declare = (entries: Map<string, string>): string =>
      [...entries].map(([name, value]) => `const ${name} = ${value};`).join('\n');
    const reason =
      '// Reused, because a new typed array costs more than the call that it is passed to.';
    return `${declare(this.#signatures)}\n\n${this.#buffers.scratch.size > 0 ? reason : ''}\n${declare(this.#buffers.scratch)}\n\n${[...this.#fullChecks.values()].map(({ code }) => code).join('\n\n')}`;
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
    if (address || names.length > 0 || fn.returns !== 'void' || fn.since || fn.padded) {
      const signature = {
        name: fn.name,
        symbol: fn.symbol,
        params: names.length > 0 ? names : undefined,
      };
      this.#signatures.set(call, literal(signature));
    }
    const lines = this.#readArguments(fn, call);
    const buffers = new Map(
      fn.outputs.map((output) => [output, this.#buffers.output(fn, output, lines)]),
    );
    const argument = (param: Param): string => buffers.get(param) ?? this.#argument(param);
    if (fn.since)
      lines.push(`if (!driver.${fn.symbol}) throw ${this.#helper('status', 'lacking')}(${call});`);
    lines.push(
      `${fn.returns === 'void' ? '' : 'const returned = '}driver.${fn.symbol}(${fn.params.map(argument).join()});`,
      ...fn.params
        .filter(({ pointer }) => pointer && fn.padded)
        .map((param) => this.#buffers.checkPadding(param, argument(param), call)),
    );
    if (fn.returns !== 'void') {
      const context = `(driver, ${call}, returned${address ? `, ${address}` : ''})`;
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
      this.#buffers.decode(fn, output, buffers.get(output)!),
    ]);
    if (results.length === 1) lines.push(`return ${results[0]![1]};`);
    if (results.length > 1)
      lines.push(`return {${results.map((entry) => entry.join(': ')).join()}};`);
    return lines.join('\n');
  }

  #helper(module: HelperModule, name: string): string {
    return helper(this.imports, module, name);
  }

  #readAddress({ address, params, padded }: CardFunction, call: string): string[] {
    if (address.kind === 'none') return [];
    if (address.kind === 'list') {
      const read = this.#helper('addresses', address.sameNode ? 'slotList' : 'axisList');
      const counter = params.find(({ role }) => role === 'count');
      const parts = ['card', address.sameNode ? 'node' : 'nodes', 'slots'];
      if (counter) parts.push(`count: ${counter.name}`);
      const args = [call, 'addresses', address.min, address.max];
      if (padded) args.push(this.#helper('padding', 'PADDING'));
      return [`const { ${parts.join()} } = ${read}(${args.join()});`];
    }
    const parts = { card: ['card'], node: ['card', 'node'], slot: ['card', 'node', 'slot'] }[
      address.kind
    ];
    const check =
      address.kind === 'slot'
        ? this.imports.value('checkSlot', '../parts/slot-address.js')
        : this.#helper('addresses', address.kind === 'card' ? 'checkCard' : 'checkNode');
    return [
      `const { ${parts.join().replace('slot', 'slot = 0')} } = ${this.#helper('addresses', 'addressParts')}(${call}, address);`,
      `${check}(${call}, ${parts.join()});`,
    ];
  }

  #readArguments(fn: CardFunction, call: string): string[] {
    const address = this.#readAddress(fn, call);
    const names = fn.inputs.map((input) => input.name);
    if (names.length === 0) return [...address, ...this.#checkInputs(fn, call)];
    const check = (name: string): string => this.#helper('checks', name);
    if (!hasQuickCheck(fn)) {
      const named = `const { ${names.join()} } = ${check('namedParams')}(${call}, params);`;
      return [...address, named, ...this.#checkInputs(fn, call)];
    }
    return [
      // Read before any loop over keys, after which V8 no longer knows what a literal holds.
      `const { ${names.join()} } = params ?? {};`,
      ...address,
      `if (!(${quickCheck(fn, check)})) ${this.#fullCheck(fn)}(${call}, params, ${names.join()});`,
    ];
  }

  /** The name of the function that words the errors when a quick check fails. */
  #fullCheck(fn: CardFunction): string {
    const named = `${this.#helper('checks', 'namedParams')}(CALL, params);`;
    const body = [named, ...this.#checkInputs(fn, 'CALL')].join('\n');
    if (!this.#fullChecks.has(body)) {
      const name = `check${paramsTypeName(fn)}`;
      const declared = [
        `CALL: ${this.imports.type('Signature', '../../calls/checks.js')}`,
        'params: object',
        ...fn.inputs.map((input) => `${input.name}: number`),
      ];
      const code = `function ${name}(${declared.join()}): void {\n${body}\n}`;
      this.#fullChecks.set(body, { name, code });
    }
    return this.#fullChecks.get(body)!.name;
  }

  #checkInputs(fn: CardFunction, call: string): string[] {
    const check = (how: string, name: string, ...rest: string[]): string =>
      `${this.#helper('checks', how)}(${[call, literal(name), name, ...rest].join()})`;
    const lengths = fn.params
      .filter(({ role }) => role === 'length')
      .map((counter) => {
        if (counter.always) return `const ${counter.name} = ${counter.always};`;
        const list = measuredList(fn, counter);
        return `const ${counter.name} = ${check('lengthOf', list.name, ...boundsOf(counter, this.imports))};`;
      });
    const values = fn.inputs.map((param) => {
      const { name, meaning } = param;
      if (param.pointer) return this.#buffers.input(fn, param, call);
      switch (meaning.kind) {
        case 'number':
          return `${check(meaning.integer ? 'checkInteger' : 'checkNumber', name, ...boundsOf(param, this.imports))};`;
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

  #argument({ name, role, pointer, meaning }: Param): string {
    if (role === 'card' || role === 'node' || role === 'slot') return pointer ? `${role}s` : role;
    if (pointer || meaning.kind === 'bits' || meaning.kind === 'bitList') return `${name}In`;
    return meaning.kind === 'flag' ? `${name} ? ${meaning.trueValue} : 0` : name;
  }
}
