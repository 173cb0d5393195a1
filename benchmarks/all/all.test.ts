import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { resultsOf, row } from '../../tests/support/bench-results.ts';
import { ScratchFolder } from '../../tests/support/scratch-folder.ts';
import { findScenes } from '../harness/node/find-scenes.ts';
import { groupOf } from '../report/page-layout.ts';
import { DOCS, writePage } from '../report/write-page.ts';
import { EXTRA_PARTS } from './extra-parts.ts';
import { PartsFolder } from './parts-folder.ts';
import { fulfils, planPublished } from './published-plan.ts';

const { listed } = await findScenes();

function emptyFolder() {
  const scratch = new ScratchFolder({ 'benchmarks.md': readFileSync(join(DOCS, 'benchmarks.md'), 'utf8') });
  onTestFinished(() => scratch.remove());
  return { docs: scratch.path, folder: new PartsFolder(join(scratch.path, 'parts')) };
}

const contest = (scene, more) => resultsOf([row('bolide', [3]), row('peer', [2])], { scene }, more);

test('every scene is planned, those of a game first, with the subject of each target', () => {
  const scenes = planPublished(listed, {});
  expect(scenes.map(({ name }) => name).sort()).toEqual(listed.map(({ name }) => name).sort());
  expect(groupOf(scenes[0].name)).toBe('At the size of a game');
  for (const { tables, targets } of scenes) {
    const planned = tables.flatMap(({ count, entrants }) =>
      entrants.map(({ subject }) => `${subject} ${count}`),
    );
    for (const { subject = 'bolide', count } of targets) expect(planned).toContain(`${subject} ${count}`);
  }
});

test('a kept scene counts only if it has every row, at the planned length', () => {
  const scene = { name: 'sprites', counts: [1000], subjects: ['bolide', 'peer'], targets: [] };
  const [planned] = planPublished([scene], {});
  const kept = [
    resultsOf([row('bolide', [1, 1, 1]), row('peer', [1, 1, 1])]),
    resultsOf([row('bolide', [1, 1, 1])]),
    resultsOf([row('bolide', [1]), row('peer', [1])]),
    undefined,
  ];
  expect(kept.map((results) => fulfils(results, planned))).toEqual([true, false, false, false]);
});

test("the parts fill the manual's page in its order, and a part that is not named is left out", () => {
  const { docs, folder } = emptyFolder();
  const scenes = ['movement', 'a-new-scene', 'shots'];
  for (const scene of [...scenes, 'skipped']) folder.write(scene, contest(scene));
  const extras = Object.keys(EXTRA_PARTS).filter((name) => name !== 'sizes');
  for (const name of extras) folder.write(name, `| fresh ${name} |\n`);
  writePage(docs, folder.figures([...scenes, ...extras]));
  const page = readFileSync(join(docs, 'benchmarks.md'), 'utf8');
  expect(page.match(/^#### .*/gm)).toEqual(['#### shots', '#### movement', '#### a-new-scene']);
  for (const name of extras) expect(page).toContain(`<!-- ${name}:start -->\n\n| fresh ${name} |\n\n<!--`);
});

test('parts from two machines are not published as one run', () => {
  const { folder } = emptyFolder();
  const here = contest('shots');
  folder.write('shots', here);
  folder.write('field', contest('field', { environment: { ...here.environment, cores: 64 } }));
  expect(() => folder.figures()).toThrow('different machines');
});
