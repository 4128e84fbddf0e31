/** An RM04PI in mode 1 has functions of its own. This hides that from the rest of the layer. */
import { Curve, Direction, FeedOverrideMode, Positioning, SoftLimitAction } from '@pci-dmc/ffi';
import type { Channel } from './channel.js';
import type { SoftLimits } from './settings.js';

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
  /** Gives the card the channel's feed override. `running` is the speed of a move under way. */
  sendOverride(changeTime: number, running?: number): void;
  setSoftLimits(limits: SoftLimits | undefined): void;
  touchedSoftLimit(): boolean;
  /** The moves that wait behind the running one. */
  bufferLength(): number;
}

function directionOf({ connection }: Channel, heading: number): Direction {
  return heading > 0 === connection.assumptions.jogDirection
    ? Direction.Positive
    : Direction.Negative;
}

function waiting({ connection }: Channel, length: number): number {
  return connection.assumptions.bufferCounting ? length : Math.max(0, length - 1);
}

function cardCommands(channel: Channel): AxisCommands {
  const { api, address, connection } = channel;
  let sentOverride = 1;
  return {
    move(from, position, ramp, curve) {
      const smooth = curve === Curve.SCurve;
      if (channel.mapping.modulo === undefined)
        api[smooth ? 'startSaMove' : 'startTaMove'](address, { position, ...ramp });
      else
        api[smooth ? 'startSrMove' : 'startTrMove'](address, {
          distance: position - from,
          ...ramp,
        });
    },
    jog(heading, { decelTime, ...rampUp }, curve) {
      const direction = directionOf(channel, heading);
      api[curve === Curve.SCurve ? 'svMove' : 'tvMove'](address, { ...rampUp, direction });
    },
    changeTarget: (position) => api.pChange(address, { position }),
    changeSpeed: (velocity, changeTime) => api.vChange(address, { velocity, changeTime }),
    sendOverride(changeTime) {
      const wanted = channel.feedOverride;
      if (wanted === sentOverride) return;
      // If the card refuses it, the old one holds.
      channel.feedOverride = sentOverride;
      const value = Math.round(wanted * 100);
      api.feedrateOverwrite(address, { mode: FeedOverrideMode.Percent, value, changeTime });
      channel.feedOverride = sentOverride = wanted;
    },
    setSoftLimits(limits) {
      if (!limits) return api.disableSoftLimit(address);
      api.setSoftLimit(address, { positive: limits.max, negative: limits.min });
      api.enableSoftLimit(address, { action: SoftLimitAction.Decelerate });
    },
    touchedSoftLimit: () =>
      Object.values(api.getSoftLimitStatus(address)).includes(
        connection.assumptions.softLimitStatus,
      ),
    bufferLength: () => waiting(channel, api.getBufferLength(address)),
  };
}

/** The module has no feed override, so its speeds are scaled before they are sent. */
export function overridden(ramp: Ramp, factor: number): Ramp {
  return { ...ramp, maxVelocity: Math.max(1, Math.round(ramp.maxVelocity * factor)) };
}

function mode1Commands(channel: Channel): AxisCommands {
  const { api, address } = channel;
  const changeSpeed = (velocity: number, changeTime: number): void => {
    api.rm04piMd1VChange(address, {
      velocity: Math.max(1, Math.round(velocity * channel.feedOverride)),
      changeTime,
    });
  };
  return {
    move(from, to, ramp, curve) {
      const relative = channel.mapping.modulo !== undefined;
      api.rm04piMd1StartMove(address, {
        target: relative ? to - from : to,
        ...overridden(ramp, channel.feedOverride),
        curve,
        positioning: relative ? Positioning.Relative : Positioning.Absolute,
      });
    },
    jog(heading, ramp, curve) {
      const { decelTime, ...rampUp } = overridden(ramp, channel.feedOverride);
      api.rm04piMd1VMove(address, { ...rampUp, direction: directionOf(channel, heading), curve });
    },
    changeTarget: (position) => api.rm04piMd1PChange(address, { position }),
    changeSpeed,
    sendOverride(changeTime, running) {
      if (running !== undefined) changeSpeed(running, changeTime);
    },
    setSoftLimits(limits) {
      api.rm04piMd1SetSoftLimit(address, {
        positive: limits?.max ?? 0,
        negative: limits?.min ?? 0,
        enabled: limits !== undefined,
      });
    },
    touchedSoftLimit: () =>
      Object.values(api.rm04piMd1GetSoftLimitStatus(address)).flat().includes(address.slot),
    bufferLength: () => waiting(channel, api.rm04PIGetBuffer(address)),
  };
}

export function commandsFor(channel: Channel): AxisCommands {
  return channel.kind === 'pulseMode1' ? mode1Commands(channel) : cardCommands(channel);
}
