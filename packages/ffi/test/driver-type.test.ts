import { fileURLToPath } from 'node:url';
import { FUNCTIONS } from '@pci-dmc/ffi';
import ts from 'typescript';
import { expect, it } from 'vitest';

function errorsIn(source) {
  const path = fileURLToPath(new URL('./own-driver.ts', import.meta.url)).replaceAll('\\', '/');
  const options = {
    strict: true,
    noEmit: true,
    types: [],
    lib: ['lib.es5.d.ts'],
    skipLibCheck: true,
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === path ? source : readFile(name));
  const program = ts.createProgram([path], options, host);
  return program.getSemanticDiagnostics(program.getSourceFile(path)).map(({ code }) => code);
}

it("a driver with only the manual's functions is a Driver, but no CompleteDriver", () => {
  const members = Object.keys(FUNCTIONS).flatMap((it) =>
    FUNCTIONS[it].since ? [] : `${it}: () => 0`,
  );
  expect(members).toHaveLength(263);
  const lacksProperties = 2740;
  expect(
    errorsIn(`import type { CompleteDriver, Driver } from '../src/generated/driver';
      const own = { ${members.join()} };
      export const driver: Driver = own;
      export const complete: CompleteDriver = own;`),
  ).toEqual([lacksProperties]);
});
