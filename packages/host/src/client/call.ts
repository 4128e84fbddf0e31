/** A call of the C API, from the client's side. */
import { FUNCTIONS } from '@pci-dmc/ffi';
import { HEADER_BYTES, MAX_BODY_BYTES, MAX_TEXT_BYTES } from '../generated/protocol.js';
import {
  getElements,
  putElements,
  SIZE_BYTES,
  STATUS_BYTES,
  type Layout,
  type NumberArray,
} from '../protocol/layout.js';
import type { Line } from './line.js';

/** Kept free for the numbers and texts that may follow an array. */
const LAST_BYTE = MAX_BODY_BYTES - 4 * MAX_TEXT_BYTES;

function mustBe({ symbol }: Layout, index: number, wanted: string): string {
  return `${FUNCTIONS[symbol].params[index]!.c} of ${symbol} must be ${wanted}.`;
}

function putArguments(line: Line, layout: Layout, args: readonly unknown[]): number {
  const { fields, symbol } = layout;
  const view = line.requestView;
  if (args.length !== fields.length)
    throw new TypeError(`${symbol} takes ${fields.length} arguments, not ${args.length}.`);
  let at = HEADER_BYTES;
  for (let i = 0; i < fields.length; i++) {
    const { kind, type, count } = fields[i]!;
    const value = args[i];
    if (kind === 'number') {
      if (typeof value !== 'number') throw new TypeError(mustBe(layout, i, 'a number'));
      type.set(view, at, value);
      at += type.bytes;
    } else if (kind === 'array') {
      const array = value as NumberArray | undefined;
      const elements = count(args);
      // By name, because an array from another realm fails `instanceof`.
      if (array?.[Symbol.toStringTag] !== type.array.name)
        throw new TypeError(mustBe(layout, i, `a ${type.array.name}`));
      if (array.length < elements)
        throw new RangeError(mustBe(layout, i, `${elements} elements long, not ${array.length}`));
      if (at + elements * type.bytes > LAST_BYTE)
        throw new RangeError(mustBe(layout, i, `shorter: a call has ${LAST_BYTE} bytes`));
      view.setUint32(at, elements * type.bytes, true);
      at = putElements(view, at + SIZE_BYTES, type, array, elements);
    } else if (kind === 'text') {
      if (typeof value !== 'string' || Buffer.byteLength(value) > MAX_TEXT_BYTES)
        throw new TypeError(mustBe(layout, i, `a string of at most ${MAX_TEXT_BYTES} bytes`));
      const bytes = line.request.write(value, at + SIZE_BYTES);
      view.setUint32(at, bytes, true);
      at += SIZE_BYTES + bytes;
    } else {
      if (value !== null && typeof value !== 'function')
        throw new TypeError(mustBe(layout, i, 'a function or null'));
      view.setUint8(at++, value ? 1 : 0);
    }
  }
  return at;
}

/** Fills the outputs, and gives the status. */
export function callHost(line: Line, layout: Layout, args: readonly unknown[]): number {
  line.exchange(layout.code, putArguments(line, layout, args));
  let at = HEADER_BYTES + STATUS_BYTES;
  for (const index of layout.outputs) {
    const { type, count } = layout.fields[index]!;
    at = getElements(line.replyView, at, type, args[index] as NumberArray, count(args));
  }
  return line.replyView.getInt16(HEADER_BYTES, true);
}
