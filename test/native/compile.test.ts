import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { scratchFolder } from './application.js';
import { compileLibrary, hasCompiler } from './compile.js';
import { loadControls } from './probe.js';

const scratch = scratchFolder();

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describe('without a compiler', () => {
  it('native tests skip with a message', () => {
    vi.stubEnv('CI', '');
    const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    expect(hasCompiler('no-such-compiler')).toBe(false);
    expect(write).toHaveBeenCalledWith(expect.stringContaining('skipped'));
  });

  it('CI fails', () => {
    vi.stubEnv('CI', 'true');
    expect(() => hasCompiler('no-such-compiler')).toThrow(/CI must run the native tests/);
  });
});

it.skipIf(!hasCompiler())('a library is built again when a header changes', () => {
  const source = join(scratch, 'answer.c');
  writeFileSync(source, '#include "answer.h"\nint answer(void) { return ANSWER; }');
  for (const answer of [1, 2]) {
    writeFileSync(join(scratch, 'answer.h'), `#define ANSWER ${answer}`);
    expect(loadControls(compileLibrary(source)).func('int answer()')()).toBe(answer);
  }
});
