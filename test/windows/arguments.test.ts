import { join } from 'node:path';
import { FUNCTIONS } from '@pci-dmc/ffi';
import { expect, it } from 'vitest';
import { resultOf } from '../native/application.js';
import { buildProbe } from '../native/libraries.js';
import { MINGW_64 } from './install.js';
import { buildProbeCard, folderWith, install, runOnWindows, windowsPath } from './wine.js';

const cardLibrary = () => windowsPath(join(install(buildProbeCard()), 'PCI_DMC_01_x64.dll'));
const symbolsWhere = (wanted) => Object.keys(FUNCTIONS).filter((s) => wanted(FUNCTIONS[s].onlyIn));
const each = (symbols, result) => Object.fromEntries(symbols.map((symbol) => [symbol, result]));

it('extreme values reach the card DLL through the dispatcher, and guard bytes survive', async () => {
  const folder = windowsPath(install(buildProbeCard()));
  expect(resultOf(await runOnWindows('arguments.mjs', [folder]))).toMatchObject({
    ...each(
      symbolsWhere((onlyIn) => !onlyIn),
      'ok',
    ),
    ...each(
      symbolsWhere((onlyIn) => onlyIn === 'cardLibrary'),
      'missing-function',
    ),
  });
});

it('extreme values reach the card DLL alone, in its own prototypes', async () => {
  expect(resultOf(await runOnWindows('arguments.mjs', [cardLibrary()]))).toEqual({
    ...each(Object.keys(FUNCTIONS), 'ok'),
    ...each(
      symbolsWhere((onlyIn) => onlyIn === 'dispatcher'),
      'missing-function',
    ),
  });
});

it("extreme values reach a DLL that has every function in the dispatcher's prototypes", async () => {
  const folder = folderWith({ 'probe.dll': buildProbe({ compiler: MINGW_64 }) });
  const outcome = await runOnWindows('arguments.mjs', [
    windowsPath(join(folder, 'probe.dll')),
    'whole',
  ]);
  expect(resultOf(outcome)).toEqual(each(Object.keys(FUNCTIONS), 'ok'));
});

it("a path arrives in the system's code page, or is refused", async () => {
  // This Windows uses code page 1252, where é is E9 and € is 80.
  const outcome = await runOnWindows('text.mjs', [cardLibrary(), 'é€', '日誌.txt']);
  expect(resultOf(outcome)).toEqual([
    'e980',
    expect.stringMatching(/日誌.txt.*code page \(1252\)/),
  ]);
});
