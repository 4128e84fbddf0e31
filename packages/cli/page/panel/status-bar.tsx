/** The header's last line: what is wrong, what runs, and Pause. Its height never changes. */
import type { JSX } from 'preact';
import type { JobReading } from '../../src/panel/messages.js';
import { t } from '../language/language.js';
import type { Link } from './link.js';
import { describeTrouble, troublesOf } from './troubles.js';

function Job({ link: { hello, state }, job }: { link: Link; job: JobReading }): JSX.Element {
  const { axes, tag, segment } = job;
  const place = typeof tag === 'number' ? t('Line {0}', tag) : (tag ?? t('Segment {0}', segment));
  // Of the overrides of a path's axes, the lowest counts.
  const override = Math.min(...axes.map((axis) => state!.axes[axis]!.feedOverride ?? 100));
  const names = axes.map((axis) => hello!.axes[axis]!.name).join(' ');
  return (
    <span class="job" title={names}>
      <strong>{place}</strong> · {t('Override')} {override}% · {names}
    </span>
  );
}

export function StatusBar({ link }: { link: Link }): JSX.Element | null {
  const { hello, state, staleSince } = link;
  if (staleSince)
    return (
      <p id="stale" role="alert">
        <strong>{t('No connection')}</strong>{' '}
        {t(
          'The values are old, from {0}. Reconnecting… Without --port, a restarted dmc serve has a new address.',
          staleSince.toLocaleTimeString('sv'),
        )}
      </p>
    );
  if (!hello || !state) return <div id="status" />;
  const troubles = troublesOf(hello, state);
  const paused = state.paused || state.axes.some((axis) => axis.paused);
  return (
    <div id="status">
      <div id="troubles" role="alert">
        {troubles.length === 0 && <span class="well">{t('No faults')}</span>}
        {troubles.map((trouble) => (
          <span class="trouble" title={describeTrouble(trouble)}>
            {describeTrouble(trouble)}
          </span>
        ))}
      </div>
      <div id="running">
        {state.jobs.map((job) => (
          <Job link={link} job={job} />
        ))}
        {paused && <span class="chip Paused">{t('Paused')}</span>}
        {/* Two buttons, so that a second click, or one that comes late, never undoes a pause. */}
        <button disabled={state.paused} onClick={() => link.ask({ type: 'pause' })}>
          {t('Pause')}
        </button>
        <button disabled={!paused || !state.mayResume} onClick={() => link.ask({ type: 'resume' })}>
          {t('Resume')}
        </button>
      </div>
    </div>
  );
}
