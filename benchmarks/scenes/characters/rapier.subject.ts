import { ColliderDesc, init, RigidBodyDesc, World } from '@dimforge/rapier2d-simd-compat';
import type { Subject } from '../../harness/subject.ts';
import { blocksFor, checkWalkers, GRAVITY, MAX_SLOPE, startOf, WALKER, wantsToJump } from './course.ts';

const METER = 50;
const DT = 1 / 60;

/** Rapier's SIMD build and its KinematicCharacterController, in metres. */
export default (async ({ count }) => {
  await init();
  const world = new World({ x: 0, y: GRAVITY / METER });
  for (const { x, y, width, height, angle } of blocksFor(count)) {
    const box = ColliderDesc.cuboid(width / 2 / METER, height / 2 / METER);
    world.createCollider(box.setTranslation(x / METER, y / METER).setRotation(angle));
  }
  const controller = world.createCharacterController(0.01);
  controller.setUp({ x: 0, y: -1 });
  controller.setMaxSlopeClimbAngle(MAX_SLOPE);
  controller.setMinSlopeSlideAngle(MAX_SLOPE);
  controller.enableAutostep(WALKER.stepHeight / METER, 0.01, false);
  controller.enableSnapToGround(WALKER.snapDistance / METER);
  const walkers = Array.from({ length: count }, (_, index) => {
    const { x, y } = startOf(index);
    const body = world.createRigidBody(
      RigidBodyDesc.kinematicPositionBased().setTranslation(x / METER, y / METER),
    );
    const collider = world.createCollider(
      ColliderDesc.capsule(WALKER.length / 2 / METER, WALKER.radius / METER),
      body,
    );
    return { body, collider, at: { x: x / METER, y: y / METER }, fall: 0, isGrounded: false };
  });
  world.step();
  const wanted = { x: (WALKER.speed * DT) / METER, y: 0 };
  let steps = 0;
  return {
    frame() {
      for (let index = 0; index < count; index++) {
        const walker = walkers[index];
        if (walker.isGrounded && walker.fall >= 0) walker.fall = wantsToJump(index, steps) ? -WALKER.jump : 0;
        walker.fall += GRAVITY * DT;
        wanted.y = (walker.fall * DT) / METER;
        controller.computeColliderMovement(walker.collider, wanted);
        const { x, y } = controller.computedMovement();
        walker.isGrounded = controller.computedGrounded();
        walker.at.x += x;
        walker.at.y += y;
        walker.body.setNextKinematicTranslation(walker.at);
      }
      world.step();
      steps++;
    },
    check: () =>
      checkWalkers(
        walkers.map(({ at }) => ({ x: at.x * METER, y: at.y * METER })),
        steps,
      ),
  };
}) satisfies Subject;
