/** Adds new functions and codes to the spec. */
import { camelCase, capitalize } from '../../model/names.js';
import type { FunctionSource, ParamSource } from '../../spec/source.js';
import type { Code, Findings, NewFunction } from '../comparing/findings.js';
import type { PrintedParam } from '../reading/document.js';
import type { SpecEditor } from './spec-editor.js';
import type { Targets } from './targets.js';
import { block, flow } from './yaml-edits.js';

/** The spec speaks in our own words, so nothing of Delta's text is copied. */
export const UNDESCRIBED = 'Not described yet.';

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

function draft(
  { printed, follows }: NewFunction,
  targets: Targets,
  kind: Findings['kind'],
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
    returns: printed.returns === 'void' ? 'void' : undefined,
    params:
      params.length > 0 ? params.map((param, i) => make(param, address.length + i)) : undefined,
  };
}

const sectionPart = (section: string | undefined, part: 0 | 1): number =>
  Number(section?.split('.')[part]);

function createChapter(
  editor: SpecEditor,
  number: number,
  title: string,
  drafts: readonly object[],
): void {
  const words =
    title
      .toLowerCase()
      .replace(/\bapi\b/, '')
      .match(/[a-z][a-z0-9]*/g) ?? [];
  const taken = editor.model.chapters.some(
    ({ typeName }) => typeName.toLowerCase() === words.join(''),
  );
  const name = words.length > 0 && !taken ? words.join('-') : `chapter${number}`;
  const entries = drafts.map((one) => `  - ${block(one).replaceAll('\n', '\n    ')}\n`);
  editor.create(
    `spec/functions/${String(number).padStart(2, '0')}-${name}.yaml`,
    `# yaml-language-server: $schema=../schema/spec.schema.json\nchapter: ${number}\ntitle: ${flow(title)}\nfunctions:\n${entries.join('\n')}`,
  );
}

/**
 * A function of a manual goes to its chapter, in the order of the sections. One of a header goes to
 * the end of the chapter of the function before it, since headers are grouped by subject.
 */
export function addFunctions(
  editor: SpecEditor,
  targets: Targets,
  { kind, functions }: Findings,
): void {
  const chapters = editor.spec.files.map(({ data }) => data).filter((data) => data.functions);
  const homes = new Map(
    editor.entries('functions').map(({ source, data }) => [source.symbol, data]),
  );
  const newChapters = new Map<number, { title: string; drafts: FunctionSource[] }>();
  for (const found of functions.new) {
    const entry = draft(found, targets, kind);
    const number = sectionPart(entry.section, 0);
    const home = entry.section
      ? chapters.find(({ chapter }) => chapter === number)
      : (homes.get(found.follows?.symbol ?? '') ?? chapters.at(-1));
    if (home) {
      const later = ({ section }: FunctionSource): boolean =>
        sectionPart(section, 1) > sectionPart(entry.section, 1);
      const index = home.functions!.findLastIndex((other) => !later(other));
      editor.insert(home.functions!, index, entry, true);
    } else if (!newChapters.get(number || 0)?.drafts.push(entry)) {
      const title = found.printed.chapterTitle || `Chapter ${number || 0}`;
      newChapters.set(number || 0, { title, drafts: [entry] });
    }
  }
  for (const [number, { title, drafts }] of newChapters)
    createChapter(editor, number, title, drafts);
}

/** Each code goes after the last with a value no higher, so that a code keeps its first name. */
export function addCodes(editor: SpecEditor, codes: readonly Code[], kind: Findings['kind']): void {
  const taken = new Set(
    editor.model.errors.members.flatMap(({ name, formerly }) => [name, ...formerly]),
  );
  const list = editor.spec.files.find(({ data }) => data.errors)?.data.errors;
  const entries = codes
    .toSorted((a, b) => a.value - b.value)
    .map(({ name: c, value }) => {
      const words = capitalize(camelName(c.replace(/^err(or)?_/i, '')));
      const wanted = /^[A-Z]/.test(words) ? words : `Code${words}`;
      const name = unique(taken.has(wanted) ? `${wanted}${Math.abs(value)}` : wanted, taken);
      return {
        value,
        name,
        c,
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
