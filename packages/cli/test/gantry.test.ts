import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { dmc, scratchFiles } from './workplace.js';

const CELL = fileURLToPath(new URL('../../../examples/inspection/machine.yaml', import.meta.url));
const file = scratchFiles();
const inCell = (...words) => dmc(['--sim', '--machine', CELL, ...words]);

it("status and record show a gantry's skew", async () => {
  const { json } = await inCell('status', '--json');
  expect(json.axes.map(({ name, skew }) => [name, skew]).slice(0, 3)).toEqual([
    ['x', undefined],
    ['y', 0],
    ['z', undefined],
  ]);
  expect(json.points[0]).toMatchObject({ name: 'door-open', node: 0, value: false });
  const path = file('skew.csv');
  await inCell('record', 'y', '-o', path, '-s', 'skew', '-d', '0.01');
  expect(readFileSync(path, 'utf8')).toMatch(/skew \[mm\] y,missed\n[\d.]+,0\.0000,0\n/);
});

it('square powers both motors of a gantry, and refuses another axis', async () => {
  const { code, sim } = await inCell('square', 'y');
  const enabled = sim.calls.filter(({ symbol, args }) => symbol.endsWith('svon') && args[3]);
  expect([code, enabled.map(({ args }) => args[1])]).toEqual([0, [2, 3]]);
  expect((await inCell('square', 'x')).stderr).toContain('x is no gantry');
});

it.each(['y', '3'])("verify refuses the gantry's motor %s", async (axis) => {
  expect((await inCell('verify', 'z', axis)).stderr).toContain('would rack the gantry y');
});
