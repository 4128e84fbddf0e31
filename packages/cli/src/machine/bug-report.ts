/** Version 1 of the bug report: a ZIP file with `report.json`, the machine file, and the log's folder. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { release } from 'node:os';
import { basename, join } from 'node:path';
import { RECORDING_NAME } from '@pci-dmc/core/internal';
import { messageOf } from '../failures.js';
import { eventFilesOf } from '../files/log.js';
import { writeWhole } from '../files/output.js';
import type { Check } from './checkup.js';
import type { Session } from './session.js';

const VERSION = 1;
const LAST_RECORDINGS = 5;

/** Gives the names in the archive. What cannot be read is left out, and named in `report.json`. */
export async function writeBugReport(
  path: string,
  { environment, machinePath, host, source, logFolder }: Session,
  checks: readonly Check[],
): Promise<string[]> {
  const files: Record<string, Uint8Array> = {};
  const problems: string[] = [];
  const trying = (step: () => void): void => {
    try {
      step();
    } catch (error) {
      problems.push(messageOf(error));
    }
  };
  const add = (name: string, from: string): void =>
    trying(() => (files[name] = readFileSync(from)));
  if (machinePath !== undefined) add('machine.yaml', machinePath);
  for (const file of eventFilesOf(logFolder)) add(`log/${basename(file)}`, file);
  trying(() => {
    const names = existsSync(logFolder) ? readdirSync(logFolder) : [];
    for (const name of names
      .filter((own) => RECORDING_NAME.test(own))
      .sort()
      .slice(-LAST_RECORDINGS))
      add(`log/${name}`, join(logFolder, name));
  });
  const report = {
    version: VERSION,
    time: new Date().toISOString(),
    source,
    versions: {
      dmc: environment.version,
      node: process.versions.node,
      system: `${process.platform} ${release()} ${process.arch}`,
    },
    checks,
    // It has the host's machine, for when no file was named.
    host,
    problems,
  };
  const all = { 'report.json': Buffer.from(`${JSON.stringify(report, null, 2)}\n`), ...files };
  const { zipSync } = await import('fflate');
  writeWhole(path, (write) => write(zipSync(all)));
  return Object.keys(all);
}
