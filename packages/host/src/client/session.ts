/** A client's stay with a host. `_DMC_01_close` ends one, and `_DMC_01_open` begins the next. */
import { randomUUID } from 'node:crypto';
import type { InterruptCallback } from '@pci-dmc/ffi';
import { Message, Notice } from '../generated/protocol.js';
import { addressOf } from '../protocol/address.js';
import { HostError } from '../protocol/errors.js';
import { localHosts } from '../protocol/local-hosts.js';
import type { Hello, Welcome } from '../protocol/messages.js';
import { Line } from './line.js';
import { listen } from './notices.js';
import { Remote } from './objects/remote.js';

/** So that one late timer is not yet silence. */
const BEATS_PER_SILENCE = 4;
/** How often a client that awaits the host makes sure that it still answers. */
const WAITING_BEAT_MS = 1000;
const RETRY_MS = 100;
/** How long a wait for fast time may block the event loop. */
const FAST_WAIT_MS = 20;

/** The stop after the last client would end the next one's first move. */
export async function awaitLocalHandover(name: string, role: Hello['role']): Promise<void> {
  if (role === 'control') await localHosts().get(addressOf(name))?.settled();
}

export class Session {
  line!: Line;
  /** By card. */
  readonly handlers = new Map<number, InterruptCallback | null>();
  hasSystem = false;
  #key = '';
  #welcome!: Welcome;
  #remote: Remote | undefined;
  #waitingBeat: NodeJS.Timeout | undefined;
  #pacing: NodeJS.Immediate | undefined;
  #cleanUps: (() => void)[] = [];

  constructor(
    private readonly name: string,
    private readonly hello: Omit<Hello, 'key'>,
    private readonly timeoutMs: number,
  ) {
    this.begin();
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
      this.#welcome = line.ask<Welcome>(Message.hello, hello);
    } catch (error) {
      line.close();
      throw error;
    }
    this.end();
    [this.line, this.#key, this.#remote, this.hasSystem] = [line, hello.key, undefined, false];
    this.#cleanUps.push(() => line.close());
    if (hello.role !== 'control') return;
    this.#listen();
    if (hello.silenceMs) this.#keepBeating(hello.silenceMs);
  }

  async beginAgain(): Promise<void> {
    await awaitLocalHandover(this.name, this.hello.role);
    if (!this.line.open) this.begin();
  }

  /** The host's objects, for as long as this stay lasts. */
  objects(): Remote {
    if (this.#remote) return this.#remote;
    if (!this.#welcome.objects) {
      const problem = `The host "${this.name}" is of an earlier release, and runs no client's system.`;
      throw new HostError('version', `${problem} Use one release for both.`);
    }
    const remote = new Remote(this.line, (waiting) => this.owns(remote) && this.#await(waiting));
    this.line.onEnd = (why) => remote.end(() => new HostError('lost', why));
    if (this.hello.role !== 'control') this.#listen();
    return (this.#remote = remote);
  }

  owns(remote: Remote): boolean {
    return remote === this.#remote;
  }

  end(): void {
    this.handlers.clear();
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp();
  }

  #listen(): void {
    const { name, line } = this;
    const hello = { ...this.hello, key: this.#key };
    this.#cleanUps.push(
      listen(name, hello, {
        hear: (code, body) => line.open && this.#hear(code, body),
        onEnd: (greeted) => (greeted ? line.lose('has ended') : this.#listenAgain(line)),
      }),
    );
  }

  /** A program that blocks right after connecting sends the second hello later than the host waits. */
  #listenAgain(line: Line): void {
    if (line.open) this.#beat();
    setTimeout(() => line.open && this.#listen(), RETRY_MS).unref();
  }

  #hear(code: number, body: Buffer): void {
    if (code === Notice.news) return this.#remote?.takeNews();
    if (code !== Notice.interrupt) return;
    const card = body.readUInt16LE(0);
    this.handlers.get(card)?.(card, body.readUInt16LE(2));
  }

  /** The timer also keeps the process alive, as the motion's own would in-process. */
  #await(waiting: boolean): void {
    clearInterval(this.#waitingBeat);
    clearImmediate(this.#pacing);
    if (waiting && this.#welcome.fast && !this.line.local) return this.#letTimePass();
    if (waiting && !this.line.local)
      this.#waitingBeat = setInterval(() => this.#beat(), WAITING_BEAT_MS);
  }

  /** Fast time passes during a wait for news. Each wait comes after the program has had its turn. */
  #letTimePass(): void {
    this.#pacing = setImmediate(() => {
      this.#letTimePass();
      this.#remote?.takeNews(FAST_WAIT_MS);
    });
  }

  /** From the event loop, so that a program that hangs falls silent. */
  #keepBeating(silenceMs: number): void {
    const timer = setInterval(() => this.#beat(), silenceMs / BEATS_PER_SILENCE).unref();
    this.#cleanUps.push(() => clearInterval(timer));
  }

  /** If the host has gone, what waits is rejected, and the program's next call says so. */
  #beat(): void {
    this.line.tell(Message.beat);
  }
}
