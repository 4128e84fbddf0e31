import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { createApplication, PACKAGES, resultOf, runNode, scratchFolder } from './application.js';
import { hasCompiler } from './compile.js';
import { buildStandInCard } from './libraries.js';

const folder = scratchFolder();
const withoutKoffi = scratchFolder();
const run = createApplication(folder);

const PROGRAM = `
  import { loadDriver } from '@pci-dmc/ffi';
  const driver = loadDriver({ library: process.argv[2] });
  driver._DMC_01_open(new Int16Array(1));
  const alive = setInterval(() => {}, 1000);
  driver._DMC_01_link_interrupt(0, (card, node) => {
    console.log(JSON.stringify([card, node]));
    driver._DMC_01_close();
    clearInterval(alive);
  });`;

async function bundle(contents, outfile, format = 'esm') {
  const options = { bundle: true, minify: true, platform: 'node', external: ['koffi'] };
  const stdin = { contents, resolveDir: folder };
  await build({ ...options, stdin, outfile, format, logLevel: 'error' });
  return outfile;
}

it('importing the package loads no native code, so it needs no koffi', async () => {
  const source = `import * as ffi from '@pci-dmc/ffi'; console.log('loadDriver' in ffi, !ffi);`;
  const outcome = await runNode([await bundle(source, join(withoutKoffi, 'import.mjs'))]);
  expect(outcome).toMatchObject({ status: 0, stdout: 'true false\n' });
});

describe.skipIf(!hasCompiler())('in a process of its own', () => {
  it.each([
    ['esm', 'bundle.mjs'],
    ['cjs', 'bundle.cjs'],
  ])('a bundled application (%s) calls the library and gets interrupts', async (format, name) => {
    const program = await bundle(PROGRAM, join(folder, name), format);
    expect(resultOf(await runNode([program, buildStandInCard()]))).toEqual([0, 0]);
  });

  it('a system opens although the application has fixed a small stack for koffi', async () => {
    const source = `
      import koffi from 'koffi';
      import { openSystem } from '@pci-dmc/core';
      koffi.load(process.argv[2]);
      const system = await openSystem({ library: process.argv[2] });
      console.log(system.cards.length);
      await system.close();`;
    const program = await bundle(source, join(folder, 'koffi-first.mjs'));
    expect(resultOf(await runNode([program, buildStandInCard()]))).toBe(1);
  });

  it('a bundle without koffi beside it is told so', async () => {
    const program = await bundle(PROGRAM, join(withoutKoffi, 'load.mjs'));
    const { stderr } = await runNode([program, buildStandInCard()]);
    expect(stderr).toMatch(/LibraryError\]?: The koffi package could not be loaded/);
  });

  it('two copies of the package share a library and guard it together', async () => {
    const copy = join(folder, 'copy');
    for (const part of ['dist', 'package.json'])
      cpSync(join(PACKAGES, 'ffi', part), join(copy, part), { recursive: true });
    const outcome = await run('two-copies.mjs', [buildStandInCard({ flags: ['-DCARDS=2'] }), copy]);
    expect(resultOf(outcome)).toEqual({ separate: true, known: true, statuses: [0, 'busy', 0] });
  });

  it('the library outlives the worker that loaded it', async () => {
    expect(resultOf(await run('worker-only.mjs', [buildStandInCard()]))).toBe(0);
  });

  it('the driver keeps fast properties through binding and interception', async () => {
    const source = `
      import { FUNCTIONS, loadDriver } from '@pci-dmc/ffi';
      import { interceptCalls } from '@pci-dmc/ffi/internal';
      const driver = loadDriver({ library: process.argv[2] });
      const isFast = new Function('object', 'return %HasFastProperties(object)');
      const atFirst = isFast(driver);
      for (const symbol in FUNCTIONS) try { driver[symbol](); } catch {}
      interceptCalls(driver, (call) => call())();
      console.log(JSON.stringify([atFirst, isFast(driver)]));`;
    const program = await bundle(source, join(folder, 'fast.mjs'));
    const outcome = await runNode(['--allow-natives-syntax', program, buildStandInCard()]);
    expect(resultOf(outcome)).toEqual([true, true]);
  });
});
