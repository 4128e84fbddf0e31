/** The statements of a wrapper: the checks of its TypeScript twin, in the same order. */
import { NUMBER_TYPES } from '../../model/c-types.js';
import { countedCode, measuredList } from '../../model/lengths.js';
import type { CardFunction, Param } from '../../model/model.js';
import { methodName, variableName } from './names.js';
import { resultName } from './signatures.js';
import { bracketed, indented, literal, type Imports } from './text.js';

const NAMED_BOUNDS = new Map([
  [NUMBER_TYPES.I32.min, 'I32_MIN'],
  [NUMBER_TYPES.I32.max, 'I32_MAX'],
  [NUMBER_TYPES.U32.max, 'U32_MAX'],
  [Infinity, 'INFINITY'],
]);

/** The checked value or the buffer that C gets. */
const local = (name: string): string => `c_${variableName(name)}`;

const statement = (head: string, args: readonly string[]): string =>
  bracketed(`${head}(`, args, ')', 2);

function range({ meaning }: Param, imports: Imports): string[] {
  if (meaning.kind !== 'number') return [];
  const write = (bound: number): string => {
    if (bound === -Infinity) return `-${write(Infinity)}`;
    const name = NAMED_BOUNDS.get(bound);
    return name ? imports.use(name, '..._calls.checks') : literal(bound);
  };
  return [write(meaning.min), write(meaning.max)];
}

/** The elements in use, and those allocated. */
function sizes({ length }: Param): [string, string] {
  if (length?.kind !== 'counted') return [literal(length!.count), literal(length!.allocate)];
  const count = countedCode(length, local, (all, per) => `(${all} + ${per - 1}) // ${per}`);
  return [count, count];
}

function allocation({ padded }: CardFunction, param: Param, imports: Imports): string {
  const [, count] = sizes(param);
  if (padded) {
    const kind = param.role === 'output' ? 'output' : 'input';
    return `call.padded_${kind}(${literal(param.c)}, ${literal(param.type)}, ${count})`;
  }
  const allocate = imports.use('allocate', '..._calls.buffers');
  return `${allocate}(${literal(param.type)}${count === '1' ? '' : `, ${count}`})`;
}

function readAddress({ address, params, padded }: CardFunction): string[] {
  if (address.kind === 'none') return [];
  if (address.kind === 'card') return ['card = call.card(card)'];
  if (address.kind !== 'list')
    return [`card, node${address.kind === 'slot' ? ', slot' : ''} = call.${address.kind}(address)`];
  const counter = params.find(({ role }) => role === 'count');
  const read = address.sameNode ? 'node, slots = call.slots' : 'nodes, slots = call.axes';
  return [
    `card, ${read}(addresses, ${address.min}, ${address.max})`,
    ...(counter ? [`${local(counter.name)} = len(slots)`] : []),
    ...params
      .filter(({ role, pointer }) => padded && pointer && (role === 'node' || role === 'slot'))
      .map(({ role, c }) => `${role}s = call.padded_copy(${literal(c)}, ${role}s)`),
  ];
}

function checkValue(
  fn: CardFunction,
  param: Param,
  imports: Imports,
): [method: string, ...rest: string[]] {
  const { meaning } = param;
  const bounds = range(param, imports);
  if (param.pointer) {
    const { length } = param;
    const buffer = allocation(fn, param, imports);
    const [count] = sizes(param);
    if (meaning.kind === 'struct') {
      const { name, fields } = meaning.struct;
      const ranges = fields.map((field) => `(${range(field, imports).join(', ')})`);
      const entries = length?.kind === 'counted' ? local(length.param) : count;
      return [
        'copy_structs',
        buffer,
        entries,
        imports.use(name, '..structs'),
        `[${ranges.join(', ')}]`,
      ];
    }
    if (!param.list) return ['copy_one', buffer, ...bounds];
    return ['copy_list', buffer, count, ...bounds];
  }
  if (meaning.kind === 'number') return [meaning.integer ? 'integer' : 'number', ...bounds];
  if (meaning.kind === 'enum') return ['member', imports.use(meaning.enum.name, '..enums')];
  if (meaning.kind === 'bits') return ['bits', imports.use(meaning.bits.name, '..bit_fields')];
  if (meaning.kind === 'bitList')
    return ['bit_list', literal(meaning.first), literal(meaning.last)];
  if (meaning.kind === 'flag' && meaning.trueValue !== 1)
    return ['flag', literal(meaning.trueValue)];
  return [meaning.kind];
}

function checkInputs(fn: CardFunction, imports: Imports): string[] {
  const named = (name: string): string[] => [literal(variableName(name)), variableName(name)];
  const checked = (name: string): string[] => [literal(variableName(name)), local(name)];
  const lengths = fn.params
    .filter(({ role }) => role === 'length')
    .map((counter) => {
      if (counter.always) return `${local(counter.name)} = ${counter.always}`;
      const list = measuredList(fn, counter);
      const args = [...named(list.name), ...range(counter, imports)];
      return statement(`${local(counter.name)} = call.length`, args);
    });
  const check = (param: Param, into = param): string => {
    const [method, ...rest] = checkValue(fn, param, imports);
    return statement(`${local(into.name)} = call.${method}`, [...named(param.name), ...rest]);
  };
  const values = fn.inputs.map((param) => {
    if (param !== fn.alternative?.replaces) return check(param);
    const other = fn.alternative.param;
    return [
      `if call.instead(${[other.name, param.name].flatMap(named).join(', ')}):`,
      indented(check(other, param), 1),
      'else:',
      indented(check(param), 1),
    ].join('\n');
  });
  const relations = fn.inputs.flatMap(({ name, atMost, notMultipleOf }) => [
    ...(atMost === undefined ? [] : [statement('call.at_most', [name, atMost].flatMap(checked))]),
    ...(notMultipleOf === undefined
      ? []
      : [statement('call.not_multiple', [...checked(name), literal(notMultipleOf)])]),
  ]);
  return [...lengths, ...values, ...relations];
}

function argument({ name, role, pointer }: Param): string {
  if (role === 'card' || role === 'node' || role === 'slot') return pointer ? `${role}s` : role;
  return local(name);
}

function decode(param: Param, imports: Imports): string {
  const { meaning } = param;
  const first = `${local(param.name)}[0]`;
  const used = `${local(param.name)}[:${sizes(param)[0]}]`;
  const as = (type: string): string =>
    param.list ? `[${type}(it) for it in ${used}]` : `${type}(${first})`;
  switch (meaning.kind) {
    case 'flag':
      return `${first} != 0`;
    case 'text':
      return `${imports.use('decode_text', '..._calls.buffers')}(${used})`;
    case 'enum':
      return as(imports.use(meaning.enum.name, '..enums'));
    case 'bits':
      return as(imports.use(meaning.bits.name, '..bit_fields'));
    case 'bitList':
      return `${imports.use('set_bits', '..._calls.buffers')}(${first}, ${meaning.first})`;
    default:
      return param.list ? used : first;
  }
}

function returnOutputs(fn: CardFunction, imports: Imports): string[] {
  const result = resultName(fn);
  if (!result) return fn.outputs.map((output) => `return ${decode(output, imports)}`);
  const fields = fn.outputs.map((it) => `${variableName(it.name)}=${decode(it, imports)}`);
  return [statement(`return ${result}`, fields)];
}

export function body(fn: CardFunction, imports: Imports): string {
  const begin = ['self._driver', literal(methodName(fn)), literal(fn.symbol)];
  const invoke = fn.outputs.length > 0 ? 'call.read' : `${fn.remarks ? 'return ' : ''}call.command`;
  return [
    statement(`call = ${imports.use('Call', '..._calls.call')}`, begin),
    ...readAddress(fn),
    ...checkInputs(fn, imports),
    ...fn.outputs
      .filter(({ alsoInput }) => !alsoInput)
      .map((output) => `${local(output.name)} = ${allocation(fn, output, imports)}`),
    statement(invoke, fn.params.map(argument)),
    ...returnOutputs(fn, imports),
  ].join('\n');
}
