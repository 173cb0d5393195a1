import { createRuntime } from 'bolide';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { botCommand, Match, simulation } from '../../examples/asteroids/sim/index.ts';

const engine = process.argv[2] === 'planck' ? planck() : box2d();
const game = await createRuntime({ plugins: simulation({ engine }) });
let best = 0;
while (game.tick < 3600) {
  game.send(botCommand(game.world));
  game.step();
  best = Math.max(best, game.world.resource(Match).score);
}
// The game is not destroyed: the process has to end without that.
console.log(JSON.stringify({ tick: game.tick, best, hash: game.hash(), hasDom: 'document' in globalThis }));
