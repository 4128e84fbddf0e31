/** Makes the same calls from both languages into one C library, and compares all that follows. */
import { fileURLToPath } from 'node:url';
import { ArgumentError, createApi, DmcError } from '@pci-dmc/core';
import { loadDriver } from '@pci-dmc/ffi';
import { beforeAll, describe, expect, it } from 'vitest';
import { pythonCall } from '../../../codegen/src/emitters/python/example-code.js';
import { variableName } from '../../../codegen/src/emitters/python/names.js';
import type { CallStep, ExampleValue } from '../../../codegen/src/model/example-model.js';
import { readSpecFiles } from '../../../codegen/src/spec/files.js';
import { loadModel } from '../../../codegen/src/model/load.js';
import { hasCompiler } from '../../../test/native/compile.js';
import { buildProbe } from '../../../test/native/libraries.js';
import { controlProbe, type Probe } from '../../../test/native/probe.js';
import { edgeCalls, validCall } from './cases.js';
import { ask, hasPython } from './python.js';

const model = loadModel(readSpecFiles(fileURLToPath(new URL('../../..', import.meta.url))));
const functions = new Map(model.functions.map((fn) => [fn.symbol, fn]));
const pythonNames = new Map(model.functions.map((fn) => [fn.name, fn.pythonName]));

interface Case {
  step: CallStep;
  status?: number;
  pattern?: [number, number];
}

function argument(value: ExampleValue) {
  if (value.kind === 'plain') return value.value;
  if (value.kind === 'member') return value.member.value;
  if (value.kind === 'list') return value.items.map(argument);
  if (value.kind !== 'fields') return () => {};
  return Object.fromEntries(Object.entries(value.fields).map(([key, on]) => [key, argument(on)]));
}

function withPythonKeys(value) {
  if (Array.isArray(value)) return value.map(withPythonKeys);
  if (typeof value !== 'object') return value ?? null;
  return Object.fromEntries(
    Object.entries(value).map(([key, field]) => [variableName(key), withPythonKeys(field)]),
  );
}

/** Python's `Address` refuses a bad part itself, before it is an entry of any list. */
const refusal = (parameter: string) => parameter.replace(/^addresses\[\d+\]\./, '');

describe.skipIf(!hasPython() || !hasCompiler())('Python beside TypeScript', () => {
  let library: string;
  let probe: Probe;
  let api;
  const bufferBytes: number[] = [];

  beforeAll(() => {
    library = buildProbe();
    probe = controlProbe(library);
    const driver = loadDriver({ library });
    const noting = Object.keys(driver).map((symbol) => [
      symbol,
      (...args) => {
        bufferBytes.push(...args.filter(ArrayBuffer.isView).map(({ byteLength }) => byteLength));
        return driver[symbol](...args);
      },
    ]);
    api = createApi(Object.fromEntries(noting));
  });

  function outcome({ name, address, args }: CallStep) {
    const params = Object.fromEntries(
      args.map(({ param, value }) => [param.name, argument(value)]),
    );
    try {
      return { returned: withPythonKeys(api[name](...(address ? [address] : []), params)) };
    } catch (error) {
      if (error instanceof ArgumentError) return { refused: variableName(error.parameter) };
      if (!(error instanceof DmcError)) throw error;
      const message = error.message.replace(
        /^\w+|\b[a-z]+[A-Z]\w*/g,
        (it) => pythonNames.get(it) ?? it,
      );
      return { failed: [error.code, error.codeName, error.symbol, message] };
    }
  }

  /** Gives the answers, on which both languages have agreed. */
  function compare(cases: Case[]) {
    const questions = cases.map(({ step, status = 0, pattern = [-1, -1] }) => ({
      code: pythonCall(step, functions.get(step.symbol)!).replace('print(card, node)', 'None'),
      status,
      pattern,
    }));
    // Python needs the card free. It starts with no handler linked, and so must this side.
    probe.setStatus(0);
    api.close();
    probe.takeCalls();
    const answers = ask<Record<string, unknown>[]>('run_calls', questions, library);
    const differences = questions.flatMap((question, i) => {
      probe.setStatus(question.status);
      probe.setPattern(...question.pattern);
      const own = outcome(cases[i]!.step);
      const both = [
        { ...own, calls: probe.takeCalls(), bufferBytes: bufferBytes.splice(0) },
        answers[i],
      ];
      const [typescript, python] = both.map((answer) =>
        JSON.stringify(answer, (key, value) => (key === 'refused' ? refusal(value) : value)),
      );
      return typescript === python ? [] : [{ ...question, typescript, python }];
    });
    expect(differences.slice(0, 5)).toEqual([]);
    return answers;
  }

  it('calls every function with the same arguments and buffers, and decodes the same results', () => {
    const patterns: Case['pattern'][] = [
      [-1, -1],
      [0, 0],
      [1, 1],
      [0x5a5a_5a5a, 0x0101],
    ];
    const cases = patterns.flatMap((pattern) =>
      model.functions.map((fn) => ({ step: validCall(fn), pattern })),
    );
    // Closing also unlinks the handler that an earlier call left.
    const reached = compare(cases).map(({ calls }) => calls.at(-1)?.symbol);
    expect(reached).toEqual(cases.map(({ step }) => step.symbol));
  });

  it("passes the arguments of each of the spec's examples as TypeScript does", () => {
    const examples = model.functions.flatMap((fn) => fn.examples);
    const steps = examples
      .flatMap(({ before, call, after }) => [...before, call, ...after])
      .filter((step) => step.kind === 'call');
    const answers = compare(steps.map((step) => ({ step })));
    expect(steps.length).toBeGreaterThan(0);
    expect(steps.map((_, i) => 'refused' in answers[i]!)).toEqual(
      steps.map(({ outcome }) => outcome.kind === 'refuses'),
    );
  });

  it('accepts and refuses the same values at and past every limit', () => {
    const answers = compare(model.functions.flatMap(edgeCalls).map((step) => ({ step })));
    const refused = answers.filter((answer) => 'refused' in answer);
    expect(refused.length).toBeGreaterThan(answers.length / 3);
    expect(refused.length).toBeLessThan(answers.length);
    expect(refused.flatMap(({ calls }) => calls)).toEqual([]);
  });

  it('treats failures, remarks and hidden codes alike in every function', () => {
    const cases = [14, 1, 904, -7].flatMap((status) =>
      model.functions.map((fn) => ({ step: validCall(fn), status, pattern: [status % 5, 0] })),
    );
    const failures = compare(cases as Case[]).filter(({ failed }) => failed?.[0] === 14);
    expect(failures).toHaveLength(
      model.functions.filter(({ returns }) => returns !== 'void').length,
    );
  });

  it('words every status alike', () => {
    const step = validCall(functions.get('_DMC_01_get_position')!);
    const statuses = model.errors.members.map(({ value }) => value).filter(Boolean);
    const answers = compare(statuses.map((status) => ({ step, status, pattern: [0, 0] })));
    expect(answers.map(({ failed }) => failed[0])).toEqual(statuses);
  });
});
