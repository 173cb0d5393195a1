import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { httpStore, memoryStore } from 'bolide/saves';
import { saveHandler } from 'bolide/saves/server';

/** What `httpStore` asks and `saveHandler` answers, as heard on the wire: users write servers and clients to it. */
export async function saveRequests(): Promise<string[]> {
  const heard: string[] = [];
  const handle = saveHandler({ store: memoryStore(), games: ['GAME'], authenticate: () => 'owner' });
  const server = createServer(async (request, response) => {
    await handle(request, response);
    heard.push(`${request.method} ${request.url} -> ${response.statusCode}`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    const store = httpStore({ url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/` });
    await store.write('GAME', { name: 'NAME', time: 1, tick: 2, size: 1 }, new Uint8Array(1));
    await store.read('GAME', 'NAME');
    await store.read('GAME', 'MISSING');
    await store.list('GAME');
    await store.delete('GAME', 'NAME');
  } finally {
    server.close();
    server.closeAllConnections();
  }
  return heard;
}
