import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Box, Chain, Circle, Outline, Position, Renderable, Rotation } from '../../../components/index.ts';
import { drawnGame } from '../../../tests/support/drawn-game.ts';

test('after any edits, between frames or within one, the picture is that of a fresh load', async () => {
  const { game, world, frame, pixels } = await drawnGame({ width: 40, height: 40 });
  const pending = [];
  game.ticker.add({ name: 'edit', frame: () => pending.pop()?.() });
  const components = [Position, Rotation, Renderable, Circle, Box, Outline, Chain];
  const values = [{ x: 20, y: 20 }, { angle: 1 }, { stroke: 0xff0000, alpha: 0.5 }];
  const edit = fc.tuple(fc.nat(2), fc.nat(components.length), fc.boolean());
  const property = fc.property(fc.array(edit, { minLength: 6, maxLength: 12 }), (edits) => {
    for (const entity of world.query({ any: components })) world.despawn(entity);
    const spawn = (i) => world.spawn(Position({ x: 10 + i * 9, y: 15 }), components[4 + i](), Renderable());
    const entities = [0, 1, 2].map(spawn);
    frame();
    for (const [i, index, isInFrame] of edits) {
      const component = components[index];
      const apply = () => {
        if (!component) entities[i] = world.despawn(entities[i]) && spawn(2 - i);
        else if (world.has(entities[i], component)) world.remove(entities[i], component);
        else world.add(entities[i], component(values[index]));
      };
      if (isInFrame) pending.push(apply);
      else apply();
      frame();
    }
    const edited = pixels();
    game.load(game.save());
    frame();
    expect(pixels().every((value, i) => value === edited[i])).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});
