/** The commands with a host. Its simulator runs on real time, as that of `dmc serve` does. */
import { readFileSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { connect } from '@pci-dmc/host';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { scratchFolder } from '../../../test/native/application.js';
import { hasCompiler } from '../../../test/native/compile.js';
import { buildStandInCard } from '../../../test/native/libraries.js';
import { DISPENSER, dmc, PATIENTLY, scratchFiles, serving, startDmc } from './workplace.js';

const file = scratchFiles();
const node = (id: number) => ({ card: 0, node: id });

describe('with a simulated host', () => {
  let host: Awaited<ReturnType<typeof serving>>;
  const run = (line: string, scene?) => host.dmc(`--sim ${line}`, scene);
  const moving = (id: number) =>
    vi.waitFor(() => expect(host.sim.axis(node(id)).moving).toBe(true), PATIENTLY);
  beforeAll(async () => void (host = await serving(['--sim', '-m', file('m.yaml', DISPENSER)])));
  afterAll(() => host.end());

  it("says so, and takes the host's machine", async () => {
    const { stdout, sim } = await run('status');
    expect(sim).toBeUndefined();
    expect(stdout).toMatch(`Simulator, through the host "${host.ready.name}"`);
    expect(stdout).toMatch(/Machine: the host's[^]*^x .* mm$[^]*^door [^]*Nobody has control/m);
  });

  it('keeps servos, brakes, homing and outputs from one command to the next', async () => {
    expect((await run('move z 2')).code).toBe(2);
    for (const line of ['home z', 'io valve on', 'move z 2'])
      expect(await run(line)).toMatchObject({ code: 0, stderr: '' });
    const { axes, points } = (await run('status --json')).json;
    expect(axes[1]).toMatchObject({ homed: true, servoOn: true, position: expect.closeTo(2, 2) });
    expect(points.slice(2).map(({ value }) => value)).toEqual([true, true]);

    await run('disable z');
    expect([host.sim.axis(node(2)).servoOn, host.sim.digital(node(6)).output(4)]).toEqual([
      false,
      false,
    ]);
  });

  it('lets others look while one moves, refuses a second mover, and stops for anybody', async () => {
    const move = run('move table 100000 --relative');
    await moving(3);
    host.sim.calls.length = 0;
    const path = file('look.csv');
    for (const line of ['scan', 'io', `record table -o ${path} -d 0.05`])
      expect((await run(line)).code).toBe(0);
    expect(readFileSync(path, 'utf8').split('\n').length).toBeGreaterThan(50);
    const { code, json } = await run('status --watch --json', {
      onOutput: (_, interrupt) => interrupt(),
    }).then(({ code, stdout }) => ({ code, json: JSON.parse(stdout.split('\n')[0]!) }));
    expect([code, json.controller.label]).toEqual([0, 'dmc move']);
    expect(await run('home x')).toMatchObject({
      code: 3,
      stderr: expect.stringContaining('dmc move'),
    });
    expect(host.sim.calls.filter(({ symbol }) => /_set_|stop|reset|start_/.test(symbol))).toEqual(
      [],
    );

    expect((await run('stop')).code).toBe(0);
    expect(host.sim.axis(node(3))).toMatchObject({ moving: false, servoOn: true });
    expect((await move).code).toBe(1);
  });

  it('ends a jog that another stops, though its key goes on repeating', async () => {
    const stdin = new PassThrough();
    const repeating = setInterval(() => stdin.write('\x1b[C'), 20);
    const jog = run('jog table', { stdin }).finally(() => clearInterval(repeating));
    await moving(3);
    await run('stop');
    expect(await jog).toMatchObject({ code: 1, stderr: expect.stringContaining('from elsewhere') });
  });

  it('stops with no ramp for anybody too', async () => {
    const move = run('move table 100000 --relative --decel-time 100');
    await moving(3);
    expect(await run('stop --emergency')).toMatchObject({ code: 0, stderr: '' });
    expect([host.sim.axis(node(3)).moving, (await move).code]).toEqual([false, 1]);
  });

  it('never gives a real command the simulator', async () => {
    const { code, stderr } = await host.dmc('--library none.so status');
    expect([code, stderr]).toEqual([3, expect.stringContaining('needs --sim')]);
  });

  it('refuses a second host of that name, and a --name that is not there', async () => {
    expect(await run('serve')).toMatchObject({ code: 3, calls: [] });
    expect(await run('status --name absent')).toMatchObject({ code: 3, calls: [] });
  });
});

it('serve --strict refuses a program that has not started the card, and needs --sim', async () => {
  const host = await serving(['--sim', '--strict']);
  const client = await connect({ name: host.ready.name });
  client.driver._DMC_01_open(new Int16Array(1));
  expect(client.driver._DMC_01_ipo_set_svon(0, 1, 0, 1)).toBe(8);
  await host.end();
  expect(await dmc(['serve', '--strict'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Add --sim'),
  });
});

it.skipIf(!hasCompiler())(
  'a host of the real card keeps --sim and other booters away',
  async () => {
    const [library, folder] = [buildStandInCard(), scratchFolder()];
    const variables = { PCI_DMC_HOST: `real-${process.pid}` };
    const { child, output, ended } = startDmc(
      ['--library', library, 'serve', '--json', '--until-stdin-ends'],
      folder,
      variables,
    );
    try {
      await vi.waitFor(() => expect(output.stdout).toContain('\n'), PATIENTLY);
      expect(JSON.parse(output.stdout)).toMatchObject({ source: 'hardware', pid: child.pid });
      const move = (...flags: string[]) =>
        dmc([...flags, ...'move 1 500 -r -v 50000 --json'.split(' ')], { variables });
      expect((await move()).code).toBe(5);
      expect((await move('--sim')).json).toEqual({ source: 'simulator', axes: expect.anything() });
      expect((await move('--yes')).json).toMatchObject({
        host: variables.PCI_DMC_HOST,
        axes: [{ position: 500 }],
      });
      expect(await dmc(['--library', library, 'status'])).toMatchObject({
        code: 3,
        stderr: expect.stringContaining(`${child.pid}`),
      });
    } finally {
      child.stdin.end();
    }
    expect(await ended).toBe(0);
  },
);
