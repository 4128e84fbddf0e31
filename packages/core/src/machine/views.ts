/** A host gives each client a `System` of its own, over the one state of the machine. */
import { View } from '../connection/view.js';
import { checkHardware, checkMachine, configureMachine, type Machine } from './description.js';
import { System } from './system.js';

export interface ViewOptions {
  readonly role: 'control' | 'watch';
  /** Its opening and its orderly close write no safe values. */
  readonly keepOutputs?: boolean;
  readonly machine?: Machine;
}

/**
 * Names, units and work offsets are the view's own. Its limits, interlocks and safe values add to
 * the host's until it is closed; its brakes, its software limits and its home outlast it.
 */
export function viewOf(owner: System, { role, keepOutputs, machine }: ViewOptions): System {
  const { state } = owner;
  const view = new View(state.connection, role, keepOutputs);
  const system = new System(state, view);
  try {
    if (machine !== undefined) {
      checkMachine({ name: 'openSystem' }, machine);
      checkHardware(
        machine,
        state.cards.map(({ info }) => info),
      );
      configureMachine(machine, system);
    }
  } catch (error) {
    view.end();
    throw error;
  }
  if (role === 'control') {
    state.controlling = system.axes.map(({ motor }) => motor);
    view.atEnd(() => (state.controlling = undefined));
  }
  return system;
}

/** For a client that has gone or lost control. It stops what the view moves, and closes it. */
export function endView(system: System, why: string, makeSafe: boolean): Promise<void> {
  return system.end(why, makeSafe);
}

/** For a client whose process got a signal. The view stays open. */
export function secureView(system: System, why: string): void {
  system.secure(why);
}
