/** Parses YAML within the spec's limits, and refuses before the cost is paid. */
import {
  Composer,
  isAlias,
  isCollection,
  isNode,
  isPair,
  isScalar,
  Lexer,
  Parser,
  type CST,
  type Document,
  type LineCounter,
  type Node,
} from 'yaml';
import { SPEC_LIMITS } from './limits.js';

export class YamlRefusal extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

const TOO_DEEP = `Mappings and lists nest too deep here; the limit is ${SPEC_LIMITS.nesting} levels.`;

/** The parser keeps a stack of its own, but what follows it recurses. So depth is checked here. */
function* shallowTokens(text: string, lines: LineCounter): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    // The stack holds the document and a scalar, too.
    if (parser.stack.length > SPEC_LIMITS.nesting + 2)
      throw new YamlRefusal(TOO_DEEP, parser.offset);
  }
  yield* parser.end();
}

interface Extent {
  readonly values: number;
  readonly depth: number;
}

/** Measures a document as if its aliases were written out, without writing them out. */
class Measure {
  /** An anchor has no extent while its own value is being measured. */
  readonly #anchors = new Map<string, Extent | undefined>();
  #aliases = 0;

  of(node: unknown): Extent {
    if (!isNode(node)) return { values: 1, depth: 0 };
    if (isAlias(node)) return this.#alias(node, node.source);
    if (node.anchor) this.#anchors.set(node.anchor, undefined);
    const extent = isCollection(node) ? this.#items(node, node.items) : { values: 1, depth: 0 };
    if (node.anchor) this.#anchors.set(node.anchor, extent);
    return extent;
  }

  #refuse(node: Node, message: string): never {
    throw new YamlRefusal(message, node.range?.[0] ?? 0);
  }

  #alias(node: Node, name: string): Extent {
    if (++this.#aliases > SPEC_LIMITS.aliases)
      this.#refuse(node, `The file has too many aliases; the limit is ${SPEC_LIMITS.aliases}.`);
    if (!this.#anchors.has(name))
      this.#refuse(node, `No anchor "&${name}" comes before this alias. If it is text, quote it.`);
    return this.#anchors.get(name) ?? this.#refuse(node, `The alias "*${name}" holds itself.`);
  }

  #items(node: Node, items: readonly unknown[]): Extent {
    if (items.length > SPEC_LIMITS.entries)
      this.#refuse(node, `There are ${items.length} entries; the limit is ${SPEC_LIMITS.entries}.`);
    const keys = new Set<string>();
    let [values, depth] = [1, 1];
    for (const item of items) {
      if (isPair(item)) this.#claimKey(item.key, keys, node);
      const extent = this.of(isPair(item) ? item.value : item);
      values += extent.values;
      depth = Math.max(depth, extent.depth + 1);
    }
    if (depth > SPEC_LIMITS.nesting) this.#refuse(node, TOO_DEEP);
    if (values > SPEC_LIMITS.values) {
      const message = `This holds ${values} values, counting what aliases stand for; the limit is ${SPEC_LIMITS.values}.`;
      this.#refuse(node, message);
    }
    return { values, depth };
  }

  /** The library's own check for repeated keys takes quadratic time. */
  #claimKey(key: unknown, keys: Set<string>, map: Node): void {
    if (!isScalar(key)) this.#refuse(isNode(key) ? key : map, 'A key must be plain text.');
    const name = String(key.value);
    if (keys.has(name)) this.#refuse(key, `The key "${name}" is repeated; keys must be unique.`);
    keys.add(name);
  }
}

/** Throws a YamlRefusal past a limit. Faults of syntax are left in the document's `errors`. */
export function parseBounded(text: string, lines: LineCounter): Document.Parsed {
  const composer = new Composer({ uniqueKeys: false });
  const [document, second] = composer.compose(shallowTokens(text, lines), true, text.length);
  if (second) throw new YamlRefusal('A file holds one YAML document, not two.', second.range[0]);
  if (document!.errors.length === 0) new Measure().of(document!.contents);
  return document!;
}
