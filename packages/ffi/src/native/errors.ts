/** Every way in which loading fails, each with its own words and remedy. */
import { CONSTANTS } from '../generated/constants.js';
import { FUNCTIONS, type DriverSymbol } from '../generated/driver.js';

/** Why the library cannot be used. Later releases may add reasons. */
export type LibraryErrorReason =
  | 'not-found'
  | 'wrong-bitness'
  | 'card-library-missing'
  | 'not-delta'
  | 'not-windows'
  | 'load-failed'
  | 'no-card'
  | 'missing-function'
  | 'disputed-arguments'
  | 'buffer-overrun'
  | 'card-in-use'
  | 'busy';

/** Delta's library could not be loaded or entered. The message ends with the remedy. */
export class LibraryError extends Error {
  override readonly name = 'LibraryError';
  /** The kind of failure, for programs to tell apart. */
  readonly reason: LibraryErrorReason;
  /** What to do about it. */
  readonly remedy: string;

  constructor(reason: LibraryErrorReason, problem: string, remedy: string, options?: ErrorOptions) {
    super(`${problem}${problem.includes('\n') ? '\n' : ' '}${remedy}`, options);
    this.reason = reason;
    this.remedy = remedy;
  }
}

const NAME_IT = 'give its file or folder as `library` or in PCI_DMC_LIBRARY';
const SIMULATE = 'use createSimulator() from @pci-dmc/sim';

const listed = (places: readonly string[]): string =>
  places.map((place) => `\n  ${place}`).join('');

/** `names` were sought in each of `places`; without names, the places are whole paths. */
export function notFound(places: readonly string[], names: readonly string[] = []): LibraryError {
  const sought = names.length > 0 ? `Looked for ${names.join(', ')} in:` : 'Tried:';
  return new LibraryError(
    'not-found',
    `Delta's PCI-DMC library was not found. ${sought}${listed(places)}`,
    `Install Delta's driver package, or ${NAME_IT}. The current directory is searched only for a path that starts with "./".`,
  );
}

export function wrongBitness(path: string, library: string, node: string): LibraryError {
  return new LibraryError(
    'wrong-bitness',
    `${path} is a ${library} DLL, but this Node.js is ${node}.`,
    `Use a ${node} DLL or a ${library} Node.js. The file's name does not tell its bitness.`,
  );
}

export function cardLibraryMissing(
  dispatcher: string,
  name: string,
  folders: readonly string[],
): LibraryError {
  return new LibraryError(
    'card-library-missing',
    `${dispatcher} needs the card DLL ${name}, which is in none of these folders:${listed(folders)}`,
    `Copy ${name} from the same driver package into the dispatcher's folder.`,
  );
}

export function notDelta(path: string, why: string): LibraryError {
  return new LibraryError(
    'not-delta',
    `${path} is not Delta's PCI-DMC library: ${why}.`,
    `Find ${CONSTANTS.dispatcher64} (32-bit: ${CONSTANTS.dispatcher32}) in Delta's driver package, and ${NAME_IT}.`,
  );
}

export function notWindows(platform: string): LibraryError {
  return new LibraryError(
    'not-windows',
    `Delta's PCI-DMC library runs only on Windows, and this is ${platform}.`,
    `To work without a card, ${SIMULATE}.`,
  );
}

export function loadFailed(path: string, cause: unknown, remedy: string): LibraryError {
  const [why = ''] = (cause instanceof Error ? cause.message : String(cause)).split('\n');
  const problem = `${path} could not be loaded: ${why.trim().replace(/\.$/, '')}.`;
  return new LibraryError('load-failed', problem, remedy, cause instanceof Error ? { cause } : {});
}

/** For when the library opens and counts no cards. */
export function noCardFound(): LibraryError {
  return new LibraryError(
    'no-card',
    "Delta's library opened, but found no PCI-DMC card.",
    `Check that the card is seated and that Device Manager lists it without a warning. To work without a card, ${SIMULATE}.`,
  );
}

/** What to do when the loaded library lacks or refuses a function. */
export function remedyForMissing(symbol: DriverSymbol): string {
  const { onlyIn, dispatcherRefuses, since, until } = FUNCTIONS[symbol];
  const cardLibrary = `give ${CONSTANTS.cardLibrary64} (32-bit: ${CONSTANTS.cardLibrary32})`;
  const orLater = since ? ` of ${since} or later` : '';
  if (until)
    return `No known dispatcher has it, and later card DLLs may lack it too: ${cardLibrary} of ${until} as \`library\`.`;
  if (dispatcherRefuses)
    return `The dispatcher refuses it, but the card DLL declares it: ${cardLibrary} as \`library\`.`;
  if (onlyIn === 'cardLibrary')
    return `Only the card DLL is known to have it: ${cardLibrary}${orLater} as \`library\`.`;
  if (onlyIn === 'dispatcher')
    return `Only the dispatcher has it: give ${CONSTANTS.dispatcher64} (32-bit: ${CONSTANTS.dispatcher32}) as \`library\`.`;
  return `Install a version of Delta's driver package${orLater || ' that has it'}. Other functions still work.`;
}

export function missingFunction(symbol: DriverSymbol, path: string): LibraryError {
  const problem = `${path} does not export ${symbol}.`;
  return new LibraryError('missing-function', problem, remedyForMissing(symbol));
}

export function disputedArguments(symbol: DriverSymbol): LibraryError {
  return new LibraryError(
    'disputed-arguments',
    `${symbol} was not called: the sources disagree on its number of arguments, and in a 32-bit process the wrong number corrupts the stack.`,
    'Use a 64-bit Node.js and library.',
  );
}

export function busy(symbol: DriverSymbol, running: DriverSymbol): LibraryError {
  return new LibraryError(
    'busy',
    `${symbol} was not called, because ${running} is still running on another thread.`,
    'Wait until the system has opened or closed.',
  );
}
