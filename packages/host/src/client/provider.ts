/** What core and rx have a host do for them. They find it on the driver. */
import type { System } from '@pci-dmc/core';
import { closedError, type SystemHost } from '@pci-dmc/core/internal';
import type { SamplingHost } from '@pci-dmc/rx/internal';
import type { Session } from './session.js';

export function hostProvider(session: Session, keepOutputs: boolean): SystemHost & SamplingHost {
  return {
    kind: 'host',
    sample: (axes, options) => session.objects().session.sample(axes, options),
    readSignals: (wanted) => session.objects().session.readSignals(wanted),
    async openView(driver, machine) {
      if (!session.line.open) await session.beginAgain();
      const remote = session.objects();
      let system: System;
      try {
        system = remote.session.openSystem({ machine, keepOutputs });
      } catch (error) {
        // The refusal of a second system must leave the first its line.
        if (!session.hasSystem) driver._DMC_01_close();
        throw error;
      }
      session.hasSystem = true;
      return {
        system,
        secure: (why) => remote.session.secure(why),
        close: (whileReadable) => remote.session.closeSystem([whileReadable]),
        leave(orderly) {
          if (orderly) remote.takeNews();
          remote.readLastValues();
          remote.end(closedError);
          if (!session.owns(remote)) return;
          if (orderly) driver._DMC_01_close();
          else session.end();
        },
      };
    },
  };
}
