/** Starting the library, and finding what is on each ring. */
import {
  CONSTANTS,
  deviceInfo,
  type CardModel,
  type DeviceKind,
  type DeviceType,
} from '@pci-dmc/ffi';
import { callOffThread, noCardFound } from '@pci-dmc/ffi/internal';
import { checkCard } from '../calls/addresses.js';
import { DmcError } from '../calls/errors.js';
import { remarkOrThrow } from '../calls/status.js';
import type { Connection } from './connection.js';

/** A device that the scan found. */
export interface NodeInfo {
  readonly id: number;
  /** A type that the spec does not know keeps its number. */
  readonly type: DeviceType;
  /** Such as `ServoA2`, or the number in hex. */
  readonly typeName: string;
  readonly kind: DeviceKind | 'unknown';
  /** Undefined if the device would not tell. */
  readonly firmware: number | undefined;
}

export interface CardInfo {
  readonly id: number;
  readonly model: CardModel;
  readonly version: number;
  readonly nodes: readonly NodeInfo[];
}

/** The card can take a moment to answer after its bus has come up. */
const VERSION_TIMEOUT_MS = 1000;

export function typeName(type: number): string {
  return deviceInfo(type)?.name ?? `0x${type.toString(16).padStart(8, '0')}`;
}

/** Throws as a wrapper does, for a call that ran off the event loop. */
export function checkStatus(
  { driver }: Connection,
  name: string,
  symbol: string,
  status: number,
  card?: number,
): void {
  if (status !== 0)
    remarkOrThrow(driver, { name, symbol }, status, card === undefined ? undefined : { card });
}

function unlessRefused<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof DmcError) return undefined;
    throw error;
  }
}

function identify({ api, links }: Connection, card: number, id: number): NodeInfo {
  const { type } = api.getDevicetype({ card, node: id });
  const firmware = unlessRefused(() => api.getSlaveVersion({ card, node: id }));
  unlessRefused(() => links.calibrate({ card, node: id }));
  return Object.freeze({
    id,
    type,
    typeName: typeName(type),
    kind: deviceInfo(type)?.kind ?? 'unknown',
    firmware,
  });
}

async function startCard(connection: Connection, card: number): Promise<CardInfo> {
  const { api, driver } = connection;
  checkStatus(
    connection,
    'pciInitial',
    '_DMC_01_pci_initial',
    await callOffThread(driver, '_DMC_01_pci_initial', card),
    card,
  );
  checkStatus(
    connection,
    'initialBus',
    '_DMC_01_initial_bus',
    await callOffThread(driver, '_DMC_01_initial_bus', card),
    card,
  );
  await connection.until(
    () => unlessRefused(() => api.getCardVersion({ card })) !== undefined,
    VERSION_TIMEOUT_MS,
  );
  const version = api.getCardVersion({ card });
  checkStatus(
    connection,
    'startRing',
    '_DMC_01_start_ring',
    await callOffThread(driver, '_DMC_01_start_ring', card, 0),
    card,
  );
  const nodes = api.getNodeTable({ card }).map((id) => identify(connection, card, id));
  return {
    id: card,
    version,
    model: version >> 4 === CONSTANTS.b01VersionNibble ? 'B01' : 'A01',
    nodes,
  };
}

/** Opens the library and starts every card. `touched` gets each card that then needs a reset. */
export async function scan(connection: Connection, touched: number[]): Promise<CardInfo[]> {
  const count = new Int16Array(1);
  checkStatus(
    connection,
    'open',
    '_DMC_01_open',
    await callOffThread(connection.driver, '_DMC_01_open', count),
  );
  if (count[0]! <= 0) throw noCardFound();
  const cards: CardInfo[] = [];
  for (let sequence = 0; sequence < count[0]!; sequence++) {
    const card = connection.api.getCardNoSeq({ sequence });
    // The dispatcher would index its table of cards with any number.
    checkCard({ name: 'openSystem' }, card);
    touched.push(card);
    cards.push(await startCard(connection, card));
  }
  return cards;
}
