/** The page's connection to `dmc serve`, which it mends by itself. */
import {
  KEPT_EVENTS,
  WINDOW,
  type EventRow,
  type Hello,
  type Message,
  type Request,
  type ScopeHead,
  type State,
} from '../../src/panel/messages.js';

/** After so much silence the values count as old, and after the second the socket as dead. */
const STALE_MS = 1000;
const DEAD_MS = 5000;
const RECONNECT_MS = 1000;
const CONFIRM_MS = 200;

export class Link {
  hello: Hello | undefined;
  state: State | undefined;
  /** When the values on show were last true, once they no longer are. */
  staleSince: Date | undefined;
  notice: string | undefined;
  events: readonly EventRow[] = [];
  /** Counts the sockets, since a new one knows nothing of what the last was asked. */
  connections = 0;
  onChange = (): void => undefined;
  onScope = (_news: ScopeHead | Float64Array): void => undefined;
  #socket!: WebSocket;
  #heardAt = Date.now();
  #received = 0;
  #confirmed = { count: 0, at: 0 };
  #lastState = '';

  constructor() {
    this.#open();
    setInterval(() => this.#check(), STALE_MS / 4);
  }

  get live(): boolean {
    return this.state !== undefined && !this.staleSince;
  }

  get inControl(): boolean {
    return this.live && this.state?.control === 'you';
  }

  /** Nothing is kept for later: a move must not start when a connection comes back. */
  send(request: Request): void {
    if (this.#socket.readyState === WebSocket.OPEN) this.#socket.send(JSON.stringify(request));
    else if (request.type === 'stop') this.tell('Stop could not be sent: there is no connection.');
  }

  /** For what the user asks for, which outdates the last notice. */
  ask(request: Request): void {
    this.tell(undefined);
    this.send(request);
  }

  tell(notice: string | undefined): void {
    this.notice = notice;
    this.onChange();
  }

  #open(): void {
    const socket = new WebSocket(new URL('socket', location.href.replace(/^http/, 'ws')));
    socket.binaryType = 'arraybuffer';
    socket.onmessage = ({ data }: MessageEvent<string | ArrayBuffer>) => this.#receive(data);
    socket.onclose = () => this.#reopen();
    this.#socket = socket;
    this.#received = 0;
    this.#confirmed = { count: 0, at: 0 };
  }

  #reopen(): void {
    this.#hangUp();
    setTimeout(() => this.#open(), RECONNECT_MS);
  }

  #reload(): void {
    this.#hangUp();
    location.reload();
  }

  #hangUp(): void {
    Object.assign(this.#socket, { onmessage: null, onclose: null }).close();
    this.#goStale();
  }

  #check(): void {
    const silentMs = Date.now() - this.#heardAt;
    if (silentMs > STALE_MS) this.#goStale();
    if (silentMs > DEAD_MS && this.#received > 0 && this.#socket.readyState === WebSocket.OPEN)
      this.#reopen();
  }

  #goStale(): void {
    if (this.staleSince) return;
    this.staleSince = new Date(this.#heardAt);
    this.#lastState = '';
    this.onChange();
  }

  #receive(data: string | ArrayBuffer): void {
    const [count, at] = [++this.#received, (this.#heardAt = Date.now())];
    if (count - this.#confirmed.count >= WINDOW / 10 || at - this.#confirmed.at > CONFIRM_MS) {
      this.#confirmed = { count, at };
      this.send({ type: 'seen', count });
    }
    if (typeof data !== 'string') return this.onScope(new Float64Array(data));
    if (data === this.#lastState) return;
    const message = JSON.parse(data) as Message;
    if (message.type === 'scope') return this.onScope(message);
    if (message.type === 'notice') return this.tell(message.text);
    if (message.type === 'hello') {
      // After a restart, the same address may lead to another machine or another release.
      if (this.hello && data !== JSON.stringify(this.hello)) return this.#reload();
      this.hello ??= message;
      this.connections++;
      this.events = [];
    } else if (message.type === 'events') {
      this.events = [...this.events, ...message.rows].slice(-KEPT_EVENTS);
    } else {
      this.state = message;
      this.staleSince = undefined;
      this.#lastState = data;
    }
    this.onChange();
  }
}
