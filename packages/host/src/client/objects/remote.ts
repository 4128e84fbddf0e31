/** The host's objects as this process holds them, for as long as one line lasts. */
import { orElse } from '@pci-dmc/core/internal';
import { Message } from '../../generated/protocol.js';
import { errorFrom, type ErrorParts } from '../../objects/errors.js';
import type { Session } from '../../objects/served.js';
import {
  decode,
  ValueError,
  type NewsItem,
  type Outcome,
  type Tagged,
} from '../../objects/values.js';
import type { Requester } from './requester.js';
import { classesOver, isMachineObject, type Requests } from './classes.js';
import { Inputs, type Loan } from './inputs.js';

/** Properties that need no card, and so can still be read when the system is closed. */
// prettier-ignore
const LASTING = new Set([
  'name', 'settings', 'workOffset', 'softLimits', 'homed', 'moving', 'paused',
  'axes', 'inputs', 'outputs', 'interlocks', 'inputCount', 'outputCount',
]);

interface Pending {
  resolve(value: unknown): void;
  reject(error: unknown): void;
  loan?: Loan;
}

interface Known {
  readonly id: number;
  /** Promises that properties gave, and the last values of the lasting ones. */
  readonly values: Map<string, unknown>;
}

function frozen<T>(value: T): T {
  const isPlain =
    Array.isArray(value) || (value && Object.getPrototypeOf(value) === Object.prototype);
  if (isPlain) Object.values(Object.freeze(value as object)).forEach(frozen);
  return value;
}

export class Remote implements Requests {
  readonly session: Session;
  readonly #known = new WeakMap<object, Known>();
  readonly #objects = new Map<number, WeakRef<object>>();
  readonly #unused = new FinalizationRegistry<number>((id) => this.#release(id));
  readonly #pending = new Map<number, Pending>();
  readonly #inputs: Inputs;
  readonly #create = classesOver(this);
  /** Makes the error that every request gets from now on. */
  #refusal: (() => Error) | undefined;

  /** `onWaiting` is told whether any promise waits for the host. */
  constructor(
    private readonly line: Requester,
    private readonly onWaiting: (waiting: boolean) => void,
  ) {
    this.#inputs = new Inputs(line, (value) => this.#tag(value));
    this.session = this.#create('Session') as Session;
    this.#known.set(this.session, { id: 0, values: new Map() });
  }

  get(target: object, name: string): unknown {
    const { id, values } = this.#known.get(target)!;
    const kept = values.get(name);
    if (kept instanceof Promise || (!this.line.open && values.has(name))) return kept;
    const value = this.#valueOf(this.#ask(Message.get, `{"id":${id},"name":"${name}"}`));
    if (LASTING.has(name)) values.set(name, frozen(value));
    else if (value instanceof Promise) {
      values.set(name, value);
      // In-process such a promise counts as handled, since a fault shows in the axis's state too.
      value.catch(() => undefined);
    }
    return value;
  }

  call(target: object, name: string, args: readonly unknown[]): unknown {
    const loan: Loan = { ids: new Set<number>(), awaited: false };
    try {
      if (this.#refusal) throw this.#refusal();
      const { id } = this.#known.get(target)!;
      const request = { id, name, args: this.#inputs.encodeArguments(name, args, loan) };
      return this.#resultOf(this.#ask(Message.call, JSON.stringify(request)), loan);
    } catch (error) {
      this.#inputs.release(loan);
      throw error;
    }
  }

  /** If the host has gone, the end of its line says so. */
  takeNews(waitMs?: number): void {
    const request = JSON.stringify({ waitMs });
    const news = orElse(() => this.#ask<{ news: NewsItem[] }>(Message.take, request).news, []);
    for (const item of news) {
      try {
        this.#hear(item);
      } catch (error) {
        // What a listener throws is uncaught, as in-process, but the other news must arrive.
        queueMicrotask(() => {
          throw error;
        });
      }
    }
  }

  /** For just before the line is closed. */
  readLastValues(): void {
    for (const reference of [...this.#objects.values()]) {
      const object = reference.deref() ?? {};
      for (const name of LASTING)
        if (name in object) orElse(() => Reflect.get(object, name), undefined);
    }
  }

  /** Rejects what waits, and all later requests. */
  end(refusal: () => Error): void {
    this.#refusal ??= refusal;
    for (const { reject } of this.#pending.values()) reject(refusal());
    this.#pending.clear();
    this.#inputs.releaseAll();
    this.onWaiting(false);
  }

  #ask<Reply = Outcome>(code: number, request: string): Reply {
    if (this.#refusal) throw this.#refusal();
    const reply = JSON.parse(this.line.askWithText(code, request)) as { parts?: number };
    if (!reply.parts) return reply as Reply;
    const parts = Array.from({ length: reply.parts }, () =>
      Buffer.from(this.line.askForBytes(Message.part)),
    );
    return JSON.parse(Buffer.concat(parts).toString()) as Reply;
  }

  #hear(item: NewsItem): void {
    if ('called' in item) this.#inputs.call(item.called, this.#decode(item.args) as unknown[]);
    else if ('wanted' in item) this.#inputs.sourceOf(item.wanted)?.grant(item.count);
    else if ('closed' in item) this.#inputs.sourceOf(item.closed)?.close();
    else this.#settle(item.settled, item);
  }

  #settle(id: number, outcome: Outcome): void {
    const pending = this.#pending.get(id);
    if (!pending) return;
    const { resolve, reject, loan = { ids: new Set<number>(), awaited: false } } = pending;
    this.#pending.delete(id);
    if (this.#pending.size === 0) this.onWaiting(false);
    try {
      const late = 'value' in outcome && this.#inputs.lateFailureOf(loan);
      if (late) throw late.error;
      resolve(this.#resultOf(outcome, loan));
    } catch (error) {
      this.#inputs.release(loan);
      reject(error);
    }
  }

  /** A promise, a function or an object goes on using the inputs of the call that gave it. */
  #resultOf(outcome: Outcome, loan: Loan): unknown {
    const tag = 'value' in outcome ? (outcome.value as Tagged | null) : undefined;
    const value = this.#valueOf(outcome);
    loan.awaited = tag?.$ === 'promise';
    if (tag?.$ === 'promise') this.#pending.get(tag.id as number)!.loan = loan;
    else if (tag?.$ === 'function')
      return () => (this.#inputs.release(loan), (value as () => void)());
    else if (tag?.$ !== 'object') this.#inputs.release(loan);
    return value;
  }

  #valueOf(outcome: Outcome): unknown {
    if ('error' in outcome) throw this.#decode(outcome.error);
    return this.#decode(outcome.value);
  }

  #decode(json: unknown): unknown {
    return decode(json, this.#revive);
  }

  readonly #revive = (tag: Tagged): unknown => {
    const id = tag.id as number;
    switch (tag.$) {
      case 'object':
        return this.#objects.get(id)?.deref() ?? this.#meet(id, tag.class as string);
      case 'promise':
        return new Promise((resolve, reject) => {
          if (this.#pending.set(id, { resolve, reject }).size === 1) this.onWaiting(true);
        });
      case 'function':
        return this.#functionOf(id);
      case 'numbers':
        return new Float64Array(new Uint8Array(Buffer.from(tag.base64 as string, 'base64')).buffer);
      case 'thrown':
        return (this.#inputs.thrownBy(id) ?? { error: new Error(tag.message as string) }).error;
      default:
        return errorFrom({ ...tag, fields: this.#decode(tag.fields) } as unknown as ErrorParts);
    }
  };

  #meet(id: number, className: string): object {
    const object = this.#create(className);
    this.#known.set(object, { id, values: new Map() });
    this.#objects.set(id, new WeakRef(object));
    this.#unused.register(object, id);
    return Object.assign(object, frozen(this.#valueOf(this.#ask(Message.get, `{"id":${id}}`))));
  }

  /** As in-process, it can be called again, and after the end. */
  #functionOf(id: number): () => void {
    let called = false;
    return () => {
      if (called || !this.line.open) return;
      called = true;
      this.#valueOf(this.#ask(Message.call, `{"id":${id}}`));
    };
  }

  #tag(value: object): Tagged | undefined {
    const known = this.#known.get(value);
    if (known) return { $: 'object', id: known.id };
    if (Object.getPrototypeOf(value) === Object.prototype || !isMachineObject(value))
      return undefined;
    throw new ValueError('belongs to another system');
  }

  /** The host may have given the id again since the old object was collected. */
  #release(id: number): void {
    if (this.#objects.get(id)?.deref() || !this.#objects.delete(id)) return;
    this.line.tell(Message.release, { objects: [id] });
  }
}
