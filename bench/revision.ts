/** Times the revision tools on an input and on ten times as much. The smaller is the baseline. */
import { compare } from '../codegen/src/revision/comparing/compare.js';
import { readDocument } from '../codegen/src/revision/reading/read.js';
import { diffModels } from '../codegen/src/revision/versioning/diff.js';
import { revise } from '../codegen/src/revision/writing/revise.js';
import type { SpecFile } from '../codegen/src/spec/files.js';
import { loadModel, loadSpec } from '../codegen/src/model/load.js';
import { SpecError } from '../codegen/src/spec/problems.js';
import { report } from './measuring/report.js';
import { interleave, median, medianRatio, processorMs } from './measuring/rounds.js';

/** About as many as a real header has. */
const FUNCTIONS = 620;
const PER_CHAPTER = 20;
const ROUNDS = 5;
/** A shorter timing is mostly noise, so quick work is repeated until it has taken this long. */
const LEAST_MS = 1000;
/** Linear work gives 10; quadratic work gives 100. */
const TARGET = 15;

const file = (path: string, text: string): SpecFile => ({ path, bytes: Buffer.from(text) });
const repeat = (count: number, line: (i: number) => string): string =>
  Array.from({ length: count }, (_, i) => line(i)).join('\n');
const section = (i: number): string =>
  `${Math.floor(i / PER_CHAPTER) + 1}.${(i % PER_CHAPTER) + 1}`;

const SHARED = `formatVersion: 1
targets:
  card: { params: [{ c: CardNo, name: card, type: U16, role: card }] }
groups:
  ramp: [{ c: MaxVel, name: maxVelocity, type: I16 }, { c: Tacc, name: accelTime, type: F64 }]`;

function spec(count: number, type = 'I16'): SpecFile[] {
  const entry = (i: number): string => `  - symbol: _DMC_01_move${i}
    section: '${section(i)}'
    summary: Moves.
    target: card
    params:
      - { c: Dist, name: distance, type: ${type} }
      - use: ramp`;
  const chapters = Array.from({ length: count / PER_CHAPTER }, (_, n) => {
    const functions = repeat(PER_CHAPTER, (i) => entry(n * PER_CHAPTER + i));
    const text = `chapter: ${n + 1}\ntitle: Moves\nfunctions:\n${functions}\n`;
    return file(`spec/functions/${n + 1}-moves${n}.yaml`, text);
  });
  return [file('spec/spec.yaml', SHARED), ...chapters];
}

/** Every fourth prototype is new, and every fourth has a wider parameter from a group. */
function prototype(i: number): string {
  const [name, type] = [i % 4 === 0 ? 'fresh' : 'move', i % 4 === 1 ? 'I32' : 'I16'];
  return `I16 PASCAL _DMC_01_${name}${i} (U16 CardNo, I16 Dist, ${type} MaxVel, F64 Tacc)`;
}

const header = (count: number): Buffer =>
  Buffer.from(repeat(count, (i) => `${prototype(i)}; // moves\n#define ERR_Code${i} ${i}`));
const manual = (count: number): Buffer =>
  Buffer.from(
    repeat(count, (i) => {
      const symbol = /_DMC\w+/.exec(prototype(i))![0];
      return `${section(i)} ${symbol} FORMAT ${prototype(i)} Purpose Moves. Example U16 CardNo=0;`;
    }),
  );

function importing(document: (count: number) => Buffer): (count: number) => () => unknown {
  return (count) => {
    const [bytes, model] = [document(count), loadModel(spec(count))];
    return () => compare(readDocument(bytes), model);
  };
}

/** Each case prepares its input, and gives the work to time. */
const CASES: Record<string, (count: number) => () => unknown> = {
  'load the spec': (count) => {
    const files = spec(count);
    return () => loadModel(files);
  },
  'read and compare a header': importing(header),
  'read and compare a manual': importing(manual),
  'read and compare damaged text': importing((count) =>
    Buffer.from(String(manual(count)).replaceAll(')', '(')),
  ),
  'apply a header': (count) => {
    const files = spec(count);
    const loaded = loadSpec(files);
    const prototypes = Buffer.from(repeat(count, (i) => `${prototype(i)};`));
    const findings = compare(readDocument(prototypes), loaded.model);
    return () => revise(files, loaded, findings);
  },
  'class the changes of two specs': (count) => {
    const [before, after] = [loadModel(spec(count)), loadModel(spec(count, 'I32'))];
    return () => diffModels(before, after);
  },
};

/** Processor time, which other programs disturb less than the clock. */
function timed(work: () => unknown, leastRuns = 1): () => number {
  return () => {
    globalThis.gc?.();
    const start = processorMs();
    let runs = 0;
    for (; runs < leastRuns || processorMs() - start < LEAST_MS; runs++) work();
    return (processorMs() - start) / runs;
  };
}

function refusing(text: string): () => void {
  return () => {
    try {
      loadModel([file('spec/spec.yaml', SHARED), file('spec/runaway.yaml', text)]);
    } catch (error) {
      if (error instanceof SpecError) return;
      throw error;
    }
    throw new Error('A runaway spec was accepted.');
  };
}

const RUNAWAYS = {
  'refuse 500,000 open brackets': `a: ${'['.repeat(500_000)}`,
  'refuse 10^9 values by aliases': `a0: &a0 [1]\n${repeat(9, (i) => `a${i + 1}: &a${i + 1} [${`*a${i},`.repeat(10)}]`)}`,
  'refuse 2^60 uses of a group': `groups:\n  g0: []\n${repeat(60, (i) => `  g${i + 1}: [{ use: g${i} }, { use: g${i} }]`)}`,
};

async function measure(
  name: string,
  baseline: [words: string, time: () => number],
  time: () => number,
  target: number,
): Promise<void> {
  const times = await interleave(ROUNDS, { baseline: baseline[1], measured: time });
  const ratio = medianRatio(times.measured, times.baseline);
  report({
    name,
    figure: `${median(times.measured).toFixed(0)} ms, ${ratio.toFixed(2)} times the baseline`,
    baseline: `${median(times.baseline).toFixed(0)} ms ${baseline[0]}`,
    target: [`${target} times at most`, ratio <= target],
  });
}

for (const [name, prepare] of Object.entries(CASES)) {
  // Ten runs of the smaller input make as much garbage as one of the larger.
  const small = timed(prepare(FUNCTIONS), 10);
  await measure(
    `${name}, ${10 * FUNCTIONS} functions`,
    [`for ${FUNCTIONS}`, small],
    timed(prepare(10 * FUNCTIONS)),
    TARGET,
  );
}
const loading = timed(CASES['load the spec']!(FUNCTIONS));
for (const [name, text] of Object.entries(RUNAWAYS))
  await measure(name, [`to load ${FUNCTIONS} functions`, loading], timed(refusing(text)), 1);
