import {
  formatAddress,
  type Address,
  type Assumptions,
  type Clock,
  type CompleteDriver,
  type Driver,
  type NodeAddress,
} from '@pci-dmc/ffi';
import type { Card } from './card/card.js';
import { axisControls } from './controls/axis.js';
import { live } from './controls/live.js';
import {
  analogControls,
  cardControls,
  digitalControls,
  lacks,
  nodeControls,
  pinControls,
} from './controls/modules.js';
import {
  inputControls,
  Names,
  outputControls,
  type MachineNames,
  type Terminals,
} from './controls/names.js';
import type {
  SimulatedAnalog,
  SimulatedAxis,
  SimulatedCard,
  SimulatedDigital,
  SimulatedInput,
  SimulatedNode,
  SimulatedOutput,
} from './controls/types.js';
import type { Device } from './devices/device.js';
import { DigitalModule } from './devices/digital-module.js';
import { createDriver, type LoggedCall } from './driver/dispatcher.js';
import { Faults, type FailCallOptions } from './driver/faults.js';
import { Library } from './library/library.js';
import { flag, oneOf, record, reject, wholeNumber } from './rig/checks.js';
import { DEFAULT_RIG, type CardRig } from './rig/description.js';
import { planRig, type CardPlan } from './rig/plan.js';
import { planTraits } from './rig/traits.js';
import { SimulatedTime, type RunOptions, type TimeMode } from './time/simulated-time.js';

/** Options of `createSimulator`. */
export interface SimulatorOptions {
  /** `real` by default. */
  readonly time?: TimeMode;
  /** The cards and their rings. The default is one B01 with four servos and five modules. */
  readonly cards?: readonly CardRig[];
  /** A loaded machine file, in place of `cards`. Its cards, assumptions and names are used. */
  readonly machine?: MachineNames & {
    readonly cards: readonly CardRig[];
    readonly assumptions?: Assumptions;
  };
  /**
   * Plays a card on which these assumptions are otherwise. They override those of `machine`.
   * `openSystem(sim)` is not told of them.
   */
  readonly assumptions?: Assumptions;
  /** Plays Delta's library of this year, which lacks the functions that came later. */
  readonly libraryYear?: number;
  /**
   * How long each driver call takes; 0 by default, and fractions add up. The machine moves on
   * during a call, and timers that fall due in it run late.
   */
  readonly callMs?: number;
  /** Keeps every driver call in `calls`. */
  readonly logCalls?: boolean;
}

/** Cards, drives and modules made of software, and the means to test a program against them. */
export interface Simulator {
  /**
   * The C API. It behaves as Delta's dispatcher in front of the card's DLL.
   * @local
   */
  readonly driver: CompleteDriver;
  /** Simulated time. A program must do all its waiting on this clock. */
  readonly clock: Clock;
  /** Every driver call so far, if `logCalls` is set. Set its `length` to 0 to start afresh. */
  readonly calls: LoggedCall[];
  /** The last 1000 lines of the library's own debug log, which the program turns on. */
  readonly debugLog: readonly string[];
  /**
   * Moves time on, in any time mode. After each cycle it runs that cycle's interrupt callbacks and
   * timers. What they throw is thrown when the time is up.
   */
  advance(ms: number): void;
  /** Like `advance`, but code that awaits a timer goes on in the cycle of that timer. */
  advanceAsync(ms: number): Promise<void>;
  /**
   * Moves time on until a promise settles, and gives its result.
   * @local
   */
  run<T>(promise: PromiseLike<T>, options?: RunOptions): Promise<T>;
  /**
   * Calls back after every cycle, also those that pass inside a driver call. The listener may use
   * the simulator's controls, but not the driver. Returns the function that removes it.
   */
  onCycle(listener: () => void): () => void;
  /** An axis by its address, or by its name in `machine`. */
  axis(address: Address | string): SimulatedAxis;
  /** An input by its name in `machine`. */
  input(name: string): SimulatedInput;
  /** An output by its name in `machine`. */
  output(name: string): SimulatedOutput;
  node(address: NodeAddress): SimulatedNode;
  digital(address: NodeAddress): SimulatedDigital;
  analog(address: NodeAddress): SimulatedAnalog;
  card(id: number): SimulatedCard;
  /** Makes a function return a status and do nothing else. Returns the function that undoes this. */
  failCall(symbol: keyof Driver, status: number, options?: FailCallOptions): () => void;
}

function planOf({ cards, machine }: SimulatorOptions): CardPlan[] {
  if (machine === undefined) return planRig('cards', cards === undefined ? DEFAULT_RIG : cards);
  if (cards !== undefined) throw new TypeError('Give the simulator cards or a machine, not both.');
  const { cards: described, axes } = record('machine', machine);
  return planRig('machine.cards', described, Array.isArray(axes) ? axes : []);
}

function findCard(library: Library, id: number): Card {
  const ids = library.cards.map((card) => card.id).join(', ');
  return (
    library.cards.find((card) => card.id === id) ??
    reject('card', `one that the rig has (${ids})`, id)
  );
}

function findDevice(library: Library, address: NodeAddress): Device {
  if (typeof address !== 'object' || address === null) reject('address', '{ card, node }', address);
  const { devices } = findCard(library, address.card);
  const device = devices.get(address.node);
  if (device) return device;
  const ids = [...devices.keys()].join(', ');
  throw new RangeError(
    `The rig has nothing at ${formatAddress(address)}. That card's nodes: ${ids}.`,
  );
}

/**
 * Builds a simulator. It is deterministic, and holds nothing that needs closing.
 *
 * @throws A `TypeError` or `RangeError` that names the place of a mistake in the options.
 */
export function createSimulator(options: SimulatorOptions = {}): Simulator {
  record('options', options, [
    'time',
    'cards',
    'machine',
    'assumptions',
    'libraryYear',
    'callMs',
    'logCalls',
  ]);
  const mode = oneOf('time', options.time ?? 'real', ['real', 'fast', 'manual']);
  const library = new Library(
    planOf(options),
    planTraits(options.machine?.assumptions, options.assumptions),
  );
  const time = new SimulatedTime(library.cycle, mode, options.callMs ?? 0);
  const { pacing } = time;
  const faults = new Faults();
  const calls: LoggedCall[] = [];
  const log = flag('logCalls', options.logCalls ?? false) ? calls : undefined;
  const libraryYear =
    options.libraryYear === undefined
      ? Infinity
      : wholeNumber('libraryYear', options.libraryYear, 2000, 2100);
  const upToDate = <Controls extends object>(controls: Controls): Controls =>
    live(controls, () => pacing.catchUp());
  const names = new Names(options.machine, library.cards[0]?.id ?? 0);
  const digital = (address: NodeAddress): SimulatedDigital => {
    const device = findDevice(library, address);
    return upToDate(
      digitalControls(device instanceof DigitalModule ? device : lacks(device, 'digital ports')),
    );
  };
  const terminalsOf = (address: NodeAddress): Terminals =>
    address.node === 0 ? upToDate(pinControls(findCard(library, address.card))) : digital(address);
  const input = (name: string): SimulatedInput => {
    const point = names.find('input', name);
    return inputControls(terminalsOf(point), point);
  };
  // A machine starts with its doors shut, although an inverted input is on until it is wired.
  for (const interlock of options.machine?.interlocks ?? []) input(interlock.input).set(false);
  return {
    driver: createDriver({ library, time, faults, log, libraryYear }),
    clock: time.clock,
    calls,
    get debugLog() {
      return library.debugLog.lines.entries;
    },
    advance: (ms) => time.advance(ms),
    advanceAsync: (ms) => time.advanceAsync(ms),
    run: (promise, runOptions) => time.run(promise, runOptions),
    onCycle: (listener) => time.onCycle(listener),
    axis: (which) => {
      const address = typeof which === 'string' ? names.find('axis', which) : which;
      const device = findDevice(library, address);
      const { slot = 0 } = address;
      return upToDate(axisControls(device.axes[slot] ?? lacks(device, `axis in slot ${slot}`)));
    },
    node: (address) => upToDate(nodeControls(findDevice(library, address))),
    digital,
    input,
    output: (name) => {
      const point = names.find('output', name);
      return outputControls(terminalsOf(point), point);
    },
    analog: (address) => {
      const device = findDevice(library, address);
      const analog = device.kind === 'analogInput' || device.kind === 'analogOutput';
      return upToDate(analogControls(analog ? device : lacks(device, 'analog channels')));
    },
    card: (id) => upToDate(cardControls(findCard(library, id))),
    failCall: (symbol, status, failOptions) => faults.add(symbol, status, failOptions),
  };
}
