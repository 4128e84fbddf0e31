/** V8 reads JSON several times faster than it compiles the same literals, and ffi is mostly data. */
import { pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import type { Plugin } from 'esbuild';

const DATA_MODULES =
  /ffi[\\/]src[\\/](enums[\\/])?generated[\\/](functions[\\/].+|tables|enums|constants|(settable-)?assumptions)\.ts$/;

/** Builds ffi's generated tables as calls of `JSON.parse`. A module with more than data is left. */
export const dataAsJson: Plugin = {
  name: 'data-as-json',
  setup(build) {
    build.onLoad({ filter: DATA_MODULES }, async ({ path }) => {
      const values: Record<string, unknown> = { ...(await import(pathToFileURL(path).href)) };
      if (!isDeepStrictEqual(JSON.parse(JSON.stringify(values)), values)) return undefined;
      const lines = Object.entries(values).map(
        ([name, value]) =>
          `export const ${name} = /* @__PURE__ */ JSON.parse(${JSON.stringify(JSON.stringify(value))});`,
      );
      return { contents: lines.join('\n'), loader: 'js' };
    });
  },
};
