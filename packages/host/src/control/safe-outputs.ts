/** What is written when the controlling client dies: its safe values, and the host's own. */
import type { DigitalModule, System } from '@pci-dmc/core';
import { attempt, safeOutputsOf, type Orders } from '@pci-dmc/core/internal';
import { badRequest } from '../protocol/errors.js';

export interface SafeOutput {
  readonly module: DigitalModule;
  readonly bit: number;
  /** The level of the terminal. */
  readonly on: boolean;
}

export function checkSafeOutputs(
  system: System,
  outputs: NonNullable<Orders['safeOutputs']>,
): SafeOutput[] {
  return outputs.map(({ card, node, bit, on }) => {
    const module = system.card(card).digital(node);
    if (!(Number.isInteger(bit) && bit >= 0 && bit < module.outputCount) || typeof on !== 'boolean')
      badRequest('a safe output needs a bit of its module, and true or false');
    return { module, bit, on };
  });
}

/** Where both name a terminal, the client's value holds. It goes on past errors. */
export function writeSafeOutputs(
  system: System,
  ofClient: readonly SafeOutput[],
  errors: unknown[],
): void {
  const ofHost = safeOutputsOf(system)
    .filter((own) => !ofClient.some(({ module, bit }) => module === own.module && bit === own.bit))
    .map(({ module, bit, safe, inverted }) => ({ module, bit, on: safe !== inverted }));
  for (const { module, bit, on } of [...ofClient, ...ofHost])
    attempt(() => module.write(bit, on), errors);
}
