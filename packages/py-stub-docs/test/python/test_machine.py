"""The blocking machine layer, on fast time. Both axes take 0.1 s to reach 100 mm/s."""

import _thread
import gc
import itertools
import math
import time
import unittest
from concurrent.futures import ThreadPoolExecutor

import pci_dmc
from pci_dmc import Address, AlarmCode, Arc, ArcDirection, ArgumentError, AxisState, Curve, Dwell
from pci_dmc import DeviceError, DmcError, HomeMethod, HomingSettings, LevelTrigger, Line
from pci_dmc import MotionError, MotionStatus, Output, SoftLimits, StateError
from pci_dmc import capture, observe, open_system, sample
from simulated import start_simulator


class MachineTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.sim = start_simulator(cls, "fast")
        cls.open_system()

    @classmethod
    def open_system(cls):
        cls.system = open_system(cls.sim)
        cls.x, cls.xy = cls.system.axis("x"), cls.system.group(["x", "y"])

    def setUp(self):
        self.xy.enable()
        self.xy.move_to((0, 0))
        self.system.sleep(0.1)
        self.start = self.system.clock.now()

    def elapsed(self):
        return self.system.clock.now() - self.start

    def after(self, ms, action):
        self.addCleanup(self.sim.clock.after(ms, action))


class Moves(MachineTest):
    def test_time_passes_only_while_the_program_waits(self):
        time.sleep(0.05)
        self.assertEqual((self.x.position, self.elapsed()), (0, 0))
        self.system.sleep(0.07)
        self.sim.advance(30)
        self.system.sleep(3600)
        self.assertEqual(self.elapsed(), 3_600_100)

    def test_a_move_takes_keywords_and_returns_on_arrival(self):
        self.x.move_to(50, velocity=50, accel_time=0.2, curve=Curve.S_CURVE)
        self.assertAlmostEqual(self.elapsed(), 1200, delta=40)
        self.assertAlmostEqual(self.sim.axis("x").position, 50_000, delta=10)
        self.assertIs(self.x.state, AxisState.STANDSTILL)

    def test_an_alarm_arrives_with_its_reason_and_place(self):
        self.after(550, lambda: self.sim.axis("x").raise_alarm(AlarmCode.OVERLOAD))
        self.addCleanup(self.x.reset_alarm)
        with self.assertRaisesRegex(MotionError, "move_to") as caught:
            self.x.move_to(100)
        error = caught.exception
        self.assertEqual(
            (error.reason, error.address, error.progress), ("alarm", Address(0, 1), None)
        )
        self.assertIs(error.alarm.code, AlarmCode.OVERLOAD)
        self.assertAlmostEqual(error.position, 50, delta=1)

    def test_ctrl_c_stops_the_move_and_is_raised_once_the_axis_stands(self):
        def interrupt():
            _thread.interrupt_main()

        self.after(550, interrupt)
        self.assertRaises(KeyboardInterrupt, self.x.move_to, 1e6)
        self.assertEqual((self.x.moving, self.x.velocity), (False, 0))
        self.assertLess(self.x.position, 1e6 / 2)

    def test_another_thread_can_pause_and_resume(self):
        with ThreadPoolExecutor(1) as pool:
            moves = []
            self.after(1, lambda: moves.append(pool.submit(self.x.move_to, 100)))
            next(position for position in observe(self.x).position if position > 30)
            self.system.pause()
            held = self.x.command
            self.system.sleep(5)
            self.assertEqual((self.x.command, moves[0].done()), (held, False))
            self.system.resume()
            moves[0].result()
        self.assertEqual(self.x.command, 100)

    def test_a_jog_ends_with_its_fault(self):
        jog = self.x.jog(-20)
        self.after(100, lambda: self.sim.axis("x").set_input("negative_limit", True))
        self.addCleanup(self.x.reset_alarm)
        self.addCleanup(self.sim.axis("x").release_input, "negative_limit")
        with self.assertRaises(MotionError) as caught:
            jog.ended()
        self.assertEqual(caught.exception.reason, "hardware-limit")

    def test_a_probe_gives_its_contact(self):
        self.after(1050, lambda: self.sim.input("probe").set(True))
        self.addCleanup(self.sim.input("probe").set, False)
        contact = self.x.move_until(self.system.input("probe"), 20, velocity=2)
        self.assertAlmostEqual(contact.position, 2, delta=0.03)


class Values(MachineTest):
    def test_an_object_is_the_same_each_time_and_is_let_go(self):
        self.assertIs(self.system.card(0).axis(1), self.x)
        for _ in range(200):
            self.assertEqual(self.system.group([self.x, "y"]).axes[0], self.x)
        gc.collect()
        self.assertLess(len(self.sim._link.session._reader.dropped), 40)

    def test_settings_go_both_ways(self):
        homing = HomingSettings(method=HomeMethod.NEGATIVE_LIMIT, search_rpm=20)
        self.assertEqual(self.x.configure(homing=homing).settings.homing, homing)
        self.addCleanup(self.x.set_soft_limits, None)
        self.x.set_soft_limits(SoftLimits(min=-1, max=2.5))
        self.assertEqual(self.x.soft_limits, SoftLimits(-1, 2.5))

    def test_a_reversed_axis_has_its_own_limit_switches(self):
        y = self.system.axis("y")
        self.sim.axis("y").set_input("positive_limit", True)
        self.addCleanup(y.reset_alarm)
        self.addCleanup(self.sim.axis("y").release_input, "positive_limit")
        self.system.sleep(0.01)
        self.assertIsInstance(y.status, MotionStatus)
        self.assertEqual((y.status.negative_limit, y.status.positive_limit), (True, False))

    def test_bad_input_is_refused_in_pythons_words(self):
        for bad in (math.nan, math.inf, "5", None, True):
            with self.subTest(bad):
                self.assertRaises(ArgumentError, self.x.move_to, bad)
        with self.assertRaisesRegex(ArgumentError, "^move_to.*: accel_time must") as caught:
            self.x.move_to(1, accel_time=-1)
        self.assertEqual(caught.exception.parameter, "accel_time")
        self.assertRaisesRegex(TypeError, "set", self.xy.move_to, {1, 2})
        self.assertRaisesRegex(DeviceError, '"moveTo"', self.system.axis, "moveTo")
        self.assertRaisesRegex(ValueError, "probe", self.sim.input, "door")
        self.assertRaises(ArgumentError, self.system.sleep, -1)
        self.assertRaises(ArgumentError, open_system, self.sim, machine="other.yaml")
        self.assertRaises(StateError, open_system, self.sim)
        self.assertEqual((self.x.command, self.elapsed()), (0, 0))

    def test_a_simulator_takes_one_system_after_another(self):
        self.system.output("valve").set(True)
        self.system.close()
        self.sim.advance(5)
        self.assertFalse(self.sim.output("valve").value)
        self.assertRaises(StateError, self.x.move_to, 1)
        self.open_system()
        self.x.move_to(1)

    def test_other_failures_keep_their_kinds(self):
        self.assertRaises(TimeoutError, self.system.input("probe").wait_for, True, timeout_ms=50)
        self.addCleanup(self.sim.fail_call("_DMC_01_get_torque", 14))
        with self.assertRaisesRegex(DmcError, r"failed: .*\(ERR_Servo_on_first, 14\)"):
            self.x.torque

    def test_no_name_of_the_machine_layer_hides_one_of_the_c_api(self):
        from pci_dmc._objects.generated import blocking, errors, records
        from pci_dmc.generated import exports

        names = [name for module in (blocking, errors, records, exports) for name in module.__all__]
        self.assertEqual([name for name in names if names.count(name) > 1], [])
        self.assertTrue(all(hasattr(pci_dmc, name) for name in names))


class Paths(MachineTest):
    def test_follows_segments_and_switches_an_output(self):
        seen, valve = [], self.system.output("valve")
        half_turn = Arc(center=(10, 5), angle=180, direction=ArcDirection.COUNTER_CLOCKWISE)
        path = [Line(to=(10, 0)), Output(valve, True), half_turn, Dwell(0.2), Output(valve, False)]
        self.xy.follow(
            path,
            deviation=0.02,
            on_progress=lambda it: seen.append((it.completed, self.sim.output("valve").value)),
        )
        self.assertEqual((seen[-1][0], self.xy.axes[1].command), (5, 10))
        self.assertIn((3, True), seen)
        self.xy.arc(half_turn, velocity=20)
        self.assertEqual(self.xy.axes[1].command, 0)

    def test_estimates_without_moving(self):
        estimate = self.xy.estimate([Line(to=(50, 0))], deviation=0.02, from_=(-50, 0))
        self.assertAlmostEqual(estimate.seconds, 1.1, delta=0.01)
        self.assertEqual((estimate.length, estimate.end, self.x.command), (100, [50, 0], 0))

    def test_checks_a_long_list_to_its_end_before_it_moves(self):
        path = [Line(to=(i / 100, 0)) for i in range(1, 1000)]
        self.assertRaises(
            ArgumentError, self.xy.follow, [*path, Line(to=(math.nan, 0))], deviation=0.02
        )
        self.assertEqual(self.x.command, 0)
        self.xy.follow(path, deviation=0.02)
        self.assertEqual(self.x.command, 9.99)

    def test_reads_an_endless_source_only_a_little_ahead(self):
        counter = itertools.count(1)
        self.after(2000, self.xy.stop)
        with self.assertRaises(MotionError) as caught:
            self.xy.follow((Line(to=(i, 0)) for i in counter), deviation=0.02)
        self.assertEqual(caught.exception.reason, "interrupted")
        self.assertAlmostEqual(self.x.position, 205, delta=15)
        self.assertLess(next(counter), 5000)

    def test_a_source_that_waits_holds_back_no_segment(self):
        def source():
            yield from (Line(to=(i, 0)) for i in (1, 2, 3))
            next(
                position
                for position in observe(self.x).command
                if position == 3 or self.elapsed() > 9000
            )

        self.xy.follow(source(), deviation=0.02)
        self.assertLess(self.elapsed(), 2000)

    def test_a_source_that_raises_is_the_cause(self):
        def source():
            yield Line(to=(5, 0))
            raise KeyError("part")

        with self.assertRaises(MotionError) as caught:
            self.xy.follow(source(), deviation=0.02)
        self.assertIsInstance(caught.exception.__cause__, KeyError)

    def test_a_callback_that_raises_stops_the_path(self):
        def fail_later(progress):
            if progress.completed:
                raise KeyError("part")

        with self.assertRaises(KeyError):
            self.xy.follow(
                [Line(to=(10, 0)), Line(to=(500, 0))], deviation=0.02, on_progress=fail_later
            )
        self.assertFalse(self.x.moving)
        self.assertLess(self.x.position, 50)


class Streams(MachineTest):
    def test_a_block_gathers_while_the_program_moves(self):
        with observe(self.x).state as states:
            self.x.move_to(5)
            states.stop()
            self.assertEqual(
                [it.name for it in states], ["STANDSTILL", "DISCRETE_MOTION", "STANDSTILL"]
            )

    def test_a_loop_waits_for_edges(self):
        self.after(500, lambda: self.sim.input("probe").set(True))
        self.addCleanup(self.sim.input("probe").set, False)
        edge = next(iter(observe(self.system.input("probe"), period_ms=1).rising))
        self.assertAlmostEqual(edge.time_ms - self.start, 500, delta=2)

    def test_loops_that_are_left_end_their_subscriptions(self):
        for _ in range(300):
            self.assertEqual(next(iter(observe(self.xy).moving)), False)
        for _ in range(10):
            next(iter(sample(self.x)))

    def test_a_stream_that_is_not_read_ends_with_an_error(self):
        with observe(self.x, period_ms=1).command as commands:
            self.x.move_to(1100)
            values = []
            with self.assertRaisesRegex(StateError, "10000 values"):
                values.extend(commands)
        self.assertEqual(len(values), 10_000)

    def test_samples_every_cycle(self):
        with sample(self.xy, signals=["command", "following_error"], duration_ms=600) as batches:
            self.x.move_to(40)
            frames = list(batches)
        commands = [value for batch in frames for value in batch.axes[0].command]
        self.assertEqual((len(commands), frames[-1].stats.missed, commands[-1]), (600, 0, 40))
        self.assertAlmostEqual(commands[301] - commands[300], 0.1, delta=0.002)
        self.assertEqual(len(frames[0].axes[1].following_error), frames[0].length)

    def test_captures_round_a_trigger(self):
        with capture(
            self.x, trigger=LevelTrigger("position", 20), before_ms=10, after_ms=20
        ) as shots:
            self.x.move_to(40)
            (shot,) = shots
        self.assertEqual((shot.length, shot.trigger_index), (31, 10))
        self.assertAlmostEqual(shot.axes[0].position[10], 20.05, delta=0.06)

    def test_gives_events(self):
        self.addCleanup(self.x.reset_alarm)
        with observe(self.system).event as events:
            self.sim.axis("x").raise_alarm(AlarmCode.OVERLOAD)
            event = next(it for it in events if it.kind == "alarm")
        self.assertEqual((event.axis, "AL006" in event.message), ("x", True))

    def test_a_listener_runs_until_it_is_removed(self):
        ends = []
        remove = self.system.on_motion_end(lambda: ends.append(self.x.command))
        self.x.move_to(1)
        self.system.sleep(0.01)
        remove()
        self.x.move_to(2)
        self.system.sleep(0.01)
        self.assertEqual(ends, [1])
