import { fullWidthHint } from '@pci-dmc/core/internal';
import { fileError } from './lines.js';

const NUMBER = /^[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?$/i;
const MAYBE_THOUSANDS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** Reads the numbers of one file, which has decimal points or decimal commas but not both. */
export class Decimals {
  #first: { readonly mark: string; readonly line: number; readonly text: string } | undefined;
  #certain = false;

  constructor(
    private readonly path: string,
    private readonly separator: string,
  ) {}

  read(text: string, line: number, column: string): number {
    if (!NUMBER.test(text)) {
      const found = text ? JSON.stringify(text.slice(0, 40)) : 'empty';
      const rule = 'a plain number, with no unit or thousands separators';
      throw fileError(
        this.path,
        line,
        `${JSON.stringify(column)} must be ${rule}, but is ${found}.${fullWidthHint(text)}`,
      );
    }
    const mark = text.includes('.') ? '.' : text.includes(',') ? ',' : undefined;
    if (mark === undefined) return Number(text);
    const first = (this.#first ??= { mark, line, text });
    if (mark !== first.mark) {
      const problem = `${text} has another decimal mark than ${first.text} on line ${first.line}.`;
      throw fileError(this.path, line, `${problem} Use one mark, and no thousands separators.`);
    }
    this.#certain ||= !MAYBE_THOUSANDS.test(text) || (mark === '.' && this.separator === ',');
    return Number(mark === '.' ? text : text.replace(',', '.'));
  }

  /** Refuses a file in which no number has shown that the mark is a decimal one. */
  finish(): void {
    if (!this.#first || this.#certain) return;
    const { line, text } = this.#first;
    const fix = 'Save the numbers without thousands separators, or with four decimals.';
    throw fileError(this.path, line, `${text} can be a fraction or thousands. ${fix}`);
  }
}
