import type { Plugin } from '../../../src/index.ts';
import type { Protocol } from '../protocol/define-protocol.ts';
import type { ControllerApi } from './controller.ts';
import { checkProtocol, createController } from './create-controller.ts';
import { addRules, checkRules } from './rules.ts';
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
  const plugins = checkRules(options.plugins, 'local');
  return {
    name: 'controller',
    options,
    async setup({ game, onDestroy }) {
      const status = new Status();
      const removeRules = await addRules(game, plugins, onDestroy);
      const close = (): Promise<void> => {
        const takingDown = removeRules();
        status.closed();
        return takingDown;
      };
      onDestroy(close);
      status.connected(0);
      return createController(game, protocol, status, () => void close().catch(console.error), {
        roundTrip: 0,
      });
    },
  };
}
