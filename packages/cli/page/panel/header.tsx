import type { JSX } from 'preact';
import type { Link } from './link.js';

function controlText({ state, live }: Link): string {
  if (!live || !state) return 'Not connected';
  if (state.control === 'you') return 'You have control';
  return state.control === 'free'
    ? 'Watching · nobody has control'
    : `Watching · ${state.holder} has control`;
}

export function Header({ link, onDrawer }: { link: Link; onDrawer: () => void }): JSX.Element {
  const { hello, state, live, inControl, staleSince } = link;
  return (
    <header>
      <div class="identity">
        <h1>{hello?.machine ?? 'dmc panel'}</h1>
        {hello && (
          <span id="source" class={hello.simulated ? 'simulated' : 'real'}>
            {hello.simulated ? 'Simulator' : 'Real card'}
          </span>
        )}
        {hello?.simulated && <button onClick={onDrawer}>Simulate…</button>}
      </div>
      <div class="control">
        <span id="holder" role="status" class={inControl ? 'yours' : ''}>
          {controlText(link)}
        </span>
        {inControl ? (
          <button key="release" onClick={() => link.ask({ type: 'release' })}>
            Release control
          </button>
        ) : (
          <button
            key="take"
            class="primary"
            disabled={!live || state?.control !== 'free'}
            onClick={() => link.ask({ type: 'take' })}
          >
            Take control
          </button>
        )}
      </div>
      <div class="stopping">
        <small>This is no emergency stop. Use the wired one.</small>
        {/* At the press, since a finger that slips off gives no click. */}
        <button
          id="stop"
          onPointerDown={() => link.ask({ type: 'stop' })}
          onClick={({ detail }) => detail === 0 && link.ask({ type: 'stop' })}
        >
          Stop <kbd>Esc</kbd>
        </button>
      </div>
      {staleSince && (
        <p id="stale" role="alert">
          <strong>No connection.</strong> The values are old, from {staleSince.toLocaleTimeString()}
          . Reconnecting… If dmc serve was restarted, open the new address that it printed.
        </p>
      )}
    </header>
  );
}
