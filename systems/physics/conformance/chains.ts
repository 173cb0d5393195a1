import { check, EARTH, G, SPACE } from './check.ts';
import { holds, near } from './expectations.ts';
import { box, chain, circle } from './shapes.ts';

/** Terrain made of segments. */
export const chainChecks = [
  check('a box slides over the seams of a chain without a bump', EARTH, (scene) => {
    scene.add(chain(Array.from({ length: 40 }, (_, index) => [index - 5, 0])), { type: 'static' });
    const body = scene.add(box(1, 1), { y: 0.52, vx: 10 });
    scene.step(120, () => near('The height', body.y, 0.5, 0.03));
    near('The speed', body.vx, 10, 0.01);
    near('The angle', body.angle, 0, 0.01);
  }),

  check('both sides of a chain are solid, to its very ends', SPACE, (scene) => {
    scene.add(
      chain([
        [-6, 0],
        [-2, 0],
        [2, 0],
        [6, 0],
      ]),
      { type: 'static' },
    );
    scene.add(
      chain([
        [10, 0],
        [14, 0],
      ]),
      { type: 'static' },
    );
    const balls = [-5, 0, 5, 12].flatMap((x) =>
      [1, -1].map((side) => ({
        side,
        ball: scene.add(circle(0.5), { x: x + 0.6 * side, y: 2 * side, vy: -3 * side }),
      })),
    );
    scene.step(60);
    for (const { side, ball } of balls) near(`The y of the ball at x = ${ball.x}`, ball.y, side / 2, 0.03);
  }),

  check('a chain is closed only if it loops', SPACE, (scene) => {
    const [closed, open] = [true, false].map((loop) => {
      const y = loop ? 0 : 20;
      scene.add(
        chain(
          [
            [-3, -3],
            [3, -3],
            [3, 3],
            [-3, 3],
          ],
          loop,
        ),
        { type: 'static', y },
      );
      return scene.add(circle(0.5), { y, vx: -6 });
    });
    scene.step(60);
    near('The x of the ball in the loop', closed.x, -2.5, 0.03);
    near('The x of the ball in the open chain', open.x, -6, 0.01);
  }),

  check('a chain moves with its body, and has no mass', SPACE, (scene) => {
    const wall = chain([
      [2, -2],
      [2, 2],
    ]);
    near('The mass', scene.world.bodies.mass(scene.add([box(1, 1), wall], { y: 20 }).handle), 1, 0.001);
    scene.add(wall, { type: 'kinematic', vx: 2 });
    const ball = scene.add(circle(0.5), { x: 3 });
    scene.step(60);
    holds(ball.x > 4.4, `The ball is at x = ${ball.x}, behind the chain that should push it.`);
  }),

  check(
    'a box slides under a chain that has replaced another, and touches it at two points',
    SPACE,
    (scene) => {
      const ceiling = chain(Array.from({ length: 40 }, (_, index) => [index - 5, 0]));
      scene.world.bodies.setShapes(scene.add(ceiling, { type: 'static' }).handle, [ceiling]);
      scene.world.configure({ ...SPACE, gravity: { x: 0, y: G } });
      const body = scene.add(box(0.5, 0.5), { y: -0.26, vx: 8 });
      scene.step(120);
      near('The height', body.y, -0.25, 0.03);
      near('The speed', body.vx, 8, 0.005);
      holds(scene.world.touchPoints().length >= 2, 'The box has fewer than two touch points.');
    },
  ),
];
