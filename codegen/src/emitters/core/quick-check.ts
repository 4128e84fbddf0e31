/**
 * V8 inlines a wrapper into its caller only while it is short. So one that takes several plain
 * numbers tests them in one expression, and leaves the checks that word the errors to a function
 * that it calls if that test fails. The test may fail for good values, but never pass a bad one.
 * Without it, `startTrMove` takes 1.5 times as long as bare koffi, and the target is 1.3.
 */
import { NUMBER_TYPES } from '../../model/c-types.js';
import type { CardFunction, Param } from '../../model/model.js';
import { literal } from '../../output/typescript.js';

export function hasQuickCheck({ address, inputs, params }: CardFunction): boolean {
  const isPlain = ({ meaning, pointer, notMultipleOf }: Param): boolean =>
    meaning.kind === 'number' && !pointer && notMultipleOf === undefined;
  if (params.some(({ role }) => role === 'length')) return false;
  // A list of addresses allocates arrays, which costs far more than any check.
  return address.kind !== 'list' && inputs.length > 1 && inputs.every(isPlain);
}

export function quickCheck(fn: CardFunction, helper: (name: string) => string): string {
  const ranges = fn.inputs.flatMap(({ name, meaning }) => {
    if (meaning.kind !== 'number') return [];
    const { integer, min, max } = meaning;
    if (!integer) {
      const bounds = [Math.max(min, -Number.MAX_VALUE), Math.min(max, Number.MAX_VALUE)];
      return [`${helper('isWithin')}(${name}, ${bounds.map(literal).join()})`];
    }
    return [
      `${helper('isI32')}(${name})`,
      ...(min > NUMBER_TYPES.I32.min ? [`${name} >= ${literal(min)}`] : []),
      ...(max < NUMBER_TYPES.I32.max ? [`${name} <= ${literal(max)}`] : []),
    ];
  });
  const relations = fn.inputs.flatMap(({ name, atMost }) => (atMost ? `${name} <= ${atMost}` : []));
  const keys = `${helper('hasKeyCount')}(params, ${fn.inputs.length})`;
  return [...ranges, ...relations, keys].join(' && ');
}
