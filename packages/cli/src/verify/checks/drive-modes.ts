/** Velocity and torque mode, in which the drive runs by itself. */
import { ASSUMED, MonitorIndex, MotionStage, OperatingMode } from '@pci-dmc/ffi';
import { RAMP_SECONDS, type Bench, type Checks } from '../bench/bench.js';
import { Inconclusive, isNear, unitOf, yesOrNo } from '../bench/finding.js';
import type { Steps } from '../bench/pace.js';
import { meanRpm } from '../bench/samples.js';

/** The speed of both modes: 30 rpm if a unit is ten times what we think. */
const RPM = 3;
/** In thousandths of rated torque. A free motor turns with much less. */
const MOST_TORQUE = 100;
/** The torque rises by one thousandth in this time, so that a motor with no limit starts gently. */
const TORQUE_STEP_MS = 10;
const WINDOW_MS = 60;

function* inVelocityMode<T>(bench: Bench, observe: () => Steps<T>): Steps<T> {
  const { api, at } = bench;
  api.setVelocityMode(at, { accelTime: RAMP_SECONDS, decelTime: RAMP_SECONDS });
  try {
    api.setVelocity(at, { speed: RPM * 10 });
    return yield* observe();
  } finally {
    api.setVelocityStop(at, { stop: true });
  }
}

/** Lets the motor run, for long enough that a late stage has shown. */
function* running<T>(bench: Bench, observe: () => T): Steps<T> {
  return yield* inVelocityMode(bench, function* () {
    yield* bench.untilMoving();
    const end = bench.clock.now() + 100 + bench.lateMs;
    yield* bench.watch(({ ms, position }) => ms >= end || position > bench.pulses(0.08), 'the run');
    return observe();
  });
}

/** Pushes the motor backwards, ever harder, until its speed limit holds it. Gives that speed. */
function* inTorqueMode<T>(bench: Bench, observe: (rpm: number) => T, leastTorque = 0): Steps<T> {
  const { api, at } = bench;
  yield* bench.goTo(bench.pulses(0.06));
  api.setTorqueVelocityLimit(at, { speedLimit: RPM });
  api.setTorqueMode(at, { slope: TORQUE_STEP_MS * 1000 });
  try {
    api.setTorque(at, { torque: -MOST_TORQUE });
    yield* bench.untilMoving();
    for (let before = 0; bench.last.position > -bench.pulses(0.09);) {
      const rpm = -meanRpm(yield* bench.wait(WINDOW_MS));
      if (rpm > 0 && isNear(before, rpm, 0.1) && -api.getTorque(at) >= leastTorque)
        return observe(rpm);
      if (rpm <= 0) break;
      before = rpm;
    }
    throw new Inconclusive('The motor came to no steady speed in torque mode.');
  } finally {
    api.setTorqueStop(at, { stop: true });
  }
}

export const DRIVE_MODE_CHECKS: Checks = {
  stopsEndDriveModes: {
    motors: 1,
    measure: (bench) =>
      inVelocityMode(bench, function* () {
        yield* bench.untilMoving();
        bench.api.emgStop(bench.at);
        yield* bench.wait(100);
        const rpm = meanRpm(yield* bench.wait(100));
        return yesOrNo(rpm < RPM / 20, `${rpm.toFixed(1)} rpm after emg_stop`);
      }),
  },

  softLimitsInDriveModes: {
    motors: 1,
    measure(bench) {
      const limit = bench.pulses(0.005);
      bench.motor.fence(limit);
      return inVelocityMode(bench, function* () {
        yield* bench.watch(({ position }) => position >= limit / 2, 'the limit');
        const end = bench.clock.now() + 500;
        const isThrough = (): boolean => bench.last.position > 3 * limit;
        yield* bench.watch(({ ms }) => ms >= end || isThrough(), 'the limit to act');
        return yesOrNo(!isThrough(), isThrough() ? 'it runs through' : 'it stops at the limit');
      });
    },
  },

  velocityLimitUnit: {
    motors: 1,
    measure: (bench) =>
      inTorqueMode(bench, (rpm) =>
        unitOf(rpm / RPM, `a limit of ${RPM} makes ${rpm.toFixed(1)} rpm`),
      ),
  },

  torqueLimitUnit: {
    motors: 1,
    *measure(bench) {
      const { api, at } = bench;
      // Friction alone takes more than a thousandth, so the motor uses what it is allowed.
      const torques: number[] = [];
      const mean = (): number => torques.reduce((sum, each) => sum + each, 0) / torques.length;
      api.setVelocityTorqueLimit(at, { torqueLimit: 1 });
      try {
        yield* inVelocityMode(bench, function* () {
          yield* bench.until(() => api.getTorque(at) > 0, 'the motor to give torque');
          const end = bench.clock.now() + 200;
          while (bench.clock.now() < end) {
            yield* bench.wait(1);
            torques.push(api.getTorque(at));
          }
        });
      } finally {
        // The limit cannot be read, so it is lifted to what the motor has.
        const torqueLimit = ASSUMED.peakTorque / (mean() > 2 ? 10 : 1);
        api.setVelocityTorqueLimit(at, { torqueLimit });
      }
      const detail = `a limit of 1 gives ${(mean() / 10).toFixed(1)}% of rated torque`;
      return yesOrNo(mean() <= 2, detail, mean() <= 12);
    },
  },

  commandFollowsMotor: {
    motors: 1,
    measure: (bench) =>
      running(bench, () => {
        const { command, position } = bench.last;
        const detail = `the command counts ${command} while the motor makes ${position}`;
        return yesOrNo(isNear(command, position, 0.5), detail, command === 0);
      }),
  },

  stageInDriveModes: {
    motors: 1,
    measure: (bench) =>
      running(bench, () =>
        yesOrNo(bench.last.stage !== MotionStage.Stopped, `the stage reads ${bench.last.stage}`),
      ),
  },

  operatingModes: {
    motors: 1,
    *measure(bench) {
      const mode = (): OperatingMode => bench.last.status.mode;
      const velocity = yield* running(bench, mode);
      yield* bench.untilStill();
      const torque = yield* inTorqueMode(bench, mode);
      yield* bench.untilStill();
      yield* bench.goTo(bench.last.command + bench.pulses(0.005));
      const modes = [velocity, torque, mode()];
      const { Velocity, Torque, Position } = OperatingMode;
      return yesOrNo(
        String(modes) === String([Velocity, Torque, Position]),
        `velocity mode reads ${velocity}, torque mode ${torque}, the next move ${mode()}`,
        modes.every((each) => each === Position),
      );
    },
  },

  monitorWidths: {
    motors: 1,
    *measure(bench) {
      const { api, at } = bench;
      api.setMonitor(at, { index: MonitorIndex.TorqueCommand });
      // The monitor counts whole percent.
      const raw = yield* inTorqueMode(bench, () => api.getMonitor(at) >>> 0, 15);
      if (!(raw & 0x8000)) throw new Inconclusive(`A negative torque reads ${raw}.`);
      return yesOrNo(raw <= 0xffff, `a negative torque reads 0x${raw.toString(16)}`);
    },
  },
};
