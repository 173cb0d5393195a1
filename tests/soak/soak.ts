// `npm run soak`, or one part of it: `npm run soak -- browser`. Prints its figures, and fails if anything is amiss.

import { soakCombinations } from './combinations.ts';
import { busyMinute, calmMinute, leaksOf, playLong } from './long-play.ts';

const PLAYS = [
  { kind: 'busy', minutes: 60, playMinute: busyMinute },
  { kind: 'calm', minutes: 20, playMinute: calmMinute },
];
const ROUNDS = 50;

const kilobytes = (bytes) => `${Math.round(bytes / 1000).toLocaleString('en')} kB`;
const list = (counts) =>
  Object.entries(counts)
    .map(([name, count]) => `${count.toLocaleString('en')} ${name}`)
    .join(', ');

async function soakEngine(engine) {
  const faults = [];
  for (const { kind, minutes, playMinute } of PLAYS) {
    console.log(`${minutes} ${kind} minutes on ${engine}`);
    const run = await playLong(engine, minutes, playMinute);
    console.log(`  ${list(run.counts)}`);
    for (const memory of ['heap', 'wasm', 'rapier']) {
      const { first, second } = run[memory];
      if (second > 0) console.log(`  Peak ${memory} in each half: ${kilobytes(first)}, ${kilobytes(second)}`);
    }
    faults.push(...leaksOf(run).map((memory) => `The ${memory} grew in ${kind} play on ${engine}.`));
  }
  return faults;
}

async function soakBrowser() {
  console.log(`${ROUNDS} rounds of create and destroy in Chromium`);
  // Loaded late, since Vite and Playwright would outweigh the game in the heap.
  const { createAndDestroy, leftoversOf } = await import('./lifetimes.ts');
  const run = await createAndDestroy(ROUNDS);
  const { before, during, after, halfway, end } = run;
  console.table({ before, 'in a game': during, after });
  console.table({
    'retained halfway': { ...halfway, heap: kilobytes(halfway.heap) },
    'retained at the end': { ...end, heap: kilobytes(end.heap) },
  });
  return leftoversOf(run);
}

const PARTS = {
  box2d: soakEngine,
  planck: soakEngine,
  rapier: soakEngine,
  browser: soakBrowser,
  combinations: () => soakCombinations(process.env.SEEDS),
};
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) {
  console.error(`The soak has no part "${unknown}"; choose from ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

const faults = [];
for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) faults.push(...(await PARTS[name](name)));
console.log(faults.length > 0 ? `Failed:\n  ${faults.join('\n  ')}` : 'Passed.');
process.exitCode = faults.length > 0 ? 1 : 0;
