import { Body, Lifetime, Position, Projectile, Velocity } from 'bolide/components';
import { ProjectileHit } from 'bolide/physics';
import fc from 'fast-check';
import { choice, edit, type Feature, pick, place, vector } from '../feature.ts';

/** Shots. Each goes when it hits, and one with a radius takes its target with it. */
export const shots: Feature = {
  plugins: () => [
    {
      name: 'damage',
      setup({ world, addSystem }) {
        const step = (): void => {
          for (const { projectile, target } of world.events(ProjectileHit)) {
            if (world.has(projectile, Projectile) && world.get(projectile, Projectile).radius > 0)
              world.despawn(target);
            world.despawn(projectile);
          }
        };
        addSystem({ name: 'damage', step });
      },
    },
  ],
  edits: {
    shot: edit(
      { at: place, speed: vector(3000), radius: fc.constantFrom(0, 0, 3), ignore: choice },
      ({ world }, { at, speed, radius, ignore }) =>
        world.spawn(
          Position(at),
          Velocity(speed),
          Projectile({ radius, ignore: pick(world, ignore, Body) }),
          Lifetime({ seconds: 0.5 }),
        ),
      { weight: 3 },
    ),
  },
};
