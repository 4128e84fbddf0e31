/**
 * Finds folders that import each other. dependency-cruiser's own rule for this misses a ring that
 * enters a folder by a subfolder, and one between a folder and its parent.
 */

export type Import = readonly [from: string, to: string];

/**
 * The two sides of an import, where their paths part. The files of a folder are one side, except
 * at the top of `src/`, where entries and what all folders share stand side by side.
 */
function sidesOf([from, to]: Import): Import | undefined {
  const [a, b] = [from.split('/'), to.split('/')];
  const depth = a.findIndex((name, i) => name !== b[i]);
  if (depth < 0 || !a.slice(0, depth).includes('src')) return undefined;
  const side = (path: string[]): string => {
    if (depth < path.length - 1) return `${path.slice(0, depth + 1).join('/')}/`;
    return path.slice(0, path[depth - 1] === 'src' ? undefined : depth).join('/');
  };
  return side(a) === side(b) ? undefined : [side(a), side(b)];
}

/** Each ring, as one import for each of its steps. */
export function ringsOf(imports: readonly Import[]): Import[][] {
  const steps = new Map<string, Map<string, Import>>();
  for (const one of imports) {
    const [from, to] = sidesOf(one) ?? [];
    if (from && to) steps.set(from, (steps.get(from) ?? new Map()).set(to, one));
  }
  const rings: Import[][] = [];
  const finished = new Set<string>();
  function visit(way: readonly string[], taken: readonly Import[]): void {
    const here = way.at(-1)!;
    if (finished.has(here)) return;
    for (const [next, step] of steps.get(here) ?? []) {
      if (way.includes(next)) rings.push([...taken.slice(way.indexOf(next)), step]);
      else visit([...way, next], [...taken, step]);
    }
    finished.add(here);
  }
  for (const start of steps.keys()) visit([start], []);
  return rings;
}
