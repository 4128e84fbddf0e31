import { Anchor } from './scene.js';

/** Why some motions may not move, and from when. */
class Hold {
  /** The time from which the motions that were running must stand. */
  firmAt = Infinity;
  /** How many resumes that would lift it are under way. */
  resuming = 0;
  lifted = false;
  /** False while its cause stands, so that a resume must not lift it. */
  liftable = true;

  /** `kind` is `stop`, `pause` (of one motion) or `system pause`. */
  constructor(kind, promise, why) {
    Object.assign(this, { kind, promise, why });
  }
}

/** A motion that was asked for and has not settled. */
class Motion {
  /** Each hold, and whether it came first, so that the motion must never set off. */
  holds = [];
  /** The reasons with which it may fail, as far as what happened explains them. */
  excuses = new Set();
  /** Something has happened that may stop it with no ramp. */
  abrupt = false;
  /** It may be paused, or has not moved since it was. */
  resting = false;
  #restedAt;
  controller = new AbortController();

  constructor(motors, traits) {
    this.motors = motors;
    this.traits = traits;
  }

  notePause() {
    this.resting = true;
    this.#restedAt = undefined;
  }

  followRest() {
    if (this.holds.some(({ hold }) => hold.kind !== 'stop' && !hold.lifted)) this.notePause();
    else if (this.resting) {
      const from = (this.#restedAt ??= this.motors.map((motor) => motor.ago(1)));
      this.resting = this.motors.every(
        (one, i) => Math.abs(one.position - from[i]) <= one.tolerance,
      );
    }
  }

  holdAt(now) {
    for (const { hold, first } of this.holds)
      if (!hold.lifted && hold.resuming === 0 && (first || now >= hold.firmAt)) return hold;
  }
}

/**
 * Judges promises 1 and 2, and that a stop stands: a motor may move only for a motion that was asked
 * for, has not settled, and is not held by a stop or a pause.
 */
export class Motions {
  live = [];
  /** The holds that also catch the motions to come. */
  standing = [];

  constructor(referee) {
    this.referee = referee;
    this.scene = referee.scene;
    this.anchors = this.scene.motors.map((motor) => new Anchor(motor));
  }

  /** The live motions that have one of these axes; without names, all. */
  on(names) {
    return this.live.filter(({ motors }) =>
      motors.some(({ name }) => names?.includes(name) ?? true),
    );
  }

  /** Whether some motion may move this motor now. */
  frees(motor) {
    for (const motion of this.live)
      if (motion.motors.includes(motor) && !motion.holdAt(this.scene.now)) return true;
    return false;
  }

  add(names, traits) {
    const motion = new Motion(
      names.map((name) => this.scene.motor(name)),
      traits,
    );
    for (const hold of this.standing) if (!hold.lifted) motion.holds.push({ hold, first: true });
    this.live.push(motion);
    return motion;
  }

  remove(motion) {
    this.live.splice(this.live.indexOf(motion), 1);
  }

  /** Holds the motions that these axes have now, and with `later` all that follow. */
  hold(names, { kind, promise, why, later = false, only = this.on(names) }) {
    const shared = new Hold(kind, promise, why);
    if (later) this.standing.push(shared);
    const holds = new Set([shared]);
    for (const motion of only) {
      // Each paused motion is resumed by itself.
      const hold = kind === 'pause' ? new Hold(kind, promise, why) : shared;
      motion.holds.push({ hold, first: false });
      if (kind === 'stop' || motion.traits.cannotPause) motion.excuses.add('interrupted');
      if (kind !== 'stop') motion.notePause();
      holds.add(hold);
    }
    const firmIn = (ms) => {
      for (const hold of holds) hold.firmAt = Math.min(hold.firmAt, this.scene.now + ms);
    };
    return Object.assign(shared, { firmIn });
  }

  /** Runs a resume of these axes or, without names, of the system. If it rejects, it lifts nothing. */
  async resume(names, call) {
    const held = this.on(names).flatMap(({ holds }) => holds.map(({ hold }) => hold));
    const holds = [...held, ...this.standing].filter(
      ({ kind, liftable }) => liftable && (kind === 'pause' || (kind === 'system pause' && !names)),
    );
    for (const hold of holds) hold.resuming++;
    try {
      await call();
      for (const hold of holds) hold.lifted = true;
    } catch (error) {
      // The host may have resumed before the line was cut.
      if (error?.reason === 'lost') for (const hold of holds) hold.lifted = true;
      if (error?.reason === 'lost') this.referee.outputs.maybePaused = true;
      throw error;
    } finally {
      for (const hold of holds) hold.resuming--;
    }
  }

  judge() {
    for (const motion of this.live) motion.followRest();
    for (const anchor of this.anchors) {
      const { motor } = anchor;
      const taken =
        this.referee.mayHideTable && !this.on([motor.name]).some(({ traits }) => traits.table);
      if (taken || this.frees(motor)) anchor.weigh();
      else if (anchor.dragged()) this.#blame(motor);
    }
  }

  #blame({ name }) {
    const hold = this.on([name])[0]?.holdAt(this.scene.now);
    if (hold) this.referee.broken(hold.promise, `${name} moves after ${hold.why}`);
    else this.referee.broken(6, `${name} moves although every motion of it has settled`);
  }
}
