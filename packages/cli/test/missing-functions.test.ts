/** What `dmc doctor` says of a library's exports. */
import { FUNCTIONS } from '@pci-dmc/ffi';
import { expect, it } from 'vitest';
import { findMissingFunctions } from '../src/machine/missing-functions.js';

const SIX = [
  ...['set_04ad_zero_scale', 'get_04ad_zero_scale_status'],
  ...['set_04ad_full_scale', 'get_04ad_full_scale_status'],
  ...['start_rline_xy', 'start_rline_xyz'],
].map((name) => `_DMC_01_${name}`);
const LATER = Object.keys(FUNCTIONS).filter((symbol) => FUNCTIONS[symbol].since);

function account(kind, absent: string[]) {
  const found = findMissingFunctions({
    path: 'a.dll',
    kind,
    missingFunctions: () => absent as never,
  });
  return { ...found, text: found.findings.join('\n'), remedy: found.remedies.join('\n') };
}

it('names the six that the dispatcher lacks and the one that it refuses, each with its remedy', () => {
  const { missing, text, remedy } = account('dispatcher', SIX);
  expect(missing).toEqual(SIX);
  expect(text).toMatch(
    /usual.* 6 functions .*start_rline_xyz\.\nIt refuses _DMC_01_set_sd_mode\.$/,
  );
  expect(remedy).toMatch(/full_scale_status: .*PCI_DMC_01_x64.dll.* of 2015 with --library/);
  expect(remedy).toMatch(/set_sd_mode: The dispatcher refuses it/);
});

it('tells an older library from a broken one', () => {
  const older = account('cardLibrary', LATER);
  expect(older.text).toMatch(/^It is older than the library of 2020/);
  expect([older.text.includes('_DMC_'), older.remedy, older.missing]).toEqual([false, '', []]);
  const broken = account('cardLibrary', ['_DMC_01_sd_stop', ...LATER]);
  expect(broken.text).toMatch(/^It is broken.* 1 function .*_DMC_01_sd_stop\./);
  expect(account('cardLibrary', []).text).toBe('No function is missing.');
});
