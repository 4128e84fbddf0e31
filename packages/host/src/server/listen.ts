/** The socket or named pipe, which only this user of this computer can reach. */
import { once } from 'node:events';
import { chmodSync, mkdirSync, rmSync } from 'node:fs';
import { connect, createServer, type Server, type Socket } from 'node:net';
import { dirname } from 'node:path';
import { MAX_BODY_BYTES } from '../generated/protocol.js';
import { checkFolder, ON_WINDOWS } from '../protocol/address.js';
import { HostError } from '../protocol/errors.js';
import type { LocalHost } from '../protocol/local-hosts.js';
import { keepPipePrivate } from './private-pipe.js';

const MAX_LINES = 512;
/** A client that lets more than this pile up has stopped reading. */
const MAX_UNREAD_BYTES = 2 * MAX_BODY_BYTES;

function attach(socket: Socket, host: LocalHost): void {
  const line = host.accept({
    receive(bytes) {
      if (socket.writableLength > MAX_UNREAD_BYTES) line.hangUp();
      else socket.write(bytes);
    },
    hangUp: () => socket.destroy(),
  });
  const hangUp = (): void => line.hangUp();
  socket.on('data', (bytes) => line.receive(bytes));
  socket.on('end', hangUp).on('error', hangUp).on('close', hangUp);
}

/** Tells whether the address was free. */
async function tryToListen(server: Server, address: string): Promise<boolean> {
  try {
    await once(server.listen({ path: address, exclusive: true }), 'listening');
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') return false;
    throw error;
  }
}

/** Tells whether no host answers. One that was killed has left its socket behind, which is removed. */
async function vacate(address: string): Promise<boolean> {
  const probe = connect(address);
  const cause = await once(probe, 'connect').then(
    () => undefined,
    (error: NodeJS.ErrnoException) => error.code,
  );
  probe.destroy();
  if (cause === 'ECONNREFUSED' && !ON_WINDOWS) rmSync(address, { force: true });
  return cause === 'ECONNREFUSED' || cause === 'ENOENT';
}

/** Gives the function that stops listening. */
export async function listen(name: string, address: string, host: LocalHost): Promise<() => void> {
  let guarded = !ON_WINDOWS;
  const server = createServer((socket) => (guarded ? attach(socket, host) : socket.destroy()));
  server.maxConnections = MAX_LINES;
  if (!ON_WINDOWS) {
    mkdirSync(dirname(address), { recursive: true, mode: 0o700 });
    checkFolder(address);
  }
  if (!(await vacate(address)) || !(await tryToListen(server, address)))
    throw new HostError(
      'name-taken',
      `A host named "${name}" is running already. Use it, end it, or choose another name.`,
    );

  // A client that could not be accepted finds that out by itself.
  server.on('error', () => undefined);
  const close = (): void => {
    process.off('exit', close);
    server.close();
  };
  process.on('exit', close);
  try {
    if (ON_WINDOWS) await keepPipePrivate(address);
    else chmodSync(address, 0o600);
  } catch (error) {
    close();
    throw error;
  }
  guarded = true;
  return close;
}
