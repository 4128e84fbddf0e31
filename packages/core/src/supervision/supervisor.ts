import type { Caller } from '../calls/checks.js';
import type { Connection } from '../connection/connection.js';
import { currentActor } from '../connection/events.js';
import type { Outputs } from '../io/outputs.js';
import type { Motor } from '../motor/motor.js';
import { Fault } from './faults.js';
import { afterHalts, haltOf, type Halt } from './halt.js';
import { motionsOf } from './occupancy.js';
import { assertResumable, beginPause } from './pause.js';
import { beginStop } from './stop.js';

/** What a machine-wide action has begun. `errors` is complete once the halts are over. */
export interface Underway {
  readonly halts: readonly Halt[];
  readonly errors: readonly Error[];
}

/** Pauses and stops the whole machine, for a program and for an interlock alike. */
export class Supervisor {
  constructor(
    private readonly connection: Connection,
    private readonly outputs: Outputs,
    private readonly motors: readonly Motor[],
  ) {}

  /** Some axis is being stopped. */
  get slowing(): boolean {
    return this.motors.some(haltOf);
  }

  pause(why: string, by?: string): Underway {
    const { connection, outputs, motors } = this;
    const { gate, events } = connection;
    const before = gate.paused;
    const errors: Error[] = [];
    gate.paused = true;
    const halts = beginPause(motors, new Fault('interrupted', why));
    afterHalts(halts, () => gate.paused && errors.push(...outputs.holdFor(gate)));
    if (!before) events.emit('paused', `The system was paused: ${why}`, { by });
    return { halts, errors };
  }

  /** Lifts every pause or, if one motion cannot go on, none. */
  resume(call: Caller): void {
    const { connection, outputs } = this;
    const { gate, events } = connection;
    const motions = motionsOf(this.motors).filter(({ paused }) => paused);
    const before = gate.paused;
    assertResumable(call, connection, motions);
    try {
      outputs.resumeFrom(gate);
    } catch (error) {
      outputs.holdFor(gate);
      throw error;
    }
    gate.paused = false;
    for (const motion of motions) motion.resume();
    if (before || motions.length > 0)
      events.emit('resumed', 'The system was resumed.', { by: currentActor() });
  }

  stop(why: Fault): Underway {
    return { halts: beginStop(this.motors, undefined, why), errors: [] };
  }

  emergencyStop(why: Fault): Underway {
    const halts = beginStop(this.motors, 'now', why);
    const errors = this.outputs.makeSafe('by an emergency stop', { final: true });
    const { by } = why.details;
    this.connection.events.emit('emergency-stop', `Emergency stop: ${why.message}`, { by });
    return { halts, errors };
  }
}
