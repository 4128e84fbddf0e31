import { AlarmCode, alarmInfo } from '@pci-dmc/ffi';

/** An alarm of a drive, with its meaning. */
export interface Alarm {
  readonly code: AlarmCode;
  /** As the drive displays it, such as `AL014`. */
  readonly label: string;
  readonly summary: string;
  readonly remedy?: string;
}

export function decodeAlarm(code: AlarmCode): Alarm {
  const info = alarmInfo(code);
  return {
    code,
    label: `AL${code.toString(16).toUpperCase().padStart(3, '0')}`,
    summary: info?.summary ?? "An alarm that the spec does not list; see the drive's manual.",
    remedy: info?.remedy,
  };
}

export function isLimitAlarm(code: AlarmCode): boolean {
  return code === AlarmCode.PositiveLimit || code === AlarmCode.NegativeLimit;
}
