/** Small controls that several parts of the page use. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../language/language.js';
import { readNumber, type TypedNumber } from './typed-number.js';

export interface Entry extends TypedNumber {
  readonly text: string;
  readonly set: (text: string) => void;
}

export function useEntry(initial?: number, range?: 'positive'): Entry {
  const [text, set] = useState(`${initial ?? ''}`);
  return { text, set, ...readNumber(text, range) };
}

/** It takes text, because a browser's number field drops a typed comma: 1,5 becomes 15. */
export function NumberField({ label, entry }: { label: string; entry: Entry }): JSX.Element {
  const problem = entry.problem && t(entry.problem);
  return (
    <label class="field">
      <span class={problem && 'wrong'}>{problem ?? label}</span>
      <input
        value={entry.text}
        autocomplete="off"
        aria-label={label}
        aria-invalid={problem !== undefined}
        title={problem}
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
  const words = `${label}: ${t(state)}`;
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
