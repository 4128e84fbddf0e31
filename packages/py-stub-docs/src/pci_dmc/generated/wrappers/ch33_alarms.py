# Generated from spec/functions/33-alarms.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._address import Address
from ..._calls.buffers import allocate
from ..._calls.call import Call, Wrappers
from ..enums import AlarmCode


class AlarmsApi(Wrappers):
    """Alarms: chapter 33 of the manual."""

    def set_ralm(self, address: Address) -> None:
        """Resets the alarm of a drive.

        C: `_DMC_01_set_ralm`, manual 33.1. Devices: servo, pulseMode1, pulseMode2.
        """
        call = Call(self._driver, "set_ralm", "_DMC_01_set_ralm")
        card, node, slot = call.slot(address)
        call.command(card, node, slot)

    def get_alm_code(self, address: Address) -> AlarmCode:
        """Gives the alarm of a drive.

        Assumed: The card returns the drive's alarm number unchanged, in hex, with nothing in the
        upper word.

        C: `_DMC_01_get_alm_code`, manual 33.2. Devices: servo, pulseMode1, pulseMode2.

        Returns:
            An alarm of a drive. It rests on the assumption `alarmNumbers`.
        """
        call = Call(self._driver, "get_alm_code", "_DMC_01_get_alm_code")
        card, node, slot = call.slot(address)
        c_alarm = allocate("U32")
        call.read(card, node, slot, c_alarm)
        return AlarmCode(c_alarm[0])

    def master_alm_code(self, card: int) -> int:
        """Gives the card's own alarm about the ring.

        Assumed: On a healthy ring the master alarm and each node's error count are 0, and the
        connection status is 1.

        C: `_DMC_01_master_alm_code`, manual 33.3.

        Returns:
            Taken to be 0 on a healthy ring. It rests on the assumption `linkStatus`.
        """
        call = Call(self._driver, "master_alm_code", "_DMC_01_master_alm_code")
        card = call.card(card)
        c_alarm = allocate("U16")
        call.read(card, c_alarm)
        return c_alarm[0]

    def slave_error(self, address: Address) -> int:
        """Counts the exchanges with a node that have failed in a row.

        Assumed: On a healthy ring the master alarm and each node's error count are 0, and the
        connection status is 1.

        C: `_DMC_01_slave_error`, manual 33.4.

        Returns:
            The failures in a row. It rests on the assumption `linkStatus`.
        """
        call = Call(self._driver, "slave_error", "_DMC_01_slave_error")
        card, node, slot = call.slot(address)
        c_failures = allocate("U16")
        call.read(card, node, slot, c_failures)
        return c_failures[0]
