// Generated from spec/functions/40-rounded-corners.yaml. Do not edit: change the spec and run `generate`.
import { type Address, CornerMode, Curve, type Driver, Positioning } from '@pci-dmc/ffi';
import { axisList } from '../../calls/addresses.js';
import {
  I32_MAX,
  I32_MIN,
  checkAtMost,
  checkEnum,
  checkInteger,
  checkNumber,
  namedParams,
} from '../../calls/checks.js';
import { remarkOrThrow } from '../../calls/status.js';
import type { RampGroup, StyleGroup, ThreeSpeedsGroup } from '../parts/types.js';

/** The parameters of `startRlineXy`. */
export interface StartRlineXyParams extends RampGroup, StyleGroup {
  /** Where the two lines meet, on the first axis. Unit: pulse. In C: `I32 pos1_x`. */
  readonly cornerX: number;
  /** Where the two lines meet, on the second axis. Unit: pulse. In C: `I32 pos1_y`. */
  readonly cornerY: number;
  /** The end, on the first axis. Unit: pulse. In C: `I32 pos2_x`. */
  readonly endX: number;
  /** The end, on the second axis. Unit: pulse. In C: `I32 pos2_y`. */
  readonly endY: number;
  /** What the size of a rounded corner measures. In C: `U16 mode`. */
  readonly mode: CornerMode;
  /** What the mode measures. Unit: pulse. Range: 0 or more. In C: `F64 param`. */
  readonly size: number;
}

/** The parameters of `startRlineXyz`. */
export interface StartRlineXyzParams extends RampGroup, StyleGroup {
  /** Where the two lines meet, on the first axis. Unit: pulse. In C: `I32 pos1_x`. */
  readonly cornerX: number;
  /** Where the two lines meet, on the second axis. Unit: pulse. In C: `I32 pos1_y`. */
  readonly cornerY: number;
  /** Where the two lines meet, on the third axis. Unit: pulse. In C: `I32 pos1_z`. */
  readonly cornerZ: number;
  /** The end, on the first axis. Unit: pulse. In C: `I32 pos2_x`. */
  readonly endX: number;
  /** The end, on the second axis. Unit: pulse. In C: `I32 pos2_y`. */
  readonly endY: number;
  /** The end, on the third axis. Unit: pulse. In C: `I32 pos2_z`. */
  readonly endZ: number;
  /** What the size of a rounded corner measures. In C: `U16 mode`. */
  readonly mode: CornerMode;
  /** What the mode measures. Unit: pulse. Range: 0 or more. In C: `F64 param`. */
  readonly size: number;
}

/** The parameters of `startV3RlineXy`. */
export interface StartV3RlineXyParams extends ThreeSpeedsGroup {
  /** Where the two lines meet, on the first axis. Unit: pulse. In C: `I32 Target_Pos1_X`. */
  readonly cornerX: number;
  /** Where the two lines meet, on the second axis. Unit: pulse. In C: `I32 Target_Pos1_Y`. */
  readonly cornerY: number;
  /** The end, on the first axis. Unit: pulse. In C: `I32 Target_Pos2_X`. */
  readonly endX: number;
  /** The end, on the second axis. Unit: pulse. In C: `I32 Target_Pos2_Y`. */
  readonly endY: number;
  /** What the size of a rounded corner measures. In C: `U16 Mode`. */
  readonly mode: CornerMode;
  /** What the mode measures. Unit: pulse. Range: 0 or more. In C: `F64 Parameter`. */
  readonly size: number;
  /** The time from start speed to cruise speed. Unit: s. Range: 0 to 1000. In C: `F64 Tacc`. */
  readonly firstRampTime: number;
  /** The time from cruise speed to end speed. Unit: s. Range: 0 to 1000. In C: `F64 Tdec`. */
  readonly secondRampTime: number;
  /** The shape of a speed ramp. In C: `U16 Curve_Mode`. */
  readonly curve: Curve;
  /**
   * How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4 have the two the
   * wrong way round. In C: `U16 R_A_Mode`.
   */
  readonly positioning: Positioning;
}

/** The parameters of `startV3RlineXyz`. */
export interface StartV3RlineXyzParams extends ThreeSpeedsGroup {
  /** Where the two lines meet, on the first axis. Unit: pulse. In C: `I32 Target_Pos1_X`. */
  readonly cornerX: number;
  /** Where the two lines meet, on the second axis. Unit: pulse. In C: `I32 Target_Pos1_Y`. */
  readonly cornerY: number;
  /** Where the two lines meet, on the third axis. Unit: pulse. In C: `I32 Target_Pos1_Z`. */
  readonly cornerZ: number;
  /** The end, on the first axis. Unit: pulse. In C: `I32 Target_Pos2_X`. */
  readonly endX: number;
  /** The end, on the second axis. Unit: pulse. In C: `I32 Target_Pos2_Y`. */
  readonly endY: number;
  /** The end, on the third axis. Unit: pulse. In C: `I32 Target_Pos2_Z`. */
  readonly endZ: number;
  /** What the size of a rounded corner measures. In C: `U16 Mode`. */
  readonly mode: CornerMode;
  /** What the mode measures. Unit: pulse. Range: 0 or more. In C: `F64 Parameter`. */
  readonly size: number;
  /** The time from start speed to cruise speed. Unit: s. Range: 0 to 1000. In C: `F64 Tacc`. */
  readonly firstRampTime: number;
  /** The time from cruise speed to end speed. Unit: s. Range: 0 to 1000. In C: `F64 Tdec`. */
  readonly secondRampTime: number;
  /** The shape of a speed ramp. In C: `U16 Curve_Mode`. */
  readonly curve: Curve;
  /**
   * How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4 have the two the
   * wrong way round. In C: `U16 R_A_Mode`.
   */
  readonly positioning: Positioning;
}

/** Rounded corners: chapter 40 of the manual. */
export interface RoundedCornersApi {
  /**
   * Moves two axes along two lines, rounding the corner between them.
   *
   * C: `_DMC_01_start_rline_xy`, manual 40.1. Devices: servo, pulseMode2. The known dispatchers
   * do not export it; the card DLL does.
   *
   * @param addresses 2 different axes of one card.
   */
  startRlineXy(addresses: readonly [Address, Address], params: StartRlineXyParams): void;
  /**
   * Moves three axes along two lines, rounding the corner between them.
   *
   * C: `_DMC_01_start_rline_xyz`, manual 40.2 (number inferred). Devices: servo, pulseMode2. The
   * known dispatchers do not export it; the card DLL does.
   *
   * @param addresses 3 different axes of one card.
   */
  startRlineXyz(addresses: readonly [Address, Address, Address], params: StartRlineXyzParams): void;
  /**
   * Rounds a corner on two axes, with its own start, cruise and end speeds.
   *
   * C: `_DMC_01_start_v3_rline_xy`, manual 40.3. Devices: servo, pulseMode2.
   *
   * @param addresses 2 different axes of one card.
   */
  startV3RlineXy(addresses: readonly [Address, Address], params: StartV3RlineXyParams): void;
  /**
   * Rounds a corner on three axes, with its own start, cruise and end speeds.
   *
   * C: `_DMC_01_start_v3_rline_xyz`, manual 40.4. Devices: servo, pulseMode2.
   *
   * @param addresses 3 different axes of one card.
   */
  startV3RlineXyz(
    addresses: readonly [Address, Address, Address],
    params: StartV3RlineXyzParams,
  ): void;
}

const START_RLINE_XY = {
  name: 'startRlineXy',
  symbol: '_DMC_01_start_rline_xy',
  params: [
    'cornerX',
    'cornerY',
    'endX',
    'endY',
    'mode',
    'size',
    'startVelocity',
    'maxVelocity',
    'accelTime',
    'decelTime',
    'curve',
    'positioning',
  ],
};
const START_RLINE_XYZ = {
  name: 'startRlineXyz',
  symbol: '_DMC_01_start_rline_xyz',
  params: [
    'cornerX',
    'cornerY',
    'cornerZ',
    'endX',
    'endY',
    'endZ',
    'mode',
    'size',
    'startVelocity',
    'maxVelocity',
    'accelTime',
    'decelTime',
    'curve',
    'positioning',
  ],
};
const START_V3_RLINE_XY = {
  name: 'startV3RlineXy',
  symbol: '_DMC_01_start_v3_rline_xy',
  params: [
    'cornerX',
    'cornerY',
    'endX',
    'endY',
    'mode',
    'size',
    'startVelocity',
    'cruiseVelocity',
    'endVelocity',
    'firstRampTime',
    'secondRampTime',
    'curve',
    'positioning',
  ],
};
const START_V3_RLINE_XYZ = {
  name: 'startV3RlineXyz',
  symbol: '_DMC_01_start_v3_rline_xyz',
  params: [
    'cornerX',
    'cornerY',
    'cornerZ',
    'endX',
    'endY',
    'endZ',
    'mode',
    'size',
    'startVelocity',
    'cruiseVelocity',
    'endVelocity',
    'firstRampTime',
    'secondRampTime',
    'curve',
    'positioning',
  ],
};

export function createRoundedCornersApi(driver: Driver): RoundedCornersApi {
  return {
    startRlineXy(addresses, params) {
      const { card, nodes, slots } = axisList(START_RLINE_XY, addresses, 2, 2);
      const {
        cornerX,
        cornerY,
        endX,
        endY,
        mode,
        size,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
        curve,
        positioning,
      } = namedParams(START_RLINE_XY, params);
      checkInteger(START_RLINE_XY, 'cornerX', cornerX, I32_MIN, I32_MAX);
      checkInteger(START_RLINE_XY, 'cornerY', cornerY, I32_MIN, I32_MAX);
      checkInteger(START_RLINE_XY, 'endX', endX, I32_MIN, I32_MAX);
      checkInteger(START_RLINE_XY, 'endY', endY, I32_MIN, I32_MAX);
      checkEnum(START_RLINE_XY, 'mode', mode, CornerMode, 'CornerMode');
      checkNumber(START_RLINE_XY, 'size', size, 0, Infinity);
      checkInteger(START_RLINE_XY, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_RLINE_XY, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(START_RLINE_XY, 'accelTime', accelTime, 0, 1000);
      checkNumber(START_RLINE_XY, 'decelTime', decelTime, 0, 1000);
      checkEnum(START_RLINE_XY, 'curve', curve, Curve, 'Curve');
      checkEnum(START_RLINE_XY, 'positioning', positioning, Positioning, 'Positioning');
      checkAtMost(START_RLINE_XY, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_start_rline_xy(
        card,
        nodes,
        slots,
        cornerX,
        cornerY,
        endX,
        endY,
        mode,
        size,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
        curve,
        positioning,
      );
      if (returned !== 0) remarkOrThrow(driver, START_RLINE_XY, returned, addresses);
    },

    startRlineXyz(addresses, params) {
      const { card, nodes, slots } = axisList(START_RLINE_XYZ, addresses, 3, 3);
      const {
        cornerX,
        cornerY,
        cornerZ,
        endX,
        endY,
        endZ,
        mode,
        size,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
        curve,
        positioning,
      } = namedParams(START_RLINE_XYZ, params);
      checkInteger(START_RLINE_XYZ, 'cornerX', cornerX, I32_MIN, I32_MAX);
      checkInteger(START_RLINE_XYZ, 'cornerY', cornerY, I32_MIN, I32_MAX);
      checkInteger(START_RLINE_XYZ, 'cornerZ', cornerZ, I32_MIN, I32_MAX);
      checkInteger(START_RLINE_XYZ, 'endX', endX, I32_MIN, I32_MAX);
      checkInteger(START_RLINE_XYZ, 'endY', endY, I32_MIN, I32_MAX);
      checkInteger(START_RLINE_XYZ, 'endZ', endZ, I32_MIN, I32_MAX);
      checkEnum(START_RLINE_XYZ, 'mode', mode, CornerMode, 'CornerMode');
      checkNumber(START_RLINE_XYZ, 'size', size, 0, Infinity);
      checkInteger(START_RLINE_XYZ, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_RLINE_XYZ, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(START_RLINE_XYZ, 'accelTime', accelTime, 0, 1000);
      checkNumber(START_RLINE_XYZ, 'decelTime', decelTime, 0, 1000);
      checkEnum(START_RLINE_XYZ, 'curve', curve, Curve, 'Curve');
      checkEnum(START_RLINE_XYZ, 'positioning', positioning, Positioning, 'Positioning');
      checkAtMost(START_RLINE_XYZ, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_start_rline_xyz(
        card,
        nodes,
        slots,
        cornerX,
        cornerY,
        cornerZ,
        endX,
        endY,
        endZ,
        mode,
        size,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
        curve,
        positioning,
      );
      if (returned !== 0) remarkOrThrow(driver, START_RLINE_XYZ, returned, addresses);
    },

    startV3RlineXy(addresses, params) {
      const { card, nodes, slots } = axisList(START_V3_RLINE_XY, addresses, 2, 2);
      const {
        cornerX,
        cornerY,
        endX,
        endY,
        mode,
        size,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      } = namedParams(START_V3_RLINE_XY, params);
      checkInteger(START_V3_RLINE_XY, 'cornerX', cornerX, I32_MIN, I32_MAX);
      checkInteger(START_V3_RLINE_XY, 'cornerY', cornerY, I32_MIN, I32_MAX);
      checkInteger(START_V3_RLINE_XY, 'endX', endX, I32_MIN, I32_MAX);
      checkInteger(START_V3_RLINE_XY, 'endY', endY, I32_MIN, I32_MAX);
      checkEnum(START_V3_RLINE_XY, 'mode', mode, CornerMode, 'CornerMode');
      checkNumber(START_V3_RLINE_XY, 'size', size, 0, Infinity);
      checkInteger(START_V3_RLINE_XY, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_V3_RLINE_XY, 'cruiseVelocity', cruiseVelocity, 1, I32_MAX);
      checkInteger(START_V3_RLINE_XY, 'endVelocity', endVelocity, 0, I32_MAX);
      checkNumber(START_V3_RLINE_XY, 'firstRampTime', firstRampTime, 0, 1000);
      checkNumber(START_V3_RLINE_XY, 'secondRampTime', secondRampTime, 0, 1000);
      checkEnum(START_V3_RLINE_XY, 'curve', curve, Curve, 'Curve');
      checkEnum(START_V3_RLINE_XY, 'positioning', positioning, Positioning, 'Positioning');
      const returned = driver._DMC_01_start_v3_rline_xy(
        card,
        nodes,
        slots,
        cornerX,
        cornerY,
        endX,
        endY,
        mode,
        size,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      );
      if (returned !== 0) remarkOrThrow(driver, START_V3_RLINE_XY, returned, addresses);
    },

    startV3RlineXyz(addresses, params) {
      const { card, nodes, slots } = axisList(START_V3_RLINE_XYZ, addresses, 3, 3);
      const {
        cornerX,
        cornerY,
        cornerZ,
        endX,
        endY,
        endZ,
        mode,
        size,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      } = namedParams(START_V3_RLINE_XYZ, params);
      checkInteger(START_V3_RLINE_XYZ, 'cornerX', cornerX, I32_MIN, I32_MAX);
      checkInteger(START_V3_RLINE_XYZ, 'cornerY', cornerY, I32_MIN, I32_MAX);
      checkInteger(START_V3_RLINE_XYZ, 'cornerZ', cornerZ, I32_MIN, I32_MAX);
      checkInteger(START_V3_RLINE_XYZ, 'endX', endX, I32_MIN, I32_MAX);
      checkInteger(START_V3_RLINE_XYZ, 'endY', endY, I32_MIN, I32_MAX);
      checkInteger(START_V3_RLINE_XYZ, 'endZ', endZ, I32_MIN, I32_MAX);
      checkEnum(START_V3_RLINE_XYZ, 'mode', mode, CornerMode, 'CornerMode');
      checkNumber(START_V3_RLINE_XYZ, 'size', size, 0, Infinity);
      checkInteger(START_V3_RLINE_XYZ, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_V3_RLINE_XYZ, 'cruiseVelocity', cruiseVelocity, 1, I32_MAX);
      checkInteger(START_V3_RLINE_XYZ, 'endVelocity', endVelocity, 0, I32_MAX);
      checkNumber(START_V3_RLINE_XYZ, 'firstRampTime', firstRampTime, 0, 1000);
      checkNumber(START_V3_RLINE_XYZ, 'secondRampTime', secondRampTime, 0, 1000);
      checkEnum(START_V3_RLINE_XYZ, 'curve', curve, Curve, 'Curve');
      checkEnum(START_V3_RLINE_XYZ, 'positioning', positioning, Positioning, 'Positioning');
      const returned = driver._DMC_01_start_v3_rline_xyz(
        card,
        nodes,
        slots,
        cornerX,
        cornerY,
        cornerZ,
        endX,
        endY,
        endZ,
        mode,
        size,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      );
      if (returned !== 0) remarkOrThrow(driver, START_V3_RLINE_XYZ, returned, addresses);
    },
  };
}
