import { AlarmCode, alarmInfo } from '@pci-dmc/ffi';

/** An alarm of a drive, with its meaning. */
export interface Alarm {
  readonly code: AlarmCode;
  /** As the drive displays it, such as `AL014`. */
  readonly label: string;
  readonly summary: string;
  readonly remedy?: string;
}

const OTHER_SIDE: Partial<Record<AlarmCode, AlarmCode>> = {
  [AlarmCode.PositiveLimit]: AlarmCode.NegativeLimit,
  [AlarmCode.NegativeLimit]: AlarmCode.PositiveLimit,
  [AlarmCode.DrivePositiveSoftLimit]: AlarmCode.DriveNegativeSoftLimit,
  [AlarmCode.DriveNegativeSoftLimit]: AlarmCode.DrivePositiveSoftLimit,
};

const ENCODER_ALARMS = [
  AlarmCode.Encoder,
  AlarmCode.EncoderOutput,
  AlarmCode.EncoderInternal1,
  AlarmCode.EncoderInternal2,
  AlarmCode.EncoderInternal3,
  AlarmCode.EncoderInternal4,
  AlarmCode.FullLoopDeviation,
];

/** On a reversed axis, whose `sign` is -1, the words name the sides as the user does. */
export function decodeAlarm(code: AlarmCode, sign: number): Alarm {
  const info = alarmInfo(sign < 0 ? (OTHER_SIDE[code] ?? code) : code);
  return {
    code,
    label: `AL${code.toString(16).toUpperCase().padStart(3, '0')}`,
    summary: info?.summary ?? "An alarm that the spec does not list; see the drive's manual.",
    remedy: info?.remedy,
  };
}

export function isEncoderAlarm(code: AlarmCode): boolean {
  return ENCODER_ALARMS.includes(code);
}

export function isLimitAlarm(code: AlarmCode): boolean {
  return code === AlarmCode.PositiveLimit || code === AlarmCode.NegativeLimit;
}
