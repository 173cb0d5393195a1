import { TokenBucket } from '../../../src/for-plugins.ts';
import type { Command } from '../../../src/index.ts';
import type { Codec } from '../codecs/codec.ts';
import type { Protocol } from '../protocol/define-protocol.ts';
import { mismatchOf } from '../protocol/greeting.ts';
import type { HelloMessage, InputMessage } from '../protocol/messages.ts';
import { ROLLBACK_WIRE } from '../protocol/rollback-messages.ts';
import { NetError } from '../transports/net-error.ts';
import type { Channel, Feed } from './channel.ts';
import { clientCommand } from './client-command.ts';
import type { HostLimits } from './limits.ts';
import type { Guest, Link } from './link.ts';

/** A client's step comes back to everyone in the acks, where sums of it must still be exact. */
const MAX_STEP = 2 ** 40;

/** What the sessions of one host share. */
export interface HostContext {
  readonly protocol: Protocol;
  readonly codecs: readonly Codec[];
  readonly limits: HostLimits;
  /** What serves the client that has sent this hello. It throws a `NetError` if nothing does. */
  feedFor(hello: HelloMessage): Feed;
  /** In seconds. */
  now(): number;
  onError(error: unknown): void;
}

/** What a session tells its host. */
export interface SessionListener {
  readonly isSpectator?: boolean;
  allow(command: Command): boolean;
  /** At the first hello only. */
  onJoin(): void;
  /** At each later hello. */
  onReturn(): void;
  onLose(): void;
  onEnd(reason: NetError | undefined): void;
}

/** One client, from taking its seat to losing it, over any number of connections. It checks all that it receives. */
export class Session implements Guest {
  hasJoined = false;
  readonly #player: number;
  readonly #context: HostContext;
  readonly #listener: SessionListener;
  readonly #messages: TokenBucket;
  readonly #commands: TokenBucket;
  #link: Link;
  /** Set while a connection that has said hello is open. */
  #connection: { readonly codec: Codec; readonly channel: Channel } | undefined;
  /** The size of the latest whole state, which the backlog may hold beside its limit. */
  #stateBytes = 0;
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

  get channel(): Channel | undefined {
    return this.#connection?.channel;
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
      if (!this.#connection) return this.#greet(bytes);
      const { codec, channel } = this.#connection;
      const message = codec.decode(bytes);
      if (message.type !== 'input')
        throw new NetError('malformed', `The client sent a ${message.type} out of turn.`);
      if (message.step > MAX_STEP)
        throw new NetError('malformed', `The client is at step ${message.step}, which no game reaches.`);
      channel.receive(message);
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
    this.#closeChannel();
    this.#listener.onEnd(reason);
    try {
      this.#link.end(reason ?? new NetError('ended', 'The client left.'));
    } catch (error) {
      this.#context.onError(error);
    }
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
    this.#closeChannel();
  }

  #closeChannel(): void {
    this.#connection?.channel.close();
    this.#connection = undefined;
  }

  #greet(bytes: Uint8Array): void {
    const { protocol, codecs } = this.#context;
    const [codec, hello] = findHello(codecs, bytes);
    const mismatch = mismatchOf(protocol, hello);
    if (mismatch) throw new NetError('version', mismatch);
    if ((hello.wire === ROLLBACK_WIRE.spectator) !== (this.#listener.isSpectator === true)) {
      throw new NetError(
        'refused',
        "To watch, use rollback({ spectate: true }) on a transport that passes the receiver's role on to its link.",
      );
    }

    const channel = this.#context.feedFor(hello).open({
      player: this.#player,
      codec,
      send: (message, isWholeState) => this.#send(message, isWholeState),
      accept: (commands) => this.#accept(commands),
      end: (reason) => this.end(reason),
    });
    this.#connection = { codec, channel };
    if (this.hasJoined) this.#listener.onReturn();
    else this.#listener.onJoin();
    this.hasJoined = true;
    channel.begin();
  }

  #send(bytes: Uint8Array, isWholeState = false): void {
    this.#guarded(() => {
      if (isWholeState) this.#stateBytes = bytes.length;
      if (this.#link.backlog > this.#context.limits.backlogBytes + this.#stateBytes)
        throw new NetError('stalled', 'The client fell too far behind in reading what the server sent.');
      this.#link.send(bytes);
    });
  }

  #accept(commands: InputMessage['commands']): Command[] {
    const { protocol, limits, now } = this.#context;
    if (!this.#commands.spend(commands.length, now()))
      throw new NetError(
        'flooding',
        `The client sent more than ${limits.commandsPerSecond} commands a second.`,
      );
    return commands
      .map((command) => clientCommand(command, this.#player, protocol))
      .filter(this.#listener.allow);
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
function findHello(codecs: readonly Codec[], bytes: Uint8Array): [Codec, HelloMessage] {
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
