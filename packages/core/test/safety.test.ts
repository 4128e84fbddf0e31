import { MotionStatusMask } from '@pci-dmc/ffi';
import { describe, expect, it } from 'vitest';
import { AlarmCode, ArcDirection, DeviceType, MotionStage } from '../src/index.js';
import { openMachine, spy } from './rig.js';

/** Changes what a read of the card gives, until the returned function is called. */
function falsify({ driver }, name, change) {
  const symbol = `_DMC_01_${name}`;
  const real = driver[symbol];
  driver[symbol] = (...args) => {
    const status = real(...args);
    args[3][0] = change(args[3][0]);
    return status;
  };
  return () => (driver[symbol] = real);
}

describe('a move is not done', () => {
  it.each([
    ['while the card is busy', 'motion_done', () => MotionStage.Decelerating],
    [
      'while the drive has not reached it',
      'motion_status',
      (word) => word & ~MotionStatusMask.TargetReached,
    ],
    ['while the feedback is off', 'get_position', (pulses) => pulses - 11],
  ])('%s', async (_why, name, change) => {
    const { sim, x, run } = await openMachine();
    let done = false;
    const move = x.moveTo(1).then(() => (done = true));
    const undo = falsify(sim, name, change);
    await sim.advanceAsync(1000);
    expect(done).toBe(false);
    undo();
    await run(move);
  });

  it('if the command ends a pulse short', async () => {
    const { sim, x, failure } = await openMachine();
    const move = x.moveTo(1);
    falsify(sim, 'get_command', (pulses) => Math.min(999, pulses));
    expect((await failure(move)).reason).toBe('interrupted');
  });

  it('if a path is stopped where it passes its own end', async () => {
    const { sim, system, x, xy, failure } = await openMachine();
    const laps = xy.arc(
      { center: [5, 0], angle: 720, direction: ArcDirection.Clockwise },
      { velocity: 5, tolerance: 0.1 },
    );
    sim.advance(6000);
    while (x.command > 0) sim.advance(1);
    system.api.emgStop(x.address);
    expect((await failure(laps)).reason).toBe('interrupted');
  });

  it('for ever: its time-out is twice its time and 4 s', async () => {
    const { sim, x, failure } = await openMachine();
    const [start, move] = [sim.clock.now(), x.moveTo(80)];
    sim.clock.after(5990, () => expect(x.moving).toBe(true));
    falsify(sim, 'get_position', () => 0);
    expect((await failure(move)).reason).toBe('timeout');
    expect((sim.clock.now() - start) / 1000).toBeCloseTo(6, 0);
  });
});

describe('on a card that lets the other axes of a group go on,', () => {
  async function coasting(fault, nodes) {
    const rig = await openMachine({ card: { wholeMoveStops: false }, nodes });
    const controller = new AbortController();
    const move = rig.xy.moveTo([300, 400], { signal: controller.signal });
    rig.sim.advance(500);
    const before = rig.x.command;
    fault({ ...rig, controller });
    const { reason, positions } = await rig.failure(move);
    return { reason, travel: positions[0] - before };
  }

  it.each([
    ['alarm', ({ y, truth }) => truth(y).raiseAlarm(AlarmCode.Overload)],
    ['hardware-limit', ({ y, truth }) => truth(y).setInput('positiveLimit', true)],
    ['servo-off', ({ system, y }) => system.api.ipoSetSvon(y.address, { on: false })],
    ['link-lost', ({ sim, y }) => sim.node(y.address).loseLink()],
  ])('%s stops them at once', async (reason, fault) => {
    // At 60 mm/s a cycle is 0.06 mm.
    expect(await coasting(fault)).toEqual({ reason, travel: expect.closeTo(0.1, 0.5) });
  });

  it('so does the switch of a pulse axis, which raises no alarm', async () => {
    const press = ({ y, truth }) => truth(y).setInput('positiveLimit', true);
    expect(await coasting(press, { y: { type: DeviceType.RM04PIMode2 } })).toEqual({
      reason: 'hardware-limit',
      travel: expect.closeTo(0.1, 0.5),
    });
  });

  it('an aborted signal stops them on the ramp, and rejects once they stand', async () => {
    expect(await coasting(({ controller }) => controller.abort())).toEqual({
      reason: 'interrupted',
      travel: expect.closeTo(3, 1),
    });
  });
});

it('a ramp that overruns by a second is followed by an emergency stop', async () => {
  const { sim, x, run, truth } = await openMachine();
  await run(x.jog(5));
  sim.driver._DMC_01_sd_stop = () => 0;
  const start = sim.clock.now();
  await run(x.stop());
  expect([truth(x).moving, truth(x).servoOn]).toEqual([false, true]);
  expect((sim.clock.now() - start) / 1000).toBeCloseTo(1.1, 1);
});

it("no alarm is reset unasked, but a limit switch's when the axis moves away", async () => {
  const { sim, x, y, run, failure, truth } = await openMachine();
  truth(x).raiseAlarm(AlarmCode.OverloadWarning);
  truth(y).setInput('positiveLimit', true);
  const resets = spy(sim, /ralm/);
  await failure(x.moveTo(1));
  await failure(x.enable());
  await run(y.moveTo(-1));
  expect(new Set(resets.map(([, , node]) => node))).toEqual(new Set([2]));
});

it('a load that pushes a drive further onto a pressed switch ends its mode', async () => {
  const { sim, x, run, failure, truth } = await openMachine();
  truth(x).setInput('positiveLimit', true);
  const { ended } = await run(x.applyTorque(0, { maxRpm: 5 }));
  falsify(sim, 'get_position', () => 500);
  expect((await failure(ended)).reason).toBe('hardware-limit');
});
