/** Recordings as Excel saves them on Chinese Windows. */
import { describe, expect, it } from 'vitest';
import { dmc, scratchFiles } from './workplace.js';

const file = scratchFiles();
const recording = (axis: string, note = '', rows = 2) => {
  const head = `# dmc-recording version=1 periodMs=1 source=hardware,,,\r\ntime [s],position [mm] ${axis},missed,notes\r\n`;
  const body = Array.from(
    { length: rows },
    (_, i) => `${i},${i}.5,0,${i === rows - 1 ? note : ''}\r\n`,
  );
  return file('r.csv', Buffer.from(head + body.join(''), 'latin1'));
};
const plot = (...args: string[]) => dmc(['plot', '--json', ...args]);

describe('a recording in a code page', () => {
  it.each([
    ['升降軸', recording('\xa4\xc9\xad\xb0\xb6\x62')],
    ['x', recording('x', '\xb6\x62')],
    ['x', recording('x', '\xb6\x62', 20_000)],
  ])('is read if its names are certain: %s', async (axis, path) => {
    expect((await plot(path)).json.series).toMatchObject([{ axis }]);
  });

  it('asks for the encoding if a name could be either', async () => {
    const path = recording('X\xb6\x62');
    expect(await plot(path)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/:2: .*"X軸" in big5, or "X禸" in gbk.*--encoding/),
    });
    expect((await plot(path, '--encoding', 'big5')).json.series).toMatchObject([{ axis: 'X軸' }]);
    expect((await plot(path, '--encoding', 'big6')).stderr).toMatch(/--encoding must name/);
  });
});
