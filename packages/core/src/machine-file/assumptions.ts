import type { Assumptions } from '@pci-dmc/ffi';
import {
  resolveAssumptions,
  SETTABLE_ASSUMPTIONS,
  type SettableAssumption,
} from '@pci-dmc/ffi/internal';
import { messageOf } from '../connection/errors.js';
import { isMapping, type Shape } from './shapes.js';

function schemaOf(entry: SettableAssumption): object {
  if (entry.type === 'boolean') return { description: entry.statement, type: 'boolean' };
  const { type, statement, min, max, integer, oneOf } = entry;
  const bounds = Object.entries({ minimum: min, maximum: max, enum: oneOf });
  return {
    description: statement,
    type: integer ? 'integer' : type,
    ...Object.fromEntries(bounds.filter(([, value]) => value !== undefined)),
  };
}

/** The `assumptions` block. Its keys and their types follow from the spec. */
export const assumptions: Shape<Assumptions> = {
  schema: {
    description: 'Where this card differs from what the SDK assumes. dmc verify writes it.',
    type: 'object',
    additionalProperties: false,
    properties: Object.fromEntries(
      SETTABLE_ASSUMPTIONS.map((entry) => [entry.id, schemaOf(entry)]),
    ),
  },
  read(value, path, complain) {
    // One at a time, so that each mistake gets its own line.
    const parts = isMapping(value) ? Object.entries(value) : [];
    const check = (given: unknown, at: typeof path): void => {
      try {
        resolveAssumptions(given, (_, problem) => {
          throw new Error(problem);
        });
      } catch (error) {
        complain(at, `${messageOf(error)}.`);
      }
    };
    if (!isMapping(value)) check(value, path);
    for (const [id, entry] of parts) check({ [id]: entry }, [...path, id]);
    return value as Assumptions;
  },
};
