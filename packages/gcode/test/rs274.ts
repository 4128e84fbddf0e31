/** LinuxCNC's interpreter, as a second opinion. It is the one that `.ci/run` unpacks, or else the one on the path. */
import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { pathLength, type Stroke } from './strokes.js';

const UNPACKED = fileURLToPath(new URL('../../../node_modules/.cache/rs274/usr', import.meta.url));
const RS274 = existsSync(UNPACKED) ? join(UNPACKED, 'bin/rs274') : 'rs274';
/** In millimetres. It prints four decimals, also of inches, and offsets add up. */
export const PRINTED = 0.008;
const PLANES: Record<string, number[]> = { XY: [0, 1, 2], XZ: [2, 0, 1], YZ: [1, 2, 0] };

export function hasRs274(): boolean {
  if (!spawnSync(RS274, ['-?']).error) return true;
  if (process.env.REQUIRE_ALL_TOOLS) throw new Error('There is no rs274. .ci/run unpacks one.');
  return false;
}

function strokesOf(output: string): Stroke[] {
  const strokes: Stroke[] = [];
  let [here, offset, shift] = [0, 1, 2].map(() => [0, 0, 0, 0, 0, 0]) as [
    number[],
    number[],
    number[],
  ];
  let [unit, plane, feed] = [1, PLANES.XY!, { value: 0, unit: 1 }];
  for (const [, name, text] of output.matchAll(/ ([A-Z_\d]+)\((.*)\)/g)) {
    const numbers = text!.split(',').map(Number);
    const inMm = (values: number[]) => values.map((value, i) => (i < 3 ? value * unit : value));
    const place = (values: number[]) =>
      inMm(values).map((value, i) => value + offset[i]! + shift[i]!);
    let stroke: Stroke | undefined;
    if (name === 'USE_LENGTH_UNITS') unit = text!.endsWith('MM') ? 1 : 25.4;
    else if (name === 'SELECT_PLANE') plane = PLANES[text!.slice(-2)]!;
    else if (name === 'SET_FEED_RATE') feed = { value: numbers[0]!, unit };
    else if (name === 'SET_G5X_OFFSET') offset = inMm(numbers.slice(1));
    else if (name === 'SET_G92_OFFSET') shift = inMm(numbers);
    else if (name!.startsWith('STRAIGHT_')) stroke = { to: place(numbers) };
    else if (name === 'ARC_FEED') {
      const [endA, endB, centerA, centerB, turns, height, ...rotary] = numbers as [
        number,
        number,
        number,
        number,
        number,
        number,
      ];
      const point = (...values: number[]) =>
        place([...[0, 1, 2].map((axis) => values[plane.indexOf(axis)]!), ...rotary]);
      const [to, middle] = [point(endA, endB, height), point(centerA, centerB, 0)];
      const center = [middle[plane[0]!]!, middle[plane[1]!]!];
      const angleOf = (p: number[]) =>
        Math.atan2(p[plane[1]!]! - center[1]!, p[plane[0]!]! - center[0]!);
      const closes = plane
        .slice(0, 2)
        .every((axis) => Math.abs(to[axis]! - here[axis]!) < PRINTED / 2);
      const part = closes
        ? 2 * Math.PI
        : (Math.sign(turns) * (angleOf(to) - angleOf(here)) + 4 * Math.PI) % (2 * Math.PI);
      stroke = {
        to,
        arc: {
          plane,
          center,
          sweep: Math.sign(turns) * (part + (Math.abs(turns) - 1) * 2 * Math.PI),
        },
      };
    }
    if (!stroke) continue;
    const linear =
      stroke.arc || [0, 1, 2].some((i) => Math.abs(stroke.to[i]! - here[i]!) > PRINTED);
    if (!linear) here = here.map((value, i) => (i < 3 ? stroke.to[i]! : value));
    if (name !== 'STRAIGHT_TRAVERSE')
      stroke.seconds = (60 * pathLength(here, stroke)) / (feed.value * (linear ? feed.unit : 1));
    strokes.push(stroke);
    here = stroke.to;
  }
  return strokes;
}

/** Its moves, or what it says against the program. G55 is that of the tests' dialect. */
export function askRs274(folder: string, program: string | Uint8Array): Stroke[] | string {
  const text = Buffer.from(program)
    .toString('latin1')
    .replace(/^\s*%.*\n/, '')
    .replace(/^%/m, 'M2');
  writeFileSync(join(folder, 'program.nc'), `G21 G10 L2 P2 X10 Y20 Z-5\n${text}\nM2\n`, 'latin1');
  writeFileSync(
    join(folder, 'tools.tbl'),
    Array.from({ length: 30 }, (_, i) => `T${i + 1} P${i + 1}\n`).join(''),
  );
  const { status, stdout, stderr } = spawnSync(RS274, ['-t', 'tools.tbl', '-g', 'program.nc'], {
    cwd: folder,
    // It keeps a file in the home folder.
    env: {
      ...process.env,
      ...(existsSync(UNPACKED) && { LD_LIBRARY_PATH: join(UNPACKED, 'lib') }),
      HOME: folder,
    },
    encoding: 'latin1',
    maxBuffer: 2 ** 28,
  });
  return status === 0 ? strokesOf(stdout) : stderr;
}
