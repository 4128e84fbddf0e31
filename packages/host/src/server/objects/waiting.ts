/** A client that waits for news on its own line. */
import { TIMEOUT_MS } from '../../generated/protocol.js';
import { badRequest } from '../../protocol/errors.js';

/** Less than a client waits for a reply. */
const MAX_WAIT_MS = TIMEOUT_MS / 2;

/** What the host needs of a simulator on manual time. */
export interface ManualTime {
  run<T>(promise: PromiseLike<T>, options?: { limitMs?: number }): Promise<T>;
}

export function checkWaitMs(waitMs: unknown = 0): number {
  if (typeof waitMs === 'number' && waitMs >= 0 && waitMs <= MAX_WAIT_MS) return waitMs;
  return badRequest(`waitMs must be from 0 to ${MAX_WAIT_MS}`);
}

/**
 * Calls `reply` once: after the time, or when the returned function is called. `time` passes
 * meanwhile, and only then.
 */
export function wait(ms: number, time: ManualTime | undefined, reply: () => void): () => void {
  let waiting = true;
  let stopTime: (() => void) | undefined;
  const end = (): void => {
    if (!waiting) return;
    waiting = false;
    clearTimeout(timer);
    stopTime?.();
    reply();
  };
  const timer = setTimeout(end, ms);
  time?.run(new Promise<void>((resolve) => (stopTime = resolve))).catch(end);
  return end;
}
