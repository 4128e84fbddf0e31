/** The viewer that has control, and what it does to the machine. */
import type { Axis, System } from '@pci-dmc/core';
import type { Control, Host } from '@pci-dmc/host';
import { HeldJog } from '../machine/held-jog.js';
import { brakedBy, namedPoints, writePoint, type Point } from '../machine/points.js';
import { LABEL, type Request } from './messages.js';
import type { Viewer } from './viewer.js';

const MOTIONS: readonly Request['type'][] = ['home', 'square', 'step', 'goTo', 'jog'];

export class Operator {
  readonly #control: Control;
  readonly #leaving = new AbortController();
  #jog: HeldJog | undefined;

  /** Throws while a program or another viewer has control. */
  constructor(
    readonly viewer: Viewer,
    private readonly system: System,
    host: Host,
    private readonly axes: readonly Axis[],
    private readonly points: readonly Point[],
  ) {
    this.#control = host.takeControl(LABEL);
  }

  async perform(request: Request): Promise<void> {
    if (request.type === 'hold') return this.#jog?.renew();
    if (request.type === 'letGo') return this.#jog?.release();
    if (request.type === 'setOutput') return writePoint(this.points[request.point]!, request.on);
    if (!('axis' in request)) return;
    const axis = this.axes[request.axis]!;
    const { signal } = this.#leaving;
    // A motion that waited would set off at Resume, when nobody expects it.
    if (MOTIONS.includes(request.type) && (this.system.paused || axis.paused))
      throw new Error('The machine is paused. Resume first.');
    switch (request.type) {
      case 'enable':
        return request.on ? axis.enable({ signal }) : axis.disable();
      case 'reset':
        return axis.resetAlarm({ signal });
      case 'home':
        return axis.home({ signal });
      case 'square':
        return axis.square({ signal });
      case 'step':
        return axis.moveBy(request.distance, { velocity: request.velocity, signal });
      case 'goTo':
        return axis.moveTo(request.position, { velocity: request.velocity, signal });
      case 'jog':
        // One heartbeat must not keep two jogs alive.
        this.#jog?.release();
        this.#jog = new HeldJog(axis, request.velocity);
        if ((await this.#jog.ended) === 'silence')
          this.viewer.notify('The jog was stopped, because the page was silent for too long.');
    }
  }

  /** A pause ends a jog for good, so that only a new press moves the axis again. */
  endPausedJog(): void {
    if (this.#jog?.axis.paused) this.#jog.release();
  }

  /**
   * Stops the axes, and frees the control once they stand. The servos go on holding. A viewer that
   * was lost cannot close its valves, so the outputs then get their safe values.
   */
  async leave(how: 'released' | 'lost'): Promise<void> {
    this.#jog?.release();
    this.#leaving.abort();
    const results = await Promise.allSettled([
      this.system.stop(),
      ...(how === 'lost' ? namedPoints(this.system) : []).map(async (point) => {
        const safe = point.side === 'output' ? this.system.output(point.name!).safe : undefined;
        if (safe !== undefined && !brakedBy(point)) writePoint(point, safe);
      }),
    ]);
    this.#control.release();
    for (const result of results)
      if (result.status === 'rejected') this.viewer.notify(result.reason);
  }
}
