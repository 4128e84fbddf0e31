/** The script of the panel's page. */
import { render, type JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { AxisCard } from './panel/axis-card.js';
import { Drawer } from './panel/drawer.js';
import { Header } from './panel/header.js';
import { Jogging } from './panel/jogging.js';
import { Link } from './panel/link.js';
import { Points } from './panel/points.js';
import { Scope } from './panel/scope/scope.js';

const link = new Link();
const jogging = new Jogging(link);

addEventListener(
  'keydown',
  ({ key, repeat }) => key === 'Escape' && !repeat && link.ask({ type: 'stop' }),
  {
    capture: true,
  },
);

function Page(): JSX.Element {
  const [, setChanges] = useState(0);
  const [selected, setSelected] = useState(0);
  const [drawer, setDrawer] = useState(false);
  const { hello, state, notice } = link;
  useLayoutEffect(() => void (link.onChange = () => setChanges((changes) => changes + 1)), []);
  useLayoutEffect(() => {
    if (hello) document.title = `${hello.machine} · ${hello.simulated ? 'Simulator' : 'Real card'}`;
  }, [hello]);
  return (
    <>
      <Header link={link} onDrawer={() => setDrawer(!drawer)} />
      {hello && (
        <main class={link.staleSince ? 'old' : ''}>
          <section id="axes" aria-label="Axes">
            {hello.axes.map((info, axis) => (
              <AxisCard
                {...{ link, jogging, axis, info }}
                reading={state?.axes[axis] ?? {}}
                selected={axis === selected}
                onSelect={() => setSelected(axis)}
              />
            ))}
            <p class="hint">
              {link.inControl
                ? 'Hold ← or → to jog the framed axis. Click an axis to frame it.'
                : 'Take control to enable and move the axes.'}
            </p>
          </section>
          <Scope link={link} />
          {hello.points.length > 0 && (
            <section id="io" aria-label="I/O">
              <Points link={link} side="input" />
              <Points link={link} side="output" request="setOutput" disabled={!link.inControl} />
            </section>
          )}
          {drawer && <Drawer link={link} onClose={() => setDrawer(false)} />}
          {notice && (
            <div id="notice" role="alert">
              <p>{notice}</p>
              <button onClick={() => link.tell(undefined)}>Dismiss</button>
            </div>
          )}
        </main>
      )}
    </>
  );
}

render(<Page />, document.body);
