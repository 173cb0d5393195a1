import { definePlugin, Local, Priority, polar } from 'bolide';
import { Circle, Polygon, Position, Renderable, Rotation } from 'bolide/components';
import { Controls, Ship } from '../sim/index.ts';

/** A cockpit that shows which way the ship faces, and a flame behind it. */
export const trim = definePlugin({
  name: 'trim',
  setup({ world, addSystem }) {
    const ships = world.query(Ship);
    const parts = [Local(), Position(), Rotation()];
    const cockpit = world.spawn(...parts, Circle({ radius: 2.5 }), Renderable({ alpha: 0 }));
    const flame = world.spawn(
      ...parts,
      Polygon({ sides: 3, radius: 7 }),
      Renderable({ fill: 0xff9640, alpha: 0 }),
    );
    addSystem({
      name: 'trim',
      priority: Priority.UTILITY - 1,
      step() {
        const ship = ships.first;
        world.set(cockpit, Renderable({ alpha: ship ? 1 : 0 }));
        world.set(flame, Renderable({ alpha: ship && world.resource(Controls).thrust ? 1 : 0 }));
        if (!ship) return;
        const { x, y } = world.get(ship, Position);
        const { angle } = world.get(ship, Rotation);
        const ahead = polar(angle);
        world.set(cockpit, Position({ x: x + ahead.x * 6, y: y + ahead.y * 6 }));
        world.set(
          flame,
          Position({ x: x - ahead.x * 13, y: y - ahead.y * 13 }),
          Rotation({ angle: angle + Math.PI }),
        );
      },
    });
  },
});
