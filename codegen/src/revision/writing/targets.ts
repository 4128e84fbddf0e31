import { capitalize } from '../../model/names.js';
import type { ParamList, ParamSource } from '../../spec/source.js';
import type { PrintedParam } from '../reading/document.js';
import type { SpecEditor } from './spec-editor.js';

/** Replaces each `use` in a list of a spec that is known to be valid. */
export function expand(list: ParamList, named: (name: string) => ParamList): ParamSource[] {
  return list.flatMap((entry) => ('use' in entry ? expand(named(entry.use), named) : entry));
}

/** `nCardNo`, `u16_CardNo` and `card_no` are all `CardNo`. */
function bareName(name: string): string {
  return name
    .replace(/^(?:[nwu]|[ui]16_?)(?=[A-Z])/, '')
    .replaceAll('_', '')
    .toLowerCase();
}

/** Chooses the target of a function from its first parameters. */
export class Targets {
  readonly #params = new Map<string, ParamSource[]>();

  constructor(private readonly editor: SpecEditor) {
    const lists = new Map(
      editor.spec.files.flatMap(({ data }) => Object.entries(data.targets ?? {})),
    );
    for (const [name, { params }] of lists)
      this.#params.set(
        name,
        expand(params, (other) => lists.get(other)!.params),
      );
  }

  paramsOf(target: string): readonly ParamSource[] {
    return this.#params.get(target)!;
  }

  /** The longest target that fits; of equals, `preferred`. A list of axes is left to the review. */
  fitting(printed: readonly PrintedParam[], preferred?: string): string {
    const fits = ({ c, type }: ParamSource, i: number): boolean =>
      !type.endsWith('*') &&
      printed[i]?.type?.slice(1) === type.slice(1) &&
      bareName(printed[i].name ?? '') === bareName(c);
    const rank = ([name, params]: [string, ParamSource[]]): number =>
      4 * params.length +
      2 * Number(params.every(({ type }, i) => type === printed[i]!.type)) +
      Number(name === preferred);
    const [best] = [...this.#params]
      .filter(([, params]) => params.every(fits))
      .sort((a, b) => rank(b) - rank(a));
    if (!best) return this.#add('none', []);
    return this.retyped(
      best[0],
      best[1].map((_, i) => printed[i]!.type!),
    );
  }

  /** A target like `target` with other types, so that its other functions stay as they are. */
  retyped(target: string, types: readonly string[]): string {
    const params = this.paramsOf(target);
    const changes = params.flatMap(({ c, type }, i) =>
      type === types[i] ? [] : capitalize(c) + types[i]!,
    );
    const name = (target + changes.join('')).replace(/[^A-Za-z0-9]/g, '');
    return this.#add(
      name,
      params.map((param, i) => ({ ...param, type: types[i]! })),
    );
  }

  #add(name: string, params: ParamSource[]): string {
    if (this.#params.has(name)) return name;
    this.#params.set(name, params);
    const { targets } = this.editor.spec.files.findLast(({ data }) => data.targets)!.data;
    this.editor.set(targets!, name, { params });
    return name;
  }
}
