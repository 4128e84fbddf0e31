import type { Clock } from '@pci-dmc/core';
import type { Terminal } from './terminal.js';

const WIDTH = 24;
const BLIP = 4;

/** A pipe gets few enough lines to read. */
export function redrawMs(terminal: Terminal): number {
  return terminal.interactive ? 50 : 500;
}

/** A bar that is `share` full; or, while the end is unknown, one whose blip sweeps with time. */
function bar(share: number | undefined, elapsedMs: number): string {
  if (share === undefined) {
    const span = WIDTH - BLIP;
    const offset = span - Math.abs((Math.floor(elapsedMs / 50) % (2 * span)) - span);
    return `[${('-'.repeat(offset) + '#'.repeat(BLIP)).padEnd(WIDTH, '-')}]`;
  }
  return `[${'#'.repeat(Math.floor(share * WIDTH)).padEnd(WIDTH, '-')}]`;
}

export interface Progress {
  /** From 0 to 1. Undefined if the end is unknown. */
  readonly share?: number;
  readonly text: string;
}

function showProgress(terminal: Terminal, { share, text }: Progress, elapsedMs: number): void {
  const bounded = share === undefined ? undefined : Math.min(Math.max(share, 0), 1);
  const parts = [
    ...(terminal.interactive ? [bar(bounded, elapsedMs)] : []),
    ...(bounded === undefined ? [] : [`${Math.floor(bounded * 100)}%`.padStart(4)]),
    text,
  ];
  terminal.live([`  ${parts.join('  ')}`]);
}

/** Shows progress until the work ends. */
export async function withProgress<T>(
  terminal: Terminal,
  clock: Clock,
  read: () => Progress,
  work: Promise<T>,
): Promise<T> {
  const start = clock.now();
  const draw = (): void => {
    try {
      showProgress(terminal, read(), clock.now() - start);
    } catch {
      // The work meets the same fault, and reports it once the axes stand.
    }
  };
  const cancel = clock.every(redrawMs(terminal), draw, { background: true });
  try {
    return await work;
  } finally {
    cancel();
    terminal.say();
  }
}
