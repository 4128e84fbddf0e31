import { copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { resultOf } from '../native/application.js';
import { buildStandInCard } from '../native/libraries.js';
import { MINGW_32, MINGW_64 } from './install.js';
import {
  buildDispatcher,
  buildProbeCard,
  DRIVE_C,
  folderWith,
  install,
  runOnWindows,
  windowsPath,
} from './wine.js';

const [DISPATCHER, CARD] = ['PCI_DMC_x64.dll', 'PCI_DMC_01_x64.dll'];
const at = (...parts) => windowsPath(join(...parts));
const load = async (...args) => resultOf(await runOnWindows('load.mjs', ...args));
const loadPlainly = async (...args) => resultOf(await runOnWindows('load-plainly.mjs', ...args));
const pairIn = (folder, dispatcher = DISPATCHER) => ({
  kind: 'dispatcher',
  path: at(folder, dispatcher),
  cardLibraryPath: at(folder, CARD),
  count: 1,
});
const failure = (reason, words) => ({ reason, message: expect.stringContaining(words) });

let card, dispatcher, folder, pair32;
beforeAll(() => {
  card = buildStandInCard({ compiler: MINGW_64 });
  dispatcher = buildDispatcher();
  folder = install(card);
  pair32 = { 'PCI_DMC.dll': buildDispatcher(MINGW_32), 'PCI_DMC_01.dll': buildProbeCard(MINGW_32) };
});

describe('the loader finds', () => {
  it('the dispatcher by its path, which a plain load cannot', async () => {
    expect((await loadPlainly([at(folder, DISPATCHER)])).message).toMatch(/initialization/i);
    expect(await load([at(folder, DISPATCHER)])).toMatchObject(pairIn(folder));
  });

  it('the 64-bit pair in a folder that holds both', async () => {
    const both = folderWith({ [DISPATCHER]: dispatcher, [CARD]: card, ...pair32 });
    expect(await load([at(both)])).toMatchObject(pairIn(both));
  });

  it.each(['PCI_DMC.dll', 'renamed.dll'])('a 64-bit dispatcher named %s', async (name) => {
    const other = folderWith({ [name]: dispatcher, [CARD]: card });
    expect(await load([at(other, name)])).toMatchObject(pairIn(other, name));
  });

  it('the card DLL alone', async () => {
    const alone = folderWith({ [CARD]: card });
    const expected = { kind: 'cardLibrary', path: at(alone, CARD), count: 1 };
    expect(await load([at(alone)])).toMatchObject(expected);
  });

  it.each(['PCI_DMC_LIBRARY', 'WINEPATH'])('the folder in %s', async (variable) => {
    expect(await load([], { env: { [variable]: at(folder) } })).toMatchObject(pairIn(folder));
  });

  it('the pair in the system folder', async () => {
    for (const name of [DISPATCHER, CARD]) {
      copyFileSync(join(folder, name), join(DRIVE_C, 'windows/system32', name));
      onTestFinished(() => rmSync(join(DRIVE_C, 'windows/system32', name)));
    }
    expect(await load()).toMatchObject(pairIn(join(DRIVE_C, 'windows/System32')));
  });

  it('the same library under another spelling', async () => {
    const respelt = at(folder).toUpperCase().replaceAll('\\', '/');
    expect(await load([at(folder), respelt])).toMatchObject(pairIn(folder));
  });
});

describe('the current directory', () => {
  it('is not searched, even through PATH', async () => {
    const result = await load([], { cwd: folder, env: { WINEPATH: '.' } });
    expect(result).toMatchObject(failure('not-found', 'C:\\windows\\System32'));
  });

  it('is used when it is named', async () => {
    expect(await load(['.'], { cwd: folder })).toMatchObject(pairIn(folder));
  });

  it('supplies no card DLL, nor any other that the dispatcher asks for', async () => {
    const cwd = folderWith({ [CARD]: buildProbeCard(), 'other_card.dll': card });
    const plainly = await loadPlainly([at(folder, DISPATCHER)], { cwd });
    expect(plainly).toMatchObject({ otherCard: true });
    expect(await load([at(folder)], { cwd })).toMatchObject({
      ...pairIn(folder),
      otherCard: false,
    });
  });
});

describe('the loader explains', () => {
  it('a path that leads nowhere', async () => {
    const path = at(folder, 'gone.dll');
    expect(await load([path])).toMatchObject(failure('not-found', path));
  });

  it('a 32-bit installation', async () => {
    const words = 'PCI_DMC.dll is a 32-bit (x86) DLL, but this Node.js is 64-bit (x64)';
    expect(await load([at(folderWith(pair32))])).toMatchObject(failure('wrong-bitness', words));
  });

  it('a dispatcher without its card DLL', async () => {
    const result = await load([at(folderWith({ [DISPATCHER]: dispatcher }))]);
    expect(result).toMatchObject(failure('card-library-missing', CARD));
  });

  it("a DLL that is not Delta's", async () => {
    const result = await load(['C:\\windows\\system32\\version.dll']);
    expect(result).toMatchObject(failure('not-delta', 'exports none'));
  });

  it('a card DLL that needs a DLL which is absent', async () => {
    const flags = ['-Wl,-u,__imp_probe_take_calls', buildProbeCard()];
    const needy = install(buildStandInCard({ compiler: MINGW_64, flags }));
    expect(await load([at(needy)])).toMatchObject(failure('load-failed', at(needy, CARD)));
  });

  it("a second installation, whose dispatcher would call the first one's card DLL", async () => {
    const result = await load([at(folder), at(install(card))]);
    expect(result).toMatchObject(failure('load-failed', `${at(folder, CARD)} is loaded already`));
  });
});
