/** The signatures and docstrings of the wrappers, which the modules and their stubs share. */
import type { CardFunction, Chapter, Param } from '../../model/model.js';
import {
  assumptionsOf,
  describeAddresses,
  describeChapter,
  describeWithC,
  describeAppliesTo,
  describeAssumptions,
  describeSection,
  describeValue,
} from '../../model/prose.js';
import { variableName } from './names.js';
import { bracketed, type Imports, type Prose } from './text.js';

export function resultName(fn: CardFunction): string | undefined {
  return fn.outputs.length > 1 ? `${fn.typeName}Result` : undefined;
}

export function valueType(param: Param, imports: Imports): string {
  const element = elementType(param, imports);
  if (!param.list && param.meaning.kind !== 'bitList') return element;
  return `${param.role === 'input' ? imports.use('Sequence', 'collections.abc') : 'list'}[${element}]`;
}

function elementType({ meaning }: Param, imports: Imports): string {
  switch (meaning.kind) {
    case 'number':
      return meaning.integer ? 'int' : 'float';
    case 'struct':
      return imports.use(meaning.struct.name, '..structs');
    case 'flag':
      return 'bool';
    case 'text':
      return 'str';
    case 'callback':
      return `${imports.use('InterruptCallback', '..._facts')} | None`;
    case 'enum':
      return imports.use(meaning.enum.name, '..enums');
    case 'bits':
      return imports.use(meaning.bits.name, '..bit_fields');
    case 'bitList':
      return 'int';
  }
}

/** The name of a wrapper's one positional argument. */
export function subjectName({ address }: CardFunction): string | undefined {
  const names = { card: 'card', node: 'address', slot: 'address', list: 'addresses' };
  return address.kind === 'none' ? undefined : names[address.kind];
}

function subjectType({ address }: CardFunction, imports: Imports): string {
  if (address.kind === 'card') return 'int';
  const name = imports.use('Address', '..._address');
  return address.kind === 'list' ? `${imports.use('Sequence', 'collections.abc')}[${name}]` : name;
}

function returnType(fn: CardFunction, imports: Imports): string {
  if (fn.remarks) return `${imports.use('ErrorCode', '..enums')} | None`;
  return resultName(fn) ?? (fn.outputs[0] ? valueType(fn.outputs[0], imports) : 'None');
}

/** The inputs of every way to call it. */
export function keywords({ inputs, alternative }: CardFunction): Param[] {
  return [...inputs, ...(alternative ? [alternative.param] : [])];
}

export function signature(fn: CardFunction, name: string, imports: Imports): string {
  const subject = subjectName(fn);
  const either = [fn.alternative?.replaces, fn.alternative?.param];
  const named = keywords(fn).map(
    (it) =>
      `${variableName(it.name)}: ${valueType(it, imports)}${either.includes(it) ? ' | None = None' : ''}`,
  );
  const parameters = [
    'self',
    ...(subject ? [`${subject}: ${subjectType(fn, imports)}`] : []),
    ...(named.length > 0 ? ['*', ...named] : []),
  ];
  return bracketed(`def ${name}(`, parameters, `) -> ${returnType(fn, imports)}:`, 1);
}

export function chapterDocstring(chapter: Chapter, prose: Prose): string {
  return prose.docstring(1, describeChapter(chapter));
}

export function methodDocstring(fn: CardFunction, prose: Prose): string {
  const addresses = describeAddresses(fn.address);
  const args = [
    ...(addresses ? [`    addresses: ${addresses}`] : []),
    ...keywords(fn).map((input) => `    ${variableName(input.name)}: ${describeWithC(input)}`),
  ];
  const returned = fn.remarks
    ? 'The remark with which the card accepted the call, if any.'
    : fn.outputs.length === 1 && describeValue(fn.outputs[0]!);
  return prose.docstring(
    2,
    fn.summary,
    describeAssumptions(assumptionsOf(fn)),
    `C: \`${fn.symbol}\`, ${describeSection(fn)}. ${describeAppliesTo(fn) ?? ''}`.trim(),
    args.length > 0 && ['Args:', ...args].join('\n'),
    returned && `Returns:\n    ${returned}`,
  );
}
