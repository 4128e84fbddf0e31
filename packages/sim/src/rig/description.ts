import { DeviceType, type CardModel } from '@pci-dmc/ffi';

/** The mechanics of one axis. Positions are true positions, in pulses. */
export interface AxisRig {
  /** Where it stands at power-on; 0 by default. Its counters read 0 there, wherever that is. */
  readonly position?: number;
  /**
   * Each limit switch is pressed at its position and beyond; ±2,000,000 by default. `false`
   * removes one or both.
   */
  readonly limits?:
    { readonly negative?: number | false; readonly positive?: number | false } | false;
  /** The home switch is pressed between these; ±10,000 by default. `false` removes it. */
  readonly homeSwitch?: { readonly from: number; readonly to: number } | false;
  /** The slack between the motor and the load. At power-on it is taken up in the positive direction. */
  readonly backlash?: number;
  /** Rows of a position, and how much farther the load really goes there. Positions must rise. */
  readonly screwErrors?: readonly (readonly [position: number, error: number])[];
  /** For a pulse axis: the inputs that read on at rest, until a program inverts them. */
  readonly normallyClosed?: readonly ('positiveLimit' | 'negativeLimit' | 'home' | 'alarm')[];
  /** For a servo: the electronic gear, P1-44 over P1-45. */
  readonly gear?: { readonly numerator: number; readonly denominator: number };
}

/** One device on a ring. The options of `AxisRig` suit servos and pulse modules only. */
export interface NodeRig extends AxisRig {
  /** Its node ID, from 1 to 32. */
  readonly id: number;
  /** A device type or its name. A number that the SDK does not know is listed but takes no commands. */
  readonly type: DeviceType | keyof typeof DeviceType | number;
  /** For an RM04PI in mode 1: options for slots 0 to 3, which override those of the node. */
  readonly slots?: readonly AxisRig[];
  /** For an input module: the output module that feeds it, channel by channel or port by port. */
  readonly wiredTo?: number;
}

/** What turns an encoder input of a B01. */
export interface EncoderRig {
  readonly node: number;
  readonly slot?: number;
  /** Negative if it counts against the motor. By default, what the axis's `compare` says, or 1. */
  readonly countsPerPulse?: number;
}

/** One card and its ring. */
export interface CardRig {
  /** The number on its DIP switch, from 0 to 15. */
  readonly id: number;
  /** B01 by default. */
  readonly model?: CardModel;
  readonly nodes: readonly NodeRig[];
  /**
   * The nodes whose motors turn a B01's two encoder inputs. By default they are wired as the
   * machine's axes say under `compare`, or else to nodes 1 and 2.
   */
  readonly encoders?: readonly (number | EncoderRig)[];
}

/** The rig that is simulated when none is given. */
export const DEFAULT_RIG: readonly CardRig[] = [
  {
    id: 0,
    model: 'B01',
    nodes: [
      { id: 1, type: DeviceType.ServoA2 },
      { id: 2, type: DeviceType.ServoA2 },
      { id: 3, type: DeviceType.ServoA2 },
      { id: 4, type: DeviceType.ServoA2, limits: false, homeSwitch: false },
      { id: 5, type: DeviceType.RM32MN },
      { id: 6, type: DeviceType.RM32NT },
      { id: 7, type: DeviceType.RM04DA },
      { id: 8, type: DeviceType.RM04AD, wiredTo: 7 },
      { id: 9, type: DeviceType.RM04PIMode1 },
    ],
  },
];
