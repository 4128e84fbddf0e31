import { SPEC_LIMITS } from '../spec/limits.js';
import type { ParsedSpec } from '../spec/parsed-spec.js';
import type { ParamList, ParamSource } from '../spec/source.js';
import type { ParamGroup } from './model.js';
import { Scope } from './scope.js';

interface Expansion {
  readonly params: ParamSource[];
  /** The longest chain of `use` beneath it. */
  readonly depth: number;
  /** The groups that it uses itself. */
  readonly uses: ParamGroup[];
}

const NOTHING: Expansion = { params: [], depth: 0, uses: [] };

/** The groups or the targets. Each is expanded once, so that nested `use` cannot multiply work. */
export class SharedParams extends Scope<ParamList> {
  readonly #expanded = new Map<ParamList, Expansion>();
  readonly #spec: ParsedSpec;
  readonly #kind: string;

  constructor(spec: ParsedSpec, kind: 'group' | 'target') {
    super(spec, kind);
    this.#spec = spec;
    this.#kind = kind;
  }

  /** The list with each `use` replaced by the parameters that it stands for. */
  expand(list: ParamList | undefined): ParamSource[] {
    return this.#expand(list, []).params;
  }

  groupsOf(list: ParamList | undefined): ParamGroup[] {
    return this.#expand(list, []).uses;
  }

  #expand(list: ParamList | undefined, open: readonly ParamList[]): Expansion {
    if (!list) return NOTHING;
    const known = this.#expanded.get(list);
    if (known) return known;
    const parts = this.#spec
      .wellFormed(list)
      .map((entry) =>
        'use' in entry ? this.#use(entry, [...open, list]) : { ...NOTHING, params: [entry] },
      );
    let expansion: Expansion = {
      params: parts.flatMap(({ params }) => params),
      depth: Math.max(0, ...parts.map(({ depth }) => depth)),
      uses: parts.flatMap(({ uses }) => uses).filter(({ members }) => members.length > 0),
    };
    if (expansion.params.length > SPEC_LIMITS.params) {
      const message = `This expands to ${expansion.params.length} parameters; the limit is ${SPEC_LIMITS.params}.`;
      this.#spec.report(list, undefined, message);
      expansion = NOTHING;
    }
    this.#expanded.set(list, expansion);
    return expansion;
  }

  #use(entry: { use: string }, open: readonly ParamList[]): Expansion {
    const refuse = (message: string): Expansion => {
      this.#spec.report(entry, 'use', message);
      return NOTHING;
    };
    const tooDeep = `"use" nests too deep here; the limit is ${SPEC_LIMITS.chain} levels.`;
    const list = this.resolve(entry.use, entry, 'use');
    if (list && open.includes(list)) return refuse(`The ${this.#kind} "${entry.use}" uses itself.`);
    if (open.length > SPEC_LIMITS.chain) return refuse(tooDeep);
    const { params, depth, uses } = this.#expand(list, open);
    if (depth >= SPEC_LIMITS.chain) return refuse(tooDeep);
    const group = { name: entry.use, members: params.map(({ name }) => name), uses };
    return { params, depth: depth + 1, uses: [group] };
  }
}
