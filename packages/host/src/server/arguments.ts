/** A call of the C API, from the host's side. Nothing that a frame says is trusted. */
import { FUNCTIONS, type DriverSymbol } from '@pci-dmc/ffi';
import { CALLS, HEADER_BYTES, MAX_TEXT_BYTES } from '../generated/protocol.js';
import { badRequest, HostError } from '../protocol/errors.js';
import { DONE, viewOf, writeHeader } from '../protocol/frames.js';
import {
  getElements,
  layoutOf,
  putElements,
  SIZE_BYTES,
  STATUS_BYTES,
  type Layout,
  type NumberArray,
  type NumberType,
} from '../protocol/layout.js';

/** Room behind each array, because the spec has only inferred some lengths. */
const MARGIN_BYTES = 4096;
/** Stands just behind an output, where the library must not write. */
const SENTINEL = 0x5aa5_c33c;

interface Scratch {
  readonly array: NumberArray;
  readonly memory: DataView;
}

function scratchOf(type: NumberType, count: number): Scratch {
  const buffer = new ArrayBuffer(count * type.bytes + MARGIN_BYTES);
  return { array: new type.array(buffer, 0, count), memory: new DataView(buffer) };
}

/** Reads one function's arguments into arrays that it keeps, since new ones are slow to pass to C. */
class ArgumentReader {
  readonly #scratch: Scratch[] = [];

  constructor(readonly layout: Layout) {}

  /** A handler is read as 1 or 0. */
  read(frame: Buffer): unknown[] {
    const { fields } = this.layout;
    const view = viewOf(frame);
    const args: unknown[] = [];
    let at = HEADER_BYTES;
    for (let i = 0; i < fields.length; i++) {
      const { kind, type } = fields[i]!;
      const sized = kind === 'array' || kind === 'text';
      const start = at + (sized ? SIZE_BYTES : type.bytes);
      const end = sized && start <= frame.length ? start + view.getUint32(at, true) : start;
      if (end > frame.length) this.#refuse(i, 'is cut off');
      if (kind === 'text') args.push(this.#text(i, frame.subarray(start, end)));
      // An array waits for the numbers that give its length, which may follow it.
      else args.push(sized ? at : type.get(view, at));
      at = end;
    }
    if (at < frame.length) badRequest(`${this.layout.symbol} came with too many bytes`);
    for (let i = 0; i < fields.length; i++)
      if (fields[i]!.kind === 'array') args[i] = this.#array(i, view, args);
    return args;
  }

  /** The frame that gives the status, and the outputs of the arguments that were read last. */
  reply(tag: number, status: number): Buffer {
    const { fields, outputs, symbol } = this.layout;
    let bodyBytes = STATUS_BYTES;
    for (const i of outputs) bodyBytes += this.#scratch[i]!.array.byteLength;
    const frame = Buffer.allocUnsafe(HEADER_BYTES + bodyBytes);
    const view = viewOf(frame);
    writeHeader(view, bodyBytes, DONE, tag);
    view.setInt16(HEADER_BYTES, status, true);
    let at = HEADER_BYTES + STATUS_BYTES;
    for (const i of outputs) {
      const { array, memory } = this.#scratch[i]!;
      if (memory.getUint32(array.byteLength) !== SENTINEL) {
        const problem = `wrote more than ${array.length} elements to ${this.#name(i)}`;
        throw new HostError('failed', `${symbol} ${problem}, so the spec has that length wrong.`);
      }
      at = putElements(view, at, fields[i]!.type, array, array.length);
    }
    return frame;
  }

  #text(index: number, bytes: Buffer): string {
    if (bytes.length > MAX_TEXT_BYTES || bytes.includes(0))
      this.#refuse(index, `must be a text of at most ${MAX_TEXT_BYTES} bytes, none of them 0`);
    return bytes.toString();
  }

  #array(index: number, view: DataView, args: readonly unknown[]): NumberArray {
    const { type, count, mark } = this.layout.fields[index]!;
    const at = args[index] as number;
    const elements = count(args);
    const bytes = view.getUint32(at, true);
    if (bytes !== elements * type.bytes)
      this.#refuse(index, `has ${bytes} bytes, but the library uses ${elements * type.bytes}`);
    if (this.#scratch[index]?.array.length !== elements)
      this.#scratch[index] = scratchOf(type, elements);
    const { array, memory } = this.#scratch[index]!;
    getElements(view, at + SIZE_BYTES, type, array, elements);
    if (mark === 'out') memory.setUint32(bytes, SENTINEL);
    return array;
  }

  #name(index: number): string {
    return FUNCTIONS[this.layout.symbol].params[index]!.c;
  }

  #refuse(index: number, problem: string): never {
    badRequest(`${this.#name(index)} of ${this.layout.symbol} ${problem}`);
  }
}

/** Gives a host its own readers, each made when its function is first called. */
export function argumentReaders(): (code: number) => ArgumentReader {
  const symbols = new Map(Object.entries(CALLS).map(([symbol, [code]]) => [code, symbol]));
  const readers = new Map<number, ArgumentReader>();
  function add(code: number): ArgumentReader {
    const symbol = symbols.get(code) as DriverSymbol | undefined;
    if (!symbol) {
      const problem = `The host has no function with the code 0x${code.toString(16)}.`;
      throw new HostError('unsupported', `${problem} Use one release for host and client.`);
    }
    readers.set(code, new ArgumentReader(layoutOf(symbol)!));
    return readers.get(code)!;
  }
  return (code) => readers.get(code) ?? add(code);
}
