// A ForceField pulls or pushes, a blast is one call, a Line joins two entities, and a Trail follows one.

import { createRuntime, defineResource, type Entity, Local, polar, TAU, type Vector } from 'bolide';
import {
  Anchor,
  Body,
  Box,
  burst,
  Circle,
  DistanceJoint,
  DrawOrder,
  ForceField,
  Glow,
  Line,
  Position,
  Renderable,
  Trail,
  Velocity,
} from 'bolide/components';
import { blast, fields } from 'bolide/fields';
import { add } from 'bolide/geometry';
import { defineActions, input } from 'bolide/input';
import { lines } from 'bolide/lines';
import { particles } from 'bolide/particles';
import { physics } from 'bolide/physics';
import { planck } from 'bolide/physics/planck';
import { render } from 'bolide/render';
import { wrap } from 'bolide/wrap';

const SIZE = { width: 800, height: 500 };
const CENTRE = { x: 450, y: 250 };
const WELL = { pull: 1500, innerRadius: 36, falloff: 'inverse-square' } as const;
const COLORS = [0x5ef2ff, 0xff7ad9, 0x6df2b0, 0xa99bff];
const MOONS = 2;

const Charge = defineResource('Charge', { share: 1 });
const Controls = defineActions('Controls', { aim: 'point', blast: 'button' });

const game = await createRuntime({
  plugins: [
    physics({ engine: planck() }),
    wrap(SIZE),
    fields(),
    render({ parent: document.querySelector('main'), ...SIZE, background: 0x070a18 }),
    lines(),
    particles(),
    input(Controls, { aim: ['Pointer'], blast: ['Pointer'] }),
  ],
});
const { world } = game;

const sunlight = [Renderable({ fill: 0xfff1c2 }), Glow({ color: 0xffa040, radius: 50 })];
const sun = world.spawn(
  Position(CENTRE),
  ForceField(WELL),
  Circle({ radius: 24 }),
  Body({ type: 'static' }),
  Line({ width: 7, softness: 1, color: 0xffc46b, z: -1 }),
  ...sunlight,
);

const shaft = { width: 110, height: SIZE.height };
world.spawn(
  Position({ x: 90, y: 250 }),
  ForceField({ ...shaft, pushY: -260, drag: 1 }),
  Box(shaft),
  Renderable({ fill: 0x5ef2ff, alpha: 0.07 }),
  DrawOrder({ z: -2 }),
);

function spawnMoon(at: Vector, velocity: Vector): Entity {
  const color = world.random.pick(COLORS);
  return world.spawn(
    Position(at),
    Velocity(velocity),
    Circle({ radius: 6 }),
    Body({ restitution: 0.9, layer: MOONS }),
    Renderable({ fill: color }),
    Trail({ seconds: 1.4, width: 9, color, alpha: 0.7, softness: 0.4, z: -1 }),
  );
}

for (let distance = 70; distance < 230; distance += 22) {
  const angle = world.random.between(0, TAU);
  const speed = WELL.innerRadius * Math.sqrt(WELL.pull / distance);
  spawnMoon(add(CENTRE, polar(angle, distance)), polar(angle + TAU / 4, speed));
}
const [a, b] = [60, 120].map((x) => spawnMoon({ x, y: 400 }, { x: 0, y: (x - 90) * 6 }));
world.spawn(DistanceJoint({ a, b }), Line({ from: a, to: b, color: 0xdfe5ff, z: -0.5 }));

const bar = world.spawn(
  Local(),
  Position({ x: 660, y: 20 }),
  Box({ height: 8 }),
  Anchor({ x: 0 }),
  Renderable(),
);
const charge = world.resource(Charge);

game.ticker.add({
  name: 'blast',
  step({ dt }) {
    // The sun's beam points at the nearest moon.
    world.edit(sun, Line).to = game.physics.nearest(CENTRE, { mask: MOONS })?.entity ?? sun;
    charge.share = Math.min(1, charge.share + dt);
    const { aim, blast: button } = Controls.read(world);
    if (!button.pressed || charge.share < 1) return;
    charge.share = 0;
    blast(world, aim, { radius: 160, speed: 260 });
    burst(world, aim, { count: 1, shape: 'ring', speed: 0, size: 20, endScale: 16, life: 0.4 });
  },
  frame: () => world.set(bar, Box({ width: 120 * charge.share })),
});
game.start();
