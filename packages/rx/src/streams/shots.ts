import type { Shot, Shots } from '@pci-dmc/core';
import { Observable } from 'rxjs';

/** The streams of armed triggers. */
export interface ShotStreams {
  /** Each shot, from the first. It completes after the last, or when the triggers are disarmed. */
  readonly fired$: Observable<Shot>;
}

export function shotStreams(shots: Shots): ShotStreams {
  return {
    fired$: new Observable((subscriber) => {
      subscriber.add(shots.onFired((shot) => subscriber.next(shot)));
      subscriber.add(shots.onEnd(() => subscriber.complete()));
    }),
  };
}
