import { StructureKind } from 'ts-morph';
import type { CardFunction, Chapter, Model } from '../../model/model.js';
import { describeChapter } from '../../model/prose.js';
import type { Emitter, OutputFile } from '../../output/output.js';
import { docs, propertyName, typescriptFile, type Statement } from '../../output/typescript.js';
import { emitActions } from './actions.js';
import { namedTypes, sharedTypes } from './named-types.js';
import {
  formerTypeNames,
  methodSignatures,
  paramsTypeNames,
  resultTypeName,
} from './signatures.js';
import { WrapperWriter } from './wrapper.js';

const FOLDER = 'packages/core/src/generated';
const FFI = '@pci-dmc/ffi';

const apiName = (chapter: Chapter): string => `${chapter.typeName}Api`;
const moduleOf = (chapter: Chapter): string => `./wrappers/${chapter.slug}.js`;

function emitChapter(chapter: Chapter): Promise<OutputFile> {
  return typescriptFile(`${FOLDER}/wrappers/${chapter.slug}.ts`, chapter.source, (imports) => {
    const writer = new WrapperWriter(imports);
    const methods = chapter.functions.flatMap((fn) =>
      [fn.name, ...fn.formerNames].map((name) => writer.method(fn, propertyName(name))),
    );
    return [
      ...namedTypes(chapter.functions, imports),
      {
        kind: StructureKind.Interface,
        name: apiName(chapter),
        isExported: true,
        docs: docs([describeChapter(chapter)]),
        methods: chapter.functions.flatMap((fn) => methodSignatures(fn, imports)),
      },
      writer.constants(),
      {
        kind: StructureKind.Function,
        name: `create${apiName(chapter)}`,
        isExported: true,
        parameters: [{ name: 'driver', type: imports.type('Driver', FFI) }],
        returnType: apiName(chapter),
        statements: `return {\n${methods.join(',\n\n')}\n};`,
      },
    ];
  });
}

function emitApi(chapters: readonly Chapter[]): Promise<OutputFile> {
  return typescriptFile(`${FOLDER}/api.ts`, 'spec/functions/', (imports) => [
    {
      kind: StructureKind.Interface,
      name: 'Api',
      isExported: true,
      docs: docs([
        'One typed wrapper for each C function. A wrapper is synchronous, checks every argument before the driver sees it, and throws `DmcError` on a failing status.',
      ]),
      extends: chapters.map((chapter) => imports.type(apiName(chapter), moduleOf(chapter))),
    },
    {
      kind: StructureKind.Function,
      name: 'createWrappers',
      isExported: true,
      parameters: [{ name: 'driver', type: imports.type('Driver', FFI) }],
      returnType: 'Api',
      statements: `return ${imports.value('merged', `${FFI}/internal`)}(${chapters.map((chapter) => `${imports.value(`create${apiName(chapter)}`, moduleOf(chapter))}(driver)`).join()});`,
    },
  ]);
}

/** Bounds that are read from a table cost each call a few nanoseconds; literals cost nothing. */
function emitSlotAddress({ addressRanges }: Model): Promise<OutputFile> {
  return typescriptFile(`${FOLDER}/parts/slot-address.ts`, 'spec/targets.yaml', (imports) => {
    const isI32 = imports.value('isI32', '../../calls/checks.js');
    const refuseSlot = imports.value('refuseSlot', '../../calls/addresses.js');
    const parts = ['card', 'node', 'slot'] as const;
    const numbers = parts.map((name) => ({ name, type: 'number' }));
    const tests = parts.map((name) => {
      const { min, max } = addressRanges[name];
      return `${isI32}(${name}) && ${name} >= ${min} && ${name} <= ${max}`;
    });
    return [
      {
        kind: StructureKind.Function,
        name: 'isSlotAddress',
        parameters: numbers,
        returnType: 'boolean',
        statements: `return ${tests.join(' && ')};`,
      },
      {
        kind: StructureKind.Function,
        name: 'checkSlot',
        isExported: true,
        parameters: [
          { name: 'call', type: imports.type('Caller', '../../calls/checks.js') },
          ...numbers,
        ],
        returnType: 'void',
        statements: `if (!isSlotAddress(${parts.join()})) ${refuseSlot}(call, ${parts.join()});`,
      },
    ];
  });
}

/** What users import beside the wrappers: their types, and the enums of ffi once more. */
function emitExports(model: Model, chapters: readonly Chapter[]): Promise<OutputFile> {
  const reexport = (
    moduleSpecifier: string,
    namedExports: string[],
    isTypeOnly: boolean,
  ): Statement[] =>
    namedExports.length > 0
      ? [{ kind: StructureKind.ExportDeclaration, moduleSpecifier, namedExports, isTypeOnly }]
      : [];
  const typesOf = (fn: CardFunction): string[] =>
    [
      ...paramsTypeNames(fn),
      resultTypeName(fn),
      ...formerTypeNames(fn).map(({ former }) => former),
    ].filter((name) => name !== undefined);
  const bitFields = model.bitFields.map(({ name }) => name);
  return typescriptFile(`${FOLDER}/exports.ts`, 'spec/', () => [
    ...reexport(
      FFI,
      [
        ...model.enums.map(({ name }) => name),
        ...bitFields.flatMap((name) => [`${name}Mask`, `decode${name}`]),
      ],
      false,
    ),
    ...reexport(FFI, bitFields, true),
    ...reexport(
      './parts/types.js',
      model.structs.map(({ name }) => name),
      true,
    ),
    ...chapters.flatMap((chapter) =>
      reexport(moduleOf(chapter), chapter.functions.flatMap(typesOf), true),
    ),
  ]);
}

export const emit: Emitter = (model) => {
  const chapters = model.chapters.filter(({ functions }) => functions.length > 0);
  return Promise.all([
    emitApi(chapters),
    emitActions(model),
    emitSlotAddress(model),
    typescriptFile(`${FOLDER}/parts/types.ts`, 'spec/', (imports) => sharedTypes(model, imports)),
    emitExports(model, chapters),
    ...chapters.map(emitChapter),
  ]);
};
