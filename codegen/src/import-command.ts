import { readFileSync, statSync } from 'node:fs';
import { parseArgs } from 'node:util';
import type { Dll } from './model/model.js';
import {
  commandArguments,
  repositoryRoot,
  runCommand,
  UsageError,
  userPath,
} from './revision/command-line.js';
import { compare, resultOf } from './revision/comparing/compare.js';
import type { Findings } from './revision/comparing/findings.js';
import { importReport, importText } from './revision/import-report.js';
import type { Defines } from './revision/reading/c-preprocessor.js';
import { logicalLines, textsOf } from './revision/reading/c-tokens.js';
import { checkDocumentSize } from './revision/reading/decode.js';
import { Refusal, type VendorDocument } from './revision/reading/document.js';
import { readDocument, type ReadOptions } from './revision/reading/read.js';
import { revise, type ReviseOptions } from './revision/writing/revise.js';
import { saveAll } from './revision/writing/save.js';
import { readSpecFiles } from './spec/files.js';
import { loadSpec } from './model/load.js';

const USAGE = `Usage: spec:import FILE [options]

Compares the text of a manual, a C header or a header of error codes with the spec.

  --write                   apply the changes, all or nothing
  --only NAME,...           apply only these functions and codes
  --skip NAME,...           apply all but these
  --prune                   with --write, also delete what is absent
  --rename OLD=NEW          a function has a new symbol; the old one stays as an alias
  --overrule NAME,...       follow the header for these, even against what the spec has recorded
  --dll dispatcher|card     the DLL that a header describes, if that is misjudged
  -D, --define NAME[=TEXT]  set a macro, to choose a branch of an #if
  -U, --undefine NAME       take a macro as not defined
  --as manual|header        if the kind of file is misjudged
  --json                    print the report for scripts
  --verbose                 also list what is no difference
  --root FOLDER             the repository, if not this one

Exit status: 0 agrees, 1 differs, 2 could not read or write.`;

const FLAG = { type: 'boolean' } as const;
const LIST = { type: 'string', multiple: true } as const;
const OPTIONS = {
  write: FLAG,
  prune: FLAG,
  json: FLAG,
  verbose: FLAG,
  only: LIST,
  skip: LIST,
  rename: LIST,
  overrule: LIST,
  dll: { type: 'string' },
  define: { ...LIST, short: 'D' },
  undefine: { ...LIST, short: 'U' },
  as: { type: 'string' },
  root: { type: 'string' },
} as const;

const DLLS = new Map<string, Dll>([
  ['dispatcher', 'dispatcher'],
  ['card', 'cardLibrary'],
  ['cardLibrary', 'cardLibrary'],
]);

const listed = (lists: readonly string[] = []): string[] =>
  lists.flatMap((list) => list.split(','));

function macros(defined: readonly string[] = [], undefined_: readonly string[] = []): Defines {
  const defines = new Map<string, string[] | false>(undefined_.map((name) => [name, false]));
  for (const setting of defined) {
    const [, name, text = '1'] = /^(\w+)(?:=(.*))?$/.exec(setting) ?? [];
    if (!name) throw new UsageError(`--define takes NAME or NAME=TEXT, not "${setting}".`);
    defines.set(name, [...logicalLines(text, [])].flatMap(textsOf));
  }
  return defines;
}

function renames(settings: readonly string[] = []): Map<string, string> {
  return new Map(
    settings.map((setting) => {
      const [, former, symbol] = /^(\w+)=(\w+)$/.exec(setting) ?? [];
      if (!former) throw new UsageError(`--rename takes OLD=NEW, not "${setting}".`);
      return [former, symbol!];
    }),
  );
}

function read(file: string, options: ReadOptions): VendorDocument {
  const path = userPath(file);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new Refusal(`There is no file ${path}.`);
  try {
    if (!stats.isFile()) throw new Refusal('It is not a file.');
    checkDocumentSize(stats.size);
    return readDocument(readFileSync(path), { ...options, fileName: file });
  } catch (error) {
    throw error instanceof Refusal
      ? new Refusal(`${file} cannot be read. ${error.message}`)
      : error;
  }
}

function selection(
  { functions, codes }: Findings,
  only: readonly string[] = [],
  skip: readonly string[] = [],
): ReviseOptions['wanted'] {
  const [included, excluded] = [only, skip].map((lists) => new Set(listed(lists)));
  const found = new Set(
    [...Object.values(functions), ...Object.values(codes)].flat().map((one) => one.name),
  );
  const stray = [...included!, ...excluded!].find((name) => !found.has(name));
  if (stray !== undefined) throw new Refusal(`The report has nothing about "${stray}".`);
  if (only.length + skip.length === 0) return undefined;
  return (name) => (only.length === 0 || included!.has(name)) && !excluded!.has(name);
}

runCommand(USAGE, () => {
  const { values, positionals } = parseArgs({
    args: commandArguments(),
    options: OPTIONS,
    allowPositionals: true,
  });
  const [file] = positionals;
  const kind = values.as;
  if (file === undefined || positionals.length > 1) throw new UsageError('Name one file.');
  if (kind !== undefined && kind !== 'manual' && kind !== 'header')
    throw new UsageError(`--as takes manual or header, not "${kind}".`);
  const dll = DLLS.get(values.dll ?? '');
  if (values.dll !== undefined && !dll)
    throw new UsageError(`--dll takes dispatcher or card, not "${values.dll}".`);
  if (!values.write && (values.prune || values.only || values.skip))
    throw new UsageError('--prune, --only and --skip go with --write.');

  const root = repositoryRoot(values.root);
  const document = read(file, { kind, defines: macros(values.define, values.undefine) });
  const files = readSpecFiles(root);
  const loaded = loadSpec(files);
  const findings = compare(document, loaded.model, renames(values.rename), {
    dll,
    overruled: listed(values.overrule),
  });
  let revision;
  if (values.write) {
    try {
      const wanted = selection(findings, values.only, values.skip);
      revision = revise(files, loaded, findings, { prune: values.prune, wanted });
      saveAll(root, revision.files);
    } catch (error) {
      (error as Error).message += '\nNothing was written.';
      throw error;
    }
  }
  const report = importReport(file, findings, revision);
  console.log(values.json ? JSON.stringify(report, null, 2) : importText(report, values.verbose));
  return { agrees: 0, differs: 1, unreadable: 2 }[resultOf(findings)];
});
