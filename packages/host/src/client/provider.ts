/** What core and rx have a host do for them. They find it on the driver. */
import type { Driver } from '@pci-dmc/core';
import type { SystemHost } from '@pci-dmc/core/internal';
import type { SamplingHost } from '@pci-dmc/rx/internal';
import { openHostedSystem } from './objects/system.js';
import type { Session } from './session.js';

export function hostProvider(session: Session, keepOutputs: boolean): SystemHost & SamplingHost {
  return {
    kind: 'host',
    async openSystem(driver: Driver, options) {
      if (!session.line.open) await session.beginAgain();
      return openHostedSystem(driver, session, options, keepOutputs);
    },
    sample: (axes, options) => session.objects().session.sample(axes, options),
  };
}
