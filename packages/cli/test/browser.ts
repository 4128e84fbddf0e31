import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Browser, type Locator, type Page } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe', 'msedge.exe'];

/** CHROMIUM, or else one on PATH. Without one, tests are skipped, or fail under `.ci/run`. */
export function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found =
    process.env.CHROMIUM ||
    NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (found) return found;
  if (process.env.REQUIRE_ALL_TOOLS) throw new Error('There is no Chromium to test pages in.');
  process.stderr.write(
    'There is no Chromium, so no page is tested in a browser. Install it, or set CHROMIUM.\n',
  );
  return undefined;
}

/** Playwright's own flags keep it off the network. */
export function launchChromium(executablePath = findChromium()): Promise<Browser> {
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}

export async function drawn(page: Page): Promise<void> {
  await page.evaluate(
    'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))',
  );
}

export async function openPlot(page: Page, path: string): Promise<void> {
  page.setDefaultTimeout(100_000);
  await page.goto(pathToFileURL(path).href);
  await page.locator('#in-view:not(:empty)').waitFor();
  await drawn(page);
}

/** Drags between two places, given as shares of the area's width and height. */
export async function drag(area: Locator, from: number, to: number): Promise<void> {
  const { x, y, width, height } = (await area.boundingBox())!;
  const { mouse } = area.page();
  await mouse.move(x + from * width, y + from * height);
  await mouse.down();
  await mouse.move(x + to * width, y + to * height, { steps: 2 });
  await mouse.up();
  await drawn(area.page());
}
