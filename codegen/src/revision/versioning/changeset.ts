import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SpecFile } from '../../spec/files.js';
import { LEVELS, PACKAGES, type Change, type Level, type Package } from './changes.js';
import { LEVEL_WORDS, type SpecDiff } from './diff.js';

export type Bump = 'major' | 'minor' | 'patch';

export interface Release {
  readonly folder: Package;
  readonly name: string;
  readonly level: Level;
  readonly bump: Bump;
}

/**
 * Below 1.0.0, npm's `^` takes a new minor version for a break: users would not get it, and
 * changesets would give each peer a new major version. So an addition is a patch until then.
 */
export function bumpFor(level: Level, version: string): Bump {
  if (level === 'breaking') return 'major';
  return level === 'additive' && !version.startsWith('0.') ? 'minor' : 'patch';
}

/** Raises `version` by the largest step that any of `before` took to its twin in `after`. */
export function followingVersion(
  version: string,
  before: readonly string[],
  after: readonly string[],
): string {
  const part = (text: string, place: number): number => parseInt(text.split('.')[place]!);
  const places = [0, 1, 2];
  const step = places.find((place) =>
    before.some((old, i) => part(old, place) !== part(after[i]!, place)),
  );
  if (step === undefined) return version;
  return places
    .map((place) => (place > step ? 0 : part(version, place) + Number(place === step)))
    .join('.');
}

export function releases(root: string, { packages }: SpecDiff): Release[] {
  return PACKAGES.flatMap((folder) => {
    const level = packages[folder];
    if (!level) return [];
    const manifest = join(root, 'packages', folder, 'package.json');
    const { name = `@pci-dmc/${folder}`, version = '' } = existsSync(manifest)
      ? JSON.parse(readFileSync(manifest, 'utf8'))
      : {};
    return { folder, name, level, bump: bumpFor(level, version) };
  });
}

/** Names and values of the spec stay text in Markdown. */
const escaped = (text: string): string => text.replace(/[\\`*_<[\]&~]/g, '\\$&');

/** More changes than this with one description share a line. */
const MOST_ALIKE = 10;

function bullets(changes: readonly Change[], level: Level): string[] {
  return [...new Set(changes.map(({ description }) => description))].flatMap((description) => {
    const subjects = changes
      .filter((it) => it.description === description)
      .map(({ subject }) => `\`${subject}\``);
    const rest = `(${LEVEL_WORDS[level]}): ${escaped(description)}`;
    if (subjects.length <= MOST_ALIKE) return subjects.map((subject) => `- ${subject} ${rest}.`);
    return `- ${subjects.length} entries ${rest}${level === 'docs' ? '' : `: ${subjects.join(', ')}`}.`;
  });
}

/**
 * One changeset for each package, so that its changelog lists only what its own users notice. The
 * names depend on the commit compared with, so a second run replaces those of the first.
 */
export function changesets(
  diff: SpecDiff,
  planned: readonly Release[],
  commit: string,
): SpecFile[] {
  return planned.map(({ folder, name, bump }) => {
    const lines = LEVELS.toReversed().flatMap((level) =>
      bullets(
        diff.changes.filter(({ impact }) => impact[folder] === level),
        level,
      ),
    );
    const text = `---\n'${name}': ${bump}\n---\n\nFollow a revision of the card's spec.\n\n${lines.join('\n')}\n`;
    return { path: changesetPath(commit, folder), bytes: Buffer.from(text) };
  });
}

export function changesetPath(commit: string, folder: Package): string {
  return `.changeset/spec-${commit.slice(0, 7)}-${folder}.md`;
}
