import { alarmInfo, ErrorCode, type AlarmCode } from '@pci-dmc/ffi';
import { ArgumentError, DmcError, type SegmentName, type Tag } from '../calls/errors.js';
import { decodeAlarm, type Alarm } from '../motor/alarm.js';
import { withSeconds, type Motor } from '../motor/motor.js';
import { DeviceError, messageOf, orElse } from '../connection/errors.js';
import { blame, type Suspect } from '../connection/suspects.js';
import { MotionError, type MotionFailure, type PathProgress } from './motion-error.js';

interface FaultDetails {
  readonly motor?: Motor;
  readonly alarm?: Alarm;
  readonly cause?: unknown;
  readonly suspects?: readonly Suspect[];
  /** A ramp to use in place of the task's. */
  readonly stopSeconds?: number;
  /** For a reason that would otherwise stop on a ramp. */
  readonly stopAtOnce?: boolean;
  /** The axes have stopped already, with no ramp. */
  readonly stoppedDead?: boolean;
  /** Who caused it, unless the machine did. */
  readonly by?: string;
  readonly segment?: SegmentName;
}

/** An axis has dropped out or gone astray, so every further cycle takes the machine off its path. */
const URGENT: readonly MotionFailure[] = [
  'hardware-limit',
  'alarm',
  'servo-off',
  'link-lost',
  'off-path',
  'skew',
];

/** An axis that is busy or stopped beside a table may be on a card that hands every axis to it. */
const TABLE_SUSPECTS: readonly Suspect[] = ['ddaMask', 'ddaOthersMove'];

/** Thrown inside a motion. It becomes a MotionError once the axes stand and have been located. */
export class Fault extends Error {
  constructor(
    readonly reason: MotionFailure,
    message: string,
    readonly details: FaultDetails = {},
  ) {
    super(message);
  }

  /** How the axes must stop, unless on the task's own ramp. */
  get style(): number | 'now' | undefined {
    return URGENT.includes(this.reason) || this.details.stopAtOnce
      ? 'now'
      : this.details.stopSeconds;
  }

  followedBy(next: Fault): Fault {
    return new Fault(next.reason, `${this.message} Then ${next.message}`, next.details);
  }

  /** Adds what else went wrong while the motion was being ended. */
  noting(errors: readonly unknown[]): Fault {
    if (errors.length === 0) return this;
    const message = [this.message, 'Also:', ...new Set(errors.map(messageOf))].join(' ');
    return new Fault(this.reason, message, {
      ...this.details,
      cause: this.details.cause ?? errors[0],
    });
  }

  toError(action: string, motors: readonly Motor[], progress?: PathProgress): MotionError {
    const { motor = motors[0]!, alarm, suspects = [], by, segment } = this.details;
    // A fault holds motors, which must not reach the user and cannot be sent to a host's client.
    let { cause } = this.details;
    while (cause instanceof Fault) ({ cause } = cause.details);
    const positions = motors.map(locate);
    const position = positions[motors.indexOf(motor)] ?? locate(motor);
    const parts = [
      `${action} ${this.reason === 'interrupted' ? 'was interrupted' : 'failed'}:`,
      (motors.length > 1 || motor !== motors[0]) && this.details.motor && `on ${motor.label},`,
      this.message,
      blame(suspects),
      progress &&
        `Completed: ${progress.completed} of the ${progress.sent} sent${tagNote(progress.tag)}.`,
      `Position: ${positions.join(', ')}.`,
    ];
    const details = {
      reason: this.reason,
      address: motor.address,
      position,
      positions,
      alarm,
      progress,
      segment,
      cause,
      by,
      assumptions: suspects,
    };
    return new MotionError(parts.filter(Boolean).join(' '), details);
  }
}

function tagNote(tag: Tag | undefined): string {
  if (typeof tag === 'string') return ` (tag ${JSON.stringify(tag)})`;
  return typeof tag === 'number' ? ` (tag ${tag})` : '';
}

function isRefusal(error: unknown): error is ArgumentError | DeviceError {
  return error instanceof ArgumentError || error instanceof DeviceError;
}

/** Checks one segment of a path, so that any error names the segment. */
export function checkSegment<T>(
  path: { readonly name: string },
  index: number,
  tag: Tag | undefined,
  check: (call: { readonly name: string }) => T,
): T {
  const name = `segment ${index}${tagNote(tag)}`;
  try {
    return check({ name: `${path.name}, ${name}` });
  } catch (error) {
    const segment = { index, tag };
    if (error instanceof Fault)
      throw new Fault(error.reason, `${error.message} That is at ${name}.`, {
        ...error.details,
        segment,
      });
    throw isRefusal(error) ? Object.assign(error, { segment, tag }) : error;
  }
}

export function locate(motor: Motor): number {
  return orElse(() => motor.position(), NaN);
}

/** Undefined unless the axis has a brake that holds it, or may. */
export function brakeFault(motor: Motor): Fault | undefined {
  const state = motor.drive.monitor.brake?.state;
  if (state === 'applied')
    return new Fault('servo-off', 'the brake is applied. Enable the axis first.', { motor });
  if (state !== 'lost') return undefined;
  const message = "the link to its brake's module is lost. Check that module's power and cable.";
  return new Fault('link-lost', message, { motor });
}

export function alarmFault(motor: Motor, code: AlarmCode): Fault {
  const alarm = decodeAlarm(code, motor.mapping.sign);
  const remedy = `${alarm.remedy ?? 'Remove its cause.'} Then call resetAlarm.`;
  return new Fault('alarm', `the drive has alarm ${alarm.label}. ${alarm.summary} ${remedy}`, {
    motor,
    alarm,
    suspects: alarmInfo(code) ? [] : ['alarmNumbers'],
  });
}

/** `heading` is the card's. */
export function limitFault(motor: Motor, heading: number): Fault {
  const side = heading * motor.mapping.sign > 0 ? 'positive' : 'negative';
  return new Fault('hardware-limit', `the ${side} limit switch is pressed. Move the other way.`, {
    motor,
    stoppedDead: true,
  });
}

export function skewFault(motor: Motor): Fault {
  const { skew, maxSkew } = motor.drive.gantry!;
  const [apart, most] = [skew, maxSkew].map(
    (pulses) => +Math.abs(pulses / motor.scale).toPrecision(6),
  );
  const remedy = 'Remove the cause, enable the axis, and call square().';
  return new Fault('skew', `its two sides are ${apart} apart, and maxSkew is ${most}. ${remedy}`, {
    motor,
  });
}

export function linkFault(motor: Motor): Fault {
  const { connection, address } = motor;
  const message = `the link is lost (${connection.describeLink(address)}). Check the drive's power and cable.`;
  return new Fault('link-lost', message, { motor, suspects: connection.linkSuspects(address) });
}

export function softLimitFault(motor: Motor, what: string, stopSeconds?: number): Fault {
  const [{ range: limits }, mapping] = [motor.drive.limits, motor.mapping.ideal];
  const ends = limits && [limits.min, limits.max].map((end) => mapping.units(end));
  const offset = mapping.workOffset === 0 ? '' : ' with the work offset';
  const range = ends ? ` (${Math.min(...ends)} to ${Math.max(...ends)}${offset})` : '';
  return new Fault('soft-limit', `${what} the software limits${range}.`, { motor, stopSeconds });
}

function isOnSoftLimit(motor: Motor): boolean {
  const { softLimits } = motor;
  // Limits that were set through the raw api are known to the card alone.
  const command = motor.commandPulses();
  if (softLimits && command > softLimits.min && command < softLimits.max) return false;
  return motor.drive.limits.touched();
}

/** Finds out why axes with no fault of their own stand short of their target. */
export function stoppedShort(motors: readonly Motor[], suspects: readonly Suspect[] = []): Fault {
  for (const motor of withSeconds(motors)) {
    const { positiveLimit, negativeLimit } = motor.api.motionStatus(motor.address);
    if (positiveLimit || negativeLimit) return limitFault(motor, positiveLimit ? 1 : -1);
    if (!isOnSoftLimit(motor)) continue;
    const fault = softLimitFault(motor, 'the axis ran into');
    if (motor.softLimits) return fault;
    return new Fault(fault.reason, fault.message, { motor, suspects: ['softLimitStatus'] });
  }
  return new Fault('interrupted', 'the motion was stopped from outside, or never began.', {
    suspects: [...new Set([...suspects, ...motors.flatMap(tableSuspects)])],
  });
}

export function tableSuspects({ drive }: Motor): readonly Suspect[] {
  return drive.besideTable ? TABLE_SUSPECTS : [];
}

export function busySuspects({ api, address }: Motor): readonly Suspect[] {
  return orElse(() => api.getDdaCnt(address) > 0, false) ? TABLE_SUSPECTS : [];
}

/** The fault behind whatever was thrown during a motion. */
export function asFault(error: unknown, motors: readonly Motor[]): Fault {
  if (error instanceof Fault) return error;
  const segment = isRefusal(error) ? error.segment : undefined;
  const plain = new Fault('failed', messageOf(error), { cause: error, segment });
  if (!(error instanceof DmcError)) return plain;
  return orElse(() => {
    const lost = withSeconds(motors).find(
      ({ connection, address }) => connection.linkOf(address) !== 'up',
    );
    if (lost) return linkFault(lost);
    if (error.code === ErrorCode.StopInProgress) return stoppedShort(motors);
    const suspects = error.code === ErrorCode.MotionBusy ? busySuspects(motors[0]!) : [];
    return new Fault('failed', plain.message, { cause: error, suspects });
  }, plain);
}
