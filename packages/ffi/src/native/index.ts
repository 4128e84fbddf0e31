export { LibraryError, type LibraryErrorReason } from './errors.js';
export type { LibraryInfo, LibraryKind } from './library-info.js';
export { libraryInfo, loadDriver, type LoadOptions } from './load-driver.js';
