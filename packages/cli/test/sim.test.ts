import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { scratchFolder } from '../../../test/native/application.js';
import { hasCompiler } from '../../../test/native/compile.js';
import { buildStandInCard } from '../../../test/native/libraries.js';
import { DISPENSER, dmc, PATIENTLY, scratchFiles, serving, startDmc } from './workplace.js';

const machine = scratchFiles()('m.yaml', DISPENSER);

describe('dmc sim', () => {
  let host: Awaited<ReturnType<typeof serving>>;
  const run = (line: string) => host.dmc(`sim ${line}`);
  beforeAll(async () => void (host = await serving(['--sim', '-m', machine])));
  afterAll(() => host.end());

  it('sets inputs and reads outputs by name and by address', async () => {
    expect(await run('input door set off')).toMatchObject({ code: 0, stdout: '', stderr: '' });
    // The door's input is inverted.
    expect((await run('digital 0:5 input 0')).stdout).toBe('true\n');
    await run('digital 5 set-inputs 0 0x2');
    expect(['door', 'start'].map((name) => host.sim.input(name).value)).toEqual([true, true]);
    await host.dmc('--sim io valve on');
    await vi.waitFor(
      async () => expect((await run('output valve value --json')).json.value).toBe(true),
      PATIENTLY,
    );
  });

  it('injects faults, and shows a whole part', async () => {
    for (const [line, code] of [
      ['overload', 6],
      ['AL011', 0x11],
      ['2', 2],
    ] as const) {
      await host.dmc('--sim move table 0 --reset-alarm');
      await run(`axis table raise-alarm ${line}`);
      expect((await host.dmc('--sim status table --json')).json.axes[0].alarm.code).toBe(code);
    }
    expect(JSON.parse((await run('axis x')).stdout)).toMatchObject({ position: 0, moving: false });
    await run('node 5 lose_link');
    expect(host.sim.node({ card: 0, node: 5 }).linked).toBe(false);
    await run('fail-call _DMC_01_get_torque 14 times=1');
    const torque = () => host.sim.driver._DMC_01_get_torque(0, 1, 0, new Int16Array(1));
    expect([torque(), torque()]).toEqual([14, 0]);
  });

  it.each([
    ['axis x explode', /no control "explode".* raise-alarm/],
    ['axis w stall', /"w" is no address/],
    ['axis 20', /nothing at card 0, node 20/],
    ['axis x stall maybe', /Write: stall \[on\|off\]/],
    ['axis x raise-alarm', /code is missing/],
    ['axis x position 5', /"5" is one word too many/],
    ['input window value', /It has: door, start/],
    ['advance 1,5', /"1,5" is no ms/],
    ['constructor', /no control/],
  ])('refuses %s', async (line, problem) => {
    expect(await run(line)).toMatchObject({ code: 2, stderr: expect.stringMatching(problem) });
  });

  it.skipIf(!hasCompiler())('never reaches a real card, which has no fast time', async () => {
    const library = ['--library', buildStandInCard()];
    const real = await serving(library);
    onTestFinished(async () => void (await real.end()));
    expect(await real.dmc('sim axis 1 stall')).toMatchObject({
      code: 3,
      stderr: expect.stringContaining('No simulated host'),
    });
    expect((await dmc([...library, 'serve', '--name', 'never', '--time', 'fast'])).code).toBe(2);
  });
});

it('lets fast time pass only while a client waits', async () => {
  const variables = { PCI_DMC_HOST: randomUUID() };
  const args = ['--sim', '-m', machine, 'serve', '--time', 'fast', '--until-stdin-ends'];
  const { child, output, ended } = startDmc(args, scratchFolder(), variables);
  await vi.waitFor(() => expect(output.stdout).toContain('Serving'), PATIENTLY);
  const run = (line: string) => dmc(line.split(' '), { variables });

  // Five minutes of motion.
  expect((await run('--sim move table 3000 --relative -v 10')).code).toBe(0);
  expect((await run('sim advance 100')).code).toBe(0);
  expect((await run('sim axis table position')).stdout).toBe('3000000\n');
  child.stdin.end();
  expect(await ended).toBe(0);
});
