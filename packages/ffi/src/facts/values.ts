/** The shapes of the generated tables of statuses, devices, monitors and alarms. */
import type { DeviceKind } from '../enums/generated/device-kind.js';
import type { AlarmCode, DeviceType, ErrorCode, MonitorIndex } from '../enums/generated/enums.js';

/** One member of an enum, with its meaning. */
export interface ValueInfo<Value> {
  readonly value: Value;
  readonly name: string;
  readonly summary: string;
}

export interface ErrorInfo extends ValueInfo<ErrorCode> {
  /** Its name in Delta's header. */
  readonly c: string;
  readonly remedy?: string;
  /** The command was accepted all the same. */
  readonly remark?: boolean;
}

export interface DeviceInfo extends ValueInfo<DeviceType> {
  readonly kind: DeviceKind;
  /** Its ports of digital inputs. */
  readonly inputs: readonly number[];
  /** Its ports of digital outputs. */
  readonly outputs: readonly number[];
}

export interface MonitorInfo extends ValueInfo<MonitorIndex> {
  /** The real width and sign of the value, such as `I16`. */
  readonly type: string;
  readonly unit?: string;
  readonly devices: readonly DeviceKind[];
}

export interface AlarmInfo extends ValueInfo<AlarmCode> {
  readonly remedy?: string;
}
