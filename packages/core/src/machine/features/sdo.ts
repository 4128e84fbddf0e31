import { formatAddress, SdoAbort, SdoReply, SdoRequest, type Address } from '@pci-dmc/ffi';
import { checkFlag, type Caller } from '../../calls/checks.js';
import { lowBits } from '../../calls/marshal.js';
import { checkWait, integer, type WaitOptions } from '../../calls/options.js';
import type { Connection } from '../../connection/connection.js';
import { DeviceError } from '../../connection/errors.js';
import { blame } from '../../connection/suspects.js';

/** The options of an SDO read. */
export interface SdoReadOptions extends WaitOptions {
  /** Default: 0. */
  readonly subIndex?: number;
  /** Reads the object as two's complement. Default: false. */
  readonly signed?: boolean;
  /** The size of the object. A signed read needs it only if the card does not tell. */
  readonly bytes?: 1 | 2 | 3 | 4;
}

/** The options of an SDO write. */
export interface SdoWriteOptions extends WaitOptions {
  /** The size of the object. */
  readonly bytes: 1 | 2 | 3 | 4;
  /** Default: 0. */
  readonly subIndex?: number;
}

/** A device refused an SDO request. */
export class SdoError extends Error {
  override readonly name: string = 'SdoError';

  constructor(
    action: string,
    /** One that the spec does not know keeps its number. */
    readonly abort: SdoAbort,
  ) {
    const meaning = SdoAbort[abort]?.replace(/\B[A-Z]/g, ' $&').toLowerCase() ?? 'unlisted reason';
    super(`${action} was refused: ${meaning} (abort 0x${abort.toString(16).padStart(8, '0')}).`);
  }
}

const TIMEOUT_MS = 1000;
const WRITES = [
  SdoRequest.Write1Byte,
  SdoRequest.Write2Bytes,
  SdoRequest.Write3Bytes,
  SdoRequest.Write4Bytes,
];
const READS = [SdoReply.Read1Byte, SdoReply.Read2Bytes, SdoReply.Read3Bytes, SdoReply.Read4Bytes];

/** The object dictionary of one node. */
export class Sdo {
  readonly #connection: Connection;
  readonly #address: Address;

  /** @internal */
  constructor(connection: Connection, address: Address) {
    this.#connection = connection;
    this.#address = address;
  }

  /** Reads an object of up to four bytes. Rejects with `SdoError` if the device aborts. */
  async read(index: number, options: SdoReadOptions = {}): Promise<number> {
    const call = this.#caller('read', index);
    const { subIndex = 0, signed = false } = checkWait(call, options, [
      'subIndex',
      'signed',
      'bytes',
    ]);
    checkFlag(call, 'signed', signed);
    if (options.bytes !== undefined) integer(call, 'bytes', options.bytes, 1, 4);
    const { command, data } = await this.#exchange(
      call,
      { index, subIndex },
      SdoRequest.Read,
      0,
      options,
    );
    if (command === SdoReply.Written) throw unexpected(call, command);
    const bytes = command === undefined ? options.bytes : READS.indexOf(command) + 1;
    // Bytes that an object does not have are 0, so only a sign needs the size.
    if (bytes !== undefined || !signed) return lowBits(data, 8 * (bytes ?? 4), signed);
    throw new DeviceError(
      `${call.name}: the reply does not tell the size, so give bytes. ${blame(['sdoReplyHead'])}`,
    );
  }

  /** Writes an object of up to four bytes. Rejects with `SdoError` if the device aborts. */
  async write(index: number, value: number, options: SdoWriteOptions): Promise<void> {
    const call = this.#caller('write', index);
    const { subIndex = 0, bytes } = checkWait(call, options, ['subIndex', 'bytes']);
    const span = 2 ** (8 * integer(call, 'bytes', bytes, 1, 4));
    integer(call, 'value', value, -span / 2, span - 1);
    const { command } = await this.#exchange(
      call,
      { index, subIndex },
      WRITES[bytes - 1]!,
      (value + span) % span,
      options,
    );
    if (command !== undefined && command !== SdoReply.Written) throw unexpected(call, command);
  }

  #caller(verb: string, index: number): Caller {
    return {
      name: `SDO ${verb} of 0x${Number(index).toString(16)} on ${formatAddress(this.#address)}`,
    };
  }

  #exchange(
    call: Caller,
    object: { index: number; subIndex: number },
    command: SdoRequest,
    data: number,
    { signal, timeoutMs = TIMEOUT_MS }: WaitOptions,
  ): Promise<{ command: SdoReply | undefined; data: number }> {
    const connection = this.#connection;
    const address = this.#address;
    const { api } = connection;
    const free = async (): Promise<void> => {
      signal?.throwIfAborted();
      if (await connection.until(() => !api.checkCanopenLock(address), timeoutMs, signal)) return;
      throw new DeviceError(
        `${call.name} timed out: the card's SDO channel stays busy. Try api.resetSdoChoke.`,
      );
    };
    // The card has one SDO channel for all its nodes.
    return connection.inTurn(`sdo ${address.card}`, async () => {
      await free();
      const byte = (n: number): number => (data >>> (8 * n)) & 0xff;
      api.sendMessage(address, {
        ...object,
        command,
        byte0: byte(0),
        byte1: byte(1),
        byte2: byte(2),
        byte3: byte(3),
      });
      await free();
      const reply = api.getMessage(address, object);
      const received =
        (reply.byte0 | (reply.byte1 << 8) | (reply.byte2 << 16) | (reply.byte3 << 24)) >>> 0;
      const answer = commandIn([reply.command, reply.objectIndex, reply.objectSubIndex], object);
      const aborted = answer === undefined ? isAbortCode(received) : answer === SdoReply.Abort;
      if (aborted) throw new SdoError(call.name, received);
      return { command: answer, data: received };
    });
  }
}

/**
 * The sources disagree on the order of a reply's first three outputs, so the command byte is
 * whichever of them is one, once the object's own numbers are set aside.
 */
function commandIn(
  head: number[],
  object: { index: number; subIndex: number },
): SdoReply | undefined {
  for (const own of [object.index, object.subIndex])
    if (head.includes(own)) head.splice(head.lastIndexOf(own), 1);
  return head.find((value) => value in SdoReply);
}

/** CiA 301 gives its abort codes a class of 5, 6 or 8, and a small number after it. */
function isAbortCode(data: number): boolean {
  return [5, 6, 8].includes(data >>> 24) && (data & 0x00f0ff00) === 0;
}

function unexpected(call: Caller, command: number): DeviceError {
  return new DeviceError(`${call.name} got the unexpected reply 0x${command.toString(16)}.`);
}
