import type { CardFunction, Fact, Model } from '../../model/model.js';
import { code, text } from './markdown.js';

/** Where each thing is described, as seen from the reference's top folder or from below it. */
export class Links {
  readonly #chapters: ReadonlyMap<CardFunction, string>;

  constructor(
    private readonly model: Model,
    private readonly top: '' | '../' = '',
  ) {
    this.#chapters = new Map(
      model.chapters.flatMap(({ slug, declared }) => declared.map((fn) => [fn, slug] as const)),
    );
  }

  function(fn: CardFunction, label = fn.symbol): string {
    const page = `${this.top ? '' : 'functions/'}${this.#chapters.get(fn)}.md`;
    return `[${code(label)}](${page}#${fn.symbol.toLowerCase()})`;
  }

  /** An enum or a bit field. */
  type(name: string): string {
    const { errors, devices, monitors, alarms, bitFields } = this.model;
    const [page] =
      Object.entries({ errors, devices, monitors, alarms }).find(([, it]) => it.name === name) ??
      [];
    const list = bitFields.some((bits) => bits.name === name) ? 'status-bits' : 'enums';
    const target = page ? `${page}.md` : `${list}.md#${name.toLowerCase()}`;
    return `[${code(name)}](${this.top}${target})`;
  }

  /** Only points at the assumptions, for a table cell. */
  assumed({ assumes }: Pick<Fact, 'assumes'>): string {
    if (assumes.length === 0) return '';
    return `Assumed: ${assumes.map(({ id }) => this.#assumption(id, id)).join(', ')}.`;
  }

  /** States the assumptions too. */
  assumedInFull({ assumes }: Pick<Fact, 'assumes'>): string {
    const stated = assumes.map(
      (it) => `${this.#assumption(it.id, 'Assumed')}: ${text(it.statement)}`,
    );
    return stated.join(' ');
  }

  #assumption(id: string, label: string): string {
    return `[${label}](${this.top}assumptions.md#${id.toLowerCase()})`;
  }
}
