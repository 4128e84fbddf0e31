/** Version 1 of the machine file. */
import {
  ActiveLevel,
  ADDRESS_RANGES,
  CompareSource,
  Curve,
  DEVICES,
  HomeMethod,
  PulseInputMode,
  PulseOutputMode,
  type CardModel,
} from '@pci-dmc/ffi';
import { I32_MAX, I32_MIN, U32_MAX } from '../calls/checks.js';
import { MAX_RAMP_SECONDS } from '../calls/options.js';
import { CARD_NODE } from '../connection/card-pins.js';
import { PULSE_AXIS_INPUTS } from '../motor/pulse-wiring.js';
import { MAX_BRAKE_MS, MAX_OUTPUT_DELAY_MS } from '../motor/settings.js';
import { INTERLOCK_ACTIONS } from '../supervision/interlock.js';
import { assumptions } from './assumptions.js';
import { gcode } from './gcode.js';
import {
  choice,
  either,
  flag,
  list,
  mapping,
  members,
  number,
  orEmpty,
  pair,
  text,
  type Shape,
  type ValueOf,
} from './shapes.js';

/** The newest version of the format that this release reads. */
export const MACHINE_FILE_VERSION = 1;

const whole = (description: string, minimum: number, maximum: number): Shape<number> =>
  number(description, { minimum, maximum }, true);
const addressPart = (description: string, part: keyof typeof ADDRESS_RANGES): Shape<number> =>
  whole(description, ADDRESS_RANGES[part].min, ADDRESS_RANGES[part].max);
const pulses = (description: string): Shape<number> => whole(description, I32_MIN, I32_MAX);
const positive = (description: string): Shape<number> =>
  number(description, { exclusiveMinimum: 0 });
const seconds = (description: string): Shape<number> =>
  number(description, { minimum: 0, maximum: MAX_RAMP_SECONDS });
const name = (description: string): Shape<string> =>
  text(
    description,
    /^(?!\s)[^\p{Cc}\p{Zl}\p{Zp}]{1,64}(?<!\s)$/u,
    'text of 1 to 64 characters on one line, with no space at either end',
  );
const orNone = <T>(shape: Shape<T>): Shape<T | false> =>
  either((value) => value === false, choice('None.', new Map([[false, false as const]])), shape);

const screwRows = (unit: string): Shape<readonly (readonly [number, number])[]> =>
  list(
    `Rows of a position, and how much farther the load really goes there, in ${unit}.`,
    pair('[position, error]', number('The position.'), number('The error.')),
  );

const pulseInputs = (description: string): Shape<readonly (typeof PULSE_AXIS_INPUTS)[number][]> =>
  list(description, choice('An input.', new Map(PULSE_AXIS_INPUTS.map((input) => [input, input]))));

const mechanics = {
  position: pulses('Where the axis stands at power-on, in pulses.'),
  limits: orNone(
    mapping(
      'Where the limit switches are, in pulses.',
      {},
      {
        negative: orNone(pulses('The negative limit switch.')),
        positive: orNone(pulses('The positive limit switch.')),
      },
    ),
  ),
  homeSwitch: orNone(
    mapping(
      'Where the home switch is pressed, in pulses.',
      { from: pulses('Its lower end.'), to: pulses('Its upper end.') },
      {},
    ),
  ),
  backlash: number('The slack between the motor and the load, in pulses.', { minimum: 0 }),
  screwErrors: screwRows('pulses'),
  normallyClosed: pulseInputs("A pulse axis's inputs that read on until they are inverted."),
  gear: mapping(
    "A servo's electronic gear.",
    { numerator: whole('P1-44.', 1, I32_MAX), denominator: whole('P1-45.', 1, I32_MAX) },
    {},
  ),
};

const node = mapping(
  'A device on the ring.',
  {
    id: addressPart('Its node ID.', 'node'),
    type: either(
      (value) => typeof value === 'number',
      whole('The number of a type that has no name.', 0, U32_MAX),
      choice('Its device type.', new Map(DEVICES.map((device) => [device.name, device.value]))),
    ),
  },
  {
    simulation: orEmpty(
      mapping(
        'For the simulator only.',
        {},
        {
          ...mechanics,
          wiredTo: addressPart('For an input module: the output module that feeds it.', 'node'),
        },
      ),
    ),
  },
);

const encoder = either(
  (value) => typeof value === 'number',
  addressPart('The node whose motor turns it.', 'node'),
  mapping(
    'What turns an encoder input.',
    { node: addressPart('The node whose motor turns it.', 'node') },
    {
      slot: addressPart('Its channel on an RM04PI in mode 1.', 'slot'),
      countsPerPulse: number(
        "Its counts for one of the motor's pulses; negative if it counts down.",
      ),
    },
  ),
);

const card = mapping(
  'A card.',
  {
    id: addressPart('The number on its DIP switch.', 'card'),
    nodes: list('Every device on its ring.', node),
  },
  {
    model: choice(
      'Either model will do if this is left out.',
      new Map<string, CardModel>([
        ['A01', 'A01'],
        ['B01', 'B01'],
      ]),
    ),
    simulation: orEmpty(
      mapping(
        'For the simulator only.',
        {},
        {
          encoders: list(
            "What turns Qep1 and Qep2. By default, what the axes' compare says.",
            encoder,
          ),
        },
      ),
    ),
  },
);

const homing = mapping(
  'How the axis finds its home.',
  {},
  {
    method: choice('The homing method.', members<HomeMethod>(HomeMethod)),
    position: number('What the position reads at home, in units.'),
    searchRpm: positive("A servo's speed while it seeks the switch."),
    creepRpm: positive("A servo's speed on the last approach."),
    searchVelocity: positive("A pulse axis's speed while it seeks the switch, in units a second."),
    creepVelocity: positive("A pulse axis's speed on the last approach, in units a second."),
    accelTime: seconds('Seconds from rest to the search speed.'),
    maxDistance: positive(
      'The search fails once the axis is this far from where it began, in units.',
    ),
    required: flag('Moves to a position are refused until the axis is homed.'),
  },
);

const brakeMs = (description: string): Shape<number> =>
  number(description, { minimum: 0, maximum: MAX_BRAKE_MS });

const brake = mapping(
  'A holding brake that the program switches.',
  { output: name('The output that releases the brake while it is on.') },
  {
    releaseMs: brakeMs('How long the brake takes to let go.'),
    engageMs: brakeMs('How long the brake takes to hold.'),
  },
);

const compare = mapping(
  "How the encoder output of its drive is wired to a B01, for a camera's triggers.",
  { encoder: choice("The card's encoder input.", members<CompareSource>(CompareSource)) },
  {
    countsPerUnit: positive('What that input counts in one unit. By default, pulsesPerUnit.'),
    reversed: flag("It counts down while the motor's pulses count up."),
    pulseMicroseconds: whole('The length of each trigger pulse.', 1, U32_MAX),
  },
);

const gantry = mapping(
  'The second motor of an axis that has two.',
  {
    node: addressPart('Its node ID, on the same card.', 'node'),
    maxSkew: positive('How far the two sides may be apart, in units.'),
  },
  {
    reversed: flag('It turns against the first motor.'),
    homeOffset: number(
      "With the beam square: how much farther along the axis the second side's switch is.",
    ),
  },
);

const pulse = mapping(
  'The signals of a pulse axis.',
  {},
  {
    output: choice(
      'The form of the pulses that the drive takes.',
      members<PulseOutputMode>(PulseOutputMode),
    ),
    encoder: choice("The form of the encoder's signal.", members<PulseInputMode>(PulseInputMode)),
    servoOn: choice('The level that turns the drive on.', members<ActiveLevel>(ActiveLevel)),
    inverted: pulseInputs('The inputs that are on while their terminal is off.'),
  },
);

const axis = mapping(
  'An axis.',
  {
    name: name('The name by which programs and dmc know it.'),
    node: addressPart('Its node ID.', 'node'),
  },
  {
    card: addressPart('Its card. A machine with one card can leave this out.', 'card'),
    slot: addressPart('Its channel on an RM04PI in mode 1.', 'slot'),
    unit: text(
      'The label of its unit, such as mm.',
      /^[^\s\p{Cc}[\],;]{1,16}$/u,
      'text of 1 to 16 characters, with no spaces, commas, semicolons or square brackets',
    ),
    pulsesPerUnit: positive('Pulses in one unit.'),
    reversed: flag("Its positive direction is the motor's negative one."),
    modulo: positive('One turn of a rotary axis, in units.'),
    velocity: positive('The speed of a move that gives none, in units a second.'),
    maxVelocity: positive('A move that asks for more speed than this is refused.'),
    maxAcceleration: positive('No motion exceeds this, in units a second squared.'),
    maxJerk: positive('A path with a deviation keeps this, in units a second cubed.'),
    accelTime: seconds('Seconds from rest to top speed.'),
    decelTime: seconds('Seconds from top speed to rest.'),
    curve: choice('The shape of the ramps.', members<Curve>(Curve)),
    tolerance: number('How far from its target it may stand and have arrived, in units.', {
      minimum: 0,
    }),
    encoder: flag('False for a stepper without feedback.'),
    softLimits: mapping(
      'The positions that it must stay between, in units.',
      { min: number('The lowest position.'), max: number('The highest position.') },
      {},
    ),
    homing: orEmpty(homing),
    brake,
    gantry,
    backlash: number('The slack between the motor and the load, in units.', { minimum: 0 }),
    screwErrors: either(
      (value) => typeof value === 'string',
      text('A CSV file of such rows.', /^[^\p{Cc}]{1,1000}$/u, 'the path of a CSV file'),
      screwRows('units'),
    ),
    compare,
    pulse: orEmpty(pulse),
  },
);

const terminal = {
  name: name('The name by which programs and dmc know it.'),
  node: either(
    (value) => value === 'card',
    choice("The card's own pin.", new Map([['card', CARD_NODE]])),
    addressPart("The node ID of its module, or the word card for the card's own pin.", 'node'),
  ),
  bit: number('Its number on the module, counted from 0.', { minimum: 0 }, true),
};
const terminalOptions = {
  card: addressPart('Its card. A machine with one card can leave this out.', 'card'),
  inverted: flag('It is on while its terminal is off.'),
};
const input = mapping('A digital input.', terminal, terminalOptions);
const output = mapping('A digital output.', terminal, {
  ...terminalOptions,
  safe: flag('Its value after every ending that stops the axes.'),
  whenPaused: flag('Its value during a pause, from when the axes stand until they go on.'),
  delayMs: number('How much earlier it is switched along a path, or later if negative.', {
    minimum: -MAX_OUTPUT_DELAY_MS,
    maximum: MAX_OUTPUT_DELAY_MS,
  }),
});

const interlock = mapping(
  'An input that keeps the machine from moving. It is no safety function.',
  {
    input: name('The input. The interlock is active while that is on or cannot be read.'),
    action: choice(
      'What it does to the machine.',
      new Map(INTERLOCK_ACTIONS.map((action) => [action, action])),
    ),
  },
  {},
);

export const machineFile = mapping(
  "A machine on Delta's PCI-DMC-A01/B01 cards: its nodes, axes, inputs and outputs.",
  {
    version: choice(
      'The version of this format.',
      new Map([[MACHINE_FILE_VERSION, MACHINE_FILE_VERSION]]),
    ),
    cards: list('The cards that the machine uses.', card, 1),
  },
  {
    name: name('The name of the machine.'),
    assumptions: orEmpty(assumptions),
    inputs: orEmpty(list('Its named inputs.', input)),
    outputs: orEmpty(list('Its named outputs.', output)),
    interlocks: orEmpty(list('Its interlocks.', interlock)),
    axes: orEmpty(list('Its named axes.', axis)),
    gcode,
  },
);

export type FileContents = ValueOf<typeof machineFile>;
export type FileCard = ValueOf<typeof card>;
export type FileAxis = ValueOf<typeof axis>;
export type FileTerminal = ValueOf<typeof input>;

/** The JSON Schema of a machine file. The package also has it as `machine.schema.json`. */
export const MACHINE_FILE_SCHEMA: Readonly<Record<string, unknown>> = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'pci-dmc machine file',
  ...machineFile.schema,
};
