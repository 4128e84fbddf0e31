/** `observe` with the classes that it gives, `sample` and `capture`. */
import { variableName } from '../../../emitters/python/names.js';
import { bracketed, literal, type Prose } from '../../../emitters/python/text.js';
import type { StreamMember } from '../../model/model.js';
import type { Annotator } from './annotations.js';
import { definition, parametersOf } from './methods.js';

/** Python's streams never keep a process alive, nor make fast time pass by themselves. */
const UNUSED_OPTION = 'background';

/** The source of each class and function, by its name. */
export function streamDefinitions(
  types: Annotator,
  prose: Prose,
  runtime: string,
): Map<string, string> {
  const { imports, catalog } = types;
  const { observed, functions } = catalog.model.streams;
  const stream = imports.use('Stream', `${runtime}_stream`);

  function streamOf(member: StreamMember, owner?: string): string {
    const { name, doc, item, params } = member;
    const place = { owner: owner ?? '', field: name, gives: false };
    const { declared, sent, docs } = parametersOf(types, place.owner, params ?? []);
    const [subject, ...rest] = owner ? ['self._subject', ...sent] : sent;
    const args = rest.length > 0 ? `[${rest.join(', ')}]` : '[]';
    const text = definition(prose, owner ? 1 : 0, {
      head: `def ${variableName(name)}`,
      declared: owner ? ['self', ...declared] : declared,
      result: `${stream}[${types.annotation(item, place)}]`,
      docs: [doc, docs],
      callee: `return ${stream}`,
      sent: [
        literal(name),
        subject!,
        args,
        owner ? 'self._options' : '{}',
        types.shape(item, place) ?? 'None',
      ],
    });
    return params ? text : `    @property\n${text}`;
  }

  const definitions = new Map<string, string>();
  const overloads: string[] = [];
  const choices: string[] = [];
  const watchOptions = observed[0]!.params[1]!;
  const fields = catalog.fieldsOf(watchOptions.type)!.filter(({ name }) => name !== UNUSED_OPTION);
  const options = parametersOf(types, '', [{ ...watchOptions, type: { kind: 'record', fields } }]);
  for (const { name, doc, params, streams } of observed) {
    const body = [prose.docstring(1, doc), ...streams.map((member) => streamOf(member, name))];
    definitions.set(
      name,
      `class ${name}(${imports.use('Streams', '..streams')}):\n${body.join('\n\n')}`,
    );
    const subject = types.annotation(params[0]!.type, { owner: '', field: '', gives: true });
    const head = bracketed(
      'def observe(',
      [`subject: ${subject}`, ...options.declared],
      `) -> ${name}: ...`,
      0,
    );
    overloads.push(`@${imports.use('overload', 'typing')}\n${head}`);
    choices.push(`${subject}: ${name}`);
  }
  const observe = definition(prose, 0, {
    head: 'def observe',
    declared: ['subject: object', ...options.declared],
    result: 'object',
    docs: [
      'The streams of an object. Each gives the current value at once, then changes.',
      options.docs,
    ],
    callee: `return ${imports.use('streams_of', '..streams')}`,
    sent: ['subject', ...options.sent, bracketed('{', choices, '}', 2)],
  });
  definitions.set('observe', [...overloads, observe].join('\n'));
  for (const member of functions) definitions.set(member.name, streamOf(member));
  return definitions;
}
