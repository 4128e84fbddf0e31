import { ASSUMED, ErrorCode } from '@pci-dmc/ffi';
import { refuse } from '../refusal.js';
import type { Path, Point } from '../trajectory/paths.js';

/** A piece of path, in the coordinates of the command counters. */
export interface Segment {
  readonly path: Path;
  readonly top: number;
  readonly endSpeed: number;
  readonly acceleration: number;
}

/** Something that happens between segments. */
export interface Action {
  /** The path comes to rest before it. */
  readonly waits: boolean;
  /** Does it, if that is still to do, and tells whether the path may go on. It may refuse. */
  poll(now: number): boolean;
}

export type Entry = Segment | Action;

/** One of a coordinate system's queues. The running entry stays at its head. */
export class Queue {
  readonly entries: Entry[] = [];
  /** The counters from which the rest of the queue starts, and at which it ends. */
  start: Point = [];
  end: Point = [];
  /** How much of the first segment had been run when it was stopped. */
  covered = 0;
  finished = 0;
  /** The speed at which look-ahead joins segments; undefined while their own end speeds hold. */
  cornerSpeed: number | undefined;
  /** The label for entries queued from now on, and that of the entry that ran last. */
  nextLabel = 0;
  label = 0;
  private readonly labels: number[] = [];

  get room(): number {
    return ASSUMED.motionBufferEntries - this.entries.length;
  }

  /** Adds the entry that `make` gives for the end of the queue, which is `here` if it is empty. */
  add(here: Point, make: (start: Point) => Entry): void {
    if (this.room === 0) refuse(ErrorCode.BufferFull);
    if (this.entries.length === 0) this.start = this.end = here;
    const entry = make(this.end);
    if ('path' in entry) this.end = entry.path.end.map(Math.round);
    this.entries.push(entry);
    this.labels.push(this.nextLabel);
  }

  /** The entry that is to run, whose label then shows. */
  head(): Entry | undefined {
    this.label = this.labels[0] ?? this.label;
    return this.entries[0];
  }

  finishHead(): void {
    this.entries.shift();
    this.labels.shift();
    this.covered = 0;
    this.finished++;
  }

  drop(): void {
    this.entries.length = this.labels.length = this.covered = 0;
  }

  /** The fastest that the segment at the head may end, so that all after it can still be kept to. */
  exitSpeed(head: Segment): number {
    let before = head;
    // Speeds are squared here, so that what braking takes off them adds up.
    let most = Infinity;
    let braking = 0;
    for (let i = 1; braking < most; i++) {
      const entry = this.entries[i];
      if (!entry || ('waits' in entry && entry.waits)) return Math.sqrt(braking);
      if (!('path' in entry)) continue;
      const joint = Math.min(before.top, entry.top, this.cornerSpeed ?? before.endSpeed);
      most = Math.min(most, joint * joint + braking);
      braking += 2 * entry.acceleration * entry.path.length;
      before = entry;
    }
    return Math.sqrt(most);
  }
}
