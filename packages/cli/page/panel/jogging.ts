/**
 * Hold-to-jog. Whatever could hide the release from the page ends the jog, and what stops the page
 * itself stops its heartbeat.
 */
import { BEAT_MS } from '../../src/panel/messages.js';
import type { Link } from './link.js';

const ENDINGS = ['pointerup', 'pointercancel', 'keyup', 'pagehide', 'visibilitychange'];

export class Jogging {
  held: { readonly axis: number; readonly velocity: number } | undefined;
  #heartbeat: number | undefined;

  constructor(private readonly link: Link) {
    const end = (): void => this.end();
    for (const name of ENDINGS) addEventListener(name, end, { capture: true });
    // Only the window's own: a press takes the focus from some other element.
    addEventListener('blur', end);
    addEventListener('contextmenu', ({ defaultPrevented }) => defaultPrevented || end());
    // Under another key, such as Command on a Mac, a release may never be reported.
    addEventListener('keydown', ({ repeat }) => repeat || end(), { capture: true });
  }

  begin(axis: number, velocity: number): void {
    this.end();
    this.held = { axis, velocity };
    this.link.ask({ type: 'jog', axis, velocity });
    const beat = (): void => (this.link.inControl ? this.link.send({ type: 'hold' }) : this.end());
    this.#heartbeat = setInterval(beat, BEAT_MS);
  }

  end(): void {
    if (!this.held) return;
    clearInterval(this.#heartbeat);
    this.held = undefined;
    this.link.send({ type: 'letGo' });
    this.link.onChange();
  }
}
