/** Examples as they are written. spec/schema/examples.schema.json describes each key. */

export type PlaceSource = number | string;
export type AtSource = PlaceSource | PlaceSource[];

export interface CallSource {
  call: string;
  card?: number;
  at?: AtSource;
  with?: Record<string, unknown>;
  returns?: unknown;
  fails?: string;
  refuses?: string;
}

export interface ReachSource {
  reach: number | number[];
  at?: AtSource;
  via?: (number | number[])[];
  ms?: number;
}

export interface SimSource {
  sim: string;
  at?: AtSource;
  args?: unknown[];
  returns?: unknown;
}

export interface FaultSource {
  fault: string;
  of: string;
}

export type StepSource =
  | CallSource
  | ReachSource
  | SimSource
  | FaultSource
  | { file: string; contains: string }
  | { wait: number }
  | { interrupts: number[] };

export interface ExampleSource extends CallSource {
  given?: string;
  manual?: boolean;
  completed?: string[];
  note?: string;
  before?: StepSource[];
  after?: StepSource[];
}

export interface SetupSource {
  summary: string;
  given?: string;
  rig?: { card?: number; model?: 'A01' | 'B01'; nodes: { id: number; type: string }[] };
  steps?: StepSource[];
}
