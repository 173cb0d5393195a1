import { PolygonShape, Settings, World } from 'planck';
import { cornersOf, createRocks, DT, MATERIAL, PIXELS_PER_METER, rockTrial } from '../../bodies/rocks.ts';
import type { Subject } from '../../harness/subject.ts';

/** `world.step` and nothing else: no listener, and nothing read back. */
const bare: Subject = async (setting) => {
  // As in Bolide without gravity: even the slowest rocks bounce.
  Settings.velocityThreshold = 0;
  const world = new World();
  const rocks = createRocks(setting);
  const bodies = rocks.map((rock) => {
    const { x, y, angle, velocity } = rock;
    const body = world.createDynamicBody({
      position: { x: x / PIXELS_PER_METER, y: y / PIXELS_PER_METER },
      angle,
      linearVelocity: { x: velocity.x / PIXELS_PER_METER, y: velocity.y / PIXELS_PER_METER },
      angularVelocity: velocity.angular,
    });
    body.createFixture(new PolygonShape(cornersOf(rock)), MATERIAL);
    return body;
  });
  return rockTrial(
    rocks,
    () => world.step(DT, 8, 3),
    (index) => bodies[index].getPosition().clone().mul(PIXELS_PER_METER),
  );
};

export default bare;
