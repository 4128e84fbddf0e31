import { execFileSync, spawnSync } from 'node:child_process';
import {
  appendFileSync,
  closeSync,
  constants,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { once } from 'node:events';
import { dirname, join } from 'node:path';
import { AlarmCode } from '@pci-dmc/core';
import { connect } from '@pci-dmc/host';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it, vi } from 'vitest';
import { DISPENSER, DMC, dmc, PATIENTLY, scratchFiles, serving, startDmc } from './workplace.js';

const file = scratchFiles();

const at = (day: number, hour: number) => new Date(2025, 2, day, hour).toISOString();
const line = (time: string, kind: string, message: string, more = {}) =>
  `${JSON.stringify({ version: 1, time, kind, message, ...more })}\n`;
const messages = (stdout: string) =>
  stdout.split('\n').flatMap((text) => (text ? [JSON.parse(text).message] : []));

function logWith(files: Record<string, string | Buffer>): string {
  const folder = file('log');
  mkdirSync(folder);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

describe('dmc log', () => {
  const folder = logWith({
    'events.1.jsonl':
      line(at(1, 8), 'enabled', 'A', { axis: 'x' }) + line(at(1, 23), 'alarm', 'B', { axis: 'y' }),
    'events.jsonl':
      line(at(2, 1), 'motion-failed', 'C', { axis: 'y', positions: { x: 1, y: 2 } }) +
      line(new Date(Date.now() - 60_000).toISOString(), 'paused', 'D'),
  });

  it.each([
    [[], 'ABCD'],
    [['--since', '2025-03-01 23:00'], 'BCD'],
    [['--since', '２０２５/3/2'], 'CD'],
    [['--until', '2025-03-01'], 'AB'],
    [['--since', '1h'], 'D'],
    [['--axis', 'x'], 'AC'],
    [['--kind', 'alarm,paused', '--kind', 'enabled'], 'ABD'],
    [['--faults', '--until', at(2, 0)], 'B'],
  ])('with %j shows %s', async (options, expected) => {
    const { stdout } = await dmc(['log', folder, '--json', ...options]);
    expect(messages(stdout).join('')).toBe(expected);
  });

  it.each([
    [[folder, '--since', '2025-02-30'], '--since must be like'],
    [[folder, '--since', '03/01/2025'], '--since must be like'],
    [[folder, '--kind', 'alarms'], 'There is no kind "alarms"'],
    [[file('nowhere')], 'There is no log in'],
    [[logWith({ 'events.jsonl': '{"version":2}\n' })], 'events.jsonl:1: This is version 2'],
  ])('refuses %j', async (args, problem) => {
    const { code, stderr } = await dmc(['log', ...args]);
    expect([code, stderr]).toEqual([2, expect.stringContaining(problem)]);
  });

  it('prints local times, and keeps a label as text', async () => {
    const own = logWith({
      'events.jsonl': line(at(1, 8), 'paused', 'A\nB', { by: '\x1b[2J\x9b\u202e', count: 7 }),
    });
    expect((await dmc(['log', own])).stdout).toBe(
      '2025-03-01 08:00:00.000  paused          A B [by ?[2J??] [7 more times]\n',
    );
  });

  it('reads past damage, and a file that PowerShell has saved', async () => {
    const own = logWith({
      'events.1.jsonl': Buffer.from(
        `\ufeff${line(at(1, 1), 'alarm', '軸')}`.replace('\n', '\r\n'),
        'utf16le',
      ),
      'events.jsonl': `{"vers\n\0\0\0${line(at(1, 2), 'alarm', 'B')}{"version":1,"ti`,
    });
    const { stdout, stderr } = await dmc(['log', own, '--json']);
    expect(messages(stdout)).toEqual(['軸', 'B']);
    expect(stderr).toMatch(/^dmc: .*events.jsonl:1: This line is damaged[^\n]*\n$/);
  });

  it('names a line that an editor has saved in a code page', async () => {
    const own = logWith({ 'events.jsonl': Buffer.from(line(at(1, 1), 'alarm', 'é'), 'latin1') });
    expect((await dmc(['log', own])).stderr).toContain('events.jsonl:1: This line is not UTF-8');
  });

  it('follows across a rotation, with no line lost or shown twice', async () => {
    const own = logWith({ 'events.jsonl': line(at(1, 1), 'alarm', 'A') });
    const path = join(own, 'events.jsonl');
    const { stdout } = await dmc(['log', own, '--json', '--follow'], {
      onOutput(text, interrupt) {
        if (text.includes('"C"')) interrupt();
        if (messages(text).length > 1) return;
        appendFileSync(path, line(at(1, 2), 'alarm', 'B'));
        renameSync(path, join(own, 'events.1.jsonl'));
        writeFileSync(path, line(at(1, 3), 'alarm', 'C'));
      },
    });
    expect(messages(stdout)).toEqual(['A', 'B', 'C']);
  });
});

describe('dmc serve', () => {
  it('tells of a fault, which status, log, plot and doctor then find', async () => {
    const machine = file('m.yaml', DISPENSER);
    const host = await serving(['--sim', '-m', machine]);
    const program = await connect({ name: host.ready.name, label: 'night-shift' });
    program.close();
    host.sim.axis('z').raiseAlarm(AlarmCode.Overload);
    const lastFault = async () => (await host.dmc('--sim status --json')).json.lastFault;
    await vi.waitFor(
      async () => expect(await lastFault()).toMatchObject({ kind: 'alarm', axis: 'z' }),
      PATIENTLY,
    );
    const { recording } = await lastFault();
    const printed = (await host.end()).stdout
      .trim()
      .split('\n')
      .slice(1)
      .map((text) => JSON.parse(text));
    expect(printed).toEqual(
      expect.arrayContaining([
        expect.objectContaining({
          kind: 'control-taken',
          by: expect.stringContaining('night-shift'),
        }),
        expect.objectContaining({ kind: 'control-lost' }),
        expect.objectContaining({ kind: 'alarm', recording }),
      ]),
    );

    expect((await host.dmc('--sim status')).stdout).toMatch(
      /Last fault:\n.* alarm +z has alarm AL006/,
    );
    expect((await host.dmc('--sim log --faults --json')).json.recording).toBe(recording);
    expect((await host.dmc('log')).stderr).toContain('The simulator has one: add --sim.');
    const plot = (await dmc(['plot', recording, '--json', '-o', file('plot.html')])).json;
    expect([plot.ignored, plot.series.length]).toEqual([[], 3 + 4]);
    expect(plot.events.map(({ text }) => text).join()).toContain('alarm: z has alarm AL006');

    const zip = file('report.zip');
    await host.dmc(`--sim -m ${machine} doctor --report ${zip}`);
    const files = unzipSync(readFileSync(zip));
    const name = recording.slice(dirname(recording).length + 1);
    expect(Object.keys(files)).toEqual([
      'report.json',
      'machine.yaml',
      'log/events.jsonl',
      `log/${name}`,
    ]);
    expect(strFromU8(files['machine.yaml']!)).toBe(DISPENSER);
    expect(JSON.parse(strFromU8(files['report.json']!))).toMatchObject({
      version: 1,
      versions: { dmc: '1.2.3' },
    });
    expect((await host.dmc(`--sim doctor --report ${zip}`)).stderr).toContain('Add --force');
  });

  it.skipIf(process.platform === 'win32')('ends although nobody reads its output', () => {
    const path = file('pipe');
    execFileSync('mkfifo', [path]);
    const filler = openSync(path, constants.O_RDWR | constants.O_NONBLOCK);
    expect(writeSync(filler, Buffer.alloc(2e6))).toBeLessThan(2e6);
    const full = openSync(path, 'w');
    const { status } = spawnSync(process.execPath, [DMC, '--sim', 'serve', '--until-stdin-ends'], {
      stdio: ['ignore', full, 'inherit'],
      timeout: PATIENTLY.timeout,
      killSignal: 'SIGKILL',
    });
    [filler, full].forEach((descriptor) => closeSync(descriptor));
    expect(status).toBe(0);
  });

  it("outlives the reader of its output, and logs a client's death", async () => {
    const folder = file('log');
    const { child, ended } = startDmc(
      ['--sim', 'serve', '--log', folder, '--until-stdin-ends'],
      '.',
    );
    await once(child.stdout, 'data');
    child.stdout.destroy();
    const kinds = () => readFileSync(join(folder, 'events.jsonl'), 'utf8');
    const jog = startDmc(['--sim', 'move', '1', '1000000', '--velocity', '1000'], '.');
    await vi.waitFor(() => expect(kinds()).toContain('"enabled"'), PATIENTLY);
    jog.child.kill('SIGKILL');
    await vi.waitFor(() => expect(kinds()).toMatch(/"client-died".*dmc move/), PATIENTLY);
    expect((await dmc(['--sim', 'status', '--json'])).json.lastFault.kind).toBe('client-died');
    child.stdin.end();
    expect(await ended).toBe(0);
  });
});
