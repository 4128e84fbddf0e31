/** The objects and functions that a client has been given, by their ids. */
import { partsOf } from '../../objects/errors.js';
import type { Shape } from '../../protocol/class-table.js';
import { encode, isList, type Outcome, type Tagged } from '../../objects/values.js';
import { badRequest } from '../../protocol/errors.js';
import { Thrown } from './inputs.js';
import type { News } from './news.js';

/** Objects, functions and promises that the client has not been told the end of. */
const MAX_HANDLES = 100_000;

export interface Handle {
  readonly target: object;
  /** Undefined for a function. */
  readonly className: string | undefined;
}

export class Handles {
  readonly #byId = new Map<unknown, Handle>();
  readonly #ids = new Map<object, number>();
  #lastId = 0;
  #promises = 0;

  constructor(
    session: object,
    private readonly news: News,
  ) {
    this.#byId.set(0, { target: session, className: 'Session' });
  }

  /** For before a call, since its result can no longer be refused. */
  assertRoom(): void {
    if (this.#byId.size + this.#promises >= MAX_HANDLES)
      badRequest(`a client holds at most ${MAX_HANDLES} objects and promises`);
  }

  find(id: unknown): Handle {
    return this.#byId.get(id) ?? badRequest('the client has no object with that id');
  }

  release(id: unknown): void {
    const handle = id === 0 ? undefined : this.#byId.get(id);
    if (!handle) return;
    this.#byId.delete(id);
    this.#ids.delete(handle.target);
  }

  encode(value: unknown, shape?: Shape): unknown {
    return encode(value, this.#tag, shape);
  }

  /** The outcome of a step, encoded. */
  outcomeOf(step: () => unknown, shape?: Shape): Outcome {
    try {
      return { value: this.encode(step(), shape) };
    } catch (error) {
      return { error: this.#encodeThrown(error) };
    }
  }

  /** The serving program may abort with any reason, which is then an error's cause. */
  #encodeThrown(error: unknown): unknown {
    try {
      return this.encode(error);
    } catch {
      return this.encode(new Error(error instanceof Error ? error.message : 'The call failed.'));
    }
  }

  readonly #tag = (value: object, shape: Shape | undefined): Tagged | undefined => {
    if (value instanceof Thrown) return { $: 'thrown', id: value.id, message: value.message };
    if (value instanceof Error) {
      const { fields, ...rest } = partsOf(value);
      return { $: 'error', ...rest, fields: this.encode(fields) };
    }
    if (value instanceof Promise) return { $: 'promise', id: this.#follow(value, shape) };
    if (value instanceof Float64Array) {
      const bytes = Buffer.from(value.buffer, value.byteOffset, value.byteLength);
      return { $: 'numbers', base64: bytes.toString('base64') };
    }
    if (typeof value === 'function') return { $: 'function', id: this.#idOf(value, undefined) };
    if (typeof shape !== 'string' || isList(value)) return undefined;
    const id = this.#idOf(value, shape);
    return { $: 'object', id, class: this.find(id).className };
  };

  #idOf(target: object, className: string | undefined): number {
    if (!this.#ids.has(target)) {
      this.#ids.set(target, ++this.#lastId);
      this.#byId.set(this.#lastId, { target, className });
    }
    return this.#ids.get(target)!;
  }

  #follow(promise: Promise<unknown>, shape: Shape | undefined): number {
    const settled = ++this.#lastId;
    const tell = (result: () => unknown): void =>
      this.news.add(() => (this.#promises--, { settled, ...this.outcomeOf(result, shape) }));
    this.#promises++;
    promise.then(
      (value) => tell(() => value),
      (error: unknown) =>
        tell(() => {
          throw error;
        }),
    );
    return settled;
  }
}
