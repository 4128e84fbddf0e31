/** The C API, answered by a host. */
import { orElse } from '@pci-dmc/core/internal';
import {
  FUNCTIONS,
  type CompleteDriver,
  type DriverSymbol,
  type InterruptCallback,
} from '@pci-dmc/ffi';
import { addFormerSymbols } from '@pci-dmc/ffi/internal';
import { HostError } from '../protocol/errors.js';
import { layoutOf, type Layout } from '../protocol/layout.js';
import { callHost } from './call.js';
import type { Session } from './session.js';

type Call = (...args: unknown[]) => number | undefined;

function layoutOrThrow(symbol: DriverSymbol): Layout {
  const layout = layoutOf(symbol);
  if (layout) return layout;
  throw new HostError(
    'unsupported',
    `${symbol} has a buffer of unknown length, so it cannot be sent to a host.`,
  );
}

function forwarder(session: Session, symbol: DriverSymbol): Call {
  let layout: Layout | undefined;
  const returns = FUNCTIONS[symbol].returns !== 'void';
  return (...args) => {
    const status = callHost(session.line, (layout ??= layoutOrThrow(symbol)), args);
    return returns ? status : undefined;
  };
}

export function createHostDriver(session: Session): CompleteDriver {
  const symbols = Object.keys(FUNCTIONS) as DriverSymbol[];
  const plain = Object.fromEntries(
    symbols.map((symbol) => [symbol, forwarder(session, symbol)]),
  ) as Record<DriverSymbol, Call>;
  const driver: Record<DriverSymbol, Call> = {
    ...plain,
    _DMC_01_open(...args) {
      if (!session.line.open) session.begin();
      return plain._DMC_01_open(...args);
    },
    _DMC_01_close() {
      // Clean-up code must be able to close at any moment, with or without a host.
      orElse(() => plain._DMC_01_close(), undefined);
      return void session.end();
    },
    _DMC_01_link_interrupt(card, handler) {
      const status = plain._DMC_01_link_interrupt(card, handler);
      if (status === 0) session.handlers.set(card as number, handler as InterruptCallback | null);
      return status;
    },
  };
  return addFormerSymbols(driver as unknown as CompleteDriver) as CompleteDriver;
}
