// Generated from spec/functions/07-drive-parameters.yaml. Do not edit: change the spec and run `generate`.
import type { Address, Driver } from '@pci-dmc/ffi';
import { addressParts } from '../../calls/addresses.js';
import {
  type Signature,
  U32_MAX,
  checkInteger,
  hasKeyCount,
  isI32,
  namedParams,
} from '../../calls/checks.js';
import { failure, remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';
import type { ParameterNumberGroup } from '../parts/types.js';

/** The parameters of `readServoParameter`. */
export interface ReadServoParameterParams extends ParameterNumberGroup {}

/** The parameters of `writeServoParameter`. */
export interface WriteServoParameterParams extends ParameterNumberGroup {
  /** A negative value goes as its two's complement. In C: `U32 data`. */
  readonly value: number;
}

/** Drive parameters: chapter 7 of the manual. */
export interface DriveParametersApi {
  /**
   * Reads a parameter of a drive.
   *
   * C: `_DMC_01_read_servo_parameter`, manual 7.1. Devices: servo.
   *
   * @returns Its raw bits.
   */
  readServoParameter(address: Address, params: ReadServoParameterParams): number;
  /**
   * Writes a parameter of a drive.
   *
   * C: `_DMC_01_write_servo_parameter`, manual 7.2. Devices: servo.
   */
  writeServoParameter(address: Address, params: WriteServoParameterParams): void;
}

const READ_SERVO_PARAMETER = {
  name: 'readServoParameter',
  symbol: '_DMC_01_read_servo_parameter',
  params: ['group', 'index'],
};
const WRITE_SERVO_PARAMETER = {
  name: 'writeServoParameter',
  symbol: '_DMC_01_write_servo_parameter',
  params: ['group', 'index', 'value'],
};

// Reused, because a new typed array costs more than the call that it is passed to.
const U32_OUT = new Uint32Array(1);

function checkReadServoParameterParams(
  CALL: Signature,
  params: object,
  group: number,
  index: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'group', group, 0, 15);
  checkInteger(CALL, 'index', index, 0, 255);
}

function checkWriteServoParameterParams(
  CALL: Signature,
  params: object,
  group: number,
  index: number,
  value: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'group', group, 0, 15);
  checkInteger(CALL, 'index', index, 0, 255);
  checkInteger(CALL, 'value', value, 0, U32_MAX);
}

export function createDriveParametersApi(driver: Driver): DriveParametersApi {
  return {
    readServoParameter(address, params) {
      const { group, index } = params ?? {};
      const { card, node, slot = 0 } = addressParts(READ_SERVO_PARAMETER, address);
      checkSlot(READ_SERVO_PARAMETER, card, node, slot);
      if (!(
        isI32(group) &&
        group >= 0 &&
        group <= 15 &&
        isI32(index) &&
        index >= 0 &&
        index <= 255 &&
        hasKeyCount(params, 2)
      ))
        checkReadServoParameterParams(READ_SERVO_PARAMETER, params, group, index);
      U32_OUT[0] = 0;
      const returned = driver._DMC_01_read_servo_parameter(card, node, slot, group, index, U32_OUT);
      if (returned !== 0) throw failure(driver, READ_SERVO_PARAMETER, returned, address);
      return U32_OUT[0]!;
    },

    writeServoParameter(address, params) {
      const { group, index, value } = params ?? {};
      const { card, node, slot = 0 } = addressParts(WRITE_SERVO_PARAMETER, address);
      checkSlot(WRITE_SERVO_PARAMETER, card, node, slot);
      if (!(
        isI32(group) &&
        group >= 0 &&
        group <= 15 &&
        isI32(index) &&
        index >= 0 &&
        index <= 255 &&
        isI32(value) &&
        value >= 0 &&
        hasKeyCount(params, 3)
      ))
        checkWriteServoParameterParams(WRITE_SERVO_PARAMETER, params, group, index, value);
      const returned = driver._DMC_01_write_servo_parameter(card, node, slot, group, index, value);
      if (returned !== 0) remarkOrThrow(driver, WRITE_SERVO_PARAMETER, returned, address);
    },
  };
}
