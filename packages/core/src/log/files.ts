/** Writes the log's folder. This runs in a worker, where waiting for the disk holds nothing up. */
import {
  closeSync,
  constants,
  existsSync,
  fstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { EVENT_FILES, KEPT_RECORDINGS, MAX_FILE_BYTES, RECORDING_NAME } from './format.js';

const { O_RDWR, O_APPEND, O_CREAT, O_NONBLOCK = 0 } = constants;
const NEWLINE = 10;

function makeFolder(folder: string): void {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
}

/** The newest file goes first. If a viewer on Windows holds it, no older one is lost for nothing. */
function rotate(folder: string): void {
  const [newest, ...older] = EVENT_FILES.map((name) => join(folder, name));
  const full = `${newest}.full`;
  renameSync(newest!, full);
  const paths = [full, ...older];
  for (let age = paths.length - 1; age > 0; age--)
    if (existsSync(paths[age - 1]!)) renameSync(paths[age - 1]!, paths[age]!);
}

/** A kill or a full disk can leave half a line, which must not spoil the next. */
function endsInsideLine(descriptor: number): boolean {
  const { size } = fstatSync(descriptor);
  const last = Buffer.alloc(1);
  return size > 0 && readSync(descriptor, last, 0, 1, size - 1) === 1 && last[0] !== NEWLINE;
}

/** The file is opened anew each time, so that it may be moved or deleted, or shared with another process. */
export function appendLine(folder: string, line: string): void {
  const path = join(folder, EVENT_FILES[0]!);
  const size = statSync(path, { throwIfNoEntry: false })?.size;
  if (size === undefined) makeFolder(folder);
  else if (size + Buffer.byteLength(line) + 2 > MAX_FILE_BYTES) rotate(folder);
  const descriptor = openSync(path, O_RDWR | O_APPEND | O_CREAT | O_NONBLOCK);
  try {
    writeFileSync(descriptor, `${endsInsideLine(descriptor) ? '\n' : ''}${line}\n`);
  } finally {
    closeSync(descriptor);
  }
}

/** It replaces an earlier state of the same recording, once it is whole. */
export function saveRecording(folder: string, name: string, text: string): void {
  makeFolder(folder);
  const others = readdirSync(folder).filter((file) => RECORDING_NAME.test(file) && file !== name);
  for (const old of others.sort().slice(0, 1 - KEPT_RECORDINGS))
    rmSync(join(folder, old), { force: true });
  const draft = join(folder, `fault-${process.pid}.tmp`);
  try {
    writeFileSync(draft, text);
    renameSync(draft, join(folder, name));
  } finally {
    rmSync(draft, { force: true });
  }
}
