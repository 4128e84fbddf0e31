/** What the packages offer, and how to compile it. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import ts from 'typescript';

/** The source of each entry that users may import, with the name under which they do. */
export function publicEntries(root: string): Map<string, string> {
  // A name belongs to the first package that exports it, and the others re-export ffi's.
  const folders = readdirSync(join(root, 'packages'));
  folders.sort((a, b) => Number(b === 'ffi') - Number(a === 'ffi'));
  const entries = folders.flatMap((folder) => {
    const manifest = join(root, 'packages', folder, 'package.json');
    if (!existsSync(manifest)) return [];
    const { name, exports = {} } = JSON.parse(readFileSync(manifest, 'utf8')) as {
      name: string;
      exports?: Record<string, string | { default: string }>;
    };
    return Object.entries(exports).flatMap(([path, target]) => {
      if (typeof target === 'string' || path === './internal') return [];
      const source = join(root, 'packages', folder, 'src', `${parse(target.default).name}.ts`);
      return [[source.replaceAll('\\', '/'), name + path.slice(1)] as const];
    });
  });
  return new Map(entries);
}

export function compilerOptionsOf(root: string): ts.CompilerOptions {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} };
  return ts.getParsedCommandLineOfConfigFile(join(root, 'tsconfig.json'), {}, host)!.options;
}
