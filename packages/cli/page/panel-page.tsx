/** The script of the panel's page. */
import { render, type JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { t, translated } from './language/language.js';
import { AxisCard } from './panel/axis-card.js';
import { Drawer } from './panel/drawer.js';
import { Events } from './panel/events.js';
import { Header } from './panel/header.js';
import { Jogging } from './panel/jogging.js';
import { chooseLanguage } from './panel/language-switch.js';
import { Link } from './panel/link.js';
import { Overview } from './panel/overview.js';
import { Points } from './panel/points.js';
import { Scope } from './panel/scope/scope.js';
import { useRecording } from './panel/scope/use-recording.js';
import { describeTrouble, troublesOf } from './panel/troubles.js';

/** So many cards are in view together. More axes get an overview. */
const CARDS_IN_VIEW = 4;

chooseLanguage();
const link = new Link();
const jogging = new Jogging(link);

addEventListener(
  'keydown',
  ({ key, repeat }) => key === 'Escape' && !repeat && link.ask({ type: 'stop' }),
  {
    capture: true,
  },
);

/** Trouble comes first, since a tab shows only the start of its title. */
function titleOfTab({ hello, state, staleSince }: Link): string {
  if (!hello) return 'dmc panel';
  const troubles = staleSince
    ? [t('No connection')]
    : (state ? troublesOf(hello, state) : []).map(describeTrouble);
  return [
    ...troubles.map((trouble) => `⚠ ${trouble}`),
    ...(state?.paused && !staleSince ? [t('Paused')] : []),
    hello.machine,
    t(hello.simulated ? 'Simulator' : 'Real card'),
  ].join(' · ');
}

function Page(): JSX.Element {
  const [, setChanges] = useState(0);
  const [selected, setSelected] = useState(0);
  const [drawer, setDrawer] = useState(false);
  const { recording, open, close } = useRecording(link);
  const { hello, state, notice } = link;
  useLayoutEffect(() => void (link.onChange = () => setChanges((changes) => changes + 1)), []);
  const title = titleOfTab(link);
  useLayoutEffect(() => void (document.title = title), [title]);
  const showCard = (axis: number): void => {
    setSelected(axis);
    document.querySelectorAll('.axis')[axis]!.scrollIntoView({ block: 'nearest' });
  };
  return (
    <>
      <Header link={link} onDrawer={() => setDrawer(!drawer)} />
      {hello && (
        <main class={link.staleSince ? 'old' : ''}>
          {hello.axes.length > CARDS_IN_VIEW && (
            <Overview link={link} selected={selected} onSelect={showCard} />
          )}
          <section id="axes" aria-label={t('Axes')}>
            {hello.axes.map((info, axis) => (
              <AxisCard
                {...{ link, jogging, axis, info }}
                reading={state?.axes[axis] ?? {}}
                selected={axis === selected}
                onSelect={() => setSelected(axis)}
              />
            ))}
            <p class="hint">
              {t(
                link.inControl
                  ? 'Hold ← or → to jog the framed axis. Click an axis to frame it.'
                  : 'Take control to enable and move the axes.',
              )}
            </p>
          </section>
          <Scope link={link} recording={recording} onBack={close} />
          <Events rows={link.events} onOpen={open} />
          {hello.points.length > 0 && (
            <section id="io" aria-label="I/O">
              <Points link={link} side="input" />
              <Points link={link} side="output" request="setOutput" disabled={!link.inControl} />
            </section>
          )}
          {drawer && <Drawer link={link} onClose={() => setDrawer(false)} />}
          {notice && (
            <div id="notice" role="alert">
              <p>{translated(notice)}</p>
              <button onClick={() => link.tell(undefined)}>{t('Dismiss')}</button>
            </div>
          )}
        </main>
      )}
    </>
  );
}

render(<Page />, document.body);
