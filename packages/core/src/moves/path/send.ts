/** Picks the card's function for a move. */
import {
  ArcDirection,
  CornerMode,
  Curve,
  HelixDirection,
  Positioning,
  type Address,
} from '@pci-dmc/ffi';
import type { Motor } from '../../motor/motor.js';
import { overridden, type Ramp } from '../../motor/commands.js';
import { FULL_TURN } from '../../planning/primitives.js';
import { minus, type Point } from '../../planning/vectors.js';
import { pathOverride } from '../../supervision/path-run.js';
import { reorderedMove, type CardMove, type Shape } from './card-moves.js';

type Four<T> = [T, T, T, T];
type Of<Kind> = Extract<Shape, { kind: Kind }>;

const { Absolute, Relative } = Positioning;

function degrees({ sense, angle }: Of<'arc'>): number {
  return (sense * 360 * angle) / FULL_TURN;
}

/** A modulo axis's counter may wrap on the way, so a line with one goes by distances. */
function lineTo(
  motors: readonly Motor[],
  { from, end }: CardMove,
): { targets: Point; positioning: Positioning } {
  return motors.some(({ mapping }) => mapping.modulo !== undefined)
    ? { targets: minus(end, from), positioning: Relative }
    : { targets: end, positioning: Absolute };
}

/** A helix is sent relative, as Delta's demo does: what an absolute depth means is unknown. */
function helixOf(
  { connection }: Motor,
  { sense, center, pitch }: Of<'helix'>,
  { from, end }: CardMove,
): { centerX: number; centerY: number; depth: number; pitch: number; direction: HelixDirection } {
  const [centerX, centerY] = minus(center, from) as [number, number];
  const clockwise = sense > 0 === connection.assumptions.helixDirection;
  const direction = clockwise ? HelixDirection.Clockwise : HelixDirection.CounterClockwise;
  return { centerX, centerY, depth: end[2]! - from[2]!, pitch, direction };
}

function windingOf(
  { connection }: Motor,
  { sense, angle }: Of<'spiral'>,
): { direction: ArcDirection; turns: number } {
  const { arcDirection, spiralArguments } = connection.assumptions;
  const turns = angle / FULL_TURN;
  return {
    direction: sense > 0 === arcDirection ? ArcDirection.Clockwise : ArcDirection.CounterClockwise,
    turns: spiralArguments ? Math.floor(turns + 1e-12) : Math.ceil(turns - 1e-12),
  };
}

function sendToCard(motors: readonly Motor[], move: CardMove, ramp: Ramp, curve: Curve): void {
  const { shape } = move;
  const first = motors[0]!;
  const { api } = first;
  const all = motors.map(({ address }): Address => address);
  const [x, y, z] = all as Four<Address>;
  const [endX, endY, endZ] = move.end as Four<number>;
  const [centerX, centerY] = (('center' in shape && shape.center) || []) as Four<number>;
  const smooth = curve === Curve.SCurve;
  switch (shape.kind) {
    case 'line':
      return api.multiAxesMove(all, { ...lineTo(motors, move), ...ramp, curve });
    case 'arc': {
      const turning = { angle: degrees(shape), ...ramp };
      if (shape.center)
        return api[smooth ? 'startSaArcXy' : 'startTaArcXy']([x, y], {
          centerX,
          centerY,
          ...turning,
        });
      return api[smooth ? 'startSaArc2Xy' : 'startTaArc2Xy']([x, y], { endX, endY, ...turning });
    }
    case 'helix':
      return api[smooth ? 'startSrHeliXy' : 'startTrHeliXy']([x, y, z], {
        ...helixOf(first, shape, move),
        ...ramp,
      });
    case 'spiral':
      return api.startSpiral2Xy([x, y], {
        centerX,
        centerY,
        endX,
        endY,
        ...windingOf(first, shape),
        ...ramp,
        curve,
        positioning: Absolute,
      });
    case 'corner': {
      // The dispatchers export the v3 forms only.
      const [cornerX, cornerY, cornerZ] = shape.corner as Four<number>;
      const flat = {
        cornerX,
        cornerY,
        endX,
        endY,
        mode: CornerMode.Radius,
        size: shape.radius,
        startVelocity: 0,
        cruiseVelocity: ramp.maxVelocity,
        endVelocity: 0,
        firstRampTime: ramp.accelTime,
        secondRampTime: ramp.decelTime,
        curve,
        positioning: Absolute,
      };
      return all.length === 2
        ? api.startV3RlineXy([x, y], flat)
        : api.startV3RlineXyz([x, y, z], { ...flat, cornerZ, endZ });
    }
  }
}

function sendToModule(motors: readonly Motor[], move: CardMove, ramp: Ramp, curve: Curve): void {
  const { shape, end } = move;
  const first = motors[0]!;
  const { api } = first;
  const [x, y, z, u] = motors.map(({ address }): Address => address) as Four<Address>;
  const common = { ...overridden(ramp, pathOverride(motors)), curve, positioning: Absolute };
  switch (shape.kind) {
    case 'line': {
      const { targets, positioning } = lineTo(motors, move);
      const [a, b, c, d] = targets as Four<number>;
      const rest = { ...common, positioning };
      if (motors.length === 2) return api.rm04piMd1StartLine2([x, y], { targets: [a, b], ...rest });
      if (motors.length === 3)
        return api.rm04piMd1StartLine3([x, y, z], { targets: [a, b, c], ...rest });
      return api.rm04piMd1StartLine4([x, y, z, u], { targets: [a, b, c, d], ...rest });
    }
    case 'arc': {
      const [a, b] = (shape.center ?? end) as Four<number>;
      const turning = { angle: degrees(shape), ...common };
      if (shape.center) return api.rm04piMd1StartArc([x, y], { center: [a, b], ...turning });
      return api.rm04piMd1StartArc2([x, y], { end: [a, b], ...turning });
    }
    case 'helix': {
      const { centerX, centerY, ...rise } = helixOf(first, shape, move);
      return api.rm04piMd1StartHeli([x, y, z], {
        center: [centerX, centerY, rise.depth],
        ...rise,
        ...common,
        positioning: Relative,
      });
    }
    default:
      throw new Error(`A ${shape.kind} was let through to an RM04PI in mode 1.`);
  }
}

export function sendMove(motors: readonly Motor[], move: CardMove, ramp: Ramp, curve: Curve): void {
  const send = motors[0]!.kind === 'pulseMode1' ? sendToModule : sendToCard;
  const { order } = move;
  if (!order) return send(motors, move, ramp, curve);
  send(
    order.map((place) => motors[place]!),
    reorderedMove(move, order),
    ramp,
    curve,
  );
}
