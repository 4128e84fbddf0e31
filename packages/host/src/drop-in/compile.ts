/** Builds the drop-in library from its C sources. */
import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';

interface Target {
  readonly file: string;
  readonly compiler: string;
  /** The Debian package that has the compiler. */
  readonly from: string;
  readonly sources: readonly string[];
  readonly flags: readonly string[];
}

const SHARED_SOURCES = ['generated/exports.c', 'forward.c', 'frames.c', 'marshal.c'];
const FOR_WINDOWS = {
  sources: ['windows.c', 'wine.c'],
  // Delta's 32-bit exports are __stdcall, yet their names have no "@size".
  flags: ['-static', '-Wl,--kill-at'],
};

export const TARGETS = {
  win64: {
    file: 'PCI_DMC_x64.dll',
    compiler: 'x86_64-w64-mingw32-gcc',
    from: 'gcc-mingw-w64-x86-64-win32',
    ...FOR_WINDOWS,
  },
  win32: {
    file: 'PCI_DMC.dll',
    compiler: 'i686-w64-mingw32-gcc',
    from: 'gcc-mingw-w64-i686-win32',
    ...FOR_WINDOWS,
  },
  linux: {
    file: 'libPCI_DMC.so',
    compiler: 'cc',
    from: 'gcc',
    sources: ['linux.c'],
    // The thread for interrupts may outlast the program's hold on the library.
    flags: ['-fPIC', '-pthread', '-fvisibility=hidden', '-Wl,-z,nodelete'],
  },
} as const satisfies Record<string, Target>;

export interface Build {
  readonly target: keyof typeof TARGETS;
  /** The folder of the C sources. */
  readonly sources: string;
  readonly out: string;
  readonly compiler?: string;
}

/** Gives the path of the library. */
export function compileDropIn({ target, sources: folder, out, ...build }: Build): string {
  const { file, from, sources, flags } = TARGETS[target];
  const compiler = build.compiler ?? TARGETS[target].compiler;
  const library = join(out, file);
  const files = [...SHARED_SOURCES, ...sources].map((name) => join(folder, name));
  mkdirSync(out, { recursive: true });
  const args = ['-shared', '-Wall', ...files, ...flags, '-o', library];
  const { error, status, stderr } = spawnSync(compiler, args, { encoding: 'utf8' });
  if (error)
    throw new Error(
      `There is no compiler "${compiler}". Install it (Debian: ${from}), or name another with --cc.`,
    );
  if (status !== 0) throw new Error(`${compiler} failed:\n${stderr}`);
  return library;
}
