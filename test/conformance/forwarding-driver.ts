/** The JavaScript end of generated/forwarding-library.c. */
import { loadDriver, type Driver, type DriverSymbol } from '@pci-dmc/ffi';
import koffi from 'koffi';
import { compileLibrary } from '../native/compile.js';
import type { Connect } from './workbench.js';

interface Argument {
  readonly kind: string;
  readonly value: number;
  readonly pointer: bigint | null;
}

const ARGUMENT = koffi.struct({ kind: 'str', value: 'double', pointer: 'void *' });
const RECEIVER = koffi.pointer(koffi.proto(null, 'int16_t', ['str', 'void *', 'int32_t']));

/** Compiles and loads the library. Each connection takes it over from the last. */
export function loadForwardingLibrary(): Connect {
  const path = compileLibrary(new URL('./generated/forwarding-library.c', import.meta.url));
  const library = koffi.load(path);
  const raiseInterrupt = library.func('void raise_interrupt(void *, uint16_t, uint16_t)');
  let target: Driver;

  function decode({ kind, value, pointer }: Argument): unknown {
    if (kind === 'number') return value;
    if (!pointer) return null;
    if (kind === 'text') return koffi.decode(pointer, 'char', -1);
    if (kind === 'handler')
      return (card: number, node: number) => raiseInterrupt(pointer, card, node);
    // A view, so that the target reads and writes the very memory that C was given.
    return new globalThis[kind as 'Int32Array'](koffi.view(pointer, value));
  }

  function receive(symbol: DriverSymbol, list: bigint, count: number): number {
    const args: Argument[] = count > 0 ? koffi.decode(list, ARGUMENT, count) : [];
    return Reflect.apply(target[symbol], target, args.map(decode)) ?? 0;
  }

  library.func('forward_calls_to', 'void', [RECEIVER])(koffi.register(receive, RECEIVER));
  return (next) => {
    target = next;
    return loadDriver({ library: path });
  };
}
