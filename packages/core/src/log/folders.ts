import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';

/** Where this user's logs and the panel's secret are kept. */
export function stateFolder(): string {
  const { PCI_DMC_STATE_DIR, LOCALAPPDATA, XDG_STATE_HOME = '' } = process.env;
  if (PCI_DMC_STATE_DIR) return resolve(PCI_DMC_STATE_DIR);
  if (process.platform === 'win32')
    return join(LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'pci-dmc');
  const state = isAbsolute(XDG_STATE_HOME) ? XDG_STATE_HOME : join(homedir(), '.local', 'state');
  return join(state, 'pci-dmc');
}

/**
 * One process at a time has the real cards, so they have one log. Simulators have one for each name
 * of a host, so that trials never push out what a real machine did.
 */
export function defaultLogFolder(
  simulated: boolean,
  hostName = process.env.PCI_DMC_HOST || 'default',
): string {
  return simulated ? join(stateFolder(), 'simulator-logs', hostName) : join(stateFolder(), 'log');
}
