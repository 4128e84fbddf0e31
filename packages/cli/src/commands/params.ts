import type { Axis } from '@pci-dmc/core';
import { deviceInfo } from '@pci-dmc/ffi';
import type { Command } from 'commander';
import { CommandError, ExitCode } from '../failures.js';
import { checkOutput, writeWhole } from '../files/output.js';
import { formatValue, NAME_RULE, parseName, parseValue } from '../files/parameter-values.js';
import { formatParameters, readParameters } from '../files/parameters.js';
import { chooseAxis, findAxis, labelOf } from '../machine/axes.js';
import { apply, compare, readSelection, select, type Change } from '../machine/parameters.js';
import type { Session } from '../machine/session.js';
import { table } from '../terminal/table.js';
import { count, hex } from '../terminal/words.js';
import { addHelp, AXIS_HELP, ONLY_LOOKS, OPENS_CARDS, type Begin } from './definition.js';

/** The basic and the tuning parameters. Other groups also hold readings, commands and the node ID. */
const DEFAULT_GROUPS = ['P1', 'P2'];
const WRITES = `On real hardware it asks first, unless --yes is given: some parameters make a
drive act, and dmc does not know which.\n${OPENS_CARDS}`;

interface Forced {
  readonly force?: boolean;
}

function withDrive(
  session: Session,
  name: string,
  work: (axis: Axis, device: string) => Promise<void>,
): Promise<void> {
  const choice = chooseAxis(session.machine, name);
  return session.use((system) => {
    const axis = findAxis(system, choice);
    const device = deviceInfo(axis.type)!;
    if (device.kind !== 'servo')
      throw new CommandError(
        `Axis ${labelOf(axis)} is on ${device.name}. Only servos have parameters.`,
      );
    return work(axis, device.name);
  });
}

const differing = (changes: readonly Change[]): Change[] =>
  changes.filter(({ drive, wanted }) => drive !== wanted);

function changeTable(changes: readonly Change[], titles: readonly string[]): string[] {
  const rows = changes.map(({ parameter, drive, wanted }) => [
    parameter,
    formatValue(parameter, drive),
    formatValue(parameter, wanted),
  ]);
  return rows.length > 0 ? table(['Parameter', ...titles], rows) : [];
}

const skipped = (names: readonly string[]): string[] =>
  names.length > 0 ? [`The drive would not give ${names.join(', ')}.`] : [];

function get(session: Session, name: string, words: string[]): Promise<void> {
  const selection = select(words);
  return withDrive(session, name, async (axis) => {
    const { values, unreadable } = await readSelection(axis, selection, session.signal);
    const rows = [...values].map(([parameter, value]) => [parameter, String(value), hex(value, 4)]);
    session.terminal.report({ values: Object.fromEntries(values), unreadable }, [
      ...table(['Parameter', 'Value', 'Hex'], rows),
      ...skipped(unreadable),
    ]);
  });
}

async function set(session: Session, name: string, word: string, text: string): Promise<void> {
  const parameter = parseName(word);
  if (!parameter) throw new CommandError(`${JSON.stringify(word)} is not ${NAME_RULE}.`);
  const value = parseValue(parameter, text, 'typed', (problem) => {
    throw new CommandError(problem);
  });
  const { label } = chooseAxis(session.machine, name);
  await session.confirm(`On the real drive of ${label}, set ${parameter} to ${text}?`);
  await withDrive(session, name, async (axis) => {
    const written = await compare(axis, new Map([[parameter, value]]), session.signal);
    await apply(axis, written, session.signal);
    session.terminal.report({ written }, [
      `${parameter} was ${formatValue(parameter, written[0]!.drive)}, and is now ${text}.`,
    ]);
  });
}

function save(
  session: Session,
  name: string,
  file: string,
  words: string[],
  { force }: Forced,
): Promise<void> {
  const selection = select(words.length > 0 ? words : DEFAULT_GROUPS);
  checkOutput(file, force);
  return withDrive(session, name, async (axis, device) => {
    const { values, unreadable } = await readSelection(axis, selection, session.signal);
    writeWhole(file, (write) => write(formatParameters({ device, values }, session.source)));
    session.terminal.report({ file, saved: values.size, unreadable }, [
      `Saved ${count(values.size, 'parameter')} of ${labelOf(axis)} to ${file}.`,
      ...skipped(unreadable),
    ]);
  });
}

function compareFile(session: Session, name: string, file: string): Promise<void> {
  const { values } = readParameters(file, session.encoding);
  return withDrive(session, name, async (axis) => {
    const differences = differing(await compare(axis, values, session.signal));
    if (differences.length > 0) session.exitCode = ExitCode.Differs;
    session.terminal.report({ compared: values.size, differences }, [
      ...changeTable(differences, ['Drive', 'File']),
      `${count(differences.length, 'difference')} in ${count(values.size, 'parameter')}.`,
    ]);
  });
}

function restore(session: Session, name: string, file: string, { force }: Forced): Promise<void> {
  const saved = readParameters(file, session.encoding);
  const refuse = (why: string): void => {
    if (!force)
      throw new CommandError(
        `${file} was saved from ${why}. Add --force to restore it all the same.`,
      );
  };
  if (saved.source === 'simulator' && session.source === 'hardware') refuse('the simulator');
  session.requireOperator();
  return withDrive(session, name, async (axis, device) => {
    if ((saved.device ?? device) !== device) refuse(`${saved.device}, and this drive is ${device}`);
    const written = differing(await compare(axis, saved.values, session.signal));
    if (written.length > 0) {
      const question = `On the real drive of ${labelOf(axis)}, write ${count(written.length, 'parameter')}?`;
      await session.confirm([...changeTable(written, ['Drive', 'File']), question].join('\n'));
    }
    await apply(axis, written, session.signal);
    session.terminal.report({ compared: saved.values.size, written }, [
      ...changeTable(written, ['Before', 'Now']),
      `Wrote ${written.length} of ${count(saved.values.size, 'parameter')}. The drive matches the file.`,
    ]);
  });
}

export function addParams(program: Command, begin: Begin): void {
  const params = program
    .command('params')
    .description('read, write, save, compare and restore drive parameters');
  const examples: string[] = [];
  const add = (name: string, description: string, note: string, rest: string): Command => {
    const example = `dmc params ${name} 1 ${rest}`;
    examples.push(example);
    return addHelp(params.command(name).description(description), note, [example]).argument(
      '<axis>',
      AXIS_HELP,
    );
  };
  const selection = 'parameters such as P1-44, or groups such as P2';

  add('get', 'read parameters', ONLY_LOOKS, 'P1-44 P1-45')
    .argument('<parameters...>', selection)
    .action((axis: string, words: string[]) => get(begin(), axis, words));
  add('set', 'write a parameter and read it back', WRITES, 'P1-44 128')
    .argument('<parameter>', NAME_RULE)
    .argument('<value>', 'decimal, or with 0x where the drive displays it in hexadecimal')
    .action((axis: string, word: string, value: string) => set(begin(), axis, word, value));
  add('save', 'save parameters to a CSV file', ONLY_LOOKS, 'x-drive.csv')
    .argument('<file>', 'the file to write')
    .argument('[parameters...]', `${selection} (default: ${DEFAULT_GROUPS.join(' ')})`)
    .option('--force', 'replace the file if it exists')
    .action((axis: string, file: string, words: string[], options: Forced) =>
      save(begin(), axis, file, words, options),
    );
  add('compare', 'list where a drive differs from a file', ONLY_LOOKS, 'x-drive.csv')
    .alias('diff')
    .argument('<file>', 'a parameter file')
    .action((axis: string, file: string) => compareFile(begin(), axis, file));
  add('restore', 'write the parameters that differ from a file', WRITES, 'x-drive.csv')
    .argument('<file>', 'a parameter file')
    .option('--force', 'take a file from another type of drive, or from the simulator')
    .action((axis: string, file: string, options: Forced) => restore(begin(), axis, file, options));
  addHelp(params, OPENS_CARDS, examples);
}
