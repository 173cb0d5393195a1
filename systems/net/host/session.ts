import { TokenBucket } from '../../../src/for-plugins.ts';
import type { Command, Runtime } from '../../../src/index.ts';
import type { Codec, Message } from '../codecs/codec.ts';
import type { Protocol } from '../protocol/define-protocol.ts';
import { mismatchOf } from '../protocol/greeting.ts';
import type { InputMessage } from '../protocol/messages.ts';
import { InputQueue } from '../replication/input-queue.ts';
import type { Replicator } from '../replication/replicator.ts';
import { NetError } from '../transports/net-error.ts';
import { clientCommand } from './client-command.ts';
import type { HostLimits } from './limits.ts';
import type { Guest, Link } from './link.ts';

/** A client's step comes back to everyone in the acks, where sums of it must still be exact. */
const MAX_STEP = 2 ** 40;

/** What the sessions of one host share. */
export interface HostContext {
  readonly game: Runtime;
  readonly protocol: Protocol;
  readonly codecs: readonly Codec[];
  readonly limits: HostLimits;
  readonly replicator: Replicator;
  /** In seconds. */
  now(): number;
  onError(error: unknown): void;
}

/** What a session tells its host. */
export interface SessionListener {
  allow(command: Command): boolean;
  /** At the first hello only. */
  onJoin(): void;
  /** At each later hello. */
  onReturn(): void;
  onLose(): void;
  onEnd(reason: NetError | undefined): void;
}

/** A connection that has said hello. */
interface Channel {
  readonly codec: Codec;
  readonly inputs: InputQueue;
  /** The limit, and room for the welcome, which may be larger than that by itself. */
  readonly backlogBytes: number;
}

/** One client, from taking its seat to losing it, over any number of connections. It checks all that it receives. */
export class Session implements Guest {
  channel: Channel | undefined;
  hasJoined = false;
  readonly #player: number;
  readonly #context: HostContext;
  readonly #listener: SessionListener;
  readonly #messages: TokenBucket;
  readonly #commands: TokenBucket;
  #link: Link;
  #state: 'open' | 'lost' | 'ended' = 'open';
  /** When the wait for a hello, or for a lost client, began. */
  #since: number;

  constructor(player: number, link: Link, context: HostContext, listener: SessionListener) {
    this.#player = player;
    this.#link = link;
    this.#context = context;
    this.#listener = listener;
    this.#since = context.now();
    this.#messages = new TokenBucket(context.limits.messagesPerSecond, this.#since);
    this.#commands = new TokenBucket(context.limits.commandsPerSecond, this.#since);
  }

  receive(bytes: Uint8Array): void {
    if (this.#state !== 'open') return;
    this.#guarded(() => {
      const { messageBytes, messagesPerSecond } = this.#context.limits;
      if (bytes.length > messageBytes)
        throw new NetError(
          'malformed',
          `A message is ${bytes.length} bytes; the server takes ${messageBytes}.`,
        );
      if (!this.#messages.spend(1, this.#context.now()))
        throw new NetError('flooding', `The client sent more than ${messagesPerSecond} messages a second.`);
      if (!this.channel) return this.#greet(bytes);
      const message = this.channel.codec.decode(bytes);
      if (message.type !== 'input')
        throw new NetError('malformed', `The client sent a ${message.type} out of turn.`);
      this.#take(message, this.channel);
    });
  }

  lose(): void {
    if (this.#state !== 'open') return;
    this.#wait('lost');
    this.#listener.onLose();
  }

  resume(link: Link): void {
    if (this.#state === 'ended') {
      link.end(new NetError('expired', 'The seat is no longer kept; join again.'));
    } else {
      this.#link = link;
      this.#wait('open');
    }
  }

  leave(): void {
    this.end();
  }

  drop(reason: NetError): void {
    this.end(reason);
  }

  /** Frees the seat. There is no reason if the client chose to go. */
  end(reason?: NetError): void {
    if (this.#state === 'ended') return;
    this.#state = 'ended';
    this.channel = undefined;
    this.#listener.onEnd(reason);
    try {
      this.#link.end(reason ?? new NetError('ended', 'The client left.'));
    } catch (error) {
      this.#context.onError(error);
    }
  }

  send(bytes: Uint8Array): void {
    this.#guarded(() => {
      if (this.channel && this.#link.backlog > this.channel.backlogBytes)
        throw new NetError('stalled', 'The client fell too far behind in reading what the server sent.');
      this.#link.send(bytes);
    });
  }

  checkDeadline(now: number): void {
    const { helloSeconds, reconnectSeconds } = this.#context.limits;
    const waited = now - this.#since;
    if (this.#state === 'lost' && waited > reconnectSeconds)
      this.end(new NetError('expired', `The client did not come back in ${reconnectSeconds} s.`));
    else if (this.#state === 'open' && !this.channel && waited > helloSeconds)
      this.end(new NetError('stalled', `The client did not say hello in ${helloSeconds} s.`));
  }

  #wait(state: 'open' | 'lost'): void {
    this.#state = state;
    this.#since = this.#context.now();
    this.channel = undefined;
  }

  #greet(bytes: Uint8Array): void {
    const { game, protocol, codecs, limits, replicator } = this.#context;
    const [codec, hello] = findHello(codecs, bytes);
    const mismatch = mismatchOf(protocol, hello);
    if (mismatch) throw new NetError('version', mismatch);

    const player = this.#player;
    const { stepRate } = game.ticker;
    const welcome = codec.encode({ type: 'welcome', player, stepRate, snapshot: replicator.full() });
    const backlogBytes = limits.backlogBytes + welcome.length;
    this.channel = { codec, inputs: new InputQueue(player, stepRate), backlogBytes };
    if (this.hasJoined) this.#listener.onReturn();
    else this.#listener.onJoin();
    this.hasJoined = true;
    this.#link.send(welcome);
  }

  #take({ step, commands }: InputMessage, { inputs }: Channel): void {
    const { game, protocol, limits, now } = this.#context;
    if (!this.#commands.spend(commands.length, now()))
      throw new NetError(
        'flooding',
        `The client sent more than ${limits.commandsPerSecond} commands a second.`,
      );
    if (step > MAX_STEP)
      throw new NetError('malformed', `The client is at step ${step}, which no game reaches.`);
    const checked = commands.map((command) => clientCommand(command, this.#player, protocol));
    inputs.put(step, checked.filter(this.#listener.allow), game.tick);
  }

  /** Whatever goes wrong with one client ends that client alone. */
  #guarded(task: () => void): void {
    try {
      task();
    } catch (error) {
      if (error instanceof NetError) {
        this.end(error);
      } else {
        this.#context.onError(error);
        this.end(new NetError('ended', 'The server failed to serve this client; its log says why.'));
      }
    }
  }
}

/** The client's codec is the one in which its first message is a hello. */
function findHello(codecs: readonly Codec[], bytes: Uint8Array): [Codec, Message] {
  for (const codec of codecs) {
    try {
      const message = codec.decode(bytes);
      if (message.type === 'hello') return [codec, message];
    } catch {
      // It may be in the next.
    }
  }
  throw new NetError('malformed', 'The first message is not a hello in any codec that the server takes.');
}
