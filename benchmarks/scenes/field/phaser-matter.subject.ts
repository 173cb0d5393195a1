import { cornersOf } from '../../bodies/corners.ts';
import { SIDES } from '../../drifting/drifters.ts';
import { SHEET, startPhaser } from '../../drifting/phaser-scene.ts';
import { fieldTrial } from '../../field/field-trial.ts';
import { createField, DT, MATERIAL, RADIUS } from '../../field/rocks.ts';
import type { Subject } from '../../harness/subject.ts';

/** One step of Phaser's own Matter world, then each body's pose copied to an `Image`. Nothing is blended. */
const phaserMatter: Subject = async (setting) => {
  const field = createField(setting);
  const { zoom } = field;
  // With no resting threshold, as in Bolide without gravity, even the slowest rocks bounce.
  const matter = { gravity: { x: 0, y: 0 }, autoUpdate: false, restingThresh: 0 };
  const phaser = await startPhaser(setting, { radius: RADIUS * zoom }, { default: 'matter', matter });
  const { scene } = phaser;
  scene.cameras.main.centerOn(0, 0);

  const bodies = field.rocks.map(({ x, y, angle, velocity, sides }) => {
    const body = scene.matter.body.create({
      ...MATERIAL,
      frictionAir: 0,
      frictionStatic: 0,
      position: { x, y },
      angle,
      vertices: cornersOf({ sides, radius: RADIUS }),
    });
    // Matter's speeds are for each step.
    scene.matter.body.setVelocity(body, { x: velocity.x * DT, y: velocity.y * DT });
    scene.matter.body.setAngularVelocity(body, velocity.angular * DT);
    return body;
  });
  scene.matter.world.add(bodies);
  const images = field.rocks.map(({ sides, color }) =>
    scene.add.image(0, 0, SHEET, SIDES.indexOf(sides)).setTint(color),
  );

  const step = (): void => scene.matter.world.step(DT * 1000);
  return fieldTrial(field, {
    canvas: phaser.canvas,
    step,
    frame() {
      step();
      for (let i = 0; i < bodies.length; i++) {
        const { position, angle } = bodies[i];
        images[i].x = position.x * zoom;
        images[i].y = position.y * zoom;
        images[i].rotation = angle;
      }
      phaser.step();
    },
    positionOf: (index) => bodies[index].position,
  });
};

export default phaserMatter;
