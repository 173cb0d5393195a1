import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describeHost } from '../harness/describe-host.ts';
import { emptyResults, type Results } from '../harness/results-file.ts';
import { measureSizes } from '../sizes/measure-sizes.ts';

/** Runs a script that prints a Markdown table when it is done. A missed target is in the table, so the exit code is ignored. */
function tableFrom(script: string): string {
  const args = ['--expose-gc', '--import', 'tsx', join('benchmarks', script)];
  const { stdout } = spawnSync(process.execPath, args, {
    cwd: join(import.meta.dirname, '../..'),
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  if (!stdout?.startsWith('| ')) throw new Error(`benchmarks/${script} printed no table.`);
  return stdout;
}

/** The parts of the page that are no scene. One that gives Markdown goes between the markers of its name. */
export const EXTRA_PARTS: Record<string, () => string | Promise<Results>> = {
  async sizes() {
    return { ...emptyResults({ ...describeHost(), versions: {} }, 1), sizes: await measureSizes() };
  },
  start: () => tableFrom('start/cli.ts'),
  'map-loading': () => tableFrom('map-loading.ts'),
  'checkpoint-memory': () => tableFrom('checkpoint-memory.ts'),
};
