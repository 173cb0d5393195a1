// The view of Asteroids, and what co-op adds to it. Nothing here knows where the rules run.

import { createRuntime, type Plugin } from 'bolide';
import { menus } from 'bolide/input';
import type { ControllerApi, NetError } from 'bolide/net';
import { render } from 'bolide/render';
import { botCommand, FIELD } from '../../asteroids/sim/index.ts';
import { controls } from '../../asteroids/view/controls.ts';
import { field, SPACE } from '../../asteroids/view/field/index.ts';
import { hud } from '../../asteroids/view/hud.ts';
import { element } from '../../asteroids/view/page.ts';
import { preferences } from '../../asteroids/view/preferences.ts';
import { Introduce } from '../sim/index.ts';
import { showConnection } from './connection.ts';
import { crewList } from './crew-list.ts';
import type { Game } from './game.ts';
import { matchScreens } from './match-screens.ts';
import { muteButton } from './mute-button.ts';
import { nameTags } from './name-tags.ts';

/** A controller, and those plugins of the field that it does not bring along. */
export type Backing = readonly [Plugin<'controller', ControllerApi>, ...Plugin<'wrap' | 'timers', void>[]];

async function createDisplay(backing: Backing): Promise<Game> {
  const game = await createRuntime({
    name: 'co-op',
    seed: Date.now(),
    plugins: [
      ...backing,
      render({ parent: element('field', HTMLElement), ...FIELD, resize: 'fit', background: SPACE }),
      ...field(preferences),
      hud(),
      controls({ canRewind: false }),
      menus(),
    ],
  });
  game.ticker.add(muteButton(game));
  // For trying things in the browser's console.
  Object.assign(window, { game });
  game.start();
  return game;
}

/** The bot at play, behind the lobby. */
export async function showDemo(backing: Backing): Promise<Game> {
  const game = await createDisplay(backing);
  game.intercept((commands) => [...commands, botCommand(game.world)]);
  return game;
}

/** Plays under a name. `ended` tells why the controller closed, if it was not asked to. */
export async function showMatch(
  backing: Backing,
  name: string,
): Promise<{ game: Game; ended: Promise<NetError> }> {
  const game = await createDisplay(backing);
  const connection = showConnection(game.controller, 'Playing alone');
  for (const system of [nameTags(game, preferences), crewList(game), matchScreens(game), connection])
    game.ticker.add(system);
  game.controller.on('connected', () => game.controller.send(Introduce({ name })));
  return { game, ended: new Promise((resolve) => game.controller.on('error', resolve)) };
}
