/** The classes of one flavour. Each method is one call of the package's runtime. */
import { variableName } from '../../../emitters/python/names.js';
import { Imports, indented, literal, type Prose } from '../../../emitters/python/text.js';
import type { OutputFile } from '../../../output/output.js';
import type { Member, ObjectClass } from '../../model/model.js';
import { Annotator, className, type Flavour } from './annotations.js';
import type { Catalog } from './catalog.js';
import { listed, objectsFile } from './files.js';
import { definition, parametersOf } from './methods.js';
import { streamDefinitions } from './streams.js';

/** They serve the runtime, or another language's client. */
const UNLISTED = ['Sampler', 'Subscription'];
const SESSION_INTERNALS = [
  'simulator',
  'openSystem',
  'closeSystem',
  'sample',
  'secure',
  'loadGcode',
  'subscribe',
];
/** The runtime has its own. */
const BY_HAND: Readonly<Record<string, readonly string[]>> = {
  System: ['close', 'closed', 'asyncDispose'],
  Simulator: ['advance', 'advanceAsync'],
};

const RUNTIME = { blocking: '..blocking', aio: '..asynchronous' } as const;

function methodOf(types: Annotator, prose: Prose, owner: ObjectClass, member: Member): string {
  const { name, kind, result, doc } = member;
  const place = { owner: owner.name, field: name, gives: false };
  const { declared, sent, docs } = parametersOf(types, owner.name, member.params);
  const annotation = types.annotation(result, place);
  const shape = types.shape(result, place);
  const isPromise = result.kind === 'promise';
  const isProperty = (kind === 'constant' || kind === 'property') && !isPromise;
  const awaits = types.flavour === 'aio' && (kind === 'async' || isPromise);
  const stops = isPromise && owner.members.some((other) => other.name === 'stop');
  const helper = {
    constant: 'get',
    property: 'get',
    method: 'call',
    async: 'wait',
    listener: 'listen',
  }[kind];
  const self = owner.name === 'Session' ? 'self._root()' : 'self';
  const call = `${awaits ? 'await ' : ''}${self}._${isPromise ? 'wait_for' : helper}`;
  const text = definition(prose, 1, {
    head: `${awaits ? 'async ' : ''}def ${variableName(name)}`,
    declared: ['self', ...declared],
    result: annotation,
    docs: [doc, docs],
    callee: annotation === 'None' ? call : `return ${call}`,
    sent: [
      literal(name),
      ...sent,
      ...(shape ? [`shape=${shape}`] : []),
      ...(stops ? ['undo="stop"'] : []),
    ],
  });
  return isProperty ? `    @property\n${text}` : text;
}

function contextManager(flavour: Flavour, name: string, { name: end, kind }: Member): string {
  const awaits = flavour === 'aio' && kind === 'async';
  const [def, a] = awaits ? ['async def', 'a'] : ['def', ''];
  const call = `${awaits ? 'await ' : ''}self._${kind === 'async' ? 'wait' : 'call'}("${end}")`;
  const enter = `${def} __${a}enter__(self) -> ${name}:\n    return self`;
  return indented(
    `${enter}\n\n${def} __${a}exit__(self, *_error: object) -> None:\n    ${call}`,
    1,
  );
}

function classOf(types: Annotator, prose: Prose, flavour: Flavour, own: ObjectClass): string {
  const { imports, catalog } = types;
  const name = className(own.name);
  const [session] = catalog.model.classes as [ObjectClass];
  const served = ({ members }: ObjectClass, without: readonly string[] = []): Member[] =>
    members.filter((member) => !member.internal && !without.includes(member.name));
  const methods = served(own, BY_HAND[own.name]).map((member) =>
    /^(asyncD|d)ispose$/.test(member.name)
      ? contextManager(flavour, name, member)
      : methodOf(types, prose, own, member),
  );
  // What else the host does for a client is at hand on the system.
  if (own.name === 'System')
    methods.push(
      ...served(session, SESSION_INTERNALS).map((it) => methodOf(types, prose, session, it)),
    );
  const base = BY_HAND[own.name]
    ? imports.use(`${own.name}Base`, `${RUNTIME[flavour]}_system`)
    : imports.use(flavour === 'aio' ? 'AsyncObject' : 'BlockingObject', RUNTIME[flavour]);
  const body = [own.doc && prose.docstring(1, own.doc), ...methods].filter(Boolean).join('\n\n');
  return `class ${name}(${base}, served="${own.name}"):\n${body}`;
}

export function emitClasses(catalog: Catalog, prose: Prose, flavour: Flavour): OutputFile {
  const types = new Annotator(catalog, new Imports(), flavour);
  const classes = catalog.model.classes
    .slice(1)
    .filter(({ name }) => !UNLISTED.includes(name) && catalog.classesFor(name)[0] === name);
  const streams = streamDefinitions(types, prose, RUNTIME[flavour]);
  const names = [...classes.map(({ name }) => className(name)), ...streams.keys()];
  const parts = [
    listed('__all__', names.sort()),
    ...classes.map((own) => classOf(types, prose, flavour, own)),
    ...streams.values(),
  ];
  const checkers =
    '# The runtime gives `Any`.\n# mypy: no-warn-return-any\n# pyright: reportPrivateUsage=false';
  return objectsFile(`${flavour}.py`, `${checkers}\n\n${parts.join('\n\n\n')}`, types.imports);
}
