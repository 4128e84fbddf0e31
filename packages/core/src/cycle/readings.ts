/** The values that one cycle reads from a card. Each is read once, for many axes at a time. */
import {
  decodeMotionStatus,
  type Address,
  type DriverSymbol,
  type MotionStage,
  type MotionStatus,
} from '@pci-dmc/ffi';
import type { Connection } from '../connection/connection.js';
import type { LinkState } from '../connection/links.js';
import type { Api } from '../generated/api.js';
import { readFrame } from '../reading/read-frame.js';
import { FEWEST_IN_BATCH, onThisThread, planReadout } from '../reading/readout.js';

export type AxisAddress = Required<Address>;

const QUANTITIES = {
  stage: ['_DMC_01_motion_done', (api, axis) => api.motionDone(axis)],
  status: ['_DMC_01_motion_status', (api, axis) => api.motionStatus(axis).raw],
  command: ['_DMC_01_get_command', (api, axis) => api.getCommand(axis)],
  position: ['_DMC_01_get_position', (api, axis) => api.getPosition(axis)],
  rpm: ['_DMC_01_get_current_speed_rpm', (api, axis) => api.getCurrentSpeedRpm(axis)],
  torque: ['_DMC_01_get_torque', (api, axis) => api.getTorque(axis)],
} satisfies Record<string, [DriverSymbol, (api: Api, axis: AxisAddress) => number]>;

type Quantity = keyof typeof QUANTITIES;

const QUANTITY_OF: ReadonlyMap<string, Quantity> = new Map(
  Object.entries(QUANTITIES).map(([quantity, [symbol]]) => [symbol, quantity as Quantity]),
);

/** One axis at one moment, in the card's terms. Beyond its status, values are read when asked for. */
export class Reading {
  readonly status: MotionStatus;
  readonly #values: Record<Quantity, number | undefined> = {
    stage: undefined,
    status: undefined,
    command: undefined,
    position: undefined,
    rpm: undefined,
    torque: undefined,
  };

  constructor(
    private readonly read: (quantity: Quantity) => number,
    readonly at: number,
    /** Unless it is `up`, the values are old. */
    readonly link: LinkState,
    moving: boolean,
  ) {
    // The stage comes first, so that a stop is never seen without the fault that caused it.
    if (moving) this.value('stage');
    this.status = decodeMotionStatus(this.value('status'));
  }

  get stage(): MotionStage {
    return this.value('stage');
  }

  value(quantity: Quantity): number {
    return (this.#values[quantity] ??= this.read(quantity));
  }

  /** What a getter of the library gave, if it has been read already. */
  known(symbol: DriverSymbol): number | undefined {
    const quantity = QUANTITY_OF.get(symbol);
    return quantity && this.#values[quantity];
  }
}

/** Reads an axis by itself, outside the cycle's batches. */
export function readAlone(connection: Connection, axis: AxisAddress): Reading {
  const read = (quantity: Quantity): number => QUANTITIES[quantity][1](connection.api, axis);
  return new Reading(read, connection.clock.now(), connection.linkOf(axis), true);
}

/** One quantity of every axis of a card, from the library's batch reads. */
class Batch {
  /** The cycle whose values it has. */
  cycle = -1;
  /** Undefined if the library has no such batch, or has failed it. */
  values: Float64Array | undefined;
  readonly #read: () => Float64Array | undefined;

  constructor({ driver }: Connection, axes: readonly AxisAddress[], symbol: DriverSymbol) {
    const reads = axes.map((axis) => ({ ...axis, symbol }));
    const readout = planReadout(driver, reads);
    const library = onThisThread(driver, readout);
    const values = new Float64Array(axes.length);
    this.#read = () =>
      readout.batches.some(({ trusted }) => trusted) && readFrame(readout, library, values, 0) === 0
        ? values
        : undefined;
  }

  refresh(cycle: number): void {
    if (this.cycle === cycle) return;
    this.cycle = cycle;
    this.values = undefined;
    this.values = this.#read();
  }
}

export class AxisReader {
  readonly #batches = new Map<Quantity, Batch>();
  #cycle = 0;
  #inBatches = false;

  constructor(
    private readonly connection: Connection,
    private readonly axes: readonly AxisAddress[],
  ) {}

  /** Begins a cycle in which so many axes are read. */
  begin(count: number): void {
    this.#cycle++;
    this.#inBatches = count >= FEWEST_IN_BATCH;
  }

  read(axis: AxisAddress, at: number, link: LinkState, moving: boolean): Reading {
    return new Reading((quantity) => this.#value(quantity, axis), at, link, moving);
  }

  /** Where a batch fails, the single read tells whose failure it is. */
  #value(quantity: Quantity, axis: AxisAddress): number {
    const { connection, axes } = this;
    const [symbol, readSingle] = QUANTITIES[quantity];
    if (!this.#inBatches) return readSingle(connection.api, axis);
    let batch = this.#batches.get(quantity);
    if (!batch) this.#batches.set(quantity, (batch = new Batch(connection, axes, symbol)));
    batch.refresh(this.#cycle);
    return batch.values?.[axes.indexOf(axis)] ?? readSingle(connection.api, axis);
  }
}
