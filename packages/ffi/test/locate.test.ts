import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, relative } from 'node:path';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { LibraryError, loadDriver } from '../src/index.js';
import { noCardFound } from '../src/internal.js';
import { locate } from '../src/native/locate.js';
import { readPeFile } from '../src/native/pe-file.js';
import { dllImage } from './dll-image.js';

const [X64, X86] = [dllImage('x64'), dllImage('ia32')];
const home = process.cwd();
let root;

beforeEach(() => process.chdir((root = realpathSync(mkdtempSync(join(tmpdir(), 'pci-dmc-'))))));
afterEach(() => {
  process.chdir(home);
  rmSync(root, { recursive: true });
});

function lay(files) {
  for (const [path, bytes] of Object.entries(files)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, bytes);
  }
}

const installed = (folder) => ({
  [`${folder}/PCI_DMC_x64.dll`]: X64,
  [`${folder}/PCI_DMC_01_x64.dll`]: X64,
});

/** The files that a Windows process would load, from the current directory. */
function found(library, { env, ...changes } = {}) {
  const host = {
    platform: 'win32',
    arch: 'x64',
    execPath: join(root, 'node/node.exe'),
    ...changes,
  };
  const location = locate(library, { ...host, env: { SystemRoot: join(root, 'Windows'), ...env } });
  return Object.values(location)
    .filter(Boolean)
    .map((path) => relative(root, path).replaceAll('\\', '/'));
}

function refusal(...args) {
  try {
    found(...args);
  } catch (error) {
    expect(error).toBeInstanceOf(LibraryError);
    expect(error.message.endsWith(error.remedy)).toBe(true);
    return `${error.reason}: ${error.message}`;
  }
  throw new Error('A library was found.');
}

describe('the search for the library', () => {
  it('takes from a folder the pair for the bitness of Node', () => {
    lay({ ...installed('a'), 'a/PCI_DMC.dll': X86, 'a/PCI_DMC_01.dll': X86 });
    expect(found('a')).toEqual(['a/PCI_DMC_x64.dll', 'a/PCI_DMC_01_x64.dll']);
    expect(found('a', { arch: 'ia32' })).toEqual(['a/PCI_DMC.dll', 'a/PCI_DMC_01.dll']);
  });

  it('accepts a 64-bit dispatcher under the 32-bit name', () => {
    lay({ 'a/PCI_DMC.dll': X64, 'a/PCI_DMC_01_x64.dll': X64 });
    expect(found('a')).toEqual(['a/PCI_DMC.dll', 'a/PCI_DMC_01_x64.dll']);
  });

  it('knows a renamed dispatcher by the card DLL that it names', () => {
    lay({ ...installed('a'), 'a/delta.dll': dllImage('x64', undefined, 'PCI_DMC_01_x64.dll') });
    expect(found('a/delta.dll')).toEqual(['a/delta.dll', 'a/PCI_DMC_01_x64.dll']);
  });

  it('takes the card DLL when it is named or alone', () => {
    lay({ ...installed('a'), 'b/PCI_DMC_01_x64.dll': X64 });
    expect(found('a/PCI_DMC_01_x64.dll')).toEqual(['a/PCI_DMC_01_x64.dll']);
    expect(found('b')).toEqual(['b/PCI_DMC_01_x64.dll']);
  });

  it('goes from the option to the variable, Node, the system and PATH', () => {
    const order = ['option', 'variable', 'node', 'Windows/System32', 'Windows', 'on path'];
    order.toReversed().forEach((folder, laid) => {
      lay(installed(folder));
      const env = {
        PATH: `"${join(root, 'on path')}"`,
        PCI_DMC_LIBRARY: laid >= 4 ? 'variable' : '',
      };
      expect(found(laid === 5 ? 'option' : undefined, { env })).toEqual(
        Object.keys(installed(folder)),
      );
    });
  });

  it('passes over the wrong bitness, and prefers any dispatcher to a card DLL', () => {
    lay({ 'node/PCI_DMC.dll': X86, 'node/PCI_DMC_01_x64.dll': X64, 'Windows/PCI_DMC.dll': X64 });
    expect(found()).toEqual(['Windows/PCI_DMC.dll', 'node/PCI_DMC_01_x64.dll']);
  });

  it('does not fall back on another library than the one asked for', () => {
    lay({ ...installed('Windows'), 'empty/notes.txt': '' });
    expect(refusal('empty')).toMatch(/^not-found/);
    expect(refusal(undefined, { env: { PCI_DMC_LIBRARY: 'gone' } })).toMatch(/^not-found/);
  });

  it('enters the current directory only when told to', () => {
    lay({ ...installed('.'), ...installed('bin'), 'a/PCI_DMC_x64.dll': X64 });
    const env = { PATH: ['.', '', 'bin'].join(delimiter) };
    expect(refusal(undefined, { env })).toMatch(/^not-found/);
    expect(refusal('PCI_DMC_x64.dll', { env })).toMatch(/^not-found/);
    expect(refusal('a', { env })).toMatch(/^card-library-missing/);
    for (const library of ['.', './PCI_DMC_x64.dll'])
      expect(found(library)).toEqual(['PCI_DMC_x64.dll', 'PCI_DMC_01_x64.dll']);
  });
});

describe('a failure to load', () => {
  it('lists the names and the places that were tried', () => {
    const message = refusal(undefined, { env: { PATH: join(root, 'bin') } });
    expect(message).toMatch(/^not-found.*PCI_DMC_x64.dll, PCI_DMC.dll, PCI_DMC_01_x64.dll/);
    for (const folder of ['node', 'Windows/System32', 'bin'])
      expect(message).toContain(`\n  ${join(root, folder)}\n`);
    expect(refusal('a/b.dll')).toContain(join(root, 'a/b.dll'));
  });

  it.each([
    ['ia32', 'x64', /is a 32-bit \(x86\) DLL, but this Node.js is 64-bit \(x64\)/],
    ['x64', 'ia32', /is a 64-bit \(x64\) DLL, but this Node.js is 32-bit \(x86\)/],
    ['x64', 'arm64', /is a 64-bit \(x64\) DLL, but this Node.js is 64-bit \(ARM\)/],
  ])('names both sides when an %s DLL meets an %s Node', (dll, arch, words) => {
    lay({ 'a/PCI_DMC.dll': dllImage(dll) });
    expect(refusal('a', { arch })).toMatch(/^wrong-bitness/);
    expect(refusal('a/PCI_DMC.dll', { arch })).toMatch(words);
  });

  it('blames the card DLL when that is missing or has the wrong bitness', () => {
    lay({ 'a/PCI_DMC_x64.dll': X64, 'a/PCI_DMC_01.dll': X86 });
    expect(refusal('a')).toMatch(/^card-library-missing.*needs the card DLL PCI_DMC_01_x64.dll/);
    lay({ 'a/PCI_DMC_01_x64.dll': X86 });
    expect(refusal('a')).toMatch(/^wrong-bitness.*PCI_DMC_01_x64.dll is a 32-bit/);
  });

  it.each([
    ['an empty file', '', /not a DLL/],
    ['a web page', '<html>404</html>', /not a DLL/],
    ['half a DLL', X64.subarray(0, 0x210), /damaged/],
    ['another DLL', dllImage('x64', ['deflate']), /exports none/],
  ])("says that %s is not Delta's", (_, bytes, words) => {
    lay({ ...installed('a'), 'a/PCI_DMC_x64.dll': bytes });
    expect(refusal('a')).toMatch(/^not-delta/);
    expect(refusal('a')).toMatch(words);
  });

  it.each([[undefined], ['a'], ['PCI_DMC.dll'], ['Q:\\Delta']])(
    'points to the simulator on Linux, given %s',
    (library) => {
      lay(installed('a'));
      expect(refusal(library, { platform: 'linux' })).toMatch(/^not-windows.*createSimulator/);
    },
  );

  it('has words of its own for a computer without a card', () => {
    expect(noCardFound()).toMatchObject({ name: 'LibraryError', reason: 'no-card' });
    expect(noCardFound().remedy).toContain('Device Manager');
  });

  it.each([
    ['C:\\Delta', /takes an object/],
    [null, /takes an object/],
    [{ libary: 'a' }, /no option "libary"/],
    [{ library: '' }, /non-empty string/],
    [{ library: 5 }, /non-empty string/],
  ])('refuses the options %j', (options, words) => {
    expect(() => loadDriver(options)).toThrow(words);
  });
});

it('reading a damaged PE file never throws', () => {
  const damage = fc.array(fc.tuple(fc.nat(0x240), fc.nat(255)), { maxLength: 40 });
  const property = fc.property(damage, fc.nat(X64.length), (changes, length) => {
    const bytes = Buffer.from(X64);
    for (const [at, value] of changes) bytes[at] = value;
    expect(() => readPeFile(bytes.subarray(0, length))).not.toThrow();
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
