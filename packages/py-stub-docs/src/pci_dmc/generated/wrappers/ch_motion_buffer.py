# Generated from spec/functions/motion-buffer.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..._calls.call import Call, Wrappers
from ..._calls.checks import I32_MAX, I32_MIN, INFINITY
from ..enums import BufferArcDirection, Positioning
from ..structs import OutputSwitch


@dataclass(frozen=True)
class MotionBufGetCrdParametersResult:
    """The result of `motionbuf_get_crd_parameters`."""

    axis_count: int
    """The entries of the two lists that count. In C: `U16* AxisNum`."""
    nodes: list[int]
    """The node of each axis. Length: 12. In C: `U16* AxisArray`."""
    max_velocity: int
    """The top speed along any path. Unit: pulse/s. In C: `I32* SycMaxVel`."""
    max_acceleration: int
    """The most acceleration along any path. Unit: pulse/s². In C: `I32* SycMaxAcc`."""
    smoothing_time: int
    """Probably in ms. Delta's demo passes 0, 1 and 20. Unit: unknown. In C: `U16* S_Curve_Time`."""
    max_output_lead: int
    """Probably how early an output may be switched. Unit: unknown. In C: `U16*
    Max_IO_Advance_Time`.
    """
    use_origin: bool
    """True if the origin counts. In C: `U16* SetOriginFlag`."""
    origin: list[int]
    """A position for each axis. Unit: pulse. Length: 12. In C: `I32* OriginPos`."""


@dataclass(frozen=True)
class MotionBufGetStopDecelerationResult:
    """The result of `motionbuf_get_stop_deceleration`."""

    smooth_deceleration: int
    """That of the gentle stop. Unit: pulse/s². In C: `I32* DecSmoothStop`."""
    abrupt_deceleration: int
    """That of the hard stop. Unit: pulse/s². In C: `I32* DecAbruptStop`."""


@dataclass(frozen=True)
class MotionBufGetMotionStatusResult:
    """The result of `motionbuf_get_motion_status`."""

    status: int
    """Its values are unknown. In C: `U16* Status`."""
    segments: int
    """A count of segments, probably those that have run. In C: `I32* MD_BlockNum`."""


@dataclass(frozen=True)
class MotionBufGetPositionResult:
    """The result of `motionbuf_get_position`."""

    positions: list[int]
    """One for each axis, probably from the origin. The rest are 0. Unit: pulse. Length: 12. In C:
    `I32* Now_Position`.
    """
    machine_positions: list[int]
    """The same, probably as the counters have them. Unit: pulse. Length: 12. In C: `I32*
    Now_Position_org`.
    """


class MotionBufferApi(Wrappers):
    """The motion buffer: beyond the manual."""

    def motionbuf_set_crd_parameters(
        self,
        card: int,
        *,
        system: int,
        nodes: Sequence[int],
        max_velocity: int,
        max_acceleration: int,
        smoothing_time: int,
        max_output_lead: int,
        use_origin: bool,
        origin: Sequence[int],
    ) -> None:
        """Joins nodes into a coordinate system, and sets its limits. Call it before any segment.

        Assumed: In the motion buffer, a positive radius gives the short arc and a negative one the
        long. A helix with direction 1 turns counter-clockwise, as an arc does. With the origin
        flag, absolute coordinates count from the origin, and the position is read first in them and
        then as counters.

        C: `_DMC_01_MotionBuf_Set_Crd_Parameters`, no section in the manual. It needs Delta's
        library of 2018 or later.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
            nodes: The node of each axis. Segments name an axis by its place here. Range: 1 to 32.
                Length: `axis_count`. In C: `U16* AxisArray`.
            max_velocity: The top speed along any path. Unit: pulse/s. In C: `I32 SycMaxVel`.
            max_acceleration: The most acceleration along any path. Unit: pulse/s². In C: `I32
                SycMaxAcc`.
            smoothing_time: Probably in ms. Delta's demo passes 0, 1 and 20. Unit: unknown. In C:
                `U16 S_Curve_Time`.
            max_output_lead: Probably how early an output may be switched. Unit: unknown. In C: `U16
                Max_IO_Advance_Time`.
            use_origin: True if the origin counts. In C: `U16 SetOriginFlag`.
            origin: A position for each axis. Unit: pulse. Length: `axis_count`. In C: `I32*
                OriginPos`.
        """
        call = Call(
            self._driver, "motionbuf_set_crd_parameters", "_DMC_01_MotionBuf_Set_Crd_Parameters"
        )
        card = call.card(card)
        c_axis_count = call.length("nodes", nodes, 1, 12)
        c_system = call.integer("system", system, 0, 65535)
        c_nodes = call.copy_list(
            "nodes", nodes, call.padded_input("AxisArray", "U16", c_axis_count), c_axis_count, 1, 32
        )
        c_max_velocity = call.integer("max_velocity", max_velocity, I32_MIN, I32_MAX)
        c_max_acceleration = call.integer("max_acceleration", max_acceleration, I32_MIN, I32_MAX)
        c_smoothing_time = call.integer("smoothing_time", smoothing_time, 0, 65535)
        c_max_output_lead = call.integer("max_output_lead", max_output_lead, 0, 65535)
        c_use_origin = call.flag("use_origin", use_origin)
        c_origin = call.copy_list(
            "origin",
            origin,
            call.padded_input("OriginPos", "I32", c_axis_count),
            c_axis_count,
            I32_MIN,
            I32_MAX,
        )
        call.command(
            card,
            c_system,
            c_axis_count,
            c_nodes,
            c_max_velocity,
            c_max_acceleration,
            c_smoothing_time,
            c_max_output_lead,
            c_use_origin,
            c_origin,
        )

    def motionbuf_get_crd_parameters(
        self, card: int, *, system: int
    ) -> MotionBufGetCrdParametersResult:
        """Gives the axes and limits of a coordinate system.

        C: `_DMC_01_MotionBuf_Get_Crd_Parameters`, no section in the manual. It needs Delta's
        library of 2018 or later. It is not simulated.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
        """
        call = Call(
            self._driver, "motionbuf_get_crd_parameters", "_DMC_01_MotionBuf_Get_Crd_Parameters"
        )
        card = call.card(card)
        c_system = call.integer("system", system, 0, 65535)
        c_axis_count = call.padded_output("AxisNum", "U16", 1)
        c_nodes = call.padded_output("AxisArray", "U16", 12)
        c_max_velocity = call.padded_output("SycMaxVel", "I32", 1)
        c_max_acceleration = call.padded_output("SycMaxAcc", "I32", 1)
        c_smoothing_time = call.padded_output("S_Curve_Time", "U16", 1)
        c_max_output_lead = call.padded_output("Max_IO_Advance_Time", "U16", 1)
        c_use_origin = call.padded_output("SetOriginFlag", "U16", 1)
        c_origin = call.padded_output("OriginPos", "I32", 12)
        call.read(
            card,
            c_system,
            c_axis_count,
            c_nodes,
            c_max_velocity,
            c_max_acceleration,
            c_smoothing_time,
            c_max_output_lead,
            c_use_origin,
            c_origin,
        )
        return MotionBufGetCrdParametersResult(
            axis_count=c_axis_count[0],
            nodes=c_nodes[:12],
            max_velocity=c_max_velocity[0],
            max_acceleration=c_max_acceleration[0],
            smoothing_time=c_smoothing_time[0],
            max_output_lead=c_max_output_lead[0],
            use_origin=c_use_origin[0] != 0,
            origin=c_origin[:12],
        )

    def motionbuf_clear_crd(self, card: int, *, system: int, queue: int) -> None:
        """Breaks a coordinate system up.

        C: `_DMC_01_MotionBuf_Clear_Crd`, no section in the manual. It needs Delta's library of 2020
        or later. It is not simulated.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
            queue: The number of its queue. Delta's demo offers 0 and 1. In C: `U16 FifoNo`.
        """
        call = Call(self._driver, "motionbuf_clear_crd", "_DMC_01_MotionBuf_Clear_Crd")
        card = call.card(card)
        c_system = call.integer("system", system, 0, 65535)
        c_queue = call.integer("queue", queue, 0, 65535)
        call.command(card, c_system, c_queue)

    def motionbuf_line_multiaxis(
        self,
        card: int,
        *,
        system: int,
        targets: Sequence[int],
        velocity: int,
        end_velocity: int,
        acceleration: int,
        positioning: Positioning,
        queue: int,
    ) -> None:
        """Adds a line on all axes.

        Assumed: In the motion buffer, a positive radius gives the short arc and a negative one the
        long. A helix with direction 1 turns counter-clockwise, as an arc does. With the origin
        flag, absolute coordinates count from the origin, and the position is read first in them and
        then as counters.

        C: `_DMC_01_MotionBuf_Line_MultiAxis`, no section in the manual. It needs Delta's library of
        2018 or later.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
            targets: A distance or a position for each axis of the coordinate system. Entries beyond
                its axes are not read. Unit: pulse. Length: 12, of which the library may read fewer.
                In C: `I32* TargetPosition`.
            velocity: The speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32
                SynTargetVel`.
            end_velocity: The speed at its end. Delta's demo always passes 0. Unit: pulse/s. Range:
                0 or more. In C: `I32 SynEndVel`.
            acceleration: The acceleration along the path. Unit: pulse/s². Range: 1 or more. In C:
                `I32 SynAcc`.
            positioning: How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4
                have the two the wrong way round. In C: `U16 AbsMode`.
            queue: The number of its queue. Delta's demo offers 0 and 1. In C: `U16 FifoNo`.
        """
        call = Call(self._driver, "motionbuf_line_multiaxis", "_DMC_01_MotionBuf_Line_MultiAxis")
        card = call.card(card)
        c_system = call.integer("system", system, 0, 65535)
        c_targets = call.copy_list(
            "targets", targets, call.padded_input("TargetPosition", "I32", 12), 12, I32_MIN, I32_MAX
        )
        c_velocity = call.integer("velocity", velocity, 1, I32_MAX)
        c_end_velocity = call.integer("end_velocity", end_velocity, 0, I32_MAX)
        c_acceleration = call.integer("acceleration", acceleration, 1, I32_MAX)
        c_positioning = call.member("positioning", positioning, Positioning)
        c_queue = call.integer("queue", queue, 0, 65535)
        call.command(
            card,
            c_system,
            c_targets,
            c_velocity,
            c_end_velocity,
            c_acceleration,
            c_positioning,
            c_queue,
        )

    def motionbuf_line_multiaxis_g00(
        self,
        card: int,
        *,
        system: int,
        targets: Sequence[int],
        velocity: int,
        acceleration: int,
        positioning: Positioning,
        queue: int,
    ) -> None:
        """Adds a rapid line on all axes. It takes no end speed.

        C: `_DMC_01_MotionBuf_Line_MultiAxis_G00`, no section in the manual. It needs Delta's
        library of 2018 or later. It is not simulated.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
            targets: A distance or a position for each axis of the coordinate system. Entries beyond
                its axes are not read. Unit: pulse. Length: 12, of which the library may read fewer.
                In C: `I32* TargetPosition`.
            velocity: The speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32
                SynTargetVel`.
            acceleration: The acceleration along the path. Unit: pulse/s². Range: 1 or more. In C:
                `I32 SynAcc`.
            positioning: How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4
                have the two the wrong way round. In C: `U16 AbsMode`.
            queue: The number of its queue. Delta's demo offers 0 and 1. In C: `U16 FifoNo`.
        """
        call = Call(
            self._driver, "motionbuf_line_multiaxis_g00", "_DMC_01_MotionBuf_Line_MultiAxis_G00"
        )
        card = call.card(card)
        c_system = call.integer("system", system, 0, 65535)
        c_targets = call.copy_list(
            "targets", targets, call.padded_input("TargetPosition", "I32", 12), 12, I32_MIN, I32_MAX
        )
        c_velocity = call.integer("velocity", velocity, 1, I32_MAX)
        c_acceleration = call.integer("acceleration", acceleration, 1, I32_MAX)
        c_positioning = call.member("positioning", positioning, Positioning)
        c_queue = call.integer("queue", queue, 0, 65535)
        call.command(card, c_system, c_targets, c_velocity, c_acceleration, c_positioning, c_queue)

    def motionbuf_line_multiaxis2(
        self,
        card: int,
        *,
        system: int,
        axes: Sequence[int],
        targets: Sequence[int],
        velocity: int,
        end_velocity: int,
        acceleration: int,
        positioning: Positioning,
        queue: int,
    ) -> None:
        """Adds a line on chosen axes.

        C: `_DMC_01_MotionBuf_Line_MultiAxis2`, no section in the manual. It needs Delta's library
        of 2020 or later. It is not simulated.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
            axes: Probably places in the coordinate system, from 0. Length: `axis_count`. In C:
                `U16* Line_Axis`.
            targets: A distance or a position for each of them. Unit: pulse. Length: `axis_count`.
                In C: `I32* TargetPosition`.
            velocity: The speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32
                SynTargetVel`.
            end_velocity: The speed at its end. Delta's demo always passes 0. Unit: pulse/s. Range:
                0 or more. In C: `I32 SynEndVel`.
            acceleration: The acceleration along the path. Unit: pulse/s². Range: 1 or more. In C:
                `I32 SynAcc`.
            positioning: How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4
                have the two the wrong way round. In C: `U16 AbsMode`.
            queue: The number of its queue. Delta's demo offers 0 and 1. In C: `U16 FifoNo`.
        """
        call = Call(self._driver, "motionbuf_line_multiaxis2", "_DMC_01_MotionBuf_Line_MultiAxis2")
        card = call.card(card)
        c_axis_count = call.length("axes", axes, 1, 12)
        c_system = call.integer("system", system, 0, 65535)
        c_axes = call.copy_list(
            "axes",
            axes,
            call.padded_input("Line_Axis", "U16", c_axis_count),
            c_axis_count,
            0,
            65535,
        )
        c_targets = call.copy_list(
            "targets",
            targets,
            call.padded_input("TargetPosition", "I32", c_axis_count),
            c_axis_count,
            I32_MIN,
            I32_MAX,
        )
        c_velocity = call.integer("velocity", velocity, 1, I32_MAX)
        c_end_velocity = call.integer("end_velocity", end_velocity, 0, I32_MAX)
        c_acceleration = call.integer("acceleration", acceleration, 1, I32_MAX)
        c_positioning = call.member("positioning", positioning, Positioning)
        c_queue = call.integer("queue", queue, 0, 65535)
        call.command(
            card,
            c_system,
            c_axis_count,
            c_axes,
            c_targets,
            c_velocity,
            c_end_velocity,
            c_acceleration,
            c_positioning,
            c_queue,
        )

    def motionbuf_line_multiaxis2_g00(
        self,
        card: int,
        *,
        system: int,
        axes: Sequence[int],
        targets: Sequence[int],
        velocity: int,
        acceleration: int,
        positioning: Positioning,
        queue: int,
    ) -> None:
        """Adds a rapid line on chosen axes.

        C: `_DMC_01_MotionBuf_Line_MultiAxis2_G00`, no section in the manual. It needs Delta's
        library of 2020 or later. It is not simulated.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
            axes: Probably places in the coordinate system, from 0. Length: `axis_count`. In C:
                `U16* Line_Axis`.
            targets: A distance or a position for each of them. Unit: pulse. Length: `axis_count`.
                In C: `I32* TargetPosition`.
            velocity: The speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32
                SynTargetVel`.
            acceleration: The acceleration along the path. Unit: pulse/s². Range: 1 or more. In C:
                `I32 SynAcc`.
            positioning: How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4
                have the two the wrong way round. In C: `U16 AbsMode`.
            queue: The number of its queue. Delta's demo offers 0 and 1. In C: `U16 FifoNo`.
        """
        call = Call(
            self._driver, "motionbuf_line_multiaxis2_g00", "_DMC_01_MotionBuf_Line_MultiAxis2_G00"
        )
        card = call.card(card)
        c_axis_count = call.length("axes", axes, 1, 12)
        c_system = call.integer("system", system, 0, 65535)
        c_axes = call.copy_list(
            "axes",
            axes,
            call.padded_input("Line_Axis", "U16", c_axis_count),
            c_axis_count,
            0,
            65535,
        )
        c_targets = call.copy_list(
            "targets",
            targets,
            call.padded_input("TargetPosition", "I32", c_axis_count),
            c_axis_count,
            I32_MIN,
            I32_MAX,
        )
        c_velocity = call.integer("velocity", velocity, 1, I32_MAX)
        c_acceleration = call.integer("acceleration", acceleration, 1, I32_MAX)
        c_positioning = call.member("positioning", positioning, Positioning)
        c_queue = call.integer("queue", queue, 0, 65535)
        call.command(
            card,
            c_system,
            c_axis_count,
            c_axes,
            c_targets,
            c_velocity,
            c_acceleration,
            c_positioning,
            c_queue,
        )

    def motionbuf_arc_radius(
        self,
        card: int,
        *,
        system: int,
        axes: Sequence[int],
        end: Sequence[int],
        radius: int,
        direction: BufferArcDirection,
        velocity: int,
        end_velocity: int,
        acceleration: int,
        positioning: Positioning,
        queue: int,
    ) -> None:
        """Adds an arc of a radius to an end point.

        Assumed: In the motion buffer, a positive radius gives the short arc and a negative one the
        long. A helix with direction 1 turns counter-clockwise, as an arc does. With the origin
        flag, absolute coordinates count from the origin, and the position is read first in them and
        then as counters.

        C: `_DMC_01_MotionBuf_Arc_Radius`, no section in the manual. It needs Delta's library of
        2018 or later.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
            axes: The places of the arc's axes in the coordinate system, from 0. Range: 0 to 11.
                Length: 2. In C: `U16* Arc_Axis`.
            end: The end of the arc. Unit: pulse. Length: 2. In C: `I32* Arc_TargetPosition`.
            radius: What its sign means is unknown. Unit: pulse. In C: `I32 Radius`.
            direction: The sense of an arc in the motion buffer, with X to the right and Y up. The
                numbers are the opposite of those of ArcDirection. In C: `U16 CircleDir`.
            velocity: The speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32
                SynTargetVel`.
            end_velocity: The speed at its end. Delta's demo always passes 0. Unit: pulse/s. Range:
                0 or more. In C: `I32 SynEndVel`.
            acceleration: The acceleration along the path. Unit: pulse/s². Range: 1 or more. In C:
                `I32 SynAcc`.
            positioning: How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4
                have the two the wrong way round. In C: `U16 AbsMode`.
            queue: The number of its queue. Delta's demo offers 0 and 1. In C: `U16 FifoNo`.
        """
        call = Call(self._driver, "motionbuf_arc_radius", "_DMC_01_MotionBuf_Arc_Radius")
        card = call.card(card)
        c_system = call.integer("system", system, 0, 65535)
        c_axes = call.copy_list("axes", axes, call.padded_input("Arc_Axis", "U16", 2), 2, 0, 11)
        c_end = call.copy_list(
            "end", end, call.padded_input("Arc_TargetPosition", "I32", 2), 2, I32_MIN, I32_MAX
        )
        c_radius = call.integer("radius", radius, I32_MIN, I32_MAX)
        c_direction = call.member("direction", direction, BufferArcDirection)
        c_velocity = call.integer("velocity", velocity, 1, I32_MAX)
        c_end_velocity = call.integer("end_velocity", end_velocity, 0, I32_MAX)
        c_acceleration = call.integer("acceleration", acceleration, 1, I32_MAX)
        c_positioning = call.member("positioning", positioning, Positioning)
        c_queue = call.integer("queue", queue, 0, 65535)
        call.command(
            card,
            c_system,
            c_axes,
            c_end,
            c_radius,
            c_direction,
            c_velocity,
            c_end_velocity,
            c_acceleration,
            c_positioning,
            c_queue,
        )

    def motionbuf_arc_centerpos(
        self,
        card: int,
        *,
        system: int,
        axes: Sequence[int],
        end: Sequence[int],
        center: Sequence[int],
        direction: BufferArcDirection,
        velocity: int,
        end_velocity: int,
        acceleration: int,
        positioning: Positioning,
        queue: int,
    ) -> None:
        """Adds an arc round a centre to an end point.

        Assumed: In the motion buffer, a positive radius gives the short arc and a negative one the
        long. A helix with direction 1 turns counter-clockwise, as an arc does. With the origin
        flag, absolute coordinates count from the origin, and the position is read first in them and
        then as counters.

        C: `_DMC_01_MotionBuf_Arc_CenterPos`, no section in the manual. It needs Delta's library of
        2018 or later.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
            axes: The places of the arc's axes in the coordinate system, from 0. Range: 0 to 11.
                Length: 2. In C: `U16* Arc_Axis`.
            end: The end of the arc. Unit: pulse. Length: 2. In C: `I32* TargetPosition`.
            center: Counted from the start of the segment, in an absolute one too. Unit: pulse.
                Length: 2. In C: `I32* CenterPos`.
            direction: The sense of an arc in the motion buffer, with X to the right and Y up. The
                numbers are the opposite of those of ArcDirection. In C: `U16 CircleDir`.
            velocity: The speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32
                SynTargetVel`.
            end_velocity: The speed at its end. Delta's demo always passes 0. Unit: pulse/s. Range:
                0 or more. In C: `I32 SynEndVel`.
            acceleration: The acceleration along the path. Unit: pulse/s². Range: 1 or more. In C:
                `I32 SynAcc`.
            positioning: How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4
                have the two the wrong way round. In C: `U16 AbsMode`.
            queue: The number of its queue. Delta's demo offers 0 and 1. In C: `U16 FifoNo`.
        """
        call = Call(self._driver, "motionbuf_arc_centerpos", "_DMC_01_MotionBuf_Arc_CenterPos")
        card = call.card(card)
        c_system = call.integer("system", system, 0, 65535)
        c_axes = call.copy_list("axes", axes, call.padded_input("Arc_Axis", "U16", 2), 2, 0, 11)
        c_end = call.copy_list(
            "end", end, call.padded_input("TargetPosition", "I32", 2), 2, I32_MIN, I32_MAX
        )
        c_center = call.copy_list(
            "center", center, call.padded_input("CenterPos", "I32", 2), 2, I32_MIN, I32_MAX
        )
        c_direction = call.member("direction", direction, BufferArcDirection)
        c_velocity = call.integer("velocity", velocity, 1, I32_MAX)
        c_end_velocity = call.integer("end_velocity", end_velocity, 0, I32_MAX)
        c_acceleration = call.integer("acceleration", acceleration, 1, I32_MAX)
        c_positioning = call.member("positioning", positioning, Positioning)
        c_queue = call.integer("queue", queue, 0, 65535)
        call.command(
            card,
            c_system,
            c_axes,
            c_end,
            c_center,
            c_direction,
            c_velocity,
            c_end_velocity,
            c_acceleration,
            c_positioning,
            c_queue,
        )

    def motionbuf_helix(
        self,
        card: int,
        *,
        system: int,
        axes: Sequence[int],
        center: Sequence[int],
        depth: int,
        pitch: int,
        direction: BufferArcDirection,
        velocity: int,
        end_velocity: int,
        acceleration: int,
        positioning: Positioning,
        queue: int,
    ) -> None:
        """Adds a helix.

        Assumed: In the motion buffer, a positive radius gives the short arc and a negative one the
        long. A helix with direction 1 turns counter-clockwise, as an arc does. With the origin
        flag, absolute coordinates count from the origin, and the position is read first in them and
        then as counters.

        C: `_DMC_01_MotionBuf_Helix`, no section in the manual. It needs Delta's library of 2020 or
        later.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
            axes: The places of the two turning axes and the rising one in the coordinate system,
                from 0. Range: 0 to 11. Length: 3. In C: `U16* Helix_Axis`.
            center: Counted from the start of the segment, in an absolute one too. Unit: pulse.
                Length: 2. In C: `I32* CenterPos`.
            depth: The travel of the third axis, in an absolute segment too. Unit: pulse. In C: `I32
                Depth`.
            pitch: The travel of the third axis in one turn. Unit: pulse. Range: 1 or more. In C:
                `I32 Pitch`.
            direction: Taken to be as in an arc. In C: `I16 HelixDir`.
            velocity: The speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32
                SynTargetVel`.
            end_velocity: The speed at its end. Delta's demo always passes 0. Unit: pulse/s. Range:
                0 or more. In C: `I32 SynEndVel`.
            acceleration: The acceleration along the path. Unit: pulse/s². Range: 1 or more. In C:
                `I32 SynAcc`.
            positioning: How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4
                have the two the wrong way round. In C: `U16 AbsMode`.
            queue: The number of its queue. Delta's demo offers 0 and 1. In C: `U16 FifoNo`.
        """
        call = Call(self._driver, "motionbuf_helix", "_DMC_01_MotionBuf_Helix")
        card = call.card(card)
        c_system = call.integer("system", system, 0, 65535)
        c_axes = call.copy_list("axes", axes, call.padded_input("Helix_Axis", "U16", 3), 3, 0, 11)
        c_center = call.copy_list(
            "center", center, call.padded_input("CenterPos", "I32", 2), 2, I32_MIN, I32_MAX
        )
        c_depth = call.integer("depth", depth, I32_MIN, I32_MAX)
        c_pitch = call.integer("pitch", pitch, 1, I32_MAX)
        c_direction = call.member("direction", direction, BufferArcDirection)
        c_velocity = call.integer("velocity", velocity, 1, I32_MAX)
        c_end_velocity = call.integer("end_velocity", end_velocity, 0, I32_MAX)
        c_acceleration = call.integer("acceleration", acceleration, 1, I32_MAX)
        c_positioning = call.member("positioning", positioning, Positioning)
        c_queue = call.integer("queue", queue, 0, 65535)
        call.command(
            card,
            c_system,
            c_axes,
            c_center,
            c_depth,
            c_pitch,
            c_direction,
            c_velocity,
            c_end_velocity,
            c_acceleration,
            c_positioning,
            c_queue,
        )

    def motionbuf_arc_follow(
        self,
        card: int,
        *,
        system: int,
        axes: Sequence[int],
        arc_mode: int,
        arc_axes: Sequence[int],
        master_axis: int,
        center: Sequence[int],
        end: Sequence[int],
        angle: float,
        direction: int,
        velocity: int,
        end_velocity: int,
        acceleration: int,
        positioning: Positioning,
        queue: int,
    ) -> None:
        """Adds an arc, with an axis that probably keeps a tool on its tangent.

        C: `_DMC_01_MotionBuf_Arc_follow`, no section in the manual. It needs Delta's library of
        2020 or later. It is not simulated.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
            axes: Whether these are nodes or places in the coordinate system is unknown. Length:
                `axis_count`. In C: `U16* AxisArray`.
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
            velocity: The speed along the path. Unit: pulse/s. Range: 1 or more. In C: `I32
                SynTargetVel`.
            end_velocity: The speed at its end. Delta's demo always passes 0. Unit: pulse/s. Range:
                0 or more. In C: `I32 SynEndVel`.
            acceleration: The acceleration along the path. Unit: pulse/s². Range: 1 or more. In C:
                `I32 SynAcc`.
            positioning: How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4
                have the two the wrong way round. In C: `U16 AbsMode`.
            queue: The number of its queue. Delta's demo offers 0 and 1. In C: `U16 FifoNo`.
        """
        call = Call(self._driver, "motionbuf_arc_follow", "_DMC_01_MotionBuf_Arc_follow")
        card = call.card(card)
        c_axis_count = call.length("axes", axes, 1, 12)
        c_system = call.integer("system", system, 0, 65535)
        c_axes = call.copy_list(
            "axes",
            axes,
            call.padded_input("AxisArray", "U16", c_axis_count),
            c_axis_count,
            0,
            65535,
        )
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
        c_velocity = call.integer("velocity", velocity, 1, I32_MAX)
        c_end_velocity = call.integer("end_velocity", end_velocity, 0, I32_MAX)
        c_acceleration = call.integer("acceleration", acceleration, 1, I32_MAX)
        c_positioning = call.member("positioning", positioning, Positioning)
        c_queue = call.integer("queue", queue, 0, 65535)
        call.command(
            card,
            c_system,
            c_axis_count,
            c_axes,
            c_arc_mode,
            c_arc_axes,
            c_master_axis,
            c_center,
            c_end,
            c_angle,
            c_direction,
            c_velocity,
            c_end_velocity,
            c_acceleration,
            c_positioning,
            c_queue,
        )

    def motionbuf_bufmove(
        self,
        card: int,
        *,
        system: int,
        axis_node: int,
        target: int,
        velocity: int,
        acceleration: int,
        positioning: Positioning,
        mode: int,
        queue: int,
    ) -> None:
        """Adds a move of an axis outside the coordinate system.

        Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
        finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
        rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
        The path waits for an outside move in mode 1 only.

        C: `_DMC_01_MotionBuf_BufMove`, no section in the manual. It needs Delta's library of 2018
        or later.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
            axis_node: The node of that axis. Range: 1 to 32. In C: `U16 AxisNo`.
            target: A distance or a position, as `positioning` says. Unit: pulse. In C: `I32
                Distance`.
            velocity: Its top speed. Unit: pulse/s. Range: 1 or more. In C: `I32 TargetVel`.
            acceleration: Its acceleration. Unit: pulse/s². Range: 1 or more. In C: `I32
                Acceleration`.
            positioning: How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4
                have the two the wrong way round. In C: `U16 AbsMode`.
            mode: Delta's demo passes 0 and 1. What they do is unknown. In C: `U16 BufMove_Mode`.
            queue: The number of its queue. Delta's demo offers 0 and 1. In C: `U16 FifoNo`.
        """
        call = Call(self._driver, "motionbuf_bufmove", "_DMC_01_MotionBuf_BufMove")
        card = call.card(card)
        c_system = call.integer("system", system, 0, 65535)
        c_axis_node = call.integer("axis_node", axis_node, 1, 32)
        c_target = call.integer("target", target, I32_MIN, I32_MAX)
        c_velocity = call.integer("velocity", velocity, 1, I32_MAX)
        c_acceleration = call.integer("acceleration", acceleration, 1, I32_MAX)
        c_positioning = call.member("positioning", positioning, Positioning)
        c_mode = call.integer("mode", mode, 0, 65535)
        c_queue = call.integer("queue", queue, 0, 65535)
        call.command(
            card,
            c_system,
            c_axis_node,
            c_target,
            c_velocity,
            c_acceleration,
            c_positioning,
            c_mode,
            c_queue,
        )

    def motionbuf_bufgear(
        self, card: int, *, system: int, axis_node: int, distance: int, queue: int
    ) -> None:
        """Has an axis outside the coordinate system travel in step with the next segment.

        C: `_DMC_01_MotionBuf_BufGear`, no section in the manual. It needs Delta's library of 2018
        or later. It is not simulated.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
            axis_node: Probably the node of that axis. In C: `U16 GearAxisNo`.
            distance: Its travel. Unit: pulse. In C: `I32 Distance`.
            queue: The number of its queue. Delta's demo offers 0 and 1. In C: `U16 FifoNo`.
        """
        call = Call(self._driver, "motionbuf_bufgear", "_DMC_01_MotionBuf_BufGear")
        card = call.card(card)
        c_system = call.integer("system", system, 0, 65535)
        c_axis_node = call.integer("axis_node", axis_node, 0, 65535)
        c_distance = call.integer("distance", distance, I32_MIN, I32_MAX)
        c_queue = call.integer("queue", queue, 0, 65535)
        call.command(card, c_system, c_axis_node, c_distance, c_queue)

    def motionbuf_iocontrol(
        self, card: int, *, system: int, switches: Sequence[OutputSwitch], queue: int
    ) -> None:
        """Switches outputs when the path gets here. Their module must be active.

        Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
        finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
        rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
        The path waits for an outside move in mode 1 only.

        C: `_DMC_01_MotionBuf_IOControl`, no section in the manual. It needs Delta's library of 2018
        or later.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
            switches: A terminal of an output module, and what it is switched to. Length:
                `switch_count` entries of 4 numbers. In C: `IO_Set* IO_Array`.
            queue: The number of its queue. Delta's demo offers 0 and 1. In C: `U16 FifoNo`.
        """
        call = Call(self._driver, "motionbuf_iocontrol", "_DMC_01_MotionBuf_IOControl")
        card = call.card(card)
        c_switch_count = call.length("switches", switches, 1, 65535)
        c_system = call.integer("system", system, 0, 65535)
        c_switches = call.copy_structs(
            "switches",
            switches,
            call.padded_input("IO_Array", "U16", c_switch_count * 4),
            c_switch_count,
            OutputSwitch,
            [(1, 32), (0, 3), (0, 63), (0, 1)],
        )
        c_queue = call.integer("queue", queue, 0, 65535)
        call.command(card, c_system, c_switch_count, c_switches, c_queue)

    def motionbuf_advanced_iocontrol(
        self,
        card: int,
        *,
        system: int,
        switches: Sequence[OutputSwitch],
        time: int,
        mode: int,
        queue: int,
    ) -> None:
        """Switches outputs some time away from when the path gets here.

        C: `_DMC_01_MotionBuf_Advanced_IOControl`, no section in the manual. It needs Delta's
        library of 2018 or later. It is not simulated.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
            switches: A terminal of an output module, and what it is switched to. Length:
                `switch_count` entries of 4 numbers. In C: `IO_Set* IO_Array`.
            time: Probably how much earlier. Unit: unknown. In C: `U16 Time`.
            mode: Its values are unknown. In C: `U16 Mode`.
            queue: The number of its queue. Delta's demo offers 0 and 1. In C: `U16 FifoNo`.
        """
        call = Call(
            self._driver, "motionbuf_advanced_iocontrol", "_DMC_01_MotionBuf_Advanced_IOControl"
        )
        card = call.card(card)
        c_switch_count = call.length("switches", switches, 1, 65535)
        c_system = call.integer("system", system, 0, 65535)
        c_switches = call.copy_structs(
            "switches",
            switches,
            call.padded_input("IO_Array", "U16", c_switch_count * 4),
            c_switch_count,
            OutputSwitch,
            [(1, 32), (0, 3), (0, 63), (0, 1)],
        )
        c_time = call.integer("time", time, 0, 65535)
        c_mode = call.integer("mode", mode, 0, 65535)
        c_queue = call.integer("queue", queue, 0, 65535)
        call.command(card, c_system, c_switch_count, c_switches, c_time, c_mode, c_queue)

    def motionbuf_delay(self, card: int, *, system: int, time: float, queue: int) -> None:
        """Adds a wait.

        Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
        finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
        rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
        The path waits for an outside move in mode 1 only.

        C: `_DMC_01_MotionBuf_Delay`, no section in the manual. It needs Delta's library of 2018 or
        later.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
            time: Delta's demo starts with 1. Unit: unknown. Range: 0 or more. In C: `F64
                DelayTime`.
            queue: The number of its queue. Delta's demo offers 0 and 1. In C: `U16 FifoNo`.
        """
        call = Call(self._driver, "motionbuf_delay", "_DMC_01_MotionBuf_Delay")
        card = call.card(card)
        c_system = call.integer("system", system, 0, 65535)
        c_time = call.number("time", time, 0, INFINITY)
        c_queue = call.integer("queue", queue, 0, 65535)
        call.command(card, c_system, c_time, c_queue)

    def motionbuf_softlimit_on(
        self, card: int, *, system: int, axis: int, limit: int, mode: int, queue: int
    ) -> None:
        """Turns a software limit on when the path gets here.

        C: `_DMC_01_MotionBuf_SoftLimit_On`, no section in the manual. It needs Delta's library of
        2018 or later. It is not simulated.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
            axis: Probably a place in the coordinate system, from 0. In C: `U16 CD_AxisNo`.
            limit: Probably which end it is. Its values are unknown. In C: `I16 LimitType`.
            mode: Its values are unknown. In C: `U16 Mode`.
            queue: The number of its queue. Delta's demo offers 0 and 1. In C: `U16 FifoNo`.
        """
        call = Call(self._driver, "motionbuf_softlimit_on", "_DMC_01_MotionBuf_SoftLimit_On")
        card = call.card(card)
        c_system = call.integer("system", system, 0, 65535)
        c_axis = call.integer("axis", axis, 0, 65535)
        c_limit = call.integer("limit", limit, -32768, 32767)
        c_mode = call.integer("mode", mode, 0, 65535)
        c_queue = call.integer("queue", queue, 0, 65535)
        call.command(card, c_system, c_axis, c_limit, c_mode, c_queue)

    def motionbuf_softlimit_off(
        self, card: int, *, system: int, axis: int, limit: int, queue: int
    ) -> None:
        """Turns a software limit off when the path gets here.

        C: `_DMC_01_MotionBuf_SoftLimit_Off`, no section in the manual. It needs Delta's library of
        2018 or later. It is not simulated.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
            axis: Probably a place in the coordinate system, from 0. In C: `U16 CD_AxisNo`.
            limit: Probably which end it is. Its values are unknown. In C: `I16 LimitType`.
            queue: The number of its queue. Delta's demo offers 0 and 1. In C: `U16 FifoNo`.
        """
        call = Call(self._driver, "motionbuf_softlimit_off", "_DMC_01_MotionBuf_SoftLimit_Off")
        card = call.card(card)
        c_system = call.integer("system", system, 0, 65535)
        c_axis = call.integer("axis", axis, 0, 65535)
        c_limit = call.integer("limit", limit, -32768, 32767)
        c_queue = call.integer("queue", queue, 0, 65535)
        call.command(card, c_system, c_axis, c_limit, c_queue)

    def motionbuf_setusersegnum(self, card: int, *, system: int, label: int, queue: int) -> None:
        """Tags the segments that are added from now on.

        Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
        finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
        rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
        The path waits for an outside move in mode 1 only.

        C: `_DMC_01_MotionBuf_SetUserSegNum`, no section in the manual. It needs Delta's library of
        2018 or later.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
            label: A number of your own. In C: `I32 SegNum`.
            queue: The number of its queue. Delta's demo offers 0 and 1. In C: `U16 FifoNo`.
        """
        call = Call(self._driver, "motionbuf_setusersegnum", "_DMC_01_MotionBuf_SetUserSegNum")
        card = call.card(card)
        c_system = call.integer("system", system, 0, 65535)
        c_label = call.integer("label", label, I32_MIN, I32_MAX)
        c_queue = call.integer("queue", queue, 0, 65535)
        call.command(card, c_system, c_label, c_queue)

    def motionbuf_getusersegnum(self, card: int, *, system: int, queue: int) -> int:
        """Gives the tag of the running segment.

        Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
        finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
        rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
        The path waits for an outside move in mode 1 only.

        C: `_DMC_01_MotionBuf_GetUserSegNum`, no section in the manual. It needs Delta's library of
        2018 or later.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
            queue: The number of its queue. Delta's demo offers 0 and 1. In C: `U16 FifoNo`.

        Returns:
            A number of your own.
        """
        call = Call(self._driver, "motionbuf_getusersegnum", "_DMC_01_MotionBuf_GetUserSegNum")
        card = call.card(card)
        c_system = call.integer("system", system, 0, 65535)
        c_queue = call.integer("queue", queue, 0, 65535)
        c_label = call.padded_output("SegNum", "I32", 1)
        call.read(card, c_system, c_label, c_queue)
        return c_label[0]

    def motionbuf_set_lookahead_parameters(
        self,
        card: int,
        *,
        system: int,
        corner_velocity: int,
        slow_in_arcs: int,
        arc_velocity: int,
        arc_radius: int,
        queue: int,
    ) -> None:
        """Sets how fast corners and arcs are taken. Delta's demo calls it after the segments.

        Assumed: Segments of the motion buffer join at their end speed, or at the corner speed once
        look-ahead is set. The simulator ignores the S-curve time and the arc speeds. It refuses to
        start a queue whose axes have left its beginning.

        C: `_DMC_01_MotionBuf_Set_LookAhead_Parameters`, no section in the manual. It needs Delta's
        library of 2018 or later.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
            corner_velocity: The speed in a corner. Unit: pulse/s. Range: 0 or more. In C: `I32
                RefSwerveSpd`.
            slow_in_arcs: Probably 1 to lower the speed in tight arcs. In C: `U16 ArcSpdModify`.
            arc_velocity: Probably the speed allowed at `arc_radius`. Unit: pulse/s. Range: 0 or
                more. In C: `I32 ArcRefSpeed`.
            arc_radius: The radius that goes with `arc_velocity`. Unit: pulse. Range: 0 or more. In
                C: `I32 ArcRefRadius`.
            queue: The number of its queue. Delta's demo offers 0 and 1. In C: `U16 FifoNo`.
        """
        call = Call(
            self._driver,
            "motionbuf_set_lookahead_parameters",
            "_DMC_01_MotionBuf_Set_LookAhead_Parameters",
        )
        card = call.card(card)
        c_system = call.integer("system", system, 0, 65535)
        c_corner_velocity = call.integer("corner_velocity", corner_velocity, 0, I32_MAX)
        c_slow_in_arcs = call.integer("slow_in_arcs", slow_in_arcs, 0, 65535)
        c_arc_velocity = call.integer("arc_velocity", arc_velocity, 0, I32_MAX)
        c_arc_radius = call.integer("arc_radius", arc_radius, 0, I32_MAX)
        c_queue = call.integer("queue", queue, 0, 65535)
        call.command(
            card, c_system, c_corner_velocity, c_slow_in_arcs, c_arc_velocity, c_arc_radius, c_queue
        )

    def motionbuf_start(self, card: int, *, system: int, queue: int) -> None:
        """Runs the segments of a queue.

        Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
        finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
        rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
        The path waits for an outside move in mode 1 only.

        C: `_DMC_01_MotionBuf_Start`, no section in the manual. It needs Delta's library of 2018 or
        later.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
            queue: The number of its queue. Delta's demo offers 0 and 1. In C: `U16 FifoNo`.
        """
        call = Call(self._driver, "motionbuf_start", "_DMC_01_MotionBuf_Start")
        card = call.card(card)
        c_system = call.integer("system", system, 0, 65535)
        c_queue = call.integer("queue", queue, 0, 65535)
        call.command(card, c_system, c_queue)

    def motionbuf_stop(self, card: int, *, system: int, queue: int, mode: int) -> None:
        """Stops the segments of a queue.

        Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
        finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
        rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
        The path waits for an outside move in mode 1 only.

        C: `_DMC_01_MotionBuf_Stop`, no section in the manual. It needs Delta's library of 2018 or
        later.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
            queue: The number of its queue. Delta's demo offers 0 and 1. In C: `U16 FifoNo`.
            mode: Delta's demo passes 0 and 1. Which is the gentle stop is unknown. In C: `U16
                Mode`.
        """
        call = Call(self._driver, "motionbuf_stop", "_DMC_01_MotionBuf_Stop")
        card = call.card(card)
        c_system = call.integer("system", system, 0, 65535)
        c_queue = call.integer("queue", queue, 0, 65535)
        c_mode = call.integer("mode", mode, 0, 65535)
        call.command(card, c_system, c_queue, c_mode)

    def motionbuf_single_step(self, card: int, *, system: int, queue: int, enabled: bool) -> None:
        """Makes a queue run one segment at a time, or no longer.

        C: `_DMC_01_MotionBuf_Single_Step`, no section in the manual. It needs Delta's library of
        2018 or later. It is not simulated.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
            queue: The number of its queue. Delta's demo offers 0 and 1. In C: `U16 FifoNo`.
            enabled: True turns it on. In C: `U16 Enable`.
        """
        call = Call(self._driver, "motionbuf_single_step", "_DMC_01_MotionBuf_Single_Step")
        card = call.card(card)
        c_system = call.integer("system", system, 0, 65535)
        c_queue = call.integer("queue", queue, 0, 65535)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, c_system, c_queue, c_enabled)

    def motionbuf_clear_buffer(self, card: int, *, system: int, queue: int) -> None:
        """Drops the segments of a queue.

        Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
        finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
        rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
        The path waits for an outside move in mode 1 only.

        C: `_DMC_01_MotionBuf_Clear_Buffer`, no section in the manual. It needs Delta's library of
        2018 or later.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
            queue: The number of its queue. Delta's demo offers 0 and 1. In C: `U16 FifoNo`.
        """
        call = Call(self._driver, "motionbuf_clear_buffer", "_DMC_01_MotionBuf_Clear_Buffer")
        card = call.card(card)
        c_system = call.integer("system", system, 0, 65535)
        c_queue = call.integer("queue", queue, 0, 65535)
        call.command(card, c_system, c_queue)

    def motionbuf_disable(self, card: int, *, system: int, queue: int) -> None:
        """Shuts a queue down.

        C: `_DMC_01_MotionBuf_Disable`, no section in the manual. It needs Delta's library of 2020
        or later. It is not simulated.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
            queue: The number of its queue. Delta's demo offers 0 and 1. In C: `U16 FifoNo`.
        """
        call = Call(self._driver, "motionbuf_disable", "_DMC_01_MotionBuf_Disable")
        card = call.card(card)
        c_system = call.integer("system", system, 0, 65535)
        c_queue = call.integer("queue", queue, 0, 65535)
        call.command(card, c_system, c_queue)

    def motionbuf_set_stop_deceleration(
        self, card: int, *, system: int, smooth_deceleration: int, abrupt_deceleration: int
    ) -> None:
        """Sets how hard the two stops brake.

        Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
        finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
        rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
        The path waits for an outside move in mode 1 only.

        C: `_DMC_01_MotionBuf_Set_Stop_Deceleration`, no section in the manual. It needs Delta's
        library of 2018 or later.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
            smooth_deceleration: That of the gentle stop. Unit: pulse/s². In C: `I32 DecSmoothStop`.
            abrupt_deceleration: That of the hard stop. Unit: pulse/s². In C: `I32 DecAbruptStop`.
        """
        call = Call(
            self._driver,
            "motionbuf_set_stop_deceleration",
            "_DMC_01_MotionBuf_Set_Stop_Deceleration",
        )
        card = call.card(card)
        c_system = call.integer("system", system, 0, 65535)
        c_smooth_deceleration = call.integer(
            "smooth_deceleration", smooth_deceleration, I32_MIN, I32_MAX
        )
        c_abrupt_deceleration = call.integer(
            "abrupt_deceleration", abrupt_deceleration, I32_MIN, I32_MAX
        )
        call.command(card, c_system, c_smooth_deceleration, c_abrupt_deceleration)

    def motionbuf_get_stop_deceleration(
        self, card: int, *, system: int
    ) -> MotionBufGetStopDecelerationResult:
        """Gives how hard the two stops brake.

        Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
        finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
        rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
        The path waits for an outside move in mode 1 only.

        C: `_DMC_01_MotionBuf_Get_Stop_Deceleration`, no section in the manual. It needs Delta's
        library of 2018 or later.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
        """
        call = Call(
            self._driver,
            "motionbuf_get_stop_deceleration",
            "_DMC_01_MotionBuf_Get_Stop_Deceleration",
        )
        card = call.card(card)
        c_system = call.integer("system", system, 0, 65535)
        c_smooth_deceleration = call.padded_output("DecSmoothStop", "I32", 1)
        c_abrupt_deceleration = call.padded_output("DecAbruptStop", "I32", 1)
        call.read(card, c_system, c_smooth_deceleration, c_abrupt_deceleration)
        return MotionBufGetStopDecelerationResult(
            smooth_deceleration=c_smooth_deceleration[0],
            abrupt_deceleration=c_abrupt_deceleration[0],
        )

    def motionbuf_feedrate_override(self, card: int, *, system: int, ratio: float) -> None:
        """Overrides the speed along the path.

        C: `_DMC_01_MotionBuf_Feedrate_Override`, no section in the manual. It needs Delta's library
        of 2018 or later. It is not simulated.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
            ratio: Whether full speed is 1 or 100 is unknown. Unit: unknown. In C: `F64
                SynVelRatio`.
        """
        call = Call(
            self._driver, "motionbuf_feedrate_override", "_DMC_01_MotionBuf_Feedrate_Override"
        )
        card = call.card(card)
        c_system = call.integer("system", system, 0, 65535)
        c_ratio = call.number("ratio", ratio, -INFINITY, INFINITY)
        call.command(card, c_system, c_ratio)

    def motionbuf_get_feedrate_override(self, card: int, *, system: int) -> float:
        """Gives the override of the speed along the path.

        C: `_DMC_01_MotionBuf_Get_Feedrate_Override`, no section in the manual. It needs Delta's
        library of 2020 or later. It is not simulated.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.

        Returns:
            Whether full speed is 1 or 100 is unknown. Unit: unknown.
        """
        call = Call(
            self._driver,
            "motionbuf_get_feedrate_override",
            "_DMC_01_MotionBuf_Get_Feedrate_Override",
        )
        card = call.card(card)
        c_system = call.integer("system", system, 0, 65535)
        c_ratio = call.padded_output("SynVelRatio", "F64", 1)
        call.read(card, c_system, c_ratio)
        return c_ratio[0]

    def motionbuf_get_motion_status(
        self, card: int, *, system: int, queue: int
    ) -> MotionBufGetMotionStatusResult:
        """Gives the state of a queue.

        Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
        finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
        rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
        The path waits for an outside move in mode 1 only.

        C: `_DMC_01_MotionBuf_Get_Motion_Status`, no section in the manual. It needs Delta's library
        of 2018 or later.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
            queue: The number of its queue. Delta's demo offers 0 and 1. In C: `U16 FifoNo`.
        """
        call = Call(
            self._driver, "motionbuf_get_motion_status", "_DMC_01_MotionBuf_Get_Motion_Status"
        )
        card = call.card(card)
        c_system = call.integer("system", system, 0, 65535)
        c_queue = call.integer("queue", queue, 0, 65535)
        c_status = call.padded_output("Status", "U16", 1)
        c_segments = call.padded_output("MD_BlockNum", "I32", 1)
        call.read(card, c_system, c_status, c_segments, c_queue)
        return MotionBufGetMotionStatusResult(status=c_status[0], segments=c_segments[0])

    def motionbuf_get_remain_buffer_size(self, card: int, *, system: int, queue: int) -> int:
        """Gives the free places of a queue.

        Assumed: A queue of the motion buffer holds 4096 entries.

        C: `_DMC_01_MotionBuf_Get_Remain_Buffer_Size`, no section in the manual. It needs Delta's
        library of 2018 or later.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
            queue: The number of its queue. Delta's demo offers 0 and 1. In C: `U16 FifoNo`.

        Returns:
            How many it has when empty is unknown.
        """
        call = Call(
            self._driver,
            "motionbuf_get_remain_buffer_size",
            "_DMC_01_MotionBuf_Get_Remain_Buffer_Size",
        )
        card = call.card(card)
        c_system = call.integer("system", system, 0, 65535)
        c_queue = call.integer("queue", queue, 0, 65535)
        c_places = call.padded_output("RemainBufSize", "I32", 1)
        call.read(card, c_system, c_places, c_queue)
        return c_places[0]

    def motionbuf_get_position(self, card: int, *, system: int) -> MotionBufGetPositionResult:
        """Gives where the axes of a coordinate system are.

        Assumed: In the motion buffer, a positive radius gives the short arc and a negative one the
        long. A helix with direction 1 turns counter-clockwise, as an arc does. With the origin
        flag, absolute coordinates count from the origin, and the position is read first in them and
        then as counters.

        C: `_DMC_01_MotionBuf_Get_Position`, no section in the manual. It needs Delta's library of
        2018 or later.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
        """
        call = Call(self._driver, "motionbuf_get_position", "_DMC_01_MotionBuf_Get_Position")
        card = call.card(card)
        c_system = call.integer("system", system, 0, 65535)
        c_positions = call.padded_output("Now_Position", "I32", 12)
        c_machine_positions = call.padded_output("Now_Position_org", "I32", 12)
        call.read(card, c_system, c_positions, c_machine_positions)
        return MotionBufGetPositionResult(
            positions=c_positions[:12], machine_positions=c_machine_positions[:12]
        )

    def motionbuf_targetpos(self, card: int, *, system: int, queue: int) -> list[int]:
        """Gives the targets of a queue's axes.

        C: `_DMC_01_MotionBuf_TargetPos`, no section in the manual. It needs Delta's library of 2020
        or later. The known dispatchers do not export it; the card DLL does. It is not simulated.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.
            queue: The number of its queue. Delta's demo offers 0 and 1. In C: `U16 FifoNo`.

        Returns:
            One for each axis. The rest are 0. Unit: pulse. Length: 12.
        """
        call = Call(self._driver, "motionbuf_targetpos", "_DMC_01_MotionBuf_TargetPos")
        card = call.card(card)
        c_system = call.integer("system", system, 0, 65535)
        c_queue = call.integer("queue", queue, 0, 65535)
        c_targets = call.padded_output("Target_Position", "I32", 12)
        call.read(card, c_system, c_targets, c_queue)
        return c_targets[:12]

    def motionbuf_get_velocity(self, card: int, *, system: int) -> int:
        """Gives the speed along the path.

        Assumed: A motion buffer's status is 1 while it runs and 0 otherwise, with the count of
        finished entries. Stop mode 0 is the smooth one. Both modes keep to the path and leave the
        rest for the next start, while any other stop empties the queue. A delay is in milliseconds.
        The path waits for an outside move in mode 1 only.

        C: `_DMC_01_MotionBuf_Get_Velocity`, no section in the manual. It needs Delta's library of
        2018 or later.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.

        Returns:
            The present speed. Unit: pulse/s.
        """
        call = Call(self._driver, "motionbuf_get_velocity", "_DMC_01_MotionBuf_Get_Velocity")
        card = call.card(card)
        c_system = call.integer("system", system, 0, 65535)
        c_velocity = call.padded_output("CurrentSpeed", "I32", 1)
        call.read(card, c_system, c_velocity)
        return c_velocity[0]

    def motionbuf_get_g00_check_flag(self, card: int, *, system: int) -> int:
        """Gives the state of the wait after a rapid line.

        C: `_DMC_01_MotionBuf_Get_G00_Check_Flag`, no section in the manual. It needs Delta's
        library of 2020 or later. It is not simulated.

        Args:
            system: The number of the coordinate system. Delta's demo offers 0 to 6. In C: `U16
                TableNo`.

        Returns:
            Its values are unknown.
        """
        call = Call(
            self._driver, "motionbuf_get_g00_check_flag", "_DMC_01_MotionBuf_Get_G00_Check_Flag"
        )
        card = call.card(card)
        c_system = call.integer("system", system, 0, 65535)
        c_flag = call.padded_output("Check_G00_Flag", "U16", 1)
        call.read(card, c_system, c_flag)
        return c_flag[0]
