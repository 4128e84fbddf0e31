import type { Command } from 'commander';
import { writePlot, type PlotRequest } from '../plot/write-plot.js';
import { count } from '../terminal/words.js';
import { addHelp, type Begin } from './definition.js';

export function addPlot(program: Command, begin: Begin): void {
  const command = program
    .command('plot')
    .description('turn a recording into one HTML file')
    .argument('<recording>', 'a CSV file from dmc record or the black box')
    .option('-o, --output <file>', 'the page to write (default: the recording, as .html)')
    .option('--title <text>', "the page's heading (default: the recording's name)")
    .option('--force', 'replace that file even if it is no plot');
  addHelp(command, 'It touches no card, and the page needs no network.', [
    'dmc plot run.csv',
    'dmc plot run.csv --output tuning.html --title "x after tuning"',
  ]).action((recording: string, options: Partial<PlotRequest>) => {
    const { terminal, environment, encoding } = begin();
    const output = options.output ?? `${recording.replace(/\.(csv|tsv|txt)$/i, '')}.html`;
    const { title: _, ...plot } = writePlot(
      { ...options, recording, output, encoding },
      environment.assets,
    );
    const contents = `${count(plot.rows, 'row')} of ${count(plot.series.length, 'signal')} from the ${plot.source}`;
    terminal.report({ file: output, ...plot }, [
      ...plot.ignored.map(
        (title) => `Left out the column ${JSON.stringify(title)}, which is no signal.`,
      ),
      `Wrote ${output}: ${contents}, ${count(plot.missed, 'missed period')}${plot.events.length > 0 ? `, ${count(plot.events.length, 'mark')} for events` : ''}.`,
    ]);
  });
}
