/** Chooses a file for each function that no section places, by the words of its symbol. */
import type { Chapter } from '../../model/model.js';
import { wordsOf } from '../../model/names.js';

/** The slug of the file for what resembles nothing. */
const UNSORTED = 'unsorted';
/** New functions that share a word which the spec lacks get a file when they are this many. */
const SMALLEST_TOPIC = 3;
/** The sum, over a symbol's words, of the share of each word's uses that a file must have. */
const LEAST_SCORE = 0.4;
/** A word in a file's name counts as this many of its functions. */
const NAME_WEIGHT = 4;
const SAYS_NOTHING = new Set(
  `get set read write start enable disable clear check status mode config value data cnt count num
  no info para parameters flag time rate single and of to by axis function error`.split(/\s+/),
);

function topicWords(symbol: string): string[] {
  const words = wordsOf(symbol).map((word) => word.replace(/(?<=[a-z]{3})\d$/, ''));
  return [...new Set(words)].filter((word) => word.length > 1 && !SAYS_NOTHING.has(word));
}

function tally<Key>(keys: Iterable<Key>): Map<Key, number> {
  const counts = new Map<Key, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

const highest = <Key>(counts: Iterable<[Key, number]>): [Key, number] | undefined =>
  [...counts].sort((a, b) => b[1] - a[1])[0];

/** The symbol without each of its words in turn, and without a number at its end. */
function plainerForms(symbol: string): string[] {
  const words = wordsOf(symbol);
  const shorter = words.map((_, i) => words.toSpliced(i, 1).join());
  return [words.join().replace(/\d$/, ''), ...shorter];
}

/** The slug of a file, present or new, for each symbol. */
export function topicsOf(symbols: readonly string[], chapters: readonly Chapter[]): string[] {
  const uses = new Map<string, Map<string, number>>();
  const homes = new Map<string, string>();
  for (const { slug, declared } of chapters.filter((it) => it.slug !== UNSORTED)) {
    for (const { symbol } of declared) homes.set(wordsOf(symbol).join(), slug);
    const named = Array<string[]>(NAME_WEIGHT).fill(slug.split('-')).flat();
    for (const [word, count] of tally([
      ...named,
      ...declared.flatMap(({ symbol }) => topicWords(symbol)),
    ]))
      uses.set(word, (uses.get(word) ?? new Map<string, number>()).set(slug, count));
  }
  const isNovel = (word: string): boolean => !uses.has(word) && /^[a-z]/.test(word);
  const novel = tally(symbols.flatMap(topicWords).filter(isNovel));
  const leads = symbols.map(
    (symbol) =>
      highest(
        topicWords(symbol)
          .filter(isNovel)
          .map((word) => [word, novel.get(word)!]),
      )?.[0],
  );
  const sizes = tally(leads);

  return symbols.map((symbol, i) => {
    const lead = leads[i];
    if (lead && sizes.get(lead)! >= SMALLEST_TOPIC) return lead;
    const [ofVariant] = plainerForms(symbol).flatMap((form) => homes.get(form) ?? []);
    if (ofVariant) return ofVariant;
    const scores = new Map<string, number>();
    for (const files of topicWords(symbol).flatMap((word) => uses.get(word) ?? [])) {
      const all = [...files.values()].reduce((sum, count) => sum + count);
      for (const [slug, count] of files) scores.set(slug, (scores.get(slug) ?? 0) + count / all);
    }
    const [slug = UNSORTED, score = 0] = highest(scores) ?? [];
    return score >= LEAST_SCORE ? slug : UNSORTED;
  });
}
