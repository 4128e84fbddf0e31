/** Plays the world round a simulated machine. It needs no control, so a program can be tried against it. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { titleOf } from '../charts/traces.js';
import { language, t, translated } from '../language/language.js';
import type { Link } from './link.js';
import { Points } from './points.js';

export function Drawer({ link, onClose }: { link: Link; onClose: () => void }): JSX.Element {
  const { axes, alarms } = link.hello!;
  const [axis, setAxis] = useState(0);
  const [code, setCode] = useState(alarms[0]!.code);
  const linked = link.state?.axes[axis]?.linked !== false;
  return (
    <aside id="drawer" aria-label={t('Simulator')}>
      <div class="heading">
        <h2>{t('Simulator')}</h2>
        <button onClick={onClose}>{t('Close')}</button>
      </div>
      <p>
        {t(
          'Set inputs and cause faults. This needs no control, so it also works on a running program.',
        )}
      </p>
      <Points link={link} side="input" request="setInput" disabled={!link.live} />
      <h2>{t('Faults')}</h2>
      <fieldset disabled={!link.live || axes.length === 0}>
        <select
          aria-label={t('Axis')}
          value={axis}
          onChange={({ currentTarget }) => setAxis(Number(currentTarget.value))}
        >
          {axes.map(({ name }, place) => (
            <option value={place}>{name}</option>
          ))}
        </select>
        <button onClick={() => link.ask({ type: 'setLink', axis, on: !linked })}>
          {t(linked ? 'Cut the link' : 'Restore the link')}
        </button>
        <select
          aria-label={t('Alarm')}
          value={code}
          onChange={({ currentTarget }) => setCode(Number(currentTarget.value))}
        >
          {alarms.map((alarm) => (
            <option value={alarm.code}>
              {language() === 'en' ? titleOf(alarm.name) : translated(alarm.summary)}
            </option>
          ))}
        </select>
        <button onClick={() => link.ask({ type: 'raiseAlarm', axis, code })}>
          {t('Raise the alarm')}
        </button>
      </fieldset>
    </aside>
  );
}
