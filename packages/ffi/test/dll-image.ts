const MACHINES = { ia32: 0x14c, x64: 0x8664, arm64: 0xaa64 };

/** A PE file with one section, which holds its export table. Offsets are from the PE format. */
export function dllImage(arch, exports = ['_DMC_01_open'], text = '') {
  const [header, section, address] = [0x80, 0x200, 0x1000];
  const bytes = Buffer.alloc(0x600);
  const optionalSize = arch === 'ia32' ? 224 : 240;
  bytes.write('MZ');
  bytes.writeUInt32LE(header, 0x3c);
  bytes.write('PE\0\0', header);
  bytes.writeUInt16LE(MACHINES[arch], header + 4);
  bytes.writeUInt16LE(1, header + 6);
  bytes.writeUInt16LE(optionalSize, header + 20);
  bytes.writeUInt16LE(arch === 'ia32' ? 0x10b : 0x20b, header + 24);
  // The first of the sixteen directories that end the optional header.
  bytes.writeUInt32LE(address, header + 24 + optionalSize - 16 * 8);
  [address, 0x400, section].forEach((value, index) =>
    bytes.writeUInt32LE(value, header + 24 + optionalSize + 12 + index * 4),
  );
  bytes.writeUInt32LE(exports.length, section + 24);
  bytes.writeUInt32LE(address + 40, section + 32);
  exports.forEach((name, index) => {
    bytes.writeUInt32LE(address + 0x100 + index * 64, section + 40 + index * 4);
    bytes.write(name, section + 0x100 + index * 64);
  });
  return Buffer.concat([bytes, Buffer.from(text)]);
}
