/** `system.api` of the program that has the card. */
import type { Driver, DriverSymbol } from '@pci-dmc/ffi';
import { merged } from '@pci-dmc/ffi/internal';
import { DmcError } from '../calls/errors.js';
import { ACTIONS } from '../generated/actions.js';
import { createWrappers, type Api } from '../generated/api.js';
import { RawCaller } from './raw-caller.js';
import type { RawGate } from './raw-gate.js';
import type { Refusal } from './refusals.js';

class OwnCaller extends RawCaller {
  protected refuse(symbol: DriverSymbol, { status, why }: Refusal): never {
    const [name = symbol] = ACTIONS[symbol]!.wrappers;
    const error = new DmcError(name, symbol, status);
    error.message = `${name} was refused (${error.codeName}, ${status}): ${why}`;
    throw error;
  }
}

/** The wrappers, with the gate before those functions that it must know of. */
export function createGatedApi(gate: RawGate): Api {
  const { api, driver } = gate.connection;
  const caller = new OwnCaller(gate, 'owner');
  const calls: Record<string, unknown> = {
    _DMC_01_get_cardtype_errorcode: (codes: Uint16Array) =>
      driver._DMC_01_get_cardtype_errorcode(codes),
    _DMC_01_clear_cardtype_errorcode: () => driver._DMC_01_clear_cardtype_errorcode(),
  };
  const names: string[] = [];
  for (const [key, facts] of Object.entries(ACTIONS)) {
    const symbol = key as DriverSymbol;
    if (facts.slow || !(symbol in driver)) continue;
    calls[symbol] = (...args: unknown[]) => caller.call(symbol, facts, args);
    names.push(...facts.wrappers);
  }
  const gated = createWrappers(merged(calls) as unknown as Driver);
  const whole = merged(
    api,
    Object.fromEntries(names.map((name) => [name, gated[name as keyof Api]])),
  );
  gate.connection.otherApis.push(whole);
  return whole;
}
