import { distance, type Entity, Local, Priority, rotate, type System } from 'bolide';
import { DrawOrder, Position, Rotation, Text, teleport } from 'bolide/components';
import { along, Pilot } from '../../asteroids/sim/index.ts';
import { Z } from '../../asteroids/view/field/depth.ts';
import { type FieldSettings, shipColor } from '../../asteroids/view/field/index.ts';
import { Badge } from '../sim/index.ts';

/** Clear of the shield. */
const ABOVE = { x: 0, y: -40 };
/** A phone shows the field at about half its size. */
const SIZE = matchMedia('(pointer: coarse)').matches ? 20 : 14;
/** No ship flies this many pixels in a step: it has gone round the edge. */
const JUMP = 100;

/** A pilot's name over each ship. It is no child of the ship, which would turn it. */
export function nameTags(settings: FieldSettings): System {
  const tags = new Map<Entity, Entity>();
  return {
    name: 'name tags',
    // Once the ships have moved, so that each tag is drawn on its way as its ship is.
    priority: Priority.LOW - 2,
    step({ world }) {
      for (const [ship, tag] of tags) {
        if (world.isAlive(ship)) continue;
        world.despawn(tag);
        tags.delete(ship);
      }
      const angle = settings.textAngle ?? 0;
      for (const pilot of world.query(Badge)) {
        const { player, ship } = world.get(pilot, Pilot);
        if (!world.isAlive(ship)) continue;
        const at = along(world.get(ship, Position), rotate(ABOVE, angle));
        const tag = tags.get(ship);
        if (!tag) {
          const text = world.get(pilot, Badge).name;
          const look = Text({ text, font: 'monospace', size: SIZE, fill: shipColor(player), alpha: 0.9 });
          tags.set(
            ship,
            world.spawn(Local(), Position(at), Rotation({ angle }), look, DrawOrder({ z: Z.score })),
          );
        } else if (distance(world.get(tag, Position), at) > JUMP) teleport(world, tag, at);
        else world.set(tag, Position(at), Rotation({ angle }));
      }
    },
  };
}
