/** The interfaces of the wrappers' parameters and results. What several share is written once. */
import { StructureKind, type InterfaceDeclarationStructure } from 'ts-morph';
import type { CardFunction, Model, Param, ParamGroup } from '../../model/model.js';
import { capitalize } from '../../model/names.js';
import { describeWithC } from '../../model/prose.js';
import { docs, type Imports, type Statement } from '../../output/typescript.js';
import {
  formerTypeNames,
  paramsTypeName,
  resultTypeName,
  SHARED_TYPES,
  valueType,
} from './signatures.js';

/** Some parameters, and the groups that they may have come from. */
interface Shape {
  readonly params: readonly Param[];
  readonly uses: readonly ParamGroup[];
}

const groupTypeName = ({ name }: ParamGroup): string => `${capitalize(name)}Group`;

/** A group counts only where all of it is among the parameters, and not, say, half in the result. */
function groupsIn({ params, uses }: Shape): ParamGroup[] {
  const isWhole = ({ members }: ParamGroup): boolean =>
    members.every((member) => params.some(({ name }) => name === member));
  return uses.flatMap((group) => (isWhole(group) ? group : groupsIn({ params, uses: group.uses })));
}

function shapesOf(fn: CardFunction): [name: string, what: string, shape: Shape][] {
  const { inputs, outputs, uses, alternative } = fn;
  const all: [string | undefined, string, Shape][] = [
    [paramsTypeName(fn), 'parameters', { params: inputs, uses }],
    [
      alternative && paramsTypeName(alternative.form),
      'other parameters',
      { params: alternative?.form.inputs ?? [], uses },
    ],
    [resultTypeName(fn), 'result', { params: outputs, uses }],
  ];
  return all.filter((entry): entry is [string, string, Shape] => entry[0] !== undefined);
}

function declaration(
  name: string,
  doc: string,
  shape: Shape,
  imports: Imports,
  use: (group: string) => string,
): InterfaceDeclarationStructure {
  const groups = groupsIn(shape);
  const inherited = groups.flatMap(({ members }) => members);
  return {
    kind: StructureKind.Interface,
    name,
    isExported: true,
    docs: docs([doc]),
    extends: groups.map((group) => use(groupTypeName(group))),
    properties: shape.params
      .filter((param) => !inherited.includes(param.name))
      .map((param) => ({
        name: param.name,
        type: valueType(param, imports),
        isReadonly: true,
        docs: docs([describeWithC(param)]),
      })),
  };
}

/** The structs, and each group that a wrapper's types extend. */
export function sharedTypes({ functions, structs }: Model, imports: Imports): Statement[] {
  const groups = new Map<string, Statement>();
  const add = (shape: Shape): void => {
    for (const group of groupsIn(shape).filter(({ name }) => !groups.has(name))) {
      const params = shape.params.filter(({ name }) => group.members.includes(name));
      const own = { params, uses: group.uses };
      add(own);
      const doc = `The values of the spec's group \`${group.name}\`.`;
      groups.set(group.name, declaration(groupTypeName(group), doc, own, imports, String));
    }
  };
  for (const [, , shape] of functions.flatMap(shapesOf)) add(shape);
  return [
    ...structs.map(({ name, summary, c, fields }) =>
      declaration(
        name,
        `${summary} In C: \`${c}\`.`,
        { params: fields, uses: [] },
        imports,
        String,
      ),
    ),
    ...groups.values(),
  ];
}

/** The types of one chapter. One with the same own members as an earlier one extends that. */
export function namedTypes(functions: readonly CardFunction[], imports: Imports): Statement[] {
  const firstWith = new Map<string, string>();
  const use = (group: string): string => imports.type(group, SHARED_TYPES);
  return functions.flatMap((fn) => [
    ...shapesOf(fn).map(([name, what, shape]) => {
      const whole = declaration(name, `The ${what} of \`${fn.name}\`.`, shape, imports, use);
      const members = JSON.stringify([whole.extends, whole.properties]);
      const twin = whole.properties!.length > 0 && firstWith.get(members);
      if (twin) return { ...whole, extends: [twin], properties: [] };
      firstWith.set(members, name);
      return whole;
    }),
    ...formerTypeNames(fn).map(({ former, present }): Statement => ({
      kind: StructureKind.TypeAlias,
      name: former,
      isExported: true,
      docs: docs([], [`@deprecated Use \`${present}\`.`]),
      type: present,
    })),
  ]);
}
