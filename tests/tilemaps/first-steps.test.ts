import { createRuntime } from 'bolide';
import { checks } from 'bolide/checks';
import { Body } from 'bolide/components';
import { defineScene, enterScene, scenes } from 'bolide/scenes';
import { tilemaps } from 'bolide/tilemaps';
import { expect, test, vi } from 'vitest';
import { mapGame, object, objectLayer, readFrom, tiledMap } from '../support/tile-maps.ts';

const LEVEL = tiledMap(['#B'], [objectLayer('Things', [object(1, { type: 'Rock', width: 8, height: 8 })])]);

test('checks() names a mark or a template that finds nothing, once', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { game } = await mapGame(LEVEL, checks());
  game.tilemaps.spawn('level.tmj', {
    solid: ['ground', 'brick', 'points'],
    templates: { Rock: [], Coin: [] },
  });
  expect(warn).not.toHaveBeenCalled();
  for (const _ of [1, 2])
    game.tilemaps.spawn('level.tmj', { solid: ['Grund'], templates: { rock: [Body()] } });
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringMatching(/solid lists "Grund", which level.tmj lacks. Its names are "Ground", "Things"/),
    expect.stringMatching(/templates has "rock", but the class in level.tmj is "Rock"/),
  ]);
});

test('a game that is stepped by hand awaits the map of the scene that a step asks for', async () => {
  const Cave = defineScene({
    name: 'cave',
    maps: ['cave.tmj'],
    enter: ({ requirePlugin }) => void requirePlugin('tilemaps').spawn('cave.tmj'),
  });
  const game = await createRuntime({
    plugins: [tilemaps({ read: readFrom({ 'cave.tmj': LEVEL }) }), scenes([Cave])],
  });
  game.ticker.add({ name: 'door', step: ({ world, tick }) => void (tick === 3 && enterScene(world, Cave)) });
  game.step(100);
  expect(game.scenes.current).toBeUndefined();
  await game.scenes.loaded();
  game.step();
  expect([game.scenes.current, game.tilemaps.spawned.length]).toEqual(['cave', 1]);
});
