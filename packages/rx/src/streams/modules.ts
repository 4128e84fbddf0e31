import {
  DeviceError,
  type AnalogInputModule,
  type AnalogOutputModule,
  type DigitalModule,
  type Module,
} from '@pci-dmc/core';
import { checkOptions, finite, integer } from '@pci-dmc/core/internal';
import { CONSTANTS, formatAddress } from '@pci-dmc/ffi';
import { distinctUntilChanged, filter, map, mergeMap, pairwise, type Observable } from 'rxjs';
import { hubOf } from '../polling/hub.js';
import type { Pace } from '../polling/options.js';

/** A change of a digital input. */
export interface Edge {
  readonly bit: number;
  /** True for a change from off to on. */
  readonly rising: boolean;
  /** When it was seen, on the system's clock. */
  readonly timeMs: number;
}

/** The streams of a digital module. A pulse shorter than the period can go unseen. */
export interface DigitalStreams {
  /** All inputs, by their numbers. */
  readonly inputs$: Observable<boolean[]>;
  /** Each change of any input. The state at the start is no edge. */
  readonly edges$: Observable<Edge>;
  /** One input. */
  input$(bit: number): Observable<boolean>;
  /** Each time that an input goes on. */
  rising$(bit: number): Observable<Edge>;
  /** Each time that an input goes off. */
  falling$(bit: number): Observable<Edge>;
  /** What an output was last set to. */
  output$(bit: number): Observable<boolean>;
}

/** The options of an analog input's stream. */
export interface AnalogWatchOptions {
  /** Changes of no more than this, from the last value given, are left out. Default: 0. */
  readonly deadband?: number;
}

/** The streams of an RM04AD. */
export interface AnalogInputStreams {
  /** A configured channel, in the volts or milliamps of its range. */
  input$(channel: number, options?: AnalogWatchOptions): Observable<number>;
}

/** The streams of an RM04DA. */
export interface AnalogOutputStreams {
  /** What a configured channel was last set to, in volts or milliamps. */
  output$(channel: number): Observable<number>;
}

const { portBits, analogChannels } = CONSTANTS;

function watch<T>(module: Module, name: string, read: () => T, pace: Pace): Observable<T> {
  const key = `${name} of ${formatAddress(module.address)}`;
  return hubOf(module.card.system).watch(module.card.id, { key, read }, pace);
}

const isSet = (bank: number, bit: number): boolean => ((bank >>> (bit % portBits)) & 1) === 1;

export function digitalStreams(module: DigitalModule, pace: Pace): DigitalStreams {
  const place = formatAddress(module.address);
  const { clock } = module.card.system;

  function level(method: string, side: 'input' | 'output', bit: number): Observable<boolean> {
    const call = { name: `${method} on ${place}` };
    const count = module[`${side}Count`];
    if (count === 0) throw new DeviceError(`${call.name}: this module has no ${side}s.`);
    const bank = Math.floor(integer(call, 'bit', bit, 0, count - 1) / portBits);
    const read = (): number => (side === 'input' ? module.readBank(bank) : module.outputBank(bank));
    return watch(module, `${side} bank ${bank}`, read, pace).pipe(
      map((value) => isSet(value, bit)),
      distinctUntilChanged(),
    );
  }

  const edge = (method: string, bit: number, rising: boolean): Observable<Edge> =>
    level(method, 'input', bit).pipe(
      filter((on, index) => index > 0 && on === rising),
      map(() => ({ bit, rising, timeMs: clock.now() })),
    );

  // Asking a module without inputs for one bank gets core's error for it.
  const length = Math.max(1, module.inputCount / portBits);
  const readBanks = (): number[] => Array.from({ length }, (_, bank) => module.readBank(bank));
  const inputs$ = watch(module, 'inputs', readBanks, pace).pipe(
    map((banks) =>
      banks.flatMap((bank) =>
        Array.from({ length: Math.min(portBits, module.inputCount) }, (_, bit) => isSet(bank, bit)),
      ),
    ),
  );
  return {
    inputs$,
    edges$: inputs$.pipe(
      pairwise(),
      mergeMap(([before, after]) => {
        const timeMs = clock.now();
        return after.flatMap((rising, bit) =>
          rising === before[bit] ? [] : [{ bit, rising, timeMs }],
        );
      }),
    ),
    input$: (bit) => level('input$', 'input', bit),
    rising$: (bit) => edge('rising$', bit, true),
    falling$: (bit) => edge('falling$', bit, false),
    output$: (bit) => level('output$', 'output', bit),
  };
}

export function analogInputStreams(module: AnalogInputModule, pace: Pace): AnalogInputStreams {
  const call = { name: `input$ on ${formatAddress(module.address)}` };
  return {
    input$(channel, options = {}) {
      integer(call, 'channel', channel, 0, analogChannels - 1);
      const { deadband = 0 } = checkOptions(call, options, ['deadband']);
      finite(call, 'deadband', deadband, 0);
      return watch(module, `channel ${channel}`, () => module.read(channel), pace).pipe(
        distinctUntilChanged((given, value) => Math.abs(value - given) <= deadband),
      );
    },
  };
}

export function analogOutputStreams(module: AnalogOutputModule, pace: Pace): AnalogOutputStreams {
  const call = { name: `output$ on ${formatAddress(module.address)}` };
  return {
    output$(channel) {
      integer(call, 'channel', channel, 0, analogChannels - 1);
      return watch(module, `channel ${channel}`, () => module.output(channel), pace);
    },
  };
}
