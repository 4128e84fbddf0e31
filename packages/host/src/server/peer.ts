/** The host's end of one line. Whatever comes over it costs a bounded time and memory. */
import { LibraryError } from '@pci-dmc/ffi';
import { Failure } from '../generated/protocol.js';
import { HostError } from '../protocol/errors.js';
import { frameOf, FrameReader, TAG_AT } from '../protocol/frames.js';
import type { End } from '../protocol/local-hosts.js';

/** A client waits for each reply. One that does not would keep the host from the others. */
const MAX_FRAMES_AT_ONCE = 8;

function failureOf(error: unknown): number {
  if (error instanceof LibraryError && error.reason === 'missing-function')
    return Failure.unsupported;
  const reason = error instanceof HostError ? error.reason : 'failed';
  return Failure[reason as keyof typeof Failure] ?? Failure.failed;
}

/** A driver's remedy speaks to the program that made the driver, and no client can follow it. */
function messageFor(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (!('remedy' in error) || typeof error.remedy !== 'string') return error.message;
  const problem = error.message.replace(error.remedy, '').trim();
  return failureOf(error) === Failure.unsupported
    ? `${problem} That is the host's library.`
    : problem;
}

/** Gives the reply, or nothing if it will come later. */
export type Answer = (peer: Peer, frame: Buffer) => Buffer | undefined;

export class Peer implements End {
  open = true;
  readonly #reader = new FrameReader();

  constructor(
    private readonly client: End,
    private readonly answer: Answer,
    private readonly onEnd: (peer: Peer) => void,
  ) {}

  receive(bytes: Buffer): void {
    let frames: Buffer[];
    try {
      frames = this.#reader.read(bytes);
    } catch (error) {
      return this.#dismiss(error);
    }
    if (frames.length > MAX_FRAMES_AT_ONCE)
      return this.#dismiss(new HostError('bad-request', 'Wait for each reply.'));
    for (const frame of frames) this.handle(frame);
  }

  handle(frame: Buffer): void {
    if (!this.open) return;
    let reply: Buffer | undefined;
    try {
      reply = this.answer(this, frame);
    } catch (error) {
      return this.refuse(frame.readUInt32LE(TAG_AT), error);
    }
    if (reply) this.send(reply);
  }

  send(frame: Buffer): void {
    if (this.open) this.client.receive(frame);
  }

  refuse(tag: number, error: unknown): void {
    const message = messageFor(error);
    this.send(frameOf(failureOf(error), tag, Buffer.from(message.slice(0, 4096))));
  }

  hangUp(): void {
    if (!this.open) return;
    this.open = false;
    this.client.hangUp();
    this.onEnd(this);
  }

  #dismiss(error: unknown): void {
    this.refuse(0, error);
    this.hangUp();
  }
}
