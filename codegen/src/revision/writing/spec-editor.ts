import { isMap, type YAMLMap, type YAMLSeq } from 'yaml';
import type { Model } from '../../model/model.js';
import { decodeSpecText, encodeLike } from '../../spec/encoding.js';
import type { SpecFile } from '../../spec/files.js';
import type { ParsedSpec } from '../../spec/parsed-spec.js';
import type { FileSource } from '../../spec/source.js';
import {
  applySplices,
  insertItem,
  MappingEditor,
  removeItem,
  setKey,
  type Splice,
} from './yaml-edits.js';

type ListKey = 'functions' | 'errors' | 'examples';

/** An entry of a list at the top of a file. */
export interface Located<T> {
  readonly source: T;
  readonly data: FileSource;
  readonly index: number;
}

/** Collects edits to the spec's files, and gives the files that result. It writes nothing. */
export class SpecEditor {
  readonly #texts = new Map<string, string>();
  readonly #splices = new Map<string, Splice[]>();
  readonly #editors = new Map<object, MappingEditor>();
  readonly #created = new Map<string, string>();
  readonly #removed = new Set<object>();
  readonly #inserts: { list: readonly object[]; index: number; entry: object; spaced: boolean }[] =
    [];

  constructor(
    private readonly files: readonly SpecFile[],
    readonly spec: ParsedSpec,
    readonly model: Model,
  ) {}

  entries<K extends ListKey>(key: K): Located<NonNullable<FileSource[K]>[number]>[] {
    return this.spec.files.flatMap(({ data }) =>
      (data[key] ?? []).map((source, index) => ({ source, data, index })),
    );
  }

  /** The editor of one mapping. `name` is for messages. */
  mapping(owner: object, name: string): MappingEditor {
    if (!this.#editors.has(owner)) {
      const node = this.spec.nodeOf(owner) as YAMLMap;
      this.#editors.set(owner, new MappingEditor(this.#text(owner), node, name));
    }
    return this.#editors.get(owner)!;
  }

  set(owner: object, key: string, value: unknown): void {
    this.#add(owner, setKey(this.#text(owner), this.spec.nodeOf(owner) as YAMLMap, key, value));
  }

  /** Adds an entry after the one at `index`. Entries for one place keep their order. */
  insert(list: readonly object[], index: number, entry: object, spaced = false): void {
    this.#inserts.push({ list, index, entry, spaced });
  }

  remove(entry: object): void {
    this.#removed.add(entry);
  }

  create(path: string, text: string): void {
    this.#created.set(path, text);
  }

  /** The files that changed or are new, each saved as it was before. Call it once. */
  finish(): SpecFile[] {
    for (const [owner, editor] of this.#editors) this.#add(owner, editor.splice);
    for (const { data } of this.spec.files) {
      for (const key of ['functions', 'errors', 'examples'] as const) this.#editList(data, key);
    }
    const edited = this.files.flatMap(({ path, bytes }) => {
      const splices = this.#splices.get(path);
      const text = splices && applySplices(this.#texts.get(path)!, splices);
      return text === undefined || text === this.#texts.get(path)
        ? []
        : { path, bytes: encodeLike(bytes, text) };
    });
    const created = [...this.#created].map(([path, text]) => ({ path, bytes: Buffer.from(text) }));
    return [...edited, ...created];
  }

  #editList(data: FileSource, key: ListKey): void {
    const list: readonly object[] | undefined = data[key];
    const inserts = this.#inserts.filter((insert) => insert.list === list);
    const removed = list?.filter((entry) => this.#removed.has(entry)) ?? [];
    if (!list || inserts.length + removed.length === 0) return;
    if (removed.length === list.length)
      return this.set(
        data,
        key,
        inserts.map(({ entry }) => entry),
      );
    const [text, node] = [this.#text(list), this.spec.nodeOf(list) as YAMLSeq];
    for (const entry of removed) this.#add(list, removeItem(text, node, this.spec.nodeOf(entry)));
    for (const { index, entry, spaced } of inserts) {
      let kept = index;
      while (this.#removed.has(list[kept]!)) kept--;
      const inBlocks = spaced && node.items.some((item) => isMap(item) && !item.flow);
      this.#add(list, insertItem(text, node, kept, entry, inBlocks));
    }
  }

  #text(owner: object): string {
    const { file } = this.spec.placeOf(owner);
    if (!this.#texts.has(file))
      this.#texts.set(file, decodeSpecText(this.files.find(({ path }) => path === file)!.bytes));
    return this.#texts.get(file)!;
  }

  #add(owner: object, splice: Splice): void {
    const { file } = this.spec.placeOf(owner);
    if (!this.#splices.get(file)?.push(splice)) this.#splices.set(file, [splice]);
  }
}
