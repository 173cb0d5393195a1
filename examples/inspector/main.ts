// The inspector shows your own components and resources beside the built-in ones, with no extra code.

import { createRuntime, defineComponent, defineResource, Name } from 'bolide';
import { Body, Box, Circle, Polygon, Position, Renderable, Rotation, Velocity } from 'bolide/components';
import { inspector } from 'bolide/inspector';
import { physics } from 'bolide/physics';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { rapier } from 'bolide/physics/rapier';
import { render } from 'bolide/render';
import { replay } from 'bolide/replay';

const parent = document.querySelector('main') ?? undefined;
const game = await createRuntime({
  plugins: [
    physics({ engine: planck(), engines: [box2d(), rapier()], gravity: { x: 0, y: 500 } }),
    replay({ record: true }),
    render({ parent, width: 800, height: 500, background: 0x0b1020 }),
    inspector(),
  ],
});
const { world } = game;

const Hopper = defineComponent('Hopper', { mood: ['lively', 'lazy'] });
const Hops = defineResource('Hops', { speed: 450, chance: 0.004 });

const wall = [Body({ type: 'static' }), Renderable({ fill: 0x232a4a })];
world.spawn(Position({ x: 400, y: 490 }), Box({ width: 800, height: 20 }), ...wall);
for (const x of [10, 790]) world.spawn(Position({ x, y: 0 }), Box({ width: 20, height: 1000 }), ...wall);

const colors = [0xff6b81, 0xffb45e, 0x5cd6ff, 0x7be0a0, 0xc9a7ff];
const hoppers = Array.from({ length: 18 }, (_, index) =>
  world.spawn(
    Position({ x: 70 + (index % 9) * 80, y: 120 + index * 14 }),
    Rotation({ angle: index }),
    Velocity(),
    index % 4 ? Polygon({ sides: 3 + (index % 5), radius: 36 }) : Circle({ radius: 26 }),
    Renderable({ fill: colors[index % colors.length] }),
    Body({ restitution: 0.4 }),
    Hopper(),
    Name({ text: `Hopper ${index + 1}` }),
  ),
);

const hopping = world.select({ hopper: Hopper, velocity: Velocity });
game.ticker.add({
  name: 'hop',
  step() {
    const { speed, chance } = world.resource(Hops);
    for (const { hopper, velocity } of hopping) {
      if (hopper.mood === 'lively' && world.random.next() < chance) velocity.y = -speed;
    }
  },
});
game.start();
await game.inspector.open(hoppers[2]);
