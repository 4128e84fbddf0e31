/** What `@pci-dmc/host` needs of the inside of the system that it serves. */
import type { Connection } from '../connection/connection.js';
import { RawClient, type ForeignStop } from '../raw/raw-client.js';
import { callForWatcher, type WatcherCall } from '../raw/watcher-calls.js';
import type { Card } from './card.js';
import type { Machine } from './description.js';
import type { NamedInput, NamedOutput } from './named-io.js';
import type { System } from './system.js';

export function connectionOf({ cards }: System): Connection {
  return cards[0]!.connection;
}

/** The system as it is now, in a form that `openSystem` takes. */
export function machineOf({ cards, axes, inputs, outputs, interlocks, gcode }: System): Machine {
  const point = ({ name, module: { address }, bit, inverted }: NamedInput | NamedOutput) => ({
    name,
    card: address.card,
    node: address.node,
    bit,
    inverted,
  });
  return {
    cards: cards.map(({ id, model, nodes }) => ({
      id,
      model,
      nodes: nodes.map((node) => ({ id: node.id, type: node.type })),
    })),
    axes: axes.flatMap(({ address, settings: { name, ...settings }, softLimits }) =>
      name === undefined ? [] : [{ ...address, ...settings, name, softLimits }],
    ),
    inputs: inputs.map(point),
    outputs: outputs.map((output) => ({
      ...point(output),
      safe: output.safe,
      whenPaused: output.whenPaused,
      delayMs: output.delayMs || undefined,
    })),
    ...(interlocks.length > 0 && {
      interlocks: interlocks.map(({ input, action }) => ({ input, action })),
    }),
    ...(Object.keys(gcode).length > 0 && { gcode }),
  };
}

/** The gate for the raw calls of a client that has taken control. */
export function openRawClient(
  system: System,
  name: string,
  onStop: (stop: ForeignStop) => void,
): RawClient {
  const { state } = system;
  return new RawClient(state.raw, name, onStop);
}

/** The gate for a client that may only read and stop. `send` makes the call itself. */
export function watcherCall(
  system: System,
  call: WatcherCall,
  args: readonly unknown[],
  send: () => number,
): number {
  const { state } = system;
  return callForWatcher(state.raw, call, args, send);
}

/** What cannot be written now is written as soon as it can be. */
export function makeOutputsSafe(system: System): void {
  const { connection, outputs } = system.state;
  if (connection.sealed) return;
  const errors = outputs.makeSafe('as a program ends', { final: true });
  // The outputs tell those who listen to events by themselves.
  for (const { message } of connection.events.listening ? [] : errors)
    connection.events.report('error', message);
}

/** A card has one callback, which a client shares with this system's own handlers. */
export function relayInterrupts(card: Card, relay: ((node: number) => void) | undefined): void {
  card.state.interrupts.relayTo(relay);
}
