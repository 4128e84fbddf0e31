// Generated from spec/functions/35-triggered-buffer.yaml. Do not edit: change the spec and run `generate`.
import type { Address, Driver } from '@pci-dmc/ffi';
import { addressParts } from '../../calls/addresses.js';
import { checkFlag, namedParams } from '../../calls/checks.js';
import { remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';

/** The parameters of `setTriggerBufFunction`. */
export interface SetTriggerBufFunctionParams {
  /** True turns it on. In C: `U16 enable`. */
  readonly enabled: boolean;
}

/** Triggered buffer: chapter 35 of the manual. */
export interface TriggeredBufferApi {
  /**
   * Makes buffered moves wait for the drive's input DI3 (SLD).
   *
   * C: `_DMC_01_set_trigger_buf_function`, manual 35.1. Devices: servo, pulseMode2.
   */
  setTriggerBufFunction(address: Address, params: SetTriggerBufFunctionParams): void;
}

const SET_TRIGGER_BUF_FUNCTION = {
  name: 'setTriggerBufFunction',
  symbol: '_DMC_01_set_trigger_buf_function',
  params: ['enabled'],
};

export function createTriggeredBufferApi(driver: Driver): TriggeredBufferApi {
  return {
    setTriggerBufFunction(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_TRIGGER_BUF_FUNCTION, address);
      checkSlot(SET_TRIGGER_BUF_FUNCTION, card, node, slot);
      const { enabled } = namedParams(SET_TRIGGER_BUF_FUNCTION, params);
      checkFlag(SET_TRIGGER_BUF_FUNCTION, 'enabled', enabled);
      const returned = driver._DMC_01_set_trigger_buf_function(card, node, slot, enabled ? 1 : 0);
      if (returned !== 0) remarkOrThrow(driver, SET_TRIGGER_BUF_FUNCTION, returned, address);
    },
  };
}
