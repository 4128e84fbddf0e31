import type { Driver } from '@pci-dmc/ffi';
import type { Connection } from '../../../connection/connection.js';
import type { Feed, FeedSetup } from './feed.js';
import { openLocalFeed } from './local-feed.js';

/** Shared with other copies of this package. */
const OPEN_FEED = Symbol.for('pci-dmc.openFeed');

type OpenFeed = (setup: FeedSetup) => Feed;

/** For a driver whose card is in another process, which then feeds the table for it. */
export function feedElsewhere(driver: Driver, open: OpenFeed): void {
  Object.assign(driver, { [OPEN_FEED]: open });
}

export function openFeed(connection: Connection, setup: FeedSetup): Feed {
  const elsewhere = (connection.driver as { [OPEN_FEED]?: OpenFeed })[OPEN_FEED];
  return elsewhere ? elsewhere(setup) : openLocalFeed(connection, setup);
}
