import { canCallFromThread } from '@pci-dmc/core/internal';
import type { Producer } from './producer.js';
import { produceOnThread } from './thread-producer.js';
import { produceOnTimer } from './timer-producer.js';

/** Samples in this process, in the best way that the driver allows. */
export const produceHere: Producer = (order, ring, events) =>
  (canCallFromThread(order.system.driver) ? produceOnThread : produceOnTimer)(order, ring, events);
