import { addressCode, callCode, numberCode, quoted, valueCode } from '../../model/example-code.js';
import type {
  CallStep,
  ExampleValue,
  ReachStep,
  SimStep,
  Step,
} from '../../model/example-model.js';

/** What is left of 100 columns inside a test. */
const WIDTH = 92;

export function indent(code: string, columns: number): string {
  return code.replace(/^(?=.)/gm, ' '.repeat(columns));
}

function holds(value: ExampleValue, kind: ExampleValue['kind']): boolean {
  if (value.kind === 'list') return value.items.some((item) => holds(item, kind));
  if (value.kind !== 'fields' || kind === 'fields') return value.kind === kind;
  return Object.values(value.fields).some((field) => holds(field, kind));
}

function point(positions: readonly number[]): string {
  return `[${positions.map(numberCode).join(', ')}]`;
}

/** Writes steps as statements, and notes what one file must import for them. */
export class StatementWriter {
  readonly enums = new Set<string>();
  readonly matchers = new Set<'between' | 'failure' | 'refusal'>();
  usesExpect = false;
  #parts = new Set<string>();
  #files = new Map<string, string>();

  /** The statements, and the parts of the workbench that they use. */
  block(steps: readonly Step[]): { parts: string; statements: string[] } {
    this.#parts = new Set();
    const paths = steps.flatMap((step) => (step.kind === 'file' ? step.path : []));
    this.#files = new Map(
      paths.map((path) => [path, `${this.#part('scratchFile')}(${quoted(path)})`]),
    );
    const statements = steps.map((step) => this.#statement(step));
    return { parts: [...this.#parts].sort().join(', '), statements };
  }

  #statement(step: Step): string {
    switch (step.kind) {
      case 'call':
        return this.#call(step);
      case 'reach':
        return this.#reach(step);
      case 'sim':
        return this.#sim(step);
      case 'wait':
        return `${this.#part('sim')}.advance(${numberCode(step.ms)});`;
      case 'fault':
        this.enums.add('ErrorCode');
        return `${this.#part('sim')}.failCall(${quoted(step.symbol)}, ErrorCode.${step.error.name}, { times: 1 });`;
      case 'file':
        return `${this.#expect(`${this.#part('readScratchFile')}(${quoted(step.path)})`)}.toContain(${quoted(step.contains)});`;
      case 'interrupts':
        return `await ${this.#part('expectInterrupts')}(${point(step.nodes)});`;
    }
  }

  #call(step: CallStep): string {
    const { outcome } = step;
    this.#part('api');
    if (step.args.some(({ value }) => value.kind === 'handler')) this.#part('handler');
    const call = callCode(step, {
      enums: this.enums,
      handler: 'handler',
      texts: this.#files,
      width: WIDTH,
    });
    if (outcome.kind === 'succeeds') return `${call};`;
    if (outcome.kind === 'returns') return this.#compare(call, outcome.value);
    const [matcher, argument] =
      outcome.kind === 'fails'
        ? (['failure', `ErrorCode.${outcome.error.name}`] as const)
        : (['refusal', quoted(outcome.parameter)] as const);
    this.matchers.add(matcher);
    if (outcome.kind === 'fails') this.enums.add('ErrorCode');
    return `${this.#expect(`() => ${call}`)}.toThrow(${matcher}(${argument}));`;
  }

  #reach({ axes, end, via, ms }: ReachStep): string {
    const fields = [
      ...(via.length > 0 ? [`via: [${via.map(point).join(', ')}]`] : []),
      `end: ${point(end)}`,
      ...(ms === undefined ? [] : [`ms: ${numberCode(ms)}`]),
    ];
    const opening = `${this.#part('expectTravel')}(${addressCode(axes)}, {`;
    const line = `${opening} ${fields.join(', ')} });`;
    return line.length <= WIDTH
      ? line
      : [opening, ...fields.map((f) => `  ${f},`), '});'].join('\n');
  }

  #sim({ part, member, address, args, returns }: SimStep): string {
    const subject = part === 'card' ? address.card : addressCode(address);
    const list = args ? `(${args.map((arg) => valueCode(arg)).join(', ')})` : '';
    const code = `${this.#part('sim')}.${part}(${subject}).${member}${list}`;
    return returns ? this.#compare(code, returns) : `${code};`;
  }

  #compare(code: string, value: ExampleValue): string {
    if (holds(value, 'range')) this.matchers.add('between');
    const matcher = holds(value, 'fields') ? 'toMatchObject' : 'toEqual';
    return `${this.#expect(code)}.${matcher}(${valueCode(value, { enums: this.enums })});`;
  }

  #expect(code: string): string {
    this.usesExpect = true;
    return `expect(${code})`;
  }

  #part(name: string): string {
    this.#parts.add(name);
    return name;
  }
}
