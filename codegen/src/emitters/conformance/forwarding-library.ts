import { numberType } from '../../model/c-types.js';
import type { CardFunction, Model, Param } from '../../model/model.js';
import { generatedHeader } from '../../output/output.js';
import { template } from '../../output/templates.js';

const render = template(new URL('./forwarding-library.c.hbs', import.meta.url));

function declaration(param: Param): string {
  const type = { CSTR: 'const char *', CALLBACK: 'handler_t ' }[param.type as string];
  return `${type ?? `${numberType(param.type)!.stdint} ${param.pointer ? '*' : ''}`}${param.c}`;
}

/** The elements that the library may touch behind a pointer. */
function elements({ length }: Param, fn: CardFunction): string | number {
  if (!length) return fn.address.kind === 'list' ? fn.address.max : 1;
  if (length.kind !== 'counted') return length.allocate;
  const counter = fn.params.find(({ name }) => name === length.param)!.c;
  return length.per === 1 ? counter : `(${counter} + ${length.per - 1}) / ${length.per}`;
}

function argument(param: Param, fn: CardFunction): string {
  const name = param.c;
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
      declarations: fn.params.map(declaration).join(', ') || 'void',
      arguments: [...fn.params.map((param) => argument(param, fn)), 'END'].join(', '),
    })),
  });
}
