// `npm run bench:rooms`: what rooms of Co-op Asteroids cost a server. docs/scaling.md gives the method.

import { cpus } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import site from '../../vite.config.ts';
import { readTrials, USAGE } from './options.ts';
import { faultsOf, formatOutcomes } from './report.ts';
import { type Outcome, runTrial } from './run-trial.ts';

/** The server runs as plain JavaScript, as it would be deployed: tsx adds a cost to making each named closure. */
async function buildServer(): Promise<string> {
  const outDir = join(import.meta.dirname, '../../node_modules/.cache/bench-rooms');
  const output = { entryFileNames: '[name].mjs', chunkFileNames: '[name].mjs' };
  await build({
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    resolve: site.resolve,
    build: { ssr: join(import.meta.dirname, 'server.ts'), outDir, rolldownOptions: { output } },
  });
  return join(outDir, 'server.mjs');
}

async function main(): Promise<void> {
  const trials = readTrials(process.argv.slice(2));
  if (!trials) return console.log(USAGE);
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
  const serverFile = await buildServer();
  const outcomes: Outcome[] = [];
  for (const trial of trials) {
    console.log(`Playing in ${trial.rooms} rooms on ${trial.engine}`);
    const outcome = await runTrial(serverFile, trial);
    outcomes.push(outcome);
    for (const fault of faultsOf(outcome)) {
      console.error(`  Failed: ${fault}`);
      process.exitCode = 1;
    }
  }
  console.log(`\n${formatOutcomes(outcomes)}`);
}

await main().catch(({ message, cause }: Error) => {
  console.error(message, cause ?? '');
  process.exit(1);
});
