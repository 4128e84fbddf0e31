import { spawnSync } from 'node:child_process';
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import ts from 'typescript';
import { describe, expect, it, vi } from 'vitest';
import { generate } from '../src/generate.js';
import { compareOutputs, writeOutputs } from '../src/output/sync.js';
import { readSpecFiles } from '../src/spec/files.js';
import { loadModel } from '../src/model/load.js';
import { REPOSITORY, TOY, toyCopy } from './toy.js';

const outputs = await generate(loadModel(readSpecFiles(TOY)));

function generatedCopy() {
  const root = toyCopy();
  writeOutputs(root, outputs, compareOutputs(root, outputs));
  return root;
}

function command(root, ...args) {
  const script = join(REPOSITORY, 'codegen/src/generate-command.ts');
  return spawnSync(process.execPath, ['--import', 'tsx', script, '--root', root, ...args], {
    cwd: REPOSITORY,
    encoding: 'utf8',
  });
}

/** The toy's generated code on top of the real checks, as a module. */
function toySdk() {
  const root = generatedCopy();
  for (const path of ['core/src/calls', 'ffi/src/lookup.ts', 'ffi/src/address.ts']) {
    cpSync(join(REPOSITORY, 'packages', path), join(root, 'packages', path), { recursive: true });
  }
  const modules = [
    'lookup',
    'address',
    'enums/generated/enums',
    ...['bit-fields', 'constants', 'driver', 'tables'].map((name) => `generated/${name}`),
  ];
  writeFileSync(
    join(root, 'ffi.ts'),
    modules.map((name) => `export * from './packages/ffi/src/${name}.js';`).join('') +
      'export class LibraryError extends Error {}',
  );
  const outfile = join(root, 'sdk.cjs');
  const contents =
    "export * from './ffi.js'; export { createWrappers as createApi } from './packages/core/src/generated/api.js';";
  buildSync({
    stdin: { contents, resolveDir: root },
    alias: {
      '@pci-dmc/ffi/internal': join(REPOSITORY, 'packages/ffi/src/internal.ts'),
      '@pci-dmc/ffi': join(root, 'ffi.ts'),
    },
    bundle: true,
    format: 'cjs',
    platform: 'node',
    logLevel: 'error',
    outfile,
  });
  return createRequire(import.meta.url)(outfile);
}

describe('the generator, on an invented spec', () => {
  it('gives the same bytes again, whatever the line ends of the spec', async () => {
    const windows = readSpecFiles(TOY).map(({ path, bytes }) => ({
      path,
      bytes: Buffer.from(`\uFEFF${bytes.toString().replaceAll('\n', '\r\n')}`),
    }));
    expect(await generate(loadModel(windows))).toEqual(outputs);
  });

  it('puts every output in a generated folder, under a header that names its source', () => {
    for (const { path, content } of outputs) {
      expect(path).toMatch(/(^|\/)generated\//);
      expect(content.slice(0, 400), path).toMatch(/Generated from spec\//);
      expect(content, path).not.toContain('\r');
    }
  });

  it('keeps hostile text inside comments and strings', () => {
    const sources = outputs.filter(({ path }) => path.endsWith('.ts'));
    expect(sources.some(({ content }) => content.includes('escaped'))).toBe(true);
    for (const { path, content } of sources) {
      const file = ts.createSourceFile(path, content, ts.ScriptTarget.Latest);
      expect(file.parseDiagnostics, path).toEqual([]);
      const visit = (node) => {
        if (ts.isThrowStatement(node)) expect(node.getText(file), path).not.toContain('escaped');
        ts.forEachChild(node, visit);
      };
      visit(file);
    }
  });

  it('carries text through to run time unchanged', () => {
    const sdk = toySdk();
    expect(sdk.CONSTANTS.greeting).toBe('"\'; throw 1; // */ \\');
    expect(sdk.errorInfo(7).summary).toBe('The bulb */ is "blown" {{x}} `${1}` \\n.');
    expect(sdk.FUNCTIONS._DMC_01_light_up.section).toBe('1.10');
  });

  it('makes wrappers that check, call and decode', () => {
    const { createApi, Colour } = toySdk();
    const driver = {
      _DMC_01_light_up: vi.fn(() => 0),
      _DMC_01_get_state: (_card, _node, _slot, state) => ((state[0] = 0x41), 0),
      _misc_sum_up: (terms, count, total) => ((total[0] = count * 1000 + terms[0] + terms[1]), 0),
    };
    const api = createApi(driver);
    api.lightUp({ card: 3, node: 8 }, { colour: Colour.Crimson, fadeTime: 0.5 });
    expect(driver._DMC_01_light_up.mock.calls).toEqual([[3, 8, 0, 1, 0.5]]);
    expect(api.getState({ card: 0, node: 1 })).toEqual({ lit: true, colour: 4, raw: 0x41 });
    expect(api.sumUp({ terms: [5, -2] })).toBe(2003);
    expect(() => api.getState({ card: 4, node: 1 })).toThrow('card must be an integer from 0 to 3');
    expect(() => api.sumUp({ terms: Array(256).fill(0) })).toThrow(
      'terms must be a list of 1 to 255',
    );
    expect(api.unreviewed).toBeUndefined();
  });
});

describe('generate --check', () => {
  const enums = 'packages/ffi/src/enums/generated/enums.ts';

  it('passes on fresh outputs', () => {
    expect(command(generatedCopy(), '--check').status).toBe(0);
  });

  it('fails on a stale, a missing and a left-over file, which generate then mends', () => {
    const root = generatedCopy();
    appendFileSync(join(root, enums), '// edited\n');
    rmSync(join(root, 'packages/core/src/generated/api.ts'));
    mkdirSync(join(root, 'old/generated'), { recursive: true });
    writeFileSync(join(root, 'old/generated/gone.ts'), '');
    const { status, stderr } = command(root, '--check');
    expect(status).toBe(1);
    expect(stderr).toContain(`stale: ${enums}`);
    expect(stderr).toContain('missing: packages/core/src/generated/api.ts');
    expect(stderr).toContain('left over: old/generated/gone.ts');
    expect(readFileSync(join(root, enums), 'utf8')).toContain('// edited');

    expect(command(root).status).toBe(0);
    expect(compareOutputs(root, outputs)).toEqual([]);
    expect(existsSync(join(root, 'old/generated/gone.ts'))).toBe(false);
  });

  it('touches no output when the spec is bad', () => {
    const root = generatedCopy();
    const file = join(root, 'spec/functions/01-lamps.yaml');
    writeFileSync(
      file,
      readFileSync(file, 'utf8')
        .replace('Reads a lamp', 'Changed')
        .replace('enum: Colour', 'enum: Color'),
    );
    const { status, stderr } = command(root);
    expect(status).toBe(2);
    expect(stderr).toContain(
      'spec/functions/01-lamps.yaml:12:50: Unknown enum "Color". Did you mean "Colour"?',
    );
    expect(compareOutputs(root, outputs)).toEqual([]);
  });
});
