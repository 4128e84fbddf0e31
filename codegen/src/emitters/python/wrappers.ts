/** `Api`: one module and one stub for each chapter, and the class that joins them. */
import type { CardFunction, Chapter, Model } from '../../model/model.js';
import { describeWithC } from '../../model/prose.js';
import type { OutputFile } from '../../output/output.js';
import { body } from './body.js';
import { pythonFile, pythonTemplate } from './module.js';
import { identifier, methodName, moduleName, variableName } from './names.js';
import {
  chapterDocstring,
  keywords,
  methodDocstring,
  resultName,
  signature,
  subjectName,
  valueType,
} from './signatures.js';
import { bracketed, Imports, indented, literal, type Prose } from './text.js';

const renderModule = pythonTemplate('wrappers.py');
const renderStub = pythonTemplate('wrappers.pyi');

const className = (chapter: Chapter): string => `${chapter.typeName}Api`;

function forwardingBody(fn: CardFunction, former: string, imports: Imports): string {
  const warning = literal(`${former} is now ${methodName(fn)}.`);
  const named = keywords(fn).map(({ name }) => `${variableName(name)}=${variableName(name)}`);
  return [
    `${imports.use('warn', 'warnings')}(${warning}, DeprecationWarning, stacklevel=2)`,
    bracketed(`return self.${methodName(fn)}(`, [subjectName(fn) ?? [], named].flat(), ')', 2),
  ].join('\n');
}

function methods(fn: CardFunction, imports: Imports, prose?: Prose): object[] {
  const formerNames = fn.formerPythonNames.map(identifier);
  return [methodName(fn), ...formerNames].map((name, i) => ({
    signature: indented(signature(fn, name, imports), 1),
    ...(prose && {
      doc:
        i === 0
          ? methodDocstring(fn, prose)
          : prose.docstring(2, `Deprecated: use \`${methodName(fn)}\`.`),
      body: indented(i === 0 ? body(fn, imports) : forwardingBody(fn, name, imports), 2),
    }),
  }));
}

function emitChapter(chapter: Chapter, prose: Prose, isStub: boolean): OutputFile {
  const imports = new Imports();
  imports.use('Wrappers', '..._calls.call');
  const results = chapter.functions.filter(resultName).map((fn) => ({
    name: resultName(fn),
    doc: prose.docstring(1, `The result of \`${methodName(fn)}\`.`),
    fields: fn.outputs.map((output) => ({
      name: variableName(output.name),
      type: valueType(output, imports),
      doc: prose.docstring(1, describeWithC(output)),
    })),
  }));
  if (results.length > 0) imports.use('dataclass', 'dataclasses');
  const text = (isStub ? renderStub : renderModule)({
    name: className(chapter),
    doc: chapterDocstring(chapter, prose),
    results,
    methods: chapter.functions.flatMap((fn) => methods(fn, imports, isStub ? undefined : prose)),
  });
  const path = `wrappers/${moduleName(chapter)}.${isStub ? 'pyi' : 'py'}`;
  return pythonFile(path, chapter.source, text, imports);
}

function emitApi(chapters: readonly Chapter[], prose: Prose): OutputFile {
  const imports = new Imports();
  const bases = chapters.map((it) => imports.use(className(it), `.wrappers.${moduleName(it)}`));
  const doc = prose.docstring(
    1,
    'One typed wrapper for each C function: `Api(load_driver())`.',
    'A wrapper checks every argument before the driver sees it, and raises `DmcError` on a failing status.',
  );
  const text = `${bracketed('class Api(', bases, '):', 0)}\n${doc}`;
  return pythonFile('api.py', 'spec/functions/', text, imports);
}

/** What the package exports of all that is generated. */
function emitExports(model: Model, chapters: readonly Chapter[]): OutputFile {
  const imports = new Imports();
  const names = [
    imports.use('Api', '.api'),
    imports.use('Constants', '.tables'),
    imports.use('Driver', '.driver'),
    ...model.enums.map(({ name }) => imports.use(name, '.enums')),
    ...model.bitFields.map(({ name }) => imports.use(name, '.bit_fields')),
    ...model.structs.map(({ name }) => imports.use(name, '.structs')),
    ...chapters.flatMap((chapter) =>
      chapter.functions
        .flatMap((fn) => resultName(fn) ?? [])
        .map((name) => imports.use(name, `.wrappers.${moduleName(chapter)}`)),
    ),
  ];
  const text = bracketed('__all__ = [', names.sort().map(literal), ']', 0);
  return pythonFile('exports.py', 'spec/', text, imports);
}

export function emitWrappers(model: Model, prose: Prose): OutputFile[] {
  const chapters = model.chapters.filter(({ functions }) => functions.length > 0);
  return [
    pythonFile('wrappers/__init__.py', 'spec/functions/', ''),
    ...chapters.flatMap((it) => [emitChapter(it, prose, false), emitChapter(it, prose, true)]),
    emitApi(chapters, prose),
    emitExports(model, chapters),
  ];
}
