import { cos, sin } from '../../../src/index.ts';
import { check, EARTH, G, SPACE } from './check.ts';
import { holds, near } from './expectations.ts';
import type { Scene, Tracked } from './scene.ts';
import { box, circle } from './shapes.ts';

const SLOPE = Math.PI / 6;

/** How fast a body gains speed down a slope of 30°, once it has settled on it. */
function accelerationOnSlope(scene: Scene, friction: number, shape = box(1, 1, { friction })): number {
  scene.add(box(80, 1, { friction: 1 }), { type: 'static', angle: SLOPE });
  const body = scene.add(shape, { x: -sin(SLOPE), y: cos(SLOPE), angle: SLOPE });
  const speed = (): number => -body.vx * cos(SLOPE) - body.vy * sin(SLOPE);
  scene.step(30);
  const before = speed();
  scene.step(60);
  return speed() - before;
}

/** A ball of 1 kg meets one of 3 kg at rest, head on. */
function collide(scene: Scene, speed: number, restitutions: [number, number]): Tracked[] {
  const balls = [
    scene.add(circle(0.5, { density: 4 / Math.PI, restitution: restitutions[0] }), { vx: speed }),
    scene.add(circle(0.5, { density: 12 / Math.PI, restitution: restitutions[1] }), { x: 1 + speed * 0.26 }),
  ];
  scene.step(30);
  return balls;
}

/** Bodies that push one another. */
export const collisionChecks = [
  check('a 2 m box dropped from 4 m rests at 1.00 ± 0.02 m after 90 steps', EARTH, (scene) => {
    scene.addGround(0.6);
    const body = scene.add(box(2, 2, { friction: 0.3 }), { y: 4 });
    scene.step(90);
    near('The height', body.y, 1, 0.02);
    near('x', body.x, 0, 0.01);
    near('The angle', body.angle, 0, 0.01);
    near('The speed', body.vy, 0, 0.01);
  }),

  check('an elastic collision keeps momentum and energy', SPACE, (scene) => {
    const [light, heavy] = collide(scene, 4, [1, 1]);
    near("The light ball's velocity", light.vx, -2, 0.02);
    near("The heavy ball's velocity", heavy.vx, 2, 0.02);
  }),

  check('an inelastic collision leaves both bodies at the speed of their centre of mass', SPACE, (scene) => {
    for (const ball of collide(scene, 4, [0, 0])) near('The velocity', ball.vx, 1, 0.02);
  }),

  check('a pair bounces with the larger restitution', SPACE, (scene) => {
    const [light, heavy] = collide(scene, 4, [0.1, 0.5]);
    near('The speed of parting', heavy.vx - light.vx, 2, 0.02);
  }),

  check('slow bodies bounce when bounceThreshold is 0', SPACE, (scene) => {
    const [light, heavy] = collide(scene, 0.4, [1, 1]);
    near('The speed of parting', heavy.vx - light.vx, 0.4, 0.01);
  }),

  check('bodies slower than bounceThreshold do not bounce', { ...SPACE, bounceThreshold: 5 }, (scene) => {
    const [light, heavy] = collide(scene, 4, [1, 1]);
    near('The speed of parting', heavy.vx - light.vx, 0, 0.02);
  }),

  check('a glancing blow with friction keeps momentum and angular momentum', SPACE, (scene) => {
    const material = { friction: 0.5, restitution: 0.5 };
    const a = scene.add(box(1, 1, material), { x: -2, y: 0.6, angle: 0.4, vx: 5 }); // m = 1, I = 1/6
    const b = scene.add(box(1, 2, material), { vy: 0.5 }); // m = 2, I = 5/6
    scene.step(60);
    holds(b.vx > 0.5, 'The bodies did not collide.');
    near('The x momentum', a.vx + 2 * b.vx, 5, 0.001);
    near('The y momentum', a.vy + 2 * b.vy, 1, 0.001);
    const orbit = ({ x, y, vx, vy }: Tracked): number => x * vy - y * vx;
    near('The angular momentum', orbit(a) + a.spin / 6 + 2 * orbit(b) + (5 * b.spin) / 6, -3, 0.1);
  }),

  check('a box slides down a smooth slope at g·sin θ', EARTH, (scene) => {
    near('The acceleration', accelerationOnSlope(scene, 0), G * sin(SLOPE), 0.02);
  }),

  check(
    'a box slides down a rough slope at g·(sin θ − μ·cos θ), μ being the geometric mean',
    EARTH,
    (scene) => {
      near('The acceleration', accelerationOnSlope(scene, 0.09), G * (sin(SLOPE) - 0.3 * cos(SLOPE)), 0.02);
    },
  ),

  check('a box stays on a slope where μ is above tan θ', EARTH, (scene) => {
    near('The acceleration', accelerationOnSlope(scene, 0.49), 0, 0.01);
  }),

  check('a disc rolls down a slope at ⅔·g·sin θ', EARTH, (scene) => {
    const disc = circle(0.5, { friction: 1 });
    near('The acceleration', accelerationOnSlope(scene, 1, disc), (2 / 3) * G * sin(SLOPE), 0.05);
  }),

  check('a stack of five boxes stands', EARTH, (scene) => {
    scene.addGround(0.6);
    const stack = [0, 1, 2, 3, 4].map((level) => scene.add(box(1, 1, { friction: 0.6 }), { y: level + 0.5 }));
    scene.step(180);
    near("The top box's height", stack[4].y, 4.5, 0.1);
    near("The top box's x", stack[4].x, 0, 0.05);
  }),

  check('a kinematic body pushes and is not pushed back', SPACE, (scene) => {
    const pusher = scene.add(box(1, 4), { type: 'kinematic', vx: 2 });
    const ball = scene.add(circle(0.5, { density: 100 }), { x: 1.5 });
    scene.step(60);
    near("The pusher's x", pusher.x, 2, 0.001);
    near("The ball's velocity", ball.vx, 2, 0.02);
  }),

  check('a fast body does not pass through a thin static wall', SPACE, (scene) => {
    scene.add(box(0.1, 10), { type: 'static', x: 10 });
    const ball = scene.add(circle(0.1), { vx: 230 });
    scene.step(10);
    near("The ball's x", ball.x, 9.85, 0.1);
  }),

  check('a bullet does not pass through a thin dynamic plate', SPACE, (scene) => {
    const plate = scene.add(box(0.1, 10, { density: 100 }), { x: 10 });
    const bullet = scene.add(circle(0.1), { vx: 230, bullet: true });
    scene.step(10);
    holds(bullet.x < plate.x, `The bullet is at x = ${bullet.x}, beyond the plate at ${plate.x}.`);
  }),

  check("shapes meet only when each one's mask has a bit of the other's layer", SPACE, (scene) => {
    const top = 0x80000000;
    const cases = [
      [{ layer: 1, mask: 2 }, { layer: 2, mask: 1 }, true],
      [{ layer: 1, mask: 2 }, { layer: 2, mask: 4 }, false],
      [{ layer: 1, mask: 4 }, { layer: 2, mask: 1 }, false],
      [{ layer: top, mask: top }, { layer: top, mask: top }, true],
    ] as const;
    for (const [index, [first, second, meet]] of cases.entries()) {
      const ball = scene.add(circle(0.5, first), { y: index * 5, vx: 4 });
      scene.add(box(1, 1, second), { type: 'static', x: 2, y: index * 5 });
      scene.step(30);
      near(
        `The speed of ${JSON.stringify(first)} after ${JSON.stringify(second)}`,
        ball.vx,
        meet ? 0 : 4,
        0.02,
      );
    }
  }),
];
