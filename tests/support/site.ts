import { join } from 'node:path';
import { createServer } from 'vite';
import { repository, ScratchFolder } from './scratch-folder.ts';

/** A running web server. */
export interface Site {
  /** Ends in a slash. */
  readonly url: string;
  close(): Promise<void>;
}

/** Serves a folder of the repository as `npm start` does, on a free loopback port. The game is `${url}asteroids/`. */
export async function serveSite(folder = 'examples'): Promise<Site> {
  // Servers that share a cache reload each other's pages.
  const cache = new ScratchFolder();
  const server = await createServer({
    configFile: join(repository, 'vite.config.ts'),
    root: join(repository, folder),
    cacheDir: cache.path,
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
      cache.remove();
    },
  };
}
