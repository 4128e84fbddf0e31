import { AlarmCode, ErrorCode, OperatingMode, ReferenceCounter } from '@pci-dmc/ffi';
import type { Cycle, Part } from '../bus/cycle.js';
import type { Station } from '../bus/station.js';
import { refuse } from '../refusal.js';
import type { AxisPlan } from '../rig/plan.js';
import { waitWithin, type Traits } from '../rig/traits.js';
import { CYCLES_PER_SECOND } from '../units.js';
import type { Activity } from './activity.js';
import type { Compensation } from './compensation.js';
import type { Coordinator } from './coordinator.js';
import { hitLimit, obeySlowDownInput } from './limits.js';
import { Monitor } from './monitor.js';
import { Motor } from './motor.js';
import { Move } from './move.js';
import { LiveReport, type Report } from './report.js';
import { Screw } from './screw.js';
import { AxisSettings } from './settings.js';
import { dropOut } from './stops.js';
import { Switch, type Switches } from './switches.js';

const isLimitAlarm = (code: number): boolean =>
  code === AlarmCode.NegativeLimit || code === AlarmCode.PositiveLimit;

/**
 * One servo or pulse channel. Motion is planned in pulses since power-on, and the two counters are
 * only offsets from that, so overwriting a counter never disturbs a move.
 */
export class Axis implements Part {
  awake = false;
  readonly cycle: Cycle;
  readonly traits: Traits;
  readonly isServo: boolean;
  readonly motor: Motor;
  readonly screw: Screw;
  readonly switches: Switches;
  readonly monitor: Monitor;
  readonly inputs = { di1: false, di2: false, di4: false, slowDown: false, emergencyStop: false };
  settings = new AxisSettings();
  /** What reads give: the present state, or the last one seen before the link was lost. */
  report: Report;

  /** Where the axis is told to be. */
  demand = 0;
  /** The whole pulses that compensation adds to the demand on its way to the motor. */
  correction = 0;
  /** Undefined until a program sets some up. */
  compensation: Compensation | undefined = undefined;
  /** The change of the demand over the last cycle, in pulses per second. */
  velocity = 0;
  /** Where the running or last move ends; not finite if it has no end. */
  target = 0;
  activity: Activity | undefined = undefined;
  readonly queue: Move[] = [];
  /** When the last activity ended. */
  freeAt = 0;
  movesSent = 0;
  /** The status that refuses to overwrite a counter, while a panel has the axis. */
  panelClaim: ErrorCode | undefined = undefined;

  servoOn = false;
  alarm: number = AlarmCode.None;
  motionError = ErrorCode.NoError;
  mode = OperatingMode.Position;
  homing: 'none' | 'found' | 'failed' = 'none';
  onPositiveLimit = false;
  onNegativeLimit = false;
  /** The side on which a software limit last stopped the axis, or 0. */
  softLimitHit = 0;
  lateBusyMs: number;
  /** The stage reads 0 before this cycle. */
  stageShowsAt = 0;
  /** The last cycle at whose end the motor had not settled. */
  unsettledAt = -Infinity;
  /** What the command counter read when velocity or torque mode took over. */
  commandBeforeMode = 0;
  /** The idle state that is still shown although a command has been accepted. */
  late: { until: number; status: number; target: number } | undefined = undefined;
  /** Called after each cycle in which the axis was awake. */
  onCycle: (() => void) | undefined = undefined;

  private commandZero = 0;
  private feedbackZero = 0;
  private lastDemand = 0;
  private limitsIgnored = false;
  private readonly alarmNormallyClosed: boolean;
  private alarmInputOn = false;

  constructor(
    readonly device: Station,
    readonly coordinator: Coordinator,
    readonly slot: number,
    plan: AxisPlan,
  ) {
    this.cycle = device.bus.cycle;
    this.traits = device.bus.traits;
    this.lateBusyMs = Math.max(0, waitWithin(this.traits, 'busyFlagMs') - this.traits.stageLagMs);
    this.isServo = device.kind === 'servo';
    this.motor = new Motor(this.isServo, plan.position);
    this.screw = new Screw(plan);
    this.switches = {
      negativeLimit: new Switch(-Infinity, plan.negativeLimit),
      positiveLimit: new Switch(plan.positiveLimit, Infinity),
      home: new Switch(plan.homeSwitch?.from, plan.homeSwitch?.to),
    };
    for (const name of ['negativeLimit', 'positiveLimit', 'home'] as const)
      this.switches[name].normallyClosed = plan.normallyClosed.includes(name);
    this.alarmNormallyClosed = plan.normallyClosed.includes('alarm');
    this.monitor = new Monitor(this);
    this.report = new LiveReport(this);
    this.ignoreLimits();
    this.senseLimits();
    this.invertAlarmInput(false);
  }

  get idle(): boolean {
    return this.activity === undefined && this.queue.length === 0;
  }

  /** How much of the motion buffer is in use. */
  get placesTaken(): number {
    const running =
      this.activity instanceof Move && !this.traits.bufferCounting && !this.driveLeads;
    return this.queue.length + Number(running);
  }

  get settled(): boolean {
    return this.idle && this.motorArrived;
  }

  /** The pulses by which the motor is behind. */
  get lag(): number {
    return this.demand + this.correction - this.motor.travel;
  }

  private get motorArrived(): boolean {
    return this.lag === 0 && this.compensation?.takingUp !== true;
  }

  /** An alarm stands that has turned the servo off. */
  get faulted(): boolean {
    return this.alarm !== AlarmCode.None && !isLimitAlarm(this.alarm);
  }

  /** An alarm stands that keeps moves off the axis. */
  get barred(): boolean {
    return this.alarm !== AlarmCode.None && !this.alarmHeldBySwitch;
  }

  get canMove(): boolean {
    return this.servoOn && !this.barred;
  }

  /** Velocity or torque mode runs, or the ramp that ends it. */
  get driveLeads(): boolean {
    const { activity, mode } = this;
    return (
      activity !== undefined && (mode === OperatingMode.Velocity || mode === OperatingMode.Torque)
    );
  }

  private get alarmHeldBySwitch(): boolean {
    if (this.traits.limitRecovery) return false;
    if (this.alarm === AlarmCode.PositiveLimit) return this.onPositiveLimit;
    return this.alarm === AlarmCode.NegativeLimit && this.onNegativeLimit;
  }

  get command(): number {
    return this.counterAt(this.demand);
  }

  set command(value: number) {
    this.commandZero = Math.round(this.demand) - value;
    this.commandBeforeMode = value;
  }

  get feedback(): number {
    return (Math.round(this.motor.travel) - this.feedbackZero) | 0;
  }

  set feedback(value: number) {
    // A motor that is still settling must come to rest on the value, as the command does.
    this.feedbackZero = Math.round(this.demand) + this.correction - value;
  }

  /** What the command counter reads at a demand. It wraps, as 32 bits do. */
  counterAt(demand: number): number {
    return (Math.round(demand) - this.commandZero) | 0;
  }

  wake(): void {
    this.cycle.wake(this);
  }

  drive(): void {
    this.activity?.drive();
    obeySlowDownInput(this);
  }

  follow(): boolean {
    const { motor } = this;
    this.velocity = (this.demand - this.lastDemand) * CYCLES_PER_SECOND;
    if (this.compensation) this.compensate(this.compensation);
    this.lastDemand = this.demand;
    // The drive makes the ramp that ends its own mode, so no lag builds up as that begins.
    if (this.driveLeads && this.activity instanceof Move) motor.lead();
    motor.follow(this);
    this.screw.follow(motor);
    if (motor.stalled && Math.abs(this.lag) > motor.stallLimit) {
      this.raiseAlarm(AlarmCode.FollowingError);
    }
    this.senseLimits();
    this.onCycle?.();
    if (this.activity !== undefined || !this.motorArrived) {
      this.unsettledAt = this.cycle.now;
      return true;
    }
    if (motor.speed !== 0 || this.velocity !== 0) return true;
    motor.torque = 0;
    return false;
  }

  /** In this cycle, pressing a limit switch is no fault. */
  ignoreLimits(): void {
    this.limitsIgnored = true;
  }

  /** Reads the limit switches, and acts on one that has just been pressed. */
  senseLimits(): void {
    const { position } = this.motor;
    const positive = this.switches.positiveLimit.pressedAt(position);
    const negative = this.switches.negativeLimit.pressedAt(position);
    const unchanged = positive === this.onPositiveLimit && negative === this.onNegativeLimit;
    const ignored = this.limitsIgnored;
    this.limitsIgnored = false;
    if (unchanged) return;
    const held = this.alarmHeldBySwitch;
    if (!ignored) {
      if (positive && !this.onPositiveLimit) hitLimit(this, 1);
      if (negative && !this.onNegativeLimit) hitLimit(this, -1);
    }
    this.onPositiveLimit = positive;
    this.onNegativeLimit = negative;
    if (held && !positive && !negative) this.alarm = AlarmCode.None;
  }

  setServo(on: boolean): void {
    if (on && this.faulted) refuse(ErrorCode.AlarmReset);
    if (!on && this.servoOn) {
      dropOut(this);
      this.motor.release();
      this.screw.follow(this.motor);
      this.compensation?.interrupt();
      this.demand = this.lastDemand = this.motor.travel - this.correction;
    }
    this.servoOn = on;
  }

  raiseAlarm(code: number): void {
    if (!this.faulted) this.alarm = code;
    if (isLimitAlarm(code)) dropOut(this);
    else this.setServo(false);
  }

  /** A pulse axis's alarm input reads on for as long as its polarity does not suit the wiring. */
  invertAlarmInput(inverted: boolean): void {
    const before = this.alarmInputOn;
    this.alarmInputOn = inverted !== this.alarmNormallyClosed;
    if (this.alarmInputOn) this.raiseAlarm(AlarmCode.EmergencyStop);
    else if (before) this.alarm = AlarmCode.None;
  }

  resetAlarm(): void {
    if (this.inputs.emergencyStop || this.alarmInputOn) refuse(ErrorCode.AlarmReset);
    if (!this.alarmHeldBySwitch) this.alarm = AlarmCode.None;
    this.motionError = ErrorCode.NoError;
  }

  restoreLink(): void {
    this.report = new LiveReport(this);
    if (this.device.kind !== 'pulseMode1') return;
    if (this.settings.referenceCounter === ReferenceCounter.Command) this.feedback = this.command;
    else this.command = this.feedback;
  }

  /** The card has been reset. Counters and alarms live in the drive, and stay. */
  reset(): void {
    this.setServo(false);
    this.settings = new AxisSettings();
    this.panelClaim = this.compensation = undefined;
    this.mode = OperatingMode.Position;
    this.homing = 'none';
    this.movesSent = this.softLimitHit = 0;
  }

  private compensate(compensation: Compensation): void {
    // What a drive does by itself, homing included, does not pass through the card.
    const pulses =
      this.mode === OperatingMode.Position
        ? Math.round(this.demand) - Math.round(this.lastDemand)
        : 0;
    this.correction = compensation.step(this.command, Math.sign(pulses));
  }
}
