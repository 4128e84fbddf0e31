import { StructureKind } from 'ts-morph';
import type { Enum, Model } from '../../model/model.js';
import { constantCase } from '../../model/names.js';
import { describeAssumptions } from '../../model/prose.js';
import type { OutputFile } from '../../output/output.js';
import {
  constant,
  docs,
  literal,
  typescriptFile,
  type Statement,
} from '../../output/typescript.js';

export function hex(value: number): string {
  return `0x${value.toString(16)}`;
}

function declaration(selection: Enum, inHex: boolean): Statement {
  const write = (value: number): string => (inHex || value > 0xffff ? hex(value) : literal(value));
  return {
    kind: StructureKind.Enum,
    name: selection.name,
    isExported: true,
    docs: docs([selection.summary, describeAssumptions(selection)]),
    // An alias comes first, so that looking a number up gives the present name.
    members: selection.members.flatMap((member) => [
      ...member.formerly.map((name) => ({
        name,
        initializer: write(member.value),
        docs: docs([], [`@deprecated Use \`${member.name}\`.`]),
      })),
      {
        name: member.name,
        initializer: write(member.value),
        docs: docs([member.summary, describeAssumptions(member)]),
      },
    ]),
  };
}

function factsTable({ name, members }: Enum): Statement[] {
  if (!members[0]?.facts) return [];
  const rows = members.map((member) => `[${name}.${member.name}]: ${literal(member.facts)}`);
  const doc = `The figures of each \`${name}\`.`;
  return [
    constant(`${constantCase(name)}_FACTS`, `{${rows.join()}} as const`, { exported: true, doc }),
  ];
}

export function emitEnums(model: Model, folder: string): Promise<OutputFile> {
  const sources = [...new Set(model.enums.map(({ source }) => source))].join(', ');
  return typescriptFile(`${folder}/enums.ts`, sources, () =>
    model.enums.flatMap((selection) => [
      declaration(selection, selection === model.alarms),
      ...factsTable(selection),
    ]),
  );
}

export function emitDeviceKind(model: Model, folder: string): Promise<OutputFile> {
  return typescriptFile(`${folder}/device-kind.ts`, model.devices.source, () => [
    {
      kind: StructureKind.TypeAlias,
      name: 'DeviceKind',
      isExported: true,
      docs: docs(['A family of devices to which the same functions apply.']),
      type: model.deviceKinds.map(literal).join(' | ') || 'never',
    },
  ]);
}
