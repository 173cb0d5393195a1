import { createRuntime, defineTemplate } from 'bolide';
import { Body, Circle, Lifetime, Position, Projectile, Sprite, Velocity } from 'bolide/components';
import { ProjectileHit, physics } from 'bolide/physics';
import { box2d } from 'bolide/physics/box2d';
import { render } from 'bolide/render';
import { timers } from 'bolide/timers';
import { paintAtlas } from '../../drifting/atlas.ts';
import { framesOf } from '../../drifting/bolide.ts';
import type { Subject } from '../../harness/subject.ts';
import {
  createGun,
  createTargets,
  FRAME,
  LOOK,
  SHOT_COLOR,
  SHOT_RADIUS,
  shootingTrial,
  TARGET_COLOR,
  TARGET_RADIUS,
} from './shooting.ts';

const Target = defineTemplate(
  Circle({ radius: TARGET_RADIUS }),
  Body({ type: 'kinematic', canSleep: false }),
  Sprite({ texture: 'dot', tint: TARGET_COLOR }),
);
const Shot = defineTemplate(
  Projectile({ radius: SHOT_RADIUS }),
  Lifetime({ seconds: 1 }),
  Sprite({ texture: 'dot', tint: SHOT_COLOR }),
);

/** Each shot is a new entity, swept along its path. The targets are kinematic bodies on Box2D. */
const bolide: Subject = async (setting) => {
  const { width, height, seed } = setting;
  const game = await createRuntime({
    seed,
    plugins: [physics({ engine: box2d() }), timers(), render({ width, height, resolution: 1 })],
  });
  const { world } = game;
  game.render.textures.set('dot', paintAtlas(LOOK)[FRAME]);
  for (const { x, y, velocity } of createTargets(setting))
    Target.spawn(world, Position({ x, y }), Velocity(velocity));

  const gun = createGun(setting, (x, y, speedX, speedY) => {
    Shot.spawn(world, Position({ x, y }), Velocity({ x: speedX, y: speedY }));
  });
  let hits = 0;
  game.ticker.add({
    name: 'shooting',
    step() {
      for (const { projectile } of world.events(ProjectileHit)) world.despawn(projectile);
      gun();
    },
    frame() {
      hits += world.events(ProjectileHit).length;
    },
  });
  return { ...shootingTrial(setting, game.render.canvas, framesOf(game), () => hits), game };
};

export default bolide;
