import type { ParsedSpec } from '../spec/parsed-spec.js';
import type { AppliesTo, FunctionSource, ParamSource } from '../spec/source.js';
import { checkAction } from './actions.js';
import { checkCorrections } from './corrections.js';
import type { Address, Alternative, CardFunction, LengthSource, Param } from './model.js';
import { capitalize, oneLine, pythonName, wrapperName, wrapperTypeName } from './names.js';
import { isInput, type Params } from './params.js';
import { Scope } from './scope.js';
import type { Values } from './values.js';

/** A sample shows one case only, so its lengths are padded too. */
const INFERRED: readonly (LengthSource | undefined)[] = ['sample', 'sibling', 'name'];

/** Builds functions one by one, and sees that no two share a name in any language. */
export class Functions {
  readonly #symbols: Scope<never>;
  readonly #wrappers: Scope<never>;
  readonly #pythonNames: Scope<never>;
  readonly #built = new Map<CardFunction, FunctionSource>();

  constructor(
    private readonly spec: ParsedSpec,
    private readonly values: Values,
    private readonly params: Params,
  ) {
    this.#symbols = new Scope(spec, 'symbol');
    this.#wrappers = new Scope(spec, 'wrapper name');
    this.#pythonNames = new Scope(spec, 'Python name');
  }

  build(source: FunctionSource, defaults: AppliesTo): CardFunction | undefined {
    if (this.spec.malformed.has(source)) {
      this.params.build([], this.params.own(source.params), 'draft');
      return undefined;
    }
    const { symbol, draft = false, raw = false, formerly = [] } = source;
    const { evidence, since, lengthsFrom, simulated = true } = { ...defaults, ...source };
    const wrapped = !draft && !raw;
    const targetParams = this.params.ofTarget(source.target, source);
    const own = this.params.own(source.params);
    const params = this.params.build(targetParams, own, draft ? 'draft' : raw ? 'raw' : 'wrapped');
    const address = this.#address(source, [...targetParams, ...own]);
    const hasPointers = params.some(({ pointer }) => pointer);
    const outputs = params.filter(({ role }) => role === 'output');
    const reads = outputs.length > 0 && !source.sideEffect && wrapped;
    const effect = source.effect ?? (reads ? 'reads' : 'commands');
    const name = wrapperName(symbol);
    const python = source.python ?? pythonName(symbol);
    const built: CardFunction = {
      ...this.values.fact(source, evidence ?? (source.sectionInferred ? 'library' : 'manual')),
      symbol,
      name,
      typeName: wrapperTypeName(name),
      pythonName: python,
      section: source.section,
      sectionInferred: source.sectionInferred ?? false,
      returns: source.returns ?? 'I16',
      target: source.target,
      address,
      params,
      inputs: params.filter(isInput),
      outputs,
      uses: this.params.groupsOf(source.params),
      lengthsFrom: hasPointers ? lengthsFrom : undefined,
      padded: hasPointers && INFERRED.includes(lengthsFrom),
      cards: source.cards ?? defaults.cards ?? ['A01', 'B01'],
      devices: this.#devices(source, defaults, address),
      prototypeFrom: source.prototypeFrom ?? 'header',
      draft,
      raw,
      wrapped,
      simulated: simulated && !draft,
      since,
      until: source.until,
      formerly,
      formerNames: [...new Set(formerly.map(wrapperName))].filter((other) => other !== name),
      formerPythonNames: [...new Set(formerly.map(pythonName))].filter(
        (other) => other !== python && /^[a-z]/.test(other),
      ),
      sideEffect: oneLine(source.sideEffect),
      readsOnly: effect === 'reads' && address.kind !== 'none',
      effect,
      action: source.action,
      wholeCard: source.wholeCard ?? false,
      endedBy: source.endedBy && { symbol, with: {}, ...source.endedBy },
      slow: source.slow ?? false,
      remarks: source.remarks ?? false,
      onlyIn: source.onlyIn,
      declaredIn: source.declaredIn,
      dispatcherRefuses: source.dispatcherRefuses ?? false,
      cardLibraryOmits: source.cardLibraryOmits ?? [],
      cardLibraryTypes: source.cardLibraryTypes ?? {},
      disputed: oneLine(source.disputed),
      erratum: source.erratum,
      examples: [],
    };
    this.#claimNames(source, built);
    this.#built.set(built, source);
    checkCorrections(this.spec, source, params);
    for (const owner of [defaults, source] as Pick<FunctionSource, 'since' | 'until'>[]) {
      for (const key of (['since', 'until'] as const).filter((one) => one in owner))
        this.values.libraries.resolve(String(owner[key]), owner, key);
    }
    if (built.remarks && (outputs.length > 0 || built.returns === 'void')) {
      this.spec.report(
        source,
        'remarks',
        'Only a command with a status and no outputs can return a remark.',
      );
    }
    return { ...built, alternative: this.#alternative(built, own) };
  }

  /** Due once all are built, since a mode may be ended by a later function. */
  checkActions(): void {
    const all = [...this.#built.keys()];
    for (const [fn, source] of this.#built) checkAction(this.spec, source, fn, all);
  }

  #alternative(fn: CardFunction, own: readonly ParamSource[]): Alternative | undefined {
    const [source, second] = own.filter(({ or }) => or);
    if (second) this.spec.report(second, 'or', 'Only one parameter of a function can have "or".');
    const param = source && this.params.alternative(source, fn.params);
    if (!param) return undefined;
    const replaces = fn.params.find(({ c }) => c === param.c)!;
    const swap = (params: readonly Param[]): Param[] =>
      params.map((other) => (other === replaces ? param : other));
    const typeName = `${fn.typeName}By${capitalize(param.name)}`;
    const form = { ...fn, typeName, params: swap(fn.params), inputs: swap(fn.inputs) };
    return { param, replaces, form: { ...form, formerNames: [] } };
  }

  #claimNames(source: FunctionSource, built: CardFunction): void {
    const claim = (scope: Scope<never>, name: string, former: readonly string[]): boolean =>
      scope.define(name, undefined, source, 'symbol') &&
      former.every((other) => scope.define(other, undefined, source, 'formerly'));
    // Without a wrapper, only its symbol can clash.
    if (!claim(this.#symbols, built.symbol, built.formerly) || !built.wrapped) return;
    if (claim(this.#wrappers, built.name, built.formerNames))
      claim(this.#pythonNames, built.pythonName, built.formerPythonNames);
    if (!/^[a-z]/.test(built.pythonName)) {
      this.spec.report(
        source,
        'symbol',
        `"${built.pythonName}" is no Python name. Give one with "python".`,
      );
    }
  }

  #address(source: FunctionSource, target: readonly ParamSource[]): Address {
    const find = (role: string): ParamSource | undefined =>
      target.find((param) => param.role === role);
    const { count } = source;
    if (!find('slot')?.type.endsWith('*')) {
      if (count !== undefined)
        this.spec.report(source, 'count', `The target "${source.target}" is no list.`);
      return { kind: (['slot', 'node', 'card'] as const).find(find) ?? 'none' };
    }
    if (count === undefined) this.spec.report(source, 'target', 'A list of axes needs a "count".');
    const [min, max] = Array.isArray(count) ? count : [count ?? 1, count ?? 1];
    if (min > max || (min < max && !find('count'))) {
      this.spec.report(
        source,
        'count',
        `The target "${source.target}" cannot take ${min} to ${max} axes.`,
      );
    }
    return { kind: 'list', min, max, sameNode: !find('node')?.type.endsWith('*') };
  }

  #devices(source: FunctionSource, defaults: AppliesTo, address: Address): CardFunction['devices'] {
    if (address.kind === 'none' || address.kind === 'card') return [];
    const devices = source.devices ?? defaults.devices;
    if (devices === undefined && !source.draft) {
      this.spec.report(source, 'target', 'Say which "devices" the function applies to.');
    }
    return devices === undefined || devices === 'any'
      ? 'any'
      : this.values.deviceKinds.resolveAll(devices);
  }
}
