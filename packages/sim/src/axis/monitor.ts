import { CONSTANTS, ErrorCode, MonitorIndex, monitorInfo } from '@pci-dmc/ffi';
import { parameterObject } from '../bus/dictionary.js';
import { refuse } from '../refusal.js';
import type { Axis } from './axis.js';

const MAPPED_PARAMETERS = 25;
const VARIABLE_CHOICES = 17;
const INDEX_OFFSET_SPAN = 10_000;
// What a healthy drive on 220 V mains might show. The simulator has no model of these.
const BUS_VOLTS = 311;
const INERTIA_TENTHS = 10;
const IDLE_CELSIUS = 35;

const atEncoder = ({ motor }: Axis, pulses: number): number =>
  (pulses * CONSTANTS.encoderPulsesPerTurn) / motor.pulsesPerTurn;
const lag = (axis: Axis): number =>
  Math.round(axis.demand) + axis.correction - Math.round(axis.motor.travel);
const meanLoad = ({ motor, cycle }: Axis): number => motor.effort / Math.max(1, cycle.now) / 10;
const group0 = (axis: Axis, index: number): number =>
  axis.device.dictionary.value(parameterObject(0, index));
const parameter = (n: number) => (axis: Axis) => group0(axis, MAPPED_PARAMETERS + n);
const variable = (n: number) => (axis: Axis) => mappedVariable(axis, n);

const VALUES: Record<MonitorIndex, (axis: Axis) => number> = {
  [MonitorIndex.FeedbackPosition]: (axis) => axis.feedback,
  [MonitorIndex.CommandPosition]: (axis) => axis.command,
  [MonitorIndex.FollowingError]: lag,
  [MonitorIndex.EncoderFeedback]: (axis) => atEncoder(axis, axis.feedback),
  [MonitorIndex.EncoderCommand]: (axis) => atEncoder(axis, axis.command),
  [MonitorIndex.EncoderFollowingError]: (axis) => atEncoder(axis, lag(axis)),
  [MonitorIndex.CommandPulseRate]: (axis) => axis.report.velocity / 1000,
  [MonitorIndex.MotorSpeed]: (axis) => axis.report.deciRpm,
  // Nothing is wired to the drive's analog inputs, and the model has no resonance.
  [MonitorIndex.AnalogSpeedCommand]: () => 0,
  [MonitorIndex.AnalogTorqueCommand]: () => 0,
  [MonitorIndex.ResonanceFrequency]: () => 0,
  [MonitorIndex.SpeedCommand]: (axis) => (axis.report.velocity * 60) / axis.motor.pulsesPerTurn,
  [MonitorIndex.TorqueCommand]: (axis) => axis.report.torque / 10,
  [MonitorIndex.AverageLoad]: meanLoad,
  [MonitorIndex.PeakLoad]: (axis) => axis.motor.peakTorque / 10,
  [MonitorIndex.BusVoltage]: () => BUS_VOLTS,
  [MonitorIndex.InertiaRatio]: () => INERTIA_TENTHS,
  [MonitorIndex.IgbtTemperature]: (axis) => IDLE_CELSIUS + meanLoad(axis) / 4,
  [MonitorIndex.IndexOffset]: ({ motor }) => {
    const turns = motor.position / motor.pulsesPerTurn;
    return (turns - Math.round(turns)) * INDEX_OFFSET_SPAN;
  },
  [MonitorIndex.MappedParameter1]: parameter(0),
  [MonitorIndex.MappedParameter2]: parameter(1),
  [MonitorIndex.MappedParameter3]: parameter(2),
  [MonitorIndex.MappedParameter4]: parameter(3),
  [MonitorIndex.MappedVariable1]: variable(0),
  [MonitorIndex.MappedVariable2]: variable(1),
  [MonitorIndex.MappedVariable3]: variable(2),
  [MonitorIndex.MappedVariable4]: variable(3),
  [MonitorIndex.DigitalInputs]: ({ report, device }) =>
    report.inputs << (device.kind === 'pulseMode1' ? CONSTANTS.pulseMode1InputShift : 0),
  [MonitorIndex.DigitalOutputs]: (axis) => axis.report.outputs,
};

/** The value of one of P0-09 to P0-12, which show the monitors that P0-17 to P0-20 choose. */
export function mappedVariable(axis: Axis, n: number): number {
  const index: MonitorIndex = group0(axis, VARIABLE_CHOICES + n);
  const circular = index >= MonitorIndex.MappedVariable1 && index <= MonitorIndex.MappedVariable4;
  return circular || !(index in VALUES) ? 0 : Math.round(VALUES[index](axis));
}

/** The one value that a device reports at a time. A new choice takes a while to arrive. */
export class Monitor {
  private chosen: MonitorIndex;
  private earlier: MonitorIndex;
  private arrivesAt = 0;

  constructor(private readonly axis: Axis) {
    this.chosen = axis.isServo ? MonitorIndex.FeedbackPosition : MonitorIndex.DigitalInputs;
    this.earlier = this.chosen;
  }

  choose(index: number): void {
    const { device, cycle } = this.axis;
    if (!monitorInfo(index)?.devices.some((kind) => kind === device.kind)) {
      refuse(ErrorCode.ControlValue);
    }
    if (index === this.chosen) return;
    this.earlier = this.shown;
    this.chosen = index;
    this.arrivesAt = cycle.now + this.axis.traits.monitorLatencyMs;
  }

  /** The raw bits: a 16-bit value is not sign-extended. */
  read(): number {
    const value = Math.round(VALUES[this.shown](this.axis));
    const widened = !this.axis.traits.monitorWidths && this.shown <= MonitorIndex.BusVoltage;
    return !widened && monitorInfo(this.shown)?.type.endsWith('16') ? value & 0xffff : value >>> 0;
  }

  private get shown(): MonitorIndex {
    return this.axis.cycle.now < this.arrivesAt ? this.earlier : this.chosen;
  }
}
