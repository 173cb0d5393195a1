import { type Entity, Local, type System, type World } from 'bolide';
import {
  Box,
  Circle,
  DrawOrder,
  Glow,
  NO_COLOR,
  Parent,
  PixiObject,
  Renderable,
  Sprite,
  Text,
} from 'bolide/components';
import type { DisplayApi } from 'bolide/display';
import { Fractured } from 'bolide/fracture';
import { Lander, Leg, Mission, Pad, Terrain } from '../sim/state.ts';
import { PALETTE, padColor } from './palette.ts';

const CHARRED = 0x6a5a5a;

/** Dresses each thing as it appears. */
export function look(world: World, display: DisplayApi): System {
  const bareHulls = world.query({ all: [Lander], none: [Sprite] });
  const bareLegs = world.select({ leg: Leg }, { none: [Sprite] });
  const bareGround = world.query({ all: [Terrain], none: [PixiObject] });
  const pads = world.query(Pad);
  const parts = world.select({ sprite: Sprite }, { any: [Lander, Leg] });

  function dressPad(entity: Entity): void {
    const { bonus } = world.get(entity, Pad);
    const { width } = world.get(entity, Box);
    const color = padColor(bonus);
    const child = (x: number, y: number) => [Local(), Parent({ entity, x, y }), DrawOrder({ z: 3 })];
    world.add(
      entity,
      Renderable({ fill: PALETTE.steel, stroke: color, strokeWidth: 1.5 }),
      Glow(),
      DrawOrder({ z: 2 }),
    );
    world.spawn(...child(0, 32), Text({ text: `×${bonus}`, size: 28, weight: 700, fill: color }));
    for (let x = 12 - width / 2; x < width / 2; x += (width - 24) / 4) {
      world.spawn(...child(x, 0), Circle({ radius: 1.8 }), Renderable({ fill: color }));
    }
  }

  return {
    name: 'look',
    frame() {
      for (const hull of bareHulls) world.add(hull, Sprite({ texture: 'hull' }), DrawOrder({ z: 6 }));
      for (const { entity, leg } of bareLegs) {
        world.add(entity, Sprite({ texture: 'leg', flipX: leg.side < 0 }), DrawOrder({ z: 5 }));
      }
      for (const ground of bareGround) {
        world.add(
          ground,
          PixiObject({ name: 'ground' }),
          Renderable({ fill: NO_COLOR, stroke: PALETTE.rim, strokeWidth: 3 }),
        );
      }
      for (const { entity } of world.events(Fractured)) display.redraw(entity);
      for (const pad of pads.entered) dressPad(pad);
      const tint = world.resource(Mission).phase === 'crashed' ? CHARRED : 0xffffff;
      for (const { sprite } of parts) sprite.tint = tint;
    },
  };
}
