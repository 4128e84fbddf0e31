/** How each function crosses the line. docs/protocol.md has the grammar of a layout. */
import { createHash } from 'node:crypto';
import { rampParamOf } from '../../model/actions.js';
import type { CardFunction, Model, Param } from '../../model/model.js';
import { PROTOCOL } from './protocol.js';

export interface HostCall {
  readonly fn: CardFunction;
  /** It follows from the symbol and the prototype, so it outlasts revisions that change neither. */
  readonly code: number;
  readonly layout: string;
}

/** The elements behind a pointer, where `#3` is the value of argument 3. Undefined if nobody knows. */
function lengthOf({ length, role }: Param, fn: CardFunction): string | undefined {
  const listsAxes = (role === 'node' || role === 'slot') && fn.address.kind === 'list';
  if (!length) return listsAxes ? String(fn.address.max) : undefined;
  if (length.kind !== 'counted') return String(length.count);
  const counters = [length.param, length.times ?? []].flat();
  const product = counters.map((name) => `#${fn.params.findIndex((it) => it.name === name)}`);
  if (length.per > 1) return `${product.join('*')}/${length.per}`;
  return [...product, ...(length.per < 1 ? [Math.round(1 / length.per)] : [])].join('*');
}

function shapeOf(param: Param, fn: CardFunction): string {
  return param.pointer ? `${param.type}[${lengthOf(param, fn)}]` : param.type;
}

function markOf(param: Param, fn: CardFunction): string {
  if (param.role === 'output') return 'out:';
  if (['card', 'node', 'slot'].includes(param.role)) return `${param.role}:`;
  return param === rampParamOf(fn) ? 'ramp:' : '';
}

function codeOf(fn: CardFunction): number {
  const shapes = fn.params.map((it) => `${it.role === 'output' ? 'out:' : ''}${shapeOf(it, fn)}`);
  return createHash('sha256')
    .update([fn.symbol, ...shapes].join(' '))
    .digest()
    .readUInt32BE();
}

/** The functions that can be forwarded: those for which every buffer's length is known. */
export function hostCalls({ declared }: Model): HostCall[] {
  const calls = declared
    .filter((fn) => fn.params.every((param) => !param.pointer || lengthOf(param, fn)))
    .map((fn) => ({
      fn,
      code: codeOf(fn),
      layout: fn.params.map((param) => markOf(param, fn) + shapeOf(param, fn)).join(' '),
    }));
  const taken = new Set<number>();
  for (const { fn, code } of calls) {
    if (code < PROTOCOL.firstFunction || taken.has(code))
      throw new Error(`The code of ${fn.symbol} in the host's protocol is taken.`);
    taken.add(code);
  }
  return calls;
}

export const hex = (code: number): string => `0x${code.toString(16).padStart(8, '0')}`;
