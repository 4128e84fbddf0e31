/** Picks the card's function for a planned segment. */
import {
  ArcDirection,
  CornerMode,
  Curve,
  HelixDirection,
  Positioning,
  type Address,
} from '@pci-dmc/ffi';
import type { Channel } from '../../channel/channel.js';
import { overridden, type Ramp } from '../../channel/commands.js';
import type { Planned } from './shapes.js';

const positioning = Positioning.Absolute;

/** The card numbers the two senses differently for arcs and for helices. */
function helixDirection(direction: ArcDirection): HelixDirection {
  return direction === ArcDirection.Clockwise
    ? HelixDirection.Clockwise
    : HelixDirection.CounterClockwise;
}

function sendToCard(
  channels: readonly Channel[],
  { shape, end }: Planned,
  ramp: Ramp,
  curve: Curve,
): void {
  const { api } = channels[0]!;
  const all = channels.map(({ address }) => address);
  const [x, y, z] = all as Address[] as [Address, Address, Address];
  const [endX, endY, endZ] = end as [number, number, number];
  const [centerX, centerY] = 'center' in shape ? shape.center : [0, 0];
  const smooth = curve === Curve.SCurve;
  switch (shape.kind) {
    case 'line':
      return api.multiAxesMove(all, { targets: end, ...ramp, curve, positioning });
    case 'arcByAngle':
      return api[smooth ? 'startSaArcXy' : 'startTaArcXy']([x, y], {
        centerX,
        centerY,
        angle: shape.angle,
        ...ramp,
      });
    case 'arcToEnd':
      return api[smooth ? 'startSaArc2Xy' : 'startTaArc2Xy']([x, y], {
        endX,
        endY,
        angle: shape.angle,
        ...ramp,
      });
    case 'arcRoundCenter':
      return api[smooth ? 'startSaArc3Xy' : 'startTaArc3Xy']([x, y], {
        centerX,
        centerY,
        endX,
        endY,
        direction: shape.direction,
        ...ramp,
      });
    case 'helix': {
      const rise = {
        depth: shape.depth,
        pitch: shape.pitch,
        direction: helixDirection(shape.direction),
      };
      return api[smooth ? 'startSaHeliXy' : 'startTaHeliXy']([x, y, z], {
        centerX,
        centerY,
        ...rise,
        ...ramp,
      });
    }
    case 'spiral': {
      const { direction, turns } = shape;
      return api.startSpiral2Xy([x, y], {
        centerX,
        centerY,
        endX,
        endY,
        direction,
        turns,
        ...ramp,
        curve,
        positioning,
      });
    }
    case 'corner': {
      // The dispatchers export the v3 forms only.
      const [cornerX, cornerY, cornerZ] = shape.corner as [number, number, number];
      const speeds = {
        startVelocity: 0,
        cruiseVelocity: ramp.maxVelocity,
        endVelocity: 0,
        firstRampTime: ramp.accelTime,
        secondRampTime: ramp.decelTime,
      };
      const flat = {
        cornerX,
        cornerY,
        endX,
        endY,
        mode: CornerMode.Radius,
        size: shape.radius,
        ...speeds,
        curve,
        positioning,
      };
      return all.length === 2
        ? api.startV3RlineXy([x, y], flat)
        : api.startV3RlineXyz([x, y, z], { ...flat, cornerZ, endZ });
    }
  }
}

function sendToModule(
  channels: readonly Channel[],
  { shape, end }: Planned,
  ramp: Ramp,
  curve: Curve,
): void {
  const { api, feedOverride } = channels[0]!;
  const [x, y, z, u] = channels.map(({ address }): Address => address) as [
    Address,
    Address,
    Address,
    Address,
  ];
  const [endX, endY, endZ, endU] = end as [number, number, number, number];
  const common = { ...overridden(ramp, feedOverride), curve, positioning };
  switch (shape.kind) {
    case 'line':
      if (channels.length === 2)
        return api.rm04piMd1StartLine2([x, y], { targets: [endX, endY], ...common });
      if (channels.length === 3)
        return api.rm04piMd1StartLine3([x, y, z], { targets: [endX, endY, endZ], ...common });
      return api.rm04piMd1StartLine4([x, y, z, u], {
        targets: [endX, endY, endZ, endU],
        ...common,
      });
    case 'arcByAngle':
      return api.rm04piMd1StartArc([x, y], { center: shape.center, angle: shape.angle, ...common });
    case 'arcToEnd':
      return api.rm04piMd1StartArc2([x, y], { end: [endX, endY], angle: shape.angle, ...common });
    case 'arcRoundCenter':
      return api.rm04piMd1StartArc3([x, y], {
        center: shape.center,
        end: [endX, endY],
        direction: shape.direction,
        ...common,
      });
    case 'helix': {
      const rise = {
        depth: shape.depth,
        pitch: shape.pitch,
        direction: helixDirection(shape.direction),
      };
      return api.rm04piMd1StartHeli([x, y, z], {
        center: [...shape.center, endZ],
        ...rise,
        ...common,
      });
    }
    default:
      throw new Error(`The planner let a ${shape.kind} through to an RM04PI in mode 1.`);
  }
}

export function sendSegment(
  channels: readonly Channel[],
  planned: Planned,
  ramp: Ramp,
  curve: Curve,
): void {
  (channels[0]!.kind === 'pulseMode1' ? sendToModule : sendToCard)(channels, planned, ramp, curve);
}
