import { Failure, HEADER_BYTES, MAX_BODY_BYTES } from '../generated/protocol.js';
import { addressOf, ON_WINDOWS } from '../protocol/address.js';
import { badRequest, HostError } from '../protocol/errors.js';
import { CODE_AT, DONE, viewOf, writeHeader } from '../protocol/frames.js';
import { localHosts } from '../protocol/local-hosts.js';
import { openLocalPipe } from './local-pipe.js';
import { CLOSED, type Pipe } from './pipe.js';
import { openUnixPipe } from './unix-pipe.js';
import { openWindowsPipe } from './windows-pipe.js';

const REASONS = Object.keys(Failure) as (keyof typeof Failure)[];

/** Requests to a host, each of which blocks until its reply is there. */
export class Line {
  /** The frame to send: write its body here, and call `exchange`. */
  readonly request = Buffer.allocUnsafeSlow(HEADER_BYTES + MAX_BODY_BYTES);
  readonly requestView = viewOf(this.request);
  readonly #reply = Buffer.allocUnsafeSlow(HEADER_BYTES + MAX_BODY_BYTES);
  /** The last frame that came. */
  readonly replyView = viewOf(this.#reply);
  onEnd: ((why: string) => void) | undefined;
  /** Why nothing more can be sent. */
  #ended: string | undefined;

  private constructor(
    private readonly pipe: Pipe,
    private readonly name: string,
    private readonly timeoutMs: number,
    /** The host is on this thread. */
    readonly local: boolean,
  ) {}

  /** Undefined if no host of that name runs. */
  static open(name: string, timeoutMs: number): Line | undefined {
    const address = addressOf(name);
    const local = localHosts().get(address);
    const openPipe = ON_WINDOWS ? openWindowsPipe : openUnixPipe;
    const pipe = local ? openLocalPipe(local) : openPipe(address, timeoutMs);
    return pipe && new Line(pipe, name, timeoutMs, local !== undefined);
  }

  get open(): boolean {
    return this.#ended === undefined;
  }

  /** Sends `request` up to `end`, and gives the end of the reply. Throws a failure. */
  exchange(code: number, end: number): number {
    if (this.#ended) throw new HostError('lost', this.#ended);
    const { pipe, request, replyView } = this;
    writeHeader(this.requestView, end - HEADER_BYTES, code, 0);
    for (let sent = 0; sent < end;)
      sent += this.#moved(pipe.write(sent ? request.subarray(sent) : request, end - sent));
    let held = this.#moved(pipe.read(this.#reply));
    while (held < HEADER_BYTES || held < HEADER_BYTES + replyView.getUint32(0, true))
      held += this.#moved(pipe.read(this.#reply.subarray(held)));
    const outcome = replyView.getUint32(CODE_AT, true);
    if (outcome === DONE) return held;
    const message = this.#reply.toString('utf8', HEADER_BYTES, held);
    throw new HostError(REASONS[outcome - 1] ?? 'failed', message);
  }

  /** Sends a message, and gives the body of the reply, which the next request overwrites. */
  askForBytes(code: number, message?: unknown): Buffer {
    return this.#reply.subarray(HEADER_BYTES, this.#send(code, JSON.stringify(message ?? {})));
  }

  askWithText(code: number, json: string): string {
    return this.#reply.toString('utf8', HEADER_BYTES, this.#send(code, json));
  }

  ask<Reply = void>(code: number, message?: unknown): Reply {
    return JSON.parse(this.askWithText(code, JSON.stringify(message ?? {}))) as Reply;
  }

  /** Sends a message that nobody waits for. If the host has gone, `onEnd` has said so. */
  tell(code: number, message?: unknown): void {
    try {
      this.ask(code, message);
    } catch (error) {
      if (this.open) process.emitWarning(error as Error);
    }
  }

  close(why = `The connection to the host "${this.name}" is closed.`): void {
    if (this.#ended) return;
    this.#ended = why;
    this.pipe.close();
    this.onEnd?.(why);
  }

  /** Closes the line, and gives the error that says why. */
  lose(what: string): HostError {
    const why = `The host "${this.name}" ${what}. Check the machine: its axes may still be moving.`;
    this.close(why);
    return new HostError('lost', why);
  }

  #send(code: number, json: string): number {
    if (Buffer.byteLength(json) > MAX_BODY_BYTES)
      badRequest(`a message has at most ${MAX_BODY_BYTES} bytes`);
    return this.exchange(code, HEADER_BYTES + this.request.write(json, HEADER_BYTES));
  }

  #moved(count: number): number {
    if (count > 0) return count;
    throw this.lose(count === CLOSED ? 'has ended' : `gave no answer in ${this.timeoutMs} ms`);
  }
}
