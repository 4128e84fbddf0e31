/** Reads what a Windows DLL is from its bytes, since loading it would run its code. */

export interface PeFile {
  /** The processor, as `process.arch` names it. */
  readonly arch: string;
  readonly exports: ReadonlySet<string>;
}

const ARCHES: Readonly<Record<number, string>> = { 0x14c: 'ia32', 0x8664: 'x64', 0xaa64: 'arm64' };
const PE32_PLUS = 0x20b;
const SECTION_BYTES = 40;

/** Turns an address in the loaded image into a position in the file. */
function fileOffset(bytes: Buffer, header: number, address: number): number {
  const sections = header + 24 + bytes.readUInt16LE(header + 20);
  for (let index = 0; index < bytes.readUInt16LE(header + 6); index++) {
    const section = sections + index * SECTION_BYTES;
    const within = address - bytes.readUInt32LE(section + 12);
    if (within >= 0 && within < bytes.readUInt32LE(section + 16))
      return bytes.readUInt32LE(section + 20) + within;
  }
  throw new RangeError('The address lies in no section.');
}

function exportedNames(bytes: Buffer, header: number): Set<string> {
  const follow = (at: number): number => fileOffset(bytes, header, bytes.readUInt32LE(at));
  const optionalHeader = header + 24;
  const directory = optionalHeader + (bytes.readUInt16LE(optionalHeader) === PE32_PLUS ? 112 : 96);
  const names = new Set<string>();
  if (bytes.readUInt32LE(directory) === 0) return names;
  const table = follow(directory);
  for (let index = 0; index < bytes.readUInt32LE(table + 24); index++) {
    const name = follow(follow(table + 32) + index * 4);
    names.add(bytes.toString('latin1', name, bytes.indexOf(0, name)));
  }
  return names;
}

/** Undefined for anything but a whole PE file. */
export function readPeFile(bytes: Buffer): PeFile | undefined {
  if (bytes.toString('latin1', 0, 2) !== 'MZ') return undefined;
  try {
    const header = bytes.readUInt32LE(0x3c);
    if (bytes.toString('latin1', header, header + 4) !== 'PE\0\0') return undefined;
    const machine = bytes.readUInt16LE(header + 4);
    return {
      arch: ARCHES[machine] ?? `machine 0x${machine.toString(16)}`,
      exports: exportedNames(bytes, header),
    };
  } catch (error) {
    // A damaged file points past its own end.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
