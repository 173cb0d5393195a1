import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';
import { NetError } from '../transports/net-error.ts';
import { reasonToText } from '../websocket/room-wire.ts';
import type { Colyseus } from './colyseus.ts';

const ROUTE = /^\/matchmake\/(joinOrCreate|create|joinById|reconnect)\/([\w-]{1,64})(\?|$)/;
const MAX_BODY_BYTES = 8192;

export const isMatchmaking = ({ url = '' }: IncomingMessage): boolean => url.startsWith('/matchmake/');

const textOrNothing = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

/**
 * Passes requests for a seat on to Colyseus's matchmaker. It stands in for Colyseus's own route, which reads a body
 * of any size, from any page, and hands all of it to the room.
 */
export function matchmakingRoute(
  { matchMaker }: Colyseus,
  isAllowed: (headers: IncomingHttpHeaders) => boolean,
): (request: IncomingMessage, response: ServerResponse) => Promise<void> {
  return async (request, response) => {
    const { headers, method, url = '' } = request;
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

    const options = {
      token: textOrNothing(body.token),
      reconnectionToken: textOrNothing(body.reconnectionToken),
      isPrivate: action === 'create',
    };
    const context = { headers, ip: request.socket.remoteAddress ?? '', req: request };
    try {
      reply(200, await matchMaker.controller.invokeMethod(action, target, options, context));
    } catch (error) {
      const { code, message } = error as { code: number; message: string };
      reply(200, { code, error: message });
    }
  };
}
