/** Parameters as C source, for the emitters that write C. */
import { numberType } from './c-types.js';
import { countedCode } from './lengths.js';
import type { CardFunction, Param } from './model.js';

/** A vendor's name could be a keyword or a macro of C. */
export const cName = (param: Param): string => `${param.c}_`;

/** In fixed-width types. The file defines `dmc_callback`. */
export function cDeclaration(param: Param): string {
  if (param.type === 'CSTR') return `const char *${cName(param)}`;
  if (param.type === 'CALLBACK') return `dmc_callback ${cName(param)}`;
  return `${numberType(param.type)!.stdint} ${param.pointer ? '*' : ''}${cName(param)}`;
}

export function cReturnType({ returns }: CardFunction): string {
  return returns === 'void' ? 'void' : numberType(returns)!.stdint;
}

/** The elements in use behind a pointer, as an expression; 0 where nobody knows. */
export function cElements({ length, role }: Param, fn: CardFunction): string {
  const listsAxes = role === 'node' || role === 'slot';
  if (!length) return String(listsAxes && fn.address.kind === 'list' ? fn.address.max : 0);
  if (length.kind !== 'counted') return String(length.count);
  return countedCode(
    length,
    (counter) => {
      const name = cName(fn.params.find((other) => other.name === counter)!);
      return `(uint64_t)(${name} > 0 ? ${name} : 0)`;
    },
    (count, per) => `(${count} + ${per - 1}) / ${per}`,
  );
}
