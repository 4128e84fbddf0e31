export function hex(value: number, digits: number): string {
  return `0x${value.toString(16).toUpperCase().padStart(digits, '0')}`;
}

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`;
}

/** `positiveLimit` as `positive limit`. */
export function spaced(name: string): string {
  return name.replace(/\B([A-Z]|\d+)/g, ' $&').toLowerCase();
}

/** NaN unless the text is a plain number: `Number('')` and `parseFloat('1,5')` would move an axis elsewhere. */
export function numberIn(text: string): number {
  const value = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

/** As `2025-03-01 14:05:09.250`, in the computer's time zone. */
export function localTime(time: string | number): string {
  const date = new Date(time);
  const local = new Date(date.getTime() - date.getTimezoneOffset() * 60_000);
  return local.toISOString().slice(0, -1).replace('T', ' ');
}
