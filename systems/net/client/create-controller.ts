import type { Runtime } from '../../../src/index.ts';
import { checkCommand } from '../../../src/plugin-kit/index.ts';
import type { Protocol } from '../protocol/define-protocol.ts';
import type { ControllerApi } from './controller.ts';
import type { Status } from './status.ts';

/** Throws unless `defineProtocol` made it. */
export function checkProtocol(protocol: Protocol | undefined, caller: string): Protocol {
  if (typeof protocol?.shape === 'string') return protocol;
  throw new TypeError(`${caller}() needs a protocol; make one with defineProtocol.`);
}

/** The public interface that both kinds of controller share. */
export function createController(
  game: Runtime,
  protocol: Protocol,
  status: Status,
  close: () => void,
): ControllerApi {
  return {
    get state() {
      return status.state;
    },
    get player() {
      return status.player;
    },
    get room() {
      return status.room;
    },
    joined: status.joined,
    send(command) {
      const checked = checkCommand(command, protocol.commands);
      if (status.state !== 'closed') game.send(checked, status.player ?? 0);
    },
    on: (name, listener) => status.on(name, listener),
    close,
  };
}
