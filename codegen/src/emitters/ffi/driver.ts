import { StructureKind } from 'ts-morph';
import { numberType, rawCType } from '../../model/c-types.js';
import type { CardFunction, Chapter, Model, Param } from '../../model/model.js';
import { constantCase } from '../../model/names.js';
import {
  assumptionsOf,
  describeAppliesTo,
  describeAssumptions,
  describeChapter,
  describeErratum,
  describeLength,
  describeParam,
  describePointers,
  describeSection,
} from '../../model/prose.js';
import type { OutputFile } from '../../output/output.js';
import {
  commentText,
  constant,
  docs,
  literal,
  typescriptFile,
  type Imports,
} from '../../output/typescript.js';
import { isOptional, renamedSymbols } from './former-symbols.js';

/** Words that C allows as the name of a parameter, and TypeScript does not. */
const KEYWORDS = new Set(
  `arguments await catch class debugger delete eval export extends false finally function implements
  import in instanceof interface let new null package private protected public super this throw true
  try typeof var with yield`.split(/\s+/),
);

const rawName = ({ c }: Param): string => (KEYWORDS.has(c) ? `${c}_` : c);

function rawType(param: Param, imports: Imports): string {
  if (param.type === 'CSTR') return 'string';
  if (param.type === 'CALLBACK')
    return `${imports.type('InterruptCallback', '../../facts/functions.js')} | null`;
  return param.pointer ? numberType(param.type)!.typedArray : 'number';
}

function paramTag(param: Param): string[] {
  const { meaning } = param;
  const text = [
    param.role === 'output' && (param.alsoInput ? 'Input and output.' : 'Output.'),
    describeLength(param),
    meaning.kind === 'enum' && `See \`${meaning.enum.name}\`.`,
    meaning.kind === 'bits' && `See \`${meaning.bits.name}Mask\`.`,
    meaning.kind === 'struct' &&
      `Each holds ${meaning.struct.fields.map(({ name }) => name).join(', ')}.`,
    meaning.kind === 'flag' && `${meaning.trueValue} or 0.`,
    (param.role === 'input' || param.role === 'output') && describeParam(param),
  ].filter(Boolean);
  return text.length > 0 ? [`@param ${rawName(param)} ${commentText(text.join(' '))}`] : [];
}

function methodDocs(fn: CardFunction): string[] {
  const facts = [
    `See ${describeSection(fn)}.`.replace('See no section', 'It has no section'),
    describeAppliesTo(fn),
  ];
  return docs(
    [
      fn.summary,
      describeAssumptions(assumptionsOf(fn)),
      describePointers(fn),
      [...facts, fn.erratum && describeErratum(fn.erratum)].filter(Boolean).join(' '),
    ],
    fn.params.flatMap(paramTag),
  );
}

function lengthInfo(
  { length, pointer, role }: Param,
  fn: CardFunction,
): object | number | undefined {
  const cNameOf = (name?: string): string | undefined =>
    fn.params.find((it) => it.name === name)?.c;
  if (length?.kind === 'counted')
    return { param: cNameOf(length.param), times: cNameOf(length.times), per: length.per };
  const listsAxes = pointer && (role === 'node' || role === 'slot');
  return length?.count ?? (listsAxes && fn.address.kind === 'list' ? fn.address.max : undefined);
}

function paramInfo(param: Param, fn: CardFunction): object {
  const { c, pointer, role, meaning } = param;
  const length = lengthInfo(param, fn);
  return {
    c,
    type: rawCType(param),
    struct: meaning.kind === 'struct' ? meaning.struct.c : undefined,
    role,
    alsoInput: param.alsoInput || undefined,
    length,
    fewest: param.length?.kind === 'fixed' ? param.length.fewest : undefined,
    lengthUnknown: param.length?.kind === 'unknown' || (pointer && !length) || undefined,
  };
}

function functionInfo(fn: CardFunction): object {
  return {
    name: fn.name,
    section: fn.section,
    summary: fn.summary,
    returns: fn.returns,
    params: fn.params.map((param) => paramInfo(param, fn)),
    cards: fn.cards,
    devices: fn.devices,
    onlyIn: fn.onlyIn,
    cardLibraryOmits: fn.cardLibraryOmits.length > 0 ? fn.cardLibraryOmits : undefined,
    cardLibraryTypes: Object.keys(fn.cardLibraryTypes).length > 0 ? fn.cardLibraryTypes : undefined,
    argumentsDisputed: fn.disputed ? true : undefined,
    dispatcherRefuses: fn.dispatcherRefuses || undefined,
    since: fn.since,
    until: fn.until,
    lengthsInferred: fn.padded || undefined,
    raw: fn.raw || undefined,
    simulated: fn.simulated ? undefined : false,
    draft: fn.draft || undefined,
  };
}

const interfaceName = (chapter: Chapter): string => `${chapter.typeName}Driver`;
const tableName = (chapter: Chapter): string => `${constantCase(chapter.typeName)}_FUNCTIONS`;

function emitChapter(chapter: Chapter, folder: string): Promise<OutputFile> {
  return typescriptFile(`${folder}/functions/${chapter.slug}.ts`, chapter.source, (imports) => [
    {
      kind: StructureKind.Interface,
      name: interfaceName(chapter),
      isExported: true,
      docs: docs([describeChapter(chapter)]),
      methods: chapter.declared.map((fn) => ({
        name: fn.symbol,
        hasQuestionToken: isOptional(fn),
        docs: methodDocs(fn),
        parameters: fn.params.map((param) => ({
          name: rawName(param),
          type: rawType(param, imports),
        })),
        returnType: fn.returns === 'void' ? 'void' : 'number',
      })),
    },
    constant(
      tableName(chapter),
      literal(Object.fromEntries(chapter.declared.map((fn) => [fn.symbol, functionInfo(fn)]))),
      {
        exported: true,
        type: `Record<keyof ${interfaceName(chapter)}, ${imports.type('FunctionInfo', '../../facts/functions.js')}>`,
      },
    ),
  ]);
}

export function emitDriver(model: Model, folder: string): Promise<OutputFile>[] {
  const from = (chapter: Chapter): string => `./functions/${chapter.slug}.js`;
  const symbolsWhere = (holds: (fn: CardFunction) => boolean): string =>
    model.declared
      .filter(holds)
      .map(({ symbol }) => literal(symbol))
      .join(' | ') || 'never';
  const renamed = renamedSymbols(model);
  const index = typescriptFile(`${folder}/driver.ts`, 'spec/functions/', (imports) => [
    {
      kind: StructureKind.Interface,
      name: 'Driver',
      isExported: true,
      docs: docs([
        "The card's C API, one to one: vendor symbols, typed arrays for pointers, and a status returned. Delta's DLL and the simulator both implement it.",
        'Nothing is checked at this level. A short buffer corrupts memory, and NaN arrives as 0.',
      ]),
      extends: model.chapters.map((chapter) => imports.type(interfaceName(chapter), from(chapter))),
      properties: renamed.map(({ former, symbol, optional }) => ({
        name: former,
        hasQuestionToken: optional,
        type: `Driver[${literal(symbol)}]`,
        docs: docs([], [`@deprecated Use \`${symbol}\`.`]),
      })),
    },
    {
      kind: StructureKind.TypeAlias,
      name: 'DriverSymbol',
      isExported: true,
      docs: docs(['The name of a C function.']),
      type:
        renamed.length > 0
          ? `Exclude<keyof Driver, ${renamed.map(({ former }) => literal(former)).join(' | ')}>`
          : 'keyof Driver',
    },
    {
      kind: StructureKind.TypeAlias,
      name: 'CompleteDriver',
      isExported: true,
      docs: docs([
        'A driver that has every function, as those of `loadDriver` and the simulator do. A `Driver` may lack the functions that came after the manual.',
      ]),
      type: 'Required<Driver>',
    },
    {
      kind: StructureKind.TypeAlias,
      name: 'UnsimulatedSymbol',
      isExported: true,
      docs: docs(['The functions of which too little is known to simulate them.']),
      type: symbolsWhere(({ simulated, draft }) => !simulated && !draft),
    },
    {
      kind: StructureKind.TypeAlias,
      name: 'DraftSymbol',
      isExported: true,
      docs: docs(['The functions that await review. They have no wrapper and are not simulated.']),
      type: symbolsWhere(({ draft }) => draft),
    },
    constant(
      'FUNCTIONS',
      `{${model.chapters.map((chapter) => `...${imports.value(tableName(chapter), from(chapter))}`).join()}}`,
      {
        exported: true,
        doc: 'The prototype of each function, and what it applies to.',
        type: `Readonly<Record<DriverSymbol, ${imports.type('FunctionInfo', '../facts/functions.js')}>>`,
      },
    ),
  ]);
  return [index, ...model.chapters.map((chapter) => emitChapter(chapter, folder))];
}
