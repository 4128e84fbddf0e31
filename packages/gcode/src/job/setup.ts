/** A machine as a program meets it: the `gcode` block, joined with where the axes are now. */
import type { Axis, AxisSettings, GcodeSettings, SoftLimits, System } from '@pci-dmc/core';
import { checkOptions, refuse } from '@pci-dmc/core/internal';
import {
  AXIS_LETTERS,
  isRotary,
  MM_PER_INCH,
  type Dialect,
  type Position,
} from '../reader/steps.js';

/** The size of each unit, in millimetres or in degrees. */
const LINEAR_UNITS = new Map([
  ['mm', 1],
  ['in', MM_PER_INCH],
]);
const ROTARY_UNITS = new Map([['deg', 1]]);

/** The axis of a letter. It is read once, since through a host each read is a request. */
export interface Slide {
  /** Its place in `AXIS_LETTERS`. */
  readonly letter: number;
  readonly name: string;
  readonly card: number;
  readonly settings: AxisSettings;
  /** Its unit, in millimetres or in degrees. */
  readonly size: number;
  readonly workOffset: number;
  readonly softLimits: SoftLimits | undefined;
}

/** Plain data, so that two can be compared. */
export interface Setup {
  readonly settings: GcodeSettings;
  readonly slides: readonly Slide[];
  readonly dialect: Dialect;
}

/** What an axis reads at a position. */
export const readingOf = ({ letter, size, workOffset }: Slide, position: Position): number =>
  position[letter]! / size - workOffset;

/** Removes the noise that floating point leaves in a number for people. */
export const tidy = (value: number, decimals = 9): number => +value.toFixed(decimals) + 0;

export const readingsOf = (slides: readonly Slide[], position: Position): Record<string, number> =>
  Object.fromEntries(slides.map((slide) => [slide.name, tidy(readingOf(slide, position))]));

function axisOf(system: System, given: Record<string, string>, letter: number): Axis | undefined {
  const capital = AXIS_LETTERS[letter]!;
  if (given[capital] !== undefined) return system.axis(given[capital]);
  const names = [capital, capital.toLowerCase()].filter(
    (name) => !Object.values(given).includes(name),
  );
  return system.axes.find(({ settings }) => names.includes(settings.name!));
}

/** Gives the reason if the letter cannot be used. */
function slideOf(axis: Axis | undefined, letter: number): Slide | string {
  const capital = AXIS_LETTERS[letter]!;
  if (!axis)
    return `The machine has no ${capital} axis. Name one under gcode.axes in the machine file, or remove ${capital}.`;
  const { name, settings, workOffset, softLimits, address } = axis;
  const units = isRotary(letter) ? ROTARY_UNITS : LINEAR_UNITS;
  const size = units.get(settings.unit!);
  if (size === undefined)
    return `${capital} is the axis ${name}, whose unit is ${settings.unit ?? 'not given'}. Give it the unit ${[...units.keys()].join(' or ')} in the machine file.`;
  return { letter, name, card: address.card, settings, size, workOffset, softLimits };
}

/** A machine that a program has built was not checked as a file is. A misspelt pause or offset must not pass. */
function checkSettings({ codes = {}, axes = {}, home = {}, offsets = {} }: GcodeSettings): void {
  const call = { name: "The machine's gcode" };
  for (const [name, byLetter] of Object.entries({ axes, home, ...offsets }))
    checkOptions(call, byLetter, AXIS_LETTERS, name);
  for (const [code, action] of Object.entries(codes))
    if (action !== 'pause' && action !== 'ignore' && !(typeof action === 'object' && action))
      refuse(call, `codes.${code}`, action, "'pause', 'ignore', or outputs to switch");
}

export function setUp(system: System, blockDelete: boolean): Setup {
  const settings = system.gcode;
  checkSettings(settings);
  const axes = AXIS_LETTERS.map((_, letter) => axisOf(system, settings.axes ?? {}, letter));
  const found = axes.map(slideOf);
  const slides = found.filter((slide) => typeof slide !== 'string');
  const position = (value: (slide: Slide) => number): Position =>
    found.map((slide) => (typeof slide === 'string' ? 0 : value(slide) * slide.size));
  const offsets = Object.entries({ G54: {} as Record<string, number>, ...settings.offsets }).map(
    ([code, zero]) =>
      [
        code,
        position(({ letter, workOffset }) => zero[AXIS_LETTERS[letter]!] ?? workOffset),
      ] as const,
  );
  const dialect: Dialect = {
    start: position(({ letter, workOffset }) => axes[letter]!.command + workOffset),
    unusable: found.map((slide) => (typeof slide === 'string' ? slide : undefined)),
    mmPerUnit: slides[0]?.size ?? 1,
    offsets: Object.fromEntries(offsets),
    home: position(({ letter }) => settings.home?.[AXIS_LETTERS[letter]!] ?? 0),
    codes: settings.codes ?? {},
    blockDelete,
  };
  return { settings, slides, dialect };
}
