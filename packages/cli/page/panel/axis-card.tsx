import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { AxisInfo, AxisReading } from '../../src/panel/messages.js';
import { colorOf } from '../charts/traces.js';
import { t, translated, type Label } from '../language/language.js';
import { HomedChip, lengthOf, StateChip } from './axis-state.js';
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

function Moves({ link, jogging, axis, info, reading, selected }: AxisProps): JSX.Element {
  const speed = useEntry(info.speed, 'positive');
  const step = useEntry(1, 'positive');
  const target = useEntry();
  const velocity = speed.value;
  const powered = reading.linked === true && reading.status?.servoOn === true;
  const ready = link.inControl && powered && !reading.paused && velocity > 0;
  const heading = jogging.held?.axis === axis ? Math.sign(jogging.held.velocity) : 0;
  const jog = (sign: number, event: KeyboardEvent | PointerEvent): void =>
    jogging.begin(axis, sign * velocity, event);

  // A button that turns disabled reports no release.
  useLayoutEffect(() => void (heading && !ready && jogging.end()));
  useLayoutEffect(() => {
    if (!selected || !ready) return;
    const onKey = (event: KeyboardEvent): void => {
      const { key, altKey, ctrlKey, metaKey, target } = event;
      if (!ARROWS[key] || altKey || ctrlKey || metaKey) return;
      if (target instanceof HTMLInputElement || target instanceof HTMLSelectElement) return;
      event.preventDefault();
      jog(ARROWS[key], event);
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, [selected, ready, velocity]);

  const jogButton = (sign: number): JSX.Element => (
    <button
      class={`jog ${heading === sign ? 'held' : ''}`}
      aria-label={`${t('Jog')} ${sign > 0 ? '+' : '−'}`}
      title={t('Hold to jog')}
      disabled={!ready}
      onPointerDown={(event) => ready && jog(sign, event)}
      // A finger that stays asks for a menu.
      onContextMenu={(event) => event.preventDefault()}
      onKeyDown={(event) => (event.key === ' ' || event.key === 'Enter') && jog(sign, event)}
    >
      {sign > 0 ? `${t('Jog')} +` : `− ${t('Jog')}`}
    </button>
  );
  const stepButton = (sign: number): JSX.Element => (
    <button
      aria-label={`${t('Step')} ${sign > 0 ? '+' : '−'}`}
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
        <NumberField label={t('Speed, {0}/s', info.unit)} entry={speed} />
        {jogButton(1)}
      </div>
      <div class="joined">
        {stepButton(-1)}
        <NumberField label={t('Step')} entry={step} />
        {stepButton(1)}
      </div>
      <form
        class="joined"
        onSubmit={(event) => {
          event.preventDefault();
          if (canGo) link.ask({ type: 'goTo', axis, position: target.value, velocity });
        }}
      >
        <NumberField label={t('Go to')} entry={target} />
        <button disabled={!canGo}>{t('Go')}</button>
      </form>
    </div>
  );
}

function Problem({ linked, alarm }: AxisReading): JSX.Element | null {
  if (linked === false)
    return (
      <p class="problem" role="alert">
        <strong>{t('The link is lost.')}</strong>{' '}
        {t("These values are old. Check the drive's power and cable.")}
      </p>
    );
  if (!alarm) return null;
  return (
    <p class="problem" role="alert">
      <strong>
        {alarm.label}: {translated(alarm.summary)}
      </strong>{' '}
      {translated(alarm.remedy ?? '')}
    </p>
  );
}

/** What a program has set, where it differs from the default, and a gantry's skew. */
function Adjustments({ info, reading }: AxisProps): JSX.Element {
  const { workOffset = 0, machinePosition, feedOverride = 100, skew } = reading;
  const item = (label: Label, value: string): JSX.Element => (
    <span>
      {t(label)} <data>{value}</data>
    </span>
  );
  return (
    <p class="adjustments">
      {skew !== undefined && item('Skew', lengthOf(info, skew))}
      {workOffset !== 0 && item('Work offset', lengthOf(info, workOffset))}
      {workOffset !== 0 && item('Machine position', lengthOf(info, machinePosition))}
      {feedOverride !== 100 && item('Override', `${feedOverride}%`)}
    </p>
  );
}

export function AxisCard(props: AxisProps): JSX.Element {
  const { link, axis, info, reading, selected, onSelect } = props;
  const { status, linked } = reading;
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
          <h2>{info.name}</h2>
          <span class="chips">
            <StateChip {...reading} />
            <HomedChip {...reading} />
          </span>
        </div>
        <p class="position">
          <data>{lengthOf(info, reading.position)}</data> <small>{info.unit}</small>
        </p>
      </div>
      <div class="details">
        <div class="readings">
          <div>
            <Lamp label={t('− limit')} on={status?.negativeLimit} warns />
            <Lamp label={t('home')} on={reading.homeSwitch} />
            <Lamp label={t('+ limit')} on={status?.positiveLimit} warns />
          </div>
          <div>
            {t('Following error')} <data>{lengthOf(info, reading.followingError)}</data>
          </div>
        </div>
        <div class="power">
          <button
            disabled={locked}
            // The second click of a double one would undo the first.
            onClick={({ detail }) => detail < 2 && link.ask({ type: 'enable', axis, on: !servoOn })}
          >
            {t(servoOn ? 'Disable' : 'Enable')}
          </button>
          <button
            disabled={locked || !servoOn || reading.paused || !info.canHome}
            title={info.canHome ? undefined : t('Homing needs homing.method in the machine file.')}
            onClick={() => link.ask({ type: 'home', axis })}
          >
            {t('Home')}
          </button>
          {reading.skew !== undefined && (
            <button
              disabled={locked || !servoOn || reading.paused}
              title={t('Move the second motor until the beam is square')}
              onClick={() => link.ask({ type: 'square', axis })}
            >
              {t('Square')}
            </button>
          )}
          <button
            disabled={locked}
            title={t('Reset the alarm')}
            onClick={() => link.ask({ type: 'reset', axis })}
          >
            {t('Reset')}
          </button>
        </div>
      </div>
      <Moves {...props} />
      <Adjustments {...props} />
      <Problem {...reading} />
    </article>
  );
}
