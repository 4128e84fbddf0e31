import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';
import { emit } from '../../codegen/src/emitters/reference/index.js';
import { text } from '../../codegen/src/emitters/reference/markdown.js';
import { readSpecFiles } from '../../codegen/src/spec/files.js';
import { loadModel } from '../../codegen/src/model/load.js';
import { describeMeaning } from '../../codegen/src/model/prose.js';
import { REPOSITORY, TOY } from '../../codegen/test/toy.js';

const typedoc = createRequire(import.meta.url).resolve('typedoc/package.json');
const markdownIt = createRequire(typedoc)('markdown-it')({ html: true });

async function reference(root: string) {
  const model = loadModel(readSpecFiles(root));
  const files = await emit(model);
  const page = (name: string) => files.find(({ path }) => path.endsWith(`/${name}.md`))!.content;
  return { model, page };
}

const { model, page } = await reference(REPOSITORY);

function entry(symbol: string): string {
  const { slug } = model.chapters.find(({ declared }) =>
    declared.some((it) => it.symbol === symbol),
  )!;
  return page(slug)
    .split('\n## ')
    .find((part) => part.startsWith(`\`${symbol}\``))!;
}

describe('the reference', () => {
  it('gives each function its three names, its parameters, an example and any erratum', () => {
    const gaps = model.functions.flatMap((fn) =>
      [
        fn.name,
        `\`api.${fn.pythonName}\``,
        ...fn.params.map(({ cType, c }) => `\`${cType} ${c}\``),
        ...fn.inputs.map(({ name }) => `\`${name}\``),
        ...(fn.examples.some(({ call }) => call.outcome.kind !== 'refuses')
          ? ['```ts', `api.${fn.pythonName}(`]
          : []),
        ...(fn.erratum ? ['Erratum'] : []),
      ].flatMap((part) => (entry(fn.symbol).includes(part) ? [] : `${fn.symbol}: ${part}`)),
    );
    expect(gaps).toEqual([]);
  });

  it('gives a parameter its unit and its range', () => {
    expect(entry('_DMC_01_start_tr_move')).toMatch(
      /^\| `F64 Tacc` \| `accelTime`<br>`accel_time` \|.*\| s \| 0 to 1000 \|$/m,
    );
  });

  it('gives every parameter a meaning', () => {
    const values = model.declared.flatMap(({ symbol, params, draft }) =>
      params.filter(({ role }) => !draft && /put$/.test(role)).map((param) => [symbol, param]),
    );
    const bare = values.filter(([, param]) => !describeMeaning(param));
    expect(bare.map(([symbol, { c }]) => `${symbol}: ${c}`)).toEqual([]);
  });

  it('states an assumption once in an entry, with its value', () => {
    const { statement } = model.assumptions.find(({ id }) => id === 'homeSpeedUnit')!;
    expect(entry('_DMC_01_set_home_config').split(text(statement))).toHaveLength(2);
    expect(statement).toMatch(/\b1 rpm/);
  });

  it('shows what a function beyond the manual rests on', () => {
    expect(entry('_DMC_01_get_watchdog_cnt')).toMatch(
      /library of 2017 or later\. It is not simulated\.\s+\[Evidence\].*: library\. .*inferred from their names/,
    );
  });

  it('lists every value, erratum and assumption on its page', () => {
    const expected = {
      errors: model.errors.members.flatMap(({ c, remedy = '' }) => [c, text(remedy)]),
      devices: model.devices.members.map(({ name }) => name),
      monitors: model.monitors.members.map(({ name }) => name),
      alarms: model.alarms.members.flatMap(({ name, remedy = '' }) => [name, text(remedy)]),
      'status-bits': model.bitFields.flatMap(({ fields }) => fields.map(({ name }) => name)),
      enums: model.selections.flatMap(({ members }) => members.map(({ name }) => name)),
      errata: model.declared.flatMap(({ symbol, erratum }) => (erratum ? `\`${symbol}\`` : [])),
      assumptions: model.assumptions.map(({ check }) => text(check)),
    };
    for (const [name, parts] of Object.entries(expected))
      expect(parts.filter((part) => !page(name).includes(part))).toEqual([]);
  });

  it("keeps the spec's text as text, in paragraphs, headings and tables", async () => {
    const toy = await reference(TOY);
    const [lightUp] = toy.model.functions;
    const texts = {
      '01-lamps': [toy.model.chapters[0]!.title, lightUp!.summary, lightUp!.inputs[1]!.doc!],
      errors: [toy.model.errors.members[1]!.remedy!],
      devices: [toy.model.devices.members[0]!.summary],
      monitors: [toy.model.monitors.members[0]!.unit!],
      enums: [toy.model.selections[0]!.summary],
      assumptions: [toy.model.assumptions[0]!.statement],
    };
    for (const [name, parts] of Object.entries(texts)) {
      const html = markdownIt.render(toy.page(name));
      expect(html).not.toContain('<b>');
      for (const part of parts) expect(html).toContain(markdownIt.utils.escapeHtml(part));
    }
  });

  it.each(['# a', '- a', '1. a', '> a', '---', '```', '_a_ *b* ~~c~~', '[a](b) &lt; `c'])(
    'does not let %s become markup',
    (plain) => {
      expect(markdownIt.render(text(plain))).toBe(`<p>${markdownIt.utils.escapeHtml(plain)}</p>\n`);
    },
  );
});
