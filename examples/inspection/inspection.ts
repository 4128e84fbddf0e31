// An optical inspection cell. X carries the camera, the gantry Y steps from row to row, and Z
// focuses. Meanwhile an indexer brings the next board. machine.yaml describes all of them.
import type { System } from '@pci-dmc/core';

type Log = (line: string) => void;

const ROWS = [20, 25, 30];
const [LEFT, RIGHT, PITCH, RUN_UP] = [20, 120, 5, 10];
const FOCUS_HEIGHT = -30;

/** Z goes first, to lift the camera clear. Homing Y also squares its beam. */
async function makeReady(system: System): Promise<void> {
  for (const axis of ['z', 'x', 'y', 'indexer'].map((name) => system.axis(name))) {
    await axis.enable();
    if (!axis.homed) await axis.home();
  }
}

/** Takes a picture every 5 mm of each row, to and fro, and gives their number. */
async function scanBoard(system: System): Promise<number> {
  const [x, xy] = [system.axis('x'), system.group(['x', 'y'])];
  let pictures = 0;
  for (const [row, y] of ROWS.entries()) {
    const [from, to, way] = row % 2 === 0 ? [LEFT, RIGHT, 1] : [RIGHT, LEFT, -1];
    await xy.moveTo([from - way * RUN_UP, y]);
    const count = (RIGHT - LEFT) / PITCH + 1;
    await using shots = x.triggerEvery({ from, interval: way * PITCH, count });
    await x.moveTo(to + way * RUN_UP);
    if (shots.missed > 0) throw new Error(`Row ${row + 1} lacks ${shots.missed} pictures.`);
    pictures += shots.fired;
  }
  return pictures;
}

export async function inspect(system: System, boards: number, log: Log): Promise<void> {
  const [z, indexer, light] = [system.axis('z'), system.axis('indexer'), system.output('light')];
  // The door's interlock pauses the cell. Going on is the program's choice.
  const stopListening = system.onEvent(({ kind }) => {
    if (kind === 'interlock') log('The door is open.');
    if (kind === 'interlock-cleared') system.resume().catch((error: Error) => log(error.message));
  });
  try {
    await makeReady(system);
    await z.moveTo(FOCUS_HEIGHT);
    light.set(true);
    for (let board = 1; board <= boards; board++) {
      const [pictures] = await Promise.all([scanBoard(system), indexer.moveBy(90)]);
      log(`Board ${board}: ${pictures} pictures.`);
    }
    await z.moveTo(0);
  } finally {
    light.set(false);
    stopListening();
  }
}
