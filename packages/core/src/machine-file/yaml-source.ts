/** Parses YAML, and remembers on which line each value stands. */
import {
  CST,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  parseDocument,
  visit,
  type Document,
  type YAMLError,
} from 'yaml';
import { messageOf } from '../connection/errors.js';
import { withUnixNewlines } from '../text/encoding.js';
import { fullWidthHint } from '../text/full-width.js';
import { MachineFileError, type MachineFileProblem } from './error.js';
import { missingSpaceHint } from './hints.js';
import type { Path } from './shapes.js';

const MAX_ALIASES = 1000;
const PLAINER: Partial<Record<YAMLError['code'], string>> = {
  MULTIPLE_DOCS: 'A second YAML document begins here; a machine file holds one.',
  RESOURCE_EXHAUSTION: 'Lists and mappings nest too deep here.',
};

export interface YamlSource {
  readonly value: unknown;
  /** Places a mistake at the value, or at the nearest thing around it that the file has. */
  problemAt(path: Path, message: string): Required<MachineFileProblem>;
}

const startOf = (node: unknown): number | undefined => (isNode(node) ? node.range?.[0] : undefined);

export function linesWithoutComments(text: string): string[] {
  const marks: string[] = [CST.DOCUMENT, CST.FLOW_END, CST.SCALAR];
  const tokens = [...new Lexer().lex(text)].filter(
    (token, i, all) => all[i - 1] === CST.SCALAR || !(marks.includes(token) || token[0] === '#'),
  );
  return tokens.join('').split('\n');
}

function offsetOf(document: Document, path: Path): number {
  let node: unknown = document.contents;
  let offset = startOf(node) ?? 0;
  for (const step of path) {
    const pair = isMap(node)
      ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step)
      : undefined;
    node = isSeq(node) ? node.items[Number(step)] : pair?.value;
    offset = startOf(pair?.key ?? node) ?? offset;
  }
  return offset;
}

/** The library's own check of keys takes quadratic time, and it gives no place for a bad alias. */
function checkReferences(document: Document, refuse: (node: unknown, why: string) => never): void {
  const anchors = new Set<string>();
  let aliases = 0;
  visit(document, (_, node) => {
    if (isAlias(node)) {
      if (++aliases > MAX_ALIASES) refuse(node, `There are more than ${MAX_ALIASES} aliases.`);
      if (!anchors.has(node.source))
        refuse(node, `No anchor &${node.source} comes before this. If it is text, quote it.`);
    } else if (isNode(node) && node.anchor) anchors.add(node.anchor);
    const keys = new Set<string>();
    for (const { key } of isMap(node) ? node.items : []) {
      if (!isScalar(key)) refuse(key ?? node, 'A key must be plain text.');
      if (keys.has(String(key.source))) refuse(key, `The key ${key.source} is repeated.`);
      keys.add(String(key.source));
    }
  });
}

export function parseYaml(saved: string, file: string): YamlSource {
  const text = withUnixNewlines(saved.replace(/^\ufeff/, ''));
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  let lines: string[] | undefined;
  const codeOf = (line: number): string => (lines ??= linesWithoutComments(text))[line - 1] ?? '';
  /** A full-width character or a missing space, on the line or on its neighbour, is the likely cause. */
  const explained = (
    at: number,
    neighbour: number,
    message: string,
  ): Required<MachineFileProblem> => {
    const hintOn = (near: number): string =>
      fullWidthHint(codeOf(near)) || missingSpaceHint(codeOf(near));
    const line = [at, neighbour].find(hintOn) ?? at;
    return { line, message: message + hintOn(line) };
  };
  const refuseAt = (offset: number, message: string): never => {
    const line = lineAt(offset);
    const pasted = /[\u00a0\u3000]/.test(codeOf(line));
    const hint = pasted ? ' The line holds a special space; use plain ones.' : '';
    // A bracket that does not close shows on the next line.
    const before = lines!.findLastIndex((code, index) => index < line - 1 && code.trim()) + 1;
    throw new MachineFileError(file, [explained(line, before, message + hint)]);
  };
  try {
    // The core schema is forced, since YAML 1.1 reads an axis named y as true and 010 as eight.
    const document = parseDocument(text, {
      lineCounter,
      schema: 'core',
      merge: true,
      uniqueKeys: false,
      prettyErrors: false,
    });
    // Later errors of syntax mostly follow from the first.
    const [error] = [...document.errors, ...document.warnings];
    if (error) refuseAt(error.pos[0], PLAINER[error.code] ?? `${error.message}.`);
    checkReferences(document, (node, why) => refuseAt(startOf(node) ?? 0, why));
    return {
      value: document.toJS({ maxAliasCount: MAX_ALIASES + 1 }),
      problemAt(path, message) {
        const line = lineAt(offsetOf(document, path));
        // A value that the message quotes may stand below its key.
        return explained(line, fullWidthHint(message) ? line + 1 : line, message);
      },
    };
  } catch (cause) {
    if (cause instanceof MachineFileError) throw cause;
    const message = `The YAML cannot be expanded: ${messageOf(cause)}.`;
    throw new MachineFileError(file, [{ message }], { cause });
  }
}
