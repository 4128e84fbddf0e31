import type { Failure } from '../generated/protocol.js';

/** Why a host could not be started, reached or used. Later releases may add reasons. */
export type HostErrorReason = keyof typeof Failure | 'no-host' | 'name-taken' | 'unsafe-folder';

/** A host could not be started or reached, or has refused a request. */
export class HostError extends Error {
  override readonly name = 'HostError';
  /** The kind of failure, for programs to tell apart. */
  readonly reason: HostErrorReason;

  constructor(reason: HostErrorReason, message: string, options?: ErrorOptions) {
    super(message, options);
    this.reason = reason;
  }
}

export function badRequest(problem: string): never {
  throw new HostError('bad-request', `The host refused a request: ${problem}.`);
}
