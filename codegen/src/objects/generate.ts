/** The second step of `generate`: from the served objects' declarations to their outputs. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { OutputFile } from '../output/output.js';
import type { ObjectModel } from './model/model.js';
import { readObjects } from './model/read.js';
import { ROOT_FILE } from './model/sources.js';

type Emitter = (model: ObjectModel) => OutputFile[] | Promise<OutputFile[]>;

/**
 * Each file or folder of `emitters/` exports `emit`. A folder with a spec and no packages has no
 * objects.
 *
 * @param fromSpec The outputs of the first step, which the declarations import.
 */
export async function generateObjects(
  folder: string,
  fromSpec: readonly OutputFile[],
): Promise<OutputFile[]> {
  if (!existsSync(join(folder, ROOT_FILE))) return [];
  const model = readObjects(folder, fromSpec);
  const outputs: OutputFile[] = [];
  for (const name of readdirSync(new URL('./emitters', import.meta.url)).sort()) {
    const file = name.endsWith('.ts') ? name : `${name}/index.ts`;
    const { emit } = (await import(`./emitters/${file}`)) as { emit: Emitter };
    outputs.push(...(await emit(model)));
  }
  return outputs;
}
