/** The table from which the host dispatches, and from which the TypeScript client makes its classes. */
import type { OutputFile } from '../../output/output.js';
import { constant, literal, typescriptFile } from '../../output/typescript.js';
import type { Member, ObjectModel, Type } from '../model/model.js';

/** See `Shape` in the host's `protocol/class-table.ts`. */
type Shape = string | { [field: string]: Shape };

function merged(shapes: readonly (Shape | undefined)[]): Shape | undefined {
  return shapes.reduce((all, shape) => {
    if (typeof all === 'object' && typeof shape === 'object') return { ...all, ...shape };
    if (all && shape && all !== shape)
      throw new Error(`A served value may be ${literal(all)} or ${literal(shape)}. Make it one.`);
    return all ?? shape;
  }, undefined);
}

function partsOf(model: ObjectModel, type: Type): [field: string | undefined, Type][] {
  if (type.kind === 'alias')
    return [[undefined, model.aliases.find(({ name }) => name === type.name)!.type]];
  if (type.kind === 'record') return type.fields.map((field) => [field.name, field.type]);
  return 'of' in type ? [type.of].flat().map((part) => [undefined, part]) : [];
}

function shapeOf(model: ObjectModel, type: Type): Shape | undefined {
  if (type.kind === 'class') return type.name;
  return merged(
    partsOf(model, type).map(([field, part]) => {
      const shape = shapeOf(model, part);
      return shape && field ? { [field]: shape } : shape;
    }),
  );
}

/** The shape of what the functions within an argument are called with. */
function handedShapeOf(model: ObjectModel, type: Type): Shape | undefined {
  if (type.kind === 'function') return merged(type.params.map((it) => shapeOf(model, it.type)));
  return merged(partsOf(model, type).map(([, part]) => handedShapeOf(model, part)));
}

function entryOf(model: ObjectModel, member: Member): string {
  const { name, kind, params, result } = member;
  const entry = {
    kind,
    watcher: member.watcher || undefined,
    everyCall: member.everyCall || undefined,
    listenerAt:
      kind === 'listener' ? params.findIndex((it) => it.type.kind === 'function') : undefined,
    gives: shapeOf(model, result),
    hands: merged(params.map(({ type }) => handedShapeOf(model, type))),
  };
  return `${name}: ${JSON.stringify(entry)}`;
}

export async function emit(model: ObjectModel): Promise<OutputFile[]> {
  const path = 'packages/host/src/objects/generated/classes.ts';
  const file = await typescriptFile(path, "the packages' declarations", (imports) => {
    const fromCore = (name: string): string => imports.value(name, '@pci-dmc/core');
    const errorsOf = (core: boolean): string[] =>
      model.errors.filter(({ exported }) => exported === core).map(({ name }) => name);
    const classes = model.classes.map(({ name, exported, members }) => {
      const entries = members.map((member) => entryOf(model, member));
      return `${name}: { ${exported ? `base: ${fromCore(name)},` : ''} members: {\n${entries.join()} } }`;
    });
    return [
      constant('CLASSES', `{ ${classes.join()} }`, {
        type: `Readonly<Record<string, ${imports.type('ClassEntry', '../../protocol/class-table.js')}>>`,
        exported: true,
      }),
      constant('ERRORS', `{ ${errorsOf(true).map(fromCore).join()} }`, {
        exported: true,
      }),
      constant('OFFERED_ERRORS', JSON.stringify(errorsOf(false)), {
        type: 'readonly string[]',
        exported: true,
      }),
    ];
  });
  return [file];
}
