# Generated from spec/functions/42-other.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..._calls.buffers import allocate
from ..._calls.call import Call, Wrappers
from ..._calls.checks import I32_MAX, I32_MIN, INFINITY


@dataclass(frozen=True)
class AppGetCircleEndpointResult:
    """The result of `app_get_circle_endpoint`."""

    end_x: int
    """The end, on the first axis. Unit: pulse. In C: `I32* end_x`."""
    end_y: int
    """The end, on the second axis. Unit: pulse. In C: `I32* end_y`."""


@dataclass(frozen=True)
class AppGetCircleCenterPointResult:
    """The result of `app_get_circle_center_point`."""

    center_x: int
    """The centre, on the first axis. Unit: pulse. In C: `I32* Center_X`."""
    center_y: int
    """The centre, on the second axis. Unit: pulse. In C: `I32* Center_Y`."""


class OtherApi(Wrappers):
    """Circle helpers, debug log and DDA table: chapter 42 of the manual."""

    def app_get_circle_endpoint(
        self, *, start_x: int, start_y: int, center_x: int, center_y: int, angle: float
    ) -> AppGetCircleEndpointResult:
        """Works out where an arc ends.

        C: `_misc_app_get_circle_endpoint`, manual 42.1.

        Args:
            start_x: The start, on the first axis. Unit: pulse. In C: `I32 Start_X`.
            start_y: The start, on the second axis. Unit: pulse. In C: `I32 Start_Y`.
            center_x: The centre, on the first axis. Unit: pulse. In C: `I32 Center_X`.
            center_y: The centre, on the second axis. Unit: pulse. In C: `I32 Center_Y`.
            angle: Positive is clockwise, with X to the right and Y up. Unit: degree. In C: `F64
                Angle`.
        """
        call = Call(self._driver, "app_get_circle_endpoint", "_misc_app_get_circle_endpoint")
        c_start_x = call.integer("start_x", start_x, I32_MIN, I32_MAX)
        c_start_y = call.integer("start_y", start_y, I32_MIN, I32_MAX)
        c_center_x = call.integer("center_x", center_x, I32_MIN, I32_MAX)
        c_center_y = call.integer("center_y", center_y, I32_MIN, I32_MAX)
        c_angle = call.number("angle", angle, -INFINITY, INFINITY)
        c_end_x = allocate("I32")
        c_end_y = allocate("I32")
        call.read(c_start_x, c_start_y, c_center_x, c_center_y, c_angle, c_end_x, c_end_y)
        return AppGetCircleEndpointResult(end_x=c_end_x[0], end_y=c_end_y[0])

    def app_get_circle_center_point(
        self, *, start_x: int, start_y: int, end_x: int, end_y: int, angle: float
    ) -> AppGetCircleCenterPointResult:
        """Works out the centre of an arc.

        C: `_misc_app_get_circle_center_point`, manual 42.2.

        Args:
            start_x: The start, on the first axis. Unit: pulse. In C: `I32 Start_X`.
            start_y: The start, on the second axis. Unit: pulse. In C: `I32 Start_Y`.
            end_x: The end, on the first axis. Unit: pulse. In C: `I32 End_x`.
            end_y: The end, on the second axis. Unit: pulse. In C: `I32 End_y`.
            angle: Positive is clockwise, with X to the right and Y up. Unit: degree. Not a multiple
                of 360. In C: `F64 Angle`.
        """
        call = Call(
            self._driver, "app_get_circle_center_point", "_misc_app_get_circle_center_point"
        )
        c_start_x = call.integer("start_x", start_x, I32_MIN, I32_MAX)
        c_start_y = call.integer("start_y", start_y, I32_MIN, I32_MAX)
        c_end_x = call.integer("end_x", end_x, I32_MIN, I32_MAX)
        c_end_y = call.integer("end_y", end_y, I32_MIN, I32_MAX)
        c_angle = call.number("angle", angle, -INFINITY, INFINITY)
        call.not_multiple("angle", c_angle, 360)
        c_center_x = allocate("I32")
        c_center_y = allocate("I32")
        call.read(c_start_x, c_start_y, c_end_x, c_end_y, c_angle, c_center_x, c_center_y)
        return AppGetCircleCenterPointResult(center_x=c_center_x[0], center_y=c_center_y[0])

    def set_record_debuging(self, *, enabled: bool) -> None:
        """Turns the library's log of calls on or off. The dispatcher reports any failure as 904.

        C: `_misc_set_record_debuging`, manual 42.3.

        Args:
            enabled: True turns it on. In C: `U16 enable`.
        """
        call = Call(self._driver, "set_record_debuging", "_misc_set_record_debuging")
        c_enabled = call.flag("enabled", enabled)
        call.command(c_enabled)

    def open_record_debuging_file(self, card: int, *, path: str, open: bool) -> None:
        """Sends the log of calls to a file, or ends that.

        Assumed: The last argument of the debug file call is 1 to open the file and 0 to close it,
        as in Delta's demo.

        C: `_misc_open_record_debuging_file`, manual 42.4 (number inferred).

        Args:
            path: The file. In C: `CSTR file_name`.
            open: True opens it; false closes it. It rests on the assumption `debugFileFlag`. In C:
                `U16 open`.
        """
        call = Call(self._driver, "open_record_debuging_file", "_misc_open_record_debuging_file")
        card = call.card(card)
        c_path = call.text("path", path)
        c_open = call.flag("open", open)
        call.command(card, c_path, c_open)

    def enable_dda_mode(
        self, card: int, *, enabled: bool | None = None, nodes: Sequence[int] | None = None
    ) -> None:
        """Lets the DDA table drive the axes, or ends that.

        Assumed: enable_dda_mode takes a mask in which bit n is node n + 1, as in Delta's later
        demo. The manual has it take 0 or 1.

        C: `_DMC_01_enable_dda_mode`, manual 42.5.

        Args:
            enabled: True sends the mask of all 12 nodes. The manual's 1 would drive node 1 alone.
                It rests on the assumption `ddaMask`. In C: `U16 enable`.
            nodes: The nodes that the table drives, sent as a mask as in Delta's later demo. An
                empty list ends the mode. Range: 1 to 12. In C: `U16 enable`.
        """
        call = Call(self._driver, "enable_dda_mode", "_DMC_01_enable_dda_mode")
        card = call.card(card)
        if call.instead("nodes", nodes, "enabled", enabled):
            c_enabled = call.bit_list("nodes", nodes, 1, 12)
        else:
            c_enabled = call.flag("enabled", enabled, 4095)
        call.command(card, c_enabled)

    def set_dda_data(self, card: int, *, positions: Sequence[int]) -> None:
        """Appends one cycle's positions to the DDA table.

        Assumed: The card plays one DDA row in each cycle. Entry i moves node i + 1, as in Delta's
        demo.

        C: `_DMC_01_set_dda_data`, manual 42.6.

        Args:
            positions: An absolute position for each of nodes 1-12. Unit: pulse. It rests on the
                assumption `ddaRows`. Length: 12. In C: `I32* abs_pos`.
        """
        call = Call(self._driver, "set_dda_data", "_DMC_01_set_dda_data")
        card = call.card(card)
        c_positions = call.copy_list(
            "positions", positions, allocate("I32", 12), 12, I32_MIN, I32_MAX
        )
        call.command(card, c_positions)

    def get_dda_cnt(self, card: int) -> int:
        """Counts the rows of the DDA table that have not been played.

        C: `_DMC_01_get_dda_cnt`, manual 42.7 (number inferred).

        Returns:
            The rows that wait.
        """
        call = Call(self._driver, "get_dda_cnt", "_DMC_01_get_dda_cnt")
        card = call.card(card)
        c_rows = allocate("U16")
        call.read(card, c_rows)
        return c_rows[0]

    def get_cardtype_errorcode(self) -> list[int]:
        """Gives the real codes behind a status of 904.

        C: `_DMC_01_get_cardtype_errorcode`, no section in the manual. Only the dispatcher exports
        it.

        Returns:
            The A01/B01's code, then the F01's. Length: 2.
        """
        call = Call(self._driver, "get_cardtype_errorcode", "_DMC_01_get_cardtype_errorcode")
        c_codes = allocate("U16", 2)
        call.read(c_codes)
        return c_codes[:2]

    def clear_cardtype_errorcode(self) -> None:
        """Forgets the codes behind a status of 904.

        C: `_DMC_01_clear_cardtype_errorcode`, no section in the manual. Only the dispatcher exports
        it.
        """
        call = Call(self._driver, "clear_cardtype_errorcode", "_DMC_01_clear_cardtype_errorcode")
        call.command()
