/** Comparing costs the product of the lengths. */
const LONGEST_NAME = 100;

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, i) => i);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(row[j + 1]! + 1, next[j]! + 1, row[j]! + Number(a[i] !== b[j])));
    }
    row = next;
  }
  return row[b.length]!;
}

/** The known name that a word most likely misspells or abbreviates. */
export function closestName(word: string, known: Iterable<string>): string | undefined {
  if (word.length > LONGEST_NAME) return undefined;
  const typed = word.toLowerCase();
  const names = [...known];
  const [best] = names
    .map((name) => ({ name, distance: editDistance(typed, name.toLowerCase()) }))
    .filter(({ distance }) => distance <= Math.max(2, typed.length / 4))
    .sort((a, b) => a.distance - b.distance);
  const isStart = (name: string): boolean =>
    typed.length > 3 && name.toLowerCase().startsWith(typed);
  return best?.name ?? names.find(isStart);
}
