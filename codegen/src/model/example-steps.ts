import type { ParsedSpec } from '../spec/parsed-spec.js';
import { didYouMean } from '../spec/problems.js';
import type {
  CallStep,
  ExampleAddress,
  Outcome,
  ReachStep,
  SimStep,
  Step,
} from './example-model.js';
import type {
  AtSource,
  CallSource,
  FaultSource,
  ReachSource,
  SimSource,
  StepSource,
} from '../spec/example-source.js';
import type { ExampleValues } from './example-values.js';
import type { CardFunction, Model } from './model.js';
import { wrapperName } from './names.js';

/** What a step takes from its example when it has no address of its own. */
interface Context {
  readonly card?: number;
  readonly at?: AtSource;
}

function addresses({ card = 0, at = [] }: Context): ExampleAddress[] {
  return [at].flat().map((place) => {
    const [node, slot] = String(place).split('/').map(Number);
    return slot === undefined ? { card, node } : { card, node, slot };
  });
}

/** Resolves the steps of examples and set-ups. */
export class ExampleSteps {
  /** A function that broke the schema has no value, so that its uses are not reported as well. */
  readonly #functions = new Map<string, CardFunction | undefined>();

  constructor(
    private readonly spec: ParsedSpec,
    private readonly values: ExampleValues,
    private readonly model: Pick<Model, 'declared' | 'errors'>,
  ) {
    for (const source of spec.files.flatMap(({ data }) => data.functions ?? []))
      this.#functions.set(wrapperName(String(source.symbol)), undefined);
    // A draft may share its name with a wrapper, which then comes later and wins.
    for (const fn of model.declared.toSorted((a, b) => Number(a.wrapped) - Number(b.wrapped))) {
      for (const symbol of [fn.symbol, ...fn.formerly])
        this.#functions.set(wrapperName(symbol), fn);
    }
  }

  callsDraft(sources: readonly StepSource[] | undefined): boolean {
    return this.spec
      .wellFormed(sources)
      .some((source) => 'call' in source && this.#functions.get(source.call)?.draft);
  }

  list(sources: readonly StepSource[] | undefined, { card, at }: Context): Step[] {
    return this.spec.wellFormed(sources).flatMap((source): Step | [] => {
      if ('wait' in source) return { kind: 'wait', ms: source.wait };
      if ('interrupts' in source) return { kind: 'interrupts', nodes: source.interrupts };
      if ('file' in source) return { kind: 'file', path: source.file, contains: source.contains };
      if ('fault' in source) return this.#fault(source);
      const context = { card, at, ...source };
      if ('reach' in source) return this.#reach(source, context);
      if ('sim' in source) return this.#sim(source, context);
      return this.call(source, context) ?? [];
    });
  }

  call(source: CallSource, context: Context = source): CallStep | undefined {
    const fn = this.#function(source.call, source, 'call');
    if (fn?.raw) this.spec.report(source, 'call', `${fn.symbol} is raw, so it has no wrapper.`);
    if (!fn?.wrapped) return undefined;
    const given = source.with ?? {};
    const { inputs } =
      fn.alternative && fn.alternative.param.name in given ? fn.alternative.form : fn;
    const present = this.values.named('parameter', inputs, given);
    const missing = inputs.filter((param) => !present.includes(param));
    // A misspelt name has been reported already.
    if (missing.length > Object.keys(given).length - present.length) {
      const names = missing.map(({ name }) => `"${name}"`).join(', ');
      this.spec.report(source, 'with', `The call of ${fn.name} lacks ${names}.`);
    }
    return {
      kind: 'call',
      symbol: fn.symbol,
      name: fn.name,
      pythonName: fn.pythonName,
      address: this.#address(fn, source, context),
      args: present.map((param) => ({
        param,
        value: this.values.ofParam(param, given, param.name),
      })),
      outcome: this.#outcome(fn, source),
    };
  }

  #function(name: string, owner: object, key: string): CardFunction | undefined {
    if (!this.#functions.has(name)) {
      const hint = didYouMean(name, this.#functions.keys());
      this.spec.report(owner, key, `Unknown function "${name}".${hint}`);
    }
    return this.#functions.get(name);
  }

  #fault(source: FaultSource): Step | [] {
    const fn = this.#function(source.of, source, 'of');
    const error = this.values.member(this.model.errors, source, 'fault');
    return fn && error ? { kind: 'fault', symbol: fn.symbol, error } : [];
  }

  #address(
    { address, name }: CardFunction,
    source: CallSource,
    context: Context,
  ): CallStep['address'] {
    if (address.kind === 'none' || address.kind === 'card') {
      if (source.at !== undefined) this.spec.report(source, 'at', `${name} takes no node.`);
      return address.kind === 'card' ? { card: context.card ?? 0 } : undefined;
    }
    if (address.kind !== 'list') return this.#single(name, source, context);
    if (!Array.isArray(context.at))
      this.spec.report(source, 'at', `${name} needs a list of addresses in "at".`);
    return addresses(context);
  }

  #single(name: string, source: object, context: Context): ExampleAddress {
    if (context.at === undefined || Array.isArray(context.at))
      this.spec.report(source, 'at', `${name} needs one address in "at".`);
    return addresses(context)[0] ?? { card: 0 };
  }

  #outcome(fn: CardFunction, source: CallSource): Outcome {
    const [key, second] = (['returns', 'fails', 'refuses'] as const).filter((k) => k in source);
    if (second)
      this.spec.report(source, second, `A call cannot have both "${key}" and "${second}".`);
    if (source.refuses !== undefined) return { kind: 'refuses', parameter: source.refuses };
    if (key === 'fails') {
      const error = this.values.member(this.model.errors, source, key);
      if (error) return { kind: 'fails', error };
    } else if (key && fn.remarks) {
      return { kind: 'returns', value: this.values.ofEnum(this.model.errors, source, key) };
    } else if (key && fn.outputs.length > 0) {
      return { kind: 'returns', value: this.values.ofOutputs(fn.outputs, source, key) };
    } else if (key) this.spec.report(source, key, `${fn.name} returns nothing.`);
    return { kind: 'succeeds' };
  }

  #reach(source: ReachSource, context: Context): ReachStep {
    const axes = addresses(context);
    const point = (written: number | number[], owner: object, key: string | number): number[] => {
      const positions = [written].flat();
      if (positions.length !== axes.length) {
        const message = `The point has ${positions.length} positions, but "at" names ${axes.length} axes.`;
        this.spec.report(owner, key, message);
      }
      return positions;
    };
    const { reach, via = [], ms } = source;
    const end = point(reach, source, 'reach');
    return { kind: 'reach', axes, end, via: via.map((entry, i) => point(entry, via, i)), ms };
  }

  #sim(source: SimSource, context: Context): SimStep {
    const [part, member] = source.sim.split('.') as [string, string];
    return {
      kind: 'sim',
      part,
      member,
      address:
        part === 'card' ? { card: context.card ?? 0 } : this.#single(source.sim, source, context),
      args: source.args?.map((arg) => this.values.untyped(arg)),
      returns: 'returns' in source ? this.values.untyped(source.returns) : undefined,
    };
  }
}
