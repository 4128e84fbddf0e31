/** Reads the words of `dmc sim` as steps through the simulator's controls. */
import { AlarmCode, type Machine } from '@pci-dmc/core';
import { CommandError } from '../failures.js';
import { CONTROLS, type Control, type Parameter } from './generated/controls.js';

export interface Step {
  readonly name: string;
  /** Undefined for a property. */
  readonly args: readonly unknown[] | undefined;
}

export interface Request {
  readonly steps: readonly Step[];
  /** The properties to show, if the words end at a part of the machine. */
  readonly properties: readonly string[] | undefined;
}

const FLAGS: Readonly<Record<string, boolean>> = {
  on: true,
  true: true,
  1: true,
  off: false,
  false: false,
  0: false,
};
const ADDRESS = /^(?:(\d+):)?(\d+)(?:\.(\d+))?$/;
const NUMBER = /^(-?\d+(\.\d+)?|0x[\da-f]+)$/i;

/** `raise-alarm`, `raise_alarm` and `raiseAlarm` are one word. */
const isSame = (word: string, name: string | number): boolean =>
  word.replace(/(?<=.)[-_]/g, '').toLowerCase() === String(name).toLowerCase();

function wordOf(name: string): string {
  return name === 'advanceAsync'
    ? 'advance'
    : name.replace(/[A-Z]/g, (it) => `-${it.toLowerCase()}`);
}

function usageOf(name: string, { params = [] }: Control): string {
  const words = params.map(({ name: own, kind, choices, optional, named }) => {
    const choice =
      kind === 'boolean' ? 'on|off' : choices?.map((it) => wordOf(String(it))).join('|');
    const value = choice ?? wordOf(own).toUpperCase();
    const text = named ? `${wordOf(own)}=N` : value;
    return optional ? `[${text}]` : text;
  });
  return [wordOf(name), ...words].join(' ');
}

/** A line for each control, with those of a part indented under it. */
export function usageLines(className = 'Simulator'): string[] {
  return Object.entries(CONTROLS[className]!).flatMap(([name, control]) => [
    usageOf(name, control),
    ...(control.gives ? usageLines(control.gives).map((line) => `  ${line}`) : []),
  ]);
}

/** Drives display alarms in hexadecimal. */
function alarmOf(word: string): number | undefined {
  const name = Object.keys(AlarmCode).find((it) => !NUMBER.test(it) && isSame(word, it));
  if (name) return AlarmCode[name as keyof typeof AlarmCode];
  return /^AL[\da-f]+$/i.test(word) ? parseInt(word.slice(2), 16) : undefined;
}

function valueOf(word: string, { name, kind, choices }: Parameter, machine?: Machine): unknown {
  if (kind === 'string') return word;
  if (kind === 'boolean') return Object.hasOwn(FLAGS, word) ? FLAGS[word] : undefined;
  if (kind === 'choice') return choices!.find((choice) => isSame(word, choice));
  if (kind === 'number')
    return NUMBER.test(word) ? Number(word) : name === 'code' ? alarmOf(word) : undefined;
  const named = machine?.axes.find((axis) => axis.name === word);
  if (named) return { card: named.card, node: named.node, slot: named.slot };
  const [, card = machine?.cards[0]?.id ?? 0, node, slot] = ADDRESS.exec(word) ?? [];
  return node && { card: Number(card), node: Number(node), slot: slot && Number(slot) };
}

/** Takes its arguments off the front of `words`. */
function argumentsOf(
  name: string,
  control: Control,
  words: string[],
  machine?: Machine,
): unknown[] {
  const refuse = (problem: string): never => {
    throw new CommandError(`${problem} Write: ${usageOf(name, control)}`);
  };
  const read = (word: string, param: Parameter): unknown =>
    valueOf(word, param, machine) ??
    refuse(`${JSON.stringify(word)} is no ${wordOf(param.name)} here.`);
  const params = control.params ?? [];
  const args = params
    .filter(({ named, optional }, index) => !named && !(optional && index >= words.length))
    .map((param) => read(words.shift() ?? refuse(`The ${wordOf(param.name)} is missing.`), param));
  if (control.gives || words.length === 0) return args;
  const options = words.splice(0).map((word) => {
    const [key = '', value] = word.split('=');
    const param = params.find((it) => it.named && isSame(key, it.name));
    return param && value
      ? [param.name, read(value, param)]
      : refuse(`${JSON.stringify(word)} is one word too many.`);
  });
  return [...args, Object.fromEntries(options)];
}

export function parseRequest(given: readonly string[], machine: Machine | undefined): Request {
  const [words, steps] = [[...given], [] as Step[]];
  let className: string | undefined = 'Simulator';
  while (className && words.length > 0) {
    const controls: [string, Control][] = Object.entries(CONTROLS[className]!);
    const word = words.shift()!;
    const [name, control] =
      controls.find(([own]) => isSame(word, wordOf(own).replaceAll('-', ''))) ?? [];
    if (!name || !control) {
      const known = controls.map(([own]) => wordOf(own)).join(', ');
      throw new CommandError(
        `There is no control ${JSON.stringify(word)} here. There are: ${known}.`,
      );
    }
    const args = argumentsOf(name, control, words, machine);
    steps.push({ name, args: control.params && args });
    className = control.gives;
  }
  const properties =
    className === undefined
      ? undefined
      : Object.entries(CONTROLS[className]!).flatMap(([name, { params }]) => (params ? [] : name));
  if (properties?.length === 0)
    throw new CommandError(`Add one of:\n  ${usageLines(className).join('\n  ')}`);
  return { steps, properties };
}
