/** Numbers that every thread which is given them can see. */

export const sharedInteger = (): Int32Array => new Int32Array(new SharedArrayBuffer(4));

export function sharedNumbers(length: number): Float64Array {
  return new Float64Array(new SharedArrayBuffer(length * Float64Array.BYTES_PER_ELEMENT));
}
