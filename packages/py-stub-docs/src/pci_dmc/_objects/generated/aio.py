# Generated from the packages' declarations. Do not edit: change the spec and run `generate`.

from __future__ import annotations

from typing import Any, AsyncIterable, Callable, Iterable, Literal, Sequence, overload

from ..._address import Address
from ...generated.bit_fields import InterruptCauses, MotionStatus
from ...generated.enums import (
    AnalogAveraging,
    AnalogBandwidth,
    AnalogInputRange,
    AnalogOutputRange,
    CompareChannel,
    CompareSource,
    Curve,
    DeviceType,
    Direction,
    HandwheelPulses,
    HomeMethod,
    JogMode,
    MonitorIndex,
)
from ..asynchronous import AsyncObject
from ..asynchronous_stream import Stream
from ..asynchronous_system import SimulatorBase, SystemBase
from ..shapes import Callback, SIGNAL, Source, Untagged, WORD, Words
from ..streams import Streams, streams_of
from .records import (
    Alarm,
    AnalogSpan,
    Arc,
    Assumptions,
    AxisInput,
    AxisMeasuresTravelFrom,
    AxisMeasuresWayTo,
    AxisSettings,
    AxisSignal,
    AxisState,
    AxisSwitches,
    BrakeSettings,
    Capture,
    CardModel,
    CompareLevel,
    CompareSettings,
    CompareTrigger,
    Contact,
    Edge,
    Estimate,
    EstimateProgress,
    Frames,
    GantrySettings,
    GcodeSettings,
    Helix,
    HomingSettings,
    InterlockAction,
    Interrupt,
    JobPause,
    JobProgress,
    JobSummary,
    JogButtons,
    LevelTrigger,
    LoggedCall,
    MachineEvent,
    NodeInfo,
    PathProgress,
    PulseModes,
    PulseWiring,
    RoundedCorner,
    Segment,
    Shot,
    SoftLimits,
    Spiral,
)

# The runtime gives `Any`.
# mypy: no-warn-return-any
# pyright: reportPrivateUsage=false

__all__ = [
    "AnalogInputModule",
    "AnalogInputStreams",
    "AnalogOutputModule",
    "AnalogOutputStreams",
    "Axis",
    "AxisMeasures",
    "AxisStreams",
    "Card",
    "CardSecurity",
    "Clock",
    "DigitalModule",
    "DigitalStreams",
    "Group",
    "GroupStreams",
    "Interlock",
    "Job",
    "ModuleSecurity",
    "NamedInput",
    "NamedInputStreams",
    "NamedOutput",
    "NamedOutputStreams",
    "PositionCompare",
    "RunningJog",
    "Sdo",
    "ShotStreams",
    "Shots",
    "SimulatedAnalog",
    "SimulatedAxis",
    "SimulatedCard",
    "SimulatedDigital",
    "SimulatedInput",
    "SimulatedNode",
    "SimulatedOutput",
    "SimulatorControls",
    "System",
    "SystemStreams",
    "capture",
    "observe",
    "sample",
]


class SimulatorControls(SimulatorBase, served="Simulator"):
    """Cards, drives and modules made of software, and the means to test a program against them."""

    @property
    def clock(self) -> Clock:
        """Simulated time. A program must do all its waiting on this clock."""
        return self._get("clock")

    @property
    def calls(self) -> list[LoggedCall]:
        """Every driver call so far, if `logCalls` is set. Set its `length` to 0 to start afresh."""
        return self._get("calls", shape=[LoggedCall])

    @property
    def debug_log(self) -> list[str]:
        """The last 1000 lines of the library's own debug log, which the program turns on."""
        return self._get("debugLog")

    def on_cycle(self, listener: Callable[[], object]) -> Callable[[], None]:
        """Calls back after every cycle, also those that pass inside a driver call. The listener may
        use the simulator's controls, but not the driver. Returns the function that removes it.
        """
        return self._listen("onCycle", Callback(listener, []))

    def axis(self, address: str | Address) -> SimulatedAxis:
        """An axis by its address, or by its name in `machine`."""
        return self._call("axis", address)

    def input(self, name: str) -> SimulatedInput:
        """An input by its name in `machine`."""
        return self._call("input", name)

    def output(self, name: str) -> SimulatedOutput:
        """An output by its name in `machine`."""
        return self._call("output", name)

    def node(self, address: Address) -> SimulatedNode:
        return self._call("node", address)

    def digital(self, address: Address) -> SimulatedDigital:
        return self._call("digital", address)

    def analog(self, address: Address) -> SimulatedAnalog:
        return self._call("analog", address)

    def card(self, id: int) -> SimulatedCard:
        return self._call("card", id)

    def fail_call(
        self,
        symbol: str,
        status: float,
        *,
        times: int | None = None,
        after: float | None = None,
        hidden_code: float | None = None,
    ) -> Callable[[], None]:
        """Makes a function return a status and do nothing else. Returns the function that undoes
        this.

        Args:
            times: How many calls fail. By default all do, until it is undone.
            after: How many calls go through first. The default is 0.
            hidden_code: With a status of 904: the code that `_DMC_01_get_cardtype_errorcode` then
                gives.
        """
        return self._call(
            "failCall", symbol, status, {"times": times, "after": after, "hiddenCode": hidden_code}
        )


class Job(AsyncObject, served="Job"):
    """A G-code program. It can be checked and run any number of times, and needs no closing."""

    @property
    def file(self) -> str:
        """What messages call it."""
        return self._get("file")

    async def check(self, system: System, *, from_line: int | None = None) -> JobSummary:
        """Reads the whole program as if it ran from where the axes stand, and moves nothing. It
        fails with a `GcodeError` that lists the problems, those with the soft limits among them.

        Args:
            from_line: The line of the file at which to start, counted from 1. The summary's
                `approach` tells how.
        """
        return await self._wait(
            "check", system, {"fromLine": from_line, "signal": SIGNAL}, shape=JobSummary
        )

    async def run(
        self,
        system: System,
        *,
        on_progress: Callable[[JobProgress], object] | None = None,
        on_pause: Callable[[JobPause], object] | None = None,
        from_line: int | None = None,
    ) -> JobSummary:
        """Checks the program, runs it on axes that are enabled, and returns when they stand at its
        end. If it fails half way, its outputs are switched off, and the message begins with
        `FILE:LINE:`.

        Args:
            on_progress: Called when another line has begun. Lines that take almost no time may be
                left out.
            on_pause: Called once the job has paused the system. It goes on at `system.resume()`. A
                handler that fails ends the job.
            from_line: The line of the file at which to start, counted from 1. The summary's
                `approach` tells how.
        """
        return await self._wait(
            "run",
            system,
            {
                "onProgress": Callback(on_progress, [JobProgress]),
                "onPause": Callback(on_pause, [JobPause]),
                "fromLine": from_line,
                "signal": SIGNAL,
            },
            shape=JobSummary,
        )


class Axis(AsyncObject, served="Axis"):
    """A servo, or a channel of a pulse module. Lengths are in the axis's units; each property reads
    the card when it is asked.

    A motion returns only once the axis stands at its target. Otherwise the axis is stopped and the
    call fails with a `MotionError`. One motion runs at a time: a second is refused as `busy` and
    the first goes on. One that is asked for during a stop, an `enable` or a `reset_alarm` starts
    after it.
    """

    @property
    def card(self) -> Card:
        return self._get("card")

    @property
    def address(self) -> Address:
        return self._get("address", shape=Address)

    @property
    def type(self) -> DeviceType:
        return self._get("type", shape=DeviceType)

    @property
    def sdo(self) -> Sdo:
        """The drive's object dictionary."""
        return self._get("sdo")

    @property
    def name(self) -> str:
        """The name from its settings, or its address in words."""
        return self._get("name")

    @property
    def settings(self) -> AxisSettings:
        return self._get("settings", shape=AxisSettings)

    @property
    def position(self) -> float:
        """Where the motor is."""
        return self._get("position")

    @property
    def machine_position(self) -> float:
        """Where the motor is, without the work offset. Limits and home are in these terms."""
        return self._get("machinePosition")

    @property
    def work_offset(self) -> float:
        """The machine position that reads 0."""
        return self._get("workOffset")

    @property
    def command(self) -> float:
        """Where the card is telling the motor to be."""
        return self._get("command")

    @property
    def following_error(self) -> float:
        """The command minus the position."""
        return self._get("followingError")

    @property
    def skew(self) -> float | None:
        """How far a gantry's second side is ahead of its first. Undefined on any other axis."""
        return self._get("skew")

    @property
    def velocity(self) -> float:
        """In units a second."""
        return self._get("velocity")

    @property
    def rpm(self) -> float:
        """The speed of a servo's shaft."""
        return self._get("rpm")

    @property
    def torque(self) -> float:
        """A servo's torque, in percent of its rated torque."""
        return self._get("torque")

    @property
    def status(self) -> MotionStatus:
        return self._get("status", shape=MotionStatus)

    @property
    def alarm(self) -> Alarm | None:
        """The drive's alarm, if one stands."""
        return self._get("alarm", shape=Alarm)

    @property
    def moving(self) -> bool:
        """True from the call that starts a motion until the axis has arrived or stands."""
        return self._get("moving")

    @property
    def paused(self) -> bool:
        """True while its motion is paused, or waits for a paused system."""
        return self._get("paused")

    @property
    def homed(self) -> bool:
        """True from a finished homing until the position becomes doubtful: by another homing, a
        lost link, an encoder alarm, `set_position`, other units, a pulse axis being switched off,
        or a stop with no ramp of a motor with no encoder.
        """
        return self._get("homed")

    @property
    def state(self) -> AxisState:
        return self._get("state", shape=AxisState)

    @property
    def soft_limits(self) -> SoftLimits | None:
        """The limits last set with `set_soft_limits`, as machine positions."""
        return self._get("softLimits", shape=SoftLimits)

    @property
    def feed_override(self) -> float:
        """In percent. 100 is the programmed speed."""
        return self._get("feedOverride")

    def configure(
        self,
        *,
        name: str | None = None,
        unit: str | None = None,
        pulses_per_unit: float | None = None,
        reversed: bool | None = None,
        modulo: float | None = None,
        max_velocity: float | None = None,
        max_acceleration: float | None = None,
        max_jerk: float | None = None,
        tolerance: float | None = None,
        encoder: bool | None = None,
        pulse: PulseWiring | None = None,
        compare: CompareSettings | None = None,
        homing: HomingSettings | None = None,
        brake: BrakeSettings | None = None,
        gantry: GantrySettings | None = None,
        backlash: float | None = None,
        screw_errors: Sequence[Sequence[float]] | None = None,
        velocity: float | None = None,
        accel_time: float | None = None,
        decel_time: float | None = None,
        curve: Curve | None = None,
    ) -> Axis:
        """Sets units and defaults; what is left out stays. Refused while the axis moves.

        Args:
            name: The name in messages, and for `system.axis(name)`.
            unit: The label of the unit, such as `mm`.
            pulses_per_unit: Default: 1.
            reversed: The axis's positive direction is the motor's negative one. Default: false.
            modulo: One turn of a rotary axis, such as 360. Positions then read from 0 up to this.
            max_velocity: A move that asks for more speed than this is refused.
            max_acceleration: In units a second squared. Ramps are lengthened and curves slowed to
                keep it.
            max_jerk: In units a second cubed. A path with a `deviation` keeps it, by S-curves.
                Other moves do not.
            tolerance: How far from its target an axis may stand and have arrived. Default: 10
                pulses.
            encoder: False for a stepper without feedback, whose position is then its command.
                Default: true.
            gantry: Makes it one axis with two motors.
            backlash: The slack between the motor and the load, in units. It is taken up at each
                reversal.
            screw_errors: Machine positions in order, each with how much farther the load really
                goes there.
            velocity: The top speed, in units a second. There is no built-in default.
            accel_time: Seconds from rest to top speed. Default: 0.1.
            decel_time: Seconds from top speed to rest. Default: `accel_time`.
            curve: Default: `Curve.TRAPEZOID`.
        """
        return self._call(
            "configure",
            {
                "name": name,
                "unit": unit,
                "pulsesPerUnit": pulses_per_unit,
                "reversed": reversed,
                "modulo": modulo,
                "maxVelocity": max_velocity,
                "maxAcceleration": max_acceleration,
                "maxJerk": max_jerk,
                "tolerance": tolerance,
                "encoder": encoder,
                "pulse": pulse,
                "compare": compare,
                "homing": homing,
                "brake": brake,
                "gantry": gantry,
                "backlash": backlash,
                "screwErrors": screw_errors,
                "velocity": velocity,
                "accelTime": accel_time,
                "decelTime": decel_time,
                "curve": curve,
            },
        )

    async def enable(self, *, timeout_ms: float | None = None) -> None:
        """Turns the servo on, releases any brake, and waits for both. It never resets an alarm.

        Args:
            timeout_ms: Replaces the time-out that the call works out for itself. `math.inf` turns
                it off.
        """
        await self._wait("enable", {"signal": SIGNAL, "timeoutMs": timeout_ms})

    async def disable(self, *, timeout_ms: float | None = None) -> None:
        """Stops the axis on its ramp, applies any brake, then turns the servo off.

        Args:
            timeout_ms: Replaces the time-out that the call works out for itself. `math.inf` turns
                it off.
        """
        await self._wait("disable", {"signal": SIGNAL, "timeoutMs": timeout_ms})

    async def reset_alarm(self, *, timeout_ms: float | None = None) -> None:
        """Resets the drive's alarm. Fails if it comes back. The servo may need enabling afterwards.

        Args:
            timeout_ms: Replaces the time-out that the call works out for itself. `math.inf` turns
                it off.
        """
        await self._wait("resetAlarm", {"signal": SIGNAL, "timeoutMs": timeout_ms})

    async def home(
        self,
        *,
        method: HomeMethod | None = None,
        position: float | None = None,
        search_rpm: float | None = None,
        creep_rpm: float | None = None,
        search_velocity: float | None = None,
        creep_velocity: float | None = None,
        accel_time: float | None = None,
        max_distance: float | None = None,
        timeout_ms: float | None = None,
    ) -> None:
        """Finds home. Software limits are off meanwhile. The default time-out is about five
        minutes.

        Args:
            position: What the position reads at home. Default: 0.
            search_rpm: A servo's speed while it seeks the switch. Default: 100.
            creep_rpm: A servo's speed on the last approach. Default: 10.
            search_velocity: A pulse axis's speed while it seeks the switch. Default: 20,000 pulses
                a second.
            creep_velocity: A pulse axis's speed on the last approach. Default: 1,000 pulses a
                second.
            accel_time: Seconds from rest to the search speed. Default: 0.1.
            max_distance: The search fails once the axis is this far from where it began, in units.
                Default: no limit.
            timeout_ms: Replaces the time-out that the call works out for itself. `math.inf` turns
                it off.
        """
        await self._wait(
            "home",
            {
                "method": method,
                "position": position,
                "searchRpm": search_rpm,
                "creepRpm": creep_rpm,
                "searchVelocity": search_velocity,
                "creepVelocity": creep_velocity,
                "accelTime": accel_time,
                "maxDistance": max_distance,
                "signal": SIGNAL,
                "timeoutMs": timeout_ms,
            },
        )

    async def square(
        self,
        *,
        tolerance: float | None = None,
        velocity: float | None = None,
        accel_time: float | None = None,
        decel_time: float | None = None,
        curve: Curve | None = None,
        timeout_ms: float | None = None,
    ) -> None:
        """Moves a gantry's second motor alone, until the beam is square. It is the way back after a
        `skew`. By default it takes a quarter of a second for each `max_skew`.

        Args:
            tolerance: How far from the target each axis may stand and have arrived, in its units.
            velocity: The top speed, in units a second. There is no built-in default.
            accel_time: Seconds from rest to top speed. Default: 0.1.
            decel_time: Seconds from top speed to rest. Default: `accel_time`.
            curve: Default: `Curve.TRAPEZOID`.
            timeout_ms: Replaces the time-out that the call works out for itself. `math.inf` turns
                it off.
        """
        await self._wait(
            "square",
            {
                "tolerance": tolerance,
                "velocity": velocity,
                "accelTime": accel_time,
                "decelTime": decel_time,
                "curve": curve,
                "signal": SIGNAL,
                "timeoutMs": timeout_ms,
            },
        )

    async def move_to(
        self,
        position: float,
        *,
        direction: Direction | None = None,
        tolerance: float | None = None,
        velocity: float | None = None,
        accel_time: float | None = None,
        decel_time: float | None = None,
        curve: Curve | None = None,
        timeout_ms: float | None = None,
    ) -> None:
        """An axis with a `modulo` goes the short way round, unless it is given a `direction`.

        Args:
            direction: The way round that an axis with a `modulo` takes. Default: the shorter.
            tolerance: How far from the target each axis may stand and have arrived, in its units.
            velocity: The top speed, in units a second. There is no built-in default.
            accel_time: Seconds from rest to top speed. Default: 0.1.
            decel_time: Seconds from top speed to rest. Default: `accel_time`.
            curve: Default: `Curve.TRAPEZOID`.
            timeout_ms: Replaces the time-out that the call works out for itself. `math.inf` turns
                it off.
        """
        await self._wait(
            "moveTo",
            position,
            {
                "direction": direction,
                "tolerance": tolerance,
                "velocity": velocity,
                "accelTime": accel_time,
                "decelTime": decel_time,
                "curve": curve,
                "signal": SIGNAL,
                "timeoutMs": timeout_ms,
            },
        )

    async def move_by(
        self,
        distance: float,
        *,
        tolerance: float | None = None,
        velocity: float | None = None,
        accel_time: float | None = None,
        decel_time: float | None = None,
        curve: Curve | None = None,
        timeout_ms: float | None = None,
    ) -> None:
        """Moves by a distance. Fractions of a pulse are carried over to the next move.

        Args:
            tolerance: How far from the target each axis may stand and have arrived, in its units.
            velocity: The top speed, in units a second. There is no built-in default.
            accel_time: Seconds from rest to top speed. Default: 0.1.
            decel_time: Seconds from top speed to rest. Default: `accel_time`.
            curve: Default: `Curve.TRAPEZOID`.
            timeout_ms: Replaces the time-out that the call works out for itself. `math.inf` turns
                it off.
        """
        await self._wait(
            "moveBy",
            distance,
            {
                "tolerance": tolerance,
                "velocity": velocity,
                "accelTime": accel_time,
                "decelTime": decel_time,
                "curve": curve,
                "signal": SIGNAL,
                "timeoutMs": timeout_ms,
            },
        )

    async def move_until(
        self,
        input: NamedInput,
        position: float,
        *,
        direction: Direction | None = None,
        tolerance: float | None = None,
        velocity: float | None = None,
        accel_time: float | None = None,
        decel_time: float | None = None,
        curve: Curve | None = None,
        timeout_ms: float | None = None,
    ) -> Contact:
        """Moves towards a position until an input comes on, stops on its ramp, and gives where the
        input came on. It fails if the input is on already, or is still off at the position.

        Args:
            direction: The way round that an axis with a `modulo` takes. Default: the shorter.
            tolerance: How far from the target each axis may stand and have arrived, in its units.
            velocity: The top speed, in units a second. There is no built-in default.
            accel_time: Seconds from rest to top speed. Default: 0.1.
            decel_time: Seconds from top speed to rest. Default: `accel_time`.
            curve: Default: `Curve.TRAPEZOID`.
            timeout_ms: Replaces the time-out that the call works out for itself. `math.inf` turns
                it off.
        """
        return await self._wait(
            "moveUntil",
            input,
            position,
            {
                "direction": direction,
                "tolerance": tolerance,
                "velocity": velocity,
                "accelTime": accel_time,
                "decelTime": decel_time,
                "curve": curve,
                "signal": SIGNAL,
                "timeoutMs": timeout_ms,
            },
            shape=Contact,
        )

    async def jog(
        self,
        velocity: float,
        *,
        renew_within_ms: float | None = None,
        accel_time: float | None = None,
        decel_time: float | None = None,
        curve: Curve | None = None,
        timeout_ms: float | None = None,
    ) -> RunningJog:
        """Runs until stopped; the sign gives the direction. Returns once at speed. Another jog
        changes the speed, by way of a stop if it turns round.

        Args:
            renew_within_ms: A dead-man: the jog is stopped unless `renew` is called at least this
                often. So that renewing can begin, `jog` then returns as soon as it has started.
            accel_time: Seconds from rest to top speed. Default: 0.1.
            decel_time: Seconds from top speed to rest. Default: `accel_time`.
            curve: Default: `Curve.TRAPEZOID`.
            timeout_ms: Replaces the time-out that the call works out for itself. `math.inf` turns
                it off.
        """
        return await self._wait(
            "jog",
            velocity,
            {
                "renewWithinMs": renew_within_ms,
                "accelTime": accel_time,
                "decelTime": decel_time,
                "curve": curve,
                "signal": SIGNAL,
                "timeoutMs": timeout_ms,
            },
        )

    async def run_at_speed(
        self,
        rpm: float,
        *,
        accel_time: float | None = None,
        decel_time: float | None = None,
        torque_limit: float | None = None,
        timeout_ms: float | None = None,
    ) -> RunningJog:
        """Has a servo's drive hold a speed. Returns once at speed. Call it again to change the
        speed.

        Args:
            accel_time: Seconds. Default: the axis's.
            decel_time: Seconds. Default: the axis's, or `accel_time`.
            torque_limit: In percent of rated torque. The drive keeps the last limit that it was
                given.
            timeout_ms: Replaces the time-out that the call works out for itself. `math.inf` turns
                it off.
        """
        return await self._wait(
            "runAtSpeed",
            rpm,
            {
                "accelTime": accel_time,
                "decelTime": decel_time,
                "torqueLimit": torque_limit,
                "signal": SIGNAL,
                "timeoutMs": timeout_ms,
            },
        )

    async def apply_torque(
        self,
        percent: float,
        *,
        max_rpm: float,
        ramp_time: float | None = None,
        timeout_ms: float | None = None,
    ) -> RunningJog:
        """Has a servo's drive hold a torque, in percent of rated. Call it again to change the
        torque.

        Args:
            max_rpm: The speed limit. It is required, because a motor without a load would run away.
            ramp_time: Seconds from no torque to rated torque. Default: 0.1.
            timeout_ms: Replaces the time-out that the call works out for itself. `math.inf` turns
                it off.
        """
        return await self._wait(
            "applyTorque",
            percent,
            {"maxRpm": max_rpm, "rampTime": ramp_time, "signal": SIGNAL, "timeoutMs": timeout_ms},
        )

    def trigger_at(self, positions: Sequence[float]) -> Shots:
        """Pulses a B01's second compare output as the load passes each position, in the order
        given. The axis needs a `compare` setting. A card serves one set of triggers at a time.
        """
        return self._call("triggerAt", positions)

    def trigger_every(self, *, from_: float, interval: float, count: int) -> Shots:
        """The same as `trigger_at`, at even distances.

        Args:
            from_: The position of the first.
            interval: The distance from one to the next. Its sign gives the direction of travel.
        """
        return self._call("triggerEvery", {"from": from_, "interval": interval, "count": count})

    def change_target(self, position: float) -> None:
        """Gives the running move a new target, at which its call then returns."""
        self._call("changeTarget", position)

    def change_speed(self, velocity: float, *, change_time: float | None = None) -> None:
        """Gives the running move or jog a new top speed.

        Args:
            change_time: Seconds to reach the new speed. Default: the axis's `accel_time`.
        """
        self._call("changeSpeed", velocity, {"changeTime": change_time})

    def set_feed_override(self, percent: float, *, change_time: float | None = None) -> None:
        """Scales the running move and all later ones. 100 is the programmed speed; 1 to 1000.

        Args:
            change_time: Seconds to reach the new speed. Default: the axis's `accel_time`.
        """
        self._call("setFeedOverride", percent, {"changeTime": change_time})

    async def pause(self) -> None:
        """Slows the running motion on its path, with any axes that move with it, and returns when
        they stand. The motion's call stays pending, and its time-out waits. One that cannot pause,
        such as homing, is stopped, and fails with that reason.
        """
        await self._wait("pause")

    async def resume(self) -> None:
        """Lets a paused motion go on. It fails if an axis was moved meanwhile, or the system is
        paused.
        """
        await self._wait("resume")

    async def stop(self, *, decel_time: float | None = None) -> None:
        """Stops on a ramp, with any axes that move with it. The card has the stop before this
        returns.

        Args:
            decel_time: Seconds to come to rest. Default: the ramp of the running motion, or of the
                axis.
        """
        await self._wait("stop", {"decelTime": decel_time})

    async def emergency_stop(self) -> None:
        """Stops with no ramp, and leaves the servo on. It is no substitute for a wired emergency
        stop.
        """
        await self._wait("emergencyStop")

    def set_soft_limits(self, limits: SoftLimits | None) -> None:
        """Sets the software limits as machine positions, or with `None` removes them. A move that
        would cross one anywhere is refused, and a jog comes to rest on it.
        """
        self._call("setSoftLimits", limits)

    def set_position(self, position: float) -> None:
        """Declares where the axis stands, by setting both counters. The limits move along, and the
        axis is no longer homed. Refused while it moves.
        """
        self._call("setPosition", position)

    def set_work_offset(self, machine_position: float) -> None:
        """Makes a machine position read 0. The limits stay on the machine. Refused while it moves.
        """
        self._call("setWorkOffset", machine_position)

    async def read_monitor(self, index: MonitorIndex) -> float:
        """Reads a monitor, with the drive's own sign, and in whole units: rpm and volts, not
        tenths. Positions stay in pulses. Each read takes 20 ms, and reads of one node take turns.
        """
        return await self._wait("readMonitor", index, {"signal": SIGNAL})

    async def read_switches(self) -> AxisSwitches:
        """Reads the home, limit and slow-down switches."""
        return await self._wait("readSwitches", {"signal": SIGNAL}, shape=AxisSwitches)

    def read_parameter(self, name: str) -> int:
        """Reads a servo's parameter as unsigned bits. `sdo.read` can give a signed one its sign."""
        return self._call("readParameter", name)

    def write_parameter(self, name: str, value: float) -> None:
        self._call("writeParameter", name, value)

    def on_interrupt(
        self, causes: InterruptCauses, handler: Callable[[Interrupt], object]
    ) -> Callable[[], None]:
        """Calls the handler on the chosen events of this node, until the returned function is
        called.
        """
        return self._listen("onInterrupt", causes, Callback(handler, [Interrupt]))


class Group(AsyncObject, served="Group"):
    """Axes of one card that move as one. Speeds are along the path, and default to the slowest
    axis's. Curves lie in the plane of the first two axes unless an arc names another, seen with the
    first to the right and the second up. A fault on one axis stops them all.
    """

    @property
    def card(self) -> Card:
        return self._get("card")

    @property
    def axes(self) -> list[Axis]:
        return self._get("axes")

    @property
    def positions(self) -> list[float]:
        """Where each axis is."""
        return self._get("positions")

    @property
    def moving(self) -> bool:
        return self._get("moving")

    @property
    def paused(self) -> bool:
        return self._get("paused")

    async def enable(self, *, timeout_ms: float | None = None) -> None:
        """Args:
            timeout_ms: Replaces the time-out that the call works out for itself. `math.inf` turns
                it off.
        """
        await self._wait("enable", {"signal": SIGNAL, "timeoutMs": timeout_ms})

    async def disable(self, *, timeout_ms: float | None = None) -> None:
        """Args:
            timeout_ms: Replaces the time-out that the call works out for itself. `math.inf` turns
                it off.
        """
        await self._wait("disable", {"signal": SIGNAL, "timeoutMs": timeout_ms})

    async def move_to(
        self,
        point: Sequence[float],
        *,
        tolerance: float | None = None,
        velocity: float | None = None,
        accel_time: float | None = None,
        decel_time: float | None = None,
        curve: Curve | None = None,
        timeout_ms: float | None = None,
    ) -> None:
        """Moves along a line to a point.

        Args:
            tolerance: How far from the target each axis may stand and have arrived, in its units.
            velocity: The top speed, in units a second. There is no built-in default.
            accel_time: Seconds from rest to top speed. Default: 0.1.
            decel_time: Seconds from top speed to rest. Default: `accel_time`.
            curve: Default: `Curve.TRAPEZOID`.
            timeout_ms: Replaces the time-out that the call works out for itself. `math.inf` turns
                it off.
        """
        await self._wait(
            "moveTo",
            point,
            {
                "tolerance": tolerance,
                "velocity": velocity,
                "accelTime": accel_time,
                "decelTime": decel_time,
                "curve": curve,
                "signal": SIGNAL,
                "timeoutMs": timeout_ms,
            },
        )

    async def move_by(
        self,
        distances: Sequence[float],
        *,
        tolerance: float | None = None,
        velocity: float | None = None,
        accel_time: float | None = None,
        decel_time: float | None = None,
        curve: Curve | None = None,
        timeout_ms: float | None = None,
    ) -> None:
        """Moves along a line by a distance on each axis.

        Args:
            tolerance: How far from the target each axis may stand and have arrived, in its units.
            velocity: The top speed, in units a second. There is no built-in default.
            accel_time: Seconds from rest to top speed. Default: 0.1.
            decel_time: Seconds from top speed to rest. Default: `accel_time`.
            curve: Default: `Curve.TRAPEZOID`.
            timeout_ms: Replaces the time-out that the call works out for itself. `math.inf` turns
                it off.
        """
        await self._wait(
            "moveBy",
            distances,
            {
                "tolerance": tolerance,
                "velocity": velocity,
                "accelTime": accel_time,
                "decelTime": decel_time,
                "curve": curve,
                "signal": SIGNAL,
                "timeoutMs": timeout_ms,
            },
        )

    async def arc(
        self,
        arc: Arc,
        *,
        tolerance: float | None = None,
        velocity: float | None = None,
        accel_time: float | None = None,
        decel_time: float | None = None,
        curve: Curve | None = None,
        timeout_ms: float | None = None,
    ) -> None:
        """Args:
            tolerance: How far from the target each axis may stand and have arrived, in its units.
            velocity: The top speed, in units a second. There is no built-in default.
            accel_time: Seconds from rest to top speed. Default: 0.1.
            decel_time: Seconds from top speed to rest. Default: `accel_time`.
            curve: Default: `Curve.TRAPEZOID`.
            timeout_ms: Replaces the time-out that the call works out for itself. `math.inf` turns
                it off.
        """
        await self._wait(
            "arc",
            Untagged(arc),
            {
                "tolerance": tolerance,
                "velocity": velocity,
                "accelTime": accel_time,
                "decelTime": decel_time,
                "curve": curve,
                "signal": SIGNAL,
                "timeoutMs": timeout_ms,
            },
        )

    async def helix(
        self,
        helix: Helix,
        *,
        tolerance: float | None = None,
        velocity: float | None = None,
        accel_time: float | None = None,
        decel_time: float | None = None,
        curve: Curve | None = None,
        timeout_ms: float | None = None,
    ) -> None:
        """Args:
            tolerance: How far from the target each axis may stand and have arrived, in its units.
            velocity: The top speed, in units a second. There is no built-in default.
            accel_time: Seconds from rest to top speed. Default: 0.1.
            decel_time: Seconds from top speed to rest. Default: `accel_time`.
            curve: Default: `Curve.TRAPEZOID`.
            timeout_ms: Replaces the time-out that the call works out for itself. `math.inf` turns
                it off.
        """
        await self._wait(
            "helix",
            Untagged(helix),
            {
                "tolerance": tolerance,
                "velocity": velocity,
                "accelTime": accel_time,
                "decelTime": decel_time,
                "curve": curve,
                "signal": SIGNAL,
                "timeoutMs": timeout_ms,
            },
        )

    async def spiral(
        self,
        spiral: Spiral,
        *,
        tolerance: float | None = None,
        velocity: float | None = None,
        accel_time: float | None = None,
        decel_time: float | None = None,
        curve: Curve | None = None,
        timeout_ms: float | None = None,
    ) -> None:
        """Args:
            tolerance: How far from the target each axis may stand and have arrived, in its units.
            velocity: The top speed, in units a second. There is no built-in default.
            accel_time: Seconds from rest to top speed. Default: 0.1.
            decel_time: Seconds from top speed to rest. Default: `accel_time`.
            curve: Default: `Curve.TRAPEZOID`.
            timeout_ms: Replaces the time-out that the call works out for itself. `math.inf` turns
                it off.
        """
        await self._wait(
            "spiral",
            Untagged(spiral),
            {
                "tolerance": tolerance,
                "velocity": velocity,
                "accelTime": accel_time,
                "decelTime": decel_time,
                "curve": curve,
                "signal": SIGNAL,
                "timeoutMs": timeout_ms,
            },
        )

    async def round_corner(
        self,
        corner: RoundedCorner,
        *,
        tolerance: float | None = None,
        velocity: float | None = None,
        accel_time: float | None = None,
        decel_time: float | None = None,
        curve: Curve | None = None,
        timeout_ms: float | None = None,
    ) -> None:
        """Args:
            tolerance: How far from the target each axis may stand and have arrived, in its units.
            velocity: The top speed, in units a second. There is no built-in default.
            accel_time: Seconds from rest to top speed. Default: 0.1.
            decel_time: Seconds from top speed to rest. Default: `accel_time`.
            curve: Default: `Curve.TRAPEZOID`.
            timeout_ms: Replaces the time-out that the call works out for itself. `math.inf` turns
                it off.
        """
        await self._wait(
            "roundCorner",
            corner,
            {
                "tolerance": tolerance,
                "velocity": velocity,
                "accelTime": accel_time,
                "decelTime": decel_time,
                "curve": curve,
                "signal": SIGNAL,
                "timeoutMs": timeout_ms,
            },
        )

    async def start_together(
        self,
        positions: Sequence[float],
        *,
        velocities: Sequence[float] | None = None,
        tolerance: float | None = None,
        velocity: float | None = None,
        accel_time: float | None = None,
        decel_time: float | None = None,
        curve: Curve | None = None,
        timeout_ms: float | None = None,
    ) -> None:
        """Starts a move of each axis in the same cycle. Each keeps its own speed, so the path is no
        line.

        Args:
            velocities: A top speed for each axis, in place of `velocity`.
            tolerance: How far from the target each axis may stand and have arrived, in its units.
            velocity: The top speed, in units a second. There is no built-in default.
            accel_time: Seconds from rest to top speed. Default: 0.1.
            decel_time: Seconds from top speed to rest. Default: `accel_time`.
            curve: Default: `Curve.TRAPEZOID`.
            timeout_ms: Replaces the time-out that the call works out for itself. `math.inf` turns
                it off.
        """
        await self._wait(
            "startTogether",
            positions,
            {
                "velocities": velocities,
                "tolerance": tolerance,
                "velocity": velocity,
                "accelTime": accel_time,
                "decelTime": decel_time,
                "curve": curve,
                "signal": SIGNAL,
                "timeoutMs": timeout_ms,
            },
        )

    async def follow(
        self,
        segments: Iterable[Segment] | AsyncIterable[Segment],
        *,
        blend: float | None = None,
        on_progress: Callable[[PathProgress], object] | None = None,
        deviation: float | None = None,
        rotary_deviation: float | None = None,
        turns: Literal["short-way", "as-written"] | None = None,
        tolerance: float | None = None,
        velocity: float | None = None,
        accel_time: float | None = None,
        decel_time: float | None = None,
        curve: Curve | None = None,
        timeout_ms: float | None = None,
    ) -> None:
        """Follows a path of any length, taking segments only a little ahead of the axes. An array
        is checked to its end before anything moves. A `MotionError` says in `progress` how far it
        got.

        Args:
            blend: How far, in percent, each segment's slowing overlaps the next one's start,
                whatever that cuts off a corner. 0 stops at each point. Default: segments overlap
                only where the path then stays within the tolerance. The card blends on nodes 1-6
                only; its nodes 7-12 are `busy` meanwhile.
            deviation: Plans the path with look-ahead, and plays it through the card's DDA table.
                Every commanded point lies within this distance of the path, and every point of the
                path is passed within it. It needs each axis's `max_acceleration`.
            rotary_deviation: The deviation of rotary axes, which have a `modulo` or the unit `deg`.
                With it, `velocity` and `deviation` are those of the linear axes alone. A move of
                only rotary axes takes `velocity` in their units. Default: a degree counts as one
                unit of length.
            turns: How a `modulo` axis gets to its targets. `as-written` turns it by their
                differences, from the position that it reads at the start. Default: the short way.
            tolerance: How far from the target each axis may stand and have arrived, in its units.
            velocity: The top speed, in units a second. There is no built-in default.
            accel_time: Seconds from rest to top speed. Default: 0.1.
            decel_time: Seconds from top speed to rest. Default: `accel_time`.
            curve: Default: `Curve.TRAPEZOID`.
            timeout_ms: Replaces the time-out that the call works out for itself. `math.inf` turns
                it off.
        """
        await self._wait(
            "follow",
            Source(segments),
            {
                "blend": blend,
                "onProgress": Callback(on_progress, [PathProgress]),
                "deviation": deviation,
                "rotaryDeviation": rotary_deviation,
                "turns": turns,
                "tolerance": tolerance,
                "velocity": velocity,
                "accelTime": accel_time,
                "decelTime": decel_time,
                "curve": curve,
                "signal": SIGNAL,
                "timeoutMs": timeout_ms,
            },
        )

    async def estimate(
        self,
        segments: Iterable[Segment] | AsyncIterable[Segment],
        *,
        from_: Sequence[float] | None = None,
        on_progress: Callable[[EstimateProgress], object] | None = None,
        deviation: float | None = None,
        rotary_deviation: float | None = None,
        turns: Literal["short-way", "as-written"] | None = None,
        tolerance: float | None = None,
        velocity: float | None = None,
        accel_time: float | None = None,
        decel_time: float | None = None,
        curve: Curve | None = None,
        timeout_ms: float | None = None,
    ) -> Estimate:
        """Works out what `follow` with a `deviation` would take, at an override of 100%, and moves
        nothing. It refuses the segments that `follow` would. The axes need not be enabled or homed.

        Args:
            from_: Default: where the axes are commanded to be.
            on_progress: Called for every segment.
            deviation: Plans the path with look-ahead, and plays it through the card's DDA table.
                Every commanded point lies within this distance of the path, and every point of the
                path is passed within it. It needs each axis's `max_acceleration`.
            rotary_deviation: The deviation of rotary axes, which have a `modulo` or the unit `deg`.
                With it, `velocity` and `deviation` are those of the linear axes alone. A move of
                only rotary axes takes `velocity` in their units. Default: a degree counts as one
                unit of length.
            turns: How a `modulo` axis gets to its targets. `as-written` turns it by their
                differences, from the position that it reads at the start. Default: the short way.
            tolerance: How far from the target each axis may stand and have arrived, in its units.
            velocity: The top speed, in units a second. There is no built-in default.
            accel_time: Seconds from rest to top speed. Default: 0.1.
            decel_time: Seconds from top speed to rest. Default: `accel_time`.
            curve: Default: `Curve.TRAPEZOID`.
            timeout_ms: Replaces the time-out that the call works out for itself. `math.inf` turns
                it off.
        """
        return await self._wait(
            "estimate",
            Source(segments),
            {
                "from": from_,
                "onProgress": Callback(on_progress, [EstimateProgress]),
                "deviation": deviation,
                "rotaryDeviation": rotary_deviation,
                "turns": turns,
                "tolerance": tolerance,
                "velocity": velocity,
                "accelTime": accel_time,
                "decelTime": decel_time,
                "curve": curve,
                "signal": SIGNAL,
                "timeoutMs": timeout_ms,
            },
            shape=Estimate,
        )

    async def follow_table(
        self,
        rows: Iterable[Sequence[float]] | AsyncIterable[Sequence[float]],
        *,
        max_velocity: float | None = None,
        tolerance: float | None = None,
        on_progress: Callable[[PathProgress], object] | None = None,
        timeout_ms: float | None = None,
    ) -> None:
        """Plays one row of positions in each 1 ms cycle, through the card's DDA table. The rows
        must hold their own ramps. One second is queued: if the source or the program falls further
        behind, the axes stop dead and the call fails.

        Args:
            max_velocity: A row that asks an axis for more speed than this is refused as a jump.
                Default: each axis's `max_velocity`, or else its `velocity`.
            tolerance: How far from the last row each axis may stand and have arrived.
            timeout_ms: Replaces the time-out that the call works out for itself. `math.inf` turns
                it off.
        """
        await self._wait(
            "followTable",
            Source(rows),
            {
                "maxVelocity": max_velocity,
                "tolerance": tolerance,
                "onProgress": Callback(on_progress, [PathProgress]),
                "signal": SIGNAL,
                "timeoutMs": timeout_ms,
            },
        )

    def set_feed_override(self, percent: float, *, change_time: float | None = None) -> None:
        """Sets the feed override of every axis. On an RM04PI in mode 1 it acts on moves not yet
        sent.

        Args:
            change_time: Seconds to reach the new speed. Default: the axis's `accel_time`.
        """
        self._call("setFeedOverride", percent, {"changeTime": change_time})

    async def pause(self) -> None:
        """Slows the running motion on its path, and returns when the axes stand. See `Axis.pause`.
        """
        await self._wait("pause")

    async def resume(self) -> None:
        """Lets a paused motion finish its path. It fails if an axis was moved meanwhile."""
        await self._wait("resume")

    async def stop(self, *, decel_time: float | None = None) -> None:
        """Stops all axes on a ramp. The card has the stop before this returns.

        Args:
            decel_time: Seconds to come to rest. Default: the ramp of the running motion, or of the
                axis.
        """
        await self._wait("stop", {"decelTime": decel_time})

    async def emergency_stop(self) -> None:
        """Stops all axes with no ramp. It is no substitute for a wired emergency stop."""
        await self._wait("emergencyStop")


class DigitalModule(AsyncObject, served="DigitalModule"):
    """A module of digital inputs, outputs or both. Inputs and outputs are each numbered from 0, and
    so are their banks of 16, whichever ports the module keeps them on.
    """

    @property
    def input_count(self) -> int:
        return self._get("inputCount")

    @property
    def output_count(self) -> int:
        return self._get("outputCount")

    def read(self, bit: int) -> bool:
        """Reads one input."""
        return self._call("read", bit)

    def read_bank(self, bank: int) -> int:
        """Reads 16 inputs at once, the first in the lowest bit."""
        return self._call("readBank", bank)

    def write(self, bit: int, on: bool) -> None:
        """Switches one output, and leaves the others alone. The module is activated as needed."""
        self._call("write", bit, on)

    def write_bank(self, bank: int, value: float) -> None:
        """Sets 16 outputs at once. The module is activated as needed."""
        self._call("writeBank", bank, value)

    def output(self, bit: int) -> bool:
        """What one output was last set to."""
        return self._call("output", bit)

    def output_bank(self, bank: int) -> int:
        """What 16 outputs were last set to."""
        return self._call("outputBank", bank)

    def set_input_filter(self, ms: float) -> None:
        """Makes all inputs ignore changes shorter than so many milliseconds; 0 turns that off."""
        self._call("setInputFilter", ms)

    def hold_on_link_loss(self, hold: bool) -> None:
        """Chooses whether the outputs keep their state or go off when the link is lost."""
        self._call("holdOnLinkLoss", hold)

    async def attach_handwheel(
        self,
        *,
        axes: Sequence[Axis],
        ratio: float | None = None,
        denominator: float | None = None,
        pulses_per_click: HandwheelPulses | None = None,
        slope: float | None = None,
        timeout_ms: float | None = None,
    ) -> RunningJog:
        """Lets the handwheel on this RM64MN lead up to four axes, until the motion or an axis is
        stopped.

        Args:
            axes: The axis at each position of the selector; up to four.
            ratio: The motor makes `ratio / denominator` turns for each turn of the wheel. Default:
                1.
            denominator: Default: 1.
            pulses_per_click: Default: `HandwheelPulses.FOUR`.
            slope: How sharply the axes follow; Delta gives no unit. Default: 1000.
            timeout_ms: Replaces the time-out that the call works out for itself. `math.inf` turns
                it off.
        """
        return await self._wait(
            "attachHandwheel",
            {
                "axes": axes,
                "ratio": ratio,
                "denominator": denominator,
                "pulsesPerClick": pulses_per_click,
                "slope": slope,
                "signal": SIGNAL,
                "timeoutMs": timeout_ms,
            },
        )

    async def attach_jog_panel(
        self,
        *,
        axes: Sequence[Axis],
        mode: JogMode | None = None,
        velocity: float | None = None,
        accel_time: float | None = None,
        timeout_ms: float | None = None,
    ) -> RunningJog:
        """Lets the buttons on this RM64MN jog up to four axes, until the motion or an axis is
        stopped.

        Args:
            axes: Up to four.
            mode: Default: `JogMode.DIRECTION_BUTTONS`.
            velocity: In each axis's units a second. Default: the axis's.
            accel_time: Seconds. Default: the axis's.
            timeout_ms: Replaces the time-out that the call works out for itself. `math.inf` turns
                it off.
        """
        return await self._wait(
            "attachJogPanel",
            {
                "axes": axes,
                "mode": mode,
                "velocity": velocity,
                "accelTime": accel_time,
                "signal": SIGNAL,
                "timeoutMs": timeout_ms,
            },
        )

    @property
    def card(self) -> Card:
        return self._get("card")

    @property
    def address(self) -> Address:
        return self._get("address", shape=Address)

    @property
    def type(self) -> DeviceType:
        return self._get("type", shape=DeviceType)

    @property
    def sdo(self) -> Sdo:
        """The module's object dictionary."""
        return self._get("sdo")


class AnalogInputModule(AsyncObject, served="AnalogInputModule"):
    """An RM04AD."""

    async def configure(
        self, channel: int, *, range: AnalogInputRange, averaging: AnalogAveraging | None = None
    ) -> None:
        """Sets a channel's range, turns it on, and waits for its first true reading.

        Args:
            averaging: Default: `AnalogAveraging.NONE`.
        """
        await self._wait(
            "configure", channel, {"range": range, "averaging": averaging, "signal": SIGNAL}
        )

    def set_bandwidth(self, bandwidth: AnalogBandwidth) -> None:
        """Sets how fast all four channels convert."""
        self._call("setBandwidth", bandwidth)

    def read(self, channel: int) -> float:
        """Reads a channel, in the volts or milliamps of its range."""
        return self._call("read", channel)

    def span(self, channel: int) -> AnalogSpan:
        """The range and unit of a channel. Raises until it has been configured."""
        return self._call("span", channel, shape=AnalogSpan)

    @property
    def card(self) -> Card:
        return self._get("card")

    @property
    def address(self) -> Address:
        return self._get("address", shape=Address)

    @property
    def type(self) -> DeviceType:
        return self._get("type", shape=DeviceType)

    @property
    def sdo(self) -> Sdo:
        """The module's object dictionary."""
        return self._get("sdo")


class AnalogOutputModule(AsyncObject, served="AnalogOutputModule"):
    """An RM04DA."""

    async def configure(
        self, channel: int, *, range: AnalogOutputRange, hold_on_link_loss: bool | None = None
    ) -> None:
        """Sets a channel's range and turns it on at zero, or at 4 mA. It takes about 200 ms.

        Args:
            hold_on_link_loss: Keeps the level when the link is lost. Default: false.
        """
        await self._wait(
            "configure",
            channel,
            {"range": range, "holdOnLinkLoss": hold_on_link_loss, "signal": SIGNAL},
        )

    def write(self, channel: int, value: float) -> None:
        """Sets a channel, in the volts or milliamps of its range. A value outside it is refused."""
        self._call("write", channel, value)

    def output(self, channel: int) -> float:
        """What a channel was last set to, in volts or milliamps."""
        return self._call("output", channel)

    def span(self, channel: int) -> AnalogSpan:
        """The range and unit of a channel. Raises until it has been configured."""
        return self._call("span", channel, shape=AnalogSpan)

    @property
    def card(self) -> Card:
        return self._get("card")

    @property
    def address(self) -> Address:
        return self._get("address", shape=Address)

    @property
    def type(self) -> DeviceType:
        return self._get("type", shape=DeviceType)

    @property
    def sdo(self) -> Sdo:
        """The module's object dictionary."""
        return self._get("sdo")


class NamedInput(AsyncObject, served="NamedInput"):
    """A digital input with a name. Reading it raises if the link to its module is lost."""

    @property
    def value(self) -> bool:
        return self._get("value")

    async def wait_for(self, value: bool, *, timeout_ms: float | None = None) -> None:
        """Returns once the input has this value, which may be at once. It waits for ever unless it
        has a `timeout_ms`, after which it fails with an error named `TimeoutError`.

        Args:
            timeout_ms: Replaces the time-out that the call works out for itself. `math.inf` turns
                it off.
        """
        await self._wait("waitFor", value, {"signal": SIGNAL, "timeoutMs": timeout_ms})

    @property
    def name(self) -> str:
        return self._get("name")

    @property
    def module(self) -> DigitalModule:
        return self._get("module")

    @property
    def bit(self) -> int:
        return self._get("bit")

    @property
    def inverted(self) -> bool:
        return self._get("inverted")


class NamedOutput(AsyncObject, served="NamedOutput"):
    """A digital output with a name."""

    @property
    def safe(self) -> bool | None:
        return self._get("safe")

    @property
    def when_paused(self) -> bool | None:
        return self._get("whenPaused")

    @property
    def delay_ms(self) -> float:
        return self._get("delayMs")

    @property
    def value(self) -> bool:
        """What it was last set to."""
        return self._get("value")

    def set(self, on: bool) -> None:
        self._call("set", on)

    @property
    def name(self) -> str:
        return self._get("name")

    @property
    def module(self) -> DigitalModule:
        return self._get("module")

    @property
    def bit(self) -> int:
        return self._get("bit")

    @property
    def inverted(self) -> bool:
        return self._get("inverted")


class Shots(AsyncObject, served="Shots"):
    """The triggers that `trigger_at` or `trigger_every` has armed. They last through pauses and
    ordinary stops. An emergency stop disarms them, and so do homing, `set_position` and the
    program's end.
    """

    @property
    def count(self) -> int:
        """How many were asked for."""
        return self._get("count")

    @property
    def fired(self) -> int:
        """How many the card has fired."""
        return self._get("fired")

    @property
    def missed(self) -> int:
        """How many the axis has gone past without a shot. Once disarmed, all that did not fire."""
        return self._get("missed")

    @property
    def armed(self) -> bool:
        """False once the last has fired, or they were disarmed."""
        return self._get("armed")

    def on_fired(self, listener: Callable[[Shot], object]) -> Callable[[], None]:
        """Calls a listener with each shot, the earlier ones first. The returned function removes
        it.
        """
        return self._listen("onFired", Callback(listener, [Shot]))

    def on_end(self, listener: Callable[[], object]) -> Callable[[], None]:
        """Calls a listener once they are no longer armed, which may be at once."""
        return self._listen("onEnd", Callback(listener, []))

    def disarm(self) -> None:
        """No more will fire. A second call is harmless."""
        self._call("disarm")

    async def __aenter__(self) -> Shots:
        return self

    async def __aexit__(self, *_error: object) -> None:
        await self._wait("asyncDispose")


class System(SystemBase, served="System"):
    """All cards of the computer, started and scanned. `open_system` makes one."""

    @property
    def clock(self) -> Clock:
        return self._get("clock")

    @property
    def cards(self) -> list[Card]:
        return self._get("cards")

    @property
    def assumptions(self) -> Assumptions:
        """The assumptions that can be set, as they are in force."""
        return self._get("assumptions", shape=Assumptions)

    @property
    def axes(self) -> list[Axis]:
        """Every axis of every card. The second motor of a gantry is none; `card.axes` has it."""
        return self._get("axes")

    @property
    def paused(self) -> bool:
        """True from `pause`, or an interlock that pauses, until `resume`."""
        return self._get("paused")

    @property
    def interlocks(self) -> list[Interlock]:
        return self._get("interlocks")

    @property
    def inputs(self) -> list[NamedInput]:
        return self._get("inputs")

    @property
    def outputs(self) -> list[NamedOutput]:
        return self._get("outputs")

    @property
    def gcode(self) -> GcodeSettings:
        """The `gcode` block of its machine. It is empty if there is none."""
        return self._get("gcode", shape=GcodeSettings)

    def card(self, id: int) -> Card:
        """The card with this number on its DIP switch."""
        return self._call("card", id)

    def axis(self, name: str) -> Axis:
        """The axis that a machine file or `configure` gave this name."""
        return self._call("axis", name)

    def input(self, name: str) -> NamedInput:
        """The input that a machine file or `define_input` gave this name."""
        return self._call("input", name)

    def output(self, name: str) -> NamedOutput:
        """The output that a machine file or `define_output` gave this name."""
        return self._call("output", name)

    def define_input(
        self,
        *,
        name: str,
        card: int | None = None,
        node: int,
        bit: int,
        inverted: bool | None = None,
    ) -> NamedInput:
        """Names an input of a digital module.

        Args:
            card: A system with one card can leave this out.
            node: Its module, or 0 for the card's own pin.
            bit: Counted from 0, as the module's `read` and `write` count.
            inverted: It is on while its terminal is off. Default: false.
        """
        return self._call(
            "defineInput",
            {"name": name, "card": card, "node": node, "bit": bit, "inverted": inverted},
        )

    def define_output(
        self,
        *,
        safe: bool | None = None,
        when_paused: bool | None = None,
        delay_ms: float | None = None,
        name: str,
        card: int | None = None,
        node: int,
        bit: int,
        inverted: bool | None = None,
    ) -> NamedOutput:
        """Names an output of a digital module. It does not switch it.

        Args:
            safe: Its value after every ending that stops the axes. Default: it is left as it is.
            when_paused: Its value during a pause, from when the axes stand. Before they go on it
                gets its former value, or what `set` has asked for meanwhile. Default: it is left as
                it is.
            delay_ms: How much earlier it is switched along a path: the time that it takes to act,
                less the time by which the motors lag their command. It may be negative. Default: 0.
            card: A system with one card can leave this out.
            node: Its module, or 0 for the card's own pin.
            bit: Counted from 0, as the module's `read` and `write` count.
            inverted: It is on while its terminal is off. Default: false.
        """
        return self._call(
            "defineOutput",
            {
                "safe": safe,
                "whenPaused": when_paused,
                "delayMs": delay_ms,
                "name": name,
                "card": card,
                "node": node,
                "bit": bit,
                "inverted": inverted,
            },
        )

    def define_interlock(self, *, input: str, action: InterlockAction) -> Interlock:
        """Lets a named input pause or stop the machine while it is on or cannot be read. Its
        clearing starts nothing. It is no safety function: wire doors to a safety relay as well.

        Args:
            input: The name of the input.
        """
        return self._call("defineInterlock", {"input": input, "action": Words(action)})

    def group(self, axes: Sequence[str | Axis]) -> Group:
        """Joins 2 to 12 axes of one card, given as objects or by name. An axis can be in many
        groups.
        """
        return self._call("group", axes)

    async def pause(self) -> None:
        """Pauses every motion as `Axis.pause` does, and returns when the axes stand. Until
        `resume`, motions that are asked for wait, so nothing sets off behind an open door.
        """
        await self._wait("pause")

    async def resume(self) -> None:
        """Lets every paused motion go on. If an interlock is active or an axis was moved, it fails
        and lets none.
        """
        await self._wait("resume")

    async def stop(self, *, decel_time: float | None = None) -> None:
        """Stops every axis on its ramp.

        Args:
            decel_time: Seconds to come to rest. Default: the ramp of the running motion, or of the
                axis.
        """
        await self._wait("stop", {"decelTime": decel_time})

    async def emergency_stop(self) -> None:
        """Stops every axis with no ramp, and writes the safe outputs. If one cannot be written it
        fails, and writes it as soon as it can. It is no substitute for a wired emergency stop.
        """
        await self._wait("emergencyStop")

    def on_motion_end(self, listener: Callable[[], object]) -> Callable[[], None]:
        """Calls a listener whenever a motion or a stop has ended, just before its call settles.
        What it raises becomes an `error` event. The returned function removes it.
        """
        return self._listen("onMotionEnd", Callback(listener, []))

    def on_event(
        self, listener: Callable[[MachineEvent], object], *, moves: bool | None = None
    ) -> Callable[[], None]:
        """Calls a listener with whatever happens to the machine: power, homing, failed and stopped
        motions, alarms, links, pauses, interlocks and safe values. The returned function removes
        it.

        Args:
            moves: Tells of every successful motion too. Default: false.
        """
        return self._listen("onEvent", Callback(listener, [MachineEvent]), {"moves": moves})

    def read_signals(self, wanted: Sequence[AxisSignal]) -> list[Any]:
        """Reads signals such as `position` from many axes, with as few calls of the library as it
        allows.
        """
        return self._root()._call("readSignals", wanted)


class Clock(AsyncObject, served="Clock"):
    """The source of time for everything that waits, so that one program runs on real, fast or
    manual time. Times are in milliseconds. A callback never runs inside a driver call.
    """

    def now(self) -> float:
        """Monotonic time since an arbitrary start."""
        return self._call("now")

    def after(
        self,
        delay_ms: float,
        callback: Callable[[], object],
        *,
        background: bool | None = None,
        exact: bool | None = None,
    ) -> Callable[[], None]:
        """Calls back once.

        Args:
            background: The timer neither keeps the process alive nor makes fast simulated time jump
                ahead.
            exact: Simulated time waits for this timer instead of passing it, so a sampler misses no
                cycle.
        """
        return self._listen(
            "after", delay_ms, Callback(callback, []), {"background": background, "exact": exact}
        )

    def every(
        self,
        period_ms: float,
        callback: Callable[[], object],
        *,
        background: bool | None = None,
        exact: bool | None = None,
    ) -> Callable[[], None]:
        """Calls back each period, first after one period. Missed periods are not made up.

        Args:
            background: The timer neither keeps the process alive nor makes fast simulated time jump
                ahead.
            exact: Simulated time waits for this timer instead of passing it, so a sampler misses no
                cycle.
        """
        return self._listen(
            "every", period_ms, Callback(callback, []), {"background": background, "exact": exact}
        )

    async def sleep(self, delay_ms: float) -> None:
        """Returns after the delay, or fails with the signal's reason."""
        await self._wait("sleep", delay_ms, SIGNAL)


class SimulatedAxis(AsyncObject, served="SimulatedAxis"):
    """The machine's side of an axis."""

    @property
    def position(self) -> float:
        """Where it truly is, in whole pulses. Homing and setting a counter do not change this."""
        return self._get("position")

    @property
    def command(self) -> float:
        """The card's command counter, in pulses."""
        return self._get("command")

    @property
    def load_position(self) -> float:
        """Where the load is, behind the screw's slack and errors. It is in pulses, and not rounded.
        """
        return self._get("loadPosition")

    @property
    def moving(self) -> bool:
        """True from the acceptance of a move until the motor has settled."""
        return self._get("moving")

    @property
    def servo_on(self) -> bool:
        return self._get("servoOn")

    @property
    def pulse_modes(self) -> PulseModes | None:
        """The signal forms that a pulse channel is set to; None for a servo."""
        return self._get("pulseModes", shape=PulseModes)

    def raise_alarm(self, code: int) -> None:
        """Raises a drive alarm, which stands until the program resets it."""
        self._call("raiseAlarm", code)

    def stall(self, on: bool | None = None) -> None:
        """Blocks or frees the motor. A servo ends in a following error; a pulse axis loses steps.
        """
        self._call("stall", on)

    def delay_busy_flag(self, ms: float) -> None:
        """From now on, a move or homing shows nothing for this long after it is accepted. 0 ends
        that.
        """
        self._call("delayBusyFlag", ms)

    def set_input(self, input: AxisInput, on: bool) -> None:
        """Holds an input at a level. `slow_down` is SLD."""
        self._call("setInput", Words(input), on)

    def release_input(self, input: AxisInput) -> None:
        """Lets go of an input: a switch follows the position again, and any other input goes off.
        """
        self._call("releaseInput", Words(input))


class SimulatedInput(AsyncObject, served="SimulatedInput"):
    """What is wired to an input that the machine names. Its values follow `inverted`."""

    @property
    def value(self) -> bool:
        return self._get("value")

    def set(self, on: bool) -> None:
        self._call("set", on)


class SimulatedOutput(AsyncObject, served="SimulatedOutput"):
    """What is wired to an output that the machine names. Its value follows `inverted`."""

    @property
    def value(self) -> bool:
        """What the terminal does, which may not be what the program last wrote."""
        return self._get("value")


class SimulatedNode(AsyncObject, served="SimulatedNode"):
    """The cable of a node."""

    @property
    def linked(self) -> bool:
        return self._get("linked")

    def lose_link(self) -> None:
        """Reads freeze, commands fail, drives stop, and outputs hold or clear as they were told to.
        """
        self._call("loseLink")

    def drop_frames(self, count: int) -> None:
        """Noise: so many exchanges fail, one in each cycle. That only raises the node's error
        count, unless it comes to the `link_loss_failures` of the assumptions and loses the link.
        """
        self._call("dropFrames", count)

    def restore_link(self) -> None:
        """Servos stay off. A node that was missing when the ring started needs a new scan."""
        self._call("restoreLink")


class SimulatedDigital(AsyncObject, served="SimulatedDigital"):
    """The terminals of a digital module. Bits count from the module's first port, 16 to a port."""

    def set_inputs(self, port: int, value: float) -> None:
        self._call("setInputs", port, value)

    def set_input(self, bit: int, on: bool) -> None:
        self._call("setInput", bit, on)

    def input(self, bit: int) -> bool:
        return self._call("input", bit)

    def outputs(self, port: int) -> int:
        """The levels at the terminals, which are low until the program activates the outputs."""
        return self._call("outputs", port)

    def output(self, bit: int) -> bool:
        return self._call("output", bit)

    def turn_handwheel(self, clicks: float) -> None:
        """Turns the handwheel of an RM64MN. Negative clicks turn it back."""
        self._call("turnHandwheel", clicks)

    def select_axis(self, position: float) -> None:
        """Sets the axis selector of an RM64MN to a position from 0 (where it starts) to 3."""
        self._call("selectAxis", position)

    def press_jog(self, buttons: JogButtons, direction: Literal[1, -1]) -> None:
        """Holds a jog button of an RM64MN down."""
        self._call("pressJog", buttons, direction)

    def release_jog(self, buttons: JogButtons) -> None:
        self._call("releaseJog", buttons)


class SimulatedAnalog(AsyncObject, served="SimulatedAnalog"):
    """The terminals of an analog module, in volts or milliamps as the channel's range has it."""

    def set_input(self, channel: int, value: float) -> None:
        """Applies a level to an RM04AD. On a wired channel it lasts until the feeding output
        changes.
        """
        self._call("setInput", channel, value)

    def output(self, channel: int) -> float:
        """The level that an RM04DA puts out."""
        return self._call("output", channel)


class SimulatedCard(AsyncObject, served="SimulatedCard"):
    """The card's own connectors."""

    @property
    def output(self) -> bool:
        """The level of the card's output pin."""
        return self._get("output")

    @property
    def outputs(self) -> int:
        """The card's outputs as 32 bits, of which the pin is bit 0."""
        return self._get("outputs")

    @property
    def compare_triggers(self) -> list[CompareTrigger]:
        """The last 100,000 firings of the position compare outputs, oldest first."""
        return self._get("compareTriggers", shape=[CompareTrigger])

    def set_input(self, on: bool) -> None:
        """Sets the level at the card's input pin."""
        self._call("setInput", on)

    def set_inputs(self, value: float) -> None:
        """Sets the card's inputs as 32 bits, of which the pin is bit 0."""
        self._call("setInputs", value)

    def clear_compare_triggers(self) -> None:
        self._call("clearCompareTriggers")


class Card(AsyncObject, served="Card"):
    """One PCI card and the devices on its ring. Asking twice for a device gives the same object."""

    @property
    def system(self) -> System:
        return self._get("system")

    @property
    def id(self) -> int:
        """The number set on its DIP switch."""
        return self._get("id")

    @property
    def model(self) -> CardModel:
        return self._get("model")

    @property
    def version(self) -> float:
        return self._get("version")

    @property
    def nodes(self) -> list[NodeInfo]:
        """Everything that the scan found, unknown devices included."""
        return self._get("nodes", shape=[NodeInfo])

    @property
    def axes(self) -> list[Axis]:
        """Every servo and pulse channel."""
        return self._get("axes")

    @property
    def security(self) -> CardSecurity:
        """The card's protected memory."""
        return self._get("security")

    @property
    def compare(self) -> PositionCompare:
        """The position compare outputs. Raises on an A01, which has none."""
        return self._get("compare")

    def axis(self, node: int, slot: int | None = None) -> Axis:
        """A servo, or a pulse channel. Only an RM04PI in mode 1 has slots other than 0."""
        return self._call("axis", node, slot)

    def digital(self, node: int) -> DigitalModule:
        """A digital module. Node 0 is the card's own input and output, each as bit 0."""
        return self._call("digital", node)

    def analog_input(self, node: int) -> AnalogInputModule:
        return self._call("analogInput", node)

    def analog_output(self, node: int) -> AnalogOutputModule:
        return self._call("analogOutput", node)

    def module_security(self, node: int) -> ModuleSecurity:
        """The protected memory of an RM04PI."""
        return self._call("moduleSecurity", node)


class Sdo(AsyncObject, served="Sdo"):
    """The object dictionary of one node."""

    async def read(
        self,
        index: int,
        *,
        sub_index: int | None = None,
        signed: bool | None = None,
        bytes: Literal[2, 4, 1, 3] | None = None,
        timeout_ms: float | None = None,
    ) -> float:
        """Reads an object of up to four bytes. Fails with `SdoError` if the device aborts.

        Args:
            sub_index: Default: 0.
            signed: Reads the object as two's complement. Default: false.
            bytes: The size of the object. A signed read needs it only if the card does not tell.
            timeout_ms: Replaces the time-out that the call works out for itself. `math.inf` turns
                it off.
        """
        return await self._wait(
            "read",
            index,
            {
                "subIndex": sub_index,
                "signed": signed,
                "bytes": bytes,
                "signal": SIGNAL,
                "timeoutMs": timeout_ms,
            },
        )

    async def write(
        self,
        index: int,
        value: float,
        *,
        bytes: Literal[2, 4, 1, 3],
        sub_index: int | None = None,
        timeout_ms: float | None = None,
    ) -> None:
        """Writes an object of up to four bytes. Fails with `SdoError` if the device aborts.

        Args:
            bytes: The size of the object.
            sub_index: Default: 0.
            timeout_ms: Replaces the time-out that the call works out for itself. `math.inf` turns
                it off.
        """
        await self._wait(
            "write",
            index,
            value,
            {"bytes": bytes, "subIndex": sub_index, "signal": SIGNAL, "timeoutMs": timeout_ms},
        )


class AxisMeasures(AsyncObject, served="AxisMeasures"):
    def stop_count(self) -> int:
        """It rises with each stop of the axis, and with each pause that finds no motion to hold."""
        return self._call("stopCount")

    def check_move(
        self, target: float, *, velocity: float | None = None, from_: float | None = None
    ) -> None:
        self._call("checkMove", target, {"velocity": velocity, "from": from_})

    def way_to(self, position: float, heading: float) -> AxisMeasuresWayTo:
        """Where the axis is commanded now, in pulses, and the units from there to a position."""
        return self._call("wayTo", position, heading, shape=AxisMeasuresWayTo)

    def travel_from(self, origin: float) -> AxisMeasuresTravelFrom:
        """Where the axis is, and the units that lie between there and an origin in pulses."""
        return self._call("travelFrom", origin, shape=AxisMeasuresTravelFrom)


class RunningJog(AsyncObject, served="RunningJog"):
    """A jog that is under way."""

    def renew(self) -> None:
        """Gives a jog with `renew_within_ms` that much time again. It never revives one that has
        ended.
        """
        self._call("renew")

    async def ended(self) -> None:
        """Returns when an ordinary stop, or a newer command of the same kind, has ended the motion.
        Fails with a `MotionError` if anything else did. Asking for it keeps the process alive.
        """
        await self._wait_for("ended", undo="stop")

    async def stop(self) -> None:
        """Stops the motion on its ramp, if it is still running."""
        await self._wait("stop")


class Interlock(AsyncObject, served="Interlock"):
    """An input that keeps the machine from moving. It is no safety function."""

    @property
    def input(self) -> str:
        """The name of its input."""
        return self._get("input")

    @property
    def action(self) -> InterlockAction:
        return self._get("action", shape=WORD)

    @property
    def active(self) -> bool:
        """True while the input is on, or cannot be read."""
        return self._get("active")


class CardSecurity(AsyncObject, served="CardSecurity"):
    """The protected memory of a card. Everything here needs `login` first."""

    @property
    def serial_number(self) -> tuple[float, float]:
        return self._get("serialNumber", shape=(None, None))

    def login(self, password: Sequence[float] | None = None) -> None:
        """Raises if the password is wrong. Default: the factory's."""
        self._call("login", password)

    def change_password(self, password: Sequence[float]) -> None:
        self._call("changePassword", password)

    def store_key(self, key: Sequence[float]) -> None:
        self._call("storeKey", key)

    def matches_key(self, key: Sequence[float]) -> bool:
        return self._call("matchesKey", key)

    def read_page(self, page: int) -> list[int]:
        """Reads one of 16 pages, each of sixteen 16-bit words."""
        return self._call("readPage", page)

    def write_page(self, page: int, words: Sequence[int]) -> None:
        """Writes a page, and protects the memory again."""
        self._call("writePage", page, words)


class PositionCompare(AsyncObject, served="PositionCompare"):
    """The B01's two position compare outputs. Positions are counts of its own encoder inputs; an
    axis's `trigger_at` takes units. An emergency stop on the card disarms both, and so does the
    program's end.
    """

    @property
    def passed(self) -> int:
        """How many positions of the table have been passed."""
        return self._get("passed")

    def position(self, encoder: CompareSource) -> float:
        return self._call("position", encoder)

    def set_position(self, encoder: CompareSource, position: float) -> None:
        self._call("setPosition", encoder, position)

    def trigger_every(
        self,
        *,
        start: float,
        interval: float,
        count: int | None = None,
        source: CompareSource | None = None,
        pulse_microseconds: float | None = None,
    ) -> None:
        """Pulses the interval output at even distances.

        Args:
            interval: The distance between triggers, up to 65,535. Its sign gives the direction of
                travel.
            count: Default: without end.
            source: Default: `CompareSource.QEP_1`.
            pulse_microseconds: The length of each pulse. Default: 10.
        """
        self._call(
            "triggerEvery",
            {
                "start": start,
                "interval": interval,
                "count": count,
                "source": source,
                "pulseMicroseconds": pulse_microseconds,
            },
        )

    def trigger_at(
        self,
        positions: Sequence[float],
        *,
        source: CompareSource | None = None,
        pulse_microseconds: float | None = None,
    ) -> None:
        """Pulses the table output at each position, in order.

        Args:
            source: Default: `CompareSource.QEP_1`.
            pulse_microseconds: The length of each pulse. Default: 10.
        """
        self._call(
            "triggerAt", positions, {"source": source, "pulseMicroseconds": pulse_microseconds}
        )

    def switch_at(
        self,
        points: Sequence[CompareLevel],
        *,
        source: CompareSource | None = None,
        pulse_microseconds: float | None = None,
    ) -> None:
        """Switches the table output on or off at each position, in order.

        Args:
            source: Default: `CompareSource.QEP_1`.
            pulse_microseconds: The length of each pulse. Default: 10.
        """
        self._call("switchAt", points, {"source": source, "pulseMicroseconds": pulse_microseconds})

    def fire(self, channel: CompareChannel) -> None:
        """Pulses an output once, now."""
        self._call("fire", channel)

    def disable_table(self) -> None:
        """Turns the table output off."""
        self._call("disableTable")

    def disarm(self) -> None:
        """Keeps both outputs from firing again."""
        self._call("disarm")


class ModuleSecurity(AsyncObject, served="ModuleSecurity"):
    """The protected memory of an RM04PI. Everything here needs `login` first."""

    @property
    def serial_number(self) -> tuple[float, float]:
        return self._get("serialNumber", shape=(None, None))

    def login(self, password: Sequence[float] | None = None) -> None:
        """Raises if the password is wrong. Default: the factory's."""
        self._call("login", password)

    def change_password(self, password: Sequence[float]) -> None:
        self._call("changePassword", password)

    def store_key(self, key: Sequence[float]) -> None:
        self._call("storeKey", key)

    def matches_key(self, key: Sequence[float]) -> bool:
        return self._call("matchesKey", key)

    def read_word(self, offset: int) -> int:
        """Reads one 32-bit word of user memory."""
        return self._call("readWord", offset)

    def write_word(self, offset: int, value: float) -> None:
        """Writes one word. It is lost with the power unless `save` follows."""
        self._call("writeWord", offset, value)

    def save(self) -> None:
        """Writes the user memory to flash."""
        self._call("save")


class AxisStreams(Streams):
    """The streams of an axis, in its units. Each gives the current value at once, then changes."""

    @property
    def position(self) -> Stream[float]:
        """Where the motor is."""
        return Stream("position", self._subject, [], self._options, None)

    @property
    def machine_position(self) -> Stream[float]:
        """Where the motor is, without the work offset."""
        return Stream("machinePosition", self._subject, [], self._options, None)

    @property
    def command(self) -> Stream[float]:
        """Where the card is telling the motor to be."""
        return Stream("command", self._subject, [], self._options, None)

    @property
    def following_error(self) -> Stream[float]:
        """The command minus the position."""
        return Stream("followingError", self._subject, [], self._options, None)

    @property
    def skew(self) -> Stream[float | None]:
        """How far a gantry's second side is ahead of its first. Undefined on any other axis."""
        return Stream("skew", self._subject, [], self._options, None)

    @property
    def velocity(self) -> Stream[float]:
        """In units a second."""
        return Stream("velocity", self._subject, [], self._options, None)

    @property
    def rpm(self) -> Stream[float]:
        """The speed of a servo's shaft."""
        return Stream("rpm", self._subject, [], self._options, None)

    @property
    def torque(self) -> Stream[float]:
        """A servo's torque, in percent of its rated torque."""
        return Stream("torque", self._subject, [], self._options, None)

    @property
    def status(self) -> Stream[MotionStatus]:
        """The status word, decoded."""
        return Stream("status", self._subject, [], self._options, MotionStatus)

    @property
    def state(self) -> Stream[AxisState]:
        """The state, as PLCopen names it. A lost link shows here."""
        return Stream("state", self._subject, [], self._options, AxisState)

    @property
    def alarm(self) -> Stream[Alarm | None]:
        """The drive's alarm, or None while none stands."""
        return Stream("alarm", self._subject, [], self._options, Alarm)

    @property
    def moving(self) -> Stream[bool]:
        """True from the call that starts a motion until the axis has arrived or stands."""
        return Stream("moving", self._subject, [], self._options, None)

    @property
    def paused(self) -> Stream[bool]:
        """True while its motion is paused."""
        return Stream("paused", self._subject, [], self._options, None)

    @property
    def homed(self) -> Stream[bool]:
        """True from a finished homing until something makes the position doubtful."""
        return Stream("homed", self._subject, [], self._options, None)

    def monitor(self, index: MonitorIndex) -> Stream[float]:
        """A monitor, as `Axis.read_monitor` gives it. Each value takes 20 ms, the first one too."""
        return Stream("monitor", self._subject, [index], self._options, None)

    def interrupts(self, causes: InterruptCauses) -> Stream[Interrupt]:
        """The chosen interrupts of the axis's node, which are enabled only while they are watched.
        """
        return Stream("interrupts", self._subject, [causes], self._options, Interrupt)


class GroupStreams(Streams):
    """The streams of a group."""

    @property
    def positions(self) -> Stream[list[float]]:
        """Where each axis is. All are read together, and a change of any gives one new value."""
        return Stream("positions", self._subject, [], self._options, None)

    @property
    def moving(self) -> Stream[bool]:
        """True while any axis moves."""
        return Stream("moving", self._subject, [], self._options, None)

    @property
    def paused(self) -> Stream[bool]:
        """True while the motion of any axis is paused."""
        return Stream("paused", self._subject, [], self._options, None)


class DigitalStreams(Streams):
    """The streams of a digital module. A pulse shorter than the period can go unseen."""

    @property
    def inputs(self) -> Stream[list[bool]]:
        """All inputs, by their numbers."""
        return Stream("inputs", self._subject, [], self._options, None)

    @property
    def edges(self) -> Stream[Edge]:
        """Each change of any input. The state at the start is no edge."""
        return Stream("edges", self._subject, [], self._options, Edge)

    def input(self, bit: int) -> Stream[bool]:
        """One input."""
        return Stream("input", self._subject, [bit], self._options, None)

    def rising(self, bit: int) -> Stream[Edge]:
        """Each time that an input goes on."""
        return Stream("rising", self._subject, [bit], self._options, Edge)

    def falling(self, bit: int) -> Stream[Edge]:
        """Each time that an input goes off."""
        return Stream("falling", self._subject, [bit], self._options, Edge)

    def output(self, bit: int) -> Stream[bool]:
        """What an output was last set to."""
        return Stream("output", self._subject, [bit], self._options, None)


class AnalogInputStreams(Streams):
    """The streams of an RM04AD."""

    def input(self, channel: int, *, deadband: float | None = None) -> Stream[float]:
        """A configured channel, in the volts or milliamps of its range.

        Args:
            deadband: Changes of no more than this, from the last value given, are left out.
                Default: 0.
        """
        return Stream(
            "input", self._subject, [channel, {"deadband": deadband}], self._options, None
        )


class AnalogOutputStreams(Streams):
    """The streams of an RM04DA."""

    def output(self, channel: int) -> Stream[float]:
        """What a configured channel was last set to, in volts or milliamps."""
        return Stream("output", self._subject, [channel], self._options, None)


class NamedInputStreams(Streams):
    """The streams of a named input, in which on and off are as its `value` has them."""

    @property
    def value(self) -> Stream[bool]:
        return Stream("value", self._subject, [], self._options, None)

    @property
    def edges(self) -> Stream[Edge]:
        """Each change. The state at the start is no edge."""
        return Stream("edges", self._subject, [], self._options, Edge)

    @property
    def rising(self) -> Stream[Edge]:
        """Each time that it goes on."""
        return Stream("rising", self._subject, [], self._options, Edge)

    @property
    def falling(self) -> Stream[Edge]:
        """Each time that it goes off."""
        return Stream("falling", self._subject, [], self._options, Edge)


class NamedOutputStreams(Streams):
    """The streams of a named output."""

    @property
    def value(self) -> Stream[bool]:
        """What it was last set to."""
        return Stream("value", self._subject, [], self._options, None)


class ShotStreams(Streams):
    """The streams of armed triggers."""

    @property
    def fired(self) -> Stream[Shot]:
        """Each shot, from the first. It completes after the last, or when the triggers are
        disarmed.
        """
        return Stream("fired", self._subject, [], self._options, Shot)


class SystemStreams(Streams):
    """The streams of a system."""

    @property
    def event(self) -> Stream[MachineEvent]:
        """What happens to the machine from now on, as `System.on_event` tells it."""
        return Stream("event", self._subject, [], self._options, MachineEvent)

    @property
    def event_with_moves(self) -> Stream[MachineEvent]:
        """The same, and every successful motion too."""
        return Stream("eventWithMoves", self._subject, [], self._options, MachineEvent)


@overload
def observe(subject: Axis, *, period_ms: float | None = None) -> AxisStreams: ...
@overload
def observe(subject: Group, *, period_ms: float | None = None) -> GroupStreams: ...
@overload
def observe(subject: DigitalModule, *, period_ms: float | None = None) -> DigitalStreams: ...
@overload
def observe(
    subject: AnalogInputModule, *, period_ms: float | None = None
) -> AnalogInputStreams: ...
@overload
def observe(
    subject: AnalogOutputModule, *, period_ms: float | None = None
) -> AnalogOutputStreams: ...
@overload
def observe(subject: NamedInput, *, period_ms: float | None = None) -> NamedInputStreams: ...
@overload
def observe(subject: NamedOutput, *, period_ms: float | None = None) -> NamedOutputStreams: ...
@overload
def observe(subject: Shots, *, period_ms: float | None = None) -> ShotStreams: ...
@overload
def observe(subject: System, *, period_ms: float | None = None) -> SystemStreams: ...
def observe(subject: object, *, period_ms: float | None = None) -> object:
    """The streams of an object. Each gives the current value at once, then changes.

    Args:
        period_ms: Whole milliseconds between two looks. Default: 10.
    """
    return streams_of(
        subject,
        {"periodMs": period_ms},
        {
            Axis: AxisStreams,
            Group: GroupStreams,
            DigitalModule: DigitalStreams,
            AnalogInputModule: AnalogInputStreams,
            AnalogOutputModule: AnalogOutputStreams,
            NamedInput: NamedInputStreams,
            NamedOutput: NamedOutputStreams,
            Shots: ShotStreams,
            System: SystemStreams,
        },
    )


def sample(
    axes: Axis | Group | Sequence[Axis],
    *,
    duration_ms: float | None = None,
    signals: Sequence[Literal["skew", "position", "command", "following_error", "velocity", "rpm", "torque", "status", "link_errors"]] | None = None,
    period_ms: float | None = None,
    batch_ms: float | None = None,
    buffer_ms: float | None = None,
) -> Stream[Frames]:
    """Takes chosen signals of axes, down to each 1 ms cycle, in batches. A signal that was not
    chosen is empty. Each batch says in `stats` what was lost.

    Args:
        duration_ms: Completes after this many milliseconds. Default: when the system closes.
        signals: What to take from each axis. Default: `['position']`.
        period_ms: Whole milliseconds between two frames. Default: 1, the card's cycle.
        batch_ms: Milliseconds between two batches. Default: 50, or the period if that is longer.
        buffer_ms: How far the consumer may fall behind before frames are dropped. Default: 5,000,
            or 4 batches.
    """
    return Stream(
        "sample",
        axes,
        [{
            "durationMs": duration_ms,
            "signals": Words(signals),
            "periodMs": period_ms,
            "batchMs": batch_ms,
            "bufferMs": buffer_ms,
        }],
        {},
        Frames,
    )


def capture(
    axes: Axis | Group | Sequence[Axis],
    *,
    signals: Sequence[Literal["skew", "position", "command", "following_error", "velocity", "rpm", "torque", "status", "link_errors"]] | None = None,
    period_ms: float | None = None,
    batch_ms: float | None = None,
    buffer_ms: float | None = None,
    before_ms: float,
    after_ms: float,
    trigger: LevelTrigger,
) -> Stream[Capture]:
    """Samples until a trigger fires, gives the frames from before and after it, and ends.

    Args:
        signals: What to take from each axis. Default: `['position']`.
        period_ms: Whole milliseconds between two frames. Default: 1, the card's cycle.
        batch_ms: Milliseconds between two batches. Default: 50, or the period if that is longer.
        buffer_ms: How far the consumer may fall behind before frames are dropped. Default: 5,000,
            or 4 batches.
        before_ms: Milliseconds to keep from before the trigger. An early trigger gets what there
            is.
        after_ms: Milliseconds to take after the trigger.
    """
    return Stream(
        "capture",
        axes,
        [{
            "signals": Words(signals),
            "periodMs": period_ms,
            "batchMs": batch_ms,
            "bufferMs": buffer_ms,
            "beforeMs": before_ms,
            "afterMs": after_ms,
            "trigger": trigger,
        }],
        {},
        Capture,
    )
