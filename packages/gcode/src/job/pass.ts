/** One reading of a program, from the line at which it is to start. */
import { setImmediate as nextTurn } from 'node:timers/promises';
import { GcodeError } from '../reader/problems.js';
import { Reader } from '../reader/reader.js';
import type { Source } from '../reader/source.js';
import { AXIS_LETTERS, type Step } from '../reader/steps.js';
import { Restart, type Approach } from './restart.js';
import type { Setup } from './setup.js';

/** In lines and steps: a few milliseconds, since other axes may be moving in this process. */
const WORK_PER_TURN = 2000;

export class Pass {
  readonly reader: Reader;
  approach: Approach;

  private constructor(
    private readonly source: Source,
    setup: Setup,
    private readonly fromLine: number,
    private readonly signal: AbortSignal | undefined,
  ) {
    this.reader = new Reader(source, setup.dialect);
    this.approach = { start: setup.dialect.start, steps: [], sentences: [] };
  }

  static async begin(
    source: Source,
    setup: Setup,
    fromLine: number,
    signal?: AbortSignal,
  ): Promise<Pass> {
    const pass = new Pass(source, setup, fromLine, signal);
    if (fromLine > 1) await pass.#skipTo(fromLine, new Restart(setup));
    return pass;
  }

  /** Visits the steps that are left, and goes on past problems. */
  async visit(visitor: (step: Step) => void): Promise<void> {
    this.approach.steps.forEach(visitor);
    await this.#read(visitor, Infinity);
    const { lastLine = Infinity, problems } = this.reader;
    if (lastLine < this.fromLine)
      problems.add(lastLine, `The program ends here, so it cannot start at line ${this.fromLine}.`);
  }

  /** The steps that are left. It throws at the first problem, since these are run. */
  *steps(): Generator<Step> {
    this.throwProblems();
    yield* this.approach.steps;
    for (let steps; (steps = this.reader.next());) {
      this.throwProblems();
      yield* steps;
    }
  }

  throwProblems(): void {
    const { problems } = this.reader;
    if (!problems.empty) throw new GcodeError(this.source.name, problems.list());
  }

  async #read(visitor: (step: Step) => void, lastLine: number): Promise<void> {
    const { reader } = this;
    for (let work = 0, steps; reader.line < lastLine && (steps = reader.next());) {
      for (const step of steps) visitor(step);
      if ((work += 1 + steps.length) < WORK_PER_TURN) continue;
      work = 0;
      await nextTurn();
      this.signal?.throwIfAborted();
    }
  }

  async #skipTo(line: number, restart: Restart): Promise<void> {
    const { reader } = this;
    await this.#read((step) => restart.skip(step), line - 1);
    if (reader.lastLine || reader.problems.full) return;
    const { frame, tool, toolNumber } = reader.interpreter;
    const floating = frame.floatingAxis(tool.position);
    if (floating !== undefined)
      reader.problems.add(
        line,
        `The program cannot start here: by G91 or G92, it counts ${AXIS_LETTERS[floating]} from wherever the machine first stood. Run it from its start.`,
      );
    else this.approach = restart.approach(tool.position, line, toolNumber);
  }
}
