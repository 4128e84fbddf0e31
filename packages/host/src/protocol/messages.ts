/** The bodies of the messages, which cross as JSON. */
import type { WriterSetup, ForeignStop, Revision } from '@pci-dmc/core/internal';
import type { Assumptions } from '@pci-dmc/ffi';
import type { ClientInfo, Role } from './info.js';

export const [MIN_SILENCE_MS, MAX_SILENCE_MS] = [20, 3_600_000];

export interface Hello extends ClientInfo {
  readonly version: number;
  readonly role: Role | 'notices';
  /** Chosen by the client, and the same on both of its lines. */
  readonly key: string;
  readonly simulated?: boolean;
  readonly silenceMs?: number;
  /** The program may take the drop-in library for Delta's. */
  readonly dropIn?: boolean;
}

export interface Welcome {
  readonly simulated: boolean;
  readonly assumptions: Assumptions;
  /** It serves the machine's objects, which the first release's host does not. */
  readonly objects?: boolean;
  /** Time passes only while a client waits for news. */
  readonly fast?: boolean;
}

export interface StopNotice extends ForeignStop {
  readonly controlLost: boolean;
}

/** Its rows are I32 in base64. */
type RevisionJson = Omit<Revision, 'rows'> & { readonly rows: string };

export type FeedStep =
  | { readonly step: 'open'; readonly setup: WriterSetup }
  | { readonly step: 'revise'; readonly revision: RevisionJson }
  | { readonly step: 'windDown'; readonly seconds: number }
  | { readonly step: 'state' | 'close' };

export type FeedMessage = FeedStep & { readonly card: number };

export function revisionFromJson({ rows, ...rest }: RevisionJson): Revision {
  return {
    ...rest,
    rows: new Int32Array(new Uint8Array(Buffer.from(String(rows), 'base64')).buffer),
  };
}
