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
