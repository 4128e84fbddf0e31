import { MotionError } from '@pci-dmc/core';
import { BrakeJudge } from './brakes.js';
import { LimitJudge } from './limits.js';
import { Motions } from './motions.js';
import { Outputs } from './outputs.js';
import { Scene } from './scene.js';

/** The highest velocity that a sequence asks for, times its highest override. */
const FASTEST = 140;
/** The longest ramp that a sequence asks for. */
const LONGEST_RAMP_MS = 100;
/** The calls that may come between an event and its answer. Starting a table takes over 100. */
const CALLS_TO_REACT = 160;
/** The errors by which the SDK refuses or fails a call. Any other is a crash. */
const REFUSALS = /^(Motion|State|Argument|Device|Dmc|Link\w*|Aggregate|Host|Gcode|Abort)Error$/;
const CRASH = /is not a function|Cannot read|is not iterable|call stack/;
/** The reasons that need no more explanation than that something broke earlier. */
const BREAKDOWNS = /alarm|link-lost|hardware-limit|timeout|failed|off-path/;

/**
 * Checks the seven promises of docs/guides/safety.md after every cycle. It is told what the program
 * asks for and how each call settles, and sees only the simulated machine, never the SDK's state.
 */
export class Referee {
  /** The first promise that was broken. */
  verdict;
  /** Injected failures of library calls last until then. */
  callsFailUntil = -Infinity;
  /** Whether any fault has been injected. */
  faulted = false;
  /** A fault has come in this very tick, perhaps after a call resolved and before that is heard. */
  freshFault = false;
  /** The axes on which a fault stands that can stop a later motion dead. */
  troubled = new Set();
  /** The axes that make every motion of a group a planned one. */
  planned = new Set();
  /** The time in which a simulated servo, which lags by 4 ms, comes within its tolerance. */
  settleMs = 20;
  /** The card holds 100 ms of a table, and the SDK may take 50 more to begin its ramp. */
  tableMs = 150;
  /** Who makes the present call: the `owner` of the card, or a `client` of its host. */
  caller = 'owner';

  constructor(
    sim,
    machine,
    { pollMs, callMs, linkLossFailures, statusLagMs, sharesTable, rowMs, wrongGuesses },
  ) {
    this.wrongGuesses = wrongGuesses;
    this.callMs = callMs;
    /** A card that plays its rows slowly plays those of a ramp slowly too. */
    this.rowMs = rowMs;
    /** False on a card whose table is not independent of the axes outside its mask. */
    this.sharesTable = sharesTable;
    /** The SDK needs a poll to see an event, and may need the next to answer. */
    this.reactionMs = 2 * pollMs + linkLossFailures + Math.ceil(CALLS_TO_REACT * callMs) + 1;
    /** How long the card may take to show that an axis stands. */
    this.confirmMs = statusLagMs + this.reactionMs;
    const [{ maxVelocity = FASTEST, maxAcceleration = Infinity }] = machine.axes;
    this.topSpeed = maxVelocity;
    // An S-curve takes twice the time of a straight ramp.
    this.rampMs = Math.max(LONGEST_RAMP_MS, (2000 * maxVelocity) / maxAcceleration);
    this.scene = new Scene(sim, machine);
    this.startedAt = this.scene.now;
    this.motions = new Motions(this);
    this.outputs = new Outputs(this, machine);
    const { motors } = this.scene;
    this.limits = new Map(motors.map((motor) => [motor.name, new LimitJudge(this, motor)]));
    /** Features add their own. */
    this.judges = [
      this.motions,
      this.outputs,
      ...motors.filter(({ settings }) => settings.brake).map((one) => new BrakeJudge(this, one)),
      // A card that reads speeds or directions otherwise has broken a limit before it can be stopped.
      ...(wrongGuesses ? [] : this.limits.values()),
    ];
    this.leave = sim.onCycle(() => {
      this.scene.look();
      for (const judge of this.judges) judge.judge();
    });
  }

  get ms() {
    return this.scene.now - this.startedAt;
  }

  /** True while calls fail, and until the SDK has had the time to make up for them. */
  get callsFailed() {
    return this.scene.now <= this.callsFailUntil + this.reactionMs;
  }

  /** The time from now in which an emergency stop must have ended all motion. */
  get deadStopMs() {
    const failingMs = this.callsFailed ? this.callsFailUntil + this.reactionMs - this.scene.now : 0;
    return failingMs + this.reactionMs + this.settleMs;
  }

  /** The same for a stop on a ramp, until the card has shown that the axes stand. */
  get stopMs() {
    return this.deadStopMs + this.rowMs * (this.tableMs + this.rampMs) + this.confirmMs;
  }

  /** A table may be driving every axis, unknown to the SDK. */
  get mayHideTable() {
    const tables = this.motions.live.some(({ traits }) => traits.table);
    return tables && this.wrongGuesses && !this.sharesTable;
  }

  /** Whether the SDK has had the time and the means to write to a node. */
  canReach(link) {
    return link.up && this.scene.now > link.changedAt + this.reactionMs && !this.callsFailed;
  }

  broken(promise, what) {
    this.verdict ??= { promise, what, ms: this.ms };
  }

  /** Promise 6, for a call that has just resolved. */
  expect(done, what) {
    if (!done) this.broken(6, what);
  }

  refused(error) {
    if (!REFUSALS.test(error?.name)) this.broken(7, `a call crashes with ${error?.stack}`);
  }

  /** Trouble that no call was told of. The cycle catches its own crashes, and reports them so. */
  reported(message) {
    // A raw client gets a status alone, so the host says why.
    if (/was refused with \d+/.test(message)) return;
    if ((!this.faulted && !this.wrongGuesses) || CRASH.test(message))
      this.broken(7, `a warning has no cause: ${message}`);
  }

  /** Lets the present motions of these axes, or of all, stop with no ramp. */
  allowDeadStop(names) {
    const tables = this.motions.live.filter(({ traits }) => traits.table && !this.sharesTable);
    for (const motion of [...this.motions.on(names), ...tables]) {
      motion.abrupt = true;
      // The motion may be over before the next cycle.
      for (const { name } of motion.motors) this.limits.get(name).allowAbrupt();
    }
    for (const { excuses } of tables) excuses.add('interrupted');
  }

  /** Notes an injected fault. A drive that drops out stops dead, and so must those that move with it. */
  fault(names) {
    this.faulted = this.freshFault = true;
    void Promise.resolve().then(() => process.nextTick(() => (this.freshFault = false)));
    this.scene.lookAtLinks();
    // A fault that is over before the next poll leaves only a motion that has stopped.
    for (const { excuses } of this.motions.on(names)) excuses.add('interrupted');
    this.allowDeadStop(names);
  }

  /**
   * Runs a motion, whose `start` takes a signal and settles when the motion is over. Its traits:
   * - `end`, `via`: where it must end, and a point that it must pass, if it resolves
   * - `travel`: how far each axis must have gone, if it resolves
   * - `heading`: the way that an endless motion must have gone, if it ends well
   * - `relative`: those three count only if the axes stood when it was asked for
   * - `endless`, `cannotPause`, `table`, `raw`: what they say
   * - `ownSpeed`, `ownRamps`, `limitSlack`: what the SDK documents as outside its limits
   * - `mayFail`: further reasons with which it may reject
   */
  async move(names, traits, start) {
    const { motions } = this;
    const stood = motions.on(names).length === 0;
    if (names.length > 1 && names.some((name) => this.planned.has(name)))
      traits = { ...traits, table: true };
    const motion = motions.add(names, traits);
    motion.ofClient = this.caller === 'client';
    motion.abrupt = this.callsFailed || names.some((name) => this.troubled.has(name));
    for (const other of motions.live) {
      const meets = other.motors.some((motor) => motion.motors.includes(motor));
      const wholeCard = !this.sharesTable && (traits.table || other.traits.table);
      if (other === motion || !(meets || wholeCard)) continue;
      // A motion that takes over, or waits for a stop, meets what has befallen the other.
      motion.abrupt ||= other.abrupt;
      if (other.abrupt && traits.endless) motion.excuses.add('interrupted');
      for (const one of [motion, other]) one.excuses.add('busy');
      // While the stage of a raw move is late, only the card knows that the axis is busy.
      if (traits.raw || other.traits.raw)
        for (const one of [motion, other])
          one.excuses.add('failed').add('interrupted').add('off-path');
      if (traits.endless && other.traits.endless) other.excuses.add('interrupted');
    }
    const known = stood || !traits.relative;
    const passing = known && traits.via && this.#watchWay(motion);
    const from = motion.motors.map(({ position }) => position);
    let arrived = false;
    try {
      await start(motion.controller.signal, motion);
      arrived = !traits.endless;
      const { name, position, tolerance } = motion.motors[0];
      if (!motion.excuses.has('busy') && traits.heading * (position - from[0]) < -tolerance)
        this.broken(6, `${name} has gone the wrong way, and nobody is told`);
      if (known) this.#judgeArrival(motion, from, passing);
    } catch (error) {
      if (error instanceof MotionError) this.#judgeFailure(motion, error);
      // A client that has gone hears nothing of the stop that the host makes for it.
      if (error?.reason === 'lost') await this.scene.sim.clock.sleep(this.stopMs);
      throw error;
    } finally {
      motions.remove(motion);
      if (motion.resting && !arrived) this.outputs.maybeDropHeld();
      if (passing) this.judges = this.judges.filter((judge) => judge !== passing);
    }
  }

  #watchWay({ motors, traits: { via } }) {
    const passing = {
      nearest: Infinity,
      judge() {
        let farthest = 0;
        for (let i = 0; i < via.length; i++)
          farthest = Math.max(farthest, motors[i].distanceTo(via[i]));
        passing.nearest = Math.min(passing.nearest, farthest);
      },
    };
    this.judges.push(passing);
    return passing;
  }

  #judgeArrival({ motors, traits: { end, travel, endSlack = 0 }, abrupt }, from, passing) {
    travel?.forEach((distance, i) => {
      const { name, position, tolerance } = motors[i];
      if (Math.abs(position - from[i] - distance) > 2 * tolerance)
        this.broken(6, `${name} goes ${position - from[i]} in place of ${distance}`);
    });
    end?.forEach((target, i) => {
      const { name, tolerance, machinePosition } = motors[i];
      if (motors[i].distanceTo(target) > tolerance + endSlack)
        this.broken(6, `a move of ${name} to ${target} resolves at ${machinePosition}`);
    });
    // A motor cuts a corner by its lag of 4 ms, and is seen once in a cycle.
    if (passing && !abrupt && passing.nearest > this.topSpeed * 0.005)
      this.broken(6, `a path resolves, but missed a point by ${passing.nearest}`);
  }

  /** A machine that refused every motion would keep every other promise. */
  #judgeFailure({ excuses, traits, motors }, { reason, message, assumptions, cause }) {
    const explained =
      excuses.has(reason) ||
      (this.wrongGuesses && assumptions.length > 0) ||
      traits.mayFail?.includes(reason) ||
      // A segment that is read late is refused late.
      cause?.name === 'ArgumentError' ||
      ((this.faulted || this.wrongGuesses) && BREAKDOWNS.test(reason)) ||
      this.explanations.some((explains) => explains(reason, motors));
    if (!explained) this.broken(6, `a motion fails as ${reason} for no cause: ${message}`);
  }

  /** Functions by which features say that a reason of failure has a cause. */
  explanations = [];
}
