// A tour of the public names. It must keep compiling and running as it stands.
import { createRuntime, defineComponent, Priority } from 'bolide';
import { Body, Box, Circle, Polygon, Position, Renderable, Rotation, Velocity } from 'bolide/components';
import { motion } from 'bolide/motion'; // moves what has a Velocity and no Body
import { physics } from 'bolide/physics';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { render } from 'bolide/render';

const Health = defineComponent('Health', { points: 'f32' }, { points: 3 }); // name, fields, defaults

const game = await createRuntime({
  seed: 1,
  plugins: [
    motion(),
    physics({ engine: planck(), gravity: { x: 0, y: 0 }, pixelsPerMeter: 50 }),
    render({ parent: document.body, width: 800, height: 600, antialias: false }), // leave out to run headless
  ],
});
const { world, ticker } = game;

const rock = world.spawn(
  Position({ x: 100, y: 80 }), // the shape's centre
  Rotation({ angle: 0 }),
  Velocity({ x: 40, y: 0, angular: 1 }),
  Polygon({ sides: 6, radius: 30 }), // radius reaches the corners; first corner on +x
  Renderable({ fill: 0x223344, stroke: 0xffffff }),
  Body({ density: 1, friction: 0, restitution: 1 }), // dynamic; collides as the shape it has
  Health(),
);
world.spawn(Position({ x: 400, y: 590 }), Box({ width: 800, height: 20 }), Body({ type: 'static' }));
world.spawn(Position({ x: 300, y: 80 }), Circle({ radius: 10 }), Body());

const living = world.query(Health); // made once, always current
const remove = ticker.add({
  name: 'heal',
  priority: Priority.NORMAL,
  step({ dt }) {
    // once per fixed step; a `frame` method runs once per drawn frame
    const { points } = world.columns(Health); // this world's typed arrays
    for (const slot of living.slots) points[slot] += dt;
  },
});

game.step(60); // exactly 60 fixed steps; game.tick is now 60
game.frame(0); // one display frame by hand, at a timestamp in ms
ticker.speed = 0.5;
await game.physics.swap(box2d()); // game.physics and game.render are typed from `plugins`

for (const entity of living) console.log(world.get(entity, Position), living.size); // a plain { x, y }
world.set(rock, Position({ x: 0 })); // also: add, remove, has, isAlive, despawn

const bytes = game.save(); // Uint8Array, portable
game.load(bytes);
const point = game.checkpoint(); // in memory
game.rollback(point);
console.log(game.hash(), game.render.renderer); // a digest of the simulation; the Pixi renderer

remove();
game.start(); // also: stop
await game.destroy();
document.title = 'done';
