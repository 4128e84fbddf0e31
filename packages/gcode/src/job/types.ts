import type { GcodeProblem } from '../reader/problems.js';

/** How a file is read. */
export interface GcodeOptions {
  /** What messages call it. Default: its path. */
  readonly name?: string;
  /** Skips the lines that begin with a slash. Default: false, so they run. */
  readonly blockDelete?: boolean;
}

/** A point of the path. */
export interface GcodePoint {
  readonly line: number;
  /** The way to it is a rapid. */
  readonly rapid: boolean;
  /** By axis name, in the axes' units. */
  readonly position: Readonly<Record<string, number>>;
}

/** What checking and running have in common. */
export interface JobOptions {
  /** The line of the file at which to start, counted from 1. The summary's `approach` tells how. */
  readonly fromLine?: number;
  /** Aborting ends the call. Axes that move stop on the path first. */
  readonly signal?: AbortSignal;
}

/** The options of `check`. */
export interface CheckOptions extends JobOptions {
  /**
   * Gets the start, and then each point of the path, with arcs drawn as short lines. It also gets
   * those of a file that is then refused.
   * @local
   */
  readonly onPoint?: (point: GcodePoint) => void;
}

/** Where a running job is. */
export interface JobProgress {
  readonly line: number;
  /** What that line says. */
  readonly text: string;
  /** From the start of that line to the end, at an override of 100% and with no pauses. */
  readonly secondsLeft: number;
}

/** Why a job has paused the system. */
export interface JobPause {
  readonly line: number;
  readonly text: string;
  /** Such as `M0` or `M6`. */
  readonly code: string;
  /** The last T. */
  readonly tool: number | undefined;
}

/** The options of `run`. */
export interface RunOptions extends JobOptions {
  /** Called when another line has begun. Lines that take almost no time may be left out. */
  readonly onProgress?: (progress: JobProgress) => void;
  /** Called once the job has paused the system. It goes on at `system.resume()`. A handler that fails ends the job. */
  readonly onPause?: (pause: JobPause) => void;
}

/** What a job would do. Positions are by axis name and in the axes' units, as `axis.position` reads them. */
export interface JobSummary {
  /** Of all feed moves, along X, Y and Z. */
  readonly feedLength: number;
  readonly rapidLength: number;
  /** The unit of those two, which is that of the first linear axis. */
  readonly unit: string;
  /** At an override of 100%, with ramps and dwells, and with no pauses. */
  readonly seconds: number;
  /** An axis with a modulo goes on counting past a turn. */
  readonly end: Readonly<Record<string, number>>;
  /** The bounds of the whole path, with its rapids and its start. */
  readonly min: Readonly<Record<string, number>>;
  readonly max: Readonly<Record<string, number>>;
  /** How often it waits for `system.resume()`. */
  readonly pauses: number;
  /** With `fromLine`: what it does before that line, one sentence a step. */
  readonly approach: readonly string[];
  readonly warnings: readonly GcodeProblem[];
}
