// There is no network. The only sockets that work are the pairs that asyncio wakes itself with.
import { EAGAIN, ENETUNREACH, EPIPE, POLLIN, POLLOUT } from '../runtime/file-system.ts';
import { type Connection, connectSocket, disconnectSockets, fs } from '../runtime/pyodide.ts';

interface End {
  unread: number[];
  closed: boolean;
}

function fail(errno: number): never {
  throw new fs.ErrnoError(errno);
}

export const cutOffNetwork = (): void => disconnectSockets(() => fail(ENETUNREACH));

function connection(own: End, peer: End): Connection {
  return {
    poll: () => POLLOUT | (own.unread.length > 0 || peer.closed ? POLLIN : 0),
    send(bytes) {
      if (peer.closed) fail(EPIPE);
      for (const byte of bytes) peer.unread.push(byte);
    },
    receive(most) {
      if (own.unread.length > 0) return Uint8Array.from(own.unread.splice(0, most));
      return peer.closed ? null : fail(EAGAIN);
    },
    close() {
      own.closed = true;
    },
  };
}

export function joinSockets(first: number, second: number): void {
  const [one, other] = [first, second].map((): End => ({ unread: [], closed: false }));
  connectSocket(first, connection(one, other));
  connectSocket(second, connection(other, one));
}
