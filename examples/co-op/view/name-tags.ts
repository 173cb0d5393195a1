import {
  distance,
  type Entity,
  Local,
  priorityAfter,
  rotate,
  type System,
  type Vector,
  type World,
} from 'bolide';
import { DrawOrder, Position, Rotation, Text, teleport } from 'bolide/components';
import { add } from 'bolide/geometry';
import { objectPerEntity } from 'bolide/plugin-kit';
import { pilotOf, Ship } from '../../asteroids/sim/index.ts';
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
export function nameTags(world: World, settings: FieldSettings): System {
  const above = (ship: Entity): Vector =>
    add(world.get(ship, Position), rotate(ABOVE, settings.textAngle ?? 0));
  const tags = objectPerEntity(world, world.query(Ship), {
    create(ship) {
      const look = Text({
        font: 'monospace',
        size: SIZE,
        fill: shipColor(world.get(ship, Ship).player),
        alpha: 0.9,
      });
      return world.spawn(Local(), Position(above(ship)), Rotation(), look, DrawOrder({ z: Z.score }));
    },
    update(tag, ship) {
      const pilot = pilotOf(world, world.get(ship, Ship).player);
      if (pilot && world.has(pilot, Badge)) world.edit(tag, Text).text = world.get(pilot, Badge).name;
      world.edit(tag, Rotation).angle = settings.textAngle ?? 0;
      const at = above(ship);
      if (distance(world.get(tag, Position), at) > JUMP) teleport(world, tag, at);
      else world.set(tag, Position(at));
    },
    destroy: (tag) => world.despawn(tag),
  });
  // Once the ships have moved, so that each tag is drawn on its way as its ship is.
  return { name: 'name tags', priority: priorityAfter('controller'), step: () => tags.sync(true) };
}
