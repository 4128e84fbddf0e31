import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cPrototype } from '../../src/model/prose.js';
import { readSpecFiles } from '../../src/spec/files.js';
import { loadModel } from '../../src/model/load.js';
import { printCodes, printHeader, printHeaderOf, printManual, surviving } from './printing.js';
import { importing, modelOf, names, ROOT } from './sample-spec.js';

const files = readSpecFiles(ROOT);
const spec = Object.fromEntries(files.map(({ path, bytes }) => [path, bytes]));
const model = loadModel(files);
const printed = surviving(model);
const withErrata = printed.filter(({ erratum }) => erratum).map(({ symbol }) => symbol);
const headers = ['dispatcher', 'cardLibrary'].map((dll) => printHeaderOf(dll, model));
const WIDER = { U8: 'U16', U16: 'U32', I16: 'I32' };

describe("the card's spec", () => {
  it.each([
    ['one page a line', (text) => text],
    ['wrapped lines', (text) => text.replace(/(.{40,}?) /g, '$1\r\n')],
  ])('agrees with a manual that has its errata, printed with %s', (_, layOut) => {
    const manual = printManual(printed).replace(
      /^(.*B01) (.*)$/gm,
      (_, head, page) => `${head} ${layOut(page)}`,
    );
    const { result, counts, functions } = importing(manual, { spec });
    expect(counts).toMatchObject({ parsed: printed.length, unreadable: 0, new: 0, changed: 0 });
    expect(names(functions.knownErrata)).toEqual(withErrata);
    expect(result).toBe('agrees');
  });

  it('loses every erratum to a manual that mends them, and nothing else', () => {
    const report = importing(printManual(printed.map((fn) => ({ ...fn, erratum: undefined }))), {
      spec,
    });
    expect(names(report.functions.mendedErrata)).toEqual(withErrata);
    const texts = (all) => Object.values(all).join('');
    expect(texts(report.write())).toBe(texts(spec).replace(/^ +erratum: .*\n/gm, ''));
  });

  it('agrees with its own header and codes, and with the header of each DLL', () => {
    for (const text of [printHeader(model.declared), printCodes(model), ...headers]) {
      const { counts, functions, codes } = importing(text, { spec });
      expect(counts).toMatchObject({
        unreadable: 0,
        new: 0,
        changed: 0,
        newCodes: 0,
        changedCodes: 0,
      });
      expect([...functions.absent, ...codes.absent].filter(({ expected }) => !expected)).toEqual(
        [],
      );
    }
  });

  it("agrees with the card DLL's header without the B01's part, a function set aside, and other cards' codes", () => {
    const declared = model.declared.filter(({ cards }) => cards.includes('A01'));
    const header =
      printHeaderOf('cardLibrary', { ...model, declared }) +
      'void _stdcall _misc_Out_Debuging_String (char *format, ...);\n' +
      '#define ERR_A02_X 103\n#define ERR_QEP_INDEX 75\n#define ERR_SVON 327\n';
    const report = importing(header, { spec });
    expect([report.result, report.counts.setAside, report.revision({}).files]).toEqual([
      'agrees',
      1,
      [],
    ]);
  });

  it('gets the later functions back from the two headers, by topic, and loses no record', () => {
    const isLater = (path) => /functions\/[a-z]|examples\/|structs/.test(path);
    const before = Object.fromEntries(Object.entries(spec).filter(([path]) => !isLater(path)));
    const after = modelOf(
      headers.reduce((texts, text) => importing(text, { spec: texts }).write(), before),
    );
    const facts = ({ declared }) =>
      Object.fromEntries(
        declared.map(({ symbol, params, erratum, cardLibraryOmits, cardLibraryTypes }) => {
          const types = params.map(({ cType }) => cType.replace('CSTR', 'I8*'));
          return [symbol, { types, erratum, cardLibraryOmits, cardLibraryTypes }];
        }),
      );
    expect(facts(after)).toEqual(facts(model));
    const drafts = after.chapters.map(
      ({ declared }) => declared.filter(({ draft }) => draft).length,
    );
    // The largest family, the motion buffer, has 45.
    expect(Math.max(...drafts)).toBe(45);
  });

  it('takes any mix of widened, pointed, added and lost parameters, and changes no other function', () => {
    const edits = {
      widen: (params, i) =>
        params.with(i, { ...params[i], cType: WIDER[params[i].cType] ?? params[i].cType }),
      add: (params, i) => params.toSpliced(i, 0, { c: 'Extra', cType: 'I32*' }),
      point: (params, i) =>
        params.with(i, { ...params[i], cType: params[i].cType.replace(/(\d)$/, '$1*') }),
      drop: (params, i) => params.toSpliced(i, 1),
    };
    const edit = fc.record({
      fn: fc.nat(model.declared.length - 1),
      at: fc.nat(),
      kind: fc.constantFrom(...Object.keys(edits)),
    });
    const property = fc.property(
      fc.uniqueArray(edit, { selector: ({ fn }) => fn, minLength: 60, maxLength: 120 }),
      (chosen) => {
        const wanted = [...model.declared];
        for (const { fn, at, kind } of chosen) {
          const { params, cardLibraryOmits, action, endedBy } = wanted[fn];
          // Losing a parameter that the gate for raw calls reads is refused.
          const needed = kind === 'drop' && (action ?? endedBy);
          if (params.length > 0 && cardLibraryOmits.length === 0 && !needed)
            wanted[fn] = { ...wanted[fn], params: edits[kind](params, at % params.length) };
          wanted.push({ ...wanted[fn], symbol: `${wanted[fn].symbol}_twin` });
        }
        const overruled = wanted.map(({ symbol }) => symbol);
        const { declared } = modelOf(importing(printHeader(wanted), { spec, overruled }).write());
        const types = (fn) => cPrototype(fn).replaceAll('CSTR', 'I8*');
        expect(declared.map(types).sort()).toEqual(wanted.map(types).sort());
      },
    );
    fc.assert(property, {
      seed: 7,
      numRuns: Number(process.env.PROPERTY_RUNS ?? 3),
      endOnFailure: true,
    });
  });
});
