/**
 * Most of ffi and core is generated, and a program uses little of it. So the build keeps V8 from
 * compiling it on import: tables become JSON, and what is seldom needed stays text until it is.
 */
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { deflateRawSync } from 'node:zlib';
import { transform, type Plugin } from 'esbuild';

const DATA_MODULES =
  /ffi[\\/]src[\\/](enums[\\/])?generated[\\/](tables|enums|constants|(settable-)?assumptions)\.ts$/;
const FUNCTION_TABLE = /ffi[\\/]src[\\/]generated[\\/]driver\.ts$/;
const WRAPPERS = /core[\\/]src[\\/]generated[\\/]wrappers[\\/].+\.ts$/;
const IMPORT = /^import \{([^}]*)\} from .*$/gm;

/** A name, since a path of this computer would end up in the source maps. */
const RUNTIME = "'deferred:runtime'";
const SHORTEST_PACKED = 2000;
const PURE = '/* @__PURE__ */';

const exportsOf = async (path: string): Promise<Record<string, unknown>> => ({
  ...(await import(pathToFileURL(path).href)),
});
const parsed = (value: unknown): string =>
  `${PURE} JSON.parse(${JSON.stringify(JSON.stringify(value))})`;

/** Short text is not worth loading zlib for. */
const packed = (code: string): string =>
  code.length < SHORTEST_PACKED ? code : deflateRawSync(code, { level: 9 }).toString('base64');

/** A module with more than data is left as it is. */
async function asJson(path: string): Promise<string | undefined> {
  const values = await exportsOf(path);
  if (!isDeepStrictEqual(JSON.parse(JSON.stringify(values)), values)) return undefined;
  return Object.entries(values)
    .map(([name, value]) => `export const ${name} = ${parsed(value)};`)
    .join('\n');
}

/** The table of functions gets a part for each chapter. */
async function asDeferredFunctions(path: string): Promise<string> {
  const chapters = [...readFileSync(path, 'utf8').matchAll(/from '(\.\/functions\/.+)\.js'/g)];
  const tables = await Promise.all(
    chapters.map(
      async ([, file]) =>
        Object.values(await exportsOf(join(path, '..', `${file}.ts`)))[0] as object,
    ),
  );
  const order = Object.keys((await exportsOf(path)).FUNCTIONS as object);
  const parts = tables
    .map((table) => [Object.keys(table), packed(JSON.stringify(table))] as const)
    .sort(([a], [b]) => order.indexOf(a[0]!) - order.indexOf(b[0]!));
  return `import { deferredTable } from ${RUNTIME};
    export const FUNCTIONS = ${PURE} deferredTable(${JSON.stringify(parts)});`;
}

/** The module becomes the text of a function that takes its imports and returns its one export. */
async function asDeferredWrappers(path: string): Promise<string> {
  const [factory, create] = Object.entries(await exportsOf(path))[0]!;
  const names = Object.keys((create as (driver: object) => object)({}));
  const { code } = await transform(readFileSync(path, 'utf8'), { loader: 'ts' });
  const imports = [...code.matchAll(IMPORT)];
  const imported = imports.flatMap((match) => match[1]!.match(/\w+/g) ?? []).join();
  const body = code.replace(IMPORT, '').replace(/^export /m, '');
  const whole = `(function (${imported}) { 'use strict'; ${body} return ${factory}; })`;
  const minified = await transform(whole, {
    minifyIdentifiers: true,
    minifyWhitespace: true,
    lineLimit: 200,
  });
  const args = [
    JSON.stringify(`wrappers/${basename(path)}`),
    parsed(names),
    `[${imported}]`,
    JSON.stringify(packed(minified.code)),
  ];
  return [
    `import { deferredWrappers } from ${RUNTIME};`,
    ...imports.map(([statement]) => statement),
    `export const ${factory} = ${PURE} deferredWrappers(${args.join()});`,
  ].join('\n');
}

export const dataAsJson: Plugin = {
  name: 'data-as-json',
  setup(build) {
    const rewrite = (filter: RegExp, make: (path: string) => Promise<string | undefined>): void =>
      build.onLoad({ filter }, async ({ path }) => {
        const contents = await make(path);
        return contents === undefined ? undefined : { contents, loader: 'js' };
      });
    build.onResolve({ filter: /^deferred:runtime$/ }, () => ({
      path: fileURLToPath(new URL('./deferred.js', import.meta.url)),
    }));
    rewrite(DATA_MODULES, asJson);
    rewrite(FUNCTION_TABLE, asDeferredFunctions);
    rewrite(WRAPPERS, asDeferredWrappers);
  },
};
