/** The direction of imports, as rules of dependency-cruiser. Type imports count. */
import type { IRegularForbiddenRuleType as Rule } from 'dependency-cruiser';

/** The packages that each may import. */
const PACKAGES: Readonly<Record<string, readonly string[]>> = {
  ffi: [],
  core: ['ffi'],
  sim: ['ffi'],
  rx: ['core', 'ffi'],
  gcode: ['core', 'ffi'],
  host: ['rx', 'core', 'ffi'],
  cli: ['host', 'gcode', 'rx', 'core', 'sim', 'ffi'],
};

/** From the top down. Each imports only those below it. */
const CORE_FLOORS = [
  'machine-file',
  'machine',
  'log',
  'raw',
  'moves',
  'supervision',
  'motor',
  'io',
  'cycle',
  'connection',
  'reading',
  'generated',
  'calls',
];
/** These lie under all floors, and import no other folder. */
const CORE_GROUND = ['planning', 'threads', 'text'];

const inCore = (folders: readonly string[]): string => `^packages/core/src/(${folders.join('|')})/`;

function forbid(name: string, from: Rule['from'], to: Rule['to']): Rule {
  return { name, severity: 'error', from, to };
}

export const IMPORT_RULES: Rule[] = [
  ...Object.entries(PACKAGES).map(([name, allowed]) =>
    forbid(
      'package-direction',
      { path: `^packages/${name}/` },
      { pathNot: `^packages/(${[name, ...allowed].join('|')})/` },
    ),
  ),
  forbid(
    'package-without-a-place',
    { path: '^packages/', pathNot: `^packages/(${Object.keys(PACKAGES).join('|')})/` },
    {},
  ),
  // The generator must run before its output exists.
  forbid(
    'codegen-stands-alone',
    { path: '^codegen/' },
    { path: '^packages/', pathNot: inCore(['text']) },
  ),
  ...CORE_FLOORS.slice(1).map((floor, i) =>
    forbid('core-floors', { path: inCore([floor]) }, { path: inCore(CORE_FLOORS.slice(0, i + 1)) }),
  ),
  forbid(
    'core-ground',
    { path: inCore(CORE_GROUND) },
    { path: '^packages/core/', pathNot: '^packages/core/src/$1/' },
  ),
  forbid(
    'core-folder-without-a-floor',
    {},
    { path: '^packages/core/src/[^/]+/', pathNot: inCore([...CORE_FLOORS, ...CORE_GROUND]) },
  ),
  forbid(
    'entry-imported-from-within',
    { path: '^(packages/[^/]+/src)/[^/]+/' },
    { path: '^$1/(index|internal)\\.ts$' },
  ),
];
