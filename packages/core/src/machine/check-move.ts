import { checkMove as checkOnMotor } from '../moves/point-move.js';
import type { Axis } from './axis.js';

/** Lets `dmc` refuse a move before it asks, enables or homes. */
export function checkMove(
  axis: Axis,
  target: number,
  options: { velocity?: number; from?: number },
): void {
  checkOnMotor(axis.motor, target, options);
}
