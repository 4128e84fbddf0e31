import { SPEC_LIMITS } from '../spec/limits.js';
import type { ParsedSpec } from '../spec/parsed-spec.js';
import { didYouMean } from '../spec/problems.js';
import type { CallStep, Example, ExampleRig, Setup, Step } from './example-model.js';
import type { ExampleSource, SetupSource } from '../spec/example-source.js';
import { ExampleSteps } from './example-steps.js';
import { ExampleValues } from './example-values.js';
import type { Model } from './model.js';
import { Scope } from './scope.js';
import { oneLine } from './names.js';

type Known = Pick<Model, 'declared' | 'errors' | 'devices'>;

/** Whether a step can fail on a wrong outcome, and not only on a failing call. */
export function assertsSomething(step: Step): boolean {
  if (step.kind === 'call') return step.outcome.kind !== 'succeeds';
  if (step.kind === 'sim') return step.returns !== undefined;
  return step.kind !== 'wait' && step.kind !== 'fault';
}

/** The steps of a set-up, after those of the set-ups that it builds on. */
export function setupSteps(setup: Setup | undefined): Step[] {
  return setup ? [...setupSteps(setup.given), ...setup.steps] : [];
}

function depthOf(setup: Setup | undefined): number {
  return setup ? depthOf(setup.given) + 1 : 0;
}

/** Resolves the spec's set-ups and examples against its functions. */
export class Examples {
  readonly #values: ExampleValues;
  readonly #steps: ExampleSteps;
  readonly #sources: Scope<{ name: string; source: SetupSource }>;
  readonly #setups = new Map<SetupSource, Setup>();
  /** Set-ups that call a draft. They and their examples wait until it has been reviewed. */
  readonly #waiting = new Set<Setup | undefined>();

  constructor(
    private readonly spec: ParsedSpec,
    private readonly known: Known,
  ) {
    this.#values = new ExampleValues(spec);
    this.#steps = new ExampleSteps(spec, this.#values, known);
    this.#sources = new Scope(spec, 'set-up');
    for (const { data } of spec.files) {
      for (const [name, source] of Object.entries(data.setups ?? {})) {
        const valid = spec.wellFormed([source]).length > 0;
        this.#sources.define(name, valid ? { name, source } : undefined, data.setups!, name);
      }
    }
  }

  /** Gives each function its examples, and returns the set-ups, each after the one it builds on. */
  attach(): Setup[] {
    for (const { name, source } of this.#sources.values()) this.#setup(name, source, []);
    const bySymbol = new Map(
      this.known.declared.map((fn) => [fn.symbol, fn.examples as Example[]]),
    );
    for (const source of this.spec.files.flatMap(({ data }) =>
      this.spec.wellFormed(data.examples),
    )) {
      const example = this.#example(source);
      if (example) bySymbol.get(example.call.symbol)!.push(example);
    }
    return [...this.#setups.values()].filter((setup) => !this.#waiting.has(setup));
  }

  #example(source: ExampleSource): Example | undefined {
    const problems = this.spec.problems.length;
    const given = this.#given(source, []);
    const steps = [source.before, [source], source.after];
    if (this.#waiting.has(given) || steps.some((list) => this.#steps.callsDraft(list)))
      return undefined;
    const before = this.#steps.list(source.before, source);
    const call = this.#steps.call(source);
    const after = this.#steps.list(source.after, source);
    if (!call) return undefined;
    const intact =
      this.spec.problems.length === problems && after.length === (source.after?.length ?? 0);
    if (intact && ![call, ...after].some(assertsSomething)) {
      const message =
        'The example checks nothing. Add "returns", "fails", "refuses" or a check in "after".';
      this.spec.report(source, undefined, message);
    }
    return {
      source: source.manual ? 'manual' : 'derived',
      completed: this.#completed(source, call),
      note: oneLine(source.note),
      given,
      before,
      call,
      after,
    };
  }

  #completed(source: ExampleSource, call: CallStep): string[] {
    const { completed = [] } = source;
    if (completed.length > 0 && !source.manual)
      this.spec.report(source, 'completed', 'Only an example from the manual can be completed.');
    const names = call.args.map(({ param }) => param.name);
    completed.forEach((name, i) => {
      if (!names.includes(name))
        this.spec.report(completed, i, `Unknown parameter "${name}".${didYouMean(name, names)}`);
    });
    return completed;
  }

  #given(owner: { given?: string }, open: readonly string[]): Setup | undefined {
    if (owner.given === undefined) return undefined;
    if (open.includes(owner.given)) {
      this.spec.report(owner, 'given', `The set-up "${owner.given}" builds on itself.`);
      return undefined;
    }
    if (open.length > SPEC_LIMITS.chain) return this.#tooDeep(owner);
    const found = this.#sources.resolve(owner.given, owner, 'given');
    const given = found && this.#setup(found.name, found.source, open);
    return open.length > 0 && depthOf(given) > SPEC_LIMITS.chain ? this.#tooDeep(owner) : given;
  }

  #tooDeep(owner: object): undefined {
    const message = `Set-ups build on each other too deep here; the limit is ${SPEC_LIMITS.chain} levels.`;
    this.spec.report(owner, 'given', message);
    return undefined;
  }

  #setup(name: string, source: SetupSource, open: readonly string[]): Setup {
    if (!this.#setups.has(source)) {
      const given = this.#given(source, [...open, name]);
      const rig = this.#rig(source) ?? given?.rig;
      const steps = this.#steps.list(source.steps, { card: rig?.card });
      if (steps.some(({ kind }) => kind === 'interrupts'))
        this.spec.report(source, 'steps', 'Only an example can wait for interrupts.');
      const setup = { name, summary: oneLine(source.summary), given, rig, steps };
      this.#setups.set(source, setup);
      if (this.#waiting.has(given) || this.#steps.callsDraft(source.steps))
        this.#waiting.add(setup);
    }
    return this.#setups.get(source)!;
  }

  #rig(source: SetupSource): ExampleRig | undefined {
    const [rig] = this.spec.wellFormed(source.rig && [source.rig]);
    if (!rig) return undefined;
    const nodes = this.spec.wellFormed(rig.nodes).flatMap((node) => {
      const { id, type: _, ...options } = node;
      const type = this.#values.member(this.known.devices, node, 'type');
      return type ? { id, type, options } : [];
    });
    return { card: rig.card ?? 0, model: rig.model ?? 'B01', nodes };
  }
}
