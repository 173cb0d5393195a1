import type { Vector } from 'bolide';
import Matter from 'matter-js';
import { cornersOf } from '../corners.ts';
import {
  anchorsOf,
  type BodyPlan,
  DT,
  type Layout,
  PIXELS_PER_METER as SCALE,
  type Shape,
} from '../layout.ts';
import { type RigBuilder, wiredRig } from '../rig.ts';

const { Bodies, Body, Composite, Constraint, Engine } = Matter;

/** What Matter's docs give for a hinge. At 1, even a small grid shakes itself apart. */
const PIN_STIFFNESS = 0.7;

// Matter works in pixels. Its speeds are for a step of 1/60 s, and its gravity for a millisecond squared.
const inPixels = ({ x, y }: Vector, seconds = 1): Vector => ({
  x: x * SCALE * seconds,
  y: y * SCALE * seconds,
});

function partOf(shape: Shape, options: Matter.IChamferableBodyDefinition): Matter.Body {
  if (shape.kind === 'circle') return Bodies.circle(0, 0, shape.radius * SCALE, options);
  if (shape.kind === 'polygon')
    return Body.create({ ...options, vertices: cornersOf(shape).map((corner) => inPixels(corner)) });
  const { x, y } = inPixels(shape.center);
  return Bodies.rectangle(x, y, shape.width * SCALE, shape.height * SCALE, options);
}

function bodyOf({ isStatic, pose, velocity, shapes, material }: BodyPlan, layout: Layout): Matter.Body {
  const options = {
    ...material,
    density: material.density / SCALE ** 2,
    frictionAir: 0,
    collisionFilter: { group: 0, category: 1, mask: layout.collides && shapes.length > 0 ? 1 : 0 },
  };
  const parts = shapes.map((shape) => partOf(shape, options));
  const body = parts.length === 1 ? parts[0] : Body.create(parts.length ? { ...options, parts } : options);
  Body.setPosition(body, inPixels(pose));
  Body.setAngle(body, pose.angle);
  Body.setVelocity(body, inPixels(velocity, DT));
  Body.setAngularVelocity(body, velocity.angular * DT);
  if (isStatic) Body.setStatic(body, true);
  return body;
}

/** Matter wired by hand. It has no motors, so a driven body is made static and turned before each step. */
export const wiredMatter: RigBuilder = async (layout) => {
  // Sleeping stays off, as it is by default: Matter's would stop the slower rocks.
  const engine = Engine.create({ gravity: { x: 0, y: layout.gravity * SCALE, scale: 1e-6 } });
  const bodies = layout.bodies.map((plan) => bodyOf(plan, layout));
  const driven: { body: Matter.Body; turn: number }[] = [];
  const pins: Matter.Constraint[] = [];
  for (const hinge of layout.hinges) {
    const [bodyA, bodyB] = [bodies[hinge.a], bodies[hinge.b]];
    if (hinge.motor) {
      Body.setStatic(bodyB, true);
      driven.push({ body: bodyB, turn: hinge.motor.speed * DT });
    } else {
      const [pointA, pointB] = anchorsOf(layout, hinge).map((anchor) => inPixels(anchor));
      pins.push(Constraint.create({ bodyA, bodyB, pointA, pointB, length: 0, stiffness: PIN_STIFFNESS }));
    }
  }
  Composite.add(engine.world, [...bodies, ...pins]);
  // The types leave out the last argument, which gives the body the speed of its turn.
  const turnTo = Body.setAngle as (body: Matter.Body, angle: number, updateVelocity: boolean) => void;
  const step = (): void => {
    for (const { body, turn } of driven) turnTo(body, body.angle + turn, true);
    Engine.update(engine, 1000 * DT);
  };
  const read = (poses: Float32Array): void => {
    for (let index = 0; index < bodies.length; index++) {
      const { position, angle } = bodies[index];
      poses[3 * index] = position.x;
      poses[3 * index + 1] = position.y;
      poses[3 * index + 2] = angle;
    }
  };
  return wiredRig(layout, step, read, SCALE);
};
