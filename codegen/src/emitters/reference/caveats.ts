/** What the manual gets wrong, and what no source says. */
import type { Assumption, Erratum, Fact, Model } from '../../model/model.js';
import { assumptionsOf, describeErratum, describeSetting, spellParam } from '../../model/prose.js';
import type { OutputFile } from '../../output/output.js';
import { Links } from './links.js';
import { code, pageTemplate, table, text } from './markdown.js';

const HARMS: Record<Erratum['harm'], string> = {
  memory: 'Following the manual corrupts memory',
  symbol: 'Following the manual misses the symbol',
  value: 'Following the manual gives wrong values',
  none: 'Harmless slips',
};
const AREAS: Record<Assumption['matters'], { title: string; introduction: string }> = {
  machine: {
    title: 'What matters on a machine',
    introduction: 'Axes, groups, modules and streams lean on these.',
  },
  calls: {
    title: 'What matters in plain calls',
    introduction: 'These concern only a program that calls the wrappers named.',
  },
  simulator: {
    title: 'What only shapes the simulator',
    introduction: 'If one of these is wrong, the simulator differs from a card, and no more.',
  },
};
const MOST_DEPENDANTS = 8;

function errataPage(model: Model, links: Links): OutputFile {
  const sections = Object.entries(HARMS).flatMap(([harm, title]) => {
    const rows = model.declared.flatMap((fn) => {
      const { erratum } = fn;
      if (erratum?.harm !== harm) return [];
      const wrong = [
        ...Object.keys(erratum.types ?? {}),
        ...(erratum.omits ?? []),
        erratum.garbles,
      ];
      const real = fn.params.filter(({ c }) => wrong.includes(c));
      const right = real.map((param) => code(spellParam(param))).join('<br>');
      return [[fn.section, links.function(fn), describeErratum(erratum), right]];
    });
    const heads = ['Manual', 'Function', 'Fault', 'The library has'];
    return rows.length > 0 ? [{ title, table: table(heads, rows) }] : [];
  });
  const count = model.declared.filter(({ erratum }) => erratum).length;
  return pageTemplate('errata')('spec/functions/', { manual: text(model.manual), count, sections });
}

function dependants(model: Model, links: Links, assumption: Assumption): string {
  const restsOn = (facts: readonly Pick<Fact, 'assumes'>[]): boolean =>
    facts.some(({ assumes }) => assumes.includes(assumption));
  const all = [
    ...model.enums.filter((it) => restsOn([it, ...it.members])).map((it) => links.type(it.name)),
    ...model.bitFields.filter((it) => restsOn([it, ...it.fields])).map((it) => links.type(it.name)),
    ...model.declared
      .filter((fn) => restsOn([assumptionsOf(fn), ...fn.params]))
      .map((fn) => links.function(fn)),
  ];
  const rest = all.length > MOST_DEPENDANTS ? ` and ${all.length - MOST_DEPENDANTS} more` : '';
  return all.slice(0, MOST_DEPENDANTS).join(', ') + rest;
}

function describeCorrection({ setting }: Assumption): string {
  if (!setting) return '';
  const otherwise = setting.type === 'boolean' && setting.otherwise;
  if (otherwise) return `\`false\`, which says: ${text(otherwise)}`;
  return `${describeSetting(setting)}. The default is ${setting.default}.`;
}

function assumptionsPage(model: Model, links: Links): OutputFile {
  const areas = Object.entries(AREAS).map(([matters, area]) => ({
    ...area,
    assumptions: model.assumptions
      .filter((assumption) => assumption.matters === matters)
      .map((assumption) => ({
        id: assumption.id,
        statement: text(assumption.statement),
        correction: describeCorrection(assumption),
        check: text(assumption.check),
        dependants: dependants(model, links, assumption),
      })),
  }));
  const settable = model.assumptions.flatMap(({ id, setting }) =>
    setting
      ? [[`[${code(id)}](#${id.toLowerCase()})`, String(setting.default), describeSetting(setting)]]
      : [],
  );
  return pageTemplate('assumptions')('spec/assumptions/', {
    count: model.assumptions.length,
    settable: table(['Assumption', 'Default', 'Takes'], settable),
    areas: areas.filter(({ assumptions }) => assumptions.length > 0),
  });
}

export function emitCaveats(model: Model): OutputFile[] {
  const links = new Links(model);
  return [errataPage(model, links), assumptionsPage(model, links)];
}
