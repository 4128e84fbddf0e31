import { createSimulator } from '@pci-dmc/sim';
import { DeviceType, openSystem } from '../src/index.js';
import { callMs, trace } from './rig.js';

/** Fine pulses, so that rounding hides little: it adds 20 mm/s² at the most. */
const AXIS = {
  pulsesPerUnit: 100_000,
  velocity: 100,
  maxVelocity: 100,
  maxAcceleration: 1000,
};

/** Enabled axes in millimetres on manual time, a spare axis, and a valve. */
export async function openTable({
  settings = [{}, {}],
  assumptions = {},
  told = false,
  node = {},
  simulator = {},
  open = {},
} = {}) {
  const count = Math.min(12, settings.length + 1);
  const servos = Array.from({ length: count }, (_, i) => ({
    id: i + 1,
    type: DeviceType.ServoA2,
    limits: false,
    ...node,
  }));
  const outputs = count < 12 ? [{ id: 12, type: DeviceType.RM32NT }] : [];
  const cards = [{ id: 0, nodes: [...servos, ...outputs] }];
  const sim = createSimulator({ time: 'manual', cards, assumptions, callMs, ...simulator });
  const system = await sim.run(
    openSystem({ ...sim, stopOnExit: false, ...(told && { assumptions }), ...open }),
  );
  const axes = system.axes.map((axis, i) => axis.configure({ ...AXIS, ...settings[i] }));
  await sim.run(Promise.all(axes.map((axis) => axis.enable())));
  const group = system.group(axes.slice(0, settings.length));
  const points = trace(sim, group.axes);
  points.push(group.axes.map(({ command }) => command));
  return {
    sim,
    system,
    group,
    x: axes[0],
    y: axes[1],
    spare: axes[settings.length],
    valve: outputs[0] && system.defineOutput({ name: 'valve', node: 12, bit: 3, safe: false }),
    /** The commands in every cycle. */
    points,
    /** Runs a motion to its end, and gives its error if it has one. */
    outcome: (motion) => sim.run(motion.catch((error) => error)),
  };
}
