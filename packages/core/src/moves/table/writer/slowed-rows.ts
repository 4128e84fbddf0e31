/** Rows of whole pulses are too coarse to show a speed or an acceleration over fewer than these. */
const STRIDE = 8;
/** The share of an axis's limit that is used, since the rows' own acceleration is an estimate. */
const USED_SHARE = 0.9;
/** While rows brake as hard as an axis may, the stop goes on at this share of its own rate. */
const LEAST_SHARE = 0.02;

export interface SlowDown {
  /** The row with a number from 0 to `last`. */
  rowAt(index: number): ArrayLike<number>;
  /** The row after which the slowing begins. */
  readonly from: number;
  readonly last: number;
  /** How long it should take. */
  readonly cycles: number;
  /** For each column, in pulses and cycles. They lengthen the stop, as far as there are rows. */
  readonly accelerations?: readonly number[];
}

/** Plays rows ever slower until they stand, so that a stop stays on their path. */
export function slowedRows({
  rowAt,
  from,
  last,
  cycles,
  accelerations = [],
}: SlowDown): number[][] {
  const travel = (first: number, second: number): number[] => {
    const [a, b] = [rowAt(Math.max(0, first)), rowAt(Math.min(last, second))];
    return Array.from(a, (value, i) => (b[i]! - value) | 0);
  };
  const endsAtRest = travel(last - 1, last).every(
    (step, i) => Math.abs(step) <= 1 + (Number.isFinite(accelerations[i]) ? accelerations[i]! : 0),
  );
  const rows: number[][] = [];
  for (let phase = from, rate = 1; phase < last;) {
    const at = Math.round(phase);
    const [before, after] = [travel(at - STRIDE, at), travel(at, at + STRIDE)];
    let loss = 1 / Math.max(1, cycles);
    for (const [i, limit] of accelerations.entries()) {
      const speed = (before[i]! + after[i]!) / (2 * STRIDE);
      const gain = (Math.sign(speed) * (after[i]! - before[i]!)) / STRIDE ** 2;
      const spare = Math.max(LEAST_SHARE * limit, USED_SHARE * limit + rate ** 2 * gain);
      if (speed !== 0) loss = Math.min(loss, spare / Math.abs(speed));
    }
    if (!endsAtRest) loss = Math.max(loss, rate ** 2 / (2 * (last - phase)));
    rate -= loss;
    if (rate <= 0) break;
    phase = Math.min(last, phase + rate);
    const whole = Math.floor(phase);
    const row = rowAt(whole);
    rows.push(
      travel(whole, whole + 1).map((step, i) => Math.round(row[i]! + step * (phase - whole)) | 0),
    );
  }
  return rows;
}
