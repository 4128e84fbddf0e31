/** Edits YAML as text, so that every character outside an edit stays as it was. */
import {
  Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  parseDocument,
  visit,
  type Node,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import { Refusal } from '../reading/document.js';

export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export function applySplices(text: string, splices: readonly Splice[]): string {
  let at = 0;
  const parts = splices
    .toSorted((a, b) => a.start - b.start || a.end - b.end)
    .map((splice) => {
      const part = text.slice(at, Math.max(at, splice.start)) + splice.text;
      at = Math.max(at, splice.end);
      return part;
    });
  return parts.join('') + text.slice(at);
}

/** A value on one line, as the spec writes it. */
export function flow(value: unknown): string {
  const document = new Document(value);
  visit(document, {
    Collection(_, node) {
      node.flow = true;
    },
  });
  const options = { lineWidth: 0, singleQuote: true, blockQuote: false };
  const text = document.toString(options).trim();
  // The spec pads braces and not brackets. Quoted text is passed over.
  return text.replace(
    /'(?:[^']|'')*'(?=,| [}\]])|"(?:[^"\\]|\\.)*"|(\[) | (\])/g,
    (all, open, close) => open ?? close ?? all,
  );
}

/** A mapping with a key on each line. Parameters get a line each. */
export function block(entry: object): string {
  return Object.entries(entry)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => {
      if (value?.params) return `${key}:\n${block(value).replace(/^/gm, '  ')}`;
      if (key !== 'params' || value.length === 0) return `${key}: ${flow(value)}`;
      return ['params:', ...value.map((param: object) => `  - ${flow(param)}`)].join('\n');
    })
    .join('\n');
}

const lineStart = (text: string, at: number): number =>
  at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1;
const lineEnd = (text: string, at: number): number => {
  const end = text.indexOf('\n', at);
  return end < 0 ? text.length : end;
};
const startOf = (node: unknown): number => (node as Node).range![0];
const indentAt = (text: string, at: number): string => ' '.repeat(at - lineStart(text, at));

/** The end of a node's last value. A block's own range takes in the comments after it. */
function endOf(text: string, node: unknown): number {
  if (isMap(node) && !node.flow) return endOf(text, node.items.at(-1)!.value);
  if (isSeq(node) && !node.flow) return endOf(text, node.items.at(-1));
  let end = (node as Node).range![1];
  while (text[end - 1] === '\n') end--;
  return end;
}

function dashOf(text: string, list: YAMLSeq, item: unknown): number {
  const column = indentAt(text, startOf(list)).length;
  let line = lineStart(text, startOf(item));
  while (line > 0 && text[line + column] !== '-') line = lineStart(text, line - 1);
  return line + column;
}

const insertion = (at: number, text: string): Splice => ({ start: at, end: at, text });

/** Removes a part of a flow collection, with its comma. */
function cutFromFlow(text: string, start: number, end: number): Splice {
  const after = /^\s*,\s*/.exec(text.slice(end, end + 200))?.[0].length;
  const before = /,\s*$/.exec(text.slice(Math.max(start - 200, 0), start))?.[0].length ?? 0;
  return after ? { start, end: end + after, text: '' } : { start: start - before, end, text: '' };
}

/** Removes whole lines. A comment at the end of the last one stays. */
function cutLines(text: string, start: number, end: number): Splice {
  const comment = text.slice(end, lineEnd(text, end)).trim();
  if (comment) return { start, end: lineEnd(text, end), text: comment };
  return { start: lineStart(text, start), end: lineEnd(text, end) + 1, text: '' };
}

const pairOf = (map: YAMLMap, key: string): YAMLMap['items'][number] | undefined =>
  map.items.find((pair) => isScalar(pair.key) && pair.key.value === key);

/** Sets a key. A new one goes after the first of `after` that is there, or else last. */
export function setKey(
  text: string,
  map: YAMLMap,
  key: string,
  value: unknown,
  after: readonly string[] = [],
): Splice {
  const pair = pairOf(map, key);
  if (pair) {
    const isBlock = (isMap(pair.value) || isSeq(pair.value)) && !pair.value.flow;
    const start = isBlock ? endOf(text, pair.key) : startOf(pair.value);
    return { start, end: endOf(text, pair.value), text: (isBlock ? ': ' : '') + flow(value) };
  }
  const anchor = after.map((other) => pairOf(map, other)).find(Boolean) ?? map.items.at(-1)!;
  const end = endOf(text, anchor.value);
  if (map.flow) return insertion(end, `, ${key}: ${flow(value)}`);
  const lines = `\n${block({ [key]: value })}`;
  return insertion(
    lineEnd(text, end),
    lines.replaceAll('\n', `\n${indentAt(text, startOf(anchor.key))}`),
  );
}

export function removeKey(text: string, map: YAMLMap, key: string): Splice {
  const pair = pairOf(map, key);
  if (!pair) return insertion(0, '');
  const [start, end] = [startOf(pair.key), endOf(text, pair.value)];
  if (map.flow) return cutFromFlow(text, start, end);
  // The first key can share its line with the dash of a list.
  if (pair === map.items[0]) return { start, end: startOf(map.items[1]!.key), text: '' };
  return cutLines(text, start, end);
}

/** Adds an entry after the item at `index`, or first for -1. `spaced` entries are blocks. */
export function insertItem(
  text: string,
  list: YAMLSeq,
  index: number,
  entry: object,
  spaced = false,
): Splice {
  const anchor = list.items[index];
  if (list.flow) {
    if (anchor) return insertion(endOf(text, anchor), `, ${flow(entry)}`);
    return insertion(startOf(list) + 1, flow(entry) + (list.items.length > 0 ? ', ' : ''));
  }
  const indent = indentAt(text, startOf(list));
  const body = spaced || 'use' in entry ? block(entry) : flow(entry);
  const lines = `${indent}- ${body.replaceAll('\n', `\n${indent}  `)}`;
  const gap = spaced ? '\n\n' : '\n';
  if (anchor) return insertion(lineEnd(text, endOf(text, anchor)), gap + lines);
  return insertion(lineStart(text, startOf(list)), lines + gap);
}

export function removeItem(text: string, list: YAMLSeq, item: unknown): Splice {
  const end = endOf(text, item);
  if (list.flow) return cutFromFlow(text, startOf(item), end);
  const cut = cutLines(text, dashOf(text, list, item), end);
  if (cut.text) return cut;
  // The blank line that set it apart goes with it.
  if (text.startsWith('\n\n', cut.start - 2)) return { ...cut, start: cut.start - 1 };
  return text[cut.end] === '\n' ? { ...cut, end: cut.end + 1 } : cut;
}

/** Edits one mapping of a file step by step. Only that mapping is parsed again after each step. */
export class MappingEditor {
  readonly #start: number;
  readonly #end: number;
  readonly #padding: number;
  #text: string;

  constructor(
    file: string,
    map: YAMLMap,
    private readonly name: string,
  ) {
    this.#start = startOf(map);
    this.#end = map.flow ? endOf(file, map) : lineEnd(file, endOf(file, map));
    const indent = indentAt(file, this.#start);
    this.#padding = indent.length;
    this.#text = `${indent}${file.slice(this.#start, this.#end)}\n`;
  }

  get splice(): Splice {
    return {
      start: this.#start,
      end: this.#end,
      text: this.#text.slice(this.#padding).replace(/\n$/, ''),
    };
  }

  /** Applies an edit to the mapping or list at `path`. */
  edit<T extends YAMLMap | YAMLSeq = YAMLMap>(
    path: readonly (string | number)[],
    edit: (text: string, node: T) => Splice,
  ): void {
    let node: unknown = parseDocument(this.#text).contents;
    for (const key of path) {
      node = (node as YAMLMap).get(key, true);
      if (isAlias(node) || (isNode(node) && node.anchor))
        throw new Refusal(
          `${this.name} shares its parameters through a YAML anchor. Write them out, or make them a group.`,
        );
    }
    this.#text = applySplices(this.#text, [edit(this.#text, node as T)]);
  }

  set(key: string, value: unknown, after: readonly string[] = []): void {
    this.edit([], (text, map) =>
      value === undefined ? removeKey(text, map, key) : setKey(text, map, key, value, after),
    );
  }
}
