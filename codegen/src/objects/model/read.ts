/** Reads the object model from the TypeScript declarations, which describe each object once. */
import { ts } from 'ts-morph';
import type { OutputFile } from '../../output/output.js';
import type { ErrorClass, Member, ObjectClass, ObjectModel } from './model.js';
import { readSources, type Sources } from './sources.js';
import { readStreams } from './streams.js';
import {
  declaredTypeOf,
  docOf,
  errorBaseOf,
  fileOf,
  hasTag,
  isBuiltIn,
  isServed,
  nameOf,
} from './symbols.js';
import { TypeReader } from './types.js';

const { SymbolFlags } = ts;

/** The classes that members of `Session` give. It cannot name them, since the host does not depend on their packages. */
const OFFERED: Readonly<Record<string, string>> = { simulator: 'Simulator', loadGcode: 'Job' };

function memberOf(
  { checker }: Sources,
  types: TypeReader,
  symbol: ts.Symbol,
  owner: ts.Symbol,
): Member {
  const name = nameOf(symbol);
  const type = types.read(checker.getTypeOfSymbol(symbol));
  const common = {
    name,
    doc: docOf(checker, symbol),
    internal: hasTag(symbol, 'internal'),
    everyCall: hasTag(symbol, 'everyCall'),
  };
  const watcher = (usually: boolean): boolean =>
    // The simulator's controls stand for the world round the machine, which needs no control.
    fileOf(owner).includes('/packages/sim/') ||
    [symbol, owner].some((it) => hasTag(it, 'watcher')) ||
    (usually && !hasTag(symbol, 'control'));
  if (type.kind !== 'function') {
    // In an interface, `readonly` may stand for a getter.
    const declaration = symbol.valueDeclaration!;
    const fixed =
      !ts.isPropertySignature(declaration) &&
      ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly;
    const kind = fixed ? 'constant' : 'property';
    return { ...common, kind, params: [], result: type, watcher: watcher(true) };
  }
  const { params, result } = type;
  if (result.kind === 'promise')
    return { ...common, kind: 'async', params, result: result.of, watcher: watcher(false) };
  const listens = result.kind === 'function' && params.some((it) => it.type.kind === 'function');
  const kind = listens ? 'listener' : 'method';
  return { ...common, kind, params, result, watcher: watcher(listens) };
}

function isValue({ checker }: Sources, symbol: ts.Symbol): boolean {
  const typeOnly = symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
  return !typeOnly && declaredTypeOf(checker, symbol).isClass();
}

function classOf(sources: Sources, types: TypeReader, name: string, type: ts.Type): ObjectClass {
  const { checker, core } = sources;
  const members = type
    .getProperties()
    .filter(isServed)
    .map((symbol) => {
      try {
        return memberOf(sources, types, symbol, type.symbol);
      } catch (error) {
        const problem = `${name}.${symbol.name}: ${(error as Error).message}`;
        throw new Error(`${problem} Change its type, or tag it @local.`, { cause: error });
      }
    });
  const declaration = type.symbol.declarations![0] as ts.ClassDeclaration;
  const bases = declaration.heritageClauses?.flatMap((clause) => clause.types) ?? [];
  return {
    name,
    doc: docOf(checker, type.symbol),
    members,
    implements: bases.map(({ expression }) => expression.getText()),
    exported: core.some((symbol) => symbol.name === name && isValue(sources, symbol)),
  };
}

function errorsOf(sources: Sources, types: TypeReader): ErrorClass[] {
  const { checker, core, gcode } = sources;
  return [...core, ...gcode].flatMap((symbol) => {
    const type = declaredTypeOf(checker, symbol);
    const base = type.isClass() && errorBaseOf(type);
    if (!base || !isValue(sources, symbol)) return [];
    const fields = type
      .getProperties()
      .filter((it) => it.flags & SymbolFlags.Property && it.name !== 'name' && !isBuiltIn(it))
      .filter(isServed)
      .map((field) => types.field(field));
    return {
      name: symbol.name,
      doc: docOf(checker, type.symbol),
      base,
      exported: core.includes(symbol),
      fields,
    };
  });
}

export function readObjects(folder: string, outputs: readonly OutputFile[]): ObjectModel {
  const sources = readSources(folder, outputs);
  const { checker, root, simulator, gcode } = sources;
  const types = new TypeReader(checker);
  const typeNamed = (symbols: readonly ts.Symbol[], wanted: string): ts.Type =>
    declaredTypeOf(
      checker,
      symbols.find(({ name }) => name === wanted)!,
    );
  types.read(typeNamed(root, 'Session'));
  types.read(typeNamed(simulator, 'Simulator'));
  types.read(typeNamed(gcode, 'Job'));
  const errors = errorsOf(sources, types);
  const streams = readStreams(sources, types);
  const classes: ObjectClass[] = [];
  // Reading a class adds those that it mentions to this map.
  for (const [name, type] of types.classes) classes.push(classOf(sources, types, name, type));
  return {
    classes: classes.map((each) => ({
      ...each,
      members: each.members.map((member) =>
        each.name === 'Session' && OFFERED[member.name]
          ? { ...member, result: { kind: 'class', name: OFFERED[member.name]! } }
          : member,
      ),
      implements: each.implements.filter((name) => types.classes.has(name)),
    })),
    aliases: [...types.aliases.values()],
    enums: [...types.enums.values()],
    errors,
    streams,
  };
}
