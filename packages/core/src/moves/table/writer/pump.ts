/**
 * Keeps the card's table topped up from the rings, and switches outputs as their rows are played.
 * With a native library all this runs in a thread, as text: threads/worker.ts says what that forbids.
 */
import type { ThreadTools } from '../../../threads/worker.js';
import { entryOf, type Rings } from './rings.js';

export const PUMP_SYMBOLS = [
  '_DMC_01_enable_dda_mode',
  '_DMC_01_get_dda_cnt',
  '_DMC_01_set_dda_data',
  '_DMC_01_get_command',
  '_DMC_01_get_rm_output_value',
  '_DMC_01_set_rm_output_value',
  '_DMC_01_set_rm_output_active',
] as const;

export interface Pump extends Rings {
  /** The place of each call among the symbols. */
  readonly call: Readonly<
    Record<'enable' | 'count' | 'append' | 'command' | 'read' | 'write' | 'activate', number>
  >;
  readonly card: number;
  readonly nodes: readonly number[];
  /** What turns the mode on. */
  readonly mode: number;
  /** For each of the nodes, the longest step after which the table may stand empty. */
  readonly restSteps: readonly number[];
  /** The rows to keep in the card: as a rule, and once none of them will be replaced. */
  readonly lead: number;
  readonly fullLead: number;
  readonly row: Int32Array;
  readonly word: Uint16Array;
  readonly counter: Int32Array;
}

export const PUMP_CALLS: Pump['call'] = {
  enable: 0,
  count: 1,
  append: 2,
  command: 3,
  read: 4,
  write: 5,
  activate: 6,
};

type Calls = ThreadTools['calls'];

/** Makes a call, keeps the first failure, and tells whether it worked. */
function make(pump: Pump, calls: Calls, call: number, ...args: unknown[]): boolean {
  const status = calls[call]!(...args);
  if (status === 0 || pump.failedStatus[0] !== 0) return status === 0;
  pump.failedCall[0] = call;
  Atomics.store(pump.failedStatus, 0, status);
  return false;
}

/** An empty table may also have been dropped, by a stop that we did not send. */
function standsOn(pump: Pump, calls: Calls, parts: Parts, row: Int32Array): boolean {
  for (const node of pump.nodes) {
    const read = parts.make(pump, calls, pump.call.command, pump.card, node, 0, pump.counter);
    if (!read || pump.counter[0] !== row[node - 1]) return false;
  }
  return true;
}

function cameToRest(pump: Pump, parts: Parts, sent: number): boolean {
  const last = parts.entryOf(pump.rows, pump.capacity, sent);
  const before = parts.entryOf(pump.rows, pump.capacity, sent - 1);
  for (const [i, node] of pump.nodes.entries())
    if (Math.abs((last[node - 1]! - before[node - 1]!) | 0) > pump.restSteps[i]!) return false;
  return true;
}

function switchOutputs(pump: Pump, calls: Calls, parts: Parts, played: number): void {
  const { call, word } = pump;
  for (let next = pump.switched[0]!; next !== Atomics.load(pump.switchCount, 0);) {
    const [row, card, node, slot, port, mask, on, unsafe] = parts.entryOf(
      pump.switches,
      pump.capacity,
      next,
    );
    if (((row! - played) | 0) > 0) return;
    const barred = unsafe !== 0 && Atomics.load(pump.givenUp, 0) !== 0;
    if (!barred && parts.make(pump, calls, call.read, card, node, slot, port, word)) {
      const value = on ? word[0]! | mask! : word[0]! & ~mask!;
      if (parts.make(pump, calls, call.write, card, node, slot, port, value))
        parts.make(pump, calls, call.activate, card, node, slot, 1);
    }
    Atomics.store(pump.switched, 0, (next = (next + 1) | 0));
  }
}

/** Takes the row before it looks whether there is one, so that the writer cannot miss that. */
function sendRow(pump: Pump, calls: Calls, parts: Parts): boolean {
  const next = (Atomics.add(pump.claimed, 0, 1) + 1) | 0;
  if (((Atomics.load(pump.lastRow, 0) - next) | 0) >= 0) {
    pump.row.set(parts.entryOf(pump.rows, pump.capacity, next));
    if (parts.make(pump, calls, pump.call.append, pump.card, pump.row)) return true;
  }
  Atomics.sub(pump.claimed, 0, 1);
  return false;
}

/** One round, which is due in every cycle. After a call that failed, the next one tries again. */
export function pumpOnce(pump: Pump, calls: Calls, parts: Parts): void {
  const { call, card, word } = pump;
  const sent = pump.claimed[0]!;
  const more = Atomics.load(pump.lastRow, 0) !== sent;
  let waiting = 0;
  if (pump.enabled[0] === 0) {
    if (!more || !parts.make(pump, calls, call.enable, card, pump.mode)) return;
    Atomics.store(pump.enabled, 0, 1);
  } else {
    if (pump.ranDry[0] !== 0 || !parts.make(pump, calls, call.count, card, word)) return;
    waiting = word[0]!;
    const last = parts.entryOf(pump.rows, pump.capacity, sent);
    if (waiting === 0 && !parts.standsOn(pump, calls, parts, last)) return;
    parts.switchOutputs(pump, calls, parts, sent - waiting);
    Atomics.store(pump.played, 0, sent - waiting);
    // Going on after a gap would jump from rest to full speed.
    if (waiting === 0 && more && sent !== 0 && !parts.cameToRest(pump, parts, sent))
      return void Atomics.store(pump.ranDry, 0, 1);
  }
  const lead = Atomics.load(pump.stopping, 0) === 0 ? pump.lead : pump.fullLead;
  while (waiting < lead && parts.sendRow(pump, calls, parts)) waiting++;
}

export const PUMP_PARTS = { entryOf, make, standsOn, cameToRest, switchOutputs, sendRow, pumpOnce };

interface Parts {
  readonly entryOf: typeof entryOf;
  readonly make: typeof make;
  readonly standsOn: typeof standsOn;
  readonly cameToRest: typeof cameToRest;
  readonly switchOutputs: typeof switchOutputs;
  readonly sendRow: typeof sendRow;
  readonly pumpOnce: typeof pumpOnce;
}
