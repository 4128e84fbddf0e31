// 32-bit programs cannot run here. But a __stdcall function pops its own arguments, and the
// compiler writes their size into its name, so a built file shows whether the stack would balance.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { FUNCTIONS } from '@pci-dmc/ffi';
import { expect, it } from 'vitest';
import { prototypeOf } from '../../packages/ffi/src/native/bind.js';
import { readPeFile } from '../../packages/ffi/src/native/pe-file.js';
import { buildProbe } from '../native/libraries.js';
import { KOFFI, MINGW_32 } from './install.js';

const koffi = createRequire(import.meta.url)(`${KOFFI}/index.cjs`);

/** What koffi would push: four bytes for a pointer, and whole words for a value. */
function pushedBytes(prototype) {
  return koffi
    .proto(prototype)
    .proto.arguments.map(({ type }) => (/Pointer|String/.test(type.primitive) ? 4 : type.size))
    .reduce((total, size) => total + Math.ceil(size / 4) * 4, 0);
}

it.each([
  ['dispatcher', '-DDISPATCHER'],
  ['cardLibrary', '-DCARD_LIBRARY'],
])('each binding pushes as many bytes as the 32-bit %s pops', (kind, flag) => {
  const dll = readPeFile(readFileSync(buildProbe({ compiler: MINGW_32, flags: [flag] })));
  const bound = Object.entries(FUNCTIONS)
    .filter(([, { onlyIn = kind }]) => onlyIn === kind)
    .map(([symbol, { cardLibraryOmits }]) => {
      const omitted = kind === 'cardLibrary' ? cardLibraryOmits : [];
      const prototype = prototypeOf(symbol, kind + symbol, omitted);
      expect(prototype).toContain(' __stdcall ');
      return `${symbol}@${pushedBytes(prototype)}`;
    });

  expect(dll.arch).toBe('ia32');
  expect(bound.sort()).toEqual([...dll.exports].filter((name) => name.includes('@')).sort());
  // Three words of address, three I32 and two F64.
  expect(bound).toContain('_DMC_01_start_tr_move@40');
});
