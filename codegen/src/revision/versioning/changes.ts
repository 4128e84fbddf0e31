/** From the mildest to the gravest. */
export const LEVELS = ['docs', 'additive', 'breaking'] as const;
export type Level = (typeof LEVELS)[number];

/** The folders under packages/ that are made from the spec. */
export const PACKAGES = ['ffi', 'core', 'rx', 'sim', 'host', 'cli', 'py-stub-docs'] as const;
export type Package = (typeof PACKAGES)[number];

export type Impact = Partial<Record<Package, Level>>;

export interface Change {
  readonly subject: string;
  readonly description: string;
  readonly impact: Impact;
}

export function impactOn(packages: readonly Package[], level: Level | undefined): Impact {
  return level ? Object.fromEntries(packages.map((name) => [name, level])) : {};
}

export function gravest(...levels: (Level | undefined)[]): Level | undefined {
  return LEVELS.findLast((level) => levels.includes(level));
}

/** The gravest level for each package. */
export function combined(impacts: readonly Impact[]): Impact {
  const levelOf = (name: Package): Level | undefined =>
    gravest(...new Set(impacts.map((impact) => impact[name])));
  return Object.assign({}, ...PACKAGES.map((name) => impactOn([name], levelOf(name))));
}

/** Compares data of the model. Which file a thing stands in makes no difference to users. */
export function same(a: unknown, b: unknown): boolean {
  const text = (value: unknown): string | undefined =>
    JSON.stringify(value, (key, part) =>
      key === 'source' && /^spec\//.test(part) ? undefined : part,
    );
  return text(a) === text(b);
}

/** A list that only grows is additive. */
export function listLevel(
  before: readonly unknown[],
  after: readonly unknown[],
): Level | undefined {
  if (before.some((item) => !after.includes(item))) return 'breaking';
  return after.some((item) => !before.includes(item)) ? 'additive' : undefined;
}

export interface Matched<T> {
  readonly added: T[];
  readonly removed: T[];
  readonly kept: [before: T, after: T][];
}

/** Pairs things by name. `namesOf` gives the present name first, then the earlier ones. */
export function match<T>(
  before: readonly T[],
  after: readonly T[],
  namesOf: (item: T) => readonly string[],
): Matched<T> {
  const byName = new Map(after.flatMap((item) => namesOf(item).map((name) => [name, item])));
  const pairs = before.map((item): [T, T | undefined] => [item, byName.get(namesOf(item)[0]!)]);
  const kept = pairs.filter((pair): pair is [T, T] => pair[1] !== undefined);
  const paired = new Set(kept.map(([, item]) => item));
  return {
    added: after.filter((item) => !paired.has(item)),
    removed: pairs.flatMap(([item, twin]) => (twin === undefined ? [item] : [])),
    kept,
  };
}
