/** How a pulse module's channel is wired to its drive and its switches. */
import { ActiveLevel, deviceInfo, DeviceType, PulseInputMode, PulseOutputMode } from '@pci-dmc/ffi';
import { checkEnum, lengthOf, refuse, type Caller } from '../calls/checks.js';
import { ArgumentError } from '../calls/errors.js';
import { checkOptions } from '../calls/options.js';
import type { AxisAddress } from '../cycle/readings.js';
import type { Api } from '../generated/api.js';

/** An input of a pulse axis. The limits are named by the axis's direction, as in its status. */
export type PulseAxisInput = 'positiveLimit' | 'negativeLimit' | 'home' | 'alarm';

export const PULSE_AXIS_INPUTS: readonly PulseAxisInput[] = [
  'positiveLimit',
  'negativeLimit',
  'home',
  'alarm',
];

/** The signals of a pulse axis. What is left out stays as the module has it. */
export interface PulseWiring {
  /** The form of the pulses that the drive takes. */
  readonly output?: PulseOutputMode;
  /** The form of the encoder's signal. */
  readonly encoder?: PulseInputMode;
  /** The level of the output that turns the drive on. */
  readonly servoOn?: ActiveLevel;
  /** The inputs that are on while their terminal is off, as with a normally closed switch. */
  readonly inverted?: readonly PulseAxisInput[];
}

export function checkPulseWiring(call: Caller, wiring: PulseWiring): void {
  const keys = ['output', 'encoder', 'servoOn', 'inverted'];
  const { output, encoder, servoOn, inverted = [] } = checkOptions(call, wiring, keys, 'pulse');
  if (output !== undefined)
    checkEnum(call, 'pulse.output', output, PulseOutputMode, 'PulseOutputMode');
  if (encoder !== undefined)
    checkEnum(call, 'pulse.encoder', encoder, PulseInputMode, 'PulseInputMode');
  if (servoOn !== undefined) checkEnum(call, 'pulse.servoOn', servoOn, ActiveLevel, 'ActiveLevel');
  lengthOf(call, 'pulse.inverted', inverted, 0, PULSE_AXIS_INPUTS.length);
  for (const [i, input] of inverted.entries())
    if (!PULSE_AXIS_INPUTS.includes(input))
      refuse(call, `pulse.inverted[${i}]`, input, `one of ${PULSE_AXIS_INPUTS.join(', ')}`);
}

/** Why a device cannot be wired so, as the rest of a sentence about `pulse`. */
export function pulseWiringProblem(type: number, { inverted }: PulseWiring): string | undefined {
  if (deviceInfo(type)?.kind === 'servo')
    return "suits a pulse module. A servo's inputs are set by its parameters P2-10 to P2-17";
  if (inverted?.includes('alarm') && type !== DeviceType.GE01PH)
    return 'cannot invert the alarm of an RM04PI: only a GE01PH has a call for that';
  return undefined;
}

interface Channel {
  readonly api: Api;
  readonly address: AxisAddress;
  readonly type: number;
  /** -1 if the axis counts against the module. */
  readonly sign: number;
}

/**
 * Gives the step that sends the wiring. Only later libraries can invert the home and alarm inputs,
 * so those are left alone unless this wiring or the one `before` inverts them.
 */
export function planPulseWiring(
  call: Caller,
  { api, address, type, sign }: Channel,
  wiring: PulseWiring,
  before?: PulseWiring,
): () => void {
  const problem = pulseWiringProblem(type, wiring);
  if (problem) throw new ArgumentError(call.name, 'pulse', problem);
  const { output, encoder, servoOn, inverted } = wiring;
  return () => {
    if (output !== undefined) api.setRm04piOpulserMode(address, { mode: output });
    if (encoder !== undefined) api.setRm04piIpulserMode(address, { mode: encoder });
    if (servoOn !== undefined) api.setRm04piSvonPolarity(address, { level: servoOn });
    if (!inverted) return;
    const limits = [inverted.includes('negativeLimit'), inverted.includes('positiveLimit')];
    if (sign < 0) limits.reverse();
    api.rm04piSetMELPolarity(address, { inverted: limits[0]! });
    api.rm04piSetPELPolarity(address, { inverted: limits[1]! });
    const setHome = type === DeviceType.GE01PH ? 'set01phOrgPolarity' : 'set04piOrgPolarity';
    for (const [input, set] of [
      ['home', setHome],
      ['alarm', 'set01phAlmPolarity'],
    ] as const)
      if (inverted.includes(input) || before?.inverted?.includes(input))
        api[set](address, { polarity: Number(inverted.includes(input)) });
  };
}
