import { asBuiltIn } from '../../src/for-plugins.ts';
import { defineResource, type Vector, type World } from '../../src/index.ts';
import { checkRange } from '../../src/plugin-kit/index.ts';

const LONGEST_MOVE = 1e9;

/** The point that is to become the origin at the end of a step. */
export const OriginRequest = asBuiltIn(defineResource('BolideOriginRequest', { x: 0, y: 0 }));

/**
 * Makes a point the origin at the end of the step, by subtracting it from every world position. The point is rounded
 * to whole pixels, and a later call in the same step replaces it. It needs the `origin()` plugin.
 *
 * @example
 * ```ts
 * import { createRuntime, magnitude } from 'bolide';
 * import { Position } from 'bolide/components';
 * import { moveOrigin, origin } from 'bolide/origin';
 *
 * const { world, ticker } = await createRuntime({ plugins: [origin()] });
 * const ship = world.spawn(Position());
 * ticker.add({
 *   name: 'recentre',
 *   step() {
 *     const position = world.edit(ship, Position);
 *     if (magnitude(position) > 20_000) moveOrigin(world, position);
 *   },
 * });
 * ```
 */
export function moveOrigin(world: World, point: Vector): void {
  const [x, y] = (['x', 'y'] as const).map(
    // Adding 0 turns -0 into 0, which the hash tells apart.
    (axis) => Math.round(checkRange(`moveOrigin's ${axis}`, point?.[axis], -LONGEST_MOVE, LONGEST_MOVE)) + 0,
  );
  Object.assign(world.resource(OriginRequest), { x, y });
}
