/** Stops, pauses and resumes, of an axis, a group or (without `axes`) the system. */

const names = (axes) => axes && [...axes];
const ofAny = (random) => (random.chance(0.5) ? {} : { axes: random.some() });

/** Holds the motions from the moment that a call resolves. */
async function holding(referee, axes, hold, call) {
  const { firmIn } = referee.motions.hold(names(axes), hold);
  await call();
  firmIn(0);
}

/** After a pause that a motion has made itself: the operator goes on in a moment, or gives up. */
export async function goOnSoon(context) {
  const tried = (call) =>
    stops.calls[call].run(context, {}).then(
      () => true,
      () => false,
    );
  await context.sim.clock.sleep(20);
  if (!(await tried('resume')) && (await tried('stop'))) await tried('resume');
}

export const stops = {
  calls: {
    stop: {
      weight: 4,
      anyone: true,
      draw: (random) => ({
        ...ofAny(random),
        ...(random.chance(0.3) && { decelTime: random.pick([0, 0.1]) }),
      }),
      run: ({ target, referee }, { axes, ...options }) =>
        holding(referee, axes, { kind: 'stop', promise: 6, why: 'stop has resolved' }, () =>
          target(axes).stop(options),
        ),
    },

    emergencyStop: {
      weight: 3,
      anyone: true,
      draw: ofAny,
      async run({ target, referee }, { axes }) {
        const { motions, outputs, reactionMs } = referee;
        const stopped = target(axes);
        const hold = motions.hold(names(axes), { kind: 'stop', promise: 2, why: 'emergencyStop' });
        hold.firmIn(referee.deadStopMs);
        referee.allowDeadStop(names(axes));
        const written = axes ? undefined : outputs.makeSafe(reactionMs);
        const stopping = stopped.emergencyStop();
        for (const judge of referee.judges) judge.onEmergencyStop?.(names(axes));
        await stopping;
        hold.firmIn(0);
        written?.();
      },
    },

    abort: {
      weight: 2,
      draw: (random) => ({ axis: random.axis() }),
      run({ referee }, { axis }) {
        for (const motion of referee.motions.on([axis])) {
          motion.excuses.add('interrupted');
          motion.controller.abort();
        }
      },
    },

    pause: {
      weight: 5,
      anyone: true,
      draw: ofAny,
      run({ target, referee }, { axes }) {
        const hold = axes
          ? { kind: 'pause', promise: 6, why: 'its pause has resolved' }
          : { kind: 'system pause', promise: 1, why: 'system.pause', later: true };
        return holding(referee, axes, hold, () => target(axes).pause());
      },
    },

    resume: {
      weight: 8,
      draw: (random) => (random.chance(0.65) ? {} : { axes: random.some() }),
      async run({ target, referee }, { axes }) {
        await referee.motions.resume(names(axes), () => target(axes).resume());
        if (!axes) referee.outputs.maybePaused = false;
      },
    },
  },
};
