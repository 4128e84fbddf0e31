/** A client's second line, on which the host speaks unasked. */
import { connect } from 'node:net';
import { HEADER_BYTES, Message } from '../generated/protocol.js';
import { addressOf } from '../protocol/address.js';
import { CODE_AT, frameOf, FrameReader, jsonBody } from '../protocol/frames.js';
import { localHosts, type End } from '../protocol/local-hosts.js';
import type { Hello } from '../protocol/messages.js';

/** Neither is called inside a call to the host. */
export interface NoticeListener {
  hear(code: number, body: Buffer): void;
  /** `greeted` is false if the host had not yet answered the hello. */
  onEnd(greeted: boolean): void;
}

function endAt(address: string, client: End): End {
  const local = localHosts().get(address);
  if (local) return local.accept(client);
  const socket = connect(address).on('error', () => undefined);
  socket.on('data', client.receive).on('close', client.hangUp).unref();
  return { receive: (bytes) => socket.write(bytes), hangUp: () => socket.destroy() };
}

/** Listens until the returned function is called. */
export function listen(name: string, hello: Hello, { hear, onEnd }: NoticeListener): () => void {
  const reader = new FrameReader();
  let greeted = false;
  const host = endAt(addressOf(name), {
    receive(bytes) {
      for (const frame of reader.read(bytes)) {
        // A microtask comes before simulated time moves on, as a promise's callback does.
        if (greeted)
          queueMicrotask(() => hear(frame.readUInt32LE(CODE_AT), frame.subarray(HEADER_BYTES)));
        greeted = true;
      }
    },
    hangUp: () => queueMicrotask(() => onEnd(greeted)),
  });
  host.receive(frameOf(Message.hello, 0, jsonBody({ ...hello, role: 'notices' })));
  return () => host.hangUp();
}
