import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { EventRow } from '../../src/panel/messages.js';
import { localTime } from '../../src/terminal/words.js';
import { nameOfKind } from '../language/event-kinds.js';
import { language, t, translated } from '../language/language.js';

interface EventsProps {
  readonly rows: readonly EventRow[];
  readonly onOpen: (recording: string) => void;
}

function Row({ row, onOpen }: { row: EventRow } & Pick<EventsProps, 'onOpen'>): JSX.Element {
  const { time, kind, message, by, count, recording, fault } = row;
  return (
    <li class={fault ? 'fault' : ''}>
      <time dateTime={time} title={localTime(time)}>
        {localTime(time).slice(5, 19)}
      </time>
      <p>
        <strong>{translated(nameOfKind(kind))}</strong> {message}
        {by && !message.includes(by) && <small> · {translated(by)}</small>}
        {count && <small> × {count}</small>}
      </p>
      {recording && <button onClick={() => onOpen(recording)}>{t('Recording')}</button>}
    </li>
  );
}

/** The newest first. The page is drawn on every beat, and this list only when it has changed. */
export function Events({ rows, onOpen }: EventsProps): JSX.Element {
  return useMemo(
    () => (
      <section id="events" aria-label={t('Events')}>
        <h2>{t('Events')}</h2>
        {rows.length === 0 && <p>{t('There are none.')}</p>}
        <ol>
          {rows.toReversed().map((row) => (
            <Row key={row.id} row={row} onOpen={onOpen} />
          ))}
        </ol>
      </section>
    ),
    [rows, language()],
  );
}
