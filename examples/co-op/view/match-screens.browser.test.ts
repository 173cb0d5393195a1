import { createRuntime } from 'bolide';
import { menus } from 'bolide/input';
import { expect, onTestFinished, test } from 'vitest';
import { Match } from '../../asteroids/sim/index.ts';
import { controls } from '../../asteroids/view/controls.ts';
import page from '../index.html?raw';
import { matchScreens } from './match-screens.ts';

test('"Game over" is shown when the server has confirmed it, and not for a guess', async () => {
  const root = document.body.appendChild(document.createElement('div'));
  root.innerHTML = new DOMParser().parseFromString(page, 'text/html').body.innerHTML;
  const [game, server] = [await createRuntime({ plugins: [controls(), menus()] }), await createRuntime()];
  onTestFinished(() => Promise.all([game.destroy(), server.destroy(), root.remove()]));
  const controller = { state: 'connected', player: 0, confirmed: server.world };
  game.ticker.add(matchScreens({ controller, menus: game.menus }));
  let time = 0;
  const isOverAfterAWhile = () => {
    for (let frame = 0; frame < 180; frame++) game.frame(time++ * 17);
    return !document.getElementById('over').hidden;
  };

  game.world.resource(Match).phase = 'over';
  expect(isOverAfterAWhile()).toBe(false);
  server.world.resource(Match).phase = 'over';
  expect(isOverAfterAWhile()).toBe(true);
});
