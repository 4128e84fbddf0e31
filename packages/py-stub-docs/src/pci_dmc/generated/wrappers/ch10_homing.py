# Generated from spec/functions/10-homing.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from ..._address import Address
from ..._calls.call import Call, Wrappers
from ..._calls.checks import I32_MAX, I32_MIN
from ..enums import HomeMethod


class HomingApi(Wrappers):
    """Homing: chapter 10 of the manual."""

    def set_home_config(
        self,
        address: Address,
        *,
        method: HomeMethod,
        offset: int,
        low_speed: int,
        high_speed: int,
        accel_time: float,
    ) -> None:
        """Sets how an axis finds its home.

        Assumed: After homing, both counters read the offset times 1. Assumed: One count of a
        servo's homing speeds is 1 rpm. An RM04PI's are in pulses a second times its homing ratio.

        C: `_DMC_01_set_home_config`, manual 10.1. Devices: servo, pulseMode1, pulseMode2.

        Args:
            method: A homing method, numbered as in CiA 402. A name that ends in Index goes on to
                the next index pulse. In C: `U16 Mode`.
            offset: What the counters read at home. Unit: pulse. It rests on the assumption
                `homeOffsetSign`. In C: `I32 offset`.
            low_speed: The speed of the last approach. An RM04PI counts pulses a second. Unit: rpm.
                Range: 1 or more. It rests on the assumption `homeSpeedUnit`. In C: `U16 low_speed`.
            high_speed: The speed of the search. An RM04PI counts pulses a second. Unit: rpm. Range:
                1 or more. It rests on the assumption `homeSpeedUnit`. In C: `U16 high_speed`.
            accel_time: The time to reach the speed of the search. Unit: s. Range: 0 to 1000. In C:
                `F64 acc`.
        """
        call = Call(self._driver, "set_home_config", "_DMC_01_set_home_config")
        card, node, slot = call.slot(address)
        c_method = call.member("method", method, HomeMethod)
        c_offset = call.integer("offset", offset, I32_MIN, I32_MAX)
        c_low_speed = call.integer("low_speed", low_speed, 1, 65535)
        c_high_speed = call.integer("high_speed", high_speed, 1, 65535)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        call.command(card, node, slot, c_method, c_offset, c_low_speed, c_high_speed, c_accel_time)

    def set_home_move(self, address: Address) -> None:
        """Starts homing. The stage may take a moment to show it.

        C: `_DMC_01_set_home_move`, manual 10.2. Devices: servo, pulseMode1, pulseMode2.
        """
        call = Call(self._driver, "set_home_move", "_DMC_01_set_home_move")
        card, node, slot = call.slot(address)
        call.command(card, node, slot)

    def escape_home_move(self, address: Address) -> None:
        """Abandons homing.

        C: `_DMC_01_escape_home_move`, manual 10.3. Devices: servo, pulseMode1, pulseMode2.
        """
        call = Call(self._driver, "escape_home_move", "_DMC_01_escape_home_move")
        card, node, slot = call.slot(address)
        call.command(card, node, slot)
