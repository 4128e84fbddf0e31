import { existsSync, readFileSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { openSystem } from '@pci-dmc/core';
import { connect } from '@pci-dmc/host';
import { parseMachineFile } from '@pci-dmc/core/machine-file';
import { createSimulator, type Simulator } from '@pci-dmc/sim';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { MILL } from '../../gcode/test/mill.js';
import { Session } from '../src/machine/session.js';
import { drawn, findChromium, launchChromium } from './browser.js';
import { DISPENSER, dmc, scratchFiles, serving } from './workplace.js';

const PART = fileURLToPath(new URL('../../../examples/part.nc', import.meta.url));
const file = scratchFiles();
const program = (...lines: string[]) => file('part.nc', [...lines, 'M2', ''].join('\n'));
const enabledAny = (calls: Simulator['calls']) =>
  calls.some(({ symbol, args }) => symbol.endsWith('svon') && args[3] === 1);
const keyboard = () => Object.assign(new PassThrough(), { isTTY: true });

describe('dmc run', () => {
  it('runs the example on the sample mill', async () => {
    const { code, stdout, stderr, sim } = await dmc(['--sim', 'run', PART]);
    expect([code, stderr, enabledAny(sim.calls)]).toEqual([0, '', true]);
    expect(stdout).toMatch(
      /Sample mill[^]*\d+% +0:0\d left +line 23: G3 X38 Y20 Z-3 [^]*Done: x = +-?0\.00/,
    );
  });

  it('checks it, and turns no servo on', async () => {
    const { json, sim } = await dmc(['--sim', '--json', 'run', PART, '--check']);
    const [holes, bore, outline] = [
      4 * 4,
      1 + Math.hypot(32 * Math.PI, 3) + 18 * Math.PI,
      4 + 152 + 16 * Math.PI,
    ];
    expect(json).toEqual({
      source: 'simulator',
      feedLength: expect.closeTo(holes + bore + outline, 6),
      seconds: expect.any(Number),
      end: { x: 0, y: 0, z: 5, a: 0 },
      min: { x: -2, y: -2, z: -3, a: 0 },
      max: { x: 62, y: 42, z: 5, a: 0 },
    });
    expect(enabledAny(sim.calls)).toBe(false);
  });

  it('begins a refusal with the file and the line, and still draws the path', async () => {
    const [path, page] = [program('G0 X10', 'X1600', 'M99'), file('path.html')];
    const { code, stderr, sim } = await dmc(['--sim', 'run', path, '--plot', page]);
    expect(code).toBe(2);
    expect(stderr.split('\n').map((line) => line.slice(0, path.length + 3))).toEqual([
      `${path}:2:`,
      `${path}:3:`,
      '',
    ]);
    expect(enabledAny(sim.calls)).toBe(false);
    expect(readFileSync(page, 'utf8')).toContain('"limits":[-1500,1500]');
  });

  it('replaces neither the program nor another file by its plot', async () => {
    const [path, other] = [program('G0 X1'), file('notes.html', 'mine')];
    for (const options of [[path, '--force'], [other]])
      expect((await dmc(['--sim', 'run', path, '--check', '--plot', ...options])).code).toBe(2);
    expect([readFileSync(path, 'utf8'), readFileSync(other, 'utf8')]).toEqual([
      'G0 X1\nM2\n',
      'mine',
    ]);
    const page = file('none.html');
    await dmc(['--sim', 'run', program('M99'), '--plot', page]);
    expect(existsSync(page)).toBe(false);
  });

  it('pauses, changes the override and resumes by keys', async () => {
    const stdin = keyboard();
    const keys: [RegExp, string][] = [
      [/left +line 1/, ' '],
      [/PAUSED/, '-----'],
      [/PAUSED.*override 50%/, 'r'],
      [/tool 2/, ' '],
    ];
    const { code, stdout } = await dmc(['--sim', 'run', program('G1 X50 F600', 'T2 M6', 'G0 Y1')], {
      stdin,
      tty: true,
      onOutput: (text) => keys[0]?.[0].test(text) && stdin.write(keys.shift()![1]),
    });
    expect([code, keys]).toEqual([0, []]);
    expect(stdout).toMatch(/0:(09|10) left +override 50%/);
  });

  it('stops on the path at Ctrl-C, and names the line', async () => {
    const stdin = keyboard();
    const path = program('M3', 'G1 X300 Y400 F6000');
    const { code, stderr, sim } = await dmc(['--sim', 'run', path], {
      stdin,
      onOutput: (text) => text.includes('line 2') && stdin.write('\x03'),
    });
    const [x, y] = ['x', 'y'].map((name) => sim.axis(name).position / 10_000) as [number, number];
    expect([code, stderr]).toEqual([130, expect.stringContaining(`${path}:2: `)]);
    expect([x > 1 && x < 299, y, sim.output('spindle').value]).toEqual([
      true,
      expect.closeTo((x * 4) / 3, 1),
      false,
    ]);
  });

  it('goes past a pause on a simulator with no keyboard, and shows no control character', async () => {
    const { code, stdout } = await dmc(['--sim', 'run', program('M0 (\x1b[2J)', 'G0 X1')]);
    expect([code, stdout.includes('\x1b')]).toEqual([0, false]);
    expect(stdout).toMatch(/Paused by M0, at line 1[^]*no keyboard/);
  });

  it('says how it will approach a line', async () => {
    const { code, stdout } = await dmc(['--sim', 'run', PART, '--from-line', '33']);
    expect(code).toBe(0);
    expect(stdout).toMatch(
      /1\. Up to z = 5 mm[^]*2\. Across to x = -2 mm, y = 34 mm[^]*spindle on[^]*Down to z = -3 mm, at 900/,
    );
  });

  it('homes first, beginning with Z, and refuses to run unhomed', async () => {
    const machine = file(
      'machine.yaml',
      DISPENSER.replace('velocity: 100', '$&\n    maxAcceleration: 2000'),
    );
    const args = ['--sim', '-m', machine, 'run', program('G0 X5 Z5')];
    expect(await dmc(args)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('Add --home'),
    });
    expect((await dmc([...args, '--home'])).stdout).toMatch(
      /Homing z[^]*Homing x[^]*Done: x = (5\.00|4\.99)/,
    );
  });

  it("runs through a host, by the host's machine file", async () => {
    const host = await serving(['--sim', '-m', file('mill.yaml', MILL)]);
    const stdin = keyboard();
    const onOutput = (text: string) => /M0\n$/.test(text) && stdin.write('+r');
    const path = program('M3 G55 G0 Y-20', 'M0', 'Y-19');
    const { code, stderr } = await host.dmc(`--sim run ${path}`, { stdin, onOutput });
    const connection = await connect({ name: host.variables.PCI_DMC_HOST, role: 'watch' });
    const system = await openSystem({ ...connection, machine: parseMachineFile(MILL) });
    const { command, feedOverride } = system.axis('y');
    await system.close();
    await host.end();
    expect([code, stderr, command, feedOverride]).toEqual([0, '', 1, 100]);
  });
});

describe('dmc run on real hardware', () => {
  async function real(args: string[], typed?: string) {
    const { driver, calls } = createSimulator({ machine: parseMachineFile(MILL), logCalls: true });
    vi.spyOn(Session.prototype, 'loadLibrary').mockReturnValueOnce(driver);
    const { code, stdout, stderr } = await dmc(['-m', file('mill.yaml', MILL), 'run', ...args], {
      typed,
    });
    return { code, stdout, stderr, enabled: enabledAny(calls) };
  }

  it('shows the approach, asks, and turns no servo on after a no', async () => {
    const result = await real([program('G0 X5', 'X6'), '--from-line', '2'], 'n\n');
    expect(result).toMatchObject({
      code: 5,
      enabled: false,
      stdout: expect.stringContaining('Across to x = 5 mm'),
      stderr: expect.stringMatching(/not homed[^]*from line 2\? \[y\/N\]/),
    });
  });

  it('refuses a program with a pause that nobody could resume', async () => {
    const result = await real([program('G0 X1', 'M0'), '--yes']);
    expect(result).toMatchObject({
      code: 5,
      enabled: false,
      stderr: expect.stringContaining('no terminal or host'),
    });
  });
});

it.skipIf(!findChromium())('draws feeds, rapids and limits, and keeps a name as text', async () => {
  const [path, output] = [file('<img src=x>.nc', readFileSync(PART)), file('part.html')];
  await dmc(['--sim', 'run', path, '--check', '--plot', output]);
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(pathToFileURL(output).href);
  await page.locator('canvas').nth(2).waitFor();
  await drawn(page);
  const colors = await page.$$eval('canvas', (canvases) =>
    canvases.map((canvas) => {
      const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
      const has = (red: number, green: number) =>
        data.some(
          (value, i) =>
            i % 4 === 0 && Math.abs(value - red) < 4 && Math.abs(data[i + 1]! - green) < 4,
        );
      return { feed: has(0x2f, 0x7b), rapid: has(0xe0, 0x86), limit: has(0xe5, 0x48) };
    }),
  );
  const part = { feed: true, rapid: true, limit: false };
  expect(colors).toMatchObject([part, part, { feed: true, limit: true }]);
  expect(await page.locator('h1').textContent()).toContain('<img src=x>.nc');
});
