/**
 * The card's table holds only the next moment, so that a stop acts soon. A writer holds what comes
 * after that, where it can still be replaced. Everything in it is plain data, to cross a socket.
 */
export interface TableWriter {
  /** Tells whether it was in time: a row that the card has cannot be replaced. */
  revise(revision: Revision): boolean;
  /** Stops on the path of the rows that it has. Gives the number of the last row. */
  windDown(seconds: number): number;
  state(): WriterState;
  /** Other motions play through the same table. */
  readonly shared: boolean;
  /** Takes its axes out of the table. Those that still move stop dead. */
  close(): void;
}

export interface WriterSetup {
  readonly card: number;
  readonly nodes: readonly number[];
  /** All nodes of the table that are axes. Default: `nodes`. */
  readonly axes?: readonly number[];
  /** Row 0: the commands of nodes 1-12. */
  readonly start: readonly number[];
  /** For each of the nodes, the most in pulses and cycles, or 0 if that is not known. */
  readonly accelerations: readonly number[];
  /** The table may go on after it stood empty, if the axes had come to rest. */
  readonly mayRest: boolean;
}

/** Replaces all that follows row `from`. */
export interface Revision {
  readonly from: number;
  /** The positions of nodes 1-12, for each row. */
  readonly rows: Int32Array;
  /** In order. */
  readonly switches: readonly Switch[];
  /** It is the ramp of a stop or a pause, and its rows will not be replaced. */
  readonly last: boolean;
  /** The path has failed or been stopped, so `unsafe` switches are left out from now on. */
  readonly givenUp?: boolean;
}

/** Sets the bits of `mask` in an output port, once a row has been played. */
export interface Switch {
  readonly row: number;
  readonly card: number;
  readonly node: number;
  readonly slot: number;
  readonly port: number;
  readonly mask: number;
  readonly on: boolean;
  /** It takes an output from its safe value. */
  readonly unsafe: boolean;
}

export interface WriterState {
  /** The last row that the card has been given, and that it has played. */
  readonly sent: number;
  readonly played: number;
  /** Changes while the card plays, be it the rows of another motion. */
  readonly progress: number;
  /** The mode has been turned on for its axes. */
  readonly begun: boolean;
  /** The table ran empty while the axes moved, and gets no more rows. */
  readonly ranDry: boolean;
  /** Its last row, once another than its writer has wound it down or closed it. */
  readonly takenOverTo?: number;
  /** What went wrong first. The writer goes on, if it can. */
  readonly failure?: string;
}
