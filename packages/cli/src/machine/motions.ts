/** Homing and moves as the commands run them: planned and confirmed first, then shown as they go. */
import { Curve, HomeMethod, type Axis, type Machine, type System } from '@pci-dmc/core';
import { CommandError } from '../failures.js';
import { parseNumber } from '../terminal/arguments.js';
import { withProgress } from '../terminal/progress.js';
import {
  chooseAxis,
  describePosition,
  findAxes,
  labelOf,
  unitOf,
  type AxisChoice,
} from './axes.js';
import type { Session } from './session.js';

export interface MotionOptions {
  readonly relative?: boolean;
  readonly velocity?: number;
  readonly accelTime?: number;
  readonly decelTime?: number;
  readonly curve?: keyof typeof Curve;
  /** Homes the axes before a move. */
  readonly home?: boolean;
  readonly method?: keyof typeof HomeMethod;
  readonly searchRpm?: number;
  readonly creepRpm?: number;
  readonly resetAlarm?: boolean;
}

export interface Motion {
  readonly choices: readonly AxisChoice[];
  /** What the operator is asked to confirm. */
  readonly question: string;
  run(session: Session, system: System): Promise<void>;
}

export function positionsOf(axes: readonly Axis[]): object[] {
  return axes.map((axis) => ({
    name: labelOf(axis),
    ...axis.address,
    position: axis.position,
    unit: unitOf(axis.settings),
  }));
}

const whereAre = (axes: readonly Axis[], width = 0): string =>
  axes.map((axis) => describePosition(axis, axis.position, width)).join(', ');

async function enable(
  { signal }: Session,
  axes: readonly Axis[],
  options: MotionOptions,
): Promise<void> {
  for (const axis of axes) {
    signal.throwIfAborted();
    if (options.resetAlarm) await axis.resetAlarm({ signal });
    await axis.enable({ signal });
  }
}

function describeHoming(choices: readonly AxisChoice[], { method }: MotionOptions): string {
  const steps = choices.map(({ label, settings }) => {
    const own = settings.homing?.method;
    const name = method ?? (own === undefined ? undefined : HomeMethod[own]);
    if (name) return `${label} by ${name}`;
    throw new CommandError(`Homing ${label} needs --method, or homing.method in the machine file.`);
  });
  return `home ${steps.join(', then ')}`;
}

async function home(
  session: Session,
  axes: readonly Axis[],
  options: MotionOptions,
): Promise<void> {
  const { terminal, signal } = session;
  const { searchRpm, creepRpm } = options;
  const method = options.method && HomeMethod[options.method];
  for (const axis of axes) {
    terminal.say(`Homing ${labelOf(axis)}`);
    await withProgress(
      terminal,
      axis.card.system.clock,
      () => ({ text: whereAre([axis], 10) }),
      axis.home({ method, searchRpm, creepRpm, signal }),
    );
    terminal.say(`Homed: ${whereAre([axis])}`);
  }
}

/** Homes one axis after the other, in the order given. */
export function planHoming(
  machine: Machine | undefined,
  names: readonly string[],
  options: MotionOptions,
): Motion {
  const choices = names.map((name) => chooseAxis(machine, name));
  return {
    choices,
    question: `On the real machine, turn the servos on and ${describeHoming(choices, options)}?`,
    async run(session, system) {
      const axes = findAxes(system, choices);
      await enable(session, axes, options);
      await home(session, axes, options);
    },
  };
}

function speedOf(choices: readonly AxisChoice[], given: number | undefined): number {
  const lacking = choices.find(({ settings }) => settings.velocity === undefined);
  if (given === undefined && lacking)
    throw new CommandError(
      `Moving ${lacking.label} needs --velocity, or a velocity in the machine file.`,
    );
  const speed = given ?? Math.min(...choices.map(({ settings }) => settings.velocity!));
  const { label, settings } = choices[0]!;
  if (choices.length === 1 && speed > (settings.maxVelocity ?? Infinity))
    throw new CommandError(
      `The speed ${speed} is above the maxVelocity of ${label}, ${settings.maxVelocity}.`,
    );
  return speed;
}

function checkTarget({ label, settings }: AxisChoice, target: number): void {
  const { min, max } = settings.softLimits ?? { min: -Infinity, max: Infinity };
  if (target >= min && target <= max) return;
  throw new CommandError(
    `${target} is outside the software limits of ${label}, ${min} to ${max} ${unitOf(settings)}.`,
  );
}

async function move(
  { terminal, signal }: Session,
  axes: readonly Axis[],
  amounts: readonly number[],
  { relative, velocity, accelTime, decelTime, curve }: MotionOptions,
): Promise<void> {
  const { system } = axes[0]!.card;
  const options = { velocity, accelTime, decelTime, curve: curve && Curve[curve], signal };
  const origins = axes.map(({ position }) => position);
  const length = Math.hypot(...amounts.map((amount, i) => amount - (relative ? 0 : origins[i]!)));
  const verb = relative ? 'moveBy' : 'moveTo';
  await withProgress(
    terminal,
    system.clock,
    () => ({
      share: length
        ? Math.hypot(...axes.map(({ position }, i) => position - origins[i]!)) / length
        : 1,
      text: whereAre(axes, 10),
    }),
    axes.length === 1
      ? axes[0]![verb](amounts[0]!, options)
      : system.group(axes)[verb](amounts, options),
  );
  terminal.say(`Arrived: ${whereAre(axes)}`);
}

/** `words` are pairs of an axis and its target. Several axes move along a line. */
export function planMove(
  machine: Machine | undefined,
  words: readonly string[],
  options: MotionOptions,
): Motion {
  if (words.length % 2 > 0)
    throw new CommandError('Give a target after each axis, as in: x 50 y 20');
  const { method, searchRpm, creepRpm } = options;
  if (!options.home && (method ?? searchRpm ?? creepRpm) !== undefined)
    throw new CommandError('The options of homing need --home.');
  const choices = words.filter((_, i) => i % 2 === 0).map((name) => chooseAxis(machine, name));
  const amounts = choices.map(({ label }, i) =>
    parseNumber(words[2 * i + 1]!, `The target of ${label}`),
  );
  if (!options.relative) choices.forEach((choice, i) => checkTarget(choice, amounts[i]!));
  const goals = choices.map(
    ({ label, settings }, i) =>
      `${label} ${options.relative ? 'by' : 'to'} ${amounts[i]} ${unitOf(settings)}`,
  );
  const what = `${goals.join(' and ')} at ${speedOf(choices, options.velocity)} ${unitOf(choices[0]!.settings)}/s`;
  const before = options.home ? `, ${describeHoming(choices, options)},` : '';
  const caution =
    options.home || options.relative
      ? ''
      : 'Without --home, the target counts from wherever the counters read 0.\n';
  return {
    choices,
    question: `${caution}On the real machine, turn the servos on${before} and move ${what}?`,
    async run(session, system) {
      const axes = findAxes(system, choices);
      // A group that cannot be formed is refused before any servo is on.
      if (axes.length > 1) system.group(axes);
      await enable(session, axes, options);
      if (options.home) await home(session, axes, options);
      session.terminal.say(`Moving ${what}`);
      await move(session, axes, amounts, options);
    },
  };
}
