import { StructureKind } from 'ts-morph';
import type { CardFunction, Model } from '../../model/model.js';
import type { OutputFile } from '../../output/output.js';
import { constant, docs, literal, typescriptFile } from '../../output/typescript.js';

/** A driver that was written for the manual's functions stays a driver. */
export const isOptional = ({ draft, since }: CardFunction): boolean => draft || since !== undefined;

export function renamedSymbols({
  declared,
}: Model): { former: string; symbol: string; optional: boolean }[] {
  return declared.flatMap((fn) =>
    fn.formerly.map((former) => ({ former, symbol: fn.symbol, optional: isOptional(fn) })),
  );
}

export function emitFormerSymbols(model: Model, folder: string): Promise<OutputFile> {
  const renamed = renamedSymbols(model);
  // An alias looks its function up at each call, since a driver may replace its own functions.
  const aliases = renamed.map(
    ({ former, symbol }) =>
      `${former}: (...args: Parameters<CompleteDriver[${literal(symbol)}]>) => driver.${symbol}(...args)`,
  );
  return typescriptFile(`${folder}/former-symbols.ts`, 'spec/functions/', (imports) => [
    constant(
      'FORMER_SYMBOLS',
      literal(Object.fromEntries(renamed.map(({ former, symbol }) => [former, symbol]))),
      {
        exported: true,
        doc: 'The present symbol for each earlier one.',
        type: `Readonly<Record<string, ${imports.type('DriverSymbol', './driver.js')}>>`,
      },
    ),
    {
      kind: StructureKind.Function,
      name: 'addFormerSymbols',
      isExported: true,
      docs: docs(['Adds the deprecated aliases of renamed functions to a driver, and returns it.']),
      parameters: [{ name: 'driver', type: 'Pick<CompleteDriver, DriverSymbol>' }],
      returnType: imports.type('CompleteDriver', './driver.js'),
      statements: `return Object.assign(driver, {${aliases.join()}});`,
    },
  ]);
}
