import { expect, test } from 'vitest';
import { box2d } from '../box2d/index.ts';
import { planck } from '../planck/index.ts';
import { conformanceChecks, runConformance } from './index.ts';

/** An engine with one method, such as `bodies.create`, replaced by `fault(original, ...arguments)`. */
function withFault(engine, path, fault) {
  const wrap = (target, [key, ...rest]) =>
    new Proxy(target, {
      get(_, name) {
        const value = typeof target[name] === 'function' ? target[name].bind(target) : target[name];
        if (name !== key) return value;
        return rest.length > 0 ? wrap(value, rest) : (...values) => fault(value, ...values);
      },
    });
  return {
    name: 'faulty',
    createWorld: async (world) => wrap(await engine.createWorld(world), path.split('.')),
  };
}

const withWorld = (change) => ({
  name: 'faulty',
  createWorld: (world) => planck().createWorld({ ...world, ...change(world) }),
});
const withShapes = (change) =>
  withFault(planck(), 'bodies.create', (create, body) =>
    create({ ...body, shapes: body.shapes.map((shape) => ({ ...shape, ...change(shape) })) }),
  );
const withSettings = (change) =>
  withFault(planck(), 'bodies.create', (create, body) =>
    create({ ...body, settings: { ...body.settings, ...change } }),
  );
const withJoints = (change) =>
  withFault(planck(), 'joints.create', (create, joint, wake) => create({ ...joint, ...change(joint) }, wake));
const withTouches = (change) =>
  withFault(planck(), 'step', (step, dt) => {
    const result = step(dt);
    return { ...result, begun: result.begun.map((touch) => ({ ...touch, ...change(touch) })) };
  });

const leaking = {
  name: 'faulty',
  async createWorld(definition) {
    const world = await box2d().createWorld(definition);
    const step = world.step.bind(world);
    world.step = (dt) => world.native.b2._malloc(8) && step(dt);
    return world;
  },
};

test.each([
  [
    'has gravity of 9.81 for 10',
    withWorld(({ gravity }) => ({ gravity: { x: 0, y: gravity.y * 0.981 } })),
    /free fall/,
  ],
  ['keeps its own bounce threshold', withWorld(() => ({ bounceThreshold: 1 })), /slow bodies bounce/],
  ['keeps its own speed limit', withWorld(() => ({ maxSpeed: 120 })), /maxSpeed/],
  ['ignores density', withShapes(() => ({ density: 1 })), /density times area/],
  [
    'loses energy in a bounce',
    withShapes(({ restitution }) => ({ restitution: restitution * 0.95 })),
    /^an elastic/,
  ],
  ['multiplies frictions', withShapes(({ friction }) => ({ friction: friction * friction })), /rough slope/],
  ['has 16 layers', withShapes(({ layer }) => ({ layer: layer & 0xffff })), /mask has a bit/],
  ['has solid sensors', withShapes(() => ({ sensor: false })), /a sensor reports/],
  [
    'never closes a chain',
    withShapes(({ geometry }) => ({ geometry: { ...geometry, loop: false } })),
    /loops/,
  ],
  ['has no bullets', withSettings({ bullet: false }), /a bullet/],
  ['never sleeps', withSettings({ canSleep: false }), /falls asleep/],
  ['has rods 2% long', withJoints(({ length = 1 }) => ({ length: length * 1.02 })), /pendulum/],
  ['has no limits', withJoints(() => ({ limit: undefined })), /revolute joint stops/],
  [
    'has motors of any force',
    withJoints(({ motor }) => ({ motor: motor && { ...motor, maxForce: 1e6 } })),
    /wheel motor/,
  ],
  ['flips normals', withTouches(({ a, b }) => ({ a: b, b: a })), /its normal/],
  ['reports no closing speed', withTouches(() => ({ speed: 0 })), /closing speed counts/],
  ['puts nothing back from a snapshot', withFault(box2d(), 'snapshot', () => () => {}), /snapshot/],
  ['leaks 8 bytes a step', leaking, /memoryInUse/],
])('an adapter that %s fails', async (_, engine, name) => {
  const checks = conformanceChecks.filter((check) => name.test(check.name));
  const { failed } = await runConformance(engine, checks);
  expect(failed.length).toBeGreaterThan(0);
  // A crash of the fault itself would be a TypeError, and prove nothing.
  for (const { error } of failed) expect(error.name).toBe('Error');
});

test('the wrapping that adds those faults fails nothing when it adds none', async () => {
  const { passed, failed, skipped } = await runConformance(withShapes(() => ({})));
  expect([failed, new Set([...passed, ...skipped]).size]).toEqual([[], conformanceChecks.length]);
});

test('the check of a member that the engine leaves out is reported as skipped, not as passed', async () => {
  const [snapshot, memory] = conformanceChecks.filter(({ name }) => name.includes('if offered'));
  expect(await runConformance(planck(), [snapshot, memory])).toEqual({
    passed: [snapshot.name],
    failed: [],
    skipped: [memory.name],
    summary: `planck passed 1 of 2 checks, and 1 did not apply.\nSkipped: ${memory.name}\n  The engine has no memoryInUse().`,
  });
  await expect(memory.run(planck())).resolves.toBeUndefined();
});

test('a report names each failure, with what was measured and what was expected', async () => {
  const { summary } = await runConformance(withShapes(() => ({ density: 1 })));
  expect(summary).toContain(
    'Failed: mass is density times area\n  The mass of a circle is 7.0686; it should be 14.137 ± 0.0014137.',
  );
});

test('an engine that does not load fails every check, and one that was not called is refused', async () => {
  const { passed, failed } = await runConformance({
    name: 'absent',
    createWorld: () => Promise.reject('no wasm'),
  });
  expect([passed.length, failed.length, failed[0].error.message]).toEqual([
    0,
    conformanceChecks.length,
    'no wasm',
  ]);
  await expect(runConformance(planck)).rejects.toThrow(/remember to call it/);
});
