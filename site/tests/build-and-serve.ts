// Builds the site once, and serves it as the plainest static host would: under a sub-path, and with no CORS headers.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, normalize } from 'node:path';
import { repository, ScratchFolder } from '../../tests/support/scratch-folder.ts';

const BASE = '/some/where else/';
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

export default async function buildAndServe({ provide }) {
  const scratch = new ScratchFolder();
  // SITE names a site that is built already.
  const folder = process.env.SITE ?? scratch.path;
  if (!process.env.SITE) {
    const { NODE_ENV: _, ...env } = process.env;
    const command = ['--import', 'tsx', 'site/build.ts', '--out', folder];
    execFileSync(process.execPath, command, { cwd: repository, env, stdio: 'inherit' });
  }
  const server = createServer(async (request, response) => {
    const path = decodeURIComponent(new URL(request.url, 'http://127.0.0.1').pathname).replace(
      /\/$/,
      '/index.html',
    );
    const file =
      path.startsWith(BASE) &&
      (await readFile(join(folder, normalize(path.slice(BASE.length - 1)))).catch(() => {}));
    if (file) response.writeHead(200, { 'Content-Type': TYPES[extname(path)] ?? 'text/plain' }).end(file);
    else response.writeHead(404).end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  provide('site', { folder, url: encodeURI(`http://127.0.0.1:${server.address().port}${BASE}`) });
  return () => {
    server.close();
    server.closeAllConnections();
    scratch.remove();
  };
}
