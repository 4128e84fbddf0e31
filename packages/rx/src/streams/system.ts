import type { MachineEvent, System } from '@pci-dmc/core';
import type { Observable } from 'rxjs';
import { hubOf } from '../polling/hub.js';

/** The streams of a system. */
export interface SystemStreams {
  /** What happens to the machine from now on, as `System.onEvent` tells it. */
  readonly event$: Observable<MachineEvent>;
  /** The same, and every successful motion too. */
  readonly eventWithMoves$: Observable<MachineEvent>;
}

export function systemStreams(system: System): SystemStreams {
  const events = (moves: boolean): Observable<MachineEvent> =>
    hubOf(system).whileOpen((subscriber) =>
      subscriber.add(system.onEvent((event) => subscriber.next(event), { moves })),
    );
  return { event$: events(false), eventWithMoves$: events(true) };
}
