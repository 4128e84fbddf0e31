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

it('the build, which compiles wrappers when they are first called, then leaves no stand-in', () => {
  const built = new URL('../../core/dist/index.js', import.meta.url).href;
  const program = `const { createApi } = await import(${JSON.stringify(built)});
    const api = createApi({ _DMC_01_get_position: (card, node, slot, out) => ((out[0] = node), 0) });
    const { getPosition: early } = api;
    const spy = (api.getCommand = () => 'spy');
    const positions = [early({ card: 0, node: 3 }), api.getPosition({ card: 0, node: 4 })];
    const refusals = Object.values(createApi({})).map((wrapper) => {
      try { wrapper(); } catch (error) { return error.name; }
    });
    console.log(JSON.stringify([positions, api.getPosition.name, api.getCommand === spy, [...new Set(refusals)].sort()]));`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', program]);
  // A TypeError is that of a function of the manual which this driver lacks.
  const errors = ['ArgumentError', 'LibraryError', 'TypeError'];
  expect(JSON.parse(output.toString())).toEqual([[3, 4], 'getPosition', true, errors]);
});
