import { isMap, isNode, isScalar, isSeq, LineCounter, type Document, type Node } from 'yaml';
import { parseBounded, YamlRefusal } from './bounded-yaml.js';
import { decodeSpecText, firstUndecodableLine } from './encoding.js';
import { checkSizes, type SpecFile } from './files.js';
import { SPEC_LIMITS } from './limits.js';
import { formatPlace, SpecError, type Place, type Problem } from './problems.js';
import type { FileSource } from './source.js';

interface Origin {
  readonly file: string;
  readonly lines: LineCounter;
  readonly node: Node;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** The data of the spec's files, with the place that each part was written at. */
export class ParsedSpec {
  readonly files: { readonly path: string; readonly data: FileSource }[] = [];
  readonly problems: Problem[] = [];
  /** Mappings that broke the schema. Later checks skip them, so that they can trust the rest. */
  readonly malformed = new WeakSet<object>();
  readonly #origins = new WeakMap<object, Origin>();
  readonly #distinct = new Set<string>();

  constructor(files: readonly SpecFile[]) {
    checkSizes(files.map(({ path, bytes }) => ({ path, size: bytes.length })));
    for (const file of files) this.#parse(file);
  }

  /** Where a mapping or list stands, or the value or key of one of its entries. */
  placeOf(owner: object, key?: string | number, part: 'key' | 'value' = 'value'): Place {
    const origin = this.#origins.get(owner);
    if (!origin) return { file: 'spec', line: 1, column: 1 };
    let node: unknown;
    if (isSeq(origin.node)) node = origin.node.items[Number(key)];
    if (isMap(origin.node)) {
      const pair = origin.node.items.find(
        (item) => isScalar(item.key) && String(item.key.value) === key,
      );
      node = pair?.[part] ?? pair?.key;
    }
    const { line, col } = origin.lines.linePos((isNode(node) ? node : origin.node).range?.[0] ?? 0);
    return { file: origin.file, line, column: col };
  }

  report(owner: object, key: string | number | undefined, message: string): void {
    this.add({ ...this.placeOf(owner, key), message });
  }

  /** Records a problem. Throws once there are too many to be worth reading. */
  add(problem: Problem): void {
    this.problems.push(problem);
    // A fault in a shared group comes up again in each function that uses it.
    this.#distinct.add(`${formatPlace(problem)} ${problem.message}`);
    if (this.#distinct.size >= SPEC_LIMITS.problems) throw new SpecError(this.problems, true);
  }

  /** The YAML that a mapping or list was read from. */
  nodeOf(owner: object): Node | undefined {
    return this.#origins.get(owner)?.node;
  }

  /** A plain value of a mapping, as it is written. */
  textOf(owner: object, key: string): string | undefined {
    const node = this.nodeOf(owner);
    const value = isMap(node) ? node.get(key, true) : undefined;
    return isScalar(value) ? value.source : undefined;
  }

  /** The entries of a list that can be trusted to match the schema. */
  wellFormed<T extends object>(items: readonly T[] | undefined): T[] {
    return Array.isArray(items)
      ? items.filter((item) => isObject(item) && !Array.isArray(item) && !this.malformed.has(item))
      : [];
  }

  #parse({ path, bytes }: SpecFile): void {
    const lines = new LineCounter();
    const refuse = (message: string, offset = 0): void => {
      const { line, col } = lines.linePos(offset);
      this.add({ file: path, line, column: col, message });
    };
    let text: string;
    try {
      text = decodeSpecText(bytes);
    } catch {
      const message = 'The file is neither UTF-8 nor UTF-16. Save it as UTF-8.';
      return this.add({ file: path, line: firstUndecodableLine(bytes), column: 1, message });
    }
    let document: Document.Parsed;
    try {
      document = parseBounded(text, lines);
    } catch (error) {
      if (error instanceof YamlRefusal) return refuse(error.message, error.offset);
      throw error;
    }
    const faults = [...document.errors, ...document.warnings];
    for (const fault of faults) refuse(fault.message, fault.pos[0]);
    if (faults.length > 0) return;
    const data: unknown = document.toJS({ maxAliasCount: -1 });
    if (data === null) return;
    if (!isMap(document.contents)) return refuse('The file must be a mapping of keys to values.');
    this.#remember(data, document.contents, path, lines);
    this.files.push({ path, data: data as FileSource });
  }

  #remember(value: unknown, node: unknown, file: string, lines: LineCounter): void {
    if (!isObject(value) || !(isMap(node) || isSeq(node))) return;
    this.#origins.set(value, { file, lines, node });
    if (isSeq(node)) node.items.forEach((item, i) => this.#remember(value[i], item, file, lines));
    else {
      for (const pair of node.items) {
        if (isScalar(pair.key))
          this.#remember(value[String(pair.key.value)], pair.value, file, lines);
      }
    }
  }
}
