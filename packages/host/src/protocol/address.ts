/** Where a host of a given name listens. The Python and C clients follow the same rules. */
import { lstatSync } from 'node:fs';
import { userInfo } from 'node:os';
import { dirname, resolve } from 'node:path';
import { refuse, type Caller } from '@pci-dmc/core/internal';
import { hostFolder } from '@pci-dmc/ffi/internal';
import { MAX_NAME_LENGTH } from '../generated/protocol.js';
import { HostError } from './errors.js';

/** What `sockaddr_un` holds on every system. */
const MAX_PATH_BYTES = 103;
const GROUP_AND_OTHERS = 0o077;

export const ON_WINDOWS = process.platform === 'win32';

export function checkName(
  call: Caller,
  name: unknown = process.env.PCI_DMC_HOST || 'default',
): string {
  if (typeof name !== 'string' || !/^\w[\w.-]*$/.test(name) || name.length > MAX_NAME_LENGTH)
    refuse(call, 'name', name, `up to ${MAX_NAME_LENGTH} letters, digits, "_", "-" and "."`);
  return name;
}

export function addressOf(name: string): string {
  if (ON_WINDOWS) return `\\\\.\\pipe\\pci-dmc-${userInfo().username}-${name}`;
  const path = resolve(hostFolder(), `${name}.sock`);
  if (Buffer.byteLength(path) <= MAX_PATH_BYTES) return path;
  throw new HostError(
    'unsafe-folder',
    `${path} is too long for a socket, which would cut it short. Set PCI_DMC_HOST_DIR to a shorter path.`,
  );
}

/** Tells whether the socket's folder exists. Throws if another user could reach into it. */
export function checkFolder(address: string): boolean {
  const folder = dirname(address);
  const stats = lstatSync(folder, { throwIfNoEntry: false });
  if (!stats) return false;
  if (stats.isDirectory() && stats.uid === process.geteuid!() && !(stats.mode & GROUP_AND_OTHERS))
    return true;
  throw new HostError(
    'unsafe-folder',
    `${folder} must be a folder that belongs to you and that only you can enter (mode 700). Mend that, or set PCI_DMC_HOST_DIR.`,
  );
}
