import { describe, expect, it } from 'vitest';
import { AXIS, HEADER, importing, MANUAL, names, swap } from './sample-spec.js';

const HEAD = 'Chapter 7 Motion API | PCI-DMC-A01 / PCI-DMC-B01';
const section = (prototype, symbol = '_DMC_01_tune') =>
  `${MANUAL}7.6 ${symbol} FORMAT ${prototype}`;

describe('a prototype in a manual', () => {
  it.each([
    'I16 PASCAL _DMC_01_tune (U16 CardNo, I32 m_gain, U16* out) Purpose Tunes (a lot).',
    'I16 PASCAL _ DMC_01_ tune(U16 CardNo,I32 m_ gain,U16 * out)',
    'I16 _DMC_01_tune (U16 CardNo I32 m_gain U16 *out)',
    'I16PASCAL_DMC_01_tune (U16CardNo, I32m_gain, U16*out,)',
    '\n\nI16 PASCAL _DMC_01_\ntune (U16 CardNo, I32\n   m_gain,\nU16* out);\n\n\uf06e Purpose',
    `I16 PASCAL _DMC_01_tune (U16 CardNo,\n\n7-12      Revised March, 2012\n\f${HEAD}\n\nI32 m_gain, U16* out)`,
    ': \uf06e I16\u00a0PASCAL _DMC_01_tune（U16 CardNo，I32 m_gain，U16∗ out）',
  ])('is read from %j', (text) => {
    const { functions, unreadable } = importing(section(text));
    expect(unreadable).toEqual([]);
    expect(functions.new).toMatchObject([
      { prototype: 'I16 _DMC_01_tune(U16 CardNo, I32 m_gain, U16* out)' },
    ]);
  });

  it.each([
    '7.6\n\n_DMC_01_config\n\n\uf06e FORMAT\n',
    '   7.6    _ DMC_01_conﬁg (B01 only)\n   ■ Format\n      ',
    '7.6 _DMC_01_config\nSyntax: ',
    '7.6 _DMC_01_config\n',
  ])('is found, with its section, after %j', (lead) => {
    const report = importing(`${MANUAL}${lead}I16 PASCAL _DMC_01_conﬁg (U16 CardNo)`);
    expect(report.counts).toMatchObject({ parsed: 5, new: 1, unreadable: 0 });
    expect(Object.values(report.write()).join()).toContain("_DMC_01_config\n    section: '7.6'");
  });

  it.each([
    ['I16 PASCAL _DMC_01_tune (U16 CardNo, U16 No', /cut off/],
    ['I16 PASCAL _DMC_01_tu', /cut off/],
    ['', /cut off/],
    ['I16 PASCAL _DMC_01_tune (U16 CardNo, U16 a Purpose Tunes (a lot))', /cut off/],
    ['I16 PASCAL _DMC_01_tune (U16 CardNo, 32 gain)', /"32 gain" is no type/],
    ['I16 PASCAL _DMC_01_tune (U16 CardNo, gain)', /"gain" is no type/],
    ['I16 PASCAL _DMC_01_tune (U16 CardNo, U16 a b)', /no type/],
    ['I16 PASCAL _DMC_01_set_gain (U16 CardNo, U16 gain)', /heading names another/],
  ])('is listed with its line, not guessed, for %j', (text, reason) => {
    const next = '7.7 _DMC_01_next FORMAT I16 PASCAL _DMC_01_next (U16 CardNo)';
    const { functions, unreadable } = importing(`${section(text)}\n${HEAD} ${next}`);
    expect(unreadable).toMatchObject([{ line: 6, reason: expect.stringMatching(reason) }]);
    expect(names(functions.new)).toEqual(['_DMC_01_next']);
  });

  it('is missed aloud when only the table of contents has it', () => {
    const contents = '7.1 _DMC_01_move_by ----- 7-1 7.6 _DMC_01_tune ----- 7-9 7.7 _DMC_01_mo\n';
    expect(importing(contents + MANUAL)).toMatchObject({
      result: 'unreadable',
      unreadable: [{ line: 1, name: '_DMC_01_tune' }],
    });
  });

  it('is not seen in prose or in sample code', () => {
    const prose = `The DATA FORMAT is below.\n#include "PCI_DMC.h"\nI16 status = _DMC_01_other(0);\n`;
    expect(importing(prose + MANUAL)).toMatchObject({ kind: 'manual', result: 'agrees' });
  });
});

describe('a manual against the spec', () => {
  it('agrees when it has only the recorded errata', () => {
    const { result, functions } = importing(MANUAL);
    expect([result, names(functions.knownErrata)]).toEqual(['agrees', ['_DMC_01_get_load']]);
  });

  it('agrees when parameters are only spelt differently', () => {
    const text = swap(swap(MANUAL, 'I32 Pos', 'I32 Target'), 'U16 gain', 'U 16 ga in');
    expect(importing(text).result).toBe('agrees');
  });

  it('reports an erratum that is mended, in part or whole', () => {
    const partly = swap(MANUAL, 'U16 load', 'U16* load');
    expect(importing(partly).functions.mendedErrata).toMatchObject([
      { name: '_DMC_01_get_load', detail: 'mended in part. The manual prints `I16 CardNo`.' },
    ]);
    expect(importing(swap(partly, 'I16 CardNo', 'U16 CardNo'))).toMatchObject({
      result: 'differs',
      functions: { changed: [], mendedErrata: [{ detail: 'now printed correctly' }] },
    });
  });

  it('reports a new misprint, with the erratum that would record it', () => {
    expect(importing(swap(MANUAL, 'I32 Pos', 'I16 Pos')).functions.changed).toMatchObject([
      { name: '_DMC_01_move_to', line: 3, erratum: { harm: 'value', types: { Pos: 'I16' } } },
    ]);
  });

  it("takes a neighbour's name in a prototype for a misprint of the section's function", () => {
    const { functions } = importing(
      swap(MANUAL, 'PASCAL _DMC_01_move_to', 'PASCAL _DMC_01_move_by'),
    );
    expect(functions.changed).toMatchObject([
      { name: '_DMC_01_move_to', erratum: { harm: 'symbol', symbol: '_DMC_01_move_by' } },
    ]);
  });

  it('notices two parameters of one type that swap places', () => {
    const { functions } = importing(swap(MANUAL, 'F64 Tacc, F64 Tdec', 'F64 Tdec, F64 Tacc'));
    expect(functions.changed[0].detail).toMatch(/order is now .* Tdec, Tacc$/);
  });

  it('reports an absent function, unless the file is only an extract', () => {
    const lines = MANUAL.split('\n');
    expect(importing(lines.toSpliced(2, 1).join('\n'))).toMatchObject({
      result: 'differs',
      functions: { absent: [{ name: '_DMC_01_move_to', expected: false }] },
    });
    expect(importing(lines[1])).toMatchObject({ result: 'agrees', counts: { absent: 3 } });
  });

  it('reports the Example blocks that the spec has not captured', () => {
    let text = swap(
      MANUAL,
      'Reads.',
      'Example U16 load; I16 status = _DMC_01_get_load (0, 1, 0, &load);',
    );
    text = swap(
      text,
      'Sets.',
      `Sets. Example: if it is 1, ...\n${HEAD} Example U16 CardNo=0; U16 ga`,
    );
    expect(importing(`${text}${HEAD} Example U16 lost=0;`).examples).toMatchObject({
      new: [{ name: '_DMC_01_set_gain', line: 6 }],
      unplaced: [{ line: 7 }],
    });
  });

  it('reads the table of codes, and trusts no number from a column of its own', () => {
    const table =
      '3 ERR_CardNoError Must be below 16 9 ERR_Hot Too hot 14 ERR_Servo_on_first Off\n';
    expect(importing(table + MANUAL).codes.new).toMatchObject([{ name: 'ERR_Hot', value: 9 }]);
    expect(importing(`8\n9\n\nERR_Cold\nERR_Hot\n${MANUAL}`)).toMatchObject({
      codes: { new: [] },
      unreadable: [{ name: 'ERR_Cold' }, { name: 'ERR_Hot' }],
    });
  });
});

describe('the kind of a file', () => {
  it.each([
    ['header', `// 7.1 _DMC_01_move_by, see FORMAT I16\n${HEADER}`],
    ['header', `/* 3 ERR_CardNoError */ I16 PASCAL _DMC_01_get_load(${AXIS}, U16* load);`],
    ['manual', `I16 PASCAL _DMC_01_get_load (${AXIS}, U16* load)`],
    ['manual', `FORMAT\nI16 PASCAL _DMC_01_get_load (${AXIS}, U16* load);`],
  ])('is %s for %j', (kind, text) => expect(importing(text).kind).toBe(kind));
});
