// Generated from spec/devices.yaml. Do not edit: change the spec and run `generate`.

/** A family of devices to which the same functions apply. */
export type DeviceKind =
  | 'servo'
  | 'digitalInput'
  | 'digitalOutput'
  | 'digitalMixed'
  | 'pulseMode1'
  | 'pulseMode2'
  | 'analogInput'
  | 'analogOutput';
