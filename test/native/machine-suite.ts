/** The tests of the whole SDK on the stand-in card, which run here and under Wine. */
import { expect, it } from 'vitest';
import { resultOf, type RunProgram } from './application.js';

/** `standIn` builds the stand-in card with some flags, and gives its path as the program sees it. */
export function describeMachine(run: RunProgram, standIn: (flags: string[]) => string): void {
  it('position$ follows a move from its start to its target', async () => {
    const positions: number[] = resultOf(await run('machine-move.mjs', [standIn([])]));
    expect([positions[0], positions.at(-1)]).toEqual([0, -100_000]);
    expect(positions.length).toBeGreaterThan(2);
    expect(positions).toEqual([...new Set(positions)].sort((a, b) => b - a));
  });

  it('an exit during a move, while interrupts fire, stops the axis and closes', async () => {
    const result = resultOf(await run('machine-exit.mjs', [standIn([])]));
    expect(result).toEqual({ whileClosed: 905, speed: 0 });
  });

  it('openSystem says so when the library counts no card', async () => {
    const { status, stderr } = await run('machine-move.mjs', [standIn(['-DCARDS=0', '-w'])]);
    expect(status).toBe(1);
    expect(stderr).toContain("reason: 'no-card'");
  });
}
