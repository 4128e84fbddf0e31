/** The tests of interrupts from a foreign thread, which run here and under Wine. */
import { beforeAll, describe, expect, it } from 'vitest';
import { resultOf, type RunProgram } from './application.js';

/** These are races, so set INTERRUPT_RUNS high after changing the relay. */
const RUNS = Number(process.env.INTERRUPT_RUNS ?? 1);

const SHUT_DOWN = 'fired;shut down 0,0;';
const ENDINGS = [
  ['empty event loop', 0, 'fired;'],
  ['process.exit', 7, 'fired;'],
  ['uncaught error', 1, 'fired;'],
  ['exit in the handler', 7, 'fired;'],
  ['exit during a slow call', 7, 'fired;'],
  ['unlink', 0, 'fired;'],
  ['close', 0, SHUT_DOWN],
  ['close in the handler', 0, SHUT_DOWN],
  ['close off the thread', 0, 'fired;'],
  ['earlier exit listener', 7, SHUT_DOWN],
  ['later exit listener', 0, SHUT_DOWN],
  ['later exit listener that leaves the card open', 0, 'fired;'],
] as const;

/** `standIn` builds the stand-in card with some flags, and gives its path as the program sees it. */
export function describeInterrupts(run: RunProgram, standIn: (flags: string[]) => string): void {
  describe('interrupts from a foreign thread', () => {
    let seen: ReturnType<typeof resultOf>;
    beforeAll(async () => {
      seen = resultOf(await run('interrupt-delivery.mjs', [standIn(['-DCARDS=2'])]));
    });

    it.each([0, 1])('reach the handler of card %i in order, through garbage collection', (card) => {
      expect(seen.numbers[card].length).toBeGreaterThanOrEqual(100);
      expect(seen.numbers[card]).toEqual([...seen.numbers[card].keys()]);
    });

    it('go on after a handler throws or rejects, with a warning for each', () => {
      expect(seen.warnings).toEqual([
        ['InterruptHandlerWarning', 'thrown'],
        ['InterruptHandlerWarning', 'rejected'],
      ]);
    });

    it("wait for a stalled event loop, without holding up the library's thread", () => {
      expect(seen.duringStall).toBeGreaterThanOrEqual(200);
    });

    it('go to the new handler when one replaces another', () => {
      expect(seen.replaced).toBeGreaterThanOrEqual(10);
    });

    it('that were waiting at an unlink reach neither that handler nor the next', () => {
      expect(seen.afterUnlink).toBe(0);
      expect(seen.skipped).toBeGreaterThanOrEqual(4);
    });

    it('stop at close, and can be linked again after the next open', () => {
      expect(seen).toMatchObject({ afterClose: 0, reopened: 1 });
    });
  });

  describe.each([
    ['waits for its thread', []],
    ['never stops its thread', ['-DCARELESS']],
  ])('while interrupts fire at 1 kHz from a library that %s', (_, flags) => {
    let library: string;
    beforeAll(() => void (library = standIn(flags)));

    it.each(ENDINGS)(
      'the process ends cleanly by: %s',
      async (ending, status, stdout) => {
        for (let attempt = 0; attempt < RUNS; attempt++)
          expect(await run('interrupt-ending.mjs', [library, ending])).toMatchObject({
            status,
            stdout,
          });
      },
      RUNS * 120_000,
    );
  });
}
