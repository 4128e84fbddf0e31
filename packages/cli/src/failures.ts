import { constants } from 'node:os';
import { ArgumentError, LibraryError, MachineMismatchError } from '@pci-dmc/core';
import { MachineFileError } from '@pci-dmc/core/machine-file';
import { GcodeError } from '@pci-dmc/gcode';
import { HostError } from '@pci-dmc/host';

export enum ExitCode {
  Done = 0,
  Failed = 1,
  BadInput = 2,
  NoHardware = 3,
  Differs = 4,
  NotConfirmed = 5,
}

/** A failure that the command itself has found. */
export class CommandError extends Error {
  override readonly name: string = 'CommandError';

  constructor(
    message: string,
    readonly exitCode: number = ExitCode.BadInput,
  ) {
    super(message);
  }
}

/** The exit code that a shell gives a process which the signal has ended. */
export function exitCodeOfSignal(signal: NodeJS.Signals): number {
  return 128 + (constants.signals[signal] ?? constants.signals.SIGINT);
}

const OUT_OF_REACH = ['no-host', 'name-taken', 'control-taken', 'wrong-kind', 'version'];

export function exitCodeOf(error: unknown): number {
  if (error instanceof CommandError) return error.exitCode;
  if (error instanceof ArgumentError || error instanceof MachineFileError) return ExitCode.BadInput;
  if (error instanceof GcodeError) return ExitCode.BadInput;
  if (error instanceof LibraryError) return ExitCode.NoHardware;
  if (error instanceof HostError && OUT_OF_REACH.includes(error.reason)) return ExitCode.NoHardware;
  return error instanceof MachineMismatchError ? ExitCode.Differs : ExitCode.Failed;
}

/** The SDK's remedies speak to programmers. This names the command's options in their place. */
export function messageOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return error instanceof LibraryError
    ? message
        .replace('use createSimulator() from @pci-dmc/sim', 'add --sim')
        .replace('as `library`', 'with --library')
    : message;
}
