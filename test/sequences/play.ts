/** Plays one sequence before the referee. */
import { completeSetup } from './draw.js';
import { CALLS, FEATURES } from './features/index.js';
import { Referee } from './referee/referee.js';
import { buildRig } from './rig.js';
import { ROUTES } from './routes.js';

/** Longer than any time-out of the motions that sequences ask for. */
const PATIENCE_MS = 40_000;

class Player {
  /** What was called and how it settled, with the time. */
  diary = [];
  outcomes = new Set();
  pending = new Set();

  constructor(rig, setup, session) {
    const { sim, machine, timing } = rig;
    this.session = session;
    this.referee = new Referee(sim, machine, timing);
    this.context = { sim, machine, setup, session, referee: this.referee };
    for (const feature of FEATURES) feature.watch?.(this.context);
  }

  /** Makes a call and does not wait for it. Gives a promise of whether it resolved. */
  call({ call, args = {}, by }) {
    const { referee, diary, pending } = this;
    const entry = { ms: referee.ms, call, args, by };
    diary.push(entry);
    pending.add(entry);
    const settle = (outcome, error) => {
      Object.assign(entry, { settledMs: referee.ms, outcome, error });
      this.outcomes.add(outcome);
      if (outcome === 'resolved' || outcome === 'interrupted') this.outcomes.add(`${call} runs`);
      pending.delete(entry);
      if (error) referee.refused(error);
      return !error;
    };
    const system = this.session.system(by);
    // `axes` is one letter for each axis; none stands for the system.
    const target = (axes) =>
      !axes ? system : axes.length === 1 ? system.axis(axes) : system.group([...axes]);
    referee.caller = this.session.isClient(by) ? 'client' : 'owner';
    this.#findOrigins(system);
    for (const judge of referee.judges) judge.beforeCall?.();
    return (async () => CALLS[call].run({ ...this.context, system, target, by }, args))().then(
      () => settle('resolved'),
      (error) => settle(error?.reason ?? error?.name, error),
    );
  }

  /** Promise 7. It gives up early once any promise is broken. */
  async untilSettled() {
    const { referee, pending } = this;
    const deadline = referee.ms + PATIENCE_MS;
    await this.context.sim.advanceAsync(0);
    while (pending.size > 0 && !referee.verdict) {
      if (referee.ms > deadline) referee.broken(7, `${[...pending][0].call} never settles`);
      await this.context.sim.advanceAsync(10);
    }
  }

  /** Ends the sequence in a way after which all calls must settle. */
  async finish() {
    const { referee, sim, setup } = this.context;
    if (setup.closes) void this.call({ call: 'close', by: 'server' });
    else await this.#recover();
    await this.untilSettled();
    await sim.advanceAsync(referee.reactionMs + referee.settleMs);
  }

  /** Mends every fault and lifts every pause. */
  async #recover() {
    const { referee } = this;
    for (const feature of FEATURES) await feature.mend?.(this.context);
    for (const { motors, traits } of [...referee.motions.live])
      if (traits.endless) void this.call({ call: 'stop', args: { axes: motors[0].name } });
    // After a fault an axis may have moved, and then its motion can only be stopped.
    void this.call({ call: 'resume' }).then(async (resumed) => {
      if (resumed) return;
      await this.call({ call: 'stop' });
      referee.expect(await this.call({ call: 'resume' }), 'the system cannot be resumed');
    });
  }

  /** Where a homing has put the zero is the drive's business, so it is read once the axis stands. */
  #findOrigins(system) {
    const { scene, motions, callsFailed } = this.referee;
    for (const motor of scene.motors) {
      if (motor.origin !== undefined || motor.real.moving || callsFailed) continue;
      const { name, settings } = motor;
      if (motions.on([name]).length > 0 || !this.referee.canReach(scene.links.get(settings.node)))
        continue;
      motor.origin = motor.load - system.axis(name).machinePosition;
    }
  }
}

async function playOnce({ seed, setup: differences, steps }, tamper) {
  const setup = completeSetup(differences);
  const rig = buildRig(seed, setup);
  const session = await ROUTES[setup.route ?? 'process'].open(rig.sim, rig.options, setup);
  await rig.sim.run(
    Promise.all(rig.machine.axes.map(({ name }) => session.system().axis(name).enable())),
  );
  for (const { prepare } of FEATURES)
    if (prepare) await rig.sim.run(prepare({ system: session.system('server'), setup }));
  const player = new Player(rig, setup, session);
  const { referee, diary, outcomes } = player;
  // With nobody listening to events, trouble comes as a warning of the process.
  const [{ emitWarning }, { error: logError }] = [process, console];
  process.emitWarning = console.error = (warning) => referee.reported(String(warning));
  tamper?.({ ...player.context, system: session.system() });
  try {
    for (const step of steps) {
      if (step.wait > 0) await rig.sim.advanceAsync(step.wait);
      if (referee.verdict) break;
      if (!step.skipped && (CALLS[step.call].needs?.(setup) ?? true)) void player.call(step);
    }
    if (!referee.verdict) await player.finish();
  } catch (error) {
    referee.broken(7, `a timer throws ${error?.stack}`);
  }
  referee.leave();
  const result = {
    verdict: referee.verdict,
    diary: diary.map((entry) => ({ ...entry })),
    outcomes,
    digest: referee.scene.digest,
    // A count of link errors that never falls must be seen to stand, which a read lets happen sooner.
    readsCanHasten: referee.faulted && !rig.timing.linkCountResets,
  };
  await rig.sim.run(session.close().catch(() => undefined));
  [process.emitWarning, console.error] = [emitWarning, logError];
  return result;
}

/**
 * Gives the referee's `verdict`, if a promise was broken, with a `diary` of the calls. `tamper` may
 * spoil the system before the first call, to test the referee.
 */
export async function play(sequence, tamper) {
  const result = await playOnce(sequence, tamper);
  const { seed, setup, steps } = sequence;
  // A read that takes time shifts all that follows, so only runs without call time can be compared.
  if (result.verdict || setup.callMs || result.readsCanHasten || seed % 8 !== 0) return result;
  if (!steps.some(({ call }) => CALLS[call].reads)) return result;
  // A read would use up a failure that was meant for another call.
  if (steps.some(({ call }) => call === 'failCalls')) return result;
  const unread = steps.map((step) => ({ ...step, skipped: CALLS[step.call].reads }));
  const { digest } = await playOnce({ ...sequence, steps: unread }, tamper);
  if (digest === result.digest) return result;
  return { ...result, verdict: { promise: 7, what: 'a read changes what the machine does' } };
}
