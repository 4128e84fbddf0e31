/** The streams that a host runs for clients that have no RxJS. `generate` reads these types. */
import type {
  Capture,
  CaptureOptions,
  LevelTrigger,
  observe,
  SampleBatch,
  Sampled,
} from '@pci-dmc/rx';
import type { HostSampleOptions } from '@pci-dmc/rx/internal';
import type { Observable } from 'rxjs';

/** Its overloads say which objects have which streams. */
export type Observe = typeof observe;

export type HostCaptureOptions = Omit<CaptureOptions, 'onStart' | 'stopSignal' | 'trigger'> & {
  readonly trigger: LevelTrigger;
};

/** The streams that belong to no one object. */
export interface Sampling {
  /**
   * Takes chosen signals of axes, down to each 1 ms cycle, in batches. A signal that was not
   * chosen is empty. Each batch says in `stats` what was lost.
   */
  sample(axes: Sampled, options?: HostSampleOptions): Observable<SampleBatch>;
  /** Samples until a trigger fires, gives the frames from before and after it, and ends. */
  capture(axes: Sampled, options: HostCaptureOptions): Observable<Capture>;
}

/** What a subscription has gathered since the last take. */
export interface StreamNews {
  readonly values: readonly unknown[];
  /** Nothing more will come. */
  readonly ended: boolean;
  /** Why it ended, if it failed. */
  readonly error: unknown;
}

/**
 * Gathers the values of a stream until the client takes them.
 * @watcher
 */
export interface Subscription {
  /** Waits until there is a value or an end. */
  take(signal: AbortSignal): Promise<StreamNews>;
  /** Gathers no more. What waits can still be taken. */
  stop(): void;
  /** Stops, and drops what waits. */
  close(): void;
}
