/** The messages through which one client uses the served objects, and their replies. */
import { HEADER_BYTES, MAX_BODY_BYTES, Message, Notice } from '../generated/protocol.js';
import { badRequest } from '../protocol/errors.js';
import { DONE, frameOf, jsonFrame } from '../protocol/frames.js';
import type { Client } from './client.js';
import type { Peer } from './peer.js';
import { Dispatch, type Caller } from './objects/dispatch.js';
import { checkWaitMs, wait, type ManualTime } from './objects/waiting.js';

export function isObjectMessage(code: number): boolean {
  return code >= Message.get && code <= Message.part;
}

export class ObjectMessages {
  readonly #dispatch: Dispatch;
  /** What is left of a long reply. */
  #rest: Buffer | undefined;
  #endWait: (() => void) | undefined;

  constructor(
    private readonly client: Client,
    caller: Caller,
    private readonly time: ManualTime | undefined,
  ) {
    this.#dispatch = new Dispatch(caller);
    this.#dispatch.news.onNews = () => {
      // Later, so that what one cycle brings goes in one reply.
      const endWait = this.#endWait;
      if (endWait) queueMicrotask(endWait);
      else this.announceNews();
    };
  }

  announceNews(): void {
    if (this.#dispatch.news.waiting)
      this.client.notices?.send(frameOf(Notice.news, 0, Buffer.of()));
  }

  /** Replies come in the order of their requests, so any request ends a wait for news. */
  endWait(): void {
    this.#endWait?.();
  }

  /** Gives the reply, or nothing if it will come later. */
  answer(
    peer: Peer,
    code: number,
    tag: number,
    body: Record<string, unknown>,
    bytes: number,
  ): Buffer | undefined {
    const dispatch = this.#dispatch;
    switch (code) {
      case Message.get:
        return this.#reply(tag, dispatch.get(body));
      case Message.call:
        return this.#reply(tag, dispatch.call(body));
      case Message.push:
        return this.#reply(tag, dispatch.push(body, bytes));
      case Message.abort:
        return this.#reply(tag, dispatch.abort(body));
      case Message.release:
        return this.#reply(tag, dispatch.release(body));
      case Message.take:
        return this.#take(peer, tag, checkWaitMs(body.waitMs));
      default:
        return this.#nextPart(tag);
    }
  }

  abandonCalls(reason: Error): void {
    this.#dispatch.abandonCalls(reason);
  }

  end(): void {
    this.endWait();
    this.#dispatch.end();
  }

  #take(peer: Peer, tag: number, waitMs: number): Buffer | undefined {
    const { news } = this.#dispatch;
    if (waitMs > 0) this.client.hear();
    const reply = (): Buffer => this.#reply(tag, { news: news.take() });
    if (waitMs === 0 || news.waiting) return reply();
    // A client that waits cannot speak, and must be let go in time to do so.
    this.#endWait = wait(Math.min(waitMs, this.client.silenceMs / 2), this.time, () => {
      this.#endWait = undefined;
      try {
        peer.send(reply());
      } catch (error) {
        peer.refuse(tag, error);
      }
    });
    return undefined;
  }

  #reply(tag: number, message: unknown): Buffer {
    const frame = jsonFrame(DONE, tag, message);
    if (frame.length - HEADER_BYTES <= MAX_BODY_BYTES) return frame;
    this.#rest = frame.subarray(HEADER_BYTES);
    return jsonFrame(DONE, tag, { parts: Math.ceil(this.#rest.length / MAX_BODY_BYTES) });
  }

  #nextPart(tag: number): Buffer {
    const rest = this.#rest ?? badRequest('no part of a reply is left');
    this.#rest = rest.length > MAX_BODY_BYTES ? rest.subarray(MAX_BODY_BYTES) : undefined;
    return frameOf(DONE, tag, rest.subarray(0, MAX_BODY_BYTES));
  }
}
