import type { NamedInput, NamedOutput } from '@pci-dmc/core';
import { map, merge, type Observable } from 'rxjs';
import type { Pace } from '../polling/options.js';
import { digitalStreams, type Edge } from './modules.js';

/** The streams of a named input, in which on and off are as its `value` has them. */
export interface NamedInputStreams {
  readonly value$: Observable<boolean>;
  /** Each change. The state at the start is no edge. */
  readonly edges$: Observable<Edge>;
  /** Each time that it goes on. */
  readonly rising$: Observable<Edge>;
  /** Each time that it goes off. */
  readonly falling$: Observable<Edge>;
}

/** The streams of a named output. */
export interface NamedOutputStreams {
  /** What it was last set to. */
  readonly value$: Observable<boolean>;
}

export function namedInputStreams(
  { module, bit, inverted }: NamedInput,
  pace: Pace,
): NamedInputStreams {
  const terminal = digitalStreams(module, pace);
  const edges = (rising: boolean): Observable<Edge> =>
    terminal[rising === inverted ? 'falling$' : 'rising$'](bit).pipe(
      map((edge) => ({ ...edge, rising })),
    );
  return {
    value$: terminal.input$(bit).pipe(map((on) => on !== inverted)),
    edges$: merge(edges(true), edges(false)),
    rising$: edges(true),
    falling$: edges(false),
  };
}

export function namedOutputStreams(
  { module, bit, inverted }: NamedOutput,
  pace: Pace,
): NamedOutputStreams {
  return {
    value$: digitalStreams(module, pace)
      .output$(bit)
      .pipe(map((on) => on !== inverted)),
  };
}
