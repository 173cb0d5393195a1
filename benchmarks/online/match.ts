import { createRuntime, type Plugin, type Runtime } from 'bolide';
import {
  type ControllerApi,
  createHost,
  delayed,
  type Host,
  type HostOptions,
  type InProcessTransport,
  inProcess,
  type Transport,
} from 'bolide/net';
import { Enter, Exit, protocol } from './towing.ts';

/** What a WebSocket frame and Colyseus add to each small message. */
const FRAMING_BYTES = 4;

/** A connection's delay, in steps. */
export interface Line {
  readonly latency: number;
  readonly jitter: number;
  readonly seed?: number;
}

/** One client of a `Match`. */
export interface Client {
  readonly game: Runtime & { readonly controller: ControllerApi };
  readonly line: InProcessTransport;
  /** How many it has downloaded. */
  bytes: number;
  /** What its latest frame took, the reading of its messages included. */
  milliseconds: number;
  /** While it is set, the client gets no frames. */
  isHidden: boolean;
  /** How fast its clock runs, beside the host's. */
  clockRate: number;
  /** While it is set, messages in both directions wait in it. */
  held: (() => void)[] | undefined;
}

/** A host and its clients in one process, on a clock that moves a sixtieth of a second at a time. */
export class Match {
  readonly host: Host;
  readonly clients: Set<Client> = new Set();
  #time = 0;
  readonly #readingTimes = new Map<Client, number>();

  private constructor(host: Host) {
    this.host = host;
  }

  static async start(plugins: readonly Plugin[], options: Partial<HostOptions> = {}): Promise<Match> {
    const game = await createRuntime({ name: 'towing', seed: 7, plugins });
    const seating: Partial<HostOptions> = {
      onJoin: (seat) => seat.send(Enter()),
      onLeave: (seat) => seat.send(Exit()),
    };
    return new Match(await createHost({ game, protocol, ...seating, ...options }));
  }

  /** Adds a client. `plugins` begins with its controller. */
  async connect(delay: Line, plugins: (transport: Transport) => readonly Plugin[]): Promise<Client> {
    const line = inProcess(this.host);
    const client = { line, bytes: 0, milliseconds: 0, isHidden: false, clockRate: 1 } as Client;
    const slow = delayed(line, { ...delay, inStepsOf: this.host.game });
    const game = await createRuntime({ plugins: plugins(this.#watch(client, slow)) });
    this.clients.add(Object.assign(client, { game }));
    return client;
  }

  /** Gives each client a frame and the host a step, so many times. `before` is called ahead of each. */
  run(count: number, before?: (index: number) => void): void {
    for (let index = 0; index < count; index++) {
      this.#time += 1000 / 60;
      before?.(index);
      for (const client of this.clients) {
        if (client.isHidden) continue;
        const start = performance.now();
        client.game.frame(this.#time * client.clockRate);
        client.milliseconds = performance.now() - start + (this.#readingTimes.get(client) ?? 0);
      }
      this.#readingTimes.clear();
      this.host.game.step();
    }
  }

  async end(): Promise<void> {
    for (const { game } of [...this.clients, this.host]) await game.destroy();
  }

  /** Counts what a client receives, and holds its messages up when it is told to. */
  #watch(client: Client, transport: Transport): Transport {
    const pass = (task: () => void): void => void (client.held ? client.held.push(task) : task());
    return {
      connect: async (receiver, ticket) => {
        const read = (bytes: Uint8Array): void => {
          const start = performance.now();
          client.bytes += bytes.length + FRAMING_BYTES;
          receiver.onMessage(bytes);
          this.#readingTimes.set(client, (this.#readingTimes.get(client) ?? 0) + performance.now() - start);
        };
        const connection = await transport.connect(
          {
            role: receiver.role,
            onMessage: (bytes) => pass(() => read(bytes)),
            onClose: (error) => pass(() => receiver.onClose(error)),
          },
          ticket,
        );
        return { ...connection, send: (bytes) => pass(() => connection.send(bytes)) };
      },
    };
  }
}
