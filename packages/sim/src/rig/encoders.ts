/** Which motors turn the two encoder inputs of a card. */
import { finite, list, record, reject } from './checks.js';

export interface EncoderPlan {
  readonly node: number;
  readonly slot: number;
  readonly countsPerPulse: number;
}

/** What a machine's axis says of its encoder. */
export interface ComparedAxis {
  readonly card?: number;
  readonly node: number;
  readonly slot?: number;
  readonly pulsesPerUnit?: number;
  readonly compare?: {
    readonly encoder: number;
    readonly countsPerUnit?: number;
    readonly reversed?: boolean;
  };
}

function wiredAsTold(input: number, axes: readonly ComparedAxis[]): EncoderPlan {
  const axis = axes.find(({ compare }) => compare?.encoder === input) ?? { node: input + 1 };
  const { node, slot = 0, pulsesPerUnit = 1, compare } = axis;
  const ratio = (compare?.countsPerUnit ?? pulsesPerUnit) / pulsesPerUnit;
  return { node, slot, countsPerPulse: compare?.reversed ? -ratio : ratio };
}

export function planEncoders(
  name: string,
  given: unknown,
  nodes: readonly { readonly id: number; readonly axes: readonly unknown[] }[],
  axes: readonly ComparedAxis[],
): EncoderPlan[] {
  if (given === undefined) return [0, 1].map((input) => wiredAsTold(input, axes));
  return list(name, given, 2).map((entry, input) => {
    const place = `${name}[${input}]`;
    const wanted =
      typeof entry === 'object'
        ? record(place, entry, ['node', 'slot', 'countsPerPulse'])
        : { node: entry };
    const slot = finite(`${place}.slot`, wanted.slot ?? 0);
    const node =
      nodes.find((other) => other.id === wanted.node && other.axes[slot])?.id ??
      reject(place, 'the ID of an axis on this card', entry);
    const told = wiredAsTold(input, axes);
    const ratio = wanted.countsPerPulse ?? (told.node === node ? told.countsPerPulse : 1);
    return { node, slot, countsPerPulse: finite(`${place}.countsPerPulse`, ratio) };
  });
}
