/** One page's socket. It limits what comes in, and never queues much for a page that is slow. */
import type { Clock } from '@pci-dmc/core';
import type { WebSocket } from 'ws';
import { messageOf } from '../failures.js';
import { WINDOW, type Hello, type Message, type Request } from './messages.js';
import { parseRequest } from './requests.js';
import type { Frames } from './scopes.js';

const REQUESTS_PER_SECOND = 100;
const BURST = 2 * REQUESTS_PER_SECOND;
/** A new scope may start a thread, and so counts as this many requests. */
const SCOPE_COST = 10;
const MAX_QUEUED_BYTES = 256 * 1024;
const POLICY_VIOLATION = 1008;

export interface ViewerEvents {
  onRequest(request: Request): void;
  /** Called once, as soon as the viewer is known to be gone. */
  onEnd(): void;
}

export class Viewer {
  lostFrames = 0;
  #sent = 0;
  #seen = 0;
  #allowance = BURST;
  #heardAt: number;
  #ended = false;

  constructor(
    private readonly socket: WebSocket,
    private readonly clock: Clock,
    private readonly hello: Hello,
    private readonly events: ViewerEvents,
  ) {
    this.#heardAt = clock.now();
    socket.on('message', (data, binary) => this.#receive(binary ? '' : String(data)));
    socket.on('close', () => this.#end()).on('error', () => this.#end());
    this.send(hello);
  }

  get silentMs(): number {
    return this.clock.now() - this.#heardAt;
  }

  /** True while it has too much to read. */
  get behind(): boolean {
    return this.#sent - this.#seen >= WINDOW || this.socket.bufferedAmount > MAX_QUEUED_BYTES;
  }

  /** For what must arrive. A viewer that goes on asking and never reads is dropped. */
  send(message: Message): void {
    if (this.socket.bufferedAmount > 16 * MAX_QUEUED_BYTES) return this.drop();
    this.#write(JSON.stringify(message));
  }

  notify(problem: unknown): void {
    this.send({ type: 'notice', text: messageOf(problem) });
  }

  sendFrames({ count, columns }: Frames): void {
    if (this.behind) this.lostFrames += count;
    else this.#write(columns);
  }

  drop(): void {
    this.socket.terminate();
    this.#end();
  }

  #write(data: string | Float64Array): void {
    if (this.#ended) return;
    this.#sent++;
    this.socket.send(data);
  }

  #receive(text: string): void {
    if (this.#ended) return;
    const request = parseRequest(text, this.hello);
    if (!request) return this.#refuse('That is no request.');
    const earned = (this.silentMs / 1000) * REQUESTS_PER_SECOND;
    const cost = request.type === 'scope' ? SCOPE_COST : 1;
    this.#allowance = Math.min(this.#allowance + earned, BURST) - cost;
    this.#heardAt = this.clock.now();
    if (this.#allowance < 0) return this.#refuse('Too many requests.');
    if (request.type === 'seen') this.#seen = Math.min(request.count, this.#sent);
    else this.events.onRequest(request);
  }

  #refuse(reason: string): void {
    this.socket.close(POLICY_VIOLATION, reason);
    this.#end();
  }

  #end(): void {
    if (this.#ended) return;
    this.#ended = true;
    this.events.onEnd();
  }
}
