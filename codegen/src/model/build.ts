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
    if (
      !/^\d+-[a-z][a-z0-9-]*$/.test(slug) ||
      data.chapter === undefined ||
      data.title === undefined
    ) {
      const message =
        'A file of functions needs "chapter", "title" and a name like 18-single-axis.yaml.';
      spec.report(data, undefined, message);
    }
    const [defaults = {}] = spec.wellFormed(data.appliesTo && [data.appliesTo]);
    const declared = data.functions.flatMap((source) => functions.build(source, defaults) ?? []);
    const typeName = capitalize(camelCase(slug.replace(/^\d+/, '')));
    const chapter = {
      number: data.chapter ?? 0,
      title: oneLine(data.title ?? ''),
      slug,
      typeName,
      source: path,
      declared,
      functions: declared.filter(({ draft }) => !draft),
    };
    chapters.define(typeName, chapter, data, 'title');
  }
  return chapters.values().sort((a, b) => a.number - b.number);
}

/** The first parameter in a role gives that role's range. */
function addressRange(params: Params, role: string): Range {
  const { min = 0, max = 0xffff } = params.addressParts().find((part) => part.role === role) ?? {};
  return { min, max };
}

/** Builds the model, recording each problem in the spec. With problems, the model is partial. */
export function buildModel(spec: ParsedSpec): Model {
  const values = new Values(spec);
  const params = new Params(spec, values);
  const chapters = buildChapters(spec, new Functions(spec, values, params));
  const { errors, devices, monitors, alarms } = values.tables;
  const tables: Enum[] = [errors, devices, monitors, alarms];
  const enums = values.enums.values();
  const declared = chapters.flatMap((chapter) => chapter.declared);
  return {
    manual: oneLine(spec.files.find(({ data }) => data.manual)?.data.manual ?? ''),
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
    assumptions: values.assumptions.values(),
    setups: new Examples(spec, { declared, errors, devices }).attach(),
  };
}
