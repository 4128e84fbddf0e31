import { AlarmCode } from '@pci-dmc/ffi';
import type { Connection } from '../connection/connection.js';
import type { EventKind } from '../connection/events.js';
import type { Cycle } from '../cycle/cycle.js';
import type { AxisAddress, Reading } from '../cycle/readings.js';
import { decodeAlarm, isEncoderAlarm, isLimitAlarm } from './alarm.js';
import type { Brake } from './brake.js';

interface Watched {
  readonly connection: Connection;
  readonly cycle: Cycle;
  readonly address: AxisAddress;
  readonly name: string;
  readonly sign: number;
  readonly hasEncoder: boolean;
  readonly openLoop: boolean;
  readonly isRotary: boolean;
  follow(counter: number): void;
  alarmCode(): AlarmCode;
  announce(): void;
}

/** At the card's top speed, the counters take half a second to get too far from an anchor. */
const TURNS_PERIOD_MS = 100;

/** At a limit switch the servo goes on holding, and the axis must be able to leave. */
function isPowered({ status, link }: Reading, alarm: AlarmCode): boolean {
  const alarmed = status.driveError || (alarm !== AlarmCode.None && !isLimitAlarm(alarm));
  return status.servoOn && !alarmed && link !== 'lost';
}

/** Keeps what a drive can lose even while it is idle: its home, and the servo behind an open brake. */
export class DriveMonitor {
  /** That of a gantry's second motor, which the brake depends on too. */
  partner: DriveMonitor | undefined;
  #homedIn: number | undefined;
  #turnsCountedAt = -Infinity;
  #brake: Brake | undefined;
  /** The servo has taken the load from the brake. One that is opened by hand is left alone. */
  #servoHolds = false;
  /** As last seen. `offAsked` means that its going off is no surprise. */
  #servo: 'on' | 'off' | 'offAsked' = 'off';
  #alarm = AlarmCode.None;
  #leaveCycle: (() => void) | undefined;

  constructor(private readonly drive: Watched) {}

  /** While it is homed: the pulses in each of the units of that homing, negative if reversed. */
  get homedIn(): number | undefined {
    return this.#homedIn;
  }

  set homedIn(pulsesPerUnit: number | undefined) {
    if (pulsesPerUnit === this.#homedIn) return;
    if (this.#homedIn === undefined && this.#servo !== 'offAsked') this.#servo = 'on';
    this.#homedIn = pulsesPerUnit;
    this.update();
    this.drive.announce();
  }

  get brake(): Brake | undefined {
    return this.#brake;
  }

  set brake(brake: Brake | undefined) {
    this.drive.connection.gate.axisGuards += Number(!!brake) - Number(!!this.#brake);
    this.#brake = brake;
    this.update();
  }

  /** Joins the cycle for as long as there is something to lose, or somebody to tell. */
  update(): void {
    const { connection, cycle, address } = this.drive;
    const brake = this.#brake;
    const homed = this.#homedIn !== undefined;
    this.#leaveCycle?.();
    this.#leaveCycle = undefined;
    if (!brake && !homed && !connection.events.listening) return void (this.#servo = 'off');
    const module = brake?.output.port.address;
    const nodes = module?.card === address.card ? [module.node] : [];
    this.#leaveCycle = cycle.join({ axes: [address], nodes, judge: () => this.#judge() });
  }

  /** For whoever switches the servo, so that this is not taken for a fault. */
  noteSwitching(on: boolean): void {
    if (!on && this.drive.openLoop) this.loseHome('its motor was switched off');
    if (!on) this.#servo = 'offAsked';
    else if (this.#servo === 'offAsked') this.#servo = 'off';
  }

  /** A stepper that stops with no ramp may slip, and without an encoder nothing would show it. */
  noteDeadStop(): void {
    if (!this.drive.hasEncoder) this.loseHome('it stopped with no ramp, and has no encoder');
  }

  releaseBrake(): void {
    this.#servoHolds = true;
    this.#brake?.release();
  }

  applyBrake(): void {
    this.#servoHolds = false;
    this.#brake?.apply();
  }

  /** Judges at once, so that nothing that has happened since the last cycle is overlooked. */
  look(): void {
    if (this.#leaveCycle) this.#judge();
  }

  /** The same for the home alone, which switches nothing. */
  lookAtHome(): void {
    const { cycle, address } = this.drive;
    if (this.#homedIn === undefined) return;
    const reading = cycle.readingOf(address);
    this.#judgeHome(reading, this.#alarmOf(reading));
  }

  loseHome(why: string): void {
    if (this.#homedIn === undefined) return;
    this.homedIn = undefined;
    this.#tell('home-lost', `is no longer homed: ${why}.`);
  }

  #judge(): void {
    const { cycle, address } = this.drive;
    const reading = cycle.readingOf(address);
    const alarm = this.#alarmOf(reading);
    const { servoOn } = reading.status;
    if (this.#brake) this.#judgeBrake(isPowered(reading, alarm) && this.#partnerIsPowered());
    if (reading.link === 'up') this.#judgeAlarm(alarm);
    this.#judgeHome(reading, alarm);
    if (reading.link !== 'up') return;
    this.#countTurns(reading);
    if (this.#servo === 'on' && !servoOn) this.#tell('disabled', 'has lost its servo.');
    if (!servoOn || this.#servo !== 'offAsked') this.#servo = servoOn ? 'on' : 'off';
  }

  /** A program in other units, or a raw one, can turn a modulo axis without counting its wraps. */
  #countTurns(reading: Reading): void {
    const { drive } = this;
    const now = drive.connection.clock.now();
    if (!drive.isRotary || now - this.#turnsCountedAt < TURNS_PERIOD_MS) return;
    this.#turnsCountedAt = now;
    drive.follow(reading.value('command'));
  }

  #partnerIsPowered(): boolean {
    const { partner } = this;
    const reading = partner?.drive.cycle.readingOf(partner.drive.address);
    return !reading || isPowered(reading, partner!.#alarmOf(reading));
  }

  #alarmOf({ status, link }: Reading): AlarmCode {
    const shown = link !== 'lost' && (status.alarm || status.driveError);
    return shown ? this.drive.alarmCode() : AlarmCode.None;
  }

  #judgeBrake(powered: boolean): void {
    if (powered) {
      const { state } = this.#brake!;
      if (state !== 'lost') this.#servoHolds = state !== 'applied';
    } else if (this.#servoHolds) {
      const { connection, name } = this.drive;
      if (connection.events.guard(`Applying the brake of ${name}`, () => this.applyBrake()))
        this.#tell('brake-applied', 'is held by its brake, since its servo is not.');
    }
  }

  #judgeAlarm(code: AlarmCode): void {
    if (code === this.#alarm) return;
    this.#alarm = code;
    if (code === AlarmCode.None) return this.#tell('alarm-cleared', 'has no alarm any more.');
    const { label, summary } = decodeAlarm(code, this.drive.sign);
    this.#tell('alarm', `has alarm ${label}. ${summary}`);
  }

  #judgeHome({ status, link }: Reading, alarm: AlarmCode): void {
    if (link === 'lost') return this.loseHome('its link was lost');
    if (isEncoderAlarm(alarm)) return this.loseHome('its encoder had an alarm');
    if (status.servoOn) return;
    if (this.drive.openLoop) return this.loseHome('its motor was without power');
    // That is all that a link leaves behind if it was lost between two cycles.
    if (this.#servo === 'on' && alarm === AlarmCode.None)
      this.loseHome('its servo went off for no known reason, as after a lost link');
  }

  #tell(kind: EventKind, what: string): void {
    const { connection, name } = this.drive;
    connection.events.emit(kind, `${name} ${what}`, { axis: name });
  }
}
