import { wrapperName } from '../../model/names.js';
import type { SpecFile } from '../../spec/files.js';
import { loadModel } from '../../model/load.js';
import type { Model } from '../../model/model.js';
import { cPrototype } from '../../model/prose.js';
import type { ParsedSpec } from '../../spec/parsed-spec.js';
import { SpecError } from '../../spec/problems.js';
import { align, describeAlignment } from '../comparing/alignment.js';
import { asErratum, onlyIn } from '../comparing/errata.js';
import type { Finding, Findings, KnownFunction } from '../comparing/findings.js';
import { Refusal } from '../reading/document.js';
import { addCodes, addFunctions, addStructs } from './drafts.js';
import { changePrototype, recordCardForm } from './prototype-change.js';
import { SpecEditor } from './spec-editor.js';
import { Targets } from './targets.js';

export interface ReviseOptions {
  /** Deletes what is absent. */
  readonly prune?: boolean;
  /** Chooses the functions and codes to apply, by their C names. */
  readonly wanted?: (name: string) => boolean;
}

export interface Revision {
  /** The files that change or are new. */
  readonly files: readonly SpecFile[];
  /** The functions that become drafts. */
  readonly drafts: readonly string[];
}

/** The findings that are to be applied. */
function applicable(
  findings: Findings,
  { prune = false, wanted = () => true }: ReviseOptions,
): Findings {
  const applies = (finding: Finding): boolean =>
    !finding.held &&
    wanted(finding.name) &&
    (!('expected' in finding) || (prune && !finding.expected));
  const filtered = <T extends object>(lists: T): T =>
    Object.fromEntries(
      Object.entries(lists).map(([key, list]) => [
        key,
        Array.isArray(list) ? list.filter(applies) : list,
      ]),
    ) as T;
  return { ...findings, functions: filtered(findings.functions), codes: filtered(findings.codes) };
}

function editFunctions(editor: SpecEditor, findings: Findings): void {
  const { functions, kind, dll } = findings;
  const targets = new Targets(editor);
  const sources = new Map(editor.entries('functions').map(({ source }) => [source.symbol, source]));
  const set = ({ name }: KnownFunction, key: string, value: unknown, after: string[] = []): void =>
    editor.mapping(sources.get(name)!, name).set(key, value, after);

  for (const found of functions.renamed) {
    const { fn, printed } = found;
    set(found, 'symbol', printed.symbol);
    set(
      found,
      'formerly',
      [...fn.formerly, fn.symbol].filter((one) => one !== printed.symbol),
      ['symbol'],
    );
    const nowTrue = { symbol: printed.symbol, heading: printed.symbol };
    if (fn.erratum?.symbol === printed.symbol || fn.erratum?.heading === printed.symbol)
      set(found, 'erratum', asErratum(fn, onlyIn(fn.erratum, nowTrue)));
  }
  for (const found of functions.changed) {
    const { cardForm, onlyCardForm } = found;
    if (!onlyCardForm) changePrototype(editor, targets, sources.get(found.name)!, found);
    if (cardForm) recordCardForm(editor.mapping(sources.get(found.name)!, found.name), cardForm);
  }
  for (const found of kind === 'header' ? [...functions.confirmed, ...functions.changed] : []) {
    set(found, 'prototypeFrom', undefined);
    if (dll && found.fn.declaredIn !== dll) set(found, 'declaredIn', undefined);
  }
  for (const found of functions.mendedErrata) set(found, 'erratum', found.remaining);
  for (const found of functions.renumbered) {
    set(found, 'section', found.printed.heading!.section, ['symbol']);
    set(found, 'sectionInferred', undefined);
  }
  addFunctions(editor, targets, findings);
  addStructs(editor, findings);

  for (const { name } of functions.absent) editor.remove(sources.get(name)!);
  const pruned = new Set(
    functions.absent.flatMap(({ entry }) => [entry.symbol, ...entry.formerly].map(wrapperName)),
  );
  for (const { name } of editor.model.functions.filter(
    ({ symbol }) => !functions.absent.some((one) => one.name === symbol),
  ))
    pruned.delete(name);
  for (const { source } of editor.entries('examples'))
    if (pruned.has(source.call)) editor.remove(source);
}

function editCodes(editor: SpecEditor, { codes, kind }: Findings): void {
  const sources = new Map(editor.entries('errors').map(({ source }) => [source.name, source]));
  for (const { name, entry, value } of codes.changed) {
    const mapping = editor.mapping(sources.get(entry.name)!, name);
    mapping.set('value', value);
    if (kind === 'header') mapping.set('evidence', undefined);
  }
  for (const { entry } of codes.absent) editor.remove(sources.get(entry.name)!);
  addCodes(editor, codes.new, kind);
}

/** Sees that each function came out as the document has it, or else as it was. */
function checkOutcome(before: Model, after: Model, { functions }: Findings): void {
  const now = new Map(
    after.declared.flatMap((fn) => [fn.symbol, ...fn.formerly].map((symbol) => [symbol, fn])),
  );
  const written = [
    ...functions.new,
    ...functions.changed.filter(({ onlyCardForm }) => !onlyCardForm),
  ];
  const touched = new Set(
    [...written, ...functions.renamed, ...functions.absent].map(({ name }) => name),
  );
  const wrong = [
    ...written
      .filter(({ name, printed }) => {
        const types = printed.params.map(({ type }) => ({ type }));
        const fn = now.get(name);
        return !fn || describeAlignment(align(fn.params, types)).length > 0;
      })
      .map(({ name }) => name),
    ...before.declared
      .filter(
        (fn) =>
          !touched.has(fn.symbol) &&
          cPrototype(now.get(fn.symbol) ?? { ...fn, symbol: '' }) !== cPrototype(fn),
      )
      .map(({ symbol }) => symbol),
  ];
  if (wrong.length > 0)
    throw new Refusal(
      `The edit would give ${wrong.join(', ')} a wrong prototype. Make it by hand.`,
    );
}

/** Works out the spec's files with the findings applied. Throws unless all of them can be. */
export function revise(
  files: readonly SpecFile[],
  { spec, model }: { spec: ParsedSpec; model: Model },
  findings: Findings,
  options: ReviseOptions = {},
): Revision {
  if (options.prune && findings.unreadable.some(({ name }) => name === undefined))
    throw new Refusal(
      '--prune needs the whole file read: what seems absent may be in the unreadable lines.',
    );
  const chosen = applicable(findings, options);
  const editor = new SpecEditor(files, spec, model);
  editFunctions(editor, chosen);
  editCodes(editor, chosen);
  const stating = spec.files.find(({ data }) => data.manual)?.data;
  if (findings.newEdition && stating && !options.wanted)
    editor.set(stating, 'manual', findings.newEdition);

  const edited = editor.finish();
  const all = [...new Map([...files, ...edited].map((file) => [file.path, file])).values()];
  let revised: Model;
  try {
    revised = edited.length > 0 ? loadModel(all.sort((a, b) => (a.path < b.path ? -1 : 1))) : model;
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    const advice = 'Mend what stands in the way, or leave that change out with --skip NAME.';
    throw new Refusal(
      `The changes would break the spec (places are as they would be then):\n${error.message}\n${advice}`,
    );
  }
  checkOutcome(model, revised, chosen);
  const wereDrafts = new Set(
    model.declared.filter(({ draft }) => draft).map(({ symbol }) => symbol),
  );
  const drafts = revised.declared.filter(({ draft, symbol }) => draft && !wereDrafts.has(symbol));
  return { files: edited, drafts: drafts.map(({ symbol }) => symbol) };
}
