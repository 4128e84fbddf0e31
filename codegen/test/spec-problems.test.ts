import { describe, expect, it } from 'vitest';
import { readSpecFiles } from '../src/spec/files.js';
import { loadModel } from '../src/model/load.js';
import { SpecError } from '../src/spec/problems.js';
import { REPOSITORY, TOY } from './toy.js';

/** Applies edits to the toy spec, and gives each problem with the text that its place points at. */
function problemsAfter(...edits) {
  const texts = new Map(readSpecFiles(TOY).map(({ path, bytes }) => [path, bytes.toString()]));
  for (const [from, to] of edits) {
    const [path, text] = [...texts].find(([, content]) => content.includes(from));
    texts.set(path, text.replace(from, to));
  }
  try {
    loadModel([...texts].map(([path, text]) => ({ path, bytes: Buffer.from(text) })));
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    return error.problems.map(({ file, line, column, message }) => ({
      message,
      at: texts
        .get(file)
        .split('\n')
        .at(line - 1)
        .slice(column - 1),
    }));
  }
  return [];
}

const MISTAKES = [
  [
    'an unknown type',
    ['type: U8,', 'type: U9,'],
    'U9',
    /"U9" must be a type as the vendor writes it/,
  ],
  ['an unknown enum', ['enum: Colour }', 'enum: Hue }'], 'Hue', /Unknown enum "Hue"/],
  [
    'a pointer without a length',
    ['dir: out, length: 1, bits', 'dir: out, bits'],
    'U16*',
    /needs a "length"/,
  ],
  ['a misspelt key', ['    erratum:', '    eratum:'], 'eratum', /Did you mean "erratum"/],
  [
    'a section read as a number',
    ["'1.10'", '1.10'],
    '1.10',
    /read as the number 1.1\. Put it in quotes/,
  ],
  [
    'a duplicate member',
    ['name: Blue', 'name: Red'],
    'Red',
    /Duplicate member "Red"; the first is at spec/,
  ],
];

describe('a bad spec', () => {
  it.each([
    ...MISTAKES,
    [
      'a duplicate symbol',
      ['_DMC_01_get_state', '_DMC_01_light_up'],
      '_DMC_01_light_up',
      /Duplicate symbol/,
    ],
    [
      'two symbols with one wrapper name',
      ['_misc_sum_up', '_misc_get_state'],
      '_misc_get_state',
      /Duplicate wrapper name/,
    ],
    [
      'a duplicate parameter',
      ['name: colour, type', 'name: fadeTime, type'],
      'fadeTime',
      /Duplicate parameter/,
    ],
    [
      'a pointer without a direction',
      ['dir: out, length: 1 }', 'length: 1 }'],
      'F64*',
      /needs "dir/,
    ],
    ['an unknown group', ['use: fade', 'use: fades'], 'fades', /Did you mean "fade"/],
    [
      'an unknown assumption',
      ['assumes: [colours]', 'assumes: [hues]'],
      'hues',
      /Unknown assumption/,
    ],
    [
      'an assumed fact without its assumption',
      ['    assumes: [colours]\n', ''],
      'assumed',
      /must name its assumption/,
    ],
    [
      'an unknown device kind',
      ['devices: [servo]', 'devices: [lamp]'],
      'lamp',
      /Unknown device kind/,
    ],
    ['a range beyond its type', ['type: U8, min: 1', 'type: U8, min: -1'], '-1', /does not fit U8/],
    ['an erratum that no longer applies', ['Col: I16', 'Col: U16'], 'U16', /no erratum/],
    ['a keyword as a name', ['name: terms', 'name: class'], 'class', /reserved/],
    ['overlapping bits', ['bit: 4, width', 'bit: 0, width'], '0', /overlaps/],
    ['a later format', ['formatVersion: 1', 'formatVersion: 2'], '2', /reads format 1/],
    [
      'a key given twice',
      ['    summary: Reads a lamp.', '    summary: A.\n    summary: B.'],
      'summary',
      /unique|[Dd]uplicate|twice/,
    ],
  ])('has %s pointed out', (_name, edit, text, message) => {
    const problem = problemsAfter(edit).find((candidate) => message.test(candidate.message));
    expect(problem?.at.slice(0, text.length)).toBe(text);
  });

  it('has all its problems listed at once', () => {
    const messages = problemsAfter(...MISTAKES.map(([, edit]) => edit)).map(
      ({ message }) => message,
    );
    for (const [, , , message] of MISTAKES) expect(messages.join('\n')).toMatch(message);
  });

  it('never crashes the loader, whichever value is replaced by one of the wrong shape', () => {
    const files = readSpecFiles(TOY);
    let refused = 0;
    for (const file of files) {
      const text = file.bytes.toString();
      for (const match of text.matchAll(/(?<=\w: )[\w*]+|(?<=- )\{ [^{}"']*\}$|\[\w+\]/gm)) {
        for (const wrong of ['null', '[null]', '{ a: 1 }', '7']) {
          const bytes = Buffer.from(
            text.slice(0, match.index) + wrong + text.slice(match.index + match[0].length),
          );
          try {
            loadModel(files.map((other) => (other === file ? { ...file, bytes } : other)));
          } catch (error) {
            expect(error, `${match[0]} → ${wrong}: ${error.stack}`).toBeInstanceOf(SpecError);
            refused++;
          }
        }
      }
    }
    expect(refused).toBeGreaterThan(100);
  });
});

describe("the card's spec", () => {
  const model = loadModel(readSpecFiles(REPOSITORY));

  it('limits addresses to what the library can index', () => {
    expect(model.addressRanges.card).toEqual({ min: 0, max: 15 });
    expect(model.addressRanges.node.min).toBe(1);
  });

  it('gives every pointer of a reviewed function a length', () => {
    const unsized = model.functions.filter(
      ({ params, address }) =>
        address.kind !== 'list' && params.some(({ pointer, length }) => pointer && !length),
    );
    expect(unsized).toEqual([]);
    const nodeTable = model.functions.find(({ name }) => name === 'getNodeTable');
    expect(nodeTable.outputs[0].length.allocate).toBe(4);
  });
});

describe('a bad spec, in the keys beyond the manual', () => {
  const spec = (text) => () =>
    loadModel([...readSpecFiles(TOY), { path: 'spec/more.yaml', bytes: Buffer.from(text) }]);
  const fn = (keys) =>
    `title: More\nfunctions: [{ symbol: _DMC_01_more, summary: More., target: none, ${keys} }]`;
  const param = (keys) => fn(`params: [{ c: a, name: a, ${keys} }]`);
  const assumption = (keys) => `assumptions: [{ id: more, statement: So., check: Look., ${keys} }]`;

  it.each([
    [fn('since: 1999'), 'Unknown library "1999"'],
    [param('type: Lamp*, dir: in, length: 2'), 'Unknown struct "Lamp"'],
    [param('type: U16*, dir: out, length: 9, text: true'), 'Only an output of the type I8*'],
    [param('type: U16*, dir: inout, length: 2'), 'Only one plain number can be "inout"'],
    [param('type: U16*, dir: in, length: 2, fewest: 3'), 'below its fixed length'],
    [param('type: U8, or: { name: b, bitList: 1, max: 9 }'), 'U8 has no bit for 9'],
    [
      `${param('type: U16*, dir: out, length: 1').slice(0, -2)}, cardLibraryTypes: { a: U32* } }]`,
      'a pointer to as many bytes',
    ],
    [fn('action: move'), 'needs a parameter "card"'],
    [fn('endedBy: { symbol: _DMC_01_less }'), 'There is no function "_DMC_01_less"'],
    [fn('endedBy: {}'), 'which arguments'],
    [fn('endedBy: { with: { enabled: 0 } }'), 'has no parameter "enabled"'],
    [fn('endedBy: { symbol: _DMC_01_get_state }'), 'Give the "card" of'],
    [assumption('min: 1'), 'Only a settable number has "min"'],
    [assumption('settable: true, value: 0, min: 1'), '0 is not among the numbers'],
  ])('is refused for %j', (text, message) => {
    expect(spec(text)).toThrow(message);
  });
});
