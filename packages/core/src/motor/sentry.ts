import { AlarmCode, type CancelTimer } from '@pci-dmc/ffi';
import { attempt } from '../connection/errors.js';
import { isEncoderAlarm, isLimitAlarm } from './alarm.js';
import type { Motor } from './motor.js';

/** Watches an axis, moving or idle, for as long as it has a home to lose or a brake to apply. */
export class Sentry {
  /** On a host's driver the host keeps watch over the home, and this fetches what it has seen. */
  askHost: (() => void) | undefined;
  #cancelTimer: CancelTimer | undefined;

  constructor(private readonly motor: Motor) {}

  post(): void {
    const { clock, pollMs } = this.motor.connection;
    this.#cancelTimer ??= clock.every(pollMs, () => this.#tick(), { background: true });
  }

  look(): void {
    this.askHost?.();
    this.#check();
  }

  #check(): void {
    const { motor } = this;
    const { connection, address, brake } = motor;
    if (!motor.homed && !brake?.mayBeReleased) return;
    const lost = connection.linkOf(address) === 'lost';
    const { alarm, driveError, servoOn } = motor.api.motionStatus(address);
    const code = !lost && (alarm || driveError) ? motor.alarmCode() : AlarmCode.None;
    if (lost || isEncoderAlarm(code) || (motor.openLoop && !servoOn)) motor.homed = false;
    // At a limit switch the servo goes on holding, and the axis must be able to leave.
    const alarmed = driveError || (alarm && !isLimitAlarm(code));
    if (brake?.mayBeReleased && (lost || alarmed || !servoOn)) brake.apply();
  }

  #tick(): void {
    const { connection, homed, brake } = this.motor;
    if (connection.sealed || (!brake && (!homed || this.askHost))) {
      this.#cancelTimer?.();
      this.#cancelTimer = undefined;
      return;
    }
    // What fails now is tried again at the next poll.
    attempt(() => this.#check());
  }
}
