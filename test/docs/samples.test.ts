import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { hasPython, PACKAGE, run } from '../../packages/py-stub-docs/test/python.js';
import { ROOT } from '../../scripts/docs/markdown-files.js';
import { compileErrors, findSamples } from '../../scripts/docs/samples.js';

const samples = findSamples(ROOT);

function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'pci-dmc-samples-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

describe('the code samples of the READMEs and of docs/', () => {
  it('compile, in TypeScript and JavaScript', () => {
    const pages = samples.filter(({ language }) => language === 'ts').map(({ page }) => page);
    expect(pages).toEqual(
      expect.arrayContaining(['docs/guides/porting.md', 'docs/zh-TW.md', 'docs/zh-CN.md']),
    );
    expect(pages).toContain('docs/reference/generated/functions/05-startup.md');
    expect(compileErrors(samples)).toEqual([]);
  });

  it('are each a module of its own, and an error is reported at its line of the page', () => {
    const root = scratchFolder();
    mkdirSync(join(root, 'docs'));
    const page = [
      '```ts',
      "import { Curve } from '@pci-dmc/ffi';",
      'const curve: Curve = Curve.SCurve;',
      '```',
      '1. In a list:',
      '   ```typescript',
      '   // The import above does not reach this far.',
      '   Curve.SCurve;',
      '   ```',
    ];
    writeFileSync(join(root, 'docs/page.md'), page.join('\n'));
    expect(compileErrors(findSamples(root))).toEqual(["docs/page.md:8: Cannot find name 'Curve'."]);
  });

  it.skipIf(!hasPython())('pass pyright in strict mode, in Python', () => {
    const folder = scratchFolder();
    const inPython = samples.filter(({ language }) => language === 'py');
    inPython.forEach(({ code }, i) => writeFileSync(join(folder, `s${i}.py`), code));
    const settings = { typeCheckingMode: 'strict', extraPaths: [join(PACKAGE, 'src')] };
    writeFileSync(join(folder, 'pyrightconfig.json'), JSON.stringify(settings));

    const pyright = createRequire(import.meta.url).resolve('pyright/index.js');
    const report = JSON.parse(
      run(process.execPath, [pyright, '--outputjson'], { cwd: folder }).stdout,
    );
    const errors = report.generalDiagnostics.map(({ file, range, message }) => {
      const { page, line } = inPython[Number(basename(file, '.py').slice(1))]!;
      return `${page}:${line + range.start.line}: ${message}`;
    });
    expect(errors).toEqual([]);
    expect(inPython.length).toBeGreaterThan(0);
    expect(report.summary.filesAnalyzed).toBe(inPython.length);
  });
});
