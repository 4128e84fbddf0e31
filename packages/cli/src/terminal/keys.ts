import { emitKeypressEvents, type Key } from 'node:readline';
import type { Environment } from '../environment.js';

/**
 * Reports each key as it is pressed or repeated, by a name such as `left`, `q`, `+` or `ctrl-c`,
 * and the end of the input as `end-of-input`. The returned function gives the terminal back.
 */
export function readKeys(input: Environment['stdin'], onKey: (name: string) => void): () => void {
  const pressed = (_: string, { name, sequence = '', ctrl }: Key): void =>
    onKey(`${ctrl ? 'ctrl-' : ''}${name ?? sequence}`);
  const ended = (): void => onKey('end-of-input');
  emitKeypressEvents(input);
  input.setRawMode?.(true);
  input.on('keypress', pressed).on('end', ended).on('error', ended).resume();
  if (!input.readable) ended();
  return () => {
    input.setRawMode?.(false);
    input.off('keypress', pressed).off('end', ended).off('error', ended).pause();
  };
}
