import { CONSTANTS } from '@pci-dmc/ffi';
import { Axis } from '../axis/axis.js';
import type { Coordinator } from '../axis/coordinator.js';
import { mappedVariable } from '../axis/monitor.js';
import type { Bus } from '../bus/bus.js';
import type { NodePlan } from '../rig/plan.js';
import { Device } from './device.js';
import { parameterObject, type Entry } from '../bus/dictionary.js';

const PARAMETER_GROUPS = 8;
const PARAMETERS_IN_GROUP = 100;
const FIRST_MAPPED_VARIABLE = 9;
const MAPPED_VARIABLES = 4;

// CiA 402 objects, and the values of its control and status words.
const ERROR_CODE = 0x603f;
const CONTROL_WORD = 0x6040;
const STATUS_WORD = 0x6041;
const MODE_DISPLAY = 0x6061;
const POSITION_ACTUAL = 0x6064;
const VELOCITY_ACTUAL = 0x606c;
const TORQUE_ACTUAL = 0x6077;
const ENABLE_OPERATION = 0x0f;
const FAULT_RESET = 0x80;
const OPERATION_ENABLED = 0x27;
const SWITCH_ON_DISABLED = 0x40;
const FAULT = 0x08;
const TARGET_REACHED = 0x400;

/** An ASDA drive: one axis, and parameters P0-00 to P7-99, of which most only store a value. */
export class ServoDrive extends Device {
  constructor(bus: Bus, coordinator: Coordinator, plan: NodePlan) {
    super(bus, plan.id, plan.type);
    const axis = new Axis(this, coordinator, 0, plan.axes[0]!);
    this.axes.push(axis);
    this.defineParameters(axis, { ...plan.axes[0]!.gear });
    this.defineProfile(axis);
  }

  private defineParameters(axis: Axis, gear: { numerator: number; denominator: number }): void {
    const { dictionary } = this;
    const { motor } = axis;
    const applyGear = (): void => {
      motor.pulsesPerTurn = (CONSTANTS.encoderPulsesPerTurn * gear.denominator) / gear.numerator;
    };
    applyGear();
    const gearEntry = (part: keyof typeof gear): Entry => ({
      size: 4,
      read: () => gear[part],
      write: (value) => {
        if (value === 0 || value >= 2 ** 31) return false;
        gear[part] = value;
        applyGear();
        return true;
      },
    });
    dictionary.stores = (index) =>
      index >= parameterObject(0, 0) &&
      index < parameterObject(PARAMETER_GROUPS, 0) &&
      (index & 0xff) < PARAMETERS_IN_GROUP;
    dictionary.define(parameterObject(0, 1), { size: 2, read: () => axis.alarm });
    for (let n = 0; n < MAPPED_VARIABLES; n++) {
      const read = (): number => mappedVariable(axis, n);
      dictionary.define(parameterObject(0, FIRST_MAPPED_VARIABLE + n), { size: 4, read });
    }
    dictionary.define(parameterObject(1, 44), gearEntry('numerator'));
    dictionary.define(parameterObject(1, 45), gearEntry('denominator'));
    dictionary.define(parameterObject(2, 35), {
      size: 4,
      read: () => motor.stallLimit,
      write: (value) => value > 0 && void (motor.stallLimit = value),
    });
    // A new station number counts from the next power-on, so the node keeps its ID.
    let station = this.id;
    dictionary.define(parameterObject(3, 0), {
      size: 2,
      read: () => station,
      write: (value) => value >= 1 && value <= 0x7f && void (station = value),
    });
  }

  private defineProfile(axis: Axis): void {
    const { dictionary } = this;
    let control = 0;
    dictionary.define(CONTROL_WORD, {
      size: 2,
      read: () => control,
      write: (value) => {
        if (value & ~control & FAULT_RESET && !axis.inputs.emergencyStop) axis.resetAlarm();
        axis.setServo((value & ENABLE_OPERATION) === ENABLE_OPERATION && !axis.faulted);
        control = value;
      },
    });
    dictionary.define(STATUS_WORD, {
      size: 2,
      read: () => {
        const state = axis.servoOn ? OPERATION_ENABLED : SWITCH_ON_DISABLED;
        return (axis.faulted ? FAULT : state) | (axis.settled ? TARGET_REACHED : 0);
      },
    });
    dictionary.define(ERROR_CODE, { size: 2, read: () => axis.alarm });
    dictionary.define(MODE_DISPLAY, { size: 1, read: () => axis.mode });
    dictionary.define(POSITION_ACTUAL, { size: 4, read: () => axis.feedback });
    dictionary.define(VELOCITY_ACTUAL, { size: 4, read: () => axis.report.deciRpm });
    dictionary.define(TORQUE_ACTUAL, { size: 2, read: () => axis.report.torque });
  }
}
