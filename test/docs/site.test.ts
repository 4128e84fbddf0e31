import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Browser, type Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { findChromium } from '../../packages/cli/test/browser.js';
import { brokenLinks } from '../../scripts/docs/links.js';
import { ROOT } from '../../scripts/docs/markdown-files.js';
import { buildSite } from '../../scripts/docs/site.js';

const CHROMIUM = findChromium();
const folder = mkdtempSync(join(tmpdir(), 'pci-dmc-site-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

function writeFiles(root: string, files: Record<string, string>): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(join(root, path, '..'), { recursive: true });
    writeFileSync(join(root, path), content);
  }
}

describe('the site', () => {
  const site = join(folder, 'site');
  let problems: string[];

  beforeAll(async () => {
    problems = await buildSite(ROOT, site);
  }, 600_000);

  it('builds with no warning and no broken link', () => {
    expect(problems).toEqual([]);
  });

  it('reaches the types of the wrappers from the wrappers, and not from the index', () => {
    const read = (page: string) => readFileSync(join(site, page), 'utf8');
    expect(read('modules/_pci-dmc_core.html')).toContain('MoveOptions');
    expect(read('modules/_pci-dmc_core.html')).not.toMatch(/\w(Params|Result)\.html/);
    expect(read('interfaces/_pci-dmc_core.Api.html')).toContain('StartTrMoveParams.html');
  });

  describe.skipIf(!CHROMIUM)('in Chromium', () => {
    let browser: Browser;
    let page: Page;

    beforeAll(async () => {
      browser = await chromium.launch({ executablePath: CHROMIUM });
      page = await browser.newPage();
      page.setDefaultTimeout(100_000);
    });
    afterAll(() => browser.close());

    async function search(query: string) {
      await page.goto(pathToFileURL(join(site, 'index.html')).href);
      await page.click('#tsd-search-trigger');
      const results = page.locator('#tsd-search-results a');
      // The index loads in the background, and a query typed before that finds nothing.
      await expect
        .poll(
          async () => {
            await page.fill('#tsd-search-input', query);
            return results.count();
          },
          { interval: 500, timeout: 100_000 },
        )
        .toBeGreaterThan(0);
      return results;
    }

    it.each([
      ['homing', /Guides\.Homing/],
      ['回原點', /Guides\.Homing/],
      ['G-code', /Guides\.G-code/],
      ...['camera', 'gantry', 'backlash', '龙门'].map((word) => [word, /Guides\..*antr/]),
    ])('leads a search for %s to its guide', async (query, guide) => {
      expect(await (await search(query)).first().getAttribute('href')).toMatch(guide);
    });

    it('finds a wrapper, and none of the types of its parameters', async () => {
      const found = await (await search('startTrMove')).allInnerTexts();
      expect(found.join()).toContain('Api.startTrMove');
      expect(found.join()).not.toContain('Params');
    });

    it.each([
      ['_DMC_01_start_tr_move', /^_DMC_01_start_tr_move$/],
      ['_misc_app_get_circle_endpoint', /^_misc_app_get_circle_endpoint$/],
      ['get_cardno_seq', /^_DMC_01_get_CardNo_seq$/],
      ['14', /^14\s+ERR_Servo_on_first.*Enable the axis first/s],
      ['3', /^3\s+ERR_CardNoError/],
      ['ERR_SerchErrorCode', /^904\s/],
      ['AL014', /^AL014\s.*negative limit/s],
    ])('leads a search for %s to its entry', async (query, entry) => {
      const first = (await search(query)).first();
      // A click can be lost while the list is drawn again.
      await page.goto(await first.evaluate((link: HTMLAnchorElement) => link.href));
      const target = page.locator('h2:target, tr:has(:target)');
      expect((await target.innerText()).trim()).toMatch(entry);
    });
  });
});

describe('building a site', () => {
  it('takes in any page of docs/, and fails on a link to a missing page or section', async () => {
    const root = join(folder, 'small');
    writeFiles(root, {
      'typedoc.json': '{ "tsconfig": "tsconfig.json", "readme": "none", "logLevel": "None" }',
      'tsconfig.json': '{ "compilerOptions": { "types": [], "lib": ["es5"] } }',
      'packages/a/package.json': '{ "name": "a", "exports": { ".": { "default": "index.js" } } }',
      'packages/a/src/index.ts': 'export const one = 1;',
      'README.md': '# Home\n\n[good](docs/new/page.md#the-one-call) [folder](packages/a)',
      'docs/new/page.md': '# Page\n\n## The `one` call\n\n[a](gone.md) [b](../../README.md#gone)',
    });
    expect(await buildSite(root, join(root, 'site'))).toEqual([
      expect.stringMatching(/^typedoc gave \d+ warnings/),
      expect.stringMatching(/New\.Page\.html: .*gone\.md$/),
      expect.stringMatching(/New\.Page\.html: .*#gone$/),
    ]);
  });

  it('finds a missing image, and a link out of the site', () => {
    const site = join(folder, 'links');
    const html = '<a id="top" href="#top"></a><img src="gone.svg"><a href="../outside.txt"></a>';
    writeFiles(folder, { 'links/index.html': html, 'outside.txt': '' });
    expect(brokenLinks(site)).toEqual(['index.html: gone.svg', 'index.html: ../outside.txt']);
  });
});
