/** The codes that the reader knows, and what it says of the others. */
import { SUBROUTINES } from './block.js';

/** A line may have one code of each group. */
const GROUPS = {
  motion: 'G0 G1 G2 G3 G81 G82 G83',
  // CAM programs write G80 beside G0.
  cancel: 'G80',
  once: 'G4 G28 G53 G92 G92.1',
  plane: 'G17 G18 G19',
  units: 'G20 G21',
  cutter: 'G40',
  toolLength: 'G49',
  offset: 'G54 G55 G56 G57 G58 G59',
  corners: 'G61 G61.1 G64',
  distance: 'G90 G91',
  centers: 'G90.1 G91.1',
  feedMode: 'G93 G94',
  retract: 'G98 G99',
  stop: 'M0 M1 M2 M30',
};

export type Group = keyof typeof GROUPS;

function byCode<T extends string>(entries: readonly (readonly [T, string])[]): Map<string, T> {
  return new Map(
    entries.flatMap(([value, codes]) => codes.split(' ').map((code) => [code, value])),
  );
}

export const GROUP_OF = byCode(Object.entries(GROUPS) as [Group, string][]);

/** These change what later lines mean, so a machine file cannot pass over them either. */
export const NEVER_READ = byCode([
  [
    'Cutter compensation is not read. Have the CAM program offset the path ("in computer").',
    'G41 G41.1 G42 G42.1',
  ],
  [SUBROUTINES, 'G65 G66 M97 M98 M99'],
  [
    'Of the cycles, only G81, G82 and G83 are read. Have the CAM program write the moves.',
    'G73 G74 G76 G84 G85 G86 G87 G88 G89',
  ],
  ['Splines are not read. Have the CAM program write lines and arcs.', 'G5.1 G5.2 G5.3'],
  ['Moves that follow the spindle are not read. Use a feed per minute (G94).', 'G33 G33.1 G95'],
  ['Probing is not read. Probe before the job, with moveUntil.', 'G31 G38.2 G38.3 G38.4 G38.5'],
  [
    'Diameters, polar coordinates, scaling and rotation are not read. Have the CAM program write plain coordinates.',
    'G7 G16 G51 G68',
  ],
]);

/** The G codes that are known to leave a line's axis words to its move. G10 and G30, for example, do not. */
export const BESIDE_A_MOVE = new Set('G8 G9 G15 G43 G44 G69 G96 G97'.split(' '));

/** What the end of a program stands for: the spindle and the coolant stop. */
export const AT_THE_END = ['M5', 'M9'];

const EXAMPLES: Readonly<Record<string, string>> = {
  M3: '{ spindle: true }',
  M4: '{ spindle: true, reverse: true }',
  M5: '{ spindle: false }',
  M6: 'pause',
  M7: '{ mist: true }',
  M8: '{ coolant: true }',
  M9: '{ coolant: false }',
};

export function describeUnmapped(code: string): string {
  return `${code} has no meaning on this machine. Give it one under gcode.codes in the machine file, such as "${code}: ${EXAMPLES[code] ?? 'ignore'}".`;
}
