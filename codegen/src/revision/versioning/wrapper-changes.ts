/** What a caller of a function's wrapper would notice. */
import type { CardFunction, Meaning, Param, Range } from '../../model/model.js';
import { gravest, listLevel, match, same, type Level } from './changes.js';

export function rangeLevel(before: Range, after: Range): Level | undefined {
  if (after.min > before.min || after.max < before.max) return 'breaking';
  return after.min < before.min || after.max > before.max ? 'additive' : undefined;
}

export function spellMeaning(meaning: Meaning): string {
  if (meaning.kind === 'enum') return meaning.enum.name;
  if (meaning.kind === 'bits') return meaning.bits.name;
  if (meaning.kind === 'struct') return meaning.struct.name;
  if (meaning.kind === 'bitList') return `bits from ${meaning.first}`;
  return meaning.kind === 'number' ? `${meaning.min} to ${meaning.max}` : meaning.kind;
}

const sentFor = (meaning: Meaning): number => (meaning.kind === 'flag' ? meaning.trueValue : 1);

function valueNotes(before: Param, after: Param): [string, Level | undefined][] {
  const [old, now] = [before.meaning, after.meaning];
  let level: Level | undefined = spellMeaning(old) === spellMeaning(now) ? undefined : 'breaking';
  if (old.kind === 'number' && now.kind === 'number') {
    const finer = old.integer === now.integer ? undefined : now.integer ? 'breaking' : 'additive';
    level = gravest(rangeLevel(old, now), finer);
    // The range of a result is not checked, but its sign changes what the same bits read as.
    if (after.role === 'output' && before.type === after.type) level &&= 'docs';
  }
  const rule = (key: 'atMost' | 'notMultipleOf'): Level | undefined =>
    before[key] === after[key] ? undefined : after[key] === undefined ? 'additive' : 'breaking';
  const resized = !same(before.length, after.length) || before.list !== after.list;
  return [
    [`${after.name}: ${spellMeaning(old)} → ${spellMeaning(now)}`, level],
    // What a caller passes and means stays the same, so this corrects a fact and breaks no program.
    [
      `corrected: ${after.name} now sends ${sentFor(now)} for true`,
      old.kind === now.kind && sentFor(old) !== sentFor(now) ? 'additive' : undefined,
    ],
    [`${after.name} is checked differently`, gravest(rule('atMost'), rule('notMultipleOf'))],
    [`${after.name} has another length`, resized ? 'breaking' : undefined],
    [`${after.name} is now C's ${after.c}`, before.c !== after.c ? 'docs' : undefined],
  ];
}

function addressLevel(
  { address: before }: CardFunction,
  { address: after }: CardFunction,
): Level | undefined {
  if (before.kind !== 'list' || after.kind !== 'list')
    return before.kind === after.kind ? undefined : 'breaking';
  return before.sameNode === after.sameNode ? rangeLevel(before, after) : 'breaking';
}

const alternatives = ({ alternative }: CardFunction): string[] =>
  alternative ? [alternative.param.name] : [];

export function typedNotes(
  before: CardFunction,
  after: CardFunction,
): [string, Level | undefined][] {
  const byName = ({ name }: Param): string[] => [name];
  const inputs = match(before.inputs, after.inputs, byName);
  // A single result is returned bare, so its name is no part of the API.
  const single = before.outputs.length === 1 && after.outputs.length === 1;
  const outputs = match(before.outputs, after.outputs, single ? () => [''] : byName);
  const parts = (fn: CardFunction): Param[] =>
    fn.params.filter(({ role }) => /^(card|node|slot)$/.test(role));
  const address = match(parts(before), parts(after), ({ role }) => [role]);
  const order = (list: readonly Param[]): string[] => list.map(({ name }) => name);
  const swapped = [...inputs.kept, ...outputs.kept].some(
    ([old, now]) => old.c !== now.c && after.params.some(({ c }) => c === old.c),
  );
  return [
    ...inputs.added.map(({ name }): [string, Level] => [`takes ${name}`, 'breaking']),
    ...inputs.removed.map(({ name }): [string, Level] => [`no longer takes ${name}`, 'breaking']),
    ...outputs.added.map(({ name }): [string, Level] => [
      `gives ${name}`,
      before.outputs.length === 1 ? 'breaking' : 'additive',
    ]),
    ...outputs.removed.map(({ name }): [string, Level] => [`no longer gives ${name}`, 'breaking']),
    ...[...address.kept, ...inputs.kept, ...outputs.kept].flatMap(([old, now]) =>
      valueNotes(old, now),
    ),
    [
      `${order(after.inputs).join(', ')} stand for other C parameters`,
      swapped ? 'breaking' : undefined,
    ],
    [
      `${after.alternative ? 'also takes' : 'no longer takes'} ${(after.alternative ?? before.alternative)?.param.name}`,
      listLevel(alternatives(before), alternatives(after)),
    ],
    ['takes another address', addressLevel(before, after)],
    [
      after.remarks ? 'returns remarks' : 'no longer returns remarks',
      before.remarks === after.remarks ? undefined : after.remarks ? 'additive' : 'breaking',
    ],
  ];
}
