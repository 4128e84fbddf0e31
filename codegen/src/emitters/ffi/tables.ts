import type { Enum, Member, Model } from '../../model/model.js';
import type { OutputFile } from '../../output/output.js';
import {
  commentText,
  constant,
  literal,
  typescriptFile,
  type Imports,
  type Statement,
} from '../../output/typescript.js';

function table<M extends Member>(
  imports: Imports,
  [name, rowType, doc]: [string, string, string],
  selection: Enum<M>,
  extra: (member: M) => object,
): Statement {
  const rows = selection.members.map((member) => ({
    value: member.value,
    name: member.name,
    summary: member.summary,
    ...extra(member),
  }));
  return constant(name, literal(rows), {
    exported: true,
    doc,
    type: `readonly ${imports.type(rowType, '../facts/values.js')}[]`,
  });
}

function documentedObject(entries: { name: string; value: unknown; doc: string }[]): string {
  const lines = entries.map(
    ({ name, value, doc }) => `/** ${commentText(doc)} */\n${name}: ${literal(value)},`,
  );
  return `{\n${lines.join('\n')}\n}`;
}

export function emitTables(model: Model, folder: string): Promise<OutputFile>[] {
  const { errors, devices, monitors, alarms } = model;
  const sources = [errors, devices, monitors, alarms].map(({ source }) => source).join(', ');
  const tables = typescriptFile(`${folder}/tables.ts`, sources, (imports) => [
    table(
      imports,
      ['ERRORS', 'ErrorInfo', 'Every status. A code with two names has two rows.'],
      errors,
      ({ c, remedy, remark }) => ({
        c,
        remedy,
        remark: remark || undefined,
      }),
    ),
    table(
      imports,
      ['DEVICES', 'DeviceInfo', 'Every known device type.'],
      devices,
      ({ kind, inputs, outputs }) => ({ kind, inputs, outputs }),
    ),
    table(
      imports,
      ['MONITORS', 'MonitorInfo', 'Every monitor.'],
      monitors,
      ({ type, unit, devices }) => ({ type, unit, devices }),
    ),
    table(imports, ['ALARMS', 'AlarmInfo', 'Every known drive alarm.'], alarms, ({ remedy }) => ({
      remedy,
    })),
  ]);
  const assumed = model.assumptions.filter(({ value }) => value !== undefined);
  const constants = typescriptFile(
    `${folder}/constants.ts`,
    'spec/constants.yaml, spec/targets.yaml, spec/assumptions/',
    () => [
      constant(
        'CONSTANTS',
        `${documentedObject(model.constants.map((entry) => ({ ...entry, doc: entry.summary })))} as const`,
        {
          exported: true,
          doc: 'Figures and names that the sources give.',
        },
      ),
      constant('ADDRESS_RANGES', `${literal(model.addressRanges)} as const`, {
        exported: true,
        doc: 'The numbers that an address can hold.',
      }),
      constant(
        'ASSUMED',
        `${documentedObject(assumed.map(({ id, value, statement }) => ({ name: id, value, doc: statement })))} as const`,
        {
          exported: true,
          doc: 'Figures that no source gives. Any of them may change once it has been checked on a card.',
        },
      ),
    ],
  );
  const hex = typescriptFile(`${folder}/hex-parameters.ts`, 'spec/hex-parameters.yaml', () => [
    constant('HEX_PARAMETERS', literal(model.hexParameters), {
      exported: true,
      doc: 'The drive parameters that are displayed in hex, with the highest value of each digit.',
      type: 'readonly { first: string; last: string; digits?: number }[]',
    }),
  ]);
  return [tables, constants, hex];
}
