/** The panel in Chromium: moving a machine by hand. */
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { readRecording } from '../src/files/recording.js';
import { drag, findChromium, launchChromium } from './browser.js';
import { MARKUP, node, startPanel, type Rig } from './panel-rig.js';
import { openTab, type Tab } from './panel-tab.js';
import { dmc, PATIENTLY, scratchFiles } from './workplace.js';

const file = scratchFiles();
const executablePath = findChromium();

describe.skipIf(!executablePath)('the panel in Chromium', () => {
  let rig: Rig;
  let browser: Browser;
  let tab: Tab;
  let page: Page;
  let button: Tab['button'];
  let shows: Tab['shows'];

  const x = () => page.locator('.axis').first();
  const until = (condition: () => boolean) => expect.poll(condition, PATIENTLY).toBe(true);
  const standing = () => until(() => !rig.system.axis('x').moving);

  async function takeControl(): Promise<void> {
    await shows('#holder', /nobody has|You have/);
    if (await button('Take control').count()) await button('Take control').click();
    await shows('#holder', 'You have control');
  }

  /** Holds a jog for longer than one heartbeat lasts, and then has it lost. Silence takes 250 ms. */
  async function expectStop(
    hold: () => Promise<void>,
    lose: () => Promise<unknown>,
    withinMs = 100,
  ): Promise<void> {
    await takeControl();
    await standing();
    rig.sim.calls.length = 0;
    await hold();
    await until(() => rig.sim.axis(node(1)).moving);
    await rig.sim.clock.sleep(300);
    expect([rig.stopSent(1), rig.system.axis('x').velocity]).toEqual([
      false,
      expect.closeTo(10, 0),
    ]);
    await lose();
    await rig.sim.clock.sleep(withinMs);
    expect(rig.stopSent(1)).toBe(true);
  }
  const byPointer = async () => {
    await button('Jog +', x()).hover();
    await page.mouse.down();
  };
  const byKey = () => page.keyboard.down('ArrowRight');

  beforeAll(async () => {
    rig = await startPanel();
    browser = await launchChromium(executablePath);
    tab = await openTab(browser, rig);
    ({ page, button, shows } = tab);
    await shows('#holder', 'nobody has control');
    // Drawing is most of what these tests cost.
    await button('Freeze').click();
  });
  afterAll(async () => {
    await tab?.close();
    await browser?.close();
    await rig?.close();
  });

  it('says what it is, keeps names as text, and only watches at first', async () => {
    expect(await page.locator('#source, h1').allTextContents()).toEqual([MARKUP, 'Simulator']);
    expect(await page.locator('.axis h2').allTextContents()).toEqual(['x', 'z', MARKUP]);
    expect(await page.textContent('#io')).toContain(`${MARKUP}!`);
    expect(await page.locator('img').count()).toBe(0);
    expect(await page.textContent('header')).toContain('no emergency stop');
    expect(await page.locator('#axes button:enabled, #io button:enabled').count()).toBe(0);
  });

  it('enables, homes, goes to a position and steps', async () => {
    await takeControl();
    await button('Enable', x()).click();
    await button('Home', x()).click();
    await shows('.axis .summary', /Standstill\s*Homed/);
    await x().getByLabel('Speed').fill('50');
    await x().getByLabel('Go to').fill('1,5');
    expect(await button('Go', x()).isDisabled()).toBe(true);
    await shows('.field', 'Use a point, not a comma');
    await x().getByLabel('Go to').fill('１２。５');
    await button('Go', x()).click();
    await shows('.position', '12.5000 mm');
    await standing();
    await x().getByLabel('Speed').fill('10');
    await button('Step −', x()).click();
    await shows('.position', '11.5000 mm');
    // Home is -1 mm, at the switch at -30,000 pulses.
    expect(rig.sim.axis(node(1)).position).toBeCloseTo(95_000, -3);
  });

  const fire = (name: string) => () =>
    page.evaluate(`document.dispatchEvent(new Event('${name}', { bubbles: true }))`);
  const shift = (by: string) => () =>
    page.evaluate(`document.querySelector('.moves').style.translate = '0 ${by}'`);
  const bySpace = async () => {
    await button('Jog +', x()).focus();
    await page.keyboard.down(' ');
  };

  it.each([
    ['releasing the pointer', byPointer, () => page.mouse.up()],
    ['pressing a second button', byPointer, () => page.mouse.down({ button: 'right' })],
    ['sliding off the button', byPointer, () => page.mouse.move(700, 400)],
    ['turning the wheel', byPointer, () => page.mouse.wheel(0, 1)],
    ['releasing the key', byKey, () => page.keyboard.up('ArrowRight')],
    ['releasing the space bar', bySpace, () => page.keyboard.up(' ')],
    ['pressing another key', byKey, () => page.keyboard.down('Meta')],
    ['a click elsewhere', byKey, () => page.mouse.move(20, 20).then(() => page.mouse.down())],
    ['leaving the window', byKey, () => page.evaluate("dispatchEvent(new Event('blur'))")],
    ['hiding the tab', byKey, fire('visibilitychange')],
    ['a context menu', byKey, fire('contextmenu')],
  ])('stops a jog at once on %s', async (_, hold, lose) => {
    await expectStop(hold, lose).finally(async () => {
      for (const key of ['ArrowRight', 'Meta']) await page.keyboard.up(key);
      await page.mouse.up();
      await page.mouse.up({ button: 'right' });
    });
  });

  it('starts no jog under a key that hides the release', async () => {
    await standing();
    await page.keyboard.down('Control');
    await byPointer();
    await rig.sim.clock.sleep(150);
    expect(rig.system.axis('x').moving).toBe(false);
    await page.keyboard.up('Control');
    await page.mouse.up();
  });

  it('stops a jog when the connection goes silent', async () => {
    await expectStop(byKey, () => page.evaluate('window.cut = true'), 250).finally(async () => {
      await page.evaluate('window.cut = false');
      await page.keyboard.up('ArrowRight');
    });
  });

  it.each(['slides off', 'is joined by another', 'has the page move under it'])(
    'jogs under a finger that stays, and stops when it %s',
    async (ending) => {
      const devtools = await page.context().newCDPSession(page);
      const { x: left, y: top } = (await button('Jog +', x()).boundingBox())!;
      const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', ...downs: number[]) =>
        devtools.send('Input.dispatchTouchEvent', {
          type,
          touchPoints: downs.map((down, id) => ({ id, x: left + 10, y: top + down })),
        });
      const hold = async () => {
        await touch('touchStart', 10);
        await button('Jog +', x()).dispatchEvent('contextmenu');
      };
      const lose = {
        'slides off': () => touch('touchMove', 100),
        'is joined by another': () => touch('touchStart', 10, 500),
      }[ending];
      await expectStop(hold, lose ?? shift('40px')).finally(async () => {
        await touch('touchEnd');
        await shift('0')();
      });
    },
  );

  it('stops a jog when the page freezes, and a key that still repeats does not restart it', async () => {
    await expectStop(byKey, async () => tab.freeze(true), 300).finally(() => tab.freeze(false));
    await shows('#notice', 'silent');
    await byKey();
    await rig.sim.clock.sleep(300);
    expect(rig.sim.axis(node(1)).moving).toBe(false);
    await page.keyboard.up('ArrowRight');
  });

  it('marks old values when the connection drops, and comes back as a watcher', async () => {
    await expectStop(
      byKey,
      async () => {
        await page.evaluate('socket.close()');
        await page.locator('body:has(#stale) main.old').waitFor();
        expect(await page.title()).toMatch(/^⚠ No connection/);
      },
      250,
    ).finally(() => page.keyboard.up('ArrowRight'));
    await shows('#holder', 'nobody has control');
    expect(await page.locator('#stale, main.old').count()).toBe(0);
  });

  it.each([
    ['Escape', () => page.keyboard.press('Escape')],
    ['Stop', () => page.click('#stop')],
  ])("stops somebody else's move with %s", async (_, press) => {
    const move = rig.system.axis('x').moveTo(150, { velocity: 1 });
    await Promise.all([expect(move).rejects.toMatchObject({ reason: 'interrupted' }), press()]);
  });

  it("pauses somebody else's move, says so, and lets it go on", async () => {
    const axis = rig.system.axis('x');
    const move = axis.moveTo(20, { velocity: 1 });
    await button('Pause').click();
    await shows('.axis .state', 'Paused');
    expect([await page.title(), axis.velocity]).toEqual([expect.stringMatching(/^Paused/), 0]);
    axis.setFeedOverride(200);
    await button('Resume').click();
    await shows('.axis .state', 'Moving');
    await Promise.all([axis.stop(), expect(move).rejects.toThrow()]);
    axis.setFeedOverride(100);
  });

  it('switches an output, and plays an input, a lost link and an alarm, which it resets', async () => {
    await takeControl();
    await button('valve').click();
    await until(() => rig.sim.digital(node(6)).output(3));
    expect(await button('z-brake').isDisabled()).toBe(true);
    await button('Simulate…').click();
    await button('door').click();
    await page.locator('#io [aria-label="door: off"]').waitFor();

    await page.selectOption('[aria-label=Axis]', 'z');
    await button('Cut the link').click();
    await shows('.axis.old', 'The link is lost');
    await button('Restore the link').click();
    await page.selectOption('[aria-label=Axis]', 'x');
    await page.selectOption('[aria-label=Alarm]', 'Overcurrent');
    await button('Raise the alarm').click();
    await shows('.axis', /Error stop.*AL001: .*too much current.*Look for a short/);
    await button('Close').click();
    await button('Reset', x()).click();
    await shows('.axis .state', 'Disabled');
    await button('Enable', x()).click();
    await shows('.axis .state', 'Standstill');
  });

  it('triggers on a level, zooms, and saves a recording that dmc plot opens', async () => {
    const start = rig.system.axis('x').position;
    await page.selectOption('[aria-label="Time in view"]', '0.5 s');
    await page.selectOption('[aria-label="Trigger on"]', 'x velocity');
    await page.getByLabel('Level').fill('5');
    await button('Trigger').click();
    await rig.system.axis('x').moveBy(2, { velocity: 10 });
    await page.locator('[aria-pressed=true]:text-is("Freeze")').waitFor();
    expect(await page.textContent('#scope-status')).toMatch(/^Triggered/);

    const chart = page.locator('.charts .u-over').nth(1);
    const speedAt = async (share: number) => {
      await chart.hover({ position: { x: share * (await chart.boundingBox())!.width, y: 20 } });
      await page.evaluate('new Promise(requestAnimationFrame)');
      return Number(
        await page.locator('.u-legend').nth(1).locator('.u-value').nth(1).textContent(),
      );
    };
    // The level is a quarter of the way across, and the ramp lasts a fifth of the view.
    expect([await speedAt(0.1), await speedAt(0.25)]).toEqual([0, expect.closeTo(5, 0)]);
    await drag(chart, 0.4, 0.5);
    expect(await speedAt(0.1)).toBeCloseTo(10, 1);

    const [download] = await Promise.all([page.waitForEvent('download'), button('Save').click()]);
    const path = file('scope.csv');
    await download.saveAs(path);
    const last = readRecording(path, ({ rows }) => Array.from(rows, (row) => row[1]).at(-1));
    expect(last).toBeCloseTo(start + 2, 3);
    const { json } = await dmc(['plot', path, '--json']);
    expect([json.source, json.series.length, json.series[8].axis]).toEqual([
      'simulator',
      9,
      MARKUP,
    ]);
  });

  it("keeps Stop in view at a telephone's width, with nothing cut off", async () => {
    await page.setViewportSize({ width: 360, height: 640 });
    await button('Save').scrollIntoViewIfNeeded();
    const { x, y, width } = (await page.locator('#stop').boundingBox())!;
    expect([y >= 0 && y < 100, x + width <= 360]).toEqual([true, true]);
    expect(await page.locator('main').evaluate((main) => main.scrollWidth)).toBe(360);
    await page.setViewportSize({ width: 1366, height: 768 });
  });

  it('has fetched nothing else and raised no error', () => {
    expect(tab.problems).toEqual([]);
  });

  it('stops a jog when the tab is closed', async () => {
    await expectStop(byPointer, () => page.close(), 250);
  });
});
