/** What the manual gets wrong, and what no source says. */
import { posix } from 'node:path';
import type { Assumption, Erratum, Fact, Model } from '../../model/model.js';
import { describeErratum } from '../../model/prose.js';
import type { OutputFile } from '../../output/output.js';
import { Links } from './links.js';
import { code, pageTemplate, table, text } from './markdown.js';

const HARMS: Record<Erratum['harm'], string> = {
  memory: 'Following the manual corrupts memory',
  symbol: 'Following the manual misses the symbol',
  value: 'Following the manual gives wrong values',
  none: 'Harmless slips',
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
      const right = real.map(({ cType, c }) => code(`${cType} ${c}`)).join('<br>');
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
    ...model.declared.filter((fn) => restsOn([fn, ...fn.params])).map((fn) => links.function(fn)),
  ];
  const rest = all.length > MOST_DEPENDANTS ? ` and ${all.length - MOST_DEPENDANTS} more` : '';
  return all.slice(0, MOST_DEPENDANTS).join(', ') + rest;
}

function assumptionsPage(model: Model, links: Links): OutputFile {
  const sources = [...new Set(model.assumptions.map(({ source }) => source))];
  const areas = sources.map((source) => ({
    title: text(posix.parse(source).name.replaceAll('-', ' ')),
    source,
    assumptions: model.assumptions
      .filter((assumption) => assumption.source === source)
      .map((assumption) => ({
        id: assumption.id,
        statement: text(assumption.statement),
        value: assumption.value === undefined ? '' : text(String(assumption.value)),
        check: text(assumption.check),
        dependants: dependants(model, links, assumption),
      })),
  }));
  const context = { count: model.assumptions.length, areas };
  return pageTemplate('assumptions')('spec/assumptions/', context);
}

export function emitCaveats(model: Model): OutputFile[] {
  const links = new Links(model);
  return [errataPage(model, links), assumptionsPage(model, links)];
}
