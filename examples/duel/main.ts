// A duel with ropes and gravity. `npm run duel` starts this page and its server; with no server, the rival is a bot.

import { createRuntime } from 'bolide';
import { local, rollback } from 'bolide/net';
import { box2d } from 'bolide/physics/box2d';
import { element } from '../asteroids/view/page.ts';
import { readAddress, transportTo } from '../co-op/view/address.ts';
import { showConnection, showTrouble } from '../co-op/view/connection.ts';
import { Crew, protocol, rules } from './sim/index.ts';
import { view } from './view/index.ts';

const { server, room, delay } = readAddress(import.meta.env.VITE_DUEL_PORT);
const plugins = rules(box2d());
const controller = server
  ? rollback({ protocol, plugins, transport: transportTo(server, room, delay) })
  : local({ protocol, plugins });

const game = await createRuntime({ name: 'duel', seed: Date.now(), plugins: [controller, ...view()] });
if (!server) game.send(Crew({ pilot: 'player' }));
game.menus.show(element('loading', HTMLElement));
game.ticker.add(showConnection(game.controller, 'For a rival online: npm run duel'));

game.controller.on('error', (error) => {
  showTrouble(error);
  game.menus.show(element('failed', HTMLElement));
});
element('retry', HTMLElement).onclick = () => location.reload();
element('new-room', HTMLElement).onclick = () => location.assign(location.pathname);

// For trying things in the browser's console.
Object.assign(window, { game });
game.start();
