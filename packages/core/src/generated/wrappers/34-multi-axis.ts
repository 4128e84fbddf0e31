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
import { checkSlot } from '../parts/slot-address.js';
import type { RampGroup, StyleGroup, V3ProfileGroup } from '../parts/types.js';

/** The parameters of `multiAxesMove`. */
export interface MultiAxesMoveParams extends RampGroup, StyleGroup {
  /**
   * Distances or positions, as `positioning` says. Unit: pulse. Length: `axisCount`. In C: `I32*
   * DistArrary`.
   */
  readonly targets: readonly number[];
}

/** The parameters of `linerSpeedMaster`. */
export interface LinerSpeedMasterParams {
  /**
   * Taken to be 0 for along the path, and 1 for along the longest axis. It rests on the
   * assumption `speedMasterMode`. In C: `U16 Mode`.
   */
  readonly mode: number;
}

/** The parameters of `startV3MultiAxes`. */
export interface StartV3MultiAxesParams extends V3ProfileGroup {
  /**
   * Distances or positions, as `positioning` says. Unit: pulse. Length: `axisCount`. In C: `I32*
   * DistArrary`.
   */
  readonly targets: readonly number[];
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
   * Assumed: With mode 1 the speed of a line is that of its longest axis; with 0 it is the speed
   * along the path.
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
      const { card, nodes, slots, count: axisCount } = axisList(MULTI_AXES_MOVE, addresses, 2, 12);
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
      const {
        card,
        nodes,
        slots,
        count: axisCount,
      } = axisList(START_V3_MULTI_AXES, addresses, 2, 12);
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
