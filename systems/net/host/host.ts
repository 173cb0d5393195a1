import { builtIn, internalsOf } from '../../../src/for-plugins.ts';
import type { Command, Runtime } from '../../../src/index.ts';
import { binaryCodec } from '../codecs/binary-codec.ts';
import { jsonCodec } from '../codecs/json-codec.ts';
import { WIRE_VERSION } from '../protocol/messages.ts';
import { NetError } from '../transports/net-error.ts';
import { CommandFeed } from './command-feed.ts';
import { hostClock } from './host-clock.ts';
import { checkHostOptions, type HostOptions, type Seat } from './host-options.ts';
import { limitsFor } from './limits.ts';
import type { Guest, Link } from './link.ts';
import { recordMatch } from './record-match.ts';
import { Seats } from './seats.ts';
import type { HostContext, Session } from './session.ts';
import { SnapshotFeed } from './snapshot-feed.ts';
import { Spectators } from './spectators.ts';

/** The authority over one match: it plays its clients' commands, and sends them the results. */
export interface Host<Game extends Runtime = Runtime> {
  readonly game: Game;
  readonly room: string;
  readonly maxPlayers: number;
  /** The players, those who may yet reconnect included. */
  readonly seats: readonly Seat<Game>[];
  readonly maxSpectators: number;
  /** How many are watching, those who may yet reconnect included. */
  readonly spectators: number;
  /** Resolves once the host has closed. */
  readonly closed: Promise<void>;
  /** For transports: seats a new client, or lets a spectator in, or throws a `NetError`. */
  admit(link: Link, user?: string): Guest;
  /** Ends the match, tells the clients so in these words, and hands over the replay. Destroying the game does too. */
  close(message?: string): Promise<void>;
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
    setup({ addSystem, keepState, onDestroy }): Host<Game> {
      const { stepRate } = game.ticker;
      const stepsToASnapshot = Math.max(1, Math.round(stepRate / (options.sendRate ?? 20)));
      const snapshots = new SnapshotFeed(game, protocol);
      const commandFeed = new CommandFeed(game, protocol, stepsToASnapshot);
      const context: HostContext = {
        protocol,
        codecs: options.codecs ?? [binaryCodec(), jsonCodec()],
        limits: limitsFor(stepRate, options.limits),
        feedFor({ wire }) {
          if (wire === WIRE_VERSION) return snapshots;
          if (options.rollback !== false) return commandFeed;
          throw new NetError('refused', 'The server takes no rollback() clients; use remote().');
        },
        now: hostClock(game),
        onError,
      };
      const seats = new Seats(options, context);
      const spectators = new Spectators(options.maxSpectators ?? 0, seats.maxPlayers, context);
      const sessions = (): Session[] => [...seats.sessions.values(), ...spectators.sessions.values()];
      let steps = 0;
      let ending: NetError | undefined;
      let markClosed: () => void;
      const closed = new Promise<void>((resolve) => {
        markClosed = resolve;
      });

      function checkDeadlines(): void {
        const now = context.now();
        for (const session of sessions()) session.checkDeadline(now);
      }

      function sendOrClose(send: () => void): void {
        try {
          send();
        } catch (error) {
          // No client can follow the chain of messages past one that is missing.
          onError(error);
          void close('The server failed to send the game; its log says why.');
        }
      }

      function host(commands: readonly Command[]): readonly Command[] {
        const all: Command[] = [];
        checkDeadlines();
        if (steps++ % stepsToASnapshot === 0) sendOrClose(() => snapshots.broadcast());
        sendOrClose(() => all.push(...commandFeed.beginStep()));
        all.push(...commands, ...seats.takeCommands());
        seats.runCallbacks();
        return all;
      }

      function relay(commands: readonly Command[]): readonly Command[] {
        sendOrClose(() => commandFeed.record(commands));
        return commands;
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
        for (const stop of stops) stop();
        sendOrClose(() => commandFeed.flush());
        for (const session of sessions()) session.end(ending);
        void finish().catch(onError).finally(markClosed);
        return closed;
      }

      const { afterStep } = internalsOf(game).loop;
      const endStep = (): void => commandFeed.endStep();
      afterStep.add(endStep);
      const stops = [
        game.intercept(host, { first: true }),
        game.intercept(relay, { last: true }),
        () => afterStep.delete(endStep),
        () => snapshots.stop(),
      ];
      keepState({ load: () => commandFeed.restored() });
      addSystem({
        ...builtIn('host'),
        // A paused game has frames and no steps.
        frame() {
          checkDeadlines();
          if (game.ticker.paused) sendOrClose(() => commandFeed.flush());
        },
      });
      onDestroy(() => close());

      return {
        game,
        room: seats.room,
        maxPlayers: seats.maxPlayers,
        get seats() {
          return [...seats.joined.values()];
        },
        maxSpectators: spectators.max,
        get spectators() {
          return spectators.sessions.size;
        },
        closed,
        admit(link, user) {
          if (ending) throw ending;
          return link.role === 'spectator' ? spectators.admit(link) : seats.admit(link, user);
        },
        close,
      };
    },
  });
}
