/** The spec as it is written. spec/schema/spec.schema.json describes each key. */
import type { ExampleSource, SetupSource } from './example-source.js';

export type Evidence = 'manual' | 'library' | 'sample' | 'field' | 'standard' | 'assumed';
export type CardModel = 'A01' | 'B01';
/** Delta ships two DLLs, each with its own header. */
export type Dll = 'dispatcher' | 'cardLibrary';
export type LengthSource = 'header' | 'field' | 'sample' | 'sibling' | 'name';

export interface FactSource {
  summary: string;
  evidence?: Evidence;
  assumes?: string[];
}

export interface MemberSource extends FactSource {
  name: string;
  value: number;
  formerly?: string[];
  facts?: Record<string, number | string>;
}

export interface FieldSource extends FactSource {
  name: string;
  bit: number;
  width?: number;
  enum?: string;
}

export interface ParamSource {
  c: string;
  name: string;
  type: string;
  role?: 'card' | 'node' | 'slot' | 'count';
  dir?: 'in' | 'out' | 'inout';
  length?: number | string;
  per?: number;
  times?: string;
  fewest?: number;
  always?: number;
  text?: boolean;
  assumedLength?: number;
  unit?: string;
  min?: number;
  max?: number;
  atMost?: string;
  notMultipleOf?: number;
  enum?: string;
  bits?: string;
  flag?: boolean;
  trueValue?: number;
  bitList?: number;
  or?: Omit<ParamSource, 'c' | 'type' | 'or'>;
  doc?: string;
  assumes?: string[];
}

export type ParamList = (ParamSource | { use: string })[];

export interface AppliesTo {
  cards?: CardModel[];
  devices?: string[] | 'any';
  evidence?: Evidence;
  since?: number;
  lengthsFrom?: LengthSource;
  simulated?: boolean;
}

export interface Erratum {
  readonly harm: 'memory' | 'symbol' | 'value' | 'none';
  readonly types?: Readonly<Record<string, string>>;
  readonly heading?: string;
  readonly symbol?: string;
  readonly omits?: readonly string[];
  readonly noCommaAfter?: string;
  readonly garbles?: string;
}

/** What a raw call does to the machine. */
export type Action =
  | 'move'
  | 'home'
  | 'stop'
  | 'emergencyStop'
  | 'setOrigin'
  | 'switchServo'
  | 'override'
  | 'setLimits'
  | 'enableLimits'
  | 'liftLimits'
  | 'readPort'
  | 'writePort'
  | 'writeOutput'
  | 'playTable'
  | 'addRow'
  | 'clearTable';

export interface FunctionSource extends FactSource, AppliesTo {
  symbol: string;
  section?: string;
  sectionInferred?: boolean;
  target: string;
  count?: number | [number, number];
  returns?: 'I16' | 'U8' | 'void';
  params?: ParamList;
  prototypeFrom?: 'header' | 'manual';
  draft?: boolean;
  formerly?: string[];
  python?: string;
  sideEffect?: string;
  effect?: 'starts' | 'closes' | 'stops';
  action?: Action;
  wholeCard?: boolean;
  endedBy?: { symbol?: string; with?: Record<string, number> };
  slow?: boolean;
  remarks?: boolean;
  raw?: boolean;
  until?: number;
  onlyIn?: Dll;
  declaredIn?: Dll;
  dispatcherRefuses?: boolean;
  cardLibraryOmits?: string[];
  cardLibraryTypes?: Record<string, string>;
  disputed?: string;
  erratum?: Erratum;
}

export interface StructSource extends FactSource {
  name: string;
  fields: ParamSource[];
}

export interface AssumptionSource {
  id: string;
  statement: string;
  check: string;
  value?: number | string | boolean;
  matters?: 'machine' | 'calls' | 'simulator';
  settable?: boolean;
  otherwise?: string;
  min?: number;
  max?: number;
  integer?: boolean;
  oneOf?: number[];
}

/** Any file may hold any of these. */
export interface FileSource {
  formatVersion?: number;
  manual?: string;
  chapter?: number;
  title?: string;
  appliesTo?: AppliesTo;
  functions?: FunctionSource[];
  targets?: Record<string, { params: ParamList }>;
  groups?: Record<string, ParamList>;
  enums?: Record<string, FactSource & { members: MemberSource[] }>;
  bitFields?: Record<string, FactSource & { fields: FieldSource[] }>;
  errors?: (MemberSource & { c: string; remedy?: string; remark?: boolean; onlyIn?: Dll })[];
  devices?: (MemberSource & { kind: string; inputs?: number[]; outputs?: number[] })[];
  monitors?: (MemberSource & { type: string; unit?: string; devices?: string[] | 'any' })[];
  alarms?: (MemberSource & { remedy?: string })[];
  structs?: Record<string, StructSource>;
  libraries?: Record<string, string>;
  otherCards?: { prefixes?: string[]; functions?: string[]; codes?: string[] };
  setAside?: { symbol: string; reason: string }[];
  hexParameters?: { first: string; last?: string; digits?: number; summary: string }[];
  constants?: (FactSource & { name: string; value: number | string })[];
  assumptions?: AssumptionSource[];
  examples?: ExampleSource[];
  setups?: Record<string, SetupSource>;
}
