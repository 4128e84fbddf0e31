/** Adds new functions and codes to the spec. */
import { camelCase, capitalize } from '../../model/names.js';
import type { FunctionSource, ParamSource } from '../../spec/source.js';
import type { Findings, NewCode, NewFunction } from '../comparing/findings.js';
import type { PrintedParam, Prototype } from '../reading/document.js';
import type { SpecEditor } from './spec-editor.js';
import type { Targets } from './targets.js';
import { topicsOf } from './topics.js';
import { block, flow } from './yaml-edits.js';

/** The spec speaks in our own words, so nothing of Delta's text is copied. */
const UNDESCRIBED = 'Not described yet.';

function unique(name: string, taken: Set<string>): string {
  let candidate = name;
  for (let n = 2; taken.has(candidate); n++) candidate = `${name}${n}`;
  taken.add(candidate);
  return candidate;
}

/** `ON_OFF` gives `onOff`, and `NodeID` gives `nodeId`. */
function camelName(c: string): string {
  return camelCase(c.replace(/[A-Z]{2,}(?![a-z])/g, (run) => capitalize(run.toLowerCase())));
}

/** Makes parameters whose names differ from each other's, and from those of `others`. */
export function paramMaker(
  others: readonly Pick<ParamSource, 'c' | 'name'>[],
): (printed: PrintedParam, index: number) => ParamSource {
  const cNames = new Set(others.map(({ c }) => c));
  const names = new Set(others.map(({ name }) => name));
  return ({ name, type, elements = 0 }, index) => {
    const c = unique(name ?? `arg${index + 1}`, cNames);
    const wanted = camelName(c);
    return {
      c,
      name: unique(/^[a-z]/.test(wanted) ? wanted : `arg${wanted}`, names),
      type: type!,
      length: elements > 0 && elements <= 0x10000 ? elements : undefined,
    };
  };
}

export const statedReturn = ({ returns }: Prototype): FunctionSource['returns'] =>
  returns === 'void' || returns === 'U8' ? returns : undefined;

function draft(
  { printed, follows }: NewFunction,
  targets: Targets,
  { kind, dll }: Findings,
): FunctionSource {
  const target = targets.fitting(printed.params, follows?.target);
  const address = targets.paramsOf(target);
  const params = printed.params.slice(address.length);
  const make = paramMaker(address);
  return {
    symbol: printed.symbol,
    section: printed.heading?.section,
    summary: UNDESCRIBED,
    draft: true,
    prototypeFrom: kind === 'manual' ? 'manual' : undefined,
    evidence: kind === 'header' ? 'library' : undefined,
    target,
    returns: statedReturn(printed),
    declaredIn: dll,
    params:
      params.length > 0 ? params.map((param, i) => make(param, address.length + i)) : undefined,
  };
}

const sectionPart = (section: string | undefined, part: 0 | 1): number =>
  Number(section?.split('.')[part]);

const SCHEMA_LINE = '# yaml-language-server: $schema=../schema/spec.schema.json';

/** The slug of a new file for a chapter of the manual. */
function chapterSlug({ model }: SpecEditor, number: number, title: string): string {
  const words =
    title
      .toLowerCase()
      .replace(/\bapi\b/, '')
      .match(/[a-z][a-z0-9]*/g) ?? [];
  const taken = model.chapters.some(({ typeName }) => typeName.toLowerCase() === words.join(''));
  const name = words.length > 0 && !taken ? words.join('-') : `chapter${number}`;
  return `${String(number).padStart(2, '0')}-${name}`;
}

/** A function of a manual goes to its chapter, in the order of the sections; any other by its topic. */
export function addFunctions(editor: SpecEditor, targets: Targets, findings: Findings): void {
  const { chapters } = editor.model;
  const added = findings.functions.new;
  const topics = topicsOf(
    added.map(({ name }) => name),
    chapters,
  );
  const newFiles = new Map<
    number | string,
    { slug: string; head: string; drafts: FunctionSource[] }
  >();
  added.forEach((found, i) => {
    const entry = draft(found, targets, findings);
    const [number, topic] = [sectionPart(entry.section, 0), topics[i]!];
    const home = chapters.find((it) =>
      entry.section
        ? it.number === number
        : it.slug === topic || it.typeName.toLowerCase() === topic,
    );
    if (home) {
      const list = editor.spec.files.find(({ path }) => path === home.source)!.data.functions!;
      const later = ({ section }: FunctionSource): boolean =>
        sectionPart(section, 1) > sectionPart(entry.section, 1);
      editor.insert(
        list,
        list.findLastIndex((other) => !later(other)),
        entry,
        true,
      );
      return;
    }
    const key = entry.section ? number : topic;
    if (newFiles.get(key)?.drafts.push(entry)) return;
    const title = entry.section
      ? found.printed.chapterTitle || `Chapter ${number}`
      : capitalize(topic);
    newFiles.set(key, {
      slug: entry.section ? chapterSlug(editor, number, title) : topic,
      head: `${entry.section ? `chapter: ${number}\n` : ''}title: ${flow(title)}`,
      drafts: [entry],
    });
  });
  for (const { slug, head, drafts } of newFiles.values()) {
    const entries = drafts.map((one) => `  - ${block(one).replaceAll('\n', '\n    ')}\n`);
    const text = `${SCHEMA_LINE}\n${head}\nfunctions:\n${entries.join('\n')}`;
    editor.create(`spec/functions/${slug}.yaml`, text);
  }
}

/** Adds the structs that the functions being written take. */
export function addStructs(editor: SpecEditor, { newStructs, functions }: Findings): void {
  const types = [...functions.new, ...functions.changed].flatMap(({ printed }) =>
    printed.params.map(({ type }) => type),
  );
  const taken = new Set([...editor.model.enums, ...editor.model.structs].map(({ name }) => name));
  const entries = newStructs
    .filter(({ name }) => types.includes(`${name}*`))
    .map(({ name: c, fields }): [string, object] => {
      const name = unique(capitalize(camelName(c)).replace(/^(?![A-Z])/, 'Struct'), taken);
      return [c, { name, summary: UNDESCRIBED, fields: fields.map(paramMaker([])) }];
    });
  const known = editor.spec.files.find(({ data }) => data.structs)?.data.structs;
  if (known) for (const [c, entry] of entries) editor.set(known, c, entry);
  else if (entries.length > 0) {
    const lines = entries.map(
      ([c, entry]) => `  ${c}:\n    ${block(entry).replaceAll('\n', '\n    ')}\n`,
    );
    editor.create('spec/structs.yaml', `structs:\n${lines.join('')}`);
  }
}

/** Each code goes after the last with a value no higher, so that a code keeps its first name. */
export function addCodes(
  editor: SpecEditor,
  codes: readonly NewCode[],
  kind: Findings['kind'],
): void {
  const taken = new Set(
    editor.model.errors.members.flatMap(({ name, formerly }) => [name, ...formerly]),
  );
  const list = editor.spec.files.find(({ data }) => data.errors)?.data.errors;
  const entries = codes
    .toSorted((a, b) => a.value - b.value)
    .map(({ name: c, value, onlyIn }) => {
      const words = capitalize(camelName(c.replace(/^err(or)?_/i, '')));
      const wanted = /^[A-Z]/.test(words) ? words : `Code${words}`;
      const name = unique(taken.has(wanted) ? `${wanted}${Math.abs(value)}` : wanted, taken);
      return {
        value,
        name,
        c,
        onlyIn,
        summary: UNDESCRIBED,
        evidence: kind === 'manual' ? kind : undefined,
      };
    });
  if (list) {
    for (const entry of entries)
      editor.insert(
        list,
        list.findLastIndex(({ value }) => value <= entry.value),
        entry,
      );
  } else if (entries.length > 0) {
    editor.create(
      'spec/errors.yaml',
      `errors:\n${entries.map((entry) => `  - ${flow(entry)}\n`).join('')}`,
    );
  }
}
