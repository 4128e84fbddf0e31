/** Reads one prototype as a manual prints it, which is often not C. */
import { SPEC_LIMITS } from '../../spec/limits.js';
import { Declarations, withoutNoise } from './c-declarations.js';
import { closerOf, isWord, splitAtCommas } from './c-tokens.js';
import { isBuiltInWord, STDCALL, typeNamed } from './c-type-names.js';
import { Unparsable, type PrintedParam, type Prototype } from './document.js';

const VENDOR_TYPE = '[UI](?:8|16|32)|F(?:32|64)';
const HEAD = new RegExp(
  `^(${VENDOR_TYPE}|[Vv]oid|VOID)(?:${STDCALL.join('|')})?((?:_|DMC|misc)\\w+)$`,
);
const GLUED = new RegExp(`^(${VENDOR_TYPE})([A-Za-z_]\\w*)$`);
const declarations = new Declarations();

const isType = (word: string | undefined): boolean => isWord(word) && !!typeNamed([word]);

/** Parts `I32ConstVel`, and joins `m_ curve`. */
function respaced(words: readonly string[]): string[] {
  const result: string[] = [];
  for (const word of words) {
    const last = result.at(-1);
    const expectsName = isType(last) || last === '*';
    const glued = expectsName ? null : GLUED.exec(word);
    const continues = isWord(last) && !expectsName && !isType(word) && /^\w/.test(word);
    if (glued) result.push(glued[1]!, glued[2]!);
    else if (continues && (last.endsWith('_') || word.startsWith('_')))
      result.push(result.pop() + word);
    else result.push(word);
  }
  return result;
}

/** Splits `U16 SlotID U16 Address` where its comma is missing. */
function splitAtTypes(words: readonly string[]): string[][] {
  if (words.includes('(')) return [[...words]];
  const parts: string[][] = [];
  words.forEach((word, i) => {
    const last = words[i - 1] ?? '';
    const begins = isType(word) && !isBuiltInWord(last) && last !== 'const' && !isType(last);
    if (i === 0 || begins) parts.push([]);
    parts.at(-1)!.push(word);
  });
  return parts;
}

function param(words: readonly string[]): PrintedParam {
  try {
    return declarations.param(words);
  } catch (error) {
    const garbled = words.length <= 4 && words.every((word) => /^[\w*]+$/.test(word));
    if (error instanceof Unparsable && garbled) return { name: words.join(' ') };
    throw error;
  }
}

function params(words: readonly string[]): PrintedParam[] {
  if (words.length === 1 && typeNamed(words) === 'void') return [];
  if (words.includes('...')) throw new Unparsable('It takes a variable number of arguments.');
  const parts = splitAtCommas(words);
  if (parts.at(-1)!.length === 0) parts.pop();
  const found = parts.flatMap((part) => {
    if (part.length === 0) throw new Unparsable('A parameter is empty.');
    return splitAtTypes(respaced(part)).map((piece, i, pieces) => ({
      ...param(piece),
      noCommaAfter: i < pieces.length - 1,
    }));
  });
  if (found.length > SPEC_LIMITS.params)
    throw new Unparsable(`It has more than the limit of ${SPEC_LIMITS.params} parameters.`);
  return found;
}

/** Reads the prototype that `text` starts with. Throws Unparsable. */
export function readPrintedPrototype(text: string): Omit<Prototype, 'line'> {
  const open = text.indexOf('(');
  if (open < 0) throw new Unparsable('It is cut off before its parameters.');
  const head = HEAD.exec(text.slice(0, open).replace(/\s+/g, ''));
  if (!head) throw new Unparsable('It does not start with a known type and a symbol.');
  const words = text.slice(open).match(/\w+|\.\.\.|\S/g)!;
  const close = closerOf(words, 0);
  if (close < 0) throw new Unparsable('It is cut off before its closing bracket.');
  return {
    symbol: head[2]!,
    returns: typeNamed([head[1]!])!,
    params: params(withoutNoise(words.slice(1, close))),
  };
}
