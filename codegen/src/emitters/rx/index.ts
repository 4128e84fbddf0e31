/** A stream for each function that only reads. */
import { StructureKind, type MethodSignatureStructure, type OptionalKind } from 'ts-morph';
import type { CardFunction, Chapter, Model } from '../../model/model.js';
import {
  describeAppliesTo,
  describeChapter,
  describeSection,
  describeValue,
} from '../../model/prose.js';
import type { Emitter, OutputFile } from '../../output/output.js';
import {
  commentText,
  constant,
  docs,
  literal,
  typescriptFile,
  type Imports,
} from '../../output/typescript.js';
import { addressType, paramsTypeName, resultTypeName, valueType } from '../core/signatures.js';

const FOLDER = 'packages/rx/src/generated';
const CORE = '@pci-dmc/core';

const interfaceOf = (chapter: Chapter): string => `${chapter.typeName}CallStreams`;
const moduleOf = (chapter: Chapter): string => `./streams/${chapter.slug}.js`;
const gettersOf = ({ functions }: Chapter): CardFunction[] =>
  functions.filter((fn) => fn.readsOnly);
const streamName = (name: string): string => (/^\d/.test(name) ? literal(`${name}$`) : `${name}$`);

function argumentsOf(fn: CardFunction): string[] {
  const address = fn.address.kind === 'list' ? 'addresses' : 'address';
  return paramsTypeName(fn) ? [address, 'params'] : [address];
}

function signatures(fn: CardFunction, imports: Imports): OptionalKind<MethodSignatureStructure>[] {
  const fromCore = (name: string | undefined): string | undefined =>
    name && imports.type(name, CORE);
  const types = [addressType(fn.address, imports), fromCore(paramsTypeName(fn))];
  const value = fromCore(resultTypeName(fn)) ?? valueType(fn.outputs[0]!, imports);
  const shape = {
    parameters: [
      ...argumentsOf(fn).map((name, i) => ({ name, type: types[i] })),
      {
        name: 'options',
        type: imports.type('WatchOptions', '../../polling/options.js'),
        hasQuestionToken: true,
      },
    ],
    returnType: `${imports.type('Observable', 'rxjs')}<${value}>`,
  };
  const origin = `Polls \`${fn.name}\`. C: \`${fn.symbol}\`, ${describeSection(fn)}. ${describeAppliesTo(fn) ?? ''}`;
  const returned = fn.outputs.length === 1 && describeValue(fn.outputs[0]!);
  const tags = returned ? [`@returns ${commentText(returned)}`] : [];
  return [
    { name: streamName(fn.name), docs: docs([fn.summary, origin.trim()], tags), ...shape },
    ...fn.formerNames.map((name) => ({
      name: streamName(name),
      docs: docs([], [`@deprecated Use \`${fn.name}$\`.`]),
      ...shape,
    })),
  ];
}

function properties(fn: CardFunction): string[] {
  const args = argumentsOf(fn).join();
  const body = `(${args}, options) => watch(${literal(fn.name)}, [${args}], options)`;
  return [fn.name, ...fn.formerNames].map((name) => `${streamName(name)}: ${body}`);
}

function emitChapter(chapter: Chapter): Promise<OutputFile> {
  return typescriptFile(`${FOLDER}/streams/${chapter.slug}.ts`, chapter.source, (imports) => [
    {
      kind: StructureKind.Interface,
      name: interfaceOf(chapter),
      isExported: true,
      docs: docs([describeChapter(chapter)]),
      methods: gettersOf(chapter).flatMap((fn) => signatures(fn, imports)),
    },
    {
      kind: StructureKind.Function,
      name: `create${interfaceOf(chapter)}`,
      isExported: true,
      parameters: [
        { name: 'watch', type: imports.type('WatchCall', '../../polling/watch-call.js') },
      ],
      returnType: interfaceOf(chapter),
      statements: `return {\n${gettersOf(chapter).flatMap(properties).join()}};`,
    },
  ]);
}

function emitStreams(chapters: readonly Chapter[]): Promise<OutputFile> {
  return typescriptFile(`${FOLDER}/streams.ts`, 'spec/functions/', (imports) => {
    const creators = chapters.map((one) =>
      imports.value(`create${interfaceOf(one)}`, moduleOf(one)),
    );
    return [
      {
        kind: StructureKind.Interface,
        name: 'Streams',
        isExported: true,
        docs: docs([
          'One stream for each function that only reads. It gives the current value at once, then changes. A read with a side effect has none.',
        ]),
        extends: chapters.map((chapter) => imports.type(interfaceOf(chapter), moduleOf(chapter))),
      },
      {
        kind: StructureKind.Function,
        name: 'createAllStreams',
        isExported: true,
        parameters: [
          { name: 'watch', type: imports.type('WatchCall', '../polling/watch-call.js') },
        ],
        returnType: 'Streams',
        statements: `return {${creators.map((create) => `...${create}(watch)`).join()}};`,
      },
    ];
  });
}

/** The sampler calls getters bare, so it must know which count in tenths or hundredths. */
function emitUnits(model: Model): Promise<OutputFile> {
  const entries = model.functions.flatMap(({ symbol, readsOnly, outputs }) => {
    const step = readsOnly && outputs.length === 1 && /^0\.0*1(?!\d)/.exec(outputs[0]!.unit ?? '');
    return step ? [[symbol, Math.round(1 / Number(step[0]))]] : [];
  });
  return typescriptFile(`${FOLDER}/units.ts`, 'spec/functions/', (imports) => [
    constant('COUNTS_PER_UNIT', literal(Object.fromEntries(entries)), {
      type: `Readonly<Partial<Record<${imports.type('DriverSymbol', '@pci-dmc/ffi')}, number>>>`,
      exported: true,
      doc: 'The counts in a whole unit, for each getter that counts in fractions of one.',
    }),
  ]);
}

export const emit: Emitter = (model) => {
  const chapters = model.chapters.filter((chapter) => gettersOf(chapter).length > 0);
  return Promise.all([emitStreams(chapters), emitUnits(model), ...chapters.map(emitChapter)]);
};
