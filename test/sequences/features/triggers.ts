/** A camera that X triggers. */
import { CompareSource } from '@pci-dmc/core';

const hasCamera = ({ camera, ring }) => camera && ring === 'servos';

/** A shot may come only while triggers are armed, and only as the load passes one of their points. */
class CameraJudge {
  /** What is armed: its `shots` and `points`. */
  armed;
  calling = false;
  #seen = 0;
  #before = 0;

  constructor({ sim, referee }) {
    Object.assign(this, { referee, card: sim.card(0), x: referee.scene.motor('x') });
  }

  judge() {
    const { referee, x } = this;
    const [count, from, to] = [this.card.compareTriggers.length, this.#before, x.machinePosition];
    const fired = count > this.#seen;
    [this.#seen, this.#before] = [count, to];
    // A disarming call may have failed, or be on its way.
    if (!fired || referee.callsFailed || referee.wrongGuesses || this.calling) return;
    if (!this.armed) return referee.broken(6, 'the camera fires although nothing is armed');
    const slack = x.tolerance + (x.settings.backlash ?? 0);
    const [low, high] = [Math.min(from, to) - slack, Math.max(from, to) + slack];
    if (this.armed.points.every((point) => point < low || point > high))
      referee.broken(6, `the camera fires at ${to}, which is none of its points`);
  }

  onEmergencyStop(names) {
    if (names?.includes('x') ?? true) this.armed = undefined;
  }
}

const judgeOf = (referee) => referee.judges.find((judge) => judge instanceof CameraJudge);

export const triggers = {
  choices: { camera: [false, false, true] },

  build(machine, setup) {
    if (hasCamera(setup)) machine.axes[0].compare = { encoder: CompareSource.Qep1 };
  },

  watch(context) {
    if (hasCamera(context.setup)) context.referee.judges.push(new CameraJudge(context));
  },

  calls: {
    armTriggers: {
      weight: 5,
      needs: hasCamera,
      draw: (random) => ({ interval: random.pick([-1, 1]) }),
      run({ system, referee }, { interval }) {
        const judge = judgeOf(referee);
        const from = Math.round(referee.scene.motor('x').machinePosition || 0) + interval;
        const points = Array.from({ length: 8 }, (_, i) => from + i * interval);
        judge.calling = true;
        try {
          const shots = system.axis('x').triggerEvery({ from, interval, count: points.length });
          judge.armed = { shots, points };
        } finally {
          judge.calling = false;
        }
      },
    },

    disarmTriggers: {
      needs: hasCamera,
      run({ referee }) {
        const judge = judgeOf(referee);
        judge.armed?.shots.disarm();
        judge.armed = undefined;
      },
    },
  },
};
