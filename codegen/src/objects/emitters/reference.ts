/** The page that lists the served objects. */
import { generatedHeader, type OutputFile } from '../../output/output.js';
import type { Field, Member, ObjectModel, Type } from '../model/model.js';

function fieldsInWords(fields: readonly Field[]): string {
  return fields
    .map(({ name, optional, type }) => `${name}${optional ? '?' : ''}: ${inWords(type)}`)
    .join(', ');
}

function inWords(type: Type): string {
  switch (type.kind) {
    case 'literal':
      return JSON.stringify(type.value);
    case 'list':
    case 'stream':
    case 'promise':
    case 'map':
      return `${type.kind}<${inWords(type.of)}>`;
    case 'tuple':
      return `[${type.of.map(inWords).join(', ')}]`;
    case 'union':
      return type.of.map(inWords).join(' | ');
    case 'function':
      return `(${fieldsInWords(type.params)}) => ${inWords(type.result)}`;
    case 'record':
      return `{ ${fieldsInWords(type.fields)} }`;
    default:
      return 'name' in type ? type.name : type.kind;
  }
}

const cell = (text: string): string => text.replaceAll('|', '\\|').replaceAll('\n', ' ');
const code = (text: string): string => `\`${text}\``;

function table(head: readonly string[], rows: readonly string[][]): string {
  const lines = [head, head.map(() => '---'), ...rows];
  return rows.length > 0 ? lines.map((row) => `| ${row.map(cell).join(' | ')} |`).join('\n') : '';
}

function memberRow({ name, kind, params, result, watcher, doc }: Member): string[] {
  const isRead = kind === 'constant' || kind === 'property';
  const gives = result.kind === 'undefined' ? '' : `: ${inWords(result)}`;
  const signature = `${name}${isRead ? '' : `(${fieldsInWords(params)})`}${gives}`;
  return [code(signature), kind, watcher ? 'Any client' : 'Control', doc];
}

function fieldTable(fields: readonly Field[]): string {
  return table(
    ['Field', 'Means'],
    fields.map((field) => [code(fieldsInWords([field])), field.doc]),
  );
}

function typeText(type: Type): string {
  if (type.kind === 'record') return fieldTable(type.fields);
  const choices = type.kind === 'union' ? type.of : [type];
  return choices.map((choice) => `- ${code(inWords(choice))}`).join('\n');
}

export function emit({ classes, aliases, enums, errors }: ObjectModel): OutputFile[] {
  const section = <Entry extends { name: string; doc: string }>(
    title: string,
    entries: readonly Entry[],
    body: (entry: Entry) => string,
  ): string[] => [`## ${title}`, ...entries.flatMap((it) => [`### ${it.name}`, it.doc, body(it)])];
  const blocks = [
    `<!-- ${generatedHeader("the packages' declarations")} -->`,
    "# The host's objects",
    "What a client reaches through [the host's protocol](../../../protocol.md#objects). The names are those of TypeScript. Python has them in snake case.",
    ...section('Classes', classes, ({ members }) =>
      table(
        ['Member', 'Kind', 'For', 'Does'],
        members.filter(({ internal }) => !internal).map(memberRow),
      ),
    ),
    ...section('Records and choices', aliases, ({ type }) => typeText(type)),
    ...section('Errors', errors, ({ fields }) => fieldTable(fields)),
    ...section('Enums', enums, ({ members }) =>
      members.map(({ name, value }) => code(`${name} = ${JSON.stringify(value)}`)).join(', '),
    ),
  ];
  const content = `${blocks.filter(Boolean).join('\n\n')}\n`;
  return [{ path: 'docs/protocol/objects/generated/objects.md', content }];
}
