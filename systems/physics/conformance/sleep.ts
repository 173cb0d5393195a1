import type { EngineWorld } from '../engine/engine.ts';
import { PLAIN_BODY } from '../engine/plain-body.ts';
import { check, EARTH, G, SPACE } from './check.ts';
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

  check('a body made asleep falls when its support is destroyed, and then sleeps again', EARTH, (scene) => {
    scene.addGround();
    const support = scene.add(box(2, 2), { type: 'static', y: 2 });
    const body = scene.add(box(2, 2), { y: 4, asleep: true, fixedRotation: true });
    scene.step();
    holds(scene.moved.size === 0, 'A body made asleep is reported as moving.');
    scene.remove(support);
    scene.step(150);
    near('Its height', body.y, 1, 0.02);
    holds(body.asleep, 'The body did not fall asleep again.');
  }),

  check('a kinematic body sleeps only when it is quite still', SPACE, (scene) => {
    const sliding = scene.add(box(1, 1), { type: 'kinematic', vx: 0.005 });
    const turning = scene.add(box(1, 1), { y: 5, spin: 0.005 });
    scene.world.bodies.configure(turning.handle, { ...PLAIN_BODY, type: 'kinematic' });
    scene.step(60);
    near('The way that it crept in 1 s', sliding.x, 0.005, 0.0001);
    near('The angle that it turned in 1 s', turning.angle, 0.005, 0.0001);
    scene.world.bodies.setVelocity(sliding.handle, 0, 0, 0);
    scene.step(60);
    same('Asleep [stopped, turning]', [sliding.asleep, turning.asleep], [true, false]);
  }),

  check('a static shape that appears in a sleeping body pushes it out', EARTH, (scene) => {
    scene.addGround();
    const sleepers = [0, 10].map((x) => scene.add(box(1, 1), { x, y: 0.5 }));
    const grown = scene.add(circle(0.1), { type: 'static', x: 10.75, y: 0.5 });
    scene.step(120);
    holds(
      sleepers.every(({ asleep }) => asleep),
      'The bodies did not fall asleep.',
    );
    scene.add(box(1, 1), { type: 'static', x: 0.75, y: 0.5 });
    scene.world.bodies.setShapes(grown.handle, [box(1, 1)]);
    scene.step(60);
    holds(sleepers[0].x < -0.2, 'A body stayed inside a new static body.');
    holds(sleepers[1].x < 9.8, 'A body stayed inside a static body that grew.');
  }),

  check('a body made asleep sleeps on if its ground is made after it', EARTH, (scene) => {
    scene.step();
    const body = scene.add(box(1, 1), { y: 0.5, asleep: true });
    scene.addGround();
    scene.step(5, () => holds(body.asleep, 'The body woke.'));
  }),

  check('a sleeping body follows when the static body that it hangs from is moved', EARTH, (scene) => {
    const pivot = scene.addPivot();
    const hanging = scene.add(circle(0.5), { y: -3 });
    scene.join('distance', pivot, hanging, { length: 3 });
    scene.step(60);
    holds(hanging.asleep, 'The body did not fall asleep.');
    scene.world.bodies.setPose(pivot.handle, 0, -0.2, 0);
    scene.step(60);
    near('Its height', hanging.y, -3.2, 0.02);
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
