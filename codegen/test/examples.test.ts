import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { emit } from '../src/emitters/conformance/index.js';
import { callCode, quoted } from '../src/model/example-code.js';
import { assertsSomething, setupSteps } from '../src/model/examples.js';
import { readSpecFiles } from '../src/spec/files.js';
import { loadModel } from '../src/model/load.js';
import { SpecError } from '../src/spec/problems.js';

const FILES = readSpecFiles(fileURLToPath(new URL('../..', import.meta.url)));
const BARE = FILES.filter(({ path }) => !path.startsWith('spec/examples/'));
const PATH = 'spec/examples/trial.yaml';

function modelWith(yaml: string) {
  return loadModel([...BARE, { path: PATH, bytes: Buffer.from(yaml) }]);
}

function problemsOf(yaml: string) {
  try {
    modelWith(yaml);
    return [];
  } catch (error) {
    if (error instanceof SpecError) return error.problems;
    throw error;
  }
}

describe("the card's examples", () => {
  const { functions: wrapped, setups } = loadModel(FILES);
  const functions = wrapped.filter(({ simulated }) => simulated);

  test('cover every function that is simulated', () => {
    expect(functions.filter((fn) => fn.examples.length === 0).map((fn) => fn.name)).toEqual([]);
  });

  test('hold the 62 blocks that survive in the manual, one for a function', () => {
    const printed = functions.flatMap((fn) => fn.examples.filter((e) => e.source === 'manual'));
    expect(printed).toHaveLength(62);
    expect(new Set(printed.map(({ call }) => call.symbol)).size).toBe(62);
  });

  test('say why a call is refused', () => {
    const refused = functions
      .flatMap((fn) => fn.examples)
      .filter(({ call }) => call.outcome.kind === 'fails' || call.outcome.kind === 'refuses');
    expect(refused.length).toBeGreaterThan(0);
    expect(refused.filter(({ note }) => !note).map(({ call }) => call.name)).toEqual([]);
  });

  test('show every function at work, but for two that no example can', () => {
    const onlyRefused = functions.filter(({ examples }) =>
      examples.every(({ call }) => ['fails', 'refuses'].includes(call.outcome.kind)),
    );
    // The dispatcher always fails the first, and the second takes more entries than a list may have.
    expect(onlyRefused.map((fn) => fn.name)).toEqual(['setSdMode', 'setCamTable']);
  });

  test('leave no set-up unused', () => {
    const users = [...setups, ...functions.flatMap((fn) => fn.examples)];
    const used = new Set(users.map(({ given }) => given));
    expect(setups.filter((setup) => !used.has(setup)).map(({ name }) => name)).toEqual([]);
  });
});

describe('an example in the model', () => {
  const model = modelWith(`
setups:
  inner: { summary: Inner., given: outer, steps: [{ wait: 2 }] }
  outer: { summary: Outer., rig: { nodes: [{ id: 9, type: RM04PIMode1 }] }, steps: [{ wait: 1 }] }
examples:
  - call: tvMove
    manual: true
    completed: [accelTime]
    given: inner
    at: 9/2
    with: { direction: 1, accelTime: 0.1, maxVelocity: 20000, startVelocity: 0 }
    after: [{ call: motionStatus, returns: { mode: Position } }]
`);
  const [example] = model.functions.find(({ name }) => name === 'tvMove')!.examples;

  test('has its set-ups in order, with the rig that they inherit', () => {
    expect(setupSteps(example.given)).toMatchObject([{ ms: 1 }, { ms: 2 }]);
    expect(example.given?.rig?.nodes[0].type.name).toBe('RM04PIMode1');
  });

  test('lends its address to its steps', () => {
    expect(example.after[0]).toMatchObject({ address: { card: 0, node: 9, slot: 2 } });
    expect(assertsSomething(example.after[0])).toBe(true);
  });

  test("renders in the function's order, naming a member that was given by number", () => {
    const enums = new Set<string>();
    expect(callCode(example.call, { enums, width: 200 })).toBe(
      'api.tvMove({ card: 0, node: 9, slot: 2 }, { startVelocity: 0, maxVelocity: 20_000, accelTime: 0.1, direction: Direction.Negative })',
    );
    expect([...enums]).toEqual(['Direction']);
  });

  test.each(["it's", 'C:\\logs\\', '\\"\'', 'two\nlines'])('keeps the text %j as text', (text) => {
    expect(new Function(`return ${quoted(text)}`)()).toBe(text);
  });
});

// ^ stands in front of the place that must be reported.
test.each([
  [
    '{ call: ^getPositon, at: 1, returns: 0 }',
    'Unknown function "getPositon". Did you mean "getPosition"?',
  ],
  ['{ call: getCardNoSeq, with: { ^sequense: 0 }, returns: 0 }', 'Unknown parameter "sequense"'],
  ['{ call: setSoftLimit, at: 1, with: ^{ positive: 0 }, fails: NodeId }', 'lacks "negative"'],
  ['{ call: getCardNoSeq, with: { sequence: ^one }, returns: 0 }', 'must be a number'],
  ['{ call: motionDone, at: 1, returns: ^Stoped }', 'Unknown MotionStage member "Stoped"'],
  [
    '{ call: motionStatus, at: 1, returns: { ^ready: true } }',
    'Unknown MotionStatus field "ready"',
  ],
  ['{ call: getDevicetype, at: 1, returns: { ^kind: 1 } }', 'Unknown output "kind"'],
  ['{ call: getNodeTable, returns: [1, ^true] }', 'The entry must be a number'],
  ['{ call: emgStop, at: 1, fails: ^Nope }', 'Unknown ErrorCode member "Nope"'],
  ['{ call: emgStop, at: 1, returns: ^0 }', 'emgStop returns nothing'],
  ['{ call: open, returns: 1, fails: ^NodeId }', 'cannot have both'],
  ['^{ call: emgStop, at: 1, after: [{ wait: 5 }] }', 'checks nothing'],
  ['^{ call: getPosition, returns: 0 }', 'needs one address'],
  ['{ call: getPosition, at: ^1.5, returns: 0 }', 'must be a whole number or text'],
  [
    '{ call: open, returns: 1, before: [{ fault: Mailbox, of: ^nope }] }',
    'Unknown function "nope"',
  ],
  ['{ call: open, at: ^1, returns: 1 }', 'takes no node'],
  ['{ call: open, given: ^nowhere, returns: 1 }', 'Unknown set-up "nowhere"'],
  ['{ call: open, manual: true, completed: [^x], returns: 1 }', 'Unknown parameter "x"'],
  ['{ call: emgStop, at: 1, after: [{ reach: ^[1, 2] }] }', 'has 2 positions'],
  ['{ call: emgStop, at: 1, after: [{ reach: 1, ^time: 5 }] }', 'Unknown key "time"'],
  ['{ call: emgStop, at: 1, after: [{ call: ^nope, returns: 1 }] }', 'Unknown function "nope"'],
])('%s is reported at its place', (example, message) => {
  const line = `  - ${example}`;
  expect(problemsOf(`examples:\n${line.replace('^', '')}\n`)).toEqual([
    {
      file: PATH,
      line: 2,
      column: line.indexOf('^') + 1,
      message: expect.stringContaining(message),
    },
  ]);
});

test('a set-up that builds on itself is reported', () => {
  const problems = problemsOf(
    'setups:\n  a: { summary: A., given: b }\n  b: { summary: B., given: a }',
  );
  expect(problems).toMatchObject([{ line: 3, message: 'The set-up "a" builds on itself.' }]);
});

test('a function without an example gets a smoke test', async () => {
  const outputs = await emit(loadModel(BARE));
  const { content } = outputs.find(({ path }) => path.endsWith('14-stops.test.ts'))!;
  expect(content).toContain('api.sdStop({ card: 0, node: 1, slot: 0 }, { decelTime: 1 });');
  expect(content).toContain('expect(received).toHaveBeenCalledExactlyOnceWith(0, 1, 0, 1);');
});
