// One display, with any of the three controllers behind it. `npm run co-op` starts this page and its server.

import { local, remote, rollback, type Transport } from 'bolide/net';
import { box2d } from 'bolide/physics/box2d';
import { timers } from 'bolide/timers';
import { wrap } from 'bolide/wrap';
import { FIELD } from '../asteroids/sim/index.ts';
import { showFailure } from '../asteroids/view/messages.ts';
import { element } from '../asteroids/view/page.ts';
import { predict, protocol } from './protocol.ts';
import { rules } from './sim/index.ts';
import { readAddress, transportTo } from './view/address.ts';
import { showTrouble } from './view/connection.ts';
import { type Backing, showDemo, showMatch } from './view/display.ts';
import type { Game } from './view/game.ts';
import { askName, type Entry } from './view/lobby.ts';

const here = (): Backing => [local({ protocol, plugins: rules(box2d()) })];

function online(transport: Transport): Backing {
  const wanted = new URLSearchParams(location.search).get('controller') ?? 'rollback';
  if (wanted === 'rollback') return [rollback({ protocol, transport, plugins: rules(box2d()) })];
  // `remote` runs no rules, but the stars wrap and the debris fades on this side.
  if (wanted === 'remote') return [remote({ protocol, transport, predict }), wrap(FIELD), timers()];
  throw new Error(`The controller is "${wanted}"; give rollback or remote, as in ?controller=remote.`);
}

// A click on it leaves the focus where it is, so that Space still fires.
element('corner', HTMLElement).addEventListener('mousedown', (event) => event.preventDefault());

try {
  let { server, room, delay } = readAddress(import.meta.env.VITE_CO_OP_PORT);
  let game: Game | undefined;
  // The history keeps the name through a reload, so the player is not asked again.
  let entry: Entry | undefined =
    room && typeof history.state === 'string' ? { name: history.state, room } : undefined;
  for (; ; entry = undefined) {
    if (!entry) {
      game ??= await showDemo(here());
      entry = await askName(game, server !== undefined, room);
    }
    history.replaceState(entry.name, '');
    await game?.destroy();
    const match = await showMatch(
      server ? online(transportTo(server, entry.room, delay)) : here(),
      entry.name,
    );
    game = match.game;
    const error = await match.ended;
    showTrouble(error);
    // A room that may still be there is worth another try.
    room = ['no-room', 'ended'].includes(error.code) ? undefined : (game.controller.room ?? entry.room);
  }
} catch (error) {
  showFailure(error);
  document.body.dataset.screen = 'loading';
  element('loading', HTMLElement).hidden = false;
}
