import {
  CONSTANTS,
  decodePulseInputs,
  decodeServoInputs,
  MonitorIndex,
  MotionStage,
  type Address,
  type DeviceType,
  type InterruptCauses,
  type MotionStatus,
} from '@pci-dmc/ffi';
import { checkAtMost } from '../calls/checks.js';
import { checkOptions, checkWait, type WaitOptions } from '../calls/options.js';
import { decodeAlarm, type Alarm } from '../channel/alarm.js';
import type { Channel } from '../channel/channel.js';
import { readMonitor } from '../channel/monitors.js';
import { readParameter, writeParameter, type ParameterName } from '../channel/parameters.js';
import {
  checkHomeSettings,
  checkProfile,
  checkSettings,
  HOME_KEYS,
  overlay,
  type AxisSettings,
  type SoftLimits,
} from '../channel/settings.js';
import { AxisState } from '../channel/state.js';
import {
  COUNTS_PER_PERCENT,
  COUNTS_PER_RPM,
  speedMode,
  torqueMode,
  type SpeedModeOptions,
  type TorqueModeOptions,
} from '../moves/drive-modes.js';
import { Homing, type HomeOptions } from '../moves/homing.js';
import { Jog, type JogOptions } from '../moves/jog.js';
import {
  changeSpeed,
  changeTarget,
  setFeedOverride,
  type ChangeOptions,
} from '../moves/on-the-fly.js';
import { PointMove, type Goal } from '../moves/point-move.js';
import { checkMoveOptions, type MoveOptions } from '../moves/profile.js';
import { Activity } from '../supervision/activity.js';
import { runEndless, type RunningMotion } from '../supervision/endless.js';
import { activities, assertStill, halts, isMoving, ownActivity } from '../supervision/occupancy.js';
import { disable, enable, resetAlarm } from '../supervision/power.js';
import { beginStop, stopOnRequest, type StopOptions } from '../supervision/stop.js';
import type { Card } from './card.js';
import type { InterruptHandler } from './features/interrupts.js';
import { Sdo } from './features/sdo.js';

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
 * and the first goes on. One that is asked for during a stop starts when the axis stands.
 */
export class Axis {
  readonly card: Card;
  readonly address: Required<Address>;
  readonly type: DeviceType;
  /** The drive's object dictionary. */
  readonly sdo: Sdo;
  /** @internal */
  readonly channel: Channel;

  /** @internal */
  constructor(card: Card, type: DeviceType, channel: Channel) {
    this.card = card;
    this.type = type;
    this.channel = channel;
    this.address = channel.address;
    this.sdo = new Sdo(channel.connection, channel.address);
  }

  /** The name from its settings, or its address in words. */
  get name(): string {
    return this.settings.name ?? this.channel.label;
  }

  get settings(): AxisSettings {
    return this.channel.settings;
  }

  /** Where the motor is. */
  get position(): number {
    return this.channel.positionPulses() / this.channel.scale;
  }

  /** Where the card is telling the motor to be. */
  get command(): number {
    return this.channel.commandPulses() / this.channel.scale;
  }

  /** The command minus the position. */
  get followingError(): number {
    return (this.channel.commandPulses() - this.channel.positionPulses()) / this.channel.scale;
  }

  /** In units a second. */
  get velocity(): number {
    return this.channel.api.getCurrentSpeed(this.address) / this.channel.scale;
  }

  /** The speed of a servo's shaft. */
  get rpm(): number {
    this.channel.assertServo(this.channel.caller('rpm'));
    return this.channel.api.getCurrentSpeedRpm(this.address) / COUNTS_PER_RPM;
  }

  /** A servo's torque, in percent of its rated torque. */
  get torque(): number {
    this.channel.assertServo(this.channel.caller('torque'));
    return this.channel.api.getTorque(this.address) / COUNTS_PER_PERCENT;
  }

  get status(): MotionStatus {
    return this.channel.api.motionStatus(this.address);
  }

  /** The drive's alarm, if one stands. */
  get alarm(): Alarm | undefined {
    const code = this.channel.api.getAlmCode(this.address);
    return code ? decodeAlarm(code) : undefined;
  }

  /** True from the call that starts a motion until the axis has arrived or stands. */
  get moving(): boolean {
    return isMoving(this.channel);
  }

  get state(): AxisState {
    const { api, connection } = this.channel;
    const activity = ownActivity(this.channel);
    const { alarm, driveError, servoOn } = this.status;
    if (driveError || connection.linkOf(this.address) === 'lost') return AxisState.ErrorStop;
    if (alarm && !activity) return AxisState.ErrorStop;
    if (!servoOn) return AxisState.Disabled;
    if (halts.has(this.channel)) return AxisState.Stopping;
    if (activity) return activity.task.state;
    const stage = api.motionDone(this.address);
    if (stage === MotionStage.Stopped) return AxisState.Standstill;
    return stage === MotionStage.Homing ? AxisState.Homing : AxisState.DiscreteMotion;
  }

  /** The limits last set with `setSoftLimits`. */
  get softLimits(): SoftLimits | undefined {
    const { softLimits, scale } = this.channel;
    return softLimits && { min: softLimits.min / scale, max: softLimits.max / scale };
  }

  /** Sets units and defaults; what is left out stays. Refused while the axis moves. */
  configure(settings: AxisSettings): this {
    const { channel } = this;
    const call = channel.caller('configure');
    checkSettings(call, settings);
    assertStill(call, channel);
    if (settings.name !== undefined) this.card.system.checkNameFree(call, settings.name, this);
    const homing =
      settings.homing && Object.freeze(overlay(channel.settings.homing ?? {}, settings.homing));
    channel.settings = Object.freeze(overlay(channel.settings, { ...settings, homing }));
    return this;
  }

  /** Turns the servo on, and waits until it is. It never resets an alarm. */
  enable(options: WaitOptions = {}): Promise<void> {
    return enable(this.channel, options);
  }

  /** Stops the axis on its ramp, then turns the servo off. */
  disable(options: WaitOptions = {}): Promise<void> {
    return disable(this.channel, options);
  }

  /** Resets the drive's alarm. Rejects if it comes back. The servo may need enabling afterwards. */
  resetAlarm(options: WaitOptions = {}): Promise<void> {
    return resetAlarm(this.channel, options);
  }

  /** Finds home. Software limits are off meanwhile. The default time-out is about five minutes. */
  async home(options: HomeOptions = {}): Promise<void> {
    const call = this.channel.caller('home');
    checkHomeSettings(call, checkWait(call, options, HOME_KEYS));
    await new Activity(new Homing(call, this.channel, options), options).finished;
  }

  moveTo(position: number, options: MoveOptions = {}): Promise<void> {
    return this.#move('moveTo', { position }, options);
  }

  /** Moves by a distance. Fractions of a pulse are carried over to the next move. */
  moveBy(distance: number, options: MoveOptions = {}): Promise<void> {
    return this.#move('moveBy', { distance }, options);
  }

  /**
   * Runs until stopped; the sign gives the direction. Resolves once at speed. Another jog changes
   * the speed, by way of a stop if it turns round.
   */
  async jog(velocity: number, options: JogOptions = {}): Promise<RunningMotion> {
    const { channel } = this;
    const call = channel.caller('jog');
    checkProfile(call, checkWait(call, options, ['accelTime', 'decelTime', 'curve']));
    const jog = new Jog(call, channel, velocity, options);
    const previous = activities.get(channel);
    const replaces =
      previous?.task instanceof Jog &&
      (previous.task.endless !== jog.endless || previous.phase === 'waiting');
    if (replaces) beginStop([channel], undefined, 'another jog replaced it.');
    return runEndless(jog, options);
  }

  /** Has a servo's drive hold a speed. Resolves once at speed. Call it again to change the speed. */
  async runAtSpeed(rpm: number, options: SpeedModeOptions = {}): Promise<RunningMotion> {
    return runEndless(
      speedMode(this.channel.caller('runAtSpeed'), this.channel, rpm, options),
      options,
    );
  }

  /** Has a servo's drive hold a torque, in percent of rated. Call it again to change the torque. */
  async applyTorque(percent: number, options: TorqueModeOptions): Promise<RunningMotion> {
    return runEndless(
      torqueMode(this.channel.caller('applyTorque'), this.channel, percent, options),
      options,
    );
  }

  /** Gives the running move a new target, at which its promise then resolves. */
  changeTarget(position: number): void {
    changeTarget(this.channel, position);
  }

  /** Gives the running move or jog a new top speed. */
  changeSpeed(velocity: number, options: ChangeOptions = {}): void {
    changeSpeed(this.channel, velocity, options);
  }

  /** Scales the running move and all later ones. 100 is the programmed speed; 1 to 1000. */
  setFeedOverride(percent: number, options: ChangeOptions = {}): void {
    setFeedOverride(this.channel, percent, options);
  }

  /** Stops on a ramp, with any axes that move with it. The card has the stop before this returns. */
  stop(options: StopOptions = {}): Promise<void> {
    return stopOnRequest(this.channel.caller('stop'), [this.channel], options);
  }

  /** Stops with no ramp, and leaves the servo on. It is no substitute for a wired emergency stop. */
  emergencyStop(): Promise<void> {
    return stopOnRequest(this.channel.caller('emergencyStop'), [this.channel], 'now');
  }

  /**
   * Sets the software limits, or with `undefined` removes them. A target beyond them is refused; a
   * jog or an arc that crosses one is stopped on a ramp, a little beyond it.
   */
  setSoftLimits(limits: SoftLimits | undefined): void {
    const { channel } = this;
    const call = channel.caller('setSoftLimits');
    let pulses: SoftLimits | undefined;
    if (limits !== undefined) {
      const { min, max } = checkOptions(call, limits, ['min', 'max'], 'limits');
      pulses = { min: channel.toPulses(call, 'min', min), max: channel.toPulses(call, 'max', max) };
      checkAtMost(call, 'min', min, 'max', max);
    }
    channel.commands.setSoftLimits(pulses);
    channel.softLimits = pulses;
  }

  /** Declares where the axis stands, by setting both counters. Refused while it moves. */
  setPosition(position: number): void {
    const { channel } = this;
    const call = channel.caller('setPosition');
    const pulses = channel.toPulses(call, 'position', position);
    assertStill(call, channel);
    channel.api.setPosition(this.address, { position: pulses });
    channel.api.setCommand(this.address, { command: pulses });
    channel.rememberTarget(position);
  }

  /**
   * Reads a monitor, with its sign, and in whole units: rpm and volts, not tenths or hundredths.
   * Positions stay in pulses. Each read takes 20 ms, and reads of one node take turns.
   */
  readMonitor(index: MonitorIndex, options: Pick<WaitOptions, 'signal'> = {}): Promise<number> {
    return readMonitor(this.channel, index, options);
  }

  /** Reads the home, limit and slow-down switches. */
  async readSwitches(options: Pick<WaitOptions, 'signal'> = {}): Promise<AxisSwitches> {
    const { kind } = this.channel;
    const bits = await this.readMonitor(MonitorIndex.DigitalInputs, options);
    const shift = kind === 'pulseMode1' ? CONSTANTS.pulseMode1InputShift : 0;
    const { home, positiveLimit, negativeLimit, slowDown } =
      kind === 'servo' ? decodeServoInputs(bits) : decodePulseInputs(bits >>> shift);
    return { home, positiveLimit, negativeLimit, slowDown };
  }

  /** Reads a servo's parameter as unsigned bits. `sdo.read` can give a signed one its sign. */
  readParameter(name: ParameterName): number {
    return readParameter(this.channel, name);
  }

  writeParameter(name: ParameterName, value: number): void {
    writeParameter(this.channel, name, value);
  }

  /** Calls the handler on the chosen events of this node, until the returned function is called. */
  onInterrupt(
    causes: Partial<Omit<InterruptCauses, 'raw'>>,
    handler: InterruptHandler,
  ): () => void {
    return this.card.interrupts.listen(this.address.node, causes, handler);
  }

  async #move(method: string, goal: Goal, options: MoveOptions): Promise<void> {
    const call = this.channel.caller(method);
    await new Activity(
      new PointMove(call, this.channel, goal, checkMoveOptions(call, options)),
      options,
    ).finished;
  }
}
