/** Chapter 42: the circle helpers and the debug log. */
import { ErrorCode } from '@pci-dmc/ffi';
import { refuse } from '../refusal.js';
import type { Point } from '../trajectory/paths.js';
import { arcByAngle, centreOfChord } from '../trajectory/shapes.js';
import type { Behaviour } from './targets.js';

function writePoint(point: Point, outputs: readonly Int32Array[]): void {
  const whole = point.map(Math.round);
  if (whole.some((value) => value !== (value | 0))) refuse(ErrorCode.ArcEnd);
  outputs.forEach((out, i) => (out[0] = whole[i]!));
}

export const MISCELLANY_CALLS = {
  _misc_app_get_circle_endpoint: (_call, x, y, centreX, centreY, angle, ...end) =>
    writePoint(arcByAngle([x, y], [centreX, centreY], angle).end, end),
  _misc_app_get_circle_center_point: (_call, x, y, endX, endY, angle, ...centre) =>
    writePoint(centreOfChord([x, y], [endX, endY], angle), centre),

  _misc_set_record_debuging: ({ library }, on) => void (library.debugLog.enabled = on !== 0),
  _misc_open_record_debuging_file: ({ library }, card, path, open) => {
    library.card(card);
    if (open) library.debugLog.open(path);
    else library.debugLog.close();
  },
} satisfies Partial<Behaviour>;
