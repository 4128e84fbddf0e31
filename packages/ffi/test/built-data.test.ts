import { execFileSync } from 'node:child_process';
import * as source from '@pci-dmc/ffi';
import { expect, it } from 'vitest';

it('the build, which turns tables and enums into JSON, keeps their values and order', () => {
  const built = new URL('../dist/index.js', import.meta.url).href;
  const program = `console.log(JSON.stringify(await import(${JSON.stringify(built)})))`;
  const data = JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '-e', program], { encoding: 'utf8' }),
  );
  const names = Object.keys(source).filter((name) => typeof source[name] === 'object');
  expect(names).toContain('FUNCTIONS');
  for (const name of names) expect(JSON.stringify(data[name])).toBe(JSON.stringify(source[name]));
});
