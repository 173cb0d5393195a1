import { createRuntime } from 'bolide';
import { physics } from 'bolide/physics';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { wrap } from 'bolide/wrap';
import { asteroids, botCommand, FIELD, Match } from '../../examples/asteroids/sim/index.ts';

const engine = process.argv[2] === 'planck' ? planck() : box2d();
const game = await createRuntime({ plugins: [physics({ engine }), wrap(FIELD), asteroids] });
let best = 0;
while (game.tick < 3600) {
  game.send(botCommand(game.world));
  game.step();
  best = Math.max(best, game.world.resource(Match).score);
}
// The game is not destroyed: the process has to end without that.
console.log(JSON.stringify({ tick: game.tick, best, hash: game.hash(), hasDom: 'document' in globalThis }));
