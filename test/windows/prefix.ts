/** What the set-up and the tests both know of the Wine prefix. */
import { spawnSync } from 'node:child_process';

declare module 'vitest' {
  interface ProvidedContext {
    winePrefix: string;
  }
}

/** The folder on drive C that holds the programs and their node_modules. */
export const APPLICATION = 'machine 程序';

/**
 * Debian's Wine lacks the preloader that reserves Windows' fixed addresses. Once in some thousand
 * starts, Linux puts the heap on one of them (0x7ffe0000), and Wine exits with 1. So Wine runs
 * without address randomisation, unless a container forbids that.
 */
export const WINE: readonly [string, ...string[]] =
  spawnSync('setarch', ['--addr-no-randomize', 'true']).status === 0
    ? ['setarch', '--addr-no-randomize', 'wine']
    : ['wine'];

export function wineEnvironment(prefix: string): NodeJS.ProcessEnv {
  const { PATH, HOME, TMPDIR } = process.env;
  return {
    PATH,
    HOME,
    TMPDIR,
    // Wine reads file names in the locale's encoding.
    LC_ALL: 'C.UTF-8',
    WINEPREFIX: prefix,
    // Wine still says so if it cannot map its memory.
    WINEDEBUG: '-all,err+virtual',
    // No offers to install .NET or a browser, no menu entries, and no debugger after a crash.
    WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe,winedbg.exe=',
  };
}
