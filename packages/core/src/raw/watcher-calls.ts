/** The raw calls of a host's clients that have no control, which only read and stop. */
import { ErrorCode, type DriverSymbol } from '@pci-dmc/ffi';
import type { CallFacts } from '../calls/actions.js';
import type { Caller } from '../calls/checks.js';
import type { Connection } from '../connection/connection.js';
import { StateError } from '../connection/errors.js';
import { ACTIONS } from '../generated/actions.js';
import type { Motor } from '../motor/motor.js';
import { Fault } from '../supervision/faults.js';
import type { StopStyle } from '../supervision/halt.js';
import { rawMotions } from '../supervision/raw-motion.js';
import { beginStop, usualStopSeconds } from '../supervision/stop.js';
import type { Args } from './axes.js';
import type { RawGate } from './raw-gate.js';
import { reportRefusal, type Refusal } from './refusals.js';

export interface WatcherCall {
  /** The client, as events name it. */
  readonly by: string;
  readonly symbol: DriverSymbol;
  /** Otherwise it only reads. */
  readonly stops: boolean;
}

/** The library takes one call at a time, so a slow one would let a table run dry at full speed. */
function slowReadRefusal(connection: Connection): Refusal | undefined {
  const why = 'it could hold up the DDA table that is playing. Try again when the path has ended.';
  return rawMotions.get(connection)?.anyTablePlays ? { status: ErrorCode.Mailbox, why } : undefined;
}

export function assertMayReadSlowly(call: Caller, { view, connection }: Motor): void {
  const refusal = view.watching ? slowReadRefusal(connection) : undefined;
  if (refusal) throw new StateError(`${call.name} was refused: ${refusal.why}`);
}

function styleOf(
  gate: RawGate,
  { action, at }: CallFacts,
  args: Args,
  motor: Motor,
): StopStyle | undefined {
  if (action === 'emergencyStop') return 'now';
  const asked = args[at.ramp!] as number;
  // The card refuses a second stop, so a slow one would keep everybody else from stopping.
  const quicker = action === 'stop' && asked >= 0 && asked < usualStopSeconds(motor);
  return quicker && !gate.playsInTable(motor) ? asked : undefined;
}

/** Gives the status. `send` makes the call itself. A stop ends an axis's motion, whoever moves it. */
export function callForWatcher(
  gate: RawGate,
  { by, symbol, stops }: WatcherCall,
  args: Args,
  send: () => number,
): number {
  const facts = ACTIONS[symbol];
  const refusal = facts?.slow ? slowReadRefusal(gate.connection) : undefined;
  if (refusal) return reportRefusal(gate.connection, symbol, by, refusal);
  const [motor] = facts && stops ? gate.axes.of(facts, args) : [];
  if (!facts || !motor) return send();
  // Any other stop, such as that of a drive mode, is made as it was asked for first.
  const status = facts.action ? ErrorCode.NoError : send();
  const why = new Fault('interrupted', `${by} stopped it.`, { by });
  beginStop([motor], styleOf(gate, facts, args, motor), why);
  return status;
}
