/** What core and rx have a host do for them, because the C API has no call for it. */
import {
  writeElsewhere,
  shareDriver,
  type TableWriter,
  type WriterSetup,
} from '@pci-dmc/core/internal';
import type { Driver } from '@pci-dmc/ffi';
import { sampleElsewhere, type FrameRequest, type FrameSource } from '@pci-dmc/rx/internal';
import { Message } from '../generated/protocol.js';
import { revisionToJson, type FeedStep } from '../protocol/messages.js';
import type { Session } from './session.js';

function sampleOnHost({ line }: Session, request: FrameRequest): FrameSource {
  const sampler = line.ask<{ id: number }>(Message.startSampling, request);
  return {
    take: () =>
      new Float64Array(new Uint8Array(line.askForBytes(Message.takeSamples, sampler)).buffer),
    stop: () => line.ask(Message.stopSampling, sampler),
  };
}

function feedOnHost({ line }: Session, setup: WriterSetup): TableWriter {
  const ask = <Reply>(step: FeedStep): Reply =>
    line.ask(Message.feed, { card: setup.card, ...step });
  let open = true;
  ask({ step: 'open', setup });
  return {
    revise: (revision) =>
      ask<{ inTime: boolean }>({ step: 'revise', revision: revisionToJson(revision) }).inTime,
    windDown: (seconds) => ask<{ lastRow: number }>({ step: 'windDown', seconds }).lastRow,
    state: () => ask({ step: 'state' }),
    close() {
      // A second call could end the card's next table.
      if (open) ask({ step: 'close' });
      open = false;
    },
  };
}

export function offerServices(driver: Driver, session: Session, keepOutputs: boolean): void {
  shareDriver(driver, {
    keepOutputs,
    get watching() {
      return session.watching;
    },
    get assumptions() {
      return session.welcome.assumptions;
    },
    recall: (address) => session.line.ask(Message.recall, address),
    remember: (address, memory) => session.line.ask(Message.remember, { ...address, ...memory }),
    entrust: (orders) => session.line.ask(Message.entrust, orders),
    onStop: (listener) => void (session.onStop = listener),
  });
  writeElsewhere(driver, (setup) => feedOnHost(session, setup));
  sampleElsewhere(driver, (request) => sampleOnHost(session, request));
}
