import { ASSUMED, CONSTANTS, ErrorCode, JogMode, MotionStage, OperatingMode } from '@pci-dmc/ffi';
import { engage, release, type Activity } from '../axis/activity.js';
import type { Axis } from '../axis/axis.js';
import { enqueue } from '../axis/buffer.js';
import { steer } from '../axis/limits.js';
import { endless, Move } from '../axis/move.js';
import { slowStop } from '../axis/stops.js';
import { refuse } from '../refusal.js';
import { clamp } from '../units.js';

/** How the handwheel moves the axis at one position of the selector. */
export interface WheelAxis {
  readonly axis: Axis;
  /** Motor turns for one turn of the wheel. */
  readonly ratio: number;
  readonly slope: number;
}

/** How the buttons move one axis. */
export interface JogAxis {
  readonly axis: Axis;
  readonly speed: number;
  readonly rampTime: number;
}

const PANEL_STOP_SECONDS = 0.1;
const SLOWEST_RESPONSE = 0.001;

/** An axis catching up with the handwheel. */
class Following implements Activity {
  readonly axes: readonly Axis[];
  readonly stage = MotionStage.Cruising;
  readonly stopTime = PANEL_STOP_SECONDS;
  goal: number;
  private readonly point = new Float64Array(1);

  constructor(
    private readonly axis: Axis,
    private readonly response: number,
  ) {
    this.axes = [axis];
    this.goal = axis.demand;
  }

  drive(): void {
    const { axis, goal } = this;
    const arrived = Math.abs(goal - axis.demand) < 0.5;
    this.point[0] = arrived ? goal : axis.demand + (goal - axis.demand) * this.response;
    if (steer(this, this.point) && arrived) release(this, axis.cycle.now);
  }
}

/** The handwheel, axis selector and jog buttons on an RM64MN. */
export class Panel {
  private wheel: readonly (WheelAxis | undefined)[] = [];
  private jog: readonly (JogAxis | undefined)[] = [];
  private jogMode = JogMode.DirectionButtons;
  private selected = 0;
  /** The direction held down on each pair of buttons, and the direction that each axis runs in. */
  private readonly buttons = [0, 0, 0];
  private readonly running = [0, 0, 0, 0];
  /** The part of a pulse that the clicks so far have left over on each axis. */
  private readonly carry = [0, 0, 0, 0];

  /** Hands axes to the wheel; an empty list takes them back. */
  useWheel(axes: readonly (WheelAxis | undefined)[]): void {
    if (axes.length > 0 && this.jog.length > 0) refuse(ErrorCode.JogActive);
    this.swap(this.wheel, axes, ErrorCode.HandwheelActive);
    this.wheel = axes;
    this.carry.fill(0);
  }

  /** Hands axes to the buttons; an empty list takes them back. */
  useButtons(axes: readonly (JogAxis | undefined)[], mode = this.jogMode): void {
    if (axes.length > 0 && this.wheel.length > 0) refuse(ErrorCode.HandwheelActive);
    this.swap(this.jog, axes, ErrorCode.JogActive);
    this.jog = axes;
    this.jogMode = mode;
    this.running.fill(0);
  }

  disable(): void {
    this.useWheel([]);
    this.useButtons([]);
  }

  select(position: number): void {
    this.selected = position;
    this.obeyButtons();
  }

  press(pair: number, direction: number): void {
    this.buttons[pair] = direction;
    this.obeyButtons();
  }

  turn(clicks: number): void {
    const entry = this.wheel[this.selected];
    if (!entry || !entry.axis.canMove) return;
    const { axis, ratio, slope } = entry;
    const response = clamp(slope * ASSUMED.handwheelResponse, SLOWEST_RESPONSE, 1);
    const following = axis.activity ?? new Following(axis, response);
    if (!(following instanceof Following)) return;
    const turns = (clicks * ratio) / CONSTANTS.handwheelClicksPerTurn;
    const pulses = this.carry[this.selected]! + turns * axis.motor.pulsesPerTurn;
    this.carry[this.selected] = pulses - Math.round(pulses);
    axis.target = following.goal += Math.round(pulses);
    axis.mode = OperatingMode.Position;
    engage(following);
  }

  private swap(
    before: readonly ({ axis: Axis } | undefined)[],
    after: readonly ({ axis: Axis } | undefined)[],
    claim: ErrorCode,
  ): void {
    const held = before.flatMap((entry) => entry?.axis ?? []);
    const wanted = after.flatMap((entry) => entry?.axis ?? []);
    const taken = (axis: Axis): boolean =>
      !axis.idle || axis.panelClaim !== undefined || axis.coordinator.dda.bars(axis);
    if (wanted.some((axis) => !held.includes(axis) && taken(axis))) refuse(ErrorCode.MotionBusy);
    for (const axis of held) {
      if (axis.activity) slowStop(axis, axis.activity.stopTime);
      axis.panelClaim = undefined;
    }
    for (const axis of wanted) axis.panelClaim = claim;
  }

  private obeyButtons(): void {
    this.jog.forEach((entry, position) => {
      const bySelector = position === this.selected ? this.buttons[0] : 0;
      const direction =
        (this.jogMode === JogMode.AxisSelector ? bySelector : this.buttons[position]) ?? 0;
      if (!entry || direction === this.running[position]) return;
      const { axis, speed, rampTime } = entry;
      if (this.running[position] !== 0) slowStop(axis, rampTime);
      this.running[position] = direction;
      if (direction === 0 || speed === 0 || !axis.canMove) return;
      const move = new Move({
        axes: [axis],
        kind: 'endless',
        shape: endless(direction),
        ramp: {
          start: 0,
          top: speed,
          end: 0,
          accelTime: rampTime,
          decelTime: rampTime,
          sCurve: false,
        },
      });
      move.lay([axis.demand]);
      enqueue(move);
    });
  }
}
