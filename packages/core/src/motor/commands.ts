/** An RM04PI in mode 1 has functions of its own. This hides that from the rest of the layer. */
import { Curve, Direction, FeedOverrideMode, Positioning, SoftLimitAction } from '@pci-dmc/ffi';
import type { Motor } from './motor.js';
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
  /** Gives the card the motor's feed override. `running` is the speed of a move under way. */
  sendOverride(changeTime: number, running?: number): void;
  setSoftLimits(limits: SoftLimits | undefined): void;
  touchedSoftLimit(): boolean;
  /** The moves that wait behind the running one. */
  bufferLength(): number;
}

function directionOf({ connection }: Motor, heading: number): Direction {
  return heading > 0 === connection.assumptions.jogDirection
    ? Direction.Positive
    : Direction.Negative;
}

function waiting({ connection }: Motor, length: number): number {
  return connection.assumptions.bufferCounting ? length : Math.max(0, length - 1);
}

function cardCommands(motor: Motor): AxisCommands {
  const { api, address, connection } = motor;
  let sentOverride = 1;
  return {
    move(from, position, ramp, curve) {
      const smooth = curve === Curve.SCurve;
      if (motor.mapping.modulo === undefined)
        api[smooth ? 'startSaMove' : 'startTaMove'](address, { position, ...ramp });
      else
        api[smooth ? 'startSrMove' : 'startTrMove'](address, {
          distance: position - from,
          ...ramp,
        });
    },
    jog(heading, { decelTime, ...rampUp }, curve) {
      const direction = directionOf(motor, heading);
      api[curve === Curve.SCurve ? 'svMove' : 'tvMove'](address, { ...rampUp, direction });
    },
    changeTarget: (position) => api.pChange(address, { position }),
    changeSpeed: (velocity, changeTime) => api.vChange(address, { velocity, changeTime }),
    sendOverride(changeTime) {
      const wanted = motor.feedOverride;
      if (wanted === sentOverride) return;
      // If the card refuses it, the old one holds.
      motor.feedOverride = sentOverride;
      const value = Math.round(wanted * 100);
      api.feedrateOverwrite(address, { mode: FeedOverrideMode.Percent, value, changeTime });
      motor.feedOverride = sentOverride = wanted;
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
    bufferLength: () => waiting(motor, api.getBufferLength(address)),
  };
}

/** The module has no feed override, so its speeds are scaled before they are sent. */
export function overridden(ramp: Ramp, factor: number): Ramp {
  return { ...ramp, maxVelocity: Math.max(1, Math.round(ramp.maxVelocity * factor)) };
}

function mode1Commands(motor: Motor): AxisCommands {
  const { api, address } = motor;
  const changeSpeed = (velocity: number, changeTime: number): void => {
    api.rm04piMd1VChange(address, {
      velocity: Math.max(1, Math.round(velocity * motor.feedOverride)),
      changeTime,
    });
  };
  return {
    move(from, to, ramp, curve) {
      const relative = motor.mapping.modulo !== undefined;
      api.rm04piMd1StartMove(address, {
        target: relative ? to - from : to,
        ...overridden(ramp, motor.feedOverride),
        curve,
        positioning: relative ? Positioning.Relative : Positioning.Absolute,
      });
    },
    jog(heading, ramp, curve) {
      const { decelTime, ...rampUp } = overridden(ramp, motor.feedOverride);
      api.rm04piMd1VMove(address, { ...rampUp, direction: directionOf(motor, heading), curve });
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
    bufferLength: () => waiting(motor, api.rm04PIGetBuffer(address)),
  };
}

export function commandsFor(motor: Motor): AxisCommands {
  return motor.kind === 'pulseMode1' ? mode1Commands(motor) : cardCommands(motor);
}
