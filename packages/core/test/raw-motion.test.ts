import { describe, expect, it } from 'vitest';
import { Direction } from '../src/index.js';
import { openMachine } from './rig.js';

const JOG = {
  startVelocity: 0,
  maxVelocity: 50_000,
  accelTime: 0.02,
  direction: Direction.Positive,
};

async function expectStanding({ sim, truth }, axis) {
  const { command } = truth(axis);
  await sim.advanceAsync(300);
  expect(truth(axis).command).toBe(command);
}

describe('a move that system.api has started', () => {
  it.each(['system', 'xy', 'x'])('is stopped by a pause of %s', async (target) => {
    const rig = await openMachine();
    rig.system.api.tvMove(rig.x.address, JOG);
    await rig.sim.advanceAsync(100);
    await rig.run(rig[target].pause());
    await expectStanding(rig, rig.x);
  });

  it('is stopped by a pause before its stage shows', async () => {
    const rig = await openMachine({ card: { stageLagMs: 50 } });
    rig.system.api.tvMove(rig.x.address, JOG);
    await rig.sim.advanceAsync(10);
    await rig.run(rig.system.pause());
    await expectStanding(rig, rig.x);
  });

  it('is stopped by a pause while another motion waits for its axis', async () => {
    const rig = await openMachine();
    const { system, x, y, xy } = rig;
    system.api.tvMove(x.address, JOG);
    void y.resetAlarm();
    xy.moveTo([1, 1]).catch(() => undefined);
    await rig.sim.advanceAsync(10);
    await rig.run(system.pause());
    await expectStanding(rig, x);
  });

  it.each([
    ['the program applies its brake', ({ system }) => system.output('brake').set(false)],
    ["its brake's module is lost", ({ sim }) => sim.node({ card: 0, node: 6 }).loseLink()],
  ])('stops at once when %s', async (_, drop) => {
    const rig = await openMachine({ axes: { z: { brake: { output: 'brake' } } } });
    rig.system.api.tvMove(rig.z.address, JOG);
    await rig.sim.advanceAsync(100);
    drop(rig);
    await rig.sim.advanceAsync(10);
    await expectStanding(rig, rig.z);
  });
});
