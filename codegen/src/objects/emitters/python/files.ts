/** The generated modules of the machine layer, and their docstrings. */
import { pythonFile } from '../../../emitters/python/module.js';
import { memberName, variableName } from '../../../emitters/python/names.js';
import { Prose, type Imports } from '../../../emitters/python/text.js';
import type { OutputFile } from '../../../output/output.js';
import type { ObjectModel } from '../../model/model.js';

export function objectsFile(name: string, body: string, imports?: Imports): OutputFile {
  const file = pythonFile(name, "the packages' declarations", body, imports);
  return { ...file, path: file.path.replace('/generated/', '/_objects/generated/') };
}

/** The names of members and fields that Python spells otherwise. */
export function camelCaseNames(model: ObjectModel): string[] {
  const names = new Set<string>();
  JSON.stringify(model, (key, value: unknown) => {
    if (key === 'name' && typeof value === 'string' && /^[a-z]\w*[A-Z]/.test(value))
      names.add(value);
    return value;
  });
  return [...names].sort();
}

export function proseOf(model: ObjectModel): Prose {
  const words = { undefined: 'None', promise: 'call', Infinity: 'math.inf' };
  const verbs = { resolves: 'returns', rejects: 'fails', throws: 'raises' };
  const capitalised = Object.entries(verbs).map((pair) =>
    pair.map((word) => word[0]!.toUpperCase() + word.slice(1)),
  ) as [string, string][];
  return new Prose([
    ...camelCaseNames(model).map((name) => [name, variableName(name)] as const),
    ...Object.entries({ ...words, ...verbs }),
    ...capitalised,
    ...model.enums.flatMap(({ name, members }) =>
      members.map((it) => [`${name}.${it.name}`, `${name}.${memberName(it.name)}`] as const),
    ),
  ]);
}

export function listed(name: string, items: readonly string[]): string {
  return `${name} = [\n${items.map((item) => `    "${item}",\n`).join('')}]`;
}
