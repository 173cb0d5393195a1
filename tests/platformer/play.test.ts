import { createRuntime } from 'bolide';
import { Character, Position } from 'bolide/components';
import { expect, onTestFinished, test } from 'vitest';
import { simulation } from '../../examples/platformer/sim/index.ts';
import { Coin, Controls, Ferry, Hero } from '../../examples/platformer/sim/state.ts';
import { ENGINES } from '../support/physics-scene.ts';

const ART = new URL('../../examples/public/platformer/art/', import.meta.url);

test.each(ENGINES)('the platformer is played to its flag, with every coin, on %s', async (_, engine) => {
  const game = await createRuntime({ plugins: simulation(engine(), ART) });
  onTestFinished(() => game.destroy());
  const { world } = game;
  const [[hero], [ferry], [level]] = [world.query(Hero), world.query(Ferry), game.tilemaps.spawned];
  const [position, character, deck] = [
    world.edit(hero, Position),
    world.edit(hero, Character),
    world.edit(ferry, Position),
  ];
  const start = position.x;
  function hold(controls, isDone) {
    let steps = 0;
    do {
      game.send(Controls(controls));
      game.step();
    } while (!isDone() && ++steps < 600);
    expect(isDone(), `${isDone} at (${position.x}, ${position.y})`).toBe(true);
  }
  function rest(steps = 12) {
    const until = game.tick + steps;
    hold({}, () => game.tick >= until && character.grounded);
  }
  /** Rests, acts until the hero lands, and returns the row of tiles that it stands on. */
  function move(controls) {
    rest();
    hold(controls, () => !character.grounded);
    hold(controls, () => character.grounded);
    const row = (position.y + 8) / 16;
    expect(Math.abs(row - Math.round(row))).toBeLessThan(1 / 16);
    return Math.round(row);
  }
  const bricksLeft = () =>
    [40, 41, 42, 43].filter((column) => level.getTile('Ground', { column, row: 11 })).length;

  // Over the hill, and on until the crate stands against the cliff, which is too high without it.
  hold({ run: 1 }, () => position.x > 424);
  expect(move({ run: 1, jump: true })).toBe(19);
  expect(move({ run: 1, jump: true })).toBe(16);

  // Up the tower's planks. The first jump at the bricks breaks them, and the second gets through to the coins.
  hold({ run: 1 }, () => position.x > 666);
  expect([move({ jump: true }), move({ jump: true })]).toEqual([17, 14]);
  const coins = world.query(Coin).size;
  expect([bricksLeft(), move({ jump: true }), bricksLeft(), world.query(Coin).size]).toEqual([
    4,
    14,
    2,
    coins,
  ]);
  expect([move({ jump: true }), world.query(Coin).size]).toEqual([14, coins - 2]);
  expect([move({ drop: true }), move({ drop: true })]).toEqual([17, 20]);

  hold({ run: 1 }, () => position.x > 780);
  hold({}, () => deck.x < 827);
  hold({ run: 1 }, () => position.x > deck.x - 6);
  hold({}, () => deck.x > 950);
  expect(character.ground).toBe(ferry);
  hold({ run: 1 }, () => world.get(hero, Hero).hasWon);
  expect(world.query(Coin).size).toBe(0);

  // Whoever walks into the water starts again.
  hold({ run: -1 }, () => position.x < 1000);
  hold({}, () => deck.x < 880);
  hold({ run: -1 }, () => position.y > 330);
  hold({}, () => position.x === start);
});
