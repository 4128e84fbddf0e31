import { fileURLToPath } from 'node:url';
import type { System } from '@pci-dmc/core';
import {
  checkFlag,
  checkListener,
  checkOptions,
  checkSignal,
  integer,
  refuse,
  type Caller,
} from '@pci-dmc/core/internal';
import { fileSource, textSource, type Source } from '../reader/source.js';
import { checkProgram, type Checked } from './check.js';
import { runProgram } from './run.js';
import { setUp } from './setup.js';
import type { CheckOptions, GcodeOptions, JobOptions, JobSummary, RunOptions } from './types.js';

function checkCall<T extends JobOptions>(
  call: Caller,
  system: System,
  options: T,
  listeners: readonly (keyof T & string)[],
): void {
  if (typeof system?.group !== 'function')
    refuse(call, 'system', system, 'a System, such as openSystem gives');
  const { fromLine = 1, signal } = checkOptions(call, options, [
    'fromLine',
    'signal',
    ...listeners,
  ]);
  integer(call, 'fromLine', fromLine, 1, Number.MAX_SAFE_INTEGER);
  checkSignal(call, 'signal', signal);
  for (const name of listeners) checkListener(call, name, options[name]);
  signal?.throwIfAborted();
}

/** A G-code program. It can be checked and run any number of times, and needs no closing. */
export class Job {
  /** What messages call it. */
  readonly file: string;
  readonly #source: Source;
  readonly #blockDelete: boolean;
  #checked: Checked | undefined;

  /** @internal */
  constructor(source: Source, blockDelete: boolean) {
    this.file = source.name;
    this.#source = source;
    this.#blockDelete = blockDelete;
  }

  /**
   * Reads the whole program as if it ran from where the axes stand, and moves nothing. It rejects
   * with a `GcodeError` that lists the problems, those with the soft limits among them.
   * @watcher
   */
  async check(system: System, options: CheckOptions = {}): Promise<JobSummary> {
    checkCall({ name: 'job.check' }, system, options, ['onPoint']);
    this.#checked = await checkProgram(
      system,
      this.#source,
      setUp(system, this.#blockDelete),
      options,
    );
    return structuredClone(this.#checked.summary);
  }

  /**
   * Checks the program, runs it on axes that are enabled, and resolves when they stand at its end.
   * If it fails half way, its outputs are switched off, and the message begins with `FILE:LINE:`.
   */
  async run(system: System, options: RunOptions = {}): Promise<JobSummary> {
    checkCall({ name: 'job.run' }, system, options, ['onProgress', 'onPause']);
    const program = { source: this.#source, blockDelete: this.#blockDelete };
    return structuredClone(await runProgram(system, program, this.#checked, options));
  }
}

function settle(call: Caller, options: GcodeOptions, defaultName: string): Required<GcodeOptions> {
  const { name = defaultName, blockDelete = false } = checkOptions(call, options, [
    'name',
    'blockDelete',
  ]);
  if (typeof name !== 'string') refuse(call, 'name', name, 'a string');
  checkFlag(call, 'blockDelete', blockDelete);
  return { name, blockDelete };
}

/**
 * Opens a G-code file. What its lines mean depends on a machine, so `check` and `run` find the
 * problems. It rejects with a `GcodeError` only if the file cannot be read.
 */
export async function loadGcode(path: string | URL, options: GcodeOptions = {}): Promise<Job> {
  const call = { name: 'loadGcode' };
  const file = path instanceof URL ? fileURLToPath(path) : path;
  if (typeof file !== 'string' || file === '') refuse(call, 'path', path, 'the path of a file');
  const { name, blockDelete } = settle(call, options, file);
  return new Job(await fileSource(file, name), blockDelete);
}

/** Takes a program that is in memory. */
export function parseGcode(text: string | Uint8Array, options: GcodeOptions = {}): Job {
  const call = { name: 'parseGcode' };
  if (typeof text !== 'string' && !(text instanceof Uint8Array))
    refuse(call, 'text', text, 'a string or bytes');
  const { name, blockDelete } = settle(call, options, 'G-code');
  return new Job(textSource(text, name), blockDelete);
}
