import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkText, refuse } from '../calls/checks.js';
import { checkOptions } from '../calls/options.js';
import type { Machine } from '../machine/description.js';
import { encodingNamed } from '../text/encoding.js';
import { checkConsistency } from './consistency.js';
import { findDoubts } from './doubts.js';
import { MachineFileError, type MachineFileProblem } from './error.js';
import { machineFile, MACHINE_FILE_VERSION } from './format.js';
import { checkGcode } from './gcode.js';
import { isMapping, type Complain, type Path } from './shapes.js';
import { checkSize, readText } from './text.js';
import { toMachine } from './to-machine.js';
import { parseYaml } from './yaml-source.js';

/** Aliases can repeat one mistake very often. */
const MAX_PROBLEMS = 200;

function spell(path: Path): string {
  const steps = path.map((step) =>
    typeof step === 'number' ? `[${step}]` : `.${step.slice(0, 80)}`,
  );
  return steps.join('').slice(1) || 'The file';
}

/**
 * Reads the text of a machine file.
 *
 * @param file What messages call the text. A CSV file that the text names is looked for beside it.
 * @throws {@link MachineFileError} with the line of each mistake.
 */
export function parseMachineFile(text: string, file = 'machine file'): Machine {
  if (typeof text !== 'string') refuse({ name: 'parseMachineFile' }, 'text', text, 'a string');
  checkSize(file, text.length);
  const { value, problemAt } = parseYaml(text, file);
  const problems: Required<MachineFileProblem>[] = [];
  const finish = (): void => {
    problems.sort((a, b) => a.line - b.line);
    if (problems.length > 0) throw new MachineFileError(file, problems);
  };
  const complain: Complain = (path, problem) => {
    const count = problems.push(problemAt(path, `${spell(path)} ${problem}`));
    if (count === MAX_PROBLEMS) finish();
  };

  // The other keys of a later version would give a page of beside-the-point complaints.
  if (
    isMapping(value) &&
    typeof value.version === 'number' &&
    value.version > MACHINE_FILE_VERSION
  ) {
    complain(
      ['version'],
      `is ${value.version}, but this release reads ${MACHINE_FILE_VERSION}. Update pci-dmc.`,
    );
    finish();
  }
  const contents = machineFile.read(value, [], complain);
  finish();
  checkConsistency(contents, complain);
  const folder = dirname(file.startsWith('file:') ? fileURLToPath(file) : file);
  const machine = toMachine(contents, folder, complain);
  checkGcode(machine, complain);
  finish();
  findDoubts(contents, (path, doubt) => {
    const { line, message } = problemAt(path, `${spell(path)} ${doubt}`);
    process.emitWarning(`${file}:${line}: ${message}`, 'PciDmcWarning');
  });
  return machine;
}

/** How {@link loadMachineFile} reads a file. */
export interface MachineFileOptions {
  /**
   * The code page of a file that is not UTF-8 or UTF-16, such as `big5` or `gbk`. It is needed only
   * if a name in the file can be read in more than one way.
   */
  readonly encoding?: string;
}

/**
 * Reads a machine file, in UTF-8, UTF-16, Big5 or GBK, for `openSystem` and `createSimulator`.
 *
 * @throws {@link MachineFileError} with the line of each mistake.
 */
export function loadMachineFile(path: string | URL): Machine;
/** Reads a machine file whose code page is known. */
export function loadMachineFile(path: string | URL, options?: MachineFileOptions): Machine;
export function loadMachineFile(path: string | URL, options: MachineFileOptions = {}): Machine {
  const call = { name: 'loadMachineFile' };
  if (!(path instanceof URL)) checkText(call, 'path', path);
  // `paths.map(loadMachineFile)` passes an index.
  const { encoding }: MachineFileOptions =
    typeof options === 'number' ? {} : checkOptions(call, options, ['encoding']);
  const codePage = encoding === undefined ? undefined : encodingNamed(String(encoding));
  if (encoding !== undefined && !codePage)
    refuse(call, 'encoding', encoding, 'the name of an encoding, such as big5 or gbk');
  const file = String(path);
  return parseMachineFile(readText(path, file, codePage), file);
}
