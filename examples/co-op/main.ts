// One display, with a local or a remote controller behind it. `npm run co-op` starts this page and its server.

import { delayed, local, remote } from 'bolide/net';
import { webSocket } from 'bolide/net/websocket';
import { box2d } from 'bolide/physics/box2d';
import { timers } from 'bolide/timers';
import { wrap } from 'bolide/wrap';
import { FIELD } from '../asteroids/sim/index.ts';
import { showFailure } from '../asteroids/view/messages.ts';
import { element } from '../asteroids/view/page.ts';
import { predict, protocol } from './protocol.ts';
import { rules } from './sim/index.ts';
import { readAddress } from './view/address.ts';
import { type Backing, showDemo, showMatch } from './view/display.ts';
import { askName, showTrouble } from './view/lobby.ts';
import { turnTo } from './view/screens.ts';

const here = (): Backing => [local({ protocol, plugins: rules(box2d()) })];

function onServer(url: string, room: string | undefined, delay: number): Backing {
  const socket = webSocket(url, { room, private: true });
  const transport = delay > 0 ? delayed(socket, { latency: delay, jitter: delay / 5 }) : socket;
  // The stars wrap and the debris fades on this side.
  return [remote({ protocol, transport, predict }), wrap(FIELD), timers()];
}

// A click on these leaves the focus where it is, so that Space still fires.
for (const id of ['corner', 'room']) {
  element(id, HTMLElement).addEventListener('mousedown', (event) => event.preventDefault());
}

try {
  let { server, room, delay } = readAddress();
  let game = await showDemo(here());
  for (;;) {
    const name = await askName(game, { hasServer: server !== undefined, hasRoom: room !== undefined });
    await game.destroy();
    const match = await showMatch(server ? onServer(server, room, delay) : here(), { name, delay });
    game = match.game;
    const error = await match.ended;
    showTrouble(error);
    // Only a room that may still be there, with a seat, is worth another try.
    room = ['lost', 'unreachable', 'expired'].includes(error.code)
      ? (game.controller.room ?? room)
      : undefined;
  }
} catch (error) {
  showFailure(error);
  turnTo('loading');
}
