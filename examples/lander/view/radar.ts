import type { System, Vector, World } from 'bolide';
import { Anchor, Box, Chain, Circle, Parent, Position, Renderable, Scale } from 'bolide/components';
import { objectPerEntity } from 'bolide/plugin-kit';
import { Lander, Pad, SITE, Terrain } from '../sim/state.ts';
import { surfaceOf } from '../sim/terrain.ts';
import { layoutOf, RADAR, type Screen } from './layout.ts';
import { onScreen, partOf } from './on-screen.ts';
import { PALETTE, padColor } from './palette.ts';

const toRadar = ({ x, y }: Vector): Vector => ({
  x: RADAR.width * Math.max(0, Math.min(1, x / SITE.width)),
  y: RADAR.height * Math.max(0.08, (y - 300) / (SITE.height - 300)),
});

/** The whole site in small, to find the pads by. */
export function radar(world: World, screen: Screen): System {
  const terrains = world.query(Terrain);
  const landers = world.select({ position: Position }, { all: [Lander] });
  const glass = Renderable({ fill: PALETTE.space, stroke: PALETTE.steel, strokeWidth: 1, alpha: 0.8 });
  const frame = world.spawn(...onScreen(0, 0), Box(RADAR), Anchor({ x: 0, y: 0 }), Scale(), glass);
  const ground = world.spawn(...partOf(frame, 0, 0, 1));
  const line = Renderable({ stroke: PALETTE.faint, strokeWidth: 1 });
  const blip = world.spawn(...partOf(frame, 0, 0, 3), Circle({ radius: 2.5 }), Renderable());
  const marks = objectPerEntity(world, world.query(Pad), {
    create(pad) {
      const { x, y } = toRadar(world.get(pad, Position));
      const paint = Renderable({ fill: padColor(world.get(pad, Pad).bonus) });
      return world.spawn(...partOf(frame, x, y, 2), Box({ width: 12, height: 3 }), paint);
    },
    destroy: (mark) => world.despawn(mark),
  });

  return {
    name: 'radar',
    frame() {
      const { x, y, scale } = layoutOf(screen).radar;
      world.set(frame, Position({ x, y }), Scale({ x: scale, y: scale }));
      for (const terrain of terrains.entered) {
        world.add(ground, line, Chain({ points: surfaceOf(world, terrain).map(toRadar) }));
      }
      marks.sync();
      for (const { position } of landers) world.set(blip, Parent(toRadar(position)));
    },
  };
}
