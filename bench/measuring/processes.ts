import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { PACKAGE } from '../../packages/py-stub-docs/test/python.js';

/** Each process ends with its input, and so with this one. */
export function start(command: string, args: readonly string[]) {
  const env = { ...process.env, PYTHONPATH: join(PACKAGE, 'src'), PCI_DMC_ROLE: 'watch' };
  const child = spawn(command, args, { env, stdio: ['pipe', 'pipe', 'inherit'] });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  async function line(): Promise<string> {
    const { done, value } = await lines.next();
    if (done) throw new Error(`${command} ended early.`);
    return value;
  }
  return { child, line };
}
