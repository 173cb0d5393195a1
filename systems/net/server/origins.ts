import type { IncomingHttpHeaders } from 'node:http';

const isLoopback = (hostname: string): boolean => /^(localhost|127(\.\d+){3}|\[?::1]?)$/.test(hostname);
const hostnameOf = (url: string): string | undefined =>
  URL.canParse(url) ? new URL(url).hostname : undefined;

/** Makes the test of whether a request's page may join a server that listens on `hostname`. */
export function originTest(
  hostname: string,
  origins: readonly string[] = [],
): (headers: IncomingHttpHeaders) => boolean {
  const listed = origins.map((origin) => {
    if (/^https?:\/\//i.test(origin) && URL.canParse(origin)) return new URL(origin).origin;
    throw new TypeError(`origins holds "${origin}"; give addresses such as https://example.com.`);
  });
  return ({ origin, host }) => {
    // Only browsers send an origin, and only they need keeping from a page that their user did not mean to play.
    if (origin === undefined || listed.includes(origin)) return true;
    const page = hostnameOf(origin);
    if (page === undefined) return false;
    // Any site can point a name of its own at loopback, so there the Host header proves nothing.
    return isLoopback(hostname) ? isLoopback(page) : page === hostnameOf(`http://${host}`);
  };
}
