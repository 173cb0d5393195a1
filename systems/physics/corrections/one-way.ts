import { magnitude, rotate, type Vector } from '../../../src/index.ts';
import type { Motion } from './body-record.ts';
import { dot, type Hull, lowest } from './hulls.ts';

/** A face of a platform is on its solid side if its normal has more than this of that direction. */
const FACING = 0.1;
/** The same for a body that meets a corner or a curve: within about 45°. */
const FACING_CORNER = 0.7;
/** In metres: a body may have sunk in this far, and still count as being outside. */
const SUNK = 0.02;
/** A body that rises further than this in a step will still be rising at the end of it. */
const LEAVING = 0.01;

/** Some hulls of one body, and its motion. */
export interface Side {
  readonly hulls: readonly Hull[];
  readonly motion: Motion;
}

/** A direction from a platform's hull towards a visitor's, and how far apart they are along it. */
interface Axis {
  readonly normal: Vector;
  readonly gap: number;
  /** Whether it is the normal of a face of the platform. */
  readonly isFace: boolean;
}

const reversed = ({ x, y }: Vector): Vector => ({ x: -x, y: -y });

/** Every direction that may separate two hulls, the one with the widest gap first. */
function axesOf(platform: Hull, visitor: Hull, up: Vector): Axis[] {
  const normals = [...platform.faces.map(({ normal }) => normal), up];
  for (const { normal } of visitor.faces) normals.push(reversed(normal));
  for (const from of platform.radius + visitor.radius > 0 ? platform.points : []) {
    for (const to of visitor.points) {
      const offset = { x: to.x - from.x, y: to.y - from.y };
      const length = magnitude(offset);
      if (length > 0) normals.push({ x: offset.x / length, y: offset.y / length });
    }
  }
  return normals
    .map((normal, index) => ({
      normal,
      gap: lowest(visitor, normal) + lowest(platform, reversed(normal)),
      isFace: index < platform.faces.length,
    }))
    .sort((a, b) => b.gap - a.gap);
}

/**
 * Whether a one-way platform is solid to a visitor in the coming step. It is if the visitor is outside its solid side,
 * or was so a step ago, or rests on it. So the answer needs no memory but the contacts, which a save has.
 */
export function blocks(platform: Side, visitor: Side, dt: number, areInContact: () => boolean): boolean {
  let nearest: { axes: Axis[]; up: Vector } | undefined;
  for (const hull of platform.hulls) {
    const up = rotate(hull.shape.oneWay ?? { x: 0, y: 0 }, platform.motion.angle);
    if (up.x === 0 && up.y === 0) return false;
    for (const other of visitor.hulls) {
      const axes = axesOf(hull, other, up);
      if (!nearest || axes[0].gap < nearest.axes[0].gap) nearest = { axes, up };
    }
  }
  if (!nearest) return false;
  const { axes, up } = nearest;
  const travel = {
    x: (visitor.motion.velocityX - platform.motion.velocityX) * dt,
    y: (visitor.motion.velocityY - platform.motion.velocityY) * dt,
  };
  const isOutside = ({ normal, gap, isFace }: Axis): boolean => {
    if (dot(normal, up) <= (isFace ? FACING : FACING_CORNER)) return false;
    const rise = dot(travel, normal);
    // A body that is coming out on top must not be told of a contact as it leaves.
    return rise > LEAVING ? gap > 2 * SUNK : gap + Math.max(0, -rise) > -SUNK;
  };
  return axes.some(isOutside) || (dot(axes[0].normal, up) > FACING && areInContact());
}
