import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SpecError } from '../spec/problems.js';
import { Refusal } from './reading/document.js';

/** The version of the format that `--json` prints. */
export const REPORT_VERSION = 1;

export class UsageError extends Error {}

/** pnpm runs a script in the repository's root, and tells it in INIT_CWD where the user was. */
export function userPath(path: string): string {
  const inScript = /^(spec|release):/.test(process.env.npm_lifecycle_event ?? '');
  return resolve((inScript && process.env.INIT_CWD) || '.', path);
}

export function repositoryRoot(option: string | undefined): string {
  return option ? userPath(option) : fileURLToPath(new URL('../../..', import.meta.url));
}

/** npm needs a `--` before a script's options, and pnpm passes one on. */
export function commandArguments(): string[] {
  return process.argv.slice(2).filter((argument) => argument !== '--');
}

/** Runs a command. Any failure gives the status 2, so that none is taken for a difference. */
export function runCommand(usage: string, main: () => number): void {
  // A reader such as `head` may leave before the report ends.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  if (commandArguments().some((argument) => argument === '--help' || argument === '-h'))
    return console.log(usage);
  try {
    process.exitCode = main();
  } catch (error) {
    const { code = '', message, syscall } = error as NodeJS.ErrnoException;
    const misused = error instanceof UsageError || String(code).startsWith('ERR_PARSE_ARGS');
    const foreseen = error instanceof Refusal || error instanceof SpecError || syscall;
    console.error(misused ? `${message}\n\n${usage}` : foreseen ? message : error);
    if (commandArguments().includes('--json'))
      console.log(
        JSON.stringify({ formatVersion: REPORT_VERSION, result: 'failed', error: message }),
      );
    process.exitCode = 2;
  }
}
