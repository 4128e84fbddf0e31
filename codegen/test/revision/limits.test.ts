import { describe, expect, it } from 'vitest';
import { generate } from '../../src/generate.js';
import { readDocument } from '../../src/revision/reading/read.js';
import { importing, modelOf, MOVES, SAMPLE, swap } from './sample-spec.js';

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');
const loading = (text) => () => modelOf({ ...SAMPLE, 'spec/extra.yaml': text });
const PARAM = '{ c: a, name: a, type: U16 }';
const doubling = (count, first) =>
  `groups:\n  g0: [${first}]\n${lines(count, (i) => `  g${i + 1}: [{ use: g${i} }, { use: g${i} }]`)}`;

describe('a spec file', () => {
  it.each([
    ['too large', `#${' '.repeat(1024 * 1024)}`, /1:1: .*limit is 1 MiB/],
    ['nested in brackets', `a: ${'['.repeat(500_000)}`, /1:\d+: .*limit is 32 levels/],
    ['nested in dashes', `a:\n${'- '.repeat(100_000)}x`, /2:\d+: .*limit is 32 levels/],
    [
      'nested through aliases',
      `a0: &a0 []\n${lines(40, (i) => `a${i + 1}: &a${i + 1} [*a${i}]`)}`,
      /limit is 32 levels/,
    ],
    [
      'a list without end',
      `errors:\n${lines(5001, () => '- 1')}`,
      /5001 entries; the limit is 5000/,
    ],
    [
      'full of aliases',
      `a: &a 1\nb: [${'*a, '.repeat(101)}]`,
      /2:\d+: .*aliases; the limit is 100/,
    ],
    [
      'multiplied by aliases',
      `a0: &a0 [1]\n${lines(9, (i) => `a${i + 1}: &a${i + 1} [${`*a${i}, `.repeat(10)}]`)}`,
      /limit is 200000/,
    ],
    ['its own alias', 'groups: &a { b: *a }', /1:17: .*holds itself/],
    ['an alias of nothing', 'title: *star', /1:8: No anchor/],
    ['multiplied by use', doubling(15, PARAM), /128 parameters; the limit is 64/],
    ['multiplied by the use of nothing', doubling(60, ''), /limit is 16 levels/],
    [
      'a long chain of use',
      `groups:\n${lines(4000, (i) => `  g${i}: [{ use: g${i + 1} }]`)}`,
      /limit is 16 levels/,
    ],
    ['a ring of use', 'groups: { a: [{ use: b }], b: [{ use: a }] }', /uses itself/],
    [
      'a long chain of set-ups',
      `setups:\n${lines(4000, (i) => `  s${i}: { summary: S, given: s${i + 1} }`)}`,
      /limit is 16 levels/,
    ],
    ['wrong everywhere', `errors:\n${lines(5000, () => '- {}')}`, /stopped after 200 problems/],
    ['a repeated key', 'title: a\ntitle: b', /2:1: The key "title" is repeated/],
    ['two documents', 'title: a\n---\ntitle: b', /2:1: .*one YAML document/],
    ['in a code page', Buffer.from('# a\n# \xa5\x5c', 'latin1'), /2:1: .*Save it as UTF-8/],
  ])('is refused when it is %s', (_, text, message) => expect(loading(text)).toThrow(message));

  it('may reach the limits', () => {
    const chain = `groups:\n  g0: [&p ${PARAM}]\n  twin: [*p]\n${lines(16, (i) => `  g${i + 1}: [{ use: g${i} }]`)}`;
    expect(loading(chain)).not.toThrow();
  });

  it('generates the same bytes however Windows saved it', async () => {
    const spec = {
      ...SAMPLE,
      [MOVES]: swap(SAMPLE[MOVES], 'Sets the gain.', '|\n      Sets the gain\n      at 20 °C.'),
    };
    const outputs = (save) => {
      const saved = Object.entries(spec).map(([path, text]) => [
        path,
        save(text.replaceAll('\n', '\r\n')),
      ]);
      return generate(modelOf(Object.fromEntries(saved)), ['ffi', 'core']);
    };
    const expected = await generate(modelOf(spec), ['ffi', 'core']);
    expect(expected.map(({ content }) => content).join()).toContain('Sets the gain at 20 °C.');
    for (const save of [
      (text) => `\ufeff${text}`,
      (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
      (text) => Buffer.from(text, 'utf16le').swap16(),
    ])
      expect(await outputs(save)).toEqual(expected);
  });
});

describe('a document', () => {
  it('is refused when it is too large or nests too deep', () => {
    expect(() => readDocument(new Uint8Array(16 * 1024 * 1024 + 1))).toThrow(/limit is 16 MiB/);
    expect(() => importing('#if A\n'.repeat(65), { kind: 'header' })).toThrow(
      /Line 65: .*limit is 64/,
    );
  });

  it.each([
    [
      `#define M0 U16\n${lines(40, (i) => `#define M${i + 1} M${i} M${i}`)}\nI16 _f(M40 a);`,
      /limit of 2000 tokens/,
    ],
    [`#define ERR_Deep ${'('.repeat(900)}1${')'.repeat(900)}`, /cannot be worked out/],
    ['#define ERR_Self ERR_Self', /cannot be worked out/],
    [`I16 _f(${lines(65, (i) => `U16 a${i}`).replaceAll('\n', ',')});`, /limit of 64 parameters/],
  ])('lists a declaration that is past a limit (%#)', (text, reason) => {
    expect(importing(text).unreadable).toMatchObject([{ reason: expect.stringMatching(reason) }]);
  });
});
