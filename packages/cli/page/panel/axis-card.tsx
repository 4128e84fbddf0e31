import type { JSX } from 'preact';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import type { AxisInfo, AxisReading } from '../../src/panel/messages.js';
import { colorOf, titleOf } from '../charts/traces.js';
import { Lamp, NumberField, useEntry } from './controls.js';
import type { Jogging } from './jogging.js';
import type { Link } from './link.js';

const ARROWS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

interface AxisProps {
  readonly link: Link;
  readonly jogging: Jogging;
  /** Its place among the machine's axes. */
  readonly axis: number;
  readonly info: AxisInfo;
  readonly reading: AxisReading;
  /** The arrow keys jog this one. */
  readonly selected: boolean;
  readonly onSelect: () => void;
}

const isPositive = (value: number): boolean => value > 0;

function Moves({ link, jogging, axis, info, reading, selected }: AxisProps): JSX.Element {
  const speed = useEntry(info.speed, isPositive);
  const step = useEntry(1, isPositive);
  const target = useEntry();
  const velocity = speed.value;
  const ready =
    link.inControl && reading.linked === true && reading.status?.servoOn === true && velocity > 0;
  const heading = jogging.held?.axis === axis ? Math.sign(jogging.held.velocity) : 0;
  const jog = (sign: number): void => jogging.begin(axis, sign * velocity);

  // A button that turns disabled reports no release.
  useEffect(() => void (heading && !ready && jogging.end()));
  useLayoutEffect(() => {
    if (!selected || !ready) return;
    const onKey = (event: KeyboardEvent): void => {
      const { key, repeat, altKey, ctrlKey, metaKey, target } = event;
      if (!ARROWS[key] || altKey || ctrlKey || metaKey) return;
      if (target instanceof HTMLInputElement || target instanceof HTMLSelectElement) return;
      event.preventDefault();
      // A key that is still down after a stop must not start the jog again.
      if (!repeat) jog(ARROWS[key]);
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, [selected, ready, velocity]);

  const jogButton = (sign: number): JSX.Element => (
    <button
      class={`jog ${heading === sign ? 'held' : ''}`}
      aria-label={`Jog ${sign > 0 ? '+' : '−'}`}
      title="Hold to jog"
      disabled={!ready}
      onPointerDown={({ button, pointerId, currentTarget }) => {
        if (button !== 0 || !ready) return;
        // A finger is captured, and would then never leave.
        if (currentTarget.hasPointerCapture(pointerId))
          currentTarget.releasePointerCapture(pointerId);
        jog(sign);
      }}
      // A finger that stays asks for a menu.
      onContextMenu={(event) => event.preventDefault()}
      onPointerLeave={() => heading === sign && jogging.end()}
      onKeyDown={({ key, repeat }) => (key === ' ' || key === 'Enter') && !repeat && jog(sign)}
    >
      {sign > 0 ? 'Jog +' : '− Jog'}
    </button>
  );
  const stepButton = (sign: number): JSX.Element => (
    <button
      aria-label={`Step ${sign > 0 ? '+' : '−'}`}
      disabled={!ready || !step.value}
      onClick={() => link.ask({ type: 'step', axis, distance: sign * step.value, velocity })}
    >
      {sign > 0 ? '+' : '−'}
    </button>
  );
  const canGo = ready && !Number.isNaN(target.value);
  return (
    <div class="moves">
      <div class="joined">
        {jogButton(-1)}
        <NumberField label={`Speed, ${info.unit}/s`} entry={speed} />
        {jogButton(1)}
      </div>
      <div class="joined">
        {stepButton(-1)}
        <NumberField label="Step" entry={step} />
        {stepButton(1)}
      </div>
      <form
        class="joined"
        onSubmit={(event) => {
          event.preventDefault();
          if (canGo) link.ask({ type: 'goTo', axis, position: target.value, velocity });
        }}
      >
        <NumberField label="Go to" entry={target} />
        <button disabled={!canGo}>Go</button>
      </form>
    </div>
  );
}

function Problem({ linked, alarm }: AxisReading): JSX.Element | null {
  if (linked === false)
    return (
      <p class="problem" role="alert">
        <strong>The link is lost,</strong> so these values are old. Check the drive's power and
        cable.
      </p>
    );
  if (!alarm) return null;
  return (
    <p class="problem" role="alert">
      <strong>
        {alarm.label}: {alarm.summary}
      </strong>{' '}
      {alarm.remedy}
    </p>
  );
}

export function AxisCard(props: AxisProps): JSX.Element {
  const { link, axis, info, reading, selected, onSelect } = props;
  const { state = 'Unknown', status, homed, linked } = reading;
  const length = (value?: number): string => value?.toFixed(info.decimals) ?? '–';
  const locked = !link.inControl || !linked;
  const servoOn = status?.servoOn === true;
  return (
    <article
      class={`axis ${selected && link.inControl ? 'selected' : ''} ${linked === false ? 'old' : ''}`}
      aria-label={info.name}
      style={{ '--axis': colorOf(axis) }}
      onPointerDown={onSelect}
      onFocusIn={onSelect}
    >
      <div class="summary">
        <div>
          <h2 title={info.name}>{info.name}</h2>
          <span class={`chip state ${state}`} title={titleOf(state)}>
            {state.endsWith('Motion') ? 'Moving' : titleOf(state)}
          </span>
          <span class={`chip ${homed ? 'homed' : ''}`}>{homed ? 'Homed' : 'Not homed'}</span>
        </div>
        <p class="position">
          <data>{length(reading.position)}</data> <small>{info.unit}</small>
        </p>
      </div>
      <div class="details">
        <div class="readings">
          <div>
            <Lamp label="− limit" on={status?.negativeLimit} warns />
            <Lamp label="home" on={reading.homeSwitch} />
            <Lamp label="+ limit" on={status?.positiveLimit} warns />
          </div>
          <div>
            Following error <data>{length(reading.followingError)}</data>
          </div>
        </div>
        <div class="power">
          <button
            disabled={locked}
            // The second click of a double one would undo the first.
            onClick={({ detail }) => detail < 2 && link.ask({ type: 'enable', axis, on: !servoOn })}
          >
            {servoOn ? 'Disable' : 'Enable'}
          </button>
          <button
            disabled={locked || !servoOn || !info.canHome}
            title={info.canHome ? undefined : 'Homing needs homing.method in the machine file.'}
            onClick={() => link.ask({ type: 'home', axis })}
          >
            Home
          </button>
          <button
            disabled={locked}
            title="Reset the alarm"
            onClick={() => link.ask({ type: 'reset', axis })}
          >
            Reset
          </button>
        </div>
      </div>
      <Moves {...props} />
      <Problem {...reading} />
    </article>
  );
}
