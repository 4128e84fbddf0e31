import { CONSTANTS, deviceInfo, formatAddress } from '@pci-dmc/ffi';
import { hasBit, withBit } from '../bits.js';
import type { Card } from '../card/card.js';
import { AnalogInput } from '../devices/analog-input.js';
import { AnalogOutput } from '../devices/analog-output.js';
import type { Device } from '../devices/device.js';
import type { DigitalModule } from '../devices/digital-module.js';
import type { Panel } from '../devices/panel.js';
import { flag, oneOf, reject, wholeNumber } from '../rig/checks.js';
import type { Terminals } from './names.js';
import type { SimulatedAnalog, SimulatedCard, SimulatedDigital, SimulatedNode } from './types.js';

const { portBits, analogChannels } = CONSTANTS;
const BUTTONS = ['x', 'y', 'z'] as const;

/** Throws an error that says what a device is, and what it has not got. */
export function lacks({ bus, id, type }: Device, what: string): never {
  const name = deviceInfo(type)?.name ?? `device of type 0x${type.toString(16)}`;
  throw new RangeError(
    `The ${name} at ${formatAddress({ card: bus.card, node: id })} has no ${what}.`,
  );
}

/** What a test can do to a node's cable. */
export function nodeControls(device: Device): SimulatedNode {
  return {
    get linked() {
      return device.linked;
    },
    loseLink: () => device.setLink(false),
    dropFrames: (count) => device.link.disturb(wholeNumber('count', count, 1)),
    restoreLink: () => device.setLink(true),
  };
}

/** What a test can see of a digital module and do to it. */
export function digitalControls(module: DigitalModule): SimulatedDigital {
  const panel = (): Panel => module.panel ?? lacks(module, 'handwheel or jog panel; use an RM64MN');
  const pair = (buttons: unknown): number => BUTTONS.indexOf(oneOf('buttons', buttons, BUTTONS));
  const outputs = (port: number): number =>
    module.outputs.has(port) ? module.terminals(port) : lacks(module, `output port ${port}`);
  const [inputPorts, outputPorts] = [[...module.inputs.values()], [...module.outputs.keys()]];
  const portIndex = (bit: number): number => Math.floor(wholeNumber('bit', bit, 0) / portBits);
  const inputPortOf = (bit: number): (typeof inputPorts)[number] =>
    inputPorts[portIndex(bit)] ?? lacks(module, `input ${bit}`);
  return {
    setInputs: (port, value) => {
      const inputs = module.inputs.get(port) ?? lacks(module, `input port ${port}`);
      inputs.set(wholeNumber('value', value, 0, 2 ** portBits - 1));
    },
    input: (bit) => hasBit(inputPortOf(bit).terminals, bit % portBits),
    setInput: (bit, on) => {
      const inputs = inputPortOf(bit);
      inputs.set(withBit(inputs.terminals, bit % portBits, flag('on', on)));
    },
    outputs,
    output: (bit) => {
      const port = outputPorts[portIndex(bit)] ?? lacks(module, `output ${bit}`);
      return hasBit(outputs(port), bit % portBits);
    },
    turnHandwheel: (clicks) => panel().turn(wholeNumber('clicks', clicks)),
    selectAxis: (position) => panel().select(wholeNumber('position', position, 0, 3)),
    pressJog: (buttons, direction) =>
      panel().press(pair(buttons), oneOf('direction', direction, [1, -1])),
    releaseJog: (buttons) => panel().press(pair(buttons), 0),
  };
}

/** What a test can see of an analog module and do to it. */
export function analogControls(module: Device): SimulatedAnalog {
  const checked = (channel: number): number =>
    wholeNumber('channel', channel, 0, analogChannels - 1);
  return {
    setInput: (channel, value) => {
      if (!(module instanceof AnalogInput)) lacks(module, 'analog inputs');
      if (!Number.isFinite(value)) reject('value', 'a finite number', value);
      module.channel(checked(channel)).apply(value);
    },
    output: (channel) =>
      module instanceof AnalogOutput
        ? module.terminal(checked(channel))
        : lacks(module, 'analog outputs'),
  };
}

/** The card's own pins, as a machine names them on node 0. */
export function pinControls(card: Card): Terminals {
  return {
    input: (bit) => hasBit(card.inputs, bit),
    setInput: (bit, on) => card.setInputs(withBit(card.inputs, bit, on)),
    output: (bit) => hasBit(card.outputs, bit),
  };
}

/** What a test can see of a card and do to it. */
export function cardControls(card: Card): SimulatedCard {
  return {
    get output() {
      return hasBit(card.outputs, 0);
    },
    get outputs() {
      return card.outputs;
    },
    get compareTriggers() {
      return card.triggers.entries;
    },
    setInput: (on) => card.setInputs(withBit(card.inputs, 0, flag('on', on))),
    setInputs: (value) => card.setInputs(wholeNumber('value', value, 0, 2 ** 32 - 1)),
    clearCompareTriggers: () => card.triggers.clear(),
  };
}
