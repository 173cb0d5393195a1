// Teaches: using a drawing plugin of your own. The plugin is in health-bars.ts.

import { createRuntime } from 'bolide';
import { Polygon, Position, Renderable, Rotation, Velocity } from 'bolide/components';
import { motion } from 'bolide/motion';
import { render } from 'bolide/render';
import { wrap } from 'bolide/wrap';
import { Health, healthBars } from './health-bars.ts';

const parent = document.querySelector('main') ?? undefined;
const size = { width: 800, height: 500 };
const game = await createRuntime({
  plugins: [motion(), wrap(size), render({ parent, ...size, background: 0x0b1020 }), healthBars()],
});
const { world } = game;
const between = (least: number, most: number): number => least + (most - least) * world.random.next();

for (let i = 0; i < 60; i++) {
  world.spawn(
    Position({ x: between(0, size.width), y: between(0, size.height) }),
    Rotation(),
    Velocity({ x: between(-40, 40), y: between(-40, 40), angular: between(-1, 1) }),
    Polygon({ sides: 3 + (i % 4), radius: 15 }),
    Renderable({ fill: 0x5c8dff }),
    Health({ left: between(0, 1) }),
  );
}

const fighters = world.select({ health: Health });
game.ticker.add({
  name: 'wear',
  step({ dt }) {
    for (const { health } of fighters) health.left = health.left > 0 ? health.left - dt / 8 : 1;
  },
});
game.start();
