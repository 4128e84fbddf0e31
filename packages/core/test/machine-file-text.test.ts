/** Machine files as they are typed and saved on Chinese Windows. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadMachineFile, parseMachineFile } from '@pci-dmc/core/machine-file';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '../../../test/native/application.js';

const FILE = `version: 1
cards:
  - id: 0
    nodes:
      - { id: 1, type: ServoA2 }
axes:
  - name: NAME
    node: 1 # NOTE
    # The table
    unit: mm
    softLimits: { min: -2, max: 15.5 }
    homing:
      position: 3
    velocity: 100
`;
const folder = scratchFolder();

/** Takes the name and the note as bytes in hex. */
function load(name: string, note: string, encoding?: string) {
  const latin1 = (bytes: string) => Buffer.from(bytes, 'hex').toString('latin1');
  const path = join(folder, 'machine.yaml');
  writeFileSync(path, FILE.replace('NAME', latin1(name)).replace('NOTE', latin1(note)), 'latin1');
  return loadMachineFile(path, { encoding }).axes[0]!;
}

describe('a file in a code page', () => {
  it.each([
    ['Big5', 'beeeb2beb662'],
    ['Big5 with a backslash in its last character', 'a8a1a55c'],
    ['GBK', 'bae1d2c6d6e1'],
    ['Windows-1252', 'b56d20fc'],
  ])('is read without a word if only a comment is in %s', (_, note) => {
    expect(load('78', note)).toEqual(parseMachineFile(FILE.replace('NAME', 'x')).axes[0]);
  });

  it.each([
    ['升降軸', 'a4c9adb0b662', ''],
    ['點膠機', 'fc63c47a9943', 'bac1c3d7'],
    // The comment's full-width comma exists only in Big5.
    ['X軸', '58b662', 'a5aaa141a56b'],
  ])('gives %s where only one code page fits', (name, bytes, note) => {
    expect(load(bytes, note).name).toBe(name);
  });

  it.each([
    ['X軸', '58b662', 'big5'],
    ['X轴', '58d6e1', 'cp936'],
    ['Führung', '46fc6872756e67', 'windows-1252'],
    ['搬送', '94c09197', 'shift_jis'],
  ])('asks for the encoding of %s, and then reads it', (name, bytes, encoding) => {
    expect(() => load(bytes, '')).toThrow(new RegExp(`:7: .*"${name}" in .*--encoding`));
    expect(load(bytes, '', encoding).name).toBe(name);
  });

  it('does not take UTF-8 with a stray byte for Chinese', () => {
    const name = Buffer.from('主轴').toString('hex');
    expect(() => load(name, 'b56d')).toThrow(/"主轴" in utf-8/);
    expect(load(name, 'b56d', 'utf-8').name).toBe('主轴');
  });

  it('stays UTF-8 when another encoding is named, and refuses one that is wrong', () => {
    expect(load(Buffer.from('主轴').toString('hex'), '', 'big5').name).toBe('主轴');
    expect(() => load('58b662', '', 'utf-8')).toThrow(/:7: This line is not UTF-8/);
    expect(() => load('78', '', 'chinese5')).toThrow(/encoding.*big5 or gbk/);
  });
});

describe('a full-width character', () => {
  it('is named as the cause, with its line, wherever it stands for a plain one', () => {
    const matches = [...FILE.matchAll(/[:,] ?|[\d.{}#-]/g)];
    expect(matches.length).toBeGreaterThan(30);
    for (const { 0: plain, index } of matches) {
      const wide = String.fromCharCode(plain.charCodeAt(0) + 0xfee0);
      const line = FILE.slice(0, index).split('\n').length;
      for (const cut of [1, plain.length]) {
        const text = FILE.slice(0, index) + wide + FILE.slice(index + cut);
        expect
          .soft(() => parseMachineFile(text), text.split('\n')[line - 1])
          .toThrow(new RegExp(`:${line}: .*"${wide}" is a full-width`));
      }
    }
  });

  it('is kept in a name, and passed over in a comment', () => {
    const text = FILE.replace('NAME', '軸１：左').replace('NOTE', '左，右');
    expect(parseMachineFile(text).axes[0]!.name).toBe('軸１：左');
    expect(() => parseMachineFile(text.replace('node: 1', 'node: 99'))).toThrow(/but is 99\.$/);
  });
});
