// The systems in systems.ts are plain bitecs. Bolide makes the entities, draws them, and rewinds the game.

import { observe, onRemove } from 'bitecs';
import { createRuntime, defineComponent, defineResource, Name, polar, TAU } from 'bolide';
import { bitecsOf } from 'bolide/bitecs';
import { Circle, Glow, Polygon, Position, Renderable, Rotation, Velocity } from 'bolide/components';
import { add } from 'bolide/geometry';
import { defineActions, input } from 'bolide/input';
import { render } from 'bolide/render';
import { rewind } from 'bolide/replay';
import { attract, type Field, heat, move } from './systems.ts';

const CENTRE = { x: 400, y: 250 };
const PULL = 900_000;

const Star = defineComponent('Star', { pull: 'f32', radius: 'f32' });
const Rock = defineComponent('Rock');
const Comet = defineComponent('Comet');
const Swallowed = defineResource('Swallowed', { count: 0 });
const Controls = defineActions('Controls', { pull: 'button', rewind: 'button' });

const game = await createRuntime({
  plugins: [
    render({ parent: document.querySelector('main'), width: 800, height: 500, background: 0x070a18 }),
    input(Controls, { pull: ['Space'], rewind: ['KeyR'] }),
    rewind({ seconds: 10 }),
  ],
});
const { world } = game;

const field: Field = Object.assign(bitecsOf(world), {
  components: {
    Position: world.columns(Position),
    Velocity: world.columns(Velocity),
    Rotation: world.columns(Rotation),
    Renderable: world.columns(Renderable),
    Star: world.columns(Star),
    Rock: world.columns(Rock),
    Comet: world.columns(Comet),
  },
});
observe(field, onRemove(field.components.Velocity), () => world.resource(Swallowed).count++);

function spawnAsteroid(): void {
  const { random } = world;
  const [angle, distance] = [random.between(0, TAU), random.between(90, 400)];
  const speed = Math.sqrt(PULL / distance) * random.between(0.85, 1.1);
  world.spawn(
    Position(add(CENTRE, polar(angle, distance))),
    Rotation(),
    Velocity({ ...polar(angle + TAU / 4, speed), angular: random.between(-2, 2) }),
    Polygon({ sides: random.integer(5, 7), radius: random.between(1.5, 5) }),
    ...(random.chance(0.04) ? [Comet(), Renderable({ fill: 0x9ff3ff }), Glow()] : [Rock(), Renderable()]),
  );
}

const sunlight = [
  Circle({ radius: 26 }),
  Renderable({ fill: 0xfff1c2 }),
  Glow({ color: 0xffa040, radius: 50 }),
];
const star = world.spawn(Name({ text: 'star' }), Star({ radius: 26 }), Position(CENTRE), ...sunlight);
for (let count = 0; count < 1200; count++) spawnAsteroid();

const output = document.querySelector('output');
game.ticker.add({
  name: 'field',
  step({ dt }) {
    world.edit(star, Star).pull = Controls.read(world).pull.held ? 5 * PULL : PULL;
    for (const id of attract(field, dt)) {
      world.despawn(world.entityAt(id));
      spawnAsteroid();
    }
    move(field, dt);
    heat(field);
  },
  frame() {
    game.rewind.active = game.input.read().rewind.held;
    if (output) output.value = `${world.resource(Swallowed).count}`;
  },
});
game.start();
