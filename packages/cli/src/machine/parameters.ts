/** Reading and writing many parameters of a drive. */
import { setImmediate } from 'node:timers/promises';
import { DmcError, type Axis, type ParameterName } from '@pci-dmc/core';
import { CommandError, ExitCode, exitCodeOf, messageOf } from '../failures.js';
import { formatValue, NAME_RULE, parameterName, parseName } from '../files/parameter-values.js';
import type { ParameterSet } from '../files/parameters.js';

const GROUP_SIZE = 100;

export interface Change {
  readonly parameter: ParameterName;
  /** What the drive holds, or held before it was written. */
  readonly drive: number;
  readonly wanted: number;
}

/** Each parameter, and whether it was named by itself. The others may be absent from a drive. */
export type Selection = ReadonlyMap<ParameterName, boolean>;

/** Takes parameters such as `P1-44`, and whole groups such as `P2`. */
export function select(words: readonly string[]): Selection {
  const selection = new Map<ParameterName, boolean>();
  for (const word of words) {
    const name = parseName(word);
    if (name) selection.set(name, true);
    else if (!/^P\d$/i.test(word))
      throw new CommandError(
        `${JSON.stringify(word)} is neither ${NAME_RULE} nor a group such as P2.`,
      );
    for (let index = 0; !name && index < GROUP_SIZE; index++) {
      const member = parameterName(Number(word[1]), index);
      if (!selection.has(member)) selection.set(member, false);
    }
  }
  return selection;
}

/** Each exchange blocks, so Ctrl-C gets its turn between two. */
async function breathe(signal: AbortSignal): Promise<void> {
  await setImmediate();
  signal.throwIfAborted();
}

function naming(name: ParameterName, error: unknown): CommandError {
  return new CommandError(`${name}: ${messageOf(error)}`, exitCodeOf(error));
}

export async function readSelection(
  axis: Axis,
  selection: Selection,
  signal: AbortSignal,
): Promise<{ values: Map<ParameterName, number>; unreadable: ParameterName[] }> {
  const values = new Map<ParameterName, number>();
  const unreadable: ParameterName[] = [];
  let refusal: CommandError | undefined;
  for (const [name, required] of selection) {
    await breathe(signal);
    try {
      values.set(name, axis.readParameter(name));
    } catch (error) {
      refusal = naming(name, error);
      // A lost link must not pass for gaps in the numbering.
      const absent = error instanceof DmcError && axis.card.system.api.checkNodeno(axis.address);
      if (required || !absent) throw refusal;
      unreadable.push(name);
    }
  }
  if (refusal && values.size === 0) throw refusal;
  return { values, unreadable };
}

export async function compare(
  axis: Axis,
  wanted: ParameterSet['values'],
  signal: AbortSignal,
): Promise<Change[]> {
  const { values } = await readSelection(
    axis,
    new Map([...wanted.keys()].map((name) => [name, true])),
    signal,
  );
  return [...wanted].map(([parameter, value]) => ({
    parameter,
    drive: values.get(parameter)!,
    wanted: value,
  }));
}

/** A drive gives a negative value of a 16-bit parameter back in 16 bits. */
function holds(read: number, wanted: number): boolean {
  return read === wanted || (wanted >= 0xffff8000 && read === (wanted & 0xffff));
}

/** Writes and reads back each value. A failure says what was changed, so that it can be undone. */
export async function apply(
  axis: Axis,
  changes: readonly Change[],
  signal: AbortSignal,
): Promise<void> {
  const written: Change[] = [];
  for (const change of changes) {
    const { parameter, wanted } = change;
    try {
      await breathe(signal);
      axis.writeParameter(parameter, wanted);
      written.push(change);
      const read = axis.readParameter(parameter);
      if (!holds(read, wanted))
        throw new CommandError(`The drive was sent ${wanted}, but reads ${read}.`, ExitCode.Failed);
    } catch (error) {
      const earlier = written
        .map((done) => `${done.parameter} (was ${formatValue(done.parameter, done.drive)})`)
        .join(', ');
      const message = `Stopped at ${parameter}: ${messageOf(error)}\nWritten so far: ${earlier || 'nothing'}.`;
      throw new CommandError(message, exitCodeOf(error));
    }
  }
}
