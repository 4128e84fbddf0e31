/** The panel in Chromium. Simulated time follows the page's own timers, however slow those are. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { readRecording } from '../src/files/recording.js';
import { drag, findChromium, launchChromium } from './browser.js';
import { MARKUP, node, startPanel } from './panel-rig.js';
import { dmc, PATIENTLY, scratchFiles } from './workplace.js';

const file = scratchFiles();
const executablePath = findChromium();

/** Lets a test reach the page's socket, and have it lose what the page sends. */
const TAP = `{
  const { send } = WebSocket.prototype;
  WebSocket.prototype.send = function (text) {
    window.socket = this;
    if (!window.cut) send.call(this, text);
  };
}`;

// A page that is starved for a second rightly ends its jog, so a test may need another try.
describe.skipIf(!executablePath)('the panel in Chromium', { retry: 2 }, () => {
  const events: string[] = [];
  let rig: Awaited<ReturnType<typeof startPanel>>;
  let browser: Browser;
  let page: Page;
  let pace: 'page' | 'free' | 'over' = 'free';
  let ticking: Promise<void>;

  const x = () => page.locator('.axis').first();
  const button = (name: string, within = page.locator('body')) =>
    within.locator(`button:text-is("${name}"), button[aria-label="${name}"]`);
  const shows = (selector: string, text: string | RegExp) =>
    page.locator(selector).first().filter({ hasText: text }).waitFor();
  const until = (condition: () => boolean) => expect.poll(condition, PATIENTLY).toBe(true);
  const standing = () => until(() => !rig.system.axis('x').moving);

  /** Time follows the page's timers, or this process's while the page does not run. */
  async function tick(): Promise<void> {
    while (pace !== 'over') {
      let due = false;
      const timer = pace === 'page' && page.evaluate('new Promise((done) => setTimeout(done, 50))');
      if (timer) timer.catch(() => undefined).then(() => (due = true));
      do await sleep(10);
      while (timer && !due && pace === 'page');
      await rig.sim.advanceAsync(timer ? 50 : 10);
    }
  }

  async function takeControl(): Promise<void> {
    await shows('#holder', /nobody has|You have/);
    if (await button('Take control').count()) await button('Take control').click();
    await shows('#holder', 'You have control');
  }

  /** Holds a jog for longer than one heartbeat lasts, and then has it lost. */
  async function expectStop(
    hold: () => Promise<void>,
    lose: () => Promise<unknown>,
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
    await rig.sim.clock.sleep(250);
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
    page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    page.setDefaultTimeout(PATIENTLY.timeout);
    page.on('pageerror', (error) => events.push(error.message));
    page.on('console', (message) => message.type() === 'error' && events.push(message.text()));
    page.on(
      'request',
      (request) => request.url().startsWith(rig.url) || events.push(request.url()),
    );
    await page.addInitScript(TAP);
    await page.goto(rig.url);
    pace = 'page';
    ticking = tick();
    await shows('#holder', 'nobody has control');
    // Drawing is most of what these tests cost.
    await button('Freeze').click();
  });
  afterAll(async () => {
    pace = 'over';
    await ticking;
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
    await x().getByLabel('Go to').fill('12.5');
    await button('Go', x()).click();
    await shows('.position', '12.5000 mm');
    await standing();
    await x().getByLabel('Speed').fill('10');
    await button('Step −', x()).click();
    await shows('.position', '11.5000 mm');
    // Home is -1 mm, at the switch at -30,000 pulses.
    expect(rig.sim.axis(node(1)).position).toBeCloseTo(95_000, -3);
  });

  it.each([
    ['releasing the pointer', byPointer, () => page.mouse.up()],
    ['sliding off the button', byPointer, () => page.mouse.move(700, 400)],
    ['releasing the key', byKey, () => page.keyboard.up('ArrowRight')],
    ['leaving the window', byKey, () => page.evaluate("dispatchEvent(new Event('blur'))")],
    [
      'hiding the tab',
      byKey,
      () =>
        page.evaluate("document.dispatchEvent(new Event('visibilitychange', { bubbles: true }))"),
    ],
    ['a connection that goes silent', byKey, () => page.evaluate('window.cut = true')],
  ])('stops a jog within 250 ms of %s', async (_, hold, lose) => {
    await expectStop(hold, lose).finally(async () => {
      await page.evaluate('window.cut = false');
      await page.keyboard.up('ArrowRight');
      await page.mouse.up();
    });
  });

  it('jogs under a finger that stays, and stops when it slides off', async () => {
    const devtools = await page.context().newCDPSession(page);
    const { x: left, y: top } = (await button('Jog +', x()).boundingBox())!;
    const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', down?: number) =>
      devtools.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: down ? [{ x: left + 10, y: top + down }] : [],
      });
    const hold = async () => {
      await touch('touchStart', 10);
      await button('Jog +', x()).dispatchEvent('contextmenu');
    };
    await expectStop(hold, () => touch('touchMove', 100)).finally(() => touch('touchEnd'));
  });

  it('stops a jog when the page freezes, and a key that still repeats does not restart it', async () => {
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Debugger.enable');
    await expectStop(byKey, async () => {
      const paused = new Promise((resolve) => devtools.once('Debugger.paused', resolve));
      await devtools.send('Debugger.pause');
      await paused;
      pace = 'free';
    }).finally(() => devtools.detach());
    pace = 'page';
    await shows('#notice', 'silent');
    await byKey();
    await rig.sim.clock.sleep(300);
    expect(rig.sim.axis(node(1)).moving).toBe(false);
    await page.keyboard.up('ArrowRight');
  });

  it('marks old values when the connection drops, and comes back as a watcher', async () => {
    await expectStop(byKey, async () => {
      await page.evaluate('socket.close()');
      await page.locator('body:has(#stale) main.old').waitFor();
    }).finally(() => page.keyboard.up('ArrowRight'));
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
    expect(events).toEqual([]);
  });

  it('stops a jog when the tab is closed', async () => {
    await expectStop(byPointer, async () => {
      await page.close();
      pace = 'free';
    });
  });
});
