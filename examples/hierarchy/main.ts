// A child has a Parent: an entity and an offset from it. To move or turn a child, change that offset.

import { createRuntime, defineComponent, type Entity } from 'bolide';
import {
  Circle,
  NO_COLOR,
  Parent,
  Polygon,
  Position,
  Renderable,
  Rotation,
  Velocity,
} from 'bolide/components';
import { hierarchy } from 'bolide/hierarchy';
import { motion } from 'bolide/motion';
import { render } from 'bolide/render';

const parent = document.querySelector('main') ?? undefined;
const game = await createRuntime({
  plugins: [motion(), hierarchy(), render({ parent, width: 800, height: 500, background: 0x0b1020 })],
});
const { world } = game;

const Spin = defineComponent('Spin', { rate: 'f32' });
const COLORS = [0xff8a5c, 0x5cd6ff, 0xc9a7ff];

function addSatellites(entity: Entity, orbit: number, depth: number): void {
  world.spawn(
    Parent({ entity }),
    Circle({ radius: orbit }),
    Renderable({ fill: NO_COLOR, stroke: 0x2a3558, strokeWidth: 1 }),
  );
  for (const turn of [0, 2.094, 4.189]) {
    const satellite = world.spawn(
      Parent({ entity, x: orbit * Math.cos(turn), y: orbit * Math.sin(turn) }),
      Polygon({ sides: 6 - depth, radius: orbit / 7 + 2 }),
      Renderable({ fill: COLORS[depth] }),
      Spin({ rate: depth % 2 ? 1.6 : -0.9 }),
    );
    if (depth < 2) addSatellites(satellite, orbit * 0.37, depth + 1);
  }
}

const sun = world.spawn(
  Position({ x: 400, y: 250 }),
  Rotation(),
  Velocity({ angular: 0.25 }),
  Polygon({ sides: 8, radius: 42 }),
  Renderable({ fill: 0xffd45c }),
);
addSatellites(sun, 155, 0);
game.hierarchy.update();

const spinning = world.select({ spin: Spin, parent: Parent });
game.ticker.add({
  name: 'spin',
  step({ dt }) {
    for (const { spin, parent } of spinning) parent.angle += spin.rate * dt;
  },
});
game.start();
