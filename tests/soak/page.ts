// One round: a game with every plugin is created, put to work on each, and destroyed while it runs.

import { createRuntime, Local, type Runtime } from 'bolide';
import { assets } from 'bolide/assets';
import { BitmapText, Filters, Pickable, Position, Sprite, Svg, Text } from 'bolide/components';
import { inspector } from 'bolide/inspector';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { rapier } from 'bolide/physics/rapier';
import { physicsOverlay } from 'bolide/physics-overlay';
import { pointer } from 'bolide/pointer';
import { render } from 'bolide/render';
import { replay, rewind } from 'bolide/replay';
import { saves } from 'bolide/saves';
import { defineScene, loadingBar, scenes } from 'bolide/scenes';
import { svg } from 'bolide/svg';
import { tilemaps } from 'bolide/tilemaps';
import { AlphaFilter } from 'pixi.js';
import { botCommand, FIELD, simulation } from '../../examples/asteroids/sim/index.ts';
import { controls } from '../../examples/asteroids/view/controls.ts';
import { field } from '../../examples/asteroids/view/field/index.ts';
import planet from '../../examples/public/assets/ocean.svg?url&no-inline';
import tiles from '../../examples/public/platformer/art/tiles.png?url&no-inline';
import blocks from '../display/blocks.png?url&no-inline';

const manifest = { bundles: [{ name: 'sampler', assets: { blocks } }] };

const MAP = JSON.stringify({
  type: 'map',
  orientation: 'orthogonal',
  ...{ width: 2, height: 1, tilewidth: 16, tileheight: 16 },
  tilesets: [
    {
      firstgid: 1,
      name: 'tiles',
      image: new URL(tiles, location.href).href,
      tilewidth: 16,
      tileheight: 16,
      imagewidth: 160,
      imageheight: 80,
      tilecount: 2,
      columns: 2,
    },
  ],
  layers: [{ type: 'tilelayer', name: 'Ground', width: 2, height: 1, data: [1, 2] }],
});

const Sampler = defineScene({
  name: 'sampler',
  local: true,
  holds: false,
  bundles: ['sampler'],
  setup({ world }) {
    const at = Position({ x: 400, y: 300 });
    world.spawn(at, Sprite({ texture: 'blocks' }), Pickable(), Filters({ names: ['fade'] }));
    world.spawn(at, Text({ text: 'Text' }));
    world.spawn(at, BitmapText({ text: 'Bitmap' }));
  },
});

const nextFrame = () => new Promise(requestAnimationFrame);

async function startGame(round) {
  const parent = document.querySelector('main');
  const all = [planck(), box2d(), rapier()];
  const engines = [all[round % 3], all[(round + 1) % 3]];
  const game = await createRuntime({
    name: 'soak',
    plugins: [
      assets({ manifest }),
      ...simulation({ engine: engines[0], engines }),
      render({ parent, ...FIELD, resize: 'fit' }),
      ...field({ reducedMotion: false }),
      svg(),
      tilemaps({ read: () => MAP }),
      pointer(),
      controls(),
      scenes([], { onLoading: loadingBar(parent) }),
      replay({ record: true }),
      rewind(),
      saves(),
      physicsOverlay(),
      inspector(),
    ],
  });
  game.intercept((commands) => [...commands, botCommand(game.world)]);
  game.render.filters.set('fade', new AlphaFilter({ alpha: 0.5 }));
  await Promise.all([game.scenes.enter(Sampler), game.inspector.open(), game.svg.load(planet)]);
  game.world.spawn(Local(), Position({ x: 200, y: 200 }), Svg({ source: planet }));
  await game.tilemaps.load('deck.tmj');
  game.tilemaps.spawn('deck.tmj', { local: true });
  game.step(90);
  await game.saves.save('round');
  await game.physics.swap(engines[1]);
  game.start();
  await nextFrame();
  await nextFrame();
  return game;
}

let running: Runtime | undefined;

Object.assign(globalThis, {
  async create(round) {
    running = await startGame(round);
    const counts = countInUse();
    // Drawing in software would starve the calls from outside.
    running.stop();
    return counts;
  },
  async destroy() {
    running.start();
    await running.destroy();
    running = undefined;
  },
});
