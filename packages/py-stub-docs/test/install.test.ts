import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { hasCompiler } from '../../../test/native/compile.js';
import { buildStandInCard } from '../../../test/native/libraries.js';
import { hasPython, outputOf, PACKAGE, PYTHON, run } from './python.js';

const REPORT = `
import importlib.metadata as metadata, json, pci_dmc
api = pci_dmc.Api(pci_dmc.load_driver())
print(json.dumps({
    "cards": api.open(),
    "file": pci_dmc.__file__,
    "version": metadata.version("pci-dmc"),
    "requires": metadata.requires("pci-dmc"),
    "files": [str(it) for it in metadata.files("pci-dmc") if it.parts[0] == "pci_dmc"],
}))`;

/** No package index is used, so this takes a Python that has the tools to build a wheel. */
function builder(): string {
  const check = ['-c', 'import ensurepip, setuptools, wheel'];
  const found = [PYTHON, '/usr/bin/python3'].find((python) => run(python, check).status === 0);
  if (!found) throw new Error('Install python3-venv, python3-setuptools and python3-wheel.');
  return found;
}

describe.skipIf(!hasPython() || !hasCompiler())('the built Python package', () => {
  it('installs into a fresh virtual environment, and makes a call there', () => {
    const root = mkdtempSync(join(tmpdir(), 'pci-dmc-python-'));
    onTestFinished(() => rmSync(root, { recursive: true, force: true }));
    const env = { ...process.env, PYTHONPATH: '', PCI_DMC_LIBRARY: buildStandInCard() };
    const inFolder = (cwd: string, python: string, ...args: string[]) =>
      outputOf(run(python, args, { cwd, env }));
    const python = builder();
    const build = (step: string, cwd: string) =>
      inFolder(
        cwd,
        python,
        '-c',
        `import setuptools.build_meta as m, sys; m.${step}(sys.argv[1])`,
        root,
      );
    const built = (ending: string) =>
      join(
        root,
        readdirSync(root).find((it) => it.endsWith(ending))!,
      );

    // The wheel comes from the source archive, as on an index, so that a file missing there shows.
    const filter = (path: string) => !/(node_modules|__pycache__|\.egg-info|build)$/.test(path);
    cpSync(PACKAGE, join(root, 'source'), { recursive: true, filter });
    build('build_sdist', join(root, 'source'));
    inFolder(root, python, '-m', 'tarfile', '-e', built('.tar.gz'));
    build('build_wheel', built('.tar.gz').replace('.tar.gz', ''));
    inFolder(root, python, '-m', 'venv', 'venv');
    const installed = ['bin/python', 'Scripts/python.exe']
      .map((path) => join(root, 'venv', path))
      .find(existsSync)!;
    inFolder(root, installed, '-m', 'pip', 'install', '--no-index', '--no-compile', built('.whl'));

    const { files, ...report } = JSON.parse(inFolder(root, installed, '-I', '-c', REPORT));
    const { version } = JSON.parse(readFileSync(join(PACKAGE, 'package.json'), 'utf8'));
    const file = expect.stringContaining('site-packages');
    expect(report).toEqual({ cards: 1, file, version, requires: null });
    const sources = readdirSync(join(PACKAGE, 'src'), { recursive: true, encoding: 'utf8' })
      .filter((path) => /\.(py|pyi|typed)$/.test(path))
      .map((path) => path.replaceAll('\\', '/'));
    expect(files.sort()).toEqual(sources.sort());
  });
});
