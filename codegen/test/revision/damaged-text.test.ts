import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { compare } from '../../src/revision/comparing/compare.js';
import { importReport, importText } from '../../src/revision/import-report.js';
import { Refusal } from '../../src/revision/reading/document.js';
import { readDocument } from '../../src/revision/reading/read.js';
import { revise } from '../../src/revision/writing/revise.js';
import { loadSpec } from '../../src/model/load.js';
import { SpecError } from '../../src/spec/problems.js';
import { filesOf, HEADER, MANUAL, modelOf, SAMPLE } from './sample-spec.js';

const RUNS = { seed: 20120301, numRuns: Number(process.env.PROPERTY_RUNS ?? 150) };
const PIECES =
  `( ) { } [ ] ; , * & /* */ // \\ " ' # = ... : - ? ! | > U16 I32* void PASCAL typedef enum struct extern __proto__ constructor FORMAT Example Purpose 7.9 _DMC_01_ ERR_ 99999999999999999999 use: null ~ 功`
    .split(' ')
    .concat(
      ' ',
      '\n',
      '\t',
      '\f',
      '\n#if X\n',
      '\n#else\n',
      '\n#endif\n',
      '\n#define A A(\n',
      '&a ',
      '*a ',
    );

/** The text with pieces cut out of it, put into it and copied within it. */
function damaged(text) {
  const place = fc.integer({ min: 0, max: text.length - 1 });
  const piece = fc.oneof(
    fc.constantFrom('', ...PIECES),
    fc.tuple(place, fc.nat(60)).map(([from, length]) => text.slice(from, from + length)),
  );
  const cut = fc.oneof(fc.constant(0), fc.nat(8), fc.nat(200));
  return fc
    .array(fc.tuple(place, cut, piece), { minLength: 1, maxLength: 6 })
    .map((edits) =>
      edits.reduce(
        (all, [at, length, put]) => all.slice(0, at) + put + all.slice(at + length),
        text,
      ),
    );
}

function unlessRefused(kind, action) {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof kind)) throw error;
  }
}

const files = filesOf(SAMPLE);
const loaded = loadSpec(files);
const RICH_HEADER = `${HEADER}#define API(t) t PASCAL\n#define ERR_A (1 + 2)\nenum { ERR_B = 5, ERR_C };
typedef void (__stdcall *H)(U16 a, U16 b);\n#ifdef X\nAPI(I16) _DMC_01_new(H h, I32 row[4]); /* c */\n#endif\n`;
const RICH_MANUAL = `3 ERR_CardNoError 9 ERR_Hot ${MANUAL}9.1 _DMC_01_new FORMAT I16 _DMC_01_new (U16a U8* b,) Example U16 a;`;

const SETUPS = `setups:
  base: { summary: B., rig: { nodes: [{ id: 1, type: Servo }] }, steps: [{ wait: 1 }] }
  tuned: { summary: T., given: base, steps: [{ call: setGain, with: { gain: 1 } }] }
examples:
  - { call: getLoad, given: tuned, at: 1, after: [{ reach: 5, via: [2] }, { call: getLoad, fails: ServoOff }] }
`;

/** Each copy of the data that has `wrong` in place of one of its parts. */
function* misshapen(data, wrong) {
  for (const [key, value] of Object.entries(data)) {
    const parts = value instanceof Object ? [wrong, ...misshapen(value, wrong)] : [wrong];
    for (const part of parts)
      yield Array.isArray(data) ? data.with(Number(key), part) : { ...data, [key]: part };
  }
}

it.each([[null], [[null]], [{ a: 1 }]])(
  'a spec with %j in any place is refused with its problems',
  (wrong) => {
    for (const [path, text] of Object.entries({ ...SAMPLE, 'spec/examples/setups.yaml': SETUPS })) {
      for (const data of misshapen(parse(text), wrong)) {
        const broken = JSON.stringify(data);
        expect(() => modelOf({ ...SAMPLE, [path]: broken }), broken).toThrow(SpecError);
      }
    }
  },
);

describe('damaged text', () => {
  it.each([
    ['header', damaged(RICH_HEADER)],
    ['manual', damaged(RICH_MANUAL)],
    [
      'header',
      fc.array(fc.constantFrom(...PIECES), { size: 'medium' }).map((all) => all.join(' ')),
    ],
    ['manual', fc.uint8Array({ size: 'medium' })],
  ])('in a %s gives a report or a refusal, and never a broken spec', (kind, texts) => {
    const property = fc.property(texts, (text) => {
      const document = unlessRefused(Refusal, () => readDocument(Buffer.from(text), { kind }));
      if (!document) return;
      const findings = compare(document, loaded.model);
      const lines = Buffer.from(text)
        .toString('latin1')
        .split(/\r\n?|\n/).length;
      for (const { line } of findings.unreadable) expect(line >= 1 && line <= lines).toBe(true);
      expect(importText(importReport('file', findings), true)).not.toMatch(/[^\n\P{Cc}]/u);
      const revision = unlessRefused(Refusal, () => revise(files, loaded, findings));
      const texts = Object.fromEntries(
        revision?.files.map(({ path, bytes }) => [path, bytes]) ?? [],
      );
      if (revision?.files.length)
        expect(modelOf({ ...SAMPLE, ...texts }).declared.length).toBeGreaterThanOrEqual(4);
    });
    fc.assert(property, RUNS);
  });

  it('in a file of the spec gives a model or a list of problems', () => {
    const specs = fc.oneof(
      ...Object.entries({ ...SAMPLE, 'spec/examples/setups.yaml': SETUPS }).map(([path, text]) =>
        damaged(text).map((broken) => ({ [path]: broken })),
      ),
    );
    const property = fc.property(specs, (broken) => {
      const model = unlessRefused(SpecError, () => modelOf({ ...SAMPLE, ...broken }));
      return model === undefined || Array.isArray(model.declared);
    });
    fc.assert(property, RUNS);
  });

  it.each([
    ['header', HEADER, '_DMC_01_'],
    ['manual', MANUAL, 'PASCAL _DMC_01_'],
  ])(
    'in a %s that is cut off anywhere loses no prototype in silence, and alters none',
    (kind, text, start) => {
      for (let end = 0; end <= text.length; end++) {
        const findings = compare(
          readDocument(Buffer.from(text.slice(0, end)), { kind }),
          loaded.model,
        );
        const { parsed, new: added, changed } = findings.functions;
        expect(parsed + findings.unreadable.length).toBeGreaterThanOrEqual(
          text.slice(0, end).split(start).length - 1,
        );
        expect([...added, ...changed]).toEqual([]);
      }
    },
  );

  // Quadratic work on a piece repeated this often would outlast any test's time limit.
  it.each([
    '(',
    '{',
    '/*',
    '"',
    '\\\n',
    ' ',
    '\n',
    '_',
    '1 ',
    '7.1 ',
    'FORMAT ',
    'I16 ',
    'I16 a(\n',
    'ERR_',
    '#endif\n',
    'Example ',
    'A (',
  ])('of nothing but %j is read to its end', (piece) => {
    const bytes = Buffer.from(piece.repeat(200_000 / piece.length));
    for (const kind of ['header', 'manual', undefined])
      expect(readDocument(bytes, { kind }).prototypes).toEqual([]);
  });
});
