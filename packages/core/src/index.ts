export { createApi } from './calls/create-api.js';
export { ArgumentError, DmcError } from './calls/errors.js';
export type { Api } from './generated/api.js';
export * from './generated/exports.js';
