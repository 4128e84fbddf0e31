import { posix } from 'node:path';
import type { ParsedSpec } from '../spec/parsed-spec.js';
import { Examples } from './examples.js';
import { Functions } from './functions.js';
import type { Chapter, Enum, Model, Range } from './model.js';
import { camelCase, capitalize, oneLine } from './names.js';
import { Params } from './params.js';
import { Scope } from './scope.js';
import { Values } from './values.js';

function buildChapters(spec: ParsedSpec, functions: Functions): Chapter[] {
  const chapters = new Scope<Chapter>(spec, 'chapter name');
  for (const { path, data } of spec.files) {
    if (!data.functions) continue;
    const slug = posix.parse(path).name;
    const named = data.chapter === undefined ? /^[a-z][a-z0-9-]*$/ : /^\d+-[a-z][a-z0-9-]*$/;
    if (!named.test(slug) || data.title === undefined) {
      const message =
        'A file of functions needs "chapter", "title" and a name like 18-single-axis.yaml, or for a topic beyond the manual "title" and a name like backlash.yaml.';
      spec.report(data, undefined, message);
    }
    const [defaults = {}] = spec.wellFormed(data.appliesTo && [data.appliesTo]);
    const declared = data.functions.flatMap((source) => functions.build(source, defaults) ?? []);
    const typeName = capitalize(camelCase(slug.replace(/^\d+/, '')));
    const chapter = {
      number: data.chapter,
      title: oneLine(data.title ?? ''),
      slug,
      typeName,
      source: path,
      declared,
      functions: declared.filter(({ wrapped }) => wrapped),
    };
    chapters.define(typeName, chapter, data, 'title');
  }
  const place = ({ number = Number.MAX_VALUE }: Chapter): number => number;
  return chapters.values().sort((a, b) => place(a) - place(b));
}

/** The first parameter in a role gives that role's range. */
function addressRange(params: Params, role: string): Range {
  const { min = 0, max = 0xffff } = params.addressParts().find((part) => part.role === role) ?? {};
  return { min, max };
}

function otherCards(spec: ParsedSpec): Model['otherCards'] {
  const lists = spec.wellFormed(spec.files.flatMap(({ data }) => data.otherCards ?? []));
  const all = (key: keyof Model['otherCards']): string[] => lists.flatMap((it) => it[key] ?? []);
  return { prefixes: all('prefixes'), functions: all('functions'), codes: all('codes') };
}

function setAside(spec: ParsedSpec): Model['setAside'] {
  const entries = spec.wellFormed(spec.files.flatMap(({ data }) => data.setAside ?? []));
  return new Map(entries.map(({ symbol, reason }) => [symbol, oneLine(reason)]));
}

/** Builds the model, recording each problem in the spec. With problems, the model is partial. */
export function buildModel(spec: ParsedSpec): Model {
  const values = new Values(spec);
  const params = new Params(spec, values);
  const functions = new Functions(spec, values, params);
  const chapters = buildChapters(spec, functions);
  functions.checkActions();
  const { errors, devices, monitors, alarms } = values.tables;
  const tables: Enum[] = [errors, devices, monitors, alarms];
  const enums = values.enums.values();
  const declared = chapters.flatMap((chapter) => chapter.declared);
  return {
    manual: oneLine(spec.files.find(({ data }) => data.manual)?.data.manual ?? ''),
    libraries: Object.fromEntries(values.libraries.values()),
    otherCards: otherCards(spec),
    setAside: setAside(spec),
    chapters,
    declared,
    functions: chapters.flatMap(({ functions }) => functions),
    addressRanges: {
      card: addressRange(params, 'card'),
      node: addressRange(params, 'node'),
      slot: addressRange(params, 'slot'),
    },
    ...values.tables,
    selections: enums.filter((selection) => !tables.includes(selection)),
    enums,
    deviceKinds: values.deviceKinds.values(),
    bitFields: values.bitFields.values(),
    structs: params.structs.values(),
    hexParameters: spec.files
      .flatMap(({ data }) => spec.wellFormed(data.hexParameters))
      .map(({ first, last = first, digits }) => ({ first, last, digits })),
    assumptions: values.assumptions.values(),
    setups: new Examples(spec, { declared, errors, devices }).attach(),
  };
}
