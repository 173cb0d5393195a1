import { createRandom, Local, type System, type World } from 'bolide';
import {
  Camera,
  Circle,
  DrawOrder,
  Layer,
  Outline,
  Parent,
  Position,
  Renderable,
  Scale,
  Sprite,
} from 'bolide/components';
import { skyline } from '../sim/terrain.ts';
import { DESIGN, type Screen } from './layout.ts';

/** `pace` is the share of the camera's movement that a ridge shows. */
const RIDGES = [
  { fill: 0x12172e, level: 400, relief: 90, pace: 0.08 },
  { fill: 0x1c2340, level: 450, relief: 120, pace: 0.18 },
];
const RIDGE_WIDTH = 1800;

/** Stars, the Earth and far ridges, which slide as the camera moves. */
export function sky(world: World, screen: Screen): System {
  const random = createRandom(11);
  const backdrop = world.spawn(Local(), Position(), Scale());
  const place = (z: number) => [Local(), Parent({ entity: backdrop }), DrawOrder({ layer: 'sky', z })];
  world.spawn(Local(), Layer({ name: 'sky', order: -1, space: 'screen' }));
  for (let star = 0; star < 170; star++) {
    const at = Parent({ x: random.between(0, DESIGN.width), y: random.between(0, DESIGN.height) });
    const paint = Renderable({ fill: 0xdfe6ff, alpha: random.between(0.15, 0.8) });
    world.spawn(...place(0), at, Circle({ radius: random.between(0.4, 1.2) }), paint);
  }
  const earth = world.spawn(...place(1), Parent({ y: 250 }), Sprite({ texture: 'earth' }));

  const ridges = RIDGES.map(({ fill, level, relief, pace }, index) => {
    const points = [...skyline(random, RIDGE_WIDTH, relief), { x: RIDGE_WIDTH, y: 400 }, { x: 0, y: 400 }];
    const entity = world.spawn(...place(2 + index), Outline({ points }), Renderable({ fill }));
    return { position: world.edit(entity, Parent), level, pace };
  });

  const cameras = world.select({ eye: Position }, { all: [Camera] });
  return {
    name: 'sky',
    frame() {
      const cover = Math.max(screen.width / DESIGN.width, screen.height / DESIGN.height);
      world.set(backdrop, Scale({ x: cover, y: cover }));
      world.edit(earth, Parent).x = (0.86 * screen.width) / cover;
      for (const { eye } of cameras) {
        for (const { position, level, pace } of ridges) {
          position.x = -eye.x * pace;
          position.y = level + (900 - eye.y) * pace;
        }
      }
    },
  };
}
