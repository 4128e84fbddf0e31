// Generated from spec/functions/28-pulse-mode-1.yaml. Do not edit: change the spec and run `generate`.
import {
  type Address,
  ArcDirection,
  Curve,
  Direction,
  type Driver,
  type ErrorCode,
  HelixDirection,
  Positioning,
  ReferenceCounter,
  SlowDownAction,
} from '@pci-dmc/ffi';
import { addressParts, slotList } from '../../calls/addresses.js';
import {
  I32_MAX,
  I32_MIN,
  type Signature,
  checkAtMost,
  checkEnum,
  checkFlag,
  checkInteger,
  checkNotMultiple,
  checkNumber,
  hasKeyCount,
  isI32,
  isWithin,
  namedParams,
} from '../../calls/checks.js';
import { copyList, setBits } from '../../calls/marshal.js';
import { failure, remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';
import type {
  AngleGroup,
  ChordAngleGroup,
  HelixRiseGroup,
  RampGroup,
  RampUpGroup,
  SoftLimitsGroup,
  SpeedChangeGroup,
  StyleGroup,
} from '../parts/types.js';

/** The parameters of `rm04piMd1StartMove`. */
export interface Rm04piMd1StartMoveParams extends RampGroup, StyleGroup {
  /** A distance or a position, as `positioning` says. Unit: pulse. In C: `I32 Dist`. */
  readonly target: number;
}

/** The parameters of `rm04piMd1VMove`. */
export interface Rm04piMd1VMoveParams extends RampUpGroup {
  /** A direction along an axis. In C: `I16 dir`. */
  readonly direction: Direction;
  /** The shape of a speed ramp. In C: `U16 m_curve`. */
  readonly curve: Curve;
}

/** The parameters of `rm04piMd1StartLine2`. */
export interface Rm04piMd1StartLine2Params extends RampGroup, StyleGroup {
  /** Distances or positions, as `positioning` says. Unit: pulse. Length: 2. In C: `I32* Dist`. */
  readonly targets: readonly [number, number];
}

/** The parameters of `rm04piMd1StartLine3`. */
export interface Rm04piMd1StartLine3Params extends RampGroup, StyleGroup {
  /** Distances or positions, as `positioning` says. Unit: pulse. Length: 3. In C: `I32* Dist`. */
  readonly targets: readonly [number, number, number];
}

/** The parameters of `rm04piMd1StartLine4`. */
export interface Rm04piMd1StartLine4Params extends RampGroup, StyleGroup {
  /** Distances or positions, as `positioning` says. Unit: pulse. Length: 4. In C: `I32* Dist`. */
  readonly targets: readonly [number, number, number, number];
}

/** The parameters of `rm04piMd1StartArc`. */
export interface Rm04piMd1StartArcParams extends AngleGroup, RampGroup, StyleGroup {
  /** The centre, on each of the two channels. Unit: pulse. Length: 2. In C: `I32* Center`. */
  readonly center: readonly [number, number];
}

/** The parameters of `rm04piMd1StartArc2`. */
export interface Rm04piMd1StartArc2Params extends ChordAngleGroup, RampGroup, StyleGroup {
  /** The end, on each of the two channels. Unit: pulse. Length: 2. In C: `I32* End`. */
  readonly end: readonly [number, number];
}

/** The parameters of `rm04piMd1StartArc3`. */
export interface Rm04piMd1StartArc3Params extends RampGroup, StyleGroup {
  /** The centre, on each of the two channels. Unit: pulse. Length: 2. In C: `I32* Center`. */
  readonly center: readonly [number, number];
  /** The end, on each of the two channels. Unit: pulse. Length: 2. In C: `I32* End`. */
  readonly end: readonly [number, number];
  /** The sense of an arc or a spiral, with X to the right and Y up. In C: `I16 dir`. */
  readonly direction: ArcDirection;
}

/** The parameters of `rm04piMd1StartHeli`. */
export interface Rm04piMd1StartHeliParams extends HelixRiseGroup, RampGroup, StyleGroup {
  /**
   * X and Y, and a third entry that the manual's example passes too. Unit: pulse. Length: 3. In
   * C: `I32* Center`.
   */
  readonly center: readonly [number, number, number];
  /**
   * The sense of a helix, with X to the right and Y up. The numbers are the opposite of those in
   * manual 22.1. In C: `I16 dir`.
   */
  readonly direction: HelixDirection;
}

/** The parameters of `rm04piMd1PChange`. */
export interface Rm04piMd1PChangeParams {
  /** The new target. Unit: pulse. In C: `I32 NewPos`. */
  readonly position: number;
}

/** The parameters of `rm04piMd1VChange`. */
export interface Rm04piMd1VChangeParams extends SpeedChangeGroup {}

/** The parameters of `rm04piMd1SetGear`. */
export interface Rm04piMd1SetGearParams {
  /** The upper term of the ratio. In C: `I16 numerator`. */
  readonly numerator: number;
  /** The lower term of the ratio. In C: `I16 denominator`. */
  readonly denominator: number;
  /** True turns it on. In C: `U16 Enable`. */
  readonly enabled: boolean;
}

/** The parameters of `rm04piMd1SetSoftLimit`. */
export interface Rm04piMd1SetSoftLimitParams extends SoftLimitsGroup {
  /** True turns it on. In C: `U16 Enable`. */
  readonly enabled: boolean;
}

/** The result of `rm04piMd1GetSoftLimitStatus`. */
export interface Rm04piMd1GetSoftLimitStatusResult {
  /** Those at the lower limit. Range: 0 to 15. In C: `U16* NLimit_status`. */
  readonly negativeSlots: number[];
  /** Those at the upper limit. Range: 0 to 15. In C: `U16* PLimit_status`. */
  readonly positiveSlots: number[];
}

/** The parameters of `rm04piMd1SetSld`. */
export interface Rm04piMd1SetSldParams {
  /** True turns it on. In C: `I16 enable`. */
  readonly enabled: boolean;
  /**
   * True if the sense is reversed. It rests on the assumption `slowDownInput`. In C: `I16
   * sd_logic`.
   */
  readonly inverted: boolean;
  /** What the SLD input does to a move. In C: `I16 mode`. */
  readonly action: SlowDownAction;
}

/** The parameters of `setRm04piRefCounter`. */
export interface SetRm04piRefCounterParams {
  /** The counter that an RM04PI trusts after its link returns. In C: `U16 mode`. */
  readonly counter: ReferenceCounter;
}

/** RM04PI moves in mode 1: chapter 28 of the manual. */
export interface PulseMode1Api {
  /**
   * Moves one channel.
   *
   * C: `_DMC_01_rm_04pi_md1_start_move`, manual 28.1. Devices: pulseMode1.
   */
  rm04piMd1StartMove(address: Address, params: Rm04piMd1StartMoveParams): void;
  /**
   * Runs one channel until it is stopped.
   *
   * C: `_DMC_01_rm_04pi_md1_v_move`, manual 28.2. Devices: pulseMode1.
   */
  rm04piMd1VMove(address: Address, params: Rm04piMd1VMoveParams): void;
  /**
   * Moves two channels along a line.
   *
   * C: `_DMC_01_rm_04pi_md1_start_line2`, manual 28.3. Devices: pulseMode1.
   *
   * @param addresses 2 different axes of one node.
   */
  rm04piMd1StartLine2(
    addresses: readonly [Address, Address],
    params: Rm04piMd1StartLine2Params,
  ): void;
  /**
   * Moves three channels along a line.
   *
   * C: `_DMC_01_rm_04pi_md1_start_line3`, manual 28.4. Devices: pulseMode1.
   *
   * @param addresses 3 different axes of one node.
   */
  rm04piMd1StartLine3(
    addresses: readonly [Address, Address, Address],
    params: Rm04piMd1StartLine3Params,
  ): void;
  /**
   * Moves four channels along a line.
   *
   * C: `_DMC_01_rm_04pi_md1_start_line4`, manual 28.5. Devices: pulseMode1.
   *
   * @param addresses 4 different axes of one node.
   */
  rm04piMd1StartLine4(
    addresses: readonly [Address, Address, Address, Address],
    params: Rm04piMd1StartLine4Params,
  ): void;
  /**
   * Turns two channels through an angle round a centre.
   *
   * C: `_DMC_01_rm_04pi_md1_start_arc`, manual 28.6. Devices: pulseMode1.
   *
   * @param addresses 2 different axes of one node.
   */
  rm04piMd1StartArc(addresses: readonly [Address, Address], params: Rm04piMd1StartArcParams): void;
  /**
   * Turns two channels through an angle to an end point.
   *
   * C: `_DMC_01_rm_04pi_md1_start_arc2`, manual 28.7 (number inferred). Devices: pulseMode1.
   *
   * @param addresses 2 different axes of one node.
   */
  rm04piMd1StartArc2(
    addresses: readonly [Address, Address],
    params: Rm04piMd1StartArc2Params,
  ): void;
  /**
   * Turns two channels round a centre to an end point.
   *
   * C: `_DMC_01_rm_04pi_md1_start_arc3`, manual 28.8 (number inferred). Devices: pulseMode1.
   *
   * @param addresses 2 different axes of one node.
   */
  rm04piMd1StartArc3(
    addresses: readonly [Address, Address],
    params: Rm04piMd1StartArc3Params,
  ): void;
  /**
   * Circles a centre with two channels while the third travels.
   *
   * Assumed: A helix's depth is the travel of the third axis in absolute moves too.
   *
   * C: `_DMC_01_rm_04pi_md1_start_heli`, manual 28.9. Devices: pulseMode1.
   *
   * @param addresses 3 different axes of one node.
   */
  rm04piMd1StartHeli(
    addresses: readonly [Address, Address, Address],
    params: Rm04piMd1StartHeliParams,
  ): void;
  /**
   * Gives a channel's running move a new target.
   *
   * C: `_DMC_01_rm_04pi_md1_p_change`, manual 28.10. Devices: pulseMode1.
   */
  rm04piMd1PChange(address: Address, params: Rm04piMd1PChangeParams): void;
  /**
   * Gives a channel's running move a new speed.
   *
   * C: `_DMC_01_rm_04pi_md1_v_change`, manual 28.11. Devices: pulseMode1.
   *
   * @returns The remark with which the card accepted the call, if any.
   */
  rm04piMd1VChange(address: Address, params: Rm04piMd1VChangeParams): ErrorCode | undefined;
  /**
   * Scales a channel's output pulses, as a servo's electronic gear does.
   *
   * C: `_DMC_01_rm_04pi_md1_set_gear`, manual 28.12. Devices: pulseMode1.
   */
  rm04piMd1SetGear(address: Address, params: Rm04piMd1SetGearParams): void;
  /**
   * Sets a channel's software limits and turns them on or off.
   *
   * C: `_DMC_01_rm_04pi_md1_set_soft_limit`, manual 28.13. Devices: pulseMode1.
   */
  rm04piMd1SetSoftLimit(address: Address, params: Rm04piMd1SetSoftLimitParams): void;
  /**
   * Lists the slots that have touched each software limit. The negative limit comes first.
   *
   * C: `_DMC_01_rm_04pi_md1_get_soft_limit_status`, manual 28.14. Devices: pulseMode1.
   */
  rm04piMd1GetSoftLimitStatus(address: Address): Rm04piMd1GetSoftLimitStatusResult;
  /**
   * Sets what a channel's SLD input does.
   *
   * Assumed: The SLD modes of an RM04PI in mode 1 are those of the related set_sld_mode, and
   * sd_logic is the input's polarity.
   *
   * C: `_DMC_01_rm_04pi_md1_set_sld`, manual 28.15. Devices: pulseMode1.
   */
  rm04piMd1SetSld(address: Address, params: Rm04piMd1SetSldParams): void;
  /**
   * Gives the cause of a channel's motion alarm.
   *
   * Assumed: The RM04PI alarm that the manual calls 299 is 0x299, and its motion error is one of
   * the library's return codes.
   *
   * C: `_DMC_01_rm_04pi_md1_get_mc_error_code`, manual 28.16. Devices: pulseMode1.
   *
   * @returns Taken to be one of the library's return codes. It rests on the assumption
   * `pulseModuleErrors`.
   */
  rm04piMd1GetMcErrorCode(address: Address): number;
  /**
   * Chooses the counter that a channel resumes from after its link returns.
   *
   * C: `_DMC_01_set_rm_04pi_ref_counter`, manual 28.17. Devices: pulseMode1.
   */
  setRm04piRefCounter(address: Address, params: SetRm04piRefCounterParams): void;
}

const RM04PI_MD1_START_MOVE = {
  name: 'rm04piMd1StartMove',
  symbol: '_DMC_01_rm_04pi_md1_start_move',
  params: [
    'target',
    'startVelocity',
    'maxVelocity',
    'accelTime',
    'decelTime',
    'curve',
    'positioning',
  ],
};
const RM04PI_MD1_V_MOVE = {
  name: 'rm04piMd1VMove',
  symbol: '_DMC_01_rm_04pi_md1_v_move',
  params: ['startVelocity', 'maxVelocity', 'accelTime', 'direction', 'curve'],
};
const RM04PI_MD1_START_LINE2 = {
  name: 'rm04piMd1StartLine2',
  symbol: '_DMC_01_rm_04pi_md1_start_line2',
  params: [
    'targets',
    'startVelocity',
    'maxVelocity',
    'accelTime',
    'decelTime',
    'curve',
    'positioning',
  ],
};
const RM04PI_MD1_START_LINE3 = {
  name: 'rm04piMd1StartLine3',
  symbol: '_DMC_01_rm_04pi_md1_start_line3',
  params: [
    'targets',
    'startVelocity',
    'maxVelocity',
    'accelTime',
    'decelTime',
    'curve',
    'positioning',
  ],
};
const RM04PI_MD1_START_LINE4 = {
  name: 'rm04piMd1StartLine4',
  symbol: '_DMC_01_rm_04pi_md1_start_line4',
  params: [
    'targets',
    'startVelocity',
    'maxVelocity',
    'accelTime',
    'decelTime',
    'curve',
    'positioning',
  ],
};
const RM04PI_MD1_START_ARC = {
  name: 'rm04piMd1StartArc',
  symbol: '_DMC_01_rm_04pi_md1_start_arc',
  params: [
    'center',
    'angle',
    'startVelocity',
    'maxVelocity',
    'accelTime',
    'decelTime',
    'curve',
    'positioning',
  ],
};
const RM04PI_MD1_START_ARC2 = {
  name: 'rm04piMd1StartArc2',
  symbol: '_DMC_01_rm_04pi_md1_start_arc2',
  params: [
    'end',
    'angle',
    'startVelocity',
    'maxVelocity',
    'accelTime',
    'decelTime',
    'curve',
    'positioning',
  ],
};
const RM04PI_MD1_START_ARC3 = {
  name: 'rm04piMd1StartArc3',
  symbol: '_DMC_01_rm_04pi_md1_start_arc3',
  params: [
    'center',
    'end',
    'direction',
    'startVelocity',
    'maxVelocity',
    'accelTime',
    'decelTime',
    'curve',
    'positioning',
  ],
};
const RM04PI_MD1_START_HELI = {
  name: 'rm04piMd1StartHeli',
  symbol: '_DMC_01_rm_04pi_md1_start_heli',
  params: [
    'center',
    'depth',
    'pitch',
    'direction',
    'startVelocity',
    'maxVelocity',
    'accelTime',
    'decelTime',
    'curve',
    'positioning',
  ],
};
const RM04PI_MD1_P_CHANGE = {
  name: 'rm04piMd1PChange',
  symbol: '_DMC_01_rm_04pi_md1_p_change',
  params: ['position'],
};
const RM04PI_MD1_V_CHANGE = {
  name: 'rm04piMd1VChange',
  symbol: '_DMC_01_rm_04pi_md1_v_change',
  params: ['velocity', 'changeTime'],
};
const RM04PI_MD1_SET_GEAR = {
  name: 'rm04piMd1SetGear',
  symbol: '_DMC_01_rm_04pi_md1_set_gear',
  params: ['numerator', 'denominator', 'enabled'],
};
const RM04PI_MD1_SET_SOFT_LIMIT = {
  name: 'rm04piMd1SetSoftLimit',
  symbol: '_DMC_01_rm_04pi_md1_set_soft_limit',
  params: ['positive', 'negative', 'enabled'],
};
const RM04PI_MD1_GET_SOFT_LIMIT_STATUS = {
  name: 'rm04piMd1GetSoftLimitStatus',
  symbol: '_DMC_01_rm_04pi_md1_get_soft_limit_status',
};
const RM04PI_MD1_SET_SLD = {
  name: 'rm04piMd1SetSld',
  symbol: '_DMC_01_rm_04pi_md1_set_sld',
  params: ['enabled', 'inverted', 'action'],
};
const RM04PI_MD1_GET_MC_ERROR_CODE = {
  name: 'rm04piMd1GetMcErrorCode',
  symbol: '_DMC_01_rm_04pi_md1_get_mc_error_code',
};
const SET_RM04PI_REF_COUNTER = {
  name: 'setRm04piRefCounter',
  symbol: '_DMC_01_set_rm_04pi_ref_counter',
  params: ['counter'],
};

// Reused, because a new typed array costs more than the call that it is passed to.
const U16_OUT = new Uint16Array(1);
const U16_OUT_2 = new Uint16Array(1);

function checkRm04piMd1VChangeParams(
  CALL: Signature,
  params: object,
  velocity: number,
  changeTime: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'velocity', velocity, 0, I32_MAX);
  checkNumber(CALL, 'changeTime', changeTime, 0, 1000);
}

export function createPulseMode1Api(driver: Driver): PulseMode1Api {
  return {
    rm04piMd1StartMove(address, params) {
      const { card, node, slot = 0 } = addressParts(RM04PI_MD1_START_MOVE, address);
      checkSlot(RM04PI_MD1_START_MOVE, card, node, slot);
      const { target, startVelocity, maxVelocity, accelTime, decelTime, curve, positioning } =
        namedParams(RM04PI_MD1_START_MOVE, params);
      checkInteger(RM04PI_MD1_START_MOVE, 'target', target, I32_MIN, I32_MAX);
      checkInteger(RM04PI_MD1_START_MOVE, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(RM04PI_MD1_START_MOVE, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(RM04PI_MD1_START_MOVE, 'accelTime', accelTime, 0, 1000);
      checkNumber(RM04PI_MD1_START_MOVE, 'decelTime', decelTime, 0, 1000);
      checkEnum(RM04PI_MD1_START_MOVE, 'curve', curve, Curve, 'Curve');
      checkEnum(RM04PI_MD1_START_MOVE, 'positioning', positioning, Positioning, 'Positioning');
      checkAtMost(
        RM04PI_MD1_START_MOVE,
        'startVelocity',
        startVelocity,
        'maxVelocity',
        maxVelocity,
      );
      const returned = driver._DMC_01_rm_04pi_md1_start_move(
        card,
        node,
        slot,
        target,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
        curve,
        positioning,
      );
      if (returned !== 0) remarkOrThrow(driver, RM04PI_MD1_START_MOVE, returned, address);
    },

    rm04piMd1VMove(address, params) {
      const { card, node, slot = 0 } = addressParts(RM04PI_MD1_V_MOVE, address);
      checkSlot(RM04PI_MD1_V_MOVE, card, node, slot);
      const { startVelocity, maxVelocity, accelTime, direction, curve } = namedParams(
        RM04PI_MD1_V_MOVE,
        params,
      );
      checkInteger(RM04PI_MD1_V_MOVE, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(RM04PI_MD1_V_MOVE, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(RM04PI_MD1_V_MOVE, 'accelTime', accelTime, 0, 1000);
      checkEnum(RM04PI_MD1_V_MOVE, 'direction', direction, Direction, 'Direction');
      checkEnum(RM04PI_MD1_V_MOVE, 'curve', curve, Curve, 'Curve');
      checkAtMost(RM04PI_MD1_V_MOVE, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_rm_04pi_md1_v_move(
        card,
        node,
        slot,
        startVelocity,
        maxVelocity,
        accelTime,
        direction,
        curve,
      );
      if (returned !== 0) remarkOrThrow(driver, RM04PI_MD1_V_MOVE, returned, address);
    },

    rm04piMd1StartLine2(addresses, params) {
      const { card, node, slots } = slotList(RM04PI_MD1_START_LINE2, addresses, 2, 2);
      const { targets, startVelocity, maxVelocity, accelTime, decelTime, curve, positioning } =
        namedParams(RM04PI_MD1_START_LINE2, params);
      const targetsIn = copyList(
        RM04PI_MD1_START_LINE2,
        'targets',
        targets,
        new Int32Array(2),
        2,
        I32_MIN,
        I32_MAX,
      );
      checkInteger(RM04PI_MD1_START_LINE2, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(RM04PI_MD1_START_LINE2, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(RM04PI_MD1_START_LINE2, 'accelTime', accelTime, 0, 1000);
      checkNumber(RM04PI_MD1_START_LINE2, 'decelTime', decelTime, 0, 1000);
      checkEnum(RM04PI_MD1_START_LINE2, 'curve', curve, Curve, 'Curve');
      checkEnum(RM04PI_MD1_START_LINE2, 'positioning', positioning, Positioning, 'Positioning');
      checkAtMost(
        RM04PI_MD1_START_LINE2,
        'startVelocity',
        startVelocity,
        'maxVelocity',
        maxVelocity,
      );
      const returned = driver._DMC_01_rm_04pi_md1_start_line2(
        card,
        node,
        slots,
        targetsIn,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
        curve,
        positioning,
      );
      if (returned !== 0) remarkOrThrow(driver, RM04PI_MD1_START_LINE2, returned, addresses);
    },

    rm04piMd1StartLine3(addresses, params) {
      const { card, node, slots } = slotList(RM04PI_MD1_START_LINE3, addresses, 3, 3);
      const { targets, startVelocity, maxVelocity, accelTime, decelTime, curve, positioning } =
        namedParams(RM04PI_MD1_START_LINE3, params);
      const targetsIn = copyList(
        RM04PI_MD1_START_LINE3,
        'targets',
        targets,
        new Int32Array(3),
        3,
        I32_MIN,
        I32_MAX,
      );
      checkInteger(RM04PI_MD1_START_LINE3, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(RM04PI_MD1_START_LINE3, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(RM04PI_MD1_START_LINE3, 'accelTime', accelTime, 0, 1000);
      checkNumber(RM04PI_MD1_START_LINE3, 'decelTime', decelTime, 0, 1000);
      checkEnum(RM04PI_MD1_START_LINE3, 'curve', curve, Curve, 'Curve');
      checkEnum(RM04PI_MD1_START_LINE3, 'positioning', positioning, Positioning, 'Positioning');
      checkAtMost(
        RM04PI_MD1_START_LINE3,
        'startVelocity',
        startVelocity,
        'maxVelocity',
        maxVelocity,
      );
      const returned = driver._DMC_01_rm_04pi_md1_start_line3(
        card,
        node,
        slots,
        targetsIn,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
        curve,
        positioning,
      );
      if (returned !== 0) remarkOrThrow(driver, RM04PI_MD1_START_LINE3, returned, addresses);
    },

    rm04piMd1StartLine4(addresses, params) {
      const { card, node, slots } = slotList(RM04PI_MD1_START_LINE4, addresses, 4, 4);
      const { targets, startVelocity, maxVelocity, accelTime, decelTime, curve, positioning } =
        namedParams(RM04PI_MD1_START_LINE4, params);
      const targetsIn = copyList(
        RM04PI_MD1_START_LINE4,
        'targets',
        targets,
        new Int32Array(4),
        4,
        I32_MIN,
        I32_MAX,
      );
      checkInteger(RM04PI_MD1_START_LINE4, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(RM04PI_MD1_START_LINE4, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(RM04PI_MD1_START_LINE4, 'accelTime', accelTime, 0, 1000);
      checkNumber(RM04PI_MD1_START_LINE4, 'decelTime', decelTime, 0, 1000);
      checkEnum(RM04PI_MD1_START_LINE4, 'curve', curve, Curve, 'Curve');
      checkEnum(RM04PI_MD1_START_LINE4, 'positioning', positioning, Positioning, 'Positioning');
      checkAtMost(
        RM04PI_MD1_START_LINE4,
        'startVelocity',
        startVelocity,
        'maxVelocity',
        maxVelocity,
      );
      const returned = driver._DMC_01_rm_04pi_md1_start_line4(
        card,
        node,
        slots,
        targetsIn,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
        curve,
        positioning,
      );
      if (returned !== 0) remarkOrThrow(driver, RM04PI_MD1_START_LINE4, returned, addresses);
    },

    rm04piMd1StartArc(addresses, params) {
      const { card, node, slots } = slotList(RM04PI_MD1_START_ARC, addresses, 2, 2);
      const {
        center,
        angle,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
        curve,
        positioning,
      } = namedParams(RM04PI_MD1_START_ARC, params);
      const centerIn = copyList(
        RM04PI_MD1_START_ARC,
        'center',
        center,
        new Int32Array(2),
        2,
        I32_MIN,
        I32_MAX,
      );
      checkNumber(RM04PI_MD1_START_ARC, 'angle', angle, -Infinity, Infinity);
      checkInteger(RM04PI_MD1_START_ARC, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(RM04PI_MD1_START_ARC, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(RM04PI_MD1_START_ARC, 'accelTime', accelTime, 0, 1000);
      checkNumber(RM04PI_MD1_START_ARC, 'decelTime', decelTime, 0, 1000);
      checkEnum(RM04PI_MD1_START_ARC, 'curve', curve, Curve, 'Curve');
      checkEnum(RM04PI_MD1_START_ARC, 'positioning', positioning, Positioning, 'Positioning');
      checkAtMost(RM04PI_MD1_START_ARC, 'startVelocity', startVelocity, 'maxVelocity', maxVelocity);
      const returned = driver._DMC_01_rm_04pi_md1_start_arc(
        card,
        node,
        slots,
        centerIn,
        angle,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
        curve,
        positioning,
      );
      if (returned !== 0) remarkOrThrow(driver, RM04PI_MD1_START_ARC, returned, addresses);
    },

    rm04piMd1StartArc2(addresses, params) {
      const { card, node, slots } = slotList(RM04PI_MD1_START_ARC2, addresses, 2, 2);
      const { end, angle, startVelocity, maxVelocity, accelTime, decelTime, curve, positioning } =
        namedParams(RM04PI_MD1_START_ARC2, params);
      const endIn = copyList(
        RM04PI_MD1_START_ARC2,
        'end',
        end,
        new Int32Array(2),
        2,
        I32_MIN,
        I32_MAX,
      );
      checkNumber(RM04PI_MD1_START_ARC2, 'angle', angle, -Infinity, Infinity);
      checkInteger(RM04PI_MD1_START_ARC2, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(RM04PI_MD1_START_ARC2, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(RM04PI_MD1_START_ARC2, 'accelTime', accelTime, 0, 1000);
      checkNumber(RM04PI_MD1_START_ARC2, 'decelTime', decelTime, 0, 1000);
      checkEnum(RM04PI_MD1_START_ARC2, 'curve', curve, Curve, 'Curve');
      checkEnum(RM04PI_MD1_START_ARC2, 'positioning', positioning, Positioning, 'Positioning');
      checkNotMultiple(RM04PI_MD1_START_ARC2, 'angle', angle, 360);
      checkAtMost(
        RM04PI_MD1_START_ARC2,
        'startVelocity',
        startVelocity,
        'maxVelocity',
        maxVelocity,
      );
      const returned = driver._DMC_01_rm_04pi_md1_start_arc2(
        card,
        node,
        slots,
        endIn,
        angle,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
        curve,
        positioning,
      );
      if (returned !== 0) remarkOrThrow(driver, RM04PI_MD1_START_ARC2, returned, addresses);
    },

    rm04piMd1StartArc3(addresses, params) {
      const { card, node, slots } = slotList(RM04PI_MD1_START_ARC3, addresses, 2, 2);
      const {
        center,
        end,
        direction,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
        curve,
        positioning,
      } = namedParams(RM04PI_MD1_START_ARC3, params);
      const centerIn = copyList(
        RM04PI_MD1_START_ARC3,
        'center',
        center,
        new Int32Array(2),
        2,
        I32_MIN,
        I32_MAX,
      );
      const endIn = copyList(
        RM04PI_MD1_START_ARC3,
        'end',
        end,
        new Int32Array(2),
        2,
        I32_MIN,
        I32_MAX,
      );
      checkEnum(RM04PI_MD1_START_ARC3, 'direction', direction, ArcDirection, 'ArcDirection');
      checkInteger(RM04PI_MD1_START_ARC3, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(RM04PI_MD1_START_ARC3, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(RM04PI_MD1_START_ARC3, 'accelTime', accelTime, 0, 1000);
      checkNumber(RM04PI_MD1_START_ARC3, 'decelTime', decelTime, 0, 1000);
      checkEnum(RM04PI_MD1_START_ARC3, 'curve', curve, Curve, 'Curve');
      checkEnum(RM04PI_MD1_START_ARC3, 'positioning', positioning, Positioning, 'Positioning');
      checkAtMost(
        RM04PI_MD1_START_ARC3,
        'startVelocity',
        startVelocity,
        'maxVelocity',
        maxVelocity,
      );
      const returned = driver._DMC_01_rm_04pi_md1_start_arc3(
        card,
        node,
        slots,
        centerIn,
        endIn,
        direction,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
        curve,
        positioning,
      );
      if (returned !== 0) remarkOrThrow(driver, RM04PI_MD1_START_ARC3, returned, addresses);
    },

    rm04piMd1StartHeli(addresses, params) {
      const { card, node, slots } = slotList(RM04PI_MD1_START_HELI, addresses, 3, 3);
      const {
        center,
        depth,
        pitch,
        direction,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
        curve,
        positioning,
      } = namedParams(RM04PI_MD1_START_HELI, params);
      const centerIn = copyList(
        RM04PI_MD1_START_HELI,
        'center',
        center,
        new Int32Array(3),
        3,
        I32_MIN,
        I32_MAX,
      );
      checkInteger(RM04PI_MD1_START_HELI, 'depth', depth, I32_MIN, I32_MAX);
      checkInteger(RM04PI_MD1_START_HELI, 'pitch', pitch, 1, I32_MAX);
      checkEnum(RM04PI_MD1_START_HELI, 'direction', direction, HelixDirection, 'HelixDirection');
      checkInteger(RM04PI_MD1_START_HELI, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(RM04PI_MD1_START_HELI, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkNumber(RM04PI_MD1_START_HELI, 'accelTime', accelTime, 0, 1000);
      checkNumber(RM04PI_MD1_START_HELI, 'decelTime', decelTime, 0, 1000);
      checkEnum(RM04PI_MD1_START_HELI, 'curve', curve, Curve, 'Curve');
      checkEnum(RM04PI_MD1_START_HELI, 'positioning', positioning, Positioning, 'Positioning');
      checkAtMost(
        RM04PI_MD1_START_HELI,
        'startVelocity',
        startVelocity,
        'maxVelocity',
        maxVelocity,
      );
      const returned = driver._DMC_01_rm_04pi_md1_start_heli(
        card,
        node,
        slots,
        centerIn,
        depth,
        pitch,
        direction,
        startVelocity,
        maxVelocity,
        accelTime,
        decelTime,
        curve,
        positioning,
      );
      if (returned !== 0) remarkOrThrow(driver, RM04PI_MD1_START_HELI, returned, addresses);
    },

    rm04piMd1PChange(address, params) {
      const { card, node, slot = 0 } = addressParts(RM04PI_MD1_P_CHANGE, address);
      checkSlot(RM04PI_MD1_P_CHANGE, card, node, slot);
      const { position } = namedParams(RM04PI_MD1_P_CHANGE, params);
      checkInteger(RM04PI_MD1_P_CHANGE, 'position', position, I32_MIN, I32_MAX);
      const returned = driver._DMC_01_rm_04pi_md1_p_change(card, node, slot, position);
      if (returned !== 0) remarkOrThrow(driver, RM04PI_MD1_P_CHANGE, returned, address);
    },

    rm04piMd1VChange(address, params) {
      const { velocity, changeTime } = params ?? {};
      const { card, node, slot = 0 } = addressParts(RM04PI_MD1_V_CHANGE, address);
      checkSlot(RM04PI_MD1_V_CHANGE, card, node, slot);
      if (!(
        isI32(velocity) &&
        velocity >= 0 &&
        isWithin(changeTime, 0, 1000) &&
        hasKeyCount(params, 2)
      ))
        checkRm04piMd1VChangeParams(RM04PI_MD1_V_CHANGE, params, velocity, changeTime);
      const returned = driver._DMC_01_rm_04pi_md1_v_change(card, node, slot, velocity, changeTime);
      return returned === 0
        ? undefined
        : remarkOrThrow(driver, RM04PI_MD1_V_CHANGE, returned, address);
    },

    rm04piMd1SetGear(address, params) {
      const { card, node, slot = 0 } = addressParts(RM04PI_MD1_SET_GEAR, address);
      checkSlot(RM04PI_MD1_SET_GEAR, card, node, slot);
      const { numerator, denominator, enabled } = namedParams(RM04PI_MD1_SET_GEAR, params);
      checkInteger(RM04PI_MD1_SET_GEAR, 'numerator', numerator, -32768, 32767);
      checkInteger(RM04PI_MD1_SET_GEAR, 'denominator', denominator, -32768, 32767);
      checkFlag(RM04PI_MD1_SET_GEAR, 'enabled', enabled);
      const returned = driver._DMC_01_rm_04pi_md1_set_gear(
        card,
        node,
        slot,
        numerator,
        denominator,
        enabled ? 1 : 0,
      );
      if (returned !== 0) remarkOrThrow(driver, RM04PI_MD1_SET_GEAR, returned, address);
    },

    rm04piMd1SetSoftLimit(address, params) {
      const { card, node, slot = 0 } = addressParts(RM04PI_MD1_SET_SOFT_LIMIT, address);
      checkSlot(RM04PI_MD1_SET_SOFT_LIMIT, card, node, slot);
      const { positive, negative, enabled } = namedParams(RM04PI_MD1_SET_SOFT_LIMIT, params);
      checkInteger(RM04PI_MD1_SET_SOFT_LIMIT, 'positive', positive, I32_MIN, I32_MAX);
      checkInteger(RM04PI_MD1_SET_SOFT_LIMIT, 'negative', negative, I32_MIN, I32_MAX);
      checkFlag(RM04PI_MD1_SET_SOFT_LIMIT, 'enabled', enabled);
      checkAtMost(RM04PI_MD1_SET_SOFT_LIMIT, 'negative', negative, 'positive', positive);
      const returned = driver._DMC_01_rm_04pi_md1_set_soft_limit(
        card,
        node,
        slot,
        positive,
        negative,
        enabled ? 1 : 0,
      );
      if (returned !== 0) remarkOrThrow(driver, RM04PI_MD1_SET_SOFT_LIMIT, returned, address);
    },

    rm04piMd1GetSoftLimitStatus(address) {
      const { card, node, slot = 0 } = addressParts(RM04PI_MD1_GET_SOFT_LIMIT_STATUS, address);
      checkSlot(RM04PI_MD1_GET_SOFT_LIMIT_STATUS, card, node, slot);
      U16_OUT[0] = 0;
      U16_OUT_2[0] = 0;
      const returned = driver._DMC_01_rm_04pi_md1_get_soft_limit_status(
        card,
        node,
        slot,
        U16_OUT,
        U16_OUT_2,
      );
      if (returned !== 0)
        throw failure(driver, RM04PI_MD1_GET_SOFT_LIMIT_STATUS, returned, address);
      return { negativeSlots: setBits(U16_OUT[0]!, 0), positiveSlots: setBits(U16_OUT_2[0]!, 0) };
    },

    rm04piMd1SetSld(address, params) {
      const { card, node, slot = 0 } = addressParts(RM04PI_MD1_SET_SLD, address);
      checkSlot(RM04PI_MD1_SET_SLD, card, node, slot);
      const { enabled, inverted, action } = namedParams(RM04PI_MD1_SET_SLD, params);
      checkFlag(RM04PI_MD1_SET_SLD, 'enabled', enabled);
      checkFlag(RM04PI_MD1_SET_SLD, 'inverted', inverted);
      checkEnum(RM04PI_MD1_SET_SLD, 'action', action, SlowDownAction, 'SlowDownAction');
      const returned = driver._DMC_01_rm_04pi_md1_set_sld(
        card,
        node,
        slot,
        enabled ? 1 : 0,
        inverted ? 1 : 0,
        action,
      );
      if (returned !== 0) remarkOrThrow(driver, RM04PI_MD1_SET_SLD, returned, address);
    },

    rm04piMd1GetMcErrorCode(address) {
      const { card, node, slot = 0 } = addressParts(RM04PI_MD1_GET_MC_ERROR_CODE, address);
      checkSlot(RM04PI_MD1_GET_MC_ERROR_CODE, card, node, slot);
      U16_OUT[0] = 0;
      const returned = driver._DMC_01_rm_04pi_md1_get_mc_error_code(card, node, slot, U16_OUT);
      if (returned !== 0) throw failure(driver, RM04PI_MD1_GET_MC_ERROR_CODE, returned, address);
      return U16_OUT[0]!;
    },

    setRm04piRefCounter(address, params) {
      const { card, node, slot = 0 } = addressParts(SET_RM04PI_REF_COUNTER, address);
      checkSlot(SET_RM04PI_REF_COUNTER, card, node, slot);
      const { counter } = namedParams(SET_RM04PI_REF_COUNTER, params);
      checkEnum(SET_RM04PI_REF_COUNTER, 'counter', counter, ReferenceCounter, 'ReferenceCounter');
      const returned = driver._DMC_01_set_rm_04pi_ref_counter(card, node, slot, counter);
      if (returned !== 0) remarkOrThrow(driver, SET_RM04PI_REF_COUNTER, returned, address);
    },
  };
}
