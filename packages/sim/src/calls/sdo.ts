/** Chapters 7 and 8: drive parameters and SDO messages. */
import { BusProtocol, CONSTANTS, ErrorCode, SdoReply, SdoRequest } from '@pci-dmc/ffi';
import type { Bus } from '../bus/bus.js';
import { parameterObject } from '../bus/dictionary.js';
import type { Exchange } from '../bus/sdo-channel.js';
import { Device } from '../devices/device.js';
import { member, refuse } from '../refusal.js';
import { give, onDevices, onNode, onRing, type Behaviour, type Output } from './targets.js';

const REPLY_COB_BASE = 0x580;
const NO_REPLY = { command: 0, index: 0, subIndex: 0, data: 0 };

const onDevice = onDevices(Device);
// The SDO channel has a status of its own for a node that does not answer.
const overSdo = onDevices(Device, false);

const join = (bytes: readonly number[]): number =>
  bytes.reduce((sum, byte, i) => sum + (byte & 0xff) * 256 ** i, 0);
const split = (data: number): number[] => [0, 8, 16, 24].map((shift) => (data >>> shift) & 0xff);

function writeReply(
  { traits }: Bus,
  from: Partial<Exchange> = {},
  outputs: readonly Output[],
): void {
  const { node, reply } = from;
  const { command, index, subIndex, data } = reply ?? NO_REPLY;
  const head = traits.sdoReplyHead
    ? [command, index]
    : [reply ? REPLY_COB_BASE + node! : 0, command];
  [...head, subIndex, ...split(data)].forEach((value, i) => (outputs[i]![0] = value));
}

function accessParameter(device: Device, group: number, number: number, value?: number): number {
  if (group > 0xf || number > 0xff) refuse(ErrorCode.ControlValue);
  const index = parameterObject(group, number);
  const command = value === undefined ? SdoRequest.Read : device.dictionary.writeCommand(index);
  const reply = device.bus.sdo.exchange(device, command, index, 0, value);
  return reply.command === SdoReply.Abort ? refuse(ErrorCode.ControlValue) : reply.data;
}

export const SDO_CALLS = {
  _DMC_01_read_servo_parameter: overSdo((device, group, number, value) => {
    value[0] = accessParameter(device, group, number);
  }),
  _DMC_01_write_servo_parameter: overSdo((device, group, number, value) => {
    accessParameter(device, group, number, value);
  }),
  _DMC_01_set_pdo_mode: onDevice((device, protocol) => {
    const pdo = member(BusProtocol, protocol) === BusProtocol.Pdo;
    if (pdo !== device.pdo && device.axes.some((axis) => !axis.idle)) refuse(ErrorCode.MotionBusy);
    device.pdo = pdo;
  }),

  _DMC_01_send_message: overSdo((device, index, subIndex, command, ...bytes) => {
    const { sdo, traits } = device.bus;
    sdo[traits.sdoChannel ? 'exchange' : 'post'](device, command, index, subIndex, join(bytes));
  }),
  _DMC_01_send_message3: onRing((card, indices, subIndices, commands, ...bytes) => {
    const requests = Array.from(indices.subarray(0, CONSTANTS.maxAxes), (index, i) => {
      const data = join(bytes.map((column) => column[i]!));
      return [card.scannedDevice(i + 1), commands[i]!, index, subIndices[i]!, data] as const;
    });
    card.bus.sdo.broadcast(requests.filter(([, , index]) => index !== 0));
  }),
  _DMC_01_get_message: overSdo((device, index, subIndex, ...outputs) => {
    const { bus, lastReply: last, linked, lastReplyFetched } = device;
    if (bus.sdo.awaitsReply) return writeReply(bus, bus.sdo.arrived, outputs);
    const known =
      linked && !lastReplyFetched && last?.index === index && last.subIndex === subIndex;
    const reply = known ? last : bus.sdo.exchange(device, SdoRequest.Read, index, subIndex);
    writeReply(bus, { node: device.id, reply }, outputs);
    // Once fetched, the reply must not be given again for a value that may have changed.
    device.lastReplyFetched = true;
  }),
  _DMC_01_read_message: onRing((card, ...outputs) =>
    writeReply(card.bus, card.bus.sdo.arrived, outputs),
  ),
  _DMC_01_read_message2: onNode((device, ...outputs) => {
    const { bus, id: node, lastReply: reply } = device;
    writeReply(bus, bus.sdo.awaitsReply ? bus.sdo.arrived : { node, reply }, outputs);
    outputs[7][0] = ++device.replyReads;
  }),
  _DMC_01_get_canopen_ret: onRing(({ bus }, cobId, frame) => {
    const last = bus.sdo.arrived;
    const { command, index, subIndex, data } = last?.reply ?? NO_REPLY;
    cobId[0] = last ? REPLY_COB_BASE + last.node : 0;
    frame.set([command, index & 0xff, index >> 8, subIndex, ...split(data)]);
  }),

  _DMC_01_check_canopen_lock: onRing(give((card) => card.bus.sdo.locked)),
  _DMC_01_reset_sdo_choke: onRing((card) => void (card.bus.sdo.choked = false)),
  _DMC_01_get_sdo_retry_history: onRing(give((card) => card.bus.sdo.retries)),
} satisfies Partial<Behaviour>;
