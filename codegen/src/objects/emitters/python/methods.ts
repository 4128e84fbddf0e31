/** A member's signature, docstring and arguments. A last record becomes keywords. */
import { variableName } from '../../../emitters/python/names.js';
import { bracketed, indented, literal, type Prose } from '../../../emitters/python/text.js';
import type { Field, Type } from '../../model/model.js';
import { isWord, type Annotator, type Place } from './annotations.js';

export interface Parameters {
  readonly declared: string[];
  /** The expressions to send, one for each of TypeScript's parameters. */
  readonly sent: string[];
  readonly docs: string | undefined;
}

export function parametersOf(
  types: Annotator,
  owner: string,
  params: readonly Field[],
): Parameters {
  const { catalog, imports } = types;
  const declared: string[] = [];
  const docs: string[] = [];
  const marked = (mark: string, ...parts: string[]): string =>
    `${imports.use(mark, '..shapes')}(${parts.join(', ')})`;

  function declare({ name, doc, type, optional }: Field): string {
    if (type.kind === 'signal') return imports.use('SIGNAL', '..shapes');
    const place: Place = { owner, field: name, gives: true };
    const variable = variableName(name);
    const annotation = types.annotation(type, place);
    declared.push(`${variable}: ${annotation}${optional ? ' | None = None' : ''}`);
    if (doc) docs.push(`    ${variable}: ${doc.replaceAll('\n\n', ' ')}`);

    const own = catalog.resolved(type);
    if (own.kind === 'stream') return marked('Source', variable);
    if (catalog.isSegment(type)) return marked('Untagged', variable);
    if (own.kind === 'function') {
      const given = { ...place, gives: false };
      const shapes = own.params.map((param) => types.shape(param.type, given) ?? 'None');
      return marked('Callback', variable, `[${shapes.join(', ')}]`);
    }
    return hasWords(own) ? marked('Words', variable) : variable;
  }

  function hasWords(type: Type): boolean {
    return catalog.partsOf(type).some((part) => {
      if (part.kind === 'list') return hasWords(part.of);
      return isWord(part);
    });
  }

  const sent = params.map((param, index) => {
    const isLast = index === params.length - 1 && !catalog.sharedName(param.type);
    const fields = isLast ? catalog.fieldsOf(param.type) : undefined;
    if (!fields) return declare(param);
    if (fields.some(({ type }) => type.kind !== 'signal')) declared.push('*');
    const entries = fields.map((field) => `${literal(field.name)}: ${declare(field)}`);
    return bracketed('{', entries, '}', 3);
  });
  return { declared, sent, docs: docs.length > 0 ? ['Args:', ...docs].join('\n') : undefined };
}

export interface Definition {
  /** Such as `async def move_to`. */
  readonly head: string;
  readonly declared: readonly string[];
  readonly result: string;
  readonly docs: readonly (string | false | undefined)[];
  /** Such as `return self._call`. */
  readonly callee: string;
  readonly sent: readonly string[];
}

/** A function whose body is one call. */
export function definition(prose: Prose, depth: number, def: Definition): string {
  const head = bracketed(`${def.head}(`, def.declared, `) -> ${def.result}:`, depth);
  const spread = def.sent.some((item) => item.includes('\n'));
  const body = spread
    ? `${def.callee}(\n${def.sent.map((item) => indented(`${item},\n`, 1)).join('')})`
    : bracketed(`${def.callee}(`, def.sent, ')', depth + 1);
  const doc = def.docs.some(Boolean) && prose.docstring(depth + 1, ...def.docs);
  return [indented(head, depth), doc, indented(body, depth + 1)].filter(Boolean).join('\n');
}
