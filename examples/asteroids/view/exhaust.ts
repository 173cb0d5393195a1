import { definePlugin, Local, Priority, polar } from 'bolide';
import { Polygon, Position, Renderable, Rotation } from 'bolide/components';
import { Controls, Ship } from '../sim/index.ts';

/** A flame behind the ship while it thrusts. */
export const exhaust = definePlugin({
  name: 'exhaust',
  setup({ world, addSystem }) {
    const ships = world.query(Ship);
    const flame = world.spawn(
      Local(),
      Position(),
      Rotation(),
      Polygon({ sides: 3, radius: 7 }),
      Renderable({ fill: 0xff9640, alpha: 0 }),
    );
    addSystem({
      name: 'exhaust',
      priority: Priority.UTILITY - 1,
      step() {
        const ship = ships.first;
        world.set(flame, Renderable({ alpha: ship && world.resource(Controls).thrust ? 1 : 0 }));
        if (!ship) return;
        const { x, y } = world.get(ship, Position);
        const { angle } = world.get(ship, Rotation);
        const ahead = polar(angle);
        world.set(
          flame,
          Position({ x: x - ahead.x * 13, y: y - ahead.y * 13 }),
          Rotation({ angle: angle + Math.PI }),
        );
      },
    });
  },
});
