import { StructureKind } from 'ts-morph';
import type { BitField, Field, Model } from '../../model/model.js';
import { capitalize } from '../../model/names.js';
import { describeAssumptions } from '../../model/prose.js';
import type { OutputFile } from '../../output/output.js';
import { docs, typescriptFile, type Imports, type Statement } from '../../output/typescript.js';
import { hex } from './enums.js';

function declarations(bits: BitField, imports: Imports): Statement[] {
  const { name, fields } = bits;
  const fieldType = (field: Field): string =>
    field.enum
      ? imports.type(field.enum.name, '../enums/generated/enums.js')
      : field.width > 1
        ? 'number'
        : 'boolean';
  const extract = (field: Field): string => {
    const masked = `raw & ${name}Mask.${capitalize(field.name)}`;
    if (fieldType(field) === 'boolean') return `(${masked}) !== 0`;
    return field.bit === 0 ? masked : `(${masked}) >>> ${field.bit}`;
  };
  return [
    {
      kind: StructureKind.Interface,
      name,
      isExported: true,
      docs: docs([bits.summary, describeAssumptions(bits)]),
      properties: [
        ...fields.map((field) => ({
          name: field.name,
          type: fieldType(field),
          isReadonly: true,
          docs: docs([field.summary, describeAssumptions(field)]),
        })),
        { name: 'raw', type: 'number', isReadonly: true, docs: docs(['The whole word.']) },
      ],
    },
    {
      kind: StructureKind.Enum,
      name: `${name}Mask`,
      isExported: true,
      docs: docs([`The bits of each field of \`${name}\`.`]),
      members: fields.map((field) => ({
        name: capitalize(field.name),
        initializer: hex(field.mask),
      })),
    },
    {
      kind: StructureKind.Function,
      name: `decode${name}`,
      isExported: true,
      docs: docs([`Splits a word into the fields of \`${name}\`.`]),
      parameters: [{ name: 'raw', type: 'number' }],
      returnType: name,
      statements: `return {${fields.map((field) => `${field.name}: ${extract(field)}`).join()}, raw};`,
    },
  ];
}

export function emitBitFields({ bitFields }: Model, folder: string): Promise<OutputFile> {
  return typescriptFile(`${folder}/bit-fields.ts`, bitFields[0]?.source ?? 'spec/', (imports) =>
    bitFields.length > 0
      ? bitFields.flatMap((bits) => declarations(bits, imports))
      : ['export {};'],
  );
}
