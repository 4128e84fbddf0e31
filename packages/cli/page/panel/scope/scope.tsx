import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { colorOf, nameOfSignal } from '../../charts/traces.js';
import { language, t } from '../../language/language.js';
import { NumberField, useEntry } from '../controls.js';
import type { Link } from '../link.js';
import { KEPT_SECONDS, recordingOf } from './history.js';
import { ScopeModel } from './scope-model.js';
import { Screen } from './screen.js';

const SPANS = [0.1, 0.5, 1, 2, 5, 10, KEPT_SECONDS];
const FIRST_SIGNALS = ['position', 'velocity', 'followingError'];
const FIRST_AXES = 3;

function toggled<T>(all: readonly T[], chosen: readonly T[], one: T): T[] {
  return all.filter((each) => chosen.includes(each) !== (each === one));
}

function save({ head, capture }: ScopeModel): void {
  const href = URL.createObjectURL(new Blob(recordingOf(head, capture), { type: 'text/csv' }));
  const stamp = new Date().toLocaleString('sv').replaceAll(':', '').replace(' ', '-');
  Object.assign(document.createElement('a'), { href, download: `scope-${stamp}.csv` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function statusOf({ frozen, trigger, triggeredAt }: ScopeModel, lostFrames = 0): string {
  const waiting = trigger ? t('Waiting for the trigger') : '1 kHz';
  const status = triggeredAt !== undefined ? t('Triggered') : frozen ? t('Frozen') : waiting;
  return lostFrames > 0 ? `${status} · ${t('frames lost: {0}', lostFrames)}` : status;
}

function TriggerControls({
  model,
  onChange,
}: {
  model: ScopeModel;
  onChange: () => void;
}): JSX.Element {
  const [chosen, setSeries] = useState(0);
  const [rising, setRising] = useState(true);
  const level = useEntry(0);
  const series = chosen < model.head.series.length ? chosen : 0;
  const armed = model.trigger !== undefined;
  return (
    <div class="trigger">
      <fieldset disabled={armed}>
        <select
          aria-label={t('Trigger on')}
          value={series}
          onChange={({ currentTarget }) => setSeries(currentTarget.selectedIndex)}
        >
          {model.head.series.map(({ axis, signal }, place) => (
            <option value={place}>{`${axis} ${nameOfSignal(signal).toLowerCase()}`}</option>
          ))}
        </select>
        <select
          aria-label={t('Edge')}
          onChange={({ currentTarget }) => setRising(currentTarget.selectedIndex === 0)}
        >
          <option>{t('rises to')}</option>
          <option>{t('falls to')}</option>
        </select>
        <NumberField label={t('Level')} entry={level} />
      </fieldset>
      <button
        aria-pressed={armed}
        disabled={Number.isNaN(level.value) || model.head.series.length === 0}
        onClick={() => (
          model.run(armed ? undefined : { series, level: level.value, rising }),
          onChange()
        )}
      >
        {t('Trigger')}
      </button>
    </div>
  );
}

export function Scope({ link }: { link: Link }): JSX.Element {
  const hello = link.hello!;
  const places = hello.axes.map((_, place) => place);
  const [axes, setAxes] = useState(places.slice(0, FIRST_AXES));
  const [signals, setSignals] = useState(FIRST_SIGNALS);
  const model = useMemo(() => new ScopeModel(), []);
  const charts = useRef<HTMLDivElement>(null);
  const screen = useRef<Screen | undefined>(undefined);
  const refresh = (): void => {
    screen.current?.redraw();
    link.onChange();
  };
  const rebuild = (): void => {
    const colorFor = (name: string): string =>
      colorOf(hello.axes.findIndex((axis) => axis.name === name));
    const traces = model.head.series.map((series) => ({ ...series, color: colorFor(series.axis) }));
    screen.current?.destroy();
    screen.current = new Screen(
      charts.current!,
      model,
      traces,
      (span) => (model.zoom(span), refresh()),
    );
    refresh();
  };

  useLayoutEffect(() => {
    link.onScope = (news) => {
      if (news instanceof Float64Array) {
        const [before, wasFrozen] = [statusOf(model), model.frozen];
        model.append(news);
        if (statusOf(model) !== before || model.frozen !== wasFrozen) refresh();
        else if (!model.frozen) screen.current?.redraw();
      } else if (model.begin(news)) rebuild();
    };
  }, []);
  useLayoutEffect(rebuild, [language()]);
  useLayoutEffect(
    () => link.send({ type: 'scope', axes, signals }),
    [axes, signals, link.connections],
  );

  const has = (axis: number, signal: string): boolean => hello.axes[axis]!.signals.includes(signal);
  const why = t('A pulse axis has no rpm and no torque.');
  return (
    <section id="scope" aria-label={t('Scope')}>
      <div class="choices">
        <div role="group" aria-label={t('Axes')}>
          {hello.axes.map(({ name }, axis) => {
            const lacking = signals.some((signal) => !has(axis, signal));
            return (
              <button
                class="choice of-axis"
                style={{ '--axis': colorOf(axis) }}
                aria-pressed={axes.includes(axis)}
                disabled={lacking}
                title={lacking ? why : undefined}
                onClick={() => setAxes(toggled(places, axes, axis))}
              >
                {name}
              </button>
            );
          })}
        </div>
        <div role="group" aria-label={t('Signals')}>
          {hello.signals.map((signal) => {
            const lacking = axes.some((axis) => !has(axis, signal));
            return (
              <button
                class="choice"
                aria-pressed={signals.includes(signal)}
                disabled={lacking}
                title={lacking ? why : undefined}
                onClick={() => setSignals(toggled(hello.signals, signals, signal))}
              >
                {nameOfSignal(signal)}
              </button>
            );
          })}
        </div>
      </div>
      <div class="tools">
        <button
          aria-pressed={model.frozen}
          onClick={() => (model.frozen ? model.run() : model.freeze(), refresh())}
        >
          {t('Freeze')}
        </button>
        <select
          aria-label={t('Time in view')}
          value={model.seconds}
          onChange={({ currentTarget }) => (
            model.setSeconds(Number(currentTarget.value)),
            refresh()
          )}
        >
          {SPANS.map((seconds) => (
            <option value={seconds}>{seconds} s</option>
          ))}
        </select>
        <button
          disabled={model.head.series.length === 0}
          title={t('Save the last {0} seconds as a recording for dmc plot', KEPT_SECONDS)}
          onClick={() => save(model)}
        >
          {t('Save')}
        </button>
        <span id="scope-status">{statusOf(model, link.state?.lostFrames)}</span>
        <TriggerControls model={model} onChange={refresh} />
      </div>
      <div class="charts" ref={charts}>
        <div />
        <div />
      </div>
      <p class="hint">
        {t('Drag to zoom, and double-click to zoom out. Red bands have no true values.')}
      </p>
    </section>
  );
}
