/** What the machine layer and the sampler need in order to use a library from other threads. */
import type { CompleteDriver, Driver, DriverSymbol } from '../generated/driver.js';
import type { NativeCall } from './bind.js';
import type { AroundCall } from './gate.js';
import { registry } from './registry.js';

/**
 * Makes a slow call off the event loop, after any earlier one. Until it ends, synchronous calls
 * throw, except `_DMC_01_close`, which waits its turn. While calls are intercepted it runs on this
 * thread, inside the interceptor. A driver that is not native is simply called.
 */
export async function callOffThread<Name extends DriverSymbol>(
  driver: Driver,
  symbol: Name,
  ...args: Parameters<CompleteDriver[Name]>
): Promise<ReturnType<CompleteDriver[Name]>> {
  const control = registry().controls.get(driver);
  const status = control
    ? await control.callOffThread(symbol, args)
    : (driver[symbol] as NativeCall)(...args);
  return status as ReturnType<CompleteDriver[Name]>;
}

/**
 * Routes this thread's calls into the driver's library through `around`, until the returned
 * function is called. A function that was read from the driver earlier may be bare, and escapes.
 */
export function interceptCalls(driver: Driver, around: AroundCall): () => void {
  const control = registry().controls.get(driver);
  if (!control) throw new TypeError('Only a driver from loadDriver can be intercepted.');
  return control.gate.intercept(around);
}
