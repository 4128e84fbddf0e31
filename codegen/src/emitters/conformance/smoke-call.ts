/** A call for a function that has no example yet. */
import { numberType } from '../../model/c-types.js';
import { valueCode } from '../../model/example-code.js';
import type { CallStep, ExampleValue } from '../../model/example-model.js';
import type { CardFunction, Model, Param } from '../../model/model.js';

export interface SmokeCall {
  readonly step: CallStep;
  /** The arguments that the driver must get, as code. */
  readonly received: string[];
}

/** The allowed number nearest to 1 that keeps to the parameter's relations. */
function number(param: Param, fn: CardFunction): number {
  if (param.meaning.kind !== 'number') return 1;
  const { min, max } = param.meaning;
  const floors = fn.inputs.flatMap(({ atMost, meaning }) =>
    atMost === param.name && meaning.kind === 'number' ? meaning.min : [],
  );
  const ceiling = fn.inputs.find(({ name }) => name === param.atMost)?.meaning;
  const wanted = Math.min(Math.max(1, ...floors), ceiling?.kind === 'number' ? ceiling.max : max);
  const value = Math.max(min, Math.min(max, wanted));
  return param.notMultipleOf && value % param.notMultipleOf === 0 ? value + 1 : value;
}

/** One value for the wrapper, and what C gets for it. */
function sample(param: Param, fn: CardFunction): [ExampleValue, number | string | null] {
  const { meaning } = param;
  const plain = (value: number | string | boolean | null): ExampleValue => ({
    kind: 'plain',
    value,
  });
  switch (meaning.kind) {
    case 'flag':
      return [plain(true), meaning.trueValue];
    case 'text':
      return [plain(param.name), param.name];
    case 'callback':
      return [plain(null), null];
    case 'enum': {
      const member = meaning.enum.members[0]!;
      return [{ kind: 'member', enum: meaning.enum.name, member }, member.value];
    }
    case 'struct': {
      const fields = meaning.struct.fields.map((field) => [field.name, sample(field, fn)[0]]);
      return [{ kind: 'fields', fields: Object.fromEntries(fields) }, null];
    }
    case 'bitList':
      return [{ kind: 'list', items: [plain(meaning.first)] }, 1];
    case 'bits': {
      const { name, mask } = meaning.bits.fields[0]!;
      return [{ kind: 'fields', fields: { [name]: plain(true) } }, mask];
    }
    default:
      return [plain(number(param, fn)), number(param, fn)];
  }
}

export function smokeCall(fn: CardFunction, { addressRanges }: Model): SmokeCall {
  const [card, node, slot] = [
    addressRanges.card.min,
    addressRanges.node.min,
    addressRanges.slot.min,
  ];
  const { address } = fn;
  const axes = address.kind === 'list' ? address.min : 1;
  const places = Array.from({ length: axes }, (_, i) =>
    address.kind === 'list' && address.sameNode
      ? { card, node, slot: slot + i }
      : { card, node: node + i, slot },
  );
  const scalar = (param: Param): number | string | null =>
    ({ card, node, slot, count: axes })[param.role as string] ??
    param.always ??
    sample(param, fn)[1];
  const argument = (param: Param): ExampleValue => {
    const [value] = sample(param, fn);
    if (!param.list) return value;
    const length = param.length!;
    const counter = (name?: string): number =>
      name ? Number(scalar(fn.params.find((other) => other.name === name)!)) : 1;
    const count =
      length.kind === 'counted'
        ? Math.ceil((counter(length.param) * counter(length.times)) / Math.max(length.per, 1))
        : length.count;
    return { kind: 'list', items: Array<ExampleValue>(count).fill(value) };
  };
  const single = { none: undefined, card: { card }, node: { card, node }, slot: places[0] };
  return {
    step: {
      kind: 'call',
      symbol: fn.symbol,
      name: fn.name,
      pythonName: fn.pythonName,
      address: address.kind === 'list' ? places : single[address.kind],
      args: fn.inputs.map((param) => ({ param, value: argument(param) })),
      outcome: { kind: 'succeeds' },
    },
    received: fn.params.map((param) =>
      param.pointer
        ? `expect.any(${numberType(param.type)!.typedArray})`
        : valueCode({ kind: 'plain', value: scalar(param) }),
    ),
  };
}
