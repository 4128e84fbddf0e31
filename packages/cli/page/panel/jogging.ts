/**
 * Hold-to-jog. Whatever could hide the release from the page ends the jog, and what stops the page
 * itself stops its heartbeat.
 */
import { BEAT_MS } from '../../src/panel/messages.js';
import type { Link } from './link.js';

/** Each ends a hold, wherever in the page it happens. */
const ENDINGS = [
  ...['pointerup', 'pointercancel', 'keyup'],
  // A second finger, or a click during a jog by key.
  'pointerdown',
  ...['wheel', 'dragstart', 'compositionstart'],
  ...['pagehide', 'visibilitychange', 'freeze', 'fullscreenchange', 'beforeprint'],
];

/** `buttons` of a finger, a pen's tip, or the main mouse button alone. */
const MAIN_BUTTON = 1;

interface Press {
  readonly button: Element;
  /** The last news of the pointer that holds it. */
  pointer: PointerEvent;
}

/** Under these keys a release may never be reported: Command on a Mac, or a menu that opens. */
const hasModifier = ({ altKey, ctrlKey, metaKey }: KeyboardEvent | PointerEvent): boolean =>
  altKey || ctrlKey || metaKey;

/**
 * Browsers send no `pointerup` until the last mouse button is up, and no `pointerleave` when the
 * page moves under a finger. So this looks at what is true now.
 */
const isPressed = ({ button, pointer }: Press): boolean =>
  pointer.buttons === MAIN_BUTTON &&
  button.contains(document.elementFromPoint(pointer.clientX, pointer.clientY));

export class Jogging {
  held: { readonly axis: number; readonly velocity: number; readonly press?: Press } | undefined;
  #heartbeat: number | undefined;

  constructor(private readonly link: Link) {
    const end = (): void => this.end();
    const early = { capture: true, passive: true };
    for (const name of ENDINGS) addEventListener(name, end, early);
    // Only the window's own: a press takes the focus from some other element.
    addEventListener('blur', end);
    addEventListener('contextmenu', ({ defaultPrevented }) => defaultPrevented || end());
    addEventListener('keydown', ({ repeat }) => repeat || end(), early);
    for (const name of ['pointermove', 'pointerout'] as const)
      addEventListener(name, (pointer) => this.#follow(pointer), early);
  }

  /** Starts a jog if the event is a new, plain press of a key, or of a pointer on a button. */
  begin(axis: number, velocity: number, event: KeyboardEvent | PointerEvent): void {
    const press =
      event instanceof PointerEvent
        ? { button: event.currentTarget as Element, pointer: event }
        : undefined;
    // A key that is still down after a stop must not start the jog again.
    const fresh = press ? isPressed(press) : !(event as KeyboardEvent).repeat;
    if (!fresh || hasModifier(event)) return;
    this.end();
    this.held = { axis, velocity, press };
    this.link.ask({ type: 'jog', axis, velocity });
    this.#heartbeat = setInterval(() => {
      if (this.link.inControl && (!press || isPressed(press))) this.link.send({ type: 'hold' });
      else this.end();
    }, BEAT_MS);
  }

  end(): void {
    if (!this.held) return;
    clearInterval(this.#heartbeat);
    this.held = undefined;
    this.link.send({ type: 'letGo' });
    this.link.onChange();
  }

  #follow(pointer: PointerEvent): void {
    const press = this.held?.press;
    if (press?.pointer.pointerId !== pointer.pointerId) return;
    press.pointer = pointer;
    if (pointer.type === 'pointerout' || !isPressed(press)) this.end();
  }
}
