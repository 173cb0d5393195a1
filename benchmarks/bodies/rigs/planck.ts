import { type Body, BoxShape, CircleShape, PolygonShape, RevoluteJoint, Settings, World } from 'planck';
import { cornersOf } from '../corners.ts';
import { DT, type Layout, type Shape } from '../layout.ts';
import { type RigBuilder, wiredRig } from '../rig.ts';

function shapeOf(shape: Shape): CircleShape | PolygonShape {
  if (shape.kind === 'circle') return new CircleShape(shape.radius);
  if (shape.kind === 'polygon') return new PolygonShape(cornersOf(shape));
  return new BoxShape(shape.width / 2, shape.height / 2, shape.center);
}

function build(layout: Layout): { bodies: Body[]; step: () => void } {
  // As in Bolide without gravity: even the slowest rocks bounce.
  Settings.velocityThreshold = layout.gravity === 0 ? 0 : 1;
  const world = new World({ gravity: { x: 0, y: layout.gravity }, allowSleep: layout.canSleep });
  // Equal fixtures share a shape, as in Planck's own examples.
  const made = new Map<string, ReturnType<typeof shapeOf>>();
  const shared = (shape: Shape): ReturnType<typeof shapeOf> => {
    const key = JSON.stringify(shape);
    const found = made.get(key) ?? shapeOf(shape);
    made.set(key, found);
    return found;
  };
  const bodies = layout.bodies.map(({ isStatic, pose, velocity, shapes, material }) => {
    const body = world.createBody({
      type: isStatic ? 'static' : 'dynamic',
      position: { x: pose.x, y: pose.y },
      angle: pose.angle,
      linearVelocity: { x: velocity.x, y: velocity.y },
      angularVelocity: velocity.angular,
    });
    for (const shape of shapes)
      body.createFixture(shared(shape), { ...material, filterMaskBits: layout.collides ? 1 : 0 });
    return body;
  });
  for (const { a, b, anchor, motor } of layout.hinges) {
    const drive = motor && { enableMotor: true, motorSpeed: motor.speed, maxMotorTorque: motor.maxTorque };
    world.createJoint(new RevoluteJoint({ ...drive }, bodies[a], bodies[b], anchor));
  }
  return { bodies, step: () => world.step(DT, 8, 3) };
}

/** `world.step` and nothing else: no listener, and nothing read back. */
export const barePlanck: RigBuilder = async (layout) => {
  const { bodies, step } = build(layout);
  return { step, poseOf: (index) => ({ ...bodies[index].getPosition(), angle: bodies[index].getAngle() }) };
};

/** Planck wired by hand. */
export const wiredPlanck: RigBuilder = async (layout) => {
  const { bodies, step } = build(layout);
  return wiredRig(layout, step, (poses) => {
    for (let index = 0; index < bodies.length; index++) {
      const { x, y } = bodies[index].getPosition();
      poses[3 * index] = x;
      poses[3 * index + 1] = y;
      poses[3 * index + 2] = bodies[index].getAngle();
    }
  });
};
