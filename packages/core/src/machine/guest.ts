/** A system on a host's driver. It keeps the host told, and takes over what earlier programs left. */
import type { Motor } from '../motor/motor.js';
import type { AxisMemory, Orders, OutputPlace, Sharing } from '../connection/sharing.js';
import { Fault } from '../supervision/faults.js';
import { claimOn } from '../supervision/motion.js';
import type { NamedOutput } from './named-io.js';
import type { System } from './system.js';

/** Takes over what another process has brought about. The card is not told. */
export function adopt({ drive }: Motor, { homedIn, softLimits, anchor }: AxisMemory): void {
  const { range } = drive.limits;
  const limitsDiffer = softLimits?.min !== range?.min || softLimits?.max !== range?.max;
  const changed = limitsDiffer || anchor !== drive.anchor;
  drive.anchor = anchor;
  if (limitsDiffer) drive.limits.set('owner', softLimits, true);
  drive.monitor.homedIn = homedIn;
  if (changed) drive.announce();
}

function shareMemory(motor: Motor, sharing: Sharing): void {
  const { drive } = motor;
  let known: AxisMemory;
  let [frame, homed] = [motor.frame, false];

  function recall(): void {
    known = sharing.recall(motor.address);
    frame = motor.frame;
    // Home is a place in units, so it holds in those alone, and in plain pulses.
    homed = known.homedIn === frame || (known.homedIn !== undefined && frame === 1);
    adopt(motor, { ...known, homedIn: homed ? known.homedIn : undefined });
  }

  function remember(): void {
    const {
      anchor,
      limits: { range: softLimits },
    } = drive;
    const sameLimits =
      softLimits?.min === known.softLimits?.min && softLimits?.max === known.softLimits?.max;
    if (sharing.watching || (motor.homed === homed && sameLimits && anchor === known.anchor))
      return;
    // The host may have seen the axis lose its home since.
    const { homedIn } = motor.homed === homed ? sharing.recall(motor.address) : drive.monitor;
    homed = motor.homed;
    sharing.remember(motor.address, (known = { homedIn, softLimits, anchor }));
  }

  drive.monitor.askHost = recall;
  recall();
  motor.onChange(() => (motor.frame === frame ? remember() : recall()));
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
      claimOn(motor)?.fail(new Fault('interrupted', why), emergency ? 'now' : undefined);
    }
  });
}
