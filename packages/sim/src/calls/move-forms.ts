/** A move function is a geometry (its first arguments) times a way of giving speeds (the rest). */
import {
  ArcDirection,
  CornerMode,
  Curve,
  Direction,
  ErrorCode,
  HelixDirection,
  Positioning,
} from '@pci-dmc/ffi';
import type { Axis } from '../axis/axis.js';
import { submit } from '../axis/buffer.js';
import { endless } from '../axis/move.js';
import { member, rampTime, refuse, topSpeed } from '../refusal.js';
import type { Traits } from '../rig/traits.js';
import { addScaled, Line, type Path, type Point } from '../trajectory/paths.js';
import type { Ramp } from '../trajectory/planning.js';
import * as shapes from '../trajectory/shapes.js';

/** Takes the next so many arguments of a call. */
type Take = (count: number) => number[];
/** Turns given coordinates into counter values. */
type Place = (given: Point) => Point;
type Geometry = (take: Take, axes: number, traits: Traits) => (start: Point, place: Place) => Path;
type Speeds = (
  take: Take,
  traits: Traits,
) => { kind: 'plain' | 'v3'; ramp: Ramp; absolute: boolean };

const choice = <Value extends number>(
  members: Record<string, Value | string>,
  value = NaN,
): Value => member(members, value, ErrorCode.Path);
const isSCurve = (curve?: number): boolean => choice(Curve, curve) === Curve.SCurve;
const isAbsolute = (mode?: number): boolean => choice(Positioning, mode) === Positioning.Absolute;
const isClockwise = ({ arcDirection }: Traits, sense?: number): boolean =>
  (choice(ArcDirection, sense) === ArcDirection.Clockwise) === arcDirection;

const speedOf = (traits: Traits, given: number): number =>
  given >= 0 || traits.speedSignIgnored ? Math.abs(given) : refuse(ErrorCode.SpeedZero);

function checkedRamp(
  traits: Traits,
  speeds: readonly number[],
  times: readonly number[],
  sCurve: boolean,
): Ramp {
  const [start = 0, top = 0, end = 0] = speeds.map((given) => speedOf(traits, given));
  const [accelTime = 0, decelTime = 0] = times.map(rampTime);
  return { start, top: topSpeed(top), end, accelTime, decelTime, sCurve };
}

/** A ramp that ends at its start speed, which may not lie above its top speed. */
function plainRamp(
  traits: Traits,
  [start = 0, top = 0, ...times]: readonly number[],
  sCurve: boolean,
): Ramp {
  const ramp = checkedRamp(traits, [start, top, start], times, sCurve);
  return ramp.start <= ramp.top ? ramp : refuse(ErrorCode.SpeedLimit);
}

const fixed =
  (sCurve: boolean, absolute: boolean): Speeds =>
  (take, traits) => ({ kind: 'plain', ramp: plainRamp(traits, take(4), sCurve), absolute });

/** Trapezoid or S-curve, relative or absolute, as in the names of the functions. */
export const [tr, sr, ta, sa] = [
  fixed(false, false),
  fixed(true, false),
  fixed(false, true),
  fixed(true, true),
];

/** The same, with the curve and the positioning as the last two arguments. */
export const styled: Speeds = (take, traits) => {
  const [given, [curve, positioning]] = [take(4), take(2)];
  return {
    kind: 'plain',
    ramp: plainRamp(traits, given, isSCurve(curve)),
    absolute: isAbsolute(positioning),
  };
};

/** Three speeds, two times, the curve and the positioning. */
export const v3: Speeds = (take, traits) => {
  const [speeds, times, [curve, positioning]] = [take(3), take(2), take(2)];
  const ramp = checkedRamp(traits, speeds, times, isSCurve(curve));
  return { kind: 'v3', ramp, absolute: isAbsolute(positioning) };
};

export const line: Geometry = (take, axes) => {
  const end = take(axes);
  return (start, place) => new Line(start, place(end));
};

export const arc: Geometry = (take) => {
  const [centre, [angle = 0]] = [take(2), take(1)];
  return (start, place) => shapes.arcByAngle(start, place(centre), angle);
};

export const arc2: Geometry = (take) => {
  const [end, [angle = 0]] = [take(2), take(1)];
  return (start, place) =>
    shapes.arcByAngle(start, shapes.centreOfChord(start, place(end), angle), angle);
};

export const arc3: Geometry = (take, _axes, traits) => {
  const [centre, end, clockwise] = [take(2), take(2), isClockwise(traits, take(1)[0])];
  return (start, place) =>
    shapes.arcToPoint(start, place(centre), place(end), clockwise, traits.arcTolerance);
};

export const spiral: Geometry = (take) => {
  const [centre, [interval = 0, angle = 0]] = [take(2), take(2)];
  return (start, place) => shapes.spiralByAngle(start, place(centre), interval, angle);
};

export const spiral2: Geometry = (take, _axes, traits) => {
  const [centre, end, [sense, turns = 0]] = [take(2), take(2), take(2)];
  const clockwise = isClockwise(traits, sense);
  return (start, place) =>
    shapes.spiralToPoint(
      start,
      place(centre),
      place(end),
      clockwise,
      turns,
      !traits.spiralArguments,
    );
};

export const helix: Geometry = (take, _axes, traits) => {
  const [centre, [depth = 0, pitch = 0, sense]] = [take(2), take(3)];
  if (pitch === 0) refuse(ErrorCode.PitchZero);
  const clockwise =
    (choice(HelixDirection, sense) === HelixDirection.Clockwise) === traits.helixDirection;
  return (start, place) => {
    const rise = traits.helixDepth ? depth : place([0, 0, depth])[2]! - start[2]!;
    const angle = (clockwise ? 360 : -360) * Math.abs(rise / pitch);
    return shapes.arcByAngle(start, place(centre), angle, rise);
  };
};

export const corner: Geometry = (take, axes) => {
  const [apex, end, [mode, size = 0]] = [take(axes), take(axes), take(2)];
  const measure = choice(CornerMode, mode);
  return (start, place) => shapes.roundedCorner(start, place(apex), place(end), measure, size);
};

/** The body of a move function. */
export function move(
  geometry: Geometry,
  speeds: Speeds,
): (target: Axis | readonly Axis[], ...args: number[]) => void {
  return (target, ...args) => {
    const axes = [target].flat();
    const take: Take = (count) => args.splice(0, count);
    const { traits } = axes[0]!;
    const pathFrom = geometry(take, axes.length, traits);
    const { kind, ramp, absolute } = speeds(take, traits);
    const shape = (start: Point): Path =>
      pathFrom(start, (given) => (absolute ? given : addScaled(given, start, 1)));
    submit({ axes, kind, ramp, shape });
  };
}

/** The body of a two-segment move. `early` is the 2seg2 form. */
export function twoSegments(
  speeds: Speeds,
  early: boolean,
): (axis: Axis, ...args: number[]) => void {
  return (axis, first = 0, last = 0, start = 0, top = 0, top2 = 0, ...times) => {
    const [accelTime = 0, changeTime = 0, decelTime = 0] = times;
    const { ramp, absolute } = speeds(() => [start, top, accelTime, decelTime], axis.traits);
    const second = {
      top: topSpeed(speedOf(axis.traits, top2)),
      changeTime: rampTime(changeTime),
      early,
    };
    const legs = ([from = 0]: Point): [number, number] =>
      absolute ? [first - from, last - first] : [first, last];
    submit({
      axes: [axis],
      kind: 'plain',
      ramp,
      shape: (from) => {
        const [one, two] = legs(from);
        if (one * two <= 0) refuse(ErrorCode.SegmentDirection);
        return new Line(from, [from[0]! + one + two]);
      },
      second: (from) => ({ ...second, at: Math.abs(legs(from)[0]) }),
    });
  };
}

/** Starts a move that runs until it is stopped. A limit stops it in the time that it took to start. */
export function runOn(axis: Axis, ...[start, top, seconds, direction, curve]: number[]): void {
  const positive =
    (choice(Direction, direction) === Direction.Positive) === axis.traits.jogDirection;
  const ramp = plainRamp(axis.traits, [start!, top!, seconds!, seconds!], isSCurve(curve));
  submit({ axes: [axis], kind: 'endless', ramp, shape: endless(positive ? 1 : -1) });
}
