/** `system.api` of the program that has the card. */
import type { Driver, DriverSymbol } from '@pci-dmc/ffi';
import { merged } from '@pci-dmc/ffi/internal';
import type { CallFacts } from '../calls/actions.js';
import { DmcError } from '../calls/errors.js';
import type { Gate } from '../connection/gate.js';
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

type Wrapper = (address: unknown, params: unknown) => unknown;

/** The gate costs half as much again as a call, so a move that leaves nothing to note may go round it. */
function shortCut(gate: Gate, plain: Wrapper, gated: Wrapper): Wrapper {
  return (address, params) => (gate.wideOpen ? plain(address, params) : gated(address, params));
}

/** The wrappers, with the gate before those functions that it must know of. */
export function createGatedApi(gate: RawGate): Api {
  const { connection } = gate;
  const { api, driver } = connection;
  const caller = new OwnCaller(gate, 'owner');
  const known = (Object.entries(ACTIONS) as [DriverSymbol, CallFacts][]).filter(
    ([symbol, { slow }]) => !slow && symbol in driver,
  );
  const calls = known.map(([symbol, facts]) => [
    symbol,
    (...args: unknown[]) => caller.call(symbol, facts, args),
  ]);
  const gated = createWrappers({
    ...Object.fromEntries(calls),
    _DMC_01_get_cardtype_errorcode: (codes: Uint16Array) =>
      driver._DMC_01_get_cardtype_errorcode(codes),
    _DMC_01_clear_cardtype_errorcode: () => driver._DMC_01_clear_cardtype_errorcode(),
  } as Driver);
  const wrappers = known.flatMap(([, { wrappers: names, action, endedBy }]) =>
    names.map((name) => {
      const [plain, checked] = [api, gated].map((set) => Reflect.get(set, name) as Wrapper);
      const onlyMoves = action === 'move' && !endedBy;
      return [name, onlyMoves ? shortCut(connection.gate, plain!, checked!) : checked];
    }),
  );
  const whole = merged(api, Object.fromEntries(wrappers) as object);
  connection.otherApis.push(whole);
  return whole;
}
