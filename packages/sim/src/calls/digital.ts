/** Chapters 25 and 26: digital modules, the handwheel and the jog panel. */
import { CONSTANTS, ErrorCode, HandwheelPulses, JogMode } from '@pci-dmc/ffi';
import type { Axis } from '../axis/axis.js';
import { hasBit } from '../bits.js';
import type { Card } from '../card/card.js';
import { AnalogOutput } from '../devices/analog-output.js';
import { Device } from '../devices/device.js';
import { DigitalModule } from '../devices/digital-module.js';
import type { Panel } from '../devices/panel.js';
import { bitNumber, member, rampTime, refuse } from '../refusal.js';
import { onDevices, type Behaviour, type Handler } from './targets.js';

const SELECTOR_POSITIONS = 4;

const onModule = onDevices(DigitalModule);
const portBit = (bit: number): number => bitNumber(bit, CONSTANTS.portBits);

/** A function of the panel on an RM64MN, which reaches the axes of the whole card. */
function onPanel<Args extends unknown[]>(
  act: (panel: Panel, card: Card, ...args: Args) => void,
): Handler<[number, number, number, ...Args]> {
  return (call, id, node, slot, ...args) =>
    onModule(({ panel }) =>
      act(panel ?? refuse(ErrorCode.ControlValue), call.library.card(id), ...args),
    )(call, id, node, slot);
}

/** What a panel does at each position of its selector. Node 0 marks an unused one. */
function panelAxes<Entry>(
  card: Card,
  nodes: Uint16Array,
  slots: Uint16Array,
  entry: (axis: Axis, position: number) => Entry,
): (Entry | undefined)[] {
  return Array.from(nodes.subarray(0, SELECTOR_POSITIONS), (node, position) => {
    if (node === 0) return undefined;
    const { axes } = card.scannedDevice(node) ?? refuse(ErrorCode.NodeId);
    if (axes.length === 0) refuse(ErrorCode.ControlValue);
    return entry(axes[slots[position]!] ?? refuse(ErrorCode.SlotId), position);
  });
}

function setHandwheel(
  panel: Panel,
  card: Card,
  nodes: Uint16Array,
  slots: Uint16Array,
  enabled: number,
  pulsesPerClick: number,
  ratios: Uint32Array,
  slopes: Uint32Array,
  denominators?: Uint16Array,
): void {
  if (!enabled) return panel.useWheel([]);
  member(HandwheelPulses, pulsesPerClick);
  panel.useWheel(
    panelAxes(card, nodes, slots, (axis, i) => {
      const ratio = ratios[i]! / (denominators?.[i] ?? 1);
      if (!(ratio > 0 && ratio < Infinity)) refuse(ErrorCode.MoveRatio);
      return { axis, ratio, slope: slopes[i]! };
    }),
  );
}

export const DIGITAL_CALLS = {
  _DMC_01_get_rm_input_value: onModule((module, port, value) => {
    value[0] = module.input(port).read();
  }),
  _DMC_01_set_rm_input_filter: onModule((module, port, level) =>
    module.input(port).setFilter({ ms: level + 1 }),
  ),
  _DMC_01_set_rm_input_filter_enable: onModule((module, port, mask) =>
    module.input(port).setFilter({ mask }),
  ),
  _DMC_01_set_rm_output_value: onModule((module, port, value) => {
    module.output(port).value = value;
  }),
  _DMC_01_get_rm_output_value: onModule((module, port, value) => {
    value[0] = module.output(port).value;
  }),
  _DMC_01_get_rm_input_single_value: onModule((module, port, bit, value) => {
    value[0] = Number(hasBit(module.input(port).read(), portBit(bit)));
  }),
  _DMC_01_get_rm_output_single_value: onModule((module, port, bit, value) => {
    value[0] = Number(hasBit(module.output(port).value, portBit(bit)));
  }),
  _DMC_01_set_rm_output_single_value: onModule((module, port, bit, on) => {
    module.setOutput(port, portBit(bit), on !== 0);
  }),
  _DMC_01_get_rm_input_value_multi_axes: onModule((module, ...ports) => {
    if (module.inputs.size === 0) refuse(ErrorCode.ModulePort);
    ports.forEach((out, port) => (out[0] = module.inputs.get(port)?.read() ?? 0));
  }),
  _DMC_01_set_rm_output_value_error_handle: onModule((module, port, hold) => {
    module.output(port).holdOnLinkLoss = hold !== 0;
  }),
  _DMC_01_get_rm_output_value_error_handle: onModule((module, port, hold) => {
    hold[0] = Number(module.output(port).holdOnLinkLoss);
  }),
  _DMC_01_set_rm_output_active: onDevices(Device)((device, active) => {
    if (device instanceof DigitalModule || device instanceof AnalogOutput)
      device.active = active !== 0;
  }),

  _DMC_01_set_rm_mpg_axes_enable: onPanel(setHandwheel),
  _DMC_01_set_rm_mpg_axes_enable2: onPanel(setHandwheel),
  _DMC_01_set_rm_jog_axes_enable: onPanel(
    (panel, card, nodes, slots, enabled, mode, speeds, times) => {
      if (!enabled) return panel.useButtons([]);
      const axes = panelAxes(card, nodes, slots, (axis, i) => ({
        axis,
        speed: speeds[i]! >= 0 ? speeds[i]! : refuse(ErrorCode.SpeedZero),
        rampTime: rampTime(times[i]!),
      }));
      const selects = (member(JogMode, mode) === JogMode.AxisSelector) === card.traits.jogPanel;
      panel.useButtons(axes, selects ? JogMode.AxisSelector : JogMode.DirectionButtons);
    },
  ),
} satisfies Partial<Behaviour>;
