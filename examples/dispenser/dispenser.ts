// A glue dispenser. It takes a System, and so runs on a real card and on the simulator alike.
import { ArcDirection, MotionError, type System } from '@pci-dmc/core';

type Log = (line: string) => void;

const TRAVEL_HEIGHT = 0;
const GLUE_HEIGHT = -40;

/** Clears any alarm, and homes what needs it. Z goes first, to lift the needle clear. */
async function makeReady(system: System): Promise<void> {
  for (const axis of ['z', 'x', 'y'].map((name) => system.axis(name))) {
    if (axis.alarm) await axis.resetAlarm();
    await axis.enable();
    if (!axis.homed) await axis.home();
    if (axis.name === 'z') await axis.moveTo(TRAVEL_HEIGHT);
  }
}

/** Lays a bead round a slot. */
async function gluePart(system: System): Promise<void> {
  const [xy, z, valve] = [system.group(['x', 'y']), system.axis('z'), system.output('valve')];
  const halfTurn = { kind: 'arc', angle: 180, direction: ArcDirection.CounterClockwise } as const;

  await xy.moveTo([40, 20]);
  await z.moveTo(GLUE_HEIGHT);
  await xy.follow(
    [
      { kind: 'output', output: valve, value: true },
      { kind: 'dwell', seconds: 0.1 },
      { kind: 'line', to: [100, 20] },
      { ...halfTurn, center: [100, 35] },
      { kind: 'line', to: [40, 50] },
      { ...halfTurn, center: [40, 35] },
      { kind: 'output', output: valve, value: false },
    ],
    { velocity: 80, deviation: 0.05 },
  );
  await z.moveTo(TRAVEL_HEIGHT);
}

/** Glues a part for each press of the start button. After a fault, the next press tries again. */
async function glueParts(system: System, count: number, log: Log): Promise<void> {
  const start = system.input('start');
  for (let done = 0; done < count;) {
    await start.waitFor(false);
    await start.waitFor(true);
    try {
      await makeReady(system);
      await gluePart(system);
      log(`Part ${++done} is done.`);
    } catch (error) {
      if (!(error instanceof MotionError)) throw error;
      log(error.message);
    }
  }
}

export async function runDispenser(system: System, parts: number, log: Log): Promise<void> {
  // The door's interlock pauses the machine and shuts the valve. Going on is the program's choice.
  const stopListening = system.onEvent(({ kind }) => {
    if (kind === 'interlock') log('The door is open.');
    if (kind !== 'interlock-cleared') return;
    log('The door is shut.');
    system.resume().catch((error: Error) => log(error.message));
  });
  await glueParts(system, parts, log).finally(stopListening);
}
