// Drops a ball onto a floor with the engine named on the command line, and prints where it came to rest.
import { register } from 'node:module';

register('./refuse-pixi.js', import.meta.url);

const name = process.argv[2];
const { createRuntime } = await import('bolide');
const { Body, Box, Circle, Position } = await import('bolide/components');
const { motion } = await import('bolide/motion');
const { physics } = await import('bolide/physics');
const { [name]: engine } = await import(`bolide/physics/${name}`);

const game = await createRuntime({
  plugins: [motion(), physics({ engine: engine(), gravity: { x: 0, y: 500 } })],
});
game.world.spawn(Position({ x: 0, y: 210 }), Box({ width: 400, height: 20 }), Body({ type: 'static' }));
const ball = game.world.spawn(Position({ x: 0, y: 0 }), Circle({ radius: 10 }), Body({ restitution: 0 }));
game.step(180);
console.log(game.world.get(ball, Position).y);
