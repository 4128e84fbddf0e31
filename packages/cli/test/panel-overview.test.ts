/** The panel in Chromium: watching a machine of 12 axes, in Chinese. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { AlarmCode, openSystem } from '@pci-dmc/core';
import { logOf } from '@pci-dmc/core/internal';
import { connect } from '@pci-dmc/host';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { findChromium, launchChromium } from './browser.js';
import { node, startPanel, type Rig } from './panel-rig.js';
import { openTab, type Tab } from './panel-tab.js';
import { PATIENTLY } from './workplace.js';

const executablePath = findChromium();
const NAMES = [
  'x',
  '龍門Y軸主動側',
  '龍門Y軸從動側',
  '上料機械手臂前後移動軸第一工位的夾爪',
].concat(['上料機械手臂前後移動軸第二工位的夾爪', 'table', 'a', 'b', 'c', 'd', 'e', '下料']);
/** Eight servos, and the four axes of a pulse module. */
const placeOf = (i: number) => (i < 4 ? { node: 1, slot: i } : { node: i + (i < 7 ? -2 : 0) });
const MACHINE = JSON.stringify({
  version: 1,
  cards: [
    {
      id: 0,
      nodes: [
        { id: 1, type: 'RM04PIMode1' },
        { id: 6, type: 'RM32MN' },
        ...[2, 3, 4, 7, 8, 9, 10, 11].map((id) => ({ id, type: 'ServoA2' })),
        { id: 5, type: 'RM32MN' },
      ],
    },
  ],
  inputs: [{ name: 'door', node: 6, bit: 0 }],
  axes: NAMES.map((name, i) => ({ name, ...placeOf(i), unit: 'mm', pulsesPerUnit: 1000 })),
});

describe.skipIf(!executablePath)('the panel of a large machine', () => {
  let rig: Rig;
  let browser: Browser;
  let tab: Tab;

  /** Of the elements that a selector finds, the texts of those that are cut or out of view. */
  const hidden = (selector: string, inView: boolean) =>
    tab.page.evaluate(`[...document.querySelectorAll('${selector}')].filter((element) => {
      const { right, bottom } = element.getBoundingClientRect();
      const covered = ${inView} && !element.contains(document.elementFromPoint(right - 9, bottom - 2));
      return covered || element.scrollWidth > element.clientWidth || element.scrollHeight > element.clientHeight + 3;
    }).map((element) => element.textContent)`);

  beforeAll(async () => {
    rig = await startPanel({ yaml: MACHINE, log: true });
    browser = await launchChromium(executablePath);
    tab = await openTab(browser, rig, { locale: 'zh-TW' });
    await tab.shows('#troubles', '無異常');
    await tab.button('凍結').click();
  });
  afterAll(async () => {
    await tab?.close();
    await browser?.close();
    await rig?.close();
  });

  it('has all axes in view, and cuts no name', async () => {
    expect(await tab.page.locator('#overview button').count()).toBe(12);
    expect(await hidden('#overview button', true)).toEqual([]);
    expect(await hidden('#overview .name, .axis h2, .of-axis', false)).toEqual([]);
  });

  it('shows an alarm of the last axis in the header and the title, and moves no button', async () => {
    const before = await tab.button('寸動 +').first().boundingBox();
    rig.sim.axis(node(11)).raiseAlarm(AlarmCode.Overload);
    await tab.shows('#troubles', '異警: 下料 AL006');
    expect(await tab.page.title()).toMatch(/^⚠ 異警: 下料 AL006 · /);
    expect(await tab.button('寸動 +').first().boundingBox()).toEqual(before);
    await tab.page.locator('#overview button').last().click();
    await tab.shows('.problem', 'AL006: 過負荷');
    expect(await hidden('.problem', true)).toEqual([]);
  });

  it("opens the alarm's recording from the list of events", async () => {
    await tab.shows('#events .fault', /異警 下料 has alarm AL006/);
    const saved = join(logOf(rig.system)!.folder, logOf(rig.system)!.lastFault!.recording!);
    await expect.poll(() => existsSync(saved), PATIENTLY).toBe(true);
    await tab.button('波形').click();
    await tab.shows('#recording li', 'alarm: 下料 has alarm AL006');
    expect(await tab.page.locator('.charts h2').allTextContents()).toEqual([
      '命令位置 (mm)',
      '回授位置 (mm)',
      '狀態字 (bits)',
      'I/O',
    ]);
    await tab.button('回到即時波形').click();
    await tab.shows('.charts h2', '速度 (mm/s)');
  });

  it('shows an interlock', async () => {
    rig.system.defineInterlock({ input: 'door', action: 'stop' });
    rig.sim.input('door').set(true);
    await tab.shows('#troubles', '互鎖: door');
    rig.sim.input('door').set(false);
  });

  it('shows the lost link of a module too', async () => {
    rig.sim.node(node(5)).loseLink();
    await tab.shows('#troubles', '通訊中斷: 模組 0:5');
    rig.sim.node(node(5)).restoreLink();
  });

  it("switches the language, the charts' too, and keeps the choice", async () => {
    expect(await tab.page.textContent('#language')).toContain('AI 模型翻譯');
    await tab.page.selectOption('#language select', 'zh-Hans');
    await tab.shows('.charts h2', '反馈位置 (mm)');
    await tab.page.reload();
    await tab.shows('#troubles', '报警: 下料 AL006');
    await tab.page.selectOption('#language select', 'en');
    expect(await tab.page.getAttribute('html', 'lang')).toBe('en');
  });

  it("shows a program's work offset, override, line and path", async () => {
    const connection = await connect({ name: rig.host.name });
    const program = await openSystem({
      ...connection,
      machine: connection.host.machine,
      stopOnExit: false,
    });
    const [a, b] = [program.axis('a'), program.axis('b')];
    a.setWorkOffset(12.5);
    await tab.shows('[aria-label=a]', /-12\.500 mm.*Work offset 12\.500.*Machine position 0\.000/);
    await Promise.all([a.enable(), b.enable()]);
    a.setFeedOverride(50);
    const path = program
      .group([b, a])
      .follow([{ kind: 'line', to: [90, 90], tag: 1200 }], { velocity: 1 });
    await tab.shows('.job', 'Line 1200 · Override 50% · b a');
    await tab.page.waitForFunction(
      "[...document.querySelectorAll('.charts option:checked')].map((own) => own.text).join() === 'b (mm),a (mm)'",
    );
    await Promise.all([expect(path).rejects.toThrow('the panel'), tab.page.click('#stop')]);
    await program.close();
  });

  it('has raised no error', () => {
    expect(tab.problems).toEqual([]);
  });
});
