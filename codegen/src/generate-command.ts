import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { EMITTERS, generate } from './generate.js';
import { generateObjects } from './objects/generate.js';
import { compareOutputs, writeOutputs } from './output/sync.js';
import { readSpecFiles } from './spec/files.js';
import { loadModel } from './model/load.js';
import { SpecError } from './spec/problems.js';

const OUTPUTS = [...EMITTERS, 'objects'];
const USAGE = `Usage: generate [--check] [--only ${OUTPUTS.join(',')}] [--root FOLDER]`;

async function main(): Promise<number> {
  const { values } = parseArgs({
    options: { check: { type: 'boolean' }, only: { type: 'string' }, root: { type: 'string' } },
  });
  const root = values.root ?? fileURLToPath(new URL('../..', import.meta.url));
  const only = values.only?.split(',');
  if (only?.some((name) => !OUTPUTS.includes(name))) {
    console.error(USAGE);
    return 2;
  }
  const chosen = (name: string): boolean => only?.includes(name) ?? true;
  const outputs = await generate(loadModel(readSpecFiles(root)), EMITTERS.filter(chosen));
  if (chosen('objects')) outputs.push(...(await generateObjects(root, outputs)));
  const differences = compareOutputs(root, outputs, only !== undefined);
  if (!values.check) {
    writeOutputs(root, outputs, differences);
    console.log(`Generated ${outputs.length} files; ${differences.length} changed.`);
    return 0;
  }
  for (const { path, kind } of differences) console.error(`${kind}: ${path}`);
  if (differences.length > 0) console.error('Run `generate` to bring them up to date.');
  else console.log(`All ${outputs.length} generated files are up to date.`);
  return differences.length > 0 ? 1 : 0;
}

try {
  process.exitCode = await main();
} catch (error) {
  const { code = '', message } = error as NodeJS.ErrnoException;
  if (error instanceof SpecError) console.error(message);
  else if (code.startsWith('ERR_PARSE_ARGS') || code === 'ENOENT')
    console.error(`${message}\n${USAGE}`);
  else throw error;
  process.exitCode = 2;
}
