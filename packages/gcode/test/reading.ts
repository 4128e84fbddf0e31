/** The reader by itself, on a machine that has every axis. */
import { Reader } from '../src/reader/reader.js';
import { textSource } from '../src/reader/source.js';
import type { Dialect, Move, Step } from '../src/reader/steps.js';

const ZERO = [0, 0, 0, 0, 0, 0];

const DIALECT: Dialect = {
  start: ZERO,
  unusable: [],
  mmPerUnit: 1,
  offsets: { G54: ZERO, G55: [10, 20, -5, 0, 0, 0] },
  home: ZERO,
  codes: { M3: { spindle: true }, M5: { spindle: false }, M6: 'pause', G43: 'ignore' },
  blockDelete: false,
};

export function read(text: string | Uint8Array, dialect: Partial<Dialect> = {}) {
  const reader = new Reader(textSource(text, 'test.nc'), { ...DIALECT, ...dialect });
  const steps: Step[] = [];
  for (let more; (more = reader.next());) steps.push(...more);
  const moves = steps.filter((step): step is Move => step.kind === 'move');
  return {
    steps,
    moves,
    /** X, Y and Z at the end of each move. */
    ends: moves.map(({ to }) => to.slice(0, 3).map((value) => +value.toFixed(6) + 0)),
    problems: reader.problems.list(),
    warnings: reader.warnings.list(),
  };
}
