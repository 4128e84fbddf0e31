/** Chapters 13, 14, 24, 35 and 41, and the DDA table: the buffer, and what stops or alters moves. */
import { ASSUMED, CONSTANTS, ErrorCode, ShortMoveMode } from '@pci-dmc/ffi';
import type { Axis } from '../axis/axis.js';
import { clearDwells, releaseSync, releaseTriggered, submit } from '../axis/buffer.js';
import { DriveMode } from '../axis/drive-mode.js';
import { Move } from '../axis/move.js';
import { changeSpeed, changeTarget, overrideFeed } from '../axis/overrides.js';
import { halt, slowStop } from '../axis/stops.js';
import { Startup } from '../card/card.js';
import { member, rampTime, refuse } from '../refusal.js';
import { Line } from '../trajectory/paths.js';
import { give, onAxis, onCard, onRing, type Behaviour } from './targets.js';

function dwell(axis: Axis, count: number): void {
  if (count < 0) refuse(ErrorCode.ControlValue);
  const ms = Math.max(1, count) * ASSUMED.dwellMsPerCount + ASSUMED.dwellBaseMs;
  submit({
    axes: [axis],
    kind: 'dwell',
    shape: (start) => new Line(start, start),
    ramp: { start: 0, top: 0, end: 0, accelTime: ms / 1000, decelTime: 0, sCurve: false },
  });
}

function setGroup(axes: readonly Axis[], enabled: boolean): void {
  const { coordinator } = axes[0]!;
  const others = coordinator.groups.filter(
    (group) => group.length !== axes.length || !group.every((axis) => axes.includes(axis)),
  );
  if (enabled && others.length >= CONSTANTS.maxGroups) refuse(ErrorCode.TooManyGroups);
  coordinator.groups = enabled ? [...others, axes] : others;
}

function setSpeedContinue(axis: Axis, enabled: number): void {
  const { coordinator, device } = axis;
  if (enabled && device.id > CONSTANTS.speedContinueAxes) refuse(ErrorCode.SpeedContinueAxis);
  if (
    enabled &&
    coordinator.axes.some((other) => coordinator.lendsToBlending(other) && !other.idle)
  ) {
    refuse(ErrorCode.MotionBusy);
  }
  axis.settings.speedContinue = enabled !== 0;
}

/** A stop also ends DDA playback that has run dry for a moment. */
function endPlayback(axis: Axis): void {
  const { dda } = axis.coordinator;
  if (dda.claims(axis) && axis.servoOn) dda.enable(0);
}

const playsThroughRamps = (axis: Axis): boolean =>
  !axis.traits.tableStopRamps && axis.coordinator.dda.claims(axis);

const runsThroughEmergencyStop = ({ traits, activity }: Axis): boolean =>
  !traits.stopsEndDriveModes && activity instanceof DriveMode;

export const BUFFER_CALLS = {
  _DMC_01_get_buffer_length: onAxis(give((axis) => axis.report.buffered)),
  _DMC_01_buf_dwell: onAxis(dwell),
  _DMC_01_command_buf_clear: onAxis(clearDwells),
  _DMC_01_set_group: (call, card, nodes, slots, count, enabled) =>
    setGroup(call.axes(card, nodes, slots, count), enabled !== 0),

  _DMC_01_emg_stop: onAxis((axis) => {
    halt(axis, runsThroughEmergencyStop);
    endPlayback(axis);
  }),
  _DMC_01_sd_stop: onAxis((axis, seconds) => {
    rampTime(seconds);
    if (playsThroughRamps(axis)) return;
    slowStop(axis, seconds);
    endPlayback(axis);
  }),
  _DMC_01_sd_abort: onAxis((axis, seconds) => {
    rampTime(seconds);
    if (axis.activity instanceof Move) axis.activity.stop(seconds);
    else if (axis.activity && !playsThroughRamps(axis)) slowStop(axis, seconds);
  }),
  // Delta's dispatcher never passes this call on.
  _DMC_01_set_sd_mode: onCard(() => refuse(ErrorCode.CardType), Startup.Off),

  _DMC_01_p_change: onAxis(changeTarget),
  _DMC_01_v_change: onAxis(changeSpeed),
  _DMC_01_feedrate_overwrite: onAxis(overrideFeed),
  _DMC_01_liner_speed_master: onAxis((axis, mode) => {
    if (mode > 1) refuse(ErrorCode.ControlValue);
    axis.settings.speedOfLongestAxis = mode === 1;
  }),

  _DMC_01_sync_move_config: onAxis((axis, hold) => void (axis.settings.holdForSync = hold !== 0)),
  _DMC_01_sync_move: onRing((card) => releaseSync(card.coordinator.axes)),
  _DMC_01_set_trigger_buf_function: onAxis((axis, enabled) => {
    axis.settings.holdForTrigger = enabled !== 0;
    if (!enabled) releaseTriggered(axis, Infinity);
  }),

  _DMC_01_speed_continue: onAxis(setSpeedContinue),
  _DMC_01_speed_continue_mode: onAxis((axis, mode) => {
    axis.settings.keepRampTimes = member(ShortMoveMode, mode) === ShortMoveMode.KeepRampTimes;
  }),
  _DMC_01_speed_continue_combine_ratio: onAxis((axis, percent) => {
    axis.settings.overlapPercent = percent <= 100 ? percent : refuse(ErrorCode.ControlValue);
  }),

  _DMC_01_enable_dda_mode: onRing((card, nodes) => card.coordinator.dda.enable(nodes)),
  _DMC_01_set_dda_data: onRing((card, positions) => card.coordinator.dda.append(positions)),
  _DMC_01_clear_dda_data: onRing((card) => card.coordinator.dda.clear()),
  _DMC_01_get_dda_cnt: onRing(give((card) => card.coordinator.dda.rows)),
} satisfies Partial<Behaviour>;
