// Hosts a game's zip as itch.io does: unpacked under a sub-path, in a frame of a page from another origin.
import { readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { unzipSync } from 'fflate';
import type { Browser } from 'playwright';
import { onTestFinished } from 'vitest';
import { openPage } from '../support/browser.ts';

const SUB_PATH = '/html/1234567/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.png': 'image/png' };

/** Listens on the loopback address until the test ends, and returns the port. */
async function serve(listener: RequestListener): Promise<number> {
  const server = createServer(listener);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return (server.address() as AddressInfo).port;
}

/** Opens a long page with the zipped game in a frame. Only the zip's own files are served, and only by their full names. */
export async function openZipInFrame(browser: Browser, zip: string) {
  const files = new Map(Object.entries(unzipSync(readFileSync(zip))));
  const gamePort = await serve(({ url = '' }, response) => {
    const file = url.startsWith(SUB_PATH) && files.get(decodeURIComponent(url.slice(SUB_PATH.length)));
    if (!file) return void response.writeHead(404).end();
    response.writeHead(200, { 'Content-Type': TYPES[extname(url)] ?? 'application/octet-stream' }).end(file);
  });
  const hostPort = await serve((_, response) => {
    response.writeHead(200, { 'Content-Type': 'text/html' }).end(
      `<!doctype html><body style="height: 300vh">
      <iframe src="http://127.0.0.1:${gamePort}${SUB_PATH}index.html" width="600" height="400" allow="gamepad; fullscreen"></iframe>`,
    );
  });
  const viewport = { width: 640, height: 480 };
  const { page, errors } = await openPage(browser, `http://127.0.0.1:${hostPort}/`, { viewport });
  onTestFinished(() => page.close());
  const [frame] = page.mainFrame().childFrames();
  return { page, frame, errors, names: [...files.keys()] };
}
