/** Fits a raw caller's writes of digital outputs in with those of the one owner. */
import { ErrorCode } from '@pci-dmc/ffi';
import { ALL_BITS, type OutputPort } from '../io/output-port.js';
import type { Outputs } from '../io/outputs.js';
import { exclusively } from '../threads/library-thread.js';

/** A write that follows a read within this time is taken to be a change of what was read. */
const READ_LASTS_MS = 1000;

/** One raw caller's reads and writes of ports. `send` makes its C call, and gives the status. */
export class PortWrites {
  constructor(
    private readonly outputs: Outputs,
    private readonly caller: 'owner' | 'client',
  ) {}

  noteRead(port: OutputPort, levels: number): void {
    port.rawReads[this.caller] = { levels, at: port.cycle.connection.clock.now() };
  }

  /** What the caller has read and writes back unchanged stays as it is now. */
  writePort(port: OutputPort, levels: number, send: (levels: number) => number): number {
    const read = this.#takeRead(port);
    return this.#write(port, read === undefined ? ALL_BITS : read ^ levels, levels, (mask) => {
      if (mask === ALL_BITS) return send(levels);
      // The table writer's thread switches outputs too, and must not come between read and write.
      return exclusively(port.cycle.connection.driver, () => {
        port.cycle.forgetPorts();
        return send((port.levels & ~mask) | (levels & mask));
      });
    });
  }

  writeOutput(port: OutputPort, bit: number, on: boolean, send: () => number): number {
    const mask = 1 << bit;
    return this.#write(port, mask, on ? mask : 0, (now) => (now ? send() : ErrorCode.NoError));
  }

  /** The port as the caller has just read it, if it has. A read serves one write. */
  #takeRead(port: OutputPort): number | undefined {
    const read = port.rawReads[this.caller];
    port.rawReads[this.caller] = undefined;
    const recent = read && port.cycle.connection.clock.now() - read.at <= READ_LASTS_MS;
    return recent || this.outputs.bitsOn(port).some(({ path }) => path) ? read?.levels : undefined;
  }

  /** An output that a pause holds gets its new level when the pause is over. */
  #write(port: OutputPort, mask: number, levels: number, send: (mask: number) => number): number {
    let now = mask;
    // A loop, since webpack's minifier makes a syntax error of the same in one expression.
    for (const bit of this.outputs.bitsOn(port, mask))
      if (bit.defer((levels & bit.mask) !== 0)) now &= ~bit.mask;
    const status = send(now);
    if (status !== ErrorCode.NoError) return status;
    port.supersede(now);
    this.outputs.noteWritten(port, mask);
    return status;
  }
}
