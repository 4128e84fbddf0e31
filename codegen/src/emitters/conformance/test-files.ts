import { describeExampleSource, quoted, valueCode } from '../../model/example-code.js';
import type { Example, ExampleRig, ExampleValue } from '../../model/example-model.js';
import { assertsSomething } from '../../model/examples.js';
import type { CardFunction, Chapter, Model } from '../../model/model.js';
import { chapterHeading } from '../../model/prose.js';
import { generatedHeader } from '../../output/output.js';
import { template } from '../../output/templates.js';
import { smokeCall } from './smoke-call.js';
import { indent, StatementWriter } from './statements.js';

interface Test {
  readonly comments: readonly string[];
  readonly title: string;
  readonly waits: boolean;
  readonly body: string;
}

const renderChapter = template(new URL('./chapter.test.ts.hbs', import.meta.url));
const renderSetups = template(new URL('./setups.ts.hbs', import.meta.url));

function commentLines(text: string | undefined): string[] {
  return text?.match(/\S.{0,93}(?= |$)|\S+/g) ?? [];
}

function imports({ enums, matchers, usesExpect }: StatementWriter): object {
  const list = (names: Set<string>): string => [...names].sort().join(', ');
  return { enums: list(enums), matchers: list(matchers), usesExpect };
}

function result(value: ExampleValue): string {
  if (value.kind === 'fields') return Object.keys(value.fields).join(', ');
  if (value.kind === 'list') return `[${value.items.map(result).join(', ')}]`;
  if (value.kind !== 'range') return valueCode(value);
  if (value.max === Infinity) return `${value.min} or more`;
  return value.min === -Infinity ? `${value.max} or less` : `${value.min} to ${value.max}`;
}

/** What an example shows, to follow the function's name in the title of its test. */
function behaviour({ call: { outcome }, after }: Example): string {
  if (outcome.kind === 'fails') return `fails with ${outcome.error.name}`;
  if (outcome.kind === 'refuses') return `refuses ${outcome.parameter}`;
  if (outcome.kind === 'returns') return `gives ${result(outcome.value)}`;
  const checks = after.filter(assertsSomething);
  const last = checks.at(-1);
  if (last?.kind === 'reach') return `ends on (${last.end.join(', ')})`;
  const witnesses = checks.flatMap((step) => {
    if (step.kind === 'reach') return [];
    if (step.kind === 'sim') return `${step.part}.${step.member}`;
    if (step.kind === 'file') return step.path;
    return step.kind === 'call' ? step.name : 'the interrupt handler';
  });
  return `shows in ${[...new Set(witnesses)].join(' and ')}`;
}

function exampleTest(fn: CardFunction, example: Example, writer: StatementWriter): Test {
  const { before, call, after, given } = example;
  const { parts, statements } = writer.block([...before, call, ...after]);
  const origin = example.source === 'manual' ? `manual ${fn.section ?? ''}`.trim() : 'derived';
  const start = `const { ${parts} } = route.start(${given ? quoted(given.name) : ''});`;
  return {
    comments: [
      ...commentLines(example.completed.length > 0 ? describeExampleSource(example) : undefined),
      ...commentLines(example.note),
    ],
    title: quoted(`${fn.name} ${behaviour(example)} [${origin}]`),
    waits: [...before, ...after].some(({ kind }) => kind === 'interrupts'),
    body: indent([start, ...statements].join('\n'), 4),
  };
}

function smokeTest(fn: CardFunction, model: Model, writer: StatementWriter): Test {
  const { step, received } = smokeCall(fn, model);
  writer.usesExpect = true;
  const lines = [
    `const { api, received } = route.record(${quoted(fn.symbol)});`,
    ...writer.block([step]).statements,
    `expect(received).toHaveBeenCalledExactlyOnceWith(${received.join(', ')});`,
  ];
  return {
    comments: fn.simulated
      ? ['This function has no example yet. Write one in spec/examples/.']
      : [],
    title: quoted(`${fn.name} passes its arguments on [smoke test]`),
    waits: false,
    body: indent(lines.join('\n'), 4),
  };
}

export function chapterTests(chapter: Chapter, model: Model): string {
  const writer = new StatementWriter();
  const tests = chapter.functions.flatMap((fn) =>
    fn.examples.length > 0
      ? fn.examples.map((example) => exampleTest(fn, example, writer))
      : smokeTest(fn, model, writer),
  );
  return renderChapter({
    header: generatedHeader(`spec/examples/ and ${chapter.source}`),
    title: quoted(chapterHeading(chapter)),
    tests,
    ...imports(writer),
  });
}

function rigCode({ card, model, nodes }: ExampleRig, writer: StatementWriter): object {
  if (nodes.length > 0) writer.enums.add('DeviceType');
  return {
    card,
    model,
    nodes: nodes.map(({ id, type, options }) =>
      [
        `id: ${id}`,
        `type: DeviceType.${type.name}`,
        ...Object.entries(options).map((entry) =>
          entry.map((part) => JSON.stringify(part)).join(': '),
        ),
      ].join(', '),
    ),
  };
}

export function setupsModule({ setups }: Model): string {
  const writer = new StatementWriter();
  const entries = setups.map(({ name, summary, given, rig, steps }) => {
    const { parts, statements } = writer.block(steps);
    return {
      name,
      comments: commentLines(summary),
      given: given ? quoted(given.name) : '',
      rig: rig && rig !== given?.rig ? rigCode(rig, writer) : false,
      parts,
      body: indent(statements.join('\n'), 6),
    };
  });
  return renderSetups({ header: generatedHeader('spec/examples/'), entries, ...imports(writer) });
}
