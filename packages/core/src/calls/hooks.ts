/** Checks of the options through which a caller follows a call or ends it. Each may be left out. */
import { refuse, type Caller } from './checks.js';

export function checkListener(call: Caller, name: string, value: unknown): void {
  if (value !== undefined && typeof value !== 'function') refuse(call, name, value, 'a function');
}

export function checkSignal(call: Caller, name: string, value: unknown): void {
  if (value !== undefined && !(value instanceof AbortSignal))
    refuse(call, name, value, 'an AbortSignal');
}
