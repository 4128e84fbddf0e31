# Generated from spec/functions/15-status.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._address import Address
from ..._calls.buffers import allocate
from ..._calls.call import Call, Wrappers
from ..bit_fields import MotionStatus
from ..enums import MotionStage


class StatusApi(Wrappers):
    """Motion status: chapter 15 of the manual."""

    def motion_done(self, address: Address) -> MotionStage:
        """Gives the stage of an axis's move. A move is over at Stopped with targetReached set.

        C: `_DMC_01_motion_done`, manual 15.1. Devices: servo, pulseMode1, pulseMode2.

        Returns:
            Where an axis is in its move.
        """
        call = Call(self._driver, "motion_done", "_DMC_01_motion_done")
        card, node, slot = call.slot(address)
        c_stage = allocate("U16")
        call.read(card, node, slot, c_stage)
        return MotionStage(c_stage[0])

    def motion_status(self, address: Address) -> MotionStatus:
        """Gives the status word of an axis.

        C: `_DMC_01_motion_status`, manual 15.2. Devices: servo, pulseMode1, pulseMode2.

        Returns:
            The status word of an axis. It is not the CiA 402 status word.
        """
        call = Call(self._driver, "motion_status", "_DMC_01_motion_status")
        card, node, slot = call.slot(address)
        c_status = allocate("U32")
        call.read(card, node, slot, c_status)
        return MotionStatus(c_status[0])
