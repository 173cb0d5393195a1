import { Particle, ParticleContainer } from 'pixi.js';
import { PolygonShape, Settings, World } from 'planck';
import { cornersOf } from '../../bodies/corners.ts';
import { paintAtlas } from '../../drifting/atlas.ts';
import { SIDES } from '../../drifting/drifters.ts';
import { createPixiRenderer } from '../../drifting/pixi-scene.ts';
import { fieldTrial } from '../../field/field-trial.ts';
import { createField, DT, MATERIAL, PIXELS_PER_METER, RADIUS } from '../../field/rocks.ts';
import type { Subject } from '../../harness/subject.ts';

/** `world.step`, then each body's pose copied to a `Particle`. No contact is listened for and nothing is blended. */
const pixiPlanck: Subject = async (setting) => {
  const field = createField(setting);
  // As in Bolide without gravity: even the slowest rocks bounce.
  Settings.velocityThreshold = 0;
  const world = new World();
  const bodies = field.rocks.map(({ x, y, angle, velocity, sides }) => {
    const body = world.createDynamicBody({
      position: { x: x / PIXELS_PER_METER, y: y / PIXELS_PER_METER },
      angle,
      linearVelocity: { x: velocity.x / PIXELS_PER_METER, y: velocity.y / PIXELS_PER_METER },
      angularVelocity: velocity.angular,
    });
    body.createFixture(new PolygonShape(cornersOf({ sides, radius: RADIUS / PIXELS_PER_METER })), MATERIAL);
    return body;
  });

  const renderer = await createPixiRenderer(setting);
  const textures = paintAtlas({ radius: RADIUS * field.zoom });
  const container = new ParticleContainer({
    dynamicProperties: { position: true, rotation: true, vertex: false, uvs: false, color: false },
    x: setting.width / 2,
    y: setting.height / 2,
  });
  const particles = field.rocks.map(({ sides, color }) =>
    container.addParticle(
      new Particle({ texture: textures[SIDES.indexOf(sides)], tint: color, anchorX: 0.5, anchorY: 0.5 }),
    ),
  );

  const scale = PIXELS_PER_METER * field.zoom;
  const step = (): void => world.step(DT, 8, 3);
  return fieldTrial(field, {
    canvas: renderer.canvas,
    step,
    frame() {
      step();
      for (let i = 0; i < bodies.length; i++) {
        const { x, y } = bodies[i].getPosition();
        particles[i].x = x * scale;
        particles[i].y = y * scale;
        particles[i].rotation = bodies[i].getAngle();
      }
      renderer.render({ container });
    },
    positionOf: (index) => bodies[index].getPosition().clone().mul(PIXELS_PER_METER),
  });
};

export default pixiPlanck;
