/** What the client lends to its calls: functions, signals, iterables and long arrays. */
import { ArgumentError } from '@pci-dmc/core';
import { messageOf, orElse } from '@pci-dmc/core/internal';
import { Message } from '../../generated/protocol.js';
import { encode, isList, ValueError, type Tagged, type Tagger } from '../../objects/values.js';
import type { Requester } from './requester.js';
import { Source, type AnyIterable } from './source.js';

/** Each push is short, since all other clients wait for it, and fits a watcher's frame. */
const [PUSH_ITEMS, PUSH_BYTES] = [512, 60_000];
const LONGEST_INLINE_LIST = 64;

interface Input {
  /** The calls that use it. */
  uses: number;
  readonly callback?: (...args: unknown[]) => unknown;
  /** A function within an item, which runs once while the host waits. */
  readonly action?: () => unknown;
  readonly source?: Source;
  /** What the client's own code threw, or aborted with. */
  thrown?: { readonly error: unknown };
  end?(): void;
}

/** The inputs of one call. */
export interface Loan {
  readonly ids: Set<number>;
  /** The call gives a promise, which a function that throws must fail. */
  awaited: boolean;
}

function isIterable(value: unknown): value is AnyIterable {
  return (
    typeof value === 'object' &&
    value !== null &&
    (Symbol.iterator in value || Symbol.asyncIterator in value)
  );
}

function thrownTag(id: number, error: unknown): Tagged {
  const message = orElse(() => messageOf(error), 'It was aborted.');
  return { $: 'thrown', id, message: message.slice(0, 4096) };
}

export class Inputs {
  readonly #inputs = new Map<number, Input & { loan: Loan }>();
  /** A signal that many calls share gets one listener. */
  readonly #signalIds = new WeakMap<AbortSignal, number>();
  readonly #lostSignals = new FinalizationRegistry<number>((id) => this.#forget([id]));
  #lastId = 0;

  constructor(
    private readonly line: Requester,
    private readonly tagObject: Tagger,
  ) {}

  encodeArguments(action: string, args: readonly unknown[], loan: Loan): unknown[] {
    const tagger: Tagger = (value, shape) => {
      if (typeof value === 'function')
        return { $: 'callback', id: this.#add(loan, { callback: value as () => unknown }) };
      return value instanceof AbortSignal
        ? this.#signal(loan, value)
        : this.tagObject(value, shape);
    };
    return args.map((arg, i) => {
      try {
        if (!isList(arg)) return isIterable(arg) ? this.#stream(loan, arg) : encode(arg, tagger);
        if (arg.length > LONGEST_INLINE_LIST) return this.#list(loan, arg);
        return encode(arg, this.#itemTagger(loan));
      } catch (error) {
        if (!(error instanceof ValueError)) throw error;
        throw new ArgumentError(action, `argument ${i + 1}`, error.message);
      }
    });
  }

  call(id: number, args: unknown[]): void {
    const input = this.#inputs.get(id);
    if (input?.action) return void this.#run(id, input.action, input.loan);
    if (!input?.callback || input.thrown) return;
    try {
      input.callback(...args);
    } catch (error) {
      if (!input.loan.awaited) throw error;
      this.#abort(id, error);
    }
  }

  sourceOf(id: number): Source | undefined {
    return this.#inputs.get(id)?.source;
  }

  thrownBy(id: number): { readonly error: unknown } | undefined {
    return this.#inputs.get(id)?.thrown;
  }

  /** What a function threw too late for the host to fail the call. */
  lateFailureOf({ ids }: Loan): { readonly error: unknown } | undefined {
    return [...ids].map((id) => this.#inputs.get(id)).find((it) => it?.callback && it.thrown)
      ?.thrown;
  }

  release({ ids }: Loan): void {
    const unused = [...ids].filter(
      (id) => this.#inputs.has(id) && --this.#inputs.get(id)!.uses === 0,
    );
    ids.clear();
    this.#forget(unused);
  }

  releaseAll(): void {
    this.#forget([...this.#inputs.keys()]);
  }

  #forget(ids: readonly number[]): void {
    for (const id of ids) {
      this.#inputs.get(id)?.end?.();
      this.#inputs.delete(id);
    }
    for (let from = 0; from < ids.length; from += PUSH_ITEMS)
      this.line.tell(Message.release, { inputs: ids.slice(from, from + PUSH_ITEMS) });
  }

  #add(loan: Loan, input: Omit<Input, 'uses'>): number {
    this.#inputs.set(++this.#lastId, { ...input, uses: 1, loan });
    loan.ids.add(this.#lastId);
    return this.#lastId;
  }

  /** If the host has gone, the call's own promise says so. */
  #abort(id: number, error: unknown): void {
    const input = this.#inputs.get(id);
    if (!input) return;
    input.thrown = { error };
    this.line.tell(Message.abort, { id, reason: thrownTag(id, error) });
  }

  #signal(loan: Loan, signal: AbortSignal): Tagged {
    if (signal.aborted) {
      const id = this.#add(loan, { thrown: { error: signal.reason } });
      return { $: 'signal', id, reason: thrownTag(id, signal.reason) };
    }
    const known = this.#signalIds.get(signal) ?? 0;
    if (!this.#inputs.has(known))
      return { $: 'signal', id: this.#follow(loan, new WeakRef(signal)) };
    if (!loan.ids.has(known)) this.#inputs.get(known)!.uses++;
    loan.ids.add(known);
    return { $: 'signal', id: known };
  }

  /** Weakly, since a jog keeps its signal for as long as somebody could abort it. */
  #follow(loan: Loan, signal: WeakRef<AbortSignal>): number {
    const onAbort = (): void => this.#abort(id, signal.deref()!.reason);
    const end = (): void => {
      signal.deref()?.removeEventListener('abort', onAbort);
      this.#lostSignals.unregister(signal);
    };
    const id = this.#add(loan, { end });
    signal.deref()!.addEventListener('abort', onAbort);
    this.#signalIds.set(signal.deref()!, id);
    this.#lostSignals.register(signal.deref()!, id, signal);
    return id;
  }

  async #run(id: number, action: () => unknown, loan: Loan): Promise<void> {
    try {
      await action();
    } catch (error) {
      return this.#abort(id, error);
    }
    loan.ids.delete(id);
    this.#forget([id]);
  }

  #itemTagger(loan: Loan): Tagger {
    return (value, shape) =>
      typeof value === 'function'
        ? { $: 'action', id: this.#add(loan, { action: value as () => unknown }) }
        : this.tagObject(value, shape);
  }

  #stream(loan: Loan, items: AnyIterable): Tagged {
    const tagger = this.#itemTagger(loan);
    const source = new Source(items, {
      encode: (item) => encode(item, tagger),
      push: (some, done) => this.#push({ id }, some, done),
      fail: (error) =>
        this.#abort(
          id,
          error instanceof ValueError ? new TypeError(`An item ${error.message}.`) : error,
        ),
    });
    const id = this.#add(loan, { source, end: () => source.close() });
    return { $: 'stream', id, waits: !(Symbol.iterator in items) };
  }

  #list(loan: Loan, items: ArrayLike<unknown>): Tagged {
    const [id, tagger] = [this.#add(loan, {}), this.#itemTagger(loan)];
    for (let from = 0; from < items.length; from += PUSH_ITEMS) {
      const length = Math.min(PUSH_ITEMS, items.length - from);
      const some = Array.from({ length }, (_, i) => encode(items[from + i], tagger));
      this.#push({ id, list: true }, some, false);
    }
    return { $: 'list', id };
  }

  #push(to: object, items: unknown[], done: boolean): void {
    const text = JSON.stringify({ ...to, items, done });
    if (items.length < 2 || Buffer.byteLength(text) <= PUSH_BYTES)
      return void this.line.askWithText(Message.push, text);
    this.#push(to, items.slice(0, items.length >> 1), false);
    this.#push(to, items.slice(items.length >> 1), done);
  }
}
