/** Sets assumptions in a machine file. Every other byte stays, in whatever encoding it is. */
import { readFileSync, realpathSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { detectEncoding, encodingNamed } from '@pci-dmc/core/internal';
import type { Assumptions } from '@pci-dmc/ffi';
import { isMap, isNode, parseDocument, type Document, type YAMLMap } from 'yaml';
import { accessing, fileError, type TextFile } from './lines.js';
import { writeWhole } from './output.js';

const KEY = 'assumptions';

/** Puts ASCII text in place of a stretch of the decoded file. */
interface Edit {
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

const insertion = (at: number, text: string): Edit => ({ from: at, to: at, text });

/** A lone CR ends a line too. */
const parse = (text: string): Document.Parsed =>
  parseDocument(text.replace(/\r(?!\n)/g, '\n'), { schema: 'core', merge: true });

export function formatAssumptions(values: Assumptions): string[] {
  return [`${KEY}:`, ...Object.entries(values).map(([id, value]) => `  ${id}: ${value}`)];
}

function additions(text: string, root: YAMLMap, block: unknown, values: Assumptions): Edit {
  const newline = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const indentOf = ({ range }: YAMLMap): string => /[ ]*$/.exec(text.slice(0, range![0]))![0];
  // Quoted keys keep a file that is JSON so.
  const quote = root.flow ? '"' : '';
  const pairs = Object.entries(values).map(([id, value]) => `${quote}${id}${quote}: ${value}`);
  const linesAt = (at: number, indent: string, lines: readonly string[]): Edit => {
    const lead = /[\r\n]/.test(text[at - 1]!) ? '' : newline;
    return insertion(at, lead + lines.map((line) => (line && indent + line) + newline).join(''));
  };
  if (isMap(block)) {
    if (!block.flow) return linesAt(block.range![1], indentOf(block), pairs);
    return insertion(
      block.range![0] + 1,
      ` ${pairs.join(', ')}${block.items.length > 0 ? ',' : ' '}`,
    );
  }
  if (root.flow) return insertion(root.range![0] + 1, ` "${KEY}": { ${pairs.join(', ')} },`);
  const end = /^\.\.\.(\s|$)/m.exec(text)?.index ?? text.length;
  return linesAt(end, indentOf(root), ['', ...formatAssumptions(values)]);
}

function editsOf(text: string, values: Assumptions): Edit[] {
  const root = parse(text).contents;
  if (!isMap(root)) return [];
  const block: unknown = root.get(KEY, true);
  const edits: Edit[] = [];
  const added: Record<string, unknown> = {};
  for (const [id, value] of Object.entries(values)) {
    const node: unknown = isMap(block) && block.get(id, true);
    if (isNode(node)) edits.push({ from: node.range![0], to: node.range![1], text: String(value) });
    else added[id] = value;
  }
  if (Object.keys(added).length > 0) edits.push(additions(text, root, block, added));
  return edits.sort((a, b) => a.from - b.from);
}

/** Node cannot encode a code page, so the edits are made in the bytes. */
function applied(bytes: Buffer, encoding: string, edits: readonly Edit[]): Buffer {
  const decoder = new TextDecoder(encoding);
  let [at, decoded] = [0, 0];
  const take = (offset: number): Buffer => {
    const from = at;
    while (decoded < offset && at < bytes.length)
      decoded += decoder.decode(bytes.subarray(at, ++at), { stream: true }).length;
    return bytes.subarray(from, at);
  };
  const pieces = edits.flatMap(({ from, to, text }) => {
    const kept = take(from);
    take(to);
    const added = Buffer.from(text, encoding.startsWith('utf-16') ? 'utf16le' : 'ascii');
    return [kept, encoding === 'utf-16be' ? added.swap16() : added];
  });
  return Buffer.concat([...pieces, bytes.subarray(at)]);
}

export function writeAssumptions(
  { path, encoding: codePage }: TextFile,
  values: Assumptions,
): void {
  const bytes = accessing(path, 'read', () => readFileSync(path));
  const { encoding } = detectEncoding(bytes, codePage && encodingNamed(codePage));
  const before = new TextDecoder(encoding).decode(bytes);
  const after = applied(bytes, encoding, editsOf(before, values));
  const old = parse(before).toJS() as { readonly [KEY]?: object };
  const edited = parse(new TextDecoder(encoding).decode(after));
  const wanted = { ...old, [KEY]: { ...old[KEY], ...values } };
  if (edited.errors.length > 0 || !isDeepStrictEqual(edited.toJS(), wanted))
    throw fileError(
      path,
      undefined,
      'The file is laid out in a way that dmc cannot edit. Add the lines by hand.',
    );
  writeWhole(realpathSync(path), (write) => write(after));
}
