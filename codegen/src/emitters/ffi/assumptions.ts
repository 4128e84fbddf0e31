import { StructureKind } from 'ts-morph';
import type { Model } from '../../model/model.js';
import { describeSetting } from '../../model/prose.js';
import type { OutputFile } from '../../output/output.js';
import { constant, docs, literal, typescriptFile } from '../../output/typescript.js';

const SOURCE = 'spec/assumptions/';
const INFO = '../facts/assumptions.js';

export function emitAssumptions({ assumptions }: Model, folder: string): Promise<OutputFile>[] {
  const settable = assumptions.flatMap(({ id, statement, setting }) =>
    setting ? { id, ...setting, allowed: describeSetting(setting), statement } : [],
  );
  const all = assumptions.map(({ id, statement, check, matters }) => ({
    id,
    statement,
    check,
    matters,
  }));
  return [
    typescriptFile(`${folder}/settable-assumptions.ts`, SOURCE, (imports) => [
      {
        kind: StructureKind.Interface,
        name: 'Assumptions',
        isExported: true,
        docs: docs([
          'Corrections to what the SDK assumes of a card. `false` says that a yes-or-no assumption does not hold, and a number replaces a value.',
        ]),
        properties: settable.map((entry) => ({
          name: entry.id,
          type: entry.type,
          isReadonly: true,
          hasQuestionToken: true,
          docs: docs([
            entry.statement,
            entry.type === 'number'
              ? `It can be set to ${entry.allowed}.`
              : entry.otherwise && `If \`false\`: ${entry.otherwise}`,
          ]),
        })),
      },
      constant('SETTABLE_ASSUMPTIONS', literal(settable), {
        exported: true,
        doc: 'The assumptions that a user can correct at run time.',
        type: `readonly ${imports.type('SettableAssumption', INFO)}<keyof Assumptions>[]`,
      }),
    ]),
    typescriptFile(`${folder}/assumptions.ts`, SOURCE, (imports) => [
      constant('ASSUMPTIONS', literal(all), {
        exported: true,
        doc: 'Everything that no source gives.',
        type: `readonly ${imports.type('AssumptionInfo', INFO)}[]`,
      }),
    ]),
  ];
}
