"""Starts the first card, lists its devices, and moves the servo at node 1 by 5000 pulses.

It runs on the simulator. With --card it moves a real axis.
"""

import argparse
import time
from contextlib import ExitStack

from pci_dmc import Address, Api, Constants, MotionStage, load_driver, simulator


def wait_for_arrival(api: Api, axis: Address, target: int, timeout: float) -> None:
    deadline = time.monotonic() + timeout
    while True:
        status = api.motion_status(axis)
        if status.alarm:
            raise RuntimeError(f"{axis} has the alarm {api.get_alm_code(axis)!r}.")
        # Just after a start the card can still look idle, so the target is compared too.
        stands = api.motion_done(axis) is MotionStage.STOPPED and status.target_reached
        if stands and api.get_command(axis) == target:
            return
        if time.monotonic() > deadline:
            raise TimeoutError(f"{axis} did not reach {target} in {timeout} s.")
        time.sleep(0.001)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--card", action="store_true", help="use Delta's library and a real card")
    real: bool = parser.parse_args().card

    # The stack undoes each step in reverse order, also after an error or Ctrl+C.
    with ExitStack() as cleanup:
        api = Api(load_driver() if real else cleanup.enter_context(simulator()))
        card_count = api.open()
        cleanup.callback(api.close)
        if card_count == 0:
            raise SystemExit("No card was found.")

        card = api.get_cardno_seq(sequence=0)
        api.pci_initial(card)
        cleanup.callback(api.reset_card, card)
        api.initial_bus(card)
        api.start_ring(card, ring=0)
        for node in api.get_node_table(card):
            print(f"node {node}: {api.get_devicetype(Address(card, node)).type.name}")

        axis = Address(card, node=1)
        api.set_ralm(axis)
        time.sleep(Constants.ALARM_RESET_MS / 1000)
        api.ipo_set_svon(axis, on=True)
        cleanup.callback(api.ipo_set_svon, axis, on=False)
        cleanup.callback(api.emg_stop, axis)

        target = api.get_command(axis) + 5000
        api.start_ta_move(
            axis,
            position=target,
            start_velocity=0,
            max_velocity=20_000,
            accel_time=0.1,
            decel_time=0.1,
        )
        wait_for_arrival(api, axis, target, timeout=10)
        print(f"position: {api.get_position(axis)}")


if __name__ == "__main__":
    main()
