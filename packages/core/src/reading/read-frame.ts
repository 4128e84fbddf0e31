/** Carries out a readout, on the main thread or in a worker. */
import type { Batch, Call, Library, Readout, Single } from './readout.js';

const FRAMES_BETWEEN_CHECKS = 50;

/** Gives the status, or NaN if the thread has been stopped. */
export function makeCall({ symbol, args }: Call, library: Library): number {
  if (!library.enter()) return NaN;
  try {
    return library.calls[symbol]!(...args);
  } finally {
    library.leave();
  }
}

function readBatch(batch: Batch, library: Library): boolean {
  // The mark shows an entry that the library left unwritten, and entries wider than we expect.
  const mark = 0x5a5b;
  batch.output.fill(mark, 0, batch.length + 1);
  return makeCall(batch, library) === 0 && batch.output[batch.length] === mark;
}

/** A moving axis can change between two reads, so a batch need only lie between two single ones. */
function agrees(single: Single, batch: Batch, library: Library): boolean {
  if (single.output[0] === batch.output[single.entry]) return true;
  for (let tries = 0; tries < 3; tries++) {
    const before = single.output[0]!;
    if (!readBatch(batch, library) || makeCall(single, library) !== 0) return false;
    const value = batch.output[single.entry]!;
    if ((value - before) * (value - single.output[0]!) <= 0) return true;
  }
  return false;
}

/**
 * Writes the value of each read from `at` on, and gives 0, the status of the read that failed, or
 * NaN if the thread has been stopped. An entry of a batch is compared with its single read in the
 * first frame, when it first changes, and from then on in turn with the others.
 */
export function readFrame(
  readout: Readout,
  library: Library,
  values: Float64Array,
  at: number,
): number {
  const { singles, batches } = readout;
  const inTurn = (readout.frames++ / FRAMES_BETWEEN_CHECKS) % singles.length;
  for (const batch of batches) batch.trusted &&= readBatch(batch, library);
  for (let i = 0; i < singles.length; i++) {
    const single = singles[i]!;
    const batch = single.batch?.trusted ? single.batch : undefined;
    if (batch) {
      const value = (values[at + i] = batch.output[single.entry]!);
      if (i !== inTurn && (single.proven || value === single.agreedOn)) continue;
    }
    single.output[0] = 0;
    const status = makeCall(single, library);
    if (status !== 0) {
      readout.failedRead = i;
      return status;
    }
    const value = (values[at + i] = single.output[0]);
    if (!batch) continue;
    if (agrees(single, batch, library)) {
      single.proven ||= Math.abs(value - single.agreedOn) > 0;
      single.agreedOn = value;
    } else {
      batch.trusted = false;
      // The entries that were taken from it are read again.
      i = -1;
    }
  }
  return 0;
}
