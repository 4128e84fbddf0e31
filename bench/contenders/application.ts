import { fileURLToPath } from 'node:url';
import { LibraryError, type System } from '@pci-dmc/core';
import type { Param } from '../../codegen/src/model/model.js';
import { readSpecFiles } from '../../codegen/src/spec/files.js';
import { loadModel } from '../../codegen/src/model/load.js';

const ROUNDS = 30;
const ADDRESSES = [
  { card: 0, node: 2 },
  { card: 0, node: 2, slot: 0 },
];

function valueFor({ meaning, list }: Param): unknown {
  if (list) return undefined;
  if (meaning.kind === 'flag') return true;
  if (meaning.kind === 'enum') return meaning.enum.members[0]!.value;
  if (meaning.kind !== 'number') return undefined;
  return Math.min(meaning.max, Math.max(meaning.min, meaning.integer ? 1 : 0.25));
}

/**
 * Does to V8 what a long-running application does: the checks that wrappers share see arguments of
 * many shapes. Gives the number of wrappers that it used.
 */
export async function useManyWrappers({ api, axes }: System): Promise<number> {
  const root = fileURLToPath(new URL('../..', import.meta.url));
  const wrappers = loadModel(readSpecFiles(root)).functions.filter(
    ({ address, inputs }) =>
      (address.kind === 'node' || address.kind === 'slot') &&
      inputs.every((input) => valueFor(input) !== undefined),
  );
  const axis = axes[2]!;
  await axis.enable();
  for (let round = 0; round < ROUNDS; round++) {
    await axis.moveBy(1000, { velocity: 1_000_000 });
    for (const { name, inputs } of wrappers) {
      const params = Object.fromEntries(inputs.map((input) => [input.name, valueFor(input)]));
      try {
        Reflect.apply(Reflect.get(api, name), api, [ADDRESSES[round % 2], params]);
      } catch (error) {
        // The checks have run by the time that the library turns out to lack a function.
        if (!(error instanceof LibraryError)) throw error;
      }
    }
  }
  return wrappers.length;
}
