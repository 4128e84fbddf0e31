import type { Connection } from '../connection/connection.js';
import { rowMsOf } from '../moves/table/writer/local-writer.js';

/** The rows over which the speed of calls is measured, at most. */
const MEASURED_ROWS = 3;
/** Where simulated time stands still, no row is ever played during a call. */
const MOST_POLLS = 2000;

/**
 * Polls a playing table until the card has just taken a row, so that `calls` further calls are made
 * before it takes the next. Gives the rows that wait then, or nothing if calls are too slow for that.
 */
export function awaitCycleStart(
  connection: Connection,
  card: number,
  calls: number,
): number | undefined {
  const { api, clock } = connection;
  let waiting = api.getDdaCnt({ card });
  /** Gives the polls until the count changed, or nothing if it stands. */
  const awaitRow = (): number | undefined => {
    const [before, deadline] = [waiting, clock.now() + 3 * rowMsOf(connection)];
    for (let polls = 1; polls <= MOST_POLLS && clock.now() <= deadline; polls++) {
      waiting = api.getDdaCnt({ card });
      if (waiting !== before) return polls;
    }
    return undefined;
  };
  if (awaitRow() === undefined) return waiting;
  for (let rows = 1, polls = 0; rows <= MEASURED_ROWS; rows++) {
    polls += awaitRow() ?? Infinity;
    // The poll that sees the change may be a whole call late.
    if (polls > (calls + 1) * rows) return waiting;
  }
  return undefined;
}
