/** What `dmc sim` knows of the simulator's controls: those whose arguments are single words. */
import type { OutputFile } from '../../output/output.js';
import { constant, typescriptFile } from '../../output/typescript.js';
import type { Field, Member, ObjectModel, Type } from '../model/model.js';

/** `advance` does not let the host's own waiting code go on, and `clock` has only functions. */
const LEFT_OUT = ['advance', 'clock'];

const TYPES = `export interface Parameter {
  readonly name: string;
  readonly kind: 'number' | 'boolean' | 'string' | 'address' | 'choice';
  readonly choices?: readonly (string | number)[];
  readonly optional?: boolean;
  /** A field of the last argument, written as name=value. */
  readonly named?: boolean;
}

export interface Control {
  /** A property has none. */
  readonly params?: readonly Parameter[];
  /** The class of the part that it gives, whose controls may follow it. */
  readonly gives?: string;
}`;

function parametersOf(model: ObjectModel, { name, type, optional }: Field): object[] {
  const open = (own: Type): Type[] => {
    if (own.kind === 'alias') return open(model.aliases.find((it) => it.name === own.name)!.type);
    return own.kind === 'union' ? own.of.flatMap(open) : [own];
  };
  const parts = open(type);
  const fields = parts.flatMap((part) => (part.kind === 'record' ? part.fields : []));
  const common = { name, optional: optional || undefined };
  if (fields.some((field) => field.name === 'node')) return [{ ...common, kind: 'address' }];
  if (fields.length > 0)
    return fields.flatMap((it) => parametersOf(model, it)).map((it) => ({ ...it, named: true }));
  const choices = parts.flatMap((part) => (part.kind === 'literal' ? [part.value] : []));
  if (choices.length === parts.length) return [{ ...common, kind: 'choice', choices }];
  const kind = parts[0]!.kind === 'enum' ? 'number' : parts[0]!.kind;
  if (['number', 'boolean', 'string'].includes(kind)) return [{ ...common, kind }];
  throw new Error(`dmc sim cannot read ${name}, which is a ${kind}.`);
}

function controlOf(model: ObjectModel, { kind, params, result }: Member): object {
  return {
    params:
      kind === 'method' || kind === 'async'
        ? params.flatMap((it) => parametersOf(model, it))
        : undefined,
    gives: result.kind === 'class' ? result.name : undefined,
  };
}

export async function emit(model: ObjectModel): Promise<OutputFile[]> {
  const table: Record<string, object> = {};
  const names = new Set(['Simulator']);
  for (const name of names) {
    const members = model.classes
      .find((it) => it.name === name)!
      .members.filter(
        (it) => it.kind !== 'listener' && !it.internal && !LEFT_OUT.includes(it.name),
      );
    table[name] = Object.fromEntries(members.map((it) => [it.name, controlOf(model, it)]));
    for (const { result } of members) if (result.kind === 'class') names.add(result.name);
  }
  const path = 'packages/cli/src/sim-controls/generated/controls.ts';
  const file = await typescriptFile(path, "the packages' declarations", () => [
    TYPES,
    constant('CONTROLS', JSON.stringify(table), {
      type: 'Readonly<Record<string, Readonly<Record<string, Control>>>>',
      exported: true,
    }),
  ]);
  return [file];
}
