import type { Connection } from '../../connection/connection.js';
import type { Draft, PathPlanner, Row } from '../../planning/look-ahead/planner.js';
import type { PathRun } from '../../supervision/path-run.js';
import type { Cue, OutputAction } from './planned-segments.js';
import type { Switch } from './writer/table-writer.js';

/** The table may get this far while a switch is being checked. */
const NEAR_ROWS = 50;

/** An output segment with the row at which it is switched. */
interface Entry {
  readonly segment: number;
  readonly action: OutputAction;
  readonly row: number;
}

/** Decides at which row of a planned path each output is switched, given its `delayMs`. */
export class OutputSchedule {
  /** The most rows by which any output of the path so far is switched early. */
  lead = 0;
  /** In the order of their rows. */
  #entries: Entry[] = [];
  /** Segments whose outputs have been switched, early, though the rows have not passed them. */
  readonly #switched = new Map<number, Entry>();

  constructor(
    private readonly connection: Connection,
    private readonly path: PathRun,
    private readonly rowMs: number,
  ) {}

  expect(action: OutputAction): void {
    this.lead = Math.max(this.lead, this.#leadOf(action));
  }

  /**
   * The switches of a draft, which is given standing rows where they need them: before it, for an
   * output that must act by the time the axes start, and after it, for one that is switched late.
   */
  schedule(
    planner: PathPlanner<Cue>,
    draft: Draft,
  ): { draft: Draft; switches: Switch[]; adopt: () => void } {
    const { from } = draft;
    const start = planner.row(from);
    // Entries up to `from` can no longer be changed. Later ones stay if their segment is behind.
    const kept = this.#entries.filter(({ row, segment }) => row <= from || segment < start.passed);
    const fixed = new Map([
      ...this.#switched,
      ...kept.map((entry) => [entry.segment, entry] as const),
    ]);
    const wanted = this.#entriesOf(planner, draft);
    let wait = 0;
    if (planner.standsAt(from))
      for (const { segment, row } of wanted)
        wait = Math.max(wait, (fixed.get(segment)?.row ?? from + 1) - row);

    const added = wanted
      .filter(({ segment }) => !fixed.has(segment))
      .map((entry) => ({ ...entry, row: Math.max(from + 1, entry.row + wait) }));
    const entries = [...kept, ...added].sort((a, b) => a.row - b.row || a.segment - b.segment);
    const rows = [...Array<Row>(wait).fill(start), ...draft.rows];
    while (from + rows.length < (entries.at(-1)?.row ?? 0)) rows.push(rows.at(-1) ?? start);
    for (const { action } of added) this.path.claim(action.output.terminal.bit);
    return {
      draft: { from, rows, firm: draft.firm + wait },
      switches: entries.filter(({ row }) => row > from).map(switchOf),
      adopt: () => void (this.#entries = entries),
    };
  }

  /** A card may accept a write to a module that it has lost, so each is checked afterwards. */
  confirm(played: number, passed: number): void {
    for (const segment of this.#switched.keys())
      if (segment < passed) this.#switched.delete(segment);
    while (this.#entries.length > 0 && this.#entries[0]!.row <= played) {
      const entry = this.#entries.shift()!;
      if (this.#leadOf(entry.action) > 0) this.#switched.set(entry.segment, entry);
      const { output, value } = entry.action;
      const { address, bit, inverted } = output.terminal;
      this.connection.assertLinked(address);
      // The module may be back by now. A switch that is about to follow must not be undone.
      const next = this.#entries.find(({ action }) => action.output === output);
      const isLast = (next?.row ?? Infinity) > played + NEAR_ROWS;
      if (isLast && bit.level !== (value !== inverted)) output.set(value);
    }
  }

  #entriesOf(planner: PathPlanner<Cue>, { from, rows }: Draft): Entry[] {
    const entries: Entry[] = [];
    let segment = planner.row(from).passed;
    for (const [k, { passed }] of rows.entries())
      for (; segment < passed; segment++) {
        const action = planner.signalOf(segment)?.action;
        if (action) entries.push({ segment, action, row: from + k + 1 - this.#leadOf(action) });
      }
    return entries;
  }

  #leadOf({ output }: OutputAction): number {
    return Math.round(output.delayMs / this.rowMs);
  }
}

function switchOf({ action: { output, value }, row }: Entry): Switch {
  const { address, port, mask, inverted } = output.terminal;
  const { card, node, slot = 0 } = address;
  const unsafe = output.safe !== undefined && value !== output.safe;
  return { row, card, node, slot, port, mask, on: value !== inverted, unsafe };
}
