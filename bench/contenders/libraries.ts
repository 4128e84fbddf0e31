import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { PYTHON } from '../../packages/py-stub-docs/test/python.js';
import { compileLibrary } from '../../test/native/compile.js';

export const contender = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

export const buildCard = (): string => compileLibrary(contender('card.c'), { flags: ['-O2'] });

export interface Addon {
  getPosition(card: number, node: number, slot: number): number;
  startTrMove(...args: number[]): number;
}

/** Node's headers lie beside its binary in the official builds. */
export function loadAddon(library: string): Addon {
  const headers = join(dirname(process.execPath), '../include/node');
  const flags = ['-O2', `-I${headers}`, library];
  const file = compileLibrary(contender('addon.c'), { name: 'addon.node', flags });
  return createRequire(import.meta.url)(file);
}

/** One Python process that waits between its turns. */
export function startPython(library: string): {
  nanoseconds(call: string, count: number): Promise<number>;
  end(): void;
} {
  const child = spawn(PYTHON, [contender('ctypes_calls.py'), library], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  return {
    async nanoseconds(call, count) {
      child.stdin.write(`${call} ${count}\n`);
      const { done, value } = await lines.next();
      if (done) throw new Error('Python ended early.');
      return Number(value);
    },
    end: () => void child.stdin.end(),
  };
}
