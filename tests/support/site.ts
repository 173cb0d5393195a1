import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createServer } from 'vite';

/** A running web server. */
export interface Site {
  /** Ends in a slash. */
  readonly url: string;
  close(): Promise<void>;
}

const repository = resolve(import.meta.dirname, '../..');

/** Serves a folder of the repository as `npm start` does, on a free loopback port. The game is `${url}asteroids/`. */
export async function serveSite(folder = 'examples'): Promise<Site> {
  // Servers that share a cache reload each other's pages.
  const cacheDir = await mkdtemp(join(tmpdir(), 'bolide-vite-'));
  const server = await createServer({
    configFile: join(repository, 'vite.config.ts'),
    root: join(repository, folder),
    cacheDir,
    logLevel: 'warn',
    server: { host: '127.0.0.1', port: 0, watch: null },
  });
  await server.listen();
  const url = server.resolvedUrls?.local[0];
  if (!url) throw new Error('Vite started but gave no address.');
  return {
    url,
    async close() {
      await server.close();
      await rm(cacheDir, { recursive: true, force: true });
    },
  };
}
