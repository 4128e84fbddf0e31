# Generated from spec/functions/gears-and-cams.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from dataclasses import dataclass

from ..._address import Address
from ..._calls.call import Call, Wrappers
from ..._calls.checks import I32_MAX, I32_MIN, INFINITY


@dataclass(frozen=True)
class GetGearResult:
    """The result of `get_gear`."""

    numerator: int
    """The upper term. The card refuses 0. In C: `I16* numerator`."""
    denominator: int
    """The lower term. The card refuses 0. In C: `I16* denominator`."""
    enabled: bool
    """True while it is on. In C: `U16* Enable`."""


@dataclass(frozen=True)
class GetGear2Result:
    """The result of `get_gear2`."""

    numerator: float
    """The upper term. The card refuses 0. In C: `F64* numerator`."""
    denominator: float
    """The lower term. The card refuses 0. In C: `F64* denominator`."""
    enabled: bool
    """True while it is on. In C: `U16* Enable`."""


@dataclass(frozen=True)
class GetElectcamStatusResult:
    """The result of `get_electcam_status`."""

    enabled: bool
    """True while it is on. In C: `U16* enable`."""
    axis_bits: int
    """A mask of axes. In C: `U16* axisbit`."""
    source: int
    """Probably what is followed: 0 for the command, 1 for the feedback, 3 for a compare counter. In
    C: `U16* mode`.
    """


class GearsAndCamsApi(Wrappers):
    """Gears and cams: beyond the manual."""

    def set_gear(
        self, address: Address, *, numerator: int, denominator: int, enabled: bool
    ) -> None:
        """Gears an axis by a fraction of whole numbers, or no longer.

        C: `_DMC_01_set_gear`, no section in the manual. It needs Delta's library of 2017 or later.
        It is not simulated.

        Args:
            numerator: The upper term. The card refuses 0. In C: `I16 numerator`.
            denominator: The lower term. The card refuses 0. In C: `I16 denominator`.
            enabled: True turns it on. In C: `U16 Enable`.
        """
        call = Call(self._driver, "set_gear", "_DMC_01_set_gear")
        card, node, slot = call.slot(address)
        c_numerator = call.integer("numerator", numerator, -32768, 32767)
        c_denominator = call.integer("denominator", denominator, -32768, 32767)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, node, slot, c_numerator, c_denominator, c_enabled)

    def get_gear(self, address: Address) -> GetGearResult:
        """Gives the gear of an axis, in whole numbers.

        C: `_DMC_01_get_gear`, no section in the manual. It needs Delta's library of 2017 or later.
        It is not simulated.
        """
        call = Call(self._driver, "get_gear", "_DMC_01_get_gear")
        card, node, slot = call.slot(address)
        c_numerator = call.padded_output("numerator", "I16", 1)
        c_denominator = call.padded_output("denominator", "I16", 1)
        c_enabled = call.padded_output("Enable", "U16", 1)
        call.read(card, node, slot, c_numerator, c_denominator, c_enabled)
        return GetGearResult(
            numerator=c_numerator[0], denominator=c_denominator[0], enabled=c_enabled[0] != 0
        )

    def set_gear2(
        self, address: Address, *, numerator: float, denominator: float, enabled: bool
    ) -> None:
        """Gears an axis by a fraction of any numbers, or no longer.

        C: `_DMC_01_set_gear2`, no section in the manual. It needs Delta's library of 2017 or later.
        It is not simulated.

        Args:
            numerator: The upper term. The card refuses 0. In C: `F64 numerator`.
            denominator: The lower term. The card refuses 0. In C: `F64 denominator`.
            enabled: True turns it on. In C: `U16 Enable`.
        """
        call = Call(self._driver, "set_gear2", "_DMC_01_set_gear2")
        card, node, slot = call.slot(address)
        c_numerator = call.number("numerator", numerator, -INFINITY, INFINITY)
        c_denominator = call.number("denominator", denominator, -INFINITY, INFINITY)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, node, slot, c_numerator, c_denominator, c_enabled)

    def get_gear2(self, address: Address) -> GetGear2Result:
        """Gives the gear of an axis, with fractions.

        C: `_DMC_01_get_gear2`, no section in the manual. It needs Delta's library of 2020 or later.
        The known dispatchers do not export it; the card DLL does. It is not simulated.
        """
        call = Call(self._driver, "get_gear2", "_DMC_01_get_gear2")
        card, node, slot = call.slot(address)
        c_numerator = call.padded_output("numerator", "F64", 1)
        c_denominator = call.padded_output("denominator", "F64", 1)
        c_enabled = call.padded_output("Enable", "U16", 1)
        call.read(card, node, slot, c_numerator, c_denominator, c_enabled)
        return GetGear2Result(
            numerator=c_numerator[0], denominator=c_denominator[0], enabled=c_enabled[0] != 0
        )

    def set_gear_rate(self, address: Address, *, ratio: float) -> None:
        """Gears an axis by a single factor.

        C: `_DMC_01_set_gear_rate`, no section in the manual. It needs Delta's library of 2020 or
        later. The known dispatchers do not export it; the card DLL does. It is not simulated.

        Args:
            ratio: The factor. In C: `F64 GearRate`.
        """
        call = Call(self._driver, "set_gear_rate", "_DMC_01_set_gear_rate")
        card, node, slot = call.slot(address)
        c_ratio = call.number("ratio", ratio, -INFINITY, INFINITY)
        call.command(card, node, slot, c_ratio)

    def get_gear_rate(self, address: Address) -> float:
        """Gives the gear of an axis as a single factor.

        C: `_DMC_01_get_gear_rate`, no section in the manual. It needs Delta's library of 2020 or
        later. The known dispatchers do not export it; the card DLL does. It is not simulated.

        Returns:
            The factor.
        """
        call = Call(self._driver, "get_gear_rate", "_DMC_01_get_gear_rate")
        card, node, slot = call.slot(address)
        c_ratio = call.padded_output("GearRatio", "F64", 1)
        call.read(card, node, slot, c_ratio)
        return c_ratio[0]

    def enable_electcam(
        self, address: Address, *, enabled: bool, axis_bits: int, source: int
    ) -> None:
        """Couples axes to this one as an electronic cam, or uncouples them.

        C: `_DMC_01_enable_electcam`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.

        Args:
            enabled: True turns it on. In C: `U16 enable`.
            axis_bits: A mask of axes. In C: `U16 axisbit`.
            source: Probably what is followed: 0 for the command, 1 for the feedback, 3 for a
                compare counter. In C: `U16 mode`.
        """
        call = Call(self._driver, "enable_electcam", "_DMC_01_enable_electcam")
        card, node, slot = call.slot(address)
        c_enabled = call.flag("enabled", enabled)
        c_axis_bits = call.integer("axis_bits", axis_bits, 0, 65535)
        c_source = call.integer("source", source, 0, 65535)
        call.command(card, node, slot, c_enabled, c_axis_bits, c_source)

    def get_electcam_status(self, address: Address) -> GetElectcamStatusResult:
        """Gives how an electronic cam is coupled.

        C: `_DMC_01_Get_electcam_status`, no section in the manual. It needs Delta's library of 2020
        or later. It is not simulated.
        """
        call = Call(self._driver, "get_electcam_status", "_DMC_01_Get_electcam_status")
        card, node, slot = call.slot(address)
        c_enabled = call.padded_output("enable", "U16", 1)
        c_axis_bits = call.padded_output("axisbit", "U16", 1)
        c_source = call.padded_output("mode", "U16", 1)
        call.read(card, node, slot, c_enabled, c_axis_bits, c_source)
        return GetElectcamStatusResult(
            enabled=c_enabled[0] != 0, axis_bits=c_axis_bits[0], source=c_source[0]
        )

    def set_ecam_repeat(self, address: Address, *, start: int, end: int, enabled: bool) -> None:
        """Has an electronic cam go round a stretch again and again, or no longer.

        C: `_DMC_01_set_ecam_repeat`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.

        Args:
            start: Where the stretch begins. Unit: pulse. In C: `I32 start_pos`.
            end: Where it ends. Unit: pulse. In C: `I32 end_pos`.
            enabled: True turns it on. In C: `U16 enable`.
        """
        call = Call(self._driver, "set_ecam_repeat", "_DMC_01_set_ecam_repeat")
        card, node, slot = call.slot(address)
        c_start = call.integer("start", start, I32_MIN, I32_MAX)
        c_end = call.integer("end", end, I32_MIN, I32_MAX)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, node, slot, c_start, c_end, c_enabled)
