/** The header's last line: what is wrong, what runs, and Pause. Its height never changes. */
import type { JSX } from 'preact';
import { t } from '../language/language.js';
import type { Link } from './link.js';
import { describeTrouble, troublesOf } from './troubles.js';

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
