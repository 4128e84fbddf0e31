// Generated from spec/functions/pitch-compensation.yaml. Do not edit: change the spec and run `generate`.
import { type Address, Direction, type Driver, PitchTableMode } from '@pci-dmc/ffi';
import { addressParts } from '../../calls/addresses.js';
import {
  I32_MAX,
  I32_MIN,
  checkEnum,
  checkFlag,
  checkInteger,
  lengthOf,
  namedParams,
} from '../../calls/checks.js';
import { copyList } from '../../calls/marshal.js';
import {
  PADDING,
  checkInputPadding,
  checkOutputPadding,
  markPadding,
} from '../../calls/padding.js';
import { failure, lacking, remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';

/** The parameters of `setCamEnable`. */
export interface SetCamEnableParams {
  /** True corrects. Delta's demo turns it on before it loads the tables. In C: `U16 on_off`. */
  readonly enabled: boolean;
}

/** The parameters of `setCamMode`. */
export interface SetCamModeParams {
  /** How many tables pitch compensation has. In C: `U16 Mode`. */
  readonly mode: PitchTableMode;
}

/** The parameters of `setCamPitch`. */
export interface SetCamPitchParams {
  /** The distance from one point to the next. Unit: pulse. Range: 1 or more. In C: `I32 pitch`. */
  readonly pitch: number;
}

/** The parameters of `setCamOrg`. */
export interface SetCamOrgParams {
  /** The direction of travel that it is for. In C: `I16 Dir`. */
  readonly direction: Direction;
  /**
   * The first point. The others lie above it for positive travel, and below it for negative.
   * Unit: pulse. In C: `I32 orgpos`.
   */
  readonly origin: number;
}

/** The parameters of `setCamTable`. */
export interface SetCamTableParams {
  /** The direction of travel that it is for. In C: `I16 Dir`. */
  readonly direction: Direction;
  /**
   * For each point, the position to command in its place; not the error. Unit: pulse. Length:
   * 10001. In C: `I32* table`.
   */
  readonly positions: readonly number[];
}

/** The parameters of `setCamTable2`. */
export interface SetCamTable2Params {
  /** The direction of travel that it is for. In C: `I16 Dir`. */
  readonly direction: Direction;
  /**
   * Whether these are positions or errors is unknown. Unit: pulse. Length: `pointCount`. In C:
   * `I32* table`.
   */
  readonly values: readonly number[];
}

/** Pitch compensation: beyond the manual. */
export interface PitchCompensationApi {
  /**
   * Switches the correction of an axis's screw on or off. It has nothing to do with the E-cam.
   *
   * Assumed: Pitch compensation draws straight lines between its points, keeps the nearest
   * point's correction beyond them, and takes effect as the axis next moves. Direction 0 is
   * positive travel, and its table is the single one. set_cam_table2 holds positions too. The
   * position counter shows the correction, and the command counter does not. A move that ends
   * before the first point answers 148.
   *
   * C: `_DMC_01_set_cam_enable`, no section in the manual. Devices: servo, pulseMode2. It needs
   * Delta's library of 2017 or later.
   */
  setCamEnable(address: Address, params: SetCamEnableParams): void;
  /**
   * Says whether each direction of travel has a table of its own.
   *
   * Assumed: Pitch compensation draws straight lines between its points, keeps the nearest
   * point's correction beyond them, and takes effect as the axis next moves. Direction 0 is
   * positive travel, and its table is the single one. set_cam_table2 holds positions too. The
   * position counter shows the correction, and the command counter does not. A move that ends
   * before the first point answers 148.
   *
   * C: `_DMC_01_set_cam_mode`, no section in the manual. Devices: servo, pulseMode2. It needs
   * Delta's library of 2017 or later.
   */
  setCamMode(address: Address, params: SetCamModeParams): void;
  /**
   * Sets how far apart the points of the tables lie.
   *
   * Assumed: Pitch compensation draws straight lines between its points, keeps the nearest
   * point's correction beyond them, and takes effect as the axis next moves. Direction 0 is
   * positive travel, and its table is the single one. set_cam_table2 holds positions too. The
   * position counter shows the correction, and the command counter does not. A move that ends
   * before the first point answers 148.
   *
   * C: `_DMC_01_set_cam_pitch`, no section in the manual. Devices: servo, pulseMode2. It needs
   * Delta's library of 2017 or later.
   */
  setCamPitch(address: Address, params: SetCamPitchParams): void;
  /**
   * Sets where a table begins.
   *
   * Assumed: Pitch compensation draws straight lines between its points, keeps the nearest
   * point's correction beyond them, and takes effect as the axis next moves. Direction 0 is
   * positive travel, and its table is the single one. set_cam_table2 holds positions too. The
   * position counter shows the correction, and the command counter does not. A move that ends
   * before the first point answers 148.
   *
   * C: `_DMC_01_set_cam_org`, no section in the manual. Devices: servo, pulseMode2. It needs
   * Delta's library of 2017 or later.
   */
  setCamOrg(address: Address, params: SetCamOrgParams): void;
  /**
   * Loads a whole table of 10,001 points.
   *
   * Assumed: Pitch compensation draws straight lines between its points, keeps the nearest
   * point's correction beyond them, and takes effect as the axis next moves. Direction 0 is
   * positive travel, and its table is the single one. set_cam_table2 holds positions too. The
   * position counter shows the correction, and the command counter does not. A move that ends
   * before the first point answers 148.
   *
   * C: `_DMC_01_set_cam_table`, no section in the manual. Devices: servo, pulseMode2. It needs
   * Delta's library of 2017 or later.
   */
  setCamTable(address: Address, params: SetCamTableParams): void;
  /**
   * Loads a table of any length.
   *
   * Assumed: Pitch compensation draws straight lines between its points, keeps the nearest
   * point's correction beyond them, and takes effect as the axis next moves. Direction 0 is
   * positive travel, and its table is the single one. set_cam_table2 holds positions too. The
   * position counter shows the correction, and the command counter does not. A move that ends
   * before the first point answers 148.
   *
   * C: `_DMC_01_set_cam_table2`, no section in the manual. Devices: servo, pulseMode2. It needs
   * Delta's library of 2017 or later.
   */
  setCamTable2(address: Address, params: SetCamTable2Params): void;
  /**
   * Gives the position of an axis before pitch compensation.
   *
   * C: `_DMC_01_get_position_without_Compensation`, no section in the manual. Devices: servo,
   * pulseMode2. It needs Delta's library of 2020 or later. It is not simulated.
   *
   * @returns The uncorrected position. Unit: pulse.
   */
  getPositionWithoutCompensation(address: Address): number;
}

const SET_CAM_ENABLE = {
  name: 'setCamEnable',
  symbol: '_DMC_01_set_cam_enable',
  params: ['enabled'],
};
const SET_CAM_MODE = { name: 'setCamMode', symbol: '_DMC_01_set_cam_mode', params: ['mode'] };
const SET_CAM_PITCH = { name: 'setCamPitch', symbol: '_DMC_01_set_cam_pitch', params: ['pitch'] };
const SET_CAM_ORG = {
  name: 'setCamOrg',
  symbol: '_DMC_01_set_cam_org',
  params: ['direction', 'origin'],
};
const SET_CAM_TABLE = {
  name: 'setCamTable',
  symbol: '_DMC_01_set_cam_table',
  params: ['direction', 'positions'],
};
const SET_CAM_TABLE2 = {
  name: 'setCamTable2',
  symbol: '_DMC_01_set_cam_table2',
  params: ['direction', 'values'],
};
const GET_POSITION_WITHOUT_COMPENSATION = {
  name: 'getPositionWithoutCompensation',
  symbol: '_DMC_01_get_position_without_Compensation',
};

// Reused, because a new typed array costs more than the call that it is passed to.
const I32_PADDED = markPadding(new Int32Array(1 + PADDING));

export function createPitchCompensationApi(driver: Driver): PitchCompensationApi {
  return {
    setCamEnable(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_CAM_ENABLE, address);
      checkSlot(SET_CAM_ENABLE, card, node, slot);
      const { enabled } = namedParams(SET_CAM_ENABLE, params);
      checkFlag(SET_CAM_ENABLE, 'enabled', enabled);
      if (!driver._DMC_01_set_cam_enable) throw lacking(SET_CAM_ENABLE);
      const returned = driver._DMC_01_set_cam_enable(card, node, slot, enabled ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, SET_CAM_ENABLE, returned, address);
    },

    setCamMode(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_CAM_MODE, address);
      checkSlot(SET_CAM_MODE, card, node, slot);
      const { mode } = namedParams(SET_CAM_MODE, params);
      checkEnum(SET_CAM_MODE, 'mode', mode, PitchTableMode, 'PitchTableMode');
      if (!driver._DMC_01_set_cam_mode) throw lacking(SET_CAM_MODE);
      const returned = driver._DMC_01_set_cam_mode(card, node, slot, mode);
      if (returned !== 0) remarkOrThrow(driver, SET_CAM_MODE, returned, address);
    },

    setCamPitch(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_CAM_PITCH, address);
      checkSlot(SET_CAM_PITCH, card, node, slot);
      const { pitch } = namedParams(SET_CAM_PITCH, params);
      checkInteger(SET_CAM_PITCH, 'pitch', pitch, 1, I32_MAX);
      if (!driver._DMC_01_set_cam_pitch) throw lacking(SET_CAM_PITCH);
      const returned = driver._DMC_01_set_cam_pitch(card, node, slot, pitch);
      if (returned !== 0) remarkOrThrow(driver, SET_CAM_PITCH, returned, address);
    },

    setCamOrg(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_CAM_ORG, address);
      checkSlot(SET_CAM_ORG, card, node, slot);
      const { direction, origin } = namedParams(SET_CAM_ORG, params);
      checkEnum(SET_CAM_ORG, 'direction', direction, Direction, 'Direction');
      checkInteger(SET_CAM_ORG, 'origin', origin, I32_MIN, I32_MAX);
      if (!driver._DMC_01_set_cam_org) throw lacking(SET_CAM_ORG);
      const returned = driver._DMC_01_set_cam_org(card, node, slot, direction, origin);
      if (returned !== 0) remarkOrThrow(driver, SET_CAM_ORG, returned, address);
    },

    setCamTable(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_CAM_TABLE, address);
      checkSlot(SET_CAM_TABLE, card, node, slot);
      const { direction, positions } = namedParams(SET_CAM_TABLE, params);
      checkEnum(SET_CAM_TABLE, 'direction', direction, Direction, 'Direction');
      const positionsIn = copyList(
        SET_CAM_TABLE,
        'positions',
        positions,
        new Int32Array(10001 + PADDING),
        10001,
        I32_MIN,
        I32_MAX,
      );
      if (!driver._DMC_01_set_cam_table) throw lacking(SET_CAM_TABLE);
      const returned = driver._DMC_01_set_cam_table(card, node, slot, direction, positionsIn);
      checkInputPadding(SET_CAM_TABLE, 'table', positionsIn);
      if (returned !== 0) remarkOrThrow(driver, SET_CAM_TABLE, returned, address);
    },

    setCamTable2(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_CAM_TABLE2, address);
      checkSlot(SET_CAM_TABLE2, card, node, slot);
      const { direction, values } = namedParams(SET_CAM_TABLE2, params);
      const pointCount = lengthOf(SET_CAM_TABLE2, 'values', values, 1, 10001);
      checkEnum(SET_CAM_TABLE2, 'direction', direction, Direction, 'Direction');
      const valuesIn = copyList(
        SET_CAM_TABLE2,
        'values',
        values,
        new Int32Array(pointCount + PADDING),
        pointCount,
        I32_MIN,
        I32_MAX,
      );
      if (!driver._DMC_01_set_cam_table2) throw lacking(SET_CAM_TABLE2);
      const returned = driver._DMC_01_set_cam_table2(
        card,
        node,
        slot,
        direction,
        valuesIn,
        pointCount,
      );
      checkInputPadding(SET_CAM_TABLE2, 'table', valuesIn);
      if (returned !== 0) remarkOrThrow(driver, SET_CAM_TABLE2, returned, address);
    },

    getPositionWithoutCompensation(address) {
      const { card, node, slot = 0 } = addressParts(GET_POSITION_WITHOUT_COMPENSATION, address);
      checkSlot(GET_POSITION_WITHOUT_COMPENSATION, card, node, slot);
      I32_PADDED[0] = 0;
      if (!driver._DMC_01_get_position_without_Compensation)
        throw lacking(GET_POSITION_WITHOUT_COMPENSATION);
      const returned = driver._DMC_01_get_position_without_Compensation(
        card,
        node,
        slot,
        I32_PADDED,
      );
      checkOutputPadding(GET_POSITION_WITHOUT_COMPENSATION, 'pos', I32_PADDED);
      if (returned !== 0)
        throw failure(driver, GET_POSITION_WITHOUT_COMPENSATION, returned, address);
      return I32_PADDED[0]!;
    },
  };
}
