// Generated from spec/functions/more-drives.yaml. Do not edit: change the spec and run `generate`.
import type { Address, CardAddress, Driver } from '@pci-dmc/ffi';
import { addressParts, checkCard } from '../../calls/addresses.js';
import { U32_MAX, checkFlag, checkInteger, namedParams } from '../../calls/checks.js';
import { PADDING, checkOutputPadding, markPadding } from '../../calls/padding.js';
import { failure, lacking, remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';

/** The parameters of `setSvonModeOfOperation`. */
export interface SetSvonModeOfOperationParams {
  /** Its values are unknown. In C: `U16 Mode`. */
  readonly mode: number;
}

/** The parameters of `setTorqueVelocityFeedForward`. */
export interface SetTorqueVelocityFeedForwardParams {
  /** The speed. Unit: unknown. In C: `U32 velocity_feed_forward`. */
  readonly feedForward: number;
}

/** The parameters of `setVelocityTorqueFeedForward`. */
export interface SetVelocityTorqueFeedForwardParams {
  /** The torque. Unit: unknown. In C: `U32 torque_feed_forward`. */
  readonly feedForward: number;
}

/** The parameters of `setTl`. */
export interface SetTlParams {
  /** True turns it on. In C: `U16 Enable`. */
  readonly enabled: boolean;
}

/** The parameters of `setRalmRetry`. */
export interface SetRalmRetryParams {
  /** The number of tries. In C: `U16 retryCount`. */
  readonly tries: number;
}

/** The parameters of `setLimitAutoRalm`. */
export interface SetLimitAutoRalmParams {
  /** True turns it on. In C: `U16 enable`. */
  readonly enabled: boolean;
}

/** The parameters of `setConnectAlmReset`. */
export interface SetConnectAlmResetParams extends SetTlParams {}

/** The parameters of `enableAlwaysMonitorid`. */
export interface EnableAlwaysMonitoridParams extends SetLimitAutoRalmParams {}

/** More on drives and their alarms: beyond the manual. */
export interface MoreDrivesApi {
  /**
   * Probably puts a drive back under the card's position commands.
   *
   * C: `_DMC_01_set_dmc_mode`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   */
  setDmcMode(address: Address): void;
  /**
   * Probably lets a drive run the paths that it stores itself.
   *
   * C: `_DMC_01_set_pr_mode`, no section in the manual. It needs Delta's library of 2017 or
   * later. It is not simulated.
   */
  setPrMode(address: Address): void;
  /**
   * Probably sets the mode in which a drive comes on.
   *
   * C: `_DMC_01_set_svon_mode_of_operation`, no section in the manual. It needs Delta's library
   * of 2018 or later. It is not simulated.
   */
  setSvonModeOfOperation(address: Address, params: SetSvonModeOfOperationParams): void;
  /**
   * Feeds a speed forward in torque mode.
   *
   * C: `_DMC_01_set_torque_velocity_feed_forward`, no section in the manual. It needs Delta's
   * library of 2017 or later. It is not simulated.
   */
  setTorqueVelocityFeedForward(address: Address, params: SetTorqueVelocityFeedForwardParams): void;
  /**
   * Feeds a torque forward in velocity mode.
   *
   * C: `_DMC_01_set_velocity_torque_feed_forward`, no section in the manual. It needs Delta's
   * library of 2017 or later. It is not simulated.
   */
  setVelocityTorqueFeedForward(address: Address, params: SetVelocityTorqueFeedForwardParams): void;
  /**
   * Switches something of an axis, perhaps the limit on its torque.
   *
   * C: `_DMC_01_set_tl`, no section in the manual. It needs Delta's library of 2020 or later. It
   * is not simulated.
   */
  setTl(address: Address, params: SetTlParams): void;
  /**
   * Clears the alarm of each drive on the ring.
   *
   * C: `_DMC_01_set_ralm_servo_all`, no section in the manual. It needs Delta's library of 2017
   * or later. It is not simulated.
   */
  setRalmServoAll(address: CardAddress): void;
  /**
   * Sets how many tries the reset of an alarm gets.
   *
   * C: `_DMC_01_set_ralm_retry`, no section in the manual. It needs Delta's library of 2020 or
   * later. The known dispatchers do not export it; the card DLL does. It is not simulated.
   */
  setRalmRetry(address: Address, params: SetRalmRetryParams): void;
  /**
   * Probably has the alarm of a limit switch reset without being asked.
   *
   * C: `_DMC_01_set_limit_auto_ralm`, no section in the manual. It needs Delta's library of 2017
   * or later. It is not simulated.
   */
  setLimitAutoRalm(address: CardAddress, params: SetLimitAutoRalmParams): void;
  /**
   * Probably has the drives' alarms reset when the ring comes up.
   *
   * C: `_DMC_01_set_connect_alm_reset`, no section in the manual. It needs Delta's library of
   * 2020 or later. The known dispatchers do not export it; the card DLL does. It is not
   * simulated.
   */
  setConnectAlmReset(address: CardAddress, params: SetConnectAlmResetParams): void;
  /**
   * Gives the chosen monitor with its sign.
   *
   * C: `_DMC_01_get_monitor_I32`, no section in the manual. It needs Delta's library of 2018 or
   * later. It is not simulated.
   *
   * @returns In the unit of that monitor.
   */
  getMonitorI32(address: Address): number;
  /**
   * Probably keeps the chosen monitors up to date in every cycle.
   *
   * C: `_DMC_01_enable_always_monitorid`, no section in the manual. It needs Delta's library of
   * 2017 or later. It is not simulated.
   */
  enableAlwaysMonitorid(address: CardAddress, params: EnableAlwaysMonitoridParams): void;
}

const SET_DMC_MODE = { name: 'setDmcMode', symbol: '_DMC_01_set_dmc_mode' };
const SET_PR_MODE = { name: 'setPrMode', symbol: '_DMC_01_set_pr_mode' };
const SET_SVON_MODE_OF_OPERATION = {
  name: 'setSvonModeOfOperation',
  symbol: '_DMC_01_set_svon_mode_of_operation',
  params: ['mode'],
};
const SET_TORQUE_VELOCITY_FEED_FORWARD = {
  name: 'setTorqueVelocityFeedForward',
  symbol: '_DMC_01_set_torque_velocity_feed_forward',
  params: ['feedForward'],
};
const SET_VELOCITY_TORQUE_FEED_FORWARD = {
  name: 'setVelocityTorqueFeedForward',
  symbol: '_DMC_01_set_velocity_torque_feed_forward',
  params: ['feedForward'],
};
const SET_TL = { name: 'setTl', symbol: '_DMC_01_set_tl', params: ['enabled'] };
const SET_RALM_SERVO_ALL = { name: 'setRalmServoAll', symbol: '_DMC_01_set_ralm_servo_all' };
const SET_RALM_RETRY = {
  name: 'setRalmRetry',
  symbol: '_DMC_01_set_ralm_retry',
  params: ['tries'],
};
const SET_LIMIT_AUTO_RALM = {
  name: 'setLimitAutoRalm',
  symbol: '_DMC_01_set_limit_auto_ralm',
  params: ['enabled'],
};
const SET_CONNECT_ALM_RESET = {
  name: 'setConnectAlmReset',
  symbol: '_DMC_01_set_connect_alm_reset',
  params: ['enabled'],
};
const GET_MONITOR_I32 = { name: 'getMonitorI32', symbol: '_DMC_01_get_monitor_I32' };
const ENABLE_ALWAYS_MONITORID = {
  name: 'enableAlwaysMonitorid',
  symbol: '_DMC_01_enable_always_monitorid',
  params: ['enabled'],
};

// Reused, because a new typed array costs more than the call that it is passed to.
const I32_PADDED = markPadding(new Int32Array(1 + PADDING));

export function createMoreDrivesApi(driver: Driver): MoreDrivesApi {
  return {
    setDmcMode(address) {
      const { card, node, slot = 0 } = addressParts(SET_DMC_MODE, address);
      checkSlot(SET_DMC_MODE, card, node, slot);
      if (!driver._DMC_01_set_dmc_mode) throw lacking(SET_DMC_MODE);
      const returned = driver._DMC_01_set_dmc_mode(card, node, slot);
      if (returned !== 0) remarkOrThrow(driver, SET_DMC_MODE, returned, address);
    },

    setPrMode(address) {
      const { card, node, slot = 0 } = addressParts(SET_PR_MODE, address);
      checkSlot(SET_PR_MODE, card, node, slot);
      if (!driver._DMC_01_set_pr_mode) throw lacking(SET_PR_MODE);
      const returned = driver._DMC_01_set_pr_mode(card, node, slot);
      if (returned !== 0) remarkOrThrow(driver, SET_PR_MODE, returned, address);
    },

    setSvonModeOfOperation(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_SVON_MODE_OF_OPERATION, address);
      checkSlot(SET_SVON_MODE_OF_OPERATION, card, node, slot);
      const { mode } = namedParams(SET_SVON_MODE_OF_OPERATION, params);
      checkInteger(SET_SVON_MODE_OF_OPERATION, 'mode', mode, 0, 65535);
      if (!driver._DMC_01_set_svon_mode_of_operation) throw lacking(SET_SVON_MODE_OF_OPERATION);
      const returned = driver._DMC_01_set_svon_mode_of_operation(card, node, slot, mode);
      if (returned !== 0) remarkOrThrow(driver, SET_SVON_MODE_OF_OPERATION, returned, address);
    },

    setTorqueVelocityFeedForward(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_TORQUE_VELOCITY_FEED_FORWARD, address);
      checkSlot(SET_TORQUE_VELOCITY_FEED_FORWARD, card, node, slot);
      const { feedForward } = namedParams(SET_TORQUE_VELOCITY_FEED_FORWARD, params);
      checkInteger(SET_TORQUE_VELOCITY_FEED_FORWARD, 'feedForward', feedForward, 0, U32_MAX);
      if (!driver._DMC_01_set_torque_velocity_feed_forward)
        throw lacking(SET_TORQUE_VELOCITY_FEED_FORWARD);
      const returned = driver._DMC_01_set_torque_velocity_feed_forward(
        card,
        node,
        slot,
        feedForward,
      );
      if (returned !== 0)
        remarkOrThrow(driver, SET_TORQUE_VELOCITY_FEED_FORWARD, returned, address);
    },

    setVelocityTorqueFeedForward(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_VELOCITY_TORQUE_FEED_FORWARD, address);
      checkSlot(SET_VELOCITY_TORQUE_FEED_FORWARD, card, node, slot);
      const { feedForward } = namedParams(SET_VELOCITY_TORQUE_FEED_FORWARD, params);
      checkInteger(SET_VELOCITY_TORQUE_FEED_FORWARD, 'feedForward', feedForward, 0, U32_MAX);
      if (!driver._DMC_01_set_velocity_torque_feed_forward)
        throw lacking(SET_VELOCITY_TORQUE_FEED_FORWARD);
      const returned = driver._DMC_01_set_velocity_torque_feed_forward(
        card,
        node,
        slot,
        feedForward,
      );
      if (returned !== 0)
        remarkOrThrow(driver, SET_VELOCITY_TORQUE_FEED_FORWARD, returned, address);
    },

    setTl(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_TL, address);
      checkSlot(SET_TL, card, node, slot);
      const { enabled } = namedParams(SET_TL, params);
      checkFlag(SET_TL, 'enabled', enabled);
      if (!driver._DMC_01_set_tl) throw lacking(SET_TL);
      const returned = driver._DMC_01_set_tl(card, node, slot, enabled ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, SET_TL, returned, address);
    },

    setRalmServoAll(address) {
      const { card } = addressParts(SET_RALM_SERVO_ALL, address);
      checkCard(SET_RALM_SERVO_ALL, card);
      if (!driver._DMC_01_set_ralm_servo_all) throw lacking(SET_RALM_SERVO_ALL);
      const returned = driver._DMC_01_set_ralm_servo_all(card);
      if (returned !== 0) remarkOrThrow(driver, SET_RALM_SERVO_ALL, returned, address);
    },

    setRalmRetry(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_RALM_RETRY, address);
      checkSlot(SET_RALM_RETRY, card, node, slot);
      const { tries } = namedParams(SET_RALM_RETRY, params);
      checkInteger(SET_RALM_RETRY, 'tries', tries, 0, 65535);
      if (!driver._DMC_01_set_ralm_retry) throw lacking(SET_RALM_RETRY);
      const returned = driver._DMC_01_set_ralm_retry(card, node, slot, tries);
      if (returned !== 0) remarkOrThrow(driver, SET_RALM_RETRY, returned, address);
    },

    setLimitAutoRalm(address, params) {
      const { card } = addressParts(SET_LIMIT_AUTO_RALM, address);
      checkCard(SET_LIMIT_AUTO_RALM, card);
      const { enabled } = namedParams(SET_LIMIT_AUTO_RALM, params);
      checkFlag(SET_LIMIT_AUTO_RALM, 'enabled', enabled);
      if (!driver._DMC_01_set_limit_auto_ralm) throw lacking(SET_LIMIT_AUTO_RALM);
      const returned = driver._DMC_01_set_limit_auto_ralm(card, enabled ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, SET_LIMIT_AUTO_RALM, returned, address);
    },

    setConnectAlmReset(address, params) {
      const { card } = addressParts(SET_CONNECT_ALM_RESET, address);
      checkCard(SET_CONNECT_ALM_RESET, card);
      const { enabled } = namedParams(SET_CONNECT_ALM_RESET, params);
      checkFlag(SET_CONNECT_ALM_RESET, 'enabled', enabled);
      if (!driver._DMC_01_set_connect_alm_reset) throw lacking(SET_CONNECT_ALM_RESET);
      const returned = driver._DMC_01_set_connect_alm_reset(card, enabled ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, SET_CONNECT_ALM_RESET, returned, address);
    },

    getMonitorI32(address) {
      const { card, node, slot = 0 } = addressParts(GET_MONITOR_I32, address);
      checkSlot(GET_MONITOR_I32, card, node, slot);
      I32_PADDED[0] = 0;
      if (!driver._DMC_01_get_monitor_I32) throw lacking(GET_MONITOR_I32);
      const returned = driver._DMC_01_get_monitor_I32(card, node, slot, I32_PADDED);
      checkOutputPadding(GET_MONITOR_I32, 'value', I32_PADDED);
      if (returned !== 0) throw failure(driver, GET_MONITOR_I32, returned, address);
      return I32_PADDED[0]!;
    },

    enableAlwaysMonitorid(address, params) {
      const { card } = addressParts(ENABLE_ALWAYS_MONITORID, address);
      checkCard(ENABLE_ALWAYS_MONITORID, card);
      const { enabled } = namedParams(ENABLE_ALWAYS_MONITORID, params);
      checkFlag(ENABLE_ALWAYS_MONITORID, 'enabled', enabled);
      if (!driver._DMC_01_enable_always_monitorid) throw lacking(ENABLE_ALWAYS_MONITORID);
      const returned = driver._DMC_01_enable_always_monitorid(card, enabled ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, ENABLE_ALWAYS_MONITORID, returned, address);
    },
  };
}
