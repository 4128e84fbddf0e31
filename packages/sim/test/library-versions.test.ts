import { ErrorCode, FUNCTIONS, LibraryError } from '@pci-dmc/ffi';
import { expect, it } from 'vitest';
import { startedCard } from './fixtures/raw-card.js';

it('throws for a function that is not simulated, unless a test gives it a status', () => {
  const card = startedCard();
  expect(() => card.at(1).try('set_sld_mode', 1)).toThrow('_DMC_01_set_sld_mode is not simulated');
  card.sim.failCall('_DMC_01_set_sld_mode', ErrorCode.NoError);
  expect(card.at(1).try('set_sld_mode', 1)).toBe(ErrorCode.NoError);
});

it('lacks the functions that came after the year of its library, as the loader reports it', () => {
  const { since } = FUNCTIONS._DMC_01_clear_dda_data;
  expect(startedCard(undefined, { libraryYear: since }).try('clear_dda_data')).toBe(0);
  const older = startedCard(undefined, { libraryYear: since - 1 });
  expect(() => older.try('clear_dda_data')).toThrow(LibraryError);
  expect(() => older.try('clear_dda_data')).toThrow(
    expect.objectContaining({ reason: 'missing-function' }),
  );
  expect(older.call('get_dda_cnt')).toBe(0);
});
