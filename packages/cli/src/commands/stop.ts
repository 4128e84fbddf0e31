import type { Machine, System } from '@pci-dmc/core';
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

/** A faulty machine file must not keep the axes from being stopped. */
function machineIfSound(session: Session): Machine | undefined {
  try {
    return session.machine;
  } catch (error) {
    session.terminal.warn(`dmc: stopping without the machine file.\n${messageOf(error)}`);
    return undefined;
  }
}

function takeRamps(system: System, machine: Machine | undefined): void {
  for (const axis of system.axes) {
    const { card, node, slot } = axis.address;
    const { accelTime, decelTime } =
      machine?.axes.find(
        (own) => own.card === card && own.node === node && (own.slot ?? 0) === slot,
      ) ?? {};
    axis.configure({ accelTime, decelTime });
  }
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
    (_: string[], { decelTime, emergency }: { decelTime?: number; emergency?: boolean }) => {
      const session = begin();
      const machine = session.host?.machine ?? machineIfSound(session);
      const stop = async (system: System): Promise<void> => {
        takeRamps(system, machine);
        await (emergency ? system.emergencyStop() : system.stop({ decelTime }));
        const stopped = system.axes.map(({ address }) => address);
        session.terminal.report({ stopped }, [`Stopped ${count(stopped.length, 'axis', 'axes')}.`]);
      };
      session.announce(machine);
      // Opened without the machine, so that a ring which differs from it is stopped too.
      return session.useMachine(undefined, stop, { ...WATCH, onConnect: (host) => host.stop() });
    },
  );
}
