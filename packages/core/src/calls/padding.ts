/**
 * Room after a buffer whose length is only inferred. A library that uses more than we think then
 * corrupts nothing, and is found out.
 */
import { LibraryError } from '@pci-dmc/ffi';
import type { NumberBuffer } from './marshal.js';

/** In elements: twice as many as a ring has nodes. */
export const PADDING = 64;

/** A value that every type holds exactly, and that the library is unlikely to write. */
function markOf({ BYTES_PER_ELEMENT: bytes }: NumberBuffer): number {
  return bytes === 1 ? 0x5a : bytes === 2 ? 0x5a5b : 0x5a5b5c;
}

/** Fills the padding of an output. That of an input stays 0, in case the library reads it. */
export function markPadding<B extends NumberBuffer>(buffer: B): B {
  buffer.fill(markOf(buffer), -PADDING);
  return buffer;
}

function check(symbol: string, name: string, buffer: NumberBuffer, mark: number): void {
  const used = buffer.length - PADDING;
  for (let i = used; i < buffer.length; i++) {
    if (buffer[i] === mark) continue;
    const written = buffer.findLastIndex((value) => value !== mark) + 1;
    // The buffer may be used again.
    buffer.fill(mark, used);
    throw new LibraryError(
      'buffer-overrun',
      `${symbol} wrote ${written} elements or more to ${name}, whose length was inferred to be ${used}. The call was made, and its result is lost.`,
      'Please report this with the version of the library. Until then, call the driver itself with a far longer buffer.',
    );
  }
}

export function checkOutputPadding(
  call: { readonly symbol: string },
  name: string,
  buffer: NumberBuffer,
): void {
  check(call.symbol, name, buffer, markOf(buffer));
}

export function checkInputPadding(
  call: { readonly symbol: string },
  name: string,
  buffer: NumberBuffer,
): void {
  check(call.symbol, name, buffer, 0);
}
