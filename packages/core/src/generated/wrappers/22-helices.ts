// Generated from spec/functions/22-helices.yaml. Do not edit: change the spec and run `generate`.
import { type Address, Curve, type Driver, HelixDirection, Positioning } from '@pci-dmc/ffi';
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
import type { HelixGroup, RampGroup, V3ProfileGroup } from '../parts/types.js';

/** The parameters of `startTrHeliXy`. */
export interface StartTrHeliXyParams extends HelixGroup, RampGroup {}

/** The parameters of `startSrHeliXy`. */
export interface StartSrHeliXyParams extends HelixGroup, RampGroup {}

/** The parameters of `startTaHeliXy`. */
export interface StartTaHeliXyParams extends HelixGroup, RampGroup {}

/** The parameters of `startSaHeliXy`. */
export interface StartSaHeliXyParams extends HelixGroup, RampGroup {}

/** The parameters of `startV3HeliXy`. */
export interface StartV3HeliXyParams extends HelixGroup, V3ProfileGroup {}

/** Helices: chapter 22 of the manual. */
export interface HelicesApi {
  /**
   * Circles a relative centre while the third axis travels, with trapezoidal ramps.
   *
   * Assumed: A helix's depth is the travel of the third axis in absolute moves too.
   *
   * C: `_DMC_01_start_tr_heli_xy`, manual 22.1. Devices: servo, pulseMode2.
   *
   * @param addresses 3 different axes of one card.
   */
  startTrHeliXy(addresses: readonly [Address, Address, Address], params: StartTrHeliXyParams): void;
  /**
   * Circles a relative centre while the third axis travels, with S-curve ramps.
   *
   * Assumed: A helix's depth is the travel of the third axis in absolute moves too.
   *
   * C: `_DMC_01_start_sr_heli_xy`, manual 22.2. Devices: servo, pulseMode2.
   *
   * @param addresses 3 different axes of one card.
   */
  startSrHeliXy(addresses: readonly [Address, Address, Address], params: StartSrHeliXyParams): void;
  /**
   * Circles an absolute centre while the third axis travels, with trapezoidal ramps.
   *
   * Assumed: A helix's depth is the travel of the third axis in absolute moves too.
   *
   * C: `_DMC_01_start_ta_heli_xy`, manual 22.3. Devices: servo, pulseMode2.
   *
   * @param addresses 3 different axes of one card.
   */
  startTaHeliXy(addresses: readonly [Address, Address, Address], params: StartTaHeliXyParams): void;
  /**
   * Circles an absolute centre while the third axis travels, with S-curve ramps.
   *
   * Assumed: A helix's depth is the travel of the third axis in absolute moves too.
   *
   * C: `_DMC_01_start_sa_heli_xy`, manual 22.4. Devices: servo, pulseMode2.
   *
   * @param addresses 3 different axes of one card.
   */
  startSaHeliXy(addresses: readonly [Address, Address, Address], params: StartSaHeliXyParams): void;
  /**
   * Runs a helix with its own start, cruise and end speeds.
   *
   * Assumed: A helix's depth is the travel of the third axis in absolute moves too.
   *
   * C: `_DMC_01_start_v3_heli_xy`, manual 22.5. Devices: servo, pulseMode2.
   *
   * @param addresses 3 different axes of one card.
   */
  startV3HeliXy(addresses: readonly [Address, Address, Address], params: StartV3HeliXyParams): void;
}

const START_TR_HELI_XY = {
  name: 'startTrHeliXy',
  symbol: '_DMC_01_start_tr_heli_xy',
  params: [
    'centerX',
    'centerY',
    'depth',
    'pitch',
    'direction',
    'startVelocity',
    'maxVelocity',
    'accelTime',
    'decelTime',
  ],
};
const START_SR_HELI_XY = {
  name: 'startSrHeliXy',
  symbol: '_DMC_01_start_sr_heli_xy',
  params: [
    'centerX',
    'centerY',
    'depth',
    'pitch',
    'direction',
    'startVelocity',
    'maxVelocity',
    'accelTime',
    'decelTime',
  ],
};
const START_TA_HELI_XY = {
  name: 'startTaHeliXy',
  symbol: '_DMC_01_start_ta_heli_xy',
  params: [
    'centerX',
    'centerY',
    'depth',
    'pitch',
    'direction',
    'startVelocity',
    'maxVelocity',
    'accelTime',
    'decelTime',
  ],
};
const START_SA_HELI_XY = {
  name: 'startSaHeliXy',
  symbol: '_DMC_01_start_sa_heli_xy',
  params: [
    'centerX',
    'centerY',
    'depth',
    'pitch',
    'direction',
    'startVelocity',
    'maxVelocity',
    'accelTime',
    'decelTime',
  ],
};
const START_V3_HELI_XY = {
  name: 'startV3HeliXy',
  symbol: '_DMC_01_start_v3_heli_xy',
  params: [
    'centerX',
    'centerY',
    'depth',
    'pitch',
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

export function createHelicesApi(driver: Driver): HelicesApi {
  return {
    startTrHeliXy(addresses, params) {
      const { card, nodes, slots } = axisList(START_TR_HELI_XY, addresses, 3, 3);
      const {
        centerX,
        centerY,
        depth,
        pitch,
        direction,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      } = namedParams(START_TR_HELI_XY, params);
      checkInteger(START_TR_HELI_XY, 'centerX', centerX, I32_MIN, I32_MAX);
      checkInteger(START_TR_HELI_XY, 'centerY', centerY, I32_MIN, I32_MAX);
      checkInteger(START_TR_HELI_XY, 'depth', depth, I32_MIN, I32_MAX);
      checkInteger(START_TR_HELI_XY, 'pitch', pitch, 1, I32_MAX);
      checkEnum(START_TR_HELI_XY, 'direction', direction, HelixDirection, 'HelixDirection');
      checkInteger(START_TR_HELI_XY, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_TR_HELI_XY, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(START_TR_HELI_XY, 'accelTime', accelTime, 0, 1000);
      checkNumber(START_TR_HELI_XY, 'decelTime', decelTime, 0, 1000);
      checkAtMost(START_TR_HELI_XY, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_start_tr_heli_xy(
        card,
        nodes,
        slots,
        centerX,
        centerY,
        depth,
        pitch,
        direction,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_TR_HELI_XY, returned, addresses);
    },

    startSrHeliXy(addresses, params) {
      const { card, nodes, slots } = axisList(START_SR_HELI_XY, addresses, 3, 3);
      const {
        centerX,
        centerY,
        depth,
        pitch,
        direction,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      } = namedParams(START_SR_HELI_XY, params);
      checkInteger(START_SR_HELI_XY, 'centerX', centerX, I32_MIN, I32_MAX);
      checkInteger(START_SR_HELI_XY, 'centerY', centerY, I32_MIN, I32_MAX);
      checkInteger(START_SR_HELI_XY, 'depth', depth, I32_MIN, I32_MAX);
      checkInteger(START_SR_HELI_XY, 'pitch', pitch, 1, I32_MAX);
      checkEnum(START_SR_HELI_XY, 'direction', direction, HelixDirection, 'HelixDirection');
      checkInteger(START_SR_HELI_XY, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_SR_HELI_XY, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(START_SR_HELI_XY, 'accelTime', accelTime, 0, 1000);
      checkNumber(START_SR_HELI_XY, 'decelTime', decelTime, 0, 1000);
      checkAtMost(START_SR_HELI_XY, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_start_sr_heli_xy(
        card,
        nodes,
        slots,
        centerX,
        centerY,
        depth,
        pitch,
        direction,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_SR_HELI_XY, returned, addresses);
    },

    startTaHeliXy(addresses, params) {
      const { card, nodes, slots } = axisList(START_TA_HELI_XY, addresses, 3, 3);
      const {
        centerX,
        centerY,
        depth,
        pitch,
        direction,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      } = namedParams(START_TA_HELI_XY, params);
      checkInteger(START_TA_HELI_XY, 'centerX', centerX, I32_MIN, I32_MAX);
      checkInteger(START_TA_HELI_XY, 'centerY', centerY, I32_MIN, I32_MAX);
      checkInteger(START_TA_HELI_XY, 'depth', depth, I32_MIN, I32_MAX);
      checkInteger(START_TA_HELI_XY, 'pitch', pitch, 1, I32_MAX);
      checkEnum(START_TA_HELI_XY, 'direction', direction, HelixDirection, 'HelixDirection');
      checkInteger(START_TA_HELI_XY, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_TA_HELI_XY, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(START_TA_HELI_XY, 'accelTime', accelTime, 0, 1000);
      checkNumber(START_TA_HELI_XY, 'decelTime', decelTime, 0, 1000);
      checkAtMost(START_TA_HELI_XY, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_start_ta_heli_xy(
        card,
        nodes,
        slots,
        centerX,
        centerY,
        depth,
        pitch,
        direction,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_TA_HELI_XY, returned, addresses);
    },

    startSaHeliXy(addresses, params) {
      const { card, nodes, slots } = axisList(START_SA_HELI_XY, addresses, 3, 3);
      const {
        centerX,
        centerY,
        depth,
        pitch,
        direction,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      } = namedParams(START_SA_HELI_XY, params);
      checkInteger(START_SA_HELI_XY, 'centerX', centerX, I32_MIN, I32_MAX);
      checkInteger(START_SA_HELI_XY, 'centerY', centerY, I32_MIN, I32_MAX);
      checkInteger(START_SA_HELI_XY, 'depth', depth, I32_MIN, I32_MAX);
      checkInteger(START_SA_HELI_XY, 'pitch', pitch, 1, I32_MAX);
      checkEnum(START_SA_HELI_XY, 'direction', direction, HelixDirection, 'HelixDirection');
      checkInteger(START_SA_HELI_XY, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_SA_HELI_XY, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(START_SA_HELI_XY, 'accelTime', accelTime, 0, 1000);
      checkNumber(START_SA_HELI_XY, 'decelTime', decelTime, 0, 1000);
      checkAtMost(START_SA_HELI_XY, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_start_sa_heli_xy(
        card,
        nodes,
        slots,
        centerX,
        centerY,
        depth,
        pitch,
        direction,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_SA_HELI_XY, returned, addresses);
    },

    startV3HeliXy(addresses, params) {
      const { card, nodes, slots } = axisList(START_V3_HELI_XY, addresses, 3, 3);
      const {
        centerX,
        centerY,
        depth,
        pitch,
        direction,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      } = namedParams(START_V3_HELI_XY, params);
      checkInteger(START_V3_HELI_XY, 'centerX', centerX, I32_MIN, I32_MAX);
      checkInteger(START_V3_HELI_XY, 'centerY', centerY, I32_MIN, I32_MAX);
      checkInteger(START_V3_HELI_XY, 'depth', depth, I32_MIN, I32_MAX);
      checkInteger(START_V3_HELI_XY, 'pitch', pitch, 1, I32_MAX);
      checkEnum(START_V3_HELI_XY, 'direction', direction, HelixDirection, 'HelixDirection');
      checkInteger(START_V3_HELI_XY, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_V3_HELI_XY, 'cruiseVelocity', cruiseVelocity, 1, I32_MAX);
      checkInteger(START_V3_HELI_XY, 'endVelocity', endVelocity, 0, I32_MAX);
      checkNumber(START_V3_HELI_XY, 'firstRampTime', firstRampTime, 0, 1000);
      checkNumber(START_V3_HELI_XY, 'secondRampTime', secondRampTime, 0, 1000);
      checkEnum(START_V3_HELI_XY, 'curve', curve, Curve, 'Curve');
      checkEnum(START_V3_HELI_XY, 'positioning', positioning, Positioning, 'Positioning');
      const returned = driver._DMC_01_start_v3_heli_xy(
        card,
        nodes,
        slots,
        centerX,
        centerY,
        depth,
        pitch,
        direction,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      );
      if (returned !== 0) remarkOrThrow(driver, START_V3_HELI_XY, returned, addresses);
    },
  };
}
