// Generated from spec/functions/18-single-axis.yaml. Do not edit: change the spec and run `generate`.
import {
  type Address,
  Curve,
  type Driver,
  type ErrorCode,
  FeedOverrideMode,
  Positioning,
} from '@pci-dmc/ffi';
import { addressParts } from '../../calls/addresses.js';
import {
  I32_MAX,
  I32_MIN,
  checkAtMost,
  checkEnum,
  checkInteger,
  checkNumber,
  hasKeyCount,
  isI32,
  isWithin,
  namedParams,
} from '../../calls/checks.js';
import { remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../slot-address.js';

/** The parameters of `startTrMove`. */
export interface StartTrMoveParams {
  /** Unit: pulse. In C: `I32 Dist`. */
  readonly distance: number;
  /**
   * The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`. In C: `I32 StrVel`.
   */
  readonly startVelocity: number;
  /** The top speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel`. */
  readonly maxVelocity: number;
  /** The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C: `F64 Tacc`. */
  readonly accelTime: number;
  /** The time from top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64 Tdec`. */
  readonly decelTime: number;
}

/** The parameters of `startSrMove`. */
export interface StartSrMoveParams {
  /** Unit: pulse. In C: `I32 Dist`. */
  readonly distance: number;
  /**
   * The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`. In C: `I32 StrVel`.
   */
  readonly startVelocity: number;
  /** The top speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel`. */
  readonly maxVelocity: number;
  /** The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C: `F64 Tacc`. */
  readonly accelTime: number;
  /** The time from top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64 Tdec`. */
  readonly decelTime: number;
}

/** The parameters of `startTaMove`. */
export interface StartTaMoveParams {
  /** Unit: pulse. In C: `I32 Dist`. */
  readonly position: number;
  /**
   * The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`. In C: `I32 StrVel`.
   */
  readonly startVelocity: number;
  /** The top speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel`. */
  readonly maxVelocity: number;
  /** The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C: `F64 Tacc`. */
  readonly accelTime: number;
  /** The time from top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64 Tdec`. */
  readonly decelTime: number;
}

/** The parameters of `startSaMove`. */
export interface StartSaMoveParams {
  /** Unit: pulse. In C: `I32 Dist`. */
  readonly position: number;
  /**
   * The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`. In C: `I32 StrVel`.
   */
  readonly startVelocity: number;
  /** The top speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel`. */
  readonly maxVelocity: number;
  /** The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C: `F64 Tacc`. */
  readonly accelTime: number;
  /** The time from top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64 Tdec`. */
  readonly decelTime: number;
}

/** The parameters of `pChange`. */
export interface PChangeParams {
  /** Unit: pulse. In C: `I32 NewPos`. */
  readonly position: number;
}

/** The parameters of `vChange`. */
export interface VChangeParams {
  /** The new top speed. Unit: pulse/s. Range: 0 or more. In C: `I32 NewSpeed`. */
  readonly velocity: number;
  /** The time taken to reach it. Unit: s. Range: 0 to 1000. In C: `F64 sec`. */
  readonly changeTime: number;
}

/** The parameters of `startTrMove2seg`. */
export interface StartTrMove2segParams {
  /** The length of the first segment. Unit: pulse. In C: `I32 Dist`. */
  readonly distance: number;
  /**
   * The length of the second segment. It must have the sign of the first. Unit: pulse. In C:
   * `I32 Dist2`.
   */
  readonly distance2: number;
  /**
   * The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`. In C: `I32 StrVel`.
   */
  readonly startVelocity: number;
  /** The top speed of the first segment. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel`. */
  readonly maxVelocity: number;
  /** The top speed of the second segment. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel2`. */
  readonly maxVelocity2: number;
  /**
   * The time from start speed to the first top speed. Unit: s. Range: 0 to 1000. In C: `F64
   * Tacc`.
   */
  readonly accelTime: number;
  /** The time from one top speed to the other. Unit: s. Range: 0 to 1000. In C: `F64 Tsec`. */
  readonly changeTime: number;
  /** The time from the second top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64 Tdec`. */
  readonly decelTime: number;
}

/** The parameters of `startSrMove2seg`. */
export interface StartSrMove2segParams {
  /** The length of the first segment. Unit: pulse. In C: `I32 Dist`. */
  readonly distance: number;
  /**
   * The length of the second segment. It must have the sign of the first. Unit: pulse. In C:
   * `I32 Dist2`.
   */
  readonly distance2: number;
  /**
   * The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`. In C: `I32 StrVel`.
   */
  readonly startVelocity: number;
  /** The top speed of the first segment. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel`. */
  readonly maxVelocity: number;
  /** The top speed of the second segment. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel2`. */
  readonly maxVelocity2: number;
  /**
   * The time from start speed to the first top speed. Unit: s. Range: 0 to 1000. In C: `F64
   * Tacc`.
   */
  readonly accelTime: number;
  /** The time from one top speed to the other. Unit: s. Range: 0 to 1000. In C: `F64 Tsec`. */
  readonly changeTime: number;
  /** The time from the second top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64 Tdec`. */
  readonly decelTime: number;
}

/** The parameters of `startTaMove2seg`. */
export interface StartTaMove2segParams {
  /** Where the first segment ends. Unit: pulse. In C: `I32 Dist`. */
  readonly position: number;
  /** Where the second segment ends. It must lie further along. Unit: pulse. In C: `I32 Dist2`. */
  readonly position2: number;
  /**
   * The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`. In C: `I32 StrVel`.
   */
  readonly startVelocity: number;
  /** The top speed of the first segment. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel`. */
  readonly maxVelocity: number;
  /** The top speed of the second segment. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel2`. */
  readonly maxVelocity2: number;
  /**
   * The time from start speed to the first top speed. Unit: s. Range: 0 to 1000. In C: `F64
   * Tacc`.
   */
  readonly accelTime: number;
  /** The time from one top speed to the other. Unit: s. Range: 0 to 1000. In C: `F64 Tsec`. */
  readonly changeTime: number;
  /** The time from the second top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64 Tdec`. */
  readonly decelTime: number;
}

/** The parameters of `startSaMove2seg`. */
export interface StartSaMove2segParams {
  /** Where the first segment ends. Unit: pulse. In C: `I32 Dist`. */
  readonly position: number;
  /** Where the second segment ends. It must lie further along. Unit: pulse. In C: `I32 Dist2`. */
  readonly position2: number;
  /**
   * The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`. In C: `I32 StrVel`.
   */
  readonly startVelocity: number;
  /** The top speed of the first segment. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel`. */
  readonly maxVelocity: number;
  /** The top speed of the second segment. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel2`. */
  readonly maxVelocity2: number;
  /**
   * The time from start speed to the first top speed. Unit: s. Range: 0 to 1000. In C: `F64
   * Tacc`.
   */
  readonly accelTime: number;
  /** The time from one top speed to the other. Unit: s. Range: 0 to 1000. In C: `F64 Tsec`. */
  readonly changeTime: number;
  /** The time from the second top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64 Tdec`. */
  readonly decelTime: number;
}

/** The parameters of `startTrMove2seg2`. */
export interface StartTrMove2seg2Params {
  /** The length of the first segment. Unit: pulse. In C: `I32 Dist`. */
  readonly distance: number;
  /**
   * The length of the second segment. It must have the sign of the first. Unit: pulse. In C:
   * `I32 Dist2`.
   */
  readonly distance2: number;
  /**
   * The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`. In C: `I32 StrVel`.
   */
  readonly startVelocity: number;
  /** The top speed of the first segment. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel`. */
  readonly maxVelocity: number;
  /** The top speed of the second segment. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel2`. */
  readonly maxVelocity2: number;
  /**
   * The time from start speed to the first top speed. Unit: s. Range: 0 to 1000. In C: `F64
   * Tacc`.
   */
  readonly accelTime: number;
  /** The time from one top speed to the other. Unit: s. Range: 0 to 1000. In C: `F64 Tsec`. */
  readonly changeTime: number;
  /** The time from the second top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64 Tdec`. */
  readonly decelTime: number;
}

/** The parameters of `startSrMove2seg2`. */
export interface StartSrMove2seg2Params {
  /** The length of the first segment. Unit: pulse. In C: `I32 Dist`. */
  readonly distance: number;
  /**
   * The length of the second segment. It must have the sign of the first. Unit: pulse. In C:
   * `I32 Dist2`.
   */
  readonly distance2: number;
  /**
   * The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`. In C: `I32 StrVel`.
   */
  readonly startVelocity: number;
  /** The top speed of the first segment. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel`. */
  readonly maxVelocity: number;
  /** The top speed of the second segment. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel2`. */
  readonly maxVelocity2: number;
  /**
   * The time from start speed to the first top speed. Unit: s. Range: 0 to 1000. In C: `F64
   * Tacc`.
   */
  readonly accelTime: number;
  /** The time from one top speed to the other. Unit: s. Range: 0 to 1000. In C: `F64 Tsec`. */
  readonly changeTime: number;
  /** The time from the second top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64 Tdec`. */
  readonly decelTime: number;
}

/** The parameters of `startTaMove2seg2`. */
export interface StartTaMove2seg2Params {
  /** Where the first segment ends. Unit: pulse. In C: `I32 Dist`. */
  readonly position: number;
  /** Where the second segment ends. It must lie further along. Unit: pulse. In C: `I32 Dist2`. */
  readonly position2: number;
  /**
   * The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`. In C: `I32 StrVel`.
   */
  readonly startVelocity: number;
  /** The top speed of the first segment. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel`. */
  readonly maxVelocity: number;
  /** The top speed of the second segment. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel2`. */
  readonly maxVelocity2: number;
  /**
   * The time from start speed to the first top speed. Unit: s. Range: 0 to 1000. In C: `F64
   * Tacc`.
   */
  readonly accelTime: number;
  /** The time from one top speed to the other. Unit: s. Range: 0 to 1000. In C: `F64 Tsec`. */
  readonly changeTime: number;
  /** The time from the second top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64 Tdec`. */
  readonly decelTime: number;
}

/** The parameters of `startSaMove2seg2`. */
export interface StartSaMove2seg2Params {
  /** Where the first segment ends. Unit: pulse. In C: `I32 Dist`. */
  readonly position: number;
  /** Where the second segment ends. It must lie further along. Unit: pulse. In C: `I32 Dist2`. */
  readonly position2: number;
  /**
   * The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`. In C: `I32 StrVel`.
   */
  readonly startVelocity: number;
  /** The top speed of the first segment. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel`. */
  readonly maxVelocity: number;
  /** The top speed of the second segment. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel2`. */
  readonly maxVelocity2: number;
  /**
   * The time from start speed to the first top speed. Unit: s. Range: 0 to 1000. In C: `F64
   * Tacc`.
   */
  readonly accelTime: number;
  /** The time from one top speed to the other. Unit: s. Range: 0 to 1000. In C: `F64 Tsec`. */
  readonly changeTime: number;
  /** The time from the second top speed to the stop. Unit: s. Range: 0 to 1000. In C: `F64 Tdec`. */
  readonly decelTime: number;
}

/** The parameters of `feedrateOverwrite`. */
export interface FeedrateOverwriteParams {
  /** What a feed override changes. In C: `U16 Mode`. */
  readonly mode: FeedOverrideMode;
  /** Pulses a second, or a percentage in Percent mode. Range: 0 or more. In C: `I32 New_Speed`. */
  readonly value: number;
  /** Unit: s. Range: 0 to 1000. In C: `F64 sec`. */
  readonly changeTime: number;
}

/** The parameters of `startV3Move`. */
export interface StartV3MoveParams {
  /** A distance or a position, as `positioning` says. Unit: pulse. In C: `I32 Dist`. */
  readonly target: number;
  /**
   * The speed at which the move sets off. It may exceed the cruise speed. Unit: pulse/s. Range:
   * 0 or more. In C: `I32 StrVel`.
   */
  readonly startVelocity: number;
  /** The speed between the two ramps. Unit: pulse/s. Range: 1 or more. In C: `I32 ConstVel`. */
  readonly cruiseVelocity: number;
  /**
   * The speed on arrival. It may exceed the cruise speed. Unit: pulse/s. Range: 0 or more. In C:
   * `I32 EndVel`.
   */
  readonly endVelocity: number;
  /** The time from start speed to cruise speed. Unit: s. Range: 0 to 1000. In C: `F64 Tphase1`. */
  readonly firstRampTime: number;
  /** The time from cruise speed to end speed. Unit: s. Range: 0 to 1000. In C: `F64 Tphase2`. */
  readonly secondRampTime: number;
  /** The shape of a speed ramp. In C: `U16 m_curve`. */
  readonly curve: Curve;
  /**
   * How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4 have the two the
   * wrong way round. In C: `U16 m_r_a`.
   */
  readonly positioning: Positioning;
}

/** Single-axis moves: chapter 18 of the manual. */
export interface SingleAxisApi {
  /**
   * Moves an axis by a distance, with trapezoidal ramps.
   *
   * C: `_DMC_01_start_tr_move`, manual 18.1. Devices: servo, pulseMode2.
   */
  startTrMove(address: Address, params: StartTrMoveParams): void;
  /**
   * Moves an axis by a distance, with S-curve ramps.
   *
   * C: `_DMC_01_start_sr_move`, manual 18.2. Devices: servo, pulseMode2.
   */
  startSrMove(address: Address, params: StartSrMoveParams): void;
  /**
   * Moves an axis to a position, with trapezoidal ramps.
   *
   * C: `_DMC_01_start_ta_move`, manual 18.3. Devices: servo, pulseMode2.
   */
  startTaMove(address: Address, params: StartTaMoveParams): void;
  /**
   * Moves an axis to a position, with S-curve ramps.
   *
   * C: `_DMC_01_start_sa_move`, manual 18.4 (number inferred). Devices: servo, pulseMode2.
   */
  startSaMove(address: Address, params: StartSaMoveParams): void;
  /**
   * Gives the running move a new target. The buffer must be empty.
   *
   * C: `_DMC_01_p_change`, manual 18.5. Devices: servo, pulseMode2.
   */
  pChange(address: Address, params: PChangeParams): void;
  /**
   * Gives the running move a new speed. For an interpolated move, address its first axis.
   *
   * C: `_DMC_01_v_change`, manual 18.6. Devices: servo, pulseMode2.
   *
   * @returns The remark with which the card accepted the call, if any.
   */
  vChange(address: Address, params: VChangeParams): ErrorCode | undefined;
  /**
   * Moves an axis by two distances at two speeds, with trapezoidal ramps. The speed changes
   * after the first.
   *
   * Assumed: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves
   * have finished changing there.
   *
   * C: `_DMC_01_start_tr_move_2seg`, manual 18.7. Devices: servo, pulseMode2.
   */
  startTrMove2seg(address: Address, params: StartTrMove2segParams): void;
  /**
   * Moves an axis by two distances at two speeds, with S-curve ramps. The speed changes after
   * the first.
   *
   * Assumed: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves
   * have finished changing there.
   *
   * C: `_DMC_01_start_sr_move_2seg`, manual 18.8. Devices: servo, pulseMode2.
   */
  startSrMove2seg(address: Address, params: StartSrMove2segParams): void;
  /**
   * Moves an axis through two positions at two speeds, with trapezoidal ramps. The speed changes
   * after the first.
   *
   * Assumed: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves
   * have finished changing there.
   *
   * C: `_DMC_01_start_ta_move_2seg`, manual 18.9. Devices: servo, pulseMode2.
   */
  startTaMove2seg(address: Address, params: StartTaMove2segParams): void;
  /**
   * Moves an axis through two positions at two speeds, with S-curve ramps. The speed changes
   * after the first.
   *
   * Assumed: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves
   * have finished changing there.
   *
   * C: `_DMC_01_start_sa_move_2seg`, manual 18.10. Devices: servo, pulseMode2.
   */
  startSaMove2seg(address: Address, params: StartSaMove2segParams): void;
  /**
   * Moves an axis by two distances at two speeds, with trapezoidal ramps. The speed changes
   * within the first.
   *
   * Assumed: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves
   * have finished changing there.
   *
   * C: `_DMC_01_start_tr_move_2seg2`, manual 18.11. Devices: servo, pulseMode2.
   */
  startTrMove2seg2(address: Address, params: StartTrMove2seg2Params): void;
  /**
   * Moves an axis by two distances at two speeds, with S-curve ramps. The speed changes within
   * the first.
   *
   * Assumed: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves
   * have finished changing there.
   *
   * C: `_DMC_01_start_sr_move_2seg2`, manual 18.12. Devices: servo, pulseMode2.
   */
  startSrMove2seg2(address: Address, params: StartSrMove2seg2Params): void;
  /**
   * Moves an axis through two positions at two speeds, with trapezoidal ramps. The speed changes
   * before the first.
   *
   * Assumed: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves
   * have finished changing there.
   *
   * C: `_DMC_01_start_ta_move_2seg2`, manual 18.13. Devices: servo, pulseMode2.
   */
  startTaMove2seg2(address: Address, params: StartTaMove2seg2Params): void;
  /**
   * Moves an axis through two positions at two speeds, with S-curve ramps. The speed changes
   * before the first.
   *
   * Assumed: The 2seg moves begin to change speed where the first segment ends. The 2seg2 moves
   * have finished changing there.
   *
   * C: `_DMC_01_start_sa_move_2seg2`, manual 18.14. Devices: servo, pulseMode2.
   */
  startSaMove2seg2(address: Address, params: StartSaMove2seg2Params): void;
  /**
   * Overrides the speed of running, buffered or future moves.
   *
   * C: `_DMC_01_feedrate_overwrite`, manual 18.15. Devices: servo, pulseMode2.
   *
   * @returns The remark with which the card accepted the call, if any.
   */
  feedrateOverwrite(address: Address, params: FeedrateOverwriteParams): ErrorCode | undefined;
  /**
   * Moves an axis with its own start, cruise and end speeds.
   *
   * C: `_DMC_01_start_v3_move`, manual 18.16. Devices: servo, pulseMode2.
   */
  startV3Move(address: Address, params: StartV3MoveParams): void;
}

const START_TR_MOVE = {
  name: 'startTrMove',
  symbol: '_DMC_01_start_tr_move',
  params: ['distance', 'startVelocity', 'maxVelocity', 'accelTime', 'decelTime'],
  shape: {
    distance: null,
    startVelocity: null,
    maxVelocity: null,
    accelTime: null,
    decelTime: null,
  },
};
const START_SR_MOVE = {
  name: 'startSrMove',
  symbol: '_DMC_01_start_sr_move',
  params: ['distance', 'startVelocity', 'maxVelocity', 'accelTime', 'decelTime'],
  shape: {
    distance: null,
    startVelocity: null,
    maxVelocity: null,
    accelTime: null,
    decelTime: null,
  },
};
const START_TA_MOVE = {
  name: 'startTaMove',
  symbol: '_DMC_01_start_ta_move',
  params: ['position', 'startVelocity', 'maxVelocity', 'accelTime', 'decelTime'],
  shape: {
    position: null,
    startVelocity: null,
    maxVelocity: null,
    accelTime: null,
    decelTime: null,
  },
};
const START_SA_MOVE = {
  name: 'startSaMove',
  symbol: '_DMC_01_start_sa_move',
  params: ['position', 'startVelocity', 'maxVelocity', 'accelTime', 'decelTime'],
  shape: {
    position: null,
    startVelocity: null,
    maxVelocity: null,
    accelTime: null,
    decelTime: null,
  },
};
const P_CHANGE = { name: 'pChange', symbol: '_DMC_01_p_change', params: ['position'] };
const V_CHANGE = {
  name: 'vChange',
  symbol: '_DMC_01_v_change',
  params: ['velocity', 'changeTime'],
  shape: { velocity: null, changeTime: null },
};
const START_TR_MOVE2SEG = {
  name: 'startTrMove2seg',
  symbol: '_DMC_01_start_tr_move_2seg',
  params: [
    'distance',
    'distance2',
    'startVelocity',
    'maxVelocity',
    'maxVelocity2',
    'accelTime',
    'changeTime',
    'decelTime',
  ],
  shape: {
    distance: null,
    distance2: null,
    startVelocity: null,
    maxVelocity: null,
    maxVelocity2: null,
    accelTime: null,
    changeTime: null,
    decelTime: null,
  },
};
const START_SR_MOVE2SEG = {
  name: 'startSrMove2seg',
  symbol: '_DMC_01_start_sr_move_2seg',
  params: [
    'distance',
    'distance2',
    'startVelocity',
    'maxVelocity',
    'maxVelocity2',
    'accelTime',
    'changeTime',
    'decelTime',
  ],
  shape: {
    distance: null,
    distance2: null,
    startVelocity: null,
    maxVelocity: null,
    maxVelocity2: null,
    accelTime: null,
    changeTime: null,
    decelTime: null,
  },
};
const START_TA_MOVE2SEG = {
  name: 'startTaMove2seg',
  symbol: '_DMC_01_start_ta_move_2seg',
  params: [
    'position',
    'position2',
    'startVelocity',
    'maxVelocity',
    'maxVelocity2',
    'accelTime',
    'changeTime',
    'decelTime',
  ],
  shape: {
    position: null,
    position2: null,
    startVelocity: null,
    maxVelocity: null,
    maxVelocity2: null,
    accelTime: null,
    changeTime: null,
    decelTime: null,
  },
};
const START_SA_MOVE2SEG = {
  name: 'startSaMove2seg',
  symbol: '_DMC_01_start_sa_move_2seg',
  params: [
    'position',
    'position2',
    'startVelocity',
    'maxVelocity',
    'maxVelocity2',
    'accelTime',
    'changeTime',
    'decelTime',
  ],
  shape: {
    position: null,
    position2: null,
    startVelocity: null,
    maxVelocity: null,
    maxVelocity2: null,
    accelTime: null,
    changeTime: null,
    decelTime: null,
  },
};
const START_TR_MOVE2SEG2 = {
  name: 'startTrMove2seg2',
  symbol: '_DMC_01_start_tr_move_2seg2',
  params: [
    'distance',
    'distance2',
    'startVelocity',
    'maxVelocity',
    'maxVelocity2',
    'accelTime',
    'changeTime',
    'decelTime',
  ],
  shape: {
    distance: null,
    distance2: null,
    startVelocity: null,
    maxVelocity: null,
    maxVelocity2: null,
    accelTime: null,
    changeTime: null,
    decelTime: null,
  },
};
const START_SR_MOVE2SEG2 = {
  name: 'startSrMove2seg2',
  symbol: '_DMC_01_start_sr_move_2seg2',
  params: [
    'distance',
    'distance2',
    'startVelocity',
    'maxVelocity',
    'maxVelocity2',
    'accelTime',
    'changeTime',
    'decelTime',
  ],
  shape: {
    distance: null,
    distance2: null,
    startVelocity: null,
    maxVelocity: null,
    maxVelocity2: null,
    accelTime: null,
    changeTime: null,
    decelTime: null,
  },
};
const START_TA_MOVE2SEG2 = {
  name: 'startTaMove2seg2',
  symbol: '_DMC_01_start_ta_move_2seg2',
  params: [
    'position',
    'position2',
    'startVelocity',
    'maxVelocity',
    'maxVelocity2',
    'accelTime',
    'changeTime',
    'decelTime',
  ],
  shape: {
    position: null,
    position2: null,
    startVelocity: null,
    maxVelocity: null,
    maxVelocity2: null,
    accelTime: null,
    changeTime: null,
    decelTime: null,
  },
};
const START_SA_MOVE2SEG2 = {
  name: 'startSaMove2seg2',
  symbol: '_DMC_01_start_sa_move_2seg2',
  params: [
    'position',
    'position2',
    'startVelocity',
    'maxVelocity',
    'maxVelocity2',
    'accelTime',
    'changeTime',
    'decelTime',
  ],
  shape: {
    position: null,
    position2: null,
    startVelocity: null,
    maxVelocity: null,
    maxVelocity2: null,
    accelTime: null,
    changeTime: null,
    decelTime: null,
  },
};
const FEEDRATE_OVERWRITE = {
  name: 'feedrateOverwrite',
  symbol: '_DMC_01_feedrate_overwrite',
  params: ['mode', 'value', 'changeTime'],
};
const START_V3_MOVE = {
  name: 'startV3Move',
  symbol: '_DMC_01_start_v3_move',
  params: [
    'target',
    'startVelocity',
    'cruiseVelocity',
    'endVelocity',
    'firstRampTime',
    'secondRampTime',
    'curve',
    'positioning',
  ],
};

function checkStartTrMoveParams(
  params: StartTrMoveParams,
  distance: number,
  startVelocity: number,
  maxVelocity: number,
  accelTime: number,
  decelTime: number,
): void {
  namedParams(START_TR_MOVE, params);
  checkInteger(START_TR_MOVE, 'distance', distance, I32_MIN, I32_MAX);
  checkInteger(START_TR_MOVE, 'startVelocity', startVelocity, 0, I32_MAX);
  checkInteger(START_TR_MOVE, 'maxVelocity', maxVelocity, 1, I32_MAX);
  checkNumber(START_TR_MOVE, 'accelTime', accelTime, 0, 1000);
  checkNumber(START_TR_MOVE, 'decelTime', decelTime, 0, 1000);
  checkAtMost(START_TR_MOVE, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
}

function checkStartSrMoveParams(
  params: StartSrMoveParams,
  distance: number,
  startVelocity: number,
  maxVelocity: number,
  accelTime: number,
  decelTime: number,
): void {
  namedParams(START_SR_MOVE, params);
  checkInteger(START_SR_MOVE, 'distance', distance, I32_MIN, I32_MAX);
  checkInteger(START_SR_MOVE, 'startVelocity', startVelocity, 0, I32_MAX);
  checkInteger(START_SR_MOVE, 'maxVelocity', maxVelocity, 1, I32_MAX);
  checkNumber(START_SR_MOVE, 'accelTime', accelTime, 0, 1000);
  checkNumber(START_SR_MOVE, 'decelTime', decelTime, 0, 1000);
  checkAtMost(START_SR_MOVE, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
}

function checkStartTaMoveParams(
  params: StartTaMoveParams,
  position: number,
  startVelocity: number,
  maxVelocity: number,
  accelTime: number,
  decelTime: number,
): void {
  namedParams(START_TA_MOVE, params);
  checkInteger(START_TA_MOVE, 'position', position, I32_MIN, I32_MAX);
  checkInteger(START_TA_MOVE, 'startVelocity', startVelocity, 0, I32_MAX);
  checkInteger(START_TA_MOVE, 'maxVelocity', maxVelocity, 1, I32_MAX);
  checkNumber(START_TA_MOVE, 'accelTime', accelTime, 0, 1000);
  checkNumber(START_TA_MOVE, 'decelTime', decelTime, 0, 1000);
  checkAtMost(START_TA_MOVE, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
}

function checkStartSaMoveParams(
  params: StartSaMoveParams,
  position: number,
  startVelocity: number,
  maxVelocity: number,
  accelTime: number,
  decelTime: number,
): void {
  namedParams(START_SA_MOVE, params);
  checkInteger(START_SA_MOVE, 'position', position, I32_MIN, I32_MAX);
  checkInteger(START_SA_MOVE, 'startVelocity', startVelocity, 0, I32_MAX);
  checkInteger(START_SA_MOVE, 'maxVelocity', maxVelocity, 1, I32_MAX);
  checkNumber(START_SA_MOVE, 'accelTime', accelTime, 0, 1000);
  checkNumber(START_SA_MOVE, 'decelTime', decelTime, 0, 1000);
  checkAtMost(START_SA_MOVE, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
}

function checkVChangeParams(params: VChangeParams, velocity: number, changeTime: number): void {
  namedParams(V_CHANGE, params);
  checkInteger(V_CHANGE, 'velocity', velocity, 0, I32_MAX);
  checkNumber(V_CHANGE, 'changeTime', changeTime, 0, 1000);
}

function checkStartTrMove2segParams(
  params: StartTrMove2segParams,
  distance: number,
  distance2: number,
  startVelocity: number,
  maxVelocity: number,
  maxVelocity2: number,
  accelTime: number,
  changeTime: number,
  decelTime: number,
): void {
  namedParams(START_TR_MOVE2SEG, params);
  checkInteger(START_TR_MOVE2SEG, 'distance', distance, I32_MIN, I32_MAX);
  checkInteger(START_TR_MOVE2SEG, 'distance2', distance2, I32_MIN, I32_MAX);
  checkInteger(START_TR_MOVE2SEG, 'startVelocity', startVelocity, 0, I32_MAX);
  checkInteger(START_TR_MOVE2SEG, 'maxVelocity', maxVelocity, 1, I32_MAX);
  checkInteger(START_TR_MOVE2SEG, 'maxVelocity2', maxVelocity2, 1, I32_MAX);
  checkNumber(START_TR_MOVE2SEG, 'accelTime', accelTime, 0, 1000);
  checkNumber(START_TR_MOVE2SEG, 'changeTime', changeTime, 0, 1000);
  checkNumber(START_TR_MOVE2SEG, 'decelTime', decelTime, 0, 1000);
  checkAtMost(START_TR_MOVE2SEG, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
}

function checkStartSrMove2segParams(
  params: StartSrMove2segParams,
  distance: number,
  distance2: number,
  startVelocity: number,
  maxVelocity: number,
  maxVelocity2: number,
  accelTime: number,
  changeTime: number,
  decelTime: number,
): void {
  namedParams(START_SR_MOVE2SEG, params);
  checkInteger(START_SR_MOVE2SEG, 'distance', distance, I32_MIN, I32_MAX);
  checkInteger(START_SR_MOVE2SEG, 'distance2', distance2, I32_MIN, I32_MAX);
  checkInteger(START_SR_MOVE2SEG, 'startVelocity', startVelocity, 0, I32_MAX);
  checkInteger(START_SR_MOVE2SEG, 'maxVelocity', maxVelocity, 1, I32_MAX);
  checkInteger(START_SR_MOVE2SEG, 'maxVelocity2', maxVelocity2, 1, I32_MAX);
  checkNumber(START_SR_MOVE2SEG, 'accelTime', accelTime, 0, 1000);
  checkNumber(START_SR_MOVE2SEG, 'changeTime', changeTime, 0, 1000);
  checkNumber(START_SR_MOVE2SEG, 'decelTime', decelTime, 0, 1000);
  checkAtMost(START_SR_MOVE2SEG, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
}

function checkStartTaMove2segParams(
  params: StartTaMove2segParams,
  position: number,
  position2: number,
  startVelocity: number,
  maxVelocity: number,
  maxVelocity2: number,
  accelTime: number,
  changeTime: number,
  decelTime: number,
): void {
  namedParams(START_TA_MOVE2SEG, params);
  checkInteger(START_TA_MOVE2SEG, 'position', position, I32_MIN, I32_MAX);
  checkInteger(START_TA_MOVE2SEG, 'position2', position2, I32_MIN, I32_MAX);
  checkInteger(START_TA_MOVE2SEG, 'startVelocity', startVelocity, 0, I32_MAX);
  checkInteger(START_TA_MOVE2SEG, 'maxVelocity', maxVelocity, 1, I32_MAX);
  checkInteger(START_TA_MOVE2SEG, 'maxVelocity2', maxVelocity2, 1, I32_MAX);
  checkNumber(START_TA_MOVE2SEG, 'accelTime', accelTime, 0, 1000);
  checkNumber(START_TA_MOVE2SEG, 'changeTime', changeTime, 0, 1000);
  checkNumber(START_TA_MOVE2SEG, 'decelTime', decelTime, 0, 1000);
  checkAtMost(START_TA_MOVE2SEG, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
}

function checkStartSaMove2segParams(
  params: StartSaMove2segParams,
  position: number,
  position2: number,
  startVelocity: number,
  maxVelocity: number,
  maxVelocity2: number,
  accelTime: number,
  changeTime: number,
  decelTime: number,
): void {
  namedParams(START_SA_MOVE2SEG, params);
  checkInteger(START_SA_MOVE2SEG, 'position', position, I32_MIN, I32_MAX);
  checkInteger(START_SA_MOVE2SEG, 'position2', position2, I32_MIN, I32_MAX);
  checkInteger(START_SA_MOVE2SEG, 'startVelocity', startVelocity, 0, I32_MAX);
  checkInteger(START_SA_MOVE2SEG, 'maxVelocity', maxVelocity, 1, I32_MAX);
  checkInteger(START_SA_MOVE2SEG, 'maxVelocity2', maxVelocity2, 1, I32_MAX);
  checkNumber(START_SA_MOVE2SEG, 'accelTime', accelTime, 0, 1000);
  checkNumber(START_SA_MOVE2SEG, 'changeTime', changeTime, 0, 1000);
  checkNumber(START_SA_MOVE2SEG, 'decelTime', decelTime, 0, 1000);
  checkAtMost(START_SA_MOVE2SEG, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
}

function checkStartTrMove2seg2Params(
  params: StartTrMove2seg2Params,
  distance: number,
  distance2: number,
  startVelocity: number,
  maxVelocity: number,
  maxVelocity2: number,
  accelTime: number,
  changeTime: number,
  decelTime: number,
): void {
  namedParams(START_TR_MOVE2SEG2, params);
  checkInteger(START_TR_MOVE2SEG2, 'distance', distance, I32_MIN, I32_MAX);
  checkInteger(START_TR_MOVE2SEG2, 'distance2', distance2, I32_MIN, I32_MAX);
  checkInteger(START_TR_MOVE2SEG2, 'startVelocity', startVelocity, 0, I32_MAX);
  checkInteger(START_TR_MOVE2SEG2, 'maxVelocity', maxVelocity, 1, I32_MAX);
  checkInteger(START_TR_MOVE2SEG2, 'maxVelocity2', maxVelocity2, 1, I32_MAX);
  checkNumber(START_TR_MOVE2SEG2, 'accelTime', accelTime, 0, 1000);
  checkNumber(START_TR_MOVE2SEG2, 'changeTime', changeTime, 0, 1000);
  checkNumber(START_TR_MOVE2SEG2, 'decelTime', decelTime, 0, 1000);
  checkAtMost(START_TR_MOVE2SEG2, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
}

function checkStartSrMove2seg2Params(
  params: StartSrMove2seg2Params,
  distance: number,
  distance2: number,
  startVelocity: number,
  maxVelocity: number,
  maxVelocity2: number,
  accelTime: number,
  changeTime: number,
  decelTime: number,
): void {
  namedParams(START_SR_MOVE2SEG2, params);
  checkInteger(START_SR_MOVE2SEG2, 'distance', distance, I32_MIN, I32_MAX);
  checkInteger(START_SR_MOVE2SEG2, 'distance2', distance2, I32_MIN, I32_MAX);
  checkInteger(START_SR_MOVE2SEG2, 'startVelocity', startVelocity, 0, I32_MAX);
  checkInteger(START_SR_MOVE2SEG2, 'maxVelocity', maxVelocity, 1, I32_MAX);
  checkInteger(START_SR_MOVE2SEG2, 'maxVelocity2', maxVelocity2, 1, I32_MAX);
  checkNumber(START_SR_MOVE2SEG2, 'accelTime', accelTime, 0, 1000);
  checkNumber(START_SR_MOVE2SEG2, 'changeTime', changeTime, 0, 1000);
  checkNumber(START_SR_MOVE2SEG2, 'decelTime', decelTime, 0, 1000);
  checkAtMost(START_SR_MOVE2SEG2, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
}

function checkStartTaMove2seg2Params(
  params: StartTaMove2seg2Params,
  position: number,
  position2: number,
  startVelocity: number,
  maxVelocity: number,
  maxVelocity2: number,
  accelTime: number,
  changeTime: number,
  decelTime: number,
): void {
  namedParams(START_TA_MOVE2SEG2, params);
  checkInteger(START_TA_MOVE2SEG2, 'position', position, I32_MIN, I32_MAX);
  checkInteger(START_TA_MOVE2SEG2, 'position2', position2, I32_MIN, I32_MAX);
  checkInteger(START_TA_MOVE2SEG2, 'startVelocity', startVelocity, 0, I32_MAX);
  checkInteger(START_TA_MOVE2SEG2, 'maxVelocity', maxVelocity, 1, I32_MAX);
  checkInteger(START_TA_MOVE2SEG2, 'maxVelocity2', maxVelocity2, 1, I32_MAX);
  checkNumber(START_TA_MOVE2SEG2, 'accelTime', accelTime, 0, 1000);
  checkNumber(START_TA_MOVE2SEG2, 'changeTime', changeTime, 0, 1000);
  checkNumber(START_TA_MOVE2SEG2, 'decelTime', decelTime, 0, 1000);
  checkAtMost(START_TA_MOVE2SEG2, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
}

function checkStartSaMove2seg2Params(
  params: StartSaMove2seg2Params,
  position: number,
  position2: number,
  startVelocity: number,
  maxVelocity: number,
  maxVelocity2: number,
  accelTime: number,
  changeTime: number,
  decelTime: number,
): void {
  namedParams(START_SA_MOVE2SEG2, params);
  checkInteger(START_SA_MOVE2SEG2, 'position', position, I32_MIN, I32_MAX);
  checkInteger(START_SA_MOVE2SEG2, 'position2', position2, I32_MIN, I32_MAX);
  checkInteger(START_SA_MOVE2SEG2, 'startVelocity', startVelocity, 0, I32_MAX);
  checkInteger(START_SA_MOVE2SEG2, 'maxVelocity', maxVelocity, 1, I32_MAX);
  checkInteger(START_SA_MOVE2SEG2, 'maxVelocity2', maxVelocity2, 1, I32_MAX);
  checkNumber(START_SA_MOVE2SEG2, 'accelTime', accelTime, 0, 1000);
  checkNumber(START_SA_MOVE2SEG2, 'changeTime', changeTime, 0, 1000);
  checkNumber(START_SA_MOVE2SEG2, 'decelTime', decelTime, 0, 1000);
  checkAtMost(START_SA_MOVE2SEG2, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
}

export function createSingleAxisApi(driver: Driver): SingleAxisApi {
  return {
    startTrMove(address, params) {
      const { distance, startVelocity, maxVelocity, accelTime, decelTime } = params ?? {};
      const { card, node, slot = 0 } = addressParts(START_TR_MOVE, address);
      checkSlot(START_TR_MOVE, card, node, slot);
      if (!(
        isI32(distance) &&
        isI32(startVelocity) &&
        startVelocity >= 0 &&
        isI32(maxVelocity) &&
        maxVelocity >= 1 &&
        isWithin(accelTime, 0, 1000) &&
        isWithin(decelTime, 0, 1000) &&
        startVelocity <= maxVelocity &&
        hasKeyCount(params, 5)
      ))
        checkStartTrMoveParams(params, distance, startVelocity, maxVelocity, accelTime, decelTime);
      const returned = driver._DMC_01_start_tr_move(
        card,
        node,
        slot,
        distance,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_TR_MOVE, returned, address);
    },

    startSrMove(address, params) {
      const { distance, startVelocity, maxVelocity, accelTime, decelTime } = params ?? {};
      const { card, node, slot = 0 } = addressParts(START_SR_MOVE, address);
      checkSlot(START_SR_MOVE, card, node, slot);
      if (!(
        isI32(distance) &&
        isI32(startVelocity) &&
        startVelocity >= 0 &&
        isI32(maxVelocity) &&
        maxVelocity >= 1 &&
        isWithin(accelTime, 0, 1000) &&
        isWithin(decelTime, 0, 1000) &&
        startVelocity <= maxVelocity &&
        hasKeyCount(params, 5)
      ))
        checkStartSrMoveParams(params, distance, startVelocity, maxVelocity, accelTime, decelTime);
      const returned = driver._DMC_01_start_sr_move(
        card,
        node,
        slot,
        distance,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_SR_MOVE, returned, address);
    },

    startTaMove(address, params) {
      const { position, startVelocity, maxVelocity, accelTime, decelTime } = params ?? {};
      const { card, node, slot = 0 } = addressParts(START_TA_MOVE, address);
      checkSlot(START_TA_MOVE, card, node, slot);
      if (!(
        isI32(position) &&
        isI32(startVelocity) &&
        startVelocity >= 0 &&
        isI32(maxVelocity) &&
        maxVelocity >= 1 &&
        isWithin(accelTime, 0, 1000) &&
        isWithin(decelTime, 0, 1000) &&
        startVelocity <= maxVelocity &&
        hasKeyCount(params, 5)
      ))
        checkStartTaMoveParams(params, position, startVelocity, maxVelocity, accelTime, decelTime);
      const returned = driver._DMC_01_start_ta_move(
        card,
        node,
        slot,
        position,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_TA_MOVE, returned, address);
    },

    startSaMove(address, params) {
      const { position, startVelocity, maxVelocity, accelTime, decelTime } = params ?? {};
      const { card, node, slot = 0 } = addressParts(START_SA_MOVE, address);
      checkSlot(START_SA_MOVE, card, node, slot);
      if (!(
        isI32(position) &&
        isI32(startVelocity) &&
        startVelocity >= 0 &&
        isI32(maxVelocity) &&
        maxVelocity >= 1 &&
        isWithin(accelTime, 0, 1000) &&
        isWithin(decelTime, 0, 1000) &&
        startVelocity <= maxVelocity &&
        hasKeyCount(params, 5)
      ))
        checkStartSaMoveParams(params, position, startVelocity, maxVelocity, accelTime, decelTime);
      const returned = driver._DMC_01_start_sa_move(
        card,
        node,
        slot,
        position,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_SA_MOVE, returned, address);
    },

    pChange(address, params) {
      const { card, node, slot = 0 } = addressParts(P_CHANGE, address);
      checkSlot(P_CHANGE, card, node, slot);
      const { position } = namedParams(P_CHANGE, params);
      checkInteger(P_CHANGE, 'position', position, I32_MIN, I32_MAX);
      const returned = driver._DMC_01_p_change(card, node, slot, position);
      if (returned !== 0) remarkOrThrow(driver, P_CHANGE, returned, address);
    },

    vChange(address, params) {
      const { velocity, changeTime } = params ?? {};
      const { card, node, slot = 0 } = addressParts(V_CHANGE, address);
      checkSlot(V_CHANGE, card, node, slot);
      if (!(
        isI32(velocity) &&
        velocity >= 0 &&
        isWithin(changeTime, 0, 1000) &&
        hasKeyCount(params, 2)
      ))
        checkVChangeParams(params, velocity, changeTime);
      const returned = driver._DMC_01_v_change(card, node, slot, velocity, changeTime);
      return returned === 0 ? undefined : remarkOrThrow(driver, V_CHANGE, returned, address);
    },

    startTrMove2seg(address, params) {
      const {
        distance,
        distance2,
        startVelocity,
        maxVelocity,
        maxVelocity2,
        accelTime,
        changeTime,
        decelTime,
      } = params ?? {};
      const { card, node, slot = 0 } = addressParts(START_TR_MOVE2SEG, address);
      checkSlot(START_TR_MOVE2SEG, card, node, slot);
      if (!(
        isI32(distance) &&
        isI32(distance2) &&
        isI32(startVelocity) &&
        startVelocity >= 0 &&
        isI32(maxVelocity) &&
        maxVelocity >= 1 &&
        isI32(maxVelocity2) &&
        maxVelocity2 >= 1 &&
        isWithin(accelTime, 0, 1000) &&
        isWithin(changeTime, 0, 1000) &&
        isWithin(decelTime, 0, 1000) &&
        startVelocity <= maxVelocity &&
        hasKeyCount(params, 8)
      ))
        checkStartTrMove2segParams(
          params,
          distance,
          distance2,
          startVelocity,
          maxVelocity,
          maxVelocity2,
          accelTime,
          changeTime,
          decelTime,
        );
      const returned = driver._DMC_01_start_tr_move_2seg(
        card,
        node,
        slot,
        distance,
        distance2,
        startVelocity,
        maxVelocity,
        maxVelocity2,
        accelTime,
        changeTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_TR_MOVE2SEG, returned, address);
    },

    startSrMove2seg(address, params) {
      const {
        distance,
        distance2,
        startVelocity,
        maxVelocity,
        maxVelocity2,
        accelTime,
        changeTime,
        decelTime,
      } = params ?? {};
      const { card, node, slot = 0 } = addressParts(START_SR_MOVE2SEG, address);
      checkSlot(START_SR_MOVE2SEG, card, node, slot);
      if (!(
        isI32(distance) &&
        isI32(distance2) &&
        isI32(startVelocity) &&
        startVelocity >= 0 &&
        isI32(maxVelocity) &&
        maxVelocity >= 1 &&
        isI32(maxVelocity2) &&
        maxVelocity2 >= 1 &&
        isWithin(accelTime, 0, 1000) &&
        isWithin(changeTime, 0, 1000) &&
        isWithin(decelTime, 0, 1000) &&
        startVelocity <= maxVelocity &&
        hasKeyCount(params, 8)
      ))
        checkStartSrMove2segParams(
          params,
          distance,
          distance2,
          startVelocity,
          maxVelocity,
          maxVelocity2,
          accelTime,
          changeTime,
          decelTime,
        );
      const returned = driver._DMC_01_start_sr_move_2seg(
        card,
        node,
        slot,
        distance,
        distance2,
        startVelocity,
        maxVelocity,
        maxVelocity2,
        accelTime,
        changeTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_SR_MOVE2SEG, returned, address);
    },

    startTaMove2seg(address, params) {
      const {
        position,
        position2,
        startVelocity,
        maxVelocity,
        maxVelocity2,
        accelTime,
        changeTime,
        decelTime,
      } = params ?? {};
      const { card, node, slot = 0 } = addressParts(START_TA_MOVE2SEG, address);
      checkSlot(START_TA_MOVE2SEG, card, node, slot);
      if (!(
        isI32(position) &&
        isI32(position2) &&
        isI32(startVelocity) &&
        startVelocity >= 0 &&
        isI32(maxVelocity) &&
        maxVelocity >= 1 &&
        isI32(maxVelocity2) &&
        maxVelocity2 >= 1 &&
        isWithin(accelTime, 0, 1000) &&
        isWithin(changeTime, 0, 1000) &&
        isWithin(decelTime, 0, 1000) &&
        startVelocity <= maxVelocity &&
        hasKeyCount(params, 8)
      ))
        checkStartTaMove2segParams(
          params,
          position,
          position2,
          startVelocity,
          maxVelocity,
          maxVelocity2,
          accelTime,
          changeTime,
          decelTime,
        );
      const returned = driver._DMC_01_start_ta_move_2seg(
        card,
        node,
        slot,
        position,
        position2,
        startVelocity,
        maxVelocity,
        maxVelocity2,
        accelTime,
        changeTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_TA_MOVE2SEG, returned, address);
    },

    startSaMove2seg(address, params) {
      const {
        position,
        position2,
        startVelocity,
        maxVelocity,
        maxVelocity2,
        accelTime,
        changeTime,
        decelTime,
      } = params ?? {};
      const { card, node, slot = 0 } = addressParts(START_SA_MOVE2SEG, address);
      checkSlot(START_SA_MOVE2SEG, card, node, slot);
      if (!(
        isI32(position) &&
        isI32(position2) &&
        isI32(startVelocity) &&
        startVelocity >= 0 &&
        isI32(maxVelocity) &&
        maxVelocity >= 1 &&
        isI32(maxVelocity2) &&
        maxVelocity2 >= 1 &&
        isWithin(accelTime, 0, 1000) &&
        isWithin(changeTime, 0, 1000) &&
        isWithin(decelTime, 0, 1000) &&
        startVelocity <= maxVelocity &&
        hasKeyCount(params, 8)
      ))
        checkStartSaMove2segParams(
          params,
          position,
          position2,
          startVelocity,
          maxVelocity,
          maxVelocity2,
          accelTime,
          changeTime,
          decelTime,
        );
      const returned = driver._DMC_01_start_sa_move_2seg(
        card,
        node,
        slot,
        position,
        position2,
        startVelocity,
        maxVelocity,
        maxVelocity2,
        accelTime,
        changeTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_SA_MOVE2SEG, returned, address);
    },

    startTrMove2seg2(address, params) {
      const {
        distance,
        distance2,
        startVelocity,
        maxVelocity,
        maxVelocity2,
        accelTime,
        changeTime,
        decelTime,
      } = params ?? {};
      const { card, node, slot = 0 } = addressParts(START_TR_MOVE2SEG2, address);
      checkSlot(START_TR_MOVE2SEG2, card, node, slot);
      if (!(
        isI32(distance) &&
        isI32(distance2) &&
        isI32(startVelocity) &&
        startVelocity >= 0 &&
        isI32(maxVelocity) &&
        maxVelocity >= 1 &&
        isI32(maxVelocity2) &&
        maxVelocity2 >= 1 &&
        isWithin(accelTime, 0, 1000) &&
        isWithin(changeTime, 0, 1000) &&
        isWithin(decelTime, 0, 1000) &&
        startVelocity <= maxVelocity &&
        hasKeyCount(params, 8)
      ))
        checkStartTrMove2seg2Params(
          params,
          distance,
          distance2,
          startVelocity,
          maxVelocity,
          maxVelocity2,
          accelTime,
          changeTime,
          decelTime,
        );
      const returned = driver._DMC_01_start_tr_move_2seg2(
        card,
        node,
        slot,
        distance,
        distance2,
        startVelocity,
        maxVelocity,
        maxVelocity2,
        accelTime,
        changeTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_TR_MOVE2SEG2, returned, address);
    },

    startSrMove2seg2(address, params) {
      const {
        distance,
        distance2,
        startVelocity,
        maxVelocity,
        maxVelocity2,
        accelTime,
        changeTime,
        decelTime,
      } = params ?? {};
      const { card, node, slot = 0 } = addressParts(START_SR_MOVE2SEG2, address);
      checkSlot(START_SR_MOVE2SEG2, card, node, slot);
      if (!(
        isI32(distance) &&
        isI32(distance2) &&
        isI32(startVelocity) &&
        startVelocity >= 0 &&
        isI32(maxVelocity) &&
        maxVelocity >= 1 &&
        isI32(maxVelocity2) &&
        maxVelocity2 >= 1 &&
        isWithin(accelTime, 0, 1000) &&
        isWithin(changeTime, 0, 1000) &&
        isWithin(decelTime, 0, 1000) &&
        startVelocity <= maxVelocity &&
        hasKeyCount(params, 8)
      ))
        checkStartSrMove2seg2Params(
          params,
          distance,
          distance2,
          startVelocity,
          maxVelocity,
          maxVelocity2,
          accelTime,
          changeTime,
          decelTime,
        );
      const returned = driver._DMC_01_start_sr_move_2seg2(
        card,
        node,
        slot,
        distance,
        distance2,
        startVelocity,
        maxVelocity,
        maxVelocity2,
        accelTime,
        changeTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_SR_MOVE2SEG2, returned, address);
    },

    startTaMove2seg2(address, params) {
      const {
        position,
        position2,
        startVelocity,
        maxVelocity,
        maxVelocity2,
        accelTime,
        changeTime,
        decelTime,
      } = params ?? {};
      const { card, node, slot = 0 } = addressParts(START_TA_MOVE2SEG2, address);
      checkSlot(START_TA_MOVE2SEG2, card, node, slot);
      if (!(
        isI32(position) &&
        isI32(position2) &&
        isI32(startVelocity) &&
        startVelocity >= 0 &&
        isI32(maxVelocity) &&
        maxVelocity >= 1 &&
        isI32(maxVelocity2) &&
        maxVelocity2 >= 1 &&
        isWithin(accelTime, 0, 1000) &&
        isWithin(changeTime, 0, 1000) &&
        isWithin(decelTime, 0, 1000) &&
        startVelocity <= maxVelocity &&
        hasKeyCount(params, 8)
      ))
        checkStartTaMove2seg2Params(
          params,
          position,
          position2,
          startVelocity,
          maxVelocity,
          maxVelocity2,
          accelTime,
          changeTime,
          decelTime,
        );
      const returned = driver._DMC_01_start_ta_move_2seg2(
        card,
        node,
        slot,
        position,
        position2,
        startVelocity,
        maxVelocity,
        maxVelocity2,
        accelTime,
        changeTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_TA_MOVE2SEG2, returned, address);
    },

    startSaMove2seg2(address, params) {
      const {
        position,
        position2,
        startVelocity,
        maxVelocity,
        maxVelocity2,
        accelTime,
        changeTime,
        decelTime,
      } = params ?? {};
      const { card, node, slot = 0 } = addressParts(START_SA_MOVE2SEG2, address);
      checkSlot(START_SA_MOVE2SEG2, card, node, slot);
      if (!(
        isI32(position) &&
        isI32(position2) &&
        isI32(startVelocity) &&
        startVelocity >= 0 &&
        isI32(maxVelocity) &&
        maxVelocity >= 1 &&
        isI32(maxVelocity2) &&
        maxVelocity2 >= 1 &&
        isWithin(accelTime, 0, 1000) &&
        isWithin(changeTime, 0, 1000) &&
        isWithin(decelTime, 0, 1000) &&
        startVelocity <= maxVelocity &&
        hasKeyCount(params, 8)
      ))
        checkStartSaMove2seg2Params(
          params,
          position,
          position2,
          startVelocity,
          maxVelocity,
          maxVelocity2,
          accelTime,
          changeTime,
          decelTime,
        );
      const returned = driver._DMC_01_start_sa_move_2seg2(
        card,
        node,
        slot,
        position,
        position2,
        startVelocity,
        maxVelocity,
        maxVelocity2,
        accelTime,
        changeTime,
        decelTime,
      );
      if (returned !== 0) remarkOrThrow(driver, START_SA_MOVE2SEG2, returned, address);
    },

    feedrateOverwrite(address, params) {
      const { card, node, slot = 0 } = addressParts(FEEDRATE_OVERWRITE, address);
      checkSlot(FEEDRATE_OVERWRITE, card, node, slot);
      const { mode, value, changeTime } = namedParams(FEEDRATE_OVERWRITE, params);
      checkEnum(FEEDRATE_OVERWRITE, 'mode', mode, FeedOverrideMode, 'FeedOverrideMode');
      checkInteger(FEEDRATE_OVERWRITE, 'value', value, 0, I32_MAX);
      checkNumber(FEEDRATE_OVERWRITE, 'changeTime', changeTime, 0, 1000);
      const returned = driver._DMC_01_feedrate_overwrite(card, node, slot, mode, value, changeTime);
      return returned === 0
        ? undefined
        : remarkOrThrow(driver, FEEDRATE_OVERWRITE, returned, address);
    },

    startV3Move(address, params) {
      const { card, node, slot = 0 } = addressParts(START_V3_MOVE, address);
      checkSlot(START_V3_MOVE, card, node, slot);
      const {
        target,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      } = namedParams(START_V3_MOVE, params);
      checkInteger(START_V3_MOVE, 'target', target, I32_MIN, I32_MAX);
      checkInteger(START_V3_MOVE, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_V3_MOVE, 'cruiseVelocity', cruiseVelocity, 1, I32_MAX);
      checkInteger(START_V3_MOVE, 'endVelocity', endVelocity, 0, I32_MAX);
      checkNumber(START_V3_MOVE, 'firstRampTime', firstRampTime, 0, 1000);
      checkNumber(START_V3_MOVE, 'secondRampTime', secondRampTime, 0, 1000);
      checkEnum(START_V3_MOVE, 'curve', curve, Curve, 'Curve');
      checkEnum(START_V3_MOVE, 'positioning', positioning, Positioning, 'Positioning');
      const returned = driver._DMC_01_start_v3_move(
        card,
        node,
        slot,
        target,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      );
      if (returned !== 0) remarkOrThrow(driver, START_V3_MOVE, returned, address);
    },
  };
}
