import { type ComponentInit, createRuntime, type Runtime, type Vector } from 'bolide';
import {
  Body,
  Box,
  Circle,
  Compound,
  type CompoundPart,
  Polygon,
  Position,
  RevoluteJoint,
  Rotation,
  Velocity,
} from 'bolide/components';
import { type Engine, type PhysicsApi, physics } from 'bolide/physics';
import { DT, type Layout, PIXELS_PER_METER as SCALE, type Shape } from '../layout.ts';
import type { Rig, RigBuilder } from '../rig.ts';

const inPixels = ({ x, y }: Vector): Vector => ({ x: x * SCALE, y: y * SCALE });

function partOf(shape: Shape): CompoundPart {
  if (shape.kind !== 'box') throw new Error('A body of several shapes must be all boxes.');
  return {
    shape: 'box',
    width: shape.width * SCALE,
    height: shape.height * SCALE,
    ...inPixels(shape.center),
  };
}

function colliderOf(shapes: readonly Shape[]): ComponentInit {
  if (shapes.length !== 1) return Compound({ parts: shapes.map(partOf) });
  const [shape] = shapes;
  if (shape.kind === 'box') return Box({ width: shape.width * SCALE, height: shape.height * SCALE });
  const radius = shape.radius * SCALE;
  return shape.kind === 'circle' ? Circle({ radius }) : Polygon({ sides: shape.sides, radius });
}

/** A frame of a game with one step: the engine, poses and velocities read back, contact events and a frame system. */
export async function bolideRig(
  engine: Engine,
  layout: Layout,
): Promise<Rig & { game: Runtime & { physics: PhysicsApi } }> {
  const gravity = inPixels({ x: 0, y: layout.gravity });
  const game = await createRuntime({ plugins: [physics({ engine, gravity, pixelsPerMeter: SCALE })] });
  const { world } = game;
  const shared = { canSleep: layout.canSleep, mask: layout.collides ? 1 : 0 };
  const entities = layout.bodies.map(({ isStatic, pose, velocity, shapes, material }) =>
    world.spawn(
      Position(inPixels(pose)),
      Rotation({ angle: pose.angle }),
      Velocity({ ...velocity, ...inPixels(velocity) }),
      colliderOf(shapes),
      Body({ type: isStatic ? 'static' : 'dynamic', ...material, ...shared }),
    ),
  );
  for (const { a, b, anchor, motor } of layout.hinges) {
    const drive = motor && { motorSpeed: motor.speed, maxMotorTorque: motor.maxTorque * SCALE ** 2 };
    world.spawn(RevoluteJoint({ a: entities[a], b: entities[b], anchor: inPixels(anchor), ...drive }));
  }
  game.ticker.add({ name: 'view', frame() {} });
  game.frame(0);
  // Frames fall halfway between steps, so each runs exactly one.
  let frames = 0.5;
  return {
    game,
    step: () => game.frame(++frames * DT * 1000),
    poseOf(index) {
      const { x, y } = world.get(entities[index], Position);
      return { x: x / SCALE, y: y / SCALE, angle: world.get(entities[index], Rotation).angle };
    },
  };
}

/** Builds layouts in Bolide on this engine. */
export const bolideOn =
  (engine: Engine): RigBuilder =>
  (layout) =>
    bolideRig(engine, layout);
