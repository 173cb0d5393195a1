import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { build, type InlineConfig, normalizePath, type Plugin, preview } from 'vite';
import { repository, ScratchFolder } from './scratch-folder.ts';

/** A running web server. */
export interface Site {
  /** Ends in a slash. */
  readonly url: string;
  close(): Promise<void>;
}

/** Runs each example under `checks()`. `openPage` counts a warning from that as an error. */
export const withChecks: Plugin = {
  name: 'with-checks',
  enforce: 'pre',
  transform(code, file) {
    if (!file.startsWith(normalizePath(join(repository, 'examples'))) || file.endsWith('?raw'))
      return undefined;
    return code.replaceAll(
      "from 'bolide';",
      `from ${JSON.stringify(join(import.meta.dirname, 'checked-bolide.ts'))};`,
    );
  },
};

/**
 * Serves the examples under one folder, or all of them, on a free loopback port: the game is `${url}asteroids/`.
 * They are built first, since a development server is slow to load and may reload a page in mid-test.
 */
export async function serveSite(folder = '', plugins: Plugin[] = []): Promise<Site> {
  const root = join(repository, 'examples', folder);
  const pages = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter(
    (file) => file.split(sep).at(-1) === 'index.html',
  );
  const output = new ScratchFolder();
  const config = {
    configFile: join(repository, 'vite.config.ts'),
    logLevel: 'error',
    plugins: [withChecks, ...plugins],
    build: {
      outDir: output.path,
      minify: false,
      rolldownOptions: { input: pages.map((page) => join(root, page)) },
    },
    preview: { host: '127.0.0.1', port: 0 },
  } satisfies InlineConfig;
  await build(config);
  const server = await preview(config);
  const url = server.resolvedUrls?.local[0];
  if (!url) throw new Error('Vite started but gave no address.');
  return {
    url,
    async close() {
      await server.close();
      output.remove();
    },
  };
}
