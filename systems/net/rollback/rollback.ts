import { builtIn, stateOf } from '../../../src/for-plugins.ts';
import type { Plugin } from '../../../src/index.ts';
import { checkRange } from '../../../src/plugin-kit/index.ts';
import type { ControllerApi } from '../client/controller.ts';
import { checkProtocol, createController } from '../client/create-controller.ts';
import { Reconnector } from '../client/reconnector.ts';
import { addRules, checkRules } from '../client/rules.ts';
import { Status } from '../client/status.ts';
import { binaryCodec } from '../codecs/binary-codec.ts';
import type { Codec } from '../codecs/codec.ts';
import type { Protocol } from '../protocol/define-protocol.ts';
import { greetingOf } from '../protocol/greeting.ts';
import { ROLLBACK_WIRE } from '../protocol/rollback-messages.ts';
import { inexactReason, physicsOf } from '../protocol/same-physics.ts';
import type { Transport } from '../transports/transport.ts';
import { takeOverSteps } from './corrector.ts';
import { PredictedGame } from './predicted-game.ts';

/** Options of `rollback`. */
export interface RollbackOptions {
  readonly protocol: Protocol;
  readonly transport: Transport;
  /** The rules and all that they need: the same plugins that the server runs. */
  readonly plugins: readonly Plugin[];
  /** The default is `binaryCodec()`. */
  readonly codec?: Codec;
  /** Steps by which the player's own commands are delayed. Each makes corrections a step shallower. The default is 1. */
  readonly inputDelay?: number;
  /** The most steps to run past the host's latest. The default is a third of a second's, and 0 for a spectator. */
  readonly maxPrediction?: number;
  /** A correction of this many pixels or more is drawn as a jump; 0 turns smoothing off. The default is 200. */
  readonly snapDistance?: number;
  /** Watches without a seat. The host must allow it with `maxSpectators`. */
  readonly spectate?: boolean;
  /** How long to try for a lost connection; 0 is not at all. The default is 30. */
  readonly reconnectSeconds?: number;
}

/**
 * The controller that runs the whole game here as well as on the server. The player's commands act at once, the
 * others' are guessed, and the game rolls back when the truth arrives. It does not wait for the connection: see
 * `game.controller.joined`.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { actions, defineActions } from 'bolide/input';
 * import { defineProtocol, rollback } from 'bolide/net';
 * import { webSocket } from 'bolide/net/websocket';
 * import { physics } from 'bolide/physics';
 * import { box2d } from 'bolide/physics/box2d';
 *
 * const Steer = defineActions('Steer', { turn: 'axis', thrust: 'button' });
 * const protocol = defineProtocol({ name: 'duel', actions: [Steer] });
 * const plugins = [physics({ engine: box2d() }), actions(Steer)];
 *
 * const game = await createRuntime({
 *   plugins: [rollback({ protocol, transport: webSocket('ws://localhost:2567'), plugins })],
 * });
 * game.start();
 * game.controller.send(Steer({ thrust: true }));
 * ```
 */
export function rollback(options: RollbackOptions): Plugin<'controller', ControllerApi> {
  const protocol = checkProtocol(options?.protocol, 'rollback');
  const { transport, codec = binaryCodec(), spectate = false } = options;
  const plugins = checkRules(options.plugins, 'rollback');
  const snapDistance = checkRange('rollback() snapDistance', options.snapDistance ?? 200, 0, Infinity);
  const reconnectSeconds = checkRange(
    'rollback() reconnectSeconds',
    options.reconnectSeconds ?? 30,
    0,
    86_400,
  );
  if (typeof transport?.connect !== 'function') {
    throw new TypeError('rollback() needs a transport, such as webSocket(url) or inProcess(host).');
  }

  return {
    name: 'controller',
    options,
    async setup({ game, world, ticker, addSystem, keepState, onDestroy }) {
      const { stepRate } = ticker;
      const { inputDelay = 1, maxPrediction = spectate ? 0 : Math.ceil(stepRate / 3) } = options;
      checkRange('rollback() inputDelay', inputDelay, 0, Math.ceil(stepRate), 'whole number');
      checkRange('rollback() maxPrediction', maxPrediction, 0, Math.ceil(2 * stepRate), 'whole number');
      await addRules(game, plugins, onDestroy);
      const reason = inexactReason(game);
      if (reason) throw new Error(`rollback() cannot keep this game the same on every machine: ${reason}`);
      // The host may change over to any of the listed engines, in a step that cannot wait.
      await physicsOf(game)?.preload();

      const status = new Status();
      const predicted: PredictedGame = new PredictedGame(game, status, {
        protocol,
        inputDelay,
        maxPrediction,
        snapDistance,
        spectate,
        send: (message) => reconnector.send(message),
        fail: (error) => reconnector.close(error),
      });
      const reconnector = new Reconnector(status, {
        transport,
        codec,
        greeting: { ...greetingOf(protocol), wire: ROLLBACK_WIRE[spectate ? 'spectator' : 'player'] },
        reconnectSeconds,
        ...(spectate && { role: 'spectator' }),
        onMessage: (message) => predicted.receive(message),
      });
      status.on('error', ({ code }) => code === 'ended' && predicted.finish());

      onDestroy(takeOverSteps(game, (isByClock) => predicted.step(isByClock)));
      const { phase } = stateOf(world);
      addSystem({
        ...builtIn('controller.smoothing'),
        step: ({ dt }) => void (phase.isCorrecting || predicted.smoothing.advance(dt)),
      });
      keepState({
        checkpoint: () => null,
        rollback: () => void (predicted.corrector.isBusy || predicted.disturb()),
        load() {
          if (predicted.corrector.isBusy) return;
          throw new Error('A rollback game follows the state of its server; load the save there.');
        },
      });
      onDestroy(() => {
        reconnector.close();
        predicted.smoothing.clear();
      });
      void reconnector.open();
      return createController(game, protocol, status, () => reconnector.close(), predicted);
    },
  };
}
