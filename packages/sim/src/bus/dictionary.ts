import { CONSTANTS, SdoAbort, SdoReply, SdoRequest } from '@pci-dmc/ffi';

/** One value of a device. Without `write` it is read-only. */
export interface Entry {
  /** Bytes. Without it, a write of any length fits and a read gives four. */
  readonly size?: 1 | 2 | 4;
  readonly read: () => number;
  /** Returns false for a value out of range. */
  readonly write?: (value: number) => boolean | void;
}

/** A device's answer to an SDO request. */
export interface Reply {
  readonly command: SdoReply;
  readonly index: number;
  readonly subIndex: number;
  readonly data: number;
}

const UNKNOWN_COMMAND = 0x05040001;

/** The object that holds drive parameter Pg-n. */
export function parameterObject(group: number, index: number): number {
  return CONSTANTS.parameterObjectBase + (group << 8) + index;
}

// In an expedited transfer, bits 2 and 3 of the command byte count the unused data bytes.
const unusedBits = (size: number): number => (4 - size) << 2;
const truncate = (value: number, size: number): number => (value >>> 0) % 2 ** (8 * size);

/** The CANopen objects of a device. Servo parameters and SDO requests both end up here. */
export class Dictionary {
  private readonly objects = new Map<number, readonly Entry[]>();
  /** Says which further objects exist, as plain storage that starts at 0. */
  stores: (index: number) => boolean = () => false;

  /** Defines an object by its entries, from sub-index 0 up. */
  define(index: number, ...entries: Entry[]): void {
    this.objects.set(index, entries);
  }

  value(index: number): number {
    return this.find(index)?.[0]?.read() ?? 0;
  }

  /** The command that writes an object whole. */
  writeCommand(index: number): SdoRequest {
    return SdoRequest.Write4Bytes | unusedBits(this.find(index)?.[0]?.size ?? 4);
  }

  request(command: number, index: number, subIndex: number, data: number): Reply {
    const reply = (answer: SdoReply, value: number): Reply => ({
      command: answer,
      index,
      subIndex,
      data: value,
    });
    const abort = (code: number): Reply => reply(SdoReply.Abort, code);
    if (!(command in SdoRequest)) return abort(UNKNOWN_COMMAND);
    const entries = this.find(index);
    const entry = entries?.[subIndex];
    if (!entry) return abort(entries ? SdoAbort.NoSuchSubIndex : SdoAbort.NoSuchObject);
    if (command === SdoRequest.Read) {
      const size = entry.size ?? 4;
      return reply(SdoReply.Read4Bytes | unusedBits(size), truncate(entry.read(), size));
    }
    const size = 4 - ((command >> 2) & 3);
    if (!entry.write) return abort(SdoAbort.ReadOnly);
    if (size !== (entry.size ?? size)) return abort(SdoAbort.WrongLength);
    if (entry.write(truncate(data, size)) === false) return abort(SdoAbort.OutOfRange);
    return reply(SdoReply.Written, 0);
  }

  private find(index: number): readonly Entry[] | undefined {
    if (!this.objects.has(index) && this.stores(index)) {
      let stored = 0;
      this.define(index, { read: () => stored, write: (value) => void (stored = value) });
    }
    return this.objects.get(index);
  }
}
