/** Version 1 of the report, which is JSON. It names no folder, so that it can be passed on. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { release } from 'node:os';
import { basename } from 'node:path';
import type { Card, System } from '@pci-dmc/core';
import { libraryInfo } from '@pci-dmc/ffi';
import { findMissingFunctions } from '../machine/missing-functions.js';
import type { Motor } from './bench/motor.js';
import type { Outcome } from './trial.js';
import type { Verdict } from './verdicts.js';

/** How the fixed part of a DLL's version resource begins. */
const VERSION_SIGNATURE = Buffer.from('bd04effe00000100', 'hex');
const TIMED_CALLS = 200;
const SLOW_TIMED_CALLS = 5;

/** An older library, or the simulator, lacks some of the calls. */
function ifAnswered<T>(read: () => T): T | null {
  try {
    return read();
  } catch {
    return null;
  }
}

function describeFile(path: string): object {
  const bytes = readFileSync(path);
  const at = bytes.lastIndexOf(VERSION_SIGNATURE);
  const version =
    at < 0 || at + 16 > bytes.length
      ? null
      : [10, 8, 14, 12].map((offset) => bytes.readUInt16LE(at + offset)).join('.');
  return {
    file: basename(path),
    version,
    sha256: createHash('sha256').update(bytes).digest('hex'),
  };
}

function describeLibrary({ driver, api }: System): object | null {
  const library = libraryInfo(driver);
  if (!library) return null;
  const { path, kind, cardLibraryPath } = library;
  const cardLibrary = cardLibraryPath && describeFile(cardLibraryPath);
  const saysVersion = ifAnswered(() => api.getDLLVersion().version);
  const { findings } = findMissingFunctions(library);
  return { kind, ...describeFile(path), saysVersion, cardLibrary, exports: findings };
}

function timed(call: () => unknown, times = TIMED_CALLS): object | null {
  const microseconds: number[] = [];
  for (let i = 0; i < times; i++) {
    const start = performance.now();
    if (ifAnswered(call) === null) return null;
    microseconds.push(Number((1000 * (performance.now() - start)).toFixed(1)));
  }
  microseconds.sort((a, b) => a - b);
  return { calls: times, median: microseconds[times >> 1], longest: microseconds.at(-1) };
}

function latenciesOf({ id, nodes, system: { api } }: Card): object {
  const servo = nodes.find(({ kind }) => kind === 'servo');
  const ofCard = { getMasterConnectStatus: timed(() => api.getMasterConnectStatus({ card: id })) };
  if (!servo) return ofCard;
  const at = { card: id, node: servo.id };
  const reads = ['getPosition', 'getCommand', 'motionDone', 'motionStatus', 'slaveError'] as const;
  return {
    ...ofCard,
    ...Object.fromEntries(reads.map((name) => [name, timed(() => api[name](at))])),
    readServoParameter: timed(
      () => api.readServoParameter(at, { group: 3, index: 0 }),
      SLOW_TIMED_CALLS,
    ),
  };
}

/** What the report says of the computer and the hardware. It only reads. */
export function describeSetup(card: Card, motors: readonly Motor[]): object {
  const { system } = card;
  return {
    platform: `${process.platform} ${release()} ${process.arch}, Node.js ${process.versions.node}`,
    library: describeLibrary(system),
    cards: system.cards.map(({ id, model, version, nodes }) => ({
      id,
      model,
      version,
      fpgaVersion: ifAnswered(() => system.api.getFpgaVersion({ card: id })),
      nodes,
    })),
    card: card.id,
    axes: motors.map(({ address, turn }) => ({ node: address.node, pulsesPerTurn: turn })),
    latenciesUs: latenciesOf(card),
  };
}

/** Each assumption has one line, with its readings. */
export function formatReport(
  head: object,
  verdicts: readonly Verdict[],
  outcomes: ReadonlyMap<string, Outcome>,
): string {
  const entries = verdicts.map(({ check: _, ...verdict }) => {
    const samples = outcomes.get(verdict.assumption)?.samples ?? [];
    const readings = samples.map(({ ms, stage, status, rpm, position, commands }) => [
      Number((ms - samples[0]!.ms).toFixed(1)),
      ...[stage, status.raw, rpm, position, ...commands],
    ]);
    return `    ${JSON.stringify({ ...verdict, ...(readings.length > 0 && { readings }) })}`;
  });
  const readingColumns = [
    'ms',
    'stage',
    'status',
    'rpm',
    'position',
    'command',
    'command2',
    'command3',
  ];
  const top = JSON.stringify(
    { format: 'dmc-verify', version: 1, ...head, readingColumns },
    null,
    2,
  );
  return `${top.slice(0, -2)},\n  "assumptions": [\n${entries.join(',\n')}\n  ]\n}\n`;
}
