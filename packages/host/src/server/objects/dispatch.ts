/** Answers one client's requests to the served objects. Nothing that a request says is trusted. */
import { refuse } from '@pci-dmc/core/internal';
import { CLASSES } from '../../objects/generated/classes.js';
import type { MemberEntry } from '../../protocol/class-table.js';
import { decode, ValueError, type Outcome, type Tagged } from '../../objects/values.js';
import { badRequest } from '../../protocol/errors.js';
import { Handles, type Handle } from './handles.js';
import { checkId, Inputs, Thrown } from './inputs.js';
import { News } from './news.js';

type Body = Readonly<Record<string, unknown>>;
type Method = (...args: unknown[]) => unknown;

/** What a client may push before it is used. */
const MAX_HELD_BYTES = { control: 256 * 2 ** 20, watch: 16 * 2 ** 20 };
/** Releasing the function that removes a listener leaves the listener in place. */
const MAX_LISTENERS = 100_000;
const MAX_ARGUMENTS = 16;

/** The client on whose behalf the objects are used. */
export interface Caller {
  /** The object with the id 0. */
  readonly session: object;
  readonly subscriptions: { closeAll(): void };
  readonly hasControl: boolean;
  /** Throws unless it has control. */
  assertControl(action: string): void;
  invoke(target: object, name: string | symbol, args: unknown[], member: MemberEntry): unknown;
  /** Runs a step that has no request to fail, and reports its error as an event. */
  guard(what: string, step: () => void): void;
}

function listOf(value: unknown, name: string, most = Infinity): unknown[] {
  if (Array.isArray(value) && value.length <= most) return value;
  return badRequest(`${name} must be a list${most < Infinity ? ` of at most ${most}` : ''}`);
}

function memberOf({ className }: Handle, name: unknown, asMethod: boolean): MemberEntry {
  const members = CLASSES[className!]?.members ?? {};
  const member = typeof name === 'string' && Object.hasOwn(members, name) && members[name]!;
  if (member && asMethod === (member.kind !== 'constant' && member.kind !== 'property'))
    return member;
  const asked = typeof name === 'string' ? JSON.stringify(name.slice(0, 60)) : 'without a name';
  return badRequest(
    `${className ?? 'a function'} has no ${asMethod ? 'method' : 'property'} ${asked}`,
  );
}

export class Dispatch {
  readonly news = new News();
  readonly #handles: Handles;
  readonly #inputs = new Inputs(this.news);
  /** The functions that remove the client's listeners. */
  readonly #removers = new Set<unknown>();

  constructor(private readonly caller: Caller) {
    this.#handles = new Handles(caller.session, this.news);
  }

  get({ id, name }: Body): Outcome {
    const handle = this.#handles.find(id);
    const read = (key: string): unknown => Reflect.get(handle.target, key);
    if (name === undefined) {
      const constants = Object.entries(CLASSES[handle.className!]?.members ?? {}).filter(
        ([, { kind }]) => kind === 'constant',
      );
      const encoded = constants.map(([key, { gives }]) => [
        key,
        this.#handles.encode(read(key), gives),
      ]);
      return { value: Object.fromEntries(encoded) };
    }
    const member = this.#allowed(memberOf(handle, name, false), name as string);
    return this.#handles.outcomeOf(() => {
      const value = read(name as string);
      if (member.gives || value instanceof Promise) this.#handles.assertRoom();
      return value;
    }, member.gives);
  }

  call({ id, name, args = [] }: Body): Outcome {
    const handle = this.#handles.find(id);
    const { target } = handle;
    if (typeof target === 'function' && name === undefined) {
      this.#handles.release(id);
      this.#removers.delete(target);
      return this.#handles.outcomeOf(target as Method);
    }
    const member = this.#allowed(memberOf(handle, name, true), name as string);
    this.#handles.assertRoom();
    if (member.kind === 'listener' && this.#removers.size >= MAX_LISTENERS)
      badRequest(`a client has at most ${MAX_LISTENERS} listeners`);
    const values = this.#decode(listOf(args, 'args', MAX_ARGUMENTS), member) as unknown[];
    const key = name === 'dispose' || name === 'asyncDispose' ? Symbol[name] : (name as string);
    return this.#handles.outcomeOf(() => {
      const listener = values[member.listenerAt!];
      // The host would call it later, where nobody could be told of the failure.
      if (member.kind === 'listener' && typeof listener !== 'function')
        refuse({ name: name as string }, 'listener', listener, 'a function');
      const result = this.caller.invoke(target, key, values, member);
      if (member.kind === 'listener') this.#removers.add(result);
      return result;
    }, member.gives);
  }

  push({ id, items, list, done }: Body, bytes: number): void {
    const most = MAX_HELD_BYTES[this.caller.hasControl ? 'control' : 'watch'];
    if (this.#inputs.bytes + bytes > most)
      badRequest(`a client's lists have at most ${most} bytes; give a longer path as an iterable`);
    const values = this.#decode(listOf(items, 'items')) as unknown[];
    if (list === true) this.#inputs.pushToList(id, values, bytes);
    else this.#inputs.pushToStream(id, values, bytes, done === true);
  }

  abort({ id, reason }: Body): void {
    this.#inputs.abort(checkId(id), this.#decode(reason));
  }

  release({ objects = [], inputs = [] }: Body): void {
    const [ofHost, ofClient] = [listOf(objects, 'objects'), listOf(inputs, 'inputs')];
    for (const id of ofHost) this.#handles.release(id);
    for (const id of ofClient) this.#inputs.release(id);
  }

  /** For when the client has gone, and its motions have been stopped. */
  end(): void {
    for (const remove of this.#removers) this.caller.guard('Removing a listener', remove as Method);
    this.#removers.clear();
    this.caller.subscriptions.closeAll();
    this.abandonCalls(new Error('The client has gone.'));
  }

  /** Nothing waits any longer for a client that does not answer. */
  abandonCalls(reason: Error): void {
    this.#inputs.abortAll(reason);
  }

  #allowed(member: MemberEntry, name: string): MemberEntry {
    if (!member.watcher) this.caller.assertControl(name);
    return member;
  }

  /** Only the arguments of a `member` can hold inputs. */
  #decode(json: unknown, member?: MemberEntry): unknown {
    try {
      return decode(json, (tag) => this.#revive(tag, member));
    } catch (error) {
      if (error instanceof ValueError) badRequest(`a value ${error.message}`);
      throw error;
    }
  }

  #revive({ $, id, message, reason, waits }: Tagged, member: MemberEntry | undefined): unknown {
    if ($ === 'object') {
      const { target, className } = this.#handles.find(id);
      return className ? target : badRequest('a function is no object');
    }
    if ($ === 'thrown' && typeof message === 'string')
      return new Thrown(checkId(id), message.slice(0, 4096));
    if ($ === 'action') return this.#action(checkId(id));
    if (member && $ === 'callback') return this.#callback(checkId(id), member);
    if (member && $ === 'stream') return this.#inputs.stream(id, waits !== true);
    if (member && $ === 'list') return this.#inputs.takeList(id);
    if (!member || $ !== 'signal') badRequest('a value has a tag that does not belong there');
    const signal = this.#inputs.signal(id);
    const isThrown = (reason as Tagged | undefined)?.$ === 'thrown';
    if (reason !== undefined)
      this.#inputs.abort(id, isThrown ? this.#revive(reason as Tagged, undefined) : reason);
    return signal;
  }

  /** It is called with no arguments, since a path's own are of no use in another process. */
  #action(called: number): Method {
    return () => {
      this.news.add(() => ({ called, args: [] }));
      return this.#inputs.outcomeOf(called);
    };
  }

  #callback(called: number, { kind, hands, everyCall }: MemberEntry): Method {
    const failed = this.#inputs.signal(called);
    return (...args) => {
      const item = () => ({ called, args: this.#handles.encode(args, hands) });
      if (kind !== 'async') return this.news.addUnlessFull(item);
      failed.throwIfAborted();
      // Of a motion's progress, only the latest counts.
      this.news.add(item, everyCall ? item : called);
    };
  }
}
