/** A host's client that dies or closes, and the next one that takes its place. */

const throughHost = ({ route }) => route === 'host';

async function replace({ sim, referee, session }, killed) {
  if (!session.isClient()) return;
  const { motions, outputs } = referee;
  const theirs = motions.live.filter(({ ofClient }) => ofClient);
  const why = `its client ${killed ? 'died' : 'closed'}`;
  const hold = motions.hold(undefined, { kind: 'stop', promise: 6, why, only: theirs });
  hold.firmIn(referee.stopMs);
  // The safe values are written at the ending, after its ramps, and when the next client opens.
  const done = outputs.expectSafeWrites();
  const safe = outputs.all.filter(
    ({ settings, paths }) => settings.safe !== undefined && paths.size === 0,
  );
  if (killed && !outputs.mayBeHeld()) for (const output of safe) outputs.expectSafe(output);
  await session.replaceProgram(killed);
  await sim.clock.sleep(1);
  done();
}

export const clients = {
  choices: { namesOnly: [false, true] },

  calls: {
    kill: { weight: 2, needs: throughHost, run: (context) => replace(context, true) },
    closeClient: { needs: throughHost, run: (context) => replace(context, false) },
  },
};
