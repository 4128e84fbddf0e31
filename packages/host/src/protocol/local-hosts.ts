/** A client's calls block its thread, so a host on that same thread is reached without a socket. */

/** One end of a line, as the other end sees it. */
export interface End {
  receive(bytes: Buffer): void;
  hangUp(): void;
}

export interface LocalHost {
  /** Gives the host's end of a new line. */
  accept(client: End): End;
  /** Resolves when a `hello` would be answered at once. */
  settled(): Promise<void>;
}

/** Other copies of this package read what is stored here: raise the version when it changes. */
const KEY = Symbol.for('@pci-dmc/host local hosts, version 1');

/** By address. */
export function localHosts(): Map<string, LocalHost> {
  return ((globalThis as { [KEY]?: Map<string, LocalHost> })[KEY] ??= new Map());
}
