import type { SegmentName, Tag } from '../calls/errors.js';
/** The call does not suit the present state: the system is closed, or an axis is moving. */
export class StateError extends Error {
  override readonly name: string = 'StateError';
}

/** A card or node is absent, unreachable, or of a kind that cannot do what was asked. */
export class DeviceError extends Error {
  override readonly name: string = 'DeviceError';
  /** The segment that was refused, and its tag. */
  declare readonly segment?: SegmentName;
  declare readonly tag?: Tag;
}

/** The cards and nodes that were found are not those of the machine's description. */
export class MachineMismatchError extends Error {
  override readonly name: string = 'MachineMismatchError';

  constructor(
    /** One sentence for each difference. */
    readonly differences: readonly string[],
  ) {
    super(
      ['The hardware does not match the machine:', ...differences.map((text) => `- ${text}`)].join(
        '\n',
      ),
    );
  }
}

/** Runs a step of a sequence that must go on whatever happens, and keeps its error. */
export function attempt(step: () => void, errors: unknown[]): boolean {
  try {
    step();
    return true;
  } catch (error) {
    errors.push(error);
    return false;
  }
}

/** For a read whose failure has a meaning of its own, which `fallback` stands for. */
export function orElse<T>(read: () => T, fallback: T): T {
  try {
    return read();
  } catch {
    return fallback;
  }
}

/** Runs a step on every item, and then throws the first error. */
export function attemptEach<T>(items: readonly T[], step: (item: T) => void): void {
  const errors: unknown[] = [];
  for (const item of items) attempt(() => step(item), errors);
  if (errors.length > 0) throw errors[0];
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function closedError(): StateError {
  return new StateError('The system is closed. Open a new one with openSystem.');
}

export function unclosedError(errors: readonly unknown[]): AggregateError {
  const lines = ['The system is closed, but not cleanly:', ...errors.map(messageOf)];
  return new AggregateError(errors, lines.join('\n- '));
}
