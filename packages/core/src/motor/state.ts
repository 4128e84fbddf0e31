/** The state of an axis, as PLCopen names it. */
export enum AxisState {
  /** The servo is off. */
  Disabled = 'Disabled',
  Standstill = 'Standstill',
  Homing = 'Homing',
  /** On the way to a target. */
  DiscreteMotion = 'DiscreteMotion',
  /** Jogging, or in velocity or torque mode. */
  ContinuousMotion = 'ContinuousMotion',
  /** Moving with a group, or led by a handwheel or a jog panel. */
  SynchronizedMotion = 'SynchronizedMotion',
  Stopping = 'Stopping',
  /** An alarm stands, or the link is lost. */
  ErrorStop = 'ErrorStop',
}
