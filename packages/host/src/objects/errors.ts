/** Errors cross the line with their class and all their fields. */
import { HostError } from '../protocol/errors.js';
import { ERRORS, OFFERED_ERRORS } from './generated/classes.js';

/** Each stands before the classes that it extends. */
const CLASSES: Readonly<Record<string, new (...args: never) => Error>> = {
  ...ERRORS,
  HostError,
  DOMException,
  AggregateError,
  RangeError,
  TypeError,
  Error,
};

export interface ErrorParts {
  readonly class: string;
  readonly message: string;
  readonly fields: Readonly<Record<string, unknown>>;
}

export function partsOf(error: Error): ErrorParts {
  const keys = Object.getOwnPropertyNames(error).filter((it) => it !== 'stack' && it !== 'message');
  const isA = (name: string): boolean => error instanceof CLASSES[name]!;
  return {
    class: OFFERED_ERRORS.includes(error.name)
      ? error.name
      : (Object.keys(CLASSES).find(isA) ?? 'Error'),
    message: error.message,
    fields: Object.fromEntries(['name', ...keys].map((key) => [key, error[key as keyof Error]])),
  };
}

/** It calls no constructor, since those word the message from arguments that did not cross. */
export function errorFrom({ class: name, message, fields }: ErrorParts): Error {
  if (name === 'DOMException') return new DOMException(message, fields.name as string);
  const error = Object.setPrototypeOf(
    new Error(message),
    (CLASSES[name] ?? Error).prototype,
  ) as Error;
  for (const [key, value] of Object.entries(fields)) {
    const enumerable = key !== 'cause' && key !== 'errors';
    Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true });
  }
  // Again, so that the stack begins with the error's own name.
  Error.captureStackTrace(error, errorFrom);
  return error;
}
