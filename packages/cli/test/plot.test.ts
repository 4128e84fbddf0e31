import { readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { formatHead } from '@pci-dmc/core/internal';
import { drag, drawn, findChromium, launchChromium, openPlot } from './browser.js';
import { dmc, scratchFiles } from './workplace.js';

const file = scratchFiles();
const executablePath = findChromium();
const NAMES = ['=1+"x"', `</script><img src=x onerror="document.title='run'"><!--`];

/** 40 seconds on a circle of radius 50, which is three blocks. Two periods are missed at 30 s. */
function circle(): string {
  const series = NAMES.flatMap((axis) =>
    ['position', 'velocity', 'followingError'].map((signal) => ({ axis, signal, unit: 'mm' })),
  );
  let text = formatHead({ source: 'simulator', periodMs: 1, series });
  for (let ms = 0; ms <= 40_000; ms++) {
    if (ms === 30_000 || ms === 30_001) continue;
    const angle = (2 * Math.PI * ms) / 40_000;
    const [x, y] = [Math.cos(angle), Math.sin(angle)].map((share) => (50 * share).toFixed(4));
    text += `${ms / 1000},${x},${ms},0,${y},0,0,${ms === 30_002 ? 2 : 0}\n`;
  }
  return text;
}

describe('dmc plot', () => {
  const SHORT =
    '# dmc-recording version=1 periodMs=1 source=hardware\ntime [s],note,position [mm] x,missed\n0,a,1,0\n';

  it('writes beside the recording, replaces its own page, and names what it left out', async () => {
    const path = file('run.csv', SHORT);
    await dmc(['plot', path]);
    const { code, json } = await dmc(['plot', path, '--json']);
    expect(code).toBe(0);
    expect(json).toMatchObject({ file: path.replace('.csv', '.html'), rows: 1, ignored: ['note'] });
  });

  it('loses no other file, and leaves none behind when it fails', async () => {
    const [path, other] = [file('run.csv', SHORT), file('mine.html', 'precious')];
    const broken = file('broken.csv', `${SHORT}1,b,oops,0\n`);
    const before = readdirSync(dirname(path));
    for (const args of [
      [path, '-o', other],
      [path, '-o', path, '--force'],
      [broken, '-o', other, '--force'],
      [broken],
    ])
      expect((await dmc(['plot', ...args])).code).toBe(2);
    expect([path, other].map((kept) => readFileSync(kept, 'utf8'))).toEqual([SHORT, 'precious']);
    expect(readdirSync(dirname(path))).toEqual(before);
  });
});

describe.skipIf(!executablePath)('the page in Chromium', () => {
  const events: string[] = [];
  let browser: Browser;
  let page: Page;
  const chart = (index: number) => page.locator('main > div .u-over').nth(index);
  const inView = async () => (await page.textContent('#in-view'))!.match(/[\d.]+/g)!.map(Number);

  /** The bounds of the pixels of a canvas that pass a test, as shares of the plotting area's width. */
  const boundsOf = (section: string, color: 'blue' | 'red') =>
    page
      .locator(section)
      .first()
      .evaluate((element, wanted) => {
        const canvas = element.querySelector('canvas')!;
        const { offsetLeft, offsetWidth } = element.querySelector<HTMLElement>('.u-over')!;
        const { data, width } = canvas
          .getContext('2d')!
          .getImageData(0, 0, canvas.width, canvas.height);
        const bounds = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
        for (let i = 0; i < data.length; i += 4) {
          const [r, g, b, alpha] = data.subarray(i, i + 4);
          if (alpha < 60 || !(wanted === 'blue' ? b > r + 120 : r > g + 50 && g === b)) continue;
          const [x, y] = [
            (((i / 4) % width) - offsetLeft) / offsetWidth,
            Math.floor(i / 4 / width) / offsetWidth,
          ];
          bounds.left = Math.min(bounds.left, x);
          bounds.right = Math.max(bounds.right, x);
          bounds.top = Math.min(bounds.top, y);
          bounds.bottom = Math.max(bounds.bottom, y);
        }
        return { ...bounds, aspect: (bounds.right - bounds.left) / (bounds.bottom - bounds.top) };
      }, color);

  beforeAll(async () => {
    const output = file('circle.html');
    await dmc(['plot', file('circle.csv', circle()), '-o', output, '--title', NAMES[1]!]);
    browser = await launchChromium(executablePath);
    page = await browser.newPage({ viewport: { width: 1300, height: 1000 } });
    page.on('pageerror', (error) => events.push(error.message));
    page.on('console', (message) => message.type() === 'error' && events.push(message.text()));
    page.on(
      'request',
      (request) => request.url().endsWith('circle.html') || events.push(request.url()),
    );
    await openPlot(page, output);
  });
  afterAll(() => browser?.close());

  it('shows names and the title as text', async () => {
    expect([await page.title(), await page.textContent('h1')]).toEqual([NAMES[1], NAMES[1]]);
    const labels = await page.locator('.u-legend').first().locator('.u-label').allTextContents();
    expect(labels).toEqual(['time (s)', ...NAMES]);
    expect(await page.locator('img').count()).toBe(0);
  });

  it('has the three charts, with the recorded value under the pointer', async () => {
    expect(await page.locator('main > div h2').allTextContents()).toEqual([
      'Position (mm)',
      'Velocity (mm)',
      'Following error (mm)',
    ]);
    const { width } = (await chart(1).boundingBox())!;
    await chart(1).hover({ position: { x: 0.9 * width, y: 50 } });
    await drawn(page);
    const texts = await page
      .locator('main > div .u-legend')
      .nth(1)
      .locator('.u-value')
      .allTextContents();
    const [time, ramp] = texts.map((text) => Number(text.replace(',', '')));
    expect(time).toBeCloseTo(36, 0);
    expect(ramp).toBe(Math.round(time! * 1000));
  });

  it('marks the missed periods where they were', async () => {
    expect(await page.textContent('mark')).toContain('2 missed periods');
    const { left, right } = await boundsOf('main > div section', 'red');
    expect([left, right]).toEqual([expect.closeTo(0.75, 1.7), expect.closeTo(0.75, 1.7)]);
  });

  it('draws a circle round', async () => {
    expect((await boundsOf('aside', 'blue')).aspect).toBeCloseTo(1, 1);
  });

  it('zooms all charts and the path together, and out again', async () => {
    await drag(chart(2), 0.5, 0.99);
    expect(await inView()).toEqual([expect.closeTo(20, 0), expect.closeTo(39.6, 0)]);
    expect((await boundsOf('main > div section', 'red')).left).toBeCloseTo(10 / 19.6, 1);
    expect((await boundsOf('aside', 'blue')).aspect).toBeCloseTo(2, 1);
    await chart(0).dblclick();
    await drawn(page);
    expect(await inView()).toEqual([0, 40]);
  });

  it('zooms the path by itself', async () => {
    const path = page.locator('aside .u-over');
    await drag(path, 0.4, 0.6);
    // The middle of the circle is empty.
    expect((await boundsOf('aside', 'blue')).left).toBe(Infinity);
    await path.dblclick();
    await drawn(page);
    expect((await boundsOf('aside', 'blue')).aspect).toBeCloseTo(1, 1);
  });

  it('has fetched nothing and raised no error', () => {
    expect(events).toEqual([]);
  });
});
