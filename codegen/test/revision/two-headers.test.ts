import { describe, expect, it } from 'vitest';
import { cPrototype } from '../../src/model/prose.js';
import { importText } from '../../src/revision/import-report.js';
import { AXIS, ERRORS, HEADER, importing, modelOf, names, SAMPLE, swap } from './sample-spec.js';

const DISPATCHER = { fileName: 'PCI_DMC.H' };
const CARD = { fileName: 'include/PCI_DMC_01.h' };
const GET_LOAD = '_DMC_01_get_load';

const find = (texts, name) =>
  modelOf(texts).declared.find(({ symbol }) => symbol === `_DMC_01_${name}`);
const writeInTurn = (...headers) =>
  headers.reduce((spec, [text, options]) => importing(text, { ...options, spec }).write(), SAMPLE);

describe('a difference that the spec has recorded', () => {
  const signed = swap(HEADER, '_get_load(U16 CardNo', '_get_load(I16 CardNo');

  it('stays judged, while a new one in the same function is applied', () => {
    const report = importing(signed);
    expect(report.functions.judged).toMatchObject([{ detail: 'CardNo: U16 → I16' }]);
    expect(report.write()).toEqual(SAMPLE);
    const fn = find(importing(swap(signed, 'U16* load', 'U32* load')).write(), 'get_load');
    expect(cPrototype(fn)).toBe(`I16 ${GET_LOAD}(${AXIS}, U32* load)`);
    expect(fn.erratum).toEqual(find(SAMPLE, 'get_load').erratum);
  });

  it.each([
    [', U16* load', ''],
    ['U16* load', 'U16 load'],
  ])('is dropped only when asked, if %j turns into %j', (from, to) => {
    const report = importing(swap(HEADER, from, to));
    expect(report.functions.changed[0].held).toContain(`--overrule ${GET_LOAD}`);
    expect(report.write()).toEqual(SAMPLE);
    const asked = importing(swap(HEADER, from, to), { overruled: [GET_LOAD] }).write();
    expect(find(asked, 'get_load').erratum.types).toEqual({ CardNo: 'I16' });
  });
});

describe("the two DLLs' headers", () => {
  const dispatcher = [`${HEADER}I16 _DMC_01_save(U16 CardNo, I32* size, U16 mode);`, DISPATCHER];
  const card = [`${swap(HEADER, 'I32 Pos, ', '')}I16 _DMC_01_save(U32* size, U16 mode);`, CARD];

  it.each([
    ['the dispatcher', [dispatcher, card]],
    ['the card DLL', [card, dispatcher]],
  ])('both hold afterwards, with that of %s written first', (_, order) => {
    const spec = writeInTurn(...order);
    expect(cPrototype(find(spec, 'save'))).toBe(
      'I16 _DMC_01_save(U16 CardNo, I32* size, U16 mode)',
    );
    expect(find(spec, 'save')).toMatchObject({
      cardLibraryOmits: ['CardNo'],
      cardLibraryTypes: { size: 'U32*' },
      declaredIn: undefined,
    });
    expect(find(spec, 'move_to')).toMatchObject({ draft: false, cardLibraryOmits: ['Pos'] });
    for (const [text, options] of order)
      expect(importing(text, { ...options, spec }).write()).toEqual(spec);
  });

  it('are told apart by what they declare, whatever they are called', () => {
    const spec = writeInTurn(dispatcher, card);
    expect(importing(card[0], { spec, ...DISPATCHER }).dll).toBe('cardLibrary');
    expect(importing(dispatcher[0], { spec }).dll).toBe('dispatcher');
    expect(importing(card[0], { spec, dll: 'dispatcher' }).counts.changed).toBe(2);
  });

  it("leave alone a card DLL's prototype that could not be bound from the dispatcher's", () => {
    const report = importing(swap(HEADER, 'U16* load', 'U32* load'), CARD);
    expect(report.functions.changed[0].held).toMatch(/two DLLs would differ/);
    expect(report.write()).toEqual(SAMPLE);
  });

  it("do not miss the dispatcher's codes in the card DLL's, nor undo each other's values", () => {
    const own =
      '  - { value: 905, name: NoCard, c: ERR_NoCard, onlyIn: dispatcher, summary: No. }\n';
    const codes = (off) =>
      `enum { ERR_NoError, ERR_CardNoError = 3, ERR_Servo_on_first = ${off} };`;
    const before = { ...SAMPLE, [ERRORS]: SAMPLE[ERRORS] + own };
    const ofCard = importing(`${codes(15)}\n#define Compare_Cards 601`, {
      spec: before,
      fileName: 'PCI_DMC_01_Err.h',
    });
    expect(ofCard.codes.absent.filter(({ expected }) => !expected)).toEqual([]);
    const spec = ofCard.write({ prune: true });
    expect(modelOf(spec).errors.members.map(({ value }) => value)).toEqual([
      0, 3, 14, 15, 601, 905,
    ]);
    expect(importing(`${codes(14)}\n#define ERR_NoCard 905`, { spec }).write()).toEqual(spec);
  });
});

describe('what is for other cards', () => {
  const text = `${HEADER}I16 _DMC_B02_qep_set_mode(U16 nCardNo);
    I16 _DMC_01_lamp(HANDLE lamp); I16 _DMC_01_screen();\n#define ERR_Panel 700\n`;

  it('is no finding once the spec names it', () => {
    const others = `otherCards:
      { prefixes: [_DMC_B02_], functions: [_DMC_01_lamp, _DMC_01_screen], codes: [ERR_Panel] }`;
    const { counts, codes } = importing(text, { spec: { ...SAMPLE, 'spec/others.yaml': others } });
    expect(counts).toMatchObject({ new: 0, newCodes: 0, unreadable: 0, otherCards: 3 });
    expect(names(codes.otherCards)).toEqual(['ERR_Panel']);
  });

  it("is not written while its prefix is nobody's", () => {
    const report = importing(text);
    expect(report.functions.new[0].held).toMatch(/starts with _DMC_B02_.*otherCards/);
    expect(report.revision().drafts).toEqual(['_DMC_01_screen']);
  });
});

describe('a new declaration', () => {
  it('keeps its struct, its U8 return and its Boolean', () => {
    const text = `${HEADER}typedef struct _Lamp { U16 node, bit; } Lamp, *PLamp;
      U8 _DMC_01_light(Lamp lamps[], PLamp spare, struct _Lamp *last, Boolean on);`;
    const spec = importing(text).write();
    expect(cPrototype(find(spec, 'light'))).toBe(
      'U8 _DMC_01_light(Lamp* lamps, Lamp* spare, Lamp* last, U8 on)',
    );
    expect(find(spec, 'light').params[0].type).toBe('U16');
    // The struct may stand in another header, but may not have changed.
    expect(
      importing(text.replace(/typedef.*/, 'typedef Lamp* PLamp;').replace('struct _', ''), { spec })
        .counts,
    ).toMatchObject({ changed: 0, unreadable: 0 });
    expect(importing(swap(text, 'U16 node,', 'U32 node,'), { spec }).unreadable[0].reason).toMatch(
      /Lamp has the fields U32, U32 here, and U16, U16 in the spec/,
    );
  });

  it.each([
    ['I16 _DMC_01_f(Lamp* lamps);', /no type for Lamp/],
    ['typedef struct { U16* bits; } Lamp; I16 _DMC_01_f(Lamp* lamps);', /more than plain numbers/],
    [
      'typedef struct { struct { U32 a; U16 b; } at; U16 c; } Lamp; I16 _DMC_01_f(Lamp* lamps);',
      /more than plain numbers/,
    ],
    [
      'struct At { U16 a; }; typedef struct { At *at; } Lamp; I16 _DMC_01_f(Lamp* lamps);',
      /more than plain numbers/,
    ],
    ['typedef struct { U16 bit; } Lamp; I16 _DMC_01_f(Lamp lamp);', /no type for Lamp/],
  ])('is unreadable in %j', (text, reason) => {
    expect(importing(HEADER + text).unreadable).toMatchObject([
      { name: '_DMC_01_f', reason: expect.stringMatching(reason) },
    ]);
  });

  it.each(['PCI_DMC_01_API', 'DMC_CALL'])('may have the undefined macro %s', (macro) => {
    const { counts } = importing(`${HEADER}I16 ${macro} _DMC_01_f(U16 CardNo);`);
    expect(counts).toMatchObject({ new: 1, unreadable: 0 });
  });

  it.each(['U16 nCardNo', 'I16 CardNo', 'U16 u16_CardNo'])('takes %s for a card', (param) => {
    const fn = find(importing(`${HEADER}I16 _DMC_01_f(${param});`).write(), 'f');
    expect(fn.params).toMatchObject([{ role: 'card', cType: param.slice(0, 3) }]);
  });

  it('is filed by the words of its name, not by its place in the header', () => {
    const added = ['move_home', 'Belt_On', 'Belt_Off', 'get_belt_speed', 'ssss', 'get_load2'];
    const text = HEADER + added.map((name) => `I16 _DMC_01_${name}();`).join('\n');
    const filed = modelOf(importing(text).write()).chapters.map(({ slug, declared }) => [
      slug,
      declared.filter(({ draft }) => draft).map(({ symbol }) => symbol.slice('_DMC_01_'.length)),
    ]);
    expect(Object.fromEntries(filed)).toEqual({
      '07-moves': ['move_home', 'get_load2'],
      belt: ['Belt_On', 'Belt_Off', 'get_belt_speed'],
      unsorted: ['ssss'],
    });
  });

  it.each([['set_load'], ['get_lag'], ['get_loads', 'get_motor_load']])(
    'called %s is not taken for a renamed get_load',
    (...added) => {
      const lines = added.map((name) => `I16 _DMC_01_${name}(${AXIS}, U16* load);`);
      const { functions } = importing(HEADER.replace(/.*get_load.*/, lines.join('\n')));
      expect(functions.new.map(({ mayRename }) => mayRename)).toEqual(added.map(() => undefined));
    },
  );

  it('that gives a code a number in use gets a warning', () => {
    expect(importText(importing('#define ERR_Worn 14'))).toMatch(
      /ERR_Worn = 14\n +warning: it reuses the number of ERR_Servo_on_first/,
    );
  });
});

it.each([
  ['[DllImport("PCI_DMC.dll")]\npublic static extern short CS_open(ref short count);', 'a.txt'],
  ['namespace Delta { }', 'PCI_DMC.cs'],
])('C# is named as such: %j', (text, fileName) => {
  expect(() => importing(text, { fileName })).toThrow(/It is C# source.*a C header/);
});
