import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { colorOf, nameOfSignal } from '../../charts/traces.js';
import { language, t } from '../../language/language.js';
import { NumberField, useEntry } from '../controls.js';
import type { Link } from '../link.js';
import type { FaultRecording } from './fault-recording.js';
import { KEPT_SECONDS, recordingOf } from './history.js';
import { RecordingBar } from './recording-bar.js';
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

interface ScopeProps {
  readonly link: Link;
  /** Shown in place of the live signals, which go on being kept. */
  readonly recording: FaultRecording | undefined;
  readonly onBack: () => void;
}

export function Scope({ link, recording, onBack }: ScopeProps): JSX.Element {
  const hello = link.hello!;
  const places = hello.axes.map((_, place) => place);
  const [axes, setAxes] = useState(places.slice(0, FIRST_AXES));
  const [signals, setSignals] = useState(FIRST_SIGNALS);
  const model = useMemo(() => new ScopeModel(), []);
  const charts = useRef<HTMLDivElement>(null);
  const screen = useRef<Screen | undefined>(undefined);
  const jobAxes = useRef<readonly string[]>([]);
  const refresh = (): void => {
    screen.current?.redraw();
    link.onChange();
  };
  const rebuild = (): void => {
    const [shown, series] = recording ? [recording, recording.series] : [model, model.head.series];
    // Inputs and outputs take the colours after those of the axes.
    const names = [
      ...new Set([...hello.axes.map(({ name }) => name), ...series.map(({ axis }) => axis)]),
    ];
    const traces = series.map((own) => ({ ...own, color: colorOf(names.indexOf(own.axis)) }));
    screen.current?.destroy();
    screen.current = new Screen(
      charts.current!,
      shown,
      traces,
      (span) => (shown.zoom(span), refresh()),
    );
    screen.current.showPathOf(jobAxes.current);
    refresh();
  };

  useLayoutEffect(() => {
    link.onScope = (news) => {
      if (news instanceof Float64Array) {
        const [before, wasFrozen] = [statusOf(model), model.frozen];
        model.append(news);
        if (statusOf(model) !== before || model.frozen !== wasFrozen) refresh();
        else if (!model.frozen && !recording) screen.current?.redraw();
      } else if (model.begin(news) && !recording) rebuild();
    };
  }, [recording]);
  useLayoutEffect(rebuild, [language(), recording]);
  useLayoutEffect(
    () => link.send({ type: 'scope', axes, signals }),
    [axes, signals, link.connections],
  );

  // A job's trace stays after its end, until somebody else takes control.
  const job = link.state?.jobs[0];
  const holder = link.state?.holder;
  useLayoutEffect(() => void (holder && !job && model.traceJob(false)), [holder]);
  const traced = useRef(0);
  useLayoutEffect(() => {
    if (!job || job.id === traced.current) return;
    traced.current = job.id;
    const plane = job.axes.slice(0, 2);
    jobAxes.current = plane.map((axis) => hello.axes[axis]!.name);
    model.traceJob(true);
    // Other series would throw away what the user has caught, or is waiting for.
    if (model.frozen || model.trigger) return;
    screen.current?.showPathOf(jobAxes.current);
    const missing = plane.filter(
      (axis) => !axes.includes(axis) && signals.every((own) => has(axis, own)),
    );
    if (missing.length > 0) setAxes(places.filter((axis) => [...axes, ...missing].includes(axis)));
  }, [job?.id]);

  const has = (axis: number, signal: string): boolean => hello.axes[axis]!.signals.includes(signal);
  const why = t('A pulse axis has no rpm and no torque.');
  return (
    <section id="scope" aria-label={t('Scope')}>
      {recording && <RecordingBar recording={recording} onBack={onBack} />}
      <div class="choices" hidden={!!recording}>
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
      <div class="tools" hidden={!!recording}>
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
