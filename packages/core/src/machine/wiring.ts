import { checkFlag, checkText, refuse, type Caller } from '../calls/checks.js';
import { ArgumentError } from '../calls/errors.js';
import { checkOptions, finite } from '../calls/options.js';
import { MAX_OUTPUT_DELAY_MS } from '../motor/settings.js';
import { DeviceError } from '../connection/errors.js';
import type { Interlock } from '../connection/gate.js';
import type { View } from '../connection/view.js';
import { Brake } from '../motor/brake.js';
import type { Motor } from '../motor/motor.js';
import type { BrakeSettings } from '../motor/settings.js';
import {
  enforceInterlock,
  INTERLOCK_ACTIONS,
  showInterlock,
  type InterlockSettings,
} from '../supervision/interlock.js';
import type { Supervisor } from '../supervision/supervisor.js';
import type { DigitalModule } from './digital.js';
import { NamedInput, NamedOutput, type InputSettings, type OutputSettings } from './named-io.js';
import type { GcodeSettings } from './gcode-settings.js';
import type { System } from './system.js';

const KEYS = ['name', 'card', 'node', 'bit', 'inverted'];

function find<T extends { name: string }>(points: readonly T[], kind: string, name: string): T {
  const point = points.find((candidate) => candidate.name === name);
  if (point) return point;
  const names = points.map((other) => other.name).join(', ') || 'none';
  throw new DeviceError(`No ${kind} is named ${JSON.stringify(name)}. Named ${kind}s: ${names}.`);
}

/** One program's named inputs and outputs. Its safe values, brakes and interlocks go to the machine. */
export class Wiring {
  inputs: readonly NamedInput[] = Object.freeze([]);
  outputs: readonly NamedOutput[] = Object.freeze([]);
  gcode: GcodeSettings = {};

  constructor(
    private readonly system: System,
    private readonly view: View,
    private readonly supervisor: Supervisor,
  ) {}

  /** Those that endings write. A brake has its own moment, once its axis stands. */
  get safeOutputs(): NamedOutput[] {
    return this.outputs.filter(({ safe, terminal }) => safe !== undefined && !terminal.bit.brake);
  }

  input(name: string): NamedInput {
    return find(this.inputs, 'input', name);
  }

  output(name: string): NamedOutput {
    return find(this.outputs, 'output', name);
  }

  defineInput(settings: InputSettings): NamedInput {
    const call = { name: 'defineInput' };
    const module = this.#moduleOf(call, checkOptions(call, settings, KEYS), this.inputs);
    module.locate(call, 'inputs', settings.bit);
    const input = new NamedInput(module, settings);
    this.inputs = Object.freeze([...this.inputs, input]);
    return input;
  }

  defineOutput(settings: OutputSettings): NamedOutput {
    const call = { name: 'defineOutput' };
    checkOptions(call, settings, [...KEYS, 'safe', 'whenPaused', 'delayMs']);
    const module = this.#moduleOf(call, settings, this.outputs);
    for (const key of ['safe', 'whenPaused'] as const)
      if (settings[key] !== undefined) checkFlag(call, key, settings[key]);
    if (settings.delayMs !== undefined)
      finite(call, 'delayMs', settings.delayMs, -MAX_OUTPUT_DELAY_MS, MAX_OUTPUT_DELAY_MS);
    const bit = module.outputBit(call, settings.bit);
    const twin = this.outputs.find(({ terminal }) => terminal.bit === bit);
    if (twin) throw new ArgumentError(call.name, 'bit', `is taken by ${twin.name}`);
    const output = new NamedOutput(module, settings, bit);
    if (!this.view.watching) this.#addRule(output);
    this.outputs = Object.freeze([...this.outputs, output]);
    return output;
  }

  defineInterlock(settings: InterlockSettings): Interlock {
    const call = { name: 'defineInterlock' };
    const { input, action } = checkOptions(call, settings, ['input', 'action']);
    checkText(call, 'input', input);
    if (!INTERLOCK_ACTIONS.includes(action))
      refuse(call, 'action', action, `one of ${INTERLOCK_ACTIONS.join(', ')}`);
    this.view.connection.assertOpen();
    const { module, bit, inverted } = this.input(input);
    const { cycle } = module.card.state;
    const terminal = {
      cycle,
      address: module.address,
      inverted,
      ...module.locate(call, 'inputs', bit),
    };
    const interlock = showInterlock(settings, terminal);
    if (!this.view.watching)
      this.view.atEnd(enforceInterlock(interlock, terminal, this.supervisor));
    return interlock;
  }

  /** The brake is applied unless the servo holds, since an output can outlast the program that set it. */
  fitBrake(call: Caller, motor: Motor, settings: BrakeSettings): void {
    const { bit, inverted } = this.output(settings.output).terminal;
    const { drive, api, address } = motor;
    const fitted = drive.monitor.brake;
    const holder = this.system.axes.find((axis) => axis.motor.drive.monitor.brake?.output === bit);
    if (holder && holder.motor !== motor)
      throw new ArgumentError(call.name, 'brake.output', `is the brake of ${holder.motor.label}`);
    if (fitted && this.view.role !== 'owner') {
      if (fitted.output === bit && fitted.appliedLevel === inverted) return;
      throw new DeviceError(`The host knows the brake of ${motor.label} to be wired otherwise.`);
    }
    const brake = new Brake(bit, inverted, settings);
    if (fitted) fitted.output.brake = undefined;
    bit.brake = { appliedLevel: inverted, switched: () => drive.cycle.judgeNow() };
    drive.outputs.setHoldOnLinkLoss(bit.port, inverted);
    if (!api.motionStatus(address).servoOn) brake.apply();
    drive.monitor.brake = brake;
    drive.monitor.look();
  }

  #addRule(output: NamedOutput): void {
    const { view } = this;
    const { name, safe, whenPaused, inverted, terminal, module } = output;
    const { bit } = terminal;
    const level = (value: boolean | undefined): boolean | undefined =>
      value === undefined ? undefined : value !== inverted;
    const { outputs } = module.card.state;
    bit.rules.set(view, { name, safe: level(safe), whenPaused: level(whenPaused) });
    try {
      // A module can only turn a whole port off, so that must be the level that is wanted.
      if (level(safe) === false) outputs.setHoldOnLinkLoss(bit.port, false);
    } catch (error) {
      bit.rules.delete(view);
      throw error;
    }
    view.atEnd(() => bit.rules.delete(view));
    if (view.connection.gate.paused) this.supervisor.pause('it was paused already.');
  }

  #moduleOf(
    call: Caller,
    settings: InputSettings,
    others: readonly { name: string }[],
  ): DigitalModule {
    const { cards } = this.system;
    const {
      name,
      node,
      inverted = false,
      card = cards.length === 1 ? cards[0]!.id : undefined,
    } = settings;
    checkText(call, 'name', name);
    checkFlag(call, 'inverted', inverted);
    if (others.some((other) => other.name === name))
      throw new ArgumentError(call.name, 'name', `${name} is taken`);
    if (card === undefined) refuse(call, 'card', card, 'given, since there are several cards');
    return this.system.card(card).digital(node);
  }
}
