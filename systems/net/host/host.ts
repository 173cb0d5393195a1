import { builtIn } from '../../../src/for-plugins.ts';
import type { Command, Runtime } from '../../../src/index.ts';
import { binaryCodec } from '../codecs/binary-codec.ts';
import type { Codec } from '../codecs/codec.ts';
import { jsonCodec } from '../codecs/json-codec.ts';
import type { SnapshotMessage } from '../protocol/messages.ts';
import { Replicator } from '../replication/replicator.ts';
import { NetError } from '../transports/net-error.ts';
import { hostClock } from './host-clock.ts';
import { checkHostOptions, type HostOptions, type Seat } from './host-options.ts';
import { limitsFor } from './limits.ts';
import type { Guest, Link } from './link.ts';
import { recordMatch } from './record-match.ts';
import { Seats } from './seats.ts';
import type { HostContext, Session } from './session.ts';

/** The authority over one match: it plays its clients' commands, and sends them the results. */
export interface Host<Game extends Runtime = Runtime> {
  readonly game: Game;
  readonly room: string;
  readonly maxPlayers: number;
  /** The players, those who may yet reconnect included. */
  readonly seats: readonly Seat<Game>[];
  /** Resolves once the host has closed. */
  readonly closed: Promise<void>;
  /** For transports: seats a new client, or throws a `NetError`. */
  admit(link: Link, user?: string): Guest;
  /** Ends the match, tells the clients so in these words, and hands over the replay. Destroying the game does too. */
  close(message?: string): Promise<void>;
}

/** Sends what has changed to every client, encoded once for each codec in use. */
function broadcast({ game, replicator }: HostContext, sessions: readonly Session[]): void {
  const acks = sessions
    .map(({ channel }) => channel?.inputs.ack(game.tick))
    .filter((ack) => ack !== undefined);
  const message: SnapshotMessage = { type: 'snapshot', snapshot: replicator.delta(), acks };
  const encoded = new Map<Codec, Uint8Array>();
  for (const session of sessions) {
    const codec = session.channel?.codec;
    if (!codec) continue;
    const bytes = encoded.get(codec) ?? codec.encode(message);
    encoded.set(codec, bytes);
    session.send(bytes);
  }
}

/** Makes a headless game the authority for its clients. `serve` does this for each room; so can a test. */
export async function createHost<Game extends Runtime>(options: HostOptions<Game>): Promise<Host<Game>> {
  checkHostOptions(options, 'createHost');
  const { game, protocol, onReplay, onError = console.error } = options;
  if (typeof game?.intercept !== 'function')
    throw new TypeError('A host needs a game; pass what createRuntime resolves to.');
  // A second host is refused by `addPlugin` below, and must not start a recording first.
  const recorder = onReplay && !('host' in game) && (await recordMatch(game));

  return game.addPlugin({
    name: 'host',
    setup({ addSystem, onDestroy }): Host<Game> {
      const { stepRate } = game.ticker;
      const stepsToASnapshot = Math.max(1, Math.round(stepRate / (options.sendRate ?? 20)));
      const context: HostContext = {
        game,
        protocol,
        codecs: options.codecs ?? [binaryCodec(), jsonCodec()],
        limits: limitsFor(stepRate, options.limits),
        replicator: new Replicator(game, protocol),
        now: hostClock(game),
        onError,
      };
      const seats = new Seats(options, context);
      let steps = 0;
      let ending: NetError | undefined;
      let markClosed: () => void;
      const closed = new Promise<void>((resolve) => {
        markClosed = resolve;
      });

      function checkDeadlines(): void {
        const now = context.now();
        for (const session of seats.sessions.values()) session.checkDeadline(now);
      }

      function sendSnapshot(): void {
        try {
          broadcast(context, [...seats.sessions.values()]);
        } catch (error) {
          // No client can follow the chain of deltas past one that is missing.
          onError(error);
          void close('The server failed to send the game; its log says why.');
        }
      }

      function host(commands: readonly Command[], tick: number): readonly Command[] {
        checkDeadlines();
        if (steps++ % stepsToASnapshot === 0) sendSnapshot();
        const played = seats.takeCommands(tick);
        seats.runCallbacks();
        return played.length > 0 ? [...commands, ...played] : commands;
      }

      async function finish(): Promise<void> {
        // A hook or a system may be what closes the host, and a recording cannot end in the middle of a step.
        await Promise.resolve();
        while (seats.hasCallbacks) seats.runCallbacks();
        if (recorder && seats.hasHadPlayers && steps > 0)
          await onReplay?.(await recorder.export(), seats.room);
      }

      function close(message = 'The match is over.'): Promise<void> {
        if (ending) return closed;
        ending = new NetError('ended', message);
        stopFiltering();
        context.replicator.stop();
        for (const session of seats.sessions.values()) session.end(ending);
        void finish().catch(onError).finally(markClosed);
        return closed;
      }

      const stopFiltering = game.intercept(host, { first: true });
      // A paused game has frames and no steps.
      addSystem({ ...builtIn('host'), frame: checkDeadlines });
      onDestroy(() => close());

      return {
        game,
        room: seats.room,
        maxPlayers: seats.maxPlayers,
        get seats() {
          return [...seats.joined.values()];
        },
        closed,
        admit(link, user) {
          if (ending) throw ending;
          return seats.admit(link, user);
        },
        close,
      };
    },
  });
}
