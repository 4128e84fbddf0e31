import type { LocalHost } from '../protocol/local-hosts.js';
import { CLOSED, TIMED_OUT, type Pipe } from './pipe.js';

/** To a host on this thread, which has answered by the time that `write` returns. */
export function openLocalPipe(host: LocalHost): Pipe {
  const replies: Buffer[] = [];
  let open = true;
  const end = host.accept({
    receive: (bytes) => replies.push(bytes),
    hangUp: () => (open = false),
  });
  return {
    write(bytes, length) {
      if (!open) return CLOSED;
      end.receive(Buffer.from(bytes.subarray(0, length)));
      return length;
    },
    read: (into) => replies.shift()?.copy(into) ?? (open ? TIMED_OUT : CLOSED),
    close: () => end.hangUp(),
  };
}
