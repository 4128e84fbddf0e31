/** Enums, bit fields, constants and the meaning of each status. */
import type { BitField, Enum, Fact, Field, Model } from '../../model/model.js';
import { constantCase } from '../../model/names.js';
import { describeAssumptions, describeWithC } from '../../model/prose.js';
import type { OutputFile } from '../../output/output.js';
import { pythonFile, pythonTemplate } from './module.js';
import { fieldName, memberName, variableName } from './names.js';
import { valueType } from './signatures.js';
import { bracketed, Imports, indented, literal, type Prose } from './text.js';

const renderEnums = pythonTemplate('enums.py');
const renderTables = pythonTemplate('tables.py');

const hex = (value: number): string => `0x${value.toString(16).toUpperCase()}`;

const describe = (fact: Fact, prose: Prose, depth = 1): string =>
  prose.docstring(depth, fact.summary, describeAssumptions(fact));

/** The enums whose values come from the card, which can report one that the spec lacks. */
function reportedEnums(model: Model): Set<Enum | undefined> {
  const outputs = model.functions.flatMap((fn) => fn.outputs);
  return new Set([
    model.errors,
    model.alarms,
    model.devices,
    ...outputs.map(({ meaning }) => (meaning.kind === 'enum' ? meaning.enum : undefined)),
    ...model.bitFields.flatMap(({ fields }) => fields.map((field) => field.enum)),
  ]);
}

function emitEnums(model: Model, prose: Prose): OutputFile {
  const imports = new Imports();
  const reported = reportedEnums(model);
  const enums = model.enums.map((selection) => ({
    name: selection.name,
    base: reported.has(selection)
      ? imports.use('ReportedEnum', '.._facts')
      : imports.use('IntEnum', 'enum'),
    doc: describe(selection, prose),
    // An alias comes last, so that looking a number up gives the present name.
    members: selection.members.flatMap((member) => {
      const name = memberName(member.name);
      const inHex = member.value > 0xffff || (selection === model.alarms && member.value >= 0);
      const value = inHex ? hex(member.value) : member.value;
      const aliases = member.formerly.map(memberName).filter((former) => former !== name);
      const deprecated = prose.docstring(1, `Deprecated: use \`${name}\`.`);
      return [
        { name, value, doc: describe(member, prose) },
        ...aliases.map((former) => ({ name: former, value, doc: deprecated })),
      ];
    }),
    properties: [],
  }));
  const sources = [...new Set(model.enums.map(({ source }) => source))].join(', ');
  return pythonFile('enums.py', sources, renderEnums({ enums }), imports);
}

const isFlag = (field: Field): boolean => field.width === 1 && !field.enum;

function fieldProperty(field: Field, prose: Prose, imports: Imports): object {
  const masked = `self.value & ${hex(field.mask)}`;
  const number = field.bit === 0 ? masked : `(${masked}) >> ${field.bit}`;
  const selection = field.enum && imports.use(field.enum.name, '.enums');
  return {
    name: fieldName(field.name),
    type: selection ?? (isFlag(field) ? 'bool' : 'int'),
    doc: describe(field, prose, 2),
    expression: selection ? `${selection}(${number})` : isFlag(field) ? `bool(${masked})` : number,
  };
}

function emitBitFields(bitFields: readonly BitField[], prose: Prose): OutputFile {
  const imports = new Imports();
  const enums = bitFields.map((bits) => ({
    name: bits.name,
    base: imports.use('IntFlag', 'enum'),
    doc: describe(bits, prose),
    members: bits.fields.filter(isFlag).map((field) => ({
      name: constantCase(field.name),
      value: hex(field.mask),
      doc: describe(field, prose),
    })),
    properties: bits.fields.map((field) => fieldProperty(field, prose, imports)),
  }));
  const source = bitFields[0]?.source ?? 'spec/';
  return pythonFile('bit_fields.py', source, renderEnums({ enums }), imports);
}

function emitTables({ addressRanges, constants, errors }: Model, prose: Prose): OutputFile {
  const imports = new Imports();
  imports.use('ErrorInfo', '.._facts');
  if (constants.length > 0) imports.use('Final', 'typing');
  const firstNames = errors.members.filter(
    (error) => errors.members.find(({ value }) => value === error.value) === error,
  );
  const text = renderTables({
    addressRanges,
    constants: constants.map((constant) => ({
      name: constantCase(constant.name),
      value: literal(constant.value),
      doc: describe(constant, prose),
    })),
    errors: firstNames.map(({ value, c, summary, remedy, remark }) => {
      const texts = [c, prose.translate(summary), ...(remedy ? [prose.translate(remedy)] : [])];
      const args = [...texts.map(literal), ...(remark ? ['remark=True'] : [])];
      return indented(bracketed(`${value}: ErrorInfo(`, args, '),', 1), 1);
    }),
  });
  const sources = `spec/targets.yaml, spec/constants.yaml, ${errors.source}`;
  return pythonFile('tables.py', sources, text, imports);
}

function emitStructs({ structs }: Model, prose: Prose): OutputFile {
  const imports = new Imports();
  const classes = structs.map((struct) => {
    const fields = struct.fields.map(
      (field) =>
        `    ${variableName(field.name)}: ${valueType(field, imports)}\n${prose.docstring(1, describeWithC(field))}`,
    );
    const head = `class ${struct.name}(${imports.use('NamedTuple', 'typing')}):`;
    return `${head}\n${describe(struct, prose)}\n\n${fields.join('\n')}`;
  });
  return pythonFile('structs.py', 'spec/', classes.join('\n\n\n'), imports);
}

export function emitValues(model: Model, prose: Prose): OutputFile[] {
  return [
    emitEnums(model, prose),
    emitBitFields(model.bitFields, prose),
    emitStructs(model, prose),
    emitTables(model, prose),
  ];
}
