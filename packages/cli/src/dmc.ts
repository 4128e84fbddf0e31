#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { createSimulator } from '@pci-dmc/sim';
import { run } from './program.js';
import { takeOverScreens } from './terminal/screens.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const;
const LAST_OUTPUT_MS = 1000;
const manifest = readFileSync(new URL('../package.json', import.meta.url), 'utf8');

const { stdout, stderr } = takeOverScreens();

process.exitCode = await run(process.argv.slice(2), {
  // Merely touching the input opens it.
  get stdin() {
    return process.stdin;
  },
  stdout,
  stderr,
  variables: process.env,
  version: (JSON.parse(manifest) as { version: string }).version,
  assets: new URL('.', import.meta.url),
  createSimulator,
  abandonOutput: () => void setTimeout(() => process.exit(), LAST_OUTPUT_MS).unref(),
  onInterrupt(handler) {
    const readerLeft = (): void => {
      stdout.off('error', readerLeft);
      handler('SIGPIPE');
    };
    for (const signal of SIGNALS) process.on(signal, handler);
    stdout.on('error', readerLeft);
    return () => {
      for (const signal of SIGNALS) process.off(signal, handler);
      stdout.off('error', readerLeft);
    };
  },
});
