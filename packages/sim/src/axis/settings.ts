import {
  ActiveLevel,
  ASSUMED,
  HomeMethod,
  PulseInputMode,
  PulseOutputMode,
  ReferenceCounter,
  type SlowDownAction,
  type SoftLimitAction,
} from '@pci-dmc/ffi';

/** What a program has told the card about an axis. A reset of the card forgets it. */
export class AxisSettings {
  softPositive = 2 ** 31 - 1;
  softNegative = -(2 ** 31);
  /** Undefined while the software limits are off. */
  softAction: SoftLimitAction | undefined = undefined;
  feedPercent = 100;
  holdForSync = false;
  holdForTrigger = false;
  speedOfLongestAxis = false;
  speedContinue = false;
  keepRampTimes = false;
  overlapPercent = 100;
  home = { method: HomeMethod.CurrentPosition, offset: 0, low: 1, high: 1, rampTime: 0 };
  driveMove = { top: 0, accelTime: 0, decelTime: 0 };
  velocityAccelTime = 0;
  velocityDecelTime = 0;
  torqueLimit: number = ASSUMED.peakTorque;
  torqueSlopeMs = 0;
  rpmLimit: number = ASSUMED.ratedRpm;
  inputMode = PulseInputMode.Quadrature;
  outputMode = PulseOutputMode.Quadrature;
  servoOnLevel = ActiveLevel.High;
  output2 = false;
  homingRatio = 1;
  referenceCounter = ReferenceCounter.Command;
  /** Undefined while the SLD input is ignored. */
  slowDownAction: SlowDownAction | undefined = undefined;
  slowDownInverted = false;
}
