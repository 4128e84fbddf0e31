/** The secret in the panel's address. Whoever has it can move the machine. */
import { randomBytes } from 'node:crypto';
import { lstatSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stateFolder } from '@pci-dmc/core/internal';
import { messageOf } from '../failures.js';

const GROUP_AND_OTHERS = 0o077;

export const newSecret = (): string => randomBytes(16).toString('hex');

/** Gives nothing for a file that is damaged, or that another user could have read or written. */
function readPrivately(path: string): string | undefined {
  const stats = lstatSync(path);
  // Windows has no such modes. There, the user's profile keeps others out.
  const isPrivate =
    process.platform === 'win32' ||
    (stats.uid === process.geteuid!() && !(stats.mode & GROUP_AND_OTHERS));
  if (!stats.isFile() || !isPrivate) return undefined;
  return /^[\da-f]{32}$/.exec(readFileSync(path, 'utf8').trim())?.[0];
}

/** The same secret at each start on one port, so that a bookmark goes on working. */
export function keptSecret(port: number, warn: (text: string) => void): string {
  const path = join(stateFolder(), `panel-${port}.secret`);
  const secret = newSecret();
  try {
    mkdirSync(stateFolder(), { recursive: true, mode: 0o700 });
    if (lstatSync(path, { throwIfNoEntry: false })) {
      const kept = readPrivately(path);
      if (kept) return kept;
      warn(`${path} was damaged or open to other users, so the panel has a new address.`);
      rmSync(path);
    }
    writeFileSync(path, `${secret}\n`, { flag: 'wx', mode: 0o600 });
  } catch (error) {
    warn(`The panel's address will change at the next start: ${messageOf(error)}`);
  }
  return secret;
}
