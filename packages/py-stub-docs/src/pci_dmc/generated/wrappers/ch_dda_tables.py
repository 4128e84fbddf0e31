# Generated from spec/functions/dda-tables.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from collections.abc import Sequence

from ..._calls.buffers import allocate
from ..._calls.call import Call, Wrappers
from ..._calls.checks import U32_MAX


class DdaTablesApi(Wrappers):
    """More on DDA tables: beyond the manual."""

    def clear_dda_data(self, card: int) -> None:
        """Empties the DDA table.

        Assumed: clear_dda_data leaves DDA mode on, so rows that follow it within the same cycle are
        played with no gap.

        C: `_DMC_01_clear_dda_data`, no section in the manual. It needs Delta's library of 2017 or
        later.
        """
        call = Call(self._driver, "clear_dda_data", "_DMC_01_clear_dda_data")
        card = call.card(card)
        call.command(card)

    def enable_dda_mode_group(self, card: int, *, group: int, nodes: Sequence[int]) -> None:
        """Lets one of several DDA tables drive some nodes, or ends that.

        C: `_DMC_01_enable_dda_mode_group`, no section in the manual. It needs Delta's library of
        2017 or later. It is not simulated.

        Args:
            group: The number of the table. How many there are is unknown. In C: `U16 GroupNo`.
            nodes: The nodes that it drives. An empty list ends the mode. Range: 1 to 12. In C: `U16
                enable`.
        """
        call = Call(self._driver, "enable_dda_mode_group", "_DMC_01_enable_dda_mode_group")
        card = call.card(card)
        c_group = call.integer("group", group, 0, 65535)
        c_nodes = call.bit_list("nodes", nodes, 1, 12)
        call.command(card, c_group, c_nodes)

    def set_dda_data_group(self, card: int, *, group: int, positions: Sequence[int]) -> None:
        """Adds one cycle's positions to one of several DDA tables.

        C: `_DMC_01_set_dda_data_group`, no section in the manual. It needs Delta's library of 2017
        or later. It is not simulated.

        Args:
            group: The number of the table. How many there are is unknown. In C: `U16 GroupNo`.
            positions: An absolute position for each of nodes 1-12. The type is unsigned, so pass a
                negative one plus 2³². Unit: pulse. Length: 12. In C: `U32* abs_pos`.
        """
        call = Call(self._driver, "set_dda_data_group", "_DMC_01_set_dda_data_group")
        card = call.card(card)
        c_group = call.integer("group", group, 0, 65535)
        c_positions = call.copy_list("positions", positions, allocate("U32", 12), 12, 0, U32_MAX)
        call.command(card, c_group, c_positions)

    def get_dda_cnt_group(self, card: int, *, group: int) -> int:
        """Counts the unplayed rows of one of several DDA tables.

        C: `_DMC_01_get_dda_cnt_group`, no section in the manual. It needs Delta's library of 2017
        or later. It is not simulated.

        Args:
            group: The number of the table. How many there are is unknown. In C: `U16 GroupNo`.

        Returns:
            The rows that wait.
        """
        call = Call(self._driver, "get_dda_cnt_group", "_DMC_01_get_dda_cnt_group")
        card = call.card(card)
        c_group = call.integer("group", group, 0, 65535)
        c_rows = allocate("U16")
        call.read(card, c_group, c_rows)
        return c_rows[0]

    def clear_dda_data_group(self, card: int, *, group: int) -> None:
        """Empties one of several DDA tables.

        C: `_DMC_01_clear_dda_data_group`, no section in the manual. It needs Delta's library of
        2017 or later. It is not simulated.

        Args:
            group: The number of the table. How many there are is unknown. In C: `U16 GroupNo`.
        """
        call = Call(self._driver, "clear_dda_data_group", "_DMC_01_clear_dda_data_group")
        card = call.card(card)
        c_group = call.integer("group", group, 0, 65535)
        call.command(card, c_group)
