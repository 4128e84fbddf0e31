export { connect, findHost, simulatorOf } from './connect.js';
export type { ConnectOptions, FindOptions, HostConnection } from './connect.js';
export { HostError, type HostErrorReason } from './protocol/errors.js';
export type { ClientInfo, HostInfo, Role } from './protocol/info.js';
export { serve, type Control, type Host, type ServeOptions } from './serve.js';
