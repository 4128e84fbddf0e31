/** The report of `spec:import`: first as data, which `--json` prints, and from that as text. */
import type { Erratum } from '../model/model.js';
import { cPrototype, describeErratum } from '../model/prose.js';
import { REPORT_VERSION } from './command-line.js';
import { resultOf, type Result } from './comparing/compare.js';
import type { ExampleFinding, Finding, Findings } from './comparing/findings.js';
import { spellPrototype } from './comparing/functions.js';
import { excerpt, type Unreadable } from './reading/document.js';
import type { Revision } from './writing/revise.js';
import { flow } from './writing/yaml-edits.js';

interface Row extends Finding {
  /** The finding in words. */
  readonly detail?: string;
  readonly prototype?: string;
  readonly mayRename?: string;
  readonly erratum?: Erratum;
  readonly value?: number;
  readonly expected?: boolean;
  /** The codes that have a new code's number already. */
  readonly reuses?: readonly string[];
}

type FunctionList =
  | 'new'
  | 'changed'
  | 'renamed'
  | 'renumbered'
  | 'confirmed'
  | 'mendedErrata'
  | 'knownErrata'
  | 'judged'
  | 'otherCards'
  | 'setAside'
  | 'absent';

export interface ImportReport {
  readonly formatVersion: number;
  readonly file: string;
  readonly kind: Findings['kind'];
  readonly edition?: string;
  readonly dll?: Findings['dll'];
  readonly result: Result;
  readonly counts: Record<
    'parsed' | 'unreadable' | FunctionList | 'codes' | 'newCodes' | 'changedCodes' | 'newExamples',
    number
  >;
  readonly functions: Record<FunctionList, Row[]>;
  readonly codes: Record<'new' | 'changed' | 'absent' | 'ignored' | 'otherCards', Row[]>;
  readonly examples: Findings['examples'];
  readonly unreadable: readonly Unreadable[];
  /** With `--write`. */
  readonly written?: { readonly files: string[]; readonly drafts: readonly string[] };
}

function rows<T extends Finding>(
  list: readonly T[],
  more: (finding: T) => Partial<Row> = () => ({}),
): Row[] {
  return list.map((one) => ({ name: one.name, line: one.line, ...more(one), held: one.held }));
}

function functionRows(found: Findings['functions']): ImportReport['functions'] {
  return {
    new: rows(found.new, ({ printed, mayRename }) => ({
      prototype: spellPrototype(printed),
      mayRename,
    })),
    changed: rows(found.changed, ({ printed, differences, erratum, onlyCardForm }) => ({
      prototype: spellPrototype(printed),
      detail: `${onlyCardForm ? 'in the card DLL, ' : ''}${differences.join('; ')}`,
      erratum,
    })),
    renamed: rows(found.renamed, ({ printed }) => ({ detail: `now ${printed.symbol}` })),
    renumbered: rows(found.renumbered, ({ fn, printed }) => ({
      detail: `${fn.section ?? 'no section'} → ${printed.heading!.section}`,
    })),
    confirmed: rows(found.confirmed),
    mendedErrata: rows(found.mendedErrata, ({ remaining }) => ({
      detail: remaining ? `mended in part. ${describeErratum(remaining)}` : 'now printed correctly',
    })),
    knownErrata: rows(found.knownErrata, ({ fn }) => ({ detail: describeErratum(fn.erratum!) })),
    judged: rows(found.judged, ({ differences }) => ({ detail: differences.join('; ') })),
    otherCards: rows(found.otherCards),
    setAside: rows(found.setAside, ({ reason }) => ({ detail: reason })),
    absent: rows(found.absent, ({ entry, expected }) => ({
      prototype: cPrototype(entry),
      expected,
    })),
  };
}

export function importReport(file: string, findings: Findings, revision?: Revision): ImportReport {
  const { kind, edition, dll, codes, examples, unreadable } = findings;
  const functions = functionRows(findings.functions);
  const sizes = Object.entries(functions).map(([key, list]) => [key, list.length]);
  return {
    formatVersion: REPORT_VERSION,
    file,
    kind,
    edition,
    dll,
    result: resultOf(findings),
    counts: {
      parsed: findings.functions.parsed,
      unreadable: unreadable.length,
      ...(Object.fromEntries(sizes) as Record<FunctionList, number>),
      codes: codes.parsed,
      newCodes: codes.new.length,
      changedCodes: codes.changed.length,
      newExamples: examples.new.length,
    },
    functions,
    codes: {
      new: rows(codes.new, ({ value, reuses }) => ({ value, reuses })),
      changed: rows(codes.changed, ({ value, entry }) => ({ value, detail: `was ${entry.value}` })),
      absent: rows(codes.absent, ({ entry, expected }) => ({ value: entry.value, expected })),
      ignored: rows(codes.ignored, ({ value }) => ({ value })),
      otherCards: rows(codes.otherCards),
    },
    examples,
    unreadable,
    written: revision && { files: revision.files.map(({ path }) => path), drafts: revision.drafts },
  };
}

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

function rowText(row: Row): string {
  const { name, line, detail, prototype, value, held, mayRename, erratum, reuses } = row;
  const subject =
    value === undefined ? (detail ? name : (prototype ?? name)) : `${name} = ${value}`;
  return [
    `${line === undefined ? '' : `line ${line}: `}${subject}${detail ? `: ${detail}` : ''}`,
    reuses &&
      `    warning: it reuses the number of ${reuses.join(' and ')}, so messages will not name it`,
    held && `    not written: ${held}`,
    mayRename && `    if it was renamed: --rename ${mayRename}=${name}`,
    erratum && `    if the manual is wrong, record: erratum: ${flow(erratum)}`,
  ]
    .filter(Boolean)
    .join('\n');
}

const exampleText = ({ line, name, text }: ExampleFinding): string =>
  `line ${line}: ${name ? `${name}: ` : ''}${excerpt(text, 80)}`;

const DLL_WORDS = { dispatcher: 'dispatcher', cardLibrary: 'card DLL' };

const VERDICTS: Record<Result, string> = {
  agrees: 'It agrees with the spec.',
  differs: 'It differs from the spec.',
  unreadable: 'It could not be read in full.',
};

function outcome({ result, counts, written }: ImportReport): string[] {
  if (counts.parsed + counts.setAside + counts.codes === 0)
    return ['No prototype and no error code could be read.'];
  if (!written) return [VERDICTS[result]];
  if (written.files.length === 0) return [VERDICTS[result], 'There was nothing to write.'];
  return [`${VERDICTS[result]} Review what was written, then run \`generate\`.`];
}

/** What is no difference is only counted, unless `verbose`. */
export function importText(report: ImportReport, verbose = false): string {
  const { file, kind, edition, counts, functions, codes, examples, unreadable, written } = report;
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? ['', `${title} (${lines.length})`, ...lines.map((line) => `  ${line}`)] : [];
  const absent = [...functions.absent, ...codes.absent].map((row) => ({ ...row, held: undefined }));
  const background: [string, string[]][] = [
    ['Known errata', functions.knownErrata.map(rowText)],
    ['Differences that the spec has judged', functions.judged.map(rowText)],
    ['Set aside by the spec', functions.setAside.map(rowText)],
    ['For other cards', [...functions.otherCards, ...codes.otherCards].map(rowText)],
    [
      'Absent, as can be expected of this file',
      absent.filter(({ expected }) => expected).map(rowText),
    ],
    ['Example blocks that have lost their section', examples.unplaced.map(exampleText)],
  ];
  const ignored: [string, string[]] = [
    'Numbers not named like error codes',
    codes.ignored.map(rowText),
  ];
  // In a header of nothing but codes, these may well be codes too.
  const inCodeHeader = counts.parsed === 0;
  if (!inCodeHeader) background.push(ignored);
  const summaries = background.flatMap(([title, { length }]) =>
    length > 0 ? `${title}: ${length}` : [],
  );
  return [
    `${file}, read as a ${kind}${report.dll ? ` of the ${DLL_WORDS[report.dll]}` : ''}${edition ? ` (edition ${edition})` : ''}: ${counted(counts.parsed, 'prototype')}, ${counted(counts.codes, 'error code')}, ${counts.unreadable} unreadable.`,
    ...section('New functions', functions.new.map(rowText)),
    ...section('Changed functions', functions.changed.map(rowText)),
    ...section('Renamed functions', functions.renamed.map(rowText)),
    ...section('Renumbered sections', functions.renumbered.map(rowText)),
    ...section('Confirmed by this header', functions.confirmed.map(rowText)),
    ...section('Mended errata', functions.mendedErrata.map(rowText)),
    ...section('New codes', codes.new.map(rowText)),
    ...section('Changed codes', codes.changed.map(rowText)),
    ...(inCodeHeader ? section(...ignored) : []),
    ...section('Absent', absent.filter(({ expected }) => !expected).map(rowText)),
    ...section(
      'New Example blocks, to add under spec/examples/ by hand',
      examples.new.map(exampleText),
    ),
    ...section(
      'Unreadable',
      unreadable.map(
        ({ line, reason, text }) => `line ${line}: ${excerpt(reason, 300)}\n      ${text}`,
      ),
    ),
    ...(verbose || summaries.length === 0
      ? background.flatMap(([title, lines]) => section(title, lines))
      : ['', ...summaries, '--verbose lists these.']),
    ...section('Written', written?.files ?? []),
    ...section('Drafts to review', written?.drafts ?? []),
    '',
    ...outcome(report),
  ].join('\n');
}
