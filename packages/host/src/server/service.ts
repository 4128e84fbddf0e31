/** Answers the frames of all lines. */
import type { System } from '@pci-dmc/core';
import {
  actingFor,
  connectionOf,
  logOf,
  machineOf,
  orElse,
  recallAxis,
  rememberAxis,
  type AxisMemory,
} from '@pci-dmc/core/internal';
import { axisAt } from '../control/driver-calls.js';
import { FIRST_FUNCTION, HEADER_BYTES, Message, TIMEOUT_MS } from '../generated/protocol.js';
import { badRequest, HostError } from '../protocol/errors.js';
import { CODE_AT, DONE, frameOf, jsonBody, TAG_AT } from '../protocol/frames.js';
import type { End, LocalHost } from '../protocol/local-hosts.js';
import type { HostInfo } from '../protocol/info.js';
import type { FeedMessage, Hello, Welcome } from '../protocol/messages.js';
import { argumentReaders } from './arguments.js';
import { Calls } from './calls.js';
import { checkHello, inWords, type Client } from './client.js';
import { firstReleaseAssumptions, firstReleaseMachine } from './first-release.js';
import { ClientSession, type Served } from './client-session.js';
import { isObjectMessage, ObjectMessages } from './object-messages.js';
import type { ManualTime } from './objects/waiting.js';
import { Peer } from './peer.js';
import { Roster } from './roster.js';
import { Samplers } from './samplers.js';
import { StartUpCheck } from './start-up.js';

type Body = Record<string, unknown>;

/** A long frame holds up all other clients, so only the one with control may send it. */
const MAX_WATCHER_BYTES = 65_536;
/** Less than a client waits, so that it is told why. */
const MAX_HANDOVER_MS = TIMEOUT_MS / 2;

function parse(frame: Buffer): Body {
  let body: unknown;
  try {
    body = JSON.parse(frame.toString('utf8', HEADER_BYTES));
  } catch {
    // Refused below.
  }
  return typeof body === 'object' && body !== null
    ? (body as Body)
    : badRequest('a message must be a JSON object');
}

/** What a host may offer beside its system. All but the first need a simulator. */
export interface Extras {
  readonly loadGcode?: Served['loadGcode'];
  readonly simulator?: object;
  /** It passes while a client waits for news. */
  readonly time?: ManualTime;
  /** Mistakes in a program's start-up are refused, and not only reported. */
  readonly strict?: boolean;
}

export class Service implements LocalHost {
  readonly roster: Roster;
  readonly #connection: { readonly sealed: boolean };
  readonly #calls: Calls;
  readonly #samplers: Samplers;
  readonly #readerOf = argumentReaders();
  /** Every line, with its client once it has said hello. */
  readonly #lines = new Map<Peer, Client | undefined>();
  readonly #objects = new Map<Client, ObjectMessages>();

  constructor(
    private readonly system: System,
    private readonly name: string,
    private readonly simulated: boolean,
    private readonly extras: Extras = {},
  ) {
    this.roster = new Roster(system);
    this.#connection = connectionOf(system);
    const cards = system.cards.map(({ id }) => id);
    const startUp = new StartUpCheck(cards, extras.strict === true, (client, message) =>
      this.#warn(client, message),
    );
    this.#calls = new Calls(system, this.roster, simulated ? startUp : undefined);
    this.#samplers = new Samplers(system);
  }

  accept(end: End): End {
    const peer = new Peer(
      end,
      (from, frame) => this.#answer(from, frame),
      () => {
        clearTimeout(patience);
        this.#part(peer, 'died');
        this.#lines.delete(peer);
      },
    );
    const patience = setTimeout(() => this.#lines.get(peer) ?? peer.hangUp(), TIMEOUT_MS).unref();
    this.#lines.set(peer, undefined);
    return peer;
  }

  async settled(): Promise<void> {
    await this.roster.handover;
  }

  async close(): Promise<void> {
    for (const peer of this.#lines.keys()) peer.hangUp();
    await this.settled();
  }

  #answer(peer: Peer, frame: Buffer): Buffer | undefined {
    const code = frame.readUInt32LE(CODE_AT);
    const tag = frame.readUInt32LE(TAG_AT);
    const client = this.#lines.get(peer);
    const objects = client && this.#objects.get(client);
    // A thread of the client may go on taking news while its program hangs.
    if (code !== Message.take) client?.hear();
    objects?.endWait();
    // A process that is ending closes its system without a word.
    if (this.#connection.sealed) throw new HostError('lost', `The host "${this.name}" has ended.`);
    if (frame.length > MAX_WATCHER_BYTES && (!client || client !== this.roster.control?.client))
      badRequest(`without control, a frame has at most ${MAX_WATCHER_BYTES} bytes`);
    if (client && code >= FIRST_FUNCTION) {
      const reader = this.#readerOf(code);
      const status = this.#calls.answer(client, reader.layout, reader.read(frame));
      if (reader.layout.symbol === '_DMC_01_close') this.#part(peer, 'closed');
      return reader.reply(tag, status);
    }
    if (objects && isObjectMessage(code))
      return objects.answer(peer, code, tag, parse(frame), frame.length);
    if (!client && code === Message.hello)
      return this.#greet(peer, frame, checkHello(parse(frame)));
    const reply =
      code === Message.describe
        ? this.#describe(orElse(() => parse(frame).whole === true, false))
        : this.#obeyAs(client ?? badRequest('a hello must come first'), code, parse(frame));
    return frameOf(DONE, tag, reply instanceof Uint8Array ? reply : jsonBody(reply));
  }

  #greet(peer: Peer, frame: Buffer, hello: Hello): Buffer | undefined {
    const { roster, simulated, system } = this;
    const tag = frame.readUInt32LE(TAG_AT);
    if ((hello.simulated ?? simulated) !== simulated) {
      const [has, asked] = simulated
        ? ['a simulator', 'a real card']
        : ['a real card', 'a simulator'];
      throw new HostError('wrong-kind', `The host "${this.name}" has ${has}, not ${asked}.`);
    }
    if (hello.role === 'control' && roster.handover) return void this.#greetLater(peer, frame);
    const fast = this.extras.time && true;
    const welcome: Welcome = {
      simulated,
      assumptions: firstReleaseAssumptions(system.assumptions),
      objects: true,
      fast,
    };
    const reply = frameOf(DONE, tag, jsonBody(welcome));
    if (hello.role !== 'notices') {
      this.#lines.set(peer, this.#admit(hello));
      return reply;
    }
    const client =
      roster.awaitingNotices(hello.key) ??
      badRequest('notices need the key of a client that has none');
    this.#lines.set(peer, client);
    (client.notices = peer).send(reply);
    client.sendWaitingNotices();
    this.#objects.get(client)!.announceNews();
    return undefined;
  }

  #admit(hello: Hello): Client {
    const { system, roster } = this;
    const { simulator, time, loadGcode } = this.extras;
    const client = roster.admit(hello);
    if (hello.dropIn === true) {
      const card = this.simulated ? 'a simulator' : "this host's real card";
      this.#warn(
        client,
        `${inWords(client.info)} has loaded the drop-in library, which is not Delta's library. Its calls go to ${card}.`,
      );
    }
    const session = new ClientSession(client, {
      system,
      roster,
      samplers: this.#samplers,
      simulator,
      loadGcode,
    });
    const objects = new ObjectMessages(client, session, time);
    this.#objects.set(client, objects);
    client.endView = (why, makeSafe) => {
      const ended = session.end(why, makeSafe).catch((error: Error) => {
        connectionOf(system).events.report('error', error.message, { by: inWords(client.info) });
      });
      objects.abandonCalls(new Error(why));
      return ended;
    };
    return client;
  }

  #warn({ info }: Client, message: string): void {
    connectionOf(this.system).events.report('warning', message, { by: inWords(info) });
  }

  /** The stop after the last client would end the next one's first move. */
  async #greetLater(peer: Peer, frame: Buffer): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise((resolve) => (timer = setTimeout(resolve, MAX_HANDOVER_MS, true)));
    const tooLate = await Promise.race([this.settled(), late]);
    clearTimeout(timer);
    if (!tooLate) return peer.handle(frame);
    const problem = 'The host is still stopping the axes of the last client that had control.';
    peer.refuse(frame.readUInt32LE(TAG_AT), new HostError('control-taken', problem));
  }

  #describe(whole: boolean): HostInfo {
    const { name, simulated, system, roster } = this;
    const { controller, watchers } = roster;
    const own = logOf(system);
    const log = own && { folder: own.folder, lastFault: own.lastFault };
    return {
      name,
      pid: process.pid,
      simulated,
      controller,
      watchers,
      machine: whole ? machineOf(system) : firstReleaseMachine(machineOf(system)),
      log,
    };
  }

  #obeyAs(client: Client, code: number, body: Body): unknown {
    return actingFor(inWords(client.info), () => this.#obey(client, code, body));
  }

  #obey(client: Client, code: number, body: Body): unknown {
    const { system, roster } = this;
    const axis = () =>
      axisAt(system, body.card, body.node, body.slot) ?? badRequest('there is no such axis');
    switch (code) {
      case Message.beat:
        return { control: client === roster.control?.client };
      case Message.stop:
        return void system.stop().catch((error: Error) => this.#warn(client, error.message));
      case Message.recall:
        return recallAxis(axis());
      case Message.remember:
        roster.sessionOf(client, 'Changing an axis');
        return rememberAxis(axis(), body as unknown as AxisMemory);
      case Message.register:
        return roster.sessionOf(client, 'Setting safe outputs').register(body);
      case Message.feed:
        return roster.sessionOf(client, 'Playing a table').feeds.steer(body as FeedMessage);
      case Message.startSampling:
        return { id: this.#samplers.start(client, body) };
      case Message.takeSamples:
        return this.#samplers.take(client, body.id);
      case Message.stopSampling:
        return this.#samplers.stop(client, body.id);
      default:
        return badRequest(`there is no message ${code} after a hello`);
    }
  }

  /** Either of a client's lines ends it. */
  #part(peer: Peer, how: 'closed' | 'died'): void {
    const client = this.#lines.get(peer);
    if (!client) return;
    const others = [...this.#lines].flatMap(([line, owner]) => (owner === client ? [line] : []));
    for (const line of others) this.#lines.set(line, undefined);
    this.roster.remove(client, how);
    // Nobody else waits for the stop of its axes.
    this.extras.time?.run(this.settled()).catch(() => undefined);
    this.#samplers.dropAll(client);
    this.#objects.get(client)?.end();
    this.#objects.delete(client);
    for (const line of others) if (line !== peer) line.hangUp();
  }
}
