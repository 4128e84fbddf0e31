# Generated from spec/functions/. Do not edit: change the spec and run `generate`.

from ctypes import Array, c_double, c_int16, c_int32, c_uint16, c_uint32, c_uint8

from .._facts import InterruptCallback
from .._native.functions import LazyFunctions

class Driver(LazyFunctions):
    """The card's C API, one to one: vendor symbols, ctypes arrays for pointers, and a status
    returned.

    Nothing is checked at this level. A short buffer corrupts memory, and a large number wraps.
    """

    def _DMC_01_open(self, existcard: Array[c_int16], /) -> int:
        """Starts the library and counts the cards. It can succeed and find none. (manual 5.1)

        `existcard`: Length: 1.
        """

    def _DMC_01_close(self, /) -> None:
        """Shuts the library down and frees what it holds. (manual 5.2)"""

    def _DMC_01_get_CardNo_seq(self, CardNo_seq: int, CardNo: Array[c_uint16], /) -> int:
        """Gives the number of the card at a place in the computer's list. (manual 5.3)

        `CardNo`: Length: 1.
        """

    def _DMC_01_pci_initial(self, CardNo: int, /) -> int:
        """Boots a card. Every other call on it needs this first. (manual 5.4)"""

    def _DMC_01_get_card_version(self, CardNo: int, ver: Array[c_uint16], /) -> int:
        """Gives the version of a card; 0x70 to 0x7F is a B01. (manual 5.5)

        `ver`: Length: 1.
        """

    def _DMC_01_initial_bus(self, CardNo: int, /) -> int:
        """Brings up the DMCNET port of a card. (manual 6.1)"""

    def _DMC_01_start_ring(self, CardNo: int, RingNo: int, /) -> int:
        """Starts the ring and returns when its nodes have been scanned. (manual 6.2)"""

    def _DMC_01_get_device_table(self, CardNo: int, value: Array[c_uint16], /) -> int:
        """Lists the devices with IDs up to 16. (manual 6.3)

        `value`: Length: 1.
        """

    def _DMC_01_get_node_table(self, CardNo: int, NodeIDTable: Array[c_uint32], /) -> int:
        """Lists the nodes that the scan found. (manual 6.4 (number inferred))

        `NodeIDTable`: Length: 4.
        """

    def _DMC_01_check_card_running(self, CardNo: int, running: Array[c_uint16], /) -> int:
        """Tells whether a card has been booted. (manual 6.5)

        `running`: Length: 1.
        """

    def _DMC_01_reset_card(self, CardNo: int, /) -> int:
        """Returns a card to its state before booting. (manual 6.6 (number inferred))"""

    def _DMC_01_check_nodeno(
        self, CardNo: int, NodeID: int, SlotID: int, exist: Array[c_uint16], /
    ) -> int:
        """Tells whether a node and slot are on the ring. (manual 6.7)

        `exist`: Length: 1.
        """

    def _DMC_01_get_master_connect_status(self, CardNo: int, Protocal: Array[c_uint16], /) -> int:
        """Gives the state of the link between the card and its nodes. (manual 6.8)

        `Protocal`: Length: 1.
        """

    def _DMC_01_get_mailbox_Error(self, CardNo: int, error_cnt: Array[c_uint32], /) -> int:
        """Counts the commands that the card's mailbox failed to take. (manual 6.9 (number
        inferred))

        `error_cnt`: Length: 1.
        """

    def _DMC_01_get_mailbox_cnt(
        self, CardNo: int, PC_cnt: Array[c_uint32], DSP_cnt: Array[c_uint32], /
    ) -> int:
        """Counts the commands that the computer sent and the card took. (manual 6.10)

        `PC_cnt`: Length: 1.
        `DSP_cnt`: Length: 1.
        """

    def _DMC_01_get_dsp_cnt(
        self, CardNo: int, int_cnt: Array[c_uint32], main_cnt: Array[c_uint32], /
    ) -> int:
        """Counts the interrupts and main loops of the card's processor. (manual 6.11 (number
        inferred))

        `int_cnt`: Length: 1.
        `main_cnt`: Length: 1.
        """

    def _DMC_01_set_dio_output(self, CardNo: int, On_Off: int, /) -> int:
        """Switches the card's own output pin. (manual 6.12)"""

    def _DMC_01_get_dio_output(self, CardNo: int, On_Off: Array[c_uint16], /) -> int:
        """Reads back the card's own output pin. (manual 6.13 (number inferred))

        `On_Off`: Length: 1.
        """

    def _DMC_01_get_dio_input(self, CardNo: int, On_Off: Array[c_uint16], /) -> int:
        """Reads the card's own input pin. (manual 6.14)

        `On_Off`: Length: 1.
        """

    def _DMC_01_get_cycle_time(self, CardNo: int, time: Array[c_int32], /) -> int:
        """Gives the time that the card computes in each cycle. It should stay below 1000 µs.
        (manual 6.15 (number inferred))

        `time`: Length: 1.
        """

    def _DMC_01_initial_bus2(self, /) -> int:
        """Brings up the DMCNET ports of all cards. (manual 6.16)"""

    def _DMC_01_motion_cnt(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        pc_mc_cnt: Array[c_uint16],
        dsp_mc_cnt: Array[c_uint16],
        /,
    ) -> int:
        """Counts the moves that the computer sent to an axis and the card took. (manual 6.17)

        `pc_mc_cnt`: Length: 1.
        `dsp_mc_cnt`: Length: 1.
        """

    def _DMC_01_read_servo_parameter(
        self, CardNo: int, NodeID: int, SlotID: int, group: int, idx: int, data: Array[c_uint32], /
    ) -> int:
        """Reads a parameter of a drive. (manual 7.1)

        `data`: Length: 1.
        """

    def _DMC_01_write_servo_parameter(
        self, CardNo: int, NodeID: int, SlotID: int, group: int, idx: int, data: int, /
    ) -> int:
        """Writes a parameter of a drive. (manual 7.2)"""

    def _DMC_01_check_canopen_lock(self, CardNo: int, lock: Array[c_uint16], /) -> int:
        """Tells whether an SDO exchange is still under way. (manual 8.2)

        `lock`: Length: 1.
        """

    def _DMC_01_get_canopen_ret(
        self, CardNo: int, COBID: Array[c_uint16], value: Array[c_uint8], /
    ) -> int:
        """Gives the last SDO reply as a raw frame. (manual 8.3)

        `COBID`: Length: 1.
        `value`: Length: unknown, taken to be 8; allocate 1024.
        """

    def _DMC_01_set_pdo_mode(self, CardNo: int, NodeID: int, SlotID: int, Enable: int, /) -> int:
        """Chooses how the card talks to a node. (manual 8.4)"""

    def _DMC_01_send_message(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Index: int,
        SubIdx: int,
        DataType: int,
        Value0: int,
        Value1: int,
        Value2: int,
        Value3: int,
        /,
    ) -> int:
        """Sends an SDO request to a node. (manual 8.5)"""

    def _DMC_01_send_message3(
        self,
        CardNo: int,
        Index: Array[c_uint16],
        SubIdx: Array[c_uint16],
        DataType: Array[c_uint16],
        Value0: Array[c_uint16],
        Value1: Array[c_uint16],
        Value2: Array[c_uint16],
        Value3: Array[c_uint16],
        /,
    ) -> int:
        """Sends SDO requests without waiting for the replies. (manual 8.6)

        `Index`: Length: unknown, taken to be 12; allocate 1024.
        `SubIdx`: Length: unknown, taken to be 12; allocate 1024.
        `DataType`: Length: unknown, taken to be 12; allocate 1024.
        `Value0`: Length: unknown, taken to be 12; allocate 1024.
        `Value1`: Length: unknown, taken to be 12; allocate 1024.
        `Value2`: Length: unknown, taken to be 12; allocate 1024.
        `Value3`: Length: unknown, taken to be 12; allocate 1024.
        """

    def _DMC_01_read_message(
        self,
        CardNo: int,
        Cmd: Array[c_uint16],
        COBID: Array[c_uint16],
        SubIdx: Array[c_uint16],
        Value0: Array[c_uint16],
        Value1: Array[c_uint16],
        Value2: Array[c_uint16],
        Value3: Array[c_uint16],
        /,
    ) -> int:
        """Gives the last SDO reply that the card received. (manual 8.7)

        `Cmd`: Length: 1.
        `COBID`: Length: 1.
        `SubIdx`: Length: 1.
        `Value0`: Length: 1.
        `Value1`: Length: 1.
        `Value2`: Length: 1.
        `Value3`: Length: 1.
        """

    def _DMC_01_read_message2(
        self,
        CardNo: int,
        NodeID: int,
        Cmd: Array[c_uint16],
        COBID: Array[c_uint16],
        SubIdx: Array[c_uint16],
        Value0: Array[c_uint16],
        Value1: Array[c_uint16],
        Value2: Array[c_uint16],
        Value3: Array[c_uint16],
        cnt: Array[c_uint16],
        /,
    ) -> int:
        """Gives the last SDO reply of one node, with a count of reads. (manual 8.8)

        `Cmd`: Length: 1.
        `COBID`: Length: 1.
        `SubIdx`: Length: 1.
        `Value0`: Length: 1.
        `Value1`: Length: 1.
        `Value2`: Length: 1.
        `Value3`: Length: 1.
        `cnt`: Length: 1.
        """

    def _DMC_01_get_message(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Index: int,
        SubIdx: int,
        Cmd: Array[c_uint16],
        COBID: Array[c_uint16],
        SubIndex: Array[c_uint16],
        Value0: Array[c_uint16],
        Value1: Array[c_uint16],
        Value2: Array[c_uint16],
        Value3: Array[c_uint16],
        /,
    ) -> int:
        """Fetches a node's reply about an object. (manual 8.9)

        `Cmd`: Length: 1.
        `COBID`: Length: 1.
        `SubIndex`: Length: 1.
        `Value0`: Length: 1.
        `Value1`: Length: 1.
        `Value2`: Length: 1.
        `Value3`: Length: 1.
        """

    def _DMC_01_reset_sdo_choke(self, CardNo: int, /) -> int:
        """Frees an SDO channel that is stuck. (manual 8.10)"""

    def _DMC_01_get_sdo_retry_history(self, CardNo: int, cnt: Array[c_uint32], /) -> int:
        """Counts the SDO requests that had to be repeated. (manual 8.11 (number inferred))

        `cnt`: Length: 1.
        """

    def _DMC_01_set_sdo_driver_speed_profile(
        self, CardNo: int, NodeID: int, SlotID: int, MaxVel: int, acc: float, dec: float, /
    ) -> int:
        """Sets the speed and ramps of moves that the drive runs itself. (manual 9.1)"""

    def _DMC_01_start_sdo_driver_r_move(
        self, CardNo: int, NodeID: int, SlotID: int, Distance: int, /
    ) -> int:
        """Has the drive move by a distance. (manual 9.2)"""

    def _DMC_01_start_sdo_driver_a_move(
        self, CardNo: int, NodeID: int, SlotID: int, Position: int, /
    ) -> int:
        """Has the drive move to a position. (manual 9.3)"""

    def _DMC_01_start_sdo_driver_new_position_move(
        self, CardNo: int, NodeID: int, SlotID: int, Position: int, abs_rel: int, /
    ) -> int:
        """Gives the drive a target that replaces its present one. (manual 9.4)"""

    def _DMC_01_set_home_config(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Mode: int,
        offset: int,
        lowSpeed: int,
        highSpeed: int,
        acc: float,
        /,
    ) -> int:
        """Sets how an axis finds its home. (manual 10.1)"""

    def _DMC_01_set_home_move(self, CardNo: int, NodeID: int, SlotID: int, /) -> int:
        """Starts homing. The stage may take a moment to show it. (manual 10.2)"""

    def _DMC_01_escape_home_move(self, CardNo: int, NodeID: int, SlotID: int, /) -> int:
        """Abandons homing. (manual 10.3)"""

    def _DMC_01_set_velocity_mode(
        self, CardNo: int, NodeID: int, SlotID: int, Tacc: float, Tdec: float, /
    ) -> int:
        """Puts a drive in velocity mode and sets its ramps. (manual 11.1)"""

    def _DMC_01_set_velocity(self, CardNo: int, NodeID: int, SlotID: int, rpm: int, /) -> int:
        """Runs a drive in velocity mode at a speed. (manual 11.2)"""

    def _DMC_01_set_velocity_stop(self, CardNo: int, NodeID: int, SlotID: int, stop: int, /) -> int:
        """Stops a drive in velocity mode. (manual 11.3)"""

    def _DMC_01_set_velocity_torque_limit(
        self, CardNo: int, NodeID: int, SlotID: int, torque_limit: int, /
    ) -> int:
        """Caps the torque in velocity mode. (manual 11.4)"""

    def _DMC_01_get_rpm(self, CardNo: int, NodeID: int, SlotID: int, rpm: Array[c_int16], /) -> int:
        """Gives the speed of the shaft, up to 3276.7 rpm. (no section in the manual)

        `rpm`: Length: 1.
        """

    def _DMC_01_set_torque_mode(self, CardNo: int, NodeID: int, SlotID: int, slope: int, /) -> int:
        """Puts a drive in torque mode and sets its ramp. (manual 12.1)"""

    def _DMC_01_set_torque(self, CardNo: int, NodeID: int, SlotID: int, ratio: int, /) -> int:
        """Has a drive in torque mode apply a torque. (manual 12.2)"""

    def _DMC_01_set_torque_stop(self, CardNo: int, NodeID: int, SlotID: int, stop: int, /) -> int:
        """Stops a drive in torque mode. (manual 12.3)"""

    def _DMC_01_set_torque_velocity_limit(
        self, CardNo: int, NodeID: int, SlotID: int, velocity_limit: int, /
    ) -> int:
        """Caps the speed in torque mode. (manual 12.4)"""

    def _DMC_01_ipo_set_svon(self, CardNo: int, NodeID: int, SlotID: int, ON_OFF: int, /) -> int:
        """Turns the motor's power on or off. (manual 13.1)"""

    def _DMC_01_get_buffer_length(
        self, CardNo: int, NodeID: int, SlotID: int, bufferLength: Array[c_uint16], /
    ) -> int:
        """Counts the commands that wait in an axis's buffer. (manual 13.2)

        `bufferLength`: Length: 1.
        """

    def _DMC_01_command_buf_clear(self, CardNo: int, NodeID: int, SlotID: int, /) -> int:
        """Clears the dwell counter of an axis. (manual 13.3)"""

    def _DMC_01_buf_dwell(self, CardNo: int, NodeID: int, SlotID: int, dwell_cnt: int, /) -> int:
        """Queues a pause between two moves. (manual 13.4)"""

    def _DMC_01_set_group(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        NodeID_Num: int,
        enable: int,
        /,
    ) -> int:
        """Joins axes into a group, or dissolves it. A card holds six groups. (manual 13.5)

        `NodeID`: Length: `axis_count`.
        `SlotID`: Length: `axis_count`.
        """

    def _DMC_01_emg_stop(self, CardNo: int, NodeID: int, SlotID: int, /) -> int:
        """Stops an axis with no ramp and empties its buffer. (manual 14.1)"""

    def _DMC_01_sd_stop(self, CardNo: int, NodeID: int, SlotID: int, Tdec: float, /) -> int:
        """Stops an axis on a ramp and empties its buffer. New moves are refused until it stands.
        (manual 14.2)
        """

    def _DMC_01_sd_abort(self, CardNo: int, NodeID: int, SlotID: int, Tdec: float, /) -> int:
        """Ends the running move on a ramp. Buffered moves then go on. (manual 14.3)"""

    def _DMC_01_set_sd_mode(self, CardNo: int, NodeID: int, SlotID: int, mode: int, /) -> int:
        """Chooses a variant of the ramped stop. The dispatcher always answers 902. (manual 14.4)"""

    def _DMC_01_motion_done(
        self, CardNo: int, NodeID: int, SlotID: int, MC_status: Array[c_uint16], /
    ) -> int:
        """Gives the stage of an axis's move. A move is over at Stopped with targetReached set.
        (manual 15.1)

        `MC_status`: Length: 1.
        """

    def _DMC_01_motion_status(
        self, CardNo: int, NodeID: int, SlotID: int, MC_status: Array[c_uint32], /
    ) -> int:
        """Gives the status word of an axis. (manual 15.2)

        `MC_status`: Length: 1.
        """

    def _DMC_01_get_command(
        self, CardNo: int, NodeID: int, SlotID: int, cmd: Array[c_int32], /
    ) -> int:
        """Gives the position that the card commands. (manual 16.1)

        `cmd`: Length: 1.
        """

    def _DMC_01_set_command(self, CardNo: int, NodeID: int, SlotID: int, cmd: int, /) -> int:
        """Overwrites the command counter. Set the feedback counter with it. (manual 16.2 (number
        inferred))
        """

    def _DMC_01_get_position(
        self, CardNo: int, NodeID: int, SlotID: int, pos: Array[c_int32], /
    ) -> int:
        """Gives the position that the encoder reports. (manual 16.3)

        `pos`: Length: 1.
        """

    def _DMC_01_set_position(self, CardNo: int, NodeID: int, SlotID: int, pos: int, /) -> int:
        """Overwrites the feedback counter. Set the command counter with it. (manual 16.4 (number
        inferred))
        """

    def _DMC_01_get_target_pos(
        self, CardNo: int, NodeID: int, SlotID: int, pos: Array[c_int32], /
    ) -> int:
        """Gives the position at which the move will end. (manual 16.5)

        `pos`: Length: 1.
        """

    def _DMC_01_get_torque(
        self, CardNo: int, NodeID: int, SlotID: int, torque: Array[c_int16], /
    ) -> int:
        """Gives the torque of the motor, with its sign. (manual 16.6)

        `torque`: Length: 1.
        """

    def _DMC_01_get_current_speed(
        self, CardNo: int, NodeID: int, SlotID: int, speed: Array[c_int32], /
    ) -> int:
        """Gives the speed of an axis. (manual 16.7)

        `speed`: Length: 1.
        """

    def _DMC_01_get_current_speed_rpm(
        self, CardNo: int, NodeID: int, SlotID: int, rpm: Array[c_int32], /
    ) -> int:
        """Gives the speed of the shaft. (manual 16.8)

        `rpm`: Length: 1.
        """

    def _DMC_01_set_soft_limit(
        self, CardNo: int, NodeID: int, SlotID: int, PLimit: int, NLimit: int, /
    ) -> int:
        """Sets the positions that an axis must stay between. (manual 17.1)"""

    def _DMC_01_enable_soft_limit(
        self, CardNo: int, NodeID: int, SlotID: int, Action: int, /
    ) -> int:
        """Turns the software limits on. (manual 17.2)"""

    def _DMC_01_disable_soft_limit(self, CardNo: int, NodeID: int, SlotID: int, /) -> int:
        """Turns the software limits off. (manual 17.3 (number inferred))"""

    def _DMC_01_get_soft_limit_status(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        PLimit_sts: Array[c_uint16],
        NLimit_sts: Array[c_uint16],
        /,
    ) -> int:
        """Tells which software limit an axis has touched. (manual 17.4)

        `PLimit_sts`: Length: 1.
        `NLimit_sts`: Length: 1.
        """

    def _DMC_01_start_tr_move(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Dist: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves an axis by a distance, with trapezoidal ramps. (manual 18.1)"""

    def _DMC_01_start_sr_move(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Dist: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves an axis by a distance, with S-curve ramps. (manual 18.2)"""

    def _DMC_01_start_ta_move(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Dist: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves an axis to a position, with trapezoidal ramps. (manual 18.3)"""

    def _DMC_01_start_sa_move(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Dist: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves an axis to a position, with S-curve ramps. (manual 18.4 (number inferred))"""

    def _DMC_01_p_change(self, CardNo: int, NodeID: int, SlotID: int, NewPos: int, /) -> int:
        """Gives the running move a new target. The buffer must be empty. (manual 18.5)"""

    def _DMC_01_v_change(
        self, CardNo: int, NodeID: int, SlotID: int, NewSpeed: int, sec: float, /
    ) -> int:
        """Gives the running move a new speed. For an interpolated move, address its first axis.
        (manual 18.6)
        """

    def _DMC_01_start_tr_move_2seg(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Dist: int,
        Dist2: int,
        StrVel: int,
        MaxVel: int,
        MaxVel2: int,
        Tacc: float,
        Tsec: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves an axis by two distances at two speeds, with trapezoidal ramps. The speed changes
        after the first. (manual 18.7)
        """

    def _DMC_01_start_sr_move_2seg(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Dist: int,
        Dist2: int,
        StrVel: int,
        MaxVel: int,
        MaxVel2: int,
        Tacc: float,
        Tsec: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves an axis by two distances at two speeds, with S-curve ramps. The speed changes after
        the first. (manual 18.8)
        """

    def _DMC_01_start_ta_move_2seg(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Dist: int,
        Dist2: int,
        StrVel: int,
        MaxVel: int,
        MaxVel2: int,
        Tacc: float,
        Tsec: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves an axis through two positions at two speeds, with trapezoidal ramps. The speed
        changes after the first. (manual 18.9)
        """

    def _DMC_01_start_sa_move_2seg(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Dist: int,
        Dist2: int,
        StrVel: int,
        MaxVel: int,
        MaxVel2: int,
        Tacc: float,
        Tsec: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves an axis through two positions at two speeds, with S-curve ramps. The speed changes
        after the first. (manual 18.10)
        """

    def _DMC_01_start_tr_move_2seg2(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Dist: int,
        Dist2: int,
        StrVel: int,
        MaxVel: int,
        MaxVel2: int,
        Tacc: float,
        Tsec: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves an axis by two distances at two speeds, with trapezoidal ramps. The speed changes
        within the first. (manual 18.11)
        """

    def _DMC_01_start_sr_move_2seg2(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Dist: int,
        Dist2: int,
        StrVel: int,
        MaxVel: int,
        MaxVel2: int,
        Tacc: float,
        Tsec: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves an axis by two distances at two speeds, with S-curve ramps. The speed changes
        within the first. (manual 18.12)
        """

    def _DMC_01_start_ta_move_2seg2(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Dist: int,
        Dist2: int,
        StrVel: int,
        MaxVel: int,
        MaxVel2: int,
        Tacc: float,
        Tsec: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves an axis through two positions at two speeds, with trapezoidal ramps. The speed
        changes before the first. (manual 18.13)
        """

    def _DMC_01_start_sa_move_2seg2(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Dist: int,
        Dist2: int,
        StrVel: int,
        MaxVel: int,
        MaxVel2: int,
        Tacc: float,
        Tsec: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves an axis through two positions at two speeds, with S-curve ramps. The speed changes
        before the first. (manual 18.14)
        """

    def _DMC_01_feedrate_overwrite(
        self, CardNo: int, NodeID: int, SlotID: int, Mode: int, New_Speed: int, sec: float, /
    ) -> int:
        """Overrides the speed of running, buffered or future moves. (manual 18.15)"""

    def _DMC_01_start_v3_move(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Dist: int,
        StrVel: int,
        ConstVel: int,
        EndVel: int,
        Tphase1: float,
        Tphase2: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Moves an axis with its own start, cruise and end speeds. (manual 18.16)"""

    def _DMC_01_start_tr_move_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        DisX: int,
        DisY: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves two axes along a line by given distances, with trapezoidal ramps. (manual 19.1)"""

    def _DMC_01_start_sr_move_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        DisX: int,
        DisY: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves two axes along a line by given distances, with S-curve ramps. (manual 19.2)"""

    def _DMC_01_start_ta_move_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        DisX: int,
        DisY: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves two axes along a line to a point, with trapezoidal ramps. (manual 19.3)"""

    def _DMC_01_start_sa_move_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        DisX: int,
        DisY: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves two axes along a line to a point, with S-curve ramps. (manual 19.4)"""

    def _DMC_01_start_v3_move_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        DisX: int,
        DisY: int,
        StrVel: int,
        ConstVel: int,
        EndVel: int,
        Tphase1: float,
        Tphase2: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Moves two axes along a line with its own start, cruise and end speeds. (manual 19.5)"""

    def _DMC_01_start_tr_arc_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        Angle: float,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Turns through an angle round a relative centre, with trapezoidal ramps. (manual 20.1)"""

    def _DMC_01_start_sr_arc_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        Angle: float,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Turns through an angle round a relative centre, with S-curve ramps. (manual 20.2)"""

    def _DMC_01_start_ta_arc_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        Angle: float,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Turns through an angle round an absolute centre, with trapezoidal ramps. (manual 20.3)"""

    def _DMC_01_start_sa_arc_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        Angle: float,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Turns through an angle round an absolute centre, with S-curve ramps. (manual 20.4)"""

    def _DMC_01_start_tr_arc2_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        End_X: int,
        End_Y: int,
        Angle: float,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Turns through an angle to a relative end point, with trapezoidal ramps. (manual 20.5)"""

    def _DMC_01_start_sr_arc2_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        End_X: int,
        End_Y: int,
        Angle: float,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Turns through an angle to a relative end point, with S-curve ramps. (manual 20.6)"""

    def _DMC_01_start_ta_arc2_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        End_X: int,
        End_Y: int,
        Angle: float,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Turns through an angle to an absolute end point, with trapezoidal ramps. (manual 20.7)"""

    def _DMC_01_start_sa_arc2_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        End_X: int,
        End_Y: int,
        Angle: float,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Turns through an angle to an absolute end point, with S-curve ramps. (manual 20.8)"""

    def _DMC_01_start_tr_arc3_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        End_X: int,
        End_Y: int,
        Dir: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Turns round a relative centre to a relative end point, with trapezoidal ramps. (manual
        20.9)
        """

    def _DMC_01_start_sr_arc3_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        End_X: int,
        End_Y: int,
        Dir: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Turns round a relative centre to a relative end point, with S-curve ramps. (manual 20.10)
        """

    def _DMC_01_start_ta_arc3_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        End_X: int,
        End_Y: int,
        Dir: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Turns round an absolute centre to an absolute end point, with trapezoidal ramps. (manual
        20.11)
        """

    def _DMC_01_start_sa_arc3_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        End_X: int,
        End_Y: int,
        Dir: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Turns round an absolute centre to an absolute end point, with S-curve ramps. (manual
        20.12)
        """

    def _DMC_01_start_spiral_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        spiral_interval: int,
        spiral_angle: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Winds through an angle round a centre, at a changing radius. (manual 20.13)"""

    def _DMC_01_start_spiral2_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        center_x: int,
        center_y: int,
        end_x: int,
        end_y: int,
        dir: int,
        circlenum: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Winds round a centre to an end point. (manual 20.14)"""

    def _DMC_01_start_v3_arc_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        Angle: float,
        StrVel: int,
        ConstVel: int,
        EndVel: int,
        Tphase1: float,
        Tphase2: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Turns through an angle round a centre, with its own start, cruise and end speeds. (manual
        20.15)
        """

    def _DMC_01_start_v3_arc2_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        End_X: int,
        End_Y: int,
        Angle: float,
        StrVel: int,
        ConstVel: int,
        EndVel: int,
        Tphase1: float,
        Tphase2: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Turns through an angle to an end point, with its own start, cruise and end speeds.
        (manual 20.16)
        """

    def _DMC_01_start_v3_arc3_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        End_x: int,
        End_y: int,
        Dir: int,
        StrVel: int,
        ConstVel: int,
        EndVel: int,
        Tphase1: float,
        Tphase2: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Turns round a centre to an end point, with its own start, cruise and end speeds. (manual
        20.17)
        """

    def _DMC_01_start_v3_spiral_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        spiral_interval: int,
        spiral_angle: int,
        StrVel: int,
        ConstVel: int,
        EndVel: int,
        Tphase1: float,
        Tphase2: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Winds through an angle round a centre, with its own start, cruise and end speeds. (manual
        20.18)
        """

    def _DMC_01_start_v3_spiral2_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        center_x: int,
        center_y: int,
        end_x: int,
        end_y: int,
        dir: int,
        circlenum: int,
        StrVel: int,
        ConstVel: int,
        EndVel: int,
        Tphase1: float,
        Tphase2: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Winds round a centre to an end point, with its own start, cruise and end speeds. (manual
        20.19)
        """

    def _DMC_01_start_tr_move_xyz(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        DisX: int,
        DisY: int,
        DisZ: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves three axes along a line by given distances, with trapezoidal ramps. (manual 21.1)
        """

    def _DMC_01_start_sr_move_xyz(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        DisX: int,
        DisY: int,
        DisZ: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves three axes along a line by given distances, with S-curve ramps. (manual 21.2)"""

    def _DMC_01_start_ta_move_xyz(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        DisX: int,
        DisY: int,
        DisZ: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves three axes along a line to a point, with trapezoidal ramps. (manual 21.3)"""

    def _DMC_01_start_sa_move_xyz(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        DisX: int,
        DisY: int,
        DisZ: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Moves three axes along a line to a point, with S-curve ramps. (manual 21.4)"""

    def _DMC_01_start_v3_move_xyz(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        DisX: int,
        DisY: int,
        DisZ: int,
        StrVel: int,
        ConstVel: int,
        EndVel: int,
        Tphase1: float,
        Tphase2: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Moves three axes along a line with its own start, cruise and end speeds. (manual 21.5)"""

    def _DMC_01_start_tr_heli_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        Depth: int,
        Pitch: int,
        Dir: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Circles a relative centre while the third axis travels, with trapezoidal ramps. (manual
        22.1)
        """

    def _DMC_01_start_sr_heli_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        Depth: int,
        Pitch: int,
        Dir: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Circles a relative centre while the third axis travels, with S-curve ramps. (manual 22.2)
        """

    def _DMC_01_start_ta_heli_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        Depth: int,
        Pitch: int,
        Dir: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Circles an absolute centre while the third axis travels, with trapezoidal ramps. (manual
        22.3)
        """

    def _DMC_01_start_sa_heli_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        Depth: int,
        Pitch: int,
        Dir: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        /,
    ) -> int:
        """Circles an absolute centre while the third axis travels, with S-curve ramps. (manual
        22.4)
        """

    def _DMC_01_start_v3_heli_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Center_X: int,
        Center_Y: int,
        Depth: int,
        Pitch: int,
        Dir: int,
        StrVel: int,
        ConstVel: int,
        EndVel: int,
        Tphase1: float,
        Tphase2: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Runs a helix with its own start, cruise and end speeds. (manual 22.5)"""

    def _DMC_01_tv_move(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Dir: int,
        /,
    ) -> int:
        """Runs an axis until it is stopped, with a trapezoidal ramp. (manual 23.1)"""

    def _DMC_01_sv_move(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Dir: int,
        /,
    ) -> int:
        """Runs an axis until it is stopped, with an S-curve ramp. (manual 23.2)"""

    def _DMC_01_sync_move(self, CardNo: int, /) -> int:
        """Releases all held moves in the same cycle. (manual 24.1)"""

    def _DMC_01_sync_move_config(
        self, CardNo: int, NodeID: int, SlotID: int, enable: int, /
    ) -> int:
        """Holds the next moves of an axis until the synchronised start, or ends that. (manual 24.2)
        """

    def _DMC_01_get_rm_input_value(
        self, CardNo: int, NodeID: int, SlotID: int, port: int, value: Array[c_uint16], /
    ) -> int:
        """Reads a port of inputs. (manual 25.1)

        `value`: Length: 1.
        """

    def _DMC_01_set_rm_input_filter(
        self, CardNo: int, NodeID: int, SlotID: int, port: int, value: int, /
    ) -> int:
        """Sets how long the inputs of a port must be steady. (manual 25.2)"""

    def _DMC_01_set_rm_input_filter_enable(
        self, CardNo: int, NodeID: int, SlotID: int, port: int, enable: int, /
    ) -> int:
        """Chooses the inputs of a port that are filtered. (manual 25.3)"""

    def _DMC_01_set_rm_output_value(
        self, CardNo: int, NodeID: int, SlotID: int, port: int, value: int, /
    ) -> int:
        """Writes a port of outputs. The terminals follow once the module is active. (manual 25.4)
        """

    def _DMC_01_set_rm_output_value_error_handle(
        self, CardNo: int, NodeID: int, SlotID: int, port: int, value: int, /
    ) -> int:
        """Chooses what a port does when the link is lost. (manual 25.5)"""

    def _DMC_01_get_rm_output_value(
        self, CardNo: int, NodeID: int, SlotID: int, port: int, value: Array[c_uint16], /
    ) -> int:
        """Reads back what was written to a port. (manual 25.6)

        `value`: Length: 1.
        """

    def _DMC_01_get_rm_output_value_error_handle(
        self, CardNo: int, NodeID: int, SlotID: int, port: int, value: Array[c_uint16], /
    ) -> int:
        """Tells whether a port keeps its outputs when the link is lost. (manual 25.7)

        `value`: Length: 1.
        """

    def _DMC_01_set_rm_output_active(
        self, CardNo: int, NodeID: int, SlotID: int, Enable: int, /
    ) -> int:
        """Connects or disconnects a module's outputs. They start disconnected. (manual 25.8)"""

    def _DMC_01_set_rm_mpg_axes_enable(
        self,
        CardNo: int,
        MasterNodeID: int,
        MasterSlotID: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        enable: int,
        pulser_ratio: int,
        ratio: Array[c_uint32],
        slop: Array[c_uint32],
        /,
    ) -> int:
        """Lets the handwheel on an RM64MN move up to four axes. (manual 26.1)

        `NodeID`: Length: 4.
        `SlotID`: Length: 4.
        `ratio`: Length: 4.
        `slop`: Length: 4.
        """

    def _DMC_01_set_rm_mpg_axes_enable2(
        self,
        CardNo: int,
        MasterNodeID: int,
        MasterSlotID: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        enable: int,
        pulser_ratio: int,
        ratio: Array[c_uint32],
        slop: Array[c_uint32],
        denominator: Array[c_uint16],
        /,
    ) -> int:
        """Lets the handwheel on an RM64MN move up to four axes, at fractional ratios. (manual 26.2)

        `NodeID`: Length: 4.
        `SlotID`: Length: 4.
        `ratio`: Length: 4.
        `slop`: Length: 4.
        `denominator`: Length: 4.
        """

    def _DMC_01_set_rm_jog_axes_enable(
        self,
        CardNo: int,
        MasterNodeID: int,
        MasterSlotID: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        enable: int,
        jog_mode: int,
        jog_speed: Array[c_int32],
        sec: Array[c_double],
        /,
    ) -> int:
        """Lets the buttons on an RM64MN jog up to four axes. (manual 26.3)

        `NodeID`: Length: 4.
        `SlotID`: Length: 4.
        `jog_speed`: Length: 4.
        `sec`: Length: 4.
        """

    def _DMC_01_set_rm_04pi_ipulser_mode(
        self, CardNo: int, NodeID: int, SlotID: int, mode: int, /
    ) -> int:
        """Sets the signal form of a channel's encoder input. (manual 27.1)"""

    def _DMC_01_set_rm_04pi_opulser_mode(
        self, CardNo: int, NodeID: int, SlotID: int, mode: int, /
    ) -> int:
        """Sets the signal form of a channel's pulse output. (manual 27.2)"""

    def _DMC_01_set_rm_04pi_svon_polarity(
        self, CardNo: int, NodeID: int, SlotID: int, polarity: int, /
    ) -> int:
        """Sets the level of a channel's servo-on output. (manual 27.3)"""

    def _DMC_01_set_rm_04pi_DO2(self, CardNo: int, NodeID: int, SlotID: int, ON_OFF: int, /) -> int:
        """Switches a channel's second output. (manual 27.4)"""

    def _DMC_01_set_rm_04pi_homing_ratio(
        self, CardNo: int, NodeID: int, SlotID: int, ratio: int, /
    ) -> int:
        """Sets the factor that multiplies a channel's homing speeds. (manual 27.5)"""

    def _DMC_01_04pi_set_poweron(
        self, CardNo: int, NodeID: int, SlotID: int, ON_OFF: int, /
    ) -> int:
        """Switches a channel's servo-on output. (manual 27.6)"""

    def _DMC_01_rm_04PI_get_buffer(
        self, CardNo: int, NodeID: int, SlotID: int, bufferLength: Array[c_uint16], /
    ) -> int:
        """Counts the moves that wait in a channel's buffer. (manual 27.7)

        `bufferLength`: Length: 1.
        """

    def _DMC_01_rm_04pi_md1_start_move(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Dist: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Moves one channel. (manual 28.1)"""

    def _DMC_01_rm_04pi_md1_v_move(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        dir: int,
        m_curve: int,
        /,
    ) -> int:
        """Runs one channel until it is stopped. (manual 28.2)"""

    def _DMC_01_rm_04pi_md1_start_line2(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: Array[c_uint16],
        Dist: Array[c_int32],
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Moves two channels along a line. (manual 28.3)

        `Dist`: Length: 2.
        """

    def _DMC_01_rm_04pi_md1_start_line3(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: Array[c_uint16],
        Dist: Array[c_int32],
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Moves three channels along a line. (manual 28.4)

        `Dist`: Length: 3.
        """

    def _DMC_01_rm_04pi_md1_start_line4(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: Array[c_uint16],
        Dist: Array[c_int32],
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Moves four channels along a line. (manual 28.5)

        `Dist`: Length: 4.
        """

    def _DMC_01_rm_04pi_md1_start_arc(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: Array[c_uint16],
        Center: Array[c_int32],
        Angle: float,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Turns two channels through an angle round a centre. (manual 28.6)

        `Center`: Length: 2.
        """

    def _DMC_01_rm_04pi_md1_start_arc2(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: Array[c_uint16],
        End: Array[c_int32],
        Angle: float,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Turns two channels through an angle to an end point. (manual 28.7 (number inferred))

        `End`: Length: 2.
        """

    def _DMC_01_rm_04pi_md1_start_arc3(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: Array[c_uint16],
        Center: Array[c_int32],
        End: Array[c_int32],
        dir: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Turns two channels round a centre to an end point. (manual 28.8 (number inferred))

        `Center`: Length: 2.
        `End`: Length: 2.
        """

    def _DMC_01_rm_04pi_md1_start_heli(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: Array[c_uint16],
        Center: Array[c_int32],
        Depth: int,
        Pitch: int,
        dir: int,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Circles a centre with two channels while the third travels. (manual 28.9)

        `Center`: Length: 3.
        """

    def _DMC_01_rm_04pi_md1_p_change(
        self, CardNo: int, NodeID: int, SlotID: int, NewPos: int, /
    ) -> int:
        """Gives a channel's running move a new target. (manual 28.10)"""

    def _DMC_01_rm_04pi_md1_v_change(
        self, CardNo: int, NodeID: int, SlotID: int, NewSpeed: int, sec: float, /
    ) -> int:
        """Gives a channel's running move a new speed. (manual 28.11)"""

    def _DMC_01_rm_04pi_md1_set_gear(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        numerator: int,
        denominator: int,
        Enable: int,
        /,
    ) -> int:
        """Scales a channel's output pulses, as a servo's electronic gear does. (manual 28.12)"""

    def _DMC_01_rm_04pi_md1_set_soft_limit(
        self, CardNo: int, NodeID: int, SlotID: int, PLimit: int, NLimit: int, Enable: int, /
    ) -> int:
        """Sets a channel's software limits and turns them on or off. (manual 28.13)"""

    def _DMC_01_rm_04pi_md1_get_soft_limit_status(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        NLimit_status: Array[c_uint16],
        PLimit_status: Array[c_uint16],
        /,
    ) -> int:
        """Lists the slots that have touched each software limit. The negative limit comes first.
        (manual 28.14)

        `NLimit_status`: Length: 1.
        `PLimit_status`: Length: 1.
        """

    def _DMC_01_rm_04pi_md1_set_sld(
        self, CardNo: int, NodeID: int, SlotID: int, enable: int, sd_logic: int, mode: int, /
    ) -> int:
        """Sets what a channel's SLD input does. (manual 28.15)"""

    def _DMC_01_rm_04pi_md1_get_mc_error_code(
        self, CardNo: int, NodeID: int, SlotID: int, error_code: Array[c_uint16], /
    ) -> int:
        """Gives the cause of a channel's motion alarm. (manual 28.16)

        `error_code`: Length: 1.
        """

    def _DMC_01_set_rm_04pi_ref_counter(
        self, CardNo: int, NodeID: int, SlotID: int, mode: int, /
    ) -> int:
        """Chooses the counter that a channel resumes from after its link returns. (manual 28.17)"""

    def _DMC_01_rm_04da_set_output_value(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, value: int, /
    ) -> int:
        """Sets the level of a channel. (manual 29.1)"""

    def _DMC_01_rm_04da_get_output_value(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, value: Array[c_uint16], /
    ) -> int:
        """Reads back the level of a channel, its offset included. (manual 29.2)

        `value`: Length: 1.
        """

    def _DMC_01_rm_04da_get_return_code(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, returncode: Array[c_uint16], /
    ) -> int:
        """Reads the settings of a channel. (manual 29.3)

        `returncode`: Length: 1.
        """

    def _DMC_01_rm_04da_set_output_range(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, range: int, /
    ) -> int:
        """Sets the range of a channel. Disable the channel first. (manual 29.4)"""

    def _DMC_01_rm_04da_set_output_enable(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, enable: int, /
    ) -> int:
        """Enables or disables a channel. (manual 29.5)"""

    def _DMC_01_rm_04da_set_output_overrange(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, on_off: int, /
    ) -> int:
        """Stretches a channel's voltage range by a tenth. (manual 29.6)"""

    def _DMC_01_rm_04da_set_output_error_clear(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, on_off: int, /
    ) -> int:
        """Clears the error state of a channel. (manual 29.7)"""

    def _DMC_01_rm_04da_read_data(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, data: Array[c_uint16], /
    ) -> int:
        """Reads the count that a channel's converter holds. (manual 29.8)

        `data`: Length: 1.
        """

    def _DMC_01_rm_04da_set_output_error_handle(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, on_off: int, /
    ) -> int:
        """Chooses whether a channel keeps its level when the link is lost. (manual 29.9)"""

    def _DMC_01_rm_04da_set_output_offset_value(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, value: int, /
    ) -> int:
        """Sets the trim that is added to a channel's level. (manual 29.10)"""

    def _DMC_01_rm_04da_get_output_offset_value(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, value: Array[c_int16], /
    ) -> int:
        """Reads the trim of a channel. (manual 29.11)

        `value`: Length: 1.
        """

    def _DMC_01_set_04ad_input_range(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, range: int, /
    ) -> int:
        """Sets the range of a channel. (manual 30.1)"""

    def _DMC_01_get_04ad_input_range(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, range: Array[c_uint16], /
    ) -> int:
        """Reads the range of a channel. (manual 30.2)

        `range`: Length: 1.
        """

    def _DMC_01_set_04ad_zero_scale(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, /
    ) -> int:
        """Calibrates a channel's zero to the present input. (manual 30.3)"""

    def _DMC_01_get_04ad_zero_scale_status(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, status: Array[c_uint16], /
    ) -> int:
        """Tells whether the zero calibration has finished. (manual 30.4)

        `status`: Length: 1.
        """

    def _DMC_01_set_04ad_full_scale(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, /
    ) -> int:
        """Calibrates a channel's full scale to the present input. (manual 30.5)"""

    def _DMC_01_get_04ad_full_scale_status(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, status: Array[c_uint16], /
    ) -> int:
        """Tells whether the full-scale calibration has finished. (manual 30.6)

        `status`: Length: 1.
        """

    def _DMC_01_set_04ad_conversion_time(
        self, CardNo: int, NodeID: int, SlotID: int, mode: int, /
    ) -> int:
        """Sets how fast the whole module converts. (manual 30.7)"""

    def _DMC_01_get_04ad_conversion_time(
        self, CardNo: int, NodeID: int, SlotID: int, mode: Array[c_uint16], /
    ) -> int:
        """Reads how fast the module converts. (manual 30.8)

        `mode`: Length: 1.
        """

    def _DMC_01_get_04ad_data(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, value: Array[c_uint16], /
    ) -> int:
        """Reads the level at an enabled channel. (manual 30.9)

        `value`: Length: 1.
        """

    def _DMC_01_set_04ad_average_mode(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, mode: int, /
    ) -> int:
        """Sets how many conversions a channel averages. (manual 30.10)"""

    def _DMC_01_get_04ad_average_mode(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, mode: Array[c_uint16], /
    ) -> int:
        """Reads how many conversions a channel averages. (manual 30.11)

        `mode`: Length: 1.
        """

    def _DMC_01_set_04ad_input_enable(
        self, CardNo: int, NodeID: int, SlotID: int, channelno: int, ON_OFF: int, /
    ) -> int:
        """Enables or disables a channel. (manual 30.12)"""

    def _DMC_01_get_devicetype(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        DeviceType: Array[c_uint32],
        IdentityObject: Array[c_uint32],
        /,
    ) -> int:
        """Tells what kind of device a node is. (manual 31.1)

        `DeviceType`: Length: 1.
        `IdentityObject`: Length: 1.
        """

    def _DMC_01_get_slave_version(
        self, CardNo: int, NodeID: int, SlotID: int, version: Array[c_uint16], /
    ) -> int:
        """Gives the firmware version of a node. (manual 31.2)

        `version`: Length: 1.
        """

    def _DMC_01_set_monitor(self, CardNo: int, NodeID: int, SlotID: int, monitorw: int, /) -> int:
        """Chooses the value that a device reports. Wait 20 ms before reading it. (manual 32.1)"""

    def _DMC_01_get_monitor(
        self, CardNo: int, NodeID: int, SlotID: int, value: Array[c_uint32], /
    ) -> int:
        """Reads the chosen monitor as 32 raw bits. (manual 32.2)

        `value`: Length: 1.
        """

    def _DMC_01_get_servo_command(
        self, CardNo: int, NodeID: int, SlotID: int, servo_cmd: Array[c_int32], /
    ) -> int:
        """Gives the position command as the drive has it. (manual 32.3)

        `servo_cmd`: Length: 1.
        """

    def _DMC_01_get_servo_DI(
        self, CardNo: int, NodeID: int, SlotID: int, servo_DI: Array[c_uint16], /
    ) -> int:
        """Reads the input terminals of a drive. (manual 32.4)

        `servo_DI`: Length: 1.
        """

    def _DMC_01_get_servo_DO(
        self, CardNo: int, NodeID: int, SlotID: int, servo_DO: Array[c_uint16], /
    ) -> int:
        """Reads the output terminals of a drive. (manual 32.5)

        `servo_DO`: Length: 1.
        """

    def _DMC_01_set_ralm(self, CardNo: int, NodeID: int, SlotID: int, /) -> int:
        """Resets the alarm of a drive. (manual 33.1)"""

    def _DMC_01_get_alm_code(
        self, CardNo: int, NodeID: int, SlotID: int, alm_code: Array[c_uint32], /
    ) -> int:
        """Gives the alarm of a drive. (manual 33.2)

        `alm_code`: Length: 1.
        """

    def _DMC_01_master_alm_code(self, CardNo: int, alm_code: Array[c_uint16], /) -> int:
        """Gives the card's own alarm about the ring. (manual 33.3)

        `alm_code`: Length: 1.
        """

    def _DMC_01_slave_error(
        self, CardNo: int, NodeID: int, SlotID: int, alm_cnt: Array[c_uint16], /
    ) -> int:
        """Counts the exchanges with a node that have failed in a row. (manual 33.4)

        `alm_cnt`: Length: 1.
        """

    def _DMC_01_multi_axes_move(
        self,
        CardNo: int,
        AxisNum: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        DistArrary: Array[c_int32],
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Moves up to 12 axes along a line. (manual 34.1)

        `NodeID`: Length: `axis_count`.
        `SlotID`: Length: `axis_count`.
        `DistArrary`: Length: `axis_count`.
        """

    def _DMC_01_liner_speed_master(
        self, CardNo: int, NodeID: int, SlotID: int, Mode: int, /
    ) -> int:
        """Chooses how the speed of a line is measured. (manual 34.2 (number inferred))"""

    def _DMC_01_start_v3_multi_axes(
        self,
        CardNo: int,
        AxisNum: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        DistArrary: Array[c_int32],
        StrVel: int,
        ConstVel: int,
        EndVel: int,
        Tphase1: float,
        Tphase2: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Moves up to 12 axes along a line with its own start, cruise and end speeds. (manual 34.3)

        `NodeID`: Length: `axis_count`.
        `SlotID`: Length: `axis_count`.
        `DistArrary`: Length: `axis_count`.
        """

    def _DMC_01_set_trigger_buf_function(
        self, CardNo: int, NodeID: int, SlotID: int, enable: int, /
    ) -> int:
        """Makes buffered moves wait for the drive's input DI3 (SLD). (manual 35.1)"""

    def _DMC_01_set_int_factor(self, CardNo: int, NodeID: int, int_factor: int, /) -> int:
        """Chooses the events of a node that raise an interrupt. (manual 36.1)"""

    def _DMC_01_int_enable(self, CardNo: int, NodeID: int, /) -> int:
        """Turns a node's interrupts on. (manual 36.2)"""

    def _DMC_01_int_disable(self, CardNo: int, NodeID: int, /) -> int:
        """Turns a node's interrupts off. (manual 36.3 (number inferred))"""

    def _DMC_01_get_int_count(self, CardNo: int, NodeID: int, count: Array[c_uint16], /) -> int:
        """Counts a node's interrupts. (manual 36.4)

        `count`: Length: 1.
        """

    def _DMC_01_get_int_status(
        self, CardNo: int, NodeID: int, event_int_status: Array[c_uint16], /
    ) -> int:
        """Tells which events have raised a node's interrupt. (manual 36.5)

        `event_int_status`: Length: 1.
        """

    def _DMC_01_link_interrupt(self, CardNo: int, callbackAddr: InterruptCallback | None, /) -> int:
        """Sets the function that a card's interrupts call. (manual 36.6)"""

    def _DMC_01_read_security(self, CardNo: int, page: int, array: Array[c_uint16], /) -> int:
        """Reads a page of the card's security memory. (manual 37.1)

        `array`: Length: 16.
        """

    def _DMC_01_read_security_status(self, CardNo: int, status: Array[c_uint16], /) -> int:
        """Tells whether the card's security memory can be written. (manual 37.2 (number inferred))

        `status`: Length: 1.
        """

    def _DMC_01_write_security(self, CardNo: int, page: int, array: Array[c_uint16], /) -> int:
        """Writes a page of the card's security memory. (manual 37.3)

        `array`: Length: 16.
        """

    def _DMC_01_write_security_status(self, CardNo: int, status: int, /) -> int:
        """Allows or forbids writing to the card's security memory. (manual 37.4 (number inferred))
        """

    def _DMC_01_check_userpassword(
        self, CardNo: int, password_data: Array[c_uint32], password_state: Array[c_uint16], /
    ) -> int:
        """Logs in to the card. Its serial number, key and memory need this first. (manual 37.5)

        `password_data`: Length: 2.
        `password_state`: Length: 1.
        """

    def _DMC_01_write_userpassword(self, CardNo: int, password_data: Array[c_uint32], /) -> int:
        """Changes the card's password. (manual 37.6 (number inferred))

        `password_data`: Length: 2.
        """

    def _DMC_01_check_verifykey(
        self, CardNo: int, VerifyKey: Array[c_uint32], state: Array[c_uint16], /
    ) -> int:
        """Compares a key with the one stored on the card. (manual 37.7)

        `VerifyKey`: Length: 4.
        `state`: Length: 1.
        """

    def _DMC_01_write_verifykey(self, CardNo: int, verifykey: Array[c_uint32], /) -> int:
        """Stores a key on the card. (manual 37.8 (number inferred))

        `verifykey`: Length: 4.
        """

    def _DMC_01_read_serialno(self, CardNo: int, SerialNo: Array[c_uint32], /) -> int:
        """Reads the card's serial number. (manual 37.9)

        `SerialNo`: Length: 2.
        """

    def _misc_slave_check_userpassword(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        Password_data: Array[c_uint32],
        Password_state: Array[c_uint16],
        /,
    ) -> int:
        """Logs in to an RM04PI. (manual 37.10)

        `Password_data`: Length: 2.
        `Password_state`: Length: 1.
        """

    def _misc_slave_write_userpassword(
        self, CardNo: int, NodeID: int, SlotID: int, Password_data: Array[c_uint32], /
    ) -> int:
        """Changes an RM04PI's password. (manual 37.11)

        `Password_data`: Length: 2.
        """

    def _misc_slave_get_serialno(
        self, CardNo: int, NodeID: int, SlotID: int, SerialNO: Array[c_uint32], /
    ) -> int:
        """Reads an RM04PI's serial number. (manual 37.12)

        `SerialNO`: Length: 2.
        """

    def _misc_security(
        self,
        OtherWord0: int,
        OtherWord1: int,
        SyntekWord0: int,
        SyntekWord1: int,
        Password0: Array[c_uint32],
        Password1: Array[c_uint32],
        Password2: Array[c_uint32],
        Password3: Array[c_uint32],
        /,
    ) -> int:
        """Derives a 128-bit key from a secret of yours and a serial number. (manual 37.13)

        `Password0`: Length: 1.
        `Password1`: Length: 1.
        `Password2`: Length: 1.
        `Password3`: Length: 1.
        """

    def _misc_slave_write_verifykey(
        self, CardNo: int, NodeID: int, SlotID: int, VerifyKey: Array[c_uint32], /
    ) -> int:
        """Stores a key on an RM04PI. (manual 37.14)

        `VerifyKey`: Length: 4.
        """

    def _misc_slave_check_verifykey(
        self,
        CardNo: int,
        NodeID: int,
        SlotID: int,
        VerifyKey: Array[c_uint32],
        Lock_state: Array[c_uint16],
        /,
    ) -> int:
        """Compares a key with the one stored on an RM04PI. (manual 37.15)

        `VerifyKey`: Length: 4.
        `Lock_state`: Length: 1.
        """

    def _misc_slave_user_data_buffer_read(
        self, CardNo: int, NodeID: int, SlotID: int, Address: int, Data: Array[c_uint32], /
    ) -> int:
        """Reads from an RM04PI's user memory. (manual 37.16)

        `Data`: Length: unknown, taken to be 1; allocate 1024.
        """

    def _misc_slave_user_data_buffer_write(
        self, CardNo: int, NodeID: int, SlotID: int, Address: int, Data: Array[c_uint32], /
    ) -> int:
        """Writes to the buffer of an RM04PI's user memory. (manual 37.17)

        `Data`: Length: unknown, taken to be 1; allocate 1024.
        """

    def _misc_slave_user_data_to_flash(self, CardNo: int, NodeID: int, SlotID: int, /) -> int:
        """Makes the buffer of an RM04PI's user memory permanent. (manual 37.18)"""

    def _DMC_01_rm_04pi_set_MEL_polarity(
        self, CardNo: int, NodeID: int, SlotID: int, inverse: int, /
    ) -> int:
        """Inverts a channel's negative limit input, or not. (manual 38.1)"""

    def _DMC_01_rm_04pi_get_MEL_polarity(
        self, CardNo: int, NodeID: int, SlotID: int, data: Array[c_uint16], /
    ) -> int:
        """Tells whether a channel's negative limit input is inverted. (manual 38.2)

        `data`: Length: 1.
        """

    def _DMC_01_rm_04pi_set_PEL_polarity(
        self, CardNo: int, NodeID: int, SlotID: int, inverse: int, /
    ) -> int:
        """Inverts a channel's positive limit input, or not. (manual 38.3)"""

    def _DMC_01_rm_04pi_get_PEL_polarity(
        self, CardNo: int, NodeID: int, SlotID: int, data: Array[c_uint16], /
    ) -> int:
        """Tells whether a channel's positive limit input is inverted. (manual 38.4)

        `data`: Length: 1.
        """

    def _DMC_01_set_compare_channel_position(
        self, CardNo: int, compare_channel: int, position: int, /
    ) -> int:
        """Overwrites the counter of an encoder input. (manual 39.1)"""

    def _DMC_01_get_compare_channel_position(
        self, CardNo: int, compare_channel: int, position: Array[c_int32], /
    ) -> int:
        """Reads the counter of an encoder input. (manual 39.2)

        `position`: Length: 1.
        """

    def _DMC_01_set_compare_ipulser_mode(self, CardNo: int, mode: int, /) -> int:
        """Sets the signal form of the encoder inputs. (manual 39.3)"""

    def _DMC_01_set_compare_channel_direction(
        self, CardNo: int, compare_channel: int, dir: int, /
    ) -> int:
        """Makes an encoder input count the other way, or not. (manual 39.4)"""

    def _DMC_01_set_compare_channel_trigger_time(
        self, CardNo: int, compare_channel: int, time_us: int, /
    ) -> int:
        """Sets the length of a channel's pulses. (manual 39.5)"""

    def _DMC_01_set_compare_channel_one_shot(self, CardNo: int, compare_channel: int, /) -> int:
        """Fires a channel once, now. (manual 39.6)"""

    def _DMC_01_set_compare_channel_source(
        self, CardNo: int, compare_channel: int, source: int, /
    ) -> int:
        """Chooses the encoder input that a channel watches. (manual 39.7)"""

    def _DMC_01_channel0_position_cmp(
        self, CardNo: int, start: int, dir: int, interval: int, trigger_cnt: int, /
    ) -> int:
        """Fires the interval channel at even distances from a start position. (manual 39.8)"""

    def _DMC_01_channel1_output_enable(self, CardNo: int, on_off: int, /) -> int:
        """Enables or disables the table channel. (manual 39.9)"""

    def _DMC_01_channel1_output_mode(self, CardNo: int, mode: int, /) -> int:
        """Chooses between pulses and levels on the table channel. (manual 39.10)"""

    def _DMC_01_channel1_get_io_status(self, CardNo: int, io_status: Array[c_uint16], /) -> int:
        """Reads the state of the table channel. (manual 39.11)

        `io_status`: Length: 1.
        """

    def _DMC_01_channel1_set_gpio_out(self, CardNo: int, on_off: int, /) -> int:
        """Switches the table channel's output by hand. (manual 39.12)"""

    def _DMC_01_channel1_position_compare_table(
        self, CardNo: int, pos_table: Array[c_int32], table_size: int, /
    ) -> int:
        """Loads the positions at which the table channel pulses. (manual 39.13)

        `pos_table`: Length: `table_size`.
        """

    def _DMC_01_channel1_position_compare_table_level(
        self,
        CardNo: int,
        pos_table: Array[c_int32],
        level_table: Array[c_uint32],
        table_size: int,
        /,
    ) -> int:
        """Loads positions, and the level that the table channel takes at each. (manual 39.14)

        `pos_table`: Length: `table_size`.
        `level_table`: Length: `table_size` / 32, rounded up.
        """

    def _DMC_01_channel1_position_compare_table_cnt(
        self, CardNo: int, cnt: Array[c_uint32], /
    ) -> int:
        """Counts the positions that the table channel has passed. (manual 39.15)

        `cnt`: Length: 1.
        """

    def _DMC_01_set_compare_channel_polarity(self, CardNo: int, inverse: int, /) -> int:
        """Inverts the compare outputs, or not. (manual 39.16)"""

    def _DMC_01_channel0_position_cmp_by_gpio(
        self, CardNo: int, dir: int, interval: int, trigger_cnt: int, /
    ) -> int:
        """Fires the interval channel at even distances once the card's input pin comes on. (manual
        39.17)
        """

    def _DMC_01_channel1_position_re_compare_table(self, CardNo: int, /) -> int:
        """Arms the last table of pulses again. (manual 39.18)"""

    def _DMC_01_channel1_position_re_compare_table_level(self, CardNo: int, /) -> int:
        """Arms the last table of levels again. (manual 39.19 (number inferred))"""

    def _DMC_01_start_rline_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        pos1_x: int,
        pos1_y: int,
        pos2_x: int,
        pos2_y: int,
        mode: int,
        param: float,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Moves two axes along two lines, rounding the corner between them. (manual 40.1)"""

    def _DMC_01_start_rline_xyz(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        pos1_x: int,
        pos1_y: int,
        pos1_z: int,
        pos2_x: int,
        pos2_y: int,
        pos2_z: int,
        mode: int,
        param: float,
        StrVel: int,
        MaxVel: int,
        Tacc: float,
        Tdec: float,
        m_curve: int,
        m_r_a: int,
        /,
    ) -> int:
        """Moves three axes along two lines, rounding the corner between them. (manual 40.2 (number
        inferred))
        """

    def _DMC_01_start_v3_rline_xy(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Target_Pos1_X: int,
        Target_Pos1_Y: int,
        Target_Pos2_X: int,
        Target_Pos2_Y: int,
        Mode: int,
        Parameter: float,
        StrVel: int,
        ConstVel: int,
        EndVel: int,
        Tacc: float,
        Tdec: float,
        Curve_Mode: int,
        R_A_Mode: int,
        /,
    ) -> int:
        """Rounds a corner on two axes, with its own start, cruise and end speeds. (manual 40.3)"""

    def _DMC_01_start_v3_rline_xyz(
        self,
        CardNo: int,
        NodeID: Array[c_uint16],
        SlotID: Array[c_uint16],
        Target_Pos1_X: int,
        Target_Pos1_Y: int,
        Target_Pos1_Z: int,
        Target_Pos2_X: int,
        Target_Pos2_Y: int,
        Target_Pos2_Z: int,
        Mode: int,
        Parameter: float,
        StrVel: int,
        ConstVel: int,
        EndVel: int,
        Tacc: float,
        Tdec: float,
        Curve_Mode: int,
        R_A_Mode: int,
        /,
    ) -> int:
        """Rounds a corner on three axes, with its own start, cruise and end speeds. (manual 40.4)
        """

    def _DMC_01_speed_continue(self, CardNo: int, NodeID: int, SlotID: int, enable: int, /) -> int:
        """Blends the buffered moves of an axis into each other. On axes 1-6 it claims axes 7-12.
        (manual 41.1)
        """

    def _DMC_01_speed_continue_mode(
        self, CardNo: int, NodeID: int, SlotID: int, mode: int, /
    ) -> int:
        """Chooses how a blended move that is too short for its ramps is run. (manual 41.2)"""

    def _DMC_01_speed_continue_combine_ratio(
        self, CardNo: int, NodeID: int, SlotID: int, ratio: int, /
    ) -> int:
        """Sets how far blended moves overlap. (manual 41.3)"""

    def _misc_app_get_circle_endpoint(
        self,
        Start_X: int,
        Start_Y: int,
        Center_X: int,
        Center_Y: int,
        Angle: float,
        end_x: Array[c_int32],
        end_y: Array[c_int32],
        /,
    ) -> int:
        """Works out where an arc ends. (manual 42.1)

        `end_x`: Length: 1.
        `end_y`: Length: 1.
        """

    def _misc_app_get_circle_center_point(
        self,
        Start_X: int,
        Start_Y: int,
        End_x: int,
        End_y: int,
        Angle: float,
        Center_X: Array[c_int32],
        Center_Y: Array[c_int32],
        /,
    ) -> int:
        """Works out the centre of an arc. (manual 42.2)

        `Center_X`: Length: 1.
        `Center_Y`: Length: 1.
        """

    def _misc_set_record_debuging(self, enable: int, /) -> int:
        """Turns the library's log of calls on or off. (manual 42.3)"""

    def _misc_open_record_debuging_file(self, CardNo: int, file_name: bytes, open: int, /) -> int:
        """Sends the log of calls to a file, or ends that. (manual 42.4 (number inferred))"""

    def _DMC_01_enable_dda_mode(self, CardNo: int, enable: int, /) -> int:
        """Lets the DDA table drive the axes, or ends that. (manual 42.5)"""

    def _DMC_01_set_dda_data(self, CardNo: int, abs_pos: Array[c_int32], /) -> int:
        """Appends one cycle's positions to the DDA table. (manual 42.6)

        `abs_pos`: Length: 12.
        """

    def _DMC_01_get_dda_cnt(self, CardNo: int, dda_cnt: Array[c_uint16], /) -> int:
        """Counts the rows of the DDA table that have not been played. (manual 42.7 (number
        inferred))

        `dda_cnt`: Length: 1.
        """

    def _DMC_01_get_cardtype_errorcode(self, returncode: Array[c_uint16], /) -> None:
        """Gives the real codes behind a status of 904. (no section in the manual)

        `returncode`: Length: 2.
        """

    def _DMC_01_clear_cardtype_errorcode(self, /) -> None:
        """Forgets the codes behind a status of 904. (no section in the manual)"""
