/** Calls of every function, worked out from the spec: valid ones, and ones at and past each limit. */
import { numberType } from '../../../codegen/src/model/c-types.js';
import type {
  CallStep,
  ExampleAddress,
  ExampleValue,
} from '../../../codegen/src/model/example-model.js';
import type { CardFunction, Param } from '../../../codegen/src/model/model.js';

/** More than one word of a table that holds 32 entries to a word. */
const TABLE_SIZE = 33;

const plain = (value: number | boolean | string | null): ExampleValue => ({ kind: 'plain', value });
const list = (items: readonly ExampleValue[]): ExampleValue => ({ kind: 'list', items });

function axes(count: number, sameNode: boolean): ExampleAddress[] {
  return Array.from({ length: count }, (_, i) => ({
    card: 5,
    node: sameNode ? 9 : 9 + i,
    slot: 3 - (i % 4),
  }));
}

function validAddress({ address }: CardFunction): CallStep['address'] {
  if (address.kind === 'list') return axes(address.max, address.sameNode);
  const parts = { card: { card: 5 }, node: { card: 5, node: 9 }, slot: axes(1, true)[0] };
  return address.kind === 'none' ? undefined : parts[address.kind];
}

function elementCount({ length }: Param, fn: CardFunction): number {
  if (length!.kind !== 'counted') return length!.count;
  const count = (counter?: string): number => {
    const { role, meaning } = fn.params.find(({ name }) => name === counter) ?? {};
    if (role === 'count') return [validAddress(fn)].flat().length;
    return meaning?.kind === 'number' ? Math.min(TABLE_SIZE, meaning.max) : 1;
  };
  return Math.ceil((count(length!.param) * count(length!.times)) / Math.max(length!.per, 1));
}

/** Differs from one parameter and element to the next, so that a swap shows. */
function validValue(param: Param, fn: CardFunction): ExampleValue {
  const { meaning } = param;
  const position = Math.max(fn.params.indexOf(param), 0);
  switch (meaning.kind) {
    case 'number': {
      const { min, max, integer } = meaning;
      const number = (i: number): ExampleValue => {
        const low = Math.max(min, -1000);
        const span = Math.min(max - low, 900);
        const offset = param.atMost ? 0 : 1 + ((position * 17 + i) % span) - (integer ? 0 : 0.3);
        return plain(low + offset);
      };
      if (!param.list) return number(0);
      return list(Array.from({ length: elementCount(param, fn) }, (_, i) => number(i)));
    }
    case 'enum': {
      const { name, members } = meaning.enum;
      return { kind: 'member', enum: name, member: members[position % members.length]! };
    }
    case 'bits': {
      const fields = meaning.bits.fields.map(({ name }, i) => [name, plain(i % 3 !== 1)]);
      return { kind: 'fields', fields: Object.fromEntries(fields) };
    }
    case 'struct': {
      const fields = meaning.struct.fields.map((field) => [field.name, validValue(field, fn)]);
      const entry = { kind: 'fields', fields: Object.fromEntries(fields) } as const;
      return list(Array(elementCount(param, fn)).fill(entry));
    }
    case 'bitList':
      return list([meaning.last, meaning.first].map(plain));
    case 'text':
      return plain('C:\\logs\\"é" 軸.txt');
    default:
      return meaning.kind === 'flag' ? plain(position % 2 === 0) : { kind: 'handler' };
  }
}

export function validCall(fn: CardFunction): CallStep {
  const { symbol, name, pythonName } = fn;
  const args = fn.inputs.map((param) => ({ param, value: validValue(param, fn) }));
  const outcome = { kind: 'succeeds' } as const;
  return { kind: 'call', symbol, name, pythonName, address: validAddress(fn), args, outcome };
}

function edgeValues(param: Param, valid: ExampleValue): ExampleValue[] {
  const { meaning, type, notMultipleOf = 0 } = param;
  const edges = ['1', 'a\0b', true, false, null, NaN, Infinity, 0.5, -1, notMultipleOf * 2];
  if (meaning.kind === 'number') {
    const { min, max } = numberType(type)!;
    edges.push(...new Set([meaning.min, meaning.max, meaning.min - 1, meaning.max + 1, min, max]));
  }
  if (meaning.kind === 'enum') edges.push(...meaning.enum.members.map(({ value }) => value + 1));
  // Python takes flags as a number, and TypeScript as an object.
  const usable = edges.filter((edge) => meaning.kind !== 'bits' || edge !== 0);
  if (valid.kind !== 'list') return usable.map(plain);
  const { items } = valid;
  // Each case of a table this long would take seconds.
  if (items.length > 1000) return [list(items.slice(1))];
  return [
    ...usable.map((edge) => list([...items.slice(0, -1), plain(edge)])),
    ...[[], items.slice(1), [...items, items[0]!]].map(list),
    ...[1, 'ab', null].map(plain),
  ];
}

function edgeAddresses(valid: CallStep['address']): CallStep['address'][] {
  if (!valid) return [];
  const changes = (address: ExampleAddress): ExampleAddress[] =>
    Object.keys(address).flatMap((part) =>
      [-1, 0, 0.5, 3, 4, 15, 16, 32, 33, 65_536].map((edge) => ({ ...address, [part]: edge })),
    );
  if (!Array.isArray(valid)) return changes(valid);
  const allButLast = valid.slice(0, -1);
  return [
    [],
    allButLast,
    [...valid, { card: 5, node: 32, slot: 0 }],
    [...allButLast, valid[0]!],
    ...changes(valid.at(-1)!).map((last) => [...allButLast, last]),
  ];
}

/** The valid call with one thing changed. Some of these are still valid. */
export function edgeCalls(fn: CardFunction): CallStep[] {
  const call = validCall(fn);
  return [
    ...edgeAddresses(call.address).map((address) => ({ ...call, address })),
    ...call.args.flatMap(({ param, value }, i) =>
      edgeValues(param, value).map((edge) => ({
        ...call,
        args: call.args.with(i, { param, value: edge }),
      })),
    ),
  ];
}
