// What the modules of data-modules.ts call at run time. It is bundled into ffi and core.
import { createRequire } from 'node:module';

// Loaded late, since each of Node's modules takes a millisecond or two. Any path finds them.
const builtIn = (name) => createRequire(process.execPath)(`node:${name}`);

/** Takes text, or bytes in base64 that are deflated text. Only the first has brackets. */
function unpacked(text) {
  if (/^[({]/.test(text)) return text;
  return builtIn('zlib').inflateRawSync(Buffer.from(text, 'base64')).toString();
}

/** A table that is put together from parts, each of which is parsed when one of its keys is read. */
export function deferredTable(parts) {
  const table = Object.create(null);
  for (const [keys, json] of parts) {
    let entries;
    for (const key of keys) {
      const get = () => (entries ??= JSON.parse(unpacked(json)))[key];
      Object.defineProperty(table, key, { get, enumerable: true, configurable: true });
    }
  }
  return Object.setPrototypeOf(table, Object.prototype);
}

/**
 * Stands in for the function that makes a chapter's wrappers. The first call of any compiles the
 * chapter, and puts the real wrappers in their places.
 */
export function deferredWrappers(filename, names, imports, code) {
  let create;
  return (driver) => {
    const stubs = Object.create(null);
    let wrappers;
    function load(api) {
      create ??= builtIn('vm').runInThisContext(unpacked(code), { filename })(...imports);
      wrappers ??= create(driver);
      // A function that the application has put there, such as a spy, stays.
      for (const name of names)
        if (api?.[name] === stubs[name]) Reflect.set(api, name, wrappers[name]);
    }
    for (const name of names) {
      stubs[name] = function (first, second) {
        if (!wrappers || this?.[name] === stubs[name]) load(this);
        return wrappers[name](first, second);
      };
    }
    return stubs;
  };
}
