/** Examples as TypeScript, for tests and pages alike. */
import type { CallStep, Example, ExampleAddress, ExampleValue } from './example-model.js';

export interface CodeOptions {
  /** Collects the names of the enums that the code uses, for its imports. */
  readonly enums?: Set<string>;
  /** The code that stands for an interrupt handler. */
  readonly handler?: string;
  /** The code that stands for certain texts, such as the paths of files. */
  readonly texts?: ReadonlyMap<string, string>;
  /** The columns that a call may fill before it is broken into lines. */
  readonly width?: number;
}

const DEFAULT_WIDTH = 100;
const PRINTING_HANDLER = '(card, node) => console.log(card, node)';

/** A string literal. Whatever the text holds, it stays text. */
export function quoted(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1);
  return `'${escaped.replace(/\\.|'/g, (match) => ({ '\\"': '"', "'": "\\'" })[match] ?? match)}'`;
}

export function numberCode(value: number): string {
  const long = Number.isSafeInteger(value) && Math.abs(value) >= 10_000;
  return long ? String(value).replace(/\B(?=(\d{3})+$)/g, '_') : String(value);
}

/** An address, or a list of them. */
export function addressCode(address: ExampleAddress | readonly ExampleAddress[]): string {
  if (Array.isArray(address)) return `[${address.map(addressCode).join(', ')}]`;
  return `{ ${Object.entries(address)
    .map((entry) => entry.join(': '))
    .join(', ')} }`;
}

/** A range becomes `between(min, max)`, which tests define. */
export function valueCode(value: ExampleValue, options: CodeOptions = {}): string {
  switch (value.kind) {
    case 'plain':
      if (typeof value.value === 'number') return numberCode(value.value);
      if (typeof value.value !== 'string') return String(value.value);
      return options.texts?.get(value.value) ?? quoted(value.value);
    case 'member':
      options.enums?.add(value.enum);
      return `${value.enum}.${value.member.name}`;
    case 'list':
      return `[${value.items.map((item) => valueCode(item, options)).join(', ')}]`;
    case 'fields': {
      const fields = Object.entries(value.fields).map(
        ([name, field]) =>
          `${/^[a-z]\w*$/i.test(name) ? name : quoted(name)}: ${valueCode(field, options)}`,
      );
      return `{ ${fields.join(', ')} }`;
    }
    case 'range':
      return `between(${numberCode(value.min)}, ${numberCode(value.max)})`;
    case 'handler':
      return options.handler ?? PRINTING_HANDLER;
  }
}

/** A call on `api`, as an expression. A long one takes several lines. */
export function callCode({ name, address, args }: CallStep, options: CodeOptions = {}): string {
  const { width = DEFAULT_WIDTH } = options;
  const callee = /^\d/.test(name) ? `api[${quoted(name)}]` : `api.${name}`;
  const place = address ? [addressCode(address)] : [];
  const fields = args.map(({ param, value }) => `${param.name}: ${valueCode(value, options)}`);
  const params = fields.length > 0 ? [`{ ${fields.join(', ')} }`] : [];
  const line = `${callee}(${[...place, ...params].join(', ')})`;
  if (line.length < width || fields.length === 0) return line;
  const opening = `${callee}(${[...place, '{'].join(', ')}`;
  return [opening, ...fields.map((field) => `  ${field},`), '})'].join('\n');
}

/** Where an example's values come from, as a sentence. */
export function describeExampleSource({ source, completed }: Example): string {
  if (source === 'derived') return "Derived: our own example, not the manual's.";
  if (completed.length === 0) return 'From the manual.';
  return `From the manual; we completed ${completed.map((name) => `\`${name}\``).join(', ')}.`;
}
