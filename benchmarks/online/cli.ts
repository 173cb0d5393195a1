// `npm run bench:online`: the targets of the `rollback` controller. Name parts to run only those.

import { box2d } from 'bolide/physics/box2d';
import { planck } from 'bolide/physics/planck';
import { rapier } from 'bolide/physics/rapier';
import { download, keyToPicture, rerunCost, ropeStretch } from './measures.ts';

function report(what: string, value: number, atMost: number, beside: string): void {
  const verdict = value <= atMost ? 'met' : 'MISSED';
  console.log(`${what}: ${Number(value.toFixed(2))} (at most ${atMost}: ${verdict}; ${beside})`);
  if (value > atMost) process.exitCode = 1;
}

const withRemote = (value: number): string => `remote ${Number(value.toFixed(2))}`;

const PARTS: Record<string, () => Promise<void>> = {
  async latency() {
    const [ours, theirs] = [await keyToPicture('rollback', box2d()), await keyToPicture('remote', box2d())];
    for (const thing of ['ship', 'shot', 'ore'] as const)
      report(`Steps from key to picture, ${thing}`, ours[thing], 3, withRemote(theirs[thing]));
  },
  async rope() {
    const [ours, theirs] = [await ropeStretch('rollback', box2d()), await ropeStretch('remote', box2d())];
    report('Percent by which a rope is drawn too long', ours, 5, withRemote(theirs));
  },
  async rerun() {
    for (const engine of [box2d(), planck({ exact: true }), rapier()]) {
      const { frame, step } = await rerunCost(engine, 200, 200);
      const times = `${frame.toFixed(2)} ms beside ${step.toFixed(3)}`;
      report(
        `Plain steps in a frame that re-runs 8, of 200 bodies on ${engine.name}`,
        frame / step,
        12,
        times,
      );
    }
  },
  async download() {
    for (const rocks of [30, 1000]) {
      const [ours, theirs] = [
        await download('rollback', box2d(), rocks),
        await download('remote', box2d(), rocks),
      ];
      for (const device of ['keys', 'sticks'] as const)
        report(
          `KB/s for each of 4 players on ${device}, ${rocks} bodies`,
          ours[device],
          3,
          withRemote(theirs[device]),
        );
    }
  },
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`There is no part "${unknown}"; choose from ${Object.keys(PARTS).join(', ')}.`);
  process.exitCode = 2;
} else {
  for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) await PARTS[name]();
}
