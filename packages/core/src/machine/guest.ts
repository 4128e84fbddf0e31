/** A system on a host's driver. It keeps the host told, and takes over what earlier programs left. */
import type { Motor } from '../motor/motor.js';
import type { AxisMemory, Orders, OutputPlace, Sharing } from '../connection/sharing.js';
import { Fault } from '../supervision/faults.js';
import { activities } from '../supervision/occupancy.js';
import type { NamedOutput } from './named-io.js';
import type { System } from './system.js';

export function frameOf({ mapping }: Motor): number {
  return mapping.scale * mapping.sign;
}

function shareMemory(motor: Motor, sharing: Sharing): void {
  let known: AxisMemory;
  let [frame, homed] = [frameOf(motor), false];

  function recall(): void {
    known = sharing.recall(motor.address);
    frame = frameOf(motor);
    // Home is a place in units, so it holds in those alone, and in plain pulses.
    homed = known.homedIn === frame || (known.homedIn !== undefined && frame === 1);
    motor.adopt({ ...known, homed });
  }

  function remember(): void {
    const { softLimits, mapping } = motor;
    const same = motor.homed === homed && softLimits === known.softLimits;
    if (sharing.watching || (same && mapping.anchor === known.anchor)) return;
    // The host may have seen the axis lose its home since.
    const { homedIn } =
      motor.homed === homed
        ? sharing.recall(motor.address)
        : { homedIn: motor.homed ? frame : undefined };
    homed = motor.homed;
    sharing.remember(motor.address, (known = { homedIn, softLimits, anchor: mapping.anchor }));
  }

  recall();
  motor.sentry.askHost = recall;
  motor.onChange(() => (frameOf(motor) === frame ? remember() : recall()));
}

function placeOf({ module, bit }: NamedOutput): OutputPlace {
  return { card: module.address.card, node: module.address.node, bit };
}

function ordersOf({ axes, wiring }: System): Orders {
  return {
    safeOutputs: wiring.safeOutputs.map((output) => ({
      ...placeOf(output),
      on: output.safe !== output.inverted,
    })),
    brakes: axes.flatMap(({ address, settings: { brake } }) => {
      if (!brake) return [];
      const { output: name, ...times } = brake;
      const output = wiring.output(name);
      return { ...placeOf(output), ...times, axis: address, name, inverted: output.inverted };
    }),
  };
}

export function joinHost(system: System, sharing: Sharing): void {
  for (const { motor } of system.axes) shareMemory(motor, sharing);
  system.wiring.onChange = () => sharing.watching || sharing.entrust(ordersOf(system));
  sharing.onStop(({ axes, why, emergency }) => {
    for (const { card, node, slot } of system.closed ? [] : axes) {
      const { motor } = system.card(card).axis(node, slot);
      activities.get(motor)?.fail(new Fault('interrupted', why), emergency ? 'now' : undefined);
    }
  });
}
