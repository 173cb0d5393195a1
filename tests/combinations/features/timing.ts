import { Body, Circle, Lifetime, Position, Rotation, Timer, TimerFired } from 'bolide/components';
import { after, every, timers } from 'bolide/timers';
import { stopTweens, tween, tweens } from 'bolide/tweens';
import fc from 'fast-check';
import { allWith, choice, duration, edit, type Feature, pick, place, seldom, signed } from '../feature.ts';

/** Timers, lifetimes and tweens. A timer that fires drops a short-lived ball. */
export const timing: Feature = {
  plugins: () => [
    timers(),
    tweens(),
    {
      name: 'drip',
      setup({ world, addSystem }) {
        const step = (): void => {
          for (const _ of world.events(TimerFired)) {
            world.spawn(
              Position({ x: world.random.integer(20, 200), y: 60 }),
              Circle(),
              Body(),
              Lifetime({ seconds: 0.3 }),
            );
          }
        };
        addSystem({ name: 'drip', step });
      },
    },
  ],
  edits: {
    timer: edit({ seconds: duration, repeats: seldom }, ({ world }, { seconds, repeats }) =>
      repeats ? every(world, seconds + 0.107, 'drip') : after(world, seconds, 'drip'),
    ),
    lifetime: edit({ entity: choice, seconds: duration }, ({ world }, { entity, seconds }) => {
      const mortal = pick(world, entity);
      if (world.isAlive(mortal)) world.add(mortal, Lifetime({ seconds }));
    }),
    tween: edit(
      { entity: choice, to: place, seconds: duration, yoyo: seldom, repeat: fc.nat(2) },
      ({ world }, { entity, to, seconds, ...options }) => {
        const moved = pick(world, entity, Position);
        if (world.isAlive(moved)) tween(world, moved, Position, to, { seconds: seconds + 0.02, ...options });
      },
      { weight: 3 },
    ),
    tweenAngle: edit(
      { entity: choice, angle: signed(3), seconds: duration },
      ({ world }, { entity, angle, seconds }) => {
        const turned = pick(world, entity, Rotation);
        if (world.isAlive(turned)) tween(world, turned, Rotation, { angle }, { seconds });
      },
    ),
    tweenRadius: edit(
      { entity: choice, radius: fc.integer({ min: 4, max: 30 }) },
      ({ world }, { entity, radius }) => {
        const grown = pick(world, entity, Circle);
        if (world.isAlive(grown))
          tween(world, grown, Circle, { radius }, { seconds: 0.2, from: { radius: 10 } });
      },
    ),
    stopTweens: edit({ entity: choice }, ({ world }, { entity }) =>
      stopTweens(world, pick(world, entity, Position)),
    ),
    badTween: edit(
      { entity: choice },
      ({ world }, { entity }) => {
        const moved = pick(world, entity, Position);
        if (world.isAlive(moved)) tween(world, moved, Position, { x: 1, y: Number.NaN }, { seconds: 1 });
      },
      { refusal: /NaN/ },
    ),
  },
  clear({ world }) {
    for (const timer of allWith(world, Timer)) if (world.get(timer, Timer).every > 0) world.despawn(timer);
    for (const timer of allWith(world, Timer)) world.set(timer, Timer({ seconds: 0 }));
  },
};
