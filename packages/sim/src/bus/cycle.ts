import type { Plant } from '../time/timeline.js';

/** Something that changes from cycle to cycle. It costs nothing while it sleeps. */
export interface Part {
  awake: boolean;
  /** The first half of a cycle, in which commands are worked out. */
  drive(): void;
  /** The second half, in which the machine answers. Returns false to go to sleep. */
  follow(): boolean;
}

/** The bus cycle that all cards share. */
export class Cycle implements Plant {
  now = 0;
  readonly callbacks: (() => void)[] = [];
  /** The cards that have an interrupt handler. */
  readonly listeners = new Set<number>();
  private readonly parts: Part[] = [];

  get busy(): boolean {
    return this.parts.length > 0;
  }

  get listening(): boolean {
    return this.listeners.size > 0;
  }

  wake(part: Part): void {
    if (part.awake) return;
    part.awake = true;
    this.parts.push(part);
  }

  step(): void {
    const { parts } = this;
    for (let i = 0; i < parts.length; i++) parts[i]!.drive();
    let kept = 0;
    for (let i = 0; i < parts.length; i++) {
      const part = parts[i]!;
      if (part.follow()) parts[kept++] = part;
      else part.awake = false;
    }
    if (kept < parts.length) parts.length = kept;
  }
}
