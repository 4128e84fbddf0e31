/** A handwheel or jog panel owns its axes as any motion does, so that a stop or a fault ends it. */
import { DeviceType, HandwheelPulses, JogMode } from '@pci-dmc/ffi';
import { checkEnum, lengthOf, refuse, U32_MAX, type Caller } from '../calls/checks.js';
import { checkWait, integer, positive, seconds, type WaitOptions } from '../calls/options.js';
import { shortestRamp } from '../motor/acceleration.js';
import type { Motor } from '../motor/motor.js';
import { DEFAULT_RAMP_SECONDS } from '../motor/settings.js';
import { AxisState } from '../motor/state.js';
import { DeviceError } from '../connection/errors.js';
import { completeProfile } from '../moves/profile.js';
import type { Task } from '../supervision/task.js';
import { Axis } from './axis.js';
import type { Module } from './module.js';

/** The options of a handwheel. */
export interface HandwheelOptions extends WaitOptions {
  /** The axis at each position of the selector; up to four. */
  readonly axes: readonly Axis[];
  /** The motor makes `ratio / denominator` turns for each turn of the wheel. Default: 1. */
  readonly ratio?: number;
  /** Default: 1. */
  readonly denominator?: number;
  /** Default: `HandwheelPulses.Four`. */
  readonly pulsesPerClick?: HandwheelPulses;
  /** How sharply the axes follow; Delta gives no unit. Default: 1000. */
  readonly slope?: number;
}

/** The options of a jog panel. */
export interface JogPanelOptions extends WaitOptions {
  /** Up to four. */
  readonly axes: readonly Axis[];
  /** Default: `JogMode.DirectionButtons`. */
  readonly mode?: JogMode;
  /** In each axis's units a second. Default: the axis's. */
  readonly velocity?: number;
  /** Seconds. Default: the axis's. */
  readonly accelTime?: number;
}

const OTHER_MODE = {
  [JogMode.DirectionButtons]: JogMode.AxisSelector,
  [JogMode.AxisSelector]: JogMode.DirectionButtons,
};

type Four = readonly [number, number, number, number];

function four(axes: readonly Axis[], value: (axis: Axis) => number, unused = 0): Four {
  const at = (i: number): number => (axes[i] ? value(axes[i]) : unused);
  return [at(0), at(1), at(2), at(3)];
}

function checkAxes(
  call: Caller,
  master: Module,
  axes: readonly Axis[],
): { nodes: Four; slots: Four } {
  if (master.type !== DeviceType.RM64MN)
    throw new DeviceError(`${call.name}: a handwheel or jog panel needs an RM64MN.`);
  lengthOf(call, 'axes', axes, 1, 4);
  for (const [i, axis] of axes.entries()) {
    if (axis instanceof Axis && axis.card === master.card && axes.indexOf(axis) === i) continue;
    refuse(call, `axes[${i}]`, axis, "an axis of the module's card, named once");
  }
  for (const { motor } of axes) motor.assertOneMotor(call);
  const reversed = axes.find(({ settings }) => settings.reversed);
  if (reversed) {
    throw new DeviceError(
      `${call.name}: the card would move ${reversed.name} the wrong way, since it knows nothing of reversed. Turn the direction round in the drive instead.`,
    );
  }
  return {
    nodes: four(axes, ({ address }) => address.node),
    slots: four(axes, ({ address }) => address.slot),
  };
}

function panelTask(
  call: Caller,
  axes: readonly Axis[],
  setEnabled: (enabled: boolean) => void,
): Task {
  const motors = axes.map(({ motor }) => motor);
  return {
    action: call.name,
    motors,
    state: AxisState.SynchronizedMotion,
    endless: true,
    stopSeconds: (asked) => asked ?? Math.max(...motors.map(({ stopSeconds }) => stopSeconds)),
    // Either way is the operator's to choose, so the card's own limits must serve.
    check: () => undefined,
    start: () => setEnabled(true),
    poll: () => true,
    expectedMs: () => 0,
    cleanUp(failed) {
      if (failed) setEnabled(false);
    },
  };
}

export function handwheelTask(call: Caller, master: Module, options: HandwheelOptions): Task {
  const {
    axes,
    ratio = 1,
    denominator = 1,
    pulsesPerClick = HandwheelPulses.Four,
    slope = 1000,
  } = checkWait(call, options, ['axes', 'ratio', 'denominator', 'pulsesPerClick', 'slope']);
  checkEnum(call, 'pulsesPerClick', pulsesPerClick, HandwheelPulses, 'HandwheelPulses');
  const params = {
    ...checkAxes(call, master, axes),
    pulsesPerClick,
    ratios: four(axes, () => integer(call, 'ratio', ratio, 1, U32_MAX)),
    slopes: four(axes, () => integer(call, 'slope', slope, 1, U32_MAX)),
    denominators: four(axes, () => integer(call, 'denominator', denominator, 1, 0xffff), 1),
  };
  return panelTask(call, axes, (enabled) =>
    master.card.connection.api.setRmMpgAxesEnable2(master.address, { ...params, enabled }),
  );
}

export function jogPanelTask(call: Caller, master: Module, options: JogPanelOptions): Task {
  const {
    axes,
    mode = JogMode.DirectionButtons,
    velocity,
    accelTime,
  } = checkWait(call, options, ['axes', 'mode', 'velocity', 'accelTime']);
  checkEnum(call, 'mode', mode, JogMode, 'JogMode');
  if (velocity !== undefined) positive(call, 'velocity', velocity);
  const pulseRate = (motor: Motor): number =>
    motor.toPulseRate(call, 'velocity', completeProfile(call, [motor], { velocity }).velocity);
  const params = {
    ...checkAxes(call, master, axes),
    mode: master.card.connection.assumptions.jogPanel ? mode : OTHER_MODE[mode],
    velocities: four(axes, ({ motor }) => pulseRate(motor)),
    accelTimes: four(axes, ({ settings, motor }) =>
      Math.max(
        seconds(call, 'accelTime', accelTime ?? settings.accelTime ?? DEFAULT_RAMP_SECONDS),
        shortestRamp(motor, pulseRate(motor)),
      ),
    ),
  };
  return panelTask(call, axes, (enabled) =>
    master.card.connection.api.setRmJogAxesEnable(master.address, { ...params, enabled }),
  );
}
