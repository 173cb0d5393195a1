import type { IncomingMessage, RequestListener } from 'node:http';
import type { Runtime } from '../../../src/index.ts';
import type { HostOptions } from '../host/host-options.ts';

/** Where `serve` listens and whom it admits. The options of a host apply to each room. */
export interface ServeOptions<Game extends Runtime = Runtime>
  extends Omit<HostOptions<Game>, 'game' | 'room'> {
  /** Makes the headless game of a new room. The server starts it, and destroys it when the room is empty. */
  readonly createGame: (room: string) => Game | Promise<Game>;
  /** The default is 2567; 0 takes any free port. */
  readonly port?: number;
  /** The default is `127.0.0.1`, which only this machine reaches. `0.0.0.0` is every network. */
  readonly hostname?: string;
  /** The most rooms in this process. The default is 50. */
  readonly maxRooms?: number;
  /**
   * How many seats one client may have in this process, and in how many rooms before it may open no more. The
   * defaults are 32 and half of `maxRooms`. Loopback and private addresses are limited only if this option is given.
   */
  readonly perClient?: { readonly seats?: number; readonly rooms?: number };
  /**
   * Says who has this token, or gives undefined to refuse them, before any room is made or seat taken. The answer
   * becomes `seat.user`. Without it, everyone is admitted.
   */
  readonly authenticate?: (
    token: string | undefined,
    request: IncomingMessage,
  ) => string | undefined | Promise<string | undefined>;
  /** Pages that may join, such as `https://example.com` or `capacitor://localhost`, beside those from the server's own host. */
  readonly origins?: readonly string[];
  /** Answers every HTTP request but matchmaking, as for a page or `saveHandler`. The default is a 404. */
  readonly onRequest?: RequestListener;
  /** Shares matchmaking with every process that names this Redis, such as `redis://127.0.0.1:6379`. */
  readonly redis?: string;
  /** How clients reach this very process, as `host:port/path`. With `redis`, the default is where it listens. */
  readonly publicAddress?: string;
}
