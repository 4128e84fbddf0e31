import type { Api } from '@pci-dmc/core';
import type { Observable } from 'rxjs';
import type { WatchOptions } from './options.js';

/** What the generated streams are made of: it polls one wrapper with fixed arguments. */
export type WatchCall = <Name extends keyof Api>(
  name: Name,
  args: Parameters<Api[Name]>,
  options: WatchOptions | undefined,
) => Observable<ReturnType<Api[Name]>>;
