import { Name, type System, sin, type Vector, type World } from 'bolide';
import { Body, Chain, Circle, Outline, Position, WheelJoint } from 'bolide/components';
import { stackCrates } from './props.ts';
import { Drive, Prop } from './state.ts';

const ROAD = { level: 400, length: 6000, segment: 25, flatUntil: 620 };
const START = { x: 200, y: ROAD.level - 42 };
/** Of the wheels, in radians a second. */
const TOP_SPEED = 20;
const TORQUE = { driving: 22_000, rolling: 1500 };

const CHASSIS = [
  [-62, 12],
  [-64, -8],
  [-42, -12],
  [-26, -32],
  [12, -32],
  [32, -12],
  [60, -6],
  [64, 12],
].map(([x, y]) => ({ x, y }));

/** Level at first, then hills that grow. */
function roadAt(x: number): Vector {
  const along = Math.max(0, x - ROAD.flatUntil);
  const height = Math.min(1, along / 900) * (48 * sin(along / 170) + 12 * sin(along / 61));
  return { x, y: ROAD.level - height };
}

/** A car on sprung wheels, on a chain of hills with a wall at each end. */
export function car(world: World): void {
  const road = Array.from({ length: ROAD.length / ROAD.segment + 1 }, (_, index) =>
    roadAt(index * ROAD.segment),
  );
  world.spawn(
    Position(),
    Chain({ points: [{ x: 0, y: -1000 }, ...road, { x: ROAD.length, y: -1000 }] }),
    Body({ type: 'static', friction: 0.9 }),
    Prop({ kind: 'scenery' }),
  );
  stackCrates(world, { x: 500, y: ROAD.level }, 5, 16);

  const chassis = world.spawn(
    Name({ text: 'car' }),
    Position(START),
    Outline({ points: CHASSIS }),
    Body({ density: 2, angularDamping: 3 }),
    Prop({ kind: 'chassis' }),
  );
  for (const offset of [-40, 40]) {
    const wheel = world.spawn(
      Position({ x: START.x + offset, y: START.y + 22 }),
      Circle({ radius: 18 }),
      Body({ density: 2, friction: 1.2 }),
      Prop({ kind: 'wheel' }),
    );
    world.spawn(WheelJoint({ a: chassis, b: wheel, frequency: 5, maxMotorTorque: TORQUE.rolling }));
  }
}

/** Sets the motors of the wheels from the throttle. */
export const drive: System = {
  name: 'drive',
  step({ world }) {
    for (const { throttle } of world.commands(Drive)) {
      for (const { axle } of world.select({ axle: WheelJoint })) {
        axle.motorSpeed = Math.sign(throttle) * TOP_SPEED;
        axle.maxMotorTorque = throttle ? TORQUE.driving : TORQUE.rolling;
      }
    }
  },
};
