/** The built program, with real signals, pipes and time. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { scratchFolder } from '../../../test/native/application.js';
import { readRecording } from '../src/files/recording.js';
import { PATIENTLY, startDmc } from './workplace.js';

const folder = scratchFolder();
const rowsOf = (name: string) =>
  readRecording(join(folder, name), ({ rows }) => Array.from(rows, (row) => [...row]));

it.concurrent('the demo draws a rounded rectangle on the simulator, whatever is set', async () => {
  const variables = { PCI_DMC_LIBRARY: 'none.dll', DMC_MACHINE: 'none.yaml' };
  const { output, ended } = startDmc(['demo'], folder, variables);
  expect(await ended).toBe(0);
  expect(output.stdout).toMatch(
    /^Simulator[^]*Homed: x[^]*Homed: y[^]*Drawing[^]*Arrived[^]*dmc-demo.html\n$/,
  );
  expect(output.stdout).not.toContain('\x1b');
  expect(output.stdout).toMatch(/^ +x = +[\d.]+ mm +y = +[\d.]+ mm$/m);
  expect(readFileSync(join(folder, 'dmc-demo.html'), 'utf8')).toContain('Includes uplot');

  // Each point is 15 mm from the rectangle of the corners' centres, and the path goes all round.
  const points = rowsOf('dmc-demo.csv').map((row) => [row[1]!, row[4]!] as const);
  const offPath = points.map(
    ([x, y]) =>
      Math.hypot(Math.max(Math.abs(x - 60) - 35, 0), Math.max(Math.abs(y - 40) - 15, 0)) - 15,
  );
  expect(Math.max(...offPath.map(Math.abs))).toBeLessThan(0.05);
  const length = points
    .slice(1)
    .reduce((sum, [x, y], i) => sum + Math.hypot(x - points[i]![0], y - points[i]![1]), 0);
  expect(length).toBeCloseTo(2 * 70 + 2 * 30 + 2 * Math.PI * 15, 0);
});

describe.concurrent.skipIf(process.platform === 'win32')('a signal', () => {
  it.each([
    ['SIGINT', 130],
    ['SIGTERM', 143],
  ] as const)('%s stops a move, and ends with %d', async (signal, code) => {
    const { child, output, ended } = startDmc('--sim move 4 2000000000 -v 1000'.split(' '), folder);
    await vi.waitFor(() => expect(output.stdout).toContain('%'), PATIENTLY);
    child.kill(signal);
    expect(await ended).toBe(code);
    expect(output.stderr).toMatch(/^dmc: moveTo .* Position: \d+\.\n$/);
  });

  it('that cannot be caught leaves the rows so far', async () => {
    const { child, ended } = startDmc('--sim record 1 -o killed.csv'.split(' '), folder);
    await vi.waitFor(
      () =>
        expect(existsSync(join(folder, 'killed.csv')) && rowsOf('killed.csv').length > 100).toBe(
          true,
        ),
      PATIENTLY,
    );
    child.kill('SIGKILL');
    expect(await ended).toBe('SIGKILL');
    expect(rowsOf('killed.csv')[100]![0]).toBe(0.1);
  });

  it('is what a reader that leaves amounts to', async () => {
    const { child, output, ended } = startDmc('--sim move 4 2000000000 -v 1000'.split(' '), folder);
    await vi.waitFor(() => expect(output.stdout).toContain('Moving'), PATIENTLY);
    child.stdout.destroy();
    expect(await ended).toBe(141);
  });
});
