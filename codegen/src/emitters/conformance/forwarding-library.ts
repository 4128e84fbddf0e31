import { cDeclaration, cElements, cName, cReturnType } from '../../model/c-code.js';
import { numberType } from '../../model/c-types.js';
import type { CardFunction, Model, Param } from '../../model/model.js';
import { generatedHeader } from '../../output/output.js';
import { template } from '../../output/templates.js';

const render = template(new URL('./forwarding-library.c.hbs', import.meta.url));

/** The elements that the library may touch behind a pointer. */
function elements(param: Param, fn: CardFunction): string | number {
  return param.length?.kind === 'unknown' ? param.length.allocate : cElements(param, fn);
}

function argument(param: Param, fn: CardFunction): string {
  const name = cName(param);
  if (param.type === 'CSTR') return `TEXT(${name})`;
  if (param.type === 'CALLBACK') return `HANDLER(${name})`;
  if (!param.pointer) return `NUMBER(${name})`;
  return `BUFFER(${numberType(param.type)!.typedArray}, ${name}, ${elements(param, fn)})`;
}

/** A C library with the vendor's symbols, each of which hands its arguments to one callback. */
export function forwardingLibrary({ functions }: Model): string {
  return render({
    header: generatedHeader('spec/functions/'),
    functions: functions.map((fn) => ({
      symbol: fn.symbol,
      returnsStatus: fn.returns !== 'void',
      returns: cReturnType(fn),
      declarations: fn.params.map(cDeclaration).join(', ') || 'void',
      arguments: [...fn.params.map((param) => argument(param, fn)), 'END'].join(', '),
    })),
  });
}
