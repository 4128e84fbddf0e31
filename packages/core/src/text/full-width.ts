/** The wide twins of ASCII, which a Chinese input method types unless it is switched off. */

const FULL_WIDTH = /[\uff01-\uff5e、。]/g;
const IDEOGRAPHIC: Readonly<Record<string, string>> = { '、': ',', '。': '.' };
const NAMES: readonly (readonly [RegExp, string])[] = [
  [/:/, 'colon'],
  [/,/, 'comma'],
  [/\d/, 'digit'],
  [/[a-z]/i, 'letter'],
];

export function withPlainWidth(text: string): string {
  return text.replace(FULL_WIDTH, (wide) => IDEOGRAPHIC[wide] ?? wide.normalize('NFKC'));
}

/** A sentence that names the first full-width character, after a space; or nothing. */
export function fullWidthHint(text: string): string {
  const wide = text.match(FULL_WIDTH)?.[0];
  if (wide === undefined) return '';
  const plain = withPlainWidth(wide);
  const name = NAMES.find(([pattern]) => pattern.test(plain))?.[1] ?? 'sign';
  return ` "${wide}" is a full-width ${name}: type a plain "${plain}" in its place.`;
}
