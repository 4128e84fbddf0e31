/** A servo on trial: how far and how fast it may turn, whatever the card makes of a command. */
import type { Api, Axis } from '@pci-dmc/core';
import { CONSTANTS, deviceInfo, SoftLimitAction, type MotionStatus } from '@pci-dmc/ffi';
import { CommandError, ExitCode } from '../../failures.js';
import { labelOf } from '../../machine/axes.js';
import type { Steps } from './pace.js';

/** No check asks for more, so that ten times as much is still below 60 rpm. */
export const RPM = 5;
const TRIP_RPM = 55;
/** Turns to either side of the middle. Checks plan for 0.12, and are stopped at 0.14. */
const ROOM = 0.15;
const TRIP_TURNS = 0.14;
/** How far the middle may lie from the start, for an axis that starts outside its limits. */
const MAX_APPROACH_TURNS = 1;
const MIN_PULSES_PER_TURN = 1000;
const OVERWRITE_MS = 200;
const COUNTER_END = 2 ** 31 - 1;

/** The counters are in pulses from the middle of the motor's room, in the card's direction. */
export interface Reading {
  readonly command: number;
  readonly position: number;
  readonly rpm: number;
  readonly status: MotionStatus;
}

type Counter = 'command' | 'position';
type Counters = Record<Counter, number>;
const COUNTERS = ['position', 'command'] as const;

function refuse(axis: Axis, problem: string): never {
  throw new CommandError(`Axis ${labelOf(axis)} ${problem}`);
}

/** Goes by the drive's electronic gear, since the machine file may be wrong about it. */
function pulsesPerTurn(axis: Axis): number {
  if (deviceInfo(axis.type)?.kind !== 'servo')
    refuse(axis, 'is a pulse output, so its turns cannot be counted. Name servos only.');
  const [numerator, denominator] = [axis.readParameter('P1-44'), axis.readParameter('P1-45')];
  const turn = (CONSTANTS.encoderPulsesPerTurn * denominator) / numerator;
  if (turn >= MIN_PULSES_PER_TURN && turn <= COUNTER_END / 4) return turn;
  return refuse(
    axis,
    `has an electronic gear of ${numerator}/${denominator} (P1-44, P1-45), with which slow moves cannot be measured. Choose one nearer to 1.`,
  );
}

/** The way from the start to the nearest place that has room on both sides, in pulses. */
function approachOf(axis: Axis, turn: number, counter: number): number {
  const { reversed, pulsesPerUnit = 1 } = axis.settings;
  const { min = -Infinity, max = Infinity } = axis.softLimits ?? {};
  const ends = [min, max].map(
    (limit) => (limit - axis.machinePosition) * pulsesPerUnit * (reversed ? -1 : 1),
  );
  const low = Math.max(Math.min(...ends), -COUNTER_END - counter) + ROOM * turn;
  const high = Math.min(Math.max(...ends), COUNTER_END - counter) - ROOM * turn;
  if (low > high) refuse(axis, `needs ${2 * ROOM} turns of its motor between its soft limits.`);
  const approach = Math.round(Math.min(Math.max(0, low), high));
  if (Math.abs(approach) > MAX_APPROACH_TURNS * turn)
    refuse(
      axis,
      'stands too far outside its soft limits. Leave them out of the file for this run.',
    );
  return approach;
}

export class Motor {
  readonly address: Axis['address'];
  /** Pulses in one turn. */
  readonly turn: number;
  /** Where it stood at first. */
  readonly start: number;
  /** While this is set, a homing may overwrite the counters, and they are followed through that. */
  homing = false;
  /** While this is set, the servo is off on purpose. */
  released = false;
  readonly #api: Api;
  /** What each counter reads in the middle, and read there at first. */
  #middle: Counters = { command: 0, position: 0 };
  #firstMiddle = this.#middle;
  #last = { command: 0, position: 0 };

  /** Only reads. It refuses an axis that cannot be tried safely. */
  constructor(readonly axis: Axis) {
    this.address = axis.address;
    this.#api = axis.card.system.api;
    this.turn = pulsesPerTurn(axis);
    this.start = 0 - approachOf(axis, this.turn, this.#raw('position'));
    const fault = this.#faultOf(this.#api.motionStatus(this.address));
    if (fault) refuse(axis, `${fault}, so nothing was moved.`);
  }

  /** The ends of all its travel, in turns from the start and in the axis's own direction. */
  get travel(): [number, number] {
    const sense = this.axis.settings.reversed ? -1 : 1;
    const [a, b] = this.#bounds.map((bound) => (sense * (bound - this.start)) / this.turn);
    return [Math.min(a!, b!), Math.max(a!, b!)];
  }

  /** More pulses than a motor that holds its position wavers by. */
  get noise(): number {
    return Math.ceil(this.turn / 2000);
  }

  async enable(signal: AbortSignal): Promise<void> {
    await this.axis.enable({ signal });
    this.#firstMiddle = {
      command: this.#raw('command') - this.start,
      position: this.#raw('position') - this.start,
    };
    this.#middle = { ...this.#firstMiddle };
    this.fence();
  }

  /** Gives the card's own limits the motor's room, since they hold even if this process dies. */
  fence(positive = this.#bounds[1], action = SoftLimitAction.Immediate): void {
    const { command } = this.#middle;
    const limits = { negative: command + this.#bounds[0], positive: command + positive };
    this.#api.setSoftLimit(this.address, limits);
    this.#api.enableSoftLimit(this.address, { action });
  }

  read(): Reading {
    const api = this.#api;
    this.#last = { command: this.#follow('command'), position: this.#follow('position') };
    return {
      command: this.#last.command,
      position: this.#last.position,
      rpm: api.getCurrentSpeedRpm(this.address) / 10,
      status: api.motionStatus(this.address),
    };
  }

  /** Throws if the motor must be stopped. */
  guard({ position, rpm, status }: Reading): void {
    const [low, high] = this.#bounds;
    let fault = this.#faultOf(status);
    if (!status.servoOn && !this.released) fault ??= 'has lost its servo';
    if (Math.abs(rpm) > TRIP_RPM) fault ??= `ran at ${Math.abs(rpm)} rpm`;
    if (position < low - this.noise || position > high + this.noise)
      fault ??= 'went further than was planned';
    if (fault) this.fail(fault);
  }

  fail(fault: string): never {
    const message = `Axis ${labelOf(this.axis)} ${fault}, so the checks were stopped.`;
    throw new CommandError(message, ExitCode.Failed);
  }

  /** What the command counter reads at a place. */
  counterAt(place: number): number {
    return this.#middle.command + place;
  }

  /** Makes both counters of the standing motor read a value in the middle. */
  relabel(value: number): Steps<void> {
    return this.#overwrite({ command: value, position: value });
  }

  /** Undoes what a check did to the counters and the limits of the standing motor. */
  *restore(): Steps<void> {
    this.homing = false;
    const changed = COUNTERS.some(
      (counter) => this.#middle[counter] !== this.#firstMiddle[counter],
    );
    if (changed) yield* this.#overwrite(this.#firstMiddle);
    else this.fence();
  }

  /** Writes both in the order of Delta's demos, and waits until they show. */
  *#overwrite(middle: Counters): Steps<void> {
    const { clock } = this.axis.card.system;
    const [position, command] = COUNTERS.map(
      (counter) => this.#raw(counter) + middle[counter] - this.#middle[counter],
    ) as [number, number];
    this.#api.disableSoftLimit(this.address);
    this.#api.setPosition(this.address, { position });
    this.#api.setCommand(this.address, { command });
    this.#middle = { ...middle };
    const end = clock.now() + OVERWRITE_MS;
    while (
      this.#raw('command') !== command ||
      Math.abs(this.#raw('position') - position) > this.noise
    ) {
      if (clock.now() > end) this.fail('does not keep what is written to its counters');
      yield;
    }
    this.fence();
  }

  get #bounds(): [number, number] {
    const reach = Math.round(TRIP_TURNS * this.turn);
    return [Math.min(this.start, -reach), Math.max(this.start, reach)];
  }

  #raw(counter: Counter): number {
    return counter === 'command'
      ? this.#api.getCommand(this.address)
      : this.#api.getPosition(this.address);
  }

  #follow(counter: Counter): number {
    const raw = this.#raw(counter);
    const leap = raw - this.#middle[counter] - this.#last[counter];
    if (this.homing && Math.abs(leap) > this.turn) this.#middle[counter] += leap;
    return raw - this.#middle[counter];
  }

  #faultOf({ alarm, driveError, positiveLimit, negativeLimit }: MotionStatus): string | undefined {
    if (positiveLimit || negativeLimit) return 'is on a limit switch';
    if (!alarm && !driveError) return undefined;
    return `has the alarm ${this.axis.alarm?.label ?? 'of its drive'}`;
  }
}
