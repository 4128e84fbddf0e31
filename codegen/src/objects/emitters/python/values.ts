/** The records, enums and errors, which both flavours share. */
import { memberName, variableName } from '../../../emitters/python/names.js';
import {
  bracketed,
  Imports,
  indented,
  literal,
  type Prose,
} from '../../../emitters/python/text.js';
import type { OutputFile } from '../../../output/output.js';
import type { Enum, Field } from '../../model/model.js';
import { Annotator } from './annotations.js';
import type { Catalog, PythonRecord } from './catalog.js';
import { listed, objectsFile } from './files.js';

/** The C API's layer has these already. */
const SHARED_ERRORS = ['ArgumentError', 'DmcError', 'LibraryError'];

/** Records may hold objects of either flavour, whose modules import the records. */
function flavourImports(source: string, imports: Imports): string[] {
  if (!/\bblocking\.[A-Z]/.test(source)) return [];
  return [`if ${imports.use('TYPE_CHECKING', 'typing')}:\n    from . import aio, blocking`];
}

function fieldsOf(
  types: Annotator,
  prose: Prose,
  owner: string,
  fields: readonly Field[],
  gives: boolean,
) {
  const lines: string[] = [];
  const shapes = new Map<string, string | undefined>();
  for (const { name, doc, type, optional } of fields) {
    const place = { owner, field: name, gives };
    const absent = optional ? ' | None = None' : '';
    lines.push(`    ${variableName(name)}: ${types.annotation(type, place)}${absent}`);
    if (doc) lines.push(prose.docstring(1, doc));
    shapes.set(literal(variableName(name)), types.shape(type, place));
  }
  return { lines: lines.join('\n'), shapes: [...shapes] };
}

function enumOf({ name, doc, members }: Enum, prose: Prose, imports: Imports): string {
  const ofTexts = members.some(({ value }) => typeof value === 'string');
  const base = ofTexts ? `str, ${imports.use('Enum', 'enum')}` : imports.use('IntEnum', 'enum');
  const lines = members.flatMap((member) => [
    `    ${memberName(member.name)} = ${literal(member.value)}`,
    ...(member.doc ? [prose.docstring(1, member.doc)] : []),
  ]);
  return `class ${name}(${base}):\n${prose.docstring(1, doc)}\n\n${lines.join('\n')}`;
}

/** Call it last: it emits the records that the other modules have met. */
export function emitRecords(catalog: Catalog, prose: Prose): OutputFile {
  const imports = new Imports();
  const types = new Annotator(catalog, imports, 'records');
  const classes = new Map<string, string>();

  // A class comes after those that its shapes name.
  function add({ name, doc, fields, kind }: PythonRecord): void {
    if (classes.has(name)) return;
    const sendable = fields.filter(({ type }) => type.kind !== 'signal');
    const ordered = sendable.toSorted((a, b) => Number(a.optional) - Number(b.optional));
    const { lines, shapes } = fieldsOf(
      types,
      prose,
      name,
      ordered,
      kind !== undefined || catalog.given.has(name),
    );
    for (const word of shapes.flatMap(([, shape]) => shape?.match(/\w+/g) ?? [])) {
      const inner = catalog.records.get(word);
      if (inner) add(inner);
    }
    const entries = shapes.flatMap(([key, shape]) => (shape ? `${key}: ${shape}` : []));
    const facts = [
      kind && `    KIND = ${literal(kind)}`,
      entries.length > 0 && indented(bracketed('SHAPES = {', entries, '}', 1), 1),
    ];
    const body = [doc && prose.docstring(1, doc), lines, facts.filter(Boolean).join('\n')];
    const head = `@${imports.use('dataclass', 'dataclasses')}(frozen=True)\nclass ${name}(${imports.use('Record', '..shapes')}):`;
    classes.set(name, `${head}\n${body.filter(Boolean).join('\n\n')}`);
  }
  for (const record of catalog.records.values()) add(record);

  const enums = catalog.model.enums.filter(({ fromSpec }) => !fromSpec);
  const segments = [...catalog.records.values()].flatMap(({ kind, name }) => (kind ? name : []));
  const choices = [...catalog.choices].map(([name, type]) => {
    const words = types.annotation(type, { owner: name, field: '', gives: false });
    return bracketed(`${name} = Literal[`, words.slice('Literal['.length, -1).split(', '), ']', 0);
  });
  const parts = [
    listed(
      '__all__',
      [
        ...classes.keys(),
        ...catalog.choices.keys(),
        ...enums.map(({ name }) => name),
        'Segment',
      ].sort(),
    ),
    choices.join('\n'),
    ...enums.map((it) => enumOf(it, prose, imports)),
    ...classes.values(),
    `Segment = ${imports.use('Union', 'typing')}[${segments.join(', ')}]\n"""A part of a path."""`,
  ].join('\n\n\n');
  return objectsFile(
    'records.py',
    [...flavourImports(parts, imports), parts].join('\n\n'),
    imports,
  );
}

export function emitErrors(catalog: Catalog, prose: Prose): OutputFile {
  const imports = new Imports();
  const types = new Annotator(catalog, imports, 'errors');
  const errors = catalog.model.errors.filter(({ name }) => !SHARED_ERRORS.includes(name));
  const table: string[] = [];
  const classes = errors.map(({ name, doc, base, fields }) => {
    const { lines, shapes } = fieldsOf(types, prose, name, fields, false);
    const entries = shapes.map(([key, shape]) => `${key}: ${shape ?? 'None'}`);
    table.push(indented(bracketed(`"${name}": (${name}, {`, entries, '}),', 1), 1));
    const body = [prose.docstring(1, doc), lines].filter(Boolean).join('\n\n');
    return `class ${name}(${base === 'RangeError' ? 'ValueError' : 'Exception'}):\n${body}`;
  });
  const type = `dict[str, tuple[type[Exception], dict[str, ${imports.use('Shape', '..shapes')}]]]`;
  const parts = [
    listed('__all__', errors.map(({ name }) => name).sort()),
    ...classes,
    `ERRORS: ${type} = {\n${table.join('\n')}\n}`,
  ].join('\n\n\n');
  return objectsFile('errors.py', [...flavourImports(parts, imports), parts].join('\n\n'), imports);
}
