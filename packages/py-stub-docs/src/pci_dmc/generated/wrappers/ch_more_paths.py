# Generated from spec/functions/more-paths.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..._address import Address
from ..._calls.call import Call, Wrappers
from ..._calls.checks import I32_MAX, I32_MIN, INFINITY, U32_MAX
from ..enums import Curve, Positioning


@dataclass(frozen=True)
class AppGetEllipseParaResult:
    """The result of `app_get_ellipse_para`."""

    center_x: float
    """The centre's X. In C: `F64* center_x`."""
    center_y: float
    """The centre's Y. In C: `F64* center_y`."""
    radius: float
    """In the unit of the points. In C: `F64* radius`."""


@dataclass(frozen=True)
class AppGetSpiralEndpointResult:
    """The result of `app_get_spiral_endpoint`."""

    end_x: int
    """The end's X. Unit: pulse. In C: `I32* end_x`."""
    end_y: int
    """The end's Y. Unit: pulse. In C: `I32* end_y`."""


class MorePathsApi(Wrappers):
    """More paths: beyond the manual."""

    def start_v3_sphere_xyz(
        self,
        addresses: Sequence[Address],
        *,
        first_x: int,
        first_y: int,
        first_z: int,
        second_x: int,
        second_y: int,
        second_z: int,
        start_velocity: int,
        max_velocity: int,
        end_velocity: int,
        accel_time: float,
        decel_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None:
        """Moves three axes on the circle through their start and two more points.

        C: `_DMC_01_start_v3_sphere_xyz`, no section in the manual. It needs Delta's library of 2017
        or later. It is not simulated.

        Args:
            addresses: 3 different axes of one card.
            first_x: The first point, on the first axis. Unit: pulse. In C: `I32 pos1_x`.
            first_y: The first point, on the second axis. Unit: pulse. In C: `I32 pos1_y`.
            first_z: The first point, on the third axis. Unit: pulse. In C: `I32 pos1_z`.
            second_x: The second point, on the first axis. Unit: pulse. In C: `I32 pos2_x`.
            second_y: The second point, on the second axis. Unit: pulse. In C: `I32 pos2_y`.
            second_z: The second point, on the third axis. Unit: pulse. In C: `I32 pos2_z`.
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                In C: `I32 StrVel`.
            max_velocity: The top speed. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel`.
            end_velocity: The speed on arrival. Unit: pulse/s. Range: 0 or more. In C: `I32 EndVel`.
            accel_time: The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C:
                `F64 Tacc`.
            decel_time: The time from top speed to the end. Unit: s. Range: 0 to 1000. In C: `F64
                Tdec`.
            curve: The shape of a speed ramp. In C: `U16 m_curve`.
            positioning: How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4
                have the two the wrong way round. In C: `U16 m_r_a`.
        """
        call = Call(self._driver, "start_v3_sphere_xyz", "_DMC_01_start_v3_sphere_xyz")
        card, nodes, slots = call.axes(addresses, 3, 3)
        nodes = call.padded_copy("NodeID", nodes)
        slots = call.padded_copy("SlotID", slots)
        c_first_x = call.integer("first_x", first_x, I32_MIN, I32_MAX)
        c_first_y = call.integer("first_y", first_y, I32_MIN, I32_MAX)
        c_first_z = call.integer("first_z", first_z, I32_MIN, I32_MAX)
        c_second_x = call.integer("second_x", second_x, I32_MIN, I32_MAX)
        c_second_y = call.integer("second_y", second_y, I32_MIN, I32_MAX)
        c_second_z = call.integer("second_z", second_z, I32_MIN, I32_MAX)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_end_velocity = call.integer("end_velocity", end_velocity, 0, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        c_curve = call.member("curve", curve, Curve)
        c_positioning = call.member("positioning", positioning, Positioning)
        call.command(
            card,
            nodes,
            slots,
            c_first_x,
            c_first_y,
            c_first_z,
            c_second_x,
            c_second_y,
            c_second_z,
            c_start_velocity,
            c_max_velocity,
            c_end_velocity,
            c_accel_time,
            c_decel_time,
            c_curve,
            c_positioning,
        )

    def start_v3_msbrline_move(
        self,
        addresses: Sequence[Address],
        *,
        arc_bits: int,
        corner: Sequence[int],
        end: Sequence[int],
        mode: int,
        size: float,
        speed_ratio: float,
        angle1: float,
        angle2: float,
        start_velocity: int,
        cruise_velocity: int,
        end_velocity: int,
        first_ramp_time: float,
        second_ramp_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None:
        """Moves up to 12 axes along two lines, rounding the corner between them.

        C: `_DMC_01_start_v3_msbrline_move`, no section in the manual. It needs Delta's library of
        2017 or later. A C# binding in the field passes 18 arguments for the header's 19. So a
        32-bit process refuses the call. It is not simulated.

        Args:
            addresses: 2 to 12 different axes of one card.
            arc_bits: Its meaning is unknown. Delta's demo passes 0. In C: `U16 ArcNodeBit`.
            corner: Where the lines meet, for each axis. Unit: pulse. Length: `axis_count`. In C:
                `I32* DistArray`.
            end: Where the second line ends, for each axis. Unit: pulse. Length: `axis_count`. In C:
                `I32* DistArray2`.
            mode: Probably a `CornerMode`. Delta's demo passes 0. In C: `U16 Mode`.
            size: Probably the size of the rounding, as `mode` measures it. Unit: unknown. In C:
                `F64 Parameter`.
            speed_ratio: Its meaning is unknown. Delta's demo passes 1. In C: `F64 SpdRatio`.
            angle1: Its meaning is unknown. Delta's demo passes 0. In C: `F64 Angle1`.
            angle2: Its meaning is unknown. Delta's demo passes 0. In C: `F64 Angle2`.
            start_velocity: The speed at which the move sets off. It may exceed the cruise speed.
                Unit: pulse/s. Range: 0 or more. In C: `I32 StrVel`.
            cruise_velocity: The speed between the two ramps. Unit: pulse/s. Range: 1 or more. In C:
                `I32 ConstVel`.
            end_velocity: The speed on arrival. It may exceed the cruise speed. Unit: pulse/s.
                Range: 0 or more. In C: `I32 EndVel`.
            first_ramp_time: The time from start speed to cruise speed. Unit: s. Range: 0 to 1000.
                In C: `F64 Tphase1`.
            second_ramp_time: The time from cruise speed to end speed. Unit: s. Range: 0 to 1000. In
                C: `F64 Tphase2`.
            curve: The shape of a speed ramp. In C: `U16 m_curve`.
            positioning: How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4
                have the two the wrong way round. In C: `U16 m_r_a`.
        """
        call = Call(self._driver, "start_v3_msbrline_move", "_DMC_01_start_v3_msbrline_move")
        card, nodes, slots = call.axes(addresses, 2, 12)
        c_axis_count = len(slots)
        nodes = call.padded_copy("NodeID", nodes)
        slots = call.padded_copy("SlotID", slots)
        c_arc_bits = call.integer("arc_bits", arc_bits, 0, 65535)
        c_corner = call.copy_list(
            "corner",
            corner,
            call.padded_input("DistArray", "I32", c_axis_count),
            c_axis_count,
            I32_MIN,
            I32_MAX,
        )
        c_end = call.copy_list(
            "end",
            end,
            call.padded_input("DistArray2", "I32", c_axis_count),
            c_axis_count,
            I32_MIN,
            I32_MAX,
        )
        c_mode = call.integer("mode", mode, 0, 65535)
        c_size = call.number("size", size, -INFINITY, INFINITY)
        c_speed_ratio = call.number("speed_ratio", speed_ratio, -INFINITY, INFINITY)
        c_angle1 = call.number("angle1", angle1, -INFINITY, INFINITY)
        c_angle2 = call.number("angle2", angle2, -INFINITY, INFINITY)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_cruise_velocity = call.integer("cruise_velocity", cruise_velocity, 1, I32_MAX)
        c_end_velocity = call.integer("end_velocity", end_velocity, 0, I32_MAX)
        c_first_ramp_time = call.number("first_ramp_time", first_ramp_time, 0, 1000)
        c_second_ramp_time = call.number("second_ramp_time", second_ramp_time, 0, 1000)
        c_curve = call.member("curve", curve, Curve)
        c_positioning = call.member("positioning", positioning, Positioning)
        call.command(
            card,
            c_axis_count,
            nodes,
            slots,
            c_arc_bits,
            c_corner,
            c_end,
            c_mode,
            c_size,
            c_speed_ratio,
            c_angle1,
            c_angle2,
            c_start_velocity,
            c_cruise_velocity,
            c_end_velocity,
            c_first_ramp_time,
            c_second_ramp_time,
            c_curve,
            c_positioning,
        )

    def multi_table_v3_move(
        self,
        address: Address,
        *,
        targets: Sequence[int],
        start_velocity: int,
        cruise_velocities: Sequence[int],
        end_velocity: int,
        ramp_times: Sequence[float],
        decel_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None:
        """Runs a chain of moves on one axis, with a speed and a ramp for each.

        C: `_DMC_01_multi_table_V3_move`, no section in the manual. It needs Delta's library of 2017
        or later. It is not simulated.

        Args:
            targets: Distances or positions, as `positioning` says. Unit: pulse. Length:
                `move_count`. In C: `I32* Dist`.
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                In C: `I32 StrVel`.
            cruise_velocities: The speed of each move. Unit: pulse/s. Range: 1 or more. Length:
                `move_count`. In C: `I32* ConstVel`.
            end_velocity: The speed on arrival. Unit: pulse/s. Range: 0 or more. In C: `I32 EndVel`.
            ramp_times: The time that each takes to reach its speed. Unit: s. Range: 0 to 1000.
                Length: `move_count`. In C: `F64* Tphase`.
            decel_time: The time from top speed to the end. Unit: s. Range: 0 to 1000. In C: `F64
                Tdec`.
            curve: The shape of a speed ramp. In C: `U16 m_curve`.
            positioning: How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4
                have the two the wrong way round. In C: `U16 m_r_a`.
        """
        call = Call(self._driver, "multi_table_v3_move", "_DMC_01_multi_table_V3_move")
        card, node, slot = call.slot(address)
        c_move_count = call.length("targets", targets, 1, 65535)
        c_targets = call.copy_list(
            "targets",
            targets,
            call.padded_input("Dist", "I32", c_move_count),
            c_move_count,
            I32_MIN,
            I32_MAX,
        )
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_cruise_velocities = call.copy_list(
            "cruise_velocities",
            cruise_velocities,
            call.padded_input("ConstVel", "I32", c_move_count),
            c_move_count,
            1,
            I32_MAX,
        )
        c_end_velocity = call.integer("end_velocity", end_velocity, 0, I32_MAX)
        c_ramp_times = call.copy_list(
            "ramp_times",
            ramp_times,
            call.padded_input("Tphase", "F64", c_move_count),
            c_move_count,
            0,
            1000,
        )
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        c_curve = call.member("curve", curve, Curve)
        c_positioning = call.member("positioning", positioning, Positioning)
        call.command(
            card,
            c_move_count,
            node,
            slot,
            c_targets,
            c_start_velocity,
            c_cruise_velocities,
            c_end_velocity,
            c_ramp_times,
            c_decel_time,
            c_curve,
            c_positioning,
        )

    def start_v3_multi_axes_arc(
        self,
        addresses: Sequence[Address],
        *,
        center_x: int,
        center_y: int,
        angle: float,
        start_velocity: int,
        cruise_velocity: int,
        end_velocity: int,
        first_ramp_time: float,
        second_ramp_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None:
        """Turns through an angle round a centre, on more than two axes too.

        C: `_DMC_01_start_v3_multi_axes_arc`, no section in the manual. It needs Delta's library of
        2017 or later. It is not simulated.

        Args:
            addresses: 2 to 12 different axes of one card.
            center_x: The centre, on the first axis. Unit: pulse. In C: `I32 Center_X`.
            center_y: The centre, on the second axis. Unit: pulse. In C: `I32 Center_Y`.
            angle: How far it turns. Which sign is clockwise is unknown. Unit: unknown. In C: `F64
                Angle`.
            start_velocity: The speed at which the move sets off. It may exceed the cruise speed.
                Unit: pulse/s. Range: 0 or more. In C: `I32 StrVel`.
            cruise_velocity: The speed between the two ramps. Unit: pulse/s. Range: 1 or more. In C:
                `I32 ConstVel`.
            end_velocity: The speed on arrival. It may exceed the cruise speed. Unit: pulse/s.
                Range: 0 or more. In C: `I32 EndVel`.
            first_ramp_time: The time from start speed to cruise speed. Unit: s. Range: 0 to 1000.
                In C: `F64 Tphase1`.
            second_ramp_time: The time from cruise speed to end speed. Unit: s. Range: 0 to 1000. In
                C: `F64 Tphase2`.
            curve: The shape of a speed ramp. In C: `U16 m_curve`.
            positioning: How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4
                have the two the wrong way round. In C: `U16 m_r_a`.
        """
        call = Call(self._driver, "start_v3_multi_axes_arc", "_DMC_01_start_v3_multi_axes_arc")
        card, nodes, slots = call.axes(addresses, 2, 12)
        c_axis_count = len(slots)
        nodes = call.padded_copy("NodeID", nodes)
        slots = call.padded_copy("SlotID", slots)
        c_center_x = call.integer("center_x", center_x, I32_MIN, I32_MAX)
        c_center_y = call.integer("center_y", center_y, I32_MIN, I32_MAX)
        c_angle = call.number("angle", angle, -INFINITY, INFINITY)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_cruise_velocity = call.integer("cruise_velocity", cruise_velocity, 1, I32_MAX)
        c_end_velocity = call.integer("end_velocity", end_velocity, 0, I32_MAX)
        c_first_ramp_time = call.number("first_ramp_time", first_ramp_time, 0, 1000)
        c_second_ramp_time = call.number("second_ramp_time", second_ramp_time, 0, 1000)
        c_curve = call.member("curve", curve, Curve)
        c_positioning = call.member("positioning", positioning, Positioning)
        call.command(
            card,
            c_axis_count,
            nodes,
            slots,
            c_center_x,
            c_center_y,
            c_angle,
            c_start_velocity,
            c_cruise_velocity,
            c_end_velocity,
            c_first_ramp_time,
            c_second_ramp_time,
            c_curve,
            c_positioning,
        )

    def start_prov_multi_axes_arc(
        self,
        addresses: Sequence[Address],
        *,
        center_x: int,
        center_y: int,
        angle: float,
        start_velocity: int,
        cruise_velocity: int,
        end_velocity: int,
        first_ramp_time: float,
        second_ramp_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None:
        """Takes what `start_v3_multi_axes_arc` takes. What else it does is unknown.

        C: `_DMC_01_start_prov_multi_axes_arc`, no section in the manual. It needs Delta's library
        of 2017 or later. It is not simulated.

        Args:
            addresses: 2 to 12 different axes of one card.
            center_x: The centre, on the first axis. Unit: pulse. In C: `I32 Center_X`.
            center_y: The centre, on the second axis. Unit: pulse. In C: `I32 Center_Y`.
            angle: How far it turns. Which sign is clockwise is unknown. Unit: unknown. In C: `F64
                Angle`.
            start_velocity: The speed at which the move sets off. It may exceed the cruise speed.
                Unit: pulse/s. Range: 0 or more. In C: `I32 StrVel`.
            cruise_velocity: The speed between the two ramps. Unit: pulse/s. Range: 1 or more. In C:
                `I32 ConstVel`.
            end_velocity: The speed on arrival. It may exceed the cruise speed. Unit: pulse/s.
                Range: 0 or more. In C: `I32 EndVel`.
            first_ramp_time: The time from start speed to cruise speed. Unit: s. Range: 0 to 1000.
                In C: `F64 Tphase1`.
            second_ramp_time: The time from cruise speed to end speed. Unit: s. Range: 0 to 1000. In
                C: `F64 Tphase2`.
            curve: The shape of a speed ramp. In C: `U16 m_curve`.
            positioning: How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4
                have the two the wrong way round. In C: `U16 m_r_a`.
        """
        call = Call(self._driver, "start_prov_multi_axes_arc", "_DMC_01_start_prov_multi_axes_arc")
        card, nodes, slots = call.axes(addresses, 2, 12)
        c_axis_count = len(slots)
        nodes = call.padded_copy("NodeID", nodes)
        slots = call.padded_copy("SlotID", slots)
        c_center_x = call.integer("center_x", center_x, I32_MIN, I32_MAX)
        c_center_y = call.integer("center_y", center_y, I32_MIN, I32_MAX)
        c_angle = call.number("angle", angle, -INFINITY, INFINITY)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_cruise_velocity = call.integer("cruise_velocity", cruise_velocity, 1, I32_MAX)
        c_end_velocity = call.integer("end_velocity", end_velocity, 0, I32_MAX)
        c_first_ramp_time = call.number("first_ramp_time", first_ramp_time, 0, 1000)
        c_second_ramp_time = call.number("second_ramp_time", second_ramp_time, 0, 1000)
        c_curve = call.member("curve", curve, Curve)
        c_positioning = call.member("positioning", positioning, Positioning)
        call.command(
            card,
            c_axis_count,
            nodes,
            slots,
            c_center_x,
            c_center_y,
            c_angle,
            c_start_velocity,
            c_cruise_velocity,
            c_end_velocity,
            c_first_ramp_time,
            c_second_ramp_time,
            c_curve,
            c_positioning,
        )

    def start_arc_follow(
        self,
        addresses: Sequence[Address],
        *,
        arc_mode: int,
        arc_axes: Sequence[int],
        master_axis: int,
        center: Sequence[int],
        end: Sequence[int],
        angle: float,
        direction: int,
        start_velocity: int,
        cruise_velocity: int,
        end_velocity: int,
        accel_time: float,
        decel_time: float,
        curve: int,
        positioning: int,
    ) -> None:
        """Turns an arc, with an axis that probably keeps a tool on its tangent.

        C: `_DMC_01_Start_Arc_follow`, no section in the manual. It needs Delta's library of 2020 or
        later. It is not simulated.

        Args:
            addresses: 2 to 12 different axes of one card.
            arc_mode: Probably which of centre, end and angle fix the arc. Its values are unknown.
                In C: `U16 ArcMode`.
            arc_axes: Probably the places of the arc's two axes in the list. Length: 2. In C: `U16*
                Arc_Axis_index`.
            master_axis: Probably a place in the list of axes. Its role is unknown. In C: `U16
                master_axis_index`.
            center: The centre of the arc. Unit: pulse. Length: 2. In C: `I32* CenterPoint`.
            end: The end of the arc. Unit: pulse. Length: 2. In C: `I32* EndPoint`.
            angle: How far it turns. Which sign is clockwise is unknown. Unit: unknown. In C: `F64
                Angle`.
            direction: Its values are unknown. In C: `U16 Dir`.
            start_velocity: The speed at which the move sets off. It may exceed the cruise speed.
                Unit: pulse/s. Range: 0 or more. In C: `I32 StrVel`.
            cruise_velocity: The speed between the two ramps. Unit: pulse/s. Range: 1 or more. In C:
                `I32 ConstVel`.
            end_velocity: The speed on arrival. It may exceed the cruise speed. Unit: pulse/s.
                Range: 0 or more. In C: `I32 EndVel`.
            accel_time: The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C:
                `F64 Tacc`.
            decel_time: The time from top speed to the end. Unit: s. Range: 0 to 1000. In C: `F64
                Tdec`.
            curve: Probably 1 for straight ramps and 2 for S-curves. In C: `U16 Curve_mode`.
            positioning: Probably 0 for distances and 1 for positions. In C: `U16 AbsMode`.
        """
        call = Call(self._driver, "start_arc_follow", "_DMC_01_Start_Arc_follow")
        card, nodes, slots = call.axes(addresses, 2, 12)
        c_axis_count = len(slots)
        nodes = call.padded_copy("AxisArray", nodes)
        slots = call.padded_copy("SlotID", slots)
        c_arc_mode = call.integer("arc_mode", arc_mode, 0, 65535)
        c_arc_axes = call.copy_list(
            "arc_axes", arc_axes, call.padded_input("Arc_Axis_index", "U16", 2), 2, 0, 65535
        )
        c_master_axis = call.integer("master_axis", master_axis, 0, 65535)
        c_center = call.copy_list(
            "center", center, call.padded_input("CenterPoint", "I32", 2), 2, I32_MIN, I32_MAX
        )
        c_end = call.copy_list(
            "end", end, call.padded_input("EndPoint", "I32", 2), 2, I32_MIN, I32_MAX
        )
        c_angle = call.number("angle", angle, -INFINITY, INFINITY)
        c_direction = call.integer("direction", direction, 0, 65535)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_cruise_velocity = call.integer("cruise_velocity", cruise_velocity, 1, I32_MAX)
        c_end_velocity = call.integer("end_velocity", end_velocity, 0, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        c_curve = call.integer("curve", curve, 0, 65535)
        c_positioning = call.integer("positioning", positioning, 0, 65535)
        call.command(
            card,
            c_axis_count,
            nodes,
            slots,
            c_arc_mode,
            c_arc_axes,
            c_master_axis,
            c_center,
            c_end,
            c_angle,
            c_direction,
            c_start_velocity,
            c_cruise_velocity,
            c_end_velocity,
            c_accel_time,
            c_decel_time,
            c_curve,
            c_positioning,
        )

    def start_move_spiral_circle(
        self,
        addresses: Sequence[Address],
        *,
        center_x: int,
        center_y: int,
        interval: int,
        angle: int,
        start_velocity: int,
        max_velocity: int,
        end_velocity: int,
        accel_time: float,
        decel_time: float,
        curve: int,
        positioning: Positioning,
    ) -> None:
        """Winds through an angle round a centre, and probably closes with a whole circle.

        C: `_DMC_01_Start_Move_Spiral_Circle`, no section in the manual. It needs Delta's library of
        2018 or later. It is not simulated.

        Args:
            addresses: 2 different axes of one card.
            center_x: The centre, on the first axis. Unit: pulse. In C: `I32 center_x`.
            center_y: The centre, on the second axis. Unit: pulse. In C: `I32 center_y`.
            interval: How much the radius grows in each turn. Unit: pulse. In C: `I32
                spiral_interval`.
            angle: How far it winds. Unit: unknown. In C: `U32 spiral_angle`.
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                In C: `I32 StrVel`.
            max_velocity: The top speed. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel`.
            end_velocity: The speed on arrival. Unit: pulse/s. Range: 0 or more. In C: `I32 EndVel`.
            accel_time: The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C:
                `F64 Tacc`.
            decel_time: The time from top speed to the end. Unit: s. Range: 0 to 1000. In C: `F64
                Tdec`.
            curve: Probably 1 for straight ramps and 2 for S-curves. In C: `I16 Curve_mode`.
            positioning: How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4
                have the two the wrong way round. In C: `I16 m_r_a`.
        """
        call = Call(self._driver, "start_move_spiral_circle", "_DMC_01_Start_Move_Spiral_Circle")
        card, nodes, slots = call.axes(addresses, 2, 2)
        nodes = call.padded_copy("NodeID", nodes)
        slots = call.padded_copy("SlotID", slots)
        c_center_x = call.integer("center_x", center_x, I32_MIN, I32_MAX)
        c_center_y = call.integer("center_y", center_y, I32_MIN, I32_MAX)
        c_interval = call.integer("interval", interval, I32_MIN, I32_MAX)
        c_angle = call.integer("angle", angle, 0, U32_MAX)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_end_velocity = call.integer("end_velocity", end_velocity, 0, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        c_curve = call.integer("curve", curve, -32768, 32767)
        c_positioning = call.member("positioning", positioning, Positioning)
        call.command(
            card,
            nodes,
            slots,
            c_center_x,
            c_center_y,
            c_interval,
            c_angle,
            c_start_velocity,
            c_max_velocity,
            c_end_velocity,
            c_accel_time,
            c_decel_time,
            c_curve,
            c_positioning,
        )

    def start_move_spiral2_circle(
        self,
        addresses: Sequence[Address],
        *,
        center_x: int,
        center_y: int,
        end_x: int,
        end_y: int,
        direction: int,
        turns: int,
        start_velocity: int,
        max_velocity: int,
        end_velocity: int,
        accel_time: float,
        decel_time: float,
        curve: int,
        positioning: Positioning,
    ) -> None:
        """Winds round a centre to an end point, and probably closes with a whole circle.

        C: `_DMC_01_Start_Move_Spiral2_Circle`, no section in the manual. It needs Delta's library
        of 2018 or later. It is not simulated.

        Args:
            addresses: 2 different axes of one card.
            center_x: The centre, on the first axis. Unit: pulse. In C: `I32 center_x`.
            center_y: The centre, on the second axis. Unit: pulse. In C: `I32 center_y`.
            end_x: The end, on the first axis. Unit: pulse. In C: `I32 end_x`.
            end_y: The end, on the second axis. Unit: pulse. In C: `I32 end_y`.
            direction: Its values are unknown. In C: `U16 dir`.
            turns: The number of turns. In C: `U16 circlenum`.
            start_velocity: The speed at which the move sets off. Unit: pulse/s. Range: 0 or more.
                In C: `I32 StrVel`.
            max_velocity: The top speed. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel`.
            end_velocity: The speed on arrival. Unit: pulse/s. Range: 0 or more. In C: `I32 EndVel`.
            accel_time: The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C:
                `F64 Tacc`.
            decel_time: The time from top speed to the end. Unit: s. Range: 0 to 1000. In C: `F64
                Tdec`.
            curve: Probably 1 for straight ramps and 2 for S-curves. In C: `I16 Curve_mode`.
            positioning: How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4
                have the two the wrong way round. In C: `I16 m_r_a`.
        """
        call = Call(self._driver, "start_move_spiral2_circle", "_DMC_01_Start_Move_Spiral2_Circle")
        card, nodes, slots = call.axes(addresses, 2, 2)
        nodes = call.padded_copy("NodeID", nodes)
        slots = call.padded_copy("SlotID", slots)
        c_center_x = call.integer("center_x", center_x, I32_MIN, I32_MAX)
        c_center_y = call.integer("center_y", center_y, I32_MIN, I32_MAX)
        c_end_x = call.integer("end_x", end_x, I32_MIN, I32_MAX)
        c_end_y = call.integer("end_y", end_y, I32_MIN, I32_MAX)
        c_direction = call.integer("direction", direction, 0, 65535)
        c_turns = call.integer("turns", turns, 0, 65535)
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_end_velocity = call.integer("end_velocity", end_velocity, 0, I32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_decel_time = call.number("decel_time", decel_time, 0, 1000)
        c_curve = call.integer("curve", curve, -32768, 32767)
        c_positioning = call.member("positioning", positioning, Positioning)
        call.command(
            card,
            nodes,
            slots,
            c_center_x,
            c_center_y,
            c_end_x,
            c_end_y,
            c_direction,
            c_turns,
            c_start_velocity,
            c_max_velocity,
            c_end_velocity,
            c_accel_time,
            c_decel_time,
            c_curve,
            c_positioning,
        )

    def app_get_ellipse_para(
        self, *, x0: float, y0: float, x1: float, y1: float, x2: float, y2: float
    ) -> AppGetEllipseParaResult:
        """Works out a centre and a radius from three points. They are not always those of the
        circle through them.

        C: `_misc_app_get_ellipse_para`, no section in the manual. It needs Delta's library of 2017
        or later. It is not simulated.

        Args:
            x0: The first point's X. In C: `F64 x0`.
            y0: The first point's Y. In C: `F64 y0`.
            x1: The second point's X. In C: `F64 x1`.
            y1: The second point's Y. In C: `F64 y1`.
            x2: The third point's X. In C: `F64 x2`.
            y2: The third point's Y. In C: `F64 y2`.
        """
        call = Call(self._driver, "app_get_ellipse_para", "_misc_app_get_ellipse_para")
        c_x0 = call.number("x0", x0, -INFINITY, INFINITY)
        c_y0 = call.number("y0", y0, -INFINITY, INFINITY)
        c_x1 = call.number("x1", x1, -INFINITY, INFINITY)
        c_y1 = call.number("y1", y1, -INFINITY, INFINITY)
        c_x2 = call.number("x2", x2, -INFINITY, INFINITY)
        c_y2 = call.number("y2", y2, -INFINITY, INFINITY)
        c_center_x = call.padded_output("center_x", "F64", 1)
        c_center_y = call.padded_output("center_y", "F64", 1)
        c_radius = call.padded_output("radius", "F64", 1)
        call.read(c_x0, c_y0, c_x1, c_y1, c_x2, c_y2, c_center_x, c_center_y, c_radius)
        return AppGetEllipseParaResult(
            center_x=c_center_x[0], center_y=c_center_y[0], radius=c_radius[0]
        )

    def app_get_spiral_endpoint(
        self, *, start_x: int, start_y: int, center_x: int, center_y: int, interval: int, angle: int
    ) -> AppGetSpiralEndpointResult:
        """Works out where a spiral ends.

        C: `_misc_app_get_spiral_endpoint`, no section in the manual. It needs Delta's library of
        2020 or later. The known dispatchers do not export it; the card DLL does. It is not
        simulated.

        Args:
            start_x: The start's X. Unit: pulse. In C: `I32 start_X`.
            start_y: The start's Y. Unit: pulse. In C: `I32 start_Y`.
            center_x: The centre's X. Unit: pulse. In C: `I32 center_X`.
            center_y: The centre's Y. Unit: pulse. In C: `I32 center_Y`.
            interval: How much the radius grows in each turn. Unit: pulse. In C: `I32
                spiral_interval`.
            angle: How far it winds. Unit: unknown. In C: `I32 spiral_angle`.
        """
        call = Call(self._driver, "app_get_spiral_endpoint", "_misc_app_get_spiral_endpoint")
        c_start_x = call.integer("start_x", start_x, I32_MIN, I32_MAX)
        c_start_y = call.integer("start_y", start_y, I32_MIN, I32_MAX)
        c_center_x = call.integer("center_x", center_x, I32_MIN, I32_MAX)
        c_center_y = call.integer("center_y", center_y, I32_MIN, I32_MAX)
        c_interval = call.integer("interval", interval, I32_MIN, I32_MAX)
        c_angle = call.integer("angle", angle, I32_MIN, I32_MAX)
        c_end_x = call.padded_output("end_x", "I32", 1)
        c_end_y = call.padded_output("end_y", "I32", 1)
        call.read(
            c_start_x, c_start_y, c_center_x, c_center_y, c_interval, c_angle, c_end_x, c_end_y
        )
        return AppGetSpiralEndpointResult(end_x=c_end_x[0], end_y=c_end_y[0])
