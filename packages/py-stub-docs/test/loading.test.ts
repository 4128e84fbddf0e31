/** Both loaders choose files from their bytes alone, so Windows's search can run anywhere. */
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { compileLibrary, hasCompiler } from '../../../test/native/compile.js';
import { locate } from '../../ffi/src/native/locate.js';
import { ask, hasPython } from './python.js';

const X64 = 'x86_64-w64-mingw32-gcc';
const X86 = 'i686-w64-mingw32-gcc';

const FOLDERS = {
  both: {
    'PCI_DMC_x64.dll': 'dll64',
    'PCI_DMC_01_x64.dll': 'dll64',
    'PCI_DMC.dll': 'dll32',
    'PCI_DMC_01.dll': 'dll32',
  },
  misnamed: { 'PCI_DMC.dll': 'dll64', 'PCI_DMC_01_x64.dll': 'dll64' },
  only32: { 'PCI_DMC.dll': 'dll32', 'PCI_DMC_01.dll': 'dll32' },
  dispatcherOnly: { 'PCI_DMC_x64.dll': 'dll64' },
  cardOnly: { 'PCI_DMC_01_x64.dll': 'dll64' },
  renamed: { 'motion.dll': 'asking' },
  foreign: { 'PCI_DMC_x64.dll': 'foreign' },
  damaged: { 'PCI_DMC_x64.dll': 'cut' },
  text: { 'PCI_DMC_x64.dll': 'text' },
  'windows/System32': { 'PCI_DMC_01_x64.dll': 'dll64' },
  empty: {},
};

describe.skipIf(!hasPython() || !hasCompiler(X64) || !hasCompiler(X86))('the search', () => {
  let root: string;

  function build(compiler: string, name: string, extra = ''): string {
    const source = join(root, 'library.c');
    writeFileSync(source, `__declspec(dllexport) void ${name}(void) {}\n${extra}`);
    return compileLibrary(source, { compiler });
  }

  beforeAll(() => {
    root = mkdtempSync(join(tmpdir(), 'pci-dmc-search-'));
    const files = {
      dll64: build(X64, '_DMC_01_close'),
      dll32: build(X86, '_DMC_01_close'),
      asking: build(X64, '_DMC_01_close', 'const char *name = "PCI_DMC_01_x64.dll";'),
      foreign: build(X64, 'something_else'),
      cut: join(root, 'cut'),
      text: join(root, 'library.c'),
    };
    writeFileSync(files.cut, readFileSync(files.dll64).subarray(0, 700));
    for (const [folder, contents] of Object.entries(FOLDERS)) {
      mkdirSync(join(root, folder), { recursive: true });
      for (const [name, kind] of Object.entries(contents))
        copyFileSync(files[kind], join(root, folder, name));
    }
  });

  afterAll(() => rmSync(root, { recursive: true, force: true }));

  function searches() {
    const folders = Object.keys(FOLDERS).map((folder) => join(root, folder));
    const files = Object.entries(FOLDERS).flatMap(([folder, contents]) =>
      Object.keys(contents).map((name) => join(root, folder, name)),
    );
    const paths = folders.flatMap((a) =>
      folders.map((b) => [a, '.', '', `"${b}"`].join(delimiter)),
    );
    const requests = [
      ...[...folders, ...files, join(root, 'absent.dll'), 'C:\\Delta\\PCI_DMC.dll'].flatMap(
        (library) => [
          { library, env: { PCI_DMC_LIBRARY: join(root, 'text') } },
          { env: { PCI_DMC_LIBRARY: library, SystemRoot: join(root, 'windows') } },
        ],
      ),
      ...paths.flatMap((PATH) => [{ env: { PATH } }, { library: 'PCI_DMC.dll', env: { PATH } }]),
    ];
    const execPath = join(root, 'empty', 'program.exe');
    const hosts = [
      ['win32', 'x64'],
      ['win32', 'ia32'],
      ['linux', 'x64'],
    ];
    return hosts.flatMap(([platform, arch]) =>
      requests.map(({ library, env }) => ({ library, host: { platform, arch, execPath, env } })),
    );
  }

  it('finds the files that TypeScript finds, and fails as it does', () => {
    const all = searches();
    const expected = all.map(({ library, host }) => {
      try {
        const { path, cardLibraryPath = null } = locate(library, host);
        return { path, cardLibraryPath };
      } catch ({ reason, message, remedy }) {
        return { reason, problem: message.replace(remedy, '').trim().replace('Node.js', 'Python') };
      }
    });
    expect(ask('run_locate', all)).toEqual(expected);
    expect(new Set(expected.map(({ reason }) => reason))).toEqual(
      new Set([
        undefined,
        'not-found',
        'wrong-bitness',
        'card-library-missing',
        'not-delta',
        'not-windows',
      ]),
    );
  });

  it('takes the 64-bit dispatcher under the 32-bit name, with the card DLL beside it', () => {
    const path = join(root, 'misnamed', 'PCI_DMC.dll');
    const host = { platform: 'win32', arch: 'x64', execPath: path, env: {} };
    expect(ask('run_locate', [{ host }])).toEqual([
      { path, cardLibraryPath: join(dirname(path), 'PCI_DMC_01_x64.dll') },
    ]);
  });
});
