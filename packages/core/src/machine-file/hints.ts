/** What the author of a mistaken key or line probably meant. */
import { closestName } from '@pci-dmc/ffi/internal';

/** Words that stand for each other in other programs' settings. */
const SYNONYMS = [/^(invert|revers)/i];

export function unknownKeyHint(key: string, known: readonly string[]): string {
  if (/^\d+$/.test(key))
    return ' A comma ends a value here, so write numbers with a decimal point.';
  if (/[\u00a0\u3000]/.test(key)) return ' It holds a special space; indent with plain spaces.';
  // `missingSpaceHint` explains this one.
  if (/^[a-z]+:/i.test(key)) return '';
  const bare = (name: string): string => name.toLowerCase().replace(/[^a-z]/g, '');
  const meant =
    known.find((name) => bare(name) === bare(key)) ??
    known.find((name) => SYNONYMS.some((word) => word.test(key) && word.test(name))) ??
    (key.length > 3 ? closestName(key, known) : undefined);
  return meant ? ` Did you mean ${meant}?` : ` The keys here are ${known.join(', ')}.`;
}

/** YAML takes `safe:false` for one word. This gives a sentence after a space, or nothing. */
export function missingSpaceHint(line: string): string {
  const unquoted = line.replace(/"[^"]*"|'[^']*'/g, '…');
  const [, key, value] = /(?:^|[{,])[\s-]*([a-z]{1,40}):([^\s,}]{1,40})/i.exec(unquoted) ?? [];
  return key ? ` YAML needs a space after the colon: write "${key}: ${value}".` : '';
}
