import { join } from 'node:path';
import { build, preview } from 'vite';
import { repository, ScratchFolder } from './scratch-folder.ts';

/** Builds the `index.html` of a folder and serves it on a free loopback port. `handle` sees each request first. */
export async function servePage(root, handle = (_request, _response, next) => next()) {
  const output = new ScratchFolder();
  const config = {
    configFile: join(repository, 'vite.config.ts'),
    root,
    logLevel: 'error',
    plugins: [{ name: 'handle', configurePreviewServer: (server) => void server.middlewares.use(handle) }],
    build: { outDir: output.path },
    preview: { host: '127.0.0.1', port: 0 },
  };
  await build(config);
  const server = await preview(config);
  return {
    url: server.resolvedUrls.local[0],
    async close() {
      await server.close();
      output.remove();
    },
  };
}
