/** A frame is the size of its body, a code and a tag, and then the body. */
import { HEADER_BYTES, MAX_BODY_BYTES } from '../generated/protocol.js';
import { badRequest } from './errors.js';

export const CODE_AT = 4;
export const TAG_AT = 8;
/** The code of a reply that is no failure. */
export const DONE = 0;

export function viewOf({ buffer, byteOffset, byteLength }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}

export function writeHeader(view: DataView, bodyBytes: number, code: number, tag: number): void {
  view.setUint32(0, bodyBytes, true);
  view.setUint32(CODE_AT, code, true);
  view.setUint32(TAG_AT, tag, true);
}

export function frameOf(code: number, tag: number, body: Uint8Array): Buffer {
  const frame = Buffer.allocUnsafe(HEADER_BYTES + body.length);
  writeHeader(viewOf(frame), body.length, code, tag);
  frame.set(body, HEADER_BYTES);
  return frame;
}

export function jsonBody(value: unknown): Buffer {
  return Buffer.from(JSON.stringify(value ?? {}));
}

export function jsonFrame(code: number, tag: number, value: unknown): Buffer {
  const text = JSON.stringify(value ?? {});
  const frame = Buffer.allocUnsafe(HEADER_BYTES + Buffer.byteLength(text));
  frame.writeUInt32LE(frame.write(text, HEADER_BYTES), 0);
  frame.writeUInt32LE(code, CODE_AT);
  frame.writeUInt32LE(tag, TAG_AT);
  return frame;
}

/** Cuts a stream into frames. */
export class FrameReader {
  #parts: Buffer[] = [];
  #held = 0;
  #needed = HEADER_BYTES;

  /** Gives the frames that this chunk completes. Throws on a size that no frame may have. */
  read(chunk: Buffer): Buffer[] {
    let rest = chunk;
    if (this.#held > 0) {
      this.#parts.push(chunk);
      if ((this.#held += chunk.length) < this.#needed) return [];
      rest = Buffer.concat(this.#parts);
    }
    const frames: Buffer[] = [];
    for (;;) {
      const bodyBytes = rest.length < HEADER_BYTES ? 0 : rest.readUInt32LE(0);
      if (bodyBytes > MAX_BODY_BYTES)
        badRequest(`a frame of ${bodyBytes} bytes is over the limit of ${MAX_BODY_BYTES}`);
      this.#needed = HEADER_BYTES + bodyBytes;
      if (rest.length <= this.#needed) break;
      frames.push(rest.subarray(0, this.#needed));
      rest = rest.subarray(this.#needed);
    }
    this.#held = rest.length % this.#needed;
    if (this.#held === 0) frames.push(rest);
    this.#parts = this.#held === 0 ? [] : [rest];
    return frames;
  }
}
