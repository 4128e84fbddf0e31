/** A recording of the black box, as the scope shows it. */
import { splitCells } from '../../../../core/src/text/csv-cells.js';
import { seriesOfTitle, type Series } from '../../../../core/src/text/recording-format.js';
import { gapsOf, type Mark, type Rows, type Span } from '../../charts/traces.js';
import { t } from '../../language/language.js';

export class FaultRecording {
  readonly series: readonly Series[];
  readonly capture: Rows;
  readonly marks: readonly Mark[];
  span!: Span;

  static async fetch(name: string): Promise<FaultRecording> {
    const response = await fetch(`recordings/${name}`);
    if (!response.ok) throw new Error(t('The recording is no longer there.'));
    return new FaultRecording(name, await response.text());
  }

  /** It reads the file only as the black box wrote it. `dmc plot` reads what an editor has saved. */
  constructor(
    readonly name: string,
    text: string,
  ) {
    const changed = (): Error =>
      new Error(t('The recording has been changed. Open it with dmc plot.'));
    const [titles = [], ...rows] = text
      .split('\n')
      .slice(1, -1)
      .map((line) => splitCells(line, ',', changed));
    // The time comes first, and the missed periods and the events last.
    const [times, ...columns] = titles
      .slice(0, -1)
      .map((_, i) => Float64Array.from(rows, (row) => Number(row[i])));
    const missed = columns.pop();
    this.series = titles.slice(1, -2).flatMap((title) => seriesOfTitle(title) ?? []);
    const whole =
      this.series.length === columns.length && columns.every((own) => own.every(Number.isFinite));
    if (!times?.length || !missed || !whole) throw changed();
    this.capture = { times, columns, gaps: gapsOf(times, missed, 0) };
    this.marks = rows.flatMap((row, i) =>
      row.at(-1) ? [{ time: times[i]!, text: row.at(-1)! }] : [],
    );
    this.zoom(undefined);
  }

  zoom(span: Span | undefined): void {
    this.span = span ?? [0, Math.max(this.capture.times.at(-1)!, 0.01)];
  }
}
