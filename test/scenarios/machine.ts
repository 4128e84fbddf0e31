/** What the sample applications share: addresses on the default rig, and a plain ramp. */
export const CARD = { card: 0 };
export const X = { card: 0, node: 1 };
export const Y = { card: 0, node: 2 };
export const Z = { card: 0, node: 3 };
export const SPINDLE = { card: 0, node: 4 };
export const XY = [X, Y] as const;
export const XYZ = [X, Y, Z] as const;

/** Each ramp covers 500 pulses, so a move takes its length / 10 + 100 ms. */
export const RAMP = { startVelocity: 0, maxVelocity: 10_000, accelTime: 0.1, decelTime: 0.1 };
