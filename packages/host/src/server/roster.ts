/** Who is connected, and who has control. */
import type { MachineEvent, System } from '@pci-dmc/core';
import { connectionOf } from '@pci-dmc/core/internal';
import { ControlSession } from '../control/control-session.js';
import { HostError } from '../protocol/errors.js';
import type { ClientInfo } from '../protocol/info.js';
import type { Hello } from '../protocol/messages.js';
import { Client, clientInfo, inWords } from './client.js';

export class Roster {
  /** The client that has control, and what it has started. */
  control: { readonly client: Client; readonly session: ControlSession } | undefined;
  /** Resolves when the machine has come to rest after the last controlling client. */
  handover: Promise<void> | undefined;
  readonly listeners = new Set<() => void>();
  #ownControl: ClientInfo | undefined;
  readonly #clients = new Set<Client>();

  constructor(private readonly system: System) {}

  get controller(): ClientInfo | undefined {
    return this.control?.client.info ?? this.#ownControl;
  }

  get watchers(): ClientInfo[] {
    return [...this.#clients].filter((it) => it !== this.control?.client).map(({ info }) => info);
  }

  /** The client with this key that has no line for notices yet. */
  awaitingNotices(key: string): Client | undefined {
    const clients = [...(this.control ? [this.control.client] : []), ...this.#clients];
    return clients.find((client) => client.key === key && !client.notices);
  }

  admit(hello: Hello): Client {
    const client = new Client(hello);
    if (hello.role === 'control') {
      this.#assertFree();
      const session = new ControlSession(this.system, client.name, (code, body) =>
        client.notify(code, body),
      );
      this.control = { client, session };
      this.#tell('control-taken', `${inWords(client.info)} has taken control.`, client.info);
      const { silenceMs } = hello;
      if (silenceMs) client.limitSilence(silenceMs, () => this.#demote(client, silenceMs));
    }
    this.#clients.add(client);
    this.#changed();
    return client;
  }

  /** Throws unless the client has control. */
  sessionOf(client: Client, action: string): ControlSession {
    if (this.system.closed)
      throw new HostError('lost', `${action} was refused: the host is closing.`);
    if (client === this.control?.client) return this.control.session;
    const holder = this.controller ? ` ${inWords(this.controller)} has control.` : '';
    throw new HostError('watch-only', `${action} was refused. ${client.whyWatching}${holder}`);
  }

  remove(client: Client, how: 'closed' | 'died'): void {
    if (!this.#clients.delete(client)) return;
    const why = `${inWords(client.info)} ${how === 'died' ? 'has gone without closing' : 'has left'}.`;
    const hadControl = client === this.control?.client;
    // A watcher may just hang up, as the drop-in does after a read: that does nothing to the machine.
    if (how === 'died' && hadControl) this.#tell('client-died', why, client.info);
    if (hadControl) this.#endControl(how, why);
    else void client.endView(why, false);
    client.notices?.hangUp();
    this.#changed();
  }

  /** For the serving process. Gives the function that releases control. */
  takeControl(label: string): () => void {
    this.#assertFree();
    const own = (this.#ownControl = clientInfo(label, process.pid));
    this.#tell('control-taken', `${inWords(own)} has taken control.`, own);
    this.#changed();
    return () => {
      if (this.#ownControl !== own) return;
      this.#ownControl = undefined;
      this.#tell('control-lost', `${inWords(own)} no longer has control.`, own);
      this.#changed();
    };
  }

  #assertFree(): void {
    if (!this.controller) return;
    const problem = `${inWords(this.controller)} has control of the machine.`;
    throw new HostError('control-taken', `${problem} Wait until it ends, or only watch.`);
  }

  #demote(client: Client, silenceMs: number): void {
    const why = `this client was silent for ${silenceMs} ms, and so the host took its control away.`;
    client.whyWatching = `The axes were stopped: ${why} Connect again to go on.`;
    this.control?.session.announceLoss(why);
    if (client === this.control?.client) this.#endControl('died', why);
    this.#changed();
  }

  #endControl(how: 'closed' | 'died', why: string): void {
    const { client, session } = this.control!;
    client.allowSilence();
    this.control = undefined;
    this.#tell('control-lost', `${inWords(client.info)} no longer has control.`, client.info);
    const died = how === 'died';
    // A view writes the safe values by itself.
    const ended = Promise.all([
      client.endView(why, died),
      session.end(why, died && !client.hasSystem),
    ]);
    this.handover = ended.then(() => (this.handover = undefined));
  }

  #tell(kind: MachineEvent['kind'], message: string, who: ClientInfo): void {
    connectionOf(this.system).events.emit(kind, message, { by: inWords(who) });
  }

  #changed(): void {
    // Later, so that a listener never runs in the middle of a request.
    const { events } = connectionOf(this.system);
    for (const listener of this.listeners)
      queueMicrotask(
        () => this.listeners.has(listener) && events.guard('A listener of onChange', listener),
      );
  }
}
