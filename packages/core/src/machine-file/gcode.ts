/** The `gcode` block. */
import { ADDRESS_RANGES, AnalogOutputRange, CONSTANTS, deviceInfo } from '@pci-dmc/ffi';
import type { Machine } from '../machine/description.js';
import type { GcodeSettings } from '../machine/gcode-settings.js';
import {
  choice,
  dictionary,
  either,
  flag,
  isMapping,
  mapping,
  members,
  number,
  text,
  type Complain,
  type Shape,
} from './shapes.js';

const byKey = <T>(description: string, keys: string, shape: Shape<T>): Shape<Record<string, T>> =>
  mapping(description, {}, Object.fromEntries(keys.split(' ').map((key) => [key, shape]))) as Shape<
    Record<string, T>
  >;
const byLetter = <T>(description: string, shape: Shape<T>): Shape<Record<string, T>> =>
  byKey(description, 'X Y Z A B C', shape);
const position = (description: string): Shape<Record<string, number>> =>
  byLetter(description, number("A machine position, in the axis's units."));
const whole = (description: string, { min, max }: { min: number; max: number }): Shape<number> =>
  number(description, { minimum: min, maximum: max }, true);

const action = either(
  isMapping,
  dictionary('The outputs to switch.', /./, 'the name of an output', flag('Its new value.')),
  choice(
    'What the code does: pause, ignore, or outputs to switch, such as { spindle: true }.',
    new Map((['pause', 'ignore'] as const).map((word) => [word, word])),
  ),
);

export const gcode: Shape<GcodeSettings> = mapping(
  'What G-code means on this machine.',
  {},
  {
    deviation: number('How far the path may stray, in the unit of the linear axes.', {
      exclusiveMinimum: 0,
    }),
    axes: byLetter("Each letter's axis.", text('The name of an axis.', /./, 'the name of an axis')),
    offsets: byKey('The work offsets.', 'G54 G55 G56 G57 G58 G59', position('Its zero.')),
    home: position('Where G28 goes.'),
    codes: dictionary(
      'What each other code does.',
      /^[GM](0|[1-9]\d*)(\.\d*[1-9])?$/,
      'a code in capitals and with no leading zero, such as M3 or G43',
      action,
    ),
    spindleSpeed: mapping(
      'The analog output that S drives.',
      {
        node: whole('The node ID of its module.', ADDRESS_RANGES.node),
        channel: whole('Its channel.', { min: 0, max: CONSTANTS.analogChannels - 1 }),
        range: choice('Its range.', members<AnalogOutputRange>(AnalogOutputRange)),
        max: number('The S that gives the top of the range.', { exclusiveMinimum: 0 }),
      },
      { card: whole('Its card. A machine with one card can leave this out.', ADDRESS_RANGES.card) },
    ),
  },
);

export function checkGcode(machine: Machine, complain: Complain): void {
  const { cards, axes, outputs = [], gcode = {} } = machine;
  const names = Object.entries(gcode.axes ?? {});
  for (const [letter, name] of names) {
    const path = ['gcode', 'axes', letter];
    const [first] = names.find(([, other]) => other === name)!;
    if (!axes.some((axis) => axis.name === name))
      complain(path, `is ${JSON.stringify(name)}, which is not under axes.`);
    else if (first !== letter) complain(path, `is the axis of ${first} already.`);
  }
  for (const [code, action] of Object.entries(gcode.codes ?? {})) {
    for (const name of typeof action === 'string' ? [] : Object.keys(action)) {
      const path = ['gcode', 'codes', code, name];
      if (!outputs.some((output) => output.name === name)) complain(path, 'is not under outputs.');
      else if (axes.some(({ brake }) => brake?.output === name))
        complain(path, 'is a brake, which only its axis may switch.');
    }
  }
  if (!gcode.spindleSpeed) return;
  const { card, node } = gcode.spindleSpeed;
  const path = ['gcode', 'spindleSpeed'];
  if (card === undefined && cards.length > 1)
    return complain(path, 'lacks the key card, which a machine with several cards needs.');
  const type = cards
    .find(({ id }) => id === (card ?? id))
    ?.nodes.find(({ id }) => id === node)?.type;
  if (deviceInfo(type ?? NaN)?.kind !== 'analogOutput')
    complain([...path, 'node'], `is ${node}, which is no analog output module of this machine.`);
}
