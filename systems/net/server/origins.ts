import type { IncomingHttpHeaders } from 'node:http';

const isLoopback = (hostname: string): boolean => /^(localhost|127(\.\d+){3}|\[?::1]?)$/.test(hostname);
const hostnameOf = (url: string): string | undefined =>
  URL.canParse(url) ? new URL(url).hostname : undefined;

/** An address as a page's `Origin` header has it. `URL.origin` is "null" for the scheme of an app's web view. */
function originOf(address: string): string {
  const { protocol, host } = URL.canParse(address) ? new URL(address) : { protocol: '', host: '' };
  if (host !== '') return `${protocol}//${host}`.toLowerCase();
  throw new TypeError(
    `origins holds "${address}"; give addresses such as https://example.com or capacitor://localhost.`,
  );
}

/** Makes the test of whether a request's page may join a server that listens on `hostname`. */
export function originTest(
  hostname: string,
  origins: readonly string[] = [],
): (headers: IncomingHttpHeaders) => boolean {
  const listed = origins.map(originOf);
  return ({ origin, host }) => {
    // Only browsers send an origin, and only they need keeping from a page that their user did not mean to play.
    if (origin === undefined || listed.includes(origin.toLowerCase())) return true;
    const page = hostnameOf(origin);
    if (page === undefined) return false;
    // Any site can point a name of its own at loopback, so there the Host header proves nothing.
    return isLoopback(hostname) ? isLoopback(page) : page === hostnameOf(`http://${host}`);
  };
}
