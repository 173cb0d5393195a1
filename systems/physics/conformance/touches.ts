import type { Touch, TouchPoint } from '../engine/engine.ts';
import { check, EARTH, SPACE } from './check.ts';
import { holds, near, same } from './expectations.ts';
import type { Scene, Tracked } from './scene.ts';
import { box, circle } from './shapes.ts';

const counts = (scene: Scene): number[] => [scene.begun.length, scene.ended.length];
const COUNTS = 'The number of touches [begun, ended]';

function expectPair(touch: Touch, first: Tracked, second: Tracked, sensor: boolean): void {
  same('The pair', [touch.a, touch.b].sort(), [first.handle, second.handle].sort());
  same("The touch's `sensor`", touch.sensor, sensor);
}

/** Engines may name the bodies in either order, so the normal is given as it points away from `from`. */
function expectNormal({ a, normal }: TouchPoint, from: Tracked, x: number, y: number): void {
  const sign = a === from.handle ? 1 : -1;
  near("The normal's x", normal.x, sign * x, 0.03);
  near("The normal's y", normal.y, sign * y, 0.03);
}

/** What a step reports of shapes that meet. */
export const touchChecks = [
  check('a bounce is one begin and one end', SPACE, (scene) => {
    const wall = scene.add(box(1, 4), { type: 'static', x: 2 });
    const ball = scene.add(circle(0.5, { restitution: 1 }), { vx: 2.2 });
    scene.step(20);
    same(`${COUNTS} before they meet`, counts(scene), [0, 0]);
    scene.step(40);
    same(COUNTS, counts(scene), [1, 1]);
    for (const touch of [scene.begun[0], scene.ended[0]]) expectPair(touch, wall, ball, false);
  }),

  ...[2, 30].map((speed) =>
    check(
      `a touch at ${speed} m/s has its point, its normal from a to b, and its closing speed`,
      SPACE,
      (scene) => {
        const wall = scene.add(box(1, 8), { type: 'static', x: 3.5 });
        scene.add(circle(0.5, { restitution: 1 }), { x: 0.11, y: 1, vx: speed });
        scene.step(90);
        holds(scene.begun.length > 0, 'No touch began.');
        const [touch] = scene.begun;
        near("The point's x", touch.point.x, 3, 0.05);
        near("The point's y", touch.point.y, 1, 0.05);
        expectNormal(touch, wall, -1, 0);
        near('The closing speed', touch.speed, speed, speed / 50);
      },
    ),
  ),

  check('closing speed counts both bodies, along the normal only', SPACE, (scene) => {
    const left = scene.add(circle(0.5), { x: -1, vx: 1, vy: 5 });
    scene.add(circle(0.5), { x: 1, vx: -2, vy: 5 });
    scene.step(30);
    holds(scene.begun.length > 0, 'No touch began.');
    expectNormal(scene.begun[0], left, 1, 0);
    near('The closing speed', scene.begun[0].speed, 3, 0.05);
  }),

  check(
    'a resting box touches at two corners, begins at their middle, and does not end by sleeping',
    EARTH,
    (scene) => {
      const ground = scene.addGround();
      scene.add(box(2, 1), { x: 5, y: 0.6 });
      scene.step(20);
      const points = scene.world.touchPoints().sort((first, second) => first.point.x - second.point.x);
      same('The number of touch points', points.length, 2);
      for (const [index, touch] of points.entries()) {
        near("A corner's x", touch.point.x, 4 + 2 * index, 0.03);
        near("A corner's y", touch.point.y, 0, 0.03);
        expectNormal(touch, ground, 0, 1);
      }
      scene.step(120);
      same(COUNTS, counts(scene), [1, 0]);
      near("The begun point's x", scene.begun[0].point.x, 5, 0.03);
    },
  ),

  check('each shape of a body touches for itself', SPACE, (scene) => {
    scene.add(
      [1, -1].map((y) => circle(0.5, {}, { x: 0, y })),
      { vx: 1 },
    );
    scene.add(box(1, 8), { type: 'static', x: 1.2 });
    scene.step(15);
    same('The number of touches begun', scene.begun.length, 2);
  }),

  check('a sensor reports a body entering and leaving, and does not slow it', SPACE, (scene) => {
    const sensor = scene.add(box(2, 2, { sensor: true }), { type: 'static', x: 3 });
    const ball = scene.add(circle(0.5), { vx: 6 });
    scene.step(30);
    same(`${COUNTS} while inside`, counts(scene), [1, 0]);
    same('The touch points', scene.world.touchPoints(), []);
    scene.step(30);
    same(COUNTS, counts(scene), [1, 1]);
    for (const touch of [scene.begun[0], scene.ended[0]]) expectPair(touch, sensor, ball, true);
    near('The speed', ball.vx, 6, 0.001);
  }),

  check('a moving sensor finds static bodies and other sensors, within its mask', SPACE, (scene) => {
    const sensor = scene.add(circle(0.5, { sensor: true, mask: 1 }), { vx: 9 });
    const found = [{}, { sensor: true }].map((material, index) =>
      scene.add(box(1, 1, material), { type: 'static', x: 2 + 2.5 * index }),
    );
    scene.add(box(1, 1, { layer: 2 }), { type: 'static', x: 7 });
    scene.step(60);
    // Two sensors may each report the other.
    const others = new Set(scene.begun.map(({ a, b }) => (a === sensor.handle ? b : a)));
    same(
      'What the sensor found',
      [...others],
      found.map(({ handle }) => handle),
    );
    same('The number of touches ended', scene.ended.length, scene.begun.length);
  }),

  check('the touches of removed shapes get no end, even when a handle is given out again', SPACE, (scene) => {
    const first = scene.add(circle(1));
    const second = scene.add(circle(1), { x: 1.999 });
    scene.step();
    scene.world.bodies.setShapes(first.handle, [circle(1)]);
    scene.step();
    same(`${COUNTS} after new shapes`, counts(scene), [2, 0]);
    scene.remove(second);
    scene.add(circle(1), { x: 10 });
    scene.step(2);
    same(`${COUNTS} after a body went`, counts(scene), [2, 0]);
  }),

  check('a touch ends when a body is moved away', EARTH, (scene) => {
    scene.addGround();
    const body = scene.add(box(1, 1), { y: 0.5 });
    scene.step(90);
    scene.world.bodies.setPose(body.handle, 0, 20, 0);
    scene.step(2);
    same(COUNTS, counts(scene), [1, 1]);
  }),

  check(
    'a sensor reports a kinematic body in the very steps in which it enters and leaves',
    SPACE,
    (scene) => {
      scene.add(box(2, 2, { sensor: true }), { type: 'static' });
      scene.add(box(1, 1), { type: 'kinematic', x: -2.05, vx: 6 });
      for (const [steps, begun, ended] of [
        [5, 0, 0],
        [1, 1, 0],
        [29, 1, 0],
        [1, 1, 1],
      ]) {
        scene.step(steps);
        same(COUNTS, counts(scene), [begun, ended]);
      }
    },
  ),

  check('a still sensor notices a static body that is made, moved or reshaped', SPACE, (scene) => {
    const { bodies } = scene.world;
    const [sensor] = [0, 20, 40, 60].map((x) =>
      scene.add(box(2, 2, { sensor: true }), { type: 'static', x }),
    );
    scene.step(2);
    const { handle } = scene.add(circle(0.5), { type: 'static' });
    const changes: [string, () => void, number[]][] = [
      ['made inside', () => undefined, [1, 0]],
      ['moved out', () => bodies.setPose(handle, 5, 0, 0), [1, 1]],
      ['grown into it', () => bodies.setShapes(handle, [circle(4.5)]), [2, 1]],
      ['left by the sensor', () => bodies.setPose(sensor.handle, -9, 0, 0), [2, 2]],
    ];
    for (const [what, change, expected] of changes) {
      change();
      scene.step();
      same(`${COUNTS} once it was ${what}`, counts(scene), expected);
    }
  }),
];
