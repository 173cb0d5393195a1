import { builtIn } from '../../../src/for-plugins.ts';
import { createRuntime, type Plugin, type PluginContext, type Runtime } from '../../../src/index.ts';
import { checkRange } from '../../../src/plugin-kit/index.ts';
import { actions } from '../../input/index.ts';
import { binaryCodec } from '../codecs/binary-codec.ts';
import type { Codec } from '../codecs/codec.ts';
import type { Protocol } from '../protocol/define-protocol.ts';
import { greetingOf } from '../protocol/greeting.ts';
import type { Transport } from '../transports/transport.ts';
import type { ControllerApi } from './controller.ts';
import { checkProtocol, createController } from './create-controller.ts';
import type { PredictOptions } from './prediction.ts';
import { Reconnector } from './reconnector.ts';
import { RemoteGame } from './remote-game.ts';
import { Status } from './status.ts';

/** Options of `remote`. */
export interface RemoteOptions {
  readonly protocol: Protocol;
  readonly transport: Transport;
  /** The default is `binaryCodec()`. */
  readonly codec?: Codec;
  /** Without it, the player's own entity is shown as late as the others. */
  readonly predict?: PredictOptions;
  /** How far behind the newest snapshot the world is shown, to ride out jitter. The default is 0.1. */
  readonly delaySeconds?: number;
  /** How long to try for a lost connection; 0 is not at all. The default is 30. */
  readonly reconnectSeconds?: number;
}

async function createGameAhead(
  { ticker, onDestroy }: PluginContext,
  protocol: Protocol,
  { systems, plugins = [] }: PredictOptions,
): Promise<Runtime> {
  const ahead = await createRuntime({
    stepRate: ticker.stepRate,
    plugins: [{ ...actions(...protocol.actions), name: 'protocol actions' }, ...plugins],
  });
  onDestroy(() => ahead.destroy());
  for (const system of systems) ahead.ticker.add(system);
  return ahead;
}

/**
 * The controller for a game whose rules run on a server. It sends the protocol's commands there, and keeps this
 * world like the server's. It does not wait for the connection: see `game.controller.joined`.
 */
export function remote(options: RemoteOptions): Plugin<'controller', ControllerApi> {
  const protocol = checkProtocol(options?.protocol, 'remote');
  const { transport, codec = binaryCodec(), predict } = options;
  const delaySeconds = checkRange('remote() delaySeconds', options.delaySeconds ?? 0.1, 0, 1);
  const reconnectSeconds = checkRange('remote() reconnectSeconds', options.reconnectSeconds ?? 30, 0, 86_400);
  if (typeof transport?.connect !== 'function') {
    throw new TypeError('remote() needs a transport, such as webSocket(url) or inProcess(host).');
  }
  if (predict && !(typeof predict.entity === 'function' && Array.isArray(predict.systems))) {
    throw new TypeError('remote() predict needs a function `entity` and a list of `systems`.');
  }

  return {
    name: 'controller',
    options,
    async setup(context) {
      const { game, addSystem, keepState, onDestroy } = context;
      await actions(...protocol.actions).setup(context);
      const status = new Status();
      const remoteGame: RemoteGame = new RemoteGame(game, status, {
        protocol,
        delaySeconds,
        predict: predict && { ahead: await createGameAhead(context, protocol, predict), options: predict },
        send: (message) => reconnector.send(message),
      });
      const reconnector = new Reconnector(status, {
        transport,
        codec,
        greeting: greetingOf(protocol),
        reconnectSeconds,
        onMessage: (message) => remoteGame.receive(message),
      });

      onDestroy(game.intercept((commands) => remoteGame.sendFrom(commands), { last: true }));
      // It overrules what `motion()` has done to the server's entities.
      addSystem({ ...builtIn('controller'), step: ({ dt }) => remoteGame.step(dt) });
      keepState({
        // Without these two, undoing the refused load would call `load` again.
        checkpoint: () => null,
        rollback() {},
        load() {
          throw new Error('A remote game shows the state of its server; load the save there.');
        },
      });
      onDestroy(() => reconnector.close());
      void reconnector.open();
      return createController(game, protocol, status, () => reconnector.close(), remoteGame);
    },
  };
}
