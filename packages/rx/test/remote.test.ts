import { ArgumentError } from '@pci-dmc/core';
import { sampleFrames } from '@pci-dmc/rx/internal';
import { describe, expect, it } from 'vitest';
import { openRig } from './rig.js';

describe('sampling bare reads for another process', () => {
  it('refuses a request for anything but a bounded sampling of its own axes', async () => {
    const { system } = await openRig();
    const read = { symbol: '_DMC_01_get_position', card: 0, node: 1, slot: 0 };
    const sound = { reads: [read], periodMs: 1, capacity: 100, periods: Infinity };
    sampleFrames(system, sound).stop();
    for (const change of [
      { reads: [{ ...read, symbol: '_DMC_01_ipo_set_svon' }] },
      { reads: [{ ...read, card: 9 }] },
      { reads: [{ ...read, node: '1' }] },
      { reads: [read, read] },
      { reads: [null] },
      { reads: [] },
      { periodMs: 0 },
      { capacity: 1e9 },
      { periods: NaN },
    ])
      expect(() => sampleFrames(system, { ...sound, ...change })).toThrow(ArgumentError);
  });
});
