# Generated from spec/functions/more-homing.yaml. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..._address import Address
from ..._calls.call import Call, Wrappers
from ..._calls.checks import I32_MAX, I32_MIN, INFINITY, U32_MAX
from ..enums import Curve, Positioning


@dataclass(frozen=True)
class RemoteLimitStatusResult:
    """The result of `remote_limit_status`."""

    positive: int
    """The positive limit. Its values are unknown. In C: `U16* PEL_Trigger_sts`."""
    negative: int
    """The negative limit. Its values are unknown. In C: `U16* NEL_Trigger_sts`."""
    home: int
    """The home switch. Its values are unknown. In C: `U16* ORG_Trigger_sts`."""
    direction: int
    """The direction of travel. Its values are unknown. In C: `I16* Motion_Dir`."""
    status: int
    """Its values are unknown. In C: `U16* Limit_Status`."""


class MoreHomingApi(Wrappers):
    """More ways of homing, remote limits and probes: beyond the manual."""

    def set_home_config2(
        self,
        address: Address,
        *,
        method: int,
        offset: int,
        low_speed: int,
        high_speed: int,
        accel_time: float,
    ) -> None:
        """Sets how an axis finds its home with `set_home_move2`.

        C: `_DMC_01_set_home_config2`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.

        Args:
            method: Probably a `HomeMethod`. In C: `U16 Mode`.
            offset: Probably what the counters read at home. Unit: pulse. In C: `I32 offset`.
            low_speed: The speed of the last approach. Unit: unknown. In C: `U16 low_speed`.
            high_speed: The speed of the search. Unit: unknown. In C: `U16 high_speed`.
            accel_time: The time to reach a speed. Unit: s. Range: 0 to 1000. In C: `F64 acc`.
        """
        call = Call(self._driver, "set_home_config2", "_DMC_01_set_home_config2")
        card, node, slot = call.slot(address)
        c_method = call.integer("method", method, 0, 65535)
        c_offset = call.integer("offset", offset, I32_MIN, I32_MAX)
        c_low_speed = call.integer("low_speed", low_speed, 0, 65535)
        c_high_speed = call.integer("high_speed", high_speed, 0, 65535)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        call.command(card, node, slot, c_method, c_offset, c_low_speed, c_high_speed, c_accel_time)

    def set_home_config_offset2(self, address: Address, *, offset: int) -> None:
        """Sets the offset of `set_home_move2` alone.

        C: `_DMC_01_set_home_config_offset2`, no section in the manual. It needs Delta's library of
        2017 or later. It is not simulated.

        Args:
            offset: Probably what the counters read at home. Unit: pulse. In C: `I32 offset`.
        """
        call = Call(self._driver, "set_home_config_offset2", "_DMC_01_set_home_config_offset2")
        card, node, slot = call.slot(address)
        c_offset = call.integer("offset", offset, I32_MIN, I32_MAX)
        call.command(card, node, slot, c_offset)

    def set_home_move2(self, address: Address, *, mode: int) -> None:
        """Starts another form of homing. How it differs is unknown.

        C: `_DMC_01_set_home_move2`, no section in the manual. It needs Delta's library of 2017 or
        later. It is not simulated.

        Args:
            mode: Its values are unknown. In C: `U16 Mode`.
        """
        call = Call(self._driver, "set_home_move2", "_DMC_01_set_home_move2")
        card, node, slot = call.slot(address)
        c_mode = call.integer("mode", mode, 0, 65535)
        call.command(card, node, slot, c_mode)

    def set_home_config_by_torque_limit(
        self,
        address: Address,
        *,
        mode: int,
        offset: int,
        low_speed: int,
        high_speed: int,
        accel_time: float,
        torque: int,
        hold_time: int,
        torque_margin: int,
    ) -> None:
        """Sets an axis to home against a hard stop, which it knows by a lasting torque.

        C: `_DMC_01_set_home_config_by_torque_limit`, no section in the manual. It needs Delta's
        library of 2017 or later. It is not simulated.

        Args:
            mode: Its values are unknown. In C: `U16 Mode`.
            offset: Probably what the counters read at home. Unit: pulse. In C: `I32 offset`.
            low_speed: The speed of the last approach. Unit: unknown. In C: `U16 low_speed`.
            high_speed: The speed of the search. Unit: unknown. In C: `U16 high_speed`.
            accel_time: The time to reach a speed. Unit: s. Range: 0 to 1000. In C: `F64 acc`.
            torque: The torque that shows the stop: the drive's P1-87. Unit: %. Range: 1 to 300. In
                C: `U16 torque_ratio`.
            hold_time: How long it must last: P1-88. Unit: ms. Range: 2 to 2000. In C: `U16
                qualified_ms`.
            torque_margin: The drive's P2-42. Unit: %. Range: 0 to 10. In C: `U16 max_torque_ratio`.
        """
        call = Call(
            self._driver,
            "set_home_config_by_torque_limit",
            "_DMC_01_set_home_config_by_torque_limit",
        )
        card, node, slot = call.slot(address)
        c_mode = call.integer("mode", mode, 0, 65535)
        c_offset = call.integer("offset", offset, I32_MIN, I32_MAX)
        c_low_speed = call.integer("low_speed", low_speed, 0, 65535)
        c_high_speed = call.integer("high_speed", high_speed, 0, 65535)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_torque = call.integer("torque", torque, 1, 300)
        c_hold_time = call.integer("hold_time", hold_time, 2, 2000)
        c_torque_margin = call.integer("torque_margin", torque_margin, 0, 10)
        call.command(
            card,
            node,
            slot,
            c_mode,
            c_offset,
            c_low_speed,
            c_high_speed,
            c_accel_time,
            c_torque,
            c_hold_time,
            c_torque_margin,
        )

    def home_axis_config(
        self,
        address: Address,
        *,
        job: int,
        mode: int,
        offset: int,
        first_velocity: int,
        second_velocity: int,
        accel_time: float,
        direction: int,
        shift: int,
    ) -> None:
        """Describes how an axis homes on switches that are wired to an input module.

        C: `_DMC_01_Home_Axis_Config`, no section in the manual. It needs Delta's library of 2020 or
        later. It is not simulated.

        Args:
            job: The number of a homing job. In C: `U16 HomeNo`.
            mode: Its values are unknown. In C: `U16 Mode`.
            offset: Probably what the counters read at home. Unit: pulse. In C: `I32 Offset`.
            first_velocity: Probably the speed of the search. Unit: unknown. In C: `U32 FirstVel`.
            second_velocity: Probably the speed of the last approach. Unit: unknown. In C: `U32
                SecondVel`.
            accel_time: The time from start speed to top speed. Unit: s. Range: 0 to 1000. In C:
                `F64 Tacc`.
            direction: Its values are unknown. In C: `U16 Dir`.
            shift: Probably a travel after home is found. Unit: unknown. In C: `I32 Shift`.
        """
        call = Call(self._driver, "home_axis_config", "_DMC_01_Home_Axis_Config")
        card, node, slot = call.slot(address)
        c_job = call.integer("job", job, 0, 65535)
        c_mode = call.integer("mode", mode, 0, 65535)
        c_offset = call.integer("offset", offset, I32_MIN, I32_MAX)
        c_first_velocity = call.integer("first_velocity", first_velocity, 0, U32_MAX)
        c_second_velocity = call.integer("second_velocity", second_velocity, 0, U32_MAX)
        c_accel_time = call.number("accel_time", accel_time, 0, 1000)
        c_direction = call.integer("direction", direction, 0, 65535)
        c_shift = call.integer("shift", shift, I32_MIN, I32_MAX)
        call.command(
            card,
            c_job,
            node,
            slot,
            c_mode,
            c_offset,
            c_first_velocity,
            c_second_velocity,
            c_accel_time,
            c_direction,
            c_shift,
        )

    def home_move(self, card: int, *, job: int, switches: int, enabled: bool) -> None:
        """Begins or abandons a homing job.

        C: `_DMC_01_Home_Move`, no section in the manual. It needs Delta's library of 2020 or later.
        It is not simulated.

        Args:
            job: The number of a homing job. In C: `U16 HomeNo`.
            switches: The number of a set of remote switches. In C: `U16 u16_LimitNo`.
            enabled: Probably true to begin. In C: `U16 Enable`.
        """
        call = Call(self._driver, "home_move", "_DMC_01_Home_Move")
        card = call.card(card)
        c_job = call.integer("job", job, 0, 65535)
        c_switches = call.integer("switches", switches, 0, 65535)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, c_job, c_switches, c_enabled)

    def home_status(self, card: int, *, job: int) -> int:
        """Gives the state of a homing job.

        C: `_DMC_01_Home_Status`, no section in the manual. It needs Delta's library of 2020 or
        later. It is not simulated.

        Args:
            job: The number of a homing job. In C: `U16 HomeNo`.

        Returns:
            Its values are unknown.
        """
        call = Call(self._driver, "home_status", "_DMC_01_Home_Status")
        card = call.card(card)
        c_job = call.integer("job", job, 0, 65535)
        c_status = call.padded_output("Status", "U16", 1)
        call.read(card, c_job, c_status)
        return c_status[0]

    def remote_limit_config(
        self,
        address: Address,
        *,
        switches: int,
        input_node: int,
        input_slot: int,
        positive_bit: int,
        negative_bit: int,
        home_bit: int,
    ) -> None:
        """Wires the limit and home switches of an axis to terminals of an input module.

        C: `_DMC_01_Remote_Limit_Config`, no section in the manual. It needs Delta's library of 2020
        or later. It is not simulated.

        Args:
            switches: The number of a set of remote switches. In C: `U16 LimitNo`.
            input_node: The module's node. Range: 1 to 32. In C: `U16 DINodeID`.
            input_slot: Its slot. Range: 0 to 3. In C: `U16 DISlotID`.
            positive_bit: The terminal of the positive limit. In C: `U16 PELBitNo`.
            negative_bit: The terminal of the negative limit. In C: `U16 NELBitNo`.
            home_bit: The terminal of the home switch. In C: `U16 ORGBitNo`.
        """
        call = Call(self._driver, "remote_limit_config", "_DMC_01_Remote_Limit_Config")
        card, node, slot = call.slot(address)
        c_switches = call.integer("switches", switches, 0, 65535)
        c_input_node = call.integer("input_node", input_node, 1, 32)
        c_input_slot = call.integer("input_slot", input_slot, 0, 3)
        c_positive_bit = call.integer("positive_bit", positive_bit, 0, 65535)
        c_negative_bit = call.integer("negative_bit", negative_bit, 0, 65535)
        c_home_bit = call.integer("home_bit", home_bit, 0, 65535)
        call.command(
            card,
            c_switches,
            node,
            slot,
            c_input_node,
            c_input_slot,
            c_positive_bit,
            c_negative_bit,
            c_home_bit,
        )

    def remote_limit_edge_trigger_level(
        self, card: int, *, switches: int, positive: int, negative: int, home: int
    ) -> None:
        """Sets the level at which each remote switch counts as pressed.

        C: `_DMC_01_Remote_Limit_Edge_Trigger_Level`, no section in the manual. It needs Delta's
        library of 2020 or later. It is not simulated.

        Args:
            switches: The number of a set of remote switches. In C: `U16 LimitNo`.
            positive: That of the positive limit. Its values are unknown. In C: `U16 PositiveLimt`.
            negative: That of the negative limit. Its values are unknown. In C: `U16 NegativeLimit`.
            home: That of the home switch. Its values are unknown. In C: `U16 HomeSensor`.
        """
        call = Call(
            self._driver,
            "remote_limit_edge_trigger_level",
            "_DMC_01_Remote_Limit_Edge_Trigger_Level",
        )
        card = call.card(card)
        c_switches = call.integer("switches", switches, 0, 65535)
        c_positive = call.integer("positive", positive, 0, 65535)
        c_negative = call.integer("negative", negative, 0, 65535)
        c_home = call.integer("home", home, 0, 65535)
        call.command(card, c_switches, c_positive, c_negative, c_home)

    def remote_limit_enable(self, card: int, *, switches: int, enabled: bool) -> None:
        """Makes an axis obey its remote switches, or ignore them.

        C: `_DMC_01_Remote_Limit_Enable`, no section in the manual. It needs Delta's library of 2020
        or later. It is not simulated.

        Args:
            switches: The number of a set of remote switches. In C: `U16 LimitNo`.
            enabled: True turns it on. In C: `U16 Enable`.
        """
        call = Call(self._driver, "remote_limit_enable", "_DMC_01_Remote_Limit_Enable")
        card = call.card(card)
        c_switches = call.integer("switches", switches, 0, 65535)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, c_switches, c_enabled)

    def remote_limit_status(self, card: int, *, switches: int) -> RemoteLimitStatusResult:
        """Gives the state of a set of remote switches.

        C: `_DMC_01_Remote_Limit_Status`, no section in the manual. It needs Delta's library of 2020
        or later. It is not simulated.

        Args:
            switches: The number of a set of remote switches. In C: `U16 LimitNo`.
        """
        call = Call(self._driver, "remote_limit_status", "_DMC_01_Remote_Limit_Status")
        card = call.card(card)
        c_switches = call.integer("switches", switches, 0, 65535)
        c_positive = call.padded_output("PEL_Trigger_sts", "U16", 1)
        c_negative = call.padded_output("NEL_Trigger_sts", "U16", 1)
        c_home = call.padded_output("ORG_Trigger_sts", "U16", 1)
        c_direction = call.padded_output("Motion_Dir", "I16", 1)
        c_status = call.padded_output("Limit_Status", "U16", 1)
        call.read(card, c_switches, c_positive, c_negative, c_home, c_direction, c_status)
        return RemoteLimitStatusResult(
            positive=c_positive[0],
            negative=c_negative[0],
            home=c_home[0],
            direction=c_direction[0],
            status=c_status[0],
        )

    def g31_set_info(
        self,
        address: Address,
        *,
        group: int,
        polarity: int,
        bit: int,
        deceleration: float,
        enabled: bool,
    ) -> None:
        """Wires a probe to a terminal, and sets how its moves stop.

        C: `_DMC_01_G31_Set_Info`, no section in the manual. It needs Delta's library of 2020 or
        later. It is not simulated.

        Args:
            group: The number of a probe group. In C: `U16 u16_Group`.
            polarity: Which value means which level is unknown. In C: `U16 u16_DiPolarity`.
            bit: The probe's terminal. In C: `U16 u16_DiBitNo`.
            deceleration: The ramp once the probe has touched. Unit: unknown. Range: 0 or more. In
                C: `F64 f64_McDec`.
            enabled: True turns it on. In C: `U16 enable`.
        """
        call = Call(self._driver, "g31_set_info", "_DMC_01_G31_Set_Info")
        card, node, slot = call.slot(address)
        c_group = call.integer("group", group, 0, 65535)
        c_polarity = call.integer("polarity", polarity, 0, 65535)
        c_bit = call.integer("bit", bit, 0, 65535)
        c_deceleration = call.number("deceleration", deceleration, 0, INFINITY)
        c_enabled = call.flag("enabled", enabled)
        call.command(card, c_group, node, slot, c_polarity, c_bit, c_deceleration, c_enabled)

    def start_g31(
        self,
        addresses: Sequence[Address],
        *,
        group: int,
        targets: Sequence[int],
        start_velocity: int,
        cruise_velocity: int,
        end_velocity: int,
        first_ramp_time: float,
        second_ramp_time: float,
        curve: Curve,
        positioning: Positioning,
    ) -> None:
        """Moves axes along a line until a probe touches.

        C: `_DMC_01_start_g31`, no section in the manual. It needs Delta's library of 2020 or later.
        It is not simulated.

        Args:
            addresses: 1 to 12 different axes of one card.
            group: The number of a probe group. In C: `U16 u16_Group`.
            targets: Distances or positions, as `positioning` says. Unit: pulse. Length:
                `axis_count`. In C: `I32* DistArrary`.
            start_velocity: The speed at which the move sets off. It may exceed the cruise speed.
                Unit: pulse/s. Range: 0 or more. In C: `I32 StrVel`.
            cruise_velocity: The speed between the two ramps. Unit: pulse/s. Range: 1 or more. In C:
                `I32 ConstVel`.
            end_velocity: The speed on arrival. It may exceed the cruise speed. Unit: pulse/s.
                Range: 0 or more. In C: `I32 EndVel`.
            first_ramp_time: The time from start speed to cruise speed. Unit: s. Range: 0 to 1000.
                In C: `F64 Tphase1`.
            second_ramp_time: The time from cruise speed to end speed. Unit: s. Range: 0 to 1000. In
                C: `F64 Tphase2`.
            curve: The shape of a speed ramp. In C: `U16 m_curve`.
            positioning: How coordinates are counted. The manual's examples in 34.1, 40.3 and 40.4
                have the two the wrong way round. In C: `U16 m_r_a`.
        """
        call = Call(self._driver, "start_g31", "_DMC_01_start_g31")
        card, nodes, slots = call.axes(addresses, 1, 12)
        c_axis_count = len(slots)
        nodes = call.padded_copy("NodeID", nodes)
        slots = call.padded_copy("SlotID", slots)
        c_group = call.integer("group", group, 0, 65535)
        c_targets = call.copy_list(
            "targets",
            targets,
            call.padded_input("DistArrary", "I32", c_axis_count),
            c_axis_count,
            I32_MIN,
            I32_MAX,
        )
        c_start_velocity = call.integer("start_velocity", start_velocity, 0, I32_MAX)
        c_cruise_velocity = call.integer("cruise_velocity", cruise_velocity, 1, I32_MAX)
        c_end_velocity = call.integer("end_velocity", end_velocity, 0, I32_MAX)
        c_first_ramp_time = call.number("first_ramp_time", first_ramp_time, 0, 1000)
        c_second_ramp_time = call.number("second_ramp_time", second_ramp_time, 0, 1000)
        c_curve = call.member("curve", curve, Curve)
        c_positioning = call.member("positioning", positioning, Positioning)
        call.command(
            card,
            c_group,
            c_axis_count,
            nodes,
            slots,
            c_targets,
            c_start_velocity,
            c_cruise_velocity,
            c_end_velocity,
            c_first_ramp_time,
            c_second_ramp_time,
            c_curve,
            c_positioning,
        )
