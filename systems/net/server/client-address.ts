import type { IncomingMessage } from 'node:http';
import { BlockList, isIPv4, isIPv6 } from 'node:net';

/** Loopback and private networks, where a proxy would be. */
const INTERNAL = new BlockList();
for (const subnet of [
  '10.0.0.0/8',
  '100.64.0.0/10',
  '127.0.0.0/8',
  '169.254.0.0/16',
  '172.16.0.0/12',
  '192.168.0.0/16',
  '::1/128',
  'fc00::/7',
  'fe80::/10',
]) {
  const [address, bits] = subnet.split('/');
  INTERNAL.addSubnet(address, Number(bits), isIPv6(address) ? 'ipv6' : 'ipv4');
}

/** Takes off brackets, a port and the prefix that maps IPv4 into IPv6. */
const bare = (text: string): string =>
  text
    .trim()
    .replace(/^\[(.*)](:\d+)?$/, '$1')
    .replace(/^(?:::ffff:)?(\d+(?:\.\d+){3})(:\d+)?$/i, '$1');

const isPublic = (address: string): boolean =>
  isIPv4(address) ? !INTERNAL.check(address, 'ipv4') : isIPv6(address) && !INTERNAL.check(address, 'ipv6');

/** The first 64 bits. One subscriber has all the addresses that share them. */
function networkOf(address: string): string {
  const [head, tail = []] = address.split('::').map((part) => part.split(':').filter(Boolean));
  const groups = [...head, ...Array(8 - head.length - tail.length).fill('0'), ...tail];
  return groups
    .slice(0, 4)
    .map((group) => Number.parseInt(group, 16))
    .join(':');
}

/**
 * The nearest public address that a request has come through, if any. Each proxy adds its peer to the end of
 * `X-Forwarded-For`, so what a client on the internet writes there itself is never reached.
 */
export function publicAddressOf({ headers, socket }: IncomingMessage): string | undefined {
  const hops = [...String(headers['x-forwarded-for'] ?? '').split(','), socket.remoteAddress ?? ''];
  const address = hops.map(bare).findLast(isPublic);
  return address && isIPv6(address) ? networkOf(address) : address;
}
