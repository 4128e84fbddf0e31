import { I32_MIN, refuse, U32_MAX, type Caller } from '../calls/checks.js';
import { integer } from '../calls/options.js';
import type { Channel } from './channel.js';

/** A drive parameter as Delta names it, such as `P1-44`. */
export type ParameterName = `P${number}-${number}`;

function parse(call: Caller, name: string): { group: number; index: number } {
  const match = typeof name === 'string' ? /^P(\d{1,2})-(\d{1,3})$/.exec(name) : null;
  if (!match) refuse(call, 'name', name, "a drive parameter such as 'P1-44'");
  return { group: Number(match[1]), index: Number(match[2]) };
}

export function readParameter(channel: Channel, name: ParameterName): number {
  const call = channel.caller('readParameter');
  channel.assertServo(call);
  return channel.api.readServoParameter(channel.address, parse(call, name));
}

export function writeParameter(channel: Channel, name: ParameterName, value: number): void {
  const call = channel.caller('writeParameter');
  channel.assertServo(call);
  const bits = integer(call, 'value', value, I32_MIN, U32_MAX) >>> 0;
  channel.api.writeServoParameter(channel.address, { ...parse(call, name), value: bits });
}
