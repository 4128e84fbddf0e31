/** Homing and moves as the commands run them: planned and confirmed first, then shown as they go. */
import {
  Curve,
  Direction,
  HomeMethod,
  MotionError,
  type Axis,
  type Machine,
  type System,
} from '@pci-dmc/core';
import { measuresOf } from '@pci-dmc/core/internal';
import { moveBy$, moveTo$, type Travelled } from '@pci-dmc/rx';
import type { Observable } from 'rxjs';
import { CommandError } from '../failures.js';
import { parseNumber } from '../terminal/arguments.js';
import { withProgress } from '../terminal/progress.js';
import {
  chooseAxis,
  describePosition,
  findAxes,
  formatLength,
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
  /** Which way an axis with `modulo` turns. */
  readonly direction?: keyof typeof Direction;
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

export async function enable(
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

export function planSquaring(
  machine: Machine | undefined,
  name: string,
  options: MotionOptions,
): Motion {
  const choices = [chooseAxis(machine, name)];
  const { label } = choices[0]!;
  return {
    choices,
    question: `On the real machine, turn the servos on and move the second motor of ${label} alone, until its beam is square?`,
    async run(session, system) {
      const axis = findAxes(system, choices)[0]!;
      if (axis.skew === undefined)
        throw new CommandError(
          `${label} is no gantry. The machine file gives an axis a second motor with gantry.`,
        );
      const skew = (): string => `skew ${formatLength(axis, axis.skew!)} ${unitOf(axis.settings)}`;
      const { terminal, signal } = session;
      await enable(session, [axis], options);
      terminal.say(`Squaring ${label}: ${skew()}`);
      await withProgress(
        terminal,
        system.clock,
        () => ({ text: skew() }),
        axis.square({ velocity: options.velocity, signal }),
      );
      terminal.say(`Square: ${skew()}`);
    },
  };
}

function speedOf(choices: readonly AxisChoice[], given: number | undefined): number {
  const lacking = choices.find(({ settings }) => settings.velocity === undefined);
  if (given === undefined && lacking)
    throw new CommandError(
      `Moving ${lacking.label} needs --velocity, or a velocity in the machine file.`,
    );
  return given ?? Math.min(...choices.map(({ settings }) => settings.velocity!));
}

/** Has core refuse now what it would refuse only after the servos are on and the axes homed. */
function checkAhead(
  axis: Axis,
  amount: number,
  speed: number,
  inGroup: boolean,
  { home, relative }: MotionOptions,
): void {
  const { homing, maxVelocity = Infinity } = axis.settings;
  if (homing?.required && !axis.homed && !home)
    throw new CommandError(`${labelOf(axis)} must be homed first. Add --home.`);
  const from = home ? (homing?.position ?? 0) : axis.command;
  try {
    // An axis of a group has only a share of the speed, and a relative move an end yet unknown.
    measuresOf(axis).checkMove(relative ? from : amount, {
      from,
      velocity: inGroup ? Math.min(speed, maxVelocity) : speed,
    });
  } catch (error) {
    throw error instanceof MotionError ? new CommandError(error.message) : error;
  }
}

async function move(
  { terminal, signal }: Session,
  axes: readonly Axis[],
  amounts: readonly number[],
  { relative, velocity, accelTime, decelTime, curve, direction }: MotionOptions,
): Promise<void> {
  const { system } = axes[0]!.card;
  const options = { velocity, accelTime, decelTime, curve: curve && Curve[curve], signal };
  const move$ = relative ? moveBy$ : moveTo$;
  const progress$: Observable<Travelled> =
    axes.length === 1
      ? move$(axes[0]!, amounts[0]!, {
          ...options,
          ...(direction && { direction: Direction[direction] }),
        })
      : move$(system.group(axes), amounts, options);
  let share = 0;
  await withProgress(
    terminal,
    system.clock,
    () => ({ share, text: whereAre(axes, 10) }),
    progress$.forEach(({ fraction }) => (share = fraction)),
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
  const { direction } = options;
  if (direction && (choices.length > 1 || choices[0]!.settings.modulo === undefined))
    throw new CommandError('--direction is for one axis with modulo.');
  const goals = choices.map(
    ({ label, settings }, i) =>
      `${label} ${options.relative ? 'by' : 'to'} ${amounts[i]} ${unitOf(settings)}${direction ? `, the ${direction.toLowerCase()} way,` : ''}`,
  );
  const speed = speedOf(choices, options.velocity);
  const what = `${goals.join(' and ')} at ${speed} ${unitOf(choices[0]!.settings)}/s`;
  const before = options.home ? `, ${describeHoming(choices, options)},` : '';
  const caution =
    options.home || options.relative
      ? ''
      : 'On an axis that is not homed, the target counts from wherever the counters read 0.\n';
  return {
    choices,
    question: `${caution}On the real machine, turn the servos on${before} and move ${what}?`,
    async run(session, system) {
      const axes = findAxes(system, choices);
      // A group that cannot be formed is refused before any servo is on.
      if (axes.length > 1) system.group(axes);
      axes.forEach((axis, i) => checkAhead(axis, amounts[i]!, speed, axes.length > 1, options));
      await enable(session, axes, options);
      if (options.home) await home(session, axes, options);
      session.terminal.say(`Moving ${what}`);
      await move(session, axes, amounts, options);
    },
  };
}
