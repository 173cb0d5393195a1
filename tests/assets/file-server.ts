import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

/** A loopback server that delays, fails and counts requests. Paths have no leading slash. */
export async function serveFiles(files: Record<string, string | Uint8Array>) {
  const requests: string[] = [];
  /** Milliseconds before the answer. */
  const delays: Record<string, number> = {};
  /** How many more requests get a 503. */
  const failures: Record<string, number> = {};
  /** The status and headers of those failures, if not a plain 503. */
  const refusals: Record<string, [number, Record<string, string>?]> = {};
  const server = createServer((request, response) => {
    const path = decodeURIComponent(new URL(request.url ?? '', 'http://localhost').pathname.slice(1));
    if (!/^(|page\.js|favicon\.ico)$/.test(path)) requests.push(path);
    const [status, headers] = failures[path]-- > 0 ? (refusals[path] ?? [503]) : [path in files ? 200 : 404];
    const type = path === '' ? 'text/html; charset=utf-8' : 'application/octet-stream';
    const timer = setTimeout(() => {
      response.writeHead(status, { 'cache-control': 'no-store', 'content-type': type, ...headers });
      response.end(status === 200 ? files[path] : '');
    }, delays[path] ?? 0);
    response.on('close', () => clearTimeout(timer));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    files,
    requests,
    delays,
    failures,
    refusals,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
