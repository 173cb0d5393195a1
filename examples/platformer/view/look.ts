import { definePlugin, type Entity, Local, type World } from 'bolide';
import {
  Body,
  Camera,
  CameraLimits,
  Circle,
  DrawOrder,
  Follow,
  Glow,
  OneWay,
  Outline,
  Parent,
  Polygon,
  Position,
  Renderable,
  Velocity,
} from 'bolide/components';
import { Coin, Ferry, Hero, LEVEL } from '../sim/level.ts';

function paintOf(world: World, body: Entity): Partial<Renderable> {
  if (world.has(body, Hero)) return { fill: 0xff6b81, stroke: 0xffe3e8, strokeWidth: 1.5 };
  if (world.has(body, Coin)) return { fill: 0xffd166, stroke: 0xfff3c4, strokeWidth: 1.5 };
  if (world.has(body, Ferry)) return { fill: 0x3a86c8, stroke: 0xa8dcff, strokeWidth: 2 };
  if (world.has(body, OneWay)) return { fill: 0xe0b084 };
  if (world.has(body, Outline)) return { fill: 0x1b2340, stroke: 0x5fe0b0, strokeWidth: 3 };
  return { fill: 0xa9683f, stroke: 0xe0b084, strokeWidth: 2 };
}

function spawnBackdrop(world: World): void {
  const behind = (z: number, x: number, y: number, fill: number) => [
    Local(),
    DrawOrder({ z }),
    Position({ x, y }),
    Renderable({ fill }),
  ];
  world.spawn(...behind(-3, 520, -200, 0xffe9c9), Circle({ radius: 34 }));
  for (let star = 1; star < 70; star++)
    world.spawn(
      ...behind(-4, (star * star * 37) % LEVEL.width, -90 - ((star * 53) % 200), 0xaab0f0),
      Circle({ radius: 1 }),
    );
  for (let peak = 0; peak < 12; peak++) {
    const isFar = peak % 2 === 0;
    const radius = (isFar ? 250 : 190) + ((peak * 47) % 60);
    world.spawn(
      ...behind(isFar ? -2 : -1, peak * 140, 110, isFar ? 0x3a3a78 : 0x4b4590),
      Polygon({ sides: 4, radius }),
    );
  }
}

/** Paints the level, follows the hero, and counts the coins. */
export const look = definePlugin({
  name: 'look',
  setup({ world, addSystem }) {
    spawnBackdrop(world);
    for (const body of world.query(Body)) world.add(body, Renderable(paintOf(world, body)));
    const coins = world.query(Coin);
    for (const coin of coins) world.add(coin, Glow());
    const [hero] = world.query(Hero);
    const limits = CameraLimits({ y: -290, width: LEVEL.width, height: 400 });
    world.spawn(Local(), Camera({ zoom: 1.5 }), Follow({ target: hero, y: -50, lag: 0.2 }), limits);
    const eyes = [-3, 3].map((x) => {
      const look = [Circle({ radius: 1.8 }), Renderable({ fill: 0x171a33 }), DrawOrder({ z: 1 })];
      return { x, eye: world.spawn(Local(), Parent({ entity: hero, x, y: -8 }), ...look) };
    });
    const status = document.querySelector('output');
    addSystem({
      name: 'look',
      frame() {
        for (const { x, eye } of eyes) world.edit(eye, Parent).x = x + world.get(hero, Velocity).x / 55;
        const text = coins.size > 0 ? `Coins left: ${coins.size}` : 'You found every coin!';
        if (status && status.value !== text) status.value = text;
      },
    });
  },
});
