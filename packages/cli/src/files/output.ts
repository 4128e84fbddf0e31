/** Writing files without losing one that is there. */
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { accessing, fileError } from './lines.js';

/** Refuses early what would fail, or lose a file, after the machine has been started. */
export function checkOutput(path: string, force = false): void {
  if (!existsSync(path))
    return accessing(path, 'written', () => accessSync(dirname(path), constants.W_OK));
  if (!statSync(path).isFile()) throw fileError(path, undefined, 'This is not an ordinary file.');
  if (!force) throw fileError(path, undefined, 'The file exists. Add --force to replace it.');
  accessing(path, 'written', () => accessSync(path, constants.W_OK));
}

/** Writes a file in pieces. It takes the place of an older one only once it is whole. */
export function writeWhole<T>(
  path: string,
  produce: (write: (text: string | Uint8Array) => void) => T,
): T {
  const draft = `${path}.${process.pid}.tmp`;
  const descriptor = accessing(path, 'written', () => openSync(draft, 'wx'));
  try {
    let result: T;
    try {
      result = produce((text) => accessing(path, 'written', () => writeFileSync(descriptor, text)));
    } finally {
      closeSync(descriptor);
    }
    accessing(path, 'written', () => renameSync(draft, path));
    return result;
  } finally {
    rmSync(draft, { force: true });
  }
}
