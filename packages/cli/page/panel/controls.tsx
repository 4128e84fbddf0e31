/** Small controls that several parts of the page use. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { numberIn } from '../../src/terminal/words.js';

export interface Entry {
  readonly text: string;
  /** NaN unless the text is a number that fits. */
  readonly value: number;
  readonly set: (text: string) => void;
}

export function useEntry(initial?: number, fits = (_value: number): boolean => true): Entry {
  const [text, set] = useState(`${initial ?? ''}`);
  const value = numberIn(text.trim());
  return { text, value: fits(value) ? value : NaN, set };
}

/** It takes text, because a browser's number field drops a typed comma: 1,5 becomes 15. */
export function NumberField({ label, entry }: { label: string; entry: Entry }): JSX.Element {
  const wrong = entry.text !== '' && Number.isNaN(entry.value);
  return (
    <label class="field">
      <span>{label}</span>
      <input
        value={entry.text}
        autocomplete="off"
        aria-invalid={wrong}
        title={wrong ? 'Give a number that fits, with a decimal point and no unit.' : undefined}
        onInput={({ currentTarget }) => entry.set(currentTarget.value)}
      />
    </label>
  );
}

interface SwitchProps {
  readonly label: string;
  readonly on: boolean | undefined;
  readonly disabled: boolean;
  readonly title?: string;
  /** Shown in place of the label, on a button with no slider. */
  readonly short?: string;
  readonly onSwitch: (on: boolean) => void;
}

/** It shows what the machine says, not what was last clicked. */
export function Switch({ label, on, disabled, title, short, onSwitch }: SwitchProps): JSX.Element {
  return (
    <button
      role="switch"
      class={`${short ? 'bit' : 'switch'} ${on === undefined ? 'unknown' : ''}`}
      aria-label={label}
      aria-checked={on === true}
      disabled={disabled || on === undefined}
      title={title}
      onClick={() => onSwitch(!on)}
    >
      {short ?? label}
    </button>
  );
}

interface LampProps {
  readonly label: string;
  readonly on: boolean | undefined;
  readonly warns?: boolean;
  /** Shown in place of the label, in a cell that lights up. */
  readonly short?: string;
}

export function Lamp({ label, on, warns, short }: LampProps): JSX.Element {
  const state = on === undefined ? 'unknown' : on ? 'on' : 'off';
  const words = `${label}: ${state}`;
  return (
    <span
      role="img"
      aria-label={words}
      title={words}
      class={`${short ? 'bit' : 'lamp'} ${state} ${warns ? 'warns' : ''}`}
    >
      {short ?? label}
    </span>
  );
}
