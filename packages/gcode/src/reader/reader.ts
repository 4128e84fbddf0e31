/** Reads a program from its first line to its end, one line at a time. */
import { Block } from './block.js';
import { Interpreter } from './interpreter.js';
import { Lines } from './lines.js';
import { BadLine, ProblemList } from './problems.js';
import type { Source } from './source.js';
import type { Dialect, Step } from './steps.js';

const NO_STEPS: readonly Step[] = [];

export class Reader {
  readonly problems = new ProblemList();
  readonly warnings = new ProblemList();
  readonly interpreter: Interpreter;
  readonly #lines: Lines;
  readonly #block: Block;
  /** The line at which the program ended, once it has. */
  lastLine: number | undefined;
  #begun = false;

  constructor(source: Source, dialect: Dialect) {
    this.#lines = new Lines(source);
    this.#block = new Block(this.#lines, dialect.blockDelete);
    this.interpreter = new Interpreter(dialect, this.problems, this.warnings);
  }

  /** The line that was read last. */
  get line(): number {
    return this.#lines.number;
  }

  /** The steps of the next line, or undefined after the end. A line with a problem is noted and passed over. */
  next(): readonly Step[] | undefined {
    if (this.lastLine || this.problems.full) return undefined;
    const block = this.#block;
    const { tool } = this.interpreter;
    const before = tool.position;
    try {
      if (!this.#lines.next()) return this.#endOfFile();
    } catch (error) {
      return this.#note(error, (this.lastLine = this.line + 1));
    }
    try {
      block.read();
      if (block.percent && this.#begun) return this.#end();
      if (block.empty) return NO_STEPS;
      this.#begun = true;
      if (block.spacedNumber)
        this.warnings.add(this.line, 'A number has a space in it, and is read as if it had none.');
      const steps = this.interpreter.execute(block, this.line);
      return this.interpreter.ended ? [...steps, ...this.#end()] : steps;
    } catch (error) {
      // An arc that is refused still leads to its end.
      tool.lost = tool.position === before;
      return this.#note(error, this.line);
    }
  }

  #note(error: unknown, line: number): readonly Step[] {
    if (!(error instanceof BadLine)) throw error;
    this.problems.add(line, error.message);
    return NO_STEPS;
  }

  #endOfFile(): readonly Step[] {
    const line = (this.lastLine = Math.max(this.line, 1));
    if (!this.#begun && this.problems.empty) this.problems.add(line, 'The file holds no G-code.');
    const how = this.#lines.unfinished ? 'in the middle of a line, and with' : 'with';
    this.warnings.add(line, `The file ends ${how} no M2, M30 or %. It may have been cut short.`);
    return this.interpreter.finish(line);
  }

  #end(): readonly Step[] {
    const line = (this.lastLine = this.line);
    if (this.#codeFollows())
      this.warnings.add(line, 'The program ends here. The lines after this one are not run.');
    return this.interpreter.finish(line);
  }

  #codeFollows(): boolean {
    try {
      while (this.#lines.next()) {
        this.#block.read();
        if (!this.#block.empty) return true;
      }
      return false;
    } catch (error) {
      if (error instanceof BadLine) return true;
      throw error;
    }
  }
}
