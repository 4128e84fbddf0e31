import type { Caller } from '../calls/checks.js';
import { DeviceError } from '../connection/errors.js';
import type { Motor } from '../motor/motor.js';
import { AxisState } from '../motor/state.js';
import { Fault } from '../supervision/faults.js';
import { LimitCheck } from '../supervision/limit-check.js';
import type { Task } from '../supervision/task.js';
import { PointMove } from './point-move.js';
import type { MoveOptions } from './profile.js';

/** Unless it is told otherwise, it takes so long for the most skew that is allowed. */
const SECONDS_FOR_MAX_SKEW = 0.25;

/** Moves a gantry's second motor alone, to where the beam is square. */
export class Squaring implements Task {
  readonly action: string;
  readonly state = AxisState.DiscreteMotion;
  readonly racks = true;
  readonly motors: readonly Motor[];
  readonly #gantry: NonNullable<Motor['drive']['gantry']>;
  readonly #second: Motor;
  readonly #options: MoveOptions;
  #move: PointMove | undefined;
  #worst = 0;

  constructor(
    private readonly call: Caller,
    private readonly motor: Motor,
    options: MoveOptions,
  ) {
    const { second, drive, scale, settings } = motor;
    if (!second) throw new DeviceError(`${call.name}: the axis is no gantry.`);
    this.action = call.name;
    this.motors = [motor];
    [this.#gantry, this.#second] = [drive.gantry!, second];
    const slow = this.#gantry.maxSkew / scale / SECONDS_FOR_MAX_SKEW;
    const velocity = options.velocity ?? Math.min(slow, settings.maxVelocity ?? slow);
    this.#options = { ...options, velocity };
  }

  stopSeconds(asked?: number): number {
    return this.#move?.stopSeconds(asked) ?? 0;
  }

  check(): void {
    if (this.#move) return;
    const second = this.#second;
    const position = second.mapping.units(this.#gantry.squareWith(this.motor.commandPulses()));
    this.#move = new PointMove(this.call, second, { position }, this.#options);
    this.#move.check(this.#limits());
  }

  start(): void {
    this.#worst = Math.max(Math.abs(this.#gantry.skew), this.#gantry.maxSkew);
    this.#move!.start(this.#limits());
  }

  poll(): boolean {
    const { motor } = this;
    if (Math.abs(this.#gantry.skew) > this.#worst + motor.tolerancePulses())
      throw new Fault('skew', 'the two sides moved further apart. Check both couplings.', {
        motor,
      });
    return this.#move!.poll([this.#second.read()]) === true;
  }

  expectedMs(): number {
    return this.#move!.expectedMs();
  }

  #limits(): LimitCheck[] {
    return [new LimitCheck(this.#second, this.#second.read().status)];
  }
}
