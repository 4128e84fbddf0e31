import {
  CONSTANTS,
  decodePulseInputs,
  decodeServoInputs,
  MonitorIndex,
  type Address,
  type DeviceType,
  type InterruptCauses,
  type MotionStatus,
} from '@pci-dmc/ffi';
import { refuse } from '../calls/checks.js';
import { checkWait, type WaitOptions } from '../calls/options.js';
import { decodeAlarm, type Alarm } from '../motor/alarm.js';
import type { Motor } from '../motor/motor.js';
import { readMonitor } from '../motor/monitors.js';
import { readParameter, writeParameter, type ParameterName } from '../motor/parameters.js';
import {
  checkHomeSettings,
  HOME_KEYS,
  type AxisSettings,
  type SoftLimits,
} from '../motor/settings.js';
import type { AxisState } from '../motor/state.js';
import {
  COUNTS_PER_PERCENT,
  COUNTS_PER_RPM,
  speedMode,
  torqueMode,
  type SpeedModeOptions,
  type TorqueModeOptions,
} from '../moves/drive-modes.js';
import { homingOf } from '../moves/homing/gantry-homing.js';
import type { HomeOptions } from '../moves/homing/homing.js';
import { jog, type JogOptions, type RunningJog } from '../moves/jog.js';
import {
  changeSpeed,
  changeTarget,
  setFeedOverride,
  type ChangeOptions,
} from '../moves/on-the-fly.js';
import { PointMove, type Goal, type MoveToOptions } from '../moves/point-move.js';
import { Probe, type Contact } from '../moves/probe.js';
import { checkMoveOptions, type MoveOptions } from '../moves/profile.js';
import { Squaring } from '../moves/squaring.js';
import { assertMayReadSlowly } from '../raw/watcher-calls.js';
import { Motion } from '../supervision/motion.js';
import { runEndless, type RunningMotion } from '../supervision/endless.js';
import { isMoving, motionOf, stateOf } from '../supervision/occupancy.js';
import { pauseAll, resumeAll } from '../supervision/pause.js';
import { disable, enable, resetAlarm } from '../supervision/power.js';
import { stopOnRequest, type StopOptions } from '../supervision/stop.js';
import { configure, setPosition, setSoftLimits, setWorkOffset } from './axis-setup.js';
import type { Card } from './card.js';
import type { InterruptHandler } from './features/interrupts.js';
import { Sdo } from './features/sdo.js';
import { AxisMeasures } from './measures.js';
import { NamedInput } from './named-io.js';
import { armTriggers, forgetAlignment, realign } from './axis-triggers.js';
import { evenPoints, listedPoints, type EvenTriggers } from './triggers/points.js';
import type { Shots } from './triggers/shots.js';

/** The switches of an axis, whichever way its device numbers them. */
export interface AxisSwitches {
  readonly home: boolean;
  readonly positiveLimit: boolean;
  readonly negativeLimit: boolean;
  readonly slowDown: boolean;
}

/**
 * A servo, or a channel of a pulse module. Lengths are in the axis's units; each property reads
 * the card when it is asked.
 *
 * A motion resolves only once the axis stands at its target. Otherwise the axis is stopped and the
 * promise rejects with a `MotionError`. One motion runs at a time: a second is refused as `busy`
 * and the first goes on. One that is asked for during a stop, an `enable` or a `resetAlarm` starts
 * after it.
 */
export class Axis {
  readonly card: Card;
  readonly address: Required<Address>;
  readonly type: DeviceType;
  /** The drive's object dictionary. */
  readonly sdo: Sdo;
  /** @internal */
  readonly motor: Motor;
  /** @internal @served */
  readonly measures: AxisMeasures;

  /** @internal */
  constructor(card: Card, type: DeviceType, motor: Motor) {
    this.card = card;
    this.type = type;
    this.motor = motor;
    this.measures = new AxisMeasures(motor);
    this.address = motor.address;
    this.sdo = new Sdo(motor.connection, motor.address);
  }

  /** The name from its settings, or its address in words. */
  get name(): string {
    return this.settings.name ?? this.motor.label;
  }

  get settings(): AxisSettings {
    return this.motor.ownSettings;
  }

  /** Where the motor is. */
  get position(): number {
    return this.motor.position();
  }

  /** Where the motor is, without the work offset. Limits and home are in these terms. */
  get machinePosition(): number {
    const pulses = this.motor.look();
    return this.motor.mapping.machine.position(pulses);
  }

  /** The machine position that reads 0. */
  get workOffset(): number {
    return this.motor.mapping.workOffset;
  }

  /** Where the card is telling the motor to be. */
  get command(): number {
    const pulses = this.motor.commandPulses();
    return this.motor.mapping.position(pulses);
  }

  /** The command minus the position. */
  get followingError(): number {
    return this.motor.mapping.distance(this.motor.lagPulses());
  }

  /** How far a gantry's second side is ahead of its first. Undefined on any other axis. */
  get skew(): number | undefined {
    const { second, drive, mapping } = this.motor;
    return second && mapping.distance(drive.gantry!.skew);
  }

  /** In units a second. */
  get velocity(): number {
    return this.motor.mapping.distance(this.motor.api.getCurrentSpeed(this.address));
  }

  /** The speed of a servo's shaft. */
  get rpm(): number {
    this.motor.assertServo(this.motor.caller('rpm'));
    return this.#signed(this.motor.api.getCurrentSpeedRpm(this.address)) / COUNTS_PER_RPM;
  }

  /** A servo's torque, in percent of its rated torque. */
  get torque(): number {
    this.motor.assertServo(this.motor.caller('torque'));
    return this.#signed(this.motor.api.getTorque(this.address)) / COUNTS_PER_PERCENT;
  }

  get status(): MotionStatus {
    return this.motor.mapping.status(this.motor.api.motionStatus(this.address));
  }

  /** The drive's alarm, if one stands. */
  get alarm(): Alarm | undefined {
    for (const { drive, mapping } of this.motor.sides) {
      const code = drive.alarmCode();
      if (code) return decodeAlarm(code, mapping.sign);
    }
    return undefined;
  }

  /** True from the call that starts a motion until the axis has arrived or stands. */
  get moving(): boolean {
    return isMoving(this.motor);
  }

  /** True while its motion is paused, or waits for a paused system. */
  get paused(): boolean {
    return motionOf(this.motor)?.paused ?? false;
  }

  /**
   * True from a finished homing until the position becomes doubtful: by another homing, a lost
   * link, an encoder alarm, `setPosition`, other units, a pulse axis being switched off, or a stop
   * with no ramp of a motor with no encoder.
   */
  get homed(): boolean {
    for (const { drive } of this.motor.sides) drive.monitor.lookAtHome();
    return this.motor.homed;
  }

  get state(): AxisState {
    return stateOf(this.motor);
  }

  /** The limits last set with `setSoftLimits`, as machine positions. */
  get softLimits(): SoftLimits | undefined {
    const { drive, mapping } = this.motor;
    const softLimits = drive.limits.range;
    const ends = softLimits && [softLimits.min, softLimits.max].map((end) => mapping.distance(end));
    return ends && { min: Math.min(...ends), max: Math.max(...ends) };
  }

  /** In percent. 100 is the programmed speed. */
  get feedOverride(): number {
    return Math.round(100 * this.motor.feedOverride);
  }

  /**
   * Sets units and defaults; what is left out stays. Refused while the axis moves.
   * @watcher
   */
  configure(settings: AxisSettings): this {
    configure(this, settings);
    return this;
  }

  /** Turns the servo on, releases any brake, and waits for both. It never resets an alarm. */
  enable(options: WaitOptions = {}): Promise<void> {
    return enable(this.motor, options);
  }

  /** Stops the axis on its ramp, applies any brake, then turns the servo off. */
  disable(options: WaitOptions = {}): Promise<void> {
    return disable(this.motor, options);
  }

  /** Resets the drive's alarm. Rejects if it comes back. The servo may need enabling afterwards. */
  resetAlarm(options: WaitOptions = {}): Promise<void> {
    return resetAlarm(this.motor, options);
  }

  /** Finds home. Software limits are off meanwhile. The default time-out is about five minutes. */
  async home(options: HomeOptions = {}): Promise<void> {
    const call = this.motor.caller('home');
    checkHomeSettings(call, checkWait(call, options, HOME_KEYS));
    const motion = new Motion(homingOf(call, this.motor, options), options);
    if (motionOf(this.motor) === motion) forgetAlignment(this);
    await motion.finished;
    realign(this);
  }

  /**
   * Moves a gantry's second motor alone, until the beam is square. It is the way back after a
   * `skew`. By default it takes a quarter of a second for each `maxSkew`.
   */
  async square(options: MoveOptions = {}): Promise<void> {
    const call = this.motor.caller('square');
    await new Motion(new Squaring(call, this.motor, checkMoveOptions(call, options)), options)
      .finished;
  }

  /** An axis with a `modulo` goes the short way round, unless it is given a `direction`. */
  moveTo(position: number, options: MoveToOptions = {}): Promise<void> {
    return this.#move('moveTo', { position }, options, ['direction']);
  }

  /** Moves by a distance. Fractions of a pulse are carried over to the next move. */
  moveBy(distance: number, options: MoveOptions = {}): Promise<void> {
    return this.#move('moveBy', { distance }, options);
  }

  /**
   * Moves towards a position until an input comes on, stops on its ramp, and gives where the input
   * came on. It fails if the input is on already, or is still off at the position.
   */
  async moveUntil(
    input: NamedInput,
    position: number,
    options: MoveToOptions = {},
  ): Promise<Contact> {
    const call = this.motor.caller('moveUntil');
    if (!(input instanceof NamedInput))
      refuse(call, 'input', input, 'an input, such as system.input(name) gives');
    checkMoveOptions(call, options, ['direction']);
    const probe = new Probe(call, this.motor, input, position, options);
    await new Motion(probe, options).finished;
    return probe.contact!;
  }

  /**
   * Runs until stopped; the sign gives the direction. Resolves once at speed. Another jog changes
   * the speed, by way of a stop if it turns round.
   */
  jog(velocity: number, options: JogOptions = {}): Promise<RunningJog> {
    return jog(this.motor, velocity, options);
  }

  /** Has a servo's drive hold a speed. Resolves once at speed. Call it again to change the speed. */
  async runAtSpeed(rpm: number, options: SpeedModeOptions = {}): Promise<RunningMotion> {
    return runEndless(
      speedMode(this.motor.caller('runAtSpeed'), this.motor, rpm, options),
      options,
    );
  }

  /** Has a servo's drive hold a torque, in percent of rated. Call it again to change the torque. */
  async applyTorque(percent: number, options: TorqueModeOptions): Promise<RunningMotion> {
    return runEndless(
      torqueMode(this.motor.caller('applyTorque'), this.motor, percent, options),
      options,
    );
  }

  /**
   * Pulses a B01's second compare output as the load passes each position, in the order given. The
   * axis needs a `compare` setting. A card serves one set of triggers at a time.
   */
  triggerAt(positions: readonly number[]): Shots {
    const call = this.motor.caller('triggerAt');
    return armTriggers(call, this, (encoder) => listedPoints(call, encoder, positions));
  }

  /** The same as `triggerAt`, at even distances. */
  triggerEvery(triggers: EvenTriggers): Shots {
    const call = this.motor.caller('triggerEvery');
    return armTriggers(call, this, (encoder) => evenPoints(call, encoder, triggers));
  }

  /** Gives the running move a new target, at which its promise then resolves. */
  changeTarget(position: number): void {
    changeTarget(this.motor, position);
  }

  /** Gives the running move or jog a new top speed. */
  changeSpeed(velocity: number, options: ChangeOptions = {}): void {
    changeSpeed(this.motor, velocity, options);
  }

  /** Scales the running move and all later ones. 100 is the programmed speed; 1 to 1000. */
  setFeedOverride(percent: number, options: ChangeOptions = {}): void {
    setFeedOverride(this.motor.caller('setFeedOverride'), [this.motor], percent, options);
  }

  /**
   * Slows the running motion on its path, with any axes that move with it, and resolves when they
   * stand. The motion's promise stays pending, and its time-out waits. One that cannot pause, such
   * as homing, is stopped, and rejects with that reason.
   * @watcher
   */
  pause(): Promise<void> {
    return pauseAll(this.motor.caller('pause'), [this.motor]);
  }

  /** Lets a paused motion go on. It rejects if an axis was moved meanwhile, or the system is paused. */
  async resume(): Promise<void> {
    resumeAll(this.motor.caller('resume'), [this.motor]);
  }

  /**
   * Stops on a ramp, with any axes that move with it. The card has the stop before this returns.
   * @watcher
   */
  stop(options: StopOptions = {}): Promise<void> {
    return stopOnRequest(this.motor.caller('stop'), [this.motor], options);
  }

  /**
   * Stops with no ramp, and leaves the servo on. It is no substitute for a wired emergency stop.
   * @watcher
   */
  emergencyStop(): Promise<void> {
    return stopOnRequest(this.motor.caller('emergencyStop'), [this.motor], 'now');
  }

  /**
   * Sets the software limits as machine positions, or with `undefined` removes them. A move that
   * would cross one anywhere is refused, and a jog comes to rest on it.
   */
  setSoftLimits(limits: SoftLimits | undefined): void {
    setSoftLimits(this.motor, limits);
  }

  /**
   * Declares where the axis stands, by setting both counters. The limits move along, and the axis
   * is no longer homed. Refused while it moves.
   */
  setPosition(position: number): void {
    setPosition(this, position);
  }

  /**
   * Makes a machine position read 0. The limits stay on the machine. Refused while it moves.
   * @watcher
   */
  setWorkOffset(machinePosition: number): void {
    setWorkOffset(this.motor, machinePosition);
  }

  /**
   * Reads a monitor, with the drive's own sign, and in whole units: rpm and volts, not tenths.
   * Positions stay in pulses. Each read takes 20 ms, and reads of one node take turns.
   */
  readMonitor(index: MonitorIndex, options: Pick<WaitOptions, 'signal'> = {}): Promise<number> {
    return readMonitor(this.motor, index, options);
  }

  /** Reads the home, limit and slow-down switches. */
  async readSwitches(options: Pick<WaitOptions, 'signal'> = {}): Promise<AxisSwitches> {
    const { kind } = this.motor;
    const bits = await this.readMonitor(MonitorIndex.DigitalInputs, options);
    const shift = kind === 'pulseMode1' ? CONSTANTS.pulseMode1InputShift : 0;
    const { home, positiveLimit, negativeLimit, slowDown } =
      kind === 'servo' ? decodeServoInputs(bits) : decodePulseInputs(bits >>> shift);
    return this.motor.mapping.status({ home, positiveLimit, negativeLimit, slowDown });
  }

  /**
   * Reads a servo's parameter as unsigned bits. `sdo.read` can give a signed one its sign.
   * @watcher
   */
  readParameter(name: ParameterName): number {
    assertMayReadSlowly(this.motor.caller('readParameter'), this.motor);
    return readParameter(this.motor, name);
  }

  writeParameter(name: ParameterName, value: number): void {
    writeParameter(this.motor, name, value);
  }

  /**
   * Calls the handler on the chosen events of this node, until the returned function is called.
   * @control
   */
  onInterrupt(
    causes: Partial<Omit<InterruptCauses, 'raw'>>,
    handler: InterruptHandler,
  ): () => void {
    const { interrupts } = this.card.state;
    return this.motor.view.atEnd(interrupts.listen(this.address.node, causes, handler));
  }

  #signed(count: number): number {
    return this.motor.mapping.sign * count + 0;
  }

  async #move(method: string, goal: Goal, options: MoveOptions, keys?: string[]): Promise<void> {
    const call = this.motor.caller(method);
    await new Motion(
      new PointMove(call, this.motor, goal, checkMoveOptions(call, options, keys)),
      options,
    ).finished;
  }
}
