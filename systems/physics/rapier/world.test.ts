// What the adapter builds on top of Rapier, beyond the checks that every engine passes.
import { expect, onTestFinished, test } from 'vitest';
import { EARTH, SPACE } from '../conformance/check.ts';
import { Scene } from '../conformance/scene.ts';
import { box, chain, circle, UNIT_BALL } from '../conformance/shapes.ts';
import { rapier } from './index.ts';

async function start(definition) {
  const scene = new Scene(await rapier().createWorld(definition));
  onTestFinished(() => scene.world.destroy());
  return scene;
}

test('a motor at rest holds a small weight on a long arm and lets it sleep, unless it is too weak', async () => {
  const scene = await start(EARTH);
  const [held, slipping] = [25, 15].map((maxForce) => {
    const weight = scene.add(circle(0.1, { density: 100 / Math.PI, mask: 0 }), { x: 2 });
    scene.join('revolute', scene.addPivot(), weight, {
      anchorB: { x: -2, y: 0 },
      motor: { speed: 0, maxForce },
    });
    return weight;
  });
  scene.step(120);
  expect(Math.abs(held.angle)).toBeLessThan(0.005);
  expect(held.asleep).toBe(true);
  expect(slipping.angle).toBeLessThan(-0.7);
});

test('a motor between two free arms keeps their momentum, and reaches its speed', async () => {
  const scene = await start(SPACE);
  const [a, b] = [-1, 1].map((x) => scene.add(circle(0.1, { density: 100 / Math.PI }), { x, y: 1 }));
  const anchors = { anchorA: { x: 1, y: -1 }, anchorB: { x: -1, y: -1 } };
  scene.join('revolute', a, b, { ...anchors, motor: { speed: 0.5, maxForce: 100 } });
  scene.step(10);
  expect(b.spin - a.spin).toBeCloseTo(0.5, 2);
  expect(Math.hypot(a.vx + b.vx, a.vy + b.vy)).toBeLessThan(1e-4);
});

test('a least distance holds while the body goes round', async () => {
  const scene = await start(EARTH);
  const ball = scene.add(UNIT_BALL, { x: 0.1, y: 2 });
  const limit = { lower: 2, upper: 3 };
  scene.join('distance', scene.addPivot(), ball, { spring: { hertz: 0, dampingRatio: 0 }, limit });
  const distances = [];
  scene.step(240, () => distances.push(Math.hypot(ball.x, ball.y)));
  expect(Math.min(...distances)).toBeGreaterThan(1.98);
  expect(Math.max(...distances)).toBeCloseTo(3, 1);
});

test('a wheel stays on its axis over a long way', async () => {
  const scene = await start(EARTH);
  const wheel = scene.add(UNIT_BALL, { vx: 5 });
  scene.join('wheel', scene.addPivot(), wheel);
  scene.step(1800, () => expect(Math.abs(wheel.y)).toBeLessThan(0.005));
  expect(wheel.vx).toBeGreaterThan(4.5);
  expect(wheel.vx).toBeLessThan(5.05);
});

test('layers above the 15th are told apart', async () => {
  const scene = await start(SPACE);
  const speeds = [1 << 20, 1 << 21].map((mask, index) => {
    scene.add(box(1, 1, { layer: 1 << 20 }), { type: 'static', x: 2, y: 5 * index });
    const ball = scene.add(circle(0.5, { mask }), { y: 5 * index, vx: 4 });
    scene.step(30);
    return Math.round(Math.abs(ball.vx));
  });
  expect(speeds).toEqual([0, 4]);
});

test('a body that drifts at 3 cm/s is not put to sleep', async () => {
  const scene = await start(SPACE);
  const ball = scene.add(UNIT_BALL, { vx: 0.03 });
  scene.step(120);
  expect(ball.x).toBeCloseTo(0.06, 4);
});

test('a joint that lets its body sleep on leaves the other bodies as they were', async () => {
  const scene = await start(SPACE);
  const flying = scene.add(UNIT_BALL, { y: 10, vx: 2, spin: 3 });
  const [pivot, sleeper] = [scene.addPivot(), scene.add(UNIT_BALL, { asleep: true })];
  const origin = { x: 0, y: 0 };
  scene.world.joints.create(
    { kind: 'weld', a: pivot.handle, b: sleeper.handle, anchorA: origin, anchorB: origin },
    false,
  );
  scene.step();
  expect([sleeper.asleep, flying.vx, flying.spin]).toEqual([true, 2, 3]);
});

test.each([1, 4, 10, -4])(
  'an upright box slides over a chain that is not quite flat at %d m/s',
  async (vx) => {
    const scene = await start(EARTH);
    const points = Array.from({ length: 120 }, (_, index) => [index * 0.7 - 40, 0.0005 * (index % 2)]);
    scene.add(chain(points), { type: 'static' });
    const body = scene.add(box(1, 1), { y: 0.51, vx, fixedRotation: true });
    scene.step(240);
    expect(body.vx / vx).toBeGreaterThan(0.97);
    expect(body.y).toBeCloseTo(0.5, 2);
  },
);

test('a small ball rolls faster than Rapier lets a body turn in one step', async () => {
  const scene = await start(EARTH);
  scene.addGround(0.6);
  const ball = scene.add(circle(0.16, { friction: 0.6 }), { y: 0.16, vx: 12, spin: -75 });
  scene.step(120);
  expect(ball.vx).toBeGreaterThan(11.8);
});

test.each([
  ['is destroyed', (scene, floor) => scene.remove(floor), false],
  ['moves up', (scene, floor) => scene.world.bodies.setPose(floor.handle, 0, -30, 0), true],
  ['appears', (scene) => scene.add(box(4, 0.02), { type: 'static', y: -30 }), true],
])(
  'a falling body meets the floors as they are, when one %s while nothing is fast',
  async (_, change, stops) => {
    const scene = await start(EARTH);
    const floor = scene.add(box(4, 0.02), { type: 'static', y: -40 });
    const fast = scene.add(circle(0.1), { x: 20, vx: 60 });
    scene.step(3);
    scene.remove(fast);
    const ball = scene.add(circle(0.1));
    change(scene, floor);
    scene.step(240);
    if (stops) expect(ball.y).toBeCloseTo(-29.9, 1);
    else expect(ball.y).toBeLessThan(-70);
  },
);
