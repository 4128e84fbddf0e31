/**
 * What the panel's page and its server say to each other. Both come from one build, so it has no
 * version. Axes and points go by their places in `Hello`.
 */

/** How often the server sends the state, and a page that jogs says `hold`. */
export const BEAT_MS = 50;

/** What the log and other clients call the panel. */
export const LABEL = 'the panel';

/** The messages that a page may leave unconfirmed. It confirms them ten at a time, or sooner. */
export const WINDOW = 100;

export interface AxisInfo {
  readonly name: string;
  readonly unit: string;
  readonly decimals: number;
  /** The signals that it has. */
  readonly signals: readonly string[];
  readonly canHome: boolean;
  /** The speed to start with, if the axis has one. */
  readonly speed?: number;
}

export interface PointInfo {
  readonly name?: string;
  readonly side: 'input' | 'output';
  /** The address of its module. */
  readonly module: string;
  readonly bit: number;
  /** The axis whose brake it works. */
  readonly brakeOf?: string;
}

export interface Hello {
  readonly type: 'hello';
  /** New at each start of `dmc serve`. A page reloads when its `Hello` changes. */
  readonly run: string;
  readonly simulated: boolean;
  readonly machine: string;
  readonly axes: readonly AxisInfo[];
  readonly points: readonly PointInfo[];
  readonly signals: readonly string[];
  /** Those that the simulator can be made to raise. */
  readonly alarms: readonly {
    readonly code: number;
    readonly name: string;
    readonly summary: string;
  }[];
}

/** What cannot be read is left out. */
export interface AxisReading {
  /** Without a link, the other values are old. */
  readonly linked?: boolean;
  readonly state?: string;
  readonly position?: number;
  readonly followingError?: number;
  readonly homed?: boolean;
  readonly paused?: boolean;
  /** That of the program in control. `position` has it taken off. */
  readonly workOffset?: number;
  readonly machinePosition?: number;
  /** In percent. */
  readonly feedOverride?: number;
  /** Only a gantry has one. */
  readonly skew?: number;
  readonly status?: {
    readonly servoOn: boolean;
    readonly negativeLimit: boolean;
    readonly positiveLimit: boolean;
  };
  readonly homeSwitch?: boolean;
  readonly alarm?: { readonly label: string; readonly summary: string; readonly remedy?: string };
}

/** A path that is running. */
export interface JobReading {
  /** It stays the same from one path of a G-code job to the next. */
  readonly id: number;
  readonly axes: readonly number[];
  /** That of the running segment. In G-code it is the line. */
  readonly tag?: number | string;
  /** Counted from 1. */
  readonly segment: number;
}

export interface Readings {
  readonly jobs: readonly JobReading[];
  readonly axes: readonly AxisReading[];
  /** A character for each point: 1, 0, or ? if it cannot be read. */
  readonly points: string;
  /** The addresses of the nodes without axes whose link is lost. */
  readonly lostModules: readonly string[];
  /** The inputs of the active interlocks. */
  readonly interlocks: readonly string[];
  readonly paused: boolean;
}

export interface State extends Readings {
  readonly type: 'state';
  readonly control: 'you' | 'free' | 'taken';
  /** Who has taken it. */
  readonly holder?: string;
  readonly mayResume: boolean;
  /** The scope's frames that this viewer was too slow for. */
  readonly lostFrames: number;
}

/**
 * Starts a scope. Binary messages follow, each a run of frames as 64-bit floats, column by column:
 * the time in seconds, the number of the period, 1 where a link was failing, and then the series.
 */
export interface ScopeHead {
  readonly type: 'scope';
  readonly series: readonly {
    readonly axis: string;
    readonly signal: string;
    readonly unit: string;
    readonly decimals: number;
  }[];
  /** The lines that a recording of these series begins with. */
  readonly recordingHead: string;
}

/** The columns of a run of frames that come before the series. */
export const LEADING_COLUMNS = 3;

export interface Notice {
  readonly type: 'notice';
  readonly text: string;
}

export const KEPT_EVENTS = 200;

export interface EventRow {
  readonly id: number;
  readonly time: string;
  readonly kind: string;
  readonly message: string;
  readonly by?: string;
  readonly count?: number;
  /** The page fetches it from `recordings/`. */
  readonly recording?: string;
  readonly fault: boolean;
}

/** Those that the socket has not had yet, the oldest first. */
export interface NewEvents {
  readonly type: 'events';
  readonly rows: readonly EventRow[];
}

export type Message = Hello | State | ScopeHead | Notice | NewEvents;

/** The fields of each request, by their kinds. */
export const REQUESTS = {
  // From any viewer.
  seen: { count: 'count' },
  stop: {},
  pause: {},
  scope: { axes: 'axes', signals: 'signals' },
  take: {},
  release: {},
  // From any viewer, unless another one has control.
  resume: {},
  // From the one in control.
  enable: { axis: 'axis', on: 'flag' },
  reset: { axis: 'axis' },
  home: { axis: 'axis' },
  square: { axis: 'axis' },
  step: { axis: 'axis', distance: 'number', velocity: 'number' },
  goTo: { axis: 'axis', position: 'number', velocity: 'number' },
  jog: { axis: 'axis', velocity: 'number' },
  hold: {},
  letGo: {},
  setOutput: { point: 'point', on: 'flag' },
  // From any viewer of the simulator. They play the world round the machine.
  setInput: { point: 'point', on: 'flag' },
  raiseAlarm: { axis: 'axis', code: 'alarm' },
  setLink: { axis: 'axis', on: 'flag' },
} as const;

export interface FieldKinds {
  count: number;
  number: number;
  flag: boolean;
  axis: number;
  point: number;
  alarm: number;
  axes: readonly number[];
  signals: readonly string[];
}

type Fields<Shape> = { readonly [Name in keyof Shape]: FieldKinds[Shape[Name] & keyof FieldKinds] };

export type Request = {
  [Type in keyof typeof REQUESTS]: { readonly type: Type } & Fields<(typeof REQUESTS)[Type]>;
}[keyof typeof REQUESTS];
