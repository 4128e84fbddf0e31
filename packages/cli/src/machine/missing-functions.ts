/** Tells a library that is old, or is one of Delta's two DLLs, from one that is broken. */
import { FUNCTIONS, type DriverSymbol, type LibraryInfo } from '@pci-dmc/ffi';
import { remedyForMissing } from '@pci-dmc/ffi/internal';
import { count } from '../terminal/words.js';

const NAMED = 6;
const SYMBOLS = Object.keys(FUNCTIONS) as DriverSymbol[];

export interface MissingFunctions {
  readonly findings: readonly string[];
  readonly remedies: readonly string[];
  /** Of the manual's functions. */
  readonly missing: readonly DriverSymbol[];
}

const isOfManual = (symbol: DriverSymbol): boolean => FUNCTIONS[symbol].since === undefined;

function named(symbols: readonly DriverSymbol[]): string {
  const more = symbols.length > NAMED ? ', and more (--json lists all)' : '';
  return symbols.slice(0, NAMED).join(', ') + more;
}

function remediesFor(symbols: readonly DriverSymbol[]): string[] {
  return [...new Set(symbols.map(remedyForMissing))].map((remedy) => {
    const helped = symbols.filter((symbol) => remedyForMissing(symbol) === remedy);
    return `${named(helped)}: ${remedy.replace('as `library`', 'with --library')}`;
  });
}

export function findMissingFunctions(library: LibraryInfo): MissingFunctions {
  const absent = library.missingFunctions();
  const missing = absent.filter(isOfManual);
  const belongsHere = (symbol: DriverSymbol): boolean =>
    (FUNCTIONS[symbol].onlyIn ?? library.kind) === library.kind;
  const usual = missing.filter((symbol) => !belongsHere(symbol) || FUNCTIONS[symbol].until);
  const unusual = missing.filter((symbol) => !usual.includes(symbol));
  const later = absent.filter((symbol) => !missing.includes(symbol) && belongsHere(symbol));
  const elsewhere = absent.length - missing.length - later.length;
  const refused = SYMBOLS.filter(
    (symbol) =>
      library.kind === 'dispatcher' &&
      FUNCTIONS[symbol].dispatcherRefuses &&
      isOfManual(symbol) &&
      !absent.includes(symbol),
  );
  const year = Math.max(...later.map((symbol) => FUNCTIONS[symbol].since!));
  const kind = library.kind === 'dispatcher' ? 'dispatcher' : 'card DLL';
  const findings = [
    unusual.length > 0 &&
      `It is broken, or not Delta's own: it lacks ${count(unusual.length, 'function')} that every known ${kind} has: ${named(unusual)}.`,
    usual.length > 0 &&
      `As is usual for a ${kind}, it lacks ${count(usual.length, 'function')} of the manual: ${named(usual)}.`,
    refused.length > 0 && `It refuses ${named(refused)}.`,
    later.length > 0 &&
      `It is older than the library of ${year}, and lacks ${count(later.length, 'later function')}. Everything else works without them.`,
    elsewhere > 0 &&
      `It lacks ${count(elsewhere, 'later function')} that only Delta's other DLL has.`,
    absent.length === 0 && 'No function is missing.',
  ];
  const remedies = [
    ...(unusual.length > 0
      ? ["Install Delta's driver package again. Until then, calls of what it lacks fail."]
      : []),
    ...remediesFor([...usual, ...refused]),
  ];
  return { findings: findings.filter((line) => line !== false), remedies, missing };
}
