// Generated from spec/functions/20-arcs.yaml. Do not edit: change the spec and run `generate`.
import { type Address, ArcDirection, Curve, type Driver, Positioning } from '@pci-dmc/ffi';
import { axisList } from '../../calls/addresses.js';
import {
  I32_MAX,
  I32_MIN,
  U32_MAX,
  checkAtMost,
  checkEnum,
  checkInteger,
  checkNotMultiple,
  checkNumber,
  namedParams,
} from '../../calls/checks.js';
import { remarkOrThrow } from '../../calls/status.js';
import type {
  AngleGroup,
  CenterGroup,
  ChordAngleGroup,
  EndGroup,
  RampGroup,
  SpiralToPointGroup,
  StyleGroup,
  V3ProfileGroup,
} from '../parts/types.js';

/** The parameters of `startTrArcXy`. */
export interface StartTrArcXyParams extends CenterGroup, AngleGroup, RampGroup {}

/** The parameters of `startSrArcXy`. */
export interface StartSrArcXyParams extends CenterGroup, AngleGroup, RampGroup {}

/** The parameters of `startTaArcXy`. */
export interface StartTaArcXyParams extends CenterGroup, AngleGroup, RampGroup {}

/** The parameters of `startSaArcXy`. */
export interface StartSaArcXyParams extends CenterGroup, AngleGroup, RampGroup {}

/** The parameters of `startTrArc2Xy`. */
export interface StartTrArc2XyParams extends EndGroup, ChordAngleGroup, RampGroup {}

/** The parameters of `startSrArc2Xy`. */
export interface StartSrArc2XyParams extends EndGroup, ChordAngleGroup, RampGroup {}

/** The parameters of `startTaArc2Xy`. */
export interface StartTaArc2XyParams extends EndGroup, ChordAngleGroup, RampGroup {}

/** The parameters of `startSaArc2Xy`. */
export interface StartSaArc2XyParams extends EndGroup, ChordAngleGroup, RampGroup {}

/** The parameters of `startTrArc3Xy`. */
export interface StartTrArc3XyParams extends CenterGroup, EndGroup, RampGroup {
  /** The sense of an arc or a spiral, with X to the right and Y up. In C: `I16 Dir`. */
  readonly direction: ArcDirection;
}

/** The parameters of `startSrArc3Xy`. */
export interface StartSrArc3XyParams extends StartTrArc3XyParams {}

/** The parameters of `startTaArc3Xy`. */
export interface StartTaArc3XyParams extends StartTrArc3XyParams {}

/** The parameters of `startSaArc3Xy`. */
export interface StartSaArc3XyParams extends StartTrArc3XyParams {}

/** The parameters of `startSpiralXy`. */
export interface StartSpiralXyParams extends CenterGroup, RampGroup, StyleGroup {
  /** The change of radius in one turn. Unit: pulse. In C: `I32 spiral_interval`. */
  readonly interval: number;
  /** How far it winds; clockwise when positive. Unit: degree. In C: `I32 spiral_angle`. */
  readonly angle: number;
}

/** The parameters of `startSpiral2Xy`. */
export interface StartSpiral2XyParams extends SpiralToPointGroup, RampGroup, StyleGroup {}

/** The parameters of `startV3ArcXy`. */
export interface StartV3ArcXyParams extends CenterGroup, AngleGroup, V3ProfileGroup {}

/** The parameters of `startV3Arc2Xy`. */
export interface StartV3Arc2XyParams extends EndGroup, ChordAngleGroup, V3ProfileGroup {}

/** The parameters of `startV3Arc3Xy`. */
export interface StartV3Arc3XyParams extends CenterGroup, V3ProfileGroup {
  /** The end, on the first axis. Unit: pulse. In C: `I32 End_x`. */
  readonly endX: number;
  /** The end, on the second axis. Unit: pulse. In C: `I32 End_y`. */
  readonly endY: number;
  /** The sense of an arc or a spiral, with X to the right and Y up. In C: `I16 Dir`. */
  readonly direction: ArcDirection;
}

/** The parameters of `startV3SpiralXy`. */
export interface StartV3SpiralXyParams extends CenterGroup, V3ProfileGroup {
  /** The change of radius in one turn. Unit: pulse. In C: `I32 spiral_interval`. */
  readonly interval: number;
  /** How far it winds; clockwise when positive. Unit: degree. In C: `U32 spiral_angle`. */
  readonly angle: number;
}

/** The parameters of `startV3Spiral2Xy`. */
export interface StartV3Spiral2XyParams extends SpiralToPointGroup, V3ProfileGroup {}

/** Arcs and spirals: chapter 20 of the manual. */
export interface ArcsApi {
  /**
   * Turns through an angle round a relative centre, with trapezoidal ramps.
   *
   * C: `_DMC_01_start_tr_arc_xy`, manual 20.1. Devices: servo, pulseMode2.
   *
   * @param addresses 2 different axes of one card.
   */
  startTrArcXy(addresses: readonly [Address, Address], params: StartTrArcXyParams): void;
  /**
   * Turns through an angle round a relative centre, with S-curve ramps.
   *
   * C: `_DMC_01_start_sr_arc_xy`, manual 20.2. Devices: servo, pulseMode2.
   *
   * @param addresses 2 different axes of one card.
   */
  startSrArcXy(addresses: readonly [Address, Address], params: StartSrArcXyParams): void;
  /**
   * Turns through an angle round an absolute centre, with trapezoidal ramps.
   *
   * C: `_DMC_01_start_ta_arc_xy`, manual 20.3. Devices: servo, pulseMode2.
   *
   * @param addresses 2 different axes of one card.
   */
  startTaArcXy(addresses: readonly [Address, Address], params: StartTaArcXyParams): void;
  /**
   * Turns through an angle round an absolute centre, with S-curve ramps.
   *
   * C: `_DMC_01_start_sa_arc_xy`, manual 20.4. Devices: servo, pulseMode2.
   *
   * @param addresses 2 different axes of one card.
   */
  startSaArcXy(addresses: readonly [Address, Address], params: StartSaArcXyParams): void;
  /**
   * Turns through an angle to a relative end point, with trapezoidal ramps.
   *
   * C: `_DMC_01_start_tr_arc2_xy`, manual 20.5. Devices: servo, pulseMode2.
   *
   * @param addresses 2 different axes of one card.
   */
  startTrArc2Xy(addresses: readonly [Address, Address], params: StartTrArc2XyParams): void;
  /**
   * Turns through an angle to a relative end point, with S-curve ramps.
   *
   * C: `_DMC_01_start_sr_arc2_xy`, manual 20.6. Devices: servo, pulseMode2.
   *
   * @param addresses 2 different axes of one card.
   */
  startSrArc2Xy(addresses: readonly [Address, Address], params: StartSrArc2XyParams): void;
  /**
   * Turns through an angle to an absolute end point, with trapezoidal ramps.
   *
   * C: `_DMC_01_start_ta_arc2_xy`, manual 20.7. Devices: servo, pulseMode2.
   *
   * @param addresses 2 different axes of one card.
   */
  startTaArc2Xy(addresses: readonly [Address, Address], params: StartTaArc2XyParams): void;
  /**
   * Turns through an angle to an absolute end point, with S-curve ramps.
   *
   * C: `_DMC_01_start_sa_arc2_xy`, manual 20.8. Devices: servo, pulseMode2.
   *
   * @param addresses 2 different axes of one card.
   */
  startSaArc2Xy(addresses: readonly [Address, Address], params: StartSaArc2XyParams): void;
  /**
   * Turns round a relative centre to a relative end point, with trapezoidal ramps.
   *
   * C: `_DMC_01_start_tr_arc3_xy`, manual 20.9. Devices: servo, pulseMode2.
   *
   * @param addresses 2 different axes of one card.
   */
  startTrArc3Xy(addresses: readonly [Address, Address], params: StartTrArc3XyParams): void;
  /**
   * Turns round a relative centre to a relative end point, with S-curve ramps.
   *
   * C: `_DMC_01_start_sr_arc3_xy`, manual 20.10. Devices: servo, pulseMode2.
   *
   * @param addresses 2 different axes of one card.
   */
  startSrArc3Xy(addresses: readonly [Address, Address], params: StartSrArc3XyParams): void;
  /**
   * Turns round an absolute centre to an absolute end point, with trapezoidal ramps.
   *
   * C: `_DMC_01_start_ta_arc3_xy`, manual 20.11. Devices: servo, pulseMode2.
   *
   * @param addresses 2 different axes of one card.
   */
  startTaArc3Xy(addresses: readonly [Address, Address], params: StartTaArc3XyParams): void;
  /**
   * Turns round an absolute centre to an absolute end point, with S-curve ramps.
   *
   * C: `_DMC_01_start_sa_arc3_xy`, manual 20.12. Devices: servo, pulseMode2.
   *
   * @param addresses 2 different axes of one card.
   */
  startSaArc3Xy(addresses: readonly [Address, Address], params: StartSaArc3XyParams): void;
  /**
   * Winds through an angle round a centre, at a changing radius.
   *
   * Assumed: A spiral's angle is in degrees, clockwise when positive, and its radius grows by
   * the interval in each turn. A spiral to a point makes its whole turns and then what is left
   * to reach the point.
   *
   * C: `_DMC_01_start_spiral_xy`, manual 20.13. Devices: servo, pulseMode2.
   *
   * @param addresses 2 different axes of one card.
   */
  startSpiralXy(addresses: readonly [Address, Address], params: StartSpiralXyParams): void;
  /**
   * Winds round a centre to an end point.
   *
   * Assumed: A spiral's angle is in degrees, clockwise when positive, and its radius grows by
   * the interval in each turn. A spiral to a point makes its whole turns and then what is left
   * to reach the point.
   *
   * C: `_DMC_01_start_spiral2_xy`, manual 20.14. Devices: servo, pulseMode2.
   *
   * @param addresses 2 different axes of one card.
   */
  startSpiral2Xy(addresses: readonly [Address, Address], params: StartSpiral2XyParams): void;
  /**
   * Turns through an angle round a centre, with its own start, cruise and end speeds.
   *
   * C: `_DMC_01_start_v3_arc_xy`, manual 20.15. Devices: servo, pulseMode2.
   *
   * @param addresses 2 different axes of one card.
   */
  startV3ArcXy(addresses: readonly [Address, Address], params: StartV3ArcXyParams): void;
  /**
   * Turns through an angle to an end point, with its own start, cruise and end speeds.
   *
   * C: `_DMC_01_start_v3_arc2_xy`, manual 20.16. Devices: servo, pulseMode2.
   *
   * @param addresses 2 different axes of one card.
   */
  startV3Arc2Xy(addresses: readonly [Address, Address], params: StartV3Arc2XyParams): void;
  /**
   * Turns round a centre to an end point, with its own start, cruise and end speeds.
   *
   * C: `_DMC_01_start_v3_arc3_xy`, manual 20.17. Devices: servo, pulseMode2.
   *
   * @param addresses 2 different axes of one card.
   */
  startV3Arc3Xy(addresses: readonly [Address, Address], params: StartV3Arc3XyParams): void;
  /**
   * Winds through an angle round a centre, with its own start, cruise and end speeds.
   *
   * Assumed: A spiral's angle is in degrees, clockwise when positive, and its radius grows by
   * the interval in each turn. A spiral to a point makes its whole turns and then what is left
   * to reach the point.
   *
   * C: `_DMC_01_start_v3_spiral_xy`, manual 20.18. Devices: servo, pulseMode2.
   *
   * @param addresses 2 different axes of one card.
   */
  startV3SpiralXy(addresses: readonly [Address, Address], params: StartV3SpiralXyParams): void;
  /**
   * Winds round a centre to an end point, with its own start, cruise and end speeds.
   *
   * Assumed: A spiral's angle is in degrees, clockwise when positive, and its radius grows by
   * the interval in each turn. A spiral to a point makes its whole turns and then what is left
   * to reach the point.
   *
   * C: `_DMC_01_start_v3_spiral2_xy`, manual 20.19. Devices: servo, pulseMode2.
   *
   * @param addresses 2 different axes of one card.
   */
  startV3Spiral2Xy(addresses: readonly [Address, Address], params: StartV3Spiral2XyParams): void;
}

const START_TR_ARC_XY = {
  name: 'startTrArcXy',
  symbol: '_DMC_01_start_tr_arc_xy',
  params: ['centerX', 'centerY', 'angle', 'startVelocity', 'maxVelocity', 'accelTime', 'decelTime'],
};
const START_SR_ARC_XY = {
  name: 'startSrArcXy',
  symbol: '_DMC_01_start_sr_arc_xy',
  params: ['centerX', 'centerY', 'angle', 'startVelocity', 'maxVelocity', 'accelTime', 'decelTime'],
};
const START_TA_ARC_XY = {
  name: 'startTaArcXy',
  symbol: '_DMC_01_start_ta_arc_xy',
  params: ['centerX', 'centerY', 'angle', 'startVelocity', 'maxVelocity', 'accelTime', 'decelTime'],
};
const START_SA_ARC_XY = {
  name: 'startSaArcXy',
  symbol: '_DMC_01_start_sa_arc_xy',
  params: ['centerX', 'centerY', 'angle', 'startVelocity', 'maxVelocity', 'accelTime', 'decelTime'],
};
const START_TR_ARC2_XY = {
  name: 'startTrArc2Xy',
  symbol: '_DMC_01_start_tr_arc2_xy',
  params: ['endX', 'endY', 'angle', 'startVelocity', 'maxVelocity', 'accelTime', 'decelTime'],
};
const START_SR_ARC2_XY = {
  name: 'startSrArc2Xy',
  symbol: '_DMC_01_start_sr_arc2_xy',
  params: ['endX', 'endY', 'angle', 'startVelocity', 'maxVelocity', 'accelTime', 'decelTime'],
};
const START_TA_ARC2_XY = {
  name: 'startTaArc2Xy',
  symbol: '_DMC_01_start_ta_arc2_xy',
  params: ['endX', 'endY', 'angle', 'startVelocity', 'maxVelocity', 'accelTime', 'decelTime'],
};
const START_SA_ARC2_XY = {
  name: 'startSaArc2Xy',
  symbol: '_DMC_01_start_sa_arc2_xy',
  params: ['endX', 'endY', 'angle', 'startVelocity', 'maxVelocity', 'accelTime', 'decelTime'],
};
const START_TR_ARC3_XY = {
  name: 'startTrArc3Xy',
  symbol: '_DMC_01_start_tr_arc3_xy',
  params: [
    'centerX',
    'centerY',
    'endX',
    'endY',
    'direction',
    'startVelocity',
    'maxVelocity',
    'accelTime',
    'decelTime',
  ],
};
const START_SR_ARC3_XY = {
  name: 'startSrArc3Xy',
  symbol: '_DMC_01_start_sr_arc3_xy',
  params: [
    'centerX',
    'centerY',
    'endX',
    'endY',
    'direction',
    'startVelocity',
    'maxVelocity',
    'accelTime',
    'decelTime',
  ],
};
const START_TA_ARC3_XY = {
  name: 'startTaArc3Xy',
  symbol: '_DMC_01_start_ta_arc3_xy',
  params: [
    'centerX',
    'centerY',
    'endX',
    'endY',
    'direction',
    'startVelocity',
    'maxVelocity',
    'accelTime',
    'decelTime',
  ],
};
const START_SA_ARC3_XY = {
  name: 'startSaArc3Xy',
  symbol: '_DMC_01_start_sa_arc3_xy',
  params: [
    'centerX',
    'centerY',
    'endX',
    'endY',
    'direction',
    'startVelocity',
    'maxVelocity',
    'accelTime',
    'decelTime',
  ],
};
const START_SPIRAL_XY = {
  name: 'startSpiralXy',
  symbol: '_DMC_01_start_spiral_xy',
  params: [
    'centerX',
    'centerY',
    'interval',
    'angle',
    'startVelocity',
    'maxVelocity',
    'accelTime',
    'decelTime',
    'curve',
    'positioning',
  ],
};
const START_SPIRAL2_XY = {
  name: 'startSpiral2Xy',
  symbol: '_DMC_01_start_spiral2_xy',
  params: [
    'centerX',
    'centerY',
    'endX',
    'endY',
    'direction',
    'turns',
    'startVelocity',
    'maxVelocity',
    'accelTime',
    'decelTime',
    'curve',
    'positioning',
  ],
};
const START_V3_ARC_XY = {
  name: 'startV3ArcXy',
  symbol: '_DMC_01_start_v3_arc_xy',
  params: [
    'centerX',
    'centerY',
    'angle',
    'startVelocity',
    'cruiseVelocity',
    'endVelocity',
    'firstRampTime',
    'secondRampTime',
    'curve',
    'positioning',
  ],
};
const START_V3_ARC2_XY = {
  name: 'startV3Arc2Xy',
  symbol: '_DMC_01_start_v3_arc2_xy',
  params: [
    'endX',
    'endY',
    'angle',
    'startVelocity',
    'cruiseVelocity',
    'endVelocity',
    'firstRampTime',
    'secondRampTime',
    'curve',
    'positioning',
  ],
};
const START_V3_ARC3_XY = {
  name: 'startV3Arc3Xy',
  symbol: '_DMC_01_start_v3_arc3_xy',
  params: [
    'centerX',
    'centerY',
    'endX',
    'endY',
    'direction',
    'startVelocity',
    'cruiseVelocity',
    'endVelocity',
    'firstRampTime',
    'secondRampTime',
    'curve',
    'positioning',
  ],
};
const START_V3_SPIRAL_XY = {
  name: 'startV3SpiralXy',
  symbol: '_DMC_01_start_v3_spiral_xy',
  params: [
    'centerX',
    'centerY',
    'interval',
    'angle',
    'startVelocity',
    'cruiseVelocity',
    'endVelocity',
    'firstRampTime',
    'secondRampTime',
    'curve',
    'positioning',
  ],
};
const START_V3_SPIRAL2_XY = {
  name: 'startV3Spiral2Xy',
  symbol: '_DMC_01_start_v3_spiral2_xy',
  params: [
    'centerX',
    'centerY',
    'endX',
    'endY',
    'direction',
    'turns',
    'startVelocity',
    'cruiseVelocity',
    'endVelocity',
    'firstRampTime',
    'secondRampTime',
    'curve',
    'positioning',
  ],
};

export function createArcsApi(driver: Driver): ArcsApi {
  return {
    startTrArcXy(addresses, params) {
      const { card, nodes, slots } = axisList(START_TR_ARC_XY, addresses, 2, 2);
      const { centerX, centerY, angle, startVelocity, maxVelocity, accelTime, decelTime } =
        namedParams(START_TR_ARC_XY, params);
      checkInteger(START_TR_ARC_XY, 'centerX', centerX, I32_MIN, I32_MAX);
      checkInteger(START_TR_ARC_XY, 'centerY', centerY, I32_MIN, I32_MAX);
      checkNumber(START_TR_ARC_XY, 'angle', angle, -Infinity, Infinity);
      checkInteger(START_TR_ARC_XY, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_TR_ARC_XY, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(START_TR_ARC_XY, 'accelTime', accelTime, 0, 1000);
      checkNumber(START_TR_ARC_XY, 'decelTime', decelTime, 0, 1000);
      checkAtMost(START_TR_ARC_XY, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_start_tr_arc_xy(
        card,
        nodes,
        slots,
        centerX,
        centerY,
        angle,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_TR_ARC_XY, returned, addresses);
    },

    startSrArcXy(addresses, params) {
      const { card, nodes, slots } = axisList(START_SR_ARC_XY, addresses, 2, 2);
      const { centerX, centerY, angle, startVelocity, maxVelocity, accelTime, decelTime } =
        namedParams(START_SR_ARC_XY, params);
      checkInteger(START_SR_ARC_XY, 'centerX', centerX, I32_MIN, I32_MAX);
      checkInteger(START_SR_ARC_XY, 'centerY', centerY, I32_MIN, I32_MAX);
      checkNumber(START_SR_ARC_XY, 'angle', angle, -Infinity, Infinity);
      checkInteger(START_SR_ARC_XY, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_SR_ARC_XY, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(START_SR_ARC_XY, 'accelTime', accelTime, 0, 1000);
      checkNumber(START_SR_ARC_XY, 'decelTime', decelTime, 0, 1000);
      checkAtMost(START_SR_ARC_XY, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_start_sr_arc_xy(
        card,
        nodes,
        slots,
        centerX,
        centerY,
        angle,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_SR_ARC_XY, returned, addresses);
    },

    startTaArcXy(addresses, params) {
      const { card, nodes, slots } = axisList(START_TA_ARC_XY, addresses, 2, 2);
      const { centerX, centerY, angle, startVelocity, maxVelocity, accelTime, decelTime } =
        namedParams(START_TA_ARC_XY, params);
      checkInteger(START_TA_ARC_XY, 'centerX', centerX, I32_MIN, I32_MAX);
      checkInteger(START_TA_ARC_XY, 'centerY', centerY, I32_MIN, I32_MAX);
      checkNumber(START_TA_ARC_XY, 'angle', angle, -Infinity, Infinity);
      checkInteger(START_TA_ARC_XY, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_TA_ARC_XY, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(START_TA_ARC_XY, 'accelTime', accelTime, 0, 1000);
      checkNumber(START_TA_ARC_XY, 'decelTime', decelTime, 0, 1000);
      checkAtMost(START_TA_ARC_XY, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_start_ta_arc_xy(
        card,
        nodes,
        slots,
        centerX,
        centerY,
        angle,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_TA_ARC_XY, returned, addresses);
    },

    startSaArcXy(addresses, params) {
      const { card, nodes, slots } = axisList(START_SA_ARC_XY, addresses, 2, 2);
      const { centerX, centerY, angle, startVelocity, maxVelocity, accelTime, decelTime } =
        namedParams(START_SA_ARC_XY, params);
      checkInteger(START_SA_ARC_XY, 'centerX', centerX, I32_MIN, I32_MAX);
      checkInteger(START_SA_ARC_XY, 'centerY', centerY, I32_MIN, I32_MAX);
      checkNumber(START_SA_ARC_XY, 'angle', angle, -Infinity, Infinity);
      checkInteger(START_SA_ARC_XY, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_SA_ARC_XY, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(START_SA_ARC_XY, 'accelTime', accelTime, 0, 1000);
      checkNumber(START_SA_ARC_XY, 'decelTime', decelTime, 0, 1000);
      checkAtMost(START_SA_ARC_XY, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_start_sa_arc_xy(
        card,
        nodes,
        slots,
        centerX,
        centerY,
        angle,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_SA_ARC_XY, returned, addresses);
    },

    startTrArc2Xy(addresses, params) {
      const { card, nodes, slots } = axisList(START_TR_ARC2_XY, addresses, 2, 2);
      const { endX, endY, angle, startVelocity, maxVelocity, accelTime, decelTime } = namedParams(
        START_TR_ARC2_XY,
        params,
      );
      checkInteger(START_TR_ARC2_XY, 'endX', endX, I32_MIN, I32_MAX);
      checkInteger(START_TR_ARC2_XY, 'endY', endY, I32_MIN, I32_MAX);
      checkNumber(START_TR_ARC2_XY, 'angle', angle, -Infinity, Infinity);
      checkInteger(START_TR_ARC2_XY, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_TR_ARC2_XY, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(START_TR_ARC2_XY, 'accelTime', accelTime, 0, 1000);
      checkNumber(START_TR_ARC2_XY, 'decelTime', decelTime, 0, 1000);
      checkNotMultiple(START_TR_ARC2_XY, 'angle', angle, 360);
      checkAtMost(START_TR_ARC2_XY, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_start_tr_arc2_xy(
        card,
        nodes,
        slots,
        endX,
        endY,
        angle,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_TR_ARC2_XY, returned, addresses);
    },

    startSrArc2Xy(addresses, params) {
      const { card, nodes, slots } = axisList(START_SR_ARC2_XY, addresses, 2, 2);
      const { endX, endY, angle, startVelocity, maxVelocity, accelTime, decelTime } = namedParams(
        START_SR_ARC2_XY,
        params,
      );
      checkInteger(START_SR_ARC2_XY, 'endX', endX, I32_MIN, I32_MAX);
      checkInteger(START_SR_ARC2_XY, 'endY', endY, I32_MIN, I32_MAX);
      checkNumber(START_SR_ARC2_XY, 'angle', angle, -Infinity, Infinity);
      checkInteger(START_SR_ARC2_XY, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_SR_ARC2_XY, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(START_SR_ARC2_XY, 'accelTime', accelTime, 0, 1000);
      checkNumber(START_SR_ARC2_XY, 'decelTime', decelTime, 0, 1000);
      checkNotMultiple(START_SR_ARC2_XY, 'angle', angle, 360);
      checkAtMost(START_SR_ARC2_XY, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_start_sr_arc2_xy(
        card,
        nodes,
        slots,
        endX,
        endY,
        angle,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_SR_ARC2_XY, returned, addresses);
    },

    startTaArc2Xy(addresses, params) {
      const { card, nodes, slots } = axisList(START_TA_ARC2_XY, addresses, 2, 2);
      const { endX, endY, angle, startVelocity, maxVelocity, accelTime, decelTime } = namedParams(
        START_TA_ARC2_XY,
        params,
      );
      checkInteger(START_TA_ARC2_XY, 'endX', endX, I32_MIN, I32_MAX);
      checkInteger(START_TA_ARC2_XY, 'endY', endY, I32_MIN, I32_MAX);
      checkNumber(START_TA_ARC2_XY, 'angle', angle, -Infinity, Infinity);
      checkInteger(START_TA_ARC2_XY, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_TA_ARC2_XY, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(START_TA_ARC2_XY, 'accelTime', accelTime, 0, 1000);
      checkNumber(START_TA_ARC2_XY, 'decelTime', decelTime, 0, 1000);
      checkNotMultiple(START_TA_ARC2_XY, 'angle', angle, 360);
      checkAtMost(START_TA_ARC2_XY, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_start_ta_arc2_xy(
        card,
        nodes,
        slots,
        endX,
        endY,
        angle,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_TA_ARC2_XY, returned, addresses);
    },

    startSaArc2Xy(addresses, params) {
      const { card, nodes, slots } = axisList(START_SA_ARC2_XY, addresses, 2, 2);
      const { endX, endY, angle, startVelocity, maxVelocity, accelTime, decelTime } = namedParams(
        START_SA_ARC2_XY,
        params,
      );
      checkInteger(START_SA_ARC2_XY, 'endX', endX, I32_MIN, I32_MAX);
      checkInteger(START_SA_ARC2_XY, 'endY', endY, I32_MIN, I32_MAX);
      checkNumber(START_SA_ARC2_XY, 'angle', angle, -Infinity, Infinity);
      checkInteger(START_SA_ARC2_XY, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_SA_ARC2_XY, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(START_SA_ARC2_XY, 'accelTime', accelTime, 0, 1000);
      checkNumber(START_SA_ARC2_XY, 'decelTime', decelTime, 0, 1000);
      checkNotMultiple(START_SA_ARC2_XY, 'angle', angle, 360);
      checkAtMost(START_SA_ARC2_XY, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_start_sa_arc2_xy(
        card,
        nodes,
        slots,
        endX,
        endY,
        angle,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_SA_ARC2_XY, returned, addresses);
    },

    startTrArc3Xy(addresses, params) {
      const { card, nodes, slots } = axisList(START_TR_ARC3_XY, addresses, 2, 2);
      const {
        centerX,
        centerY,
        endX,
        endY,
        direction,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      } = namedParams(START_TR_ARC3_XY, params);
      checkInteger(START_TR_ARC3_XY, 'centerX', centerX, I32_MIN, I32_MAX);
      checkInteger(START_TR_ARC3_XY, 'centerY', centerY, I32_MIN, I32_MAX);
      checkInteger(START_TR_ARC3_XY, 'endX', endX, I32_MIN, I32_MAX);
      checkInteger(START_TR_ARC3_XY, 'endY', endY, I32_MIN, I32_MAX);
      checkEnum(START_TR_ARC3_XY, 'direction', direction, ArcDirection, 'ArcDirection');
      checkInteger(START_TR_ARC3_XY, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_TR_ARC3_XY, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(START_TR_ARC3_XY, 'accelTime', accelTime, 0, 1000);
      checkNumber(START_TR_ARC3_XY, 'decelTime', decelTime, 0, 1000);
      checkAtMost(START_TR_ARC3_XY, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_start_tr_arc3_xy(
        card,
        nodes,
        slots,
        centerX,
        centerY,
        endX,
        endY,
        direction,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_TR_ARC3_XY, returned, addresses);
    },

    startSrArc3Xy(addresses, params) {
      const { card, nodes, slots } = axisList(START_SR_ARC3_XY, addresses, 2, 2);
      const {
        centerX,
        centerY,
        endX,
        endY,
        direction,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      } = namedParams(START_SR_ARC3_XY, params);
      checkInteger(START_SR_ARC3_XY, 'centerX', centerX, I32_MIN, I32_MAX);
      checkInteger(START_SR_ARC3_XY, 'centerY', centerY, I32_MIN, I32_MAX);
      checkInteger(START_SR_ARC3_XY, 'endX', endX, I32_MIN, I32_MAX);
      checkInteger(START_SR_ARC3_XY, 'endY', endY, I32_MIN, I32_MAX);
      checkEnum(START_SR_ARC3_XY, 'direction', direction, ArcDirection, 'ArcDirection');
      checkInteger(START_SR_ARC3_XY, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_SR_ARC3_XY, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(START_SR_ARC3_XY, 'accelTime', accelTime, 0, 1000);
      checkNumber(START_SR_ARC3_XY, 'decelTime', decelTime, 0, 1000);
      checkAtMost(START_SR_ARC3_XY, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_start_sr_arc3_xy(
        card,
        nodes,
        slots,
        centerX,
        centerY,
        endX,
        endY,
        direction,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_SR_ARC3_XY, returned, addresses);
    },

    startTaArc3Xy(addresses, params) {
      const { card, nodes, slots } = axisList(START_TA_ARC3_XY, addresses, 2, 2);
      const {
        centerX,
        centerY,
        endX,
        endY,
        direction,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      } = namedParams(START_TA_ARC3_XY, params);
      checkInteger(START_TA_ARC3_XY, 'centerX', centerX, I32_MIN, I32_MAX);
      checkInteger(START_TA_ARC3_XY, 'centerY', centerY, I32_MIN, I32_MAX);
      checkInteger(START_TA_ARC3_XY, 'endX', endX, I32_MIN, I32_MAX);
      checkInteger(START_TA_ARC3_XY, 'endY', endY, I32_MIN, I32_MAX);
      checkEnum(START_TA_ARC3_XY, 'direction', direction, ArcDirection, 'ArcDirection');
      checkInteger(START_TA_ARC3_XY, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_TA_ARC3_XY, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(START_TA_ARC3_XY, 'accelTime', accelTime, 0, 1000);
      checkNumber(START_TA_ARC3_XY, 'decelTime', decelTime, 0, 1000);
      checkAtMost(START_TA_ARC3_XY, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_start_ta_arc3_xy(
        card,
        nodes,
        slots,
        centerX,
        centerY,
        endX,
        endY,
        direction,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_TA_ARC3_XY, returned, addresses);
    },

    startSaArc3Xy(addresses, params) {
      const { card, nodes, slots } = axisList(START_SA_ARC3_XY, addresses, 2, 2);
      const {
        centerX,
        centerY,
        endX,
        endY,
        direction,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      } = namedParams(START_SA_ARC3_XY, params);
      checkInteger(START_SA_ARC3_XY, 'centerX', centerX, I32_MIN, I32_MAX);
      checkInteger(START_SA_ARC3_XY, 'centerY', centerY, I32_MIN, I32_MAX);
      checkInteger(START_SA_ARC3_XY, 'endX', endX, I32_MIN, I32_MAX);
      checkInteger(START_SA_ARC3_XY, 'endY', endY, I32_MIN, I32_MAX);
      checkEnum(START_SA_ARC3_XY, 'direction', direction, ArcDirection, 'ArcDirection');
      checkInteger(START_SA_ARC3_XY, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_SA_ARC3_XY, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(START_SA_ARC3_XY, 'accelTime', accelTime, 0, 1000);
      checkNumber(START_SA_ARC3_XY, 'decelTime', decelTime, 0, 1000);
      checkAtMost(START_SA_ARC3_XY, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_start_sa_arc3_xy(
        card,
        nodes,
        slots,
        centerX,
        centerY,
        endX,
        endY,
        direction,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_SA_ARC3_XY, returned, addresses);
    },

    startSpiralXy(addresses, params) {
      const { card, nodes, slots } = axisList(START_SPIRAL_XY, addresses, 2, 2);
      const {
        centerX,
        centerY,
        interval,
        angle,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
        curve,
        positioning,
      } = namedParams(START_SPIRAL_XY, params);
      checkInteger(START_SPIRAL_XY, 'centerX', centerX, I32_MIN, I32_MAX);
      checkInteger(START_SPIRAL_XY, 'centerY', centerY, I32_MIN, I32_MAX);
      checkInteger(START_SPIRAL_XY, 'interval', interval, I32_MIN, I32_MAX);
      checkInteger(START_SPIRAL_XY, 'angle', angle, I32_MIN, I32_MAX);
      checkInteger(START_SPIRAL_XY, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_SPIRAL_XY, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(START_SPIRAL_XY, 'accelTime', accelTime, 0, 1000);
      checkNumber(START_SPIRAL_XY, 'decelTime', decelTime, 0, 1000);
      checkEnum(START_SPIRAL_XY, 'curve', curve, Curve, 'Curve');
      checkEnum(START_SPIRAL_XY, 'positioning', positioning, Positioning, 'Positioning');
      checkAtMost(START_SPIRAL_XY, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_start_spiral_xy(
        card,
        nodes,
        slots,
        centerX,
        centerY,
        interval,
        angle,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
        curve,
        positioning,
      );
      if (returned !== 0) remarkOrThrow(driver, START_SPIRAL_XY, returned, addresses);
    },

    startSpiral2Xy(addresses, params) {
      const { card, nodes, slots } = axisList(START_SPIRAL2_XY, addresses, 2, 2);
      const {
        centerX,
        centerY,
        endX,
        endY,
        direction,
        turns,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
        curve,
        positioning,
      } = namedParams(START_SPIRAL2_XY, params);
      checkInteger(START_SPIRAL2_XY, 'centerX', centerX, I32_MIN, I32_MAX);
      checkInteger(START_SPIRAL2_XY, 'centerY', centerY, I32_MIN, I32_MAX);
      checkInteger(START_SPIRAL2_XY, 'endX', endX, I32_MIN, I32_MAX);
      checkInteger(START_SPIRAL2_XY, 'endY', endY, I32_MIN, I32_MAX);
      checkEnum(START_SPIRAL2_XY, 'direction', direction, ArcDirection, 'ArcDirection');
      checkInteger(START_SPIRAL2_XY, 'turns', turns, 0, 65535);
      checkInteger(START_SPIRAL2_XY, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_SPIRAL2_XY, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(START_SPIRAL2_XY, 'accelTime', accelTime, 0, 1000);
      checkNumber(START_SPIRAL2_XY, 'decelTime', decelTime, 0, 1000);
      checkEnum(START_SPIRAL2_XY, 'curve', curve, Curve, 'Curve');
      checkEnum(START_SPIRAL2_XY, 'positioning', positioning, Positioning, 'Positioning');
      checkAtMost(START_SPIRAL2_XY, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_start_spiral2_xy(
        card,
        nodes,
        slots,
        centerX,
        centerY,
        endX,
        endY,
        direction,
        turns,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
        curve,
        positioning,
      );
      if (returned !== 0) remarkOrThrow(driver, START_SPIRAL2_XY, returned, addresses);
    },

    startV3ArcXy(addresses, params) {
      const { card, nodes, slots } = axisList(START_V3_ARC_XY, addresses, 2, 2);
      const {
        centerX,
        centerY,
        angle,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      } = namedParams(START_V3_ARC_XY, params);
      checkInteger(START_V3_ARC_XY, 'centerX', centerX, I32_MIN, I32_MAX);
      checkInteger(START_V3_ARC_XY, 'centerY', centerY, I32_MIN, I32_MAX);
      checkNumber(START_V3_ARC_XY, 'angle', angle, -Infinity, Infinity);
      checkInteger(START_V3_ARC_XY, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_V3_ARC_XY, 'cruiseVelocity', cruiseVelocity, 1, I32_MAX);
      checkInteger(START_V3_ARC_XY, 'endVelocity', endVelocity, 0, I32_MAX);
      checkNumber(START_V3_ARC_XY, 'firstRampTime', firstRampTime, 0, 1000);
      checkNumber(START_V3_ARC_XY, 'secondRampTime', secondRampTime, 0, 1000);
      checkEnum(START_V3_ARC_XY, 'curve', curve, Curve, 'Curve');
      checkEnum(START_V3_ARC_XY, 'positioning', positioning, Positioning, 'Positioning');
      const returned = driver._DMC_01_start_v3_arc_xy(
        card,
        nodes,
        slots,
        centerX,
        centerY,
        angle,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      );
      if (returned !== 0) remarkOrThrow(driver, START_V3_ARC_XY, returned, addresses);
    },

    startV3Arc2Xy(addresses, params) {
      const { card, nodes, slots } = axisList(START_V3_ARC2_XY, addresses, 2, 2);
      const {
        endX,
        endY,
        angle,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      } = namedParams(START_V3_ARC2_XY, params);
      checkInteger(START_V3_ARC2_XY, 'endX', endX, I32_MIN, I32_MAX);
      checkInteger(START_V3_ARC2_XY, 'endY', endY, I32_MIN, I32_MAX);
      checkNumber(START_V3_ARC2_XY, 'angle', angle, -Infinity, Infinity);
      checkInteger(START_V3_ARC2_XY, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_V3_ARC2_XY, 'cruiseVelocity', cruiseVelocity, 1, I32_MAX);
      checkInteger(START_V3_ARC2_XY, 'endVelocity', endVelocity, 0, I32_MAX);
      checkNumber(START_V3_ARC2_XY, 'firstRampTime', firstRampTime, 0, 1000);
      checkNumber(START_V3_ARC2_XY, 'secondRampTime', secondRampTime, 0, 1000);
      checkEnum(START_V3_ARC2_XY, 'curve', curve, Curve, 'Curve');
      checkEnum(START_V3_ARC2_XY, 'positioning', positioning, Positioning, 'Positioning');
      checkNotMultiple(START_V3_ARC2_XY, 'angle', angle, 360);
      const returned = driver._DMC_01_start_v3_arc2_xy(
        card,
        nodes,
        slots,
        endX,
        endY,
        angle,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      );
      if (returned !== 0) remarkOrThrow(driver, START_V3_ARC2_XY, returned, addresses);
    },

    startV3Arc3Xy(addresses, params) {
      const { card, nodes, slots } = axisList(START_V3_ARC3_XY, addresses, 2, 2);
      const {
        centerX,
        centerY,
        endX,
        endY,
        direction,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      } = namedParams(START_V3_ARC3_XY, params);
      checkInteger(START_V3_ARC3_XY, 'centerX', centerX, I32_MIN, I32_MAX);
      checkInteger(START_V3_ARC3_XY, 'centerY', centerY, I32_MIN, I32_MAX);
      checkInteger(START_V3_ARC3_XY, 'endX', endX, I32_MIN, I32_MAX);
      checkInteger(START_V3_ARC3_XY, 'endY', endY, I32_MIN, I32_MAX);
      checkEnum(START_V3_ARC3_XY, 'direction', direction, ArcDirection, 'ArcDirection');
      checkInteger(START_V3_ARC3_XY, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_V3_ARC3_XY, 'cruiseVelocity', cruiseVelocity, 1, I32_MAX);
      checkInteger(START_V3_ARC3_XY, 'endVelocity', endVelocity, 0, I32_MAX);
      checkNumber(START_V3_ARC3_XY, 'firstRampTime', firstRampTime, 0, 1000);
      checkNumber(START_V3_ARC3_XY, 'secondRampTime', secondRampTime, 0, 1000);
      checkEnum(START_V3_ARC3_XY, 'curve', curve, Curve, 'Curve');
      checkEnum(START_V3_ARC3_XY, 'positioning', positioning, Positioning, 'Positioning');
      const returned = driver._DMC_01_start_v3_arc3_xy(
        card,
        nodes,
        slots,
        centerX,
        centerY,
        endX,
        endY,
        direction,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      );
      if (returned !== 0) remarkOrThrow(driver, START_V3_ARC3_XY, returned, addresses);
    },

    startV3SpiralXy(addresses, params) {
      const { card, nodes, slots } = axisList(START_V3_SPIRAL_XY, addresses, 2, 2);
      const {
        centerX,
        centerY,
        interval,
        angle,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      } = namedParams(START_V3_SPIRAL_XY, params);
      checkInteger(START_V3_SPIRAL_XY, 'centerX', centerX, I32_MIN, I32_MAX);
      checkInteger(START_V3_SPIRAL_XY, 'centerY', centerY, I32_MIN, I32_MAX);
      checkInteger(START_V3_SPIRAL_XY, 'interval', interval, I32_MIN, I32_MAX);
      checkInteger(START_V3_SPIRAL_XY, 'angle', angle, 0, U32_MAX);
      checkInteger(START_V3_SPIRAL_XY, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_V3_SPIRAL_XY, 'cruiseVelocity', cruiseVelocity, 1, I32_MAX);
      checkInteger(START_V3_SPIRAL_XY, 'endVelocity', endVelocity, 0, I32_MAX);
      checkNumber(START_V3_SPIRAL_XY, 'firstRampTime', firstRampTime, 0, 1000);
      checkNumber(START_V3_SPIRAL_XY, 'secondRampTime', secondRampTime, 0, 1000);
      checkEnum(START_V3_SPIRAL_XY, 'curve', curve, Curve, 'Curve');
      checkEnum(START_V3_SPIRAL_XY, 'positioning', positioning, Positioning, 'Positioning');
      const returned = driver._DMC_01_start_v3_spiral_xy(
        card,
        nodes,
        slots,
        centerX,
        centerY,
        interval,
        angle,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      );
      if (returned !== 0) remarkOrThrow(driver, START_V3_SPIRAL_XY, returned, addresses);
    },

    startV3Spiral2Xy(addresses, params) {
      const { card, nodes, slots } = axisList(START_V3_SPIRAL2_XY, addresses, 2, 2);
      const {
        centerX,
        centerY,
        endX,
        endY,
        direction,
        turns,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      } = namedParams(START_V3_SPIRAL2_XY, params);
      checkInteger(START_V3_SPIRAL2_XY, 'centerX', centerX, I32_MIN, I32_MAX);
      checkInteger(START_V3_SPIRAL2_XY, 'centerY', centerY, I32_MIN, I32_MAX);
      checkInteger(START_V3_SPIRAL2_XY, 'endX', endX, I32_MIN, I32_MAX);
      checkInteger(START_V3_SPIRAL2_XY, 'endY', endY, I32_MIN, I32_MAX);
      checkEnum(START_V3_SPIRAL2_XY, 'direction', direction, ArcDirection, 'ArcDirection');
      checkInteger(START_V3_SPIRAL2_XY, 'turns', turns, 0, 65535);
      checkInteger(START_V3_SPIRAL2_XY, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_V3_SPIRAL2_XY, 'cruiseVelocity', cruiseVelocity, 1, I32_MAX);
      checkInteger(START_V3_SPIRAL2_XY, 'endVelocity', endVelocity, 0, I32_MAX);
      checkNumber(START_V3_SPIRAL2_XY, 'firstRampTime', firstRampTime, 0, 1000);
      checkNumber(START_V3_SPIRAL2_XY, 'secondRampTime', secondRampTime, 0, 1000);
      checkEnum(START_V3_SPIRAL2_XY, 'curve', curve, Curve, 'Curve');
      checkEnum(START_V3_SPIRAL2_XY, 'positioning', positioning, Positioning, 'Positioning');
      const returned = driver._DMC_01_start_v3_spiral2_xy(
        card,
        nodes,
        slots,
        centerX,
        centerY,
        endX,
        endY,
        direction,
        turns,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      );
      if (returned !== 0) remarkOrThrow(driver, START_V3_SPIRAL2_XY, returned, addresses);
    },
  };
}
