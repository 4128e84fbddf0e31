import type { Driver } from '@pci-dmc/ffi';
import type { Connection } from '../../../connection/connection.js';
import type { TableWriter, WriterSetup } from './table-writer.js';
import { openLocalWriter } from './local-writer.js';

/** Shared with other copies of this package. */
const OPEN_WRITER = Symbol.for('pci-dmc.openFeed');

type OpenWriter = (setup: WriterSetup) => TableWriter;

/** For a driver whose card is in another process, which then writes the table for it. */
export function writeElsewhere(driver: Driver, open: OpenWriter): void {
  Object.assign(driver, { [OPEN_WRITER]: open });
}

export function openWriter(connection: Connection, setup: WriterSetup): TableWriter {
  const elsewhere = (connection.driver as { [OPEN_WRITER]?: OpenWriter })[OPEN_WRITER];
  return elsewhere ? elsewhere(setup) : openLocalWriter(connection, setup);
}
