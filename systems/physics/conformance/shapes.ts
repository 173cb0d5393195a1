import { cos, sin, type Vector } from '../../../src/index.ts';
import type { ShapeDefinition } from '../engine/engine.ts';

type Material = Partial<Omit<ShapeDefinition, 'geometry'>>;

/** Nothing is lost to friction or gained by bouncing unless a check asks for it. */
const INERT = { density: 1, friction: 0, restitution: 0, sensor: false, layer: 1, mask: 0xffffffff };

/** A circle, by default on the body's origin. */
export function circle(
  radius: number,
  material?: Material,
  center: Vector = { x: 0, y: 0 },
): ShapeDefinition {
  return { ...INERT, ...material, geometry: { kind: 'circle', center, radius } };
}

/** A box centred on the body's origin. */
export function box(width: number, height: number, material?: Material): ShapeDefinition {
  const [x, y] = [width / 2, height / 2];
  const corners = [
    { x: -x, y: -y },
    { x, y: -y },
    { x, y },
    { x: -x, y },
  ];
  return { ...INERT, ...material, geometry: { kind: 'polygon', corners } };
}

/** A regular polygon whose corners are `radius` from the body's origin. */
export function polygon(sides: number, radius: number, material?: Material): ShapeDefinition {
  const corners = Array.from({ length: sides }, (_, index) => {
    const angle = (2 * Math.PI * index) / sides;
    return { x: radius * cos(angle), y: radius * sin(angle) };
  });
  return { ...INERT, ...material, geometry: { kind: 'polygon', corners } };
}

/** A line through `[x, y]` points. */
export function chain(line: [number, number][], loop = false): ShapeDefinition {
  return { ...INERT, geometry: { kind: 'chain', points: line.map(([x, y]) => ({ x, y })), loop } };
}

/** A ball of 1 kg with a radius of 1 m, so its moment of inertia is 0.5 kg·m². */
export const UNIT_BALL = circle(1, { density: 1 / Math.PI });
