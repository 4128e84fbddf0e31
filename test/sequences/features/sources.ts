/** Paths whose segments come from the user's code, which may be late, throw, or stop the machine. */
import { canPlan, line, shaped, TABLE } from './paths.js';
import { goOnSoon, stops } from './stops.js';

const MISHAPS = ['', 'late', 'late', 'throws', 'pause', 'stop', 'emergencyStop'];

function streamed(traits, more) {
  return (at, context, { mishap, ...profile }) => {
    const output = context.system.output('valve');
    async function* segments() {
      yield line(at(1, 0));
      yield { kind: 'output', output, value: true };
      yield line(at(2, 1));
      await context.sim.clock.sleep(mishap === 'late' ? 150 : 30);
      if (mishap === 'throws') throw new Error('The file is damaged.');
      stops.calls[mishap]?.run(context, { axes: 'xy' }).catch(() => undefined);
      if (mishap === 'pause') void goOnSoon(context);
      yield line(at(2, 3));
      yield { kind: 'output', output, value: false };
    }
    return {
      ...traits,
      end: at(2, 3),
      via: at(2, 1),
      switches: 'valve',
      mayFail: mishap === 'throws' ? ['failed'] : undefined,
      start: (group, { signal }) => group.follow(segments(), { ...profile, ...more, signal }),
    };
  };
}

const draw = (random) => ({ ...random.profile(), mishap: random.pick(MISHAPS) });

export const sources = {
  calls: {
    stream: shaped(['x', 'y'], streamed({}), { draw }),
    plannedStream: shaped(['x', 'y'], streamed(TABLE, { deviation: 0.02 }), {
      draw,
      needs: canPlan,
      weight: 2,
    }),
  },
};
