/** What an axis's card and its row in the overview both show. */
import type { JSX } from 'preact';
import type { AxisInfo, AxisReading } from '../../src/panel/messages.js';
import { titleOf } from '../charts/traces.js';
import { t, translated } from '../language/language.js';

export const lengthOf = ({ decimals }: AxisInfo, value: number | undefined): string =>
  value?.toFixed(decimals) ?? '–';

/** PLCopen has no state for a pause, and calls it standstill. */
export function StateChip({ state = 'Unknown', paused, linked }: AxisReading): JSX.Element {
  if (linked === false) return <span class="chip state ErrorStop">{t('Link lost')}</span>;
  const shown = paused && state === 'Standstill' ? 'Paused' : state;
  return (
    <span class={`chip state ${shown}`} title={titleOf(state)}>
      {shown.endsWith('Motion') ? t('Moving') : translated(titleOf(shown))}
    </span>
  );
}

export function HomedChip({ homed }: AxisReading): JSX.Element {
  return <span class={`chip ${homed ? 'homed' : ''}`}>{t(homed ? 'Homed' : 'Not homed')}</span>;
}
