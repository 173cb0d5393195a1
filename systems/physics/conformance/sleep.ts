import type { EngineWorld } from '../engine.ts';
import { PLAIN_BODY } from '../plain-body.ts';
import { check, EARTH, G } from './check.ts';
import { holds, near, same } from './expectations.ts';
import { box, circle } from './shapes.ts';

const UP = { x: 0, y: 1 };

const WAKERS: Record<string, (world: EngineWorld, body: number) => void> = {
  setPose: ({ bodies }, body) => bodies.setPose(body, 0, 3, 0),
  setVelocity: ({ bodies }, body) => bodies.setVelocity(body, 1, 0, 0),
  setShapes: ({ bodies }, body) => bodies.setShapes(body, [circle(0.2)]),
  'bodies.configure': ({ bodies }, body) => bodies.configure(body, { ...PLAIN_BODY, gravityScale: -1 }),
  applyForce: ({ bodies }, body) => bodies.applyForce(body, UP, 0),
  applyImpulse: ({ bodies }, body) => bodies.applyImpulse(body, UP, 0),
  "the world's configure": (world) => world.configure({ ...EARTH, gravity: UP }),
};

/** Bodies at rest. */
export const sleepChecks = [
  check('a resting body falls asleep, is reported so once, then no more', EARTH, (scene) => {
    scene.addGround();
    const body = scene.add(box(1, 1), { y: 1 });
    const restless = scene.add(box(1, 1), { x: 5, y: 1, canSleep: false });
    scene.step(150);
    same(
      'Asleep, of a body that can sleep and one that cannot,',
      [body.asleep, restless.asleep],
      [true, false],
    );
    holds(!scene.moved.has(body), 'A sleeping body is still reported as moving.');
    same("The sleeper's velocity", [body.vx, body.vy, body.spin], [0, 0, 0]);
  }),

  check('a body made asleep hangs still until something hits it', EARTH, (scene) => {
    const sleeper = scene.add(box(1, 1), { asleep: true });
    scene.add(circle(0.5), { y: 3 });
    scene.step(30);
    near('Its height while asleep', sleeper.y, 0, 0);
    scene.step(30);
    holds(!sleeper.asleep && sleeper.y < -0.5, 'A body that was hit did not wake and fall.');
  }),

  check('a stack made asleep stays asleep', EARTH, (scene) => {
    scene.addGround();
    const stack = [0.5, 1.5].map((y) => scene.add(box(1, 1), { y, asleep: true }));
    scene.step(5, () =>
      holds(
        stack.every(({ asleep }) => asleep),
        'The stack woke.',
      ),
    );
  }),

  ...Object.entries(WAKERS).map(([name, wake]) =>
    check(`${name} wakes a sleeping body`, EARTH, (scene) => {
      scene.addGround();
      const body = scene.add(box(1, 1), { y: 0.5 });
      scene.step(120);
      holds(body.asleep, 'The body did not fall asleep.');
      wake(scene.world, body.handle);
      scene.step();
      holds(!body.asleep, 'The body sleeps on.');
    }),
  ),

  check('a sleeping body falls when what held it is destroyed', EARTH, (scene) => {
    const [ground, pivot] = [scene.addGround(), scene.addPivot()];
    const resting = scene.add(box(1, 1), { y: 0.5 });
    const hanging = scene.add(box(1, 1), { y: -30 });
    scene.join('distance', pivot, hanging, { length: 30 });
    scene.step(120);
    holds(resting.asleep && hanging.asleep, 'The bodies did not fall asleep.');
    scene.remove(ground);
    scene.remove(pivot);
    scene.step(30);
    near("The resting body's speed of fall", -resting.vy, G / 2, 0.01);
    near("The hanging body's speed of fall", -hanging.vy, G / 2, 0.01);
  }),

  check('a joint wakes its bodies when made, changed or destroyed, unless made not to', EARTH, (scene) => {
    const { joints } = scene.world;
    const pivot = scene.addPivot();
    const bodies = [0, 5, 10, 15].map((x) => scene.add(circle(1), { x, asleep: true }));
    const [, , changed, destroyed] = bodies.map(({ handle, x }, index) => {
      const anchors = { anchorA: { x, y: 0 }, anchorB: { x: 0, y: 0 } };
      return joints.create({ kind: 'revolute', a: pivot.handle, b: handle, ...anchors }, index === 1);
    });
    joints.configure(changed, { motor: { speed: 1, maxForce: 100 } });
    joints.destroy(destroyed);
    scene.step();
    same(
      'Asleep [left, made, changed, destroyed]',
      bodies.map(({ asleep }) => asleep),
      [true, false, false, false],
    );
  }),
];
