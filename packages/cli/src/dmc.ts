#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { createSimulator } from '@pci-dmc/sim';
import { run } from './program.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const;
const manifest = readFileSync(new URL('../package.json', import.meta.url), 'utf8');

// A reader that leaves, as `head` does, must not crash a process that has servos on.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

process.exitCode = await run(process.argv.slice(2), {
  // Merely touching the input opens it.
  get stdin() {
    return process.stdin;
  },
  stdout: process.stdout,
  stderr: process.stderr,
  variables: process.env,
  version: (JSON.parse(manifest) as { version: string }).version,
  assets: new URL('.', import.meta.url),
  createSimulator,
  onInterrupt(handler) {
    const readerLeft = (): void => {
      process.stdout.off('error', readerLeft);
      handler('SIGPIPE');
    };
    for (const signal of SIGNALS) process.on(signal, handler);
    process.stdout.on('error', readerLeft);
    return () => {
      for (const signal of SIGNALS) process.off(signal, handler);
      process.stdout.off('error', readerLeft);
    };
  },
});
