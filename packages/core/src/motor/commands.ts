/** An RM04PI in mode 1 has functions of its own. This hides that from the rest of the layer. */
import { Curve, Direction, FeedOverrideMode, Positioning } from '@pci-dmc/ffi';
import type { Drive } from './drive.js';

/** A speed profile as the card takes it. */
export interface Ramp {
  readonly startVelocity: 0;
  readonly maxVelocity: number;
  readonly accelTime: number;
  readonly decelTime: number;
}

/** Everything is in pulses. */
export interface AxisCommands {
  /** A modulo axis is sent the distance, since its counter may wrap on the way. */
  move(from: number, to: number, ramp: Ramp, curve: Curve): void;
  jog(heading: number, ramp: Ramp, curve: Curve): void;
  changeTarget(position: number): void;
  changeSpeed(velocity: number, changeTime: number): void;
  /** Gives the card a feed override. `running` is the speed of a move under way. */
  sendOverride(factor: number, changeTime: number, running?: number): void;
  /** The moves that wait behind the running one. */
  bufferLength(): number;
}

function directionOf({ connection }: Drive, heading: number): Direction {
  return heading > 0 === connection.assumptions.jogDirection
    ? Direction.Positive
    : Direction.Negative;
}

function waiting({ connection }: Drive, length: number): number {
  return connection.assumptions.bufferCounting ? length : Math.max(0, length - 1);
}

function cardCommands(drive: Drive, wraps: () => boolean): AxisCommands {
  const { address } = drive;
  const { api } = drive.connection;
  return {
    move(from, position, ramp, curve) {
      const smooth = curve === Curve.SCurve;
      if (!wraps()) api[smooth ? 'startSaMove' : 'startTaMove'](address, { position, ...ramp });
      else
        api[smooth ? 'startSrMove' : 'startTrMove'](address, {
          distance: position - from,
          ...ramp,
        });
    },
    jog(heading, { decelTime, ...rampUp }, curve) {
      const direction = directionOf(drive, heading);
      api[curve === Curve.SCurve ? 'svMove' : 'tvMove'](address, { ...rampUp, direction });
    },
    changeTarget: (position) => api.pChange(address, { position }),
    changeSpeed: (velocity, changeTime) => api.vChange(address, { velocity, changeTime }),
    sendOverride(factor, changeTime) {
      if (factor === drive.sentOverride) return;
      const value = Math.round(factor * 100);
      try {
        api.feedrateOverwrite(address, { mode: FeedOverrideMode.Percent, value, changeTime });
      } catch (error) {
        // If the card refuses it, the old one holds.
        drive.feedOverride = drive.sentOverride;
        throw error;
      }
      drive.sentOverride = factor;
    },
    bufferLength: () => waiting(drive, api.getBufferLength(address)),
  };
}

/** The module has no feed override, so its speeds are scaled before they are sent. */
export function overridden(ramp: Ramp, factor: number): Ramp {
  return { ...ramp, maxVelocity: Math.max(1, Math.round(ramp.maxVelocity * factor)) };
}

function mode1Commands(drive: Drive, wraps: () => boolean): AxisCommands {
  const { address } = drive;
  const { api } = drive.connection;
  const changeSpeed = (velocity: number, changeTime: number): void => {
    api.rm04piMd1VChange(address, {
      velocity: Math.max(1, Math.round(velocity * drive.feedOverride)),
      changeTime,
    });
  };
  return {
    move(from, to, ramp, curve) {
      const relative = wraps();
      api.rm04piMd1StartMove(address, {
        target: relative ? to - from : to,
        ...overridden(ramp, drive.feedOverride),
        curve,
        positioning: relative ? Positioning.Relative : Positioning.Absolute,
      });
    },
    jog(heading, ramp, curve) {
      const { decelTime, ...rampUp } = overridden(ramp, drive.feedOverride);
      api.rm04piMd1VMove(address, { ...rampUp, direction: directionOf(drive, heading), curve });
    },
    changeTarget: (position) => api.rm04piMd1PChange(address, { position }),
    changeSpeed,
    sendOverride(_, changeTime, running) {
      if (running !== undefined) changeSpeed(running, changeTime);
    },
    bufferLength: () => waiting(drive, api.rm04PIGetBuffer(address)),
  };
}

/**
 * A gantry's two motors run as one line of the card, which gives both their steps in the same cycle.
 * What the card does only for one axis is left out: the tasks stop and start again instead.
 */
export function gantryCommands({
  first,
  second,
  sense,
}: NonNullable<Drive['gantry']>): AxisCommands {
  const { api, assumptions } = first.connection;
  const sides = [first, second].map((side) => cardCommands(side, () => false));
  const unable = (): never => {
    throw new Error('A gantry was asked for what only one motor can do.');
  };
  return {
    move(from, to, ramp, curve) {
      const maxVelocity = Math.round(ramp.maxVelocity * (assumptions.pathSpeed ? Math.SQRT2 : 1));
      api.multiAxesMove([first.address, second.address], {
        targets: [to - from, sense * (to - from)],
        positioning: Positioning.Relative,
        ...ramp,
        maxVelocity,
        curve,
      });
    },
    jog: unable,
    changeTarget: unable,
    changeSpeed: unable,
    sendOverride: (factor, changeTime) =>
      sides.forEach((side) => side.sendOverride(factor, changeTime)),
    bufferLength: sides[0]!.bufferLength,
  };
}

/** `wraps` tells whether the axis has a modulo. */
export function commandsFor(drive: Drive, wraps: () => boolean): AxisCommands {
  return drive.kind === 'pulseMode1' ? mode1Commands(drive, wraps) : cardCommands(drive, wraps);
}
