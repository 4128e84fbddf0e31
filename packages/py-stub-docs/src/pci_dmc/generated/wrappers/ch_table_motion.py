# Generated from spec/functions/table-motion.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from collections.abc import Sequence

from ..._address import Address
from ..._calls.call import Call, Wrappers
from ..._calls.checks import I32_MAX, I32_MIN, INFINITY, U32_MAX


class TableMotionApi(Wrappers):
    """Table motion: beyond the manual."""

    def start_tablemotion(
        self,
        addresses: Sequence[Address],
        *,
        table: int,
        positions: Sequence[int],
        max_velocity: int,
        ramp_time: float,
        filter_stages: int,
        cycles: int,
        labels: Sequence[int],
        outputs: Sequence[int],
    ) -> None:
        """Loads points that are passed at one speed. The sources differ on whether it also starts
        them.

        C: `_DMC_01_start_tablemotion`, no section in the manual. It needs Delta's library of 2017
        or later. It is not simulated.

        Args:
            addresses: 1 to 12 different axes of one card.
            table: The number of the table. A program in the field uses 0 and 1. Range: 0 or more.
                In C: `I16 TableNo`.
            positions: Point by point, an entry for each axis. Whether they are absolute is unknown.
                Unit: pulse. Length: `point_count` × `axis_count`. In C: `I32* PositionData`.
            max_velocity: The top speed. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel`.
            ramp_time: The time of both ramps. Unit: s. Range: 0 to 1000. In C: `F64 Tacc_Tdec`.
            filter_stages: The stages of the smoothing filter. The sources allow 1 and 2, and differ
                on 0. In C: `U16 AMFNum`.
            cycles: How often it runs. Unless this is 1, the path must end at its start. In C: `U16
                cycle`.
            labels: A number of your own for each point. Length: `point_count`. In C: `U32*
                Motion_No`.
            outputs: For each point, probably a mask of the table's four outputs. Length:
                `point_count`. In C: `I32* IOCtl`.
        """
        call = Call(self._driver, "start_tablemotion", "_DMC_01_start_tablemotion")
        card, nodes, slots = call.axes(addresses, 1, 12)
        c_axis_count = len(slots)
        nodes = call.padded_copy("NodeID", nodes)
        slots = call.padded_copy("SlotID", slots)
        c_point_count = call.length("labels", labels, 1, I32_MAX)
        c_table = call.integer("table", table, 0, 32767)
        c_positions = call.copy_list(
            "positions",
            positions,
            call.padded_input("PositionData", "I32", c_point_count * c_axis_count),
            c_point_count * c_axis_count,
            I32_MIN,
            I32_MAX,
        )
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_ramp_time = call.number("ramp_time", ramp_time, 0, 1000)
        c_filter_stages = call.integer("filter_stages", filter_stages, 0, 65535)
        c_cycles = call.integer("cycles", cycles, 0, 65535)
        c_labels = call.copy_list(
            "labels",
            labels,
            call.padded_input("Motion_No", "U32", c_point_count),
            c_point_count,
            0,
            U32_MAX,
        )
        c_outputs = call.copy_list(
            "outputs",
            outputs,
            call.padded_input("IOCtl", "I32", c_point_count),
            c_point_count,
            I32_MIN,
            I32_MAX,
        )
        call.command(
            card,
            nodes,
            slots,
            c_table,
            c_positions,
            c_point_count,
            c_axis_count,
            c_max_velocity,
            c_ramp_time,
            c_filter_stages,
            c_cycles,
            c_labels,
            c_outputs,
        )

    def start_tablemotion2(
        self,
        addresses: Sequence[Address],
        *,
        table: int,
        positions: Sequence[int],
        velocities: Sequence[int],
        ramp_time: float,
        filter_stages: int,
        cycles: int,
        labels: Sequence[int],
        outputs: Sequence[int],
    ) -> None:
        """Loads points with a speed for each.

        C: `_DMC_01_start_tablemotion2`, no section in the manual. It needs Delta's library of 2017
        or later. It is not simulated.

        Args:
            addresses: 1 to 12 different axes of one card.
            table: The number of the table. A program in the field uses 0 and 1. Range: 0 or more.
                In C: `I16 TableNo`.
            positions: Point by point, an entry for each axis. Whether they are absolute is unknown.
                Unit: pulse. Length: `point_count` × `axis_count`. In C: `I32* PositionData`.
            velocities: The speed at each point. Unit: pulse/s. Length: `point_count`. In C: `I32*
                MaxVelocity`.
            ramp_time: The time of both ramps. Unit: s. Range: 0 to 1000. In C: `F64 Tacc_Tdec`.
            filter_stages: The stages of the smoothing filter. The sources allow 1 and 2, and differ
                on 0. In C: `U16 AMFNum`.
            cycles: How often it runs. Unless this is 1, the path must end at its start. In C: `U16
                cycle`.
            labels: A number of your own for each point. Length: `point_count`. In C: `U32*
                Motion_No`.
            outputs: For each point, probably a mask of the table's four outputs. Length:
                `point_count`. In C: `I32* IOCtl`.
        """
        call = Call(self._driver, "start_tablemotion2", "_DMC_01_start_tablemotion2")
        card, nodes, slots = call.axes(addresses, 1, 12)
        c_axis_count = len(slots)
        nodes = call.padded_copy("NodeID", nodes)
        slots = call.padded_copy("SlotID", slots)
        c_point_count = call.length("velocities", velocities, 1, I32_MAX)
        c_table = call.integer("table", table, 0, 32767)
        c_positions = call.copy_list(
            "positions",
            positions,
            call.padded_input("PositionData", "I32", c_point_count * c_axis_count),
            c_point_count * c_axis_count,
            I32_MIN,
            I32_MAX,
        )
        c_velocities = call.copy_list(
            "velocities",
            velocities,
            call.padded_input("MaxVelocity", "I32", c_point_count),
            c_point_count,
            I32_MIN,
            I32_MAX,
        )
        c_ramp_time = call.number("ramp_time", ramp_time, 0, 1000)
        c_filter_stages = call.integer("filter_stages", filter_stages, 0, 65535)
        c_cycles = call.integer("cycles", cycles, 0, 65535)
        c_labels = call.copy_list(
            "labels",
            labels,
            call.padded_input("Motion_No", "U32", c_point_count),
            c_point_count,
            0,
            U32_MAX,
        )
        c_outputs = call.copy_list(
            "outputs",
            outputs,
            call.padded_input("IOCtl", "I32", c_point_count),
            c_point_count,
            I32_MIN,
            I32_MAX,
        )
        call.command(
            card,
            nodes,
            slots,
            c_table,
            c_positions,
            c_velocities,
            c_point_count,
            c_axis_count,
            c_ramp_time,
            c_filter_stages,
            c_cycles,
            c_labels,
            c_outputs,
        )

    def start_tablemotion_cyclemode(self, card: int, *, table: int) -> None:
        """Probably starts the points that were loaded.

        C: `_DMC_01_start_tablemotion_cyclemode`, no section in the manual. It needs Delta's library
        of 2017 or later. It is not simulated.

        Args:
            table: The number of the table. A program in the field uses 0 and 1. Range: 0 or more.
                In C: `I16 TableNo`.
        """
        call = Call(
            self._driver, "start_tablemotion_cyclemode", "_DMC_01_start_tablemotion_cyclemode"
        )
        card = call.card(card)
        c_table = call.integer("table", table, 0, 32767)
        call.command(card, c_table)

    def start_tablemotion_buffer(
        self,
        addresses: Sequence[Address],
        *,
        table: int,
        positions: Sequence[int],
        max_velocity: int,
        ramp_time: float,
        single_step: bool,
        labels: Sequence[int],
        filter_stages: int,
        outputs: Sequence[int],
    ) -> None:
        """Feeds a running table with points that are passed at one speed.

        C: `_DMC_01_start_tablemotion_buffer`, no section in the manual. It needs Delta's library of
        2017 or later. It is not simulated.

        Args:
            addresses: 1 to 12 different axes of one card.
            table: The number of the table. A program in the field uses 0 and 1. Range: 0 or more.
                In C: `I16 TableNo`.
            positions: Point by point, an entry for each axis. Whether they are absolute is unknown.
                Unit: pulse. Length: `point_count` × `axis_count`. In C: `I32* PositionData`.
            max_velocity: The top speed. Unit: pulse/s. Range: 1 or more. In C: `I32 MaxVel`.
            ramp_time: The time of both ramps. Unit: s. Range: 0 to 1000. In C: `F64 Tacc_Tdec`.
            single_step: True runs one point at a time. In C: `U16 Single_Step_Enable`.
            labels: A number of your own for each point. Length: `point_count`. In C: `U32*
                Motion_No`.
            filter_stages: The stages of the smoothing filter. The sources allow 1 and 2, and differ
                on 0. In C: `U16 AMFNum`.
            outputs: For each point, probably a mask of the table's four outputs. Length:
                `point_count`. In C: `I32* IOCtl`.
        """
        call = Call(self._driver, "start_tablemotion_buffer", "_DMC_01_start_tablemotion_buffer")
        card, nodes, slots = call.axes(addresses, 1, 12)
        c_axis_count = len(slots)
        nodes = call.padded_copy("NodeID", nodes)
        slots = call.padded_copy("SlotID", slots)
        c_point_count = call.length("labels", labels, 1, I32_MAX)
        c_table = call.integer("table", table, 0, 32767)
        c_positions = call.copy_list(
            "positions",
            positions,
            call.padded_input("PositionData", "I32", c_point_count * c_axis_count),
            c_point_count * c_axis_count,
            I32_MIN,
            I32_MAX,
        )
        c_max_velocity = call.integer("max_velocity", max_velocity, 1, I32_MAX)
        c_ramp_time = call.number("ramp_time", ramp_time, 0, 1000)
        c_single_step = call.flag("single_step", single_step)
        c_labels = call.copy_list(
            "labels",
            labels,
            call.padded_input("Motion_No", "U32", c_point_count),
            c_point_count,
            0,
            U32_MAX,
        )
        c_filter_stages = call.integer("filter_stages", filter_stages, 0, 65535)
        c_outputs = call.copy_list(
            "outputs",
            outputs,
            call.padded_input("IOCtl", "I32", c_point_count),
            c_point_count,
            I32_MIN,
            I32_MAX,
        )
        call.command(
            card,
            nodes,
            slots,
            c_table,
            c_positions,
            c_point_count,
            c_axis_count,
            c_max_velocity,
            c_ramp_time,
            c_single_step,
            c_labels,
            c_filter_stages,
            c_outputs,
        )

    def start_tablemotion_buffer2(
        self,
        addresses: Sequence[Address],
        *,
        table: int,
        positions: Sequence[int],
        velocities: Sequence[int],
        ramp_time: float,
        single_step: bool,
        labels: Sequence[int],
        filter_stages: int,
        outputs: Sequence[int],
    ) -> None:
        """Feeds a running table with points and a speed for each.

        C: `_DMC_01_start_tablemotion_buffer2`, no section in the manual. It needs Delta's library
        of 2017 or later. It is not simulated.

        Args:
            addresses: 1 to 12 different axes of one card.
            table: The number of the table. A program in the field uses 0 and 1. Range: 0 or more.
                In C: `I16 TableNo`.
            positions: Point by point, an entry for each axis. Whether they are absolute is unknown.
                Unit: pulse. Length: `point_count` × `axis_count`. In C: `I32* PositionData`.
            velocities: The speed at each point. Unit: pulse/s. Length: `point_count`. In C: `I32*
                MaxVelocity`.
            ramp_time: The time of both ramps. Unit: s. Range: 0 to 1000. In C: `F64 Tacc_Tdec`.
            single_step: True runs one point at a time. In C: `U16 Single_Step_Enable`.
            labels: A number of your own for each point. Length: `point_count`. In C: `U32*
                Motion_No`.
            filter_stages: The stages of the smoothing filter. The sources allow 1 and 2, and differ
                on 0. In C: `U16 AMFNum`.
            outputs: For each point, probably a mask of the table's four outputs. Length:
                `point_count`. In C: `I32* IOCtl`.
        """
        call = Call(self._driver, "start_tablemotion_buffer2", "_DMC_01_start_tablemotion_buffer2")
        card, nodes, slots = call.axes(addresses, 1, 12)
        c_axis_count = len(slots)
        nodes = call.padded_copy("NodeID", nodes)
        slots = call.padded_copy("SlotID", slots)
        c_point_count = call.length("velocities", velocities, 1, I32_MAX)
        c_table = call.integer("table", table, 0, 32767)
        c_positions = call.copy_list(
            "positions",
            positions,
            call.padded_input("PositionData", "I32", c_point_count * c_axis_count),
            c_point_count * c_axis_count,
            I32_MIN,
            I32_MAX,
        )
        c_velocities = call.copy_list(
            "velocities",
            velocities,
            call.padded_input("MaxVelocity", "I32", c_point_count),
            c_point_count,
            I32_MIN,
            I32_MAX,
        )
        c_ramp_time = call.number("ramp_time", ramp_time, 0, 1000)
        c_single_step = call.flag("single_step", single_step)
        c_labels = call.copy_list(
            "labels",
            labels,
            call.padded_input("Motion_No", "U32", c_point_count),
            c_point_count,
            0,
            U32_MAX,
        )
        c_filter_stages = call.integer("filter_stages", filter_stages, 0, 65535)
        c_outputs = call.copy_list(
            "outputs",
            outputs,
            call.padded_input("IOCtl", "I32", c_point_count),
            c_point_count,
            I32_MIN,
            I32_MAX,
        )
        call.command(
            card,
            nodes,
            slots,
            c_table,
            c_positions,
            c_velocities,
            c_point_count,
            c_axis_count,
            c_ramp_time,
            c_single_step,
            c_labels,
            c_filter_stages,
            c_outputs,
        )

    def start_tablemotion_profile_planning_para(
        self,
        card: int,
        *,
        table: int,
        smoothing_length: int,
        corner_velocity: int,
        find_curves: int,
        curve_length: int,
        curve_angle: float,
        arc_velocity: int,
        arc_radius: int,
    ) -> None:
        """Sets how the library finds corners and curves when it works speeds out.

        C: `_DMC_01_start_tablemotion_profile_planning_para`, no section in the manual. It needs
        Delta's library of 2017 or later. It is not simulated.

        Args:
            table: The number of the table. A program in the field uses 0 and 1. Range: 0 or more.
                In C: `I16 TableNo`.
            smoothing_length: Probably the length below which segments are smoothed. Unit: unknown.
                In C: `I32 NanoSmoothDecectionLength`.
            corner_velocity: Probably the speed in a corner. Unit: unknown. In C: `I32
                RefTurnOnSpd`.
            find_curves: Probably 1 to look for curves. In C: `I16 CurveDecectionFlag`.
            curve_length: Probably the longest segment of a curve. Unit: unknown. In C: `I32
                CurveDecectionLength`.
            curve_angle: Probably the sharpest bend of a curve. Unit: unknown. In C: `F64
                CurveDecectionAngle`.
            arc_velocity: Probably the speed allowed at `arc_radius`. Unit: unknown. In C: `I32
                ArcRefSpeed`.
            arc_radius: The radius that goes with `arc_velocity`. Unit: unknown. In C: `I32
                ArcRefRadius`.
        """
        call = Call(
            self._driver,
            "start_tablemotion_profile_planning_para",
            "_DMC_01_start_tablemotion_profile_planning_para",
        )
        card = call.card(card)
        c_table = call.integer("table", table, 0, 32767)
        c_smoothing_length = call.integer("smoothing_length", smoothing_length, I32_MIN, I32_MAX)
        c_corner_velocity = call.integer("corner_velocity", corner_velocity, I32_MIN, I32_MAX)
        c_find_curves = call.integer("find_curves", find_curves, -32768, 32767)
        c_curve_length = call.integer("curve_length", curve_length, I32_MIN, I32_MAX)
        c_curve_angle = call.number("curve_angle", curve_angle, -INFINITY, INFINITY)
        c_arc_velocity = call.integer("arc_velocity", arc_velocity, I32_MIN, I32_MAX)
        c_arc_radius = call.integer("arc_radius", arc_radius, I32_MIN, I32_MAX)
        call.command(
            card,
            c_table,
            c_smoothing_length,
            c_corner_velocity,
            c_find_curves,
            c_curve_length,
            c_curve_angle,
            c_arc_velocity,
            c_arc_radius,
        )

    def start_tablemotion_profilemode(self, card: int, *, table: int) -> None:
        """Starts points whose speeds the library has worked out.

        C: `_DMC_01_start_tablemotion_profilemode`, no section in the manual. It needs Delta's
        library of 2017 or later. It is not simulated.

        Args:
            table: The number of the table. A program in the field uses 0 and 1. Range: 0 or more.
                In C: `I16 TableNo`.
        """
        call = Call(
            self._driver, "start_tablemotion_profilemode", "_DMC_01_start_tablemotion_profilemode"
        )
        card = call.card(card)
        c_table = call.integer("table", table, 0, 32767)
        call.command(card, c_table)

    def tablemotion_feedrate_overwrite(
        self, card: int, *, table: int, percent: int, change_time: float
    ) -> None:
        """Overrides the speed of a table.

        C: `_DMC_01_tablemotion_feedrate_overwrite`, no section in the manual. It needs Delta's
        library of 2017 or later. It is not simulated.

        Args:
            table: The number of the table. A program in the field uses 0 and 1. Range: 0 or more.
                In C: `I16 TableNo`.
            percent: Its range is unknown. Unit: %. In C: `I32 ratio`.
            change_time: The time that the change takes. Unit: s. Range: 0 to 1000. In C: `F64 sec`.
        """
        call = Call(
            self._driver, "tablemotion_feedrate_overwrite", "_DMC_01_tablemotion_feedrate_overwrite"
        )
        card = call.card(card)
        c_table = call.integer("table", table, 0, 32767)
        c_percent = call.integer("percent", percent, I32_MIN, I32_MAX)
        c_change_time = call.number("change_time", change_time, 0, 1000)
        call.command(card, c_table, c_percent, c_change_time)

    def tablemotion_feedhold(
        self, card: int, *, table: int, hold: bool, change_time: float
    ) -> None:
        """Holds a table on its path, or lets it go on.

        C: `_DMC_01_tablemotion_feedhold`, no section in the manual. It needs Delta's library of
        2017 or later. It is not simulated.

        Args:
            table: The number of the table. A program in the field uses 0 and 1. Range: 0 or more.
                In C: `I16 TableNo`.
            hold: Probably true to hold and false to go on. In C: `U16 On_Off`.
            change_time: The time that the change takes. Unit: s. Range: 0 to 1000. In C: `F64 sec`.
        """
        call = Call(self._driver, "tablemotion_feedhold", "_DMC_01_tablemotion_feedhold")
        card = call.card(card)
        c_table = call.integer("table", table, 0, 32767)
        c_hold = call.flag("hold", hold)
        c_change_time = call.number("change_time", change_time, 0, 1000)
        call.command(card, c_table, c_hold, c_change_time)

    def set_tablemotion_blending_ratio(self, card: int, *, table: int, ratio: int) -> None:
        """Sets how much a table's segments run into each other.

        C: `_DMC_01_set_tablemotion_blending_ratio`, no section in the manual. It needs Delta's
        library of 2017 or later. It is not simulated.

        Args:
            table: The number of the table. A program in the field uses 0 and 1. Range: 0 or more.
                In C: `I16 TableNo`.
            ratio: The overlap. Unit: unknown. In C: `U32 Ratio`.
        """
        call = Call(
            self._driver, "set_tablemotion_blending_ratio", "_DMC_01_set_tablemotion_blending_ratio"
        )
        card = call.card(card)
        c_table = call.integer("table", table, 0, 32767)
        c_ratio = call.integer("ratio", ratio, 0, U32_MAX)
        call.command(card, c_table, c_ratio)

    def set_tablemotion_ioctl_mapping(
        self, address: Address, *, table: int, output: int, bit: int
    ) -> None:
        """Wires one of a table's four outputs to a terminal of a module.

        C: `_DMC_01_set_tablemotion_ioctl_mapping`, no section in the manual. It needs Delta's
        library of 2017 or later. It is not simulated.

        Args:
            table: The number of the table. A program in the field uses 0 and 1. Range: 0 or more.
                In C: `I16 TableNo`.
            output: The table's output. Range: 0 to 3. In C: `U16 ionum`.
            bit: The terminal. In C: `U16 iobit`.
        """
        call = Call(
            self._driver, "set_tablemotion_ioctl_mapping", "_DMC_01_set_tablemotion_ioctl_mapping"
        )
        card, node, slot = call.slot(address)
        c_table = call.integer("table", table, 0, 32767)
        c_output = call.integer("output", output, 0, 3)
        c_bit = call.integer("bit", bit, 0, 65535)
        call.command(card, c_table, c_output, node, slot, c_bit)

    def tablemotion_single_step(self, card: int, *, table: int, enabled: bool) -> None:
        """Makes a table run one point at a time, or no longer.

        C: `_DMC_01_TableMotion_Single_Step`, no section in the manual. It needs Delta's library of
        2018 or later. It is not simulated.

        Args:
            table: The number of the table. A program in the field uses 0 and 1. Range: 0 or more.
                In C: `I16 TableNo`.
            enabled: True turns it on. In C: `U16 Enable`.
        """
        call = Call(self._driver, "tablemotion_single_step", "_DMC_01_TableMotion_Single_Step")
        card = call.card(card)
        c_table = call.integer("table", table, 0, 32767)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, c_table, c_enabled)

    def execute_single_step(self, card: int, *, table: int) -> None:
        """Lets a table that runs one point at a time take the next.

        C: `_DMC_01_Execute_Single_Step`, no section in the manual. It needs Delta's library of 2018
        or later. It is not simulated.

        Args:
            table: The number of the table. A program in the field uses 0 and 1. Range: 0 or more.
                In C: `I16 TableNo`.
        """
        call = Call(self._driver, "execute_single_step", "_DMC_01_Execute_Single_Step")
        card = call.card(card)
        c_table = call.integer("table", table, 0, 32767)
        call.command(card, c_table)

    def get_tablemotion_length(self, card: int, *, table: int) -> int:
        """Counts the points of a table.

        C: `_DMC_01_get_tablemotion_length`, no section in the manual. It needs Delta's library of
        2017 or later. It is not simulated.

        Args:
            table: The number of the table. A program in the field uses 0 and 1. Range: 0 or more.
                In C: `I16 TableNo`.

        Returns:
            Probably those that have not run yet.
        """
        call = Call(self._driver, "get_tablemotion_length", "_DMC_01_get_tablemotion_length")
        card = call.card(card)
        c_table = call.integer("table", table, 0, 32767)
        c_points = call.padded_output("cnt", "I32", 1)
        call.read(card, c_table, c_points)
        return c_points[0]

    def get_tablemotion_cycle(self, card: int, *, table: int) -> int:
        """Counts the rounds of a table.

        C: `_DMC_01_get_tablemotion_cycle`, no section in the manual. It needs Delta's library of
        2017 or later. It is not simulated.

        Args:
            table: The number of the table. A program in the field uses 0 and 1. Range: 0 or more.
                In C: `I16 TableNo`.

        Returns:
            Whether they are done or to come is unknown.
        """
        call = Call(self._driver, "get_tablemotion_cycle", "_DMC_01_get_tablemotion_cycle")
        card = call.card(card)
        c_table = call.integer("table", table, 0, 32767)
        c_cycles = call.padded_output("cycle", "I32", 1)
        call.read(card, c_table, c_cycles)
        return c_cycles[0]

    def get_tablemotion_feedrate(self, card: int, *, table: int) -> int:
        """Gives the override of a table's speed.

        C: `_DMC_01_get_tablemotion_feedrate`, no section in the manual. It needs Delta's library of
        2017 or later. It is not simulated.

        Args:
            table: The number of the table. A program in the field uses 0 and 1. Range: 0 or more.
                In C: `I16 TableNo`.

        Returns:
            The present override. Unit: %.
        """
        call = Call(self._driver, "get_tablemotion_feedrate", "_DMC_01_get_tablemotion_feedrate")
        card = call.card(card)
        c_table = call.integer("table", table, 0, 32767)
        c_percent = call.padded_output("feedrate", "I16", 1)
        call.read(card, c_table, c_percent)
        return c_percent[0]

    def get_tablemotion_current_speed(self, card: int, *, table: int) -> int:
        """Gives the speed of a table.

        C: `_DMC_01_get_tablemotion_current_speed`, no section in the manual. It needs Delta's
        library of 2017 or later. It is not simulated.

        Args:
            table: The number of the table. A program in the field uses 0 and 1. Range: 0 or more.
                In C: `I16 TableNo`.

        Returns:
            The present speed. Unit: unknown.
        """
        call = Call(
            self._driver, "get_tablemotion_current_speed", "_DMC_01_get_tablemotion_current_speed"
        )
        card = call.card(card)
        c_table = call.integer("table", table, 0, 32767)
        c_velocity = call.padded_output("CurrentSpeed", "I32", 1)
        call.read(card, c_table, c_velocity)
        return c_velocity[0]

    def get_tablemotion_vector_speed(self, card: int, *, table: int) -> float:
        """Gives the speed along a table's path, with a fraction.

        C: `_DMC_01_get_tablemotion_vector_speed`, no section in the manual. It needs Delta's
        library of 2017 or later. It is not simulated.

        Args:
            table: The number of the table. A program in the field uses 0 and 1. Range: 0 or more.
                In C: `I16 TableNo`.

        Returns:
            The present speed. Unit: unknown.
        """
        call = Call(
            self._driver, "get_tablemotion_vector_speed", "_DMC_01_get_tablemotion_vector_speed"
        )
        card = call.card(card)
        c_table = call.integer("table", table, 0, 32767)
        c_velocity = call.padded_output("vectorspeed", "F64", 1)
        call.read(card, c_table, c_velocity)
        return c_velocity[0]

    def get_tablemotion_now_motionno(self, card: int, *, table: int) -> int:
        """Gives the label of a table's running point.

        C: `_DMC_01_Get_TableMotion_Now_MotionNo`, no section in the manual. It needs Delta's
        library of 2018 or later. It is not simulated.

        Args:
            table: The number of the table. A program in the field uses 0 and 1. Range: 0 or more.
                In C: `I16 TableNo`.

        Returns:
            The number that you gave it.
        """
        call = Call(
            self._driver, "get_tablemotion_now_motionno", "_DMC_01_Get_TableMotion_Now_MotionNo"
        )
        card = call.card(card)
        c_table = call.integer("table", table, 0, 32767)
        c_label = call.padded_output("MotionNo", "U32", 1)
        call.read(card, c_table, c_label)
        return c_label[0]
