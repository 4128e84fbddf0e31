// Generated from spec/functions/. Do not edit: change the spec and run `generate`.
import type { DriverSymbol } from '@pci-dmc/ffi';

/** The counts in a whole unit, for each getter that counts in fractions of one. */
export const COUNTS_PER_UNIT: Readonly<Partial<Record<DriverSymbol, number>>> = {
  _DMC_01_get_rpm: 10,
  _DMC_01_get_torque: 10,
  _DMC_01_get_current_speed_rpm: 10,
  _DMC_01_get_torque_multi_axes: 10,
  _DMC_01_get_current_speed_rpm_multi_axes: 10,
};
