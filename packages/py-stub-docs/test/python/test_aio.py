"""The machine layer for asyncio, on fast time."""

import asyncio
import unittest

from pci_dmc import Line, MotionError, aio
from simulated import MACHINE


class InAsyncio(unittest.TestCase):
    """One loop and one simulator serve all tests. Debug mode would add tasks of its own."""

    @classmethod
    def setUpClass(cls):
        cls.loop = asyncio.new_event_loop()
        cls.addClassCleanup(cls.loop.close)
        cls.addClassCleanup(
            lambda: cls.loop.run_until_complete(cls.loop.shutdown_default_executor())
        )
        block = aio.simulator(MACHINE, time="fast")
        cls.sim = cls.loop.run_until_complete(block.__aenter__())
        cls.addClassCleanup(lambda: cls.loop.run_until_complete(block.__aexit__(None, None, None)))
        cls.system = cls.loop.run_until_complete(aio.open_system(cls.sim))
        cls.x, cls.y = cls.system.axes
        cls.xy = cls.system.group(["x", "y"])

    def _callTestMethod(self, method):
        async def from_the_origin():
            await self.xy.enable()
            await self.xy.move_to((0, 0))
            self.start = self.system.clock.now()
            await method()

        self.loop.run_until_complete(from_the_origin())

    def elapsed(self):
        return self.system.clock.now() - self.start

    async def test_tasks_share_one_time(self):
        async def count(period):
            times = []
            for _ in range(3):
                await self.system.sleep(period)
                for _ in range(20):
                    await asyncio.sleep(0)
                times.append(self.elapsed())
            return times

        moves = [self.x.move_to(50), self.y.move_to(50)]
        *_, fast, slow = await asyncio.gather(*moves, count(0.01), count(0.025))
        self.assertEqual((fast, slow), ([10, 20, 30], [25, 50, 75]))
        self.assertAlmostEqual(self.elapsed(), 600, delta=40)

    async def test_cancelling_stops_the_move_before_the_task_ends(self):
        move = asyncio.ensure_future(self.x.move_to(1000))
        await self.system.sleep(0.5)
        move.cancel()
        with self.assertRaises(asyncio.CancelledError):
            await move
        self.assertFalse(self.x.moving)
        self.assertAlmostEqual(self.x.command, 50, delta=1)

    async def test_follows_a_source_that_awaits(self):
        async def source():
            for i in range(1, 4):
                yield Line(to=(i, i))
                await self.system.sleep(1)
                self.assertEqual(self.x.command, i)

        await self.xy.follow(source(), deviation=0.02)
        self.assertAlmostEqual(self.elapsed(), 3000, delta=150)

    async def test_loops_over_a_stream_during_a_move(self):
        move = asyncio.ensure_future(self.x.move_to(1000))
        async with aio.observe(self.x).position as positions:
            async for position in positions:
                if position > 30:
                    break
        await self.x.stop()
        with self.assertRaises(MotionError):
            await move
        self.assertAlmostEqual(self.x.position, 36, delta=1.5)

    async def test_samples(self):
        lengths = [batch.length async for batch in aio.sample([self.x], duration_ms=500)]
        self.assertEqual(sum(lengths), 500)
        self.assertGreater(len(lengths), 5)

    async def test_runs_a_listener_in_the_loop(self):
        fired = asyncio.Event()
        self.sim.clock.after(200, fired.set)
        await self.sim.advance(199)
        self.assertFalse(fired.is_set())
        await self.sim.advance(1)
        await fired.wait()
