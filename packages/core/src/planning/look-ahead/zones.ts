/**
 * A row is the mean of the last points, so it feels a bend or a slow segment that is up to a window
 * away. The blocks near those lie in zones, where they are run more gently.
 */
import { distance } from '../vectors.js';
import { Block, type BlockShape } from './block.js';
import type { Budget } from './limits.js';
import { Queue } from './queue.js';

/** Between two distances from the start of the path. */
interface Zone {
  readonly from: number;
  readonly to: number;
}

/** A bend is never sharp if it allows this many times the speed that one window can add. */
const GENTLE_BEND = 6;
/** In cycles of full acceleration: a speed beyond this only says "as fast as possible". */
const LONGEST_RAMP = 10_000;
/** As a share of a block: a part that is too short to cut off. */
const SLIVER = 1e-6;

export class Zones {
  /** The feed override, which lengthens the way that one window covers. */
  feed = 1;
  /** Blocks that a zone which is still to come could reach. */
  readonly #held = new Queue<Block>();
  /** What is left of the oldest of them, if a part has been handed on. */
  #left: number | undefined;
  /** Round the sharp bends, in order and apart. */
  #bends: Zone[] = [];
  #slow: (Zone & { readonly speed: number })[] = [];
  #lastSpeed: number | undefined;
  /** The most that the speed can change within one window. */
  readonly #swing: number;
  readonly #limitsBends: boolean;

  constructor(
    private readonly budget: Budget,
    readonly bendAcceleration: number,
    private readonly handOn: (block: Block) => void,
  ) {
    this.#swing = budget.totalAcceleration * budget.window;
    this.#limitsBends = bendAcceleration < budget.totalAcceleration;
  }

  add(shape: BlockShape): void {
    const block = new Block(this.budget, shape);
    if (this.budget.window === 1 && !this.#limitsBends) return this.handOn(block);
    this.#held.push(block);
    if (this.#limitsBends) this.#addBend(block);
    if (this.budget.window > 1) this.#addSpeedChange(block, shape.speed);
    for (let oldest; (oldest = this.#oldest) && this.#needed(oldest) <= 0;) this.#release(0);
  }

  /** Hands on the part of the oldest block that no later zone can reach. Tells whether there was one. */
  hurry(): boolean {
    const oldest = this.#oldest;
    if (!oldest) return false;
    const needed = Math.max(0, this.#needed(oldest));
    if (needed > 0.9 * (this.#left ?? oldest.length)) return false;
    this.#release(needed > SLIVER * oldest.length ? needed : 0);
    return true;
  }

  /** The rows come to rest after the last block, so no zone reaches across that point. */
  flush(): void {
    while (this.#oldest) this.#release(0);
    [this.#bends, this.#slow, this.#lastSpeed] = [[], [], undefined];
  }

  get #oldest(): Block | undefined {
    return this.#held.at(this.#held.first);
  }

  /**
   * The mean strays from a bend by its curvature times the highest speed in the window, squared. So
   * up to this speed on the bend, the axes may accelerate fully around it.
   */
  #gentleCeiling({ startSlope, endSlope, length }: BlockShape): number {
    const curvature = distance(startSlope, endSlope) / length;
    return Math.sqrt(this.bendAcceleration / curvature) - this.#swing;
  }

  #isSharp(block: Block): boolean {
    return this.#gentleCeiling(block) < Math.min(block.speed, GENTLE_BEND * this.#swing);
  }

  /** How far one window can reach from a sharp bend that is left at this speed. */
  #bendReach(speed: number): number {
    const { window } = this.budget;
    return speed * window + (this.bendAcceleration * window ** 2) / 2;
  }

  #addBend(block: Block): void {
    if (!this.#isSharp(block)) return;
    const reach = this.#bendReach(this.#gentleCeiling(block) + this.#swing);
    let [from, to] = [block.endPlace - block.length - reach, block.endPlace + reach];
    for (let last; (last = this.#bends.at(-1)) && last.to >= from; this.#bends.pop())
      [from, to] = [Math.min(from, last.from), Math.max(to, last.to)];
    this.#bends.push({ from, to });
  }

  /** Half a window, at up to twice the programmed speed, since the override may still be raised. */
  #slowReach(speed: number): number {
    const { window, totalAcceleration } = this.budget;
    const top = Math.min(speed * Math.max(2, this.feed), totalAcceleration * LONGEST_RAMP);
    return (top * window) / 2;
  }

  #addSpeedChange({ endPlace, length }: Block, speed: number): void {
    const last = this.#lastSpeed ?? speed;
    this.#lastSpeed = speed;
    if (last === speed) return;
    const [place, slower] = [endPlace - length, Math.min(last, speed)];
    const reach = this.#slowReach(slower);
    const [from, to] = speed < last ? [place - reach, place] : [place, place + reach];
    this.#slow.push({ from, to, speed: slower });
  }

  /** How much of a block's end a later zone could still reach. */
  #needed(block: Block): number {
    const reach = Math.max(
      this.#limitsBends ? this.#bendReach((GENTLE_BEND + 1) * this.#swing) : 0,
      this.budget.window > 1 ? this.#slowReach(block.speed) : 0,
    );
    return reach - (this.#held.at(this.#held.end - 1)!.endPlace - block.endPlace);
  }

  /** Hands the oldest block on, but for what is `kept` of its end. It is cut where zones begin or end. */
  #release(kept: number): void {
    const block = this.#oldest!;
    const { endPlace, length } = block;
    let left = this.#left ?? length;
    const ahead = ({ to }: Zone): boolean => to > endPlace - left;
    [this.#bends, this.#slow] = [this.#bends.filter(ahead), this.#slow.filter(ahead)];
    const cuts = [...this.#bends, ...this.#slow]
      .flatMap(({ from, to }) => [endPlace - from, endPlace - to])
      .filter((cut) => cut > kept + SLIVER * length)
      .sort((a, b) => b - a);
    for (const cut of [...cuts, kept]) {
      if (cut !== kept && cut > left - SLIVER * length) continue;
      this.#handOnPart(block, left, cut);
      left = cut;
    }
    this.#left = kept > 0 ? kept : undefined;
    if (kept === 0) this.#held.dropBefore(this.#held.first + 1);
  }

  #handOnPart(block: Block, startLeft: number, endLeft: number): void {
    const middle = block.endPlace - (startLeft + endLeft) / 2;
    const covers = ({ from, to }: Zone): boolean => from <= middle && middle <= to;
    let { speed } = block;
    for (const zone of this.#slow) if (covers(zone)) speed = Math.min(speed, zone.speed);
    const whole = startLeft === block.length && endLeft === 0 && speed === block.speed;
    if (whole && !this.#limitsBends) return this.handOn(block);
    const shape = whole ? block : block.part(startLeft, endLeft, speed);
    if (!this.#limitsBends) return this.handOn(new Block(this.budget, shape));
    const total = this.#bends.some(covers) ? this.bendAcceleration : Infinity;
    const gentle = this.#gentleCeiling(block);
    // The zone of a sharp bend was measured for this ceiling.
    const ceiling = this.#isSharp(block) ? gentle + this.#swing : gentle;
    this.handOn(new Block(this.budget, shape, total, ceiling));
  }
}
