// Generated from spec/functions/32-monitors.yaml. Do not edit: change the spec and run `generate`.
import { type Address, type Driver, MonitorIndex } from '@pci-dmc/ffi';
import { addressParts } from '../../calls/addresses.js';
import { checkEnum, namedParams } from '../../calls/checks.js';
import { failure, remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';

/** The parameters of `setMonitor`. */
export interface SetMonitorParams {
  /** A value that a drive can report. In C: `U16 monitorw`. */
  readonly index: MonitorIndex;
}

/** Monitors: chapter 32 of the manual. */
export interface MonitorsApi {
  /**
   * Chooses the value that a device reports. Wait 20 ms before reading it.
   *
   * C: `_DMC_01_set_monitor`, manual 32.1. Devices: servo, pulseMode1, pulseMode2.
   */
  setMonitor(address: Address, params: SetMonitorParams): void;
  /**
   * Reads the chosen monitor as 32 raw bits.
   *
   * C: `_DMC_01_get_monitor`, manual 32.2. Devices: servo, pulseMode1, pulseMode2.
   *
   * @returns Read it with the monitor's own width and sign.
   */
  getMonitor(address: Address): number;
  /**
   * Gives the position command as the drive has it.
   *
   * C: `_DMC_01_get_servo_command`, manual 32.3. Devices: servo, pulseMode1, pulseMode2.
   *
   * @returns The drive's own counter. Unit: pulse.
   */
  getServoCommand(address: Address): number;
  /**
   * Reads the input terminals of a drive. On some machines the home input reads 1 until the
   * switch is reached.
   *
   * C: `_DMC_01_get_servo_DI`, manual 32.4. Devices: servo, pulseMode1, pulseMode2.
   *
   * @returns Bits; decodeServoInputs or decodePulseInputs names them.
   */
  getServoDI(address: Address): number;
  /**
   * Reads the output terminals of a drive.
   *
   * Assumed: Bit n of a drive's output word is terminal DO(n+1).
   *
   * C: `_DMC_01_get_servo_DO`, manual 32.5. Devices: servo, pulseMode1, pulseMode2.
   *
   * @returns Bits, DO1 lowest. It rests on the assumption `servoOutputs`.
   */
  getServoDO(address: Address): number;
}

const SET_MONITOR = { name: 'setMonitor', symbol: '_DMC_01_set_monitor', params: ['index'] };
const GET_MONITOR = { name: 'getMonitor', symbol: '_DMC_01_get_monitor' };
const GET_SERVO_COMMAND = { name: 'getServoCommand', symbol: '_DMC_01_get_servo_command' };
const GET_SERVO_DI = { name: 'getServoDI', symbol: '_DMC_01_get_servo_DI' };
const GET_SERVO_DO = { name: 'getServoDO', symbol: '_DMC_01_get_servo_DO' };

// Reused, because a new typed array costs more than the call that it is passed to.
const U32_OUT = new Uint32Array(1);
const I32_OUT = new Int32Array(1);
const U16_OUT = new Uint16Array(1);

export function createMonitorsApi(driver: Driver): MonitorsApi {
  return {
    setMonitor(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_MONITOR, address);
      checkSlot(SET_MONITOR, card, node, slot);
      const { index } = namedParams(SET_MONITOR, params);
      checkEnum(SET_MONITOR, 'index', index, MonitorIndex, 'MonitorIndex');
      const returned = driver._DMC_01_set_monitor(card, node, slot, index);
      if (returned !== 0) remarkOrThrow(driver, SET_MONITOR, returned, address);
    },

    getMonitor(address) {
      const { card, node, slot = 0 } = addressParts(GET_MONITOR, address);
      checkSlot(GET_MONITOR, card, node, slot);
      U32_OUT[0] = 0;
      const returned = driver._DMC_01_get_monitor(card, node, slot, U32_OUT);
      if (returned !== 0) throw failure(driver, GET_MONITOR, returned, address);
      return U32_OUT[0]!;
    },

    getServoCommand(address) {
      const { card, node, slot = 0 } = addressParts(GET_SERVO_COMMAND, address);
      checkSlot(GET_SERVO_COMMAND, card, node, slot);
      I32_OUT[0] = 0;
      const returned = driver._DMC_01_get_servo_command(card, node, slot, I32_OUT);
      if (returned !== 0) throw failure(driver, GET_SERVO_COMMAND, returned, address);
      return I32_OUT[0]!;
    },

    getServoDI(address) {
      const { card, node, slot = 0 } = addressParts(GET_SERVO_DI, address);
      checkSlot(GET_SERVO_DI, card, node, slot);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_get_servo_DI(card, node, slot, U16_OUT);
      if (returned !== 0) throw failure(driver, GET_SERVO_DI, returned, address);
      return U16_OUT[0]!;
    },

    getServoDO(address) {
      const { card, node, slot = 0 } = addressParts(GET_SERVO_DO, address);
      checkSlot(GET_SERVO_DO, card, node, slot);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_get_servo_DO(card, node, slot, U16_OUT);
      if (returned !== 0) throw failure(driver, GET_SERVO_DO, returned, address);
      return U16_OUT[0]!;
    },
  };
}
