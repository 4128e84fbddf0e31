/** The exports of the drop-in library. They hold no text from the spec but names. */
import { cDeclaration, cElements, cName, cReturnType } from '../../model/c-code.js';
import type { CardFunction, Model, Param } from '../../model/model.js';
import { hex, type HostCall } from './calls.js';

function argument(param: Param, fn: CardFunction): string {
  const name = cName(param);
  if (param.type === 'CSTR') return `TEXT_IN(${name})`;
  if (param.type === 'CALLBACK') return `HANDLER(${name})`;
  if (!param.pointer) return `VALUE(${name})`;
  const count = cElements(param, fn);
  if (param.role !== 'output') return `ARRAY_IN(${name}, ${count})`;
  // Programs in the field pass one word for a list of bits, and only the first has a meaning.
  const short = param.meaning.kind === 'bitList' && count !== '1';
  return `${short ? 'FIRST_OUT' : 'ARRAY_OUT'}(${name}, ${count})`;
}

/** The function of forward.h that makes the call. */
function routeOf({ symbol, effect, address, outputs }: CardFunction): string {
  if (effect === 'starts' && outputs.length > 0) return 'forward_open';
  if (symbol === '_DMC_01_close') return 'forward_close';
  return effect === 'reads' && address.kind === 'none' ? 'forward_anytime' : 'forward';
}

export function dropInExports({ declared }: Model, calls: readonly HostCall[]): object[] {
  const codes = new Map(calls.map(({ fn, code }) => [fn, code]));
  return declared.flatMap((fn) => {
    const code = codes.get(fn);
    const args = code === undefined ? [] : fn.params.map((param) => argument(param, fn));
    return [fn.symbol, ...fn.formerly].map((symbol) => ({
      symbol,
      returns: cReturnType(fn),
      returnsValue: fn.returns !== 'void',
      params: fn.params.map(cDeclaration).join(', ') || 'void',
      route: routeOf(fn),
      code: code !== undefined && hex(code),
      args: [...args, 'END'].join(', '),
    }));
  });
}
