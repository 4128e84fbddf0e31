import { createApi } from '@pci-dmc/core';
import { DeviceType, ErrorCode } from '@pci-dmc/ffi';
import { describe, expect, it } from 'vitest';
import { MACHINE, OUTPUTS, startHost, warningsOf, X, Y } from './rig.js';

const INPUTS = { card: 0, node: 5 };
const [VALVE, BRAKE, LAMP] = [3, 4, 5];
const RAMP = { startVelocity: 0, maxVelocity: 10_000, accelTime: 0.05, decelTime: 0.05 };
const FAR = { distance: 1_000_000, ...RAMP };
const refused = (code: number) => expect.objectContaining({ code });

const { ServoA2, RM64MN, RM32NT } = DeviceType;
const NODES = { 1: ServoA2, 2: ServoA2, 5: RM64MN, 6: RM32NT };
const CARDS = [{ id: 0, nodes: Object.entries(NODES).map(([id, type]) => ({ id: +id, type })) }];

const machine = {
  ...MACHINE,
  inputs: [{ name: 'door', ...INPUTS, bit: 0 }],
  outputs: [{ ...MACHINE.outputs[0], whenPaused: false }, MACHINE.outputs[1]],
  axes: [
    MACHINE.axes[0],
    { name: 'y', ...Y, pulsesPerUnit: 1000, velocity: 10, maxVelocity: 20, maxAcceleration: 1000 },
  ],
};

async function open(route: string) {
  const rig = await startHost({ time: 'manual', machine, cards: CARDS });
  const { sim, system } = rig;
  const warnings = warningsOf(system);
  const api = route === 'a client' ? createApi((await rig.join()).driver) : system.api;
  const [x, y] = system.axes;
  await sim.run(Promise.all([x.enable(), y.enable()]));
  const setDoor = (on: boolean) => (sim.digital(INPUTS).setInput(0, on), sim.advance(5));
  const output = (bit: number) => sim.digital(OUTPUTS).output(bit);
  /** The refusal's reason is in the error, or in the host's log. */
  function expectRefusal(call: () => unknown, code: number, why: string) {
    expect(call).toThrow(refused(code));
    if (route === 'a client') expect(warnings.at(-1)).toContain(why);
    else expect(call).toThrow(why);
  }
  return { ...rig, api, x, y, setDoor, output, expectRefusal };
}

const ROW = (pulses: number) => ({ positions: [0, pulses, ...Array(10).fill(0)] });
const PANEL = {
  nodes: [2, 0, 0, 0],
  slots: [0, 0, 0, 0],
  pulsesPerClick: 1,
  ratios: [1, 1, 1, 1],
  slopes: [1000, 1000, 1000, 1000],
};

/** Each sets Y going. */
const STARTS = {
  'a move': (api) => api.startTrMove(Y, FAR),
  'a line': (api) => api.startTrMoveXy([X, Y], { distanceX: 0, distanceY: 1_000_000, ...RAMP }),
  'velocity mode'(api) {
    api.setVelocityMode(Y, { accelTime: 0.05, decelTime: 0.05 });
    api.setVelocity(Y, { speed: 10 });
  },
  'a table'(api) {
    for (let row = 1; row <= 900; row++) api.setDdaData(Y, ROW(10 * row));
    api.enableDdaMode(Y, { nodes: [2] });
  },
};

describe.each(['system.api', 'a client'])('raw calls of %s', (route) => {
  describe.each(Object.entries(STARTS))('%s', (_, start) => {
    it('is refused while the system is paused, and stopped by a pause for good', async () => {
      const { sim, system, api, expectRefusal } = await open(route);
      start(api);
      sim.advance(100);
      expect(sim.axis(Y).moving).toBe(true);
      await sim.run(system.pause());
      const at = sim.axis(Y).position;
      expect(at).toBeLessThan(5000);
      expectRefusal(() => api.startTrMove(Y, FAR), ErrorCode.FeedHoldActive, 'is paused');
      api.enableDdaMode(Y, { nodes: [] });
      expect(() => start(api)).toThrow(refused(ErrorCode.FeedHoldActive));
      await system.resume();
      sim.advance(100);
      expect(Math.abs(sim.axis(Y).position - at)).toBeLessThan(20);
      api.startTrMove(Y, FAR);
    });

    it.each(['stop', 'emergencyStop'])(
      'is ended by an interlock that does a %s',
      async (action) => {
        const { sim, system, api, setDoor, expectRefusal } = await open(route);
        system.defineInterlock({ input: 'door', action });
        start(api);
        sim.advance(100);
        setDoor(true);
        sim.advance(300);
        expect(sim.axis(Y).moving).toBe(false);
        expectRefusal(() => api.startTrMove(Y, FAR), ErrorCode.FeedHoldActive, 'interlock door');
        setDoor(false);
        api.startTrMove(Y, FAR);
      },
    );
  });

  it('have their handwheel turned off by a pause, although its axis stands', async () => {
    const { sim, system, api, callsOf } = await open(route);
    const wheel = (enabled) => api.setRmMpgAxesEnable(INPUTS, { ...PANEL, enabled });
    wheel(true);
    await sim.run(system.pause());
    expect(callsOf('set_rm_mpg_axes_enable').map(({ args }) => args[5])).toEqual([1, 0]);
    expect(() => wheel(true)).toThrow(refused(ErrorCode.FeedHoldActive));
    wheel(false);
  });

  it('leave no move waiting for a trigger under a pause', async () => {
    const { sim, system, api } = await open(route);
    api.setTriggerBufFunction(Y, { enabled: true });
    api.startTrMove(Y, FAR);
    await sim.run(system.pause());
    api.setTriggerBufFunction(Y, { enabled: false });
    sim.advance(100);
    expect(sim.axis(Y).command).toBe(0);
  });

  it('start nothing against a brake that is applied or still opening', async () => {
    const { sim, api, expectRefusal } = await open(route);
    const setBrake = (on) => api.setRmOutputSingleValue(OUTPUTS, { port: 0, bit: BRAKE, on });
    const { ServoOnFirst } = ErrorCode;
    api.enableDdaMode(X, { nodes: [1] });
    setBrake(false);
    const row = { positions: [5, ...Array(11).fill(0)] };
    expect(() => api.setDdaData(X, row)).toThrow(refused(ServoOnFirst));
    api.enableDdaMode(X, { nodes: [] });
    expectRefusal(() => api.startTrMove(X, FAR), ServoOnFirst, 'the brake is applied');
    expect(() => STARTS['a line'](api)).toThrow(refused(ServoOnFirst));
    expect(() => api.setHomeMove(X)).toThrow(refused(ServoOnFirst));
    api.startTrMove(Y, FAR);
    setBrake(true);
    sim.advance(4);
    expectRefusal(() => api.startTrMove(X, FAR), ServoOnFirst, 'still opening');
    sim.advance(1);
    api.startTrMove(X, FAR);
  });

  it('lose the home with the origin, and apply the brake with the servo', async () => {
    const { sim, api, x, output } = await open(route);
    await sim.run(x.home());
    api.setPosition(X, { position: 5 });
    api.ipoSetSvon(X, { on: false });
    expect([x.homed, output(BRAKE)]).toEqual([false, false]);
  });

  it("leave no override in the card for the program's next move", async () => {
    const { sim, api, y } = await open(route);
    api.feedrateOverwrite(Y, { mode: 2, value: 300, changeTime: 0 });
    const move = y.moveBy(10);
    sim.advance(500);
    expect(y.velocity).toBe(10);
    await sim.run(move);
  });

  it('leave an output to the pause that holds it', async () => {
    const { sim, system, api, output } = await open(route);
    await sim.run(system.pause());
    api.setRmOutputValue(OUTPUTS, { port: 0, value: (1 << VALVE) | (1 << BRAKE) | (1 << LAMP) });
    expect([output(VALVE), output(LAMP)]).toEqual([false, true]);
    const value = api.getRmOutputValue(OUTPUTS, { port: 0 }) & ~(1 << LAMP);
    api.setRmOutputValue(OUTPUTS, { port: 0, value });
    await system.resume();
    expect([output(VALVE), output(LAMP)]).toEqual([true, false]);
  });

  it('undo no switch that a path has made between a read and a write', async () => {
    const { sim, system, api, output } = await open(route);
    const segments = [
      { kind: 'line', to: [1, 0] },
      { kind: 'output', output: system.output('valve'), value: true },
      { kind: 'line', to: [9, 0] },
    ];
    const path = system.group(['x', 'y']).follow(segments);
    const value = api.getRmOutputValue(OUTPUTS, { port: 0 }) | (1 << LAMP);
    await sim.advanceAsync(600);
    api.setRmOutputValue(OUTPUTS, { port: 0, value });
    expect([output(VALVE), output(LAMP)]).toEqual([true, true]);
    await sim.run(path);
    api.setRmOutputValue(OUTPUTS, { port: 0, value: 1 << BRAKE });
    expect([output(VALVE), output(LAMP)]).toEqual([false, false]);
  });

  it("can start again as soon as another's stop is over", async () => {
    const { sim, system, api, callsOf } = await open(route);
    api.startTrMove(Y, FAR);
    sim.advance(100);
    const stop = system.stop();
    while (api.motionDone(Y) !== 0) sim.advance(1);
    api.startTrMove(Y, FAR);
    sim.advance(3000);
    await stop;
    expect([sim.axis(Y).moving, callsOf('emg_stop')]).toEqual([true, []]);
  });
});

describe("the host's limits hold for a raw client", () => {
  it.each([
    ['turns them off', (api) => api.disableSoftLimit(Y)],
    ['widens them', (api) => api.setSoftLimit(Y, { positive: 900_000, negative: -900_000 })],
  ])('that %s', async (_, change) => {
    const { sim, api, y } = await open('a client');
    y.setSoftLimits({ min: -5, max: 5 });
    change(api);
    api.startTrMove(Y, FAR);
    sim.advance(2000);
    expect(y.position).toBeLessThan(6);
  });

  it('that asks for too much speed', async () => {
    const { sim, api, y, expectRefusal } = await open('a client');
    const tooFast = () => api.startTrMove(Y, { ...FAR, maxVelocity: 21_000 });
    expectRefusal(tooFast, ErrorCode.SpeedLimit, 'maxVelocity');
    api.startTrMove(Y, FAR);
    sim.advance(100);
    const override = (value) => api.feedrateOverwrite(Y, { mode: 2, value, changeTime: 0 });
    expect(() => override(210)).toThrow(refused(ErrorCode.SpeedLimit));
    override(200);
    await sim.run(y.stop());
    await sim.run(y.jog(20));
    expect(() => override(110)).toThrow(refused(ErrorCode.SpeedLimit));
  });
});

it("a watcher's slow read is refused while a table plays, and only then", async () => {
  const { sim, system, join, open: openSystem, callsOf } = await open('system.api');
  const raw = createApi((await join({ role: 'watch' })).driver);
  const watcher = await openSystem({ role: 'watch' });
  const reads = [
    () => raw.readServoParameter(X, { group: 1, index: 44 }),
    () => watcher.axes[0].readParameter('P1-44'),
  ];
  system.axis('x').configure({ maxAcceleration: 1000 });
  const path = system.group(['x', 'y']).follow([{ kind: 'line', to: [5, 5] }], { deviation: 0.01 });
  await sim.advanceAsync(200);
  sim.calls.length = 0;
  expect(reads[0]).toThrow(refused(ErrorCode.Mailbox));
  expect(reads[1]).toThrow('DDA table');
  expect(callsOf('read_servo_parameter')).toEqual([]);
  await sim.run(path);
  for (const read of reads) read();
  STARTS['a table'](system.api);
  sim.advance(10);
  expect(reads[0]).toThrow(refused(ErrorCode.Mailbox));
});
