import { I32_MIN, refuse, U32_MAX, type Caller } from '../calls/checks.js';
import { integer } from '../calls/options.js';
import type { Motor } from './motor.js';

/** A drive parameter as Delta names it, such as `P1-44`. */
export type ParameterName = `P${number}-${number}`;

function parse(call: Caller, name: string): { group: number; index: number } {
  const match = typeof name === 'string' ? /^P(\d{1,2})-(\d{1,3})$/.exec(name) : null;
  if (!match) refuse(call, 'name', name, "a drive parameter such as 'P1-44'");
  return { group: Number(match[1]), index: Number(match[2]) };
}

export function readParameter(motor: Motor, name: ParameterName): number {
  const call = motor.caller('readParameter');
  motor.assertServo(call);
  return motor.api.readServoParameter(motor.address, parse(call, name));
}

export function writeParameter(motor: Motor, name: ParameterName, value: number): void {
  const call = motor.caller('writeParameter');
  motor.assertServo(call);
  const bits = integer(call, 'value', value, I32_MIN, U32_MAX) >>> 0;
  motor.api.writeServoParameter(motor.address, { ...parse(call, name), value: bits });
}
