/** A door with an interlock of each action. */
import { INPUT_NODE } from './machine.js';

/** Follows the door, and holds the motions once the SDK cannot have missed it. */
class DoorJudge {
  #activeMs = 0;
  #lastActive = -Infinity;
  /** The last time at which the SDK must have seen it clear. */
  #lastClear = -Infinity;
  #hold;

  constructor({ sim, referee }, action) {
    Object.assign(this, { referee, action, door: sim.input('door-open') });
    this.link = referee.scene.links.get(INPUT_NODE);
  }

  get active() {
    return this.door.value || !this.link.up;
  }

  judge() {
    const { referee } = this;
    this.#activeMs = this.active ? this.#activeMs + 1 : 0;
    if (this.active) this.#lastActive = referee.scene.now;
    if (this.mayBeActive) this.#suspect();
    else this.#lastClear = referee.scene.now;
    if (this.#activeMs === referee.reactionMs) this.#trip();
    if (!this.active) this.#clear();
  }

  beforeCall() {
    if (this.mayBeActive) this.#suspect();
    if (this.active) this.#lastActive = this.referee.scene.now;
    else this.#clear();
  }

  /** An input that cannot be read counts as on, and the SDK learns late that it is off again. */
  get mayBeActive() {
    const { scene, reactionMs, callsFailed } = this.referee;
    const disturbedAt = Math.max(this.#lastActive, this.link.changedAt);
    return this.active || callsFailed || scene.now <= disturbedAt + reactionMs;
  }

  #suspect() {
    const { referee, action } = this;
    this.suspected = true;
    for (const motion of referee.motions.live) motion.excuses.add('interrupted');
    if (action === 'pause') referee.outputs.maybePaused = true;
    if (action !== 'emergencyStop') return;
    referee.allowDeadStop();
    referee.outputs.maybeMakeSafe();
  }

  /** Its clearing starts nothing: a pause stays until a resume, and stopped motions stay stopped. */
  #clear() {
    this.#activeMs = 0;
    const hold = this.#hold;
    if (!hold) return;
    [this.#hold, hold.liftable] = [undefined, true];
    const { standing } = this.referee.motions;
    if (this.action !== 'pause') standing.splice(standing.indexOf(hold), 1);
  }

  #trip() {
    const { referee, action } = this;
    const [kind, promise] = action === 'pause' ? ['system pause', 1] : ['stop', 2];
    const why = `its ${action} interlock came on`;
    this.#hold = referee.motions.hold(undefined, { kind, promise, why, later: true });
    this.#hold.liftable = false;
    this.#hold.firmIn(action === 'emergencyStop' ? referee.deadStopMs : referee.stopMs);
    if (action === 'emergencyStop') referee.outputs.makeSafe(0, this.#lastClear);
  }
}

const moveDoor = ({ sim }, open) => sim.input('door-open').set(open);

export const interlocks = {
  choices: { interlock: ['', '', 'pause', 'pause', 'stop', 'emergencyStop'] },

  build(machine, { interlock: action }) {
    if (!action) return;
    machine.inputs.push({ name: 'door-open', node: INPUT_NODE, bit: 1, inverted: true });
    machine.interlocks = [{ input: 'door-open', action }];
  },

  watch(context) {
    const { referee, setup } = context;
    if (!setup.interlock) return;
    const judge = new DoorJudge(context, setup.interlock);
    referee.judges.unshift(judge);
    referee.explanations.push(
      (reason) => reason === 'interlock' && (judge.suspected || judge.mayBeActive),
    );
  },

  calls: {
    openDoor: {
      weight: 4,
      needs: ({ interlock }) => interlock,
      then: () => ['shutDoor', {}],
      run: (context) => moveDoor(context, true),
    },

    shutDoor: {
      weight: 0,
      needs: ({ interlock }) => interlock,
      then: () => ['resume', {}],
      run: (context) => moveDoor(context, false),
    },
  },

  async mend(context) {
    if (!context.setup.interlock) return;
    moveDoor(context, false);
    await context.sim.advanceAsync(context.referee.reactionMs);
  },
};
