import { checkFlag, checkText, refuse, type Caller } from '../calls/checks.js';
import { ArgumentError } from '../calls/errors.js';
import { checkOptions } from '../calls/options.js';
import { Brake } from '../motor/brake.js';
import type { Motor } from '../motor/motor.js';
import type { BrakeSettings } from '../motor/settings.js';
import { attempt, DeviceError } from '../connection/errors.js';
import { sharingOf } from '../connection/sharing.js';
import type { DigitalModule } from './digital.js';
import { NamedInput, NamedOutput, type InputSettings, type OutputSettings } from './named-io.js';
import type { System } from './system.js';

const KEYS = ['name', 'card', 'node', 'bit', 'inverted'];

function find<T extends { name: string }>(points: readonly T[], kind: string, name: string): T {
  const point = points.find((candidate) => candidate.name === name);
  if (point) return point;
  const names = points.map((other) => other.name).join(', ') || 'none';
  throw new DeviceError(`No ${kind} is named ${JSON.stringify(name)}. Named ${kind}s: ${names}.`);
}

/** The named inputs and outputs of a system, and which outputs are brakes. */
export class Wiring {
  inputs: readonly NamedInput[] = Object.freeze([]);
  outputs: readonly NamedOutput[] = Object.freeze([]);
  /** Called when the safe outputs or the brakes have changed. */
  onChange: (() => unknown) | undefined;

  constructor(private readonly system: System) {}

  /** Those that endings write. A brake has its own moment, once its axis stands. */
  get safeOutputs(): NamedOutput[] {
    return this.outputs.filter((output) => output.safe !== undefined && !this.#brakedBy(output));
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
    const module = this.#moduleOf(
      call,
      checkOptions(call, settings, [...KEYS, 'safe']),
      this.outputs,
    );
    const { bit, safe } = settings;
    if (safe !== undefined) checkFlag(call, 'safe', safe);
    const output = new NamedOutput(module, settings, module.locate(call, 'outputs', bit));
    const twin = this.outputs.find((other) => other.module === module && other.bit === bit);
    if (twin) throw new ArgumentError(call.name, 'bit', `is taken by ${twin.name}`);
    if (safe !== undefined && !this.#watching) output.fallBackTo(safe);
    this.outputs = Object.freeze([...this.outputs, output]);
    if (safe !== undefined) this.onChange?.();
    return output;
  }

  /** The brake is applied unless the servo holds, since an output can outlast the program that set it. */
  fitBrake(call: Caller, motor: Motor, settings: BrakeSettings): void {
    const output = this.output(settings.output);
    const holder = this.#brakedBy(output);
    if (holder && holder !== motor)
      throw new ArgumentError(call.name, 'brake.output', `is the brake of ${holder.label}`);
    const brake = new Brake(output, settings, motor.connection.clock);
    output.fallBackTo(false);
    if (motor.api.motionStatus(motor.address).servoOn) brake.mayBeReleased = output.value;
    else brake.apply();
    motor.brake = brake;
    motor.sentry.post();
  }

  /** Writes every safe value, whatever fails. A module that is off the ring cannot be told. */
  makeSafe(errors: unknown[]): void {
    if (this.#watching) return;
    for (const output of this.safeOutputs) {
      const { address, card } = output.module;
      attempt(() => output.set(output.safe!), card.connection.isLost(address) ? [] : errors);
    }
  }

  get #watching(): boolean {
    return sharingOf(this.system.driver)?.watching ?? false;
  }

  #brakedBy(output: NamedOutput): Motor | undefined {
    return this.system.axes.find(({ motor }) => motor.brake?.output === output)?.motor;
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
