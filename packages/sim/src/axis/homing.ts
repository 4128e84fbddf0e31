import {
  ASSUMED,
  ErrorCode,
  HomeMethod,
  InterruptCausesMask,
  MotionStage,
  OperatingMode,
} from '@pci-dmc/ffi';
import { refuse } from '../refusal.js';
import { engage, release, type Activity } from './activity.js';
import type { Axis } from './axis.js';
import { requireReady } from './buffer.js';
import { HomeSearch } from './home-search.js';
import { delayBusyFlag } from './report.js';

const OTHER_WAY: Partial<Record<HomeMethod, HomeMethod>> = {
  [HomeMethod.NextIndexNegative]: HomeMethod.NextIndexPositive,
  [HomeMethod.NextIndexPositive]: HomeMethod.NextIndexNegative,
};

/** A search for home, from its start until the counters are set. */
export class Homing implements Activity {
  readonly axes: readonly Axis[];
  readonly stage = MotionStage.Homing;
  readonly stopTime: number;
  private readonly search: HomeSearch;
  private readonly offset: number;
  private readonly startedAt: number;

  /** Starts homing with the axis's configuration, or refuses. */
  static start(axis: Axis): void {
    requireReady(axis);
    if (!axis.idle) refuse(ErrorCode.MotionBusy);
    engage(new Homing(axis));
    axis.mode = OperatingMode.Homing;
    axis.homing = 'none';
    axis.target = NaN;
  }

  private constructor(private readonly axis: Axis) {
    const { motor, settings, traits } = axis;
    const { method, offset, low, high, rampTime } = settings.home;
    const unit = axis.isServo
      ? (traits.homeSpeedUnit * motor.pulsesPerTurn) / 60
      : settings.homingRatio * Math.abs(motor.gear);
    this.axes = [axis];
    this.stopTime = rampTime;
    this.offset = offset * traits.homeOffsetSign;
    this.startedAt = delayBusyFlag(this.axes);
    const position = motor.position + axis.lag * motor.gear;
    this.search = new HomeSearch(position, axis.switches, {
      method: traits.indexHoming ? method : (OTHER_WAY[method] ?? method),
      rampTime,
      lowSpeed: low * unit,
      highSpeed: high * unit,
      indexSpacing: motor.pulsesPerTurn,
    });
  }

  drive(): void {
    const { axis, search } = this;
    const { motor } = axis;
    const { now } = axis.cycle;
    // A blocked pulse axis never reaches a switch, and nothing notices.
    if (now <= this.startedAt || (motor.stalled && !axis.isServo)) return;
    search.step();
    axis.demand = motor.travelAt(search.position) - axis.correction;
    motor.lead();
    axis.ignoreLimits();
    if (search.state !== 'found' && search.state !== 'failed') return;
    if (now < this.startedAt + ASSUMED.shortestHomingMs) return;
    if (motor.stalled && axis.lag !== 0) return;
    release(this, now);
    axis.homing = search.state;
    axis.target = axis.demand;
    if (search.state === 'failed') return;
    axis.command = axis.feedback = this.offset;
    axis.device.interrupts.raise(InterruptCausesMask.NormalStop);
  }
}
