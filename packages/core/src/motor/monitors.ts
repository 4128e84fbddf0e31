import { CONSTANTS, MonitorIndex, monitorInfo, type MonitorInfo } from '@pci-dmc/ffi';
import { checkEnum } from '../calls/checks.js';
import { lowBits } from '../calls/marshal.js';
import { checkOptions, type WaitOptions } from '../calls/options.js';
import { DeviceError } from '../connection/errors.js';
import type { Motor } from './motor.js';

/** Gives the 32 raw bits their real width and sign, and turns tenths and hundredths into wholes. */
function decode(raw: number, { type, unit }: MonitorInfo): number {
  const value = lowBits(raw, Number(type.slice(1)), type.startsWith('I'));
  const step = /^0\.\d+/.exec(unit ?? '');
  return step ? value / Math.round(1 / Number(step[0])) : value;
}

export async function readMonitor(
  motor: Motor,
  index: MonitorIndex,
  options: Pick<WaitOptions, 'signal'>,
): Promise<number> {
  const { api, address, connection } = motor;
  const call = motor.caller('readMonitor');
  checkEnum(call, 'index', index, MonitorIndex, 'MonitorIndex');
  const { signal } = checkOptions(call, options, ['signal']);
  const info = monitorInfo(index)!;
  if (!info.devices.includes(motor.kind))
    throw new DeviceError(`${call.name}: this device has no monitor ${info.name}.`);
  const { monitorLatencyMs, monitorWidths } = connection.assumptions;
  const type = monitorWidths || index > MonitorIndex.BusVoltage ? info.type : 'I32';
  // A node shows one monitor at a time, and the old one for a while after a switch.
  return connection.inTurn(`monitor ${address.card}/${address.node}`, async () => {
    signal?.throwIfAborted();
    api.setMonitor(address, { index });
    await connection.sleep(Math.max(CONSTANTS.monitorSwitchMs, 2 * monitorLatencyMs), signal);
    connection.assertLinked(address);
    return decode(api.getMonitor(address), { ...info, type });
  });
}
