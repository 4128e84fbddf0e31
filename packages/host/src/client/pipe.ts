/** A stream of bytes to the host, on which both directions block. */
export interface Pipe {
  /** Each gives how many bytes it moved: at least one, or `CLOSED` or `TIMED_OUT`. */
  write(bytes: Uint8Array, length: number): number;
  read(into: Uint8Array): number;
  close(): void;
}

export const CLOSED = 0;
export const TIMED_OUT = -1;
