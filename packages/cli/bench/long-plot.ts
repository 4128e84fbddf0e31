/** Times the plot of ten minutes of 12 axes at 1 kHz against that of one minute. Build first. */
import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { formatHead } from '@pci-dmc/core/internal';
import { writePlot } from '../src/plot/write-plot.js';
import { drag, drawn, launchChromium, openPlot } from '../test/browser.js';

const AXES = Array.from({ length: 12 }, (_, i) => i);
const UNITS = { position: 'mm', velocity: 'mm/s', followingError: 'mm' };

/** Every axis swings all the time, with noise, which is the hard case for size and for drawing. */
function writeRecording(path: string, seconds: number): void {
  const series = AXES.flatMap((i) =>
    Object.entries(UNITS).map(([signal, unit]) => ({ axis: `a${i + 1}`, signal, unit })),
  );
  writeFileSync(path, formatHead({ source: 'simulator', periodMs: 1, series }));
  let seed = 1;
  const noise = (): number => (seed = (seed * 16807) % 2147483647) / 2147483647 - 0.5;
  for (let second = 0; second < seconds; second++) {
    let text = '';
    for (let ms = second % 50 === 25 ? 3 : 0, missed = ms; ms < 1000; ms++, missed = 0) {
      const time = second + ms / 1000;
      const values = AXES.flatMap((i) => {
        const rate = 0.3 + i * 0.071;
        const velocity = 100 * rate * Math.cos(rate * time);
        return [
          100 * Math.sin(rate * time) + noise() / 2000,
          velocity + noise(),
          velocity / 250 + noise() / 200,
        ];
      });
      text += `${time.toFixed(6)},${values.map((value) => value.toFixed(4)).join(',')},${missed}\n`;
    }
    appendFileSync(path, text);
  }
}

async function timed(step: () => unknown): Promise<number> {
  const start = performance.now();
  await step();
  return (performance.now() - start) / 1000;
}

const folder = mkdtempSync(join(tmpdir(), 'pci-dmc-'));
const browser = await launchChromium();

async function measure(seconds: number): Promise<Record<string, number>> {
  const [recording, output] = [join(folder, 'run.csv'), join(folder, 'run.html')];
  writeRecording(recording, seconds);
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
  const chart = page.locator('main > div .u-over').first();
  const figures = {
    'recording, MB': statSync(recording).size / 1e6,
    'dmc plot, s': await timed(() =>
      writePlot({ recording, output }, new URL('../dist/', import.meta.url)),
    ),
    'page, MB': statSync(output).size / 1e6,
    'opening, s': await timed(() => openPlot(page, output)),
    'zoom to a tenth, s': await timed(() => drag(chart, 0.4, 0.5)),
    'zoom out, s': await timed(() => chart.dblclick().then(() => drawn(page))),
  };
  if (process.argv[2]) await page.screenshot({ path: process.argv[2] });
  await page.close();
  return figures;
}

try {
  const [short, long] = [await measure(60), await measure(600)];
  const round = (value: number): number => Number(value.toPrecision(2));
  const rows = Object.entries(long).map(([name, value]) => [
    name,
    {
      '1 minute': round(short[name]!),
      '10 minutes': round(value),
      ratio: round(value / short[name]!),
    },
  ]);
  console.table(Object.fromEntries(rows));
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
