/** Chapters 18 to 23, 28, 34 and 40: every function that queues a move. */
import { Curve } from '@pci-dmc/ffi';
import type { Axis } from '../axis/axis.js';
import {
  arc,
  arc2,
  arc3,
  corner,
  helix,
  line,
  move,
  runOn,
  sa,
  spiral,
  spiral2,
  sr,
  styled,
  ta,
  tr,
  twoSegments,
  v3,
} from './move-forms.js';
import { onAxes, onAxis, type Behaviour, type Handler } from './targets.js';

type Body = ReturnType<typeof move>;

/** For functions that pass points as arrays: spreads so many coordinates of each, or one for each axis. */
const spreading =
  (body: Body, coordinates?: number) =>
  (axes: Axis[], ...args: (number | Int32Array)[]): void => {
    const length = coordinates ?? axes.length;
    body(
      axes,
      ...args.flatMap((arg) => (typeof arg === 'number' ? arg : [...arg.subarray(0, length)])),
    );
  };

const onCountedAxes =
  (body: Body): Handler<[number, number, Uint16Array, Uint16Array, Int32Array, ...number[]]> =>
  (call, card, count, nodes, slots, ...args) =>
    spreading(body)(call.axes(card, nodes, slots, count), ...args);

export const MOVE_CALLS = {
  _DMC_01_start_tr_move: onAxis(move(line, tr)),
  _DMC_01_start_sr_move: onAxis(move(line, sr)),
  _DMC_01_start_ta_move: onAxis(move(line, ta)),
  _DMC_01_start_sa_move: onAxis(move(line, sa)),
  _DMC_01_start_v3_move: onAxis(move(line, v3)),
  _DMC_01_start_tr_move_2seg: onAxis(twoSegments(tr, false)),
  _DMC_01_start_sr_move_2seg: onAxis(twoSegments(sr, false)),
  _DMC_01_start_ta_move_2seg: onAxis(twoSegments(ta, false)),
  _DMC_01_start_sa_move_2seg: onAxis(twoSegments(sa, false)),
  _DMC_01_start_tr_move_2seg2: onAxis(twoSegments(tr, true)),
  _DMC_01_start_sr_move_2seg2: onAxis(twoSegments(sr, true)),
  _DMC_01_start_ta_move_2seg2: onAxis(twoSegments(ta, true)),
  _DMC_01_start_sa_move_2seg2: onAxis(twoSegments(sa, true)),
  _DMC_01_tv_move: onAxis((axis, ...args) => runOn(axis, ...args, Curve.Trapezoid)),
  _DMC_01_sv_move: onAxis((axis, ...args) => runOn(axis, ...args, Curve.SCurve)),

  _DMC_01_start_tr_move_xy: onAxes(move(line, tr)),
  _DMC_01_start_sr_move_xy: onAxes(move(line, sr)),
  _DMC_01_start_ta_move_xy: onAxes(move(line, ta)),
  _DMC_01_start_sa_move_xy: onAxes(move(line, sa)),
  _DMC_01_start_v3_move_xy: onAxes(move(line, v3)),

  _DMC_01_start_tr_move_xyz: onAxes(move(line, tr)),
  _DMC_01_start_sr_move_xyz: onAxes(move(line, sr)),
  _DMC_01_start_ta_move_xyz: onAxes(move(line, ta)),
  _DMC_01_start_sa_move_xyz: onAxes(move(line, sa)),
  _DMC_01_start_v3_move_xyz: onAxes(move(line, v3)),

  _DMC_01_start_tr_arc_xy: onAxes(move(arc, tr)),
  _DMC_01_start_sr_arc_xy: onAxes(move(arc, sr)),
  _DMC_01_start_ta_arc_xy: onAxes(move(arc, ta)),
  _DMC_01_start_sa_arc_xy: onAxes(move(arc, sa)),
  _DMC_01_start_v3_arc_xy: onAxes(move(arc, v3)),

  _DMC_01_start_tr_arc2_xy: onAxes(move(arc2, tr)),
  _DMC_01_start_sr_arc2_xy: onAxes(move(arc2, sr)),
  _DMC_01_start_ta_arc2_xy: onAxes(move(arc2, ta)),
  _DMC_01_start_sa_arc2_xy: onAxes(move(arc2, sa)),
  _DMC_01_start_v3_arc2_xy: onAxes(move(arc2, v3)),

  _DMC_01_start_tr_arc3_xy: onAxes(move(arc3, tr)),
  _DMC_01_start_sr_arc3_xy: onAxes(move(arc3, sr)),
  _DMC_01_start_ta_arc3_xy: onAxes(move(arc3, ta)),
  _DMC_01_start_sa_arc3_xy: onAxes(move(arc3, sa)),
  _DMC_01_start_v3_arc3_xy: onAxes(move(arc3, v3)),

  _DMC_01_start_tr_heli_xy: onAxes(move(helix, tr)),
  _DMC_01_start_sr_heli_xy: onAxes(move(helix, sr)),
  _DMC_01_start_ta_heli_xy: onAxes(move(helix, ta)),
  _DMC_01_start_sa_heli_xy: onAxes(move(helix, sa)),
  _DMC_01_start_v3_heli_xy: onAxes(move(helix, v3)),

  _DMC_01_start_spiral_xy: onAxes(move(spiral, styled)),
  _DMC_01_start_v3_spiral_xy: onAxes(move(spiral, v3)),
  _DMC_01_start_spiral2_xy: onAxes(move(spiral2, styled)),
  _DMC_01_start_v3_spiral2_xy: onAxes(move(spiral2, v3)),
  _DMC_01_start_rline_xy: onAxes(move(corner, styled)),
  _DMC_01_start_v3_rline_xy: onAxes(move(corner, v3)),
  _DMC_01_start_rline_xyz: onAxes(move(corner, styled)),
  _DMC_01_start_v3_rline_xyz: onAxes(move(corner, v3)),

  _DMC_01_multi_axes_move: onCountedAxes(move(line, styled)),
  _DMC_01_start_v3_multi_axes: onCountedAxes(move(line, v3)),

  _DMC_01_rm_04pi_md1_start_move: onAxis(move(line, styled)),
  _DMC_01_rm_04pi_md1_v_move: onAxis(runOn),
  _DMC_01_rm_04pi_md1_start_line2: onAxes(spreading(move(line, styled))),
  _DMC_01_rm_04pi_md1_start_line3: onAxes(spreading(move(line, styled))),
  _DMC_01_rm_04pi_md1_start_line4: onAxes(spreading(move(line, styled))),
  _DMC_01_rm_04pi_md1_start_arc: onAxes(spreading(move(arc, styled))),
  _DMC_01_rm_04pi_md1_start_arc2: onAxes(spreading(move(arc2, styled))),
  _DMC_01_rm_04pi_md1_start_arc3: onAxes(spreading(move(arc3, styled))),
  _DMC_01_rm_04pi_md1_start_heli: onAxes(spreading(move(helix, styled), 2)),
} satisfies Partial<Behaviour>;
