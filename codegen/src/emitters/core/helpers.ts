/** How a wrapper's body names what core's `calls/` offers. */
import { NUMBER_TYPES } from '../../model/c-types.js';
import type { Param } from '../../model/model.js';
import { literal, type Imports } from '../../output/typescript.js';

export type HelperModule = 'addresses' | 'checks' | 'marshal' | 'padding' | 'status';

const NAMED_BOUNDS = new Map([
  [NUMBER_TYPES.I32.min, 'I32_MIN'],
  [NUMBER_TYPES.I32.max, 'I32_MAX'],
  [NUMBER_TYPES.U32.max, 'U32_MAX'],
]);

export function helper(imports: Imports, module: HelperModule, name: string): string {
  return imports.value(name, `../../calls/${module}.js`);
}

/** The lowest and the highest value of a number. */
export function boundsOf({ meaning }: Param, imports: Imports): string[] {
  if (meaning.kind !== 'number') return [];
  return [meaning.min, meaning.max].map((bound) => {
    const name = NAMED_BOUNDS.get(bound);
    return name ? helper(imports, 'checks', name) : literal(bound);
  });
}
