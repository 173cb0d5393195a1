import {
  type ComponentInit,
  defineCommand,
  definePlugin,
  type Entity,
  polar,
  sin,
  TAU,
  type World,
} from 'bolide';
import {
  Body,
  Box,
  Circle,
  Compound,
  DistanceJoint,
  DrawOrder,
  Line,
  Outline,
  Position,
  Renderable,
  Rotation,
  Sprite,
  Velocity,
} from 'bolide/components';

/** Puts everything back as it was. */
export const Reset = defineCommand('Reset');

interface Size {
  readonly width: number;
  readonly height: number;
}

const GROUND_DEPTH = 110;
const STAR = Array.from({ length: 10 }, (_, corner) =>
  polar(((corner + 0.5) * TAU) / 10, corner % 2 ? 62 : 28),
);
const ANVIL = Compound({
  parts: [
    { shape: 'box', width: 110, height: 26, y: -24 },
    { shape: 'box', width: 34, height: 28, y: 3 },
    { shape: 'box', width: 76, height: 18, y: 26 },
  ],
});

/** Hangs a body from two ropes. When it is cut, each rope keeps the piece that it is tied to. */
function hang(world: World, body: Entity, reach: number): void {
  const { x, y } = world.get(body, Position);
  for (const side of [-reach, reach]) {
    const hook = world.spawn(Position({ x: x + side, y: 0 }), Body({ type: 'static' }));
    const rope = Line({ color: 0x9aa4d0, z: -1 });
    world.spawn(DistanceJoint({ a: hook, b: body, anchorB: { x: x + side, y }, upper: y }), rope);
  }
}

function build(world: World, { width, height }: Size): void {
  const level = height - GROUND_DEPTH;
  const thing = (across: number, y: number, ...looks: ComponentInit[]): Entity =>
    world.spawn(
      Position({ x: across * width, y }),
      Rotation(),
      Velocity(),
      Body({ friction: 0.6 }),
      ...looks,
    );
  const paint = (fill: number, stroke: number) => Renderable({ fill, stroke, strokeWidth: 2 });

  // The ground is level in the middle, and rises at both ends to keep things in.
  const top = Array.from({ length: 41 }, (_, at) => {
    const rise = Math.max(0, Math.abs(at - 20) - 17);
    return { x: (at / 40) * (width + 20) - 10, y: level - rise * (9 + 2 * sin(at)) };
  });
  const points = [...top, { x: width + 10, y: height + 60 }, { x: -10, y: height + 60 }];
  thing(0, 0, Outline({ points }), paint(0x2a3354, 0x6f7cb3), Body({ type: 'static' }), DrawOrder({ z: 1 }));

  const isWide = width > height;
  const crate = [Box({ width: 88, height: 88 }), Sprite({ texture: 'crate' })];
  for (const row of [0, 1]) thing(0.2, level - 44 - row * 88, ...crate);
  thing(
    isWide ? 0.39 : 0.5,
    level - 60,
    Circle({ radius: 60 }),
    Sprite({ texture: 'melon' }),
    Body({ angularDamping: 1 }),
  );
  thing(
    isWide ? 0.57 : 0.8,
    level - 95,
    Box({ width: isWide ? 100 : 84, height: 190 }),
    paint(0x1d5670, 0x8fe9ff),
  );
  if (isWide) thing(0.79, level - 35, ANVIL, paint(0x6d55a8, 0xd9c2ff));
  hang(world, thing(isWide ? 0.79 : 0.5, 130, Outline({ points: STAR }), paint(0xe8a72e, 0xffe9a8)), 18);
}

/** Builds the things to break, and removes the pieces that fall out of sight. */
export const yard = (size: Size) =>
  definePlugin({
    name: 'yard',
    setup({ world, addSystem }) {
      const bodies = world.select({ position: Position }, { all: [Body] });
      build(world, size);
      addSystem({
        name: 'yard',
        step() {
          const isReset = world.commands(Reset).length > 0;
          for (const { entity, position } of bodies)
            if (isReset || position.y > 2 * size.height) world.despawn(entity);
          if (isReset) build(world, size);
        },
      });
    },
  });
