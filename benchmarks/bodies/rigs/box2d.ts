import { type Box2DNative, box2d } from 'bolide/physics/box2d';
import { cornersOf } from '../corners.ts';
import { anchorsOf, type BodyPlan, DT, type Layout, type Shape } from '../layout.ts';
import type { RigBuilder } from '../rig.ts';

type Box2D = Box2DNative['b2'];
type WorldId = Box2DNative['world'];
type BodyId = ReturnType<Box2DNative['body']>;

/** Returns a function that adds a body. The definitions are made once, as each is dear through the bindings. */
function bodyMaker(b2: Box2D, world: WorldId, layout: Layout): (plan: BodyPlan) => BodyId {
  const definition = b2.b2DefaultBodyDef();
  const { position, rotation, linearVelocity } = definition;
  definition.enableSleep = layout.canSleep;
  // As in Bolide and Planck.
  definition.sleepThreshold = 0.01;
  const solid = b2.b2DefaultShapeDef();
  const { material } = solid;
  if (!layout.collides) solid.filter.maskBits = 0;
  const circle = new b2.b2Circle();
  const center = new b2.b2Vec2();
  const unturned = b2.b2MakeRot(0);

  const polygonOf = (shape: Exclude<Shape, { kind: 'circle' }>): ReturnType<Box2D['b2MakeBox']> => {
    if (shape.kind === 'box') {
      center.Set(shape.center.x, shape.center.y);
      return b2.b2MakeOffsetBox(shape.width / 2, shape.height / 2, center, unturned);
    }
    const corners = cornersOf(shape).map(({ x, y }) => new b2.b2Vec2(x, y));
    const hull = b2.b2ComputeHull(corners);
    const polygon = b2.b2MakePolygon(hull, 0);
    for (const value of [...corners, hull]) value.delete();
    return polygon;
  };

  return (plan) => {
    const { pose, velocity } = plan;
    definition.type = plan.isStatic ? b2.b2BodyType.b2_staticBody : b2.b2BodyType.b2_dynamicBody;
    position.Set(pose.x, pose.y);
    rotation.c = Math.cos(pose.angle);
    rotation.s = Math.sin(pose.angle);
    linearVelocity.Set(velocity.x, velocity.y);
    definition.angularVelocity = velocity.angular;
    const body = b2.b2CreateBody(world, definition);
    solid.density = plan.material.density;
    material.friction = plan.material.friction;
    material.restitution = plan.material.restitution;
    for (const shape of plan.shapes) {
      if (shape.kind === 'circle') {
        circle.radius = shape.radius;
        b2.b2CreateCircleShape(body, solid, circle);
      } else {
        const polygon = polygonOf(shape);
        b2.b2CreatePolygonShape(body, solid, polygon);
        polygon.delete();
      }
    }
    return body;
  };
}

function addHinges(b2: Box2D, world: WorldId, layout: Layout, bodies: BodyId[]): void {
  const definition = b2.b2DefaultRevoluteJointDef();
  const { base } = definition;
  const anchors = [base.localFrameA.p, base.localFrameB.p];
  for (const hinge of layout.hinges) {
    base.bodyIdA = bodies[hinge.a];
    base.bodyIdB = bodies[hinge.b];
    for (const [end, { x, y }] of anchorsOf(layout, hinge).entries()) anchors[end].Set(x, y);
    definition.enableMotor = hinge.motor !== undefined;
    definition.motorSpeed = hinge.motor?.speed ?? 0;
    definition.maxMotorTorque = hinge.motor?.maxTorque ?? 0;
    b2.b2CreateRevoluteJoint(world, definition);
  }
}

/** `b2World_Step` and nothing else: no events asked for, and nothing read back. */
export const bareBox2D: RigBuilder = async (layout) => {
  // Bolide only loads the wasm, so that both run the same build. The world below is Box2D's alone.
  const loaded = await box2d().createWorld({ gravity: { x: 0, y: 0 }, bounceThreshold: 0, maxSpeed: 400 });
  const { b2, build } = loaded.native;
  const definition = b2.b2DefaultWorldDef();
  definition.gravity.Set(0, layout.gravity);
  // As in Bolide without gravity: even the slowest rocks bounce.
  if (layout.gravity === 0) definition.restitutionThreshold = 0;
  const world = b2.b2CreateWorld(definition);
  const bodies = layout.bodies.map(bodyMaker(b2, world, layout));
  addHinges(b2, world, layout, bodies);
  return {
    facts: { wasm: build === 'simd' ? 'SIMD' : 'plain' },
    step: () => b2.b2World_Step(world, DT, 4),
    poseOf(index) {
      const transform = b2.b2Body_GetTransform(bodies[index]);
      const pose = { x: transform.p.x, y: transform.p.y, angle: Math.atan2(transform.q.s, transform.q.c) };
      transform.delete();
      return pose;
    },
  };
};
