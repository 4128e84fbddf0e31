import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { hasMypy, hasPython, outputOf, PACKAGE, run } from './python.js';

const PYRIGHT = createRequire(import.meta.url).resolve('pyright/index.js');

function pyright(...args: string[]) {
  const { stdout } = run(process.execPath, [PYRIGHT, '--outputjson', ...args], { cwd: PACKAGE });
  const { summary, generalDiagnostics } = JSON.parse(stdout);
  const problems = generalDiagnostics.map(({ file, range, rule, message }) => ({
    place: `${relative(PACKAGE, file)}:${range.start.line + 1}`,
    rule,
    message,
  }));
  return { files: summary.filesAnalyzed, problems };
}

describe.skipIf(!hasPython())('pyright in strict mode', () => {
  it('accepts the package and its examples, on every platform', () => {
    const { files, problems } = pyright();
    expect(problems).toEqual([]);
    expect(files).toBeGreaterThan(80);
  });

  it('rejects each misuse, and nothing else', () => {
    const file = 'test/python/misuse.py';
    const expected = readFileSync(join(PACKAGE, file), 'utf8')
      .split('\n')
      .flatMap((line, i) => {
        const rule = / {2}# (report\w+)$/.exec(line)?.[1];
        return rule ? [{ place: `${join(file)}:${i + 1}`, rule }] : [];
      });
    expect(expected.length).toBeGreaterThan(5);
    expect(pyright(file).problems).toMatchObject(expected);
  });
});

describe.skipIf(!hasMypy())('mypy in strict mode', () => {
  it('accepts the package and its examples', () => {
    const args = [
      '--strict',
      '--python-version=3.9',
      '--cache-dir=/dev/null',
      'src',
      'examples',
      '../../examples/dispenser/dispenser.py',
    ];
    expect(outputOf(run('mypy', args, { cwd: PACKAGE }))).toMatch(
      /^Success: .* \d{3} source files/,
    );
  });
});
