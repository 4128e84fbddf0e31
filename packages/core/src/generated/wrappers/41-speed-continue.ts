// Generated from spec/functions/41-speed-continue.yaml. Do not edit: change the spec and run `generate`.
import { type Address, type Driver, ShortMoveMode } from '@pci-dmc/ffi';
import { addressParts } from '../../calls/addresses.js';
import { checkEnum, checkFlag, checkInteger, namedParams } from '../../calls/checks.js';
import { remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';

/** The parameters of `speedContinue`. */
export interface SpeedContinueParams {
  /** True turns it on. In C: `U16 enable`. */
  readonly enabled: boolean;
}

/** The parameters of `speedContinueMode`. */
export interface SpeedContinueModeParams {
  /** What speed continue does with a move too short for its ramps. In C: `U16 mode`. */
  readonly mode: ShortMoveMode;
}

/** The parameters of `speedContinueCombineRatio`. */
export interface SpeedContinueCombineRatioParams {
  /** The overlap. Unit: %. Range: 0 to 100. In C: `U16 ratio`. */
  readonly ratio: number;
}

/** Speed continue: chapter 41 of the manual. */
export interface SpeedContinueApi {
  /**
   * Blends the buffered moves of an axis into each other. On axes 1-6 it claims axes 7-12.
   *
   * C: `_DMC_01_speed_continue`, manual 41.1. Devices: servo, pulseMode2.
   */
  speedContinue(address: Address, params: SpeedContinueParams): void;
  /**
   * Chooses how a blended move that is too short for its ramps is run.
   *
   * C: `_DMC_01_speed_continue_mode`, manual 41.2. Devices: servo, pulseMode2.
   */
  speedContinueMode(address: Address, params: SpeedContinueModeParams): void;
  /**
   * Sets how far blended moves overlap.
   *
   * C: `_DMC_01_speed_continue_combine_ratio`, manual 41.3. Devices: servo, pulseMode2.
   */
  speedContinueCombineRatio(address: Address, params: SpeedContinueCombineRatioParams): void;
}

const SPEED_CONTINUE = {
  name: 'speedContinue',
  symbol: '_DMC_01_speed_continue',
  params: ['enabled'],
};
const SPEED_CONTINUE_MODE = {
  name: 'speedContinueMode',
  symbol: '_DMC_01_speed_continue_mode',
  params: ['mode'],
};
const SPEED_CONTINUE_COMBINE_RATIO = {
  name: 'speedContinueCombineRatio',
  symbol: '_DMC_01_speed_continue_combine_ratio',
  params: ['ratio'],
};

export function createSpeedContinueApi(driver: Driver): SpeedContinueApi {
  return {
    speedContinue(address, params) {
      const { card, node, slot = 0 } = addressParts(SPEED_CONTINUE, address);
      checkSlot(SPEED_CONTINUE, card, node, slot);
      const { enabled } = namedParams(SPEED_CONTINUE, params);
      checkFlag(SPEED_CONTINUE, 'enabled', enabled);
      const returned = driver._DMC_01_speed_continue(card, node, slot, enabled ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, SPEED_CONTINUE, returned, address);
    },

    speedContinueMode(address, params) {
      const { card, node, slot = 0 } = addressParts(SPEED_CONTINUE_MODE, address);
      checkSlot(SPEED_CONTINUE_MODE, card, node, slot);
      const { mode } = namedParams(SPEED_CONTINUE_MODE, params);
      checkEnum(SPEED_CONTINUE_MODE, 'mode', mode, ShortMoveMode, 'ShortMoveMode');
      const returned = driver._DMC_01_speed_continue_mode(card, node, slot, mode);
      if (returned !== 0) remarkOrThrow(driver, SPEED_CONTINUE_MODE, returned, address);
    },

    speedContinueCombineRatio(address, params) {
      const { card, node, slot = 0 } = addressParts(SPEED_CONTINUE_COMBINE_RATIO, address);
      checkSlot(SPEED_CONTINUE_COMBINE_RATIO, card, node, slot);
      const { ratio } = namedParams(SPEED_CONTINUE_COMBINE_RATIO, params);
      checkInteger(SPEED_CONTINUE_COMBINE_RATIO, 'ratio', ratio, 0, 100);
      const returned = driver._DMC_01_speed_continue_combine_ratio(card, node, slot, ratio);
      if (returned !== 0) remarkOrThrow(driver, SPEED_CONTINUE_COMBINE_RATIO, returned, address);
    },
  };
}
