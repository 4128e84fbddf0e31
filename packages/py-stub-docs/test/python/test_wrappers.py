"""What is Python's own. The comparison with TypeScript covers ranges, buffers and statuses."""

import array
import copy
import dataclasses
import numbers
import os
import pickle
import unittest
from fractions import Fraction
from unittest.mock import Mock

from pci_dmc import (
    Address,
    Api,
    ArgumentError,
    Curve,
    DeviceType,
    Direction,
    DmcError,
    Driver,
    ErrorCode,
    InterruptCauses,
    MotionStage,
    MotionStatus,
    OperatingMode,
)
from probe import Probe

AXIS = Address(card=0, node=3)
JOG = {"start_velocity": 0, "max_velocity": 9, "accel_time": 0.5}


@numbers.Integral.register
class ForeignInteger:
    """Like one of NumPy's."""

    def __index__(self):
        return 7


class WrapperTest(unittest.TestCase):
    def setUp(self):
        self.probe = Probe(os.environ["PROBE"])
        self.api = self.probe.api

    def sent(self):
        return [call["args"] for call in self.probe.take_calls()]

    def assert_refused(self, message, call, *arguments, **named):
        with self.assertRaises(ArgumentError) as caught:
            call(*arguments, **named)
        self.assertIn(message, str(caught.exception))
        self.assertEqual(self.sent(), [])

    def test_an_integer_is_no_float_and_no_bool(self):
        cases = [(5.0, "5.0"), (True, "True"), (10**5000, "an integer of 16610 bits")]
        for position, shown in cases:
            message = f"position must be an integer from -2147483648 to 2147483647, not {shown}."
            self.assert_refused(message, self.api.set_position, AXIS, position=position)

    def test_a_time_too_large_for_a_float_is_refused(self):
        self.assert_refused("decel_time must be", self.api.sd_stop, AXIS, decel_time=10**400)

    def test_other_kinds_of_number_are_taken(self):
        self.api.set_position(Address(0, ForeignInteger()), position=ForeignInteger())
        self.api.sd_stop(AXIS, decel_time=Fraction(1, 4))
        self.assertEqual(self.sent(), [[0, 7, 0, 7], [0, 3, 0, 0.25]])

    def test_a_member_of_another_enum_is_refused_although_its_number_fits(self):
        self.api.tv_move(AXIS, **JOG, direction=int(Curve.TRAPEZOID))
        self.assertEqual(self.sent(), [[0, 3, 0, 0, 9, 0.5, 1]])
        self.assert_refused(
            "not Curve.TRAPEZOID.", self.api.tv_move, AXIS, **JOG, direction=Curve.TRAPEZOID
        )
        self.assertRaises(ValueError, Direction, 7)

    def test_flags_combine_and_unknown_ones_are_refused(self):
        causes = InterruptCauses.NORMAL_STOP | InterruptCauses.DECELERATION_START
        self.api.set_int_factor(AXIS, causes=causes)
        self.assertEqual(self.sent(), [[0, 3, 0b1001]])
        for bad in [InterruptCauses(0x100), MotionStatus.ALARM, -1]:
            self.assert_refused("of InterruptCauses", self.api.set_int_factor, AXIS, causes=bad)

    def test_a_list_is_anything_ordered(self):
        for password in [(1, 2), range(1, 3), array.array("i", [1, 2])]:
            self.api.write_userpassword(0, password=password)
            self.assertEqual(self.sent(), [[0, [1, 2]]])
        for password in [{1, 2}, {0: 1, 1: 2}, iter([1, 2]), "12"]:
            self.assert_refused("a list of 2", self.api.write_userpassword, 0, password=password)

    def test_text_that_cannot_be_encoded_is_refused(self):
        call = self.api.open_record_debuging_file
        self.assert_refused("path must be text", call, 0, path="\ud800", open=True)

    def test_an_address_is_checked_when_made_and_cannot_change(self):
        self.assert_refused("Address: card must be an integer from 0 to 15", Address, 16, 1)
        self.assertRaises(dataclasses.FrozenInstanceError, setattr, AXIS, "card", 16)
        self.assert_refused("an Address such as", self.api.get_position, (0, 3))

    def test_the_status_word_is_a_flag_with_properties(self):
        self.probe.set_pattern(0x8000_0506, 0)
        status = self.api.motion_status(AXIS)
        self.assertEqual(status, 0x8000_0506)
        self.assertIn(MotionStatus.SERVO_ON | MotionStatus.TARGET_REACHED, status)
        self.assertEqual((status.servo_on, status.alarm), (True, False))
        self.assertIs(status.mode, OperatingMode(6))

    def test_a_reported_value_that_the_spec_lacks_is_kept(self):
        self.probe.set_pattern(999, 0)
        stage = self.api.motion_done(AXIS)
        self.assertEqual((type(stage), stage, stage.name), (MotionStage, 999, "UNKNOWN"))
        device = self.api.get_devicetype(AXIS).type
        self.assertEqual(pickle.loads(pickle.dumps(device)), DeviceType(999))
        self.assertNotIn(999, list(DeviceType))

    def test_an_error_says_what_was_asked_what_happened_and_what_to_do(self):
        self.probe.set_status(14)
        with self.assertRaises(DmcError) as caught:
            self.api.tv_move(AXIS, **JOG, direction=Direction.POSITIVE)
        for error in [caught.exception, pickle.loads(pickle.dumps(caught.exception))]:
            self.assertIs(error.code, ErrorCode.SERVO_ON_FIRST)
            self.assertEqual(
                str(error),
                "tv_move on card 0, node 3 failed: the servo is off (ERR_Servo_on_first, 14). "
                "Enable the axis first.",
            )
        self.assertEqual(copy.copy(ArgumentError("stop", "time", "is bad")).parameter, "time")

    def test_api_takes_a_driver_or_a_mock_of_one(self):
        self.assert_refused("the result of load_driver()", Api, "PCI_DMC.dll")
        driver = Mock(spec=Driver)
        driver._DMC_01_emg_stop.return_value = 0
        Api(driver).emg_stop(AXIS)
        driver._DMC_01_emg_stop.assert_called_once_with(0, 3, 0)
