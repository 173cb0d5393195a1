import { createRandom, Local, type System, type World } from 'bolide';
import { Camera, Circle, DrawOrder, Layer, Outline, Position, Renderable, Sprite } from 'bolide/components';
import { skyline } from '../sim/terrain.ts';
import { SCREEN } from './palette.ts';

/** `pace` is the share of the camera's movement that a ridge shows. */
const RIDGES = [
  { fill: 0x12172e, level: 400, relief: 90, pace: 0.08 },
  { fill: 0x1c2340, level: 450, relief: 120, pace: 0.18 },
];
const RIDGE_WIDTH = 1800;

/** Stars, the Earth and far ridges, which slide as the camera moves. */
export function sky(world: World): System {
  const random = createRandom(11);
  const place = (z: number) => [Local(), DrawOrder({ layer: 'sky', z })];
  world.spawn(Local(), Layer({ name: 'sky', order: -1, space: 'screen' }));
  for (let star = 0; star < 170; star++) {
    const at = Position({ x: random.between(0, SCREEN.width), y: random.between(0, SCREEN.height) });
    const paint = Renderable({ fill: 0xdfe6ff, alpha: random.between(0.15, 0.8) });
    world.spawn(...place(0), at, Circle({ radius: random.between(0.4, 1.2) }), paint);
  }
  world.spawn(...place(1), Position({ x: 830, y: 220 }), Sprite({ texture: 'earth' }));

  const ridges = RIDGES.map(({ fill, level, relief, pace }, index) => {
    const points = [...skyline(random, RIDGE_WIDTH, relief), { x: RIDGE_WIDTH, y: 400 }, { x: 0, y: 400 }];
    const entity = world.spawn(...place(2 + index), Position(), Outline({ points }), Renderable({ fill }));
    return { position: world.edit(entity, Position), level, pace };
  });

  const cameras = world.select({ eye: Position }, { all: [Camera] });
  return {
    name: 'sky',
    frame() {
      for (const { eye } of cameras) {
        for (const { position, level, pace } of ridges) {
          position.x = -eye.x * pace;
          position.y = level + (900 - eye.y) * pace;
        }
      }
    },
  };
}
