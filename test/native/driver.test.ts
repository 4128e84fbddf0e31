import { copyFileSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { FUNCTIONS, LibraryError, libraryInfo, loadDriver } from '@pci-dmc/ffi';
import { remedyForMissing } from '@pci-dmc/ffi/internal';
import { afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { scratchFolder } from './application.js';
import { compileLibrary, hasCompiler } from './compile.js';
import { buildProbe, buildStandInCard } from './libraries.js';
import { controlProbe } from './probe.js';

const scratch = scratchFolder();
const isBare = (fn) => 'async' in fn;
const failure = (reason, message) =>
  expect.objectContaining({ reason, message: expect.stringContaining(message) });

/** A copy is another library to the system, with nothing bound yet. */
function copyOf(library, path) {
  mkdirSync(dirname(join(scratch, path)), { recursive: true });
  copyFileSync(library, join(scratch, path));
  return join(scratch, path);
}

function fromSource(name, source) {
  writeFileSync(join(scratch, `${name}.c`), source);
  return compileLibrary(join(scratch, `${name}.c`));
}

describe.skipIf(!hasCompiler())('loadDriver', () => {
  let library;
  beforeAll(() => void (library = buildProbe()));
  afterEach(() => void vi.unstubAllEnvs());

  it('gives a plain object with a function for each symbol', () => {
    const driver = loadDriver({ library });
    expect(Object.getPrototypeOf(driver)).toBe(Object.prototype);
    expect(Object.keys(driver)).toEqual(expect.arrayContaining(Object.keys(FUNCTIONS)));
  });

  it("binds a symbol at its first call, and then it is koffi's own function", () => {
    const driver = loadDriver({ library: copyOf(library, 'fresh.so') });
    const { _DMC_01_pci_initial: early } = driver;
    expect(isBare(early)).toBe(false);
    expect([early(0), early(0)]).toEqual([0, 0]);
    expect(isBare(driver._DMC_01_pci_initial)).toBe(true);
    expect(isBare(driver._DMC_01_reset_card)).toBe(false);
  });

  it('leaves a spy in place', () => {
    const driver = loadDriver({ library: copyOf(library, 'spied.so') });
    const spy = vi.spyOn(driver, '_DMC_01_pci_initial');
    driver._DMC_01_pci_initial(1);
    driver._DMC_01_pci_initial(2);
    expect(spy.mock.calls).toEqual([[1], [2]]);
  });

  it('gives the same driver for every path to one file', () => {
    const link = join(scratch, 'link.so');
    symlinkSync(library, link);
    expect(loadDriver({ library: link })).toBe(loadDriver({ library }));
    expect(loadDriver({ library: relative('.', library) })).toBe(loadDriver({ library }));
  });

  it('takes PCI_DMC_LIBRARY, unless a library is given', () => {
    const other = copyOf(library, 'from variable.so');
    vi.stubEnv('PCI_DMC_LIBRARY', other);
    expect(libraryInfo(loadDriver()).path).toBe(other);
    expect(loadDriver({ library })).not.toBe(loadDriver());
  });

  it("binds the card DLL's own form, but keeps a last argument that some versions take", () => {
    const path = copyOf(library, 'own form/PCI_DMC_01_x64.dll');
    const [driver, probe] = [loadDriver({ library: path }), controlProbe(path)];
    driver._DMC_01_set_cv_mode(0, 1, 0, 7, 8);
    expect(probe.takeCalls()[0].args).toEqual([0, 1, 0, 7, 8]);

    const alone = buildProbe({ flags: ['-DCARD_LIBRARY'] });
    loadDriver({ library: alone })._DMC_01_compare_device_info(5, 'saved', 'log');
    expect(controlProbe(alone).takeCalls().at(-1).args).toEqual(['saved', 'log']);
  });

  it('refuses a disputed number of arguments in a 32-bit process, before the call', () => {
    const path = copyOf(library, 'narrow.so');
    const driver = loadDriver({ library: path });
    const arch = vi.spyOn(process, 'arch', 'get').mockReturnValue('ia32');
    try {
      expect(() => driver._DMC_01_set_cv_mode(0, 1, 0, 7, 8)).toThrow(
        failure('disputed-arguments', '64-bit'),
      );
      expect(driver._DMC_01_clear_dda_data(0)).toBe(0);
    } finally {
      arch.mockRestore();
    }
    expect(controlProbe(path).takeCalls()).toHaveLength(1);
  });

  it.each([
    ['set_sd_mode', /dispatcher refuses it.*give PCI_DMC_01_x64.dll/],
    ['set_04ad_zero_scale', /later card DLLs may lack it.*of 2015/],
    ['start_rline_xy', /^Only the card DLL/],
    ['MotionBuf_Start', /package of 2018 or later/],
  ])('knows the remedy for %s', (name, remedy) => {
    expect(remedyForMissing(`_DMC_01_${name}`)).toMatch(remedy);
  });

  it('tells the dispatcher from the card DLL by name, or else by exports', () => {
    const kindOf = (path) => libraryInfo(loadDriver({ library: path })).kind;
    expect(kindOf(library)).toBe('dispatcher');
    expect(kindOf(buildStandInCard())).toBe('cardLibrary');
    expect(kindOf(copyOf(buildStandInCard(), 'old/PCI_DMC_x64.dll'))).toBe('dispatcher');
  });

  it('has no information on another kind of driver', () => {
    expect(libraryInfo({ ...loadDriver({ library }) })).toBeUndefined();
  });

  it('fails only the call of a function that the library lacks, by name', () => {
    const driver = loadDriver({ library: buildStandInCard() });
    const call = () => driver._DMC_01_set_dio_output(0, 1);
    expect(call).toThrow(LibraryError);
    expect(call).toThrow(failure('missing-function', 'does not export _DMC_01_set_dio_output'));
    expect(driver._DMC_01_open(new Int16Array(1))).toBe(0);
    expect(libraryInfo(driver).missingFunctions()).toContain('_DMC_01_set_dio_output');
    expect(libraryInfo(driver).missingFunctions()).not.toContain('_DMC_01_open');
  });

  it('names the DLL that has a function of one DLL only', () => {
    const dispatcher = loadDriver({ library: buildProbe({ flags: ['-DDISPATCHER'] }) });
    expect(() => dispatcher._DMC_01_set_04ad_zero_scale(0, 1, 0, 0)).toThrow(/PCI_DMC_01_x64.dll/);
    const alone = loadDriver({ library: buildStandInCard() });
    expect(() => alone._DMC_01_clear_cardtype_errorcode()).toThrow(/give PCI_DMC_x64.dll/);
  });

  it("refuses a library that is not Delta's", () => {
    const other = fromSource('other', 'int answer(void) { return 42; }');
    expect(() => loadDriver({ library: other })).toThrow(failure('not-delta', other));
  });

  it("passes on the system's reason when a library does not load", () => {
    const source = 'extern int absent_variable; int _DMC_01_open(void) { return absent_variable; }';
    const broken = fromSource('broken', source);
    expect(() => loadDriver({ library: broken })).toThrow(
      failure('load-failed', 'absent_variable'),
    );
  });

  it.each([[undefined], [1234], ['handler']])('refuses %s as an interrupt handler', (handler) => {
    const probe = controlProbe(library);
    probe.takeCalls();
    expect(() => loadDriver({ library })._DMC_01_link_interrupt(0, handler)).toThrow(TypeError);
    expect(probe.takeCalls()).toEqual([]);
  });

  it('keeps the handler when the library refuses another, and unlinks it before closing', async () => {
    const [driver, probe] = [loadDriver({ library }), controlProbe(library)];
    const [kept, refused] = [vi.fn(), vi.fn()];
    driver._DMC_01_link_interrupt(3, kept);
    probe.setStatus(905);
    expect(driver._DMC_01_link_interrupt(3, refused)).toBe(905);
    probe.setStatus(0);
    probe.interrupt(3, 9);
    await vi.waitFor(() => expect(kept).toHaveBeenCalledWith(3, 9), 60_000);
    expect(refused).not.toHaveBeenCalled();

    probe.takeCalls();
    driver._DMC_01_close();
    expect(probe.takeCalls()).toEqual([
      { symbol: '_DMC_01_link_interrupt', args: [3, null] },
      { symbol: '_DMC_01_close', args: [] },
    ]);
  });
});
