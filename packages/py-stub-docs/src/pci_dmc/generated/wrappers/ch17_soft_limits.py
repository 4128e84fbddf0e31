# Generated from spec/functions/17-soft-limits.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from dataclasses import dataclass

from ..._address import Address
from ..._calls.buffers import allocate
from ..._calls.call import Call, Wrappers
from ..._calls.checks import I32_MAX, I32_MIN
from ..enums import SoftLimitAction


@dataclass(frozen=True)
class GetSoftLimitStatusResult:
    """The result of `get_soft_limit_status`."""

    positive: bool
    """True at the upper limit. It rests on the assumption `softLimitStatus`. In C: `U16*
    PLimit_sts`.
    """
    negative: bool
    """True at the lower limit. It rests on the assumption `softLimitStatus`. In C: `U16*
    NLimit_sts`.
    """


class SoftLimitsApi(Wrappers):
    """Software limits: chapter 17 of the manual."""

    def set_soft_limit(self, address: Address, *, positive: int, negative: int) -> None:
        """Sets the positions that an axis must stay between.

        C: `_DMC_01_set_soft_limit`, manual 17.1. Devices: servo, pulseMode2.

        Args:
            positive: The highest position allowed. Unit: pulse. In C: `I32 PLimit`.
            negative: The lowest position allowed. Unit: pulse. At most `positive`. In C: `I32
                NLimit`.
        """
        call = Call(self._driver, "set_soft_limit", "_DMC_01_set_soft_limit")
        card, node, slot = call.slot(address)
        c_positive = call.integer("positive", positive, I32_MIN, I32_MAX)
        c_negative = call.integer("negative", negative, I32_MIN, I32_MAX)
        call.at_most("negative", c_negative, "positive", c_positive)
        call.command(card, node, slot, c_positive, c_negative)

    def enable_soft_limit(self, address: Address, *, action: SoftLimitAction) -> None:
        """Turns the software limits on.

        C: `_DMC_01_enable_soft_limit`, manual 17.2. Devices: servo, pulseMode2.

        Args:
            action: How an axis stops at a software limit. In C: `I16 Action`.
        """
        call = Call(self._driver, "enable_soft_limit", "_DMC_01_enable_soft_limit")
        card, node, slot = call.slot(address)
        c_action = call.member("action", action, SoftLimitAction)
        call.command(card, node, slot, c_action)

    def disable_soft_limit(self, address: Address) -> None:
        """Turns the software limits off.

        C: `_DMC_01_disable_soft_limit`, manual 17.3 (number inferred). Devices: servo, pulseMode2.
        """
        call = Call(self._driver, "disable_soft_limit", "_DMC_01_disable_soft_limit")
        card, node, slot = call.slot(address)
        call.command(card, node, slot)

    def get_soft_limit_status(self, address: Address) -> GetSoftLimitStatusResult:
        """Tells which software limit an axis has touched.

        Assumed: A software limit's status is not 0 while the axis has touched that limit.

        C: `_DMC_01_get_soft_limit_status`, manual 17.4. Devices: servo, pulseMode2.
        """
        call = Call(self._driver, "get_soft_limit_status", "_DMC_01_get_soft_limit_status")
        card, node, slot = call.slot(address)
        c_positive = allocate("U16")
        c_negative = allocate("U16")
        call.read(card, node, slot, c_positive, c_negative)
        return GetSoftLimitStatusResult(positive=c_positive[0] != 0, negative=c_negative[0] != 0)
