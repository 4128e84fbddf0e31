import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, it } from 'vitest';

it('does not compile one enum for another, or too few axes', () => {
  const consumer = fileURLToPath(new URL('./fixtures/consumer.ts', import.meta.url));
  const config = fileURLToPath(new URL('../../../tsconfig.json', import.meta.url));
  const { options } = ts.getParsedCommandLineOfConfigFile(config, {}, ts.sys);
  const program = ts.createProgram([consumer], options);
  const diagnostics = ts.getPreEmitDiagnostics(program, program.getSourceFile(consumer));
  expect(
    diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
  ).toEqual([]);
});
