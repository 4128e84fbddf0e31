/** Acceleration is measured over two spans of this many cycles, since positions are whole pulses. */
const SPAN = 8;
const SIDES = [
  { sign: 1, end: 'max' },
  { sign: -1, end: 'min' },
];

/** Judges promise 5 for one axis. */
export class LimitJudge {
  /** How far the axis may be on each side, counted outwards. It is beyond the limit if the axis is. */
  #bounds = [Infinity, Infinity];
  #ranges = {};
  /** That of the last cycle. The next motion may begin where it has left the axis. */
  #slack = 0;
  #abruptUntil = -Infinity;

  constructor(referee, motor) {
    this.referee = referee;
    this.motor = motor;
    this.setSoftLimits('owner', motor.settings.softLimits);
  }

  /**
   * New limits count at once, but a running motion needs its way to stop. Those of a host's client
   * add to the owner's.
   */
  setSoftLimits(setter, range) {
    this.#ranges[setter] = range;
    const ranges = Object.values(this.#ranges).filter(Boolean);
    const limits = ranges[0] && {
      min: Math.max(...ranges.map(({ min }) => min)),
      max: Math.min(...ranges.map(({ max }) => max)),
    };
    const { referee, motor } = this;
    const way = referee.motions.frees(motor) ? this.#wayToStop() : 0;
    this.limits = limits;
    this.everLimited ||= limits !== undefined;
    this.#bounds = SIDES.map(({ sign, end }, i) => {
      if (!limits) return Infinity;
      const before = Number.isNaN(this.#bounds[i]) ? Infinity : this.#bounds[i];
      const reach = Math.min(sign * motor.machinePosition + way, before);
      return Math.max(sign * limits[end], reach);
    });
  }

  /** The axis has been given another position, and may now be beyond a limit. */
  relabel() {
    this.#bounds = [Infinity, Infinity];
    this.setSoftLimits('owner', this.#ranges.owner);
  }

  allowAbrupt() {
    const { scene, settleMs } = this.referee;
    this.#abruptUntil = scene.now + settleMs + 2 * SPAN;
  }

  judge() {
    const { referee, motor } = this;
    const { now } = referee.scene;
    let [slack, ownSpeed] = [0, false];
    for (const { motors, traits, abrupt } of referee.motions.live) {
      if (!motors.includes(motor)) continue;
      if (abrupt || traits.ownRamps) this.allowAbrupt();
      slack = Math.max(slack, traits.limitSlack ?? 0);
      ownSpeed ||= traits.ownSpeed;
    }
    if (!ownSpeed) this.#judgeSpeed();
    if (now > this.#abruptUntil) this.#judgeAcceleration();
    if (this.limits) this.#judgePosition(slack);
  }

  #wayToStop() {
    const { referee, motor } = this;
    const table = referee.motions.on([motor.name]).some(({ traits }) => traits.table);
    const ms = referee.reactionMs + (table ? referee.tableMs : 0) + referee.rampMs / 2;
    return (referee.topSpeed * ms) / 1000;
  }

  #judgeSpeed() {
    const { name, settings, pulse, position } = this.motor;
    const most = (settings.maxVelocity * SPAN) / 1000 + 2 * pulse;
    const travel = Math.abs(position - this.motor.ago(SPAN));
    if (travel > most) this.referee.broken(5, `${name} runs at ${(travel * 1000) / SPAN}`);
  }

  #judgeAcceleration() {
    const { motor } = this;
    const squared = (SPAN / 1000) ** 2;
    // The command and the motor are each rounded to a pulse, in each of four terms.
    const most = motor.settings.maxAcceleration * squared + 4 * motor.pulse;
    const bend = Math.abs(motor.position - 2 * motor.ago(SPAN) + motor.ago(2 * SPAN));
    if (bend > most)
      this.referee.broken(5, `${motor.name} accelerates at ${Math.round(bend / squared)}`);
  }

  #judgePosition(slack) {
    const { referee, motor, limits } = this;
    const free = referee.motions.frees(motor);
    // While calls fail, a stop may not get through.
    const excused = slack === Infinity || referee.callsFailed;
    for (let i = 0; i < SIDES.length; i++) {
      const { sign, end } = SIDES[i];
      const out = sign * motor.machinePosition;
      if (!free || Number.isNaN(this.#bounds[i]))
        this.#bounds[i] = Math.max(sign * limits[end], out);
      else if (slack < this.#slack) this.#bounds[i] = Math.max(this.#bounds[i], out);
      else if (excused) this.#bounds[i] = Math.max(this.#bounds[i], out + this.#wayToStop());
      else if (out > this.#bounds[i] + motor.tolerance + slack)
        referee.broken(5, `${motor.name} is at ${sign * out}, beyond its limit of ${limits[end]}`);
    }
    this.#slack = slack;
  }
}
