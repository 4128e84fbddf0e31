// Sequences that once broke a promise. They stay, since a new feature changes what each seed draws.
import { it } from 'vitest';
import { replay } from './run.js';

/** The setup, and then each step as [wait, call, args, by]. */
const SEQUENCES = {
  'a valve that is set after an emergency stop waits for the pause': [
    { whenPaused: true, interlock: 'pause' },
    [0, 'openDoor'],
    [0, 'emergencyStop'],
    [330, 'set', { output: 'valve', value: true }],
  ],
  'a resume that cannot write an output leaves it held': [
    { timers: 'coarse', whenPaused: true, interlock: 'pause' },
    [0, 'pause'],
    [0, 'failCalls', { family: 'outputs', times: 1 }],
    [20, 'resume'],
  ],
  'a second stop keeps the acceleration of every axis': [
    { maxAcceleration: 2000 },
    [0, 'runAtSpeed', { axis: 'x', rpm: 3 }],
    [49, 'stop'],
    [0, 'line', { axes: 'xy', to: [5.9, 6.9] }],
    [142, 'stop'],
    [0, 'stop', { decelTime: 0 }],
  ],
  'disabling an idle axis ramps a table that has no mask': [
    { card: 'told', maxAcceleration: 2000, assumptions: { ddaMask: false } },
    [0, 'plannedBead'],
    [157, 'disable', { axis: 'z' }],
  ],
  "the brake of an idle axis does not cut a table's ramp short": [
    { maxAcceleration: 1000, brake: 'z' },
    [0, 'plannedBead'],
    [0, 'disable', { axis: 'z' }],
    [25, 'abort', { axis: 'x' }],
  ],
  'a watcher can stop a motion that waits': [
    { route: 'host' },
    [0, 'pause'],
    [0, 'line', { axes: 'xyz', to: [8.2, 7.4, -3.7] }],
    [0, 'stop', { decelTime: 0 }, 'watcher'],
  ],
  'an emergency stop during a stop reaches the partners': [
    {},
    [0, 'bead'],
    [130, 'stop'],
    [0, 'emergencyStop', { axes: 'y' }],
  ],
  'a stop waits for the partners of an axis that stands already': [
    {},
    [0, 'arc'],
    [13, 'limitSwitch', { axis: 'x' }],
    [2, 'stop', { axes: 'x' }],
  ],
  'an emergency stop reaches an axis that a waiting table keeps': [
    { maxAcceleration: 2000 },
    [0, 'jog', { axis: 'z', velocity: -70 }],
    [7, 'stop'],
    [0, 'plannedBead'],
    [0, 'emergencyStop', { axes: 'z' }],
  ],
  'velocity mode keeps a limit while it gains speed': [
    {},
    [0, 'softLimits', { axis: 'x', min: -15, max: 2 }],
    [0, 'runAtSpeed', { axis: 'x', rpm: 3 }],
    [0, 'loseLink', { of: 'outputs' }],
    [32, 'stop', { axes: 'y' }],
  ],
  'a gentle stop of velocity mode keeps a limit': [
    { softLimits: true, interlock: 'emergencyStop' },
    [0, 'circle'],
    [68, 'openDoor'],
    [19, 'shutDoor'],
    [0, 'runAtSpeed', { axis: 'y', rpm: -3 }],
    [200, 'stop', { decelTime: 0.1 }],
  ],
  'velocity mode keeps a limit when its speed is changed': [
    { maxAcceleration: 1000, softLimits: true },
    [0, 'moveTo', { axis: 'x', to: -0.9 }],
    [97, 'runAtSpeed', { axis: 'x', rpm: 3 }],
    [235, 'runAtSpeed', { axis: 'x', rpm: -3 }],
  ],
  'an output gets its value back when a pause fails for want of its module': [
    { callMs: 0.02, maxAcceleration: 2000, whenPaused: true, softLimits: true, interlock: 'stop' },
    [0, 'plannedBead'],
    [64, 'rawServoOff', { axis: 'x' }],
    [0, 'enable', { axis: 'x' }],
    [0, 'set', { output: 'lamp', value: false }],
    [0, 'noise', { of: 'outputs', frames: 6 }],
    [95, 'jog', { axis: 'x', velocity: -70 }],
    [281, 'pause', { axes: 'x' }],
    [5, 'read'],
  ],
  'an emergency interlock acts while the system closes': [
    { interlock: 'emergencyStop', closes: true },
    [0, 'moveTo', { axis: 'z', to: -6.5 }],
    [6, 'openDoor'],
  ],
  "a gantry's jog ends on its limit although calls take time": [
    { timers: 'coarse', callMs: 0.1, softLimits: true, gantry: 'reversed' },
    [15, 'jog', { axis: 'y', velocity: -70 }],
    [258, 'restoreLink', { of: 'outputs' }],
    [130, 'helix'],
  ],
  'taking up backlash keeps maxVelocity': [
    { ring: 'mixed', maxVelocity: 80, screw: 'errors' },
    [0, 'job', { accelTime: 0.005 }],
  ],
  'a table without a mask waits for the disable of an idle axis': [
    {
      card: 'told',
      maxAcceleration: 2000,
      brake: 'x',
      station: true,
      assumptions: { ddaMask: false, ddaDropOut: false },
    },
    [0, 'disable', { axis: 'x' }],
    [12, 'stationBead'],
  ],
  'a change of speed does not drive against a brake that is opening': [
    { timers: 'coarse', brake: 'x' },
    [0, 'runAtSpeed', { axis: 'x', rpm: 1 }],
    [0, 'rawServoOff', { axis: 'x' }],
    [3, 'enable', { axis: 'x' }],
    [0, 'runAtSpeed', { axis: 'x', rpm: 3 }],
  ],
  'a jog that an interlock pauses as it takes over starts from rest': [
    { interlock: 'pause' },
    [0, 'jog', { axis: 'x', velocity: 50 }],
    [0, 'openDoor'],
    [0, 'jog', { axis: 'x', velocity: 20 }],
    [0, 'shutDoor'],
    [0, 'resume'],
    [200, 'stop'],
  ],
  'an enable does not hide a short loss of the link from a table': [
    { maxVelocity: 80, maxAcceleration: 1000, station: true },
    [0, 'table'],
    [65, 'loseLink', { of: 'x' }],
    [0, 'restoreLink', { of: 'x' }],
    [0, 'enable', { axis: 'x' }],
    [40, 'stationBead'],
  ],
  'a change to the speed that a ramp has just reached makes no jump': [
    { pulsesPerUnit: 819.2, maxVelocity: 80 },
    [0, 'moveTo', { axis: 'x', to: 3.1 }],
    [40, 'changeSpeed', { axis: 'x', velocity: 40 }],
  ],
  'an error that has met a second fault keeps its class through a host': [
    {
      card: 'untold',
      maxAcceleration: 2000,
      station: true,
      route: 'host',
      assumptions: { softLimitStatus: false, ddaMask: false },
    },
    [0, 'line', { axes: 'xy', to: [10.5, 10.3] }],
    [0, 'alarm', { axis: 'x' }],
    [0, 'stationBead'],
  ],
  'an output that fails on the ramp of a pause fails its path': [
    { maxAcceleration: 2000, interlock: 'pause' },
    [0, 'plannedStream', { mishap: 'late' }],
    [183, 'failCalls', { family: 'outputs', times: 2 }],
    [0, 'loseLink', { of: 'inputs' }],
  ],
  'the stop of a table that was refused does not start it': [
    {
      card: 'untold',
      timers: 'coarse',
      brake: 'x',
      station: true,
      assumptions: { ddaMask: false },
    },
    [0, 'runAtSpeed', { axis: 'x', rpm: 1 }],
    [0, 'stationTable'],
    [5, 'dropBrake', { axis: 'x' }],
    [0, 'stop'],
  ],
  'a disable that has waited its turn stops a raw move before it applies the brake': [
    { timers: 'slow', brake: 'x' },
    [0, 'loseLink', { of: 'outputs' }],
    [16, 'restoreLink', { of: 'outputs' }],
    [0, 'enable', { axis: 'x' }],
    [0, 'disable', { axis: 'x' }],
    [25, 'rawJog', { axis: 'x', sign: 1 }],
  ],
};

it.each(Object.entries(SEQUENCES))('%s', (_, [setup, ...rows]) => {
  const steps = rows.map(([wait, call, args = {}, by]) => ({ wait, call, args, by }));
  return replay({ seed: 0, setup, steps });
});
