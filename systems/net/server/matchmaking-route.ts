import type { IncomingHttpHeaders, IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';
import { NetError } from '../transports/net-error.ts';
import { type Reservation, reasonToText, type SeatRequest } from '../websocket/room-wire.ts';
import type { Matches } from './matches.ts';
import type { Matchmaker } from './matchmaker.ts';
import { newSecret } from './seat-link.ts';

const ROUTE = /^\/matchmake\/(joinOrCreate|create|joinById|reconnect)\/([\w-]{1,64})(\?|$)/;
const MAX_BODY_BYTES = 8192;

interface RouteOptions {
  readonly matchmaker: Matchmaker;
  readonly matches: Matches;
  readonly publicAddress: string | undefined;
  readonly onRequest: RequestListener;
  isAllowed(headers: IncomingHttpHeaders): boolean;
}

const textOrNothing = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

async function findSeat(
  { matchmaker, matches }: RouteOptions,
  [action, target]: readonly string[],
  body: Record<keyof SeatRequest, unknown>,
  request: IncomingMessage,
): Promise<Reservation> {
  const sessionId = newSecret();
  const identify = (): Promise<string | undefined> => matches.identify(textOrNothing(body.token), request);
  if (action === 'reconnect') {
    const earlierPage = textOrNothing(body.earlierPage);
    // Within one page the secret is enough: the token that it joined with may have run out since.
    const user = earlierPage && (await identify());
    return matchmaker.join(target, {
      sessionId,
      secret: textOrNothing(body.reconnectionToken) ?? '',
      earlierPage,
      user,
    });
  }
  const user = await identify();
  const applicant = { sessionId, user, client: matches.quota.clientOf(request, user) };
  if (action === 'joinById')
    return matchmaker.join(target, { ...applicant, role: body.role === 'spectator' ? body.role : undefined });
  return action === 'create' ? matchmaker.create(applicant, true) : matchmaker.joinOrCreate(applicant);
}

/**
 * Answers requests for a seat, and passes the rest to `onRequest`. It stands in for Colyseus's own route, which reads
 * a body of any size, from any page, and hands all of it to the room.
 */
export function matchmakingRoute(
  options: RouteOptions,
): (request: IncomingMessage, response: ServerResponse) => Promise<void> {
  const { isAllowed, onRequest, publicAddress = '' } = options;
  // A proxy may or may not take off the path by which it tells this process from the others.
  const prefix = publicAddress.replace(/^[^/]*|\/$/g, '');
  return async (request, response) => {
    const { headers, method, url: path = '' } = request;
    const url = path.startsWith(`${prefix}/matchmake/`) ? path.slice(prefix.length) : path;
    if (!url.startsWith('/matchmake/')) return onRequest(request, response);
    const reply = (status: number, body?: object): void => {
      // Every page may read its refusal; the check of origins is what keeps it out.
      response.writeHead(status, {
        'Access-Control-Allow-Origin': headers.origin ?? '*',
        'Access-Control-Allow-Credentials': 'true',
        'Access-Control-Allow-Headers': 'Content-Type, Authorization',
        'Content-Type': 'application/json',
        'X-Content-Type-Options': 'nosniff',
        Connection: 'close',
        Vary: 'Origin',
      });
      response.end(JSON.stringify(body));
    };
    const refuse = (status: number, message: string): void =>
      reply(status, { error: reasonToText(new NetError('refused', message)) });

    const [, action, target] = ROUTE.exec(url) ?? [];
    if (method === 'OPTIONS') return reply(204);
    if (method !== 'POST' || !action) return refuse(404, 'That is no request for a seat.');
    if (!isAllowed(headers))
      return refuse(403, `Pages from ${headers.origin} may not join; add that to the server's origins.`);
    // Node holds the body to this length.
    if (!(Number(headers['content-length']) <= MAX_BODY_BYTES))
      return refuse(413, `A request for a seat needs a Content-Length of at most ${MAX_BODY_BYTES} bytes.`);
    const body = await json(request).then(Object, () => undefined);
    if (!body) return refuse(400, 'A request for a seat must be JSON.');

    try {
      reply(200, await findSeat(options, [action, target], body, request));
    } catch (error) {
      if (!(error instanceof NetError)) throw error;
      reply(200, { error: reasonToText(error) });
    }
  };
}
