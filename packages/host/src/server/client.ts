/** A client that has said hello, as the host knows it. */
import { VERSION } from '../generated/protocol.js';
import { badRequest, HostError } from '../protocol/errors.js';
import { frameOf } from '../protocol/frames.js';
import type { ClientInfo } from '../protocol/info.js';
import { MAX_SILENCE_MS, MIN_SILENCE_MS, type Hello } from '../protocol/messages.js';
import type { Peer } from './peer.js';

const MAX_LABEL_LENGTH = 80;
const MAX_WAITING_NOTICES = 1024;

/** Others print a label, so it must not be able to steer their terminals. */
export function clientInfo(label: string, pid: number): ClientInfo {
  return Object.freeze({ label: label.slice(0, MAX_LABEL_LENGTH).replace(/\p{C}/gu, '?'), pid });
}

export function inWords({ label, pid }: ClientInfo): string {
  return `${label} (process ${pid})`;
}

export function checkHello(message: Partial<Hello>): Hello {
  const { version, role, key, pid, label, simulated = false, silenceMs = 0 } = message;
  if (version !== VERSION) {
    const problem = `The host speaks version ${VERSION} of the protocol, and the client another.`;
    throw new HostError('version', `${problem} Use one release for both.`);
  }
  if (role !== 'control' && role !== 'watch' && role !== 'notices')
    badRequest('role must be "control", "watch" or "notices"');
  if (typeof key !== 'string' || typeof label !== 'string' || !Number.isInteger(pid))
    badRequest('a hello needs a key, a label and a pid');
  if (typeof simulated !== 'boolean') badRequest('simulated must be true or false');
  const inRange = silenceMs >= MIN_SILENCE_MS && silenceMs <= MAX_SILENCE_MS;
  if (typeof silenceMs !== 'number' || (silenceMs !== 0 && !inRange))
    badRequest(`silenceMs must be from ${MIN_SILENCE_MS} to ${MAX_SILENCE_MS}`);
  return message as Hello;
}

export class Client {
  readonly info: ClientInfo;
  /** As events name it. */
  readonly name: string;
  readonly key: string;
  /** What the dispatcher held back from this client's last failure, before another call could change it. */
  readonly hiddenCodes = new Uint16Array(2);
  /** Why it has no control. */
  whyWatching = 'This client only watches: it can read, and stop axes.';
  /** It has asked for the host's system, and so needs no start-up of its own. */
  hasSystem = false;
  notices: Peer | undefined;
  silenceMs = Infinity;
  /** Closes its view of the machine. Every stop is sent before it returns, and it never rejects. */
  endView: (why: string, makeSafe: boolean) => Promise<void> = async () => undefined;
  readonly #waiting: Buffer[] = [];
  #silence: NodeJS.Timeout | undefined;
  #heard = false;

  constructor({ label, pid, key }: Hello) {
    this.info = clientInfo(label, pid);
    this.name = inWords(this.info);
    this.key = key;
  }

  notify(code: number, body: Uint8Array): void {
    const frame = frameOf(code, 0, body);
    if (this.notices) this.notices.send(frame);
    else if (this.#waiting.length < MAX_WAITING_NOTICES) this.#waiting.push(frame);
  }

  sendWaitingNotices(): void {
    for (const frame of this.#waiting.splice(0)) this.notices?.send(frame);
  }

  hear(): void {
    this.#heard = true;
    this.#silence?.refresh();
  }

  limitSilence(ms: number, onSilence: () => void): void {
    this.silenceMs = ms;
    this.#silence = setTimeout(() => {
      // If it was the host that stalled, a request waits, and is read before this looks again.
      this.#heard = false;
      setImmediate(() => this.#silence && !this.#heard && onSilence());
    }, ms);
  }

  allowSilence(): void {
    clearTimeout(this.#silence);
    this.#silence = undefined;
  }
}
