import type { Axis, Machine, MachineAxis, System } from '@pci-dmc/core';
import { Option, type Command } from 'commander';
import { messageOf } from '../failures.js';
import { WATCH, type Session } from '../machine/session.js';
import { notNegative } from '../terminal/arguments.js';
import { count } from '../terminal/words.js';
import { addHelp, type Begin } from './definition.js';

const NOTE = `This is no emergency stop. It never asks first.
With a host ("dmc serve") it acts at once, whoever has control, and the servos
keep holding. Without one it is for clearing up after a program that died: it
boots the cards, which takes seconds, and ends by turning the servos off.`;

interface StopOptions {
  readonly decelTime?: number;
  readonly emergency?: boolean;
}

/** A faulty machine file must not keep the axes from being stopped. */
function machineIfSound(session: Session): Machine | undefined {
  try {
    return session.machine;
  } catch (error) {
    session.terminal.warn(`dmc: stopping without the machine file.\n${messageOf(error)}`);
    return undefined;
  }
}

function settingsOf(machine: Machine | undefined, { address }: Axis): Partial<MachineAxis> {
  const { card, node, slot } = address;
  const matches = (own: MachineAxis): boolean =>
    own.card === card && own.node === node && (own.slot ?? 0) === slot;
  return machine?.axes.find(matches) ?? {};
}

/** Tells the system of the safe outputs and brakes that the ring has, so that closing sets them. */
function secure({ terminal }: Session, system: System, machine: Machine): void {
  const steps = [
    ...(machine.outputs ?? []).map(
      (output) => () => system.defineOutput({ card: machine.cards[0]?.id, ...output }),
    ),
    ...system.axes.map((axis) => () => axis.configure({ brake: settingsOf(machine, axis).brake })),
  ];
  for (const step of steps) {
    try {
      step();
    } catch (error) {
      terminal.warn(`dmc: ${messageOf(error)}`);
    }
  }
}

async function stop(session: Session, { decelTime, emergency }: StopOptions): Promise<void> {
  const { host, terminal } = session;
  const machine = host?.machine ?? machineIfSound(session);
  const stopAxis = (axis: Axis): Promise<void> => {
    const own = settingsOf(machine, axis);
    return axis.stop({ decelTime: decelTime ?? own.decelTime ?? own.accelTime });
  };
  const work = async (system: System): Promise<void> => {
    const stops = emergency ? [system.emergencyStop()] : system.axes.map(stopAxis);
    await Promise.allSettled(stops);
    if (machine && !host) secure(session, system, machine);
    await Promise.all(stops);
    const stopped = system.axes.map(({ address }) => address);
    terminal.report({ stopped }, [`Stopped ${count(stopped.length, 'axis', 'axes')}.`]);
  };
  session.announce(machine);
  // Opened without the machine file, so that a ring which differs from it is stopped too.
  await session.useMachine(host?.machine, work, { ...WATCH, onConnect: (own) => own.stop() });
}

export function addStop(program: Command, begin: Begin): void {
  const command = program
    .command('stop')
    .description('stop every axis')
    .argument('[axes...]', 'makes no difference: all are stopped')
    .addOption(
      new Option('--decel-time <s>', 'seconds to rest').argParser(notNegative('--decel-time')),
    )
    .addOption(new Option('--emergency', 'stop with no ramp').conflicts('decelTime'));
  addHelp(command, NOTE, ['dmc stop', 'dmc stop --decel-time 0.5']).action(
    (_: string[], options: StopOptions) => stop(begin(), options),
  );
}
