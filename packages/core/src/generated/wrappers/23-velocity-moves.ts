// Generated from spec/functions/23-velocity-moves.yaml. Do not edit: change the spec and run `generate`.
import { type Address, Direction, type Driver } from '@pci-dmc/ffi';
import { addressParts } from '../../calls/addresses.js';
import {
  I32_MAX,
  checkAtMost,
  checkEnum,
  checkInteger,
  checkNumber,
  namedParams,
} from '../../calls/checks.js';
import { remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';
import type { RampUpGroup } from '../parts/types.js';

/** The parameters of `tvMove`. */
export interface TvMoveParams extends RampUpGroup {
  /** A direction along an axis. It rests on the assumption `jogDirection`. In C: `I16 Dir`. */
  readonly direction: Direction;
}

/** The parameters of `svMove`. */
export interface SvMoveParams extends TvMoveParams {}

/** Endless moves: chapter 23 of the manual. */
export interface VelocityMovesApi {
  /**
   * Runs an axis until it is stopped, with a trapezoidal ramp.
   *
   * Assumed: Dir 0 of a velocity move runs in the positive direction, as Delta's header says.
   *
   * C: `_DMC_01_tv_move`, manual 23.1. Devices: servo, pulseMode2.
   */
  tvMove(address: Address, params: TvMoveParams): void;
  /**
   * Runs an axis until it is stopped, with an S-curve ramp.
   *
   * Assumed: Dir 0 of a velocity move runs in the positive direction, as Delta's header says.
   *
   * C: `_DMC_01_sv_move`, manual 23.2. Devices: servo, pulseMode2.
   */
  svMove(address: Address, params: SvMoveParams): void;
}

const TV_MOVE = {
  name: 'tvMove',
  symbol: '_DMC_01_tv_move',
  params: ['startVelocity', 'maxVelocity', 'accelTime', 'direction'],
};
const SV_MOVE = {
  name: 'svMove',
  symbol: '_DMC_01_sv_move',
  params: ['startVelocity', 'maxVelocity', 'accelTime', 'direction'],
};

export function createVelocityMovesApi(driver: Driver): VelocityMovesApi {
  return {
    tvMove(address, params) {
      const { card, node, slot = 0 } = addressParts(TV_MOVE, address);
      checkSlot(TV_MOVE, card, node, slot);
      const { startVelocity, maxVelocity, accelTime, direction } = namedParams(TV_MOVE, params);
      checkInteger(TV_MOVE, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(TV_MOVE, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(TV_MOVE, 'accelTime', accelTime, 0, 1000);
      checkEnum(TV_MOVE, 'direction', direction, Direction, 'Direction');
      checkAtMost(TV_MOVE, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_tv_move(
        card,
        node,
        slot,
        startVelocity,
        maxVelocity,
        accelTime,
        direction,
      );
      if (returned !== 0) remarkOrThrow(driver, TV_MOVE, returned, address);
    },

    svMove(address, params) {
      const { card, node, slot = 0 } = addressParts(SV_MOVE, address);
      checkSlot(SV_MOVE, card, node, slot);
      const { startVelocity, maxVelocity, accelTime, direction } = namedParams(SV_MOVE, params);
      checkInteger(SV_MOVE, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(SV_MOVE, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(SV_MOVE, 'accelTime', accelTime, 0, 1000);
      checkEnum(SV_MOVE, 'direction', direction, Direction, 'Direction');
      checkAtMost(SV_MOVE, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_sv_move(
        card,
        node,
        slot,
        startVelocity,
        maxVelocity,
        accelTime,
        direction,
      );
      if (returned !== 0) remarkOrThrow(driver, SV_MOVE, returned, address);
    },
  };
}
