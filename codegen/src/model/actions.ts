/** What raw calls do to the machine, and which of their parameters tell how. */
import type { ParsedSpec } from '../spec/parsed-spec.js';
import type { Action, FunctionSource } from '../spec/source.js';
import type { CardFunction, Param } from './model.js';

/** The parameters that the gate reads for an action. Each goes by one of these names. */
const NEEDS: { readonly [Name in Action]?: Readonly<Record<string, readonly string[]>> } = {
  switchServo: { on: ['on'] },
  override: { mode: ['mode'], value: ['value', 'speed'] },
  setLimits: { max: ['positive'], min: ['negative'] },
  readPort: { port: ['port'], value: ['value'] },
  writePort: { port: ['port'], value: ['value'] },
  writeOutput: { port: ['port'], bit: ['bit'], on: ['on'] },
  playTable: { mask: ['enabled'] },
  addRow: { value: ['positions'] },
};

/** The time in which a motion or a stop comes to rest. A jog has only the time to get going. */
export function rampParamOf({ inputs }: CardFunction): Param | undefined {
  const named = (name: string): Param | undefined =>
    inputs.find((param) => param.name === name && !param.pointer && param.unit === 's');
  return named('decelTime') ?? named('accelTime');
}

export function speedParamsOf({ action, params }: CardFunction): Param[] {
  return params.filter(({ unit, pointer }) => action === 'move' && unit === 'pulse/s' && !pointer);
}

/** The parameters that tell what a call does, under the names by which the gate knows them. */
export function operandsOf(fn: CardFunction): Record<string, Param | undefined> {
  const named = (...names: readonly string[]): Param | undefined =>
    fn.params.find(({ name }) => names.includes(name));
  const nodes = fn.wholeCard ? undefined : (named('nodes') ?? named('node'));
  const isMask = nodes?.name === 'nodes' && !nodes.pointer;
  const needs = Object.entries((fn.action && NEEDS[fn.action]) ?? {});
  return {
    card: named('card'),
    [isMask ? 'mask' : 'node']: nodes,
    slot: nodes && (named('slots') ?? named('slot')),
    count: nodes?.pointer ? named('axisCount') : undefined,
    ramp: rampParamOf(fn),
    on: fn.action === 'setLimits' ? named('enabled') : undefined,
    ...Object.fromEntries(needs.map(([operand, names]) => [operand, named(...names)])),
  };
}

export function checkAction(
  spec: ParsedSpec,
  source: FunctionSource,
  fn: CardFunction,
  all: readonly CardFunction[],
): void {
  const has = ({ params }: CardFunction, name: string): boolean =>
    params.some((param) => param.name === name);
  const { action, endedBy } = fn;
  for (const names of action ? [['card'], ...Object.values(NEEDS[action] ?? {})] : []) {
    if (!names.some((name) => has(fn, name)))
      spec.report(source, 'action', `The action "${action}" needs a parameter "${names[0]}".`);
  }
  if (!endedBy) return;
  const report = (problem: string): void => spec.report(source, 'endedBy', problem);
  const ending = endingOf(fn, all);
  if (!ending) return report(`There is no function "${endedBy.symbol}".`);
  if (ending === fn && Object.keys(endedBy.with).length === 0)
    report('Say "with" which arguments the function ends its own mode.');
  for (const name of Object.keys(endedBy.with))
    if (!has(ending, name)) report(`${ending.symbol} has no parameter "${name}".`);
  for (const { name } of ending.params)
    if (!(name in endedBy.with) && !has(fn, name))
      report(`Give the "${name}" of ${ending.symbol} under "with".`);
}

/** The function that ends another's mode. It may have been renamed since. */
export function endingOf(
  { endedBy }: CardFunction,
  all: readonly CardFunction[],
): CardFunction | undefined {
  return (
    endedBy && all.find(({ symbol, formerly }) => [symbol, ...formerly].includes(endedBy.symbol))
  );
}
