import { AlarmCode } from '@pci-dmc/ffi';
import type { Axis } from '../axis/axis.js';
import { releaseTriggered } from '../axis/buffer.js';
import { Homing } from '../axis/homing.js';
import { obeySlowDownInput } from '../axis/limits.js';
import { flag, oneOf, wholeNumber } from '../rig/checks.js';
import type { AxisInput, SimulatedAxis } from './types.js';

const PULSE_INPUTS = ['di1', 'di2', 'slowDown', 'home', 'negativeLimit', 'positiveLimit'] as const;
const SERVO_INPUTS = [...PULSE_INPUTS, 'di4', 'emergencyStop'] as const;

function holdInput(axis: Axis, name: AxisInput, level: boolean | undefined): void {
  const input = oneOf('input', name, axis.isServo ? SERVO_INPUTS : PULSE_INPUTS);
  if (input === 'home' || input === 'negativeLimit' || input === 'positiveLimit') {
    axis.switches[input].forced = level;
    if (axis.activity instanceof Homing) axis.ignoreLimits();
    axis.senseLimits();
    return;
  }
  const rises = level === true && !axis.inputs[input];
  axis.inputs[input] = level === true;
  if (rises && input === 'emergencyStop') axis.raiseAlarm(AlarmCode.EmergencyStop);
  if (rises && input === 'slowDown') releaseTriggered(axis, 1);
  obeySlowDownInput(axis);
}

/** What a test can see of an axis and do to it. */
export function axisControls(axis: Axis): SimulatedAxis {
  return {
    get position() {
      // Adding 0 turns a negative zero into the zero that a test expects.
      return Math.round(axis.motor.position) + 0;
    },
    get command() {
      return axis.command;
    },
    get loadPosition() {
      return axis.screw.loadPosition;
    },
    get moving() {
      return !axis.settled;
    },
    get servoOn() {
      return axis.servoOn;
    },
    get pulseModes() {
      const { inputMode: input, outputMode: output } = axis.settings;
      return axis.isServo ? undefined : { input, output };
    },
    raiseAlarm: (code) => axis.raiseAlarm(wholeNumber('code', code, 1, 0xffff)),
    stall: (on = true) => void (axis.motor.stalled = flag('on', on)),
    delayBusyFlag: (ms) => void (axis.lateBusyMs = wholeNumber('ms', ms, 0)),
    setInput: (input, on) => holdInput(axis, input, flag('on', on)),
    releaseInput: (input) => holdInput(axis, input, undefined),
  };
}
