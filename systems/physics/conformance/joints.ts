import { cos, sin, wrapAngle } from '../../../src/index.ts';
import { check, EARTH, G, SPACE } from './check.ts';
import { holds, near, same } from './expectations.ts';
import { box, circle, UNIT_BALL } from './shapes.ts';

/** A swing of this many radians is slower than a tiny one by a sixteenth of its square. */
const SWING = 0.2;
const pendulumPeriod = (length: number): number =>
  2 * Math.PI * Math.sqrt(length / G) * (1 + (SWING * SWING) / 16);

/** What each kind of joint holds, and its life. */
export const jointChecks = [
  check('a pendulum on a distance joint swings in 2π·√(L/g)', EARTH, (scene) => {
    const bob = scene.add(circle(0.1), { x: 2 * sin(SWING), y: -2 * cos(SWING) });
    scene.join('distance', scene.addPivot(), bob, { length: 2 });
    near(
      'The period',
      scene.period(600, () => bob.x),
      pendulumPeriod(2),
      0.01,
    );
    near('The length', Math.sqrt(bob.x * bob.x + bob.y * bob.y), 2, 0.01);
  }),

  check('a rod on a revolute joint swings in 2π·√(I/mgd)', EARTH, (scene) => {
    const rod = scene.add(box(0.1, 3), { x: 1.5 * sin(SWING), y: -1.5 * cos(SWING), angle: SWING });
    scene.join('revolute', scene.addPivot(), rod, { anchorB: { x: 0, y: 1.5 } });
    // A thin rod swings like a bob at two thirds of its length.
    near(
      'The period',
      scene.period(600, () => rod.angle),
      pendulumPeriod(2),
      0.01,
    );
  }),

  check('a rope is slack until its limit', EARTH, (scene) => {
    const ball = scene.add(UNIT_BALL, { y: -1 });
    const rope = { spring: { hertz: 0, dampingRatio: 0 }, limit: { lower: 0, upper: 4 } };
    scene.join('distance', scene.addPivot(), ball, rope);
    scene.step(30);
    near('The speed of fall while slack', -ball.vy, G / 2, 0.01);
    scene.step(60);
    near('The length when taut', -ball.y, 4, 0.02);
  }),

  ...(['prismatic', 'wheel'] as const).map((kind) =>
    check(
      `a body slides at g·sin θ along the axis of a ${kind} joint, which turns with body a`,
      EARTH,
      (scene) => {
        const rail = scene.add([], { type: 'static', angle: Math.PI / 6 - Math.PI / 2 });
        const body = scene.add(UNIT_BALL, { spin: 1 });
        scene.join(kind, rail, body, { axis: { x: 0, y: 1 }, referenceAngle: -rail.angle });
        scene.step(60);
        near('The x velocity', body.vx, (-G / 2) * cos(Math.PI / 6), 0.02);
        near('The y velocity', body.vy, -G / 4, 0.02);
        near('The angle', body.angle, kind === 'wheel' ? 1 : 0, 0.01);
      },
    ),
  ),

  check('welded bodies move as one, at their reference angle', SPACE, (scene) => {
    const a = scene.add(UNIT_BALL, { x: -1 });
    const b = scene.add(UNIT_BALL, { x: 1, angle: Math.PI / 2 });
    scene.join('weld', a, b, {
      anchorA: { x: 1, y: 0 },
      anchorB: { x: 0, y: 1 },
      referenceAngle: Math.PI / 2,
    });
    // Together they have m = 2 and I = 2·(0.5 + 1) = 3.
    scene.world.bodies.applyImpulse(b.handle, { x: 0, y: 1.5 }, 0);
    scene.step(60);
    for (const body of [a, b]) near('The spin', body.spin, 0.5, 0.01);
    near('The momentum', a.vy + b.vy, 1.5, 0.001);
    near('The angle between them', b.angle - a.angle, Math.PI / 2, 0.01);
  }),

  check('joined bodies collide only if the joint says so', SPACE, (scene) => {
    for (const collide of [false, true]) {
      const y = collide ? 10 : 0;
      const ball = scene.add(UNIT_BALL, { x: -3, y, vx: 3 });
      scene.join('prismatic', scene.add(box(2, 2), { type: 'static', y }), ball, { collide });
      scene.step(60);
      near(`The ball's x with collide ${collide}`, ball.x, collide ? -2 : 0, 0.03);
    }
  }),

  check("a joint's anchors are reported in the world", SPACE, (scene) => {
    const a = scene.add(UNIT_BALL, { x: 1, y: 2, angle: Math.PI / 2 });
    const b = scene.add(UNIT_BALL, { x: 5, y: 3 });
    const joint = scene.join('distance', a, b, {
      anchorA: { x: 1, y: 0 },
      anchorB: { x: -1, y: 0 },
      length: 3,
    });
    const ends = scene.world.joints.anchors(joint);
    for (const [end, x] of [
      [ends.a, 1],
      [ends.b, 4],
    ] as const) {
      near("An anchor's x", end.x, x, 0.01);
      near("An anchor's y", end.y, 3, 0.01);
    }
  }),

  check('a joint goes when it is destroyed, or when either body is', EARTH, (scene) => {
    const { joints } = scene.world;
    const [pivot, first, second, third] = [
      scene.addPivot(),
      ...[1, 2, 3].map((y) => scene.add(circle(0.1), { y: -y })),
    ];
    const top = scene.join('distance', pivot, first);
    scene.join('distance', first, second);
    scene.join('distance', second, third);
    same('The number of joints', joints.count, 3);
    scene.remove(second);
    same('The number of joints without the middle body', joints.count, 1);
    scene.step(30);
    holds(third.y < -4 && first.y > -1.1, 'The last body should have fallen, and the first should hang.');
    joints.destroy(top);
    same('The number of joints left', joints.count, 0);
    scene.step(30);
    near('The speed of fall once freed', -first.vy, G / 2, 0.01);
  }),

  ...(['weld', 'prismatic'] as const).map((kind) =>
    check(`a ${kind} joint keeps its reference angle, give or take whole turns`, SPACE, (scene) => {
      const ball = scene.add(UNIT_BALL, { angle: 1 - 2 * Math.PI, canSleep: false });
      scene.join(kind, scene.addPivot(), ball, { referenceAngle: 1 });
      scene.step(30);
      near('The angle', wrapAngle(ball.angle), 1, 0.0005);
      near('The spin', ball.spin, 0, 0.0005);
    }),
  ),

  check('joined bodies touch as soon as their joint is destroyed', SPACE, (scene) => {
    const post = scene.add(circle(0.5), { type: 'static' });
    const joint = scene.join('distance', post, scene.add(circle(0.5), { x: 0.9 }), { length: 0.9 });
    scene.step();
    same('The number of touches while joined', scene.begun.length, 0);
    scene.world.joints.destroy(joint);
    scene.step();
    same('The number of touches once freed', scene.begun.length, 1);
  }),
];
