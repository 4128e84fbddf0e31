import { readdirSync } from 'node:fs';
import type { Model } from './model/model.js';
import type { Emitter, OutputFile } from './output/output.js';

/** Each folder of `emitters/` is one output; its `index.ts` exports `emit`. */
export const EMITTERS: readonly string[] = readdirSync(
  new URL('./emitters', import.meta.url),
).sort();

/** Makes every output in memory, so that a failure leaves the files on disk alone. */
export async function generate(
  model: Model,
  names: readonly string[] = EMITTERS,
): Promise<OutputFile[]> {
  const outputs: OutputFile[] = [];
  for (const name of names) {
    const { emit } = (await import(`./emitters/${name}/index.ts`)) as { emit: Emitter };
    outputs.push(...(await emit(model)));
  }
  return outputs;
}
