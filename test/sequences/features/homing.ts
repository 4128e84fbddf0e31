/** Homing, `homed`, axes that need it, and positions that are declared. */
import { HomeMethod } from '@pci-dmc/core';
import { isServo } from './machine.js';

/** In mm: how far a motor may still be behind its command. */
const SETTLING = 0.3;

/** Follows whether an axis is homed: `yes`, `no`, or `maybe` where the SDK is free to doubt. */
class HomeJudge {
  /** Where it stood when a motion was asked for while it was certainly not homed. */
  #unhomed = new WeakMap();
  #seen = new WeakSet();
  #offRingMs = 0;

  constructor(referee, motor, homed) {
    Object.assign(this, { referee, motor, homed });
    this.required = motor.settings.homing?.required;
    this.link = referee.scene.links.get(motor.settings.node);
  }

  /** How many homings are under way. */
  homings = 0;

  doubt() {
    if (this.homed === 'yes') this.homed = 'maybe';
  }

  onDisable(axis) {
    if (axis === this.motor.name) this.doubt();
  }

  beforeCall() {
    const { referee, motor } = this;
    const abrupt = referee.motions.on([motor.name]).some(({ abrupt }) => abrupt);
    if (abrupt || referee.faulted || referee.wrongGuesses || !motor.real.servoOn) this.doubt();
    for (const motion of referee.motions.on([motor.name])) this.#meet(motion);
  }

  judge() {
    const { referee, motor } = this;
    this.beforeCall();
    this.#offRingMs = this.link.up || referee.callsFailed ? 0 : this.#offRingMs + 1;
    if (this.#offRingMs > referee.reactionMs && this.homings === 0) this.homed = 'no';
    const [first, second] = referee.motions.on([motor.name]);
    if (second) this.#unhomed.delete(first);
    if (Math.abs(motor.position - this.#unhomed.get(first)) > SETTLING)
      referee.broken(6, `${motor.name} moves to a position although it is not homed`);
  }

  /** Software limits mean nothing to the jog of an axis that must still be homed. */
  #meet(motion) {
    if (!this.required) return;
    const { traits, excuses } = motion;
    if (this.homed !== 'yes') {
      excuses.add('not-homed');
      if (traits.endless) traits.limitSlack = Infinity;
    }
    if (this.#seen.has(motion)) return;
    this.#seen.add(motion);
    if (this.homed !== 'no' || !traits.end || traits.raw || excuses.has('busy')) return;
    this.#unhomed.set(motion, this.motor.position);
  }
}

const judgeOf = ({ judges }, axis) =>
  judges.find((judge) => judge instanceof HomeJudge && judge.motor.name === axis);

export const homing = {
  choices: { needsHome: ['', '', '', 'x', 'yz'], startsHomed: [false, true] },

  build(machine, { needsHome }) {
    for (const axis of machine.axes)
      if (needsHome.includes(axis.name)) axis.homing = { required: true };
  },

  async prepare({ system, setup }) {
    const method = HomeMethod.CurrentPosition;
    if (setup.startsHomed) await Promise.allSettled(system.axes.map((it) => it.home({ method })));
  },

  watch({ referee, session }) {
    for (const motor of referee.scene.motors) {
      const { homed } = session.system('server').axis(motor.name);
      referee.judges.unshift(new HomeJudge(referee, motor, homed ? 'yes' : 'no'));
    }
    referee.explanations.push(
      (reason, motors) =>
        reason === 'not-homed' && motors.some(({ name }) => judgeOf(referee, name).homed !== 'yes'),
    );
  },

  calls: {
    home: {
      weight: 1.5,
      draw: (random) => ({ axis: random.axis() }),
      async run({ system, referee, setup }, { axis }) {
        const [motor, judge] = [referee.scene.motor(axis), judgeOf(referee, axis)];
        // The drive homes at its own speeds and ramps, and without the software limits.
        const traits = { cannotPause: true, ownSpeed: true, ownRamps: true, limitSlack: Infinity };
        const speeds = isServo(setup, axis)
          ? { searchRpm: 3, creepRpm: 1 }
          : { searchVelocity: 70, creepVelocity: 20 };
        await referee.move([axis], traits, async (signal) => {
          const method = HomeMethod.ForwardPastSwitch;
          judge.homed = 'maybe';
          judge.homings++;
          try {
            await system
              .axis(axis)
              .home({ method, position: 1, ...speeds, accelTime: 0.02, signal, timeoutMs: 20_000 });
          } finally {
            motor.origin = undefined;
            judge.homings--;
          }
          if (judge.homings === 0) judge.homed = 'yes';
          // The switch ends at 1 mm, and the drive looks at it once in a cycle.
          if (!referee.wrongGuesses)
            referee.expect(
              Math.abs(motor.position - 1) < 0.3,
              `${axis} homes at ${motor.position}`,
            );
        });
      },
    },

    setPosition: {
      // A screw's errors stay where they are, and the SDK's table of them would move along.
      needs: ({ screw }) => screw !== 'errors',
      draw: (random) => ({ axis: random.axis(), to: random.place() }),
      run({ system, referee }, { axis, to }) {
        const [motor, judge] = [referee.scene.motor(axis), judgeOf(referee, axis)];
        try {
          system.axis(axis).setPosition(to);
          [motor.origin, judge.homed] = [motor.load - to, 'no'];
          // A raw move whose stage is late may have been under way.
          if (referee.motions.on([axis]).length > 0) motor.origin = undefined;
        } catch (error) {
          if (error.name === 'StateError') throw error;
          motor.origin = undefined;
          judge.doubt();
          throw error;
        } finally {
          referee.limits.get(axis).relabel();
        }
      },
    },

    readHomed: {
      anyone: true,
      reads: true,
      run({ system, referee }) {
        for (const { name } of referee.scene.motors) {
          const [{ homed }, expected] = [system.axis(name), judgeOf(referee, name).homed];
          if (expected !== 'maybe')
            referee.expect(homed === (expected === 'yes'), `homed of ${name} is ${homed}`);
        }
      },
    },
  },
};
