/** Carries out a readout. All of this also runs on a thread, as text: see `ThreadProgram`. */
import type { Batch, Call, Library, Readout, Single } from './readout.js';

/** Gives the status, or NaN if the thread has been stopped. */
function make({ symbol, args }: Call, library: Library): number {
  if (!library.enter()) return NaN;
  try {
    return library.calls[symbol]!(...args);
  } finally {
    library.leave();
  }
}

function readBatch(batch: Batch, library: Library, parts: FrameParts): boolean {
  // Neither an entry that the library leaves unwritten nor one of another width may pass.
  const mark = 0x5a5b;
  batch.output.fill(mark, 0, batch.length + 1);
  return parts.make(batch, library) === 0 && batch.output[batch.length] === mark;
}

/** A moving axis can change between two reads, so a batch need only lie between two single ones. */
function agrees(single: Single, batch: Batch, library: Library, parts: FrameParts): boolean {
  if (single.output[0] === batch.output[single.entry]) return true;
  for (let tries = 0; tries < 3; tries++) {
    const before = single.output[0]!;
    if (!parts.readBatch(batch, library, parts) || parts.make(single, library) !== 0) return false;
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
function readFrame(
  readout: Readout,
  library: Library,
  values: Float64Array,
  at: number,
  parts: FrameParts,
): number {
  const framesBetweenChecks = 50;
  const { singles, batches } = readout;
  const inTurn = (readout.frames++ / framesBetweenChecks) % singles.length;
  for (const batch of batches) batch.trusted &&= parts.readBatch(batch, library, parts);
  for (let i = 0; i < singles.length; i++) {
    const single = singles[i]!;
    const batch = single.batch?.trusted ? single.batch : undefined;
    if (batch) {
      const value = (values[at + i] = batch.output[single.entry]!);
      if (i !== inTurn && (single.proven || value === single.agreedOn)) continue;
    }
    single.output[0] = 0;
    const status = parts.make(single, library);
    if (status !== 0) {
      readout.failedRead = i;
      return status;
    }
    const value = (values[at + i] = single.output[0]);
    if (!batch) continue;
    if (parts.agrees(single, batch, library, parts)) {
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

export const FRAME_PARTS = { make, readBatch, agrees, readFrame };

export interface FrameParts {
  readonly make: typeof make;
  readonly readBatch: typeof readBatch;
  readonly agrees: typeof agrees;
  readonly readFrame: typeof readFrame;
}
