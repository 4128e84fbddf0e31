import { Anchor } from './scene.js';

/** Judges promise 4 for one axis, and that its load is always held by the servo or by the brake. */
export class BrakeJudge {
  #releasedMs = Infinity;
  #fallenMs = Infinity;
  #unheldMs = 0;

  constructor(referee, motor) {
    this.referee = referee;
    this.motor = motor;
    this.output = referee.scene.output(motor.settings.brake.output);
    this.anchor = new Anchor(motor);
  }

  judge() {
    const { referee, motor, anchor } = this;
    const { value: released, link } = this.output;
    const { releaseMs } = motor.settings.brake;
    const fell = !released && this.#releasedMs > 0;
    this.#releasedMs = released ? this.#releasedMs + 1 : 0;
    this.#fallenMs = fell ? 0 : this.#fallenMs + 1;
    // After a dead stop the motor still makes up its lag while the brake falls in.
    const settling =
      this.#fallenMs < referee.settleMs &&
      referee.motions.on([motor.name]).some(({ abrupt }) => abrupt);

    // A module that leaves the ring drops the brake on a running motor before anybody can know.
    const knownAt = link.changedAt + referee.reactionMs;
    const fallsByItself = link.changedAt > -Infinity || this.output.switchedByHand;
    const failing = fallsByItself ? referee.callsFailUntil + referee.reactionMs : 0;
    const excused = referee.scene.now <= Math.max(knownAt, failing) + referee.settleMs;
    if (this.#releasedMs >= releaseMs || excused || settling || referee.mayHideTable)
      anchor.weigh();
    else if (anchor.dragged()) referee.broken(4, `${motor.name} is driven against its brake`);

    const unheld = released && !motor.real.servoOn && referee.canReach(link);
    this.#unheldMs = unheld ? this.#unheldMs + 1 : 0;
    if (this.#unheldMs > referee.reactionMs)
      referee.broken(4, `the brake of ${motor.name} stays released with the servo off`);
  }
}
