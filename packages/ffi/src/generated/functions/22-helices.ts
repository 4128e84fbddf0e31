// Generated from spec/functions/22-helices.yaml. Do not edit: change the spec and run `generate`.
import type { FunctionInfo } from '../../facts/functions.js';

/** Helices: chapter 22 of the manual. */
export interface HelicesDriver {
  /**
   * Circles a relative centre while the third axis travels, with trapezoidal ramps.
   *
   * Assumed: A helix's depth is the travel of the third axis in absolute moves too.
   *
   * See manual 22.1. Devices: servo, pulseMode2.
   *
   * @param Center_X A relative move counts the centre from its start. Unit: pulse.
   * @param Center_Y A relative move counts the centre from its start. Unit: pulse.
   * @param Depth The travel of the third axis, with its sign. Unit: pulse. It rests on the
   * assumption `helixDepth`.
   * @param Pitch The travel of the third axis in one turn. Unit: pulse. Range: 1 or more.
   * @param Dir See `HelixDirection`. The sense of a helix, with X to the right and Y up. The
   * numbers are the opposite of those in manual 22.1.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_tr_heli_xy(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    Center_X: number,
    Center_Y: number,
    Depth: number,
    Pitch: number,
    Dir: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
  ): number;
  /**
   * Circles a relative centre while the third axis travels, with S-curve ramps.
   *
   * Assumed: A helix's depth is the travel of the third axis in absolute moves too.
   *
   * See manual 22.2. Devices: servo, pulseMode2.
   *
   * @param Center_X A relative move counts the centre from its start. Unit: pulse.
   * @param Center_Y A relative move counts the centre from its start. Unit: pulse.
   * @param Depth The travel of the third axis, with its sign. Unit: pulse. It rests on the
   * assumption `helixDepth`.
   * @param Pitch The travel of the third axis in one turn. Unit: pulse. Range: 1 or more.
   * @param Dir See `HelixDirection`. The sense of a helix, with X to the right and Y up. The
   * numbers are the opposite of those in manual 22.1.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_sr_heli_xy(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    Center_X: number,
    Center_Y: number,
    Depth: number,
    Pitch: number,
    Dir: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
  ): number;
  /**
   * Circles an absolute centre while the third axis travels, with trapezoidal ramps.
   *
   * Assumed: A helix's depth is the travel of the third axis in absolute moves too.
   *
   * See manual 22.3. Devices: servo, pulseMode2.
   *
   * @param Center_X A relative move counts the centre from its start. Unit: pulse.
   * @param Center_Y A relative move counts the centre from its start. Unit: pulse.
   * @param Depth The travel of the third axis, with its sign. Unit: pulse. It rests on the
   * assumption `helixDepth`.
   * @param Pitch The travel of the third axis in one turn. Unit: pulse. Range: 1 or more.
   * @param Dir See `HelixDirection`. The sense of a helix, with X to the right and Y up. The
   * numbers are the opposite of those in manual 22.1.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_ta_heli_xy(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    Center_X: number,
    Center_Y: number,
    Depth: number,
    Pitch: number,
    Dir: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
  ): number;
  /**
   * Circles an absolute centre while the third axis travels, with S-curve ramps.
   *
   * Assumed: A helix's depth is the travel of the third axis in absolute moves too.
   *
   * See manual 22.4. Devices: servo, pulseMode2.
   *
   * @param Center_X A relative move counts the centre from its start. Unit: pulse.
   * @param Center_Y A relative move counts the centre from its start. Unit: pulse.
   * @param Depth The travel of the third axis, with its sign. Unit: pulse. It rests on the
   * assumption `helixDepth`.
   * @param Pitch The travel of the third axis in one turn. Unit: pulse. Range: 1 or more.
   * @param Dir See `HelixDirection`. The sense of a helix, with X to the right and Y up. The
   * numbers are the opposite of those in manual 22.1.
   * @param StrVel The speed at which the move sets off. Unit: pulse/s. Range: 0 or more. At most
   * `maxVelocity`.
   * @param MaxVel The top speed along the path. Unit: pulse/s. Range: 1 or more.
   * @param Tacc The time from start speed to top speed. Unit: s. Range: 0 to 1000.
   * @param Tdec The time from top speed to the stop. Unit: s. Range: 0 to 1000.
   */
  _DMC_01_start_sa_heli_xy(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    Center_X: number,
    Center_Y: number,
    Depth: number,
    Pitch: number,
    Dir: number,
    StrVel: number,
    MaxVel: number,
    Tacc: number,
    Tdec: number,
  ): number;
  /**
   * Runs a helix with its own start, cruise and end speeds.
   *
   * Assumed: A helix's depth is the travel of the third axis in absolute moves too.
   *
   * See manual 22.5. Devices: servo, pulseMode2. The manual garbles the type of `ConstVel`.
   *
   * @param Center_X A relative move counts the centre from its start. Unit: pulse.
   * @param Center_Y A relative move counts the centre from its start. Unit: pulse.
   * @param Depth The travel of the third axis, with its sign. Unit: pulse. It rests on the
   * assumption `helixDepth`.
   * @param Pitch The travel of the third axis in one turn. Unit: pulse. Range: 1 or more.
   * @param Dir See `HelixDirection`. The sense of a helix, with X to the right and Y up. The
   * numbers are the opposite of those in manual 22.1.
   * @param StrVel The speed at which the move sets off. It may exceed the cruise speed. Unit:
   * pulse/s. Range: 0 or more.
   * @param ConstVel The speed between the two ramps. Unit: pulse/s. Range: 1 or more.
   * @param EndVel The speed on arrival. It may exceed the cruise speed. Unit: pulse/s. Range: 0
   * or more.
   * @param Tphase1 The time from start speed to cruise speed. Unit: s. Range: 0 to 1000.
   * @param Tphase2 The time from cruise speed to end speed. Unit: s. Range: 0 to 1000.
   * @param m_curve See `Curve`. The shape of a speed ramp.
   * @param m_r_a See `Positioning`. How coordinates are counted. The manual's examples in 34.1,
   * 40.3 and 40.4 have the two the wrong way round.
   */
  _DMC_01_start_v3_heli_xy(
    CardNo: number,
    NodeID: Uint16Array,
    SlotID: Uint16Array,
    Center_X: number,
    Center_Y: number,
    Depth: number,
    Pitch: number,
    Dir: number,
    StrVel: number,
    ConstVel: number,
    EndVel: number,
    Tphase1: number,
    Tphase2: number,
    m_curve: number,
    m_r_a: number,
  ): number;
}

export const HELICES_FUNCTIONS: Record<keyof HelicesDriver, FunctionInfo> = {
  _DMC_01_start_tr_heli_xy: {
    name: 'startTrHeliXy',
    section: '22.1',
    summary: 'Circles a relative centre while the third axis travels, with trapezoidal ramps.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 3 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 3 },
      { c: 'Center_X', type: 'I32', role: 'input' },
      { c: 'Center_Y', type: 'I32', role: 'input' },
      { c: 'Depth', type: 'I32', role: 'input' },
      { c: 'Pitch', type: 'I32', role: 'input' },
      { c: 'Dir', type: 'I16', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_sr_heli_xy: {
    name: 'startSrHeliXy',
    section: '22.2',
    summary: 'Circles a relative centre while the third axis travels, with S-curve ramps.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 3 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 3 },
      { c: 'Center_X', type: 'I32', role: 'input' },
      { c: 'Center_Y', type: 'I32', role: 'input' },
      { c: 'Depth', type: 'I32', role: 'input' },
      { c: 'Pitch', type: 'I32', role: 'input' },
      { c: 'Dir', type: 'I16', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_ta_heli_xy: {
    name: 'startTaHeliXy',
    section: '22.3',
    summary: 'Circles an absolute centre while the third axis travels, with trapezoidal ramps.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 3 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 3 },
      { c: 'Center_X', type: 'I32', role: 'input' },
      { c: 'Center_Y', type: 'I32', role: 'input' },
      { c: 'Depth', type: 'I32', role: 'input' },
      { c: 'Pitch', type: 'I32', role: 'input' },
      { c: 'Dir', type: 'I16', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_sa_heli_xy: {
    name: 'startSaHeliXy',
    section: '22.4',
    summary: 'Circles an absolute centre while the third axis travels, with S-curve ramps.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 3 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 3 },
      { c: 'Center_X', type: 'I32', role: 'input' },
      { c: 'Center_Y', type: 'I32', role: 'input' },
      { c: 'Depth', type: 'I32', role: 'input' },
      { c: 'Pitch', type: 'I32', role: 'input' },
      { c: 'Dir', type: 'I16', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'MaxVel', type: 'I32', role: 'input' },
      { c: 'Tacc', type: 'F64', role: 'input' },
      { c: 'Tdec', type: 'F64', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
  _DMC_01_start_v3_heli_xy: {
    name: 'startV3HeliXy',
    section: '22.5',
    summary: 'Runs a helix with its own start, cruise and end speeds.',
    returns: 'I16',
    params: [
      { c: 'CardNo', type: 'U16', role: 'card' },
      { c: 'NodeID', type: 'U16*', role: 'node', length: 3 },
      { c: 'SlotID', type: 'U16*', role: 'slot', length: 3 },
      { c: 'Center_X', type: 'I32', role: 'input' },
      { c: 'Center_Y', type: 'I32', role: 'input' },
      { c: 'Depth', type: 'I32', role: 'input' },
      { c: 'Pitch', type: 'I32', role: 'input' },
      { c: 'Dir', type: 'I16', role: 'input' },
      { c: 'StrVel', type: 'I32', role: 'input' },
      { c: 'ConstVel', type: 'I32', role: 'input' },
      { c: 'EndVel', type: 'I32', role: 'input' },
      { c: 'Tphase1', type: 'F64', role: 'input' },
      { c: 'Tphase2', type: 'F64', role: 'input' },
      { c: 'm_curve', type: 'U16', role: 'input' },
      { c: 'm_r_a', type: 'U16', role: 'input' },
    ],
    cards: ['A01', 'B01'],
    devices: ['servo', 'pulseMode2'],
  },
};
