# Generated from spec/functions/pvt.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from collections.abc import Sequence

from ..._address import Address
from ..._calls.call import Call, Wrappers
from ..._calls.checks import I32_MAX, INFINITY
from ..enums import Positioning


class PvtApi(Wrappers):
    """Moves by position, speed and time: beyond the manual."""

    def start_pvt(
        self,
        address: Address,
        *,
        positions: Sequence[float],
        times: Sequence[float],
        velocities: Sequence[float],
        positioning: Positioning,
    ) -> None:
        """Passes points at given times and speeds.

        C: `_DMC_01_Start_PVT`, no section in the manual. It needs Delta's library of 2017 or later.
        It is not simulated.

        Args:
            positions: The points. Unit: pulse. Length: `point_count`. In C: `F64* Position`.
            times: A time for each point. Whether it counts from the start or from the point before
                is unknown. Unit: unknown. Length: `point_count`. In C: `F64* Time`.
            velocities: The speed at each point. Unit: unknown. Length: `point_count`. In C: `F64*
                Velocity`.
            positioning: How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4
                have the two the wrong way round. In C: `U16 m_r_a`.
        """
        call = Call(self._driver, "start_pvt", "_DMC_01_Start_PVT")
        card, node, slot = call.slot(address)
        c_point_count = call.length("positions", positions, 1, I32_MAX)
        c_positions = call.copy_list(
            "positions",
            positions,
            call.padded_input("Position", "F64", c_point_count),
            c_point_count,
            -INFINITY,
            INFINITY,
        )
        c_times = call.copy_list(
            "times",
            times,
            call.padded_input("Time", "F64", c_point_count),
            c_point_count,
            -INFINITY,
            INFINITY,
        )
        c_velocities = call.copy_list(
            "velocities",
            velocities,
            call.padded_input("Velocity", "F64", c_point_count),
            c_point_count,
            -INFINITY,
            INFINITY,
        )
        c_positioning = call.member("positioning", positioning, Positioning)
        call.command(
            card, node, slot, c_positions, c_times, c_velocities, c_point_count, c_positioning
        )

    def start_pvtcomplete(
        self,
        address: Address,
        *,
        positions: Sequence[float],
        times: Sequence[float],
        start_velocity: float,
        end_velocity: float,
        positioning: Positioning,
    ) -> None:
        """Passes points at given times. The card works out the speeds between the ends.

        C: `_DMC_01_Start_PVTComplete`, no section in the manual. It needs Delta's library of 2017
        or later. It is not simulated.

        Args:
            positions: The points. Unit: pulse. Length: `point_count`. In C: `F64* Position`.
            times: A time for each point. Whether it counts from the start or from the point before
                is unknown. Unit: unknown. Length: `point_count`. In C: `F64* Time`.
            start_velocity: The speed at the first point. Unit: unknown. In C: `F64 Str_Vel`.
            end_velocity: The speed at the last point. Unit: unknown. In C: `F64 End_Vel`.
            positioning: How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4
                have the two the wrong way round. In C: `U16 m_r_a`.
        """
        call = Call(self._driver, "start_pvtcomplete", "_DMC_01_Start_PVTComplete")
        card, node, slot = call.slot(address)
        c_point_count = call.length("positions", positions, 1, I32_MAX)
        c_positions = call.copy_list(
            "positions",
            positions,
            call.padded_input("Position", "F64", c_point_count),
            c_point_count,
            -INFINITY,
            INFINITY,
        )
        c_times = call.copy_list(
            "times",
            times,
            call.padded_input("Time", "F64", c_point_count),
            c_point_count,
            -INFINITY,
            INFINITY,
        )
        c_start_velocity = call.number("start_velocity", start_velocity, -INFINITY, INFINITY)
        c_end_velocity = call.number("end_velocity", end_velocity, -INFINITY, INFINITY)
        c_positioning = call.member("positioning", positioning, Positioning)
        call.command(
            card,
            node,
            slot,
            c_positions,
            c_times,
            c_start_velocity,
            c_end_velocity,
            c_point_count,
            c_positioning,
        )

    def start_pvt_enable(self, card: int, *, nodes: Sequence[int]) -> None:
        """Probably releases the PVT moves of several axes in one cycle.

        C: `_DMC_01_Start_PVT_Enable`, no section in the manual. It needs Delta's library of 2020 or
        later. The known dispatchers do not export it; the card DLL does. It is not simulated.

        Args:
            nodes: Probably the node of each axis. Length: `axis_count`. In C: `U16* AxisArray`.
        """
        call = Call(self._driver, "start_pvt_enable", "_DMC_01_Start_PVT_Enable")
        card = call.card(card)
        c_axis_count = call.length("nodes", nodes, 1, 12)
        c_nodes = call.copy_list(
            "nodes",
            nodes,
            call.padded_input("AxisArray", "U16", c_axis_count),
            c_axis_count,
            0,
            65535,
        )
        call.command(card, c_axis_count, c_nodes)

    def get_pvt_cnt(self, address: Address) -> int:
        """Counts the points of a PVT move.

        C: `_DMC_01_get_PVT_cnt`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.

        Returns:
            Probably the number of the running one.
        """
        call = Call(self._driver, "get_pvt_cnt", "_DMC_01_get_PVT_cnt")
        card, node, slot = call.slot(address)
        c_count = call.padded_output("count", "U32", 1)
        call.read(card, node, slot, c_count)
        return c_count[0]
