/** The default `tolerance` of an axis, and a pulse for rounding. */
const TOLERANCE_PULSES = 11;
const HISTORY = 32;

/** A simulated motor, in its axis's units and direction. */
class MotorView {
  /** Counted from where the machine was switched on. */
  position = 0;
  /** The same for what the motor carries, which a screw's slack and errors put elsewhere. */
  load = 0;
  /** The `load` at which the axis reads 0; undefined while a homing leaves that open. */
  origin = 0;
  #history = new Float64Array(HISTORY);
  #cycle = 0;

  constructor(sim, settings) {
    this.name = settings.name;
    this.settings = settings;
    this.real = sim.axis(settings.name);
    this.pulse = 1 / settings.pulsesPerUnit;
    this.scale = settings.reversed ? -this.pulse : this.pulse;
    this.tolerance = TOLERANCE_PULSES * this.pulse;
  }

  /** Where the axis ought to say that it is. NaN while the origin is open. */
  get machinePosition() {
    return this.load - this.origin;
  }

  ago(cycles) {
    return this.#history[(this.#cycle - cycles + HISTORY) % HISTORY];
  }

  distanceTo(target) {
    const { modulo } = this.settings;
    const distance = target - this.machinePosition;
    return Math.abs(modulo ? distance - modulo * Math.round(distance / modulo) : distance);
  }

  look() {
    this.position = this.real.position * this.scale;
    this.load = this.settings.backlash ? this.real.loadPosition * this.scale : this.position;
    this.#cycle = (this.#cycle + 1) % HISTORY;
    this.#history[this.#cycle] = this.position;
  }
}

/** The cable of a node, and when it last came or went. */
class LinkView {
  up = true;
  changedAt = -Infinity;

  constructor(sim, node) {
    this.real = sim.node({ card: 0, node });
  }

  look(now) {
    if (this.real.linked !== this.up) [this.up, this.changedAt] = [!this.up, now];
  }
}

/** All that the referee sees of the machine: motors, terminals and cables. */
export class Scene {
  /** A digest of everything seen so far, by which two runs are compared. */
  digest = 0;

  constructor(sim, machine) {
    this.sim = sim;
    this.now = sim.clock.now();
    this.motors = machine.axes.map((settings) => new MotorView(sim, settings));
    this.links = new Map(machine.cards[0].nodes.map(({ id }) => [id, new LinkView(sim, id)]));
    this.outputs = machine.outputs.map((settings) => ({
      settings,
      real: sim.output(settings.name),
      link: this.links.get(settings.node),
      value: false,
    }));
  }

  motor(name) {
    return this.motors.find((motor) => motor.name === name);
  }

  output(name) {
    return this.outputs.find(({ settings }) => settings.name === name);
  }

  lookAtLinks() {
    for (const link of this.links.values()) link.look(this.now);
  }

  look() {
    this.now++;
    this.lookAtLinks();
    let { digest } = this;
    for (const motor of this.motors) {
      motor.look();
      digest = (Math.imul(digest, 31) + motor.position / motor.pulse) | 0;
    }
    for (const output of this.outputs) {
      output.value = output.real.value;
      digest = (Math.imul(digest, 31) + Number(output.value)) | 0;
    }
    this.digest = digest;
  }
}

/** Tells how far a motor has gone since it had to stand. */
export class Anchor {
  #at;

  constructor(motor) {
    this.motor = motor;
  }

  weigh() {
    this.#at = undefined;
  }

  /** The distance, if it is beyond the tolerance within which a motor may still settle. */
  dragged() {
    const { motor } = this;
    this.#at ??= motor.ago(1);
    const distance = Math.abs(motor.position - this.#at);
    return distance > motor.tolerance ? distance : 0;
  }
}
