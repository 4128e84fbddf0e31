import type { JSX } from 'preact';
import { t, translated } from '../language/language.js';
import { LanguageSwitch } from './language-switch.js';
import type { Link } from './link.js';
import { StatusBar } from './status-bar.js';

function controlText({ state, live }: Link): string {
  if (!live || !state) return t('Not connected');
  if (state.control === 'you') return t('You have control');
  return state.control === 'free'
    ? t('Watching · nobody has control')
    : t('Watching · {0} has control', translated(state.holder!));
}

export function Header({ link, onDrawer }: { link: Link; onDrawer: () => void }): JSX.Element {
  const { hello, state, live, inControl } = link;
  return (
    <header>
      <div class="identity">
        <h1 title={hello?.machine}>{hello?.machine ?? 'dmc panel'}</h1>
        {hello && (
          <span id="source" class={hello.simulated ? 'simulated' : 'real'}>
            {t(hello.simulated ? 'Simulator' : 'Real card')}
          </span>
        )}
        {hello?.simulated && <button onClick={onDrawer}>{t('Simulate…')}</button>}
        <LanguageSwitch onChange={() => link.onChange()} />
      </div>
      <div class="control">
        <span id="holder" role="status" class={inControl ? 'yours' : ''}>
          {controlText(link)}
        </span>
        {inControl ? (
          <button key="release" onClick={() => link.ask({ type: 'release' })}>
            {t('Release control')}
          </button>
        ) : (
          <button
            key="take"
            class="primary"
            disabled={!live || state?.control !== 'free'}
            onClick={() => link.ask({ type: 'take' })}
          >
            {t('Take control')}
          </button>
        )}
      </div>
      <div class="stopping">
        <small>{t('This is no emergency stop. Use the wired one.')}</small>
        {/* At the press, since a finger that slips off gives no click. */}
        <button
          id="stop"
          onPointerDown={() => link.ask({ type: 'stop' })}
          onClick={({ detail }) => detail === 0 && link.ask({ type: 'stop' })}
        >
          {t('Stop')} <kbd>Esc</kbd>
        </button>
      </div>
      <StatusBar link={link} />
    </header>
  );
}
