/** The C libraries that stand in for Delta's. Each function gives the path of the built file. */
import { compileLibrary, type CompileOptions } from './compile.js';

/** Records every call. The top of generated/probe.c says how to use it; probe.ts steers it. */
export function buildProbe(options?: CompileOptions): string {
  return compileLibrary(new URL('./generated/probe.c', import.meta.url), options);
}

/** Cards with servos that move in real time. The top of c/stand-in-card.c says what they do. */
export function buildStandInCard(options: CompileOptions = {}): string {
  const flags = ['-O2', ...(options.flags ?? [])];
  return compileLibrary(new URL('./c/stand-in-card.c', import.meta.url), { ...options, flags });
}
