import { planck } from 'bolide/physics/planck';
import { expect, test } from 'vitest';
import { passesCheck, summarise } from '../harness/results.ts';
import bare from '../scenes/bodies-planck/bare.subject.ts';
import { bolide } from './bolide.ts';
import { createRocks, DT, rockTrial } from './rocks.ts';

const setting = { count: 400, seed: 1, width: 800, height: 600 };

test('rocks that stand still, or pass through each other, fail the check', async () => {
  const rocks = createRocks(setting);
  const ghosts = createRocks(setting);
  const fly = () => {
    for (const ghost of ghosts) {
      ghost.x += ghost.velocity.x * DT;
      ghost.y += ghost.velocity.y * DT;
    }
  };
  const trials = {
    still: rockTrial(
      rocks,
      () => {},
      (index) => rocks[index],
    ),
    ghosts: rockTrial(rocks, fly, (index) => ghosts[index]),
    bare: await bare(setting),
    bolide: await bolide(planck())(setting),
  };
  const results = Object.entries(trials).map(([name, trial]) =>
    summarise(name, [{ main: [1], done: [1], check: trial.check() }]),
  );
  const passing = results.filter((result) => passesCheck(result, results));
  expect(passing.map(({ subject }) => subject)).toEqual(['bare', 'bolide']);
});
