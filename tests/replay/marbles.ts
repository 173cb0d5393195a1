// A small game for the replay tests. The version 1 fixture was recorded from it, so its rules must never change.

import { createRuntime, defineCommand, defineComponent, definePlugin, defineResource } from 'bolide';

export const Push = defineCommand('Push', { force: 'f32' });
export const Drop = defineCommand('Drop', { label: 'string' });
export const Marble = defineComponent('Marble', { x: 'f64', speed: 'f32', label: 'string' });
export const Score = defineResource('Score', { fallen: 0, lastPlayer: 0 });

const marbles = definePlugin({
  name: 'marbles',
  setup({ world, addSystem }) {
    const all = world.query(Marble);
    addSystem({
      name: 'marbles',
      step({ dt }) {
        const score = world.resource(Score);
        for (const { label, player } of world.commands(Drop)) {
          world.spawn(Marble({ speed: world.random.between(-20, 20), label }));
          score.lastPlayer = player;
        }
        const force = world.commands(Push).reduce((sum, push) => sum + push.force, 0);
        for (const entity of all) {
          const { x, speed } = world.get(entity, Marble);
          world.set(entity, Marble({ x: x + speed * dt, speed: speed + force * dt }));
          if (Math.abs(x) < 30) continue;
          world.despawn(entity);
          score.fallen++;
        }
      },
    });
  },
});

/** A game of marbles, with more plugins and settings. */
export const marblesGame = (plugins = [], settings = {}) =>
  createRuntime({ name: 'marbles', ...settings, plugins: [marbles, ...plugins] });

/** Plays some steps, and returns the hash at each tick on the way, by tick. */
export function playMarbles(game, steps, force = 3) {
  const hashes = [];
  for (let done = 0; done < steps; done++) {
    hashes[game.tick] = game.hash();
    if (game.tick % 25 === 0) game.send(Drop({ label: `$é${game.tick}` }), game.tick % 3);
    game.send(Push({ force: game.tick % 200 < 100 ? force : -force }));
    game.step();
  }
  hashes[game.tick] = game.hash();
  return hashes;
}

/** Runs frames at 60 Hz. Each call goes on from the time at which the last one ended. */
export function framesOf(game) {
  let count = 0;
  game.frame(0);
  return (more) => {
    for (let done = 0; done < more; done++) game.frame((++count * 1000) / 60);
  };
}
