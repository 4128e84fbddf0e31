/** What a host tells about itself and its clients. */
import type { LogEntry, Machine } from '@pci-dmc/core';

/** One client has control. Any number watch: they can read, and stop axes. */
export type Role = 'control' | 'watch';

/** A client, as it has named itself. */
export interface ClientInfo {
  readonly label: string;
  readonly pid: number;
}

/** What a host serves, and to whom. */
export interface HostInfo {
  readonly name: string;
  readonly pid: number;
  /** False for a real card. */
  readonly simulated: boolean;
  readonly controller?: ClientInfo;
  readonly watchers: readonly ClientInfo[];
  /** The host's cards, and its named axes and I/O. `openSystem` takes it as `machine`. */
  readonly machine: Machine;
  /** If the host keeps a log: its folder, and the last fault since the host started, as its line there. */
  readonly log?: { readonly folder: string; readonly lastFault?: LogEntry };
}
