/** The card's "speed continue", which overlaps each move's slowing with the next one's start. */
import { CONSTANTS, ShortMoveMode } from '@pci-dmc/ffi';
import type { Caller } from '../../calls/checks.js';
import { integer } from '../../calls/options.js';
import type { Motor } from '../../motor/motor.js';
import { attemptEach, DeviceError } from '../../connection/errors.js';
import type { Blend } from './move-buffer.js';

/** How a path blends, and the other axes that the card takes over for that. */
export function blendingOf(
  call: Caller,
  members: readonly Motor[],
  all: readonly Motor[],
  percent: number | undefined,
): { blend: Blend; reserved: Motor[] } {
  const { speedContinueAxes, maxAxes } = CONSTANTS;
  const able = members.every(
    ({ kind, address }) => kind !== 'pulseMode1' && address.node <= speedContinueAxes,
  );
  const blend = percent === undefined ? 'judged' : integer(call, 'blend', percent, 0, 100);
  const useful = able && members[0]!.connection.assumptions.blending;
  if (blend === 0 || (blend === 'judged' && !useful)) return { blend: 0, reserved: [] };
  if (!able) {
    throw new DeviceError(
      `${call.name}: the card blends on nodes 1-${speedContinueAxes} only, and not on an RM04PI in mode 1. Leave blend out.`,
    );
  }
  const reserved = all.filter(
    ({ kind, address: { node } }) =>
      kind !== 'pulseMode1' && node > speedContinueAxes && node <= maxAxes,
  );
  return { blend, reserved };
}

export function startBlending(motors: readonly Motor[], ratio: number): void {
  const { KeepAcceleration, KeepRampTimes } = ShortMoveMode;
  for (const { api, address, connection } of motors) {
    api.speedContinue(address, { enabled: true });
    api.speedContinueMode(address, {
      mode: connection.assumptions.shortMoveMode ? KeepAcceleration : KeepRampTimes,
    });
    api.speedContinueCombineRatio(address, { ratio });
  }
}

export function endBlending(motors: readonly Motor[]): void {
  attemptEach(motors, ({ api, address }) => api.speedContinue(address, { enabled: false }));
}
