// Generated from spec/functions/34-multi-axis.yaml. Do not edit: change the spec and run `generate`.
import { type Address, Curve, type Driver, Positioning } from '@pci-dmc/ffi';
import { addressParts, axisList } from '../../calls/addresses.js';
import {
  I32_MAX,
  I32_MIN,
  checkAtMost,
  checkEnum,
  checkInteger,
  checkNumber,
  namedParams,
} from '../../calls/checks.js';
import { copyList } from '../../calls/marshal.js';
import { remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../slot-address.js';

/** The parameters of `multiAxesMove`. */
export interface MultiAxesMoveParams {
  /**
   * Distances or positions, as `positioning` says. Unit: pulse. Length: `axisCount`. In C: `I32*
   * DistArrary`.
   */
  readonly targets: readonly number[];
  /**
   * The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`. In C: `I32 StrVel`.
   */
  readonly startVelocity: number;
  /** The top speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel`. */
  readonly maxVelocity: number;
  /** The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C: `F64 Tacc`. */
  readonly accelTime: number;
  /** The time from top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64 Tdec`. */
  readonly decelTime: number;
  /** The shape of a speed ramp. In C: `U16 m_curve`. */
  readonly curve: Curve;
  /**
   * How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4 have the two the
   * wrong way round. In C: `U16 m_r_a`.
   */
  readonly positioning: Positioning;
}

/** The parameters of `linerSpeedMaster`. */
export interface LinerSpeedMasterParams {
  /**
   * Assumed: With mode 1 the speed of a line is that of its longest axis; with 0 it is the speed
   * along the path. In C: `U16 Mode`.
   */
  readonly mode: number;
}

/** The parameters of `startV3MultiAxes`. */
export interface StartV3MultiAxesParams {
  /**
   * Distances or positions, as `positioning` says. Unit: pulse. Length: `axisCount`. In C: `I32*
   * DistArrary`.
   */
  readonly targets: readonly number[];
  /**
   * The speed at which the move sets off. It may exceed the cruise speed. Unit: pulse/s. Range:
   * 0 or more. In C: `I32 StrVel`.
   */
  readonly startVelocity: number;
  /** The speed between the two ramps. Unit: pulse/s. Range: 1 or more. In C: `I32 ConstVel`. */
  readonly cruiseVelocity: number;
  /**
   * The speed on arrival. It may exceed the cruise speed. Unit: pulse/s. Range: 0 or more. In C:
   * `I32 EndVel`.
   */
  readonly endVelocity: number;
  /** The time from start speed to cruise speed. Unit: s. Range: 0 to 1000. In C: `F64 Tphase1`. */
  readonly firstRampTime: number;
  /** The time from cruise speed to end speed. Unit: s. Range: 0 to 1000. In C: `F64 Tphase2`. */
  readonly secondRampTime: number;
  /** The shape of a speed ramp. In C: `U16 m_curve`. */
  readonly curve: Curve;
  /**
   * How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4 have the two the
   * wrong way round. In C: `U16 m_r_a`.
   */
  readonly positioning: Positioning;
}

/** Lines on many axes: chapter 34 of the manual. */
export interface MultiAxisApi {
  /**
   * Moves up to 12 axes along a line.
   *
   * C: `_DMC_01_multi_axes_move`, manual 34.1. Devices: servo, pulseMode2.
   *
   * @param addresses 2 to 12 different axes of one card.
   */
  multiAxesMove(addresses: readonly Address[], params: MultiAxesMoveParams): void;
  /**
   * Chooses how the speed of a line is measured.
   *
   * C: `_DMC_01_liner_speed_master`, manual 34.2 (number inferred). Devices: servo, pulseMode2.
   */
  linerSpeedMaster(address: Address, params: LinerSpeedMasterParams): void;
  /**
   * Moves up to 12 axes along a line with its own start, cruise and end speeds.
   *
   * C: `_DMC_01_start_v3_multi_axes`, manual 34.3. Devices: servo, pulseMode2.
   *
   * @param addresses 2 to 12 different axes of one card.
   */
  startV3MultiAxes(addresses: readonly Address[], params: StartV3MultiAxesParams): void;
}

const MULTI_AXES_MOVE = {
  name: 'multiAxesMove',
  symbol: '_DMC_01_multi_axes_move',
  params: [
    'targets',
    'startVelocity',
    'maxVelocity',
    'accelTime',
    'decelTime',
    'curve',
    'positioning',
  ],
};
const LINER_SPEED_MASTER = {
  name: 'linerSpeedMaster',
  symbol: '_DMC_01_liner_speed_master',
  params: ['mode'],
};
const START_V3_MULTI_AXES = {
  name: 'startV3MultiAxes',
  symbol: '_DMC_01_start_v3_multi_axes',
  params: [
    'targets',
    'startVelocity',
    'cruiseVelocity',
    'endVelocity',
    'firstRampTime',
    'secondRampTime',
    'curve',
    'positioning',
  ],
};

export function createMultiAxisApi(driver: Driver): MultiAxisApi {
  return {
    multiAxesMove(addresses, params) {
      const { card, nodes, slots } = axisList(MULTI_AXES_MOVE, addresses, 2, 12);
      const axisCount = slots.length;
      const { targets, startVelocity, maxVelocity, accelTime, decelTime, curve, positioning } =
        namedParams(MULTI_AXES_MOVE, params);
      const targetsIn = copyList(
        MULTI_AXES_MOVE,
        'targets',
        targets,
        new Int32Array(axisCount),
        axisCount,
        I32_MIN,
        I32_MAX,
      );
      checkInteger(MULTI_AXES_MOVE, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(MULTI_AXES_MOVE, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(MULTI_AXES_MOVE, 'accelTime', accelTime, 0, 1000);
      checkNumber(MULTI_AXES_MOVE, 'decelTime', decelTime, 0, 1000);
      checkEnum(MULTI_AXES_MOVE, 'curve', curve, Curve, 'Curve');
      checkEnum(MULTI_AXES_MOVE, 'positioning', positioning, Positioning, 'Positioning');
      checkAtMost(MULTI_AXES_MOVE, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_multi_axes_move(
        card,
        axisCount,
        nodes,
        slots,
        targetsIn,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
        curve,
        positioning,
      );
      if (returned !== 0) remarkOrThrow(driver, MULTI_AXES_MOVE, returned, addresses);
    },

    linerSpeedMaster(address, params) {
      const { card, node, slot = 0 } = addressParts(LINER_SPEED_MASTER, address);
      checkSlot(LINER_SPEED_MASTER, card, node, slot);
      const { mode } = namedParams(LINER_SPEED_MASTER, params);
      checkInteger(LINER_SPEED_MASTER, 'mode', mode, 0, 65535);
      const returned = driver._DMC_01_liner_speed_master(card, node, slot, mode);
      if (returned !== 0) remarkOrThrow(driver, LINER_SPEED_MASTER, returned, address);
    },

    startV3MultiAxes(addresses, params) {
      const { card, nodes, slots } = axisList(START_V3_MULTI_AXES, addresses, 2, 12);
      const axisCount = slots.length;
      const {
        targets,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      } = namedParams(START_V3_MULTI_AXES, params);
      const targetsIn = copyList(
        START_V3_MULTI_AXES,
        'targets',
        targets,
        new Int32Array(axisCount),
        axisCount,
        I32_MIN,
        I32_MAX,
      );
      checkInteger(START_V3_MULTI_AXES, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_V3_MULTI_AXES, 'cruiseVelocity', cruiseVelocity, 1, I32_MAX);
      checkInteger(START_V3_MULTI_AXES, 'endVelocity', endVelocity, 0, I32_MAX);
      checkNumber(START_V3_MULTI_AXES, 'firstRampTime', firstRampTime, 0, 1000);
      checkNumber(START_V3_MULTI_AXES, 'secondRampTime', secondRampTime, 0, 1000);
      checkEnum(START_V3_MULTI_AXES, 'curve', curve, Curve, 'Curve');
      checkEnum(START_V3_MULTI_AXES, 'positioning', positioning, Positioning, 'Positioning');
      const returned = driver._DMC_01_start_v3_multi_axes(
        card,
        axisCount,
        nodes,
        slots,
        targetsIn,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      );
      if (returned !== 0) remarkOrThrow(driver, START_V3_MULTI_AXES, returned, addresses);
    },
  };
}
