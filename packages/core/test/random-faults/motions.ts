import { ArcDirection, HomeMethod } from '../../src/index.js';

const direction = ArcDirection.Clockwise;
const line = (i) => ({ kind: 'line', to: [300 * i, 200 * (i % 2), 0] });
const zigzag = Array.from({ length: 12 }, (_, i) => line(i + 1));

/** Runs an endless motion for a while and stops it. */
async function briefly(sim, starting) {
  const motion = await starting;
  await Promise.race([sim.clock.sleep(100), motion.ended]);
  await Promise.all([motion.stop(), motion.ended]);
}

/**
 * Each runs on [x, y, z]. If it resolves, the axes must truly be within `slack` of `end`, must have
 * come by `via`, and must have moved x the way of `heading`. `needs` names what some axes lack.
 */
export const MOTIONS = {
  moveTo: { run: ({ x, signal }) => x.moveTo(20_000, { signal }), end: [20_000, 0, 0] },
  moveBy: { run: ({ x, signal }) => x.moveBy(-12, { signal }), end: [-12, 0, 0] },
  stay: { run: ({ x, signal }) => x.moveBy(0, { signal }), end: [0, 0, 0] },
  changeTarget: {
    async run({ sim, x, signal, pick }) {
      const move = x.moveTo(20_000, { signal });
      let changed = false;
      const cancel = sim.clock.after(pick([1, 30, 150, 250]), () => {
        try {
          x.changeTarget(12_000);
          changed = true;
        } catch {
          // A fault has come first.
        }
      });
      await move.finally(cancel);
      if (!changed) await x.moveTo(12_000, { signal });
    },
    end: [12_000, 0, 0],
  },
  home: {
    run: ({ x, signal }) =>
      x.home({ method: HomeMethod.ForwardPastSwitch, position: 700, signal, timeoutMs: 20_000 }),
    end: [1000, 0, 0],
    slack: 200,
    needs: 'noPause',
  },
  jog: { run: ({ sim, x, signal }) => briefly(sim, x.jog(-20_000, { signal })), heading: -1 },
  deadMan: {
    run: ({ x, signal }) =>
      x
        .jog(20_000, { signal, renewWithinMs: 150 })
        .then(({ ended }) => ended)
        .catch((error) => {
          if (!/not renewed/.test(error.message)) throw error;
        }),
  },
  probe: {
    async run({ system, sim, x, signal, truths, signs }) {
      const inputs = sim.digital({ card: 0, node: 5 });
      const touch = () => inputs.setInput(0, signs[0] * truths[0].position >= 5000);
      const cancel = sim.clock.every(1, touch, { background: true });
      const contact = await x.moveUntil(system.input('probe'), 30_000, { signal }).finally(cancel);
      if (Math.abs(contact.position - 5000) > contact.uncertainty)
        throw new RangeError(`The contact is ${JSON.stringify(contact)}.`);
    },
  },
  line: {
    run: ({ group, signal }) => group.moveTo([9000, -8000, 7000], { signal }),
    end: [9000, -8000, 7000],
  },
  arc: {
    run: ({ group, signal }) =>
      group.arc({ center: [4000, 0], to: [8000, 0], direction }, { signal }),
    end: [8000, 0, 0],
    via: [4000, 4000, 0],
  },
  circle: {
    run: ({ group, signal }) => group.arc({ center: [2000, 0], angle: 360, direction }, { signal }),
    end: [0, 0, 0],
    via: [2000, -2000, 0],
    slack: 10,
  },
  helix: {
    run: ({ group, signal }) =>
      group.helix({ center: [2000, 0], depth: 1500, pitch: 1000, direction }, { signal }),
    end: [4000, 0, 1500],
    via: [2000, 2000, 250],
    slack: 10,
  },
  follow: {
    run: ({ group, signal }) => group.follow(zigzag, { signal, accelTime: 0.01 }),
    end: [3600, 0, 0],
    via: [1500, 200, 0],
  },
  blend: {
    run: ({ group, signal }) => group.follow(zigzag, { signal, blend: 100 }),
    end: [3600, 0, 0],
    needs: 'card',
  },
  dispense: {
    run: ({ system, group, signal }) =>
      group.follow(
        [
          { kind: 'output', output: system.output('valve'), value: true },
          { kind: 'line', to: [2000, 0, -500] },
          { kind: 'dwell', seconds: 0.02 },
          { kind: 'line', to: [0, 0, 0] },
          { kind: 'output', output: system.output('valve'), value: false },
        ],
        { signal },
      ),
    end: [0, 0, 0],
    via: [2000, 0, -500],
  },
  planned: {
    run: ({ system, group, signal }) =>
      group.follow(
        [
          ...zigzag,
          { kind: 'output', output: system.output('valve'), value: true },
          { kind: 'arc', center: [6600, 0], angle: 180, direction },
          { kind: 'output', output: system.output('valve'), value: false },
          { kind: 'line', to: [9600, -5000, 300] },
        ],
        { signal, deviation: 20 },
      ),
    end: [9600, -5000, 300],
    via: [6600, 3000, 0],
    needs: 'card limited',
  },
  spiral: {
    run: ({ group, signal }) =>
      group.spiral({ center: [3000, 0], to: [4500, 0], turns: 1, direction }, { signal }),
    end: [4500, 0, 0],
    via: [3000, 2750, 0],
    needs: 'card',
  },
  corner: {
    run: ({ group, signal }) =>
      group.roundCorner({ corner: [9000, 0, 0], to: [9000, 9000, 100], radius: 2000 }, { signal }),
    end: [9000, 9000, 100],
    via: [8414, 586, 7],
    needs: 'card',
  },
  together: {
    run: ({ group, signal }) => group.startTogether([20_000, 100, -5000], { signal }),
    end: [20_000, 100, -5000],
    needs: 'card',
  },
  table: {
    run: ({ group, signal }) =>
      group.followTable(
        Array.from({ length: 301 }, (_, i) => {
          const x = 1000 * (1 - Math.cos((Math.PI * i) / 300));
          return [x, -x / 10, 0];
        }),
        { signal },
      ),
    end: [2000, -200, 0],
    needs: 'card noPause',
  },
  speed: {
    run: ({ sim, x, signal }) => briefly(sim, x.runAtSpeed(10, { signal, torqueLimit: 50 })),
    heading: 1,
    needs: 'servo noPause',
  },
  torque: {
    run: ({ sim, x, signal }) => briefly(sim, x.applyTorque(-10, { maxRpm: 10, signal })),
    heading: -1,
    needs: 'servo noPause',
  },
  handwheel: {
    async run({ sim, system, x, y, signal }) {
      const attaching = system
        .card(0)
        .digital(5)
        .attachHandwheel({ axes: [x, y], signal });
      sim.digital({ card: 0, node: 5 }).turnHandwheel(5);
      await briefly(sim, attaching);
    },
    needs: 'servo plain noPause',
  },
};
