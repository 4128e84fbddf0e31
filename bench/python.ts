/** Python's machine layer: a read in front of a stand-in card, and fast time. It needs Linux. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PYTHON } from '../packages/py-stub-docs/test/python.js';
import { buildStandInCard } from '../test/native/libraries.js';
import { contender } from './contenders/libraries.js';
import { start } from './measuring/processes.js';
import { report } from './measuring/report.js';
import { interleave, median, medianRatio } from './measuring/rounds.js';

const [ROUNDS, READS] = [31, 2000];
const [LINES, LINES_NEEDED_A_SECOND] = [100_000, 100 / 0.05];
/** They take a little over a minute. */
const PARTS = 15;

const folder = (process.env.PCI_DMC_HOST_DIR = mkdtempSync(join(tmpdir(), 'dmc-')));
const [name, echoAddress] = ['bench', join(folder, 'echo')];
process.on('exit', () => rmSync(folder, { recursive: true }));

const hostArgs = [contender('host-parts.mjs'), 'host', name, buildStandInCard(), echoAddress];
await start(process.execPath, hostArgs).line();
const python = start(PYTHON, ['-B', contender('machine_layer.py'), name, echoAddress]);

const timer = (part: string, count: number) => async (): Promise<number> => {
  python.child.stdin.write(`${part} ${count}\n`);
  return Number(await python.line());
};

const reads = (count: number) => ({ echo: timer('echo', count), read: timer('position', count) });
await interleave(1, reads(10 * READS));
const { echo, read } = await interleave(ROUNDS, reads(READS));
const ratio = medianRatio(read, echo);
report({
  name: 'axis.position',
  figure: `${(median(read) / 1000).toFixed(1)} µs, ${ratio.toFixed(2)} times an echo`,
  baseline: `bare echo ${(median(echo) / 1000).toFixed(1)} µs`,
  target: ['at most 2 times an echo', ratio <= 2],
});

const { stream, dispenser } = await interleave(3, {
  stream: timer('stream', LINES),
  dispenser: timer('dispenser', PARTS),
});
const linesASecond = 1e9 / median(stream);
report({
  name: 'Lines of 0.05 mm from a generator, planned and simulated too',
  figure: `${linesASecond.toFixed(0)} a second, ${(linesASecond / LINES_NEEDED_A_SECOND).toFixed(1)} times the need`,
  baseline: `100 mm/s needs ${LINES_NEEDED_A_SECOND}`,
  target: ['at least 10 times the need', linesASecond >= 10 * LINES_NEEDED_A_SECOND],
});
const seconds = (60 * median(dispenser)) / 1e9;
report({
  name: 'A minute of the dispenser, on fast time',
  figure: `${seconds.toFixed(2)} s`,
  baseline: '60 s in real time',
  target: ['under 3 s', seconds < 3],
});
process.exit();
