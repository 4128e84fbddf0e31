import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { cPrototype } from '../../src/model/prose.js';
import {
  AXIS,
  ERRORS,
  EXAMPLES,
  HEADER,
  importing,
  MANUAL,
  modelOf,
  MOVES,
  names,
  SAMPLE,
  SHARED,
  swap,
} from './sample-spec.js';

const edited = (path, ...pairs) => ({
  ...SAMPLE,
  [path]: pairs.reduce((text, [from, to]) => swap(text, from, to), SAMPLE[path]),
});
const find = (texts, name) =>
  modelOf(texts).declared.find(({ symbol }) => symbol === `_DMC_01_${name}`);
const OVERRULED = { overruled: ['_DMC_01_get_load'] };
const written = (from, to, options = {}) => importing(swap(HEADER, from, to), options).write();

describe('a changed prototype', () => {
  it('changes only the characters of its type', () => {
    expect(written('I16 Dist', 'I32 Dist')).toEqual(
      edited(MOVES, ['distance, type: I16', 'distance, type: I32']),
    );
    expect(written('U16* load', 'U32* load')).toEqual(edited(MOVES, ['type: U16*', 'type: U32*']));
  });

  it('leaves a shared group alone, and keeps using the parts of it that still fit', () => {
    expect(written('I16 MaxVel', 'I32 MaxVel')).toEqual(
      edited(MOVES, [
        '      - use: ramp # StrVel, MaxVel, Tacc, Tdec\n',
        `      - { c: StrVel, name: startVelocity, type: I16, min: 0 }
      - { c: MaxVel, name: maxVelocity, type: I32, unit: pulse/s, doc: 'Top speed, at most.' }
      - use: times
      # StrVel, MaxVel, Tacc, Tdec\n`,
      ]),
    );
  });

  it('gets a target of its own for a new type in its address', () => {
    const spec = written('U16 NodeID', 'U32 NodeID');
    expect(find(spec, 'move_by')).toMatchObject({ draft: false, address: { kind: 'slot' } });
    expect(cPrototype(find(spec, 'move_by'))).toContain('U32 NodeID');
    expect(cPrototype(find(spec, 'move_to'))).toContain('U16 NodeID');
  });

  it.each([
    ['U16* load', 'U16* load, U16 filter'],
    ['U16* load', 'U16 filter, I32* peak, U16* load'],
    [', U16* load', ''],
    ['U16* load', 'U16 load'],
    ['U16 SlotID, U16* load', 'U16* load'],
    ['U16 SlotID, U16* load', 'U16* SlotID, U16* load'],
  ])('becomes a draft when %j turns into %j, and its examples wait', (from, to) => {
    const spec = written(from, to, OVERRULED);
    expect(find(spec, 'get_load')).toMatchObject({
      draft: true,
      summary: 'Gives the load.',
      examples: [],
    });
    expect(spec[EXAMPLES]).toBe(SAMPLE[EXAMPLES]);
    expect(importing(swap(HEADER, from, to), { spec }).counts.changed).toBe(0);
  });

  it('keeps every comment when its parameters move', () => {
    const spec = written('I16 Dist, I16 StrVel, I16 MaxVel', 'I16 StrVel, I16 MaxVel, I16 Dist');
    expect(names(find(spec, 'move_by').inputs).slice(0, 3)).toEqual([
      'startVelocity',
      'maxVelocity',
      'distance',
    ]);
    expect(spec[MOVES].match(/#.*/g).sort()).toEqual(SAMPLE[MOVES].match(/#.*/g).sort());
  });

  it('drops the part of an erratum that has come true, when asked', () => {
    const spec = written('_get_load(U16 CardNo', '_get_load(I16 CardNo', OVERRULED);
    expect(find(spec, 'get_load').erratum).toEqual({ harm: 'memory', types: { load: 'U16' } });
  });

  it('follows a new return type that the spec can state', () => {
    expect(
      find(written('I16 PASCAL _DMC_01_move_to', 'void _DMC_01_move_to'), 'move_to').returns,
    ).toBe('void');
    expect(written('I16 PASCAL _DMC_01_move_to', 'U32 _DMC_01_move_to')).toEqual(SAMPLE);
  });
});

describe('a new function', () => {
  it('is a draft in the order of its chapter, with nothing guessed about its pointers', () => {
    const page = `7.3 _DMC_01_scan FORMAT I16 PASCAL _DMC_01_scan (${AXIS}, U16 ON_OFF, I32* node)\n`;
    const entry = `  - symbol: _DMC_01_scan
    section: '7.3'
    summary: Not described yet.
    draft: true
    prototypeFrom: manual
    target: axis
    params:
      - { c: ON_OFF, name: onOff, type: U16 }
      - { c: node, name: node2, type: I32* }

`;
    const next = '  - symbol: _DMC_01_get_load';
    const spec = importing(MANUAL + page).write();
    expect(spec).toEqual(edited(MOVES, [next, entry + next]));
    expect(() => modelOf({ ...spec, [MOVES]: swap(spec[MOVES], '    draft: true\n', '') })).toThrow(
      /needs "dir: in"/,
    );
  });

  it('starts a file for a new chapter', () => {
    const page =
      'Chapter 9 Cam: Tables API | PCI-DMC-A01 9.1 _DMC_01_cam FORMAT void _DMC_01_cam ()';
    expect(modelOf(importing(MANUAL + page).write()).chapters[1]).toMatchObject({
      source: 'spec/functions/09-cam-tables.yaml',
      title: 'Cam: Tables API',
      declared: [{ symbol: '_DMC_01_cam', returns: 'void', draft: true }],
    });
  });

  it('may have any names that C allows', () => {
    const text = `${HEADER}I16 _misc_get_load(U16, U16 null, U16 _1, U16 x, U16 X, I32 row[12]);`;
    const { params } = modelOf(importing(text).write()).declared.at(-1);
    expect(params.map(({ c }) => c)).toEqual(['arg1', 'null', '_1', 'x', 'X', 'row']);
    expect(params[5].length.count).toBe(12);
  });
});

describe('the rank of sources', () => {
  it('keeps a manual from overriding a header', () => {
    const text = `4 ERR_CardNoError ${swap(MANUAL, 'I32 Pos', 'I16 Pos')}`;
    expect(importing(text).counts).toMatchObject({ changed: 1, changedCodes: 1 });
    expect(importing(text).write()).toEqual(SAMPLE);
  });

  it('lets a manual change what only a manual gave', () => {
    const spec = importing(swap(MANUAL, 'U16 gain', 'U32 gain')).write();
    expect(spec).toEqual(edited(MOVES, ['gain, type: U16', 'gain, type: U32']));
  });

  it('records that a header has confirmed a prototype', () => {
    const spec = importing(`${HEADER}I16 _DMC_01_set_gain(U16 CardNo, U16 gain);`).write();
    expect(spec).toEqual(edited(MOVES, ['    prototypeFrom: manual\n', '']));
  });

  it('follows a later manual in its errata, sections and edition, but not an earlier one', () => {
    const text = MANUAL.replace('U16 load', 'U16* load')
      .replace('I16 CardNo', 'U16 CardNo')
      .replace('7.5', '7.6');
    expect(importing(swap(text, '1.11', '1.12')).write()).toEqual({
      ...edited(
        MOVES,
        ['    erratum: { harm: memory, types: { CardNo: I16, load: U16 } }\n', ''],
        ["'7.5'", "'7.6'"],
      ),
      [SHARED]: swap(SAMPLE[SHARED], '1.11', '1.12'),
    });
    expect(importing(swap(text, '1.11', '1.10')).write()).toEqual(SAMPLE);
  });
});

describe('absence', () => {
  const without = (text, name) => text.replace(new RegExp(`.*${name}.*\n`), '');

  it('deletes nothing unless asked', () => {
    expect(importing(without(HEADER, 'get_load')).write()).toEqual(SAMPLE);
  });

  it('deletes a function with its examples when asked', () => {
    const spec = importing(without(HEADER, 'get_load')).write({ prune: true });
    expect(spec[MOVES]).toBe(
      SAMPLE[MOVES].slice(0, SAMPLE[MOVES].indexOf('\n  - symbol: _DMC_01_get_load')),
    );
    expect(spec[EXAMPLES]).toBe('examples: []\n');
  });

  it('does not delete on the word of a manual, an extract or a damaged file', () => {
    expect(importing(without(MANUAL, 'move_to')).write({ prune: true })).toEqual(SAMPLE);
    expect(
      importing(without(without(HEADER, 'move_to'), 'move_by')).write({ prune: true }),
    ).toEqual(SAMPLE);
    expect(() => importing(`${HEADER}/* cut`).write({ prune: true })).toThrow(/whole file/);
  });
});

describe('a renamed function', () => {
  const text = swap(HEADER, 'get_load', 'get_loads');

  it('is suggested, and applied only when the user says so', () => {
    expect(importing(text).functions.new).toMatchObject([{ mayRename: '_DMC_01_get_load' }]);
    const spec = importing(text, { renames: { _DMC_01_get_load: '_DMC_01_get_loads' } }).write();
    expect(spec).toEqual(
      edited(MOVES, [
        '_DMC_01_get_load\n',
        '_DMC_01_get_loads\n    formerly: [_DMC_01_get_load]\n',
      ]),
    );
    expect(importing(HEADER, { spec }).counts).toMatchObject({ new: 0, changed: 0 });
  });

  it('may differ only in its capitals', () => {
    const spec = written('get_load', 'Get_load', {
      renames: { _DMC_01_get_load: '_DMC_01_Get_load' },
    });
    expect(find(spec, 'Get_load')).toMatchObject({
      name: 'getLoad',
      formerNames: [],
      formerPythonNames: [],
    });
  });
});

describe('writing', () => {
  it('adds codes in the order of their values, and changes a value in place', () => {
    const spec = importing(
      '#define ERR_too_HOT 9\n#define ERR_ServoOff 7\n#define ERR_Servo_on_first 15',
    ).write();
    expect(spec).toEqual(
      edited(ERRORS, [
        '  - { value: 14,',
        `  - { value: 7, name: ServoOff7, c: ERR_ServoOff, summary: Not described yet. }
  - { value: 9, name: TooHot, c: ERR_too_HOT, summary: Not described yet. }
  - { value: 15,`,
      ]),
    );
  });

  it('is all or nothing, and can leave a change out', () => {
    const spec = edited(MOVES, ['position, type: I32', 'position, type: I32, min: -100000']);
    const report = importing(`${swap(HEADER, 'I32 Pos', 'I16 Pos')}I16 _DMC_01_new();`, { spec });
    expect(() => report.write()).toThrow(/07-moves.yaml:\d+:\d+: The range .* does not fit I16/);
    expect(find(report.write({ wanted: (name) => name === '_DMC_01_new' }), 'new').draft).toBe(
      true,
    );
  });

  it('refuses to edit parameters that another function shares through an anchor', () => {
    const spec = edited(
      MOVES,
      ['- { c: Dist', '- &d { c: Dist'],
      ['- { c: Pos, name: position, type: I32 }', '- *d'],
    );
    expect(() => written('I16 Dist', 'I32 Dist', { spec })).toThrow(/anchor/);
  });

  it('saves a file in the encoding and with the line ends that it had', () => {
    const windows = (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
    const spec = { ...SAMPLE, [MOVES]: windows(SAMPLE[MOVES]) };
    const { files } = importing(swap(HEADER, 'I16 Dist', 'I32 Dist'), { spec }).revision();
    expect(files).toEqual([
      { path: MOVES, bytes: windows(swap(SAMPLE[MOVES], 'type: I16', 'type: I32')) },
    ]);
  });

  it.each([
    ['no final newline', (text) => text.trimEnd()],
    ['lists that are not indented', (text) => text.replace(/^ {2}/gm, '')],
    [
      'folded text last',
      (text) => `${text}    sideEffect: >\n      It tunes\n      the loop.\n\n# The end.\n`,
    ],
    ['JSON', () => JSON.stringify(parse(SAMPLE[MOVES]), null, 2)],
  ])('copes with %s', (_, restyle) => {
    const text = `${swap(HEADER, 'I16 MaxVel', 'I32 MaxVel, U8 x')}I16 _DMC_01_set_gain(U16 CardNo); I16 _DMC_01_new(U8* a);`;
    const spec = importing(text, { spec: { ...SAMPLE, [MOVES]: restyle(SAMPLE[MOVES]) } }).write();
    expect(importing(text, { spec }).result).toBe('agrees');
  });
});
