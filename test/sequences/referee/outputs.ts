/** What an output may be. */
class Expectation {
  /** Made safe by an emergency stop, and not switched since. */
  madeSafe = false;
  /** It may have been, which outranks a pause. */
  maybeSafe = false;
  setAt = -Infinity;
  /** The live paths that switch it. */
  paths = new Set();
  /** It is being written until then. */
  writtenAt = -Infinity;

  constructor(view) {
    this.view = view;
    this.settings = view.settings;
    /** What it may be apart from a pause. There are two where the order of events is open. */
    this.values = new Set([view.settings.safe ?? view.real.value]);
  }

  allows(value, paused, resting) {
    const { safe, whenPaused } = this.settings;
    if (this.madeSafe) return value === safe;
    if (whenPaused !== undefined && (paused !== 'no' || resting)) {
      if (value === whenPaused) return true;
      if (this.maybeSafe && value === safe) return true;
      if (paused === 'yes') return false;
      if (resting && value === safe) return true;
    }
    return this.paths.size > 0 || this.values.has(value);
  }
}

/** Judges promise 3, that a written output stays written, and `whenPaused`. */
export class Outputs {
  /** Whether the system may be paused for a cause that the referee cannot be sure of. */
  maybePaused = false;
  #safeWriters = 0;

  constructor(referee, machine) {
    this.referee = referee;
    this.scene = referee.scene;
    const brakes = machine.axes.map(({ brake }) => brake?.output);
    this.all = this.scene.outputs
      .filter(({ settings }) => !brakes.includes(settings.name))
      .map((view) => new Expectation(view));
  }

  /** Runs a `set`. One that throws is forgotten, unless it asked for the safe value. */
  set(name, value, call) {
    const output = this.#find(name);
    const take = () => {
      // During a pause the value waits, and a safe one stays meanwhile.
      const waits = this.mayBeHeld();
      output.maybeSafe = waits && (output.madeSafe || output.maybeSafe);
      Object.assign(output, { values: new Set([value]), madeSafe: false, setAt: this.scene.now });
      for (const path of output.paths) path.disturbed = true;
    };
    const { writtenAt } = output;
    output.writtenAt = Infinity;
    try {
      call();
      take();
    } catch (error) {
      if (value === output.settings.safe && !output.madeSafe) take();
      throw error;
    } finally {
      output.writtenAt = writtenAt;
    }
  }

  /** Runs a path that switches an output, and leaves it at `last`. */
  async switchAlong(name, last, call) {
    const output = this.#find(name);
    const path = { disturbed: output.paths.size > 0 };
    output.paths.add(path);
    output.maybeSafe ||= output.madeSafe;
    output.madeSafe = false;
    let finished = false;
    try {
      await call();
      finished = true;
    } finally {
      if (output.paths.delete(path)) {
        if (finished && !path.disturbed) output.values.clear();
        output.values.add(finished ? last : output.settings.safe);
      }
    }
  }

  /**
   * An emergency stop: the safe values stand from `ms` on, but for outputs that were set after it may
   * have come, `since`. Returns the function that says "from now on".
   */
  makeSafe(ms, since = Infinity) {
    const outputs = this.all.filter(
      ({ settings, setAt }) => settings.safe !== undefined && setAt < since,
    );
    for (const output of outputs) {
      output.values = new Set([output.settings.safe]);
      output.madeSafe = true;
      output.paths.clear();
      output.writtenAt = this.scene.now + ms;
    }
    return () => outputs.forEach((output) => (output.writtenAt = this.scene.now));
  }

  /** There may have been an emergency stop. */
  maybeMakeSafe() {
    for (const output of this.all) {
      if (output.settings.safe === undefined) continue;
      output.values.add(output.settings.safe);
      output.maybeSafe = true;
      for (const path of output.paths) path.disturbed = true;
    }
  }

  /** Safe values may be written at any time until the returned function is called. */
  expectSafeWrites() {
    this.#safeWriters++;
    this.maybeMakeSafe();
    return () => {
      this.maybeMakeSafe();
      this.#safeWriters--;
    };
  }

  /** An ending has written the safe value, which a later pause may change. */
  expectSafe(output) {
    output.values = new Set([output.settings.safe]);
    // The stops come first, and that of a table takes a call for each row of its ramp.
    const { reactionMs, tableMs, rampMs, callMs } = this.referee;
    output.writtenAt = this.scene.now + reactionMs + (tableMs + rampMs) * callMs;
  }

  mayBeHeld() {
    return this.#paused() !== 'no' || this.#resting();
  }

  /** A paused motion has been stopped. What the pause held does not come back, but is made safe. */
  maybeDropHeld() {
    for (const {
      settings: { safe, whenPaused },
      values,
    } of this.all)
      if (safe !== undefined && whenPaused !== undefined) values.add(safe);
  }

  judge() {
    const { referee, scene } = this;
    if (this.#safeWriters > 0) this.maybeMakeSafe();
    if (this.maybePaused) for (const motion of referee.motions.live) motion.notePause();
    const [paused, resting] = [this.#paused(), this.#resting()];
    for (const output of this.all) {
      const { value, link } = output.view;
      if (output.allows(value, paused, resting) || scene.now <= output.writtenAt) continue;
      if (!referee.canReach(link)) continue;
      const state = `${output.settings.name} is ${value ? 'on' : 'off'}`;
      if (output.madeSafe) referee.broken(3, `${state} after an emergency stop`);
      else referee.broken(6, `${state}, which is not what it was set to (paused: ${paused})`);
    }
  }

  #paused() {
    let paused = this.maybePaused ? 'maybe' : 'no';
    // A jammed motor counts as standing only after a second.
    const jammedMs = this.referee.troubled.size > 0 ? 1000 : 0;
    for (const { kind, lifted, resuming, firmAt } of this.referee.motions.standing) {
      if (kind !== 'system pause' || lifted) continue;
      if (resuming === 0 && this.scene.now >= firmAt + jammedMs) return 'yes';
      paused = 'maybe';
    }
    return paused;
  }

  /** The pause of an axis or a group holds outputs too, if nothing else moves. */
  #resting() {
    return this.referee.motions.live.some(({ resting }) => resting);
  }

  #find(name) {
    return this.all.find(({ settings }) => settings.name === name);
  }
}
