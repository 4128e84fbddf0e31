import type { ParsedSpec } from '../spec/parsed-spec.js';
import type { ParamSource } from '../spec/source.js';
import type { CardFunction, Length, Param } from './model.js';
import type { Scope } from './scope.js';

/** Far more than any known transfer, so that a wrong guess at a length corrupts nothing. */
const GENEROUS_LENGTH = 1024;
const POINTER_KEYS = ['dir', 'length', 'per', 'times', 'fewest', 'assumedLength'] as const;

/** The parameters of one function, and how much must be known of them. */
export interface Siblings {
  readonly all: readonly ParamSource[];
  readonly byName: Scope<ParamSource>;
  readonly state: 'draft' | 'raw' | 'wrapped';
}

function checkCounter(
  spec: ParsedSpec,
  source: ParamSource,
  key: 'length' | 'times',
  { all, byName, state }: Siblings,
): void {
  const name = String(source[key]);
  const counter = byName.resolve(name, source, key);
  if (!counter) return;
  if (!/^[UI]\d+$/.test(counter.type))
    spec.report(source, key, `"${name}" is no integer, so it cannot be a length.`);
  const measurable = all.some(
    (other) => other.length === name && other.dir === 'in' && !other.per && !other.times,
  );
  if (state !== 'wrapped' || counter.role || counter.always || measurable) return;
  const message = `No input has one element for each of "${name}", so a wrapper cannot work it out.`;
  spec.report(source, key, message);
}

/** The elements behind a pointer. `width` is the number of them in one entry. */
export function buildLength(
  spec: ParsedSpec,
  source: ParamSource,
  siblings: Siblings,
  width = 1,
): Length | undefined {
  const { name, length, times, fewest, per = 1, assumedLength = 1 } = source;
  const { all, state } = siblings;
  const report = (key: string, message: string): undefined =>
    void spec.report(source, key, message);
  if (!source.type.endsWith('*')) {
    const stray = POINTER_KEYS.find((key) => key in source);
    return stray && report(stray, `"${name}" is no pointer, so it has no "${stray}".`);
  }
  if (source.role) {
    const counter = all.find((other) => other.role === 'count');
    return counter && { kind: 'counted', param: counter.name, per };
  }
  if (source.dir === undefined && state !== 'draft')
    report('type', `The pointer "${name}" needs "dir: in" or "dir: out".`);
  if (length === undefined) {
    const message = `The pointer "${name}" needs a "length": a number, a parameter's name, or unknown.`;
    return state === 'draft' ? undefined : report('type', message);
  }
  if (fewest !== undefined && !(source.dir === 'in' && fewest < Number(length)))
    report('fewest', '"fewest" is for an input, and must be below its fixed length.');
  if (times !== undefined && (typeof length === 'number' || length === 'unknown'))
    report('times', '"times" needs a length that is the name of a parameter.');
  if (typeof length === 'number')
    return { kind: 'fixed', count: length * width, allocate: length * width, fewest };
  if (length === 'unknown') {
    if (state === 'raw') return undefined;
    return { kind: 'unknown', count: assumedLength, allocate: GENEROUS_LENGTH };
  }
  checkCounter(spec, source, 'length', siblings);
  if (times !== undefined) checkCounter(spec, source, 'times', siblings);
  return { kind: 'counted', param: length, times, per: per / width };
}

/** The input whose number of entries a wrapper passes as `counter`. */
export function measuredList({ inputs }: CardFunction, counter: Param): Param {
  return inputs.find(
    ({ length }) =>
      length?.kind === 'counted' &&
      length.param === counter.name &&
      length.per <= 1 &&
      !length.times,
  )!;
}

/** A counted length as an expression, given how a language names a count and divides upwards. */
export function countedCode(
  { param, times, per }: Extract<Length, { kind: 'counted' }>,
  nameOf: (counter: string) => string,
  dividedUp: (count: string, per: number) => string,
): string {
  const factors = [nameOf(param), times && nameOf(times), per < 1 && Math.round(1 / per)];
  const product = factors.filter(Boolean).join(' * ');
  return per > 1 ? dividedUp(product, per) : product;
}
