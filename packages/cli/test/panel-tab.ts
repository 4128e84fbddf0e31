/**
 * The panel in a tab whose timers run on the simulator's time. The page and the host take turns, and
 * each has read all that the other sent before time goes on. So a starved process looks like neither
 * a silent page nor a silent host.
 */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, BrowserContextOptions } from 'playwright-core';
import { vi } from 'vitest';
import { WebSocket } from 'ws';
import { BEAT_MS } from '../src/panel/messages.js';
import { Panel } from '../src/panel/panel.js';
import type { Rig } from './panel-rig.js';
import { PATIENTLY } from './workplace.js';

/** Runs in the page. While `cut` is set, what the page sends is lost. */
const PAGE_TIME = `{
  let [now, timers, lastTimer] = [Date.now(), new Map(), 0];
  Date.now = () => now;
  window.setInterval = (run, ms) => (timers.set(++lastTimer, { run, ms, due: now + ms }), lastTimer);
  window.clearInterval = (id) => timers.delete(id);
  window.WebSocket = class extends WebSocket {
    sent = 0;
    received = 0;
    constructor(url) {
      super(url);
      window.socket = this;
      this.addEventListener('message', () => this.received++);
    }
    send(text) {
      if (window.cut) return;
      this.sent++;
      super.send(text);
    }
  };
  window.advance = async (ms, sentByHost) => {
    const { socket } = window;
    const isOpen = () => socket?.readyState === WebSocket.OPEN;
    while (isOpen() && socket.received < sentByHost) await new Promise((done) => setTimeout(done));
    now += ms;
    for (const timer of timers.values()) if (timer.due <= now) (timer.due += timer.ms), timer.run();
    return isOpen() ? socket.sent : 0;
  };
}`;

/** Counts the messages of one of the host's sockets. */
function tap(socket: WebSocket) {
  const isOpen = () => socket.readyState === WebSocket.OPEN;
  const counts = { sent: 0, received: 0, isOpen };
  const send = socket.send.bind(socket);
  socket.send = (data: string) => (counts.sent++, send(data));
  socket.on('message', () => counts.received++);
  return counts;
}

export async function openTab(browser: Browser, rig: Rig, options: BrowserContextOptions = {}) {
  const { admit } = Panel.prototype;
  let newest = { sent: 0, received: 0, isOpen: (): boolean => false };
  const spy = vi.spyOn(Panel.prototype, 'admit').mockImplementation(function (this: Panel, socket) {
    newest = tap(socket);
    admit.call(this, socket);
  });
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, ...options });
  const problems: string[] = [];
  page.setDefaultTimeout(PATIENTLY.timeout);
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on(
    'request',
    (request) => request.url().startsWith(rig.url) || problems.push(request.url()),
  );
  await page.addInitScript(PAGE_TIME);
  await page.goto(rig.url);

  const state = { frozen: false, over: false };
  async function takeTurns(): Promise<void> {
    while (!state.over) {
      const host = newest;
      let sent = state.frozen ? 0 : Infinity;
      // A page that closes or reloads has no turn, and its next socket starts a new count.
      const turn = state.frozen
        ? undefined
        : page
            .evaluate<number>(`advance(${BEAT_MS}, ${host.isOpen() ? host.sent : 0})`)
            .catch(() => 0)
            .then((count) => (sent = count));
      if (!host.isOpen()) await turn;
      do await sleep(5);
      while (host.isOpen() && host.received < sent);
      await rig.sim.advanceAsync(BEAT_MS);
    }
  }
  const turns = takeTurns();
  return {
    page,
    /** Errors of the page, and requests to anywhere else. */
    problems,
    /** Stops the page's timers, while the host's go on. */
    freeze: (frozen: boolean) => void (state.frozen = frozen),
    button: (name: string, within = page.locator('body')) =>
      within.locator(`button:text-is("${name}"), button[aria-label="${name}"]`),
    shows: (selector: string, text: string | RegExp) =>
      page.locator(selector).filter({ hasText: text }).first().waitFor(),
    async close() {
      state.over = true;
      await page.context().close();
      await turns;
      spy.mockRestore();
    },
  };
}

export type Tab = Awaited<ReturnType<typeof openTab>>;
