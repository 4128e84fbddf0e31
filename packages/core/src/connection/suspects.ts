import type { Assumptions } from '@pci-dmc/ffi';

/** An assumption that would explain an error, were it wrong. */
export type Suspect = keyof Assumptions;

export function blame(suspects: readonly Suspect[]): string {
  if (suspects.length === 0) return '';
  return `The assumption ${suspects.join(' or ')} may not hold on this card: run \`dmc verify\`.`;
}
