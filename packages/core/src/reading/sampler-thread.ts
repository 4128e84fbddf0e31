import { bundleWorker } from '../threads/bundle-worker.js';
import {
  startLibraryThread,
  type LibraryThread,
  type LibraryThreadOptions,
} from '../threads/library-thread.js';
import { makeCall } from './read-frame.js';
import { onThisThread } from './readout.js';
import type { SamplerJob } from './sampler.worker.js';

/** Fills a ring with frames from a thread of its own. The library must be native. */
export function startSamplerThread(
  job: SamplerJob,
  options: Pick<LibraryThreadOptions, 'driver' | 'isClosing' | 'onExit'>,
): LibraryThread {
  const { singles, symbols } = job.readout;
  // One call of each function from here, so that the driver reports any that the library lacks.
  const library = onThisThread(options.driver, job.readout);
  const oneOfEach = new Map(singles.map((single) => [single.symbol, single]));
  for (const single of oneOfEach.values()) makeCall(single, library);

  const script = bundleWorker(new URL('./sampler.worker.ts', import.meta.url));
  return startLibraryThread({ ...options, name: 'sampling', symbols, script, job });
}
