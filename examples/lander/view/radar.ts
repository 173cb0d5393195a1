import type { System, Vector, World } from 'bolide';
import { Box, Chain, Circle, Position, Renderable } from 'bolide/components';
import { objectPerEntity } from 'bolide/plugin-kit';
import { Lander, Pad, SITE, Terrain } from '../sim/state.ts';
import { onScreen } from './on-screen.ts';
import { PALETTE, padColor, SCREEN } from './palette.ts';

const WIDTH = 240;
const HEIGHT = 60;

const toRadar = ({ x, y }: Vector): Vector => ({
  x: (SCREEN.width - WIDTH) / 2 + WIDTH * Math.max(0, Math.min(1, x / SITE.width)),
  y: 12 + HEIGHT * Math.max(0.08, (y - 300) / (SITE.height - 300)),
});

/** The whole site in small, to find the pads by. */
export function radar(world: World): System {
  const terrains = world.query(Terrain);
  const landers = world.select({ position: Position }, { all: [Lander] });
  const glass = Renderable({ fill: PALETTE.space, stroke: PALETTE.steel, strokeWidth: 1, alpha: 0.8 });
  world.spawn(...onScreen(SCREEN.width / 2, 12 + HEIGHT / 2), Box({ width: WIDTH, height: HEIGHT }), glass);
  const ground = world.spawn(...onScreen(0, 0, 1));
  const line = Renderable({ stroke: PALETTE.faint, strokeWidth: 1 });
  const blip = world.spawn(...onScreen(0, 0, 3), Circle({ radius: 2.5 }), Renderable());
  const marks = objectPerEntity(world, world.query(Pad), {
    create(pad) {
      const { x, y } = toRadar(world.get(pad, Position));
      const paint = Renderable({ fill: padColor(world.get(pad, Pad).bonus) });
      return world.spawn(...onScreen(x, y, 2), Box({ width: 12, height: 3 }), paint);
    },
    destroy: (mark) => world.despawn(mark),
  });

  return {
    name: 'radar',
    frame() {
      for (const terrain of terrains.entered) {
        world.add(ground, line, Chain({ points: world.get(terrain, Chain).points.map(toRadar) }));
      }
      marks.sync();
      for (const { position } of landers) world.set(blip, Position(toRadar(position)));
    },
  };
}
