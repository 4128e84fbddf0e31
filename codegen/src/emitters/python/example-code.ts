/** Examples as Python, for tests and pages alike. */
import { numberCode } from '../../model/example-code.js';
import type { CallStep, ExampleAddress, ExampleValue } from '../../model/example-model.js';
import type { CardFunction, Param } from '../../model/model.js';
import { constantCase } from '../../model/names.js';
import { identifier, memberName, variableName } from './names.js';
import { bracketed, literal } from './text.js';

function addressCode({ card, node, slot }: ExampleAddress, used: Set<string>): string {
  used.add('Address');
  return `Address(card=${card}, node=${node}${slot === undefined ? '' : `, slot=${slot}`})`;
}

function flagsCode(
  fields: Readonly<Record<string, ExampleValue>>,
  { meaning }: Param,
  used: Set<string>,
): string {
  const type = meaning.kind === 'bits' ? meaning.bits.name : 'int';
  used.add(type);
  const flags = Object.entries(fields).flatMap(([name, on]) =>
    on.kind === 'plain' && on.value === true ? [`${type}.${constantCase(name)}`] : [],
  );
  return flags.join(' | ') || `${type}(0)`;
}

function argumentCode(value: ExampleValue, param: Param, used: Set<string>): string {
  switch (value.kind) {
    case 'plain':
      if (value.value === null) return 'None';
      return typeof value.value === 'number' ? numberCode(value.value) : literal(value.value);
    case 'member':
      used.add(value.enum);
      return `${value.enum}.${memberName(value.member.name)}`;
    case 'list':
      return `[${value.items.map((item) => argumentCode(item, param, used)).join(', ')}]`;
    case 'fields': {
      if (param.meaning.kind !== 'struct') return flagsCode(value.fields, param, used);
      const { name, fields } = param.meaning.struct;
      used.add(name);
      const given = fields.filter((field) => field.name in value.fields);
      return `${name}(${given.map((it) => `${variableName(it.name)}=${argumentCode(value.fields[it.name]!, it, used)}`).join(', ')})`;
    }
    case 'handler':
      return 'lambda card, node: print(card, node)';
    case 'range':
      throw new Error(`The argument ${param.name} of an example cannot be a range.`);
  }
}

/** A call on `api`, as an expression. `used` collects the names that it needs from `pci_dmc`. */
export function pythonCall(
  { pythonName, address, args }: CallStep,
  fn: Pick<CardFunction, 'address'>,
  used = new Set<string>(),
): string {
  const subject = (one: ExampleAddress): string =>
    fn.address.kind === 'card' ? String(one.card) : addressCode(one, used);
  const place = Array.isArray(address)
    ? [bracketed('[', address.map(subject), ']', 1).replaceAll('\n', '\n    ')]
    : address
      ? [subject(address)]
      : [];
  const named = args.map(
    ({ param, value }) => `${variableName(param.name)}=${argumentCode(value, param, used)}`,
  );
  return bracketed(`api.${identifier(pythonName)}(`, [...place, ...named], ')', 0);
}
