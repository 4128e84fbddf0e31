/** Chapters 29 and 30: the RM04DA and the RM04AD. */
import {
  AnalogAveraging,
  AnalogBandwidth,
  AnalogInputRange,
  AnalogOutputRange,
} from '@pci-dmc/ffi';
import { AnalogInput, type InputChannel } from '../devices/analog-input.js';
import { AnalogOutput, type OutputChannel } from '../devices/analog-output.js';
import { member } from '../refusal.js';
import { give, onDevices, type Behaviour, type Handler } from './targets.js';

const onInputModule = onDevices(AnalogInput);

function onOutput<Args extends unknown[]>(
  act: (channel: OutputChannel, ...args: Args) => void,
): Handler<[number, number, number, number, ...Args]> {
  return onDevices(AnalogOutput)((module, number: number, ...args: Args) =>
    act(module.channel(number), ...args),
  );
}

function onInput<Args extends unknown[]>(
  act: (channel: InputChannel, ...args: Args) => void,
): Handler<[number, number, number, number, ...Args]> {
  return onInputModule((module, number: number, ...args: Args) =>
    act(module.channel(number), ...args),
  );
}

export const ANALOG_CALLS = {
  _DMC_01_rm_04da_set_output_value: onOutput((channel, value) => {
    channel.value = value;
    channel.dropped = false;
  }),
  _DMC_01_rm_04da_get_output_value: onOutput(give((channel) => channel.count)),
  _DMC_01_rm_04da_read_data: onOutput(give((channel) => (channel.dropped ? 0 : channel.count))),
  _DMC_01_rm_04da_get_return_code: onOutput(give((channel) => channel.status)),
  _DMC_01_rm_04da_set_output_range: onOutput((channel, range) => {
    channel.range = member(AnalogOutputRange, range);
  }),
  _DMC_01_rm_04da_set_output_enable: onOutput((channel, on) => void (channel.enabled = on !== 0)),
  _DMC_01_rm_04da_set_output_overrange: onOutput((channel, on) => {
    channel.overrange = on !== 0;
  }),
  _DMC_01_rm_04da_set_output_error_clear: onOutput((channel, clear) => {
    if (clear) channel.dropped = false;
  }),
  _DMC_01_rm_04da_set_output_error_handle: onOutput((channel, hold) => {
    channel.holdOnLinkLoss = hold !== 0;
  }),
  _DMC_01_rm_04da_set_output_offset_value: onOutput((channel, offset) => {
    channel.offset = offset;
  }),
  _DMC_01_rm_04da_get_output_offset_value: onOutput(give((channel) => channel.offset)),

  _DMC_01_set_04ad_input_range: onInput((channel, range) => {
    channel.setUp({ range: member(AnalogInputRange, range) });
  }),
  _DMC_01_get_04ad_input_range: onInput(give((channel) => channel.range)),
  _DMC_01_set_04ad_zero_scale: onInput((channel) => channel.calibrate('zero')),
  _DMC_01_set_04ad_full_scale: onInput((channel) => channel.calibrate('full')),
  _DMC_01_get_04ad_zero_scale_status: onInput(give((channel) => channel.isCalibrated('zero'))),
  _DMC_01_get_04ad_full_scale_status: onInput(give((channel) => channel.isCalibrated('full'))),
  _DMC_01_set_04ad_conversion_time: onInputModule((module, bandwidth) => {
    module.bandwidth = member(AnalogBandwidth, bandwidth);
  }),
  _DMC_01_get_04ad_conversion_time: onInputModule(give((module) => module.bandwidth)),
  _DMC_01_get_04ad_data: onInput(give((channel) => channel.read())),
  _DMC_01_get_04ad_data_multi_axes: onInputModule((module, ...values) => {
    values.forEach((out, channel) => (out[0] = module.channel(channel).read()));
  }),
  _DMC_01_set_04ad_average_mode: onInput((channel, averaging) => {
    channel.averaging = member(AnalogAveraging, averaging);
  }),
  _DMC_01_get_04ad_average_mode: onInput(give((channel) => channel.averaging)),
  _DMC_01_set_04ad_input_enable: onInput((channel, on) => channel.setUp({ enabled: on !== 0 })),
} satisfies Partial<Behaviour>;
