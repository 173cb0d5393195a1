import type { Runtime } from '../../../src/index.ts';
import { checkCommand } from '../../../src/plugin-kit/index.ts';
import type { Protocol } from '../protocol/define-protocol.ts';
import type { Confirmed, ControllerApi, Rollbacks } from './controller.ts';
import type { Status } from './status.ts';

/** Throws unless `defineProtocol` made it. */
export function checkProtocol(protocol: Protocol | undefined, caller: string): Protocol {
  if (typeof protocol?.shape === 'string') return protocol;
  throw new TypeError(`${caller}() needs a protocol; make one with defineProtocol.`);
}

/** The members in which the kinds of controller differ. The defaults are those of one that guesses nothing. */
type Readings = Pick<ControllerApi, 'roundTrip'> &
  Partial<Pick<ControllerApi, 'rollbacks' | 'isWaiting' | 'confirmed' | 'offsetOf'>>;

export const NO_ROLLBACKS: Rollbacks = Object.freeze({ count: 0, depth: 0, maxDepth: 0 });

const allConfirmed = (game: Runtime): Confirmed => ({
  get tick() {
    return game.tick;
  },
  resource: (resource) => game.world.resource(resource),
  events: (type) => game.world.events(type),
});

/** The public interface that all kinds of controller share. */
export function createController(
  game: Runtime,
  protocol: Protocol,
  status: Status,
  close: () => void,
  readings: Readings,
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
    get roundTrip() {
      return readings.roundTrip;
    },
    get rollbacks() {
      return readings.rollbacks ?? NO_ROLLBACKS;
    },
    get isWaiting() {
      return readings.isWaiting ?? false;
    },
    confirmed: readings.confirmed ?? allConfirmed(game),
    offsetOf: (entity) => readings.offsetOf?.(entity) ?? { x: 0, y: 0, angle: 0 },
    send(command) {
      const checked = checkCommand(command, protocol.commands);
      if (status.state !== 'closed') game.send(checked, status.player ?? 0);
    },
    on: (name, listener) => status.on(name, listener),
    close,
  };
}
