/** The controlling client's second line, on which the host speaks unasked. */
import { connect } from 'node:net';
import { HEADER_BYTES, Message } from '../generated/protocol.js';
import { addressOf } from '../protocol/address.js';
import { CODE_AT, frameOf, FrameReader, jsonBody } from '../protocol/frames.js';
import { localHosts, type End } from '../protocol/local-hosts.js';
import type { Hello } from '../protocol/messages.js';

function endAt(address: string, receive: End['receive']): End {
  const local = localHosts().get(address);
  if (local) return local.accept({ receive, hangUp: () => undefined });
  // The next call finds out, and says, that the host has gone.
  const socket = connect(address).on('error', () => undefined);
  socket.on('data', receive).unref();
  return { receive: (bytes) => socket.write(bytes), hangUp: () => socket.destroy() };
}

/** Calls the listener with each notice, never inside a call, until the returned function is called. */
export function listen(
  name: string,
  hello: Hello,
  listener: (code: number, body: Buffer) => void,
): () => void {
  const reader = new FrameReader();
  const host = endAt(addressOf(name), (bytes) => {
    for (const frame of reader.read(bytes))
      process.nextTick(listener, frame.readUInt32LE(CODE_AT), frame.subarray(HEADER_BYTES));
  });
  host.receive(frameOf(Message.hello, 0, jsonBody({ ...hello, role: 'notices' })));
  return () => host.hangUp();
}
