import type { AlarmInfo, DeviceInfo, ErrorInfo, MonitorInfo } from './facts/values.js';
import { ALARMS, DEVICES, ERRORS, MONITORS } from './generated/tables.js';

/** What a status means. Of a code's two names, this gives the first; `ERRORS` has both. */
export function errorInfo(code: number): ErrorInfo | undefined {
  return ERRORS.find(({ value }) => value === code);
}

/** What a device type is, if the spec knows it. */
export function deviceInfo(type: number): DeviceInfo | undefined {
  return DEVICES.find(({ value }) => value === type);
}

/** The unit, width and sign of a monitor. */
export function monitorInfo(index: number): MonitorInfo | undefined {
  return MONITORS.find(({ value }) => value === index);
}

/** What a drive's alarm means, if the spec knows it. */
export function alarmInfo(code: number): AlarmInfo | undefined {
  return ALARMS.find(({ value }) => value === code);
}
