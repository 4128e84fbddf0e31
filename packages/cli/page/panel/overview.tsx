/** A row for each axis, for a machine whose cards do not all fit in view. */
import type { JSX } from 'preact';
import { colorOf } from '../charts/traces.js';
import { t } from '../language/language.js';
import { HomedChip, lengthOf, StateChip } from './axis-state.js';
import type { Link } from './link.js';
import { hasAlarm } from './troubles.js';

interface OverviewProps {
  readonly link: Link;
  readonly selected: number;
  readonly onSelect: (axis: number) => void;
}

export function Overview({ link, selected, onSelect }: OverviewProps): JSX.Element {
  return (
    <section id="overview" aria-label={t('Overview')}>
      {link.hello!.axes.map((info, axis) => {
        const reading = link.state?.axes[axis] ?? {};
        const lost = reading.linked === false;
        return (
          <button
            class={`${lost ? 'old' : ''} ${lost || hasAlarm(reading) ? 'troubled' : ''}`}
            style={{ '--axis': colorOf(axis) }}
            aria-current={axis === selected}
            onClick={() => onSelect(axis)}
          >
            <span class="name">{info.name}</span>
            {reading.alarm && !lost ? (
              <span class="chip state ErrorStop">
                {t('Alarm')} {reading.alarm.label}
              </span>
            ) : (
              <StateChip {...reading} />
            )}
            <HomedChip {...reading} />
            <data>{lengthOf(info, reading.position)}</data>
            <small>{info.unit}</small>
          </button>
        );
      })}
    </section>
  );
}
