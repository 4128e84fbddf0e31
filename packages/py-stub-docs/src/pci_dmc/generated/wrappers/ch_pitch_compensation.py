# Generated from spec/functions/pitch-compensation.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from collections.abc import Sequence

from ..._address import Address
from ..._calls.call import Call, Wrappers
from ..._calls.checks import I32_MAX, I32_MIN
from ..enums import Direction, PitchTableMode


class PitchCompensationApi(Wrappers):
    """Pitch compensation: beyond the manual."""

    def set_cam_enable(self, address: Address, *, enabled: bool) -> None:
        """Switches the correction of an axis's screw on or off. It has nothing to do with the
        E-cam.

        Assumed: Pitch compensation draws straight lines between its points, keeps the nearest
        point's correction beyond them, and takes effect as the axis next moves. Direction 0 is
        positive travel, and its table is the single one. set_cam_table2 holds positions too. The
        position counter shows the correction, and the command counter does not. A move that ends
        before the first point answers 148.

        C: `_DMC_01_set_cam_enable`, no section in the manual. Devices: servo, pulseMode2. It needs
        Delta's library of 2017 or later.

        Args:
            enabled: True corrects. Delta's demo turns it on before it loads the tables. In C: `U16
                on_off`.
        """
        call = Call(self._driver, "set_cam_enable", "_DMC_01_set_cam_enable")
        card, node, slot = call.slot(address)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, node, slot, c_enabled)

    def set_cam_mode(self, address: Address, *, mode: PitchTableMode) -> None:
        """Says whether each direction of travel has a table of its own.

        Assumed: Pitch compensation draws straight lines between its points, keeps the nearest
        point's correction beyond them, and takes effect as the axis next moves. Direction 0 is
        positive travel, and its table is the single one. set_cam_table2 holds positions too. The
        position counter shows the correction, and the command counter does not. A move that ends
        before the first point answers 148.

        C: `_DMC_01_set_cam_mode`, no section in the manual. Devices: servo, pulseMode2. It needs
        Delta's library of 2017 or later.

        Args:
            mode: How many tables pitch compensation has. In C: `U16 Mode`.
        """
        call = Call(self._driver, "set_cam_mode", "_DMC_01_set_cam_mode")
        card, node, slot = call.slot(address)
        c_mode = call.member("mode", mode, PitchTableMode)
        call.command(card, node, slot, c_mode)

    def set_cam_pitch(self, address: Address, *, pitch: int) -> None:
        """Sets how far apart the points of the tables lie.

        Assumed: Pitch compensation draws straight lines between its points, keeps the nearest
        point's correction beyond them, and takes effect as the axis next moves. Direction 0 is
        positive travel, and its table is the single one. set_cam_table2 holds positions too. The
        position counter shows the correction, and the command counter does not. A move that ends
        before the first point answers 148.

        C: `_DMC_01_set_cam_pitch`, no section in the manual. Devices: servo, pulseMode2. It needs
        Delta's library of 2017 or later.

        Args:
            pitch: The distance from one point to the next. Unit: pulse. Range: 1 or more. In C:
                `I32 pitch`.
        """
        call = Call(self._driver, "set_cam_pitch", "_DMC_01_set_cam_pitch")
        card, node, slot = call.slot(address)
        c_pitch = call.integer("pitch", pitch, 1, I32_MAX)
        call.command(card, node, slot, c_pitch)

    def set_cam_org(self, address: Address, *, direction: Direction, origin: int) -> None:
        """Sets where a table begins.

        Assumed: Pitch compensation draws straight lines between its points, keeps the nearest
        point's correction beyond them, and takes effect as the axis next moves. Direction 0 is
        positive travel, and its table is the single one. set_cam_table2 holds positions too. The
        position counter shows the correction, and the command counter does not. A move that ends
        before the first point answers 148.

        C: `_DMC_01_set_cam_org`, no section in the manual. Devices: servo, pulseMode2. It needs
        Delta's library of 2017 or later.

        Args:
            direction: The direction of travel that it is for. In C: `I16 Dir`.
            origin: The first point. The others lie above it for positive travel, and below it for
                negative. Unit: pulse. In C: `I32 orgpos`.
        """
        call = Call(self._driver, "set_cam_org", "_DMC_01_set_cam_org")
        card, node, slot = call.slot(address)
        c_direction = call.member("direction", direction, Direction)
        c_origin = call.integer("origin", origin, I32_MIN, I32_MAX)
        call.command(card, node, slot, c_direction, c_origin)

    def set_cam_table(
        self, address: Address, *, direction: Direction, positions: Sequence[int]
    ) -> None:
        """Loads a whole table of 10,001 points.

        Assumed: Pitch compensation draws straight lines between its points, keeps the nearest
        point's correction beyond them, and takes effect as the axis next moves. Direction 0 is
        positive travel, and its table is the single one. set_cam_table2 holds positions too. The
        position counter shows the correction, and the command counter does not. A move that ends
        before the first point answers 148.

        C: `_DMC_01_set_cam_table`, no section in the manual. Devices: servo, pulseMode2. It needs
        Delta's library of 2017 or later.

        Args:
            direction: The direction of travel that it is for. In C: `I16 Dir`.
            positions: For each point, the position to command in its place; not the error. Unit:
                pulse. Length: 10001. In C: `I32* table`.
        """
        call = Call(self._driver, "set_cam_table", "_DMC_01_set_cam_table")
        card, node, slot = call.slot(address)
        c_direction = call.member("direction", direction, Direction)
        c_positions = call.copy_list(
            "positions",
            positions,
            call.padded_input("table", "I32", 10001),
            10001,
            I32_MIN,
            I32_MAX,
        )
        call.command(card, node, slot, c_direction, c_positions)

    def set_cam_table2(
        self, address: Address, *, direction: Direction, values: Sequence[int]
    ) -> None:
        """Loads a table of any length.

        Assumed: Pitch compensation draws straight lines between its points, keeps the nearest
        point's correction beyond them, and takes effect as the axis next moves. Direction 0 is
        positive travel, and its table is the single one. set_cam_table2 holds positions too. The
        position counter shows the correction, and the command counter does not. A move that ends
        before the first point answers 148.

        C: `_DMC_01_set_cam_table2`, no section in the manual. Devices: servo, pulseMode2. It needs
        Delta's library of 2017 or later.

        Args:
            direction: The direction of travel that it is for. In C: `I16 Dir`.
            values: Whether these are positions or errors is unknown. Unit: pulse. Length:
                `point_count`. In C: `I32* table`.
        """
        call = Call(self._driver, "set_cam_table2", "_DMC_01_set_cam_table2")
        card, node, slot = call.slot(address)
        c_point_count = call.length("values", values, 1, 10001)
        c_direction = call.member("direction", direction, Direction)
        c_values = call.copy_list(
            "values",
            values,
            call.padded_input("table", "I32", c_point_count),
            c_point_count,
            I32_MIN,
            I32_MAX,
        )
        call.command(card, node, slot, c_direction, c_values, c_point_count)

    def get_position_without_compensation(self, address: Address) -> int:
        """Gives the position of an axis before pitch compensation.

        C: `_DMC_01_get_position_without_Compensation`, no section in the manual. Devices: servo,
        pulseMode2. It needs Delta's library of 2020 or later. It is not simulated.

        Returns:
            The uncorrected position. Unit: pulse.
        """
        call = Call(
            self._driver,
            "get_position_without_compensation",
            "_DMC_01_get_position_without_Compensation",
        )
        card, node, slot = call.slot(address)
        c_position = call.padded_output("pos", "I32", 1)
        call.read(card, node, slot, c_position)
        return c_position[0]
