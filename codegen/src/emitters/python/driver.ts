/** `Driver`: the C API, one to one. A chapter's module holds its prototypes, and the stub their types. */
import { numberType, rawCType } from '../../model/c-types.js';
import type { CardFunction, Chapter, Model, Param } from '../../model/model.js';
import { describeLength, describeSection } from '../../model/prose.js';
import type { OutputFile } from '../../output/output.js';
import { pythonFile, pythonTemplate } from './module.js';
import { identifier, moduleName } from './names.js';
import { chapterDocstring } from './signatures.js';
import { bracketed, Imports, indented, literal, type Prose } from './text.js';

const renderStub = pythonTemplate('driver.pyi');

const SUMMARY = [
  "The card's C API, one to one: vendor symbols, ctypes arrays for pointers, and a status returned.",
  'Nothing is checked at this level. A short buffer corrupts memory, and a large number wraps.',
];

function declaration(fn: CardFunction): string {
  const { symbol, returns, params, onlyIn, cardLibraryOmits } = fn;
  const types = params.map((param) => `${literal(param.c)}: ${literal(rawCType(param))}`);
  const facts = { only_in: onlyIn, since: fn.since, until: fn.until, disputed: !!fn.disputed };
  const scalarTypes = Object.entries(fn.cardLibraryTypes).filter(([, type]) => !type.endsWith('*'));
  const args = [
    literal(returns),
    bracketed('{', types, '}', 2).replaceAll('\n', '\n    '),
    ...Object.entries(facts).flatMap(([key, value]) => (value ? `${key}=${literal(value)}` : [])),
    ...(scalarTypes.length > 0
      ? [`card_library_types=${JSON.stringify(Object.fromEntries(scalarTypes))}`]
      : []),
    ...(cardLibraryOmits.length > 0
      ? [`card_library_omits=(${cardLibraryOmits.map(literal).join(', ')},)`]
      : []),
  ];
  const aliases = fn.formerly.map((former) => `${former} = ${symbol}`);
  return indented([bracketed(`${symbol} = Function(`, args, ')', 1), ...aliases].join('\n'), 1);
}

function rawType({ type, pointer }: Param, imports: Imports): string {
  const number = numberType(type);
  if (type === 'CSTR') return 'bytes';
  if (!number) return `${imports.use('InterruptCallback', '..._facts')} | None`;
  if (!pointer) return number.integer ? 'int' : 'float';
  const element = imports.use(`c_${number.stdint.replace(/_t$/, '')}`, 'ctypes');
  return `${imports.use('Array', 'ctypes')}[${element}]`;
}

function stubMethods(fn: CardFunction, prose: Prose, imports: Imports): object[] {
  const params = fn.params.map((param) => `${identifier(param.c)}: ${rawType(param, imports)}`);
  const tail = `) -> ${fn.returns === 'void' ? 'None' : 'int'}:`;
  const lengths = fn.params.flatMap((it) =>
    describeLength(it) ? `\`${it.c}\`: ${describeLength(it)}` : [],
  );
  const doc = prose.docstring(2, `${fn.summary} (${describeSection(fn)})`, lengths.join('\n'));
  return [fn.symbol, ...fn.formerly].map((symbol, i) => ({
    signature: indented(bracketed(`def ${symbol}(`, ['self', ...params, '/'], tail, 1), 1),
    doc: i === 0 ? doc : prose.docstring(2, `Deprecated: use \`${fn.symbol}\`.`),
  }));
}

const reviewed = ({ declared }: Chapter): CardFunction[] => declared.filter(({ draft }) => !draft);
const className = (chapter: Chapter): string => `${chapter.typeName}Driver`;

function emitChapter(chapter: Chapter, prose: Prose): OutputFile[] {
  const { source } = chapter;
  const functions = reviewed(chapter);
  const head = `class ${className(chapter)}(LazyFunctions):\n${chapterDocstring(chapter, prose)}`;
  const imports = new Imports();
  const stubImports = new Imports();
  imports.use('Function', '..._native.functions');
  for (const it of [imports, stubImports]) it.use('LazyFunctions', '..._native.functions');
  const methods = functions.flatMap((fn) => stubMethods(fn, prose, stubImports));
  const path = `functions/${moduleName(chapter)}`;
  return [
    pythonFile(
      `${path}.py`,
      source,
      `${head}\n\n${functions.map(declaration).join('\n')}`,
      imports,
    ),
    pythonFile(`${path}.pyi`, source, renderStub({ head, methods }), stubImports),
  ];
}

export function emitDriver(model: Model, prose: Prose): OutputFile[] {
  const chapters = model.chapters.filter((chapter) => reviewed(chapter).length > 0);
  const imports = new Imports();
  const bases = chapters.map((it) => imports.use(className(it), `.functions.${moduleName(it)}`));
  const text = `${bracketed('class Driver(', bases, '):', 0)}\n${prose.docstring(1, ...SUMMARY)}`;
  return [
    pythonFile('functions/__init__.py', 'spec/functions/', ''),
    ...chapters.flatMap((chapter) => emitChapter(chapter, prose)),
    pythonFile('driver.py', 'spec/functions/', text, imports),
  ];
}
