import { readFileSync } from 'node:fs';
import { FUNCTIONS, libraryInfo, loadDriver } from '@pci-dmc/ffi';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { hasCompiler } from './compile.js';
import { buildProbe } from './libraries.js';
import { controlProbe, loadControls } from './probe.js';
import { checkFunction, parseHeader } from './programs/argument-check.mjs';

const prototypes = parseHeader(
  readFileSync(new URL('./generated/pci_dmc.h', import.meta.url), 'utf8'),
);

describe.skipIf(!hasCompiler())('the boundary to C', () => {
  let library, driver, probe;
  beforeAll(() => {
    library = buildProbe();
    driver = loadDriver({ library });
    probe = controlProbe(library);
  });

  function check(symbol, changes = {}) {
    const known = { symbol, prototype: prototypes[symbol], info: FUNCTIONS[symbol] };
    checkFunction({ driver, probe, ...known, ...changes });
  }

  it('has a prototype in C for every function', () => {
    expect(Object.keys(prototypes)).toEqual(Object.keys(FUNCTIONS));
    expect(libraryInfo(driver).missingFunctions()).toEqual([]);
  });

  it.each(Object.keys(FUNCTIONS))(
    '%s passes extreme values in position, and spares the guard bytes',
    (symbol) => check(symbol),
  );

  it('gives a callback the extremes of its two parameters', async () => {
    const handler = vi.fn();
    driver._DMC_01_link_interrupt(0, handler);
    probe.interrupt(0xffff, 0);
    probe.interrupt(0x7fff, 0x8000);
    await vi.waitFor(() => expect(handler).toHaveBeenCalledTimes(2), 60_000);
    driver._DMC_01_close();
    expect(handler.mock.calls).toEqual([
      [0xffff, 0],
      [0x7fff, 0x8000],
    ]);
  });

  it('drops the card number that the card DLL does not take', () => {
    const alone = buildProbe({ flags: ['-DCARD_LIBRARY'] });
    const changes = { driver: loadDriver({ library: alone }), probe: controlProbe(alone) };
    check('_misc_open_record_debuging_file', { ...changes, omitted: ['CardNo'] });
  });

  it('writes an output into a plain array too', () => {
    const position = [0];
    probe.setPattern(-7, 0);
    driver._DMC_01_get_position(0, 1, 0, position);
    expect(position).toEqual([-7]);
  });

  describe('is checked by a test that notices', () => {
    const bound = (symbol, prototype) => ({
      driver: { [symbol]: loadControls(library).func(prototype.replace('(', ` ${symbol}(`)) },
    });

    it('two swapped arguments', () => {
      const swapped = (card, node, slot, value) =>
        driver._DMC_01_set_command(card, slot, node, value);
      const changes = { driver: { _DMC_01_set_command: swapped } };
      expect(() => check('_DMC_01_set_command', changes)).toThrow(/deep-equal/);
    });

    it.each([
      ['a narrowed argument', 'int16_t(uint16_t, uint16_t, uint16_t, int16_t)'],
      ['an unsigned status', 'uint16_t(uint16_t, uint16_t, uint16_t, int32_t)'],
    ])('%s', (_, prototype) => {
      const changes = bound('_DMC_01_set_command', prototype);
      expect(() => check('_DMC_01_set_command', changes)).toThrow(/Expected values/);
    });

    it('a buffer that is one element short', () => {
      const { params } = FUNCTIONS._DMC_01_get_node_table;
      const info = { params: [params[0], { ...params[1], length: 3 }] };
      expect(() => check('_DMC_01_get_node_table', { info })).toThrow(/guard bytes/);
    });
  });
});
