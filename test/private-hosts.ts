/**
 * Gives each test file a folder of its own for hosts, claims and logs. So no test finds the host of a
 * real machine, and tests that run side by side can open the same stand-in card.
 */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterAll } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'dmc-'));
process.env.PCI_DMC_HOST_DIR = folder;
process.env.PCI_DMC_STATE_DIR = join(folder, 'state');
// Named pipes lie in no folder.
if (process.platform === 'win32') process.env.PCI_DMC_HOST = basename(folder);
else delete process.env.PCI_DMC_HOST;
afterAll(() => rmSync(folder, { recursive: true, force: true }));
