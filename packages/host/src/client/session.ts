/** A client's stay with a host. `_DMC_01_close` ends one, and `_DMC_01_open` begins the next. */
import { randomUUID } from 'node:crypto';
import { attempt } from '@pci-dmc/core/internal';
import type { InterruptCallback } from '@pci-dmc/ffi';
import { Message, Notice } from '../generated/protocol.js';
import { HostError } from '../protocol/errors.js';
import type { Hello, StopNotice, Welcome } from '../protocol/messages.js';
import { Line } from './line.js';
import { listen } from './notices.js';

/** So that one late timer is not yet silence. */
const BEATS_PER_SILENCE = 4;

export class Session {
  line!: Line;
  welcome!: Welcome;
  /** By card. */
  readonly handlers = new Map<number, InterruptCallback | null>();
  onStop: ((notice: StopNotice) => void) | undefined;
  #watching = false;
  #lastBeat = 0;
  #cleanUps: (() => void)[] = [];

  constructor(
    private readonly name: string,
    private readonly hello: Omit<Hello, 'key'>,
    private readonly timeoutMs: number,
  ) {
    this.begin();
  }

  /** A thread that was blocked has not yet heard whether its silence cost it control. */
  get watching(): boolean {
    const { silenceMs = Infinity } = this.hello;
    if (!this.#watching && performance.now() - this.#lastBeat > silenceMs / 2) this.#beat();
    return this.#watching;
  }

  begin(): void {
    const { name, timeoutMs } = this;
    const hello = { ...this.hello, key: randomUUID() };
    const line = Line.open(name, timeoutMs);
    if (!line)
      throw new HostError(
        'no-host',
        `No host named "${name}" is running. Start one with \`dmc serve\`.`,
      );
    try {
      this.welcome = line.ask<Welcome>(Message.hello, hello);
    } catch (error) {
      line.close();
      throw error;
    }
    this.end();
    this.line = line;
    this.#watching = hello.role !== 'control';
    this.#cleanUps.push(() => line.close());
    if (this.#watching) return;
    this.#cleanUps.push(
      listen(name, hello, (code, body) => line === this.line && this.#hear(code, body)),
    );
    if (hello.silenceMs) this.#keepBeating(hello.silenceMs);
  }

  end(): void {
    this.handlers.clear();
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp();
  }

  #hear(code: number, body: Buffer): void {
    if (!this.line.open) return;
    if (code === Notice.interrupt) {
      const card = body.readUInt16LE(0);
      this.handlers.get(card)?.(card, body.readUInt16LE(2));
    } else if (code === Notice.stopped) {
      const notice = JSON.parse(body.toString()) as StopNotice;
      this.#watching ||= notice.controlLost;
      this.onStop?.(notice);
    }
  }

  /** From the event loop, so that a program that hangs falls silent. */
  #keepBeating(silenceMs: number): void {
    const timer = setInterval(() => this.#beat(), silenceMs / BEATS_PER_SILENCE).unref();
    this.#cleanUps.push(() => clearInterval(timer));
  }

  /** If the host has gone, the program's next call says so. */
  #beat(): void {
    this.#lastBeat = performance.now();
    attempt(() => (this.#watching = !this.line.ask<{ control: boolean }>(Message.beat).control));
  }
}
