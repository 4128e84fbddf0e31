import { createInterface } from 'node:readline';
import type { Environment } from '../environment.js';
import { clip } from './table.js';

/** The output of one command: text for people, or with `--json` one JSON object a line. */
export class Terminal {
  /** Whether lines can be redrawn in place. */
  readonly interactive: boolean;
  /** What every JSON object of this command begins with. */
  jsonHead: object = {};
  #liveLines = 0;

  constructor(
    private readonly environment: Environment,
    readonly json: boolean,
  ) {
    const { stdout, variables } = environment;
    this.interactive = !json && stdout.isTTY === true && variables.TERM !== 'dumb';
  }

  say(...lines: readonly string[]): void {
    if (!this.json) this.#write(this.#erase() + lines.map((line) => `${line}\n`).join(''));
  }

  /** Gives a result, as JSON or as lines. */
  report(data: object, lines: readonly string[] = []): void {
    if (this.json) this.#write(`${JSON.stringify({ ...this.jsonHead, ...data })}\n`);
    else this.say(...lines);
  }

  /** Shows lines that the next output replaces. In a pipe they stay. A reader who is behind misses them. */
  live(lines: readonly string[]): void {
    if (this.environment.stdout.behind) return;
    if (!this.interactive) return this.say(...lines);
    const { columns, rows } = this.environment.stdout;
    // What wraps or scrolls away cannot be erased.
    const room = (rows || 24) - 1;
    const shown =
      lines.length <= room
        ? lines
        : [...lines.slice(0, room - 1), '(Enlarge the window for more.)'];
    this.say(...shown.map((line) => clip(line, (columns || 80) - 1)));
    this.#liveLines = shown.length;
  }

  warn(message: string): void {
    this.#liveLines = 0;
    this.environment.stderr.write(`${message}\n`);
  }

  /** Asks for a yes. Anything else, Ctrl-C and the end of the input mean no. */
  async ask(question: string, signal: AbortSignal): Promise<boolean> {
    if (signal.aborted) return false;
    const { stdin: input, stderr: output } = this.environment;
    const reader = createInterface({ input, output, signal });
    const answer = await new Promise<string | undefined>((resolve) => {
      reader.once('close', resolve).question(`${question} [y/N] `, resolve);
    });
    reader.close();
    if (answer === undefined) output.write('\n');
    return /^\s*y(es)?\s*$/i.test(answer ?? '');
  }

  #erase(): string {
    const lines = this.#liveLines;
    this.#liveLines = 0;
    return lines > 0 ? `\x1b[${lines}F\x1b[J` : '';
  }

  #write(text: string): void {
    if (text) this.environment.stdout.write(text);
  }
}
