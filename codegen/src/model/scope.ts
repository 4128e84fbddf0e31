import type { ParsedSpec } from '../spec/parsed-spec.js';
import { didYouMean, formatPlace } from '../spec/problems.js';

type Key = string | number;

/** Named things of one kind. It reports a name that is defined twice, or used but not defined. */
export class Scope<T> {
  readonly #entries = new Map<string, { value: T | undefined; owner: object; key: Key }>();

  constructor(
    private readonly spec: ParsedSpec,
    private readonly kind: string,
  ) {}

  /** A malformed definition passes `undefined`, so that its uses are not reported as well. */
  define(name: string, value: T | undefined, owner: object, key: Key): boolean {
    const first = this.#entries.get(name);
    if (first) {
      const place = formatPlace(this.spec.placeOf(first.owner, first.key));
      this.spec.report(owner, key, `Duplicate ${this.kind} "${name}"; the first is at ${place}.`);
    } else this.#entries.set(name, { value, owner, key });
    return !first;
  }

  resolve(name: string, owner: object, key: Key): T | undefined {
    const entry = this.#entries.get(name);
    if (!entry) {
      const hint = didYouMean(String(name), [...this.#entries.keys()].map(String));
      this.spec.report(owner, key, `Unknown ${this.kind} "${name}".${hint}`);
    }
    return entry?.value;
  }

  resolveAll(names: readonly string[] = []): T[] {
    return names.flatMap((name, i) => this.resolve(name, names, i) ?? []);
  }

  values(): T[] {
    return [...this.#entries.values()].flatMap(({ value }) => (value === undefined ? [] : [value]));
  }
}
