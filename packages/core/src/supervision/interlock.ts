import type { NodeAddress } from '@pci-dmc/ffi';
import { orElse } from '../connection/errors.js';
import {
  describeInterlock,
  type GateInterlock,
  type Interlock,
  type InterlockAction,
} from '../connection/gate.js';
import type { Cycle } from '../cycle/cycle.js';
import { Fault } from './faults.js';
import { afterHalts } from './halt.js';
import type { Supervisor } from './supervisor.js';

/** An input that pauses or stops the machine, and keeps it so. It is no safety function. */
export interface InterlockSettings {
  /** The name of the input. */
  readonly input: string;
  readonly action: InterlockAction;
}

export const INTERLOCK_ACTIONS: readonly InterlockAction[] = ['pause', 'stop', 'emergencyStop'];

export interface InputTerminal {
  readonly cycle: Cycle;
  readonly address: NodeAddress;
  readonly port: number;
  readonly mask: number;
  readonly inverted: boolean;
}

function isActive({ cycle, address, port, mask, inverted }: InputTerminal): boolean {
  const isOn = (): boolean => ((cycle.portOf('inputs', address, port) & mask) !== 0) !== inverted;
  return orElse(() => cycle.linkOf(address) === 'lost' || isOn(), true);
}

export function showInterlock(settings: InterlockSettings, terminal: InputTerminal): Interlock {
  return Object.freeze({
    input: settings.input,
    action: settings.action,
    get active() {
      return isActive(terminal);
    },
  });
}

/** Puts an interlock into the gate and the cycle, until the returned function is called. */
export function enforceInterlock(
  shown: Interlock,
  { cycle, address, port, mask, inverted }: InputTerminal,
  supervisor: Supervisor,
): () => void {
  const { connection } = cycle;
  const { gate, events } = connection;
  const key = [address.card, address.node, port, mask, inverted, shown.action].join();
  // A client may describe again what its host enforces.
  if (gate.interlocks.some((other) => other.key === key)) return () => undefined;
  let enforced = false;

  function act(): void {
    const why = describeInterlock(shown);
    const { halts, errors } =
      shown.action === 'pause'
        ? supervisor.pause(why)
        : supervisor[shown.action](new Fault('interlock', why));
    // No call waits for this, so nobody else would hear of a failure.
    afterHalts(halts, (faults) => {
      if (events.listening) return;
      for (const { message } of [...faults, ...errors])
        events.report('error', `After ${why} ${message}`);
    });
  }

  const interlock: GateInterlock = {
    shown,
    key,
    enforce() {
      const { active, input, action } = shown;
      // A closing system has begun its stops, and only an emergency stop can add to that.
      const tooLate = connection.closing && !(action === 'emergencyStop' && supervisor.slowing);
      if (active === enforced || tooLate) return active;
      enforced = active;
      if (active) events.emit('interlock', `The interlock ${input} is active.`);
      if (active) act();
      else events.emit('interlock-cleared', `The interlock ${input} has cleared.`);
      return active;
    },
  };
  gate.interlocks = [...gate.interlocks, interlock];
  const leave = cycle.join({ nodes: [address.node], judge: () => interlock.enforce() });
  interlock.enforce();
  return () => {
    leave();
    gate.interlocks = gate.interlocks.filter((other) => other !== interlock);
  };
}
