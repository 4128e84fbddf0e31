// Generated from spec/functions/20-arcs.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Arcs and spirals: chapter 20 of the manual. */
export interface ArcsDriver {
  /**
   * Turns through an angle round a relative centre, with trapezoidal ramps.
   *
   * See manual 20.1. Devices: servo, pulseMode2.
   *
   * @param Center_X A relative move counts the centre from its start. Unit: pulse.
   * @param Center_Y A relative move counts the centre from its start. Unit: pulse.
   * @param Angle Positive is clockwise, with X to the right and Y up. Unit: degree.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_tr_arc_xy(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    Center_X: number,
    Center_Y: number,
    Angle: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
  ): number;
  /**
   * Turns through an angle round a relative centre, with S-curve ramps.
   *
   * See manual 20.2. Devices: servo, pulseMode2.
   *
   * @param Center_X A relative move counts the centre from its start. Unit: pulse.
   * @param Center_Y A relative move counts the centre from its start. Unit: pulse.
   * @param Angle Positive is clockwise, with X to the right and Y up. Unit: degree.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_sr_arc_xy(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    Center_X: number,
    Center_Y: number,
    Angle: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
  ): number;
  /**
   * Turns through an angle round an absolute centre, with trapezoidal ramps.
   *
   * See manual 20.3. Devices: servo, pulseMode2.
   *
   * @param Center_X A relative move counts the centre from its start. Unit: pulse.
   * @param Center_Y A relative move counts the centre from its start. Unit: pulse.
   * @param Angle Positive is clockwise, with X to the right and Y up. Unit: degree.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_ta_arc_xy(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    Center_X: number,
    Center_Y: number,
    Angle: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
  ): number;
  /**
   * Turns through an angle round an absolute centre, with S-curve ramps.
   *
   * See manual 20.4. Devices: servo, pulseMode2.
   *
   * @param Center_X A relative move counts the centre from its start. Unit: pulse.
   * @param Center_Y A relative move counts the centre from its start. Unit: pulse.
   * @param Angle Positive is clockwise, with X to the right and Y up. Unit: degree.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_sa_arc_xy(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    Center_X: number,
    Center_Y: number,
    Angle: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
  ): number;
  /**
   * Turns through an angle to a relative end point, with trapezoidal ramps.
   *
   * See manual 20.5. Devices: servo, pulseMode2.
   *
   * @param End_X A relative move counts the end from its start. Unit: pulse.
   * @param End_Y A relative move counts the end from its start. Unit: pulse.
   * @param Angle Positive is clockwise, with X to the right and Y up. Unit: degree. Not a
   * multiple of 360.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_tr_arc2_xy(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    End_X: number,
    End_Y: number,
    Angle: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
  ): number;
  /**
   * Turns through an angle to a relative end point, with S-curve ramps.
   *
   * See manual 20.6. Devices: servo, pulseMode2.
   *
   * @param End_X A relative move counts the end from its start. Unit: pulse.
   * @param End_Y A relative move counts the end from its start. Unit: pulse.
   * @param Angle Positive is clockwise, with X to the right and Y up. Unit: degree. Not a
   * multiple of 360.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_sr_arc2_xy(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    End_X: number,
    End_Y: number,
    Angle: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
  ): number;
  /**
   * Turns through an angle to an absolute end point, with trapezoidal ramps.
   *
   * See manual 20.7. Devices: servo, pulseMode2.
   *
   * @param End_X A relative move counts the end from its start. Unit: pulse.
   * @param End_Y A relative move counts the end from its start. Unit: pulse.
   * @param Angle Positive is clockwise, with X to the right and Y up. Unit: degree. Not a
   * multiple of 360.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_ta_arc2_xy(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    End_X: number,
    End_Y: number,
    Angle: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
  ): number;
  /**
   * Turns through an angle to an absolute end point, with S-curve ramps.
   *
   * See manual 20.8. Devices: servo, pulseMode2.
   *
   * @param End_X A relative move counts the end from its start. Unit: pulse.
   * @param End_Y A relative move counts the end from its start. Unit: pulse.
   * @param Angle Positive is clockwise, with X to the right and Y up. Unit: degree. Not a
   * multiple of 360.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_sa_arc2_xy(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    End_X: number,
    End_Y: number,
    Angle: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
  ): number;
  /**
   * Turns round a relative centre to a relative end point, with trapezoidal ramps.
   *
   * See manual 20.9. Devices: servo, pulseMode2.
   *
   * @param Center_X A relative move counts the centre from its start. Unit: pulse.
   * @param Center_Y A relative move counts the centre from its start. Unit: pulse.
   * @param End_X A relative move counts the end from its start. Unit: pulse.
   * @param End_Y A relative move counts the end from its start. Unit: pulse.
   * @param Dir See `ArcDirection`. The sense of an arc or a spiral, with X to the right and Y
   * up.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_tr_arc3_xy(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    Center_X: number,
    Center_Y: number,
    End_X: number,
    End_Y: number,
    Dir: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
  ): number;
  /**
   * Turns round a relative centre to a relative end point, with S-curve ramps.
   *
   * See manual 20.10. Devices: servo, pulseMode2.
   *
   * @param Center_X A relative move counts the centre from its start. Unit: pulse.
   * @param Center_Y A relative move counts the centre from its start. Unit: pulse.
   * @param End_X A relative move counts the end from its start. Unit: pulse.
   * @param End_Y A relative move counts the end from its start. Unit: pulse.
   * @param Dir See `ArcDirection`. The sense of an arc or a spiral, with X to the right and Y
   * up.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_sr_arc3_xy(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    Center_X: number,
    Center_Y: number,
    End_X: number,
    End_Y: number,
    Dir: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
  ): number;
  /**
   * Turns round an absolute centre to an absolute end point, with trapezoidal ramps.
   *
   * See manual 20.11. Devices: servo, pulseMode2.
   *
   * @param Center_X A relative move counts the centre from its start. Unit: pulse.
   * @param Center_Y A relative move counts the centre from its start. Unit: pulse.
   * @param End_X A relative move counts the end from its start. Unit: pulse.
   * @param End_Y A relative move counts the end from its start. Unit: pulse.
   * @param Dir See `ArcDirection`. The sense of an arc or a spiral, with X to the right and Y
   * up.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_ta_arc3_xy(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    Center_X: number,
    Center_Y: number,
    End_X: number,
    End_Y: number,
    Dir: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
  ): number;
  /**
   * Turns round an absolute centre to an absolute end point, with S-curve ramps.
   *
   * See manual 20.12. Devices: servo, pulseMode2.
   *
   * @param Center_X A relative move counts the centre from its start. Unit: pulse.
   * @param Center_Y A relative move counts the centre from its start. Unit: pulse.
   * @param End_X A relative move counts the end from its start. Unit: pulse.
   * @param End_Y A relative move counts the end from its start. Unit: pulse.
   * @param Dir See `ArcDirection`. The sense of an arc or a spiral, with X to the right and Y
   * up.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_sa_arc3_xy(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    Center_X: number,
    Center_Y: number,
    End_X: number,
    End_Y: number,
    Dir: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
  ): number;
  /**
   * Winds through an angle round a centre, at a changing radius.
   *
   * Assumed: A spiral's angle is in degrees, clockwise when positive, and its radius grows by
   * the interval in each turn. A spiral to a point makes its whole turns and then what is left
   * to reach the point.
   *
   * See manual 20.13. Devices: servo, pulseMode2.
   *
   * @param Center_X A relative move counts the centre from its start. Unit: pulse.
   * @param Center_Y A relative move counts the centre from its start. Unit: pulse.
   * @param spiral_interval The change of radius in one turn. Unit: pulse.
   * @param spiral_angle How far it winds; clockwise when positive. Unit: degree.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   * @param m_curve See `Curve`. The shape of a speed ramp.
   * @param m_r_a See `Positioning`. How coordinates are counted. The manual's examples in 34.1,
   * 40.3 and 40.4 have the two the wrong way round.
   */
  _DMC_01_start_spiral_xy(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    Center_X: number,
    Center_Y: number,
    spiral_interval: number,
    spiral_angle: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
    m_curve: number,
    m_r_a: number,
  ): number;
  /**
   * Winds round a centre to an end point.
   *
   * Assumed: A spiral's angle is in degrees, clockwise when positive, and its radius grows by
   * the interval in each turn. A spiral to a point makes its whole turns and then what is left
   * to reach the point.
   *
   * See manual 20.14. Devices: servo, pulseMode2.
   *
   * @param center_x The centre, on the first axis. Unit: pulse.
   * @param center_y The centre, on the second axis. Unit: pulse.
   * @param end_x The end, on the first axis. Unit: pulse.
   * @param end_y The end, on the second axis. Unit: pulse.
   * @param dir See `ArcDirection`. The sense of an arc or a spiral, with X to the right and Y
   * up.
   * @param circlenum Whole turns made before the last part of a turn. It rests on the assumption
   * `spiralArguments`.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   * @param m_curve See `Curve`. The shape of a speed ramp.
   * @param m_r_a See `Positioning`. How coordinates are counted. The manual's examples in 34.1,
   * 40.3 and 40.4 have the two the wrong way round.
   */
  _DMC_01_start_spiral2_xy(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    center_x: number,
    center_y: number,
    end_x: number,
    end_y: number,
    dir: number,
    circlenum: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
    m_curve: number,
    m_r_a: number,
  ): number;
  /**
   * Turns through an angle round a centre, with its own start, cruise and end speeds.
   *
   * See manual 20.15. Devices: servo, pulseMode2.
   *
   * @param Center_X A relative move counts the centre from its start. Unit: pulse.
   * @param Center_Y A relative move counts the centre from its start. Unit: pulse.
   * @param Angle Positive is clockwise, with X to the right and Y up. Unit: degree.
   * @param StrVel The speed at which the move sets off. It may exceed the cruise speed. Unit:
   * pulse/s. Range: 0 or more.
   * @param ConstVel The speed between the two ramps. Unit: pulse/s. Range: 1 or more.
   * @param EndVel The speed on arrival. It may exceed the cruise speed. Unit: pulse/s. Range: 0
   * or more.
   * @param Tphase1 The time from start speed to cruise speed. Unit: s. Range: 0 to 1000.
   * @param Tphase2 The time from cruise speed to end speed. Unit: s. Range: 0 to 1000.
   * @param m_curve See `Curve`. The shape of a speed ramp.
   * @param m_r_a See `Positioning`. How coordinates are counted. The manual's examples in 34.1,
   * 40.3 and 40.4 have the two the wrong way round.
   */
  _DMC_01_start_v3_arc_xy(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    Center_X: number,
    Center_Y: number,
    Angle: number,
    StrVel: number,
    ConstVel: number,
    EndVel: number,
    Tphase1: number,
    Tphase2: number,
    m_curve: number,
    m_r_a: number,
  ): number;
  /**
   * Turns through an angle to an end point, with its own start, cruise and end speeds.
   *
   * See manual 20.16. Devices: servo, pulseMode2.
   *
   * @param End_X A relative move counts the end from its start. Unit: pulse.
   * @param End_Y A relative move counts the end from its start. Unit: pulse.
   * @param Angle Positive is clockwise, with X to the right and Y up. Unit: degree. Not a
   * multiple of 360.
   * @param StrVel The speed at which the move sets off. It may exceed the cruise speed. Unit:
   * pulse/s. Range: 0 or more.
   * @param ConstVel The speed between the two ramps. Unit: pulse/s. Range: 1 or more.
   * @param EndVel The speed on arrival. It may exceed the cruise speed. Unit: pulse/s. Range: 0
   * or more.
   * @param Tphase1 The time from start speed to cruise speed. Unit: s. Range: 0 to 1000.
   * @param Tphase2 The time from cruise speed to end speed. Unit: s. Range: 0 to 1000.
   * @param m_curve See `Curve`. The shape of a speed ramp.
   * @param m_r_a See `Positioning`. How coordinates are counted. The manual's examples in 34.1,
   * 40.3 and 40.4 have the two the wrong way round.
   */
  _DMC_01_start_v3_arc2_xy(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    End_X: number,
    End_Y: number,
    Angle: number,
    StrVel: number,
    ConstVel: number,
    EndVel: number,
    Tphase1: number,
    Tphase2: number,
    m_curve: number,
    m_r_a: number,
  ): number;
  /**
   * Turns round a centre to an end point, with its own start, cruise and end speeds.
   *
   * See manual 20.17. Devices: servo, pulseMode2.
   *
   * @param Center_X A relative move counts the centre from its start. Unit: pulse.
   * @param Center_Y A relative move counts the centre from its start. Unit: pulse.
   * @param End_x The end, on the first axis. Unit: pulse.
   * @param End_y The end, on the second axis. Unit: pulse.
   * @param Dir See `ArcDirection`. The sense of an arc or a spiral, with X to the right and Y
   * up.
   * @param StrVel The speed at which the move sets off. It may exceed the cruise speed. Unit:
   * pulse/s. Range: 0 or more.
   * @param ConstVel The speed between the two ramps. Unit: pulse/s. Range: 1 or more.
   * @param EndVel The speed on arrival. It may exceed the cruise speed. Unit: pulse/s. Range: 0
   * or more.
   * @param Tphase1 The time from start speed to cruise speed. Unit: s. Range: 0 to 1000.
   * @param Tphase2 The time from cruise speed to end speed. Unit: s. Range: 0 to 1000.
   * @param m_curve See `Curve`. The shape of a speed ramp.
   * @param m_r_a See `Positioning`. How coordinates are counted. The manual's examples in 34.1,
   * 40.3 and 40.4 have the two the wrong way round.
   */
  _DMC_01_start_v3_arc3_xy(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    Center_X: number,
    Center_Y: number,
    End_x: number,
    End_y: number,
    Dir: number,
    StrVel: number,
    ConstVel: number,
    EndVel: number,
    Tphase1: number,
    Tphase2: number,
    m_curve: number,
    m_r_a: number,
  ): number;
  /**
   * Winds through an angle round a centre, with its own start, cruise and end speeds.
   *
   * Assumed: A spiral's angle is in degrees, clockwise when positive, and its radius grows by
   * the interval in each turn. A spiral to a point makes its whole turns and then what is left
   * to reach the point.
   *
   * See manual 20.18. Devices: servo, pulseMode2. The manual prints `I32 spiral_angle`.
   *
   * @param Center_X A relative move counts the centre from its start. Unit: pulse.
   * @param Center_Y A relative move counts the centre from its start. Unit: pulse.
   * @param spiral_interval The change of radius in one turn. Unit: pulse.
   * @param spiral_angle How far it winds; clockwise when positive. Unit: degree.
   * @param StrVel The speed at which the move sets off. It may exceed the cruise speed. Unit:
   * pulse/s. Range: 0 or more.
   * @param ConstVel The speed between the two ramps. Unit: pulse/s. Range: 1 or more.
   * @param EndVel The speed on arrival. It may exceed the cruise speed. Unit: pulse/s. Range: 0
   * or more.
   * @param Tphase1 The time from start speed to cruise speed. Unit: s. Range: 0 to 1000.
   * @param Tphase2 The time from cruise speed to end speed. Unit: s. Range: 0 to 1000.
   * @param m_curve See `Curve`. The shape of a speed ramp.
   * @param m_r_a See `Positioning`. How coordinates are counted. The manual's examples in 34.1,
   * 40.3 and 40.4 have the two the wrong way round.
   */
  _DMC_01_start_v3_spiral_xy(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    Center_X: number,
    Center_Y: number,
    spiral_interval: number,
    spiral_angle: number,
    StrVel: number,
    ConstVel: number,
    EndVel: number,
    Tphase1: number,
    Tphase2: number,
    m_curve: number,
    m_r_a: number,
  ): number;
  /**
   * Winds round a centre to an end point, with its own start, cruise and end speeds.
   *
   * Assumed: A spiral's angle is in degrees, clockwise when positive, and its radius grows by
   * the interval in each turn. A spiral to a point makes its whole turns and then what is left
   * to reach the point.
   *
   * See manual 20.19. Devices: servo, pulseMode2. The manual garbles the type of `ConstVel`.
   *
   * @param center_x The centre, on the first axis. Unit: pulse.
   * @param center_y The centre, on the second axis. Unit: pulse.
   * @param end_x The end, on the first axis. Unit: pulse.
   * @param end_y The end, on the second axis. Unit: pulse.
   * @param dir See `ArcDirection`. The sense of an arc or a spiral, with X to the right and Y
   * up.
   * @param circlenum Whole turns made before the last part of a turn. It rests on the assumption
   * `spiralArguments`.
   * @param StrVel The speed at which the move sets off. It may exceed the cruise speed. Unit:
   * pulse/s. Range: 0 or more.
   * @param ConstVel The speed between the two ramps. Unit: pulse/s. Range: 1 or more.
   * @param EndVel The speed on arrival. It may exceed the cruise speed. Unit: pulse/s. Range: 0
   * or more.
   * @param Tphase1 The time from start speed to cruise speed. Unit: s. Range: 0 to 1000.
   * @param Tphase2 The time from cruise speed to end speed. Unit: s. Range: 0 to 1000.
   * @param m_curve See `Curve`. The shape of a speed ramp.
   * @param m_r_a See `Positioning`. How coordinates are counted. The manual's examples in 34.1,
   * 40.3 and 40.4 have the two the wrong way round.
   */
  _DMC_01_start_v3_spiral2_xy(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    center_x: number,
    center_y: number,
    end_x: number,
    end_y: number,
    dir: number,
    circlenum: number,
    StrVel: number,
    ConstVel: number,
    EndVel: number,
    Tphase1: number,
    Tphase2: number,
    m_curve: number,
    m_r_a: number,
  ): number;
}

export const ARCS_FUNCTIONS: Record<keyof ArcsDriver, FunctionInfo> = {
  _DMC_01_start_tr_arc_xy: {
    name: 'startTrArcXy',
    section: '20.1',
    summary: 'Turns through an angle round a relative centre, with trapezoidal ramps.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 2 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 2 },
      { c: 'Center_X', type: 'I32', role: 'input' },
      { c: 'Center_Y', type: 'I32', role: 'input' },
      { c: 'Angle', type: 'F64', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_sr_arc_xy: {
    name: 'startSrArcXy',
    section: '20.2',
    summary: 'Turns through an angle round a relative centre, with S-curve ramps.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 2 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 2 },
      { c: 'Center_X', type: 'I32', role: 'input' },
      { c: 'Center_Y', type: 'I32', role: 'input' },
      { c: 'Angle', type: 'F64', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_ta_arc_xy: {
    name: 'startTaArcXy',
    section: '20.3',
    summary: 'Turns through an angle round an absolute centre, with trapezoidal ramps.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 2 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 2 },
      { c: 'Center_X', type: 'I32', role: 'input' },
      { c: 'Center_Y', type: 'I32', role: 'input' },
      { c: 'Angle', type: 'F64', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_sa_arc_xy: {
    name: 'startSaArcXy',
    section: '20.4',
    summary: 'Turns through an angle round an absolute centre, with S-curve ramps.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 2 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 2 },
      { c: 'Center_X', type: 'I32', role: 'input' },
      { c: 'Center_Y', type: 'I32', role: 'input' },
      { c: 'Angle', type: 'F64', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_tr_arc2_xy: {
    name: 'startTrArc2Xy',
    section: '20.5',
    summary: 'Turns through an angle to a relative end point, with trapezoidal ramps.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 2 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 2 },
      { c: 'End_X', type: 'I32', role: 'input' },
      { c: 'End_Y', type: 'I32', role: 'input' },
      { c: 'Angle', type: 'F64', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_sr_arc2_xy: {
    name: 'startSrArc2Xy',
    section: '20.6',
    summary: 'Turns through an angle to a relative end point, with S-curve ramps.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 2 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 2 },
      { c: 'End_X', type: 'I32', role: 'input' },
      { c: 'End_Y', type: 'I32', role: 'input' },
      { c: 'Angle', type: 'F64', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_ta_arc2_xy: {
    name: 'startTaArc2Xy',
    section: '20.7',
    summary: 'Turns through an angle to an absolute end point, with trapezoidal ramps.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 2 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 2 },
      { c: 'End_X', type: 'I32', role: 'input' },
      { c: 'End_Y', type: 'I32', role: 'input' },
      { c: 'Angle', type: 'F64', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_sa_arc2_xy: {
    name: 'startSaArc2Xy',
    section: '20.8',
    summary: 'Turns through an angle to an absolute end point, with S-curve ramps.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 2 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 2 },
      { c: 'End_X', type: 'I32', role: 'input' },
      { c: 'End_Y', type: 'I32', role: 'input' },
      { c: 'Angle', type: 'F64', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_tr_arc3_xy: {
    name: 'startTrArc3Xy',
    section: '20.9',
    summary: 'Turns round a relative centre to a relative end point, with trapezoidal ramps.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 2 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 2 },
      { c: 'Center_X', type: 'I32', role: 'input' },
      { c: 'Center_Y', type: 'I32', role: 'input' },
      { c: 'End_X', type: 'I32', role: 'input' },
      { c: 'End_Y', type: 'I32', role: 'input' },
      { c: 'Dir', type: 'I16', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_sr_arc3_xy: {
    name: 'startSrArc3Xy',
    section: '20.10',
    summary: 'Turns round a relative centre to a relative end point, with S-curve ramps.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 2 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 2 },
      { c: 'Center_X', type: 'I32', role: 'input' },
      { c: 'Center_Y', type: 'I32', role: 'input' },
      { c: 'End_X', type: 'I32', role: 'input' },
      { c: 'End_Y', type: 'I32', role: 'input' },
      { c: 'Dir', type: 'I16', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_ta_arc3_xy: {
    name: 'startTaArc3Xy',
    section: '20.11',
    summary: 'Turns round an absolute centre to an absolute end point, with trapezoidal ramps.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 2 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 2 },
      { c: 'Center_X', type: 'I32', role: 'input' },
      { c: 'Center_Y', type: 'I32', role: 'input' },
      { c: 'End_X', type: 'I32', role: 'input' },
      { c: 'End_Y', type: 'I32', role: 'input' },
      { c: 'Dir', type: 'I16', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_sa_arc3_xy: {
    name: 'startSaArc3Xy',
    section: '20.12',
    summary: 'Turns round an absolute centre to an absolute end point, with S-curve ramps.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 2 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 2 },
      { c: 'Center_X', type: 'I32', role: 'input' },
      { c: 'Center_Y', type: 'I32', role: 'input' },
      { c: 'End_X', type: 'I32', role: 'input' },
      { c: 'End_Y', type: 'I32', role: 'input' },
      { c: 'Dir', type: 'I16', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_spiral_xy: {
    name: 'startSpiralXy',
    section: '20.13',
    summary: 'Winds through an angle round a centre, at a changing radius.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 2 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 2 },
      { c: 'Center_X', type: 'I32', role: 'input' },
      { c: 'Center_Y', type: 'I32', role: 'input' },
      { c: 'spiral_interval', type: 'I32', role: 'input' },
      { c: 'spiral_angle', type: 'I32', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
      { c: 'm_curve', type: 'U16', role: 'input' },
      { c: 'm_r_a', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_spiral2_xy: {
    name: 'startSpiral2Xy',
    section: '20.14',
    summary: 'Winds round a centre to an end point.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 2 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 2 },
      { c: 'center_x', type: 'I32', role: 'input' },
      { c: 'center_y', type: 'I32', role: 'input' },
      { c: 'end_x', type: 'I32', role: 'input' },
      { c: 'end_y', type: 'I32', role: 'input' },
      { c: 'dir', type: 'U16', role: 'input' },
      { c: 'circlenum', type: 'U16', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
      { c: 'm_curve', type: 'U16', role: 'input' },
      { c: 'm_r_a', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_v3_arc_xy: {
    name: 'startV3ArcXy',
    section: '20.15',
    summary: 'Turns through an angle round a centre, with its own start, cruise and end speeds.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 2 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 2 },
      { c: 'Center_X', type: 'I32', role: 'input' },
      { c: 'Center_Y', type: 'I32', role: 'input' },
      { c: 'Angle', type: 'F64', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'ConstVel', type: 'I32', role: 'input' },
      { c: 'EndVel', type: 'I32', role: 'input' },
      { c: 'Tphase1', type: 'F64', role: 'input' },
      { c: 'Tphase2', type: 'F64', role: 'input' },
      { c: 'm_curve', type: 'U16', role: 'input' },
      { c: 'm_r_a', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_v3_arc2_xy: {
    name: 'startV3Arc2Xy',
    section: '20.16',
    summary: 'Turns through an angle to an end point, with its own start, cruise and end speeds.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 2 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 2 },
      { c: 'End_X', type: 'I32', role: 'input' },
      { c: 'End_Y', type: 'I32', role: 'input' },
      { c: 'Angle', type: 'F64', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'ConstVel', type: 'I32', role: 'input' },
      { c: 'EndVel', type: 'I32', role: 'input' },
      { c: 'Tphase1', type: 'F64', role: 'input' },
      { c: 'Tphase2', type: 'F64', role: 'input' },
      { c: 'm_curve', type: 'U16', role: 'input' },
      { c: 'm_r_a', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_v3_arc3_xy: {
    name: 'startV3Arc3Xy',
    section: '20.17',
    summary: 'Turns round a centre to an end point, with its own start, cruise and end speeds.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 2 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 2 },
      { c: 'Center_X', type: 'I32', role: 'input' },
      { c: 'Center_Y', type: 'I32', role: 'input' },
      { c: 'End_x', type: 'I32', role: 'input' },
      { c: 'End_y', type: 'I32', role: 'input' },
      { c: 'Dir', type: 'I16', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'ConstVel', type: 'I32', role: 'input' },
      { c: 'EndVel', type: 'I32', role: 'input' },
      { c: 'Tphase1', type: 'F64', role: 'input' },
      { c: 'Tphase2', type: 'F64', role: 'input' },
      { c: 'm_curve', type: 'U16', role: 'input' },
      { c: 'm_r_a', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_v3_spiral_xy: {
    name: 'startV3SpiralXy',
    section: '20.18',
    summary: 'Winds through an angle round a centre, with its own start, cruise and end speeds.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 2 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 2 },
      { c: 'Center_X', type: 'I32', role: 'input' },
      { c: 'Center_Y', type: 'I32', role: 'input' },
      { c: 'spiral_interval', type: 'I32', role: 'input' },
      { c: 'spiral_angle', type: 'U32', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'ConstVel', type: 'I32', role: 'input' },
      { c: 'EndVel', type: 'I32', role: 'input' },
      { c: 'Tphase1', type: 'F64', role: 'input' },
      { c: 'Tphase2', type: 'F64', role: 'input' },
      { c: 'm_curve', type: 'U16', role: 'input' },
      { c: 'm_r_a', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_v3_spiral2_xy: {
    name: 'startV3Spiral2Xy',
    section: '20.19',
    summary: 'Winds round a centre to an end point, with its own start, cruise and end speeds.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 2 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 2 },
      { c: 'center_x', type: 'I32', role: 'input' },
      { c: 'center_y', type: 'I32', role: 'input' },
      { c: 'end_x', type: 'I32', role: 'input' },
      { c: 'end_y', type: 'I32', role: 'input' },
      { c: 'dir', type: 'U16', role: 'input' },
      { c: 'circlenum', type: 'U16', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'ConstVel', type: 'I32', role: 'input' },
      { c: 'EndVel', type: 'I32', role: 'input' },
      { c: 'Tphase1', type: 'F64', role: 'input' },
      { c: 'Tphase2', type: 'F64', role: 'input' },
      { c: 'm_curve', type: 'U16', role: 'input' },
      { c: 'm_r_a', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
};
