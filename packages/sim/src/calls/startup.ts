/** Chapters 5, 6 and 31: the library, the card and what is on its ring. */
import { ASSUMED, CONSTANTS, ErrorCode } from '@pci-dmc/ffi';
import { FIRMWARE_VERSION } from '../bus/station.js';
import { Startup } from '../card/card.js';
import { Device } from '../devices/device.js';
import { refuse } from '../refusal.js';
import { give, onAxis, onCard, onDevices, onRing, type Behaviour } from './targets.js';

const onDevice = onDevices(Device);

// Made-up figures for the card's processor, which only need to move the right way.
const LOOPS_PER_CYCLE = 4;
const IDLE_CYCLE_US = 120;
const US_PER_MOVING_AXIS = 25;

export const STARTUP_CALLS = {
  _DMC_01_open: ({ library }, count) => {
    library.open = true;
    count[0] = library.cards.length;
  },
  _DMC_01_close: ({ library }) => {
    library.open = false;
    library.debugLog.close();
    for (const card of library.cards) card.bus.setInterruptHandler(null);
  },
  _DMC_01_get_CardNo_seq: ({ library }, sequence, id) => {
    if (!library.open) refuse(ErrorCode.NoCardFound);
    id[0] = library.cards[sequence]?.id ?? refuse(ErrorCode.CardNumber);
  },
  _DMC_01_get_cardtype_errorcode: ({ library }, codes) => codes.set([library.lastCardError, 0]),
  _DMC_01_clear_cardtype_errorcode: ({ library }) => void (library.lastCardError = 0),

  _DMC_01_pci_initial: onCard((card) => card.start(Startup.Booted), Startup.Off),
  _DMC_01_initial_bus: onCard((card) => card.start(Startup.BusUp)),
  _DMC_01_initial_bus2: ({ library }) => {
    if (!library.open || library.cards.length === 0) refuse(ErrorCode.NoCardFound);
    if (library.cards.some((card) => card.startup === Startup.Off)) {
      library.lastCardError = ErrorCode.InitializeCardFirst;
      refuse(ErrorCode.HiddenCode);
    }
    for (const card of library.cards) card.start(Startup.BusUp);
  },
  _DMC_01_start_ring: onCard((card, ring) =>
    ring === 0 ? card.start(Startup.RingUp) : refuse(ErrorCode.ControlValue),
  ),
  _DMC_01_reset_card: onCard((card) => card.reset(), Startup.Off),
  _DMC_01_check_card_running: onCard(
    give((card) => card.startup !== Startup.Off),
    Startup.Off,
  ),
  _DMC_01_get_card_version: onCard(
    give((card) => (card.model === 'B01' ? CONSTANTS.b01VersionNibble << 4 : ASSUMED.a01Version)),
  ),

  _DMC_01_get_device_table: onRing(give((card) => card.scanned)),
  _DMC_01_get_node_table: onRing((card, table) => table.set([card.scanned, 0, 0, 0])),
  _DMC_01_check_nodeno: onRing((card, node, slot, exists) => {
    const device = card.scannedDevice(node);
    exists[0] = Number(device !== undefined && device.linked && device.hasSlot(slot));
  }),
  _DMC_01_get_devicetype: onDevice((device, type, identity) => {
    type[0] = device.type;
    identity[0] = ASSUMED.identityObject;
  }),
  _DMC_01_get_slave_version: onDevice(give(() => FIRMWARE_VERSION)),

  _DMC_01_get_master_connect_status: onCard(
    give((card) => card.startup === Startup.RingUp && card.lost.length === 0),
  ),
  _DMC_01_master_alm_code: onCard(give((card) => card.lost.length > 0)),
  _DMC_01_slave_error: onDevice(give(({ link }) => link.errorCount)),

  _DMC_01_get_mailbox_Error: onCard(give((card) => card.mailboxErrors)),
  _DMC_01_get_mailbox_cnt: onCard((card, sent, taken) => {
    sent[0] = card.commands + card.mailboxErrors;
    taken[0] = card.commands;
  }),
  _DMC_01_get_dsp_cnt: onCard((card, interrupts, loops) => {
    interrupts[0] = card.cycle.now - card.bootedAt;
    loops[0] = (card.cycle.now - card.bootedAt) * LOOPS_PER_CYCLE;
  }),
  _DMC_01_get_cycle_time: onCard(
    give(
      (card) =>
        IDLE_CYCLE_US +
        US_PER_MOVING_AXIS * card.coordinator.axes.filter((axis) => axis.activity).length,
    ),
  ),
  _DMC_01_motion_cnt: onAxis((axis, sent, taken) => {
    const underWay = axis.cycle.now < (axis.late?.until ?? 0) && axis.movesSent > 0;
    sent[0] = axis.movesSent;
    taken[0] = axis.movesSent - Number(underWay);
  }),
} satisfies Partial<Behaviour>;
