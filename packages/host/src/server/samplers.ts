/** The samplers that a host runs for its clients. */
import type { System } from '@pci-dmc/core';
import {
  isLastTake,
  sampleFrames,
  type FrameRequest,
  type FrameSource,
  type Sampler,
} from '@pci-dmc/rx/internal';
import { badRequest } from '../protocol/errors.js';

const MAX_FOR_ONE = 8;
const MAX_IN_ALL = 32;
/** Keeps each take short, since all other clients wait for it. */
const MAX_NUMBERS = 8192;

export class Samplers {
  readonly #running = new Map<unknown, { owner: object; source: FrameSource | Sampler }>();
  #lastId = 0;

  constructor(private readonly system: System) {}

  /** JSON has no Infinity, so `periods` is null for no end. */
  start(owner: object, request: Partial<FrameRequest>): number {
    this.#assertRoom(owner);
    const periods = request.periods ?? Infinity;
    const source = sampleFrames(this.system, { ...request, periods } as FrameRequest);
    this.#running.set(++this.#lastId, { owner, source });
    return this.#lastId;
  }

  /** Counts a sampler that is served as an object, until its last take. */
  adopt(owner: object, open: () => Sampler): Sampler {
    this.#assertRoom(owner);
    const source = open();
    this.#running.set(source, { owner, source });
    const take: Sampler['take'] = () => {
      const news = source.take();
      if (news.ended) this.#running.delete(source);
      return news;
    };
    return { take, stop: source.stop };
  }

  take(owner: object, id: unknown): Uint8Array {
    const source = this.#source(owner, id);
    let last = true;
    try {
      const numbers = source.take(MAX_NUMBERS);
      last = isLastTake(numbers);
      return new Uint8Array(numbers.buffer, numbers.byteOffset, numbers.byteLength);
    } finally {
      if (last) this.#running.delete(id);
    }
  }

  stop(owner: object, id: unknown): void {
    this.#source(owner, id).stop();
  }

  dropAll(owner: object): void {
    for (const [id, sampler] of this.#running) {
      if (sampler.owner !== owner) continue;
      this.#running.delete(id);
      sampler.source.stop();
    }
  }

  #source(owner: object, id: unknown): FrameSource {
    const sampler = this.#running.get(id);
    if (sampler?.owner !== owner) badRequest('the client has no such sampler');
    return sampler.source as FrameSource;
  }

  #assertRoom(owner: object): void {
    const own = [...this.#running.values()].filter((sampler) => sampler.owner === owner);
    if (own.length >= MAX_FOR_ONE || this.#running.size >= MAX_IN_ALL)
      badRequest(`it runs at most ${MAX_FOR_ONE} samplers for a client, and ${MAX_IN_ALL} in all`);
  }
}
