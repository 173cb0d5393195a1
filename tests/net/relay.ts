import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** A TCP relay on loopback, which stands for the line between a client and a server. */
export async function startRelay(port) {
  const sockets = new Set();
  /** What waits for the end of a stall, or undefined while the line is clear. */
  let held: (() => unknown)[] | undefined;
  const pass = (task) => (held ? held.push(task) : task());
  const relay = {
    url: '',
    /** Sees each chunk before it is passed on, with its place among its socket's chunks. It may cut or stall. */
    watch: (_chunk) => {},
    /** Breaks every connection. */
    cut() {
      for (const socket of sockets) socket.destroy();
    },
    /** Nothing gets through, on old connections or new, and neither end is told. */
    stall() {
      held ??= [];
    },
    /** Delivers all that has waited, as TCP does. */
    resume() {
      const tasks = held ?? [];
      held = undefined;
      for (const task of tasks) task();
    },
    /** The connections so far stay open and carry nothing more. New ones work. */
    freeze() {
      for (const socket of sockets)
        for (const name of ['data', 'end', 'close']) socket.removeAllListeners(name);
    },
    close() {
      relay.cut();
      server.close();
    },
  };

  const server = createServer({ allowHalfOpen: true }, (near) => {
    const far = connect({ port, host: '127.0.0.1', allowHalfOpen: true });
    let isSocket = false;
    let count = 0;
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from.setNoDelay());
      from.on('error', () => {}).on('end', () => pass(() => to.end()));
      from.on('close', () => pass(() => to.end()));
      from.on('data', (bytes) => {
        isSocket ||= bytes.includes('websocket');
        relay.watch({ isSocket, isFromClient: from === near, index: count++ });
        pass(() => to.write(bytes));
      });
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  relay.url = `ws://127.0.0.1:${server.address().port}`;
  return relay;
}
