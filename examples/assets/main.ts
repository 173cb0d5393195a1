// Teaches: loading bundles from a manifest with progress, and releasing one while keeping what the next shares.
import { createRuntime, type Entity } from 'bolide';
import { type AssetHold, assets } from 'bolide/assets';
import { Box, Position, Renderable, Rotation, Scale, Sprite, Velocity } from 'bolide/components';
import { motion } from 'bolide/motion';
import { render } from 'bolide/render';

const game = await createRuntime({
  plugins: [
    assets({ manifest: '../assets/manifest.json', strategy: 'retry' }),
    motion(),
    render({ parent: document.querySelector('main') ?? document.body, width: 800, height: 500 }),
  ],
});
const { world } = game;
const bar = world.spawn(
  Position({ x: 400, y: 430 }),
  Box({ width: 480, height: 6 }),
  Renderable({ fill: 0x7dd3fc }),
  Scale(),
);

const planets = { inner: ['ember', 'ocean'], outer: ['ocean', 'moss'] };
let shown: { bundle: keyof typeof planets; hold: AssetHold; entities: Entity[] } | undefined;

async function swap(): Promise<void> {
  const bundle = shown?.bundle === 'inner' ? 'outer' : 'inner';
  const hold = await game.assets.loadBundle(bundle, { onProgress: (x) => world.set(bar, Scale({ x })) });
  for (const entity of shown?.entities ?? []) world.despawn(entity);
  shown?.hold.release(); // After the next bundle is held, so that what they share stays.
  const entities = planets[bundle].map((texture, index) =>
    world.spawn(
      Position({ x: 260 + 280 * index, y: 230 }),
      Rotation({ angle: index - 0.5 }),
      Velocity({ angular: 0.2 }),
      Sprite({ texture }),
    ),
  );
  shown = { bundle, hold, entities };
}

game.start();
await swap();
game.render.canvas.addEventListener('click', swap);
