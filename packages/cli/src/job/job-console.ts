/** The keys and the progress line of a running job. */
import type { Axis, System } from '@pci-dmc/core';
import type { Job, JobPause, JobProgress } from '@pci-dmc/gcode';
import { messageOf } from '../failures.js';
import type { Session } from '../machine/session.js';
import { readKeys } from '../terminal/keys.js';
import { withProgress, type Progress } from '../terminal/progress.js';
import { duration } from './summary.js';

const OVERRIDE = { min: 10, max: 200, step: 10, normal: 100 };

export const KEYS_HELP = `Space pauses and resumes, as do p and r. Ctrl-C stops on the path.
+ and - change the override, and 0 resets it.`;

export class JobConsole {
  #progress: JobProgress;
  /** The job's time since that progress came, and when that was last brought up to date. */
  #ran = { seconds: 0, atMs: 0 };
  /** What the axes had before a key changed it. */
  readonly #overrides = new Map<Axis, number>();
  #inputEnded = false;
  #waitingAt: JobPause | undefined;

  constructor(
    private readonly session: Session,
    private readonly system: System,
    private readonly axes: readonly Axis[],
    private readonly seconds: number,
    private readonly fromLine = 1,
  ) {
    this.#progress = { line: fromLine, text: '', secondsLeft: seconds };
  }

  async run(job: Job): Promise<void> {
    const { session, system, fromLine } = this;
    const stopReading = readKeys(session.environment.stdin, (key) =>
      this.#attempt(() => this.#press(key)),
    );
    this.#ran.atMs = system.clock.now();
    try {
      const running = job.run(system, {
        fromLine,
        signal: session.signal,
        onProgress: (progress) => {
          this.#progress = progress;
          this.#ran = { seconds: 0, atMs: system.clock.now() };
        },
        onPause: (pause) => this.#attempt(() => this.#wait(pause)),
      });
      await withProgress(session.terminal, system.clock, () => this.#read(), running);
    } catch (error) {
      if (this.#progress.line > fromLine)
        session.terminal.say(`To go on from there later, add --from-line ${this.#progress.line}.`);
      throw error;
    } finally {
      stopReading();
      // On a host, the next program would inherit what the keys have set.
      this.#attempt(async () =>
        this.#overrides.forEach((percent, axis) => axis.setFeedOverride(percent)),
      );
    }
  }

  get #override(): number {
    return Math.min(...this.axes.map(({ feedOverride }) => feedOverride));
  }

  /** A key that is refused, as a resume behind an open door is, does not end the job. */
  #attempt(step: () => Promise<void>): void {
    step().catch((error: unknown) => this.session.terminal.say(messageOf(error)));
  }

  async #press(key: string): Promise<void> {
    const { system } = this;
    if (key === 'ctrl-c') this.session.interrupt('SIGINT');
    else if (key === 'end-of-input') {
      this.#inputEnded = true;
      if (this.#waitingAt && this.#goesOnAlone) await this.#resume();
    } else if (key === 'p' || (key === 'space' && !system.paused)) await system.pause();
    else if (key === 'r' || key === 'space') await this.#resume();
    else if (key === '+' || key === '=') this.#setOverride(this.#override + OVERRIDE.step);
    else if (key === '-') this.#setOverride(this.#override - OVERRIDE.step);
    else if (key === '0') this.#setOverride(OVERRIDE.normal);
  }

  /** On a simulator that nobody can reach, a pause would last for ever. */
  get #goesOnAlone(): boolean {
    return this.#inputEnded && this.session.source === 'simulator' && !this.session.host;
  }

  async #wait(pause: JobPause): Promise<void> {
    const { line, code, tool, text } = (this.#waitingAt = pause);
    const why = code === 'M6' && tool !== undefined ? `for tool ${tool}` : `by ${code}`;
    const said = `Paused ${why}, at line ${line}: ${text}`;
    if (!this.#goesOnAlone) return this.session.terminal.report({ paused: pause }, [said]);
    this.session.terminal.say(said);
    await this.#resume();
  }

  async #resume(): Promise<void> {
    if (this.#waitingAt && this.#goesOnAlone)
      this.session.terminal.say('There is no keyboard, so the simulator goes on.');
    await this.system.resume();
    this.#waitingAt = undefined;
  }

  #setOverride(percent: number): void {
    // An override that another program has set outside these bounds must not jump the wrong way.
    const [min, max] = [
      Math.min(OVERRIDE.min, this.#override),
      Math.max(OVERRIDE.max, this.#override),
    ];
    for (const axis of this.axes) {
      if (!this.#overrides.has(axis)) this.#overrides.set(axis, axis.feedOverride);
      axis.setFeedOverride(Math.min(Math.max(percent, min), max));
    }
  }

  #read(): Progress {
    const { paused, clock } = this.system;
    const { line, text, secondsLeft } = this.#progress;
    const [override, now] = [this.#override, clock.now()];
    const rate = override / OVERRIDE.normal;
    const seconds = this.#ran.seconds + (paused ? 0 : (rate * (now - this.#ran.atMs)) / 1000);
    this.#ran = { seconds, atMs: now };
    const left = Math.max(secondsLeft - seconds, 0);
    const parts = [
      paused ? 'PAUSED (r resumes)' : `${duration(left / rate)} left`,
      ...(rate === 1 ? [] : [`override ${override}%`]),
      `line ${line}: ${text}`,
    ];
    return { share: 1 - left / (this.seconds || 1), text: parts.join('  ') };
  }
}
