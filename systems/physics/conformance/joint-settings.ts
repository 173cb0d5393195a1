import { cos, wrapAngle } from '../../../src/index.ts';
import type { JointDefinition, JointHandle, JointSettings } from '../engine/engine.ts';
import { type ConformanceCheck, check, EARTH, G, SPACE } from './check.ts';
import { near, same } from './expectations.ts';
import type { Scene, Tracked } from './scene.ts';
import { UNIT_BALL } from './shapes.ts';

type Kind = JointDefinition['kind'];

/** One way in which a joint leaves a ball free to move. */
interface Freedom {
  /** The ball's mass or moment of inertia. */
  readonly inertia: number;
  place(ball: Tracked): number;
  speed(ball: Tracked): number;
  push(scene: Scene, ball: Tracked, speed: number): void;
}

const SLIDING: Freedom = {
  inertia: 1,
  place: (ball) => ball.x,
  speed: (ball) => ball.vx,
  push: (scene, ball, speed) => scene.world.bodies.setVelocity(ball.handle, speed, 0, 0),
};

const TURNING: Freedom = {
  inertia: 0.5,
  place: (ball) => ball.angle,
  speed: (ball) => ball.spin,
  push: (scene, ball, speed) => scene.world.bodies.setVelocity(ball.handle, 0, 0, speed),
};

/** A distance joint's rest length; its limits count from its other end, not from where the ball starts. */
const LENGTH = 5;

/** A ball at the origin, joined to the world with these settings. */
function rig(scene: Scene, kind: Kind, settings: JointSettings) {
  const ball = scene.add(UNIT_BALL, { canSleep: false });
  const slack = kind === 'distance' && { spring: { hertz: 0, dampingRatio: 0 } };
  const far = kind === 'distance' && { anchorA: { x: -LENGTH, y: 0 }, length: LENGTH };
  const joint: JointHandle = scene.join(kind, scene.addPivot(), ball, { ...far, ...slack, ...settings });
  const change = (next: JointSettings): void => scene.world.joints.configure(joint, { ...slack, ...next });
  return { ball, change };
}

function limitCheck(kind: Kind, { place, push }: Freedom): ConformanceCheck {
  return check(`a ${kind} joint stops at both limits, until they are taken off`, SPACE, (scene) => {
    const start = kind === 'distance' ? LENGTH : 0;
    const { ball, change } = rig(scene, kind, { limit: { lower: start - 0.5, upper: start + 1 } });
    for (const [speed, end] of [
      [2, 1],
      [-2, -0.5],
    ]) {
      push(scene, ball, speed);
      scene.step(60);
      near('Where it stops', place(ball), end, 0.05);
    }
    change({});
    push(scene, ball, -1);
    scene.step(60);
    near('Where it is 1 s after the limits went', place(ball), -1.5, 0.05);
  });
}

function motorCheck(kind: Kind, { inertia, speed, push }: Freedom): ConformanceCheck {
  return check(
    `a ${kind} motor reaches its speed with no more than its force, and can be changed`,
    SPACE,
    (scene) => {
      const { ball, change } = rig(scene, kind, { motor: { speed: 2, maxForce: 2 * inertia } });
      scene.step(30);
      near('The speed after 0.5 s', speed(ball), 1, 0.02);
      scene.step(60);
      near('The speed after 1.5 s', speed(ball), 2, 0.02);
      change({ motor: { speed: -1, maxForce: 1000 } });
      scene.step(10);
      near('The speed once reversed', speed(ball), -1, 0.02);
      change({});
      push(scene, ball, 0.5);
      scene.step(10);
      near('The speed with the motor off', speed(ball), 0.5, 0.02);
    },
  );
}

function motorAndLimitCheck(kind: Kind, { place }: Freedom): ConformanceCheck {
  return check(`a ${kind} motor runs to one limit, and to the other once reversed`, SPACE, (scene) => {
    const start = kind === 'distance' ? LENGTH : 0;
    const limit = { lower: start + 0.5, upper: start + 2 };
    const { ball, change } = rig(scene, kind, { limit, motor: { speed: 3, maxForce: 20 } });
    scene.step(90);
    near('Where it stops', place(ball), 2, 0.05);
    change({ limit, motor: { speed: -3, maxForce: 20 } });
    scene.step(90);
    near('Where it stops once reversed', place(ball), 0.5, 0.05);
  });
}

function springCheck(kind: Kind, { place, push }: Freedom): ConformanceCheck {
  return check(
    `a ${kind} spring swings at its frequency, and critically damped does not swing`,
    SPACE,
    (scene) => {
      const { ball, change } = rig(scene, kind, { spring: { hertz: 1, dampingRatio: 0 } });
      push(scene, ball, 3);
      near(
        'The period at 1 Hz',
        scene.period(180, () => place(ball)),
        1,
        0.02,
      );
      change({ spring: { hertz: 0.5, dampingRatio: 1 } });
      scene.step(240);
      push(scene, ball, 3);
      // x = v·t·exp(−ω·t) peaks at v / (ω·e).
      let [least, most] = [0, 0];
      scene.step(180, () => {
        [least, most] = [Math.min(least, place(ball)), Math.max(most, place(ball))];
      });
      near('The furthest it goes', most, 3 / (Math.PI * Math.E), 0.03);
      near('The overshoot', least, 0, 0.005);
    },
  );
}

const FREEDOMS = { distance: SLIDING, revolute: TURNING, prismatic: SLIDING, wheel: SLIDING };
const each = (freedoms: Partial<Record<Kind, Freedom>>, make: typeof limitCheck): ConformanceCheck[] =>
  Object.entries(freedoms).map(([kind, freedom]) => make(kind as Kind, freedom));

/** The limit, motor and spring of each joint that has one. */
export const jointSettingChecks = [
  ...each(FREEDOMS, limitCheck),
  check('a revolute joint holds at a limit near half a turn', SPACE, (scene) => {
    const limit = { lower: -0.99 * Math.PI, upper: 1 };
    const { ball, change } = rig(scene, 'revolute', { limit, motor: { speed: -3, maxForce: 1000 } });
    scene.step(100);
    near('The spin', ball.spin, 0, 0.02);
    near('The cosine of the angle', cos(ball.angle), -1, 0.01);
    change({ limit: { ...limit, upper: 2 }, spring: { hertz: 2, dampingRatio: 1 } });
    scene.step(120);
    near('The angle once a spring pulls it back', wrapAngle(ball.angle), 0, 0.005);
    same('The number of joints', scene.world.joints.count, 1);
  }),
  ...each({ ...FREEDOMS, wheel: TURNING }, motorCheck),
  ...each({ distance: SLIDING, revolute: TURNING, prismatic: SLIDING }, motorAndLimitCheck),
  ...each({ ...FREEDOMS, weld: TURNING }, springCheck),

  check('a wheel slides to its limit while its motor gives its greatest torque', SPACE, (scene) => {
    scene.world.configure({ ...SPACE, gravity: { x: G, y: 5 } });
    const { ball } = rig(scene, 'wheel', {
      limit: { lower: -1, upper: 0.5 },
      motor: { speed: 99, maxForce: 4 },
    });
    scene.step(60);
    near('Its travel', ball.x, 0.5, 0.05);
    near('Its distance from the axis', ball.y, 0, 0.05);
    near('Its spin', ball.spin, 8, 0.05);
  }),

  check('a long arm sags on a turning spring until the torques balance', EARTH, (scene) => {
    const ball = scene.add(UNIT_BALL, { x: 4, canSleep: false });
    const spring = { hertz: 6, dampingRatio: 4 };
    scene.join('revolute', scene.addPivot(), ball, { anchorB: { x: -4, y: 0 }, spring });
    scene.step(240);
    const stiffness = TURNING.inertia * (12 * Math.PI) * (12 * Math.PI);
    near('The angle', -ball.angle, (4 * G * cos(ball.angle)) / stiffness, 0.005);
  }),

  check('a distance joint is a rod until it is given a spring', EARTH, (scene) => {
    const ball = scene.add(UNIT_BALL, { y: -2, canSleep: false });
    const joint = scene.join('distance', scene.addPivot(), ball, { length: 2 });
    scene.step(30);
    near('The length of the rod', -ball.y, 2, 0.005);
    scene.world.joints.configure(joint, { spring: { hertz: 1, dampingRatio: 1 } });
    scene.step(180);
    near('The length of the spring', -ball.y, 2 + G / (4 * Math.PI * Math.PI), 0.005);
  }),
];
