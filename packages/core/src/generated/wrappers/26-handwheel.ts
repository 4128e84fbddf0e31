// Generated from spec/functions/26-handwheel.yaml. Do not edit: change the spec and run `generate`.
import { type Address, type Driver, HandwheelPulses, JogMode } from '@pci-dmc/ffi';
import { addressParts } from '../../calls/addresses.js';
import { I32_MAX, U32_MAX, checkEnum, checkFlag, namedParams } from '../../calls/checks.js';
import { copyList } from '../../calls/marshal.js';
import { remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';
import type { HandwheelGroup, PanelAxesGroup } from '../parts/types.js';

/** The parameters of `setRmMpgAxesEnable`. */
export interface SetRmMpgAxesEnableParams extends HandwheelGroup {}

/** The parameters of `setRmMpgAxesEnable2`. */
export interface SetRmMpgAxesEnable2Params extends HandwheelGroup {
  /** Each ratio is divided by its entry. Length: 4. In C: `U16* denominator`. */
  readonly denominators: readonly [number, number, number, number];
}

/** The parameters of `setRmJogAxesEnable`. */
export interface SetRmJogAxesEnableParams extends PanelAxesGroup {
  /** How a jog panel is laid out. In C: `U16 jog_mode`. */
  readonly mode: JogMode;
  /** The speed of each axis. Unit: pulse/s. Range: 0 or more. Length: 4. In C: `I32* jog_speed`. */
  readonly velocities: readonly [number, number, number, number];
  /**
   * The time that each takes to reach its speed. Unit: s. Range: 0 to 1000. Length: 4. In C:
   * `F64* sec`.
   */
  readonly accelTimes: readonly [number, number, number, number];
}

/** Handwheel and jog panel: chapter 26 of the manual. */
export interface HandwheelApi {
  /**
   * Lets the handwheel on an RM64MN move up to four axes.
   *
   * Assumed: The unit of the handwheel's slope is unknown; programs pass 500 or 1000.
   *
   * C: `_DMC_01_set_rm_mpg_axes_enable`, manual 26.1. Devices: digitalInput.
   */
  setRmMpgAxesEnable(address: Address, params: SetRmMpgAxesEnableParams): void;
  /**
   * Lets the handwheel on an RM64MN move up to four axes, at fractional ratios.
   *
   * Assumed: The unit of the handwheel's slope is unknown; programs pass 500 or 1000.
   *
   * C: `_DMC_01_set_rm_mpg_axes_enable2`, manual 26.2. Devices: digitalInput.
   */
  setRmMpgAxesEnable2(address: Address, params: SetRmMpgAxesEnable2Params): void;
  /**
   * Lets the buttons on an RM64MN jog up to four axes.
   *
   * C: `_DMC_01_set_rm_jog_axes_enable`, manual 26.3. Devices: digitalInput.
   */
  setRmJogAxesEnable(address: Address, params: SetRmJogAxesEnableParams): void;
}

const SET_RM_MPG_AXES_ENABLE = {
  name: 'setRmMpgAxesEnable',
  symbol: '_DMC_01_set_rm_mpg_axes_enable',
  params: ['nodes', 'slots', 'enabled', 'pulsesPerClick', 'ratios', 'slopes'],
};
const SET_RM_MPG_AXES_ENABLE2 = {
  name: 'setRmMpgAxesEnable2',
  symbol: '_DMC_01_set_rm_mpg_axes_enable2',
  params: ['nodes', 'slots', 'enabled', 'pulsesPerClick', 'ratios', 'slopes', 'denominators'],
};
const SET_RM_JOG_AXES_ENABLE = {
  name: 'setRmJogAxesEnable',
  symbol: '_DMC_01_set_rm_jog_axes_enable',
  params: ['nodes', 'slots', 'enabled', 'mode', 'velocities', 'accelTimes'],
};

export function createHandwheelApi(driver: Driver): HandwheelApi {
  return {
    setRmMpgAxesEnable(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_RM_MPG_AXES_ENABLE, address);
      checkSlot(SET_RM_MPG_AXES_ENABLE, card, node, slot);
      const { nodes, slots, enabled, pulsesPerClick, ratios, slopes } = namedParams(
        SET_RM_MPG_AXES_ENABLE,
        params,
      );
      const nodesIn = copyList(
        SET_RM_MPG_AXES_ENABLE,
        'nodes',
        nodes,
        new Uint16Array(4),
        4,
        0,
        32,
      );
      const slotsIn = copyList(SET_RM_MPG_AXES_ENABLE, 'slots', slots, new Uint16Array(4), 4, 0, 3);
      checkFlag(SET_RM_MPG_AXES_ENABLE, 'enabled', enabled);
      checkEnum(
        SET_RM_MPG_AXES_ENABLE,
        'pulsesPerClick',
        pulsesPerClick,
        HandwheelPulses,
        'HandwheelPulses',
      );
      const ratiosIn = copyList(
        SET_RM_MPG_AXES_ENABLE,
        'ratios',
        ratios,
        new Uint32Array(4),
        4,
        0,
        U32_MAX,
      );
      const slopesIn = copyList(
        SET_RM_MPG_AXES_ENABLE,
        'slopes',
        slopes,
        new Uint32Array(4),
        4,
        0,
        U32_MAX,
      );
      const returned = driver._DMC_01_set_rm_mpg_axes_enable(
        card,
        node,
        slot,
        nodesIn,
        slotsIn,
        enabled ? 1 : 0,
        pulsesPerClick,
        ratiosIn,
        slopesIn,
      );
      if (returned !== 0) remarkOrThrow(driver, SET_RM_MPG_AXES_ENABLE, returned, address);
    },

    setRmMpgAxesEnable2(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_RM_MPG_AXES_ENABLE2, address);
      checkSlot(SET_RM_MPG_AXES_ENABLE2, card, node, slot);
      const { nodes, slots, enabled, pulsesPerClick, ratios, slopes, denominators } = namedParams(
        SET_RM_MPG_AXES_ENABLE2,
        params,
      );
      const nodesIn = copyList(
        SET_RM_MPG_AXES_ENABLE2,
        'nodes',
        nodes,
        new Uint16Array(4),
        4,
        0,
        32,
      );
      const slotsIn = copyList(
        SET_RM_MPG_AXES_ENABLE2,
        'slots',
        slots,
        new Uint16Array(4),
        4,
        0,
        3,
      );
      checkFlag(SET_RM_MPG_AXES_ENABLE2, 'enabled', enabled);
      checkEnum(
        SET_RM_MPG_AXES_ENABLE2,
        'pulsesPerClick',
        pulsesPerClick,
        HandwheelPulses,
        'HandwheelPulses',
      );
      const ratiosIn = copyList(
        SET_RM_MPG_AXES_ENABLE2,
        'ratios',
        ratios,
        new Uint32Array(4),
        4,
        0,
        U32_MAX,
      );
      const slopesIn = copyList(
        SET_RM_MPG_AXES_ENABLE2,
        'slopes',
        slopes,
        new Uint32Array(4),
        4,
        0,
        U32_MAX,
      );
      const denominatorsIn = copyList(
        SET_RM_MPG_AXES_ENABLE2,
        'denominators',
        denominators,
        new Uint16Array(4),
        4,
        0,
        65535,
      );
      const returned = driver._DMC_01_set_rm_mpg_axes_enable2(
        card,
        node,
        slot,
        nodesIn,
        slotsIn,
        enabled ? 1 : 0,
        pulsesPerClick,
        ratiosIn,
        slopesIn,
        denominatorsIn,
      );
      if (returned !== 0) remarkOrThrow(driver, SET_RM_MPG_AXES_ENABLE2, returned, address);
    },

    setRmJogAxesEnable(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_RM_JOG_AXES_ENABLE, address);
      checkSlot(SET_RM_JOG_AXES_ENABLE, card, node, slot);
      const { nodes, slots, enabled, mode, velocities, accelTimes } = namedParams(
        SET_RM_JOG_AXES_ENABLE,
        params,
      );
      const nodesIn = copyList(
        SET_RM_JOG_AXES_ENABLE,
        'nodes',
        nodes,
        new Uint16Array(4),
        4,
        0,
        32,
      );
      const slotsIn = copyList(SET_RM_JOG_AXES_ENABLE, 'slots', slots, new Uint16Array(4), 4, 0, 3);
      checkFlag(SET_RM_JOG_AXES_ENABLE, 'enabled', enabled);
      checkEnum(SET_RM_JOG_AXES_ENABLE, 'mode', mode, JogMode, 'JogMode');
      const velocitiesIn = copyList(
        SET_RM_JOG_AXES_ENABLE,
        'velocities',
        velocities,
        new Int32Array(4),
        4,
        0,
        I32_MAX,
      );
      const accelTimesIn = copyList(
        SET_RM_JOG_AXES_ENABLE,
        'accelTimes',
        accelTimes,
        new Float64Array(4),
        4,
        0,
        1000,
      );
      const returned = driver._DMC_01_set_rm_jog_axes_enable(
        card,
        node,
        slot,
        nodesIn,
        slotsIn,
        enabled ? 1 : 0,
        mode,
        velocitiesIn,
        accelTimesIn,
      );
      if (returned !== 0) remarkOrThrow(driver, SET_RM_JOG_AXES_ENABLE, returned, address);
    },
  };
}
