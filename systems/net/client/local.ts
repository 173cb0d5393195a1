import type { Plugin } from '../../../src/index.ts';
import type { Protocol } from '../protocol/define-protocol.ts';
import type { ControllerApi } from './controller.ts';
import { checkProtocol, createController } from './create-controller.ts';
import { Status } from './status.ts';

/** Options of `local`. */
export interface LocalOptions {
  readonly protocol: Protocol;
  /** The rules and all that they need: the plugins that a server would run. */
  readonly plugins: readonly Plugin[];
}

/** The controller that runs the rules in this game's own world, for player 0. Closing it takes them down. */
export function local(options: LocalOptions): Plugin<'controller', ControllerApi> {
  const protocol = checkProtocol(options?.protocol, 'local');
  if (!Array.isArray(options.plugins)) {
    throw new TypeError('local() needs the plugins of the simulation: local({ protocol, plugins }).');
  }
  return {
    name: 'controller',
    options,
    async setup({ game, onDestroy }) {
      const status = new Status();
      const installed: string[] = [];
      let takingDown: Promise<void> | undefined;
      const takeDown = async (): Promise<void> => {
        for (const name of installed.toReversed()) await game.removePlugin(name);
      };
      const close = (): Promise<void> => {
        takingDown ??= takeDown();
        status.closed();
        return takingDown;
      };
      onDestroy(close);

      for (const plugin of options.plugins) {
        await game.addPlugin(plugin);
        installed.push(plugin.name);
      }
      status.connected(0);
      return createController(game, protocol, status, () => void close().catch(console.error));
    },
  };
}
