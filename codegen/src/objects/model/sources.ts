/** The packages' sources, as the compiler sees them. */
import { join } from 'node:path';
import { Project, ts } from 'ts-morph';
import type { OutputFile } from '../../output/output.js';

/** Declares `Session`, from which all served objects are reached. */
export const ROOT_FILE = 'packages/host/src/objects/served.ts';
const CORE_ENTRY = 'packages/core/src/index.ts';
const SIMULATOR_ENTRY = 'packages/sim/src/index.ts';
const GCODE_ENTRY = 'packages/gcode/src/index.ts';

/** Stands in for Node's types, which take longer to read than all the rest. */
const GLOBALS = 'interface AbortSignal { readonly aborted: boolean }';

export interface Sources {
  readonly checker: ts.TypeChecker;
  readonly root: readonly ts.Symbol[];
  readonly core: readonly ts.Symbol[];
  readonly simulator: readonly ts.Symbol[];
  readonly gcode: readonly ts.Symbol[];
}

/** `outputs` take the place of the generated files on disk, which may be stale or missing. */
export function readSources(folder: string, outputs: readonly OutputFile[]): Sources {
  const project = new Project({
    compilerOptions: {
      strict: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
      types: [],
      paths: Object.fromEntries(
        ['ffi', 'core', 'rx'].flatMap((name) => [
          [`@pci-dmc/${name}`, [join(folder, `packages/${name}/src/index.ts`)]],
          [`@pci-dmc/${name}/*`, [join(folder, `packages/${name}/src/*.ts`)]],
        ]),
      ),
    },
  });
  project.createSourceFile(join(folder, 'globals.d.ts'), GLOBALS);
  for (const { path, content } of outputs) {
    if (/^packages\/(ffi|core|rx)\/src\/.*\.ts$/.test(path))
      project.createSourceFile(join(folder, path), content, { overwrite: true });
  }
  const files = [ROOT_FILE, CORE_ENTRY, SIMULATOR_ENTRY, GCODE_ENTRY].map((path) =>
    project.addSourceFileAtPath(join(folder, path)),
  );
  const checker = project.getTypeChecker().compilerObject;
  const [root = [], core = [], simulator = [], gcode = []] = files.map(({ compilerNode }) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(compilerNode)!),
  );
  return { checker, root, core, simulator, gcode };
}
