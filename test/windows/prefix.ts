/** What the set-up and the tests both know of the Wine prefix. */
declare module 'vitest' {
  interface ProvidedContext {
    winePrefix: string;
  }
}

/** The folder on drive C that holds the programs and their node_modules. */
export const APPLICATION = 'machine 程序';

export function wineEnvironment(prefix: string): NodeJS.ProcessEnv {
  const { PATH, HOME, TMPDIR } = process.env;
  return {
    PATH,
    HOME,
    TMPDIR,
    // Wine reads file names in the locale's encoding.
    LC_ALL: 'C.UTF-8',
    WINEPREFIX: prefix,
    WINEDEBUG: '-all',
    // No offers to install .NET or a browser, no menu entries, and no debugger after a crash.
    WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe,winedbg.exe=',
  };
}
