import { FUNCTIONS } from '@pci-dmc/ffi';
import { AlarmCode, DeviceType, ErrorCode } from '../../src/index.js';

const CALLS = Object.keys(FUNCTIONS).filter(
  (symbol) =>
    FUNCTIONS[symbol].section !== undefined &&
    /motion_|get_command|get_position|slave_error|_stop$|buffer|_move$|arc2?_xy|heli|dda|home|speed_continue$|sync|set_velocity$|set_torque$|rm_output_value$/.test(
      symbol,
    ),
);

/** What can befall a motion. Promises that it makes go into `pending`. */
export const FAULTS = {
  alarm: ({ real }) => real.raiseAlarm(AlarmCode.Overload),
  link: ({ sim, victim }) => sim.node(victim.address).loseLink(),
  moduleLink: ({ sim }) => sim.node({ card: 0, node: 6 }).loseLink(),
  noise: ({ sim, victim, pick }) => sim.node(victim.address).dropFrames(pick([1, 2, 6])),
  // A pulse axis without an encoder loses steps unnoticed, so only servos are stalled.
  stall: ({ real, victim }) => victim.type === DeviceType.ServoA2 && real.stall(),
  limit: ({ real }) => real.setInput('positiveLimit', true),
  call: ({ sim, pick }) => sim.failCall(pick(CALLS), ErrorCode.Mailbox, { times: pick([1, 2, 3]) }),
  servoOff: ({ system, victim }) => system.api.ipoSetSvon(victim.address, { on: false }),
  rawStop: ({ system, victim }) => system.api.emgStop(victim.address),
  stop: ({ victim, pending }) => pending.push(victim.stop()),
  disable: ({ victim, pending }) => pending.push(victim.disable()),
  emergencyStop: ({ system, pending }) => pending.push(system.emergencyStop()),
  abort: ({ controller }) => controller.abort(),
  close: ({ system, pending }) => pending.push(system.close()),
};

/** What a motion must survive, and still end as it would have. */
export const DISTURBANCES = {
  lateFlag: ({ real, pick }) => real.delayBusyFlag(pick([20, 150])),
  override: ({ group, pick }) => group.setFeedOverride(pick([50, 150, 200])),
  pause({ sim, system, pending, pick }) {
    const [standing, ms] = [system.pause(), pick([0, 5, 150])];
    const wait = pick([standing, undefined]);
    const resuming = Promise.allSettled([wait])
      .then(() => sim.clock.sleep(ms))
      .then(() => system.resume())
      // After a fault an axis may have moved, and then the motion can only be stopped.
      .catch(() => system.stop().finally(() => system.resume()));
    pending.push(standing, resuming);
  },
};
