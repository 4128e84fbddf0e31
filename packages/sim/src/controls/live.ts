/** Wraps an object so that `before` runs ahead of each of its getters and methods. */
export function live<Controls extends object>(controls: Controls, before: () => void): Controls {
  const wrapped = {};
  for (const [name, { get, value }] of Object.entries(Object.getOwnPropertyDescriptors(controls))) {
    const original = (get ?? value) as (...args: unknown[]) => unknown;
    const call = (...args: unknown[]): unknown => {
      before();
      return original(...args);
    };
    const method = { value: call, writable: true };
    Object.defineProperty(wrapped, name, {
      enumerable: true,
      configurable: true,
      ...(get ? { get: call } : method),
    });
  }
  return wrapped as Controls;
}
