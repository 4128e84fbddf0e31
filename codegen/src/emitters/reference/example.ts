/** A function's example, as the conformance tests run it. */
import {
  addressCode,
  callCode,
  describeExampleSource,
  numberCode,
  quoted,
  valueCode,
} from '../../model/example-code.js';
import type { CallStep, Example, ExampleValue, Step } from '../../model/example-model.js';
import type { CardFunction } from '../../model/model.js';
import { pythonCall } from '../python/example-code.js';
import { codeBlock, joined, text } from './markdown.js';

/** One that shows the function working, and from the manual if there is such a one. */
function choose({ examples }: CardFunction): Example | undefined {
  const working = examples.filter(({ call }) => /succeeds|returns/.test(call.outcome.kind));
  return (
    working.find(({ source }) => source === 'manual') ??
    working[0] ??
    examples.find(({ call }) => call.outcome.kind === 'fails')
  );
}

function result(value: ExampleValue): string {
  return valueCode(value).replace(/between\((\S+), (\S+?)\)/g, '$1 to $2');
}

function callLine(step: CallStep, enums: Set<string>): string[] {
  const { outcome } = step;
  // A refused argument may well be one that does not compile.
  if (outcome.kind === 'refuses') return [];
  const call = `${callCode(step, { enums, width: 88 })};`;
  if (outcome.kind === 'succeeds') return [call];
  const comment =
    outcome.kind === 'fails'
      ? `// throws DmcError: ${outcome.error.c}, ${outcome.error.value}`
      : `// ${result(outcome.value)}`;
  return call.length + comment.length < 96 ? [`${call} ${comment}`] : [call, comment];
}

function stepLines(step: Step, enums: Set<string>): string[] {
  switch (step.kind) {
    case 'call':
      return callLine(step, enums);
    case 'wait':
      return [`// ${step.ms} ms pass.`];
    case 'fault':
      return [`// The card fails the next call of ${step.symbol} with ${step.error.c}.`];
    case 'file':
      return [`// The file ${quoted(step.path)} now holds ${quoted(step.contains)}.`];
    case 'interrupts':
      return [`// The handler has been called for nodes [${step.nodes.join(', ')}].`];
    case 'reach': {
      const end = step.end.map(numberCode).join(', ');
      const who =
        step.end.length > 1 ? `axes come to rest at (${end})` : `axis comes to rest at ${end}`;
      return [`// The ${who}${step.ms === undefined ? '' : ` after about ${step.ms} ms`}.`];
    }
    case 'sim': {
      const part = step.part === 'card' ? step.address.card : addressCode(step.address);
      const args = step.args ? `(${step.args.map((arg) => valueCode(arg)).join(', ')})` : '';
      const seen = step.returns ? ` is ${result(step.returns)}` : '';
      return [`// sim.${step.part}(${part}).${step.member}${args}${seen}`];
    }
  }
}

export function describeExample(fn: CardFunction): string {
  const example = choose(fn);
  if (!example) return '';
  const { before, call, after, given, note } = example;
  const enums = new Set<string>();
  const lines = [...before, call, ...after].flatMap((step) => stepLines(step, enums));
  if (enums.size > 0)
    lines.unshift(`import { ${[...enums].sort().join(', ')} } from '@pci-dmc/core';`, '');
  const used = new Set<string>();
  const python = [pythonCall(call, fn, used)];
  if (used.size > 0) python.unshift(`from pci_dmc import ${[...used].sort().join(', ')}`, '');
  return [
    `**Example.** ${text(joined(given?.summary, note, describeExampleSource(example)))}`,
    codeBlock('ts', lines.join('\n')),
    '<details><summary>The call in Python</summary>',
    codeBlock('python', python.join('\n')),
    '</details>',
  ].join('\n\n');
}
