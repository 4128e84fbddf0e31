"""Never run. pyright must reject the lines that name a rule, and accept the others."""

from ctypes import c_int16, c_int32

from pci_dmc import Address, Api, Curve, Direction, InterruptCauses, MotionStatus, load_driver

driver = load_driver()
api = Api(driver)
axis = Address(card=0, node=1)


def jog(direction: Direction, other: Curve) -> None:
    api.tv_move(axis, start_velocity=0, max_velocity=9, accel_time=1, direction=direction)
    api.tv_move(axis, start_velocity=0, max_velocity=9, accel_time=1, direction=other)  # reportArgumentType


api.set_position(axis, position=5000)
api.set_position(axis, position="5000")  # reportArgumentType
api.set_position(axis, position=0.5)  # reportArgumentType
api.set_position(axis, 5000)  # reportCallIssue
api.set_position(axis)  # reportCallIssue
api.set_int_factor(axis, causes=InterruptCauses.NORMAL_STOP | InterruptCauses.NEXT_BUFFER)
api.set_int_factor(axis, causes=MotionStatus.ALARM)  # reportArgumentType
api.pci_initial(axis)  # reportArgumentType
powered: bool = api.motion_status(axis).servo_on
text: str = api.get_position(axis)  # reportAssignmentType
driver._DMC_01_get_position(0, 1, 0, (c_int32 * 1)())
driver._DMC_01_get_position(0, 1, 0, (c_int16 * 1)())  # reportArgumentType
