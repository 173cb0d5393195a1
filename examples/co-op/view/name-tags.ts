import { type Entity, Local, rotate, type System } from 'bolide';
import { DrawOrder, Position, Rotation, Text, Velocity } from 'bolide/components';
import { add } from 'bolide/geometry';
import { objectPerEntity } from 'bolide/plugin-kit';
import { pilotOf, Ship } from '../../asteroids/sim/index.ts';
import { Z } from '../../asteroids/view/field/depth.ts';
import { type FieldSettings, shipColor } from '../../asteroids/view/field/index.ts';
import { Badge } from '../sim/index.ts';
import type { Game } from './game.ts';

/** Clear of the shield. */
const ABOVE = { x: 0, y: -40 };
/** A phone shows the field at about half its size. */
const SIZE = matchMedia('(pointer: coarse)').matches ? 20 : 14;

/** A pilot's name over each ship. It is no child of the ship, which would turn it. */
export function nameTags({ world, controller, ticker }: Game, settings: FieldSettings): System {
  /** By how many seconds the picture is behind the latest step. */
  let lag = 0;
  const above = (ship: Entity) => {
    const drawn = add(world.get(ship, Position), world.get(ship, Velocity), -lag);
    return add(add(drawn, controller.offsetOf(ship)), rotate(ABOVE, settings.textAngle ?? 0));
  };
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
      world.set(tag, Position(above(ship)));
    },
    destroy: (tag) => world.despawn(tag),
  });
  return {
    name: 'name tags',
    frame({ alpha }) {
      lag = (1 - alpha) / ticker.stepRate;
      tags.sync(true);
    },
  };
}
