/** What an output may be. */
class Expectation {
  /** Made safe by an emergency stop, and not switched since. */
  madeSafe = false;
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

  allows(value, paused) {
    const { safe, whenPaused } = this.settings;
    if (this.madeSafe) return value === safe;
    if (whenPaused !== undefined && paused !== 'no') {
      if (value === whenPaused) return true;
      // A safe value that may have been asked for outranks the pause.
      if (paused === 'yes') return this.maybeSafe === true && value === safe;
    }
    return this.paths.size > 0 || this.values.has(value);
  }
}

/** Judges promise 3, that a written output stays written, and `whenPaused`. */
export class Outputs {
  /** Whether the system may be paused for a cause that the referee cannot be sure of. */
  maybePaused = false;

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
      Object.assign(output, { values: new Set([value]), madeSafe: false, maybeSafe: false });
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

  /** An emergency stop: the safe values stand from `ms` on. Returns the function that says "now". */
  makeSafe(ms) {
    const outputs = this.all.filter(({ settings }) => settings.safe !== undefined);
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

  judge() {
    const { referee, scene } = this;
    const paused = this.#paused();
    for (const output of this.all) {
      const { value, link } = output.view;
      if (output.allows(value, paused) || scene.now <= output.writtenAt) continue;
      if (!referee.canReach(link)) continue;
      const state = `${output.settings.name} is ${value ? 'on' : 'off'}`;
      if (output.madeSafe) referee.broken(3, `${state} after an emergency stop`);
      else referee.broken(6, `${state}, which is not what it was set to (paused: ${paused})`);
    }
  }

  #paused() {
    let paused = this.maybePaused ? 'maybe' : 'no';
    for (const { kind, lifted, resuming, firmAt } of this.referee.motions.standing) {
      if (kind !== 'system pause' || lifted) continue;
      if (resuming === 0 && this.scene.now >= firmAt) return 'yes';
      paused = 'maybe';
    }
    return paused;
  }

  #find(name) {
    return this.all.find(({ settings }) => settings.name === name);
  }
}
