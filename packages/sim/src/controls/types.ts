import type { AlarmCode, PulseInputMode, PulseOutputMode } from '@pci-dmc/ffi';
import type { CompareTrigger } from '../card/compare.js';

/** An input of a drive or a pulse channel. Only a servo has `di4` and `emergencyStop`. */
export type AxisInput =
  'di1' | 'di2' | 'di4' | 'slowDown' | 'emergencyStop' | 'home' | 'negativeLimit' | 'positiveLimit';

/** The machine's side of an axis. */
export interface SimulatedAxis {
  /** Where it truly is, in whole pulses. Homing and setting a counter do not change this. */
  readonly position: number;
  /** The card's command counter, in pulses. */
  readonly command: number;
  /** Where the load is, behind the screw's slack and errors. It is in pulses, and not rounded. */
  readonly loadPosition: number;
  /** True from the acceptance of a move until the motor has settled. */
  readonly moving: boolean;
  readonly servoOn: boolean;
  /** The signal forms that a pulse channel is set to; undefined for a servo. */
  readonly pulseModes:
    { readonly input: PulseInputMode; readonly output: PulseOutputMode } | undefined;
  /** Raises a drive alarm, which stands until the program resets it. */
  raiseAlarm(code: AlarmCode | number): void;
  /** Blocks or frees the motor. A servo ends in a following error; a pulse axis loses steps. */
  stall(on?: boolean): void;
  /** From now on, a move or homing shows nothing for this long after it is accepted. 0 ends that. */
  delayBusyFlag(ms: number): void;
  /** Holds an input at a level. `slowDown` is SLD. */
  setInput(input: AxisInput, on: boolean): void;
  /** Lets go of an input: a switch follows the position again, and any other input goes off. */
  releaseInput(input: AxisInput): void;
}

/** The cable of a node. */
export interface SimulatedNode {
  readonly linked: boolean;
  /** Reads freeze, commands fail, drives stop, and outputs hold or clear as they were told to. */
  loseLink(): void;
  /**
   * Noise: so many exchanges fail, one in each cycle. That only raises the node's error count,
   * unless it comes to the `linkLossFailures` of the assumptions and loses the link.
   */
  dropFrames(count: number): void;
  /** Servos stay off. A node that was missing when the ring started needs a new scan. */
  restoreLink(): void;
}

/** A pair of buttons on a jog panel. */
export type JogButtons = 'x' | 'y' | 'z';

/** The terminals of a digital module. Bits count from the module's first port, 16 to a port. */
export interface SimulatedDigital {
  setInputs(port: number, value: number): void;
  setInput(bit: number, on: boolean): void;
  input(bit: number): boolean;
  /** The levels at the terminals, which are low until the program activates the outputs. */
  outputs(port: number): number;
  output(bit: number): boolean;
  /** Turns the handwheel of an RM64MN. Negative clicks turn it back. */
  turnHandwheel(clicks: number): void;
  /** Sets the axis selector of an RM64MN to a position from 0 (where it starts) to 3. */
  selectAxis(position: number): void;
  /** Holds a jog button of an RM64MN down. */
  pressJog(buttons: JogButtons, direction: 1 | -1): void;
  releaseJog(buttons: JogButtons): void;
}

/** What is wired to an input that the machine names. Its values follow `inverted`. */
export interface SimulatedInput {
  readonly value: boolean;
  set(on: boolean): void;
}

/**
 * What is wired to an output that the machine names. Its value follows `inverted`.
 * @served
 */
export interface SimulatedOutput {
  /** What the terminal does, which may not be what the program last wrote. */
  readonly value: boolean;
}

/** The terminals of an analog module, in volts or milliamps as the channel's range has it. */
export interface SimulatedAnalog {
  /** Applies a level to an RM04AD. On a wired channel it lasts until the feeding output changes. */
  setInput(channel: number, value: number): void;
  /** The level that an RM04DA puts out. */
  output(channel: number): number;
}

/** The card's own connectors. */
export interface SimulatedCard {
  /** The level of the card's output pin. */
  readonly output: boolean;
  /** The card's outputs as 32 bits, of which the pin is bit 0. */
  readonly outputs: number;
  /** The last 100,000 firings of the position compare outputs, oldest first. */
  readonly compareTriggers: readonly CompareTrigger[];
  /** Sets the level at the card's input pin. */
  setInput(on: boolean): void;
  /** Sets the card's inputs as 32 bits, of which the pin is bit 0. */
  setInputs(value: number): void;
  clearCompareTriggers(): void;
}
