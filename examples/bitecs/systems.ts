// Plain bitecs: nothing in this file knows of Bolide.

import { Not, Or, query, type World } from 'bitecs';

type Numbers<Field extends string> = Record<Field, Float32Array>;

export type Field = World<{
  components: {
    Position: Numbers<'x' | 'y'>;
    Velocity: Numbers<'x' | 'y' | 'angular'>;
    Rotation: Numbers<'angle'>;
    Renderable: { fill: Int32Array };
    Star: Numbers<'pull' | 'radius'>;
    Rock: object;
    Comet: object;
  };
}>;

/** From the nearest rocks to the furthest. */
const HEAT = [0xfff1c2, 0xffc65c, 0xff8a4c, 0xd9607a, 0x9a68b8, 0x6670b8];

/** Each star pulls on all that moves. Returns what has fallen in. */
export function attract(world: Field, dt: number): number[] {
  const { Position, Velocity, Star, Rock, Comet } = world.components;
  const fallen: number[] = [];
  for (const star of query(world, [Star, Position])) {
    for (const id of query(world, [Position, Velocity, Or(Rock, Comet)])) {
      const x = Position.x[star] - Position.x[id];
      const y = Position.y[star] - Position.y[id];
      const distance = Math.sqrt(x * x + y * y);
      if (distance < Star.radius[star]) fallen.push(id);
      const pull = (Star.pull[star] * dt) / (distance * distance * distance);
      Velocity.x[id] += x * pull;
      Velocity.y[id] += y * pull;
    }
  }
  return fallen;
}

export function move(world: Field, dt: number): void {
  const { Position, Velocity, Rotation } = world.components;
  for (const id of query(world, [Position, Velocity, Rotation])) {
    Position.x[id] += Velocity.x[id] * dt;
    Position.y[id] += Velocity.y[id] * dt;
    Rotation.angle[id] += Velocity.angular[id] * dt;
  }
}

/** Rocks glow as they near a star. Comets keep their colour. */
export function heat(world: Field): void {
  const { Position, Renderable, Star, Comet } = world.components;
  for (const star of query(world, [Star, Position])) {
    for (const id of query(world, [Position, Renderable, Not(Star, Comet)])) {
      const distance = Math.hypot(Position.x[star] - Position.x[id], Position.y[star] - Position.y[id]);
      Renderable.fill[id] = HEAT[Math.min(HEAT.length - 1, Math.floor(distance / 48))];
    }
  }
}
