import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { rapier } from 'bolide/physics/rapier';
import { Settings } from 'planck';
import { afterAll, describe, expect, test } from 'vitest';
import { jointGrid } from './layouts/joint-grid.ts';
import { pyramid } from './layouts/pyramid.ts';
import { rocks } from './layouts/rocks.ts';
import { tumbler } from './layouts/tumbler.ts';
import { bolideOn } from './rigs/bolide.ts';
import { bareBox2D } from './rigs/box2d.ts';
import { wiredMatter } from './rigs/matter.ts';
import { barePlanck, wiredPlanck } from './rigs/planck.ts';
import { wiredDeterministicRapier, wiredRapier } from './rigs/rapier.ts';
import { physicsSubject } from './subject.ts';

const RIGS = Object.entries({
  'Bolide on Box2D': bolideOn(box2d()),
  'Bolide on Planck': bolideOn(planck()),
  bareBox2D,
  barePlanck,
  wiredPlanck,
  wiredMatter,
  wiredRapier,
});

/** Only the scene of rocks runs these. */
const RAPIER_RIGS = Object.entries({ 'Bolide on Rapier': bolideOn(rapier()), wiredDeterministicRapier });

// The Planck rigs set this for the whole page.
const { velocityThreshold } = Settings;
afterAll(() => {
  Settings.velocityThreshold = velocityThreshold;
});

const idle = async (layout) => ({ ...(await barePlanck(layout)), step() {} });
const ghostly = (layout) => barePlanck({ ...layout, collides: false });
const unhinged = (layout) => barePlanck({ ...layout, hinges: [] });

async function check(layOut, build, count, frames = 110) {
  const trial = await physicsSubject(layOut, build)({ count, seed: 1, width: 800, height: 600 });
  for (let frame = 0; frame < frames; frame++) trial.frame();
  const result = trial.check();
  await trial.game?.destroy();
  return result;
}

test("Box2D's standard scenes have their published sizes", () => {
  const sizes = [pyramid({ count: 5050 }), tumbler({ count: 2025 }), jointGrid({ count: 10_000 })].map(
    ({ bodies, hinges }) => [bodies.length, bodies.filter((body) => body.isStatic).length, hinges.length],
  );
  expect(sizes).toEqual([
    [5051, 1, 0],
    [2027, 1, 1],
    [10_000, 7, 19_800],
  ]);
});

describe.each([
  ['pyramid', pyramid, 15, { idle, ghostly }],
  ['tumbler', tumbler, 16, { idle, ghostly, unhinged }],
  ['joint grid', jointGrid, 81, { idle, unhinged }],
])('a small %s', (_, layOut, count, faulty) => {
  test.each(RIGS)('is kept in place by %s', async (_, build) => {
    expect(await check(layOut, build, count)).toMatchObject({ value: count, expected: count });
  });

  test.each(Object.entries(faulty))('fails its check with an engine that is %s', async (_, build) => {
    expect((await check(layOut, build, count)).value).toBeLessThan(count / 10);
  });
});

test('every engine leaves about as many rocks on course, and one that does not step or collide is far off', async () => {
  const onCourse = async (build) => (await check(rocks, build, 200, 60)).value;
  const usual = await onCourse(barePlanck);
  for (const [name, build] of [...RIGS, ...RAPIER_RIGS])
    expect(Math.abs((await onCourse(build)) / usual - 1), name).toBeLessThan(0.1);
  expect(await onCourse(idle)).toBeLessThan(0.1 * usual);
  expect(await onCourse(ghostly)).toBeGreaterThan(1.2 * usual);
});
