/** Version 1 of the log: a folder with events as JSON lines, and the black box's recordings. */
import type { EventKind } from '../connection/events.js';

export const LOG_VERSION = 1;

/** The files of events, the newest first. */
export const EVENT_FILES = ['events.jsonl', ...[1, 2, 3, 4].map((age) => `events.${age}.jsonl`)];
export const MAX_FILE_BYTES = 2_000_000;

/** Their names sort by age. */
export const RECORDING_NAME = /^fault-\d{8}T\d{6}\.\d{3}Z\.csv$/;
export const KEPT_RECORDINGS = 20;

export function recordingName(time: number): string {
  return `fault-${new Date(time).toISOString().replace(/[-:]/g, '')}.csv`;
}

/** One line of the log. The other keys are those of its `MachineEvent`. */
export interface LogEntry {
  readonly version: number;
  /** In ISO 8601. */
  readonly time: string;
  /** That of an event, or `opened` or `closed`. */
  readonly kind: string;
  readonly message: string;
  readonly axis?: string;
  readonly by?: string;
  readonly reason?: string;
  readonly positions?: Readonly<Record<string, number>>;
  /** The name of a file in the same folder. */
  readonly recording?: string;
  /** Stands for so many equal events, of which the last came at `time`. */
  readonly count?: number;
}

/** Whether each kind of entry is always a fault. */
const FAULTS: Readonly<Record<string, boolean>> = {
  opened: false,
  closed: false,
  enabled: false,
  disabled: false,
  homed: false,
  'home-lost': false,
  'motion-done': false,
  'motion-stopped': false,
  'motion-failed': true,
  alarm: true,
  skew: true,
  'alarm-cleared': false,
  'brake-applied': false,
  'link-lost': true,
  'link-restored': false,
  paused: false,
  resumed: false,
  stop: false,
  'emergency-stop': true,
  interlock: false,
  'interlock-cleared': false,
  'safe-output': false,
  'control-taken': false,
  'control-lost': false,
  'client-died': true,
  warning: false,
  error: true,
} satisfies Record<EventKind | 'opened' | 'closed', boolean>;

export const LOG_KINDS = Object.keys(FAULTS);

/** A servo that nobody switched off is a fault, and so is an interlock that cuts a motion short. */
export function isFault({ kind, by, reason }: Pick<LogEntry, 'kind' | 'by' | 'reason'>): boolean {
  return FAULTS[kind] === true || (kind === 'disabled' && !by) || reason === 'interlock';
}

/** The axes that an event is about, the chief one first. */
export function axesOf({ axis, positions = {} }: Pick<LogEntry, 'axis' | 'positions'>): string[] {
  return [...new Set([...(axis === undefined ? [] : [axis]), ...Object.keys(positions)])];
}
