/** Keeps the viewers up to date, and decides which of them may ask for what. */
import { MotionError, type Axis, type System } from '@pci-dmc/core';
import { actingFor, logOf, type LogEntry, type Signal } from '@pci-dmc/core/internal';
import type { Host } from '@pci-dmc/host';
import type { Simulator } from '@pci-dmc/sim';
import { Subscription } from 'rxjs';
import type { WebSocket } from 'ws';
import { allPoints, type Point } from '../machine/points.js';
import { EventFeed } from './event-feed.js';
import { BEAT_MS, LABEL, type Hello, type Readings, type Request } from './messages.js';
import { Operator } from './operator.js';
import { describeMachine, readingsOf } from './readings.js';
import { Scopes } from './scopes.js';
import { Viewer } from './viewer.js';

/** After so much silence a viewer loses control, and after the second its place. */
const CONTROL_SILENCE_MS = 3000;
const VIEWER_SILENCE_MS = 60_000;

export interface PanelSubject {
  readonly system: System;
  readonly host: Host;
  /** The machine's name. */
  readonly name: string;
  /** The simulator that the system runs on, if it does. */
  readonly simulator?: Simulator;
  /** The last entries that the log had before this run. */
  readonly earlierEvents?: readonly LogEntry[];
}

export class Panel {
  /** Pages name axes by their places here. `system.axes` shrinks when a program makes a gantry. */
  readonly #axes: readonly Axis[];
  readonly #points: readonly Point[];
  readonly #hello: Hello;
  readonly #scopes: Scopes;
  readonly #events: EventFeed;
  /** Each viewer, with its scope. */
  readonly #viewers = new Map<Viewer, Subscription | undefined>();
  #operator: Operator | undefined;
  #watching: Subscription | undefined;

  constructor(private readonly subject: PanelSubject) {
    const { system, host, name } = subject;
    this.#axes = system.axes;
    this.#points = allPoints(system);
    this.#hello = describeMachine(system, this.#points, { name, simulated: host.simulated });
    this.#scopes = new Scopes(host.simulated ? 'simulator' : 'hardware');
    this.#events = new EventFeed(logOf(system), subject.earlierEvents ?? []);
  }

  get viewerCount(): number {
    return this.#viewers.size;
  }

  admit(socket: WebSocket): void {
    const viewer: Viewer = new Viewer(socket, this.subject.system.clock, this.#hello, {
      onRequest: (request) =>
        void actingFor(LABEL, () => this.#answer(viewer, request)).catch((error: unknown) => {
          // Whoever pressed Stop knows that the motion did not finish.
          if (!(error instanceof MotionError && error.reason === 'interrupted'))
            viewer.notify(error);
        }),
      onEnd: () => this.#forget(viewer),
    });
    this.#viewers.set(viewer, undefined);
    this.#watching ??= this.#watch();
  }

  close(): void {
    this.#events.close();
    for (const viewer of [...this.#viewers.keys()]) viewer.drop();
  }

  /** The card is read only while somebody looks. */
  #watch(): Subscription {
    const { system, host } = this.subject;
    let latest: Readings;
    const readings$ = readingsOf(
      system,
      this.#axes,
      this.#points,
      host,
      () => this.#operator !== undefined,
    );
    const watching = readings$.subscribe((readings) => (latest = readings));
    watching.add(system.clock.every(BEAT_MS, () => this.#beat(latest)));
    return watching;
  }

  #beat(readings: Readings): void {
    this.#operator?.endPausedJog();
    const inControl = this.#operator?.viewer;
    if (inControl && inControl.silentMs > CONTROL_SILENCE_MS) {
      this.#relieve(inControl, 'lost');
      inControl.notify('This page fell silent, so the axes were stopped and it lost control.');
    }
    const { controller } = this.subject.host;
    const ours = controller?.pid === process.pid;
    const holder =
      controller && (ours ? controller.label : `${controller.label} (process ${controller.pid})`);
    for (const viewer of this.#viewers.keys()) {
      if (viewer.silentMs > VIEWER_SILENCE_MS) viewer.drop();
      if (viewer.behind) continue;
      this.#events.update(viewer);
      const control = viewer === this.#operator?.viewer ? 'you' : controller ? 'taken' : 'free';
      viewer.send({
        type: 'state',
        ...readings,
        control,
        holder,
        mayResume: this.#mayResume(viewer),
        lostFrames: viewer.lostFrames,
      });
    }
  }

  /** A page cannot take control from a program, and must still be able to let that go on. */
  #mayResume(viewer: Viewer): boolean {
    return (this.#operator?.viewer ?? viewer) === viewer;
  }

  async #answer(viewer: Viewer, request: Request): Promise<void> {
    const { system, host } = this.subject;
    const operator = this.#operator?.viewer === viewer ? this.#operator : undefined;
    switch (request.type) {
      case 'stop':
        return system.stop();
      case 'pause':
        return system.pause();
      case 'resume':
        if (!this.#mayResume(viewer))
          throw new Error('Another page has control, and only that one can resume.');
        this.#operator?.endPausedJog();
        return system.resume();
      case 'scope':
        return this.#showScope(viewer, request.axes, request.signals as Signal[]);
      case 'take':
        this.#operator = operator ?? new Operator(viewer, system, host, this.#axes, this.#points);
        return;
      case 'release':
        return this.#relieve(viewer, 'released');
      case 'setInput':
      case 'raiseAlarm':
      case 'setLink':
        return this.#simulate(request);
      case 'hold':
      case 'letGo':
        return operator?.perform(request);
      default:
        if (!operator) throw new Error('This page only watches. Take control first.');
        return operator.perform(request);
    }
  }

  #showScope(viewer: Viewer, places: readonly number[], signals: readonly Signal[]): void {
    this.#viewers.get(viewer)?.unsubscribe();
    if (places.length === 0 || signals.length === 0)
      return viewer.send({ type: 'scope', series: [], recordingHead: '' });
    const axes = places.map((place) => this.#axes[place]!);
    const { head, frames$ } = this.#scopes.of(axes, signals);
    const scope = new Subscription();
    this.#viewers.set(viewer, scope);
    scope.add(
      frames$.subscribe({
        next: (frames) => viewer.sendFrames(frames),
        error: (error) => viewer.notify(error),
      }),
    );
    viewer.send(head);
  }

  #simulate(request: Extract<Request, { type: 'setInput' | 'raiseAlarm' | 'setLink' }>): void {
    const { simulator } = this.subject;
    if (!simulator) throw new Error('Only the simulator can do that.');
    if (request.type === 'setInput') {
      const { side, module, bit, inverted } = this.#points[request.point]!;
      if (side !== 'input') throw new Error('That is no input.');
      return simulator.digital(module.address).setInput(bit, request.on !== inverted);
    }
    const { card, node, slot } = this.#axes[request.axis]!.address;
    if (request.type === 'raiseAlarm')
      simulator.axis({ card, node, slot }).raiseAlarm(request.code);
    else simulator.node({ card, node })[request.on ? 'restoreLink' : 'loseLink']();
  }

  #relieve(viewer: Viewer, how: 'released' | 'lost'): void {
    const operator = this.#operator;
    if (operator?.viewer !== viewer) return;
    this.#operator = undefined;
    void actingFor(LABEL, () => operator.leave(how));
  }

  #forget(viewer: Viewer): void {
    this.#relieve(viewer, 'lost');
    this.#viewers.get(viewer)?.unsubscribe();
    this.#viewers.delete(viewer);
    if (this.#viewers.size > 0) return;
    this.#watching?.unsubscribe();
    this.#watching = undefined;
  }
}
