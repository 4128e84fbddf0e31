/** The table by which core's gate knows what a raw call does. */
import { endingOf, operandsOf, rampParamOf, speedParamsOf } from '../../model/actions.js';
import type { CardFunction, Model } from '../../model/model.js';
import type { OutputFile } from '../../output/output.js';
import { typescriptFile } from '../../output/typescript.js';

function endingCall(fn: CardFunction, ending: CardFunction): object {
  const args = ending.params.map(
    ({ name }) =>
      fn.endedBy!.with[name] ?? { copy: fn.params.findIndex((param) => param.name === name) },
  );
  return { symbol: ending.symbol, args };
}

function entryOf(fn: CardFunction, all: readonly CardFunction[]): object {
  const ending = endingOf(fn, all);
  const places = Object.entries(operandsOf(fn)).flatMap(([operand, param]) =>
    param ? [[operand, fn.params.findIndex(({ c }) => c === param.c)]] : [],
  );
  const speeds = speedParamsOf(fn).map((param) => fn.params.indexOf(param));
  return {
    wrappers: fn.wrapped ? [fn.name, ...fn.formerNames] : [],
    action: fn.action,
    at: Object.fromEntries(places),
    speeds: speeds.length > 0 ? speeds : undefined,
    endedBy: ending && endingCall(fn, ending),
    slow: fn.slow || undefined,
  };
}

export function emitActions({ declared }: Model): Promise<OutputFile> {
  const endings = new Set(declared.map((fn) => endingOf(fn, declared)));
  const entries = declared
    .filter(
      (fn) =>
        fn.action ||
        fn.endedBy ||
        fn.slow ||
        fn.effect === 'stops' ||
        endings.has(fn) ||
        rampParamOf(fn),
    )
    .map((fn) => `${fn.symbol}: ${JSON.stringify(entryOf(fn, declared))},`);
  return typescriptFile('packages/core/src/generated/actions.ts', 'spec/functions/', (imports) => [
    `/** The functions that the gate for raw calls must know of. */
    export const ACTIONS: ${imports.type('Actions', '../calls/actions.js')} = {\n${entries.join('\n')}\n};`,
  ]);
}
