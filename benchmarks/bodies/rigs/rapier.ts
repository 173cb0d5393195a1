import type * as Deterministic from '@dimforge/rapier2d-deterministic-compat';
import { cornersOf } from '../corners.ts';
import { anchorsOf, DT, type Layout, type Shape } from '../layout.ts';
import { type Rig, type RigBuilder, wiredRig } from '../rig.ts';

type Rapier = typeof Deterministic;

/** Rapier's motors have a stiffness, not a greatest torque. This one holds its speed. */
const MOTOR_FIRMNESS = 1e6;

function colliderOf({ ColliderDesc }: Rapier, shape: Shape): Deterministic.ColliderDesc {
  if (shape.kind === 'circle') return ColliderDesc.ball(shape.radius);
  if (shape.kind === 'box')
    return ColliderDesc.cuboid(shape.width / 2, shape.height / 2).setTranslation(
      shape.center.x,
      shape.center.y,
    );
  const polygon = ColliderDesc.convexPolyline(
    new Float32Array(cornersOf(shape).flatMap(({ x, y }) => [x, y])),
  );
  if (polygon) return polygon;
  throw new Error(`Rapier refuses a polygon of ${shape.sides} sides.`);
}

async function wire(rapier: Rapier, layout: Layout): Promise<Rig> {
  const { JointData, RigidBodyDesc, World } = rapier;
  await rapier.init();
  const world = new World({ x: 0, y: layout.gravity });
  world.timestep = DT;
  const bodies = layout.bodies.map(({ isStatic, pose, velocity, shapes, material }) => {
    const body = world.createRigidBody(
      (isStatic ? RigidBodyDesc.fixed() : RigidBodyDesc.dynamic())
        .setTranslation(pose.x, pose.y)
        .setRotation(pose.angle)
        .setLinvel(velocity.x, velocity.y)
        .setAngvel(velocity.angular)
        .setCanSleep(layout.canSleep),
    );
    for (const shape of shapes) {
      const collider = colliderOf(rapier, shape)
        .setDensity(material.density)
        .setFriction(material.friction)
        .setRestitution(material.restitution);
      world.createCollider(layout.collides ? collider : collider.setCollisionGroups(0), body);
    }
    return body;
  });
  for (const hinge of layout.hinges) {
    const [onA, onB] = anchorsOf(layout, hinge);
    const joint = world.createImpulseJoint(
      JointData.revolute(onA, onB),
      bodies[hinge.a],
      bodies[hinge.b],
      true,
    );
    if (hinge.motor)
      (joint as Deterministic.RevoluteImpulseJoint).configureMotorVelocity(hinge.motor.speed, MOTOR_FIRMNESS);
  }
  // From 0.20 on, a getter fills the object that it is given.
  const target = { x: 0, y: 0 };
  return wiredRig(
    layout,
    () => world.step(),
    (poses) => {
      for (let index = 0; index < bodies.length; index++) {
        const { x, y } = bodies[index].translation(target);
        poses[3 * index] = x;
        poses[3 * index + 1] = y;
        poses[3 * index + 2] = bodies[index].rotation();
      }
    },
  );
}

/** Rapier's SIMD build, wired by hand. The calls above are the same in both builds. */
export const wiredRapier: RigBuilder = async (layout) =>
  wire((await import('@dimforge/rapier2d-simd-compat')) as unknown as Rapier, layout);

/** Rapier's deterministic build, which `rapier()` runs on, wired by hand. */
export const wiredDeterministicRapier: RigBuilder = async (layout) =>
  wire(await import('@dimforge/rapier2d-deterministic-compat'), layout);
