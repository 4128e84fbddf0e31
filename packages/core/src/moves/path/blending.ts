/** The card's "speed continue", which overlaps each move's slowing with the next one's start. */
import { CONSTANTS, ShortMoveMode } from '@pci-dmc/ffi';
import type { Caller } from '../../calls/checks.js';
import type { Channel } from '../../channel/channel.js';
import { attemptEach, DeviceError } from '../../connection/errors.js';

/** The axes that blending would take over. It throws if the group cannot blend. */
export function claimedByBlending(
  call: Caller,
  members: readonly Channel[],
  all: readonly Channel[],
): Channel[] {
  const { speedContinueAxes, maxAxes } = CONSTANTS;
  if (
    members.some(({ kind, address }) => kind === 'pulseMode1' || address.node > speedContinueAxes)
  ) {
    throw new DeviceError(
      `${call.name}: the card blends on nodes 1-${speedContinueAxes} only, and not on an RM04PI in mode 1. Pass blend: 0.`,
    );
  }
  return all.filter(
    ({ kind, address: { node } }) =>
      kind !== 'pulseMode1' && node > speedContinueAxes && node <= maxAxes,
  );
}

export function startBlending(channels: readonly Channel[], ratio: number): void {
  for (const { api, address } of channels) {
    api.speedContinue(address, { enabled: true });
    api.speedContinueMode(address, { mode: ShortMoveMode.KeepAcceleration });
    api.speedContinueCombineRatio(address, { ratio });
  }
}

export function endBlending(channels: readonly Channel[]): void {
  attemptEach(channels, ({ api, address }) => api.speedContinue(address, { enabled: false }));
}
