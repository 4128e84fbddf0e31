// Generated from spec/functions/more-paths.yaml. Do not edit: change the spec and run `generate`.
import { type Address, Curve, type Driver, Positioning } from '@pci-dmc/ffi';
import { addressParts, axisList } from '../../calls/addresses.js';
import {
  I32_MAX,
  I32_MIN,
  type Signature,
  U32_MAX,
  checkEnum,
  checkInteger,
  checkNumber,
  hasKeyCount,
  isI32,
  isWithin,
  lengthOf,
  namedParams,
} from '../../calls/checks.js';
import { copyList } from '../../calls/marshal.js';
import {
  PADDING,
  checkInputPadding,
  checkOutputPadding,
  markPadding,
} from '../../calls/padding.js';
import { failure, lacking, remarkOrThrow } from '../../calls/status.js';
import { checkSlot } from '../parts/slot-address.js';
import type { StyleGroup, ThreeSpeedsGroup, V3ProfileGroup } from '../parts/types.js';

/** The parameters of `startV3SphereXyz`. */
export interface StartV3SphereXyzParams extends StyleGroup {
  /** The first point, on the first axis. Unit: pulse. In C: `I32 pos1_x`. */
  readonly firstX: number;
  /** The first point, on the second axis. Unit: pulse. In C: `I32 pos1_y`. */
  readonly firstY: number;
  /** The first point, on the third axis. Unit: pulse. In C: `I32 pos1_z`. */
  readonly firstZ: number;
  /** The second point, on the first axis. Unit: pulse. In C: `I32 pos2_x`. */
  readonly secondX: number;
  /** The second point, on the second axis. Unit: pulse. In C: `I32 pos2_y`. */
  readonly secondY: number;
  /** The second point, on the third axis. Unit: pulse. In C: `I32 pos2_z`. */
  readonly secondZ: number;
  /** The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. In C: `I32 StrVel`. */
  readonly startVelocity: number;
  /** The top speed. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel`. */
  readonly maxVelocity: number;
  /** The speed on arrival. Unit: pulse/s. Range: 0 or more. In C: `I32 EndVel`. */
  readonly endVelocity: number;
  /** The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C: `F64 Tacc`. */
  readonly accelTime: number;
  /** The time from top speed to the end. Unit: s. Range: 0 to 1000. In C: `F64 Tdec`. */
  readonly decelTime: number;
}

/** The parameters of `startV3MsbrlineMove`. */
export interface StartV3MsbrlineMoveParams extends V3ProfileGroup {
  /** Its meaning is unknown. Delta's demo passes 0. In C: `U16 ArcNodeBit`. */
  readonly arcBits: number;
  /**
   * Where the lines meet, for each axis. Unit: pulse. Length: `axisCount`. In C: `I32*
   * DistArray`.
   */
  readonly corner: readonly number[];
  /**
   * Where the second line ends, for each axis. Unit: pulse. Length: `axisCount`. In C: `I32*
   * DistArray2`.
   */
  readonly end: readonly number[];
  /** Probably a `CornerMode`. Delta's demo passes 0. In C: `U16 Mode`. */
  readonly mode: number;
  /**
   * Probably the size of the rounding, as `mode` measures it. Unit: unknown. In C: `F64
   * Parameter`.
   */
  readonly size: number;
  /** Its meaning is unknown. Delta's demo passes 1. In C: `F64 SpdRatio`. */
  readonly speedRatio: number;
  /** Its meaning is unknown. Delta's demo passes 0. In C: `F64 Angle1`. */
  readonly angle1: number;
  /** Its meaning is unknown. Delta's demo passes 0. In C: `F64 Angle2`. */
  readonly angle2: number;
}

/** The parameters of `multiTableV3Move`. */
export interface MultiTableV3MoveParams extends StyleGroup {
  /**
   * Distances or positions, as `positioning` says. Unit: pulse. Length: `moveCount`. In C: `I32*
   * Dist`.
   */
  readonly targets: readonly number[];
  /** The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. In C: `I32 StrVel`. */
  readonly startVelocity: number;
  /**
   * The speed of each move. Unit: pulse/s. Range: 1 or more. Length: `moveCount`. In C: `I32*
   * ConstVel`.
   */
  readonly cruiseVelocities: readonly number[];
  /** The speed on arrival. Unit: pulse/s. Range: 0 or more. In C: `I32 EndVel`. */
  readonly endVelocity: number;
  /**
   * The time that each takes to reach its speed. Unit: s. Range: 0 to 1000. Length: `moveCount`.
   * In C: `F64* Tphase`.
   */
  readonly rampTimes: readonly number[];
  /** The time from top speed to the end. Unit: s. Range: 0 to 1000. In C: `F64 Tdec`. */
  readonly decelTime: number;
}

/** The parameters of `startV3MultiAxesArc`. */
export interface StartV3MultiAxesArcParams extends V3ProfileGroup {
  /** The centre, on the first axis. Unit: pulse. In C: `I32 Center_X`. */
  readonly centerX: number;
  /** The centre, on the second axis. Unit: pulse. In C: `I32 Center_Y`. */
  readonly centerY: number;
  /** How far it turns. Which sign is clockwise is unknown. Unit: unknown. In C: `F64 Angle`. */
  readonly angle: number;
}

/** The parameters of `startProvMultiAxesArc`. */
export interface StartProvMultiAxesArcParams extends StartV3MultiAxesArcParams {}

/** The parameters of `startArcFollow`. */
export interface StartArcFollowParams extends ThreeSpeedsGroup {
  /**
   * Probably which of centre, end and angle fix the arc. Its values are unknown. In C: `U16
   * ArcMode`.
   */
  readonly arcMode: number;
  /**
   * Probably the places of the arc's two axes in the list. Length: 2. In C: `U16*
   * Arc_Axis_index`.
   */
  readonly arcAxes: readonly [number, number];
  /** Probably a place in the list of axes. Its role is unknown. In C: `U16 master_axis_index`. */
  readonly masterAxis: number;
  /** The centre of the arc. Unit: pulse. Length: 2. In C: `I32* CenterPoint`. */
  readonly center: readonly [number, number];
  /** The end of the arc. Unit: pulse. Length: 2. In C: `I32* EndPoint`. */
  readonly end: readonly [number, number];
  /** How far it turns. Which sign is clockwise is unknown. Unit: unknown. In C: `F64 Angle`. */
  readonly angle: number;
  /** Its values are unknown. In C: `U16 Dir`. */
  readonly direction: number;
  /** The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C: `F64 Tacc`. */
  readonly accelTime: number;
  /** The time from top speed to the end. Unit: s. Range: 0 to 1000. In C: `F64 Tdec`. */
  readonly decelTime: number;
  /** Probably 1 for straight ramps and 2 for S-curves. In C: `U16 Curve_mode`. */
  readonly curve: number;
  /** Probably 0 for distances and 1 for positions. In C: `U16 AbsMode`. */
  readonly positioning: number;
}

/** The parameters of `startMoveSpiralCircle`. */
export interface StartMoveSpiralCircleParams {
  /** The centre, on the first axis. Unit: pulse. In C: `I32 center_x`. */
  readonly centerX: number;
  /** The centre, on the second axis. Unit: pulse. In C: `I32 center_y`. */
  readonly centerY: number;
  /** How much the radius grows in each turn. Unit: pulse. In C: `I32 spiral_interval`. */
  readonly interval: number;
  /** How far it winds. Unit: unknown. In C: `U32 spiral_angle`. */
  readonly angle: number;
  /** The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. In C: `I32 StrVel`. */
  readonly startVelocity: number;
  /** The top speed. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel`. */
  readonly maxVelocity: number;
  /** The speed on arrival. Unit: pulse/s. Range: 0 or more. In C: `I32 EndVel`. */
  readonly endVelocity: number;
  /** The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C: `F64 Tacc`. */
  readonly accelTime: number;
  /** The time from top speed to the end. Unit: s. Range: 0 to 1000. In C: `F64 Tdec`. */
  readonly decelTime: number;
  /** Probably 1 for straight ramps and 2 for S-curves. In C: `I16 Curve_mode`. */
  readonly curve: number;
  /**
   * How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4 have the two the
   * wrong way round. In C: `I16 m_r_a`.
   */
  readonly positioning: Positioning;
}

/** The parameters of `startMoveSpiral2Circle`. */
export interface StartMoveSpiral2CircleParams {
  /** The centre, on the first axis. Unit: pulse. In C: `I32 center_x`. */
  readonly centerX: number;
  /** The centre, on the second axis. Unit: pulse. In C: `I32 center_y`. */
  readonly centerY: number;
  /** The end, on the first axis. Unit: pulse. In C: `I32 end_x`. */
  readonly endX: number;
  /** The end, on the second axis. Unit: pulse. In C: `I32 end_y`. */
  readonly endY: number;
  /** Its values are unknown. In C: `U16 dir`. */
  readonly direction: number;
  /** The number of turns. In C: `U16 circlenum`. */
  readonly turns: number;
  /** The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. In C: `I32 StrVel`. */
  readonly startVelocity: number;
  /** The top speed. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel`. */
  readonly maxVelocity: number;
  /** The speed on arrival. Unit: pulse/s. Range: 0 or more. In C: `I32 EndVel`. */
  readonly endVelocity: number;
  /** The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C: `F64 Tacc`. */
  readonly accelTime: number;
  /** The time from top speed to the end. Unit: s. Range: 0 to 1000. In C: `F64 Tdec`. */
  readonly decelTime: number;
  /** Probably 1 for straight ramps and 2 for S-curves. In C: `I16 Curve_mode`. */
  readonly curve: number;
  /**
   * How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4 have the two the
   * wrong way round. In C: `I16 m_r_a`.
   */
  readonly positioning: Positioning;
}

/** The parameters of `appGetEllipsePara`. */
export interface AppGetEllipseParaParams {
  /** The first point's X. In C: `F64 x0`. */
  readonly x0: number;
  /** The first point's Y. In C: `F64 y0`. */
  readonly y0: number;
  /** The second point's X. In C: `F64 x1`. */
  readonly x1: number;
  /** The second point's Y. In C: `F64 y1`. */
  readonly y1: number;
  /** The third point's X. In C: `F64 x2`. */
  readonly x2: number;
  /** The third point's Y. In C: `F64 y2`. */
  readonly y2: number;
}

/** The result of `appGetEllipsePara`. */
export interface AppGetEllipseParaResult {
  /** The centre's X. In C: `F64* center_x`. */
  readonly centerX: number;
  /** The centre's Y. In C: `F64* center_y`. */
  readonly centerY: number;
  /** In the unit of the points. In C: `F64* radius`. */
  readonly radius: number;
}

/** The parameters of `appGetSpiralEndpoint`. */
export interface AppGetSpiralEndpointParams {
  /** The start's X. Unit: pulse. In C: `I32 start_X`. */
  readonly startX: number;
  /** The start's Y. Unit: pulse. In C: `I32 start_Y`. */
  readonly startY: number;
  /** The centre's X. Unit: pulse. In C: `I32 center_X`. */
  readonly centerX: number;
  /** The centre's Y. Unit: pulse. In C: `I32 center_Y`. */
  readonly centerY: number;
  /** How much the radius grows in each turn. Unit: pulse. In C: `I32 spiral_interval`. */
  readonly interval: number;
  /** How far it winds. Unit: unknown. In C: `I32 spiral_angle`. */
  readonly angle: number;
}

/** The result of `appGetSpiralEndpoint`. */
export interface AppGetSpiralEndpointResult {
  /** The end's X. Unit: pulse. In C: `I32* end_x`. */
  readonly endX: number;
  /** The end's Y. Unit: pulse. In C: `I32* end_y`. */
  readonly endY: number;
}

/** More paths: beyond the manual. */
export interface MorePathsApi {
  /**
   * Moves three axes on the circle through their start and two more points.
   *
   * C: `_DMC_01_start_v3_sphere_xyz`, no section in the manual. It needs Delta's library of 2017
   * or later. It is not simulated.
   *
   * @param addresses 3 different axes of one card.
   */
  startV3SphereXyz(
    addresses: readonly [Address, Address, Address],
    params: StartV3SphereXyzParams,
  ): void;
  /**
   * Moves up to 12 axes along two lines, rounding the corner between them.
   *
   * C: `_DMC_01_start_v3_msbrline_move`, no section in the manual. It needs Delta's library of
   * 2017 or later. A C# binding in the field passes 18 arguments for the header's 19. So a
   * 32-bit process refuses the call. It is not simulated.
   *
   * @param addresses 2 to 12 different axes of one card.
   */
  startV3MsbrlineMove(addresses: readonly Address[], params: StartV3MsbrlineMoveParams): void;
  /**
   * Runs a chain of moves on one axis, with a speed and a ramp for each.
   *
   * C: `_DMC_01_multi_table_V3_move`, no section in the manual. It needs Delta's library of 2017
   * or later. It is not simulated.
   */
  multiTableV3Move(address: Address, params: MultiTableV3MoveParams): void;
  /**
   * Turns through an angle round a centre, on more than two axes too.
   *
   * C: `_DMC_01_start_v3_multi_axes_arc`, no section in the manual. It needs Delta's library of
   * 2017 or later. It is not simulated.
   *
   * @param addresses 2 to 12 different axes of one card.
   */
  startV3MultiAxesArc(addresses: readonly Address[], params: StartV3MultiAxesArcParams): void;
  /**
   * Takes what `startV3MultiAxesArc` takes. What else it does is unknown.
   *
   * C: `_DMC_01_start_prov_multi_axes_arc`, no section in the manual. It needs Delta's library
   * of 2017 or later. It is not simulated.
   *
   * @param addresses 2 to 12 different axes of one card.
   */
  startProvMultiAxesArc(addresses: readonly Address[], params: StartProvMultiAxesArcParams): void;
  /**
   * Turns an arc, with an axis that probably keeps a tool on its tangent.
   *
   * C: `_DMC_01_Start_Arc_follow`, no section in the manual. It needs Delta's library of 2020 or
   * later. It is not simulated.
   *
   * @param addresses 2 to 12 different axes of one card.
   */
  startArcFollow(addresses: readonly Address[], params: StartArcFollowParams): void;
  /**
   * Winds through an angle round a centre, and probably closes with a whole circle.
   *
   * C: `_DMC_01_Start_Move_Spiral_Circle`, no section in the manual. It needs Delta's library of
   * 2018 or later. It is not simulated.
   *
   * @param addresses 2 different axes of one card.
   */
  startMoveSpiralCircle(
    addresses: readonly [Address, Address],
    params: StartMoveSpiralCircleParams,
  ): void;
  /**
   * Winds round a centre to an end point, and probably closes with a whole circle.
   *
   * C: `_DMC_01_Start_Move_Spiral2_Circle`, no section in the manual. It needs Delta's library
   * of 2018 or later. It is not simulated.
   *
   * @param addresses 2 different axes of one card.
   */
  startMoveSpiral2Circle(
    addresses: readonly [Address, Address],
    params: StartMoveSpiral2CircleParams,
  ): void;
  /**
   * Works out a centre and a radius from three points. They are not always those of the circle
   * through them.
   *
   * C: `_misc_app_get_ellipse_para`, no section in the manual. It needs Delta's library of 2017
   * or later. It is not simulated.
   */
  appGetEllipsePara(params: AppGetEllipseParaParams): AppGetEllipseParaResult;
  /**
   * Works out where a spiral ends.
   *
   * C: `_misc_app_get_spiral_endpoint`, no section in the manual. It needs Delta's library of
   * 2020 or later. The known dispatchers do not export it; the card DLL does. It is not
   * simulated.
   */
  appGetSpiralEndpoint(params: AppGetSpiralEndpointParams): AppGetSpiralEndpointResult;
}

const START_V3_SPHERE_XYZ = {
  name: 'startV3SphereXyz',
  symbol: '_DMC_01_start_v3_sphere_xyz',
  params: [
    'firstX',
    'firstY',
    'firstZ',
    'secondX',
    'secondY',
    'secondZ',
    'startVelocity',
    'maxVelocity',
    'endVelocity',
    'accelTime',
    'decelTime',
    'curve',
    'positioning',
  ],
};
const START_V3_MSBRLINE_MOVE = {
  name: 'startV3MsbrlineMove',
  symbol: '_DMC_01_start_v3_msbrline_move',
  params: [
    'arcBits',
    'corner',
    'end',
    'mode',
    'size',
    'speedRatio',
    'angle1',
    'angle2',
    'startVelocity',
    'cruiseVelocity',
    'endVelocity',
    'firstRampTime',
    'secondRampTime',
    'curve',
    'positioning',
  ],
};
const MULTI_TABLE_V3_MOVE = {
  name: 'multiTableV3Move',
  symbol: '_DMC_01_multi_table_V3_move',
  params: [
    'targets',
    'startVelocity',
    'cruiseVelocities',
    'endVelocity',
    'rampTimes',
    'decelTime',
    'curve',
    'positioning',
  ],
};
const START_V3_MULTI_AXES_ARC = {
  name: 'startV3MultiAxesArc',
  symbol: '_DMC_01_start_v3_multi_axes_arc',
  params: [
    'centerX',
    'centerY',
    'angle',
    'startVelocity',
    'cruiseVelocity',
    'endVelocity',
    'firstRampTime',
    'secondRampTime',
    'curve',
    'positioning',
  ],
};
const START_PROV_MULTI_AXES_ARC = {
  name: 'startProvMultiAxesArc',
  symbol: '_DMC_01_start_prov_multi_axes_arc',
  params: [
    'centerX',
    'centerY',
    'angle',
    'startVelocity',
    'cruiseVelocity',
    'endVelocity',
    'firstRampTime',
    'secondRampTime',
    'curve',
    'positioning',
  ],
};
const START_ARC_FOLLOW = {
  name: 'startArcFollow',
  symbol: '_DMC_01_Start_Arc_follow',
  params: [
    'arcMode',
    'arcAxes',
    'masterAxis',
    'center',
    'end',
    'angle',
    'direction',
    'startVelocity',
    'cruiseVelocity',
    'endVelocity',
    'accelTime',
    'decelTime',
    'curve',
    'positioning',
  ],
};
const START_MOVE_SPIRAL_CIRCLE = {
  name: 'startMoveSpiralCircle',
  symbol: '_DMC_01_Start_Move_Spiral_Circle',
  params: [
    'centerX',
    'centerY',
    'interval',
    'angle',
    'startVelocity',
    'maxVelocity',
    'endVelocity',
    'accelTime',
    'decelTime',
    'curve',
    'positioning',
  ],
};
const START_MOVE_SPIRAL2_CIRCLE = {
  name: 'startMoveSpiral2Circle',
  symbol: '_DMC_01_Start_Move_Spiral2_Circle',
  params: [
    'centerX',
    'centerY',
    'endX',
    'endY',
    'direction',
    'turns',
    'startVelocity',
    'maxVelocity',
    'endVelocity',
    'accelTime',
    'decelTime',
    'curve',
    'positioning',
  ],
};
const APP_GET_ELLIPSE_PARA = {
  name: 'appGetEllipsePara',
  symbol: '_misc_app_get_ellipse_para',
  params: ['x0', 'y0', 'x1', 'y1', 'x2', 'y2'],
};
const APP_GET_SPIRAL_ENDPOINT = {
  name: 'appGetSpiralEndpoint',
  symbol: '_misc_app_get_spiral_endpoint',
  params: ['startX', 'startY', 'centerX', 'centerY', 'interval', 'angle'],
};

// Reused, because a new typed array costs more than the call that it is passed to.
const F64_PADDED = markPadding(new Float64Array(1 + PADDING));
const F64_PADDED_2 = markPadding(new Float64Array(1 + PADDING));
const F64_PADDED_3 = markPadding(new Float64Array(1 + PADDING));
const I32_PADDED = markPadding(new Int32Array(1 + PADDING));
const I32_PADDED_2 = markPadding(new Int32Array(1 + PADDING));

function checkAppGetEllipseParaParams(
  CALL: Signature,
  params: object,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
): void {
  namedParams(CALL, params);
  checkNumber(CALL, 'x0', x0, -Infinity, Infinity);
  checkNumber(CALL, 'y0', y0, -Infinity, Infinity);
  checkNumber(CALL, 'x1', x1, -Infinity, Infinity);
  checkNumber(CALL, 'y1', y1, -Infinity, Infinity);
  checkNumber(CALL, 'x2', x2, -Infinity, Infinity);
  checkNumber(CALL, 'y2', y2, -Infinity, Infinity);
}

function checkAppGetSpiralEndpointParams(
  CALL: Signature,
  params: object,
  startX: number,
  startY: number,
  centerX: number,
  centerY: number,
  interval: number,
  angle: number,
): void {
  namedParams(CALL, params);
  checkInteger(CALL, 'startX', startX, I32_MIN, I32_MAX);
  checkInteger(CALL, 'startY', startY, I32_MIN, I32_MAX);
  checkInteger(CALL, 'centerX', centerX, I32_MIN, I32_MAX);
  checkInteger(CALL, 'centerY', centerY, I32_MIN, I32_MAX);
  checkInteger(CALL, 'interval', interval, I32_MIN, I32_MAX);
  checkInteger(CALL, 'angle', angle, I32_MIN, I32_MAX);
}

export function createMorePathsApi(driver: Driver): MorePathsApi {
  return {
    startV3SphereXyz(addresses, params) {
      const { card, nodes, slots } = axisList(START_V3_SPHERE_XYZ, addresses, 3, 3, PADDING);
      const {
        firstX,
        firstY,
        firstZ,
        secondX,
        secondY,
        secondZ,
        startVelocity,
        maxVelocity,
        endVelocity,
        accelTime,
        decelTime,
        curve,
        positioning,
      } = namedParams(START_V3_SPHERE_XYZ, params);
      checkInteger(START_V3_SPHERE_XYZ, 'firstX', firstX, I32_MIN, I32_MAX);
      checkInteger(START_V3_SPHERE_XYZ, 'firstY', firstY, I32_MIN, I32_MAX);
      checkInteger(START_V3_SPHERE_XYZ, 'firstZ', firstZ, I32_MIN, I32_MAX);
      checkInteger(START_V3_SPHERE_XYZ, 'secondX', secondX, I32_MIN, I32_MAX);
      checkInteger(START_V3_SPHERE_XYZ, 'secondY', secondY, I32_MIN, I32_MAX);
      checkInteger(START_V3_SPHERE_XYZ, 'secondZ', secondZ, I32_MIN, I32_MAX);
      checkInteger(START_V3_SPHERE_XYZ, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_V3_SPHERE_XYZ, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkInteger(START_V3_SPHERE_XYZ, 'endVelocity', endVelocity, 0, I32_MAX);
      checkNumber(START_V3_SPHERE_XYZ, 'accelTime', accelTime, 0, 1000);
      checkNumber(START_V3_SPHERE_XYZ, 'decelTime', decelTime, 0, 1000);
      checkEnum(START_V3_SPHERE_XYZ, 'curve', curve, Curve, 'Curve');
      checkEnum(START_V3_SPHERE_XYZ, 'positioning', positioning, Positioning, 'Positioning');
      if (!driver._DMC_01_start_v3_sphere_xyz) throw lacking(START_V3_SPHERE_XYZ);
      const returned = driver._DMC_01_start_v3_sphere_xyz(
        card,
        nodes,
        slots,
        firstX,
        firstY,
        firstZ,
        secondX,
        secondY,
        secondZ,
        startVelocity,
        maxVelocity,
        endVelocity,
        accelTime,
        decelTime,
        curve,
        positioning,
      );
      checkInputPadding(START_V3_SPHERE_XYZ, 'NodeID', nodes);
      checkInputPadding(START_V3_SPHERE_XYZ, 'SlotID', slots);
      if (returned !== 0) remarkOrThrow(driver, START_V3_SPHERE_XYZ, returned, addresses);
    },

    startV3MsbrlineMove(addresses, params) {
      const {
        card,
        nodes,
        slots,
        count: axisCount,
      } = axisList(START_V3_MSBRLINE_MOVE, addresses, 2, 12, PADDING);
      const {
        arcBits,
        corner,
        end,
        mode,
        size,
        speedRatio,
        angle1,
        angle2,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      } = namedParams(START_V3_MSBRLINE_MOVE, params);
      checkInteger(START_V3_MSBRLINE_MOVE, 'arcBits', arcBits, 0, 65535);
      const cornerIn = copyList(
        START_V3_MSBRLINE_MOVE,
        'corner',
        corner,
        new Int32Array(axisCount + PADDING),
        axisCount,
        I32_MIN,
        I32_MAX,
      );
      const endIn = copyList(
        START_V3_MSBRLINE_MOVE,
        'end',
        end,
        new Int32Array(axisCount + PADDING),
        axisCount,
        I32_MIN,
        I32_MAX,
      );
      checkInteger(START_V3_MSBRLINE_MOVE, 'mode', mode, 0, 65535);
      checkNumber(START_V3_MSBRLINE_MOVE, 'size', size, -Infinity, Infinity);
      checkNumber(START_V3_MSBRLINE_MOVE, 'speedRatio', speedRatio, -Infinity, Infinity);
      checkNumber(START_V3_MSBRLINE_MOVE, 'angle1', angle1, -Infinity, Infinity);
      checkNumber(START_V3_MSBRLINE_MOVE, 'angle2', angle2, -Infinity, Infinity);
      checkInteger(START_V3_MSBRLINE_MOVE, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_V3_MSBRLINE_MOVE, 'cruiseVelocity', cruiseVelocity, 1, I32_MAX);
      checkInteger(START_V3_MSBRLINE_MOVE, 'endVelocity', endVelocity, 0, I32_MAX);
      checkNumber(START_V3_MSBRLINE_MOVE, 'firstRampTime', firstRampTime, 0, 1000);
      checkNumber(START_V3_MSBRLINE_MOVE, 'secondRampTime', secondRampTime, 0, 1000);
      checkEnum(START_V3_MSBRLINE_MOVE, 'curve', curve, Curve, 'Curve');
      checkEnum(START_V3_MSBRLINE_MOVE, 'positioning', positioning, Positioning, 'Positioning');
      if (!driver._DMC_01_start_v3_msbrline_move) throw lacking(START_V3_MSBRLINE_MOVE);
      const returned = driver._DMC_01_start_v3_msbrline_move(
        card,
        axisCount,
        nodes,
        slots,
        arcBits,
        cornerIn,
        endIn,
        mode,
        size,
        speedRatio,
        angle1,
        angle2,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      );
      checkInputPadding(START_V3_MSBRLINE_MOVE, 'NodeID', nodes);
      checkInputPadding(START_V3_MSBRLINE_MOVE, 'SlotID', slots);
      checkInputPadding(START_V3_MSBRLINE_MOVE, 'DistArray', cornerIn);
      checkInputPadding(START_V3_MSBRLINE_MOVE, 'DistArray2', endIn);
      if (returned !== 0) remarkOrThrow(driver, START_V3_MSBRLINE_MOVE, returned, addresses);
    },

    multiTableV3Move(address, params) {
      const { card, node, slot = 0 } = addressParts(MULTI_TABLE_V3_MOVE, address);
      checkSlot(MULTI_TABLE_V3_MOVE, card, node, slot);
      const {
        targets,
        startVelocity,
        cruiseVelocities,
        endVelocity,
        rampTimes,
        decelTime,
        curve,
        positioning,
      } = namedParams(MULTI_TABLE_V3_MOVE, params);
      const moveCount = lengthOf(MULTI_TABLE_V3_MOVE, 'targets', targets, 1, 65535);
      const targetsIn = copyList(
        MULTI_TABLE_V3_MOVE,
        'targets',
        targets,
        new Int32Array(moveCount + PADDING),
        moveCount,
        I32_MIN,
        I32_MAX,
      );
      checkInteger(MULTI_TABLE_V3_MOVE, 'startVelocity', startVelocity, 0, I32_MAX);
      const cruiseVelocitiesIn = copyList(
        MULTI_TABLE_V3_MOVE,
        'cruiseVelocities',
        cruiseVelocities,
        new Int32Array(moveCount + PADDING),
        moveCount,
        1,
        I32_MAX,
      );
      checkInteger(MULTI_TABLE_V3_MOVE, 'endVelocity', endVelocity, 0, I32_MAX);
      const rampTimesIn = copyList(
        MULTI_TABLE_V3_MOVE,
        'rampTimes',
        rampTimes,
        new Float64Array(moveCount + PADDING),
        moveCount,
        0,
        1000,
      );
      checkNumber(MULTI_TABLE_V3_MOVE, 'decelTime', decelTime, 0, 1000);
      checkEnum(MULTI_TABLE_V3_MOVE, 'curve', curve, Curve, 'Curve');
      checkEnum(MULTI_TABLE_V3_MOVE, 'positioning', positioning, Positioning, 'Positioning');
      if (!driver._DMC_01_multi_table_V3_move) throw lacking(MULTI_TABLE_V3_MOVE);
      const returned = driver._DMC_01_multi_table_V3_move(
        card,
        moveCount,
        node,
        slot,
        targetsIn,
        startVelocity,
        cruiseVelocitiesIn,
        endVelocity,
        rampTimesIn,
        decelTime,
        curve,
        positioning,
      );
      checkInputPadding(MULTI_TABLE_V3_MOVE, 'Dist', targetsIn);
      checkInputPadding(MULTI_TABLE_V3_MOVE, 'ConstVel', cruiseVelocitiesIn);
      checkInputPadding(MULTI_TABLE_V3_MOVE, 'Tphase', rampTimesIn);
      if (returned !== 0) remarkOrThrow(driver, MULTI_TABLE_V3_MOVE, returned, address);
    },

    startV3MultiAxesArc(addresses, params) {
      const {
        card,
        nodes,
        slots,
        count: axisCount,
      } = axisList(START_V3_MULTI_AXES_ARC, addresses, 2, 12, PADDING);
      const {
        centerX,
        centerY,
        angle,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      } = namedParams(START_V3_MULTI_AXES_ARC, params);
      checkInteger(START_V3_MULTI_AXES_ARC, 'centerX', centerX, I32_MIN, I32_MAX);
      checkInteger(START_V3_MULTI_AXES_ARC, 'centerY', centerY, I32_MIN, I32_MAX);
      checkNumber(START_V3_MULTI_AXES_ARC, 'angle', angle, -Infinity, Infinity);
      checkInteger(START_V3_MULTI_AXES_ARC, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_V3_MULTI_AXES_ARC, 'cruiseVelocity', cruiseVelocity, 1, I32_MAX);
      checkInteger(START_V3_MULTI_AXES_ARC, 'endVelocity', endVelocity, 0, I32_MAX);
      checkNumber(START_V3_MULTI_AXES_ARC, 'firstRampTime', firstRampTime, 0, 1000);
      checkNumber(START_V3_MULTI_AXES_ARC, 'secondRampTime', secondRampTime, 0, 1000);
      checkEnum(START_V3_MULTI_AXES_ARC, 'curve', curve, Curve, 'Curve');
      checkEnum(START_V3_MULTI_AXES_ARC, 'positioning', positioning, Positioning, 'Positioning');
      if (!driver._DMC_01_start_v3_multi_axes_arc) throw lacking(START_V3_MULTI_AXES_ARC);
      const returned = driver._DMC_01_start_v3_multi_axes_arc(
        card,
        axisCount,
        nodes,
        slots,
        centerX,
        centerY,
        angle,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      );
      checkInputPadding(START_V3_MULTI_AXES_ARC, 'NodeID', nodes);
      checkInputPadding(START_V3_MULTI_AXES_ARC, 'SlotID', slots);
      if (returned !== 0) remarkOrThrow(driver, START_V3_MULTI_AXES_ARC, returned, addresses);
    },

    startProvMultiAxesArc(addresses, params) {
      const {
        card,
        nodes,
        slots,
        count: axisCount,
      } = axisList(START_PROV_MULTI_AXES_ARC, addresses, 2, 12, PADDING);
      const {
        centerX,
        centerY,
        angle,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      } = namedParams(START_PROV_MULTI_AXES_ARC, params);
      checkInteger(START_PROV_MULTI_AXES_ARC, 'centerX', centerX, I32_MIN, I32_MAX);
      checkInteger(START_PROV_MULTI_AXES_ARC, 'centerY', centerY, I32_MIN, I32_MAX);
      checkNumber(START_PROV_MULTI_AXES_ARC, 'angle', angle, -Infinity, Infinity);
      checkInteger(START_PROV_MULTI_AXES_ARC, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_PROV_MULTI_AXES_ARC, 'cruiseVelocity', cruiseVelocity, 1, I32_MAX);
      checkInteger(START_PROV_MULTI_AXES_ARC, 'endVelocity', endVelocity, 0, I32_MAX);
      checkNumber(START_PROV_MULTI_AXES_ARC, 'firstRampTime', firstRampTime, 0, 1000);
      checkNumber(START_PROV_MULTI_AXES_ARC, 'secondRampTime', secondRampTime, 0, 1000);
      checkEnum(START_PROV_MULTI_AXES_ARC, 'curve', curve, Curve, 'Curve');
      checkEnum(START_PROV_MULTI_AXES_ARC, 'positioning', positioning, Positioning, 'Positioning');
      if (!driver._DMC_01_start_prov_multi_axes_arc) throw lacking(START_PROV_MULTI_AXES_ARC);
      const returned = driver._DMC_01_start_prov_multi_axes_arc(
        card,
        axisCount,
        nodes,
        slots,
        centerX,
        centerY,
        angle,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        firstRampTime,
        secondRampTime,
        curve,
        positioning,
      );
      checkInputPadding(START_PROV_MULTI_AXES_ARC, 'NodeID', nodes);
      checkInputPadding(START_PROV_MULTI_AXES_ARC, 'SlotID', slots);
      if (returned !== 0) remarkOrThrow(driver, START_PROV_MULTI_AXES_ARC, returned, addresses);
    },

    startArcFollow(addresses, params) {
      const {
        card,
        nodes,
        slots,
        count: axisCount,
      } = axisList(START_ARC_FOLLOW, addresses, 2, 12, PADDING);
      const {
        arcMode,
        arcAxes,
        masterAxis,
        center,
        end,
        angle,
        direction,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        accelTime,
        decelTime,
        curve,
        positioning,
      } = namedParams(START_ARC_FOLLOW, params);
      checkInteger(START_ARC_FOLLOW, 'arcMode', arcMode, 0, 65535);
      const arcAxesIn = copyList(
        START_ARC_FOLLOW,
        'arcAxes',
        arcAxes,
        new Uint16Array(2 + PADDING),
        2,
        0,
        65535,
      );
      checkInteger(START_ARC_FOLLOW, 'masterAxis', masterAxis, 0, 65535);
      const centerIn = copyList(
        START_ARC_FOLLOW,
        'center',
        center,
        new Int32Array(2 + PADDING),
        2,
        I32_MIN,
        I32_MAX,
      );
      const endIn = copyList(
        START_ARC_FOLLOW,
        'end',
        end,
        new Int32Array(2 + PADDING),
        2,
        I32_MIN,
        I32_MAX,
      );
      checkNumber(START_ARC_FOLLOW, 'angle', angle, -Infinity, Infinity);
      checkInteger(START_ARC_FOLLOW, 'direction', direction, 0, 65535);
      checkInteger(START_ARC_FOLLOW, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_ARC_FOLLOW, 'cruiseVelocity', cruiseVelocity, 1, I32_MAX);
      checkInteger(START_ARC_FOLLOW, 'endVelocity', endVelocity, 0, I32_MAX);
      checkNumber(START_ARC_FOLLOW, 'accelTime', accelTime, 0, 1000);
      checkNumber(START_ARC_FOLLOW, 'decelTime', decelTime, 0, 1000);
      checkInteger(START_ARC_FOLLOW, 'curve', curve, 0, 65535);
      checkInteger(START_ARC_FOLLOW, 'positioning', positioning, 0, 65535);
      if (!driver._DMC_01_Start_Arc_follow) throw lacking(START_ARC_FOLLOW);
      const returned = driver._DMC_01_Start_Arc_follow(
        card,
        axisCount,
        nodes,
        slots,
        arcMode,
        arcAxesIn,
        masterAxis,
        centerIn,
        endIn,
        angle,
        direction,
        startVelocity,
        cruiseVelocity,
        endVelocity,
        accelTime,
        decelTime,
        curve,
        positioning,
      );
      checkInputPadding(START_ARC_FOLLOW, 'AxisArray', nodes);
      checkInputPadding(START_ARC_FOLLOW, 'SlotID', slots);
      checkInputPadding(START_ARC_FOLLOW, 'Arc_Axis_index', arcAxesIn);
      checkInputPadding(START_ARC_FOLLOW, 'CenterPoint', centerIn);
      checkInputPadding(START_ARC_FOLLOW, 'EndPoint', endIn);
      if (returned !== 0) remarkOrThrow(driver, START_ARC_FOLLOW, returned, addresses);
    },

    startMoveSpiralCircle(addresses, params) {
      const { card, nodes, slots } = axisList(START_MOVE_SPIRAL_CIRCLE, addresses, 2, 2, PADDING);
      const {
        centerX,
        centerY,
        interval,
        angle,
        startVelocity,
        maxVelocity,
        endVelocity,
        accelTime,
        decelTime,
        curve,
        positioning,
      } = namedParams(START_MOVE_SPIRAL_CIRCLE, params);
      checkInteger(START_MOVE_SPIRAL_CIRCLE, 'centerX', centerX, I32_MIN, I32_MAX);
      checkInteger(START_MOVE_SPIRAL_CIRCLE, 'centerY', centerY, I32_MIN, I32_MAX);
      checkInteger(START_MOVE_SPIRAL_CIRCLE, 'interval', interval, I32_MIN, I32_MAX);
      checkInteger(START_MOVE_SPIRAL_CIRCLE, 'angle', angle, 0, U32_MAX);
      checkInteger(START_MOVE_SPIRAL_CIRCLE, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_MOVE_SPIRAL_CIRCLE, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkInteger(START_MOVE_SPIRAL_CIRCLE, 'endVelocity', endVelocity, 0, I32_MAX);
      checkNumber(START_MOVE_SPIRAL_CIRCLE, 'accelTime', accelTime, 0, 1000);
      checkNumber(START_MOVE_SPIRAL_CIRCLE, 'decelTime', decelTime, 0, 1000);
      checkInteger(START_MOVE_SPIRAL_CIRCLE, 'curve', curve, -32768, 32767);
      checkEnum(START_MOVE_SPIRAL_CIRCLE, 'positioning', positioning, Positioning, 'Positioning');
      if (!driver._DMC_01_Start_Move_Spiral_Circle) throw lacking(START_MOVE_SPIRAL_CIRCLE);
      const returned = driver._DMC_01_Start_Move_Spiral_Circle(
        card,
        nodes,
        slots,
        centerX,
        centerY,
        interval,
        angle,
        startVelocity,
        maxVelocity,
        endVelocity,
        accelTime,
        decelTime,
        curve,
        positioning,
      );
      checkInputPadding(START_MOVE_SPIRAL_CIRCLE, 'NodeID', nodes);
      checkInputPadding(START_MOVE_SPIRAL_CIRCLE, 'SlotID', slots);
      if (returned !== 0) remarkOrThrow(driver, START_MOVE_SPIRAL_CIRCLE, returned, addresses);
    },

    startMoveSpiral2Circle(addresses, params) {
      const { card, nodes, slots } = axisList(START_MOVE_SPIRAL2_CIRCLE, addresses, 2, 2, PADDING);
      const {
        centerX,
        centerY,
        endX,
        endY,
        direction,
        turns,
        startVelocity,
        maxVelocity,
        endVelocity,
        accelTime,
        decelTime,
        curve,
        positioning,
      } = namedParams(START_MOVE_SPIRAL2_CIRCLE, params);
      checkInteger(START_MOVE_SPIRAL2_CIRCLE, 'centerX', centerX, I32_MIN, I32_MAX);
      checkInteger(START_MOVE_SPIRAL2_CIRCLE, 'centerY', centerY, I32_MIN, I32_MAX);
      checkInteger(START_MOVE_SPIRAL2_CIRCLE, 'endX', endX, I32_MIN, I32_MAX);
      checkInteger(START_MOVE_SPIRAL2_CIRCLE, 'endY', endY, I32_MIN, I32_MAX);
      checkInteger(START_MOVE_SPIRAL2_CIRCLE, 'direction', direction, 0, 65535);
      checkInteger(START_MOVE_SPIRAL2_CIRCLE, 'turns', turns, 0, 65535);
      checkInteger(START_MOVE_SPIRAL2_CIRCLE, 'startVelocity', startVelocity, 0, I32_MAX);
      checkInteger(START_MOVE_SPIRAL2_CIRCLE, 'maxVelocity', maxVelocity, 1, I32_MAX);
      checkInteger(START_MOVE_SPIRAL2_CIRCLE, 'endVelocity', endVelocity, 0, I32_MAX);
      checkNumber(START_MOVE_SPIRAL2_CIRCLE, 'accelTime', accelTime, 0, 1000);
      checkNumber(START_MOVE_SPIRAL2_CIRCLE, 'decelTime', decelTime, 0, 1000);
      checkInteger(START_MOVE_SPIRAL2_CIRCLE, 'curve', curve, -32768, 32767);
      checkEnum(START_MOVE_SPIRAL2_CIRCLE, 'positioning', positioning, Positioning, 'Positioning');
      if (!driver._DMC_01_Start_Move_Spiral2_Circle) throw lacking(START_MOVE_SPIRAL2_CIRCLE);
      const returned = driver._DMC_01_Start_Move_Spiral2_Circle(
        card,
        nodes,
        slots,
        centerX,
        centerY,
        endX,
        endY,
        direction,
        turns,
        startVelocity,
        maxVelocity,
        endVelocity,
        accelTime,
        decelTime,
        curve,
        positioning,
      );
      checkInputPadding(START_MOVE_SPIRAL2_CIRCLE, 'NodeID', nodes);
      checkInputPadding(START_MOVE_SPIRAL2_CIRCLE, 'SlotID', slots);
      if (returned !== 0) remarkOrThrow(driver, START_MOVE_SPIRAL2_CIRCLE, returned, addresses);
    },

    appGetEllipsePara(params) {
      const { x0, y0, x1, y1, x2, y2 } = params ?? {};
      if (!(
        isWithin(x0, -1.7976931348623157e308, 1.7976931348623157e308) &&
        isWithin(y0, -1.7976931348623157e308, 1.7976931348623157e308) &&
        isWithin(x1, -1.7976931348623157e308, 1.7976931348623157e308) &&
        isWithin(y1, -1.7976931348623157e308, 1.7976931348623157e308) &&
        isWithin(x2, -1.7976931348623157e308, 1.7976931348623157e308) &&
        isWithin(y2, -1.7976931348623157e308, 1.7976931348623157e308) &&
        hasKeyCount(params, 6)
      ))
        checkAppGetEllipseParaParams(APP_GET_ELLIPSE_PARA, params, x0, y0, x1, y1, x2, y2);
      F64_PADDED[0] = 0;
      F64_PADDED_2[0] = 0;
      F64_PADDED_3[0] = 0;
      if (!driver._misc_app_get_ellipse_para) throw lacking(APP_GET_ELLIPSE_PARA);
      const returned = driver._misc_app_get_ellipse_para(
        x0,
        y0,
        x1,
        y1,
        x2,
        y2,
        F64_PADDED,
        F64_PADDED_2,
        F64_PADDED_3,
      );
      checkOutputPadding(APP_GET_ELLIPSE_PARA, 'center_x', F64_PADDED);
      checkOutputPadding(APP_GET_ELLIPSE_PARA, 'center_y', F64_PADDED_2);
      checkOutputPadding(APP_GET_ELLIPSE_PARA, 'radius', F64_PADDED_3);
      if (returned !== 0) throw failure(driver, APP_GET_ELLIPSE_PARA, returned);
      return { centerX: F64_PADDED[0]!, centerY: F64_PADDED_2[0]!, radius: F64_PADDED_3[0]! };
    },

    appGetSpiralEndpoint(params) {
      const { startX, startY, centerX, centerY, interval, angle } = params ?? {};
      if (!(
        isI32(startX) &&
        isI32(startY) &&
        isI32(centerX) &&
        isI32(centerY) &&
        isI32(interval) &&
        isI32(angle) &&
        hasKeyCount(params, 6)
      ))
        checkAppGetSpiralEndpointParams(
          APP_GET_SPIRAL_ENDPOINT,
          params,
          startX,
          startY,
          centerX,
          centerY,
          interval,
          angle,
        );
      I32_PADDED[0] = 0;
      I32_PADDED_2[0] = 0;
      if (!driver._misc_app_get_spiral_endpoint) throw lacking(APP_GET_SPIRAL_ENDPOINT);
      const returned = driver._misc_app_get_spiral_endpoint(
        startX,
        startY,
        centerX,
        centerY,
        interval,
        angle,
        I32_PADDED,
        I32_PADDED_2,
      );
      checkOutputPadding(APP_GET_SPIRAL_ENDPOINT, 'end_x', I32_PADDED);
      checkOutputPadding(APP_GET_SPIRAL_ENDPOINT, 'end_y', I32_PADDED_2);
      if (returned !== 0) throw failure(driver, APP_GET_SPIRAL_ENDPOINT, returned);
      return { endX: I32_PADDED[0]!, endY: I32_PADDED_2[0]! };
    },
  };
}
