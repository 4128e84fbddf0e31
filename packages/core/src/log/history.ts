/** The last seconds of a machine, taken from its cycles. */
import type { Clock, NodeAddress } from '@pci-dmc/ffi';
import { orElse } from '../connection/errors.js';
import type { Cycle } from '../cycle/cycle.js';
import type { Motor } from '../motor/motor.js';
import {
  BIT_UNITS,
  decimalsOf,
  unitOf,
  type Column,
  type Series,
} from '../text/recording-format.js';

export const ROW_MS = 10;
/** A row holds these for each axis, in the card's terms, and then a 0 or 1 for each point. */
const QUANTITIES = ['command', 'position', 'status'] as const;

/** A named input or output. */
export interface RecordedPoint {
  readonly name: string;
  readonly side: 'input' | 'output';
  readonly cycle: Cycle;
  readonly address: NodeAddress;
  readonly port: number;
  readonly mask: number;
  readonly inverted: boolean;
}

export interface Recorded {
  readonly source: 'simulator' | 'hardware';
  readonly cycles: readonly Cycle[];
  readonly motors: readonly Motor[];
  /** The same array until a point is added. */
  points(): readonly RecordedPoint[];
}

export interface Row {
  readonly ms: number;
  readonly values: Float64Array;
}

export class History {
  readonly rows: Row[] = [];
  #points: readonly RecordedPoint[] = [];
  #values: Float64Array;
  /** For each card: when its next row is due, and the ports that are still to be read for that. */
  readonly #next = new Map<Cycle, { readonly ms: number; readonly ports: number[][] }>();
  readonly #leave: (() => void)[];

  /** `onRow` is called in the cycle that has added one. */
  constructor(
    private readonly clock: Clock,
    private readonly machine: Recorded,
    private readonly keptMs: number,
    private readonly onRow: () => void,
  ) {
    this.#values = new Float64Array(this.#pointsFrom);
    this.#leave = machine.cycles.map((cycle) => {
      const motors = machine.motors.filter(({ drive }) => drive.cycle === cycle);
      const axes = motors.map(({ drive }) => drive.address);
      return cycle.join({ axes, report: () => this.#read(cycle, motors) });
    });
  }

  /** Takes a row in the very next cycle. */
  hurry(): void {
    this.#next.clear();
  }

  close(): void {
    for (const leave of this.#leave) leave();
  }

  /** The axes whose command has changed in these rows. */
  movedIn(rows: readonly Row[]): Motor[] {
    return this.machine.motors.filter((_, i) => {
      const place = i * QUANTITIES.length;
      return rows.some(({ values }) => values[place] !== rows[0]!.values[place]);
    });
  }

  /** The columns of some axes, in their units and without offsets or compensation, and of all points. */
  columnsOf(rows: readonly Row[], motors: readonly Motor[]): (Series & Column)[] {
    const column = (place: number, convert = (value: number): number => value): Float64Array => {
      const values = new Float64Array(rows.length);
      for (let row = 0; row < rows.length; row++) values[row] = convert(rows[row]!.values[place]!);
      return values;
    };
    const ofAxis = (motor: Motor): (Series & Column)[] => {
      const { settings, drive } = motor;
      const mapping = motor.mapping.machine.ideal;
      const first = this.machine.motors.indexOf(motor) * QUANTITIES.length;
      return QUANTITIES.map((signal, i) => ({
        axis: drive.name,
        signal,
        ...(signal === 'status'
          ? { unit: BIT_UNITS.status, decimals: 0, values: column(first + i) }
          : {
              unit: unitOf(settings),
              decimals: decimalsOf(settings),
              values: column(first + i, (pulses) => mapping.position(pulses)),
            }),
      }));
    };
    const ofPoint = ({ name, side }: RecordedPoint, i: number): Series & Column => ({
      axis: name,
      signal: side,
      unit: BIT_UNITS[side],
      decimals: 0,
      values: column(this.#pointsFrom + i),
    });
    return [...motors.flatMap(ofAxis), ...this.#points.map(ofPoint)];
  }

  get #pointsFrom(): number {
    return this.machine.motors.length * QUANTITIES.length;
  }

  /** What cannot be read keeps its last value, as it does on the card while a link is lost. */
  #read(cycle: Cycle, motors: readonly Motor[]): void {
    const now = this.clock.now();
    this.#followPoints();
    const next = this.#next.get(cycle) ?? { ms: now, ports: this.#portsOf(cycle) };
    // The ports take turns in the cycles before a row, so that no cycle has many more calls.
    const cyclesLeft = Math.max(0, (next.ms - now) / cycle.connection.pollMs);
    while (next.ports.length > cyclesLeft) this.#readPort(next.ports.pop()!);
    if (now < next.ms) return;
    // Half a millisecond early, so that timers which run a little late do not stretch the period.
    this.#next.set(cycle, { ms: now + ROW_MS - 0.5, ports: this.#portsOf(cycle) });
    const values = this.#values;
    for (const motor of motors) {
      const first = this.machine.motors.indexOf(motor) * QUANTITIES.length;
      const read = (): number[] => {
        const reading = cycle.readingOf(motor.drive.address);
        return QUANTITIES.map((quantity) => reading.value(quantity));
      };
      values.set(orElse(read, []), first);
    }
    // With several cards, the last one to take its turn completes the row.
    if (cycle !== this.machine.cycles.at(-1) || now - (this.rows.at(-1)?.ms ?? -1) < 0.01) return;
    this.rows.push({ ms: now, values: values.slice() });
    this.onRow();
    while (this.rows[0]!.ms < now - this.keptMs) this.rows.shift();
  }

  /** The places of a card's points, port by port. */
  #portsOf(card: Cycle): number[][] {
    const ports = new Map<string, number[]>();
    this.#points.forEach(({ cycle, side, address, port }, place) => {
      const key = `${side} ${address.node} ${port}`;
      if (cycle === card) ports.set(key, [...(ports.get(key) ?? []), place]);
    });
    return [...ports.values()];
  }

  #readPort(places: readonly number[]): void {
    const { cycle, side, address, port } = this.#points[places[0]!]!;
    const levels = orElse(() => cycle.portOf(`${side}s`, address, port), undefined);
    if (levels === undefined) return;
    for (const place of places) {
      const { mask, inverted } = this.#points[place]!;
      this.#values[this.#pointsFrom + place] = Number(((levels & mask) !== 0) !== inverted);
    }
  }

  /** The rows so far lack a point that has just been named, so the history starts anew. */
  #followPoints(): void {
    const points = this.machine.points();
    if (points === this.#points) return;
    const values = new Float64Array(this.#pointsFrom + points.length);
    values.set(this.#values.subarray(0, this.#pointsFrom));
    [this.#points, this.#values, this.rows.length] = [points, values, 0];
    this.#next.clear();
  }
}
