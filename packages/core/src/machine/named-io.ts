/** Inputs and outputs that a machine knows by name. */
import { checkFlag, type Caller } from '../calls/checks.js';
import { checkWait, type WaitOptions } from '../calls/options.js';
import type { OutputBit } from '../io/output-bit.js';
import type { PathOutput, Terminal } from '../moves/segments.js';
import type { DigitalModule } from './digital.js';

/** Where an input is wired. */
export interface InputSettings {
  readonly name: string;
  /** A system with one card can leave this out. */
  readonly card?: number;
  /** Its module, or 0 for the card's own pin. */
  readonly node: number;
  /** Counted from 0, as the module's `read` and `write` count. */
  readonly bit: number;
  /** It is on while its terminal is off. Default: false. */
  readonly inverted?: boolean;
}

/** Where an output is wired, and how it is left. */
export interface OutputSettings extends InputSettings {
  /** Its value after every ending that stops the axes. Default: it is left as it is. */
  readonly safe?: boolean;
  /**
   * Its value during a pause, from when the axes stand. Before they go on it gets its former value,
   * or what `set` has asked for meanwhile. Default: it is left as it is.
   */
  readonly whenPaused?: boolean;
  /**
   * How much earlier it is switched along a path: the time that it takes to act, less the time by
   * which the motors lag their command. It may be negative. Default: 0.
   */
  readonly delayMs?: number;
}

abstract class NamedPoint {
  readonly name: string;
  readonly module: DigitalModule;
  readonly bit: number;
  readonly inverted: boolean;

  /** @internal */
  constructor(module: DigitalModule, { name, bit, inverted = false }: InputSettings) {
    this.name = name;
    this.module = module;
    this.bit = bit;
    this.inverted = inverted;
  }

  /** @internal */
  protected caller(method: string): Caller {
    return { name: `${method} on ${this.name}` };
  }
}

/** A digital input with a name. Reading it throws if the link to its module is lost. */
export class NamedInput extends NamedPoint {
  get value(): boolean {
    return this.module.read(this.bit) !== this.inverted;
  }

  /** @internal */
  get delayMs(): number {
    return this.module.filterMs;
  }

  /**
   * Resolves once the input has this value, which may be at once. It waits for ever unless it has
   * a `timeoutMs`, after which it rejects with an error named `TimeoutError`.
   * @watcher
   */
  async waitFor(value: boolean, options: WaitOptions = {}): Promise<void> {
    const call = this.caller('waitFor');
    checkFlag(call, 'value', value);
    const { signal, timeoutMs = Infinity } = checkWait(call, options);
    signal?.throwIfAborted();
    const { connection, system } = this.module.card;
    const reached = (): boolean => {
      system.view.closingSignal.throwIfAborted();
      return this.value === value;
    };
    if (await connection.until(reached, timeoutMs, signal)) return;
    const message = `${call.name}: it did not come ${value ? 'on' : 'off'} within ${timeoutMs} ms.`;
    throw new DOMException(message, 'TimeoutError');
  }
}

/** A digital output with a name. */
export class NamedOutput extends NamedPoint implements PathOutput {
  readonly safe: boolean | undefined;
  readonly whenPaused: boolean | undefined;
  readonly delayMs: number;
  /** @internal */
  readonly terminal: Terminal;

  /** @internal */
  constructor(module: DigitalModule, settings: OutputSettings, bit: OutputBit) {
    super(module, settings);
    this.safe = settings.safe;
    this.whenPaused = settings.whenPaused;
    this.delayMs = settings.delayMs ?? 0;
    const { address, port } = bit.port;
    this.terminal = { address, port, mask: bit.mask, inverted: this.inverted, bit };
  }

  /** What it was last set to. */
  get value(): boolean {
    return this.module.output(this.bit) !== this.inverted;
  }

  set(on: boolean): void {
    checkFlag(this.caller('set'), 'on', on);
    this.module.write(this.bit, on !== this.inverted);
  }
}
