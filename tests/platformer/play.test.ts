import { createRuntime } from 'bolide';
import { Character, Position } from 'bolide/components';
import { expect, onTestFinished, test } from 'vitest';
import { Controls, simulation } from '../../examples/platformer/sim/index.ts';
import { Coin, Ferry, Hero } from '../../examples/platformer/sim/level.ts';
import { ENGINES } from '../support/physics-scene.ts';

test.each(ENGINES)('the platformer is played to its last coin on %s', async (_, engine) => {
  const game = await createRuntime({ plugins: simulation(engine()) });
  onTestFinished(() => game.destroy());
  const { world } = game;
  const [[hero], [ferry]] = [world.query(Hero), world.query(Ferry)];
  const [position, character, deck] = [
    world.edit(hero, Position),
    world.edit(hero, Character),
    world.edit(ferry, Position),
  ];
  function hold(controls, isDone) {
    let steps = 0;
    do {
      game.send(Controls(controls));
      game.step();
    } while (!isDone() && ++steps < 600);
    expect(isDone(), `${isDone} at (${position.x}, ${position.y})`).toBe(true);
  }
  const landed = () => character.grounded;

  hold({ run: 1 }, () => position.x > 600);
  hold({}, () => game.tick % 30 === 0);
  hold({ run: 1, jump: true }, landed);
  hold({ run: 1 }, () => position.x > 770);
  for (const plank of [-60, -120]) {
    hold({}, landed);
    hold({ jump: true }, landed);
    expect(position.y + 18).toBeCloseTo(plank, 0);
  }
  for (const level of [-60, 0]) {
    hold({}, landed);
    hold({ drop: true }, landed);
    expect(position.y + 18).toBeCloseTo(level, 0);
  }
  hold({ run: 1 }, () => position.x > 870);
  hold({}, () => deck.x < 949);
  hold({ run: 1 }, () => position.x > deck.x - 10);
  hold({}, () => deck.x > 1151);
  expect(character.ground).toBe(ferry);
  hold({ run: 1 }, () => world.query(Coin).size === 0);
});
