// A short platformer on a Tiled map: hills, a crate to push, one-way planks, bricks that break, and a ferry.
// `bolide new my-game --template platformer` starts a game from its sim/ and view/.

import { createRuntime } from 'bolide';
import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { rapier } from 'bolide/physics/rapier';
import { simulation } from './sim/index.ts';
import { drawing, view } from './view/index.ts';

const name = new URLSearchParams(location.search).get('engine');
const engine = name === 'box2d' ? box2d() : name === 'rapier' ? rapier() : planck({ exact: true });

const game = await createRuntime({ plugins: [...drawing(), ...simulation(engine), ...view()] });
game.start();
