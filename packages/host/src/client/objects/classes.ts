/** The client's classes, made from the generated table. Each member is one request. */
import { CLASSES } from '../../objects/generated/classes.js';
import type { MemberEntry } from '../../protocol/class-table.js';

/** How the members of an object reach the host. */
export interface Requests {
  get(target: object, name: string): unknown;
  call(target: object, name: string, args: readonly unknown[]): unknown;
}

function descriptorOf(requests: Requests, name: string, { kind }: MemberEntry): PropertyDescriptor {
  if (kind === 'property') {
    return {
      configurable: true,
      get(this: object) {
        return requests.get(this, name);
      },
    };
  }
  function call(this: object, ...args: unknown[]): unknown {
    try {
      return requests.call(this, name, args);
    } catch (error) {
      if (kind === 'async') return Promise.reject(error);
      throw error;
    }
  }
  return {
    configurable: true,
    writable: true,
    value: Object.defineProperty(call, 'name', { value: name }),
  };
}

/** Gives the function that makes an object of a class. It has no constants yet. */
export function classesOver(requests: Requests): (className: string) => object {
  const prototypes = new Map<string, object>();

  function prototypeOf(className: string): object {
    const { base, members } = CLASSES[className] ?? { members: {} };
    const prototype = Object.create(base?.prototype ?? Object.prototype) as object;
    for (const [name, member] of Object.entries<MemberEntry>(members)) {
      const key = name === 'dispose' || name === 'asyncDispose' ? Symbol[name] : name;
      if (member.kind !== 'constant')
        Object.defineProperty(prototype, key, descriptorOf(requests, name, member));
    }
    return prototype;
  }

  return (className) => {
    if (!prototypes.has(className)) prototypes.set(className, prototypeOf(className));
    const prototype = prototypes.get(className)!;
    const object = Object.create(prototype) as object;
    if (CLASSES[className]?.base) return object;
    // In-process most of these are plain objects, which can be spread and taken apart.
    for (const [name, { get, value }] of Object.entries(
      Object.getOwnPropertyDescriptors(prototype),
    )) {
      const own = get ? { get } : { value: (value as () => unknown).bind(object), writable: true };
      Object.defineProperty(object, name, { ...own, enumerable: true, configurable: true });
    }
    return object;
  };
}

/** An object of core's classes, whether it is a host's or this process's own. */
export function isMachineObject(value: object): boolean {
  return Object.values(CLASSES).some(({ base }) => base && value instanceof base);
}
