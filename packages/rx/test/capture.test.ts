import { ErrorCode } from '@pci-dmc/ffi';
import { capture } from '@pci-dmc/rx';
import { repeat } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { openRig, range, record } from './rig.js';

const AT_TEN = { signal: 'position', level: 10 } as const;

/** A rig whose first axis can be given one position in each cycle. */
async function openScope() {
  const rig = await openRig();
  const play = (positions: number[]) => {
    for (const position of positions) {
      rig.x.setPosition(position);
      rig.sim.advance(1);
    }
  };
  return { ...rig, play };
}

describe('a triggered capture', () => {
  it('gives the frames from before and after the trigger, then stops sampling', async () => {
    const { sim, x, y, play } = await openScope();
    const start = sim.clock.now();
    const trigger = { signal: 'position', level: 777, axis: x } as const;
    const seen = record(capture([y, x], { trigger, beforeMs: 120, afterMs: 80 }));
    play(range(1, 1000));
    const [shot] = seen.values;
    expect([...shot.axes[1].position]).toEqual(range(777 - 120, 777 + 81));
    expect([...shot.timeMs]).toEqual(range(-120, 81));
    expect(shot).toMatchObject({ length: 201, triggerIndex: 120, lost: 0, cutShort: false });
    expect(shot.originMs).toBe(start + 777);
    expect(seen.completed).toBe(true);
    sim.calls.length = 0;
    sim.advance(100);
    expect(sim.calls).toEqual([]);
  });

  it.each([
    ['rising', [5, 15]],
    ['falling', [20, 5]],
    ['either', [20, 5]],
  ] as const)('fires on a %s edge, and not on a level that stands', async (edge, around) => {
    const { sim, x, play } = await openScope();
    const seen = record(capture(x, { trigger: { ...AT_TEN, edge }, beforeMs: 1, afterMs: 0 }));
    play([30, 20, 5, 15]);
    sim.advance(50);
    expect([...seen.values[0].axes[0].position]).toEqual(around);
  });

  it('fires on a condition, and an early trigger gets what there is', async () => {
    const { x, play } = await openScope();
    const seen = record(
      capture(x, { trigger: ([{ position }]) => position === 3, beforeMs: 100, afterMs: 2 }),
    );
    play(range(0, 50));
    expect([...seen.values[0].axes[0].position]).toEqual(range(0, 6));
    expect(seen.values[0]).toMatchObject({ triggerIndex: 3, lost: 0 });
  });

  it('is armed again by repeat', async () => {
    const { x, play } = await openScope();
    const seen = record(capture(x, { trigger: AT_TEN, beforeMs: 2, afterMs: 2 }).pipe(repeat(3)));
    play(range(0, 300).map((cycle) => cycle % 100));
    expect(seen.values.map(({ axes }) => axes[0].position.join())).toEqual(
      Array(3).fill('8,9,10,11,12'),
    );
  });

  it('keeps what it has when a read fails or the system closes', async () => {
    const { sim, system, x, play } = await openScope();
    const window = { beforeMs: 5, afterMs: 1000 };
    const failed = record(capture(x, { ...window, trigger: AT_TEN, signals: ['position', 'rpm'] }));
    const closed = record(capture(x, { ...window, trigger: AT_TEN }));
    const unfired = record(capture(x, { ...window, trigger: () => false }));
    play(range(0, 20));
    sim.failCall('_DMC_01_get_current_speed_rpm', ErrorCode.ServoOnFirst, { times: 1 });
    play([20]);
    await sim.run(system.close());
    expect(failed.values).toMatchObject([{ length: 15, cutShort: true }]);
    expect(failed.error).toMatchObject({ code: ErrorCode.ServoOnFirst });
    expect(closed).toMatchObject({ values: [{ length: 16, cutShort: true }], completed: true });
    expect(unfired).toMatchObject({ values: [], completed: true });
  });

  it('errors if its condition throws', async () => {
    const { sim, x } = await openScope();
    const seen = record(capture(x, { trigger: () => JSON.parse('{'), beforeMs: 0, afterMs: 0 }));
    sim.advance(50);
    expect(seen.error).toBeInstanceOf(SyntaxError);
  });

  it.each([
    [{ trigger: { signal: 'torque', level: 1 } }, 'trigger.signal must be a sampled signal'],
    [{ trigger: { ...AT_TEN, level: NaN } }, 'trigger.level must be a finite number'],
    [{ trigger: { ...AT_TEN, edge: 'up' } }, 'trigger.edge must be one of'],
    [{ trigger: { ...AT_TEN, axis: 1 } }, 'trigger.axis must be one of the sampled axes'],
    [{ trigger: undefined }, 'trigger is missing'],
    [{ beforeMs: -1 }, 'beforeMs must be an integer of 0 or more'],
    [{ afterMs: 1e9 }, 'afterMs would take'],
  ])('refuses %o', async (options, message) => {
    const { x } = await openRig();
    const valid = { trigger: AT_TEN, beforeMs: 1, afterMs: 1 };
    expect(() => capture(x, { ...valid, ...options } as never)).toThrow(message);
  });
});
