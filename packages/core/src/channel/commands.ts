/** An RM04PI in mode 1 has functions of its own. This hides that from the rest of the layer. */
import {
  Curve,
  FeedOverrideMode,
  Positioning,
  SoftLimitAction,
  type Direction,
} from '@pci-dmc/ffi';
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
  moveTo(target: number, ramp: Ramp, curve: Curve): void;
  jog(direction: Direction, ramp: Ramp, curve: Curve): void;
  changeTarget(position: number): void;
  changeSpeed(velocity: number, changeTime: number): void;
  /** `running` is the programmed speed of a move under way. */
  overrideFeed(percent: number, changeTime: number, running: number | undefined): void;
  setSoftLimits(limits: SoftLimits | undefined): void;
  touchedSoftLimit(): boolean;
  bufferLength(): number;
}

function cardCommands({ api, address }: Channel): AxisCommands {
  return {
    moveTo(position, ramp, curve) {
      api[curve === Curve.SCurve ? 'startSaMove' : 'startTaMove'](address, { position, ...ramp });
    },
    jog(direction, { decelTime, ...rampUp }, curve) {
      api[curve === Curve.SCurve ? 'svMove' : 'tvMove'](address, { ...rampUp, direction });
    },
    changeTarget: (position) => api.pChange(address, { position }),
    changeSpeed: (velocity, changeTime) => api.vChange(address, { velocity, changeTime }),
    overrideFeed(value, changeTime) {
      api.feedrateOverwrite(address, { mode: FeedOverrideMode.Percent, value, changeTime });
    },
    setSoftLimits(limits) {
      if (!limits) return api.disableSoftLimit(address);
      api.setSoftLimit(address, { positive: limits.max, negative: limits.min });
      api.enableSoftLimit(address, { action: SoftLimitAction.Decelerate });
    },
    touchedSoftLimit: () => Object.values(api.getSoftLimitStatus(address)).includes(true),
    bufferLength: () => api.getBufferLength(address),
  };
}

/** The module has no feed override, so its speeds are scaled before they are sent. */
export function overridden(ramp: Ramp, factor: number): Ramp {
  return { ...ramp, maxVelocity: Math.max(1, Math.round(ramp.maxVelocity * factor)) };
}

function mode1Commands(channel: Channel): AxisCommands {
  const { api, address } = channel;
  const changeSpeed = (
    velocity: number,
    changeTime: number,
    factor = channel.feedOverride,
  ): void => {
    api.rm04piMd1VChange(address, {
      velocity: Math.max(1, Math.round(velocity * factor)),
      changeTime,
    });
  };
  return {
    moveTo(target, ramp, curve) {
      const positioning = Positioning.Absolute;
      api.rm04piMd1StartMove(address, {
        target,
        ...overridden(ramp, channel.feedOverride),
        curve,
        positioning,
      });
    },
    jog(direction, ramp, curve) {
      const { decelTime, ...rampUp } = overridden(ramp, channel.feedOverride);
      api.rm04piMd1VMove(address, { ...rampUp, direction, curve });
    },
    changeTarget: (position) => api.rm04piMd1PChange(address, { position }),
    changeSpeed,
    overrideFeed(percent, changeTime, running) {
      if (running !== undefined) changeSpeed(running, changeTime, percent / 100);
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
    bufferLength: () => api.rm04PIGetBuffer(address),
  };
}

export function commandsFor(channel: Channel): AxisCommands {
  return channel.kind === 'pulseMode1' ? mode1Commands(channel) : cardCommands(channel);
}
