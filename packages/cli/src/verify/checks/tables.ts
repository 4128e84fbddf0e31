/**
 * The DDA table, started as paths start it: rows first, then the mode. Rows that outlast a stop
 * would make a motor leap, so none is ever played.
 */
import { CONSTANTS } from '@pci-dmc/ffi';
import type { Bench, Checks } from '../bench/bench.js';
import { Inconclusive, isNear, yesOrNo } from '../bench/finding.js';
import type { Steps } from '../bench/pace.js';
import { refusalOf } from '../bench/refusal.js';
import { msBetween } from '../bench/samples.js';

const { maxAxes: COLUMNS, cycleMs } = CONSTANTS;
type Mode = { readonly nodes: number[] } | { readonly enabled: true };

/** Loads rows that move the motor at a share of top speed, and gives how far they go. */
function load(bench: Bench, rows: number, share: number): number {
  const { api, at, card, motor } = bench;
  if (at.node > COLUMNS) throw new Inconclusive('It needs a servo on nodes 1-12.');
  if (api.getDdaCnt(at) > 0) throw new Inconclusive('Earlier rows are still in the table.');
  const from = bench.last.command;
  // Other axes are given their own counts, in case the card plays all columns.
  const standing = Array.from({ length: COLUMNS }, (_, i) => {
    const axis = card.axes.find(({ address }) => address.node === i + 1);
    return axis ? api.getCommand(axis.address) : motor.counterAt(from);
  });
  const travel = (row: number): number => Math.round((row * cycleMs * share * bench.speed) / 1000);
  for (let row = 1; row <= rows; row++) {
    const positions = standing.with(at.node - 1, motor.counterAt(from + travel(row)));
    api.setDdaData(at, { positions });
  }
  return travel(rows);
}

/** Turns the mode on with the first of these arguments that the card takes. */
function* playing<T>(
  bench: Bench,
  modes: readonly Mode[],
  observe: () => Steps<T>,
): Steps<T | undefined> {
  const { api, at } = bench;
  try {
    const taken = modes.some((mode) => refusalOf(() => api.enableDdaMode(at, mode)) === undefined);
    return taken ? yield* observe() : undefined;
  } finally {
    api.enableDdaMode(at, { enabled: false });
  }
}

function* played<T>(bench: Bench, observe: () => Steps<T>): Steps<T> {
  const result = yield* playing(bench, [{ nodes: [bench.at.node] }, { enabled: true }], observe);
  if (result === undefined) throw new Inconclusive('The card refuses to play a table.');
  return result;
}

function* toItsEnd(bench: Bench): Steps<true> {
  yield* bench.until(() => bench.api.getDdaCnt(bench.at) === 0, 'the table to end');
  yield* bench.untilStill();
  return true;
}

/** Whether a mask lets a short table move the motor. */
function* movesWith(bench: Bench, nodes: number[]): Steps<boolean> {
  const from = bench.last.command;
  // So short that a leap to its end would be harmless.
  load(bench, 40, 0.5);
  yield* playing(bench, [{ nodes }], () => bench.wait(200 + bench.lateMs));
  const moved = bench.last.command !== from;
  if (bench.api.getDdaCnt(bench.at) > 0) yield* played(bench, () => toItsEnd(bench));
  return moved;
}

/** Plays a table for the first motor, disturbs it half way, and tells whether it reached its end. */
function* outlasts(bench: Bench, nodes: number[], disturb: () => Steps<void>): Steps<boolean> {
  if (bench.pair[1].node > COLUMNS) throw new Inconclusive('It needs two servos on nodes 1-12.');
  const from = bench.last.command;
  const distance = load(bench, 400, 0.5);
  const played = yield* playing(bench, [{ nodes }], function* () {
    yield* bench.untilMoving();
    yield* disturb();
    yield* bench.untilStill();
    return bench.last.command === from + distance;
  });
  if (played === undefined) throw new Inconclusive('The card refuses a mask.');
  // Only the newer libraries have this. With an older one, the checks that follow are skipped.
  if (bench.api.getDdaCnt(bench.at) > 0) bench.api.clearDdaData(bench.at);
  return played;
}

/** The other findings mean nothing on a card that hands every node to the table. */
function* needMask(bench: Bench): Steps<void> {
  if (yield* movesWith(bench, [unusedNode(bench)]))
    throw new Inconclusive('The card has no mask, so paths keep the other axes idle.');
}

/** Not node 1, whose bit alone would be a plain "on"; and one with no drive, if there is one. */
function unusedNode({ at, card }: Bench): number {
  const others = Array.from({ length: COLUMNS - 1 }, (_, i) => COLUMNS - i).filter(
    (id) => id !== at.node,
  );
  return others.find((id) => !card.nodes.some((node) => node.id === id)) ?? others[0]!;
}

const verdict = (reached: boolean): string => `the table ${reached ? 'played on' : 'ended'}`;

export const TABLE_CHECKS: Checks = {
  ddaMask: {
    motors: 1,
    *measure(bench) {
      const { at } = bench;
      const other = unusedNode(bench);
      const named = yield* movesWith(bench, [at.node, other]);
      const unnamed = yield* movesWith(bench, [other]);
      const verb = (moves: boolean): string => (moves ? 'moves' : 'stands');
      return yesOrNo(
        named && !unnamed,
        `it ${verb(named)} with its bit set, and ${verb(unnamed)} without`,
      );
    },
  },

  ddaOthersMove: {
    motors: 2,
    *measure(bench) {
      const { api, at, pair } = bench;
      yield* needMask(bench);
      const before = bench.last.commands[1];
      const reached = yield* outlasts(bench, [at.node], function* () {
        const move = { distance: bench.pulses(0.01), ...bench.ramp() };
        if (refusalOf(() => api.startTrMove(pair[1], move)) !== undefined) return;
        yield* bench.watch(({ commands }) => commands[1] !== before, 'the other motor');
        api.emgStop(pair[1]);
      });
      const moved = bench.last.commands[1] !== before;
      const detail = `another axis ${moved ? 'moved' : 'was refused'}, and ${verdict(reached)}`;
      return yesOrNo(moved && reached, detail);
    },
  },

  ddaMaskChanges: {
    motors: 2,
    *measure(bench) {
      const { api, at, pair } = bench;
      yield* needMask(bench);
      let refused = false;
      const reached = yield* outlasts(bench, [at.node], function* () {
        for (const nodes of [[at.node, pair[1].node], [at.node]]) {
          refused ||= refusalOf(() => api.enableDdaMode(at, { nodes })) !== undefined;
          yield* bench.wait(20);
        }
      });
      const detail = refused ? 'a new mask is refused' : `after a new mask ${verdict(reached)}`;
      return yesOrNo(reached && !refused, detail);
    },
  },

  ddaDropOut: {
    motors: 2,
    *measure(bench) {
      const { api, at } = bench;
      const second = bench.motors[1]!;
      if (second.axis.settings.brake)
        throw new Inconclusive('It needs two axes that have no brake.');
      const reached = yield* outlasts(bench, [at.node, second.address.node], function* () {
        second.released = true;
        api.ipoSetSvon(second.address, { on: false });
        yield* bench.wait(20);
      });
      return yesOrNo(reached, `after another servo went off ${verdict(reached)}`);
    },
  },

  ddaRows: {
    motors: 1,
    *measure(bench) {
      const rows = 300;
      const distance = load(bench, rows, 1);
      yield* played(bench, () => toItsEnd(bench));
      const cycles =
        msBetween(bench.samples, 0.2 * distance, 0.8 * distance) / (0.6 * rows * cycleMs);
      return yesOrNo(
        isNear(cycles, 1),
        `a row lasts ${cycles.toFixed(1)} cycles`,
        isNear(cycles, 2),
      );
    },
  },

  ddaRowsDropped: {
    motors: 1,
    *measure(bench) {
      const { api, at } = bench;
      load(bench, 200, 0);
      yield* played(bench, () => bench.wait(20));
      yield* bench.wait(20);
      const left = api.getDdaCnt(at);
      if (left > 0) yield* played(bench, () => toItsEnd(bench));
      return yesOrNo(left === 0, `${left} of 200 rows are left`);
    },
  },

  // It must come last: the rows that it may leave go only with the reset of the card.
  tableStopRamps: {
    motors: 1,
    measure(bench) {
      // A ramp from one pulse in a cycle would begin at over 30 rpm.
      if (bench.motor.turn < 2000) throw new Inconclusive('It needs 2,000 pulses a turn or more.');
      const distance = load(bench, 600, 1);
      return played(bench, function* () {
        yield* bench.watch(({ command }) => command >= distance / 6, 'the table to play');
        const from = bench.last.command;
        const refusal = refusalOf(() => bench.api.sdStop(bench.at, { decelTime: 0.2 }));
        if (refusal !== undefined) return yesOrNo(false, `sd_stop answers ${refusal}`);
        yield* bench.untilStill();
        const ramps = (bench.last.command - from) / (bench.speed * 0.1);
        const end =
          bench.last.command === distance ? 'plays on' : ramps < 0.25 ? 'stops dead' : 'ramps down';
        return yesOrNo(end === 'ramps down', `after sd_stop it ${end}`);
      });
    },
  },
};
