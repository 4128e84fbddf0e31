import { loadDriver } from '@pci-dmc/ffi';
import { compileLibrary } from '../native/compile.js';
import { loadControls } from '../native/probe.js';

export const buildWatchedCard = (...flags: string[]): string =>
  compileLibrary(new URL('./watched-card.c', import.meta.url), { flags: ['-O2', ...flags] });

/** The library's own exports. watched-card.c says what they do. */
export function controlWatchedCard(path: string) {
  // First, because koffi's stack size is fixed by its first use, and the card boots on a deep one.
  loadDriver({ library: path });
  const controls = loadControls(path);
  const counter = (name: string) => controls.func(`int32_t ${name}()`) as () => number;
  return {
    overlaps: counter('stand_in_overlaps'),
    reads: counter('watched_reads'),
    batchReads: () => counter('watched_batch_reads')(),
    readsAtStop: counter('watched_reads_at_stop'),
    setRead: controls.func('void watched_set_read(int32_t ms, int32_t status)'),
  };
}
