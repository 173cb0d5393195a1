import { box2d } from 'bolide/physics/box2d';
import { cornersOf, createRocks, DT, MATERIAL, PIXELS_PER_METER, rockTrial } from '../../bodies/rocks.ts';
import type { Subject } from '../../harness/subject.ts';

/** `b2World_Step` and nothing else: no events asked for, and nothing read back. */
const bare: Subject = async (setting) => {
  // Bolide only loads the wasm, so that both run the same build. The world below is Box2D's alone.
  const loaded = await box2d().createWorld({ gravity: { x: 0, y: 0 }, bounceThreshold: 0, maxSpeed: 400 });
  const { b2 } = loaded.native;
  const worldDefinition = b2.b2DefaultWorldDef();
  worldDefinition.gravity.Set(0, 0);
  // As in Bolide without gravity: even the slowest rocks bounce.
  worldDefinition.restitutionThreshold = 0;
  const world = b2.b2CreateWorld(worldDefinition);

  const shape = b2.b2DefaultShapeDef();
  shape.density = MATERIAL.density;
  shape.material.friction = MATERIAL.friction;
  shape.material.restitution = MATERIAL.restitution;
  const definition = b2.b2DefaultBodyDef();
  definition.type = b2.b2BodyType.b2_dynamicBody;
  definition.sleepThreshold = 0.01;

  const rocks = createRocks(setting);
  const bodies = rocks.map((rock) => {
    const { x, y, angle, velocity } = rock;
    definition.position.Set(x / PIXELS_PER_METER, y / PIXELS_PER_METER);
    definition.rotation.c = Math.cos(angle);
    definition.rotation.s = Math.sin(angle);
    definition.linearVelocity.Set(velocity.x / PIXELS_PER_METER, velocity.y / PIXELS_PER_METER);
    definition.angularVelocity = velocity.angular;
    const body = b2.b2CreateBody(world, definition);
    const corners = cornersOf(rock).map((corner) => new b2.b2Vec2(corner.x, corner.y));
    const hull = b2.b2ComputeHull(corners);
    const polygon = b2.b2MakePolygon(hull, 0);
    b2.b2CreatePolygonShape(body, shape, polygon);
    for (const value of [...corners, hull, polygon]) value.delete();
    return body;
  });
  return rockTrial(
    rocks,
    () => b2.b2World_Step(world, DT, 4),
    (index) => {
      const { x, y } = b2.b2Body_GetPosition(bodies[index]);
      return { x: x * PIXELS_PER_METER, y: y * PIXELS_PER_METER };
    },
  );
};

export default bare;
