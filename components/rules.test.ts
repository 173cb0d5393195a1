import { describe, expect, test } from 'vitest';
import { createRuntime } from '../src/index.ts';
import { physics } from '../systems/physics/index.ts';
import { planck } from '../systems/physics/planck/index.ts';
import { tween } from '../systems/tweens/index.ts';
import * as components from './index.ts';

const { Body, Box, Position, Projectile, Renderable, Velocity } = components;

/** Each integer field of a built-in component whose name matches, as [label, component, field]. */
const fieldsNamed = (pattern: RegExp) =>
  Object.values(components).flatMap((component) =>
    Object.entries((typeof component === 'function' && 'cosmetic' in component && component.fields) || {})
      .filter(([name, type]) => pattern.test(name) && (type === 'u32' || type === 'i32'))
      .map(([name]) => [`${component.name}.${name}`, component, name]),
  );

describe.each(fieldsNamed(/^(mask|layer)$/))('%s', (_, component, field) => {
  test("takes the signed results of JavaScript's bit operators, and nothing wider", async () => {
    const { world } = await createRuntime();
    const entity = world.spawn(component({ [field]: ~2 }));
    expect(world.get(entity, component)[field]).toBe(0xffff_fffd);
    world.edit(entity, component)[field] &= 1 << 31;
    expect(world.get(entity, component)[field]).toBe(0x8000_0000);
    for (const bad of [2 ** 32, -(2 ** 31) - 1, 1.5, 'enemies'])
      expect(() => world.set(entity, component({ [field]: bad }))).toThrow('such as 1 << 3 or ~2');
  });
});

describe.each(fieldsNamed(/^(fill|stroke|tint|background)$|color$/i))('%s', (label, component, field) => {
  test('says which number to write in place of a CSS colour', async () => {
    const { world } = await createRuntime();
    const entity = world.spawn(component());
    expect(() => world.spawn(component({ [field]: '#ff0000' }))).toThrow(
      `${label} is "#ff0000"; write it as the number 0xff0000.`,
    );
    expect(() => (world.edit(entity, component)[field] = '#f80')).toThrow('the number 0xff8800');
    expect(() => world.set(entity, component({ [field]: 'red' }))).toThrow('such as 0xff0000 for red');
    for (const bad of [0xff0000ff, -2, 0.5])
      expect(() => world.set(entity, component({ [field]: bad }))).toThrow('is 0xRRGGBB');
  });
});

test('a tween to a CSS colour says which number to write', async () => {
  const { world } = await createRuntime();
  const fade = () => tween(world, world.spawn(Renderable()), Renderable, { fill: '#0f0' }, { seconds: 1 });
  expect(fade).toThrow('the number 0x00ff00');
});

test('a body and a shot with the mask ~2 pass a wall on layer 2, and stop at one on layer 1 << 31', async () => {
  const game = await createRuntime({ plugins: [physics({ engine: planck(), gravity: { x: 0, y: 0 } })] });
  const { world } = game;
  for (const [x, layer] of [
    [100, 2],
    [200, 1 << 31],
  ])
    world.spawn(Position({ x }), Box({ width: 20, height: 400 }), Body({ type: 'static', layer }));
  const flying = [
    world.spawn(Position(), Velocity({ x: 300 }), Box({ width: 20, height: 20 }), Body({ mask: ~2 })),
    world.spawn(Position({ y: 100 }), Velocity({ x: 300 }), Projectile({ mask: ~2 })),
  ];
  game.step(60);
  expect(flying.map((entity) => world.get(entity, Position).x)).toEqual(
    [180, 190].map((x) => expect.closeTo(x, -0.5)),
  );
});
